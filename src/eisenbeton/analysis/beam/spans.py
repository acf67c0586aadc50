"""The statics of a row of simply supported spans, and the force method that makes it continuous.

The redundants are the moments over the inner supports and at fixed ends. A cantilever stays joined
to the span beside it. Nothing here knows of sections: any stiffness and any curvature will do.
Plain arrays in N and mm.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from ...model.beam import End, PlainBeam
from ...model.loads import PlainLoad, PlainPointLoad, total_force
from ...model.points import last_passed, picked, table_of
from ...units.types import Array, Indices, Real

PerSupport = tuple[Real, ...]


@dataclass(frozen=True)
class Spans:
    """The statics of a beam. Each of its moments is that of the loads and the redundants."""

    nodes: tuple[Array, ...]
    """The ends of the spans. All are supports, except for a free end."""
    ends: tuple[End, End]

    @classmethod
    def of(cls, beam: PlainBeam) -> "Spans":
        return cls(beam.nodes, beam.ends)

    @property
    def supported(self) -> range:
        """The nodes that have a reaction, and may settle."""
        return self._nodes(free=1, pinned=0)

    @property
    def bent(self) -> range:
        """The supports at which the beam can have a moment: inner ones, and fixed ends."""
        return self._nodes(free=1, pinned=1)

    @property
    def redundant(self) -> range:
        """Those of them whose moment statics does not give, as it does beside a cantilever."""
        return self._nodes(free=2, pinned=1)

    @property
    def released(self) -> PerSupport:
        """The redundants of the simple spans."""
        return (0.0,) * len(self.redundant)

    def moment_at(
        self, loads: Sequence[PlainLoad], redundants: PerSupport, position: Array
    ) -> Array:
        line = Chords.at(self.nodes, position).through(self._of_reactions(loads, redundants))
        return line - _of_loads(loads, position)

    def moment_of(self, position: Array) -> Callable[[PerSupport], Real]:
        """What any redundants add to the moment at a position."""
        if not self.redundant:
            return lambda _: 0.0
        chords = Chords.at(self.nodes, position)
        return lambda redundants: chords.through(self._at_nodes(redundants))

    def shear_at(
        self, loads: Sequence[PlainLoad], redundants: PerSupport, position: Array, beside: Array
    ) -> Array:
        """The slope of the moment. A support or point load counts once ``beside`` has passed it."""
        slopes = _slopes(self.nodes, self._of_reactions(loads, redundants))
        shear = picked(slopes, last_passed(self.nodes[:-1], beside))
        for load in loads:
            if isinstance(load, PlainPointLoad):
                shear = shear - load.force * (beside > load.position)
            else:
                reach = np.clip(position, load.start, load.end) - load.start
                shear = shear - load.intensity * reach
        return shear

    def support_moments(self, loads: Sequence[PlainLoad], redundants: PerSupport) -> PerSupport:
        """The moment at each of the nodes ``bent``."""
        known = dict(zip(self.redundant, redundants, strict=True))
        return tuple(
            known[i] if i in known else self.moment_at(loads, redundants, self.nodes[i])
            for i in self.bent
        )

    def reactions(self, loads: Sequence[PlainLoad], redundants: PerSupport) -> PerSupport:
        """The upward force of each support."""
        slopes = _slopes(self.nodes, self._of_reactions(loads, redundants))
        so_far = [0.0, *slopes, total_force(loads)]
        return tuple(so_far[i + 1] - so_far[i] for i in self.supported)

    def kinks(self, settlements: PerSupport) -> PerSupport:
        """At each redundant, the angle that the supports' settlements open between the spans."""
        levels = dict(zip(self.supported, settlements, strict=True))
        down = [levels.get(i, 0.0) for i in range(len(self.nodes))]
        slopes = [0.0, *_slopes(self.nodes, down), 0.0]
        return tuple(slopes[i] - slopes[i + 1] for i in self.redundant)

    def deflection_line(
        self,
        segments: "Segments",
        gauss_points: int,
        curvature_at: Callable[[Array], Real],
        settlements: PerSupport | None = None,
    ) -> Callable[[Array], Array]:
        """Downwards: any curvature integrated twice, and then brought back onto the supports.

        The curvature must be smooth within each segment, and each node must end a segment.
        """

        def bends(parts: Segments) -> tuple[Array, Array]:
            """For each part, how far it turns and how far its end rises above its first tangent."""
            x, weights = parts.gauss(gauss_points)
            turn = curvature_at(x) * weights
            return turn.sum(axis=1), (turn * (parts.end - x)).sum(axis=1)

        starts, (turns, bows) = segments.start[:, 0], bends(segments)
        slopes = turns.cumsum(axis=0) - turns
        gains = slopes * (segments.end[:, 0] - starts) + bows
        rises = np.concatenate([0 * gains[:1], gains.cumsum(axis=0)])
        supports = tuple(self.nodes[i] for i in self.supported)
        knots = np.concatenate([starts, segments.end[-1]])
        down = zip(supports, settlements or (0.0,) * len(supports), strict=True)
        levels = [picked(rises, last_passed(knots, x)) + settled for x, settled in down]

        def deflection_at(position: Array) -> Array:
            index = last_passed(starts, position)
            begun, here = np.broadcast_arrays(picked(starts, index), position + 0 * turns[0])
            bow = bends(Segments(begun[None, None], here[None, None]))[1][0]
            rise: Array = picked(rises, index) + picked(slopes, index) * (here - begun) + bow
            if len(supports) > 1:
                return Chords.at(supports, position).through(levels) - rise
            turned = turns.sum(axis=0) if self.ends[1] == "fixed" else 0.0
            return levels[0] + turned * (position - supports[0]) - rise

        return deflection_at

    def _nodes(self, **left_out: int) -> range:
        left, right = (left_out.get(end, 0) for end in self.ends)
        return range(left, len(self.nodes) - right)

    def _at_nodes(self, redundants: PerSupport) -> list[Real]:
        known = dict(zip(self.redundant, redundants, strict=True))
        return [known.get(i, 0.0) for i in range(len(self.nodes))]

    def _of_reactions(self, loads: Sequence[PlainLoad], redundants: PerSupport) -> list[Real]:
        """About each node, the moment of the supports' actions to its left."""
        found = self._at_nodes(redundants)
        if loads:
            axes = max(np.ndim(value) for load in loads for value in vars(load).values())
            about_nodes = _of_loads(loads, table_of(self.nodes, axes))
            found = [known + moment for known, moment in zip(found, about_nodes, strict=True)]
        if self.ends[0] == "free":
            found[1] = 0.0
        if self.ends[1] == "free":
            found[-2] = found[-1] - total_force(loads) * (self.nodes[-1] - self.nodes[-2])
        return found


