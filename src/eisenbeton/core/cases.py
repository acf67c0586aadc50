"""Work on nested records of arrays case by case: pick one case, or go through them in blocks."""

import math
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from ..units import Cases, Kind
from ..units.types import Flags, Real
from .text import Text

T = TypeVar("T")
R = TypeVar("R")

# Small enough that a kernel's temporaries stay in the processor's cache.
BLOCK = 16384
_ROOM_FOR_TEMPORARIES = 2_000_000


def anywhere(mask: Flags | Real) -> bool:
    """``np.any``, without its overhead for a single case."""
    return bool(mask.any() if isinstance(mask, np.ndarray) and mask.ndim else mask)


def everywhere(mask: Flags | Real) -> bool:
    """``np.all``, without its overhead for a single case."""
    return bool(mask.all() if isinstance(mask, np.ndarray) and mask.ndim else mask)


def map_arrays(function: Callable[..., Any], record: T, *others: T) -> T:
    """Apply a function to each array in like records: nested dataclasses, tuples and dicts."""
    mapped: Any = record
    if isinstance(record, np.ndarray):
        mapped = function(record, *others)
    elif isinstance(record, tuple) and not isinstance(record, Text):
        mapped = tuple(map_arrays(function, *items) for items in zip(record, *others, strict=True))
    elif isinstance(record, dict):
        columns = (tuple(each.values()) for each in (record, *others))  # type: ignore[attr-defined]
        mapped = dict(zip(record, map_arrays(function, *columns), strict=True))
    elif names := _field_names(rebuild := cast("type", type(record))):
        rows = [[getattr(each, name) for name in names] for each in (record, *others)]
        mapped = rebuild(*[map_arrays(function, *items) for items in zip(*rows, strict=True)])
    return mapped  # type: ignore[no-any-return]


@cache
def _field_names(record_type: type) -> tuple[str, ...]:
    is_record = is_dataclass(record_type) and record_type is not Kind
    return tuple(field.name for field in fields(record_type)) if is_record else ()


def cases_of(record: object) -> Cases:
    """The shape to which all a record's arrays broadcast."""
    shapes: set[Cases] = set()
    map_arrays(lambda array: shapes.add(array.shape), record)
    return np.broadcast_shapes(*shapes)


def flattened(record: T, cases: Cases) -> T:
    """The record with scalars, and with arrays that have all the cases on one axis."""

    def flat(array: NDArray[np.generic]) -> object:
        if not array.ndim:
            return array[()]
        return (array if array.shape == cases else np.broadcast_to(array, cases)).reshape(-1)

    return map_arrays(flat, record)


def _slicer(record: object) -> Callable[[slice], object] | None:
    """What cuts a block out of a record's arrays; None if it has none, and so serves as it is."""
    if isinstance(record, np.ndarray):
        return record.__getitem__
    rebuild: Callable[[list[object]], object]
    if isinstance(record, tuple):
        items, rebuild = list(record), tuple
    elif isinstance(record, dict):
        items, rebuild = [*record.values()], lambda x: dict(zip(record, x, strict=True))
    else:
        items = [getattr(record, name) for name in _field_names(cast("type", type(record)))]
        rebuild = lambda x: type(record)(*x)  # noqa: E731
    pairs = [(item, _slicer(item)) for item in items]
    if not any(cut for _, cut in pairs):
        return None
    return lambda these: rebuild([cut(these) if cut else item for item, cut in pairs])


def one_case(record: T, cases: Cases, index: Cases) -> T:
    """The record with plain scalars of one case in place of its arrays."""
    return map_arrays(lambda array: np.broadcast_to(array, cases)[index], record)


def in_blocks(kernel: Callable[[T], R], record: T, cases: Cases, block: int = BLOCK) -> R:
    """Run a kernel on flat blocks of the cases, which bounds its memory.

    The kernel gets scalars and 1-d arrays, and every array it returns has one value per case.
    """
    if not cases:
        return kernel(record)
    # Once glibc has freed this much in one piece it keeps the kernels' temporaries, instead of
    # handing them back to the system at every step. That halves the time of the larger kernels.
    np.empty(_ROOM_FOR_TEMPORARIES)
    flat, count = flattened(record, cases), math.prod(cases)
    whole, part_of = None, (count > block and _slicer(flat)) or (lambda _: flat)
    for start in range(0, count, block):
        these = slice(start, start + block)
        part = kernel(cast("T", part_of(these)))
        if whole is None:
            whole = map_arrays(lambda a: np.empty(count, dtype=a.dtype), part)
        map_arrays(lambda into, values, at=these: np.copyto(into[at], values), whole, part)
    return map_arrays(lambda a: a.reshape(cases), cast("R", whole))
