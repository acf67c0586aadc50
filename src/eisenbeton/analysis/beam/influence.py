"""The influence lines of an elastic beam, as cubics in pieces. Plain arrays in N and mm.

A span's moment is the chord between the moments at its two nodes, plus that of the simple span. So
every line follows from those of the nodes' moments, which the force method gives for all places of
the load at once. The cubics are exact where the stiffness is constant within each piece.

A polynomial has its four coefficients as its first axis, and starts from its piece's left end.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...model.points import last_passed
from ...units.types import Array, Indices, Mask, Real
from .spans import Segments, Spans, gauss_rule

MOMENT, SHEAR = 0, 1
"""The effects of :meth:`Influence.forces`."""
_GAUSS_POINTS = 4
# Of a line's scale. An ordinate below this is rounding, or so far away that it has died out.
_NOISE = 1e-9


def value_of(cubic: Array, at: Real) -> Array:
    value: Array = cubic[0] + at * (cubic[1] + at * (cubic[2] + at * cubic[3]))
    return value


def slope_of(cubic: Array, at: Real) -> Array:
    slope: Array = cubic[1] + at * (2 * cubic[2] + at * 3 * cubic[3])
    return slope


def shifted(cubic: Array, by: Real) -> Array:
    """The same cubic, starting from a point further right."""
    bend = cubic[2] + 3 * by * cubic[3]
    return np.array([value_of(cubic, by), slope_of(cubic, by), bend, cubic[3]])


@dataclass(frozen=True)
class Lines:
    """The influence lines of one or more effects, with a row for each position and case."""

    knots: Array
    """The ends of the pieces; its axes are the row and the knot."""
    cubics: Array
    """Its axes are the coefficient, the effect, the row and the piece."""
    noise: Array
    """For each effect and row, the ordinate that counts as none."""


@dataclass(frozen=True)
class Influence:
    """A beam's answer to a unit load at any place. Its arrays have one axis of cases.

    Its methods take positions whose last axis is that of the cases, and give a row for each.
    """

    nodes: Array
    knots: Array
    spans: Indices
    """Of each piece."""
    bowed: Array
    """Each piece's deflection as its simple span has a unit moment at its left, or right, end."""
    moments: Array
    """The line of the moment at each node."""
    roots: dict[int, Array]
    """For the root of each cantilever, the line of the angle that bending opens there."""
    first: Indices
    count: int
    """For each span, the first of so many pieces on which a load matters to it."""

    @classmethod
    def of(
        cls, statics: Spans, pieces: Segments, stiffness_at: Callable[[Array], Real], joined: Real
    ) -> "Influence":
        """``pieces`` have one axis of cases. ``joined`` is 0 where the spans are still apart."""
        position, _ = pieces.gauss(_GAUSS_POINTS)
        flexibility = (1 / stiffness_at(position) + 0 * position + 0 * joined).transpose(1, 2, 0)
        cases = np.zeros((flexibility.shape[1], 1))
        nodes = np.column_stack(np.broadcast_arrays(*statics.nodes)) + cases
        knots = np.concatenate([pieces.start[:1, 0], pieces.end[:, 0]]).T + cases
        middles = (knots[:, :-1] + knots[:, 1:]) / 2
        spans = last_passed(nodes.T[:-1], middles.T).T
        bowed, flexibilities = _simple_spans(nodes, knots, spans, flexibility)
        at_left = spans[:, None] == np.arange(nodes.shape[1])[:, None]
        at_right = np.roll(at_left, 1, axis=1)
        gaps = at_left * bowed[:, 0, :, None] + at_right * bowed[:, 1, :, None]
        moments, roots = _of_cantilevers(statics, nodes, knots, spans)
        if statics.redundant:
            free = slice(statics.redundant.start, statics.redundant.stop)
            opened = gaps[:, :, free] + flexibilities[:, free] @ moments
            closing = np.linalg.inv(flexibilities[:, free, free]) @ opened
            moments[:, :, free] = -closing * np.reshape(joined, (-1, 1, 1))
        turned = {i: gaps[:, :, i] + (flexibilities[:, [i]] @ moments)[:, :, 0] for i in roots}
        size = abs(value_of(moments, (middles - knots[:, :-1])[:, None]))
        matters = at_left | at_right | (size > _NOISE * nodes[:, -1:, None] / 100)
        return cls(nodes, knots, spans, bowed, moments, turned, *_windows(matters))

    def forces(self, position: Array, beside: Array) -> Lines:
        """Of the moment and of the shear force."""
        at = _Place(self, position, beside)
        left, right = at.nodal(self.moments)
        simple = np.where(at.after, at.share * at.fall, (1 - at.share) * at.rise) * at.length
        moment = left + (right - left) * at.share + simple
        shear = (right - left) / at.length + np.where(at.after, at.fall, -at.rise)
        return at.lines([moment, shear], [self.nodes[at.case[:, 0], -1], 1.0])

    def deflection(self, position: Array, beside: Array) -> Lines:
        """By the principle of virtual work, with a unit load on the simple span."""
        at = _Place(self, position, beside)
        own = self.bowed[:, :, at.case, at.piece]
        here = shifted(own, at.into_piece)
        arms = at.share * at.length, (1 - at.share) * at.length
        # The simple span's line is straight but for a multiple of each bow, and has no kink.
        step, turn = (arms[0] * here[i, 0] - arms[1] * here[i, 1] for i in (0, 1))
        bows = self.bowed[:, :, at.case, at.pieces] * at.in_span
        before = arms[1] * bows[:, 1] + (step + turn * arms[1]) * at.rise
        after = arms[0] * bows[:, 0] + (turn * arms[0] - step) * at.fall
        left, right = at.nodal(self.moments)
        line = np.where(at.after, after, before) + here[0, 0] * left + here[0, 1] * right
        for root, turned in self.roots.items():
            on_it = self.moments[:, at.case, root, at.piece]
            moment = value_of(on_it, at.into_piece)
            line += moment * turned[:, at.case, at.pieces]
        return at.lines([line], [0.0])

    def reaction(self, position: Array, beside: Array) -> Lines:
        """Of the support at a node."""
        at = _Place(self, position, beside)
        node, last = at.span + (at.share > 0.5), self.nodes.shape[1] - 1
        starts, line = self.knots[at.case, at.pieces], np.zeros((4, *at.pieces.shape))
        for sense in (-1, 1):
            other = np.clip(node + sense, 0, last)
            far, near = (self.nodes[at.case, i] for i in (other, node))
            per_length = (other != node) / np.where(other != node, abs(far - near), 1.0)
            moments = [self.moments[:, at.case, i, at.pieces] for i in (other, node)]
            on_span = self.spans[at.case, at.pieces] == np.minimum(node, other)
            lever = _straight(sense * (far - starts), -sense) * on_span
            line += (moments[0] - moments[1] + lever) * per_length
        return at.lines([line], [1.0])


