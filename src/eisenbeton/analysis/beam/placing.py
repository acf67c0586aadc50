"""Where a live load does most harm to an influence line. Plain arrays in N and mm.

Nothing is found by stepping. The distributed load covers the line between its roots. The effect of
the axles is again a cubic in pieces of the vehicle's position, whose peaks are known exactly.
"""

from dataclasses import dataclass

import numpy as np

from ...model.loads import PlainDistributedLoad, PlainLiveLoad, PlainLoad, PlainPointLoad, scaled
from ...units.types import Array
from ..roots import bracketed
from .influence import Lines, shifted, slope_of, value_of

GREATEST, LEAST = 1, -1
# Of two placings that do as much harm, the one with the greater other effect counts.
_TIE = 1e-8
# Of the beam's length, and less than lies between a position and its side.
_OVERHANG, _NUDGE = 5e-11, 2e-11


def extremes(lines: Lines, load: PlainLiveLoad, effect: int) -> tuple[Array, Array]:
    """All the lines' effects when one of them is greatest, and when it is least."""
    found = np.zeros((2, *lines.noise.shape))
    if load.intensity is not None:
        cover = _Cover.of(lines, effect)
        found += [cover.effects(lines, sign) * load.intensity for sign in (GREATEST, LEAST)]
    if load.axles:
        passage = _Passage.of(lines, load)
        found += [stand.effects for stand in passage.worst(lines, effect)]
    return found[0] * load.factor, found[1] * load.factor


def placed(lines: Lines, load: PlainLiveLoad, effect: int, sign: int) -> tuple[PlainLoad, ...]:
    """For lines of one row, the loads that make an effect greatest or least."""
    loads: list[PlainLoad] = []
    if load.intensity:
        parts = _Cover.of(lines, effect).parts(lines, sign)
        loads += [PlainDistributedLoad(load.intensity, start, end) for start, end in parts]
    if load.axles:
        start, end = lines.knots[0, 0], lines.knots[0, -1]
        stand = _Passage.of(lines, load).worst(lines, effect)[sign == LEAST]
        axles = zip(stand.positions[0], load.axles, strict=True)
        loads += [
            PlainPointLoad(force, np.clip(x, start, end))
            for x, force in sorted(axles)
            if stand.harms[0] and start - _OVERHANG * end <= x <= end + _OVERHANG * end
        ]
    return scaled(loads, load.factor)


def _peaks(cubic: Array, length: Array) -> Array:
    """The ends of a piece and the two places between them where its slope may be zero, in order."""
    root = np.sqrt(np.maximum(cubic[2] * cubic[2] - 3 * cubic[3] * cubic[1], 0))
    larger = -(cubic[2] + np.copysign(root, cubic[2]))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        places = larger / (3 * cubic[3]), cubic[1] / larger
    one, other = (np.fmin(np.fmax(place, 0), length) for place in places)
    return np.array([0 * length, np.minimum(one, other), np.maximum(one, other), length])


@dataclass(frozen=True)
class _Cover:
    """Each piece of a line in six parts, within each of which the line keeps its sign."""

    edges: Array
    signs: Array

    @classmethod
    def of(cls, lines: Lines, effect: int) -> "_Cover":
        cubic, noise = lines.cubics[:, effect], lines.noise[effect, :, None]
        peaks = _peaks(cubic, np.diff(lines.knots))
        values = value_of(cubic, peaks)
        signs = np.sign(values) * (abs(values) > noise)
        edges = np.repeat(peaks, 2, axis=0)[:-1]
        part, row, piece = crossing = np.nonzero(signs[:-1] * signs[1:] < 0)
        if len(part):
            rising = cubic[:, row, piece] / (values[1:] - values[:-1])[crossing]
            edges[2 * part + 1, row, piece] = _root(
                rising, peaks[:-1][crossing], peaks[1:][crossing]
            )
        middles = value_of(cubic, (edges[:-1] + edges[1:]) / 2)
        return cls(edges, np.sign(middles) * (abs(middles) > noise))

    def effects(self, lines: Lines, sign: int) -> Array:
        """Of a unit load on the parts of this sign."""
        primitive = lines.cubics / np.arange(1, 5).reshape(-1, 1, 1, 1)
        edges = self.edges[:, None]
        areas = np.diff(value_of(primitive, edges) * edges, axis=0)
        total: Array = (areas * (self.signs == sign)[:, None]).sum(axis=(0, -1))
        return total

    def parts(self, lines: Lines, sign: int) -> list[tuple[Array, Array]]:
        """Of the first row, each unbroken length that has this sign."""
        edges, gap = self.edges[:, 0] + lines.knots[0, :-1], 1e-6 * np.ptp(lines.knots[0])
        chosen = sign == self.signs[:, 0].T
        found: list[tuple[Array, Array]] = []
        for start, end in zip(edges[:-1].T[chosen], edges[1:].T[chosen], strict=True):
            joins = found and start - found[-1][1] < gap
            found.append((found.pop()[0] if joins else start, end))
        return [(start, end) for start, end in found if end - start > gap]


