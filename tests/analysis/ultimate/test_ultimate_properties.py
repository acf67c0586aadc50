"""A section's resistance is the same in any units, alone or in an array, mirrored or scaled."""

import numpy as np
import pytest
from verification.samples.failure import OUTLINES, member
from verification.samples.sections import in_system

import eisenbeton as eb

pytestmark = [
    pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning"),
    pytest.mark.parametrize("outline", OUTLINES),
    pytest.mark.parametrize("seed", range(3)),
]


def sample(seed, outline):
    return member(seed, outline, prestressed=seed > 0).but(deduct=seed == 1)


def answers(one, q=eb.Q):
    found = one.solve(q)
    return np.array([found.moment.m_as("N*mm"), found.curvature.m_as("1/mm")])


@pytest.mark.parametrize("system", ["technical", "US"])
def test_any_units(seed, outline, system):
    one = sample(seed, outline)
    assert answers(one, in_system(system)) == pytest.approx(answers(one), rel=1e-9, abs=0)


def test_alone_or_in_an_array(seed, outline):
    one = sample(seed, outline)
    changes = {
        "strength": np.array([25.0, 70, 45]),
        "hogging": np.array([False, True, True]),
        "normal": one.normal * np.array([0, 0.3, 0.2]),
    }
    alone = [answers(one.but(**{name: x[i] for name, x in changes.items()})) for i in range(3)]
    assert pytest.approx(np.array(alone), rel=1e-9, abs=0) == answers(one.but(**changes)).T


def test_mirrored(seed, outline):
    one = sample(seed, outline)
    other = one.but(levels=one.height - one.levels, hogging=not one.hogging)
    if one.depths is not None:
        other = other.but(depths=one.height - one.depths[::-1], widths=one.widths[::-1])
    assert answers(other) == pytest.approx(-answers(one), rel=1e-9, abs=0)


def test_scaled(seed, outline):
    one = sample(seed, outline)
    powers = {"height": 1, "depths": 1, "widths": 1, "inner_diameter": 1, "levels": 1}
    sizes = {name: getattr(one, name) for name in (*powers, "areas", "normal")}
    other = one.but(**{k: v * 3 ** powers.get(k, 2) for k, v in sizes.items() if v is not None})
    assert answers(other) == pytest.approx(answers(one) * [27, 1 / 3], rel=1e-9, abs=0)


def test_each_point_of_the_curve_is_an_ultimate_moment(seed, outline):
    one = sample(seed, outline)
    curve = eb.interaction(one.section(), points=21, **one.options())
    inner = np.arange(21) % 10 > 0
    found = one.but(normal=curve.normal.m_as("N")[inner], hogging=np.arange(18) > 8).solve()
    moments = curve.moment.m_as("kN*m")
    assert found.moment.m_as("kN*m") == pytest.approx(moments[inner], abs=1e-9 * moments.max())
