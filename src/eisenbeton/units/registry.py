"""Pint's application registry, with the technical units added to it."""

from functools import lru_cache
from typing import Any, TypeAlias

import pint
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


def registry() -> Registry:
    """The application registry of this moment: another library may have replaced it."""
    return _extended(pint.get_application_registry().get())  # type: ignore[no-untyped-call]


@lru_cache(maxsize=8)
def _extended(units: Registry) -> Registry:
    for definition in _TECHNICAL_UNITS:
        if not hasattr(units, definition.rpartition(" ")[2]):
            units.define(definition)
    return units


@lru_cache(maxsize=1024)
def _unit(units: Registry, powers: tuple[tuple[str, float], ...]) -> PlainUnit:
    unit: PlainUnit = units.Unit("")
    for name, power in powers:
        unit = unit * units.Unit(name) ** power
    return unit


def unit_of(powers: tuple[tuple[str, float], ...]) -> PlainUnit:
    """The unit with these powers of pint's named units."""
    return _unit(registry(), powers)


def make(magnitude: Any, powers: tuple[tuple[str, float], ...]) -> Quantity:
    """A quantity of the application registry."""
    units = registry()
    quantity: Quantity = units.Quantity(magnitude, _unit(units, powers)._units)
    return quantity


registry()  # so that a user's own pint.Quantity(1, "Mp") works once we are imported
