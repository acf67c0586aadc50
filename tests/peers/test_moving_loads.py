"""The envelopes of a LiveLoad against PyCBA's vehicle and its patterns of load, in kN and m."""

import numpy as np
import pycba
import pytest
from support.marks import may_crack
from support.pycba_bridge import bounds, crossing, our_bounds
from verification.samples.beams import close, rectangle

import eisenbeton as eb

pytestmark = may_crack
HELD = {"pinned": [-1, 0], "fixed": [-1, -1], "free": [0, 0]}
SPANS, HEIGHTS = [8, 12, 4], np.array([1, 1.3, 0.9])
AXLES, SPACINGS = [60, 120, 100], [3.0, 1.4]


def bridge(ends, live_load):
    nodes = eb.Q(np.cumsum([0, *SPANS]), "m")
    stretches = [
        eb.Stretch(section=rectangle(height=eb.Q(height, "m")), start=start, end=end)
        for height, start, end in zip(HEIGHTS, nodes, nodes[1:], strict=False)
    ]
    ours = eb.continuous(
        rectangle(), spans=eb.Q(SPANS, "m"), ends=ends, stretches=stretches, live_load=live_load
    )
    held = HELD[ends[0]] + HELD["pinned"] * 2 + HELD[ends[1]]
    return ours, (SPANS, 30e6 * 0.4 * HEIGHTS**3 / 12, held)


@pytest.mark.parametrize("ends", [("pinned", "pinned"), ("fixed", "free")])
def test_three_axles_that_cross_both_ways(ends):
    lorry = eb.LiveLoad(axles=eb.Q(AXLES, "kN"), spacings=eb.Q(SPACINGS, "m"))
    ours, theirs = bridge(ends, lorry)
    envelopes = crossing(*theirs, AXLES, SPACINGS, step=0.1, points=20)
    x, stepped = bounds(envelopes, SPANS)
    exact = our_bounds(ours, x)
    close(exact[:2], stepped[:2], 2e-4)
    # The shear force is greatest just beside an axle, and PyCBA may stop a whole step short of it.
    missed = (exact[2:] - stepped[2:]) * np.array([-1, 1])[:, None, None]
    assert -1e-4 < missed.min() <= missed.max() < sum(AXLES) * 0.1 / min(SPANS)


def test_the_shear_force_that_goes_with_the_least_moment_over_a_support():
    lorry = eb.LiveLoad(axles=eb.Q(AXLES, "kN"), spacings=eb.Q(SPACINGS, "m"))
    ours, theirs = bridge(("pinned", "pinned"), lorry)
    envelopes = crossing(*theirs, AXLES, SPACINGS, step=0.05, points=20)
    worst, start_of_span = min(envelopes, key=lambda x: x.Mmin[24]), 24
    section = ours.section_at("8 m", side="right")._sides()[1]
    close(section.moment.m_as("kN*m"), worst.Mmin[start_of_span], 1e-4)
    close(section.shear.m_as("kN"), worst.Vco_Mmin[start_of_span], 5e-3)


def test_a_distributed_load_where_whole_spans_are_its_worst_placing():
    ours, theirs = bridge(("pinned", "pinned"), eb.LiveLoad(intensity="10 kN/m"))
    reactions, moments = [], []
    for span in (1, 2, 3):
        peer = pycba.BeamAnalysis(*theirs, [[span, 1, 10]])
        peer.analyze(npts=20)
        reactions.append(peer.beam_results.R)
        moments.append([m.M[1:-1][k] for m in peer.beam_results.vRes[:2] for k in (10, 20)])
    found = ours.envelope(eb.Q([4, 8, 14, 20], "m"))
    for bound, harmful in ((found.least, np.minimum), (found.greatest, np.maximum)):
        close(bound.moment.m_as("kN*m"), harmful(moments, 0).sum(axis=0))
        close(bound.reactions.m_as("kN"), harmful(reactions, 0).sum(axis=0))
