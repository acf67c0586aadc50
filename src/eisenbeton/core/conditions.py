"""Conditions that must hold in every case, with errors that say where they do not."""

import numpy as np

from ..units.case_names import CaseNames, error_about, with_cases
from ..units.errors import ConvergenceError, InputError
from ..units.types import Flags
from .cases import everywhere

CHECK_THE_ARGUMENTS = "check the sizes and units of the arguments"


def require(holds: Flags, message: str, names: CaseNames | None = None) -> None:
    """Raise an InputError, unless it holds everywhere. ``Reader.require`` also names the cases."""
    if not everywhere(holds):
        fails = np.logical_not(holds)
        raise error_about(InputError, with_cases(message, fails, names=names), fails)


def require_converged(
    holds: Flags, what: str, mend: str = CHECK_THE_ARGUMENTS, names: CaseNames | None = None
) -> None:
    """Raise a ConvergenceError with the cases concerned, unless a solver's check holds."""
    if not everywhere(holds):
        fails = np.logical_not(holds)
        text = with_cases(what, fails, names=names, mend=f"; {mend}")
        raise error_about(ConvergenceError, text, fails)
