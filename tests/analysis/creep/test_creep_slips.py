"""Input that would give a plausible wrong answer."""

import numpy as np
import pytest
from support.marks import may_crack
from verification.samples.beams import MILD, close, rectangle, strands, stresses

import eisenbeton as eb
from eisenbeton.core.cases import BLOCK

TWO = {"spans": ["20 m", "20 m"]}
# At mid-depth, so that 100 kNm gives an edge stress of 1.5 N/mm², as in plain concrete.
BARS = eb.Layer(area="2000 mm²", depth="500 mm", steel=MILD)
NO_BARS = eb.Layer(area=0, depth="500 mm", steel=MILD)
EUROCODE = {
    "concrete_area": "0.4 m²",
    "concrete_inertia": "0.036 m⁴",
    "concrete_modulus": "30 GPa",
    "tendon_area": "1500 mm²",
    "tendon_modulus": "195 GPa",
    "eccentricity": "300 mm",
    "concrete_stress": "-8 MPa",
    "creep": 2,
}


def test_a_given_tensile_strength_draws_the_only_warning():
    with pytest.warns(eb.ValidityWarning, match="its tensile strength of 3 N") as caught:
        eb.uncracked(rectangle(BARS, tensile_strength="3 MPa"), moment="900 kNm")
    assert len(caught) == 1


def test_a_stretch_without_a_tensile_strength_does_not_have_an_infinite_one():
    over_support = eb.Stretch(section=rectangle(BARS), start="3 m", end="37 m")
    section = rectangle(BARS, tensile_strength="9 MPa")
    with pytest.warns(eb.ValidityWarning, match="^at 20 m from .* 15 N/mm² exceeds the 3 N"):
        beam = eb.continuous(section, **TWO, load="20 kN/m", stretches=[over_support])
    close(beam.section_at("1 m").cracking_moment.m_as("kN*m"), 600)
    with pytest.raises(eb.InputError, match="needs Concrete"):
        _ = beam.section_at("20 m").cracking_moment


def test_a_beam_names_the_place_where_the_strength_is_passed_by_most():
    """The greatest stress, 7.5 N/mm² over the support, exceeds its limit by less."""
    start = eb.Q(50 / 3, "m")
    stronger = eb.Stretch(section=rectangle(tensile_strength="7 MPa"), start=start, end="40 m")
    with pytest.warns(eb.ValidityWarning, match="^at 7.5 m from .* 4.219 N/mm² .* of 3 N/mm²"):
        eb.continuous(
            rectangle(tensile_strength="3 MPa"), **TWO, load="10 kN/m", stretches=[stronger]
        )


def test_a_beam_is_checked_right_up_to_a_step_in_its_section():
    deeper = eb.Stretch(section=rectangle(height="2 m"), start="4 m", end="9 m")
    section = rectangle(tensile_strength="1 MPa")
    with pytest.warns(eb.ValidityWarning, match="^at 4 m from .* 1.44 N/mm²"):
        eb.continuous(section, spans="10 m", load="8 kN/m", stretches=[deeper])


def test_stresses_out_of_equilibrium_are_never_returned(monkeypatch):
    monkeypatch.setattr("eisenbeton.analysis.section.state._EQUILIBRIUM_TOLERANCE", -1)
    with pytest.raises(eb.ConvergenceError):
        eb.long_term(rectangle(strands()), creep=2)
    with pytest.raises(eb.ConvergenceError):
        eb.continuous(rectangle(strands()), **TWO, creep=2)


@may_crack
def test_it_warns_of_crushing_at_either_edge():
    section = rectangle(strength="20 MPa")
    for moment in ("1000 kNm", "-1000 kNm"):
        with pytest.warns(
            eb.ValidityWarning, match="of 21 N/mm² in the concrete exceeds its limit"
        ):
            eb.long_term(section, moment=moment, normal="-2.4 MN", creep=2)


