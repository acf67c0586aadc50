"""The statics of a row of simply supported spans, and the force method that makes it continuous.

The redundants are the moments over the inner supports and at fixed ends. A cantilever stays joined
to the span beside it. Nothing here knows of sections: any stiffness and any curvature will do.
Plain arrays in N and mm.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import anywhere
from ...model.beam import End, PlainBeam
from ...model.loads import PlainLoad, PlainPointLoad, total_force
from ...units import Array

PerSupport = tuple[Any, ...]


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

    def unit_moments(self, position: Array) -> list[Array]:
        """For each redundant, the moment at a position when the redundant is 1."""
        rises = [(position - a) / (b - a) for a, b in pairwise(self.nodes)]
        falls: list[Any] = [*(1 - rise for rise in rises), 1.0]
        return [
            np.maximum(np.minimum(rises[i - 1] if i else 1.0, falls[i]), 0) for i in self.redundant
        ]

    def moment_at(self, loads: Sequence[PlainLoad], redundants: PerSupport, position: Array) -> Any:
        line = chord(self.nodes, self._of_reactions(loads, redundants), position)
        return line - _of_loads(loads, position)

    def shear_at(
        self, loads: Sequence[PlainLoad], redundants: PerSupport, position: Array, beside: Array
    ) -> Any:
        """The slope of the moment. A support or point load counts once ``beside`` has passed it."""
        slopes = _slopes(self.nodes, self._of_reactions(loads, redundants))
        shear = slopes[0]
        for node, slope in zip(self.nodes[1:], slopes[1:], strict=False):
            shear = np.where(beside > node, slope, shear)
        for load in loads:
            if isinstance(load, PlainPointLoad):
                shear = shear - load.force * (beside > load.position)
            else:
                reach = np.clip(position, load.start, load.end) - load.start
                shear = shear - load.intensity * reach
        return shear + 0 * beside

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

    def deflection_at(
        self,
        position: Array,
        segments: "Segments",
        gauss_points: int,
        curvature_at: Callable[[Array], Any],
        settlements: PerSupport | None = None,
    ) -> Any:
        """Downwards: any curvature integrated twice, and then brought back onto the supports.

        The curvature must be smooth within each segment, and each node must end a segment.
        """

        def areas(parts: Segments) -> tuple[Array, Array]:
            """For each part, the area under the curvature and its moment about the left end."""
            x, weights = parts.gauss(gauss_points)
            turn = curvature_at(x) * weights
            return turn.sum(axis=1), (turn * x).sum(axis=1)

        whole = areas(segments)

        def rise(to: Array) -> Any:
            """From the segments that have ended by this position."""
            area, first = ((values * (segments.end[:, 0] <= to)).sum(axis=0) for values in whole)
            return to * area - first

        begun = (segments.end * (segments.end <= position)).max(axis=0, keepdims=True)
        area, first = areas(Segments(begun, position + 0 * begun))
        bent = rise(position) + position * area[0] - first[0]
        supports = tuple(self.nodes[i] for i in self.supported)
        down = settlements or (0.0,) * len(supports)
        levels = [rise(x) + settled for x, settled in zip(supports, down, strict=True)]
        if len(supports) == 1:
            turned = whole[0].sum(axis=0) if self.ends[1] == "fixed" else 0.0
            return levels[0] + turned * (position - supports[0]) - bent
        slopes = _slopes(supports, levels)
        overhang = slopes[0] * np.minimum(position - supports[0], 0)
        overhang = overhang + slopes[-1] * np.maximum(position - supports[-1], 0)
        return chord(supports, levels, position) + overhang - bent

    def _nodes(self, **left_out: int) -> range:
        left, right = (left_out.get(end, 0) for end in self.ends)
        return range(left, len(self.nodes) - right)

    def _of_reactions(self, loads: Sequence[PlainLoad], redundants: PerSupport) -> list[Any]:
        """About each node, the moment of the supports' actions to its left."""
        known = dict(zip(self.redundant, redundants, strict=True))
        found = [known.get(i, 0.0) + _of_loads(loads, x) for i, x in enumerate(self.nodes)]
        if self.ends[0] == "free":
            found[1] = 0.0
        if self.ends[1] == "free":
            found[-2] = found[-1] - total_force(loads) * (self.nodes[-1] - self.nodes[-2])
        return found


def chord(nodes: PerSupport, values: Sequence[Any], position: Array) -> Any:
    """The line that is straight within each span and has these values at all the nodes."""
    line = values[0]
    for (start, end), (left, right) in zip(pairwise(nodes), pairwise(values), strict=True):
        line = line + (right - left) * np.clip((position - start) / (end - start), 0, 1)
    return line


def _slopes(nodes: PerSupport, values: Sequence[Any]) -> list[Any]:
    pairs = zip(pairwise(nodes), pairwise(values), strict=True)
    return [(right - left) / (end - start) for (start, end), (left, right) in pairs]


def _of_loads(loads: Sequence[PlainLoad], position: Array) -> Any:
    """About a position, the moment of the loads to its left."""
    moment: Any = 0.0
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
        ordered = np.sort(np.broadcast_arrays(*breaks), axis=0)
        cases = ordered.shape[1:]
        ordered = ordered.reshape(len(ordered), 1, *(1,) * (case_axes - len(cases)), *cases)
        kept = [i for i, (a, b) in enumerate(pairwise(ordered)) if anywhere(b > a)]
        return cls(ordered[kept], ordered[1:][kept])

    def points(self, shares: Array) -> Array:
        """The positions at these shares of each part's length."""
        return self.start + self._along(shares)

    def gauss(self, count: int) -> tuple[Array, Array]:
        """The positions and weights of Gauss's rule."""
        shares, weights = _gauss(count)
        return self.points(shares), self._along(weights)

    def _along(self, shares: Array) -> Array:
        return (self.end - self.start) * shares.reshape(-1, *(1,) * (self.start.ndim - 2))


@cache
def _gauss(count: int) -> tuple[Array, Array]:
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


@dataclass(frozen=True)
class ForceMethod:
    """The unit moments at the points of a quadrature along the beam."""

    units: list[Array]
    weights: Array

    def solve(self, stiffness: Any, curvature: Any, imposed: PerSupport) -> Compatibility:
        """The support moments that leave these kinks in spans with this curvature."""

        def integral(values: Any) -> Any:
            return (values * self.weights).sum(axis=(0, 1))

        diagonal = tuple(integral(m * m / stiffness) for m in self.units)
        beside = tuple(integral(m * n / stiffness) for m, n in pairwise(self.units))
        pairs = zip(self.units, imposed, strict=True)
        gaps = tuple(integral(m * curvature) - kink for m, kink in pairs)
        return Compatibility(diagonal, beside, gaps, _closing(diagonal, beside, gaps))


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
