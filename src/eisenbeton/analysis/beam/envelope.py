"""The least and the greatest values along a beam, over all its cases."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ...core import Inputs, Reader, require
from ...core.cases import cases_of, map_arrays
from ...core.result import Result, reports, without_noise
from ...model.beam import LEFT, RIGHT
from ...model.points import table_of
from ...model.stages import DECK
from ...units import Kind, kinds
from ...units.types import Array, Cases, Given, Quantity
from ..section.changes import bent
from .influence import Influence
from .live import live_effects, live_range
from .positions import MAX_POSITIONS, blocks, read_position, require_few_enough
from .solved import SolvedBeam

if TYPE_CHECKING:
    from pandas import DataFrame

_STEPS_IN_A_SPAN = 40
_MOST_BREAKS = 200
MAX_VALUES = 20_000_000
"""Of the positions in all the cases."""


@dataclass(frozen=True)
class Lines:
    """Values with the position, or the support, as their first axis."""

    moment: Array
    shear: Array
    deflection: Array
    top_stress: Array
    bottom_stress: Array
    reactions: Array
    deck_top_stress: Array | None = None
    deck_bottom_stress: Array | None = None


KINDS: dict[str, Kind] = {
    "moment": kinds.MOMENT,
    "shear": kinds.FORCE,
    "deflection": kinds.LENGTH,
    "top_stress": kinds.STRESS,
    "bottom_stress": kinds.STRESS,
    "deck_top_stress": kinds.STRESS,
    "deck_bottom_stress": kinds.STRESS,
    "reactions": kinds.FORCE,
}


@dataclass(frozen=True, eq=False)
class Bound:
    """One side of an envelope. Least means most negative, not smallest in size."""

    moment: Quantity
    """The bending moment at each position, with the secondary moment."""
    shear: Quantity
    """The shear force at each position."""
    deflection: Quantity
    """The deflection at each position."""
    top_stress: Quantity
    """The concrete's stress at its top edge, at each position."""
    bottom_stress: Quantity
    """The concrete's stress at its bottom edge, at each position."""
    reactions: Quantity
    """The upward force of each support."""
    deck_top_stress: Quantity | None = None
    """The stress at the top of the deck, at each position; ``None`` without a deck."""
    deck_bottom_stress: Quantity | None = None
    """Likewise at the bottom of the deck."""


@dataclass(frozen=True, eq=False, repr=False)
class Envelope(Result):
    """What a beam's ``envelope`` gives. Where a value steps at a position, both sides count."""

    _analysis = "envelope"
    _solved: SolvedBeam
    _cases: Cases
    _positions: Array
    _least: Lines
    _greatest: Lines

    @property
    def positions(self) -> Quantity:
        """The positions at which the envelope was found."""
        return self._inputs.quantity(self._positions, kinds.SPAN)

    @property
    def least(self) -> Bound:
        """The least values of any case, and of any placing of a live load."""
        return self._bound(self._least)

    @property
    def greatest(self) -> Bound:
        """Likewise the greatest values."""
        return self._bound(self._greatest)

    def to_frame(self) -> "DataFrame":
        """The envelope as a pandas table with a row for each position. Reactions are left out."""
        return reports().frame_along(self, without="reactions")

    def _bound(self, lines: Lines) -> Bound:
        return Bound(**{name: self._value(getattr(lines, name), name) for name in self._names})

    @property
    def _names(self) -> list[str]:
        return [name for name in KINDS if getattr(self._least, name) is not None]

    def _value(self, value: Array, name: str) -> Quantity:
        return self._inputs.quantity(without_noise(value, KINDS[name]), KINDS[name])

    def _summary(self) -> tuple[str, dict[str, Quantity]]:
        rows = {}
        for name in self._names:
            least, greatest = getattr(self._least, name), getattr(self._greatest, name)
            if name == "reactions":
                rows["least.reactions"] = self._value(least, name)
                rows["greatest.reactions"] = self._value(greatest, name)
            else:
                rows[f"least.{name}.min()"] = self._value(least.min(), name)
                rows[f"greatest.{name}.max()"] = self._value(greatest.max(), name)
        count = math.prod(self._cases)
        cases = f"{count} case" + "s" * (count > 1) + " of "
        if self._solved.moving:
            return f"Envelope of {cases * (count > 1)}a beam {self._solved.name.en} anywhere", rows
        return f"Envelope of {cases}a beam {self._solved.name.en}", rows


def envelope(inputs: Inputs, solved: SolvedBeam, positions: Given | None) -> Envelope:
    beam = solved.loading.beam
    require(
        all(np.ptp(node) == 0 for node in beam.nodes),
        "an envelope needs the same spans in all cases; give each span one length",
    )
    single = _as_one_case(inputs)
    nodes = tuple(np.ravel(node)[0] for node in beam.nodes)
    if positions is None:
        x = _usual_positions(nodes, solved)
    else:
        read = Reader()
        read.include("the result", single)
        x = np.atleast_1d(read_position(read, replace(beam, nodes=nodes), positions))
        read.require(np.ndim(x) == 1, "positions must be one position or a flat list of them")
    require_few_enough("the positions", len(x), MAX_POSITIONS)
    cases = cases_of(solved)
    require_few_enough("the positions of all the cases", len(x) * math.prod(cases), MAX_VALUES)
    found = (
        _bounds(part.with_case_axes(1), [x[these, None] for these in rows])
        for part, _, rows in blocks(solved, cases, solved.block, len(x))
    )
    return Envelope(single, solved, inputs.cases, x, *reduce(_widest, found))


