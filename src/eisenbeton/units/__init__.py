"""Read, convert and format quantities, and nothing else.

Only ``Q``, ``convert`` and the errors are public, through ``eisenbeton``.
"""

from . import kinds
from .arrays import MAX_CASES, Array, Cases, Mask, anywhere, everywhere, require, require_converged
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
from .quantities import Given, Q, convert, to_quantity
from .registry import Quantity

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
    "anywhere",
    "convert",
    "everywhere",
    "format_number",
    "format_plain",
    "format_quantity",
    "format_unit",
    "in_system",
    "kind_of",
    "kinds",
    "read_number",
    "require",
    "require_converged",
    "to_quantity",
]
