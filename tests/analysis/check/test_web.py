"""Shear steel against trusses solved by hand, and the principal tension against Mohr's circle."""

import math

import numpy as np
import pytest
from support.sheets import text_of

import eisenbeton as eb

MILD = eb.Steel(modulus="2 100 000 kg/cm²", yield_stress="2200 kg/cm²")
STRAND = eb.Steel(modulus="200 GPa")
LIMITS = {"concrete": "50 kg/cm²", "steel": "1200 kg/cm²", "shear": "14 kg/cm²"}
RULE = eb.Allowables(**LIMITS, concrete_shear="4 kg/cm²", source="A `rule` of <1918>")
STIRRUPS = eb.ShearSteel(area="1 cm²", spacing="20 cm", steel=MILD)
BENT_UP = eb.ShearSteel(area="3 cm²", spacing="80 cm", steel=MILD, angle=45)


def beam(*shear_steel):
    """With n = 15 its lever arm is 40 cm, so τ₀ is the shear force over 1200 cm²."""
    return eb.Section(
        shape=eb.rectangle(width="30 cm", height="50 cm"),
        concrete=eb.Concrete(modulus="140 000 kg/cm²"),
        layers=[eb.Layer(area="7.5 cm²", depth="45 cm", steel=MILD)],
        shear_steel=shear_steel,
    )


def checked(section, shear, rule=RULE):
    return eb.check(section, moment="1 tm", shear=eb.Q(shear, "kp"), allowables=rule)


def kg(stress):
    return stress.m_as("kilopond / cm**2")


def test_a_cut_along_a_strut_meets_two_stirrups():
    assert kg(checked(beam(STIRRUPS), 2000).shear_steel_stress) == pytest.approx(2000 / 2)


def test_bars_at_45_degrees_are_the_diagonals_of_a_warren_truss():
    """With one bar in each panel of twice the height, a joint gives it the force Q √2."""
    assert kg(checked(beam(BENT_UP), -2000).shear_steel_stress) == pytest.approx(2000 * 2**0.5 / 3)


def test_two_trusses_share_the_shear_at_one_stress():
    stress = kg(checked(beam(STIRRUPS, BENT_UP), 6000).shear_steel_stress)
    assert stress * 2 + stress * 3 / 2**0.5 == pytest.approx(6000)


def test_the_concrete_carries_alone_up_to_its_limit_and_then_the_steel_carries_all():
    v = checked(beam(STIRRUPS), [1200, 4800, 4801, 18_000])
    assert v.verdict.tolist() == ["passes", "passes", "fails", "fails"]
    assert v.governs.tolist() == ["steel", "concrete shear", "shear steel", "shear steel"]
    assert v.utilisations["shear steel"] == pytest.approx([0, 0, 4801 / 2400, 18_000 / 2400])
    assert checked(beam(STIRRUPS), 4800).not_checked == ()


def test_no_steel_lifts_the_greatest_shear_stress():
    v = checked(beam(eb.ShearSteel(area="10 cm²", spacing="10 cm", steel=MILD)), [16_800, 17_000])
    assert (v.passes.tolist(), v.governs[1]) == ([True, False], "shear")


def test_without_shear_steel_the_concretes_limit_decides():
    v = checked(beam(), 6000)
    assert (v.verdict, v.governs, v.utilisation) == ("fails", "concrete shear", pytest.approx(1.25))
    assert v.shear_steel_stress is v.principal_tension is None


def test_without_a_limit_for_the_concrete_the_steel_carries_all():
    v = checked(beam(STIRRUPS), 3000, eb.Allowables(**LIMITS))
    assert (v.governs, v.utilisation) == ("shear steel", pytest.approx(1.25))


def test_steel_too_far_apart_for_a_truss_is_named():
    far = eb.ShearSteel(area="9 cm²", spacing="50 cm", steel=MILD)
    assert "a crack can pass through" in checked(beam(far), 6000).not_checked[0]
    # A crack between two of those places meets only the stirrups, which cannot carry it alone.
    assert not checked(beam(STIRRUPS), 6000).passes
    assert "a crack can pass through" in checked(beam(far, STIRRUPS), 6000).not_checked[0]


def test_a_stretch_changes_the_shear_steel():
    dense = eb.ShearSteel(area="1 cm²", spacing="5 cm", steel=MILD)
    end = eb.Stretch(section=beam(dense, BENT_UP), start=0, end="1 m")
    member = eb.continuous(beam(), spans=["4 m"], load="1 t/m", stretches=[end])
    v = eb.check(member.section_at(["0.5 m", "1.5 m"]), allowables=RULE)
    assert kg(v.shear_steel_stress) == pytest.approx([1500 / (8 + 3 / 2**0.5), 0])