@dataclass(frozen=True)
class Chords:
    """Where positions lie between some points. The outer chords go on beyond the ends."""

    index: Indices
    share: Array

    @classmethod
    def at(cls, points: Sequence[Real], position: Array) -> "Chords":
        table = table_of(points)
        index = last_passed(table[:-1], position)
        start = picked(table, index)
        return cls(index, (position - start) / (picked(table, index + 1) - start))

    def through(self, values: Sequence[Real]) -> Array:
        """The line that is straight between the points, and has these values at them."""
        table = table_of(values)
        return picked(table, self.index) + picked(table[1:] - table[:-1], self.index) * self.share


def _slopes(nodes: PerSupport, values: Sequence[Real]) -> list[Real]:
    pairs = zip(pairwise(nodes), pairwise(values), strict=True)
    return [(right - left) / (end - start) for (start, end), (left, right) in pairs]


def _of_loads(loads: Sequence[PlainLoad], position: Array) -> Array:
    """About a position, the moment of the loads to its left."""
    moment = 0 * position
    for load in loads:
        if isinstance(load, PlainPointLoad):
            moment = moment + load.force * np.maximum(position - load.position, 0)
        else:
            reach = np.clip(position, load.start, load.end) - load.start
            moment = moment + load.intensity * reach * (position - load.start - reach / 2)
    return moment


