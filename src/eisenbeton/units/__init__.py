"""Read, convert and format quantities, and nothing else.

Only ``Q``, ``convert`` and the errors are public, through ``eisenbeton``.
"""

from . import kinds
from .errors import ConvergenceError, InputError, InputWarning, ValidityWarning
from .formatting import (
    format_plain,
    format_quantity,
    format_unit,
    in_system,
    kind_of,
)
from .kinds import Kind, System
from .numerals import Language, format_number, read_number
from .quantities import Q, convert, to_quantity
from .registry import Quantity
from .types import MAX_CASES, Array, Cases, Given, Mask

__all__ = [
    "MAX_CASES",
    "Array",
    "Cases",
    "ConvergenceError",
    "Given",
    "InputError",
    "InputWarning",
    "Kind",
    "Language",
    "Mask",
    "Q",
    "Quantity",
    "System",
    "ValidityWarning",
    "convert",
    "format_number",
    "format_plain",
    "format_quantity",
    "format_unit",
    "in_system",
    "kind_of",
    "kinds",
    "read_number",
    "to_quantity",
]