class _Place:
    """Where each row's position lies, and the pieces that matter to it. One piece is cut there."""

    def __init__(self, beam: Influence, position: Array, beside: Array) -> None:
        self._beam, self._cut, x = beam, beside.reshape(-1, 1), position.reshape(-1, 1)
        self.case = np.arange(len(x))[:, None] % len(beam.knots)
        self.piece = last_passed(beam.knots.T[:-1], beside).reshape(-1, 1)
        self.into_piece = x - beam.knots[self.case, self.piece]
        self.span = beam.spans[self.case, self.piece]
        start, end = (beam.nodes[self.case, self.span + i] for i in (0, 1))
        self.length, self.share = end - start, (x - start) / (end - start)
        counted = beam.first[self.case, self.span] + np.arange(beam.count + 1)
        self.after = counted > self.piece
        self.pieces = counted - self.after
        self._is_cut_off = counted == self.piece + 1
        self.in_span = beam.spans[self.case, self.pieces] == self.span
        starts = beam.knots[self.case, self.pieces]
        self.rise = _straight(starts - start, 1.0) * (self.in_span / self.length)
        self.fall = _straight(end - starts, -1.0) * (self.in_span / self.length)

    def nodal(self, lines: Array) -> tuple[Array, Array]:
        """Of the nodes' lines, those at the span's two ends."""
        left, right = (lines[:, self.case, self.span + i, self.pieces] for i in (0, 1))
        return left, right

    def lines(self, effects: list[Array], scales: list[Real]) -> Lines:
        knots = self._beam.knots
        uncut = knots[self.case, self.pieces]
        starts = np.where(self._is_cut_off, self._cut, uncut)
        cubics = shifted(np.stack(effects, axis=1), starts - uncut)
        noise = np.array([np.broadcast_to(_NOISE * scale, len(starts)) for scale in scales])
        return Lines(np.hstack([starts, knots[self.case, self.pieces[:, -1:] + 1]]), cubics, noise)


