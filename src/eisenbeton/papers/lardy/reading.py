"""Read arguments in Lardy's signs, and those that have an entry for each layer."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from ...core import Notice, Reader, Text, spread
from ...units import Array, Given, InputError, InputWarning, Kind, kinds
from ...units.types import Flags

Rule: TypeAlias = Callable[[Reader, str, Given, Kind], Array]

_USUAL_STEEL_RATIO = 0.15


def tension(read: Reader, name: str, value: Given, kind: Kind) -> Array:
    """A prestress, which is negative or zero."""
    stress = read.signed(name, value, kind)
    read.require(stress <= 0, f"{name} must not be positive: for Lardy, a tension is negative")
    return stress


def depth(read: Reader, name: str, value: Given, kind: Kind) -> Array:
    """A depth below the top."""
    return read.nonnegative(name, value, kind, "depths run down from the top")


def shrinkage(read: Reader, epsilon_s: Given) -> Array:
    """The concrete's free shortening."""
    hint = "for Lardy, a shortening is positive"
    strain = read.nonnegative("epsilon_s", epsilon_s, kinds.FREE_STRAIN, hint)
    return read.shrinkage("epsilon_s", strain)


def layers(read: Reader, **arguments: tuple[Given, Rule, Kind]) -> list[Array]:
    """Each argument as an array of layers by cases. Call it last, when all cases are known."""
    columns = {
        name: [
            rule(read, f"{name}[{i}]", entry, kind) for i, entry in enumerate(entries(name, given))
        ]
        for name, (given, rule, kind) in arguments.items()
    }
    if len({len(column) for column in columns.values()}) > 1:
        counts = ", ".join(f"{name} has {len(column)}" for name, column in columns.items())
        raise InputError(f"each list must have one entry for each layer, but {counts}")
    return [
        np.stack([spread(entry, read.cases) for entry in column]) for column in columns.values()
    ]


def require_inside(read: Reader, h_e: Array, d: Array) -> None:
    """Refuse steel that lies outside a section of the height d."""
    for i, h in enumerate(h_e):
        read.require((h > 0) & (h < d), f"h_e[{i}] must lie inside the concrete, between 0 and d")


def check_amount_of_steel(read: Reader, F_e: Array, F_b: Array) -> None:
    """Refuse more steel than concrete, and warn of far more than a beam has."""
    ratio = F_e.sum(axis=0) / F_b
    read.require(
        ratio < 1, "the areas F_e must add up to less than the concrete's; check their unit"
    )
    suspect(
        read,
        ratio > _USUAL_STEEL_RATIO,
        "the areas F_e are far more steel than a beam has: were mm² taken for cm²?",
        "die Flächen F_e sind weit mehr Stahl, als ein Träger hat: wurden mm² als cm² eingegeben?",
    )


def suspect(read: Reader, where: Flags, english: str, german: str) -> None:
    """Warn of a likely slip."""
    read.warn(Notice(where, Text(english, german), category=InputWarning))


def entries(name: str, given: Any) -> list[Given]:
    """What an argument has for each layer."""
    is_list = isinstance(given, list | tuple) or getattr(given, "ndim", 0) > 0
    if not is_list or len(given) == 0:
        raise InputError(f"{name} must be a list with one entry for each layer, and at least one")
    return list(given)
