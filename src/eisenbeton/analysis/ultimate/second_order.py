"""A pinned column under a thrust and a constant first-order moment. Plain arrays in N and mm.

The column bends by w″ = −κ(M), with M = M₁ + P w and the section's own curve of moment and
curvature at the thrust P. That curve is solved at some points and taken as straight between them.
Along each straight piece the column is then an exact cosine. So each point of the curve, taken as
the state at mid-height, gives the moment M₁ that is left at the ends, and the greatest M₁ is the
column's resistance. No shape of the deflection is assumed.

Arrays have the axes (side, point, case). Both sides are turned, so that each bends in sagging.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...core import anywhere
from ...units.types import Array, Indices, Mask
from ..roots import Secant, bracketed
from .model import Design
from .solver import Bending, require_balance

_FIRST_POINTS = np.linspace(1, 0, 30)
_BELOW, _AROUND = np.linspace(0, 1, 21)[:-1], np.linspace(0, 1, 13)
# Each looks about six times closer. The resistance is then within 0.1 % of the exact one.
_CLOSER_LOOKS = 2
# Of the logarithm of a thrust over the greatest that the section carries.
_RESOLUTION = 2e-6
_LEAST_LOGARITHM = -20.0
_AT_FAILURE = 1e-4
_LEVEL = 1e-150

_Merit = Callable[[Array, Array, Array], Array]
"""From the moments at the ends, at mid-height and at no curvature: what is to be greatest."""


@dataclass(frozen=True)
class Column:
    """What a slender column has besides its section."""

    length: Array
    imperfection: Array
    """An eccentricity of the thrust, which counts on whichever side it does harm."""
    creep: Array | None
    """The effective creep coefficient, if the user has given one."""

    def crept(self, design: Design) -> Design:
        """The section with all strains of its concretes' curves multiplied by 1 + φ."""
        if self.creep is None or not anywhere(self.creep):
            return design
        first, *added = (
            replace(law, peak=law.peak * (1 + self.creep), limit=law.limit * (1 + self.creep))
            for law in (design.concrete, *design.added)
        )
        return replace(design, concrete=first, added=tuple(added))


@dataclass(frozen=True)
class Limit:
    """The column under its greatest first-order moment, on one side. That side is positive."""

    moment: Array
    """That moment, of which the imperfection takes a part."""
    middle: Array
    """The whole moment at mid-height."""
    curvature: Array
    """At mid-height."""
    straight: Array
    """The moment under which the column would not bend."""
    is_unstable: Mask
    """Whether the limit comes before the section at mid-height fails."""