def _straight(start: Array, slope: float) -> Array:
    none = 0 * start
    return np.array([start, none + slope, none, none])


def _simple_spans(
    nodes: Array, knots: Array, spans: Indices, flexibility: Array
) -> tuple[Array, Array]:
    """The pieces' deflections under unit end moments, and the flexibilities between the nodes."""
    shares, weights = (values[:, None, None] for values in gauss_rule(_GAUSS_POINTS))
    start, end = (np.take_along_axis(nodes, spans + i, axis=1) for i in (0, 1))
    begins, size, length = knots[:, :-1] - start, np.diff(knots), end - start
    along = begins + shares * size
    units = np.array([1 - along / length, along / length])
    curvature = units * flexibility * weights
    inside = spans[:, None] == np.arange(nodes.shape[1] - 1)[:, None]

    def by_span(values: Array) -> Array:
        summed: Array = (values[..., None, :] * inside).sum(axis=-1)
        return summed

    def of_own_span(values: Array) -> Array:
        return np.take_along_axis(values, spans[None], axis=-1)

    def so_far(values: Array) -> Array:
        """The sum over the span's pieces before each."""
        whole = by_span(values)
        before: Array = values.cumsum(axis=-1) - values - of_own_span(whole.cumsum(axis=-1) - whole)
        return before

    areas, firsts = curvature.sum(axis=1) * size, (curvature * along).sum(axis=1) * size
    at_left, at_right = by_span(areas - firsts / length), by_span(firsts / length)
    slope = of_own_span(at_left) - so_far(areas)
    bend = (curvature * (3 * shares - 2)).sum(axis=1)
    twist = (curvature * (1 - 2 * shares)).sum(axis=1) / np.where(size > 0, size, np.inf)
    matrix, i = np.zeros((*nodes.shape, nodes.shape[1])), np.arange(nodes.shape[1] - 1)
    matrix[:, i, i] += at_left[0]
    matrix[:, i + 1, i + 1] += at_right[1]
    matrix[:, i, i + 1] = matrix[:, i + 1, i] = at_right[0]
    return np.array([slope * begins + so_far(firsts), slope, bend, twist]), matrix


def _of_cantilevers(
    statics: Spans, nodes: Array, knots: Array, spans: Indices
) -> tuple[Array, list[int]]:
    """The lines of the nodes' moments that statics gives, and those nodes."""
    last = nodes.shape[1] - 2
    moments, roots = np.zeros((4, *nodes.shape, spans.shape[1])), []
    for end, root, span, sense in zip(statics.ends, (1, last), (0, last), (1, -1), strict=True):
        if end == "free":
            lever = _straight(sense * (knots[:, :-1] - nodes[:, [root]]), sense)
            moments[:, :, root] = lever * (spans == span)
            roots.append(root)
    return moments, roots


def _windows(matters: Mask) -> tuple[Indices, int]:
    """From the pieces that matter to each node, those for each span: a node further each way."""
    total, spans = matters.shape[-1], np.arange(matters.shape[1] - 1)
    near = np.clip(spans + np.arange(-1, 3)[:, None], 0, len(spans))
    first = matters.argmax(axis=-1)[:, near].min(axis=1)
    stop = total - matters[..., ::-1].argmax(axis=-1)[:, near].min(axis=1)
    count = int((stop - first).max())
    return np.minimum(first, total - count), count
