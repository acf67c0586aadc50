"""The verdict. The rectangle has x = d / 3, so that z = 40 cm and 3.6 Mpm give 40 and 1200."""

import math

import numpy as np
import pytest
from support.marks import may_crack
from support.section_examples import MILD, SLAB, bars, girder, section, tendon

import eisenbeton as eb

SHAPE = eb.rectangle(width="30 cm", height="50 cm")
BEAM = eb.Section(shape=SHAPE, concrete=eb.Concrete(), layers=[bars(7.5, 45)])
OLD = {"modular_ratio": 15, "allowable_concrete": "50 kg/cm²", "allowable_steel": "1400 kg/cm²"}
PRESTRESSED = {"allowable_concrete": "150 kg/cm²", "allowable_prestressed_steel": "11 000 kg/cm²"}
# Post-tensioned at the centroid: 10 cm² × 10 500 kg/cm² on 1500 cm² is 70 kg/cm², W = 12 500 cm³.
CONCENTRIC = section(SHAPE, tendon(10, 25, post=True))


def kg(stress):
    return stress.m_as("kilopond / cm**2")


def test_each_stress_stands_beside_its_allowable():
    v = eb.check(BEAM, moment="3.6 Mpm", shear="-5.4 t", allowable_shear="6 kg/cm²", **OLD)
    assert v.utilisations == pytest.approx({"concrete": 0.8, "steel": 6 / 7, "shear": 0.75})
    assert (v.passes, v.verdict, v.governs) == (True, "passes", "steel")
    assert v.not_checked == ("the shear reinforcement",)
    assert type(v.passes) is bool
    assert type(v.utilisation) is float
    assert (kg(v.shear_stress), kg(v.top_stress)) == pytest.approx((4.5, -40))
    assert "1200 kp/cm², allowable 1400 kp/cm², utilisation 0.8571: passes" in repr(v)


@pytest.mark.parametrize(("factor", "passes"), [(0.99999, True), (1, True), (1.00001, False)])
def test_the_limit_from_both_sides(factor, passes):
    v = eb.check(BEAM, moment=eb.Q(4.2 * factor, "Mpm"), **OLD)
    assert v.passes is bool(v) is passes


def test_arrays_give_each_case_its_verdict():
    limits = OLD | {"allowable_concrete": eb.Q([[50], [30]], "kg/cm²")}
    v = eb.check(BEAM, moment=eb.Q([1.8, 3.6, 7.2], "Mpm"), shear="1 t", **limits)
    assert v.verdict.tolist() == [["incomplete"] * 2 + ["fails"], ["incomplete"] + ["fails"] * 2]
    assert v.governs[:, 0].tolist() == ["steel", "concrete"]
    assert v.utilisation == pytest.approx(np.outer([6 / 7, 4 / 3], [0.5, 1, 2]))
    assert "fails: 3, incomplete: 3" in repr(v)
    with pytest.raises(eb.InputError, match=r"passes\.all"):
        bool(v)


@pytest.mark.parametrize("name", ["concrete", "steel", "shear"])
def test_a_stress_without_its_allowable_does_not_pass(name):
    limits = OLD | {"allowable_shear": "6 kg/cm²", f"allowable_{name}": None}
    v = eb.check(BEAM, moment="1 Mpm", shear="1 t", **limits)
    assert (v.passes, v.verdict) == (False, "incomplete")
    assert v.not_checked == (f"{name} (no allowable stress was given)",)
    assert f"not checked: give allowable_{name}" in repr(v)


def test_a_missing_shear_force_is_listed():
    v = eb.check(BEAM, moment="1 Mpm", **OLD)
    assert v.passes
    assert v.shear_stress is v.lever_arm is None
    assert "passes, in what was checked" in repr(v)
    assert v.not_checked == ("shear (no shear force was given)",)


def test_a_layer_of_no_area_is_not_checked():
    beam = section(SHAPE, bars(7.5, 45), bars(0, 49), tendon(0, 48))
    v = eb.check(beam, moment="3.6 Mpm", **OLD)
    assert (v.passes, v.utilisation) == (True, pytest.approx(6 / 7))
    assert "[1]" not in repr(v)


