"""The positions along a beam: read them, and go through them in blocks."""

import math
from collections.abc import Callable, Iterator
from operator import itemgetter
from typing import Literal, TypeVar, cast

import numpy as np

from ...core import Reader
from ...core.cases import cases_of, flattened, map_arrays
from ...model.beam import LEFT, RIGHT, PlainBeam, Sides
from ...model.frozen import snapped
from ...model.loads import FROM_THE_LEFT
from ...units import InputError, kinds
from ...units.types import Array, Cases, Given, Real

Side = Literal["left", "right"]
B = TypeVar("B")
R = TypeVar("R")

MAX_POSITIONS = 100_000
"""Of an envelope, and of a ``section_at``."""
_VALUES_IN_A_BLOCK = 2**12


def read_position(read: Reader, beam: PlainBeam, position: Given) -> Array:
    x = snapped(read.nonnegative("position", position, kinds.SPAN, FROM_THE_LEFT), beam.length)
    read.require(x <= beam.length, f"position lies beyond the beam's right end; {FROM_THE_LEFT}")
    return x


def read_side(side: Side | None) -> int | None:
    if side is None:
        return None
    if not isinstance(side, str) or side not in ("left", "right"):
        raise InputError(f"side must be 'left' or 'right', not {side!r:.40}")
    return LEFT if side == "left" else RIGHT


def require_few_enough(what: str, count: int, limit: int) -> None:
    if count > limit:
        raise InputError(
            f"{what} come to {count}, over the limit of {limit}; check the arrays' axes, or split "
            "the work into several calls"
        )


def blocks(
    beam: B, cases: Cases, cases_at_once: int, positions: int, values: int = _VALUES_IN_A_BLOCK
) -> Iterator[tuple[B, slice, list[slice]]]:
    """The beam for each block of its flat cases, with the blocks of positions that suit it."""
    flat, count = flattened(beam, cases) if cases else beam, math.prod(cases)
    for start in range(0, count, cases_at_once):
        these = slice(start, min(start + cases_at_once, count))
        step = max(values // (these.stop - start), 1)
        rows = [slice(first, first + step) for first in range(0, positions, step)]
        yield flat if count <= cases_at_once else map_arrays(itemgetter(these), flat), these, rows


def over_positions(
    prepared: Callable[[B], Callable[..., R]],
    beam: B,
    cases_at_once: int,
    *places: Real | Sides,
    values: int = _VALUES_IN_A_BLOCK,
) -> R:
    """Values at places that broadcast with a beam's cases, in bounded memory.

    What all positions share is ``prepared`` once for each block of cases. The function that this
    gives takes the places with two axes, the position and the case, and returns arrays like them.
    """
    own = cases_of(beam)
    shape = np.broadcast_shapes(own, *map(np.shape, places))
    cases = shape[len(shape) - len(own) :]
    tables = [np.broadcast_to(each, shape).reshape(-1, math.prod(cases)) for each in places]
    whole = None
    for part, these, blocks_of_rows in blocks(beam, cases, cases_at_once, len(tables[0]), values):
        values_at = prepared(part)
        for rows in blocks_of_rows:
            found = values_at(*(table[rows, these] for table in tables))
            if whole is None:
                whole = map_arrays(lambda _: np.empty(tables[0].shape), found)
            map_arrays(lambda into, new, at=(rows, these): np.copyto(into[at], new), whole, found)
    return map_arrays(lambda array: array.reshape(shape)[()], cast("R", whole))
