"""A value in the unit that the user chose for it, and the dimension that a formula gives."""

import ast
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from pint.facets.plain import PlainQuantity
from pint.util import UnitsContainer

from ...units import Given, InputError, Quantity, System, format_unit, kind_of, kinds
from ...units.containers import split, typed_unit
from ...units.conversion import powers_of
from ...units.notation import Powers, read_unit, system_of
from ...units.registry import MOMENT_UNITS, make, unit_of
from ...units.types import Real
from ..formula import Formula

Dimension: TypeAlias = Any
"""A :class:`pint.util.UnitsContainer`, whose arithmetic pint leaves untyped."""
PURE = UnitsContainer()

_DEGREES = re.compile(r"\s*(?:°|\bdeg|(?<=\d)deg|\bGrad)\s*$")
_WEIGHTS = {"kilogram": "kilopond", "metric_ton": "megapond", "pound": "force_pound"}
# A force and a length: for loads and spans, and for the inside of a section.
_LARGE = {"technical": ("Mp", "m"), "SI": ("kN", "m"), "US": ("kip", "ft")}
_SMALL = {"technical": ("kp", "cm"), "SI": ("N", "mm"), "US": ("lbf", "in")}
_LARGE_NAMES = {"meter", "foot", "kilopascal"}


@dataclass(frozen=True)
class Unit:
    """A unit of any dimension, and how a document spells it."""

    powers: Powers
    text: str

    @classmethod
    def of(cls, powers: Powers, typed: str = "") -> "Unit":
        """As it was typed, unless that was in a program's notation."""
        if powers == (("degree", 1),):
            return cls(powers, "°")
        is_legible = typed and not re.search(r"[*^_\d]", typed)
        return cls(powers, typed if is_legible else format_unit(powers))

    @classmethod
    def read(cls, unit: object) -> "Unit":
        if isinstance(unit, str):
            return cls.of(_as_weight(read_unit(_DEGREES.sub("degree", unit))), unit.strip())
        if not hasattr(unit, "dimensionality") or hasattr(unit, "magnitude"):
            raise InputError(f"unit must be text such as 'kg/cm²' or a pint unit, not {unit!r:.40}")
        return cls.of(_as_weight(powers_of(unit)))  # type: ignore[arg-type]

    @cached_property
    def size(self) -> float:
        """In pint's root units, in which every formula is worked out."""
        return float(make(1.0, self.powers).to_root_units().magnitude)

    @cached_property
    def dimension(self) -> Dimension:
        return unit_of(self.powers).dimensionality

    def in_system(self, system: System) -> "Unit":
        """Itself, or the unit of another system in which an engineer would expect the value."""
        names = {name for name, _ in self.powers}
        if self.dimension == PURE or system_of(self.powers) == system:
            return self
        if len(names) > 1 and self.dimension == _FORCE:
            return Unit.read(kinds.per_width(kinds.MOMENT).unit(system))
        is_large = bool(names & {*_LARGE_NAMES, *MOMENT_UNITS.values()})
        return usual_unit(self.dimension, system, is_large=is_large)


_NEWTON, _MILLIMETRE = Unit.of((("newton", 1),)), Unit.of((("millimeter", 1),))
_FORCE = _NEWTON.dimension


def _as_weight(powers: Powers) -> Powers:
    """A mass is taken as its weight, as everywhere in the library."""
    dimension = unit_of(powers).dimensionality
    if make(0.0, powers).to_root_units().magnitude:
        raise InputError("give a temperature as a difference, in K")
    if "[mass]" not in dimension or "[time]" in dimension:
        return powers
    weight = tuple((_WEIGHTS.get(name, name), power) for name, power in powers)
    if "[time]" not in unit_of(weight).dimensionality:
        raise InputError(f"{format_unit(powers)} is a mass; give its weight, in kg, t, kN or lb")
    return weight


def usual_unit(dimension: Dimension, system: System, *, is_large: bool = False) -> Unit:
    """The unit that the library's results have, or else one of a force and a length."""
    rest = {name: float(power) for name, power in dimension.items()}
    force = rest.pop("[mass]", 0)
    length, time = rest.pop("[length]", 0) - force, rest.pop("[time]", 0) + 2 * force
    units = (_LARGE if is_large else _SMALL)[system]
    names = [read_unit(unit)[0][0] for unit in units]
    pairs = [(names[0], force), (names[1], length), ("day", time)]
    pairs.append(("kelvin", rest.pop("[temperature]", 0)))
    if rest:
        raise InputError(f"a calculation has no unit for {', '.join(rest)}")
    powers = tuple((name, round(power, 9)) for name, power in pairs if abs(power) > 1e-9)
    kind = None if is_large else kind_of(make(1.0, powers))
    return Unit.read(kind.unit(system)) if kind else Unit.of(powers)