def _root(rising: Array, low: Array, high: Array) -> Array:
    def newton(x: Array) -> tuple[Array, Array]:
        value = value_of(rising, x)
        return value, -value / np.maximum(slope_of(rising, x), 1e-300)

    return bracketed(newton, (low + high) / 2, low, high, 1e-10)


@dataclass(frozen=True)
class _Stand:
    """The vehicle at one place for each row."""

    effects: Array
    positions: Array
    """Of each axle."""
    harms: Array
    """0 where the vehicle does best to stay off the beam."""


@dataclass(frozen=True)
class _Passage:
    """The effects as the vehicle crosses, first one way and then the other.

    A piece ends whenever an axle passes a knot. Its arrays have the row, the way and the piece as
    their last axes.
    """

    starts: Array
    """The position of the first axle."""
    lengths: Array
    offsets: Array
    """Of each axle from the first."""
    cubics: Array
    weight: Array

    @classmethod
    def of(cls, lines: Lines, load: PlainLiveLoad) -> "_Passage":
        rows, count = lines.knots.shape
        behind = np.column_stack(np.broadcast_arrays(0.0, *load.spacings)).cumsum(axis=1)
        offsets = np.broadcast_to(behind[:, None] * [[1], [-1]], (rows, 2, len(load.axles)))
        # An axle on the very end of a cantilever is on the beam.
        knots = lines.knots.copy()
        knots[:, [0, -1]] += _OVERHANG * knots[:, -1:] * [-1, 1]
        events = (knots[:, None, None] - offsets[..., None]).reshape(rows, 2, -1)
        order = events.argsort(axis=-1, kind="stable")
        events, passing = np.take_along_axis(events, order, axis=-1), order[..., :-1] // count
        # Before the first knot and after the last, an axle meets a piece with no effect.
        padded = np.zeros((*lines.cubics.shape[:-1], count + 1))
        padded[..., 1:-1] = lines.cubics
        padded = padded.reshape(*padded.shape[:2], -1)
        origins = np.hstack([lines.knots[:, :1], lines.knots]).ravel()
        row_starts = (count + 1) * np.arange(rows)[:, None, None]
        cubics = np.zeros((*padded.shape[:2], *passing.shape))
        for i, force in enumerate(load.axles):
            piece = (passing == i).cumsum(axis=-1) + row_starts
            into = events[..., :-1] + offsets[..., [i]] - origins.take(piece)
            cubics += shifted(padded.take(piece, axis=-1), into) * np.reshape(force, (-1, 1, 1))
        return cls(events[..., :-1], np.diff(events), offsets, cubics, np.ravel(sum(load.axles)))

    def worst(self, lines: Lines, effect: int) -> list[_Stand]:
        """Where the effect is greatest, and where it is least."""
        places = _peaks(self.cubics[:, effect], self.lengths)
        values = value_of(self.cubics[:, :, None], places)
        rows, noise = np.arange(values.shape[2]), lines.noise[..., None, None]
        others = (i for i in range(len(values)) if i != effect)
        bonus = sum(abs(values[i]) * (_TIE * noise[effect] / noise[i]) for i in others)
        found = []
        for sign in (GREATEST, LEAST):
            score = np.moveaxis(sign * values[effect] + bonus, 1, 0)
            best = score.reshape(len(rows), -1).argmax(axis=1)
            peak, way, piece = np.unravel_index(best, score.shape[1:])
            effects, length = values[:, peak, rows, way, piece], self.lengths[rows, way, piece]
            harms = sign * effects[effect] > lines.noise[effect] * self.weight
            # Just inside its piece, an axle is on the side of a step that gave the effect.
            margin = np.minimum(length / 2, _NUDGE * lines.knots[:, -1])
            along = np.clip(places[peak, rows, way, piece], margin, length - margin)
            first = self.starts[rows, way, piece] + along
            found.append(_Stand(effects * harms, first[:, None] + self.offsets[rows, way], harms))
        return found
