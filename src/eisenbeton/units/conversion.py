"""The factor between two units, whichever pint registry they come from."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
import pint
from pint.facets.plain import PlainQuantity, PlainUnit
from pint.util import UnitsContainer

from .errors import InputError
from .notation import Powers
from .registry import make, unit_of

STANDARD_GRAVITY = 9.80665

_LENGTHS = ("millimeter", "centimeter", "decimeter", "meter", "inch", "foot")


def powers_of(value: PlainQuantity[Any] | PlainUnit) -> Powers:
    """The unit by its names, which mean the same in every registry.

    Another registry's powers may be Decimal. As keys of our caches those would stand in for ours.
    """
    return _powers(value._units)


@lru_cache(maxsize=1024)
def _powers(units: UnitsContainer) -> Powers:
    items: Iterable[tuple[str, Any]] = units.unit_items()
    return tuple((name, int(power) if power % 1 == 0 else float(power)) for name, power in items)


@lru_cache(maxsize=1024)
def factor_between(source: Powers, target: Powers) -> float | None:
    """What turns a number in one unit into the other; ``None`` if their dimensions differ.

    A mass is taken as its weight if need be.
    """
    if source == target:
        return 1.0
    one, goal = make(1.0, source), unit_of(target)
    for powers in (source, target):
        _require_a_scale(make(1.0, powers))
    weight = one * make(STANDARD_GRAVITY, (("meter", 1), ("second", -2)))
    for candidate in (one, weight) if "[mass]" in one.dimensionality else (one,):
        if candidate.dimensionality == goal.dimensionality:
            if candidate is weight and any(name == "ton" for name, _ in source):
                raise InputError("pint's 'ton' is the US short ton; use 'tonne' or 'kip'")
            return float(candidate.m_as(goal))
    return None


def conversion_factor(source: Powers, target: Powers, have: str = "", want: str = "") -> float:
    """As :func:`factor_between`, but it refuses, and names the units as the user wrote them."""
    factor = factor_between(source, target)
    if factor is None:
        have, want = (
            written or f"{unit_of(with_one_length(powers)):~P}" or "a pure number"
            for written, powers in ((have, source), (want, target))
        )
        raise InputError(f"{have} cannot be converted to {want}: the dimensions differ")
    return factor


@lru_cache(maxsize=1024)
def with_one_length(powers: Powers) -> Powers:
    """The unit as an engineer gives it: a thickness times a density is in kp/m², not cm·kp/m³."""
    lengths = {name: power for name, power in powers if name in _LENGTHS}
    if len(lengths) < 2 or len(lengths) == len(powers):
        return powers
    kept = min(lengths, key=lengths.__getitem__)
    if lengths[kept] > -2 or max(lengths.values()) < 0:
        return powers
    total = sum(lengths.values())
    return (*(pair for pair in powers if pair[0] not in lengths), *[(kept, total)] * bool(total))


def _require_a_scale(one: Any) -> None:
    if not one._is_multiplicative:
        raise InputError(
            f"{one.units} is not a multiple of another unit, since its zero lies elsewhere; "
            "convert it with pint's own .to(), or give a difference of temperature in K"
        )


def in_our_units(quantity: PlainQuantity[Any]) -> tuple[float, Powers]:
    """A factor on the quantity's magnitude, and its unit by the names of our registry."""
    return _in_our_units(quantity._REGISTRY, quantity._units)


@lru_cache(maxsize=1024)
def _in_our_units(foreign: Any, units: Any) -> tuple[float, Powers]:
    one = foreign.Quantity(1, units)
    if _means_the_same(one):
        return 1.0, powers_of(one)
    _require_a_scale(one)
    root = one.to_root_units()
    if not _means_the_same(foreign.Quantity(1, root.units)):
        raise InputError(f"the unit {one.units} is not one of force or length")
    return float(root.magnitude), powers_of(root)


def _means_the_same(one: Any) -> bool:
    """A user's registry may have units of its own, or its own meaning for a name."""
    try:
        ours = make(1.0, powers_of(one)).to_root_units()
    except pint.PintError:
        return False
    theirs = one.to_root_units()
    return dict(powers_of(ours)) == dict(powers_of(theirs)) and bool(
        np.isclose(ours.magnitude, float(theirs.magnitude), rtol=1e-12, atol=0)
    )
