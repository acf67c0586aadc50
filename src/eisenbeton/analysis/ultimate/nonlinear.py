"""The cracked section with nonlinear materials, integrated exactly, and its state of failure.

Here compression is positive, and strains are multiples of the concrete's strain at peak stress.
A plane of strain is ``top - slope * depth``, and the concrete's stress is K (1 − (1 − u)ⁿ), with
n = 2 unless the section says otherwise.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...core import anywhere, everywhere
from ...model.frozen import stacked
from ...model.geometry import Line, Polyline
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...units import Array, Cases
from ...units.types import NIL, Real
from ..roots import Secant, bracketed
from ..section.steel import strands

_PARABOLA_ENDS = 2.0  # its stress is zero again here
_TINY = 1e-100
# Of the last Newton step, which leaves an error of about its square.
_STEP_TOLERANCE = 1e-6
# More slabs than this, as in a circle, are quicker as one array than one by one.
_MOST_SINGLE_SLABS = 6


@dataclass(frozen=True)
class Slab:
    """Concrete from the top down to a depth, with K times its width as ``width + taper * y``.

    An outline is a sum of these, some of them negative.
    """

    bottom: Real
    width: Real
    taper: Real | None
    is_stack: bool = False
    """Whether it stands for many slabs, which its arrays count on a last axis."""

    def beside(self, value: Real) -> Real:
        """A value of the section, shaped to meet this slab's arrays."""
        return np.asarray(value)[..., None] if self.is_stack else value

    def summed(self, value: Array) -> Array:
        total: Array = value.sum(-1) if self.is_stack else value
        return total


@dataclass(frozen=True)
class Bars:
    """Steel that is elastic between two strains and plastic outside; the first axis counts it."""

    stiffness: Array
    softening: Array
    """The stiffness without any hardening after a plateau, which would give two peaks of moment."""
    depth: Array
    least: Array
    greatest: Array


@dataclass(frozen=True)
class Plane:
    """A plane of strain."""

    top: Array
    slope: Array


@dataclass(frozen=True)
class Bound:
    """A strain that must not be passed at a depth. It is negative if it limits the tension."""

    depth: Real
    strain: Real

    def use(self, top: Array, slope: Array) -> Array:
        """The share of the limit that a plane of strain takes up."""
        share: Array = (top - slope * self.depth) / self.strain
        return share


class Part(Protocol):
    """A further material with an outline of its own, such as a girder.

    A second concrete would be one too, and would add its own limits to the section's bounds.
    """

    def resultant(self, top: Real, slope: Real, power: int) -> Array: ...


