"""Verdicts on whole members, against closed forms and against brute force."""

import json

import numpy as np
import pytest
from support.project import ROOT
from support.random_members import Member
from support.sheets import table_of, text_of

import eisenbeton as eb
from eisenbeton.analysis.check import web

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")

MILD = eb.Steel(modulus="2 100 000 kg/cm²", yield_stress="2400 kg/cm²")
RULE = eb.Allowables(
    concrete="50 kg/cm²", steel="1400 kg/cm²", shear="14 kg/cm²", concrete_shear="4 kg/cm²"
)
FACTORS = {"permanent_factor": 1.35, "live_factor": 1.5}


def section(depth=45, shear_steel=()):
    """With n = 15 its lever arm is 40 cm, and its bars allow 4.2 Mpm."""
    return eb.Section(
        shape=eb.rectangle(width="30 cm", height="50 cm"),
        concrete=eb.Concrete(modulus="210 000 kg/cm²", strength="200 kg/cm²"),
        layers=[eb.Layer(area="7.5 cm²", depth=f"{depth} cm", steel=MILD)],
        shear_steel=shear_steel,
    )


def checked(beam, rule=RULE, **more):
    return eb.check(beam, allowables=rule, modular_ratio=15, **more)


def simple(span=5, load="0.6 t/m", member=None, **live):
    traffic = eb.LiveLoad(**(live or {"intensity": "0.4 t/m"}))
    return eb.continuous(member or section(), spans=[f"{span} m"], load=load, live_load=traffic)


def test_a_simple_span_is_governed_by_its_middle():
    v = checked(simple())
    assert (v.verdict, v.governs, v.not_checked) == ("passes", "steel", ())
    assert (v.utilisation, v.position.m_as("m")) == pytest.approx((25 / 8 / 4.2, 2.5))
    assert v.utilisations["concrete shear"] == pytest.approx(2500 / 1200 / 4)
    assert v.rating_factor == pytest.approx((4.2 * 8 / 25 - 0.6) / 0.4)
    assert v.placing == "distributed load from 0 m to 5 m"
    assert v.governing_section().shear_stress.m == 0
    assert v.governing_section().steel_stress[0].m_as("kilopond / cm**2") == pytest.approx(
        25e5 / 8 / 300
    )
    assert v.utilisation_at(["0 m", "2.5 m"]) == pytest.approx([2500 / 4800, v.utilisation])


def test_the_stirrups_can_allow_less_than_the_bending():
    stirrups = eb.ShearSteel(area="1 cm²", spacing="10 cm", steel=MILD)
    v = checked(simple(2, "2 t/m", section(shear_steel=[stirrups]), intensity="3 t/m"))
    assert (v.governs, v.position.m) == ("shear steel", 0)
    assert v.rating_factor == pytest.approx((1400 * 4 / 1000 - 2) / 3)


def test_the_rating_stops_where_the_concrete_hands_over_to_weak_stirrups():
    stirrups = eb.ShearSteel(area="0.5 cm²", spacing="25 cm", steel=MILD)
    v = checked(simple(2, "2 t/m", section(shear_steel=[stirrups]), intensity="1 t/m"))
    assert v.rating_factor == pytest.approx(4.8 - 2)


def test_two_axles_are_worst_off_the_middle():
    v = checked(simple(7, 0, axles=eb.Q([1, 1], "t"), spacings=["1.3 m"]))
    assert v.utilisation == pytest.approx(2 / 7 * (3.5 - 1.3 / 4) ** 2 / 4.2)
    assert abs(v.position.m_as("m") - 3.5) == pytest.approx(1.3 / 4, abs=0.005)
    assert v.rating_factor == pytest.approx(1 / v.utilisation)


def test_the_rating_at_its_extremes():
    assert checked(simple(load="2 t/m")).rating_factor == 0
    assert checked(simple(intensity="0 t/m")).rating_factor == np.inf
    assert checked(eb.continuous(section(), spans=["5 m"], load="1 t/m")).rating_factor is None


def test_a_live_load_that_stands_is_also_taken_away():
    beam = eb.continuous(section(), spans=["5 m"], load="1.5 t/m", live_load="-1 t/m")
    assert checked(beam).utilisation == pytest.approx(1.5 * 25 / 8 / 4.2)


def test_a_support_without_top_bars_fails():
    beam = eb.continuous(section(), spans=["4 m", "4 m"], load="1 t/m")
    for v in (checked(beam), eb.ultimate(beam, **FACTORS)):
        assert (v.verdict, v.position.m_as("m")) == ("fails", pytest.approx(4))


