"""Find and pick among points along a beam, each of which may have cases."""

from collections.abc import Sequence
from dataclasses import fields, is_dataclass
from typing import TypeVar, cast

import numpy as np

from ..units.types import Array, Indices, Real

T = TypeVar("T")


def table_of(values: Sequence[Real] | Array, case_axes: int = 0) -> Array:
    """One array with the points as its first axis, and at least so many axes for their cases."""
    try:
        table = np.asarray(values)
    except ValueError:  # they have different cases
        table = np.array(np.broadcast_arrays(*values))
    missing = case_axes + 1 - table.ndim
    return table.reshape(len(table), *(1,) * missing, *table.shape[1:]) if missing > 0 else table


def last_passed(points: Sequence[Real] | Array, position: Real) -> Indices:
    """Of rising points, the index of the last that a position has reached; 0 before the first."""
    table = table_of(points)
    if table.size == len(table):
        return table.ravel()[1:].searchsorted(position, side="right")
    index = np.zeros(np.broadcast_shapes(table.shape[1:], np.shape(position)), dtype=np.intp)
    step = 1 << (len(table) - 1).bit_length()
    while step := step // 2:
        further = np.minimum(index + step, len(table) - 1)
        index = np.where(picked(table, further) <= position, further, index)
    return index


def picked(values: Sequence[Real] | Array, index: Indices) -> Array:
    """For each index, that one of the values. The index broadcasts with their cases."""
    table = table_of(values)
    if table.ndim == 1:
        return table[index]
    size = table[0].size
    rows: Array = table.take(index * size + np.arange(size).reshape(table.shape[1:]))
    return rows


def chosen(records: Sequence[T], index: Indices) -> T:
    """As :func:`picked`, of like records: nested dataclasses and tuples."""
    first = records[0]
    if all(record is first for record in records):
        return first
    if isinstance(first, tuple):
        columns = zip(*cast("Sequence[tuple[object, ...]]", records), strict=True)
        return cast("T", tuple(chosen(column, index) for column in columns))
    if is_dataclass(first):
        values = ([getattr(record, field.name) for record in records] for field in fields(first))
        return cast("type[T]", type(first))(*(chosen(column, index) for column in values))
    # Only a strength can be missing, and one that is not given is never passed.
    numbers = [np.inf if value is None else cast("Real", value) for value in records]
    return cast("T", picked(numbers, index))
