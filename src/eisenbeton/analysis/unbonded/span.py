"""Moments and the tendon's depth along the span, and where the beam is cracked.

Positions are shares of the span. Between the points where a load or the tendon changes, each line
is a quadratic: an array whose axes are the three coefficients, the segments and the cases.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...model.frozen import stacked
from ...model.loads import PlainLoad, PlainPointLoad, load_breaks
from ...model.tendon import PlainTendon
from ...units import Array, Cases
from ...units.types import Indices, Real

_TINY = 1e-100
_GAUSS_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


def value(line: Array, x: Real) -> Array:
    """A quadratic at a position in each of its segments."""
    result: Array = x * line[2]
    result += line[1]
    result *= x
    result += line[0]
    return result


def clipped(x: ArrayLike, low: ArrayLike, high: ArrayLike) -> Array:
    """``np.clip``, without its overhead."""
    result: Array = np.minimum(np.maximum(x, low), high)
    return result


def column(values: Array, before: Array) -> Array:
    """A list of numbers as a new first axis for another array."""
    return values.reshape((-1,) + (1,) * np.ndim(before))


def gauss(start: Array, end: Array) -> tuple[Array, Array]:
    """Points and weights, on a new first axis, that integrate a quartic exactly."""
    length = end - start
    return start + length * column(_GAUSS_POINTS, start), length * column(_GAUSS_WEIGHTS, start)


def turning_point(line: Array, start: Array, end: Array) -> Array:
    """Where each segment's quadratic turns, or else one of the segment's ends."""
    return clipped(-line[1] / (2 * line[2] + _TINY), start, end)


def distance_to(drop: Array, amount: Array) -> Array:
    """How far a rising quadratic runs before it reaches an amount; far, if it never does."""
    rest = np.maximum(amount - drop[0], 0)
    root = np.sqrt(np.maximum(drop[1] * drop[1] + 4 * drop[2] * rest, 0))
    distance: Array = 2 * rest / (drop[1] + _TINY + root)
    return distance


@dataclass(frozen=True)
class Stretches:
    """The span cut so that a line falls all along each stretch, from ``origin`` onwards.

    The quadratics are in the distance from that origin.
    """

    origin: Array
    direction: Array
    length: Array
    drop: Array
    """By how much the line lies below a given peak."""
    depth: Array


@dataclass(frozen=True)
class Span:
    """The segments, with the moments of the fixed and the growing load and the tendon's depth."""

    start: Array
    end: Array
    fixed: Array
    growing: Array
    depth: Array

    def extremes(self, line: Array) -> tuple[Array, Array]:
        """The least and the greatest value of a line."""
        x = np.array([self.start, turning_point(line, self.start, self.end), self.end])
        values = value(line, x)
        return values.min((0, 1)), values.max((0, 1))

    def at(self, position: Array) -> tuple[Array, ...]:
        """The tendon's depth, and the moments of the fixed and the growing load."""
        holds = (self.start <= position) & (position <= self.end)
        lines = (self.depth, self.fixed, self.growing)
        return tuple(np.where(holds, value(line, position), 0).max(0) for line in lines)

    def factors(self, force: Array, capacity: Array) -> tuple[Array, Array]:
        """Every position at which the beam may fail first, and the load factor at which it does.

        ``capacity`` is the moment that a section carries about its top, besides the tendon's.
        """
        spare = force * self.depth - self.fixed
        spare[0] += capacity
        (r0, r1, r2), (q0, q1, q2) = spare, self.growing
        # The slope of spare / growing has the sign of a x² + 2 b x + c.
        a, b, c = r2 * q1 - r1 * q2, r2 * q0 - r0 * q2, r1 * q0 - r0 * q1
        root = np.sqrt(np.maximum(b * b - a * c, 0))
        least = np.where(b > 0, -c / (b + root), (root - b) / (a + _TINY))
        x = np.array([self.start, clipped(least, self.start, self.end), self.end])
        return x, value(spare, x) / np.maximum(value(self.growing, x), _TINY)

    def stretches(self, line: Array, peak: Array) -> Stretches:
        """Cut each segment in two where the line turns."""
        turn = turning_point(line, self.start, self.end)
        left, right = self.start.repeat(2, 0), self.end.repeat(2, 0)
        left[1::2] = right[::2] = turn
        line, depth = line.repeat(2, 1), self.depth.repeat(2, 1)
        rising = line[1] + line[2] * (left + right) > 0
        origin, direction = np.where(rising, right, left), 1.0 - 2 * rising
        steepness = abs(line[1] + 2 * origin * line[2])
        drop = np.array([peak - value(line, origin), steepness, -line[2]])
        depth[0], depth[1] = value(depth, origin), direction * (depth[1] + 2 * origin * depth[2])
        return Stretches(origin, direction, right - left, drop, depth)


