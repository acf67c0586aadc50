"""Take apart whatever a user gives (text, quantities, lists, columns) into numbers and a unit."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

import numpy as np
from pint.facets.plain import PlainQuantity

from .case_names import CaseNames, error_about, with_cases
from .conversion import conversion_factor, in_our_units
from .errors import InputError
from .labels import Axes, axes_of
from .notation import Powers, read_unit
from .numerals import DecimalMark, split_number, tidy
from .registry import unit_of
from .text import has_three_decimals, may_have_thousands_point, split_text, written_unit
from .types import MAX_CASES, Array, Cases, Container, Flags, Mask

T = TypeVar("T")
Split = tuple[Array, Powers | None]

# By these attributes astropy, unyt, quantities, forallpeople and their like keep a unit.
_UNIT_ATTRIBUTES = ("unit", "units", "dimensions")


def split(value: Container, decimal: DecimalMark = None, axes: Axes = ()) -> Split:
    """The numbers in a value, and their unit: ``None`` for bare numbers.

    An error about a list without labels of its own names its items by those of ``axes``.
    """
    if isinstance(value, PlainQuantity):
        factor, ours = in_our_units(value)
        numbers = _numbers(value.magnitude)
        return numbers if factor == 1 else np.asarray(numbers * factor), ours
    if isinstance(value, str):
        number, powers = split_text(str(value), decimal)
        return np.asarray(number), powers
    if type(value) in (float, int):
        return _numbers(value), None
    if hasattr(type(value), "dims") and isinstance(value.data, PlainQuantity):  # xarray
        return split(value.data)
    if hasattr(getattr(value, "dtype", None), "units"):  # a pint-pandas column
        return split((value.array if hasattr(value, "array") else value).quantity)
    items = _items(value)
    if items is None:
        magnitude, powers = _numbers(value), None
    elif isinstance(items, list | tuple):
        magnitude, powers = _split_items(value, decimal, axes)
    else:
        magnitude, powers = split(items, decimal, axes)
    if powers is None and (noted := _noted_unit(value)):
        return magnitude, read_unit(noted)
    return magnitude, powers


def single(value: object) -> tuple[float, Powers | None] | None:
    """As :func:`split`, but quickly, and only for one plain number, quantity or text."""
    if type(value) is str:
        return None if has_three_decimals(value) else split_text(value, None)
    if isinstance(value, PlainQuantity):
        if type(value._magnitude) is not float:
            return None
        factor, ours = in_our_units(value)
        return value._magnitude * factor, ours
    if type(value) is float or (type(value) is int and abs(value) < 1e15):
        return float(value), None
    return None


def _noted_unit(value: Container) -> str:
    """The unit that xarray or pandas keeps as a note, by the convention of netCDF files."""
    notes = value.attrs if hasattr(type(value), "attrs") else {}
    unit = notes.get("units", notes.get("unit"))
    return unit if isinstance(unit, str) else ""


def _items(value: Container) -> object:
    """The items of a container that holds more than plain numbers, as lists; else ``None``."""
    if isinstance(value, list | tuple):
        return None if all(type(item) in (float, int) for item in value) else value
    if hasattr(type(value), "itertuples"):  # a table, whose columns may each keep a unit
        plain = all(isinstance(kind, np.dtype) and kind.kind in "fiu" for kind in value.dtypes)
        return None if plain else list(value.itertuples(index=False, name=None))
    if getattr(getattr(value, "dtype", None), "kind", "f") in "OUT":
        _refuse_other_library(value)
        return np.asarray(value, dtype=object).tolist()
    return None


def _refuse_other_library(value: Container) -> None:
    inner = value.data if hasattr(type(value), "dims") else value
    for name in _UNIT_ATTRIBUTES:
        # Not by getattr alone, with which pandas would find a row or a column of that name.
        has_one = hasattr(type(inner), name) or name in getattr(inner, "__dict__", ())
        if has_one and getattr(inner, name, None) is not None:
            raise InputError(
                f"a {type(inner).__name__} of {type(inner).__module__.partition('.')[0]} keeps a "
                "unit that cannot be read here; give its plain numbers with their unit, as in "
                "Q(numbers, 'cm')"
            )


def _numbers(value: Container) -> Array:
    if type(value) not in (float, int, np.float64, np.ndarray):
        _refuse_other_library(value)
    if isinstance(value, np.ma.MaskedArray):
        masked = np.ma.getmaskarray(value)
        if masked.any():
            message = with_cases("a masked value cannot be used; fill or drop it", masked)
            raise error_about(InputError, message, masked)
    try:
        array = np.asarray(value)
        if array.size > MAX_CASES:
            raise InputError(f"{array.size} values are more than the limit of {MAX_CASES}")
        if array.dtype.kind in "fiu" or all(
            isinstance(item, Decimal | Fraction) or type(item) in (float, int)
            for item in array.flat
        ):
            return array.astype(float)  # a copy, so that later edits cannot reach our data
    except OverflowError:
        raise InputError("the number is too large") from None
    except InputError:
        raise
    except ValueError:
        pass
    raise InputError(
        f"a {type(value).__name__} such as {value!r:.40} is no real number; "
        "give a number, a pint quantity or text such as '12 cm'"
    )


def _split_items(value: Container, decimal: DecimalMark, axes: Axes) -> Split:
    target: Powers | None = None
    first = ""

    def one(item: object) -> Split:
        nonlocal target, first
        magnitude, powers = split(item, decimal)
        if powers is None:
            if magnitude.ndim == 0 and np.isnan(magnitude):
                raise InputError("a value is missing or NaN; fill it in, or drop its row")
            return magnitude, None
        if target is None:
            target, first = powers, typed_unit(item)
        if powers != target:
            magnitude = magnitude * conversion_factor(powers, target, typed_unit(item), first)
        return magnitude, target

    shape, parts = each_item(value, one, axes)
    if target is not None and any(powers is None and size.any() for size, powers in parts):
        if not unit_of(target).dimensionless:
            bare = np.reshape([powers is None and size.any() for size, powers in parts], shape)
            raise _error_in_items(
                value,
                bare,
                "a bare number stands among values with units; give each its unit",
                axes,
            )
        factor = conversion_factor((), target)
        parts = [(size * factor if powers is None else size, target) for size, powers in parts]
    return np.reshape([size for size, _ in parts], shape + _own_shape(parts)), target


def _own_shape(parts: list[Split]) -> Cases:
    shapes = {size.shape for size, _ in parts}
    if len(shapes) > 1:
        raise InputError(_RAGGED)
    return shapes.pop() if shapes else ()


_RAGGED = "the items of the list differ in length; give a regular array"


def _flattened(value: Container) -> tuple[Cases, list[object]]:
    """The shape of nested lists or of a column, and its items in one list."""
    items = value if isinstance(value, list | tuple) else _items(value)
    if not isinstance(items, list | tuple):
        return (), [value if items is None else items]
    shape, flat = (len(items),), list(items)
    while flat and all(isinstance(item, list | tuple) for item in flat):
        if len({len(item) for item in flat}) > 1:
            raise InputError(_RAGGED)
        shape, flat = (*shape, len(flat[0])), [inner for item in flat for inner in item]  # type: ignore[assignment]
    return shape, flat


def each_item(
    value: Container, read: Callable[[object], T], axes: Axes = ()
) -> tuple[Cases, list[T]]:
    """Read every item of a list or column. One error reports all the items that are refused."""
    shape, flat = _flattened(value)
    results: list[T] = []
    reasons: dict[int, InputError] = {}
    for position, item in enumerate(flat):
        try:
            results.append(read(item))
        except InputError as error:
            reasons[position] = error
    if not reasons:
        return shape, results
    reason = next(iter(reasons.values()))
    if not shape:
        raise reason
    refused = np.isin(np.arange(len(flat)), list(reasons)).reshape(shape)
    raise _error_in_items(value, refused, str(reason), axes) from None


def _error_in_items(value: Container, where: Mask, message: str, axes: Axes) -> InputError:
    shape, flat = _flattened(value)
    text = with_cases(
        message,
        where,
        values=lambda index: f"{flat[np.ravel_multi_index(index, shape)]!r:.60}",
        names=CaseNames(axes_of(value) or axes),
    )
    return error_about(InputError, text, where)


def _texts(value: Container) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif not isinstance(value, PlainQuantity) and not hasattr(getattr(value, "dtype", 0), "units"):
        yield from (item for item in _flattened(value)[1] if isinstance(item, str))


def typed_unit(value: Container) -> str:
    """The unit as it was typed, if the value's unit is that of a text."""
    if isinstance(value, str):
        return written_unit(value)
    if next(_texts(value), None) is None:
        return ""
    items = (item for item in _flattened(value)[1] if isinstance(item, str | PlainQuantity))
    units = (written_unit(item) if isinstance(item, str) else None for item in items)
    return next((unit for unit in units if unit != ""), "") or ""