def test_compressed_bars_count_with_their_factor():
    column = section(SHAPE, bars(10, 5), bars(10, 45))
    v = eb.check(column, normal="-84 t", compression_steel_factor=2, **OLD)
    assert v.utilisations == pytest.approx({"concrete": 40 / 50, "steel": 30 * 40 / 1400})


def test_a_girder_is_checked_at_its_worse_edge():
    composite = section(SLAB, girder(20, 75))
    v = eb.check(composite, moment="30 Mpm", **OLD)
    assert v.utilisations["steel"] == pytest.approx(kg(v.steel_bottom_stress[0]) / 1400)


@pytest.mark.parametrize(
    ("moment", "allowed", "share"),
    [(8.75, 0, 0), (8.76, 0, math.inf), (10, 20, 0.5), (-10, 8, 1.25)],
)
def test_an_allowable_tension_makes_it_uncracked(moment, allowed, share):
    limit = eb.Q(allowed, "kg/cm²")
    v = eb.check(CONCENTRIC, moment=eb.Q(moment, "Mpm"), allowable_tension=limit, **PRESTRESSED)
    assert v.utilisations["concrete tension"] == pytest.approx(share)
    assert v.utilisations["concrete"] == pytest.approx((70 + 8 * abs(moment)) / 150)
    assert v.utilisations["prestressed steel"] == pytest.approx(10.5 / 11)
    assert v.passes is (share <= 1)
    assert "the state at anchoring" in v.not_checked


def test_uncracked_with_creep_anchors_the_tendon_first():
    v = eb.check(CONCENTRIC, creep=2, allowable_tension=0, **PRESTRESSED)
    share = 1950 / 310 * 10 / 1500
    assert kg(v.top_stress) == pytest.approx(-70 * (1 + share) / (1 + 3 * share))
    assert "the state before creep" in v.not_checked


def test_it_takes_a_state_after_creep():
    late = eb.long_term(CONCENTRIC, creep=2)
    v = eb.check(late, **PRESTRESSED)
    share = 1950 / 310 * 10 / 1500
    assert v.utilisations["concrete"] == pytest.approx(
        70 * math.exp(-2 * share / (1 + share)) / 150
    )
    assert v.passes
    assert "the state before creep" in v.not_checked


def test_tension_in_an_uncracked_result_needs_its_allowable():
    v = eb.check(eb.uncracked(CONCENTRIC, moment="10 Mpm"), **PRESTRESSED)
    assert v.verdict == "incomplete"


def test_tension_inside_the_section_is_found():
    warm = eb.FreeStrain(depths=[0, "25 cm", "50 cm"], strains=[1e-4, 0, 1e-4])
    v = eb.check(eb.uncracked(section(SHAPE), free_strain=warm), allowable_tension="31 kg/cm²")
    assert v.utilisation == pytest.approx(310_000 * 0.5e-4 / 31)


@may_crack
def test_it_takes_a_section_of_a_beam():
    beam = eb.continuous(section(SHAPE), spans=["4 m"], load="1 t/m")
    v = eb.check(beam.section_at("2 m"), allowable_tension="20 kg/cm²")
    assert v.utilisation == pytest.approx(16 / 20)
    assert eb.check(beam, allowable_tension="20 kg/cm²").utilisation == pytest.approx(16 / 20)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"moment": "1 Mpm"}, "moment cannot be given with a result"),
        ({"transfer_moment": "1 Mpm"}, "transfer_moment cannot be given"),
        ({"allowable_tension": 0}, "is of a cracked one"),
        ({"allowable_shear": "6 kg/cm²"}, "give allowable_concrete or allowable_steel"),
        ({"allowable_concrete": "-50 kg/cm²"}, "allowable_concrete must be positive"),
    ],
)
def test_wrong_arguments_are_named(options, message):
    with pytest.raises(eb.InputError, match=message):
        eb.check(eb.cracked(BEAM, moment="1 Mpm", modular_ratio=15), **options)


def test_the_factor_on_compressed_bars_is_only_for_a_cracked_section():
    with pytest.raises(eb.InputError, match="leave one of them out"):
        eb.check(BEAM, moment="1 tm", compression_steel_factor=2, allowable_tension=0, **OLD)