def test_a_joint_without_bars_fails_as_soon_as_it_is_bent():
    beam = eb.continuous(
        section(), spans=["4 m"] * 2, load="1 t/m", joined_after_loading=True, live_load="0.1 t/m"
    )
    for v in (checked(beam), eb.ultimate(beam)):
        assert (v.utilisation, v.position.m_as("m")) == (np.inf, pytest.approx(4))
        assert v.rating_factor == pytest.approx(0, abs=1e-6)


def test_the_factors_go_on_the_beams_own_loads():
    resistance = eb.ultimate(section()).moment.m_as("megapond * m")
    u = eb.ultimate(simple(), **FACTORS)
    assert u.utilisation == pytest.approx((1.35 * 0.6 + 1.5 * 0.4) * 25 / 8 / resistance)
    assert u.rating_factor == pytest.approx((resistance * 8 / 25 - 1.35 * 0.6) / (1.5 * 0.4))
    assert u.not_checked == ("shear",)
    assert eb.ultimate(simple().section_at("2.5 m"), **FACTORS).utilisation == pytest.approx(
        u.utilisation
    )


def test_a_permanent_load_that_helps_counts_once():
    beam = eb.continuous(section(5), spans=["5 m"], load="0.02 t/m", live_load="-1 t/m")
    acting = eb.ultimate(beam, **FACTORS).governing_section().acting_moment
    assert acting.m_as("megapond * m") == pytest.approx((0.02 - 1.5) * 25 / 8)


@pytest.mark.parametrize(("sinks", "factor"), [(1, 1), (-1, 1.35)])
def test_a_settlement_is_factored_only_where_it_does_harm(sinks, factor):
    def over_the_support(load, settlement):
        spans, down = ["5 m", "5 m"], eb.Q([0, settlement, 0], "mm")
        return eb.continuous(section(5), spans=spans, load=load, settlement=down).section_at("5 m")

    u = eb.ultimate(over_the_support("2 t/m", sinks), **FACTORS)
    restraint = over_the_support("0 t/m", sinks).moment.m_as("megapond * m")
    assert u.acting_moment.m_as("megapond * m") == pytest.approx(
        -1.35 * 2 * 25 / 8 + factor * restraint
    )
    assert "From settlement" in text_of(u.sheet())


def test_creep_that_is_given_to_the_check_leaves_the_first_state_unchecked():
    assert eb.check(simple(), allowables=RULE, creep=2).not_checked == (
        "the cracked section before creep",
    )


def test_the_secondary_moment_counts_once():
    member = next(x for x in map(Member, range(2, 99, 6)) if len(x.spans) > 1 and not x.has_deck)
    at = member.beam(live_load=None).section_at(member.at(member.spans[0]), side="left")
    expected = 1.35 * (at.moment - at.secondary_moment) + at.secondary_moment
    assert abs(at.secondary_moment) > 0.01 * abs(at.moment)
    assert eb.ultimate(at, **FACTORS).acting_moment.m == pytest.approx(expected.m)


def test_the_state_at_anchoring_can_govern():
    steel = eb.Steel(modulus="200 GPa")
    tendon = eb.BondedTendon(
        area="1500 mm²",
        prestress="1000 MPa",
        steel=steel,
        positions=[0, "12 m"],
        depths=["400 mm"] * 2,
        sags=["300 mm"],
    )
    plain = eb.Section(
        shape=eb.rectangle(width="400 mm", height="800 mm"), concrete=eb.Concrete(modulus="33 GPa")
    )
    beam = eb.continuous(
        plain, spans=["12 m"], load="30 kN/m", transfer_load="8 kN/m", tendons=[tendon]
    )
    rule = eb.Allowables(
        concrete="15 MPa", tension="2 MPa", prestressed_steel="1500 MPa", shear="2 MPa"
    )
    v = eb.check(beam, allowables=rule)
    top = -1.5e6 / 320_000 + (1.5e6 * 300 - 144e6) / (400 * 800**2 / 6)
    assert (v.governs, v.utilisation) == ("concrete tension", pytest.approx(top / 2))
    assert "anchoring" in v.state
    assert not [text for text in v.not_checked if "anchoring" in text]


@pytest.mark.parametrize("member", [*map(Member, range(12))], ids=str)
def test_no_section_is_worse_than_the_member_and_one_is_as_bad(member):
    moving = eb.LiveLoad(intensity="6 kN/m", axles=eb.Q([40, 25], "kN"), spacings=["1.5 m"])
    beam, length = member.beam(live_load=moving), sum(member.spans)
    x = member.at(np.r_[np.linspace(0, length, 301), member.places()])
    states = [beam, beam.initial, *beam.stages, beam.sustained]
    for judge in (lambda x: eb.check(x, **member.limits()), lambda x: eb.ultimate(x, **FACTORS)):
        whole = judge(beam)
        worst = max(judge(state.section_at(x)).utilisation.max() for state in states)
        assert worst <= whole.utilisation * (1 + 1e-6)
        if "anchoring" not in whole.state and "before" not in whole.state:
            assert worst == pytest.approx(whole.utilisation, rel=1e-2)


