"""The check of equilibrium must notice stresses that do not balance."""

from dataclasses import replace

import numpy as np
import pytest
from support.marks import may_crack
from verification.samples.sections import sample

import eisenbeton as eb
from eisenbeton.analysis import roots
from eisenbeton.analysis.section import cracked_solver, elastic
from eisenbeton.analysis.section.state import require_equilibrium
from eisenbeton.core import Reader
from eisenbeton.model.geometry import Line

STEEL = eb.Steel(modulus="200 GPa")
PLAIN = eb.Section(
    shape=eb.rectangle(width="300 mm", height="600 mm"), concrete=eb.Concrete(modulus="20 GPa")
)
COLUMN = replace(PLAIN, layers=[eb.Layer(area="20 cm²", depth="300 mm", steel=STEEL)])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("normal", "moment"), [(1e3, 0), (-1e3, 0), (0, 6e5), (0, -6e5)])
def test_the_residual_is_the_error_over_the_forces_at_work(sign, normal, moment):
    state = eb.uncracked(COLUMN, normal=eb.Q(sign * 200, "kN"), moment=eb.Q(sign * 6, "kNm"))._state
    wrong = replace(state, normal=state.normal + normal, moment=state.moment + moment)
    concrete, steel = 180e3 + (180e3 * 300 + 6e6) / 600, 20e3 + 20e3 * 300 / 600
    loads = abs(wrong.normal) + abs(wrong.moment) / 600
    assert wrong.balance().residual == pytest.approx(1e3 / (concrete + steel + loads), rel=1e-5)


def test_a_residual_of_a_millionth_raises():
    with pytest.raises(eb.ConvergenceError, match="at index 1"):
        require_equilibrium(Reader(), np.array([0, 1e-6]))


def test_cracked_raises_when_it_runs_out_of_steps(monkeypatch):
    monkeypatch.setattr(roots, "_MAX_STEPS", 2)
    with pytest.raises(eb.ConvergenceError, match="balance the loads"):
        eb.cracked(COLUMN, moment="50 kNm", normal="-20 kN")


def test_cracked_converges_on_its_fallback_too(monkeypatch):
    expected = eb.cracked(COLUMN, moment=["50 kNm", "-50 kNm"]).curvature.magnitude
    monkeypatch.setattr(cracked_solver, "_NEWTON_STEPS", 0)
    found = eb.cracked(COLUMN, moment=["50 kNm", "-50 kNm"]).curvature.magnitude
    assert found == pytest.approx(expected, rel=1e-10)


def test_uncracked_raises_when_its_stresses_do_not_balance(monkeypatch):
    monkeypatch.setattr(elastic.Linear, "stress", Line(np.float64(1), 0))
    with pytest.raises(eb.ConvergenceError, match="balance the loads"):
        eb.uncracked(COLUMN, moment="50 kNm")


def test_the_neutral_axis_of_a_profile_is_its_uppermost_zero():
    """A ridge of free strain at mid-height, with no mean and no tilt, is wholly restrained."""
    ridge = eb.FreeStrain(
        depths=eb.Q([0, 100, 200, 400, 500, 600], "mm"),
        strains=np.array([-1, -1, 1, 1, -1, -1]) * 1e-4,
    )
    result = eb.uncracked(PLAIN, free_strain=ridge, normal=["0 kN", "180 kN", "-450 kN"])
    assert result.neutral_axis.magnitude == pytest.approx([150, 175, np.inf])


def test_cases_of_a_profile_and_of_depths_broadcast():
    groove = eb.FreeStrain(depths=[0, "0.3 m", "0.6 m"], strains=[[1e-4, 2e-4], 0, [1e-4, 2e-4]])
    result = eb.uncracked(PLAIN, free_strain=groove)
    assert repr(result).startswith("Uncracked section, 2 cases")
    assert result.neutral_axis.magnitude == pytest.approx([150, 150])
    with pytest.raises(eb.InputError, match="depth has the shape"):
        result.stress_at(eb.Q([1, 2, 3], "mm"))


