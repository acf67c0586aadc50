"""Pint's application registry, with the technical units added to it."""

from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import pint
from numpy.typing import NDArray
from pint.facets.numpy.quantity import NumpyQuantity
from pint.facets.plain import PlainUnit

Quantity: TypeAlias = NumpyQuantity[Any]
Registry: TypeAlias = "pint.UnitRegistry[Any]"

_TECHNICAL_UNITS = (
    "kilopond = force_kilogram = kp",
    "megapond = 1000 * force_kilogram = Mp",
    "kilopond_meter = force_kilogram * meter = kpm",
    "megapond_meter = 1000 * force_kilogram * meter = Mpm",
)

MOMENT_UNITS = {
    ("kilopond", "meter", 1): "kilopond_meter",
    ("megapond", "meter", 1): "megapond_meter",
    ("newton", "meter", 1): "newton_meter",
    ("kilonewton", "meter", 1): "kilonewton_meter",
    ("meganewton", "meter", 1): "meganewton_meter",
    ("kip", "foot", 1): "kip_foot",
    ("force_pound", "foot", 1): "force_pound_foot",
    ("megapond", "meter", 2): "megapond_square_meter",
    ("kilonewton", "meter", 2): "kilonewton_square_meter",
}
"""By force, length and its power. Without a name of its own, pint would cancel kNm/m to kN."""

_MOMENT_DEFINITIONS = (
    "newton_meter = newton * meter = N·m",
    "kilonewton_meter = kilonewton * meter = kN·m",
    "meganewton_meter = meganewton * meter = MN·m",
    "kip_foot = kip * foot = kip·ft",
    "force_pound_foot = force_pound * foot = lbf·ft",
    "megapond_square_meter = megapond * meter ** 2 = Mp·m²",
    "kilonewton_square_meter = kilonewton * meter ** 2 = kN·m²",
)


def registry() -> Registry:
    """The application registry of this moment: another library may have replaced it."""
    return _extended(pint.get_application_registry().get())  # type: ignore[no-untyped-call]


@lru_cache(maxsize=8)
def _extended(units: Registry) -> Registry:
    for definition in _TECHNICAL_UNITS:
        if not hasattr(units, definition.rpartition(" ")[2]):
            units.define(definition)
    for definition in _MOMENT_DEFINITIONS:
        if definition.partition(" ")[0] not in units._units:
            units.define(definition)
    _tell_the_prefixes(units)
    return units


def _tell_the_prefixes(units: Registry) -> None:
    """Pint would now parse "kilopond" both as our unit and as kilo-pond, and fail to compact it."""
    parse = units.parse_unit_name

    def parse_unit_name(
        name: str, case_sensitive: bool | None = None
    ) -> tuple[tuple[str, str, str], ...]:
        if name in ("kilopond", "megapond"):
            return ((name.removesuffix("pond"), "pond", ""),)
        return parse(name, case_sensitive)

    units.parse_unit_name = parse_unit_name  # type: ignore[assignment]


@lru_cache(maxsize=1024)
def _unit(units: Registry, powers: tuple[tuple[str, float], ...]) -> PlainUnit:
    unit: PlainUnit = units.Unit("")
    for name, power in powers:
        unit = unit * units.Unit(name) ** power
    return unit


def unit_of(powers: tuple[tuple[str, float], ...]) -> PlainUnit:
    """The unit with these powers of pint's named units."""
    return _unit(registry(), powers)


def make(magnitude: float | NDArray[np.float64], powers: tuple[tuple[str, float], ...]) -> Quantity:
    """A quantity of the application registry."""
    units = registry()
    quantity: Quantity
    if (
        type(magnitude) not in (float, np.ndarray)
        or units.force_ndarray
        or units.force_ndarray_like
    ):
        quantity = units.Quantity(magnitude, _unit(units, powers)._units)
    else:  # pint's constructor would take ten times as long to find that it has nothing to do
        quantity = object.__new__(units.Quantity)
        quantity._magnitude, quantity._units = magnitude, _unit(units, powers)._units
    return quantity


registry()  # so that a user's own pint.Quantity(1, "Mp") works once we are imported