SILENCED = ". Q(..., decimal='.') silences this"
"""What a programmer is told after the warning of :func:`thousands_point`."""


def thousands_point(value: Container, powers: Powers) -> tuple[Flags, str, str] | None:
    """Where text has three decimals in a unit so small that thousands are more likely.

    With it come the words of a warning, in English and in German.
    """
    doubt = _thousands_points(value, powers)
    if doubt is None:
        return None
    where, text = doubt
    number = split_number(tidy(text), ".")[0]
    return (
        where,
        f"{text!r} is read as {number:g}, with a decimal point; if it is {1000 * number:.0f}, "
        "leave the point out",
        f"{text!r} wurde mit Dezimalpunkt gelesen; falls {1000 * number:.0f} gemeint ist, den "
        "Punkt weglassen",
    )


def _thousands_points(value: Container, powers: Powers | None) -> tuple[Flags, str] | None:
    """Where a value's text may have a point for thousands, and the first such text."""
    if isinstance(value, str):
        return (True, value) if may_have_thousands_point(value, powers) else None
    if isinstance(value, PlainQuantity) or not any(map(has_three_decimals, _texts(value))):
        return None
    shape, flat = _flattened(value)
    doubts = [
        isinstance(item, str)
        and has_three_decimals(item)
        and may_have_thousands_point(item, split_text(item, None)[1] or powers)
        for item in flat
    ]
    return (np.reshape(doubts, shape), str(flat[doubts.index(True)])) if any(doubts) else None
