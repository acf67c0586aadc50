"""Djurić's force method, against textbook moments and the geometry of the deformed beam."""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import djuric

CONCRETE = djuric.Part(E="30 GPa", F="0.5 m²", I="0.04 m⁴", e="0.5 m")
PLAIN = djuric.CrossSection(concrete=CONCRETE, E_c="200 GPa")
EI = 30e6 * 0.04  # kN·m²
s, ds = djuric.stations(breaks=["0 m", "12 m", "30 m"])
x = s.m_as("m")
M_1 = np.interp(x, [0, 12, 30], [0, 1, 0])
M_LOAD = eb.Q(np.where(x < 12, x * (12 - x), (x - 12) * (30 - x)) * 25 / 2, "kNm")
MONOLITHIC = -25 * (12**3 + 18**3) / (8 * 30)
BEAM = {"ds": ds, "M_k": [M_1]}
LOADED = djuric.initial_state(PLAIN, M_0=M_LOAD)


def knm(solution):
    return solution.X.m_as("kN*m")


def test_stations_integrate_a_kinked_function():
    assert (np.abs(x - 12) ** 3 * ds.m_as("m")).sum() == pytest.approx((12**4 + 18**4) / 4)


def test_two_spans_give_the_textbook_values():
    solution = djuric.redundants(LOADED, **BEAM)
    assert knm(solution) == pytest.approx([MONOLITHIC])
    assert solution.delta_ik.m_as("1/(kN*m)") == pytest.approx(np.array([[30 / (3 * EI)]]))
    assert solution.delta_i0 == pytest.approx([25 * (12**3 + 18**3) / (24 * EI)])


def test_creep_leaves_the_moments_of_a_homogeneous_beam():
    start = djuric.initial_state(PLAIN, M_0=M_LOAD + eb.Q(MONOLITHIC, "kNm") * M_1)
    primary = djuric.later_state(start, phi=2.6, eps_s=-3e-4, M=M_LOAD)
    assert knm(djuric.redundants(primary, **BEAM)) == pytest.approx([MONOLITHIC])


def test_spans_joined_after_loading_for_several_phi():
    phi = np.array([[0.5], [1], [3]])
    kink = djuric.redundants(LOADED, **BEAM).delta_i0[0]
    solution = djuric.redundants(djuric.later_state(LOADED, phi=phi), Cc=[kink], **BEAM)
    assert knm(solution)[0] == pytest.approx(MONOLITHIC * 2 * phi / (2 + phi))
    assert solution.delta_ik.shape == (1, 1, 3, 1)
    assert solution.delta_i0[0] == pytest.approx(kink * phi)


def test_a_settling_middle_support_sags_the_beam_and_relaxes():
    # X = 1 pulls the middle support down, which is the way it settles.
    work = [0.02 * (1 / 12 + 1 / 18)]
    X_0 = djuric.redundants(djuric.initial_state(PLAIN), Cc=work, **BEAM).X[0]
    assert X_0.m_as("kN*m") == pytest.approx(3 * EI * 0.02 / (12 * 18))
    primary = djuric.later_state(djuric.initial_state(PLAIN, M_0=X_0 * M_1), phi=1.2, M=0)
    assert knm(djuric.redundants(primary, Cc=work, **BEAM)) == pytest.approx(
        [X_0.m_as("kN*m") * 0.8 / 3.2]
    )


def test_a_straight_tendon_has_the_textbook_secondary_moment():
    tendon = djuric.Part(E="195 GPa", F="20 cm²", e="0.8 m")
    start = djuric.initial_state(djuric.CrossSection(concrete=CONCRETE, tendon=tendon), P="2 MN")
    assert knm(djuric.redundants(start, **BEAM)) == pytest.approx([1.5 * 2000 * 0.3])


def test_a_built_in_beam_keeps_its_ends_in_place():
    """Three redundants, one a normal force, while the centroid moves along the beam and in time."""
    girder = djuric.Part(E="210 GPa", F=eb.Q(100 + 4 * x, "cm²"), I="0.001 m⁴", e="1.3 m")
    section = djuric.CrossSection(concrete=CONCRETE, steel=[girder])
    states = {"ds": ds, "M_k": [1 - x / 30, x / 30, 0], "N_k": [0, 0, "0.5 1/m"]}

    def forces(primary):
        X = djuric.redundants(primary, **states).X
        return X[2] * eb.Q(0.5, "1/m"), M_LOAD + X[0] * (1 - x / 30) + X[1] * x / 30

    N_0, M_0 = forces(djuric.initial_state(section, M_0=M_LOAD))
    start = djuric.initial_state(section, N_0=N_0, M_0=M_0)
    creep = {"phi": 1.6, "eps_s": -2e-4}
    N, M = forces(djuric.later_state(start, N=0, M=M_LOAD, **creep))
    assert N.m_as("kN") > 100
    for state in (start, djuric.later_state(start, N=N, M=M, **creep)):
        kappa = state.kappa.m_as("1/m")
        movements = np.array([kappa, kappa * x, state.eps(e=CONCRETE.e)]) @ ds.m_as("m")
        assert movements == pytest.approx([0, 0, 0], abs=1e-13)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"M_k": M_1}, "M_k must be a list"),
        ({"M_k": []}, "M_k must be a list"),
        ({"M_k": [M_1, 2 * M_1]}, "independent"),
        ({"M_k": [0]}, "independent"),
        ({"N_k": [0, 0]}, "N_k must be a list with one entry"),
        ({"Cc": 0.01}, "Cc must be a list with one entry"),
        ({"Cc": [M_1]}, "Cc must not vary"),
        ({"ds": ds[:5]}, "does not broadcast"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(eb.InputError, match=message):
        djuric.redundants(LOADED, **BEAM | arguments)


def test_a_beam_needs_a_state_and_stations():
    with pytest.raises(eb.InputError, match="primary must be made"):
        djuric.redundants(PLAIN, **BEAM)
    for length in ("30 m", ["30 m"]):
        with pytest.raises(eb.InputError, match="each station"):
            djuric.redundants(djuric.initial_state(PLAIN), ds=length, M_k=[1])
    for breaks in ("30 m", ["30 m"]):
        with pytest.raises(eb.InputError, match="at least two"):
            djuric.stations(breaks=breaks)
    with pytest.raises(eb.InputError, match="must rise"):
        djuric.stations(breaks=["0 m", "12 m", "12 m"])