@dataclass(frozen=True)
class UltimateSection:
    """The concrete and its bonded steel."""

    height: Array
    slabs: tuple[Slab, ...]
    bars: Bars
    peak_strain: Array
    """The true strain that counts as 1."""
    has_plateau: bool
    """Whether the stress stays level past its peak. Plähn's parabola falls again."""
    bounds: tuple[Bound, ...] = ()
    """The section fails at the first of these, or on Plähn's parabola at its greatest moment."""
    exponent: Array | None = None
    parts: tuple[Part, ...] = ()

    def resultant(self, top: Real, slope: Real, power: int) -> Array:
        """The integral of stress times depth to a power: the thrust, or its moment on the top."""
        total, bars = self.concrete(top, slope, power), self.bars
        for i in range(len(bars.depth)):
            depth = bars.depth[i]
            weight = bars.stiffness[i] * depth if power else bars.stiffness[i]
            strain = top - slope * depth
            total = total + weight * np.minimum(np.maximum(strain, bars.least[i]), bars.greatest[i])
        for part in self.parts:
            total = total + part.resultant(top, slope, power)
        return total

    def concrete(self, top: Real, slope: Real, power: int) -> Array:
        """The concrete's share of :meth:`resultant`."""
        if self.has_plateau:  # only then may the whole section be stretched
            top = np.maximum(top, _TINY)
        if self.exponent is None:
            return self._parabola(top, slope, power)[0]
        return self._any_exponent(top, slope + _TINY, power, self.exponent)

    def failure(self, rank: Array) -> Plane:
        """The plane of strain at failure whose neutral axis lies at ``height r / (1 − |r|)``.

        So the rank r runs from −1 for even tension to 1 for even compression.
        """
        slope = (1 - abs(rank)) / self.height
        uses = [bound.use(rank, slope) for bound in self.bounds]
        if not self.has_plateau:
            uses.append(rank / self._top_at_the_peak(rank / slope))
        use = uses[0]
        for other in uses[1:]:
            use = np.maximum(use, other)
        return Plane(rank / use, slope / use)

    def block(self) -> Array:
        """The thrust of a full stress block over the whole height, as wide as the top tenth."""
        return 10 * self._integrals(self.height / 10, 0, 1)[0]

    def slopes_under(self, thrust: Array, tops: Array, guess: Array, steepest: Array) -> Array:
        """For each top strain, the slope at which the section carries the thrust."""
        floor = tops / self.height
        step = guess

        def newton(slope: Array) -> tuple[Array, Array]:
            nonlocal step
            carried, fall = self._thrust_and_fall(tops, slope)
            step = (carried - thrust) / fall
            # Where the thrust does not fall, the section is past failure: it needs more slope.
            if not everywhere(fall > 0):
                step = np.where(fall > 0, step, steepest)
            return -step / (abs(slope) + floor), step

        flattest = np.minimum(tops - 1, 0) / self.height
        slope = bracketed(newton, guess, flattest, steepest, _STEP_TOLERANCE)
        return np.where(abs(step) < floor, slope + step, slope)

    def _thrust_and_fall(self, top: Real, slope: Real) -> tuple[Array, Array]:
        """Of a parabola and bars alone: the thrust, and its fall as the slope grows."""
        total, fall = self._parabola(top, slope, 0)
        bars = self.bars
        for i in range(len(bars.depth)):
            depth, weight = bars.depth[i], bars.stiffness[i]
            strain = top - slope * depth
            elastic = np.minimum(np.maximum(strain, bars.least[i]), bars.greatest[i])
            total, fall = total + weight * elastic, fall + (weight * depth) * (elastic == strain)
        return total, fall

    def _parabola(self, top: Real, slope: Real, power: int) -> tuple[Array, Array]:
        """The concrete's resultant for n = 2, and its fall as the slope grows."""
        zone = self._integrals(top / np.maximum(slope, top / self.height), power, 3)
        if self.has_plateau:
            plateau = self._integrals(np.maximum(top - 1, 0) / np.maximum(slope, _TINY), power, 3)
            zone = [z - p for z, p in zip(zone, plateau, strict=True)]
        linear = (1 - top) * zone[1]
        tangent = linear + slope * zone[2]
        total = top * (2 - top) * zone[0] - slope * (linear + tangent)
        return total + plateau[0] if self.has_plateau else total, 2 * tangent

    def _any_exponent(self, top: Real, slope: Real, power: int, exponent: Array) -> Array:
        """A full block over the compression zone, less what the curve lacks of it.

        That lack is (slope z)ⁿ, where z is the distance below the depth of the peak strain.
        """
        # A curve that is all but level is tilted a little, so that the peak's depth stays finite.
        slope = np.maximum(slope, 1e-4 * (1 - top) / self.height)
        axis = np.minimum(top / slope, self.height)
        peak = np.minimum((top - 1) / slope, self.height)
        total = self._integrals(axis, power, 1)[0]
        for slab in self.slabs:
            zone, origin, rate, n = map(slab.beside, (axis, peak, slope, exponent))
            first = np.maximum(-origin, 0)
            last = np.maximum(np.minimum(zone, slab.bottom) - origin, first)
            taper = 0.0 if slab.taper is None else slab.taper
            width = slab.width + taper * origin
            terms = (width * origin, width + taper * origin, taper) if power else (width, taper)
            upper, lower = (rate * first) ** n, (rate * last) ** n
            for order, term in enumerate(terms, 1):
                upper, lower = upper * first, lower * last
                total = total - slab.summed(term * (lower - upper) / (n + order))
        return total

    def _top_at_the_peak(self, axis: Array) -> Array:
        """The top strain of Plähn's failure, if the neutral axis then has this depth.

        The moment under a constant thrust is greatest where the tangent stiffness turns singular.
        About a fixed axis that stiffness is linear in the top strain, and drops as each bar
        yields. So the strain is the root of a quadratic, or else one at which a bar yields.
        """
        zone = self._integrals(axis, 0, 4)
        b0, b1, b2 = (zone[n] - zone[n + 1] / axis for n in range(3))
        a0, a1, a2 = zone[:3]
        ends: Real = _PARABOLA_ENDS
        if len(self.bars.depth):
            bars, share = self.bars, 1 - self.bars.depth / axis
            yields = np.where(share > 0, bars.greatest, -bars.least) / (abs(share) + _TINY)
            ends = np.minimum(np.concatenate([yields, [ends + 0 * axis]]), ends)
            elastic = (yields[:, None] >= ends) * (bars.softening / 2)[:, None]
            depth = bars.depth[:, None]
            a0, a1 = a0 + elastic.sum(0), a1 + (elastic * depth).sum(0)
            a2 = a2 + (elastic * depth * depth).sum(0)
        first, middle, last = b0 * b2 - b1 * b1, a0 * b2 + a2 * b0 - 2 * a1 * b1, a0 * a2 - a1 * a1
        singular = 2 * last / (middle + np.sqrt(abs(middle * middle - 4 * first * last)))
        stable: Array = np.minimum(singular, ends)
        return stable.max(0) if len(self.bars.depth) else stable

    def _integrals(self, depth: Real, first: int, count: int) -> list[Array]:
        """K times the moments about the top, of successive orders, of the area above a depth."""
        totals: list[Array] = []
        for slab in self.slabs:
            reach = np.minimum(slab.beside(depth), slab.bottom)
            raised = reach * reach if first else reach
            for i in range(count):
                order = first + i + 1
                raised = raised * reach if i else raised
                mean = slab.width / order
                if slab.taper is not None:
                    mean = mean + slab.taper / (order + 1) * reach
                share = (mean * raised).sum(-1) if slab.is_stack else mean * raised
                if len(totals) < count:
                    totals.append(share)
                else:
                    totals[i] = totals[i] + share
        return totals