@may_crack
def test_a_beam_takes_the_checks_and_the_cases_of_its_section():
    with pytest.raises(eb.InputError, match="section must be made with Section"):
        eb.continuous(rectangle().shape, **TWO)
    beam = eb.continuous(rectangle(height=["1 m", "2 m"]), **TWO, settlement=[0, "2 cm", 0])
    close(beam.support_moments.m_as("kN*m"), [[150, 1200]])


def test_per_cent_for_per_mille_draws_a_warning():
    eb.long_term(rectangle(), creep=2, shrinkage="1.7 ‰")
    with pytest.warns(eb.InputWarning, match="was % written for ‰"):
        eb.long_term(rectangle(), creep=2, shrinkage="0.2 %")


@may_crack
def test_a_load_at_transfer_that_was_left_out_of_the_whole_draws_a_warning():
    section = rectangle(strands(post_tensioned=True))
    eb.long_term(section, creep=2, moment="-300 kNm", transfer_moment="-300 kNm")
    with pytest.warns(eb.InputWarning, match="transfer_moment is more than moment"):
        eb.long_term(section, creep=2, moment="-299 kNm", transfer_moment="-300 kNm")
    eb.continuous(section, **TWO, load="10 kN/m", transfer_load="10 kN/m")
    with pytest.warns(eb.InputWarning, match="include it in load"):
        eb.continuous(section, **TWO, load="4 kN/m", transfer_load="10 kN/m")


def test_the_eurocodes_formula_questions_sizes_that_do_not_fit():
    """The radius of gyration is 300 mm."""
    with pytest.raises(eb.InputError, match="tendon_area is as large as concrete_area"):
        eb.en1992_prestress_loss(**EUROCODE | {"concrete_area": "0.4 cm²"})
    eb.en1992_prestress_loss(**EUROCODE | {"eccentricity": "2.39 m"})
    with pytest.warns(eb.InputWarning, match="eccentricity lies far outside"):
        eb.en1992_prestress_loss(**EUROCODE | {"eccentricity": "2.41 m"})


@pytest.mark.parametrize("solid_ends", [True, False])
def test_a_box_may_be_solid_over_a_stretch(solid_ends):
    sizes = {"width": "400 mm", "height": "1 m", "web_width": "100 mm", "flange_thickness": "0.2 m"}
    hollow = eb.Section(shape=eb.box(**sizes), concrete=eb.Concrete(modulus="30 GPa"))
    first, second = (rectangle(), hollow) if solid_ends else (hollow, rectangle())
    middle = eb.Stretch(section=second, start="4 m", end="6 m")
    beam = eb.continuous(first, spans="10 m", load="8 kN/m", stretches=[middle], creep=2)
    inertia = (0.4 - 0.2 * 0.6**3 * solid_ends) / 12
    close(beam.section_at("5 m").bottom_stress.m_as("kPa"), 100 * 0.5 / inertia)


@pytest.mark.parametrize("method", ["dischinger", "djuric"])
def test_shrinkage_that_nothing_resists_leaves_zeros_and_not_rounding(method):
    beam = eb.continuous(rectangle(), **TWO, creep=2, shrinkage=4e-4, method=method)
    assert not beam.support_moments.magnitude.any()
    assert not beam.reactions.magnitude.any()


def test_sections_in_later_blocks_have_their_own_results_and_warnings():
    section = rectangle(strands(), tensile_strength="3 MPa")
    moments = np.full((2, BLOCK), 400.0)
    moments[1, 5] = 1000
    law = {"creep": 2, "shrinkage": 4e-4}
    with pytest.warns(eb.ValidityWarning, match=r"after creep.*index \(1, 5\)"):
        many = eb.long_term(section, moment=eb.Q(moments, "kNm"), **law)
    with pytest.warns(eb.ValidityWarning):
        one = eb.long_term(section, moment="1000 kNm", **law)
    assert many.warnings[0].startswith(one.warnings[0])
    close(stresses(many.initial)[:, 1, 5], stresses(one.initial))
    for name in ("steel_stress", "creep_loss", "time_dependent_loss"):
        close(getattr(many, name)[:, 1, 5].magnitude, getattr(one, name).magnitude)