class SecondOrder:
    """A block of columns, bent to both sides."""

    def __init__(self, design: Design, column: Column, cases: tuple[int, ...]) -> None:
        self._column, self._shape = column, (2, 1, *cases)
        self._axes = (-1, *(1,) * len(cases))
        hogging = np.array([False, True]).reshape(2, 1, *self._axes[1:])
        self._sign = 1 - 2.0 * hogging
        self._bending = self._uncrept = Bending(design, hogging, self._shape)
        if (crept := column.crept(design)) is not design:
            self._bending = Bending(crept, hogging, self._shape)
        self._squash = -Bending(design, False, cases).normal_at(1.0)
        self._height = design.section.height
        self._stiffness = _initial_stiffness(crept)

    def limits(self, thrust: Array) -> Limit:
        """In sagging and in hogging, which are the first axis."""
        return self._best(thrust, lambda ends, *_: ends)[0]

    def greatest_thrust(self, eccentricity: Array | None = None) -> Array:
        """The thrust that the column just carries at an eccentricity, beside its imperfection.

        With none, the thrust acts where it would leave the column straight.
        """
        euler = np.pi**2 * self._stiffness / self._column.length**2
        secant = Secant(slope=1.0, longest=1.0)

        def stepper(logarithm: Array) -> tuple[Array, Array]:
            lack = -self._reserve(self._squash * np.exp(logarithm), eccentricity)
            step = secant.step(logarithm, lack)
            return np.where(np.abs(step) < _RESOLUTION, 0.0, lack), step

        start = -np.log(1.05 + self._squash / euler)
        found = bracketed(stepper, start, _LEAST_LOGARITHM, 0.0, _RESOLUTION, closed=_RESOLUTION)
        greatest: Array = self._squash * np.exp(found)
        return greatest

    def _reserve(self, thrust: Array, eccentricity: Array | None) -> Array:
        """The moment that the ends could still take on the worse side, over that at mid-height.

        For an elastic column with no imperfection this is cos(k l / 2), which passes through zero
        at Euler's load. The moment itself would stay at zero from there on.
        """

        def share(ends: Array, middle: Array, straight: Array) -> Array:
            acting = straight if eccentricity is None else self._sign * eccentricity * thrust
            spare = ends - acting - thrust * self._column.imperfection
            reserve: Array = spare / (middle - straight + 1e-12 * thrust * self._height)
            return reserve

        least: Array = np.clip(self._best(thrust, share)[1].min(axis=0), -1, 1)
        return least

    def _best(self, thrust: Array, merit: _Merit) -> tuple[Limit, Array]:
        """On each side, the state at mid-height that has the greatest merit, and that merit."""
        thrust = np.clip(thrust, 1e-9 * self._squash, (1 - 1e-9) * self._squash)
        last, most = self._end_of_curve(-thrust + np.zeros(self._shape))
        # The first point lies well before the first crack.
        first = np.minimum(0.005 * thrust * self._height / self._stiffness, 1e-3 * last)
        grid = last * (first / last) ** _FIRST_POINTS.reshape(self._axes)
        grid, skipped = np.concatenate([0 * last, grid], axis=1), 1
        for look in range(_CLOSER_LOOKS + 1):
            moments, _ = self._bending.at_curvature(-thrust, grid)
            moments = np.minimum(np.maximum.accumulate(moments, axis=1), most)
            ends = _end_moments(grid, moments, skipped, thrust, self._column.length)
            merits = merit(ends, moments[:, skipped:], moments[:, :1])
            best = np.argmax(merits, axis=1, keepdims=True)
            if look < _CLOSER_LOOKS:
                grid, skipped = self._around(grid, best + skipped), len(_BELOW)
        end, middle, curvature, greatest = (
            np.take_along_axis(each, best, axis=1)[:, 0]
            for each in (ends, moments[:, skipped:], grid[:, skipped:], merits)
        )
        is_unstable = middle < most[:, 0] - _AT_FAILURE * np.abs(middle)
        return Limit(end, middle, curvature, moments[:, 0], is_unstable), greatest

    def _end_of_curve(self, normal: Array) -> tuple[Array, Array]:
        """The curvature and the moment at which the section fails."""
        failure = self._bending.under(normal)
        require_balance(failure.residual.max())
        most = self._sign * failure.moment
        # Creep lets the steel take more, but the section must also hold before it has crept.
        if self._uncrept is not self._bending:
            most = np.minimum(most, self._sign * self._uncrept.under(normal).moment)
        return np.maximum(np.abs(failure.strain.slope), 1e-12 / self._height), most

    def _around(self, grid: Array, best: Indices) -> Array:
        """A finer grid that ends just past the best point."""
        upper = np.take_along_axis(grid, np.minimum(best + 1, grid.shape[1] - 1), axis=1)
        lower = np.take_along_axis(grid, best - 1, axis=1)
        lower = np.maximum(lower, upper / 4)
        below, around = (shares.reshape(self._axes) for shares in (_BELOW, _AROUND))
        return np.concatenate([lower * below, lower + (upper - lower) * around], axis=1)


def _initial_stiffness(design: Design) -> Array:
    """Near enough to begin a search with."""
    section, modulus = design.section, design.concrete.modulus
    stiff = replace(section, concrete=replace(section.concrete, modulus=modulus))
    stiffness: Array = stiff.transformed().inertia * modulus
    return stiffness


def _end_moments(grid: Array, moments: Array, skipped: int, thrust: Array, length: Array) -> Array:
    """For each point after those skipped, the moment at the ends if it is the state at mid-height.

    The pieces of the curve are walked from there downwards, until half the length is used up.
    """
    rise, bend = np.diff(moments, axis=1) + _LEVEL, np.diff(grid, axis=1)
    wave = np.sqrt(thrust * bend / rise)  # of the cosine, per length
    work = np.cumsum(rise * (grid[:, 1:] + grid[:, :-1]) / 2, axis=1)
    work = np.concatenate([0 * work[:, :1], work], axis=1)
    # With the further axis (side, state at mid-height, point, case).
    slope = np.sqrt(2 * np.maximum(work[:, skipped:, None] - work[:, None], 0) / thrust)
    rise, bend, wave, grid = (each[:, None] for each in (rise, bend, wave, grid))
    inner, outer = grid[:, :, 1:], grid[:, :, :-1]
    entry = np.arctan2(wave * slope[:, :, 1:], inner)
    lengths = (np.arctan2(wave * slope[:, :, :-1], outer) - entry) / wave
    passed = np.cumsum(lengths[:, :, ::-1], axis=2)[:, :, ::-1]
    within = np.clip(length / 2 - (passed - lengths), 0, lengths)
    reached = inner * np.cos(wave * within) - wave * slope[:, :, 1:] * np.sin(wave * within)
    fall = (rise * np.clip((inner - reached) / bend, 0, 1)).sum(axis=2)
    # A column that is longer still goes on straight, which tells by how much it is too long.
    beyond = np.maximum(length / 2 - passed[:, :, 0], 0) * thrust * slope[:, :, 0]
    ends: Array = moments[:, skipped:] - fall - beyond
    return ends
