"""The least and the greatest values along a beam, over all its cases."""

import math
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core import Inputs, require
from ...core.cases import map_arrays
from ...core.result import Result, without_noise
from ...model.beam import LEFT, RIGHT
from ...model.stages import DECK
from ...units import Array, Given, Kind, Quantity, kinds
from .positions import read_position
from .section_result import time_of
from .solved import SolvedBeam

if TYPE_CHECKING:
    from pandas import DataFrame

_STEPS_IN_A_SPAN = 40
_MOST_BREAKS = 200
_VALUES_IN_A_BLOCK = 2**13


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
    _cases: tuple[int, ...]
    _positions: Array
    _least: Lines
    _greatest: Lines

    @property
    def positions(self) -> Quantity:
        """The positions at which the envelope was found."""
        return self._inputs.quantity(self._positions, kinds.SPAN)

    @property
    def least(self) -> Bound:
        """The least values of any case."""
        return self._bound(self._least)

    @property
    def greatest(self) -> Bound:
        """The greatest values of any case."""
        return self._bound(self._greatest)

    def to_frame(self) -> "DataFrame":
        """The envelope as a pandas table with a row for each position. Reactions are left out."""
        from ...report.frame import attributes_of, from_extra, heading

        along = (x for x in attributes_of(self) if not x.name.endswith("reactions"))
        frame: DataFrame = from_extra("pandas").DataFrame(
            {heading(name, unit): values for name, unit, values in along}
        )
        return frame

    def _bound(self, lines: Lines) -> Bound:
        return Bound(**{name: self._value(getattr(lines, name), name) for name in self._names})

    @property
    def _names(self) -> list[str]:
        return [name for name in KINDS if getattr(self._least, name) is not None]

    def _value(self, value: Any, name: str) -> Quantity:
        return self._inputs.quantity(without_noise(value, KINDS[name]), KINDS[name])

    def _summary(self) -> tuple[str, dict[str, Any]]:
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
        cases = f"{count} case" + "s" * (count > 1)
        return f"Envelope of {cases} of a beam {time_of(self._solved)}", rows


def envelope(inputs: Inputs, solved: SolvedBeam, positions: Given | None) -> Envelope:
    beam, cases = solved.loading.beam, inputs.cases
    require(
        all(np.ptp(node) == 0 for node in beam.nodes),
        "an envelope needs the same spans in all cases; give each span one length",
    )
    single = _as_one_case(inputs)
    nodes = tuple(np.ravel(node)[0] for node in beam.nodes)
    if positions is None:
        x = _usual_positions(nodes, solved)
    else:
        _, x = read_position(single, replace(beam, nodes=nodes), positions)
        require(np.ndim(x) <= 1, "positions must be one position or a flat list of them")
    along = np.reshape(x, (-1, 1))
    flat = map_arrays(lambda a: np.broadcast_to(a, cases).ravel() if a.ndim else a[()], solved)
    block = max(_VALUES_IN_A_BLOCK // len(along), 1)
    found = [
        _bounds(map_arrays(itemgetter(slice(start, start + block)), flat), along)
        for start in range(0, math.prod(cases), block)
    ]
    least, greatest = (
        reduce(lambda a, b, pick=pick: map_arrays(pick, a, b), bounds)  # type: ignore[misc]
        for pick, bounds in zip((np.minimum, np.maximum), zip(*found, strict=True), strict=True)
    )
    return Envelope(single, solved, cases, along[:, 0], least, greatest)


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


def _usual_positions(nodes: tuple[Any, ...], solved: SolvedBeam) -> Array:
    """Even steps in each span, and the places where a value can have a corner or a step."""
    even = [np.linspace(start, end, _STEPS_IN_A_SPAN + 1) for start, end in pairwise(nodes)]
    breaks = np.unique(np.concatenate([np.ravel(x) for x in solved.breaks()]))
    if len(breaks) > _MOST_BREAKS:
        fixed = [np.ravel(x) for x in solved.breaks() if np.size(x) == 1]
        breaks = np.concatenate([breaks[:: len(breaks) // _MOST_BREAKS + 1], *fixed])
    x = np.unique(np.minimum(np.concatenate([breaks, *even]), nodes[-1]))
    distinct: Array = x[np.r_[True, np.diff(x) > 1e-11 * nodes[-1]]]
    return distinct


def _bounds(solved: SolvedBeam, x: Array) -> tuple[Lines, Lines]:
    """Over one block of the cases, which are the last axis."""
    solved = solved.with_case_axes(2)
    states = [solved.state_at(x, side) for side in (LEFT, RIGHT)]
    reactions = np.broadcast_arrays(*map(np.atleast_1d, solved.reactions()))
    values = {
        "moment": [states[0].moment],
        "shear": [solved.shear_at(x, side) for side in (LEFT, RIGHT)],
        "deflection": [solved.deflection_at(x)],
        "top_stress": [state.stress_at(0.0) for state in states],
        "bottom_stress": [state.stress_at(state.section.height) for state in states],
        "reactions": [np.array(reactions)],
    }
    if decks := [part.state for state in states for part in state.added if part.kind == DECK]:
        values["deck_top_stress"] = [deck.stress_at(0.0) for deck in decks]
        values["deck_bottom_stress"] = [deck.stress_at(deck.section.height) for deck in decks]
    both = {name: np.array(np.broadcast_arrays(*sides)) for name, sides in values.items()}
    least, greatest = (
        Lines(**{name: pick(a, axis=(0, 2)) for name, a in both.items()})
        for pick in (np.min, np.max)
    )
    return least, greatest
