"""The states of a beam's life, and sections that crack."""

import numpy as np
import pytest
from support.staged_samples import cable, precast_beam
from verification.samples.beams import MILD, close, rectangle, strands

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
RULE = {"allowable_concrete": "10 MPa", "allowable_steel": "200 MPa"}


def reinforced(bottom="20 cm²", top="20 cm²"):
    layers = (eb.Layer(area=a, depth=d, steel=MILD) for a, d in ((bottom, "95 cm"), (top, "5 cm")))
    return rectangle(*layers, tensile_strength="2 MPa")


def test_the_states_run_from_anchoring_to_the_end_of_creep():
    beam = precast_beam(tendons=[cable()], transfer_load="6 kN/m", live_load="5 kN/m")
    states = beam._states()
    names = [state._when.en for state in states]
    assert names[:3] == ["at anchoring", "before creep", "just before the 1st stage"]
    assert names[-1] == "after creep"
    close(states[0].moment_at("10 m").m_as("kN*m"), 6 * 20**2 / 8)
    close(
        states[0].tendon().force_at("9 m").magnitude,
        beam.tendon().force_after_anchoring("9 m").magnitude,
    )
    loads = [state.reactions.sum().magnitude for state in states]
    close(loads[2::2][: len(beam.stages)], loads[1:-2:2])
    close(loads[3::2], [stage.reactions.sum().magnitude for stage in beam.stages])


def test_the_state_before_a_stage_is_the_history_that_stops_just_short_of_it():
    given = {"spans": ["12 m"] * 2, "load": "9 kN/m", "joined_after_loading": True}
    given |= {"stages": [eb.Stage(at=0.7, load="5 kN/m")], "final_creep": 2, "shrinkage": 3e-4}
    whole, short = (eb.continuous(rectangle(strands()), creep=c, **given) for c in (2, 0.7 - 1e-9))
    close(*(x.section_at("5 m").top_stress.magnitude for x in (whole._states()[1], short)), 1e-8)


def test_a_verdict_on_an_early_state_names_the_later_ones():
    beam = eb.continuous(reinforced(), spans="6 m", load="9 kN/m", live_load="5 kN/m")
    for state, is_early in ((beam.initial, True), (beam.sustained, True), (beam, False)):
        left_out = eb.check(state.section_at("3 m"), **RULE).not_checked
        assert ("the later states and loads" in left_out) == is_early


def test_a_section_that_cracks_says_so_and_gives_the_stress_in_the_crack():
    beam = eb.continuous(reinforced(), spans="10 m", load="20 kN/m")
    assert list(beam.section_at(["1 m", "5 m"]).is_cracked) == [False, True]
    section, crack = beam.section_at("5 m"), eb.cracked(reinforced(), moment="250 kNm")
    close(section.cracked_steel_stress.magnitude, crack.steel_stress.magnitude)
    assert "it cracks here" in repr(section)
    assert "cracked_steel_stress[0]" in repr(section)
    assert "cracks here" not in repr(beam.section_at("1 m"))
    with pytest.raises(eb.InputError, match="no prestress"):
        _ = eb.continuous(rectangle(strands()), spans="9 m").section_at("4 m").cracked_steel_stress


def test_a_crack_of_a_cracked_beam_has_its_moment_and_both_its_sides():
    less = [eb.Stretch(section=reinforced(top="8 cm²"), start="9 m", end="20 m")]
    given = {"spans": ["10 m"] * 2, "load": "25 kN/m", "creep": 2, "stretches": less}
    beam = eb.cracked_beam(reinforced(top="30 cm²"), **given)
    moment = beam.moment_at("9 m")
    sides = [eb.cracked(reinforced(top=x), moment=moment, creep=2) for x in ("30 cm²", "8 cm²")]
    for name, alone in zip(("left", "right"), sides, strict=True):
        close(
            beam.section_at("9 m", side=name).steel_stress.magnitude, alone.steel_stress.magnitude
        )
    worse = max(eb.check(side, **RULE).utilisation for side in sides)
    close(eb.check(beam.section_at("9 m"), **RULE).utilisation, worse)
    close(beam.section_at("9 m").shear.magnitude, beam.shear_at("9 m").magnitude)


def test_a_cracked_beam_fails_if_only_its_first_deflection_is_too_great():
    """Heavy steel at the top restrains the shrinkage, which lifts the span again."""
    given = {"spans": "10 m", "load": "8 kN/m", "shrinkage": 1e-4}
    section = reinforced(top="60 cm²")
    free = eb.cracked_beam(section, **given)
    first, last = (abs(x.greatest_deflections[0]) for x in (free.initial, free))
    assert first > 1.2 * last
    judged = eb.cracked_beam(section, **given, allowable_deflection=1.1 * last)
    assert judged.verdict == "fails"
    close(judged.utilisation, (first / (1.1 * last)).m_as(""))
    assert "before creep" in judged.sheet()._repr_html_()


def test_a_cracked_beam_names_what_it_leaves_out():
    given = {"spans": "10 m", "load": "8 kN/m", "allowable_deflection": "4 cm"}
    short, long = (eb.cracked_beam(reinforced(), creep=c, **given).not_checked for c in (0, 2))
    assert set(short) - set(long) == {"creep and shrinkage (none was given)"}
    assert np.isin(["strength and crack width", "the deflection from shear strain"], long).all()
