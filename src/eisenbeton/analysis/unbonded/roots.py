"""Roots of rising functions, for many cases at once and never outside a bracket."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...units import Array, everywhere

_FREE_STEPS = 9  # after these, every other step halves the bracket
_MAX_STEPS = 120
_COLLAPSED = 1e-15

Stepper = Callable[[Array], tuple[Array, Array]]
"""Gives a residual, scaled to suit the tolerance, and the step that it proposes."""


def bracketed(function: Stepper, start: Any, low: Any, high: Any, tolerance: float) -> Array:
    """The last point tried: a root, or else where the bracket closed. The caller checks which.

    A case that has converged stays where it is, so that it does not depend on the others.
    """
    x: Array = start
    done: Any = False
    closed = _COLLAPSED * (high - low)
    for count in range(_MAX_STEPS):
        residual, step = function(x)
        done = done | (abs(residual) <= tolerance)
        if count > _FREE_STEPS:
            done = done | ~(high - low > closed)
        if everywhere(done):
            break
        below = residual < 0
        low, high = np.where(below, x, low), np.where(below, high, x)
        proposed = x + step
        trusted = (low < proposed) & (proposed < high)
        if count > _FREE_STEPS and count % 2:
            trusted = False
        x = np.where(done, x, np.where(trusted, proposed, (low + high) / 2))[()]
    return x


def with_secant(function: Callable[[Array], Array], slope: float, longest: float) -> Stepper:
    """Steps along ``slope`` at first and then along the secant, but no further than ``longest``."""
    before: tuple[Array, Array] | None = None

    def stepper(x: Array) -> tuple[Array, Array]:
        nonlocal before
        residual = function(x)
        rise: Any = slope
        if before is not None:
            secant = (residual - before[1]) / (x - before[0])
            rise = np.where(secant > 0, secant, 1e-30)[()]
        before = x, residual
        return residual, np.minimum(np.maximum(-residual / rise, -longest), longest)

    return stepper
