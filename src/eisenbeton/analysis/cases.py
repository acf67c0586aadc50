"""Work on nested records of arrays case by case: pick one case, or go through them in blocks."""

import math
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar

import numpy as np

from ..units import Cases

T = TypeVar("T")
R = TypeVar("R")

# Small enough that a kernel's temporaries stay in the processor's cache.
BLOCK = 8192


def map_arrays(function: Callable[..., Any], record: T, *others: T) -> T:
    """Apply a function to each array in like records: dataclasses and tuples, however nested."""
    mapped: Any = record
    if isinstance(record, np.ndarray):
        mapped = function(record, *others)
    elif isinstance(record, tuple):
        mapped = tuple(map_arrays(function, *items) for items in zip(record, *others, strict=True))
    elif is_dataclass(record):
        rebuild: Any = type(record)
        mapped = rebuild(
            *(
                map_arrays(function, *(getattr(r, field.name) for r in (record, *others)))
                for field in fields(record)
            )
        )
    return mapped  # type: ignore[no-any-return]


def one_case(record: T, cases: Cases, index: Cases) -> T:
    """The record with plain scalars of one case in place of its arrays."""
    return map_arrays(lambda array: np.broadcast_to(array, cases)[index], record)


def in_blocks(kernel: Callable[[T], R], record: T, cases: Cases, block: int = BLOCK) -> R:
    """Run a kernel on flat blocks of the cases, which bounds its memory.

    The kernel gets scalars and 1-d arrays, and every array it returns has one value per case.
    """
    if not cases:
        return kernel(record)
    flat = map_arrays(lambda a: np.broadcast_to(a, cases).reshape(-1) if a.ndim else a[()], record)
    count = math.prod(cases)
    starts = range(0, count, block)
    parts = [kernel(map_arrays(lambda a, i=i: a[i : i + block], flat)) for i in starts]

    def joined(*blocks: Any) -> Any:
        whole = np.empty(count, dtype=blocks[0].dtype)
        for start, values in zip(starts, blocks, strict=True):
            whole[start : start + block] = values
        return whole.reshape(cases)

    return map_arrays(joined, *parts)
