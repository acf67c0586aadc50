"""Roots of rising functions, for many cases at once and never outside a bracket.

SciPy's ``find_root`` serves the papers. Here its cost per call, and its import, would be most of
the time that one section takes.
"""

from collections.abc import Callable

import numpy as np

from ..core import everywhere
from ..units import Array
from ..units.types import NIL, Flags, Real

_MAX_STEPS = 160
_COLLAPSED = 1e-15
_LEVEL = 1e-30

Stepper = Callable[[Array], tuple[Array, Array]]
"""Gives a residual, scaled to suit the tolerance, and the step that it proposes."""


def bracketed(
    function: Stepper,
    start: Real,
    low: Real,
    high: Real,
    tolerance: float,
    free_steps: int = 9,
    *,
    closed: Real | None = None,
) -> Array:
    """The last point tried: a root, or else where the bracket closed. The caller checks which.

    A case that has converged stays where it is, so that it does not depend on the others. After
    ``free_steps``, every other step halves the bracket, which counts as ``closed`` at that
    width, or else at what rounding leaves.
    """
    x = NIL + start
    done: Flags = False
    closed = _COLLAPSED * (high - low) if closed is None else closed
    for count in range(_MAX_STEPS):
        residual, step = function(x)
        done = done | (abs(residual) <= tolerance)
        if count > free_steps:
            done = done | np.logical_not(high - low > closed)
        if everywhere(done):
            break
        below = residual < 0
        low, high = np.where(below, x, low), np.where(below, high, x)
        proposed = x + step
        trusted: Flags = (low < proposed) & (proposed < high)
        if count > free_steps and count % 2:
            trusted = False
        if not everywhere(trusted | done):
            proposed = np.where(trusted, proposed, (low + high) / 2)
        x = np.where(done, x, proposed)[()]
    return x


class Secant:
    """Steps along ``slope`` at first and then along the secant, but no further than ``longest``.

    From the third point on, the secant is bent to the parabola through the last three.
    """

    def __init__(self, *, slope: float, longest: float) -> None:
        self._slope, self._longest = slope, longest
        self._points: list[tuple[Array, Array]] = []

    def step(self, x: Array, residual: Array) -> Array:
        """Note a point, and propose the step from it."""
        rise: Real = self._slope
        if self._points:
            x1, r1 = self._points[-1]
            rise = (residual - r1) / (x - x1)
            if len(self._points) > 1:
                x0, r0 = self._points[-2]
                bend = (rise - (r1 - r0) / (x1 - x0)) * (x - x1) / (x - x0)
                rise = rise + bend * (abs(bend) < rise / 2)
        self._points.append((x, residual))
        step = -residual / np.fmax(rise, _LEVEL)
        limited: Array = np.minimum(np.maximum(step, -self._longest), self._longest)
        return limited
