"""Turn what a user gives (text, pint quantities, lists, columns) into quantities."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import pint
from numpy.typing import ArrayLike
from pint.facets.plain import PlainQuantity, PlainUnit

from .arrays import MAX_CASES, Array, at_index, require
from .errors import InputError, InputWarning, warn
from .notation import Powers, read_unit
from .numerals import DecimalMark, split_number, tidy
from .registry import Quantity, make, unit_of

Given: TypeAlias = PlainQuantity[Any] | str | ArrayLike | list[Any] | tuple[Any, ...]
"""What an argument may be: a quantity, text, a number, or an array of one of these."""

STANDARD_GRAVITY = 9.80665

_INCHES_AFTER_FEET = re.compile(r"(?:'|ft\.?) ?-? ?(?=\d)(.+?) ?(?:\"|''|in\.?)")
# Nobody gives a load to the gram, and no usual range would catch one that is 1000 times too small.
_LOAD_WITH_A_POINT = re.compile(r"[+-]? ?[1-9]\d{0,2}\.\d{3} ?(?:c?m.?)?kg(?:.?c?m)?")


def Q(
    value: Given, unit: str | PlainUnit | None = None, *, decimal: DecimalMark = None
) -> Quantity:
    """Make a pint quantity from text in old or modern notation, or from a number and a unit.

    In text, ``kg``, ``t`` and ``lb`` are forces. Text is read, never evaluated, and may be
    200 characters long.

    Parameters
    ----------
    value
        Text such as ``"14 000 kg/cm²"``, a number, a quantity of any pint registry, or a list,
        array or pandas column of one of these.
    unit
        The unit of a value that has none. A value that has one is converted to it.
    decimal
        ``","`` or ``"."``: the decimal mark of text that could be read both ways, such as
        ``"1,414"`` or ``"14.000"``.

    Raises
    ------
    InputError
        If the text is ambiguous or unreadable, or a number is not finite.

    Examples
    --------
    >>> Q("2,1·10⁶ kg/cm²")
    <Quantity(2100000.0, 'kilopond / centimeter ** 2')>
    >>> Q("1,414 cm²", decimal=",") == Q(1.414, "qcm")
    True
    """
    magnitude, powers = split(value, decimal)
    require(np.isfinite(magnitude), "value must be a finite number, not NaN or infinity")
    if unit is None:
        return make(_plain(magnitude), powers or ())
    target = _target(unit)
    factor = 1.0 if powers is None else conversion_factor(powers, target)
    return make(_plain(magnitude * factor), target)


def convert(quantity: Given, unit: str | PlainUnit) -> Quantity:
    """Express a quantity in another unit, which may be written in old notation.

    A mass where the target has a force is taken under standard gravity.

    Parameters
    ----------
    quantity
        A quantity of any pint registry, or anything that :func:`Q` reads.
    unit
        The target, such as ``"kg/cm²"``, ``"mt"`` or ``"ksi"``.

    Examples
    --------
    >>> round(convert(Q("165 MPa"), "kg/cm²").magnitude, 1)
    1682.5
    """
    magnitude, powers = split(quantity)
    require(~np.isnan(magnitude), "quantity must be a number, not NaN")
    target = _target(unit)
    return make(_plain(magnitude * conversion_factor(powers or (), target)), target)


def _plain(magnitude: Array) -> Any:
    return float(magnitude) if magnitude.ndim == 0 else magnitude


def _target(unit: str | PlainUnit) -> Powers:
    if isinstance(unit, str):
        return read_unit(unit)
    if isinstance(unit, PlainUnit):
        return powers_of(unit)
    raise InputError(f"unit must be text such as 'kg/cm²' or a pint unit, not {unit!r}")


def powers_of(value: PlainQuantity[Any] | PlainUnit) -> Powers:
    """The unit by its names, which mean the same in every registry."""
    return tuple(value._units.unit_items())  # type: ignore[arg-type]


@lru_cache(maxsize=1024)
def conversion_factor(source: Powers, target: Powers) -> float:
    """What turns a number in one unit into the other, taking a mass as its weight if need be."""
    one, goal = make(1.0, source), unit_of(target)
    weight = one * make(STANDARD_GRAVITY, (("meter", 1), ("second", -2)))
    for candidate in (one, weight) if "[mass]" in one.dimensionality else (one,):
        if candidate.dimensionality == goal.dimensionality:
            if candidate is weight and any(name == "ton" for name, _ in source):
                raise InputError("pint's 'ton' is the US short ton; use 'tonne' or 'kip'")
            return float(candidate.m_as(goal))
    have, want = (f"{unit_of(powers):~P}" or "a pure number" for powers in (source, target))
    raise InputError(f"{have} cannot be converted to {want}: the dimensions differ")


def split(value: Any, decimal: DecimalMark = None) -> tuple[Array, Powers | None]:
    """The numbers in a value, and their unit: ``None`` for bare numbers."""
    if isinstance(value, PlainQuantity):
        return _split_quantity(value)
    if isinstance(value, str):
        number, powers = _split_text(str(value), decimal)
        return np.asarray(number), powers
    if hasattr(getattr(value, "dtype", None), "units"):  # a pint-pandas column
        return _split_quantity(getattr(value, "array", value).quantity)
    if isinstance(value, list | tuple):
        if not all(type(item) in (float, int) for item in value):
            return _split_items(value, decimal)
    elif getattr(getattr(value, "dtype", None), "kind", "f") in "OUT":
        items = np.asarray(value, dtype=object).tolist()
        return _split_items(items, decimal) if np.ndim(value) else split(items, decimal)
    return _numbers(value), None


def _split_quantity(quantity: PlainQuantity[Any]) -> tuple[Array, Powers]:
    powers = powers_of(quantity)
    if _means_the_same(quantity._REGISTRY, powers):
        return _numbers(quantity.magnitude), powers
    root = quantity.to_root_units()
    if not _means_the_same(root._REGISTRY, powers_of(root)):
        raise InputError(f"the unit {quantity.units} is not one of force or length")
    return _numbers(root.magnitude), powers_of(root)


@lru_cache(maxsize=1024)
def _means_the_same(foreign: Any, powers: Powers) -> bool:
    """A user's registry may have units of its own, or its own meaning for a name."""
    try:
        ours = make(1.0, powers).to_root_units()
    except pint.PintError:
        return False
    theirs = foreign.Quantity(1, foreign.UnitsContainer(dict(powers))).to_root_units()
    return dict(powers_of(ours)) == dict(powers_of(theirs)) and bool(
        np.isclose(ours.magnitude, float(theirs.magnitude), rtol=1e-12, atol=0)
    )


