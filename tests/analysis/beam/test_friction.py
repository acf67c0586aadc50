"""Friction and anchor set, against closed forms and a chain of short springs."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize
from support.marks import may_crack
from verification.samples.beams import STRAND, close, parabolas, rectangle

import eisenbeton as eb

pytestmark = may_crack
JACK, MODULUS = 1800, 195e3 * 1.5  # in kN; the modulus times the area
PARABOLA = {"positions": [0, "20 m"], "depths": ["500 mm"] * 2, "sags": ["300 mm"]}
RUBBING = {"friction": 0.2, "wobble": "0.005 /m"}
RATE = 0.2 * (8 * 0.3 / 20**2 + 0.005)  # per metre
X = np.linspace(0, 20, 9)


def tendon(span="20 m", **given):
    return eb.continuous(rectangle(), spans=[span], tendons=[parabolas(**given)]).tendon()


def forces(found, x, **side):
    at = eb.Q(x, "m")
    stages = found.force_before_anchoring, found.force_after_anchoring
    return np.array([stage(at, **side).m_as("kN") for stage in stages])


@pytest.mark.parametrize(
    ("end", "distance"), [("left", X), ("right", 20 - X), ("both", np.minimum(X, 20 - X))]
)
def test_friction_along_a_parabola(end, distance):
    found = tendon(**PARABOLA, **RUBBING, stressed_from=end)
    close(forces(found, X), [JACK * np.exp(-RATE * distance)] * 2)
    close(found.force_at(eb.Q(X, "m")).m_as("kN"), JACK * np.exp(-RATE * distance))
    reach = distance.max()
    close(found.elongation.m_as("m"), 20 / reach * JACK / MODULUS * -np.expm1(-RATE * reach) / RATE)


def test_a_kink_takes_its_friction_at_once():
    harped = {"positions": [0, "8 m", "20 m"], "depths": ["4 dm", "8 dm", "5 dm"], "sags": None}
    found, beyond = tendon(**harped, friction=0.25), JACK * np.exp(-0.25 * (0.4 / 8 + 0.3 / 12))
    close(forces(found, [0, 8, 20], side="left")[0], [JACK, JACK, beyond])
    close(forces(found, [0, 8, 20])[0], [JACK, beyond, beyond])


@pytest.mark.parametrize("end", ["left", "both"])
def test_an_anchor_set_that_dies_away(end):
    """Its reach l solves (1 − exp(−m l))² = m Δ E A / P."""
    found = tendon(**PARABOLA, **RUBBING, anchor_set="1 mm", stressed_from=end)
    reach = -np.log1p(-np.sqrt(RATE * 0.001 * MODULUS / JACK)) / RATE
    close(found.set_lengths.m_as("m"), [reach, reach * (end == "both")])
    x = np.minimum(X, 20 - X) if end == "both" else X
    close(forces(found, X)[1], JACK * np.exp(-RATE * np.maximum(x, 2 * reach - x)))


@pytest.mark.parametrize(("end", "length"), [("left", 20), ("both", 10)])
def test_an_anchor_set_that_reaches_all_the_way(end, length):
    found = tendon(**PARABOLA, **RUBBING, anchor_set="9 mm", stressed_from=end)
    left = (JACK * -np.expm1(-RATE * length) - RATE * 0.009 * MODULUS) / np.expm1(RATE * length)
    close(forces(found, X)[1], left * np.exp(RATE * (length - abs(X - length))))
    close(found.set_lengths[0].m_as("m"), length)
    smooth = tendon(**PARABOLA, anchor_set="9 mm", stressed_from=end)
    close(forces(smooth, X)[1], np.full(9, JACK - 0.009 * MODULUS / length))


def by_springs(exponent, weights, before, sets):
    """The forces after the set, as shares of the jack's, in springs that friction holds.

    Friction bounds the step in the force's logarithm from one spring to the next. At the least
    of this potential the springs shorten by the sets, and slip only where that bound is reached.
    """
    steps = np.diff(np.eye(len(before)), axis=0)
    holds, bounds = np.vstack([steps, -steps]), np.tile(np.diff(exponent), 2)
    work = -weights * before
    work[[0, -1]] += sets
    found = minimize(
        lambda q: (weights @ np.exp(q) + work @ q, weights * np.exp(q) + work),
        np.full(len(before), -0.3),
        jac=True,
        method="SLSQP",
        constraints={"type": "ineq", "fun": lambda q: bounds + holds @ q, "jac": lambda _: holds},
        options={"ftol": 1e-13, "maxiter": 500},
    )
    assert found.success
    return np.exp(found.x)


@pytest.mark.parametrize("seed", range(9))
def test_any_path_agrees_with_a_chain_of_springs(seed):
    rng = np.random.default_rng(seed)
    points = np.r_[0, np.sort(rng.choice(np.arange(3, 28, 3), 2, replace=False)), 30]
    depths, sags = rng.uniform(0.3, 0.7, 4), rng.uniform(-0.15, 0.15, 3)
    end, slip = ("left", "right", "both")[seed % 3], (1, 5, 14)[seed // 3]
    found = tendon(
        "30 m", positions=eb.Q(points, "m"), depths=eb.Q(depths, "m"), sags=eb.Q(sags, "m"),
        **RUBBING, anchor_set=eb.Q(slip, "mm"), stressed_from=end,
    )  # fmt: skip
    edges = np.linspace(0, 30, 61)
    piece = np.minimum(np.searchsorted(points, edges, "right") - 1, 2)
    t = (edges - points[piece]) / np.diff(points)[piece]
    path = np.interp(edges, points, depths) + 4 * sags[piece] * t * (1 - t)
    x = np.r_[0, (edges[1:] + edges[:-1]) / 2, 30]
    slopes = np.diff(path) / 0.5
    slopes = np.r_[1.5 * slopes[0] - slopes[1] / 2, slopes, 1.5 * slopes[-1] - slopes[-2] / 2]
    turns = abs(np.diff(slopes))
    for k, joint in enumerate(points[1:-1] * 2):
        # Half a cell of each parabola lies beside the kink, and may turn against it.
        halves = -2 * (sags / np.diff(points) ** 2)[k : k + 2]
        turns[joint] = abs(np.diff(slopes)[joint] - halves.sum()) + abs(halves).sum()
    g = 0.2 * (np.r_[0, np.cumsum(turns)] + 0.005 * x)
    jacks = np.array([end != "right", end != "left"])
    before = np.max(np.exp([-g, g - g[-1]])[jacks], axis=0)
    weights = np.r_[0, np.full(60, 0.5), 0]
    after = by_springs(g, weights, before, jacks * slip / 1e3 * MODULUS / JACK)
    close(forces(found, x)[0], JACK * before)
    close(forces(found, x)[1, 1:-1], JACK * after[1:-1], 1e-4)  # for cells of half a metre


def test_cases_agree_with_single_calls_in_any_units():
    friction, slips = np.array([0, 0.15, 0.3, 0.3]), eb.Q([4, 0, 2, 12], "mm")
    given = {"stressed_from": "both", "span": "40 m", "sags": ["300 mm", "100 mm"]}
    many = tendon(**given, friction=friction, wobble="0.005 /m", anchor_set=slips)
    for i in range(4):
        one = tendon(
            **given,
            friction=friction[i],
            wobble=eb.Q(0.005 * 0.3048 * (i > 0), "rad/ft"),
            anchor_set=slips[i].to("in"),
        )
        close(forces(many, 2 * X[:, None])[..., i], forces(one, 2 * X))
        close(many.set_lengths[:, i].m_as("m") + 1, one.set_lengths.m_as("m") + 1)


def test_wobble_in_degrees():
    close(parabolas(friction=0.2, wobble="0,3 degree/m").wobble.m_as("1/m"), np.radians(0.3))


def test_a_tendon_is_given_by_any_two_of_size_stress_and_force():
    area, path = eb.Q(12 * np.pi * 16, "mm²"), PARABOLA | {"steel": STRAND}
    for given in (
        {"bars": "12 Ø 8", "prestress": "1000 MPa"},
        {"bars": "12 Ø 8", "force": area * eb.Q("1000 MPa")},
        {"area": area, "force": area * eb.Q("1000 MPa")},
        {"prestress": "1000 MPa", "force": area * eb.Q("1000 MPa")},
    ):
        made = eb.BondedTendon(**given, **path)
        close(made.area.m_as("mm**2"), area.magnitude)
        close([made.prestress.m_as("MPa"), made.force.m_as("N") / area.magnitude], [1000, 1000])


def test_a_copy_with_another_prestress_keeps_the_rest():
    copy = replace(parabolas(**RUBBING, stressed_from="both"), prestress="1000 MPa")
    close(copy.force.m_as("kN"), 1500)
    assert (copy.friction, copy.stressed_from) == (0.2, "both")


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"force": "1 MN"}, "two of these three"),
        ({"prestress": None}, "two of these three"),
        ({"wobble": "0.005 /m"}, "give friction too"),
        ({"friction": 0.2, "wobble": 0.005}, "wobble is a bare number"),
        ({"friction": -0.2}, "must not be negative"),
        ({"stressed_from": "middle"}, "'left', 'right' or 'both'"),
        ({"friction": 0.2, "post_tensioned": False}, "belong to a post-tensioned tendon"),
        ({"anchor_set": "7 mm", "positions": [0, "1 m"], "sags": None}, "no prestress would be"),
    ],
)
def test_refusals(given, message):
    with pytest.raises(eb.InputError, match=message):
        tendon(**PARABOLA | given)


@pytest.mark.parametrize(
    ("name", "usual", "unusual"),
    [("friction", 0.69, 0.71), ("wobble", "0.049 /m", "0.3 /m"), ("anchor_set", "29 mm", "6 cm")],
)
def test_a_slip_of_units_warns(name, usual, unusual):
    parabolas(**RUBBING | {name: usual})
    with pytest.warns(eb.InputWarning, match=f"^{name} is"):
        parabolas(**RUBBING | {name: unusual})


def test_a_beam_has_only_its_own_tendons():
    with pytest.raises(eb.InputError, match="the beam has 0"):
        eb.continuous(rectangle(), spans=["9 m"]).tendon()