def test_a_taper_has_the_lever_arm_of_its_greatest_shear_flow():
    shape = eb.profile(depths=eb.Q([0, 60], "cm"), widths=eb.Q([10, 50], "cm"))
    section = eb.Section(shape=shape, concrete=beam().concrete, shear_steel=[STIRRUPS])
    v = eb.check(section, shear="1 t", allowables=eb.Allowables(**LIMITS, tension=0))
    y = np.linspace(0, 60, 60_001)
    width = 10 + y * 2 / 3
    centre = np.average(y, weights=width)
    lever = (width * (y - centre) ** 2).sum() / (width * (centre - y))[y < centre].sum()
    assert kg(v.shear_steel_stress) == pytest.approx(1000 * 20 / lever, rel=1e-4)


def web(**ducts):
    tendon = eb.Layer(
        area="1 mm²", depth="500 mm", steel=STRAND, prestress="20 MPa", post_tensioned=True, **ducts
    )
    shape = eb.rectangle(width="200 mm", height="1000 mm")
    return eb.Section(shape=shape, concrete=eb.Concrete(modulus="30 GPa"), layers=[tendon])


UNCRACKED = eb.Allowables(
    concrete="20 MPa", tension="3 MPa", prestressed_steel="900 MPa", principal_tension="1 MPa"
)


@pytest.mark.parametrize(
    ("ducts", "width"), [({}, 200), ({"ducts": 2, "duct_diameter": "40 mm"}, 120)]
)
def test_the_principal_tension_at_the_centroid(ducts, width):
    v = eb.check(web(**ducts), normal="-1200 kN", shear="400 kN", allowables=UNCRACKED)
    expected = -3 + math.hypot(3, 1.5 * 400 / width)
    assert v.principal_tension.m_as("MPa") == pytest.approx(expected, rel=1e-4)
    assert (v.verdict, v.governs) == ("fails", "principal tension")
    assert "σI = " in text_of(v.sheet())


@pytest.mark.parametrize("moment", [150, 280])
def test_bending_moves_the_principal_tension_off_the_centroid(moment):
    v = eb.check(
        web(), normal="-1200 kN", moment=f"{moment} kNm", shear="400 kN", allowables=UNCRACKED
    )
    y = np.linspace(-500, 500, 100_001)
    sigma, tau = -6 + moment * 1e6 * y / (200e9 / 12), 3 * (1 - (y / 500) ** 2)
    tensors = np.stack([[sigma, tau], [tau, 0 * y]]).transpose(2, 0, 1)[sigma <= 0]
    expected = np.linalg.eigvalsh(tensors).max()
    assert v.principal_tension.m_as("MPa") == pytest.approx(expected, rel=1e-3)


def test_the_principal_tension_is_named_unless_it_has_a_limit():
    limits = {"allowable_concrete": "20 MPa", "allowable_tension": 0, "allowable_shear": "2 MPa"}
    v = eb.check(web(), normal="-1200 kN", shear="40 kN", **limits)
    assert "the principal tension in the web" in v.not_checked
    assert v.principal_tension.m_as("MPa") == pytest.approx(math.hypot(3, 0.3) - 3, rel=1e-4)


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_sheet_has_the_truss_and_the_source_as_it_was_typed(language):
    text = text_of(checked(beam(STIRRUPS, BENT_UP), 6000).sheet(language=language))
    assert "A `rule` of <1918>" in text
    assert "1456 kp/cm²" in text


def test_a_slab_has_its_shear_steel_per_metre():
    bars = eb.Layer(area="25 cm²/m", depth="45 cm", steel=MILD)
    slab = eb.Section(
        shape=eb.slab(thickness="50 cm"),
        concrete=beam().concrete,
        layers=[bars],
        shear_steel=[STIRRUPS],
    )
    v = eb.check(slab, moment="3 tm/m", shear="2 t/m", allowables=RULE)
    assert kg(v.shear_steel_stress) == pytest.approx(1000)


@pytest.mark.parametrize("angle", [45, "45°", "45", eb.Q(1).__class__(45, "degree")])
def test_an_angle_is_in_degrees(angle):
    assert eb.ShearSteel(
        bars="1 Ø 20", spacing="50 cm", steel=MILD, angle=angle
    ).angle == pytest.approx(45)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: eb.ShearSteel(bars="Ø 8/20", spacing="20 cm", steel=MILD), "count the legs"),
        (lambda: eb.ShearSteel(spacing="20 cm", steel=MILD), "either bars"),
        (lambda: eb.ShearSteel(bars="2 Ø 8", spacing=20, steel=MILD), "spacing is a bare number"),
        (
            lambda: eb.ShearSteel(bars="2 Ø 8", spacing="2 dm", steel=MILD, angle=0.785),
            "in degrees",
        ),
        (lambda: beam("2 Ø 8"), r"shear_steel\[0\] must be made with"),
        (eb.Allowables, "at least one stress"),
        (lambda: eb.Allowables(steel="-1200 kg/cm²"), "steel must be positive"),
        (lambda: eb.check(beam(), moment="1 tm", allowables=LIMITS), "allowables must be made"),
        (
            lambda: eb.check(beam(), moment="1 tm", allowables=RULE, allowable_steel="140 MPa"),
            "once",
        ),
        (
            lambda: checked(beam(), 1, eb.Allowables(shear="0.4 MPa", concrete_shear="1 MPa")),
            "exchanged",
        ),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(eb.InputError, match=message):
        call()
