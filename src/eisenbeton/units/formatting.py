"""Write numbers and quantities so that people, and our own reader, read them one way only."""

import math
from typing import Any, Literal, TypeAlias

import numpy as np
from pint.facets.plain import PlainQuantity

from . import kinds
from .arrays import Array
from .errors import InputError
from .kinds import Kind, System
from .notation import Powers, read_unit
from .numerals import is_ambiguous
from .quantities import conversion_factor, convert, powers_of
from .registry import Quantity, unit_of

Language: TypeAlias = Literal["en", "de"]

_THIN_SPACE = "\u202f"
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SYMBOLS = {"percent": "%", "permille": "‰", "micrometer": "µm"}
_JOINED_MOMENTS = {"Mp·m": "Mpm", "kp·m": "kpm", "kN·m": "kNm", "MN·m": "MNm", "N·m": "Nm"}


def format_number(value: float, digits: int = 4, language: Language = "en") -> str:
    """A number to so many significant digits, but with every digit before the decimal mark.

    >>> [format_number(x) for x in (-0.85714, 8.79, 2.1e6)]
    ['−0.8571', '8.79', '2.1·10⁶']
    >>> format_number(1.41421, language="de")  # "1,414" could be read as thousands
    '1,4142'
    """
    if math.isnan(value):
        raise InputError("value must be a number, not NaN")
    sign, size = "−" if value < 0 else "", abs(float(value))
    if size == 0 or math.isinf(size):
        return "0" if size == 0 else sign + "∞"
    mantissa, _, power = f"{size:.{digits - 1}e}".partition("e")
    exponent = int(power)
    mark = "," if language == "de" else "."
    if -4 <= exponent < 6:
        text = _trimmed(f"{size:.{max(digits - 1 - exponent, 0)}f}", mark)
        if is_ambiguous(text):
            text = f"{size:.4f}".replace(".", mark)
        whole, _, fraction = text.partition(mark)
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", _THIN_SPACE)
        return sign + whole + (mark + fraction if fraction else "")
    text = _trimmed(mantissa, mark)
    if is_ambiguous(text):
        text = f"{size:.4e}".partition("e")[0].replace(".", mark)
    return f"{sign}{text}·10{str(exponent).translate(_RAISED)}"


def _trimmed(text: str, mark: str) -> str:
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace(".", mark)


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
        + ("" if power == 1 else f"{power:g}".translate(_RAISED))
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
        return _with_unit(quantity.magnitude, format_unit(powers_of(quantity)), digits, language)
    return _with_unit(convert(quantity, unit).magnitude, unit, digits, language)


def format_plain(
    value: Array | float, kind: Kind, system: System, *, digits: int = 4, language: Language = "en"
) -> str:
    """A value of the kernels, in N and mm, as text in a system's unit."""
    return _with_unit(in_system(value, kind, system), kind.unit(system), digits, language)


def in_system(value: Array | float, kind: Kind, system: System) -> Array:
    """A value of the kernels, in N and mm, as a plain number in a system's unit."""
    factor = conversion_factor(read_unit(kind.base), read_unit(kind.unit(system)))
    return np.multiply(value, factor)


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
