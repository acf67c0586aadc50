"""Input past a stated limit is refused at once, and a beam at the limit is solved rightly."""

import numpy as np
import pytest
from support.marks import may_crack
from verification.samples.beams import close, parabolas, rectangle

import eisenbeton as eb

pytestmark = may_crack


def beam(spans=2, cases=1):
    load = eb.Q(np.full(cases, 12.0), "kN/m") if cases > 1 else "12 kN/m"
    return eb.continuous(rectangle(), spans=["10 m"] * spans, load=load)


def along(count):
    return eb.Q(np.linspace(0, 20, count), "m")


def many_points():
    depths = eb.Q(np.full(2000, 500), "mm")
    return [parabolas(positions=along(2000), depths=depths, sags=None)]


@pytest.mark.parametrize(
    ("call", "limit"),
    [
        (lambda: beam(301), 300),
        (lambda: eb.cracked_beam(rectangle(), spans=["1 m"] * 3000), 300),
        (lambda: beam(100, cases=20_001), 2_000_000),
        (lambda: beam().envelope(along(100_001)), 100_000),
        (lambda: beam().section_at(along(1_000_000)), 100_000),
        (lambda: beam(cases=501).section_at(along(1000)[:, None]), 500_000),
        (lambda: beam(cases=201).envelope(along(100_000)), 20_000_000),
        (lambda: eb.continuous(rectangle(), spans="20 m", tendons=many_points()), 2000),
        (lambda: eb.Stage(at=1, load=[eb.PointLoad(force="1 kN", position=0)] * 1001), 1000),
    ],
)
def test_too_much_is_refused(call, limit):
    with pytest.raises(eb.InputError, match=f"over the limit of {limit}[;.]"):
        call()


def test_the_middle_of_the_longest_beam_is_that_of_a_span_with_fixed_ends():
    longest = beam(300)
    close(longest.support_moments[150].m_as("kN*m"), -100)
    close(longest.midspan_deflections[150].m_as("m"), 12 * 10**4 / 384 / 1e6, 1e-8)


def test_blocks_of_positions_and_of_cases_leave_no_seams():
    x, cases = along(4999), beam(cases=3)
    span = np.minimum(x.magnitude, 20 - x.magnitude)
    down = 12 * span * (10**3 - 3 * 10 * span**2 + 2 * span**3) / 48 / 1e6
    close(cases.deflection_at(x[:, None]).m_as("m"), np.tile(down[:, None], 3))
    close(cases.envelope(x).least.deflection.m_as("m"), down)
    close(beam(cases=1500).deflection_at("5 m").m_as("m"), np.full(1500, 12e4 / 192e6))