def uncracked_part(
    stretches: Stretches, cracking: Array, margin: Array, onset: Array
) -> tuple[Array, Array]:
    """The distances between which each stretch is uncracked.

    The beam is cracked where the drop is less than ``cracking``, and for a ``margin`` either
    side. A new crack gains its margin over the small moment ``onset``, so that nothing jumps.
    """
    origin, length = stretches.origin, stretches.length
    excess = cracking - stretches.drop[0]
    margin = margin * clipped(excess / np.minimum(onset, cracking / 2), 0, 1)
    own = np.minimum(distance_to(stretches.drop, cracking), length) + margin
    rising = stretches.direction < 0
    # A stretch with no crack reaches no further than its own origin, which harms no neighbour.
    right, left = origin + np.where(rising, margin, own), origin - np.where(rising, own, margin)
    before, after = np.zeros(origin.shape), np.ones(origin.shape)
    before[1:] = np.maximum.accumulate(right[:-1])
    after[-2::-1] = np.minimum.accumulate(left[:0:-1])
    before, after = before - origin, after - origin
    near = np.minimum(np.maximum(own, np.where(rising, -after, before)), length)
    return near, clipped(np.where(rising, -before, after), near, length)


def span_of(
    length: Array,
    reach: float,
    tendon: PlainTendon,
    loads: tuple[tuple[PlainLoad, ...], tuple[PlainLoad, ...]],
    cases: Cases,
) -> Span:
    """Cut the span into segments, up to a share of it, and give each its quadratics."""
    fixed, growing = loads
    cuts: list[Real] = [0.0, 1.0, *(place / length for place in load_breaks((*fixed, *growing)))]
    if tendon.harped_at is not None:
        cuts += [tendon.harped_at, 1 - tendon.harped_at]
    edges = np.minimum(np.sort(stacked(tuple(cuts), cases), axis=0), reach)
    used = occupied(edges[1:] - edges[:-1])
    start, end = edges[:-1][used], edges[1:][used]
    middle = (start + end) / 2
    held, raised = _moments(fixed, length, middle), _moments(growing, length, middle)
    return Span(start, end, held, raised, _depths(tendon, middle))


def occupied(lengths: Array, axes: int = 1) -> tuple[Indices, ...]:
    """The indices, on the first axes, of what has a length in any case. The rest needs no work."""
    return np.nonzero((lengths > 0).any(tuple(range(axes, lengths.ndim))))


def _moments(loads: tuple[PlainLoad, ...], length: Array, middle: Array) -> Array:
    line = np.zeros((3, *middle.shape))
    for load in loads:
        if isinstance(load, PlainPointLoad):
            at, size = load.position / length, load.force * length
            passed = middle > at
            line[0] += size * at * passed
            line[1] += size * (1 - at - passed)
            continue
        # A load from its start to the right support, less one from its end.
        for place, sign in ((load.start, 0.5), (load.end, -0.5)):
            at, size = place / length, sign * load.intensity * length * length
            behind = size * (middle > at)
            line[0] -= behind * at * at
            line[1] += size * (1 - at) ** 2 + 2 * behind * at
            line[2] -= behind
    return line


def _depths(tendon: PlainTendon, middle: Array) -> Array:
    line = np.zeros((3, *middle.shape))
    sag = tendon.depth - tendon.end_depth
    if tendon.harped_at is None:
        line[0], line[1], line[2] = tendon.end_depth, 4 * sag, -4 * sag
        return line
    slope = sag / tendon.harped_at
    left, right = middle < tendon.harped_at, middle > 1 - tendon.harped_at
    line[0] = np.where(left | right, tendon.end_depth + slope * right, tendon.depth)
    line[1] = slope * left - slope * right
    return line