@pytest.mark.filterwarnings("ignore:factor:eisenbeton.InputWarning")
@pytest.mark.parametrize("member", [*map(Member, range(6))], ids=str)
def test_the_rated_load_just_reaches_the_limit(member):
    def judged(factor):
        moving = eb.LiveLoad(intensity="6 kN/m", axles=["60 kN"], factor=factor)
        return eb.ultimate(member.beam(load="8 kN/m", live_load=moving), **FACTORS)

    rating = judged(1).rating_factor
    reached = judged(rating).utilisation
    assert reached == pytest.approx(1, rel=1e-5) if rating else reached > 1


def test_cases_of_the_beam_and_of_the_rule_are_judged_each_for_itself():
    loads, limits = eb.Q([0.2, 0.6, 2], "t/m"), eb.Q([[1400], [1000]], "kg/cm²")
    rule = eb.Allowables(concrete="50 kg/cm²", steel=limits, shear="4 kg/cm²")
    v = checked(simple(load=loads), rule)
    allowed = limits.m * 300e-5
    assert v.utilisation == pytest.approx((loads.m + 0.4) * 25 / 8 / allowed)
    assert v.rating_factor == pytest.approx(np.maximum((allowed * 8 / 25 - loads.m) / 0.4, 0))
    assert v.placing.shape == v.state.shape == v.position.shape == (2, 3)
    assert "✗ fails" in text_of(v.sheet(case=(1, 1)))


def test_a_slab_in_a_schedule(tmp_path):
    (tmp_path / "slabs.csv").write_text("name;l [m]\nD 1;3\nD 2;5\n", encoding="utf-8")
    slab = eb.Section(
        shape=eb.slab(thickness="17 cm"),
        concrete=section().concrete,
        layers=[eb.Layer(area="8.3333333 cm²/m", depth="15 cm", steel=MILD)],
    )

    def row_of(row):
        moving = eb.LiveLoad(intensity="200 kg/m²")
        return checked(eb.continuous(slab, spans=[row["l"]], load="500 kg/m²", live_load=moving))

    frame = eb.read_schedule(tmp_path / "slabs.csv").apply(row_of).to_frame()
    allowed = 1400 * 25 / 3 * 40 / 3 / 100
    assert frame["verdict"].tolist() == ["passes", "fails"]
    assert frame["rating_factor"].tolist() == pytest.approx([(allowed * 8 / 9 - 500) / 200, 0])


def test_the_shear_can_be_left_out_but_not_replaced():
    assert checked(simple(), shear=0).not_checked == ("shear (no shear force was given)",)
    with pytest.raises(eb.InputError, match="its own shear forces"):
        checked(simple(), shear="2 t")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: checked(simple(), moment="1 tm"), "moment cannot be given"),
        (lambda: eb.ultimate(simple(), moment="1 tm"), "own loads are judged"),
        (lambda: eb.ultimate(section(), live_factor=1.5), "put your factors into moment"),
        (lambda: eb.ultimate(simple(), permanent_factor=0.9), "at least 1"),
        (lambda: checked(eb.continuous(section(), spans=["5 m"])), "no load to check"),
        (lambda: checked(simple(), allowable_tension=0), "beam that is checked as cracked"),
        (lambda: checked(simple()).governing_section("torsion"), "must be one of 'concrete'"),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(eb.InputError, match=message):
        call()


def test_a_support_that_must_hold_the_beam_down_is_named():
    """The far support lifts once the tip's load times 1 m exceeds 0.4 t/m × (2² − 1²) m² / 2."""
    for tip, lifts in (("0.59 t", False), ("0.61 t", True)):
        for live in (eb.LiveLoad(axles=tip), eb.PointLoad(force=tip, position="3 m")):
            ends = ("pinned", "free")
            beam = eb.continuous(
                section(5), spans=["2 m", "1 m"], ends=ends, load="0.4 t/m", live_load=live
            )
            for result in (checked(beam), eb.ultimate(beam)):
                assert any("uplift" in words for words in result.not_checked) == lifts


def test_a_cantilever_with_only_top_bars_draws_no_warning_from_its_tip():
    beam = eb.continuous(
        section(5), spans=["2 m"], ends=("fixed", "free"), live_load=eb.LiveLoad(axles="1 t")
    )
    assert checked(beam).warnings == beam.warnings
    assert eb.ultimate(beam, strain_limit="25 ‰").warnings == beam.warnings


