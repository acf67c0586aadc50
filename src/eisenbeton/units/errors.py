"""The errors and warnings of the whole package."""

import sys
import warnings
from pathlib import Path
from types import FrameType

_PACKAGE = str(Path(__file__).parent.parent / "_")[:-1]


class InputError(ValueError):
    """An argument cannot be used. The message names it and says how to mend it."""


class ConvergenceError(RuntimeError):
    """A solver did not reach its tolerance, so it gives no result."""


class InputWarning(UserWarning):
    """A value is far outside what the material can have, as after a slip of units."""


class ValidityWarning(UserWarning):
    """A result lies outside the assumptions of the method that gave it."""


def warn(text: str, category: type[UserWarning]) -> None:
    """Raise a warning at the user's own line, however deep in the package we are."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, category, stacklevel=level)
