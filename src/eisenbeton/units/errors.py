"""The errors and warnings of the whole package."""


class InputError(ValueError):
    """An argument cannot be used. The message names it and says how to mend it."""


class ConvergenceError(RuntimeError):
    """A solver did not reach its tolerance, so it gives no result."""


class InputWarning(UserWarning):
    """A value is far outside what the material can have, as after a slip of units."""


class ValidityWarning(UserWarning):
    """A result lies outside the assumptions of the method that gave it."""
