"""The N–M curve, and the verdict on loads."""

import numpy as np
import pytest

import eisenbeton as eb

STEEL = eb.Steel(modulus="200 GPa", yield_stress="400 MPa")


def column(area="10 cm²", depths=("5 cm", "35 cm")):
    return eb.Section(
        shape=eb.rectangle(width="40 cm", height="40 cm"),
        concrete=eb.Concrete(strength="25 MPa"),
        layers=[eb.Layer(area=area, depth=depth, steel=STEEL) for depth in depths],
    )


@pytest.mark.parametrize("points", [9, 10, 101])
def test_the_curve_is_closed_and_holds_its_ends_and_the_balanced_failure(points):
    curve = eb.interaction(column(), points=points)
    normal, moment = curve.normal.m_as("kN"), curve.moment.m_as("kN*m")
    assert normal.shape == moment.shape == (points,)
    assert (normal[-1], moment[-1]) == (normal[0], moment[0])
    assert (normal[0], normal.min()) == pytest.approx((800, -4800))
    assert (np.diff(normal[: points // 2 + 1]) < 0).all()
    assert (np.diff(normal[points // 2 :]) > 0).all()
    axis = 0.35 * 3.5 / 5.5
    thrust = 17 / 21 * 25e3 * 0.4 * axis
    balanced = thrust * (0.2 - 99 / 238 * axis) + 2 * 400 * 0.15
    assert (moment.max(), moment.min()) == pytest.approx((balanced, -balanced))
    with pytest.raises(eb.InputError, match="needs loads"):
        _ = curve.verdict


def test_each_section_of_an_array_has_its_own_curve():
    areas = eb.Q([[5], [20]], "cm²")
    curves = eb.interaction(column(areas), normal=["-1 MN", "-2 MN", "-5 MN"], points=11)
    assert curves.moment.shape == (11, 2, 1)
    assert curves.passes.tolist() == [[True, True, False], [True, True, True]]
    alone = eb.interaction(column("20 cm²"), points=11)
    assert curves.moment[:, 1, 0].m == pytest.approx(alone.moment.m, abs=1e-9)


def test_loads_are_judged_as_by_ultimate_and_by_their_normal_force():
    normal = eb.Q([-1000, -1000, -4000, -6000, 1000], "kN")
    moment = eb.Q([200, -400, 0, 0, 10], "kNm")
    found = eb.interaction(column(), normal=normal, moment=moment)
    first = eb.ultimate(column(), normal=normal[:2], moment=moment[:2]).utilisation
    assert found.utilisation == pytest.approx([*first, 4000 / 4800, 1.25, 1.25])
    assert found.passes.tolist() == [True, False, True, False, False]
    assert found.governs.tolist() == ["steel", "steel", "concrete", "concrete", "steel"]
    assert found.normal.shape == (101,)


def test_a_load_beside_the_narrow_tip_of_the_curve_fails():
    with pytest.warns(eb.ValidityWarning):
        found = eb.interaction(column(depths=["35 cm"]), normal="350 kN", moment=[0, "55 kNm"])
    assert found.passes.tolist() == [False, True]


def test_plain_concrete_takes_no_tension():
    with pytest.warns(eb.ValidityWarning, match="without warning at its first crack"):
        found = eb.interaction(column(depths=()), normal=["1 kN", 0, "-1000 kN"], moment=0)
    assert found.utilisation == pytest.approx([np.inf, 0, 0.25])


@pytest.mark.parametrize("points", [8, 2002, 50.5, "50", True])
def test_points_must_be_a_fit_number(points):
    with pytest.raises(eb.InputError, match="points must be"):
        eb.interaction(column(), points=points)
