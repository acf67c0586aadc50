"""Write numbers and quantities so that people, and our own reader, read them one way only."""

from functools import lru_cache
from typing import Any

import numpy as np
from pint.facets.plain import PlainQuantity

from . import kinds
from .containers import split
from .conversion import conversion_factor, powers_of, with_one_length
from .kinds import Kind, System
from .notation import Powers, read_unit
from .numerals import RAISED, Language, format_number
from .registry import Quantity, unit_of
from .text import may_have_thousands_point
from .types import Array

_SYMBOLS = {"percent": "%", "permille": "‰", "micrometer": "µm"}
_JOINED_MOMENTS = {"Mp·m": "Mpm", "kp·m": "kpm", "kN·m": "kNm", "MN·m": "MNm", "N·m": "Nm"}


@lru_cache(maxsize=1024)
def format_unit(powers: Powers) -> str:
    """A unit as engineers write it: ``kp/cm²``, ``Mpm``, ``1/m``."""
    above = _product([(name, power) for name, power in powers if power > 0])
    below = _product([(name, -power) for name, power in powers if power < 0])
    above = _JOINED_MOMENTS.get(above, above)
    if not below:
        return above
    return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"


def _product(factors: list[tuple[str, float]]) -> str:
    return "·".join(
        (_SYMBOLS.get(name) or f"{unit_of(((name, 1),)):~}")
        + ("" if power == 1 else f"{power:g}".translate(RAISED))
        for name, power in factors
    )


def format_quantity(
    quantity: PlainQuantity[Any],
    unit: str | None = None,
    *,
    digits: int = 4,
    language: Language = "en",
) -> str:
    """A quantity as text, in its own unit or in the one given, spelt as given."""
    if unit is None:
        own = powers_of(quantity)
        shown = with_one_length(own)
        magnitude = quantity.magnitude * conversion_factor(own, shown)
        return _with_unit(magnitude, format_unit(shown), digits, language)
    magnitude, powers = split(quantity)
    factor = conversion_factor(powers or (), read_unit(unit), want=unit)
    return _with_unit(magnitude * factor, unit, digits, language)


def format_plain(
    value: Array | float, kind: Kind, system: System, *, digits: int = 4, language: Language = "en"
) -> str:
    """A value of the kernels, in N and mm, as text in a system's unit."""
    number, unit = in_system(value, kind, system), kind.unit(system)
    text = _with_unit(number, unit, digits, language)
    if may_have_thousands_point(text, read_unit(unit)):  # a fourth decimal removes the doubt
        return f"{number:.4f} {unit}".replace("-", "−")
    return text


def in_system(value: Array | float, kind: Kind, system: System) -> Array:
    """A value of the kernels, in N and mm, as a plain number in a system's unit."""
    factor, _ = shown_unit(kind, system)
    return np.asarray(value, dtype=float)[()] if factor == 1 else np.multiply(value, factor)


@lru_cache(maxsize=1024)
def shown_unit(kind: Kind, system: System) -> tuple[float, Powers]:
    """The factor from N and mm to a system's unit for this kind, and that unit."""
    unit = read_unit(kind.unit(system))
    return conversion_factor(read_unit(kind.base), unit), unit


def kind_of(quantity: Quantity) -> Kind | None:
    """The general kind with this quantity's dimension, if there is one."""
    for kind in (*kinds.GENERAL, kinds.NUMBER):
        if unit_of(read_unit(kind.base)).dimensionality == quantity.dimensionality:
            return kind
    return None


def _with_unit(magnitude: Array | float, unit: str, digits: int, language: Language) -> str:
    text = np.array2string(
        np.asarray(magnitude, dtype=float),
        formatter={"float_kind": lambda x: format_number(float(x), digits, language)},
        separator="; " if language == "de" else ", ",
        threshold=8,
        edgeitems=2,
        max_line_width=200,
    )
    return f"{' '.join(text.split(chr(10)))} {unit}".rstrip()
