"""Numbers with a dimension. They are much quicker than pint's, and know their rounding error."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from eisenbeton.units import Given, Q, convert, format_number
from eisenbeton.units.conversion import powers_of
from eisenbeton.units.registry import make

from .tokens import EquationError

Dimension = tuple[float, float]
"""The powers of force and of length."""
System = tuple[str, str]
"""A unit of force and a unit of length."""

PURE: Dimension = (0, 0)
BASE: System = ("kp", "cm")
_RAISED = {1: "", 2: "²", 3: "³", 4: "⁴"}


@dataclass(slots=True)
class Value:
    """A number or an array, in kp and cm.

    ``size`` is what the number would be if no terms had cancelled, which sets the scale of its
    rounding error. A written 0 has no ``dimension``, and fits any. ``given`` is the text that the
    value was read from.
    """

    number: Any
    dimension: Dimension | None
    size: Any
    given: str = ""

    def __add__(self, other: "Value") -> "Value":
        return Value(self.number + other.number, self.shared(other), self.size + other.size)

    def __neg__(self) -> "Value":
        return Value(-self.number, self.dimension, self.size)

    def __sub__(self, other: "Value") -> "Value":
        return self + -other

    def __mul__(self, other: "Value") -> "Value":
        return Value(self.number * other.number, self._times(other, 1), self.size * other.size)

    def __truediv__(self, other: "Value") -> "Value":
        size = self.size / abs(other.number)
        return Value(self.number / other.number, self._times(other, -1), size)

    def __pow__(self, power: Any) -> "Value":
        number, (force, length) = self.number**power, self.dimension or PURE
        dimension = (force * power, length * power) if force or length else self.dimension
        return Value(number, dimension, np.maximum(abs(number), self.size**power))

    def _times(self, other: "Value", power: int) -> Dimension | None:
        if self.dimension is None or other.dimension is None:
            return None
        (force, length), (its_force, its_length) = self.dimension, other.dimension
        return force + power * its_force, length + power * its_length

    def shared(self, other: "Value") -> Dimension | None:
        """The dimension of two values that are added or compared."""
        if None not in (self.dimension, other.dimension) and self.dimension != other.dimension:
            units = (unit_text(each.dimension) or "a pure number" for each in (self, other))
            raise EquationError("the units differ: {} against {}".format(*units))
        return self.dimension or other.dimension

    def pure(self) -> Any:
        self.shared(ONE)
        return self.number

    def total(self) -> "Value":
        return Value(np.sum(self.number), self.dimension, np.sum(self.size))

    def number_in(self, system: System) -> Any:
        force, length = self.dimension or PURE
        return self.number / (_factor(system[0]) ** force * _factor(system[1]) ** length)

    def quantity(self) -> Any:
        """A pint quantity, or a plain number where there is no dimension."""
        force, length = self.dimension or PURE
        powers = tuple(each for each in (("kilopond", force), ("centimeter", length)) if each[1])
        return make(self.number, powers) if powers else self.number

    def __str__(self) -> str:
        numbers = np.ravel(self.number)
        texts = ["NaN" if np.isnan(each) else format_number(each, 8) for each in numbers[:4]]
        return f"{', '.join(texts)}{' …' * (len(numbers) > 4)} {unit_text(self.dimension)}".strip()


def plain(number: Any, dimension: Dimension | None = PURE) -> Value:
    number = np.asarray(number, dtype=float)[()]
    return Value(number, dimension, abs(number))


ZERO, ONE = plain(0, None), plain(1)


def value_of(given: Given | Value) -> Value:
    """Whatever ``eb.Q`` reads, as a value."""
    if isinstance(given, Value):
        return given
    if isinstance(given, int | float | np.number | np.bool_):
        return plain(given)
    quantity = Q(given)
    factor, dimension = _in_base(powers_of(quantity))
    value = plain(quantity.magnitude * factor, dimension)
    value.given = given if isinstance(given, str) else ""
    return value


def unit_text(dimension: Dimension | None, system: System = BASE) -> str:
    """The unit of a dimension, such as kp/cm²."""
    powers = list(zip(system, dimension or PURE, strict=True))
    above, below = (
        [f"{unit}{_RAISED.get(abs(p), f'^{abs(p):g}')}" for unit, p in powers if p * sign > 0]
        for sign in (1, -1)
    )
    return "/".join([" ".join(above) or "1", *below]) if below else " ".join(above)


@cache
def _factor(unit: str) -> float:
    return float(value_of(Q(1, unit)).number)


@cache
def _in_base(powers: tuple[tuple[str, float], ...]) -> tuple[float, Dimension]:
    one = make(1.0, powers)
    force = one.dimensionality["[mass]"]
    dimension = (force, one.dimensionality["[length]"] - force)
    base = Q(plain(1, dimension).quantity())
    return float(convert(one, base.units).magnitude), dimension