def test_an_early_live_load_is_named_where_creep_moves_the_moments_of_a_reinforced_beam():
    beam = eb.continuous(
        section(),
        spans=["5 m", "5 m"],
        load="0.6 t/m",
        live_load="0.4 t/m",
        creep=2,
        settlement=["0 mm", "5 mm", "0 mm"],
    )
    assert "the live load before creep has ended" in eb.ultimate(beam).not_checked


def test_the_girder_alone_under_the_wet_slab_is_named():
    plate = eb.Girder.from_shape(
        eb.rectangle(width="2 cm", height="40 cm"), top="15 cm", steel=MILD
    )
    slab = eb.rectangle(width="150 cm", height="15 cm")
    composite = eb.Section(shape=slab, concrete=section().concrete, layers=[plate])
    beam = eb.continuous(composite, spans=["8 m"], load="2 t/m", unpropped_load="1 t/m")
    assert "the steel girder alone, under the unpropped load" in eb.ultimate(beam).not_checked


def test_a_warning_anywhere_along_the_member_is_raised_once():
    with pytest.warns(eb.ValidityWarning) as caught:
        v = checked(
            simple(2, "4 t/m", intensity="1.8 t/m"),
            eb.Allowables(
                concrete="50 kg/cm²",
                steel="1400 kg/cm²",
                shear="14 kg/cm²",
                concrete_shear="6 kg/cm²",
            ),
        )
    assert sum("little margin" in str(each.message) for each in caught) == 1
    assert sum("τ₀ = 4.833 kp/cm²" in text for text in v.warnings) == 1


def test_the_margins_are_those_of_the_laboratory_tests():
    tests = json.loads((ROOT / "docs/reference/laboratory.json").read_bytes())["shear"]["by depth"]
    *shallow, deep = (eb.Q(x["tau"]["least"], "kp/cm²").m_as("MPa") for x in tests.values())
    assert pytest.approx((min(shallow), deep), abs=5e-4) == (
        web.WEAKEST_BEAM,
        web.WEAKEST_DEEP_BEAM,
    )


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_sheet_works_each_governing_section_in_full(language):
    for result, count in ((checked(simple()), 4), (eb.ultimate(simple(), **FACTORS), 3)):
        text = text_of(result.sheet(language=language))
        name = {"en": "Calculation", "de": "Berechnung"}[language]
        assert [f"{name} {letter}:" in text for letter in "ABCD"] == [True] * count + [False] * (
            4 - count
        )
    assert "λ" in text.partition(f"{name} C:")[2][:10]
    assert "γg · Mg + γq · Mq" in text
    row = table_of(eb.dossier([result]), "No.")[1]
    assert row[-3] == "steel, in bending, at 2.5 m"


@pytest.mark.parametrize(("load", "cracks"), [("0.3 t/m", False), ("1 t/m", True)])
def test_an_allowable_tension_above_the_strength_leaves_the_cracked_section_unchecked(load, cracks):
    """M / W is 7.5 and 25 kg/cm²."""
    weak = eb.Concrete(modulus="210 000 kg/cm²", tensile_strength="12 kg/cm²")
    beam = eb.continuous(eb.Section(shape=section().shape, concrete=weak), spans=["5 m"], load=load)
    v = eb.check(beam, allowable_concrete="50 kg/cm²", allowable_tension="30 kg/cm²", shear=0)
    assert v.passes
    assert any("the cracked section" in words for words in v.not_checked) == cracks


def test_a_reinforced_beam_tells_of_its_cracks_once_and_its_verdicts_keep_that():
    beam = simple(load="1.5 t/m")
    (warning,) = beam.warnings
    assert "would crack" in warning
    assert warning in checked(beam).warnings
    assert warning in eb.ultimate(beam, **FACTORS).warnings
    assert warning in eb.check(beam, allowable_tension="60 kg/cm²").warnings


def test_a_section_is_referred_to_by_its_place_in_the_beams_calculation():
    middle = eb.Stretch(section=section(44), start="1 m", end="4 m")
    beam = eb.continuous(section(), spans=["5 m"], stretches=[middle], load="0.9 t/m")
    assert "as in calculation A (Section from 1 m to 4 m)" in text_of(checked(beam).sheet())


def test_stirrups_that_the_principal_tension_leaves_unjudged_are_named():
    stirrups = eb.ShearSteel(area="0.1 cm²", spacing="20 cm", steel=MILD)
    rule = eb.Allowables(tension="40 kg/cm²", principal_tension="20 kg/cm²")
    v = eb.check(simple(member=section(shear_steel=[stirrups])), allowables=rule)
    assert "the shear reinforcement" in v.not_checked