def _split_text(text: str, decimal: DecimalMark) -> tuple[float, Powers | None]:
    cleaned = tidy(text)
    number, rest = split_number(cleaned, decimal)
    if feet_and_inches := _INCHES_AFTER_FEET.fullmatch(rest):
        inches, left_over = split_number(feet_and_inches[1], decimal)
        if not left_over and inches < 12:
            return number + (-inches if cleaned.startswith("-") else inches) / 12, read_unit("ft")
    if decimal is None and _LOAD_WITH_A_POINT.fullmatch(cleaned):
        warn(
            f"{text!r} is read as {number:g}, with a decimal point; if it is {1000 * number:.0f}, "
            "leave the point out. Q(..., decimal='.') silences this",
            InputWarning,
        )
    return number, read_unit(rest) if rest else None


def _numbers(value: Any) -> Array:
    if isinstance(value, np.ma.MaskedArray):
        require(~np.ma.getmaskarray(value), "a masked value cannot be used; fill or drop it")
    try:
        array = np.asarray(value)
        if array.size > MAX_CASES:
            raise InputError(f"{array.size} values are more than the limit of {MAX_CASES}")
        if array.dtype.kind in "fiu" or isinstance(value, Decimal | Fraction):
            return array.astype(float)  # a copy, so that later edits cannot reach our data
    except OverflowError:
        raise InputError("the number is too large") from None
    raise InputError(
        f"a {type(value).__name__} such as {value!r:.40} is no real number; "
        "give a number, a pint quantity or text such as '12 cm'"
    )


def _split_items(items: Any, decimal: DecimalMark) -> tuple[Array, Powers | None]:
    parts = []
    try:
        for item in items:
            parts.append(split(item, decimal))
        target = next((powers for _, powers in parts if powers is not None), None)
        scaled: list[Array] = []
        for magnitude, powers in parts:
            scaled.append(_in_unit(magnitude, powers, target))
    except InputError as error:
        index = len(parts) if len(parts) < len(items) else len(scaled)
        raise InputError(f"{error}{at_index((index,))}") from None
    if len({magnitude.shape for magnitude in scaled}) > 1:
        raise InputError("the items of the list differ in length; give a regular array")
    return np.array(scaled), target


def _in_unit(magnitude: Array, powers: Powers | None, target: Powers | None) -> Array:
    if target is None or (powers is None and not magnitude.any()):
        return magnitude
    if powers is None and not unit_of(target).dimensionless:
        raise InputError("a bare number stands among values with units; give each its unit")
    return magnitude * conversion_factor(powers or (), target)
