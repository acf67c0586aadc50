"""Materials, layers and sections check themselves."""

import math
from dataclasses import FrozenInstanceError, replace

import pytest

import eisenbeton as eb

STEEL = eb.Steel(modulus="2,1·10⁶ kg/cm²", yield_stress="4000 kg/cm²")
LAYER = eb.Layer(area="4 cm²", depth="18 cm", steel=STEEL)
GIRDER = eb.Girder(area="20 cm²", inertia="1000 cm⁴", top="20 cm", bottom="40 cm", steel=STEEL)
SECTION = eb.Section(
    shape=eb.rectangle(width="12 cm", height="20 cm"),
    concrete=eb.Concrete(modulus="210 000 kg/cm²"),
    layers=[LAYER],
)


@pytest.mark.parametrize(("deduct", "steel"), [(False, 40), (True, 36)])
def test_steel_counts_n_times_or_one_less(deduct, steel):
    section = replace(SECTION, deduct_steel=deduct)
    whole = section.transformed
    assert whole.area.magnitude == pytest.approx(240 + steel)
    assert whole.centroid.magnitude == pytest.approx(10 + 8 * steel / (240 + steel))
    assert whole.inertia.magnitude == pytest.approx(8000 + 64 * 240 * steel / (240 + steel))
    assert section.gross.inertia.magnitude == pytest.approx(8000)


@pytest.mark.parametrize(
    ("bars", "squares"),
    [
        ("5 Ø 6", 180),
        ("5ø6 mm", 180),
        ("2 ⌀ 20 + 3 φ 16", 1568),
        ("4 x Ø 2,5", 25),
        ('2 Ø 1/2"', 2 * 12.7**2),
    ],
)
def test_bars_as_a_drawing_gives_them(bars, squares):
    layer = eb.Layer(bars=[bars, "1 Ø 2"], depth="18 cm", steel=STEEL)
    assert layer.area.m_as("mm**2") == pytest.approx([squares * math.pi / 4, math.pi])


@pytest.mark.parametrize(
    ("bars", "message"),
    [
        ("Ø 12", "a count and a diameter"),
        ("5 Ø 12/15", "at a spacing"),
        ("5 Ø 0,6", "0.6 mm thick"),
        (["5 Ø 6", None], "at index 1"),
    ],
)
def test_unreadable_bars_are_refused(bars, message):
    with pytest.raises(eb.InputError, match=f"bars: .*{message}"):
        eb.Layer(bars=bars, depth="18 cm", steel=STEEL)


@pytest.mark.parametrize(
    ("part", "change", "message"),
    [
        (LAYER, {"area": None}, "either area"),
        (LAYER, {"area": "5 Ø 6"}, "pass it as bars="),
        (LAYER, {"area": "-1 cm²"}, "area must not be negative"),
        (LAYER, {"prestress": "-1000 kg/cm²"}, "tension is positive"),
        (LAYER, {"prestress": "4001 kg/cm²"}, "more than the steel can hold"),
        (LAYER, {"post_tensioned": "no"}, "True or False"),
        (LAYER, {"steel": "St 37"}, "steel must be made with Steel"),
        (GIRDER, {"bottom": "10 cm"}, "bottom must lie below top"),
        (GIRDER, {"depth": "10 cm"}, "between top and bottom"),
        (GIRDER, {"inertia": "2001 cm⁴"}, "inertia is more than"),
        (SECTION, {"layers": LAYER}, "must be a list"),
        (SECTION, {"layers": [STEEL]}, r"layers\[0\] must be made with Layer"),
        (SECTION, {"layers": [replace(LAYER, depth=["1 cm", "20 cm"])]}, "outside.*index 1"),
        (SECTION, {"layers": [replace(LAYER, area="1 m²")]}, "as large as the concrete's"),
        (
            SECTION,
            {"layers": [replace(GIRDER, top="10 cm")], "deduct_steel": True},
            "partly in the concrete",
        ),
        (SECTION.concrete, {"strength": "-300 kg/cm²"}, "give its magnitude"),
        (SECTION.concrete, {"strength": "5 MPa", "tensile_strength": "6 MPa"}, "less than"),
    ],
)
def test_impossible_input_is_refused(part, change, message):
    with pytest.raises(eb.InputError, match=message):
        replace(part, **change)


def test_too_much_steel_draws_a_warning():
    with pytest.warns(eb.InputWarning, match="mm² taken for cm²"):
        replace(SECTION, layers=[replace(LAYER, area="40 cm²")])


@pytest.mark.parametrize(
    ("strain", "stress", "message"),
    [
        ([0.008, 0.008], [1600, 1700], r"strain\[1\] must be greater"),
        ([0.008, 0.03], [1600, 1500], r"stress\[1\] falls"),
        ([0, 0.008], [10, 1600], r"stress\[0\] must be zero"),
        ([8, 35], [1600, 1700], "Was ‰ or % meant"),
    ],
)
def test_an_impossible_curve_is_refused(strain, stress, message):
    with pytest.raises(eb.InputError, match=message):
        eb.Steel.from_curve(strain=strain, stress=eb.Q(stress, "MPa"))


def test_the_model_is_frozen():
    with pytest.raises(FrozenInstanceError):
        LAYER.depth = eb.Q("30 cm")


@pytest.mark.parametrize("warming", ["15 K", "15 °C", "27 °F", eb.Q(15, "K")])
def test_a_free_strain_in_degrees_is_told_the_conversion(warming):
    with pytest.raises(eb.InputError, match=r"strains\[0\] is a temperature.*1e-5 \* 15"):
        eb.FreeStrain(depths=[0, "50 cm"], strains=[warming, 0])
