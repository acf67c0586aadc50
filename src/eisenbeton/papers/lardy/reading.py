"""Read arguments in Lardy's signs, and those that have an entry for each layer."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from ...units import Array, Given, InputError, Kind, Reader, kinds, require, spread

Rule: TypeAlias = Callable[[Reader, str, Any, Kind], Array]


def tension(read: Reader, name: str, value: Given, kind: Kind) -> Array:
    """A prestress, which is negative or zero."""
    stress = read.signed(name, value, kind)
    require(stress <= 0, f"{name} must not be positive: for Lardy, a tension is negative")
    return stress


def depth(read: Reader, name: str, value: Given, kind: Kind) -> Array:
    """A depth below the top."""
    return read.nonnegative(name, value, kind, "depths run down from the top")


def shrinkage(read: Reader, epsilon_s: Given) -> Array:
    """The concrete's free shortening."""
    hint = "for Lardy, a shortening is positive"
    return read.nonnegative("epsilon_s", epsilon_s, kinds.FREE_STRAIN, hint)


def layers(read: Reader, **arguments: tuple[Given, Rule, Kind]) -> list[Array]:
    """Each argument as an array of layers by cases. Call it last, when all cases are known."""
    columns = {
        name: [rule(read, f"{name}[{i}]", entry, kind) for i, entry in _entries(name, given)]
        for name, (given, rule, kind) in arguments.items()
    }
    if len({len(column) for column in columns.values()}) > 1:
        counts = ", ".join(f"{name} has {len(column)}" for name, column in columns.items())
        raise InputError(f"each list must have one entry for each layer, but {counts}")
    return [
        np.stack([spread(entry, read.cases) for entry in column]) for column in columns.values()
    ]


def require_inside(h_e: Array, d: Array) -> None:
    """Refuse steel that lies outside a section of the height d."""
    for i, h in enumerate(h_e):
        require((h > 0) & (h < d), f"h_e[{i}] must lie inside the concrete, between 0 and d")


def _entries(name: str, given: Any) -> "enumerate[Any]":
    is_list = isinstance(given, list | tuple) or getattr(given, "ndim", 0) > 0
    if not is_list or len(given) == 0:
        raise InputError(f"{name} must be a list with one entry for each layer, and at least one")
    return enumerate(given)