def _widest(one: tuple[Lines, Lines], other: tuple[Lines, Lines]) -> tuple[Lines, Lines]:
    return map_arrays(np.minimum, one[0], other[0]), map_arrays(np.maximum, one[1], other[1])


def _as_one_case(inputs: Inputs) -> Inputs:
    """The envelope is a single result. It keeps each warning, with its first case's values."""
    single = replace(inputs, cases=(), axes=(), arguments=())
    notices, names = [], single.names
    for notice in inputs.notices:
        where = np.broadcast_to(notice.where, inputs.cases)
        first = np.unravel_index(np.argmax(where), inputs.cases) if inputs.cases else ()
        values = {
            name: (np.broadcast_to(value, inputs.cases)[first], kind)
            for name, (value, kind) in notice.values.items()
        }
        notices.append(replace(notice, where=True, values=values, names=names))
    return replace(single, notices=tuple(notices))


def _usual_positions(nodes: tuple[Array, ...], solved: SolvedBeam) -> Array:
    """Even steps in each span, and the places where a value can have a corner or a step."""
    even = [np.linspace(start, end, _STEPS_IN_A_SPAN + 1) for start, end in pairwise(nodes)]
    breaks = np.unique(np.concatenate([np.ravel(x) for x in solved.breaks()]))
    if len(breaks) > _MOST_BREAKS:
        fixed = [np.ravel(x) for x in solved.breaks() if np.size(x) == 1]
        breaks = np.concatenate([breaks[:: len(breaks) // _MOST_BREAKS + 1], *fixed])
    x = np.unique(np.minimum(np.concatenate([breaks, *even]), nodes[-1]))
    distinct: Array = x[np.r_[True, np.diff(x) > 1e-11 * nodes[-1]]]
    return distinct


def _bounds(solved: SolvedBeam, positions: list[Array]) -> tuple[Lines, Lines]:
    """Over one block of the cases, which are the last axis. The positions come in blocks too."""
    line = solved.deflection_line()
    blocks_of_values = (_values_along(solved, line, x) for x in positions)
    ranges = [{name: _range(each) for name, each in found.items()} for found in blocks_of_values]
    both = {name: np.hstack([each[name] for each in ranges]) for name in ranges[0]}
    reactions = [table_of(solved.reactions(), 1)]
    if solved.moving:
        spans = solved.loading.spans
        supports = table_of([spans.nodes[i] for i in spans.supported], 1)
        reactions = [reactions[0] + x for x in live_range(solved, Influence.reaction, supports)]
    both["reactions"] = _range(reactions)
    least, greatest = (Lines(**{name: pair[i] for name, pair in both.items()}) for i in (0, 1))
    return least, greatest


def _values_along(
    solved: SolvedBeam, line: Callable[[Array], Array], x: Array
) -> dict[str, list[Array]]:
    """Each value on each side, and under each placing that can make it least or greatest."""
    steps = np.flatnonzero(np.any(solved.steps_at(x), axis=-1))
    places = np.concatenate([x, x[steps]])
    sides = np.where(np.arange(len(places)) < len(x), RIGHT, LEFT)[:, None]
    on_the_left = np.arange(len(x))
    on_the_left[steps] = np.arange(len(x), len(places))
    states, shears = [solved.state_at(places, sides)], [solved.shear_at(places, sides)]
    deflections = [line(x)]
    if solved.moving:
        effects = live_effects(solved, places, sides)
        states = [bent(states[0], effect.moment) for effect in effects[:2]]
        shears = [shears[0] + effect.shear for effect in effects[2:]]
        deflections = [
            deflections[0] + down for down in live_range(solved, Influence.deflection, x)
        ]
    values = {"moment": [state.moment for state in states], "shear": shears}
    decks = [part.state for state in states for part in state.added if part.kind == DECK]
    for name, parts in (("", states), ("deck_", decks))[: 1 + bool(decks)]:
        values[f"{name}top_stress"] = [each.stress_at(0.0) for each in parts]
        values[f"{name}bottom_stress"] = [each.stress_at(each.section.height) for each in parts]
    on_both_sides = {
        name: [(each + 0 * places)[rows] for each in found for rows in (slice(len(x)), on_the_left)]
        for name, found in values.items()
    }
    return on_both_sides | {"deflection": deflections}


def _range(values: list[Array]) -> Array:
    """For each position, the least and the greatest of all cases."""
    every = np.array(np.broadcast_arrays(*values))
    return np.array([every.min(axis=(0, 2)), every.max(axis=(0, 2))])
