"""What the model's classes share: they are read once, then frozen, and they print with units."""

from dataclasses import fields
from typing import Any, TypeVar

import numpy as np
from pint.facets.plain import PlainQuantity

from ..core import Inputs, Reader
from ..units import Array, InputError, format_quantity
from ..units.printing import Printable
from ..units.text import refuse_grade
from ..units.types import Flags, Real

T = TypeVar("T")


class Frozen(Printable):
    """Base of the frozen dataclasses whose ``__init__`` reads their arguments."""

    _inputs: Inputs

    def _freeze(self, **values: object) -> None:
        self.__dict__.update(values)

    def _text(self) -> str:
        given = ((field.name, getattr(self, field.name)) for field in fields(self))  # type: ignore[arg-type]
        listed = ", ".join(f"{name}={shown(value)}" for name, value in given if value is not None)
        return f"{type(self).__name__}({listed})"


def shown(value: object) -> str:
    return f"'{format_quantity(value)}'" if isinstance(value, PlainQuantity) else repr(value)


def instance(name: str, value: object, expected: type[T], example: str) -> T:
    """The value, if it is of the expected class."""
    if not isinstance(value, expected):
        if isinstance(value, str):
            refuse_grade(value, f"{name} must be made with {example}; ")
        raise InputError(f"{name} must be made with {example}, not be a {type(value).__name__}")
    return value


def flag(name: str, value: object) -> bool:
    """A switch. Text such as 'no' would be true, so only True and False pass."""
    if not isinstance(value, bool | np.bool_):
        raise InputError(f"{name} must be True or False, not {value!r:.40}")
    return bool(value)


def flags(read: Reader, name: str, value: object) -> Flags:
    """A switch that may differ from case to case."""
    try:
        array = np.array(value)
    except ValueError:  # a ragged list
        array = np.array(None)
    if array.dtype != bool:
        raise InputError(f"{name} must be True or False, or an array of these, not {value!r:.40}")
    read.broadcast(name, array.shape, value)
    return array[()]


def listed(name: str, values: Any) -> list[tuple[str, Any]]:
    """The named items of a list of parts, such as spans. A single value is a list of one."""
    try:
        items = [values] if isinstance(values, str) else list(values)
    except TypeError:
        items = [values]
    return [(f"{name}[{i}]", item) for i, item in enumerate(items)]


def points(**columns: object) -> list[list[tuple[str, Any]]]:
    """The named items of lists that describe a line point by point, such as depths and widths."""
    named = [listed(name, column) for name, column in columns.items()]
    for name, items in zip(columns, named, strict=True):
        if len(items) < 2:
            raise InputError(f"{name} must be a list of at least two values, one for each point")
    if len({len(items) for items in named}) > 1:
        counts = " and ".join(str(len(items)) for items in named)
        raise InputError(f"{' and '.join(columns)} must be equally long, but have {counts} values")
    return named


def stacked(values: tuple[Real, ...], cases: tuple[int, ...]) -> Array:
    """One array with the points or layers as its first axis."""
    result = np.empty((len(values), *cases))
    for i, value in enumerate(values):
        result[i] = value
    return result


def snapped(value: Real, to: Real) -> Array:
    """The value, or ``to`` where the two differ by no more than a conversion of units leaves."""
    result: Array = np.where(np.abs(value - to) <= 1e-12 * np.abs(to), to, value)[()]
    return result