@pytest.mark.parametrize("moment", [160, -160])
@pytest.mark.parametrize("normal", [500, -500])
@may_crack
def test_a_girder_is_checked_for_yield_at_both_edges(moment, normal):
    weak = eb.Steel(modulus="200 GPa", yield_stress="160 MPa")
    girder = eb.Girder(area="100 cm²", inertia="4e8 mm⁴", top="0 m", bottom="0.6 m", steel=weak)
    sliver = eb.rectangle(width="0.001 mm", height="0.6 m")
    bare = eb.Section(shape=sliver, concrete=eb.Concrete(modulus="10 GPa"), layers=[girder])
    with pytest.warns(eb.ValidityWarning, match=r"170 N/mm² in layers\[0\]"):
        eb.uncracked(bare, moment=eb.Q(moment, "kNm"), normal=eb.Q(normal, "kN"))


def test_no_tension_passes_a_tensile_strength_of_zero():
    section = replace(PLAIN, concrete=eb.Concrete(modulus="20 GPa", tensile_strength=0))
    assert eb.uncracked(section, normal="-180 kN", moment="18 kNm").warnings == ()


@pytest.mark.parametrize(("sign", "edge"), [(1, 0), (-1, 600)])
def test_steel_counts_as_near_the_compressed_edge_within_a_quarter_of_the_height(sign, edge):
    layer = eb.Layer(
        area="30 cm²", depth=eb.Q(edge + sign * np.array([155, 145]), "mm"), steel=STEEL
    )
    with pytest.warns(eb.ValidityWarning, match="near the compressed edge.*index 1"):
        eb.cracked(replace(PLAIN, layers=[layer]), moment=eb.Q(sign, "kNm"))


@pytest.mark.parametrize("strains", [[1e-5, 1e-5, 0, 0], [0, 0, 1e-5, 1e-5]])
@pytest.mark.parametrize("depths", [[0, 0.7, 0.7, 1.1], [0, 0.6, 0.7, 1.1], [0, 1, 1.1, 1.2]])
def test_a_profile_that_is_not_straight_over_a_girder_is_refused(depths, strains):
    girder = eb.Girder(area="100 cm²", inertia="4e8 mm⁴", top="0.6 m", bottom="1.1 m", steel=STEEL)
    profile = eb.FreeStrain(depths=eb.Q(depths, "m"), strains=strains)
    with pytest.raises(eb.InputError, match="within the girder"):
        eb.uncracked(replace(PLAIN, layers=[girder]), free_strain=profile)


def test_newtons_method_needs_few_steps(monkeypatch):
    monkeypatch.setattr(roots, "_MAX_STEPS", 12)
    samples = sample(8, 200, "tee")
    assert eb.cracked(samples.section(), **samples.loads()).equilibrium_residual.max() < 1e-11


def test_the_neutral_axis_in_hogging():
    result = eb.uncracked(PLAIN, normal="-180 kN", moment="-36 kNm")
    assert result.neutral_axis.magnitude == pytest.approx(150)


def test_a_shrinkage_in_per_cent_draws_a_warning():
    with pytest.warns(eb.InputWarning, match="% written for ‰"):
        eb.uncracked(PLAIN, shrinkage="0,4 %")


def test_a_profile_must_start_at_the_very_top():
    profile = eb.FreeStrain(depths=["0.5 mm", "600 mm"], strains=[1e-4, 0])
    with pytest.raises(eb.InputError, match="must cover the concrete"):
        eb.uncracked(PLAIN, free_strain=profile)


def test_an_unloaded_section_with_steel_at_one_edge_is_not_taken_for_a_wrong_sign():
    for depth in ("60 mm", "540 mm"):
        section = replace(PLAIN, layers=[eb.Layer(area="5 cm²", depth=depth, steel=STEEL)])
        assert eb.cracked(section).warnings == ()