def test_a_shear_stress_in_the_wrong_unit_warns():
    eb.check(BEAM, shear="1 t", allowable_shear="4.4 MPa", **OLD)
    with pytest.warns(eb.InputWarning, match="allowable_shear"):
        eb.check(BEAM, shear="1 t", allowable_shear="4.5 MPa", **OLD)


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
def test_random_sections_alone_in_an_array_mirrored_scaled_and_in_any_units():
    rng = np.random.default_rng(13)
    sizes = rng.uniform([40, 15, 8, 3, 3, -20, -80, -9], [120, 30, 20, 25, 25, 20, 0, 9], (25, 8)).T

    def shares(values, k=1.0, mirrored=False, unit="cm"):
        b, web, t, lower, upper, m, n, q = values
        depths, widths = [0 * t, t, t + 5, 60 + 0 * t], [b, b, web, web]
        levels = [55, 6]
        if mirrored:
            depths, widths, levels, m = [60 - y for y in depths[::-1]], widths[::-1], [5, 54], -m
        length = eb.Q(k, "cm").to(unit)
        layers = [
            eb.Layer(area=a * length**2, depth=d * length, steel=MILD)
            for a, d in zip((lower, upper), levels, strict=True)
        ]
        shape = eb.profile(depths=[y * length for y in depths], widths=[w * length for w in widths])
        v = eb.check(
            eb.Section(shape=shape, concrete=eb.Concrete(), layers=layers, deduct_steel=True),
            moment=eb.Q(m * k**3, "Mpm"),
            normal=eb.Q(n * k**2, "Mp"),
            shear=eb.Q(q * k**2, "Mp"),
            allowable_shear="6 kg/cm²",
            **OLD,
        )
        return np.array(list(v.utilisations.values()))

    whole = shares(sizes)
    assert shares(sizes, mirrored=True) == pytest.approx(whole)
    assert shares(sizes, k=2.5, unit="inch") == pytest.approx(whole)
    for i in range(0, 25, 3):
        assert shares(sizes[:, i]) == pytest.approx(whole[:, i])


def test_an_empty_cell_is_not_taken_for_no_moment():
    with pytest.raises(eb.InputError, match="moment"):
        eb.check(BEAM, moment=None, **OLD)


def test_a_slab_is_checked_per_width():
    layer = eb.Layer(area="25 cm²/m", depth="45 cm", steel=MILD)
    slab = eb.Section(shape=eb.slab(thickness="50 cm"), concrete=eb.Concrete(), layers=[layer])
    v = eb.check(slab, moment="12 tm/m", shear="18 t/m", allowable_shear="6 kg/cm²", **OLD)
    assert v.utilisations == pytest.approx({"concrete": 0.8, "steel": 6 / 7, "shear": 0.75})


@may_crack
def test_a_deck_has_allowable_stresses_of_its_own():
    # With one concrete and no creep, the live moment acts on a rectangle of 30 × 100 cm.
    lower = section(SHAPE)
    deck = eb.Deck(shape=SHAPE, concrete=lower.concrete, creep=0, layers=[bars(1e-9, 25)])
    state = eb.long_term(lower, creep=0, stages=[eb.Stage(at=0, deck=deck)], live_moment="10 tm")
    limits = {"allowable_tension": "20 kg/cm²", "allowable_concrete": "90 kg/cm²"}
    v = eb.check(state, **limits)
    assert v.verdict == "incomplete"
    assert [text.split(" (")[0] for text in v.not_checked[:2]] == ["deck concrete", "deck steel"]
    assert "the state under permanent loads alone" in v.not_checked
    limits["allowable_steel"] = "1400 kg/cm²"
    v = eb.check(state, allowable_deck_concrete="16 kg/cm²", **limits)
    assert (v.passes, v.governs, v.utilisation) == (False, "deck concrete", pytest.approx(20 / 16))
    assert v.utilisations["deck steel"] == pytest.approx(10 * 2100 / 310 / 1400)
    assert "the section below the deck" in eb.check(state.deck, **limits).not_checked
    with pytest.raises(eb.InputError, match="or a deck"):
        eb.check(state, shear="1 t", allowable_shear="6 kg/cm²")
