"""Reinforced and prestressed concrete, calculated with units."""

from ._version import __version__
from .units import ConvergenceError, InputError, InputWarning, Q, ValidityWarning, convert

__all__ = [
    "ConvergenceError",
    "InputError",
    "InputWarning",
    "Q",
    "ValidityWarning",
    "__version__",
    "convert",
]