Excess = Callable[[Plane, Array], tuple[Array, Array]]
"""From a plane and its thrust: by how much that thrust is too great, and the force to compare."""


def failure_where(
    section: UltimateSection,
    excess: Excess,
    start: Array,
    rise: Real,
    ranks: tuple[float, float],
    tolerance: float,
) -> Plane:
    """Among the section's states of failure, the one whose thrust balances what acts on it.

    The states are ranked by their neutral axis, which gives the strains and the thrust outright.
    The search begins at the rank ``start``, where the excess grows by about ``rise`` per rank.
    """
    secant = Secant(slope=1.0, longest=0.3)
    plane: Plane

    def stepper(rank: Array) -> tuple[Array, Array]:
        nonlocal plane
        plane = section.failure(rank)
        surplus, scale = excess(plane, section.resultant(plane.top, plane.slope, 0))
        return surplus / scale, secant.step(rank, surplus / rise)

    bracketed(stepper, start, *ranks, tolerance)
    return plane


@dataclass(frozen=True)
class Plates:
    """A girder, as strands that are each elastic in a band of its depth and plastic outside."""

    outline: Polyline
    prestrain: Line
    strands: tuple[tuple[Real, Real], ...]

    @classmethod
    def of(cls, outline: Polyline, layer: PlainLayer, prestrain: Line, peak: Array) -> "Plates":
        scaled = tuple((modulus * peak, limit / peak) for modulus, limit in strands(layer.steel))
        return cls(outline, prestrain * (1 / peak), scaled)

    def resultant(self, top: Real, slope: Real, power: int) -> Array:
        top, slope = top - self.prestrain.top, slope + self.prestrain.slope
        side = np.where(slope < 0, -1.0, 1.0)
        slope, outline = slope + side * _TINY, self.outline
        total = NIL
        for modulus, limit in self.strands:
            upper, lower = (top - side * limit) / slope, (top + side * limit) / slope
            plastic = outline.moments(-np.inf, upper) + outline.moments(lower, np.inf) * -1
            elastic = outline.moments(upper, lower).resultant(Line(top, -slope))[power]
            total = total + modulus * (
                elastic + side * limit * (plastic.area, plastic.first)[power]
            )
        return total


def bonded_bars(
    layers: tuple[PlainLayer, ...], prestrains: tuple[Real, ...], peak: Array, cases: Cases
) -> Bars:
    """The layers' strands. A prestrain shifts their limits; its force is the caller's to add."""
    parts = [
        (
            layer.area * peak * modulus,
            layer.area * peak * softening,
            layer.depth,
            (prestrain - limit) / peak,
            (prestrain + limit) / peak,
        )
        for layer, prestrain in zip(layers, prestrains, strict=True)
        for (modulus, limit), (softening, _) in zip(
            strands(layer.steel), strands(layer.steel, hardening=False), strict=True
        )
    ]
    return Bars(*(stacked(tuple(part[i] for part in parts), cases) for i in range(5)))


def concrete_slabs(section: PlainSection, strength: Array) -> tuple[Slab, ...]:
    """The outline, less the concrete that steel displaces."""
    slabs = _slabs(section.outline, strength)[:-1]
    for layer, displaced in zip(section.layers, section.displaced, strict=True):
        if not anywhere(displaced):
            continue
        if layer.outline is not None:
            holes = _slabs(layer.outline, -strength * displaced)
            slabs += [Slab(np.maximum(x.bottom, 0), x.width, x.taper) for x in holes]
            continue
        # A thin strip across the outline: a point would make the stiffness jump.
        room = np.minimum(layer.depth, section.height - layer.depth)
        width = np.maximum(*(section.outline.at(layer.depth, above=x) for x in (True, False)))
        half = np.minimum(layer.area / width / 2, room) + _TINY
        lost = strength * displaced * layer.area / (2 * half)
        slabs += [Slab(layer.depth + half, -lost, None), Slab(layer.depth - half, lost, None)]
    if len(slabs) <= _MOST_SINGLE_SLABS:
        return tuple(slabs)
    values = [v for x in slabs for v in (x.bottom, x.width, 0.0 if x.taper is None else x.taper)]
    stack = np.stack(np.broadcast_arrays(*values), axis=-1)
    bottom, width, taper = (np.ascontiguousarray(stack[..., i::3]) for i in range(3))
    return (Slab(bottom, width, taper if anywhere(taper) else None, is_stack=True),)


def _slabs(outline: Polyline, strength: Array) -> list[Slab]:
    """From the bottom up. The last one takes away what lies above the outline's own top."""
    slabs = []
    width: Real = 0.0
    taper: Real = 0.0
    for piece in reversed(outline.pieces):
        line = piece.line * strength
        change = line.slope - taper
        slabs.append(Slab(piece.bottom, line.top - width, change if anywhere(change) else None))
        width, taper = line.top, line.slope
    return [*slabs, Slab(outline.top, -width, -taper if anywhere(taper) else None)]