@dataclass(frozen=True, eq=False)
class Measure:
    """A number, or one for each case, with its unit."""

    number: Real
    unit: Unit
    decimals: int | None = 0
    """How many the user typed, so that 3,20 m does not become 3,2 m; ``None`` if nobody did."""

    @classmethod
    def read(cls, value: Given) -> "Measure":
        if isinstance(value, str):
            value = _DEGREES.sub(" degree", value)
        elif isinstance(value, list | tuple):
            value = [_DEGREES.sub(" degree", x) if isinstance(x, str) else x for x in value]
        number, powers = split(value)
        unit = Unit.of(_as_weight(powers or ()), typed_unit(value))
        return cls(number[()], unit, _decimals(value, number))

    @property
    def plain(self) -> Real:
        return self.number * self.unit.size

    @property
    def bare(self) -> Real:
        """In N and mm, or in degrees if its unit is that of an angle."""
        if self.unit.powers in ((("degree", 1),), (("radian", 1),)):
            return self.number * (self.unit.size / Unit.read("°").size)
        dimension = self.unit.dimension
        force = dimension["[mass]"]
        length = dimension["[length]"] - force
        size = _NEWTON.size**force * _MILLIMETRE.size**length
        if not same(dimension, _FORCE**force * _MILLIMETRE.dimension**length):
            raise InputError(f"a value in {self.unit.text} cannot be given in N and mm")
        bare: Real = self.number * (self.unit.size / size)
        return bare

    @property
    def quantity(self) -> Quantity:
        number = np.array(self.number) if np.ndim(self.number) else float(self.number) + 0.0
        return make(number, self.unit.powers)


def _decimals(value: Given, number: Real) -> int | None:
    if isinstance(value, PlainQuantity) and not np.ndim(number):
        # Such as 44.129925 N/mm², which is short only because it was converted from kp/cm².
        return 0 if math.isclose(float(f"{number:.6g}"), number, rel_tol=1e-14) else None
    typed = isinstance(value, str) and re.match(r"\W*(\d+)[.,](\d+)", value)
    is_decimal = typed and abs(number) == float(f"{typed[1]}.{typed[2]}")
    return len(typed[2]) if typed and is_decimal else 0


def same(first: Dimension, second: Dimension) -> bool:
    return all(abs(float(power)) < 1e-9 for power in (first / second).values())


def is_zero(node: ast.expr) -> bool:
    """A zero needs no unit."""
    return isinstance(node, ast.Constant) and node.value == 0


@dataclass(frozen=True)
class Dimensions:
    """Follows the dimensions through a formula, and refuses what does not fit together."""

    known: Mapping[str, Measure]
    system: System

    def of(self, node: ast.expr) -> Dimension:
        match node:
            case ast.Name(name):
                return self.known[name].unit.dimension
            case ast.UnaryOp(_, operand):
                return self.of(operand)
            case ast.BinOp(left, ast.Add() | ast.Sub(), right):
                return self.common([left, right], "added or subtracted")
            case ast.BinOp(left, ast.Mult(), right):
                return self.of(left) * self.of(right)
            case ast.BinOp(left, ast.Div(), right):
                return self.of(left) / self.of(right)
            case ast.BinOp(base, _, exponent):
                return self._power(base, exponent)
            case ast.Call(ast.Name("abs" | "min" | "max"), arguments):
                return self.common(arguments, "compared")
            case ast.Call(ast.Name("sqrt" | "cbrt" as root), [inner]):
                return self.of(inner) ** (1 / 2 if root == "sqrt" else 1 / 3)
            case ast.Call(ast.Name(name), [inner]):
                self._require_pure(inner, f"the argument of {name}")
        return PURE

    def common(self, nodes: list[ast.expr], done: str) -> Dimension:
        """The one dimension that all of these must have."""
        first, *others = [node for node in nodes if not is_zero(node)] or nodes
        dimension = self.of(first)
        for other in others:
            if not same(dimension, self.of(other)):
                raise InputError(
                    f"{self._described(first)} and {self._described(other)} differ in dimension, "
                    f"so they cannot be {done}"
                )
        return dimension

    def named(self, dimension: Dimension) -> str:
        unit = usual_unit(dimension, self.system).text
        return f"in a unit such as {unit}" if unit else "a pure number"

    def _described(self, node: ast.expr) -> str:
        return f"{ast.unparse(node)} ({self.named(self.of(node))})"

    def _require_pure(self, node: ast.expr, role: str) -> None:
        if not same(self.of(node), PURE):
            raise InputError(
                f"{self._described(node)} is {role}, whose dimension must be that of a pure number"
            )

    def _power(self, base: ast.expr, exponent: ast.expr) -> Dimension:
        self._require_pure(exponent, "an exponent")
        if same(dimension := self.of(base), PURE):
            return PURE
        powers = np.unique(Formula(exponent).value({k: x.plain for k, x in self.known.items()}))
        if len(powers) > 1 or not abs(powers[0]) < 100:
            raise InputError(
                f"{self._described(base)} has a unit, so its exponent must be one modest number "
                "for all cases"
            )
        return dimension ** float(powers[0]) if powers[0] else PURE
