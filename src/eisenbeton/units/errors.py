"""The errors and warnings of the whole package."""

import sys
import warnings
from pathlib import Path
from types import FrameType
from typing import Self

from .printing import printable

_PACKAGE = str(Path(__file__).parent.parent / "_")[:-1]


class CaseError(Exception):
    """An error that may concern only some cases of an array."""

    indices: tuple[int | tuple[int, ...], ...] = ()

    def __str__(self) -> str:
        return printable(super().__str__())

    def reworded(self, message: str) -> Self:
        """An error about the same cases, with another message."""
        error = type(self)(message)
        error.indices = self.indices
        return error


class InputError(CaseError, ValueError):
    """An argument cannot be used. The message names it and says how to mend it.

    Its attribute ``indices`` holds the index of every case at fault: whole numbers for a row of
    cases, and tuples for an array with more axes. It is empty if the error concerns the whole call.
    """


class ConvergenceError(CaseError, RuntimeError):
    """A solver did not reach its tolerance, so it gives no result.

    Its attribute ``indices`` holds the cases concerned, as in :class:`InputError`.
    """


class InputWarning(UserWarning):
    """A value is far outside what the material can have, as after a slip of units."""


class ValidityWarning(UserWarning):
    """A result lies outside the assumptions of the method that gave it."""


def warn(text: str, category: type[UserWarning], german: str = "") -> None:
    """Raise a warning at the user's own line, however deep in the package we are.

    The warning keeps its German words, for a schedule that collects it.
    """
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warning = category(text)
    vars(warning)["german"] = german or text
    warnings.warn(warning, stacklevel=level)
