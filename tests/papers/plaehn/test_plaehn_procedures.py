"""Plähn's procedures, against reference figures and a direct integration of his model."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import eisenbeton as eb
from eisenbeton.papers import plaehn

PLAIN = {
    **{"b": "25 cm", "d": "60 cm", "l": "10 m", "lambda_m": 0.25},
    **{"V": "60 Mp", "F_s": "7 cm²", "E_s": "2e6 kp/cm²"},
    **{"K": "400 kp/cm²", "E_b": "330 000 kp/cm²", "sigma_R": "55 kp/cm²"},
}
MILD = {"mu_e": 3.14 / 1500, "theta": 56 / 60, "sigma_F": "2400 kp/cm²", "E_e": "2.1e6 kp/cm²"}
STRAINS, STRESSES = [0, 0.005, 0.007, 0.03], [0, 10_000, 11_500, 13_000]
CURVE = (STRAINS, eb.Q(STRESSES, "kp/cm²"))
SHORT_CURVE = ([0.005, 0.0055], ["10 000 kp/cm²", "10 900 kp/cm²"])
NODES, WEIGHTS = np.polynomial.legendre.leggauss(3)
LIGHT = {"V": "38 Mp", "F_s": "4 cm²", "l": "15 m"}


def beam(**changed):
    return plaehn.Beam(**PLAIN | changed)


def section_forces(top, axis):
    """Force and moment about the top, in kp and cm, of the concrete and the reinforcement."""
    depth = axis * (NODES + 1) / 2
    strain = top * (1 - depth / axis)
    force = 25 * axis * WEIGHTS / 2 * 330e3 * (strain + 330e3 / 1600 * strain**2)
    steel = 3.14 * min(2.1e6 * top * (1 - 56 / axis), 2400)
    return force.sum() + steel, force @ depth + steel * 56


def direct_elongations(M_m, Z):
    """δ_b1 and δ_b2 in cm of the beam with reinforcement and its tendon anchored at 36 cm."""

    def at(x):
        shape = 4 * x * (1000 - x) / 1e6
        return 36 + 9 * shape, M_m * shape

    def linear(x, depth=None):
        tendon, moment = at(x)
        return -Z / 1500 + (moment - Z * (tendon - 30)) * ((depth or tendon) - 30) / 450e3

    def axis(top):
        return brentq(lambda depth: section_forces(top, depth)[0] + Z, 1, 1e3)

    def cracked(x):
        tendon, moment = at(x)
        top = brentq(lambda e: section_forces(e, axis(e))[1] + Z * tendon - moment, -3e-3, -1e-4)
        return top * (1 - tendon / axis(top))

    x_1 = brentq(lambda x: linear(x, 60) - 55, 0, 500) - 30
    return 2 * quad(linear, 0, x_1)[0] / 330e3, 2 * quad(cracked, x_1, 500, epsrel=1e-5)[0]


@pytest.mark.parametrize(
    ("changed", "M_U", "Z_s"),
    [
        ({}, 32.77, 80.59),
        ({"lambda_0": 0}, 33.90, 83.73),
        (MILD, 35.97, 79.66),
        (MILD | {"lambda_0": 0}, 36.82, 82.04),
    ],
)
def test_reference_beams_to_their_last_digit(changed, M_U, Z_s):
    """The figures come from a separate direct integration of his model, not from tests."""
    failure = plaehn.ultimate_moment(beam(**changed))
    assert failure.M_m.m_as("Mpm") == pytest.approx(M_U, abs=0.006)
    assert failure.Z_s.m_as("Mp") == pytest.approx(Z_s, abs=0.006)
    assert failure.residual.m_as("cm") == pytest.approx(0, abs=1e-7)
    assert failure.alpha[0] / failure.gamma[0] == pytest.approx(6 - 2 * 3**0.5)
    assert failure.epsilon_R[0] == pytest.approx(-(3 - 3**0.5) * 800 / 330e3)
    assert failure.sigma_e.m_as("kp/cm²")[0] == pytest.approx(2400 * ("mu_e" in changed))


def test_reference_beam_under_third_point_loads_from_the_single_equations():
    """Reference: 455.2 kNm and 1339 kN, from the same separate integration."""
    concrete = {"K": "40 MPa", "E_b": "40 GPa"}
    shape, span = {"b": "300 mm", "d": "500 mm"}, 9000
    tendon = {"F_s": "1000 mm²", "E_s": "200 GPa"}
    zeta = plaehn.stiffness_ratio(**shape, **tendon, lambda_m=0.3, lambda_0=0.3, E_b="40 GPa")
    V_0 = plaehn.bed_force(V="1000 kN", zeta=zeta)

    def failure_moment(Z):
        return Z * (400 - Z / (300 * 40 * plaehn.LIMIT_LOAD))

    def gap(Z):
        M = failure_moment(Z)
        x_1 = 3000 * Z * 500 * (0.3 + 1 / 6) / M - 250
        mean = eb.Q(M * x_1 / 6000, "N·mm")
        linear = plaehn.stress_at_tendon(Z_s=eb.Q(Z, "N"), M=mean, lambda_=0.3, **shape)
        x = np.linspace(x_1, span / 2, 1000)
        sigma_bg = eb.Q(M * np.minimum(x / 3000, 1) / 12.5e6, "MPa")
        alpha, _, epsilon_R = plaehn.cracked_section(
            rho=Z / 1e6, sigma_v=eb.Q(-20 / 3, "MPa"), sigma_bg=sigma_bg, lambda_=0.3, **concrete
        )
        strain = plaehn.strain_at_tendon(lambda_=0.3, alpha=alpha, epsilon_R=epsilon_R)
        steel = plaehn.tendon_elongation(l="9 m", epsilon_s=Z / 2e8, V_0=V_0, **tendon)
        return steel.m_as("mm") - 2 * x_1 * linear.m_as("MPa") / 4e4 - 2 * np.trapezoid(strain, x)

    with pytest.warns(eb.ValidityWarning, match="alpha is"):  # in the length d/2, as σ_R = 0
        Z = brentq(gap, 1e6, 1.6e6, xtol=1)
    assert (failure_moment(Z), Z) == pytest.approx((455.2e6, 1339e3), rel=5e-4)


def test_a_trial_against_direct_integration():
    found = plaehn.trial(beam(**MILD, lambda_0=0.1), M_m="34 Mpm", rho=1.3, n=400)
    concrete = direct_elongations(34e5, 78e3)
    assert (found.delta_b1.m_as("cm"), found.delta_b2.m_as("cm")) == pytest.approx(concrete, 1e-4)
    stresses = found.sigma_e.m_as("kp/cm²")
    assert stresses[0] == pytest.approx(2400)
    assert stresses[-1] == pytest.approx(
        2.1e6 * found.epsilon_R[-1] * (1 - 56 / 60 / found.alpha[-1])
    )
    assert found.sigma_s.m_as("kp/cm²") == pytest.approx(78e3 / 7)
    assert found.beta - found.beta_bar == pytest.approx(0.06)


def test_the_compatible_state_with_a_tendon_curve_against_direct_integration():
    found = plaehn.compatible_state(beam(**MILD, lambda_0=0.1, tendon_curve=CURVE), M_m="34 Mpm")
    Z = found.Z_s.m_as("kp")
    assert 10_000 < Z / 7 < 11_500
    shortening = quad(lambda u: 40 * (1 + 12 * (0.1 + 0.6 * u * (1 - u)) ** 2) / 330, 0, 1)[0]
    steel = 1000 * (np.interp(Z / 7, STRESSES, STRAINS) - 60e3 / 14e6)
    assert steel == pytest.approx(sum(direct_elongations(34e5, Z)) + shortening, rel=2e-4)


def test_n_is_the_number_of_trapezoids():
    found = plaehn.trial(beam(), M_m="30 Mpm", rho=1.3, n=2)
    assert found.xi.tolist() == [0, 0.5, 1]
    by_hand = 500 * (1 - found.beta_bar) / 2 * (found.epsilon_bs @ [1, 2, 1])
    assert found.delta_b2.m_as("cm") == pytest.approx(by_hand)
    assert repr(found).startswith("Trial(M_m=30 Mpm, Z_s=78 Mp, sigma_s=")


@pytest.mark.parametrize("changed", [{}, MILD | {"lambda_0": 0}, {"tendon_curve": CURVE}])
def test_the_check_turns_at_the_ultimate_moment(changed):
    girder = beam(**changed)
    failure = plaehn.ultimate_moment(girder)
    check = plaehn.check_moment(girder, M_m=failure.M_m * np.array([0.7, 0.9999, 1.0001]))
    assert check.sufficient.tolist() == [True, True, False]
    assert check.trial.alpha[0] / check.trial.gamma[0] == pytest.approx(6 - 2 * 3**0.5)
    assert plaehn.check_moment(girder, M_m=0.9 * failure.M_m).sufficient is True
    assert not plaehn.check_moment(girder, M_m=1.01 * failure.M_m)


def test_the_check_starts_above_zero_where_the_mild_steel_alone_is_enough():
    check = plaehn.check_moment(beam(**MILD | {"mu_e": 0.01}), M_m="15 Mpm")
    assert check.sufficient
    assert check.trial.rho == 0.01


def test_a_tendon_that_breaks_first_fails_the_check_though_the_concrete_would_hold():
    girder = beam(tendon_curve=SHORT_CURVE)
    check = plaehn.check_moment(girder, M_m="31 Mpm")
    assert check.trial.residual.magnitude < 0
    assert not check.sufficient
    with pytest.raises(eb.InputError, match="passes the end of tendon_curve"):
        plaehn.compatible_state(girder, M_m="31 Mpm")
    with pytest.raises(eb.InputError, match="passes the end of tendon_curve"):
        plaehn.ultimate_moment(girder)


def test_arrays_give_what_their_elements_give():
    spans, ends = eb.Q([[8], [14]], "m"), [0.25, 0.1, -0.05]
    together = plaehn.ultimate_moment(beam(l=spans, lambda_0=ends, **MILD), n=20)
    assert together.alpha.shape == together.xi.shape == (21, 2, 3)
    for i, j in np.ndindex(2, 3):
        alone = plaehn.ultimate_moment(beam(l=spans[i, 0], lambda_0=ends[j], **MILD), n=20)
        assert together.M_m.magnitude[i, j] == pytest.approx(alone.M_m.magnitude, rel=1e-9)
    states = plaehn.compatible_state(beam(), M_m=["28 Mpm", "31 Mpm"])
    assert states.rho[1] == pytest.approx(plaehn.compatible_state(beam(), M_m="31 Mpm").rho)


def test_si_input_gives_the_same_in_si():
    units = {"b": "mm", "d": "m", "V": "kN", "E_s": "GPa", "K": "MPa", "E_b": "GPa"}
    girder = beam(**{name: eb.convert(PLAIN[name], unit) for name, unit in units.items()})
    assert plaehn.ultimate_moment(girder).M_m.magnitude == pytest.approx(32.77 * 9.80665, abs=0.06)
    assert girder.sigma_v.magnitude == pytest.approx(-3.92266)


@pytest.mark.parametrize("steel", [{}, MILD | {"mu_e": 0.0002}])
def test_of_three_solutions_the_lowest_is_taken(steel):
    girder = beam(**LIGHT | steel)
    with pytest.warns(eb.ValidityWarning, match="single crack at midspan"):
        failure = plaehn.ultimate_moment(girder)
    assert failure.beta_bar == pytest.approx(1 - 60 / 1500)
    moments = failure.M_m * np.linspace(0.8, 1.3, 50)
    with pytest.warns(eb.ValidityWarning) as caught:
        passed = plaehn.check_moment(girder, M_m=moments).sufficient
    turns = np.flatnonzero(np.diff(passed))
    assert len(turns) == 3
    assert moments[turns[0]] < failure.M_m < moments[turns[0] + 1]
    assert f"lower moment; see ultimate_moment (at index {turns[1] + 1})" in str(caught[-1].message)
    with pytest.warns(eb.ValidityWarning) as caught:
        plaehn.compatible_state(girder, M_m=moments[turns[2]])
    assert "already have failed" in str(caught[0].message)


def test_a_narrow_range_of_failing_moments_is_not_stepped_over():
    girder = beam(**LIGHT | {"V": "41 Mp"})
    with pytest.warns(eb.ValidityWarning, match="single crack at midspan"):
        passed = plaehn.check_moment(girder, M_m=["20 Mpm", "20.02 Mpm"]).sufficient
    assert passed.tolist() == [True, False]
    with pytest.warns(eb.ValidityWarning, match="single crack at midspan"):
        assert 20 < plaehn.ultimate_moment(girder).M_m.m_as("Mpm") < 20.02


def test_the_mild_steel_must_just_yield_unless_there_is_none():
    """In the reference beam α = 0.1835 and ε_R = −3.074 ‰, so 1.143 ‰ is reached at ϑ = 0.2517."""
    plaehn.ultimate_moment(beam(**MILD | {"mu_e": [1e-6, 0], "theta": [0.253, 0.1]}))
    with pytest.raises(eb.InputError, match="does not yield"):
        plaehn.ultimate_moment(beam(**MILD | {"mu_e": 1e-6, "theta": 0.25}))


def test_the_check_answers_up_to_the_greatest_moment_of_any_force():
    """That is 1.8564 (0.75 d)² b K / 4 = 93.98 Mpm."""
    with pytest.warns(eb.ValidityWarning):
        assert not plaehn.check_moment(beam(lambda_0=0), M_m="93.9 Mpm")


def test_warnings():
    beam(V="119 Mp", F_s="12 cm²")
    with pytest.warns(eb.ValidityWarning, match=r"0\.205 K.*München II"):
        beam(V="123 Mp", F_s="12 cm²")
    with pytest.warns(eb.InputWarning, match="V / F_s"):
        beam(F_s="7 mm²")
    with pytest.warns(eb.InputWarning, match="kg/cm² taken for N/mm²"):
        beam(K="400 N/mm²")
    plaehn.trial(beam(F_s="4 cm²"), M_m="28 Mpm", rho=1.22)
    with pytest.warns(eb.ValidityWarning, match="taken as linear"):
        plaehn.trial(beam(F_s="4 cm²"), M_m="28 Mpm", rho=1.23)
    strong = ([0.008, 0.03], ["16 000 kp/cm²", "19 000 kp/cm²"])
    plaehn.trial(beam(F_s="4 cm²", tendon_curve=strong), M_m="28 Mpm", rho=1.23)


def test_a_stocky_beam_draws_a_warning():
    beam(l="3.01 m")
    with pytest.warns(eb.ValidityWarning, match=r"l is only 4\.9 times d"):
        beam(l="2.94 m")


@pytest.mark.parametrize(("middle", "ends"), [(-0.05, None), (-0.05, -0.1), (0.1, 0.25)])
def test_a_wrong_sign_or_exchanged_depths_draw_a_warning(middle, ends):
    with pytest.warns(eb.InputWarning, match="measured downwards"):
        beam(lambda_m=middle, lambda_0=ends)


def test_a_tendon_so_high_that_it_would_lose_force_is_refused():
    with pytest.warns(eb.InputWarning, match="measured downwards"):
        gaining, losing = beam(lambda_m=-0.35), beam(lambda_m=-0.36)
    assert 1 < plaehn.ultimate_moment(gaining).rho < 1.02
    with pytest.raises(eb.InputError, match="would lose force"):
        plaehn.ultimate_moment(losing)


def test_a_curve_need_reach_only_just_past_the_force_at_failure():
    """The reference beam fails at 32.77 Mpm and 80.59 Mp."""
    stress = 80_620 / 7
    girder = beam(tendon_curve=([0, stress / 2e6], eb.Q([0, stress], "kp/cm²")))
    assert plaehn.ultimate_moment(girder).Z_s.m_as("Mp") == pytest.approx(80.59, abs=0.006)
    assert plaehn.check_moment(girder, M_m="32.76 Mpm")
    assert 80.5 < plaehn.compatible_state(girder, M_m="32.76 Mpm").Z_s.m_as("Mp") < 80.59


def test_a_trial_may_start_from_rho_min_itself_with_one_trapezoid():
    rho = plaehn.minimum_rho(
        sigma_v="-40 kp/cm²", sigma_bg="220 kp/cm²", K="400 kp/cm²", lambda_m=0.25
    )
    found = plaehn.trial(beam(), M_m="33 Mpm", rho=rho * (1 - 1e-12), n=1)
    assert found.alpha[0] / found.gamma[0] == pytest.approx(6 - 2 * 3**0.5)


def test_the_search_is_split_where_the_failure_moment_just_cracks_the_beam():
    Z, Z_e = 60e3 * beam(**MILD | {"mu_e": 0.0004})._member.rho_at_first_crack(), 0.6 * 2400
    resultant = (Z + Z_e) / (25 * 400 * (8 * 3**0.5 - 12))
    moment = Z * (45 - resultant) + Z_e * (56 - resultant)
    assert -Z / 1500 + (moment - 15 * Z) / 15_000 == pytest.approx(55)


def test_the_prestress_may_lie_on_the_last_segment_of_the_curve():
    beam(tendon_curve=([0.002, 0.005], ["4000 kp/cm²", "10 000 kp/cm²"]))


def test_a_weak_concrete_is_taken_while_its_strengths_suit_each_other():
    beam(K="111 kp/cm²", V="30 Mp")


def test_a_curve_that_leaves_e_s_by_under_two_per_cent_is_read_as_given():
    curve = ([0.002, 0.003, 0.0051, 0.03], eb.Q([4000, 6000, 10_100, 13_000], "kp/cm²"))
    linear, curved = (
        plaehn.trial(beam(tendon_curve=each), M_m="27 Mpm", rho=70.7 / 60) for each in (None, curve)
    )
    assert (curved.delta_s - linear.delta_s).m_as("cm") == pytest.approx(5.1 - 5.05)


@pytest.mark.parametrize(
    ("changed", "M_m", "rho"),
    [
        ({"lambda_m": 0.45}, "29.5 Mpm", 1.8564 * 0.05 * 600 / 60),
        (MILD | {"lambda_m": 0.5}, "26 Mpm", 55 / 2 / 40),
        ({"lambda_m": 0.2, "F_s": "30 cm²"}, "72 Mpm", 400 / 2.2 / 40),
    ],
    ids=["the cracked end reaches the limit of (19)", "the top cracks", "the bottom reaches K"],
)
def test_a_tendon_that_overloads_the_ends_draws_a_warning(changed, M_m, rho):
    plaehn.trial(beam(**changed), M_m=M_m, rho=0.995 * rho)
    with pytest.warns(eb.ValidityWarning, match=f"tendon's {60.3 * rho:.4g} Mp may crush"):
        plaehn.trial(beam(**changed), M_m=M_m, rho=1.005 * rho)


def test_a_small_moment_is_not_taken_for_a_brittle_beam():
    assert plaehn.check_moment(beam(), M_m="10 Mpm").trial.beta == 1
    with pytest.warns(eb.ValidityWarning, match="M_m does not crack the beam"):
        plaehn.compatible_state(beam(), M_m="15 Mpm")
    with pytest.warns(eb.ValidityWarning, match="may fail as soon as it cracks"):
        plaehn.check_moment(beam(**LIGHT), M_m="18 Mpm")


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"b": 25}, "b is a bare number"),
        ({"lambda_m": [0.25, 0.75]}, r"lambda_m must lie between.*index 1"),
        ({"mu_e": 0.002, "theta": 0.9}, "also give sigma_F and E_e"),
        ({"theta": 0.9, "sigma_F": "240 MPa", "E_e": "200 GPa"}, "also give mu_e"),
        ({"V": "301 Mp"}, "less than K / 2"),
        ({"K": "109 kp/cm²"}, "sigma_R must be less"),
        ({"tendon_curve": "St"}, "pair of lists"),
        ({"tendon_curve": [*CURVE, CURVE]}, "pair of lists"),
        ({"tendon_curve": ([0, 0.005], SHORT_CURVE[1])}, "from the origin"),
        ({"tendon_curve": ([0.001, 0.005], ["0 MPa", "980 MPa"])}, "from the origin"),
        ({"tendon_curve": ([0.00489, 0.02], SHORT_CURVE[1])}, "must follow E_s"),
        ({"tendon_curve": ([0.005], CURVE[1])}, "as many strains as stresses"),
        ({"tendon_curve": ([0.005, 0.02], ["1000 MPa"] * 2)}, "must both rise"),
        ({"tendon_curve": ([0.005, 0.005], SHORT_CURVE[1])}, "must both rise"),
        ({"tendon_curve": ([0.00511, 0.02], SHORT_CURVE[1])}, "must follow E_s"),
        ({"tendon_curve": ([0.002, 0.004], ["400 MPa", "800 MPa"])}, "beyond the end"),
        (MILD | {"theta": 0.28}, "reinforcement does not yield"),
        ({"lambda_0": -0.45}, "midspan is not the critical section"),
    ],
)
def test_a_beam_outside_the_method_is_refused(changed, message):
    with pytest.raises(eb.InputError, match=message):
        plaehn.ultimate_moment(beam(**changed))


@pytest.mark.parametrize(
    ("function", "changed", "arguments", "message"),
    [
        (plaehn.trial, {}, {"M_m": "30 Mpm", "rho": 1.2}, "no equilibrium"),
        (plaehn.trial, {"tendon_curve": CURVE}, {"M_m": "30 Mpm", "rho": 1.52}, "past the end"),
        (plaehn.check_moment, {}, {"M_m": "95 Mpm"}, "no tendon force is enough"),
        (plaehn.check_moment, {"tendon_curve": CURVE}, {"M_m": "37 Mpm"}, "ends below"),
        (plaehn.check_moment, MILD | {"theta": 0.25}, {"M_m": "32 Mpm"}, "does not yield"),
        (plaehn.check_moment, {}, {"M_m": "-30 Mpm"}, "M_m must be positive"),
        (plaehn.compatible_state, {}, {"M_m": "33 Mpm"}, "exceeds the beam's ultimate"),
        (plaehn.ultimate_moment, {}, {"n": 0}, "whole number"),
        (plaehn.ultimate_moment, {}, {"n": 2.5}, "whole number"),
        (plaehn.ultimate_moment, {"lambda_0": [0, 0.1]}, {"n": 10**6}, "several calls"),
    ],
)
def test_a_call_outside_the_method_is_refused(function, changed, arguments, message):
    with pytest.raises(eb.InputError, match=message):
        function(beam(**changed), **arguments)


def test_only_a_beam_is_taken():
    with pytest.raises(eb.InputError, match="not be a dict"):
        plaehn.ultimate_moment(PLAIN)


@pytest.mark.parametrize("lambda_0", [-0.35, -0.42, -0.43])
def test_a_high_anchorage_gives_a_true_root_or_a_refusal(lambda_0):
    """The resultant at failure lies about 0.1 d deep; an anchorage above it is critical."""
    if lambda_0 + 0.5 < 0.1:
        with pytest.raises(eb.InputError, match="not the critical section"):
            plaehn.ultimate_moment(beam(lambda_0=lambda_0))
    else:
        failure = plaehn.ultimate_moment(beam(lambda_0=lambda_0))
        assert failure.beta_bar == 0
        assert failure.residual.m_as("cm") == pytest.approx(0, abs=1e-7)