@dataclass(frozen=True)
class Segments:
    """Parts of a beam. Points on them have two leading axes: the part, and the point within it."""

    start: Array
    end: Array

    @classmethod
    def between(cls, breaks: Iterable[Array], case_axes: int) -> "Segments":
        ordered = np.sort(table_of(list(breaks), case_axes), axis=0)[:, None]
        longer = ordered[1:] > ordered[:-1]
        kept = longer.reshape(len(longer), -1).any(axis=1)
        return cls(ordered[:-1][kept], ordered[1:][kept])

    def split(self, count: int) -> "Segments":
        """Each part as so many equal ones."""
        knots = self.points(np.linspace(0, 1, count + 1))
        knots[:, -1] = self.end[:, 0]
        shape = (-1, *self.start.shape[1:])
        return Segments(knots[:, :-1].reshape(shape), knots[:, 1:].reshape(shape))

    def points(self, shares: Array) -> Array:
        """The positions at these shares of each part's length."""
        return self.start + self._along(shares)

    def gauss(self, count: int) -> tuple[Array, Array]:
        """The positions and weights of Gauss's rule."""
        shares, weights = gauss_rule(count)
        return self.points(shares), self._along(weights)

    def _along(self, shares: Array) -> Array:
        return (self.end - self.start) * shares.reshape(-1, *(1,) * (self.start.ndim - 2))


@cache
def gauss_rule(count: int) -> tuple[Array, Array]:
    """The shares of a length at which to look, and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


@dataclass(frozen=True)
class Compatibility:
    """Djurić's /27/, which is tridiagonal here, and its solution."""

    diagonal: PerSupport
    beside: PerSupport
    """The flexibility between each redundant and the next."""
    gaps: PerSupport
    """The angles that would open over the supports without the redundants."""
    moments: PerSupport


class ForceMethod:
    """A quadrature along the beam, with the unit moments at its points.

    A unit moment is kept only for the segments of its own two spans, so that the work grows in
    step with the number of spans.
    """

    def __init__(self, spans: Spans, segments: Segments, gauss_points: int) -> None:
        self.position, self.weights = segments.gauss(gauss_points)
        self._released, nodes, last = spans.released, spans.nodes, len(spans.nodes) - 1
        count = len(segments.start)
        starts = segments.start.reshape(count, -1).min(axis=1)
        ends = segments.end.reshape(count, -1).max(axis=1)
        places = table_of(nodes).reshape(last + 1, -1)
        firsts = ends.searchsorted(places.min(axis=1), side="right")
        stops = starts.searchsorted(places.max(axis=1))

        def unit(node: int, part: slice) -> Array:
            x, here = self.position[part], nodes[node]
            rise = (x - nodes[node - 1]) / (here - nodes[node - 1]) if node else 1.0
            fall = (nodes[node + 1] - x) / (nodes[node + 1] - here) if node < last else 1.0
            moment: Array = np.maximum(np.minimum(rise, fall), 0)
            return moment

        own = {i: slice(firsts[max(i - 1, 0)], stops[min(i + 1, last)]) for i in spans.redundant}
        shared = {i: slice(firsts[i], stops[i + 1]) for i in spans.redundant[:-1]}
        self._units = [(part, unit(i, part)) for i, part in own.items()]
        self._squares = [(part, moment * moment) for part, moment in self._units]
        self._products = [(part, unit(i, part) * unit(i + 1, part)) for i, part in shared.items()]

    def solve(
        self, stiffness: Real, curvature: Real, imposed: PerSupport | None = None
    ) -> Compatibility:
        """The support moments that leave these kinks in spans with this curvature."""
        flexibility = self.weights / stiffness
        diagonal, beside = _summed(self._squares, flexibility), _summed(self._products, flexibility)
        pairs = zip(self.angles(curvature), imposed or self._released, strict=True)
        gaps = tuple(angle - kink for angle, kink in pairs)
        return Compatibility(diagonal, beside, gaps, _closing(diagonal, beside, gaps))

    def angles(self, curvature: Real) -> PerSupport:
        """Those that a curvature of the simple spans opens at the redundants."""
        return _summed(self._units, self.weights * curvature)


def _summed(factors: list[tuple[slice, Array]], values: Array) -> PerSupport:
    return tuple((factor * values[part]).sum(axis=(0, 1)) for part, factor in factors)


def _closing(diagonal: PerSupport, beside: PerSupport, gaps: PerSupport) -> PerSupport:
    """Eliminate from left to right. Each pivot is a flexibility, so none is zero."""
    pivots, moments = list(diagonal), [-gap for gap in gaps]
    for i, coupling in enumerate(beside):
        pivots[i + 1] = pivots[i + 1] - coupling * coupling / pivots[i]
        moments[i + 1] = moments[i + 1] - coupling * moments[i] / pivots[i]
    for i in reversed(range(len(moments))):
        from_right = beside[i] * moments[i + 1] if i < len(beside) else 0.0
        moments[i] = (moments[i] - from_right) / pivots[i]
    return tuple(moments)
