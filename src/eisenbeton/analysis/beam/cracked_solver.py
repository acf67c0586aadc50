"""The moments and deflections of a beam whose stiffness depends on its moments. In N and mm.

The curvature rises with the moment, so the beam's complementary energy is convex in the
redundants, and the gaps over the supports are its gradient. Newton's method therefore finds the
one solution, if each step stops where the energy is least along it.
"""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import everywhere
from ...core.cases import in_blocks
from ...model.beam import LEFT, RIGHT, _chosen
from ...model.beam_parts import within
from ...units import Array, Cases
from ..roots import bracketed
from .cracked_law import Bending
from .solver import Loading, cases_at_once
from .spans import Compatibility, ForceMethod, PerSupport, Segments

_GAUSS_POINTS = 10
_NEWTON_STEPS = 60
# Of the rotations that meet over a support: the gap at which to stop, and the most to accept.
_CLOSED, ACCEPTED_GAP = 1e-9, 1e-6
_NO_ROTATION = 1e-12
# Of the energy's slope at the start of a step.
_FLAT_ENOUGH = 0.1
_CUTS_IN_A_SEGMENT = 6
# The search for the greatest deflection narrows eightfold in each round.
_SEARCH, _ROUNDS = np.linspace(-0.5, 0.5, 17), 6


@dataclass(frozen=True)
class CrackedBeam:
    """A beam at one time, with its redundants."""

    loading: Loading
    laws: tuple[tuple[Bending, Bending], ...]
    """For each of the beam's zones, in sagging and in hogging."""
    beta: Array
    redundants: PerSupport

    @classmethod
    def uncracked(cls, loading: Loading, beta: Array) -> "CrackedBeam":
        """With the moments that the beam would have if it did not crack."""
        law, spans = loading.law, loading.spans
        bending = (
            [Bending.of(zone.section, sign, law.creep, law.shrinkage, beta) for sign in (1, -1)]
            for zone in loading.beam.zones
        )
        laws = tuple((sagging, hogging) for sagging, hogging in bending)
        simple = cls(loading, laws, beta, (0.0,) * len(spans.redundant))
        x, weights = loading.segments.gauss(loading.gauss_points)
        whole = simple.law_at(x, True).uncracked
        found = ForceMethod(spans.unit_moments(x), weights).solve(
            1 / whole.flexibility,
            whole.curvature(simple.moment_at(x)),
            spans.kinks(loading.settlement),
        )
        return replace(simple, redundants=found.moments)

    def with_case_axes(self, count: int) -> "CrackedBeam":
        return replace(self, loading=replace(self.loading, case_axes=count))

    def moment_at(self, position: Array) -> Any:
        return self.loading.spans.moment_at(self.loading.loads, self.redundants, position)

    def shear_at(self, position: Array, side: Any) -> Any:
        loading, beside = self.loading, self.loading.beam.beside(position, side)
        return loading.spans.shear_at(loading.loads, self.redundants, position, beside)

    def law_at(self, position: Array, sagging: Any, side: Any = RIGHT) -> Bending:
        beam = self.loading.beam
        beside, pair = beam.beside(position, side), self.laws[0]
        for zone, other in zip(beam.zones[1:], self.laws[1:], strict=True):
            pair = _chosen(within(beside, zone.start, zone.end), other, pair)
        law: Bending = _chosen(sagging, *pair)
        return law

    def bending_at(self, position: Array, side: Any = RIGHT) -> tuple[Bending, Array]:
        """The law that holds at a position, and the moment there."""
        moment = self.moment_at(position)
        return self.law_at(position, moment >= 0, side), moment

    def curvature_at(self, position: Array, side: Any = RIGHT) -> Array:
        law, moment = self.bending_at(position, side)
        return law.curvature(moment)

    def zeta_at(self, position: Array, side: Any = RIGHT) -> Array:
        law, moment = self.bending_at(position, side)
        return law.zeta(moment)

    def segments(self) -> Segments:
        """Parts within which the moment has no peak, and the curvature is smooth.

        The moment is a parabola between two of the loading's breaks, so each crack front is a root.
        """
        parts = self.loading.segments
        middle, half = (parts.start + parts.end) / 2, (parts.end - parts.start) / 2
        left, centre, right = (self.moment_at(x) for x in (parts.start, middle, parts.end))
        slope, bend = (right - left) / 2, (left + right) / 2 - centre
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            shares = [-slope / (2 * bend)]
            for sign in (1, -1):
                for level in self.law_at(middle, sign > 0).levels():
                    excess = centre - sign * level
                    root = np.sqrt(slope * slope - 4 * bend * excess)
                    larger = -(slope + np.copysign(root, slope)) / 2
                    shares += [larger / bend, excess / larger]
            # A cut that is not needed goes to the left end, where it makes a part of no length.
            cuts = [np.where(abs(share) < 1, middle + share * half, 0.0) for share in shares]
        breaks = [*self.loading.breaks(), *(x[0] for cut in cuts for x in cut if x.any())]
        return Segments.between(breaks, self.loading.case_axes)

    def ends_of_segments(self) -> tuple[Array, Array]:
        """Positions and their sides. Every peak of a moment or a stress is among them."""
        position = self.segments().points(np.array([0.0, 1.0]))
        return position, np.reshape([RIGHT, LEFT], (2, *(1,) * self.loading.case_axes))

    def deflection_at(self, position: Array, segments: Segments | None = None) -> Any:
        return self.loading.spans.deflection_at(
            position,
            segments or self.segments(),
            _GAUSS_POINTS,
            self.curvature_at,
            self.loading.settlement,
        )

    def greatest_deflections(self) -> tuple[PerSupport, PerSupport]:
        """For each span, the position and the value of the deflection that is greatest in size."""
        parts = self.segments()
        parts = Segments(parts.start[:, None], parts.end[:, None])
        steps = _SEARCH.reshape(-1, *(1,) * self.loading.case_axes)
        found = []
        for start, end in pairwise(self.loading.beam.nodes):
            best, width = (start + end) / 2, end - start
            for _ in range(_ROUNDS):
                x = np.clip(best + steps * width, start, end)
                x, down = np.broadcast_arrays(x, self.deflection_at(x, parts))
                index = np.argmax(abs(down), axis=0, keepdims=True)
                best, value = (np.take_along_axis(a, index, axis=0)[0] for a in (x, down))
                width = width / 8
            found.append((best, value))
        return tuple(x for x, _ in found), tuple(value for _, value in found)

    def equations(self) -> Compatibility:
        """The force method with the stiffness that the beam has reached, for a check by hand."""
        spans = self.loading.spans
        x, weights = self.segments().gauss(_GAUSS_POINTS)
        law, moment = self.bending_at(x)
        simple = replace(self, redundants=(0.0,) * len(self.redundants)).moment_at(x)
        curvature = law.curvature(moment) - (moment - simple) * law.secant(moment)
        method = ForceMethod(spans.unit_moments(x), weights)
        found = method.solve(
            1 / law.secant(moment), curvature, spans.kinks(self.loading.settlement)
        )
        return replace(found, moments=self.redundants)


def block_of(loading: Loading) -> int:
    """How many cases a kernel may take."""
    return cases_at_once(_CUTS_IN_A_SEGMENT * len(loading.breaks()))


def over_cases(kernel: Any, beam: CrackedBeam, cases: Cases, *more: Any) -> Any:
    """Call ``kernel(beam, *more)`` on blocks of the cases."""
    job = (beam.with_case_axes(min(len(cases), 1)), *more)
    return in_blocks(lambda given: kernel(*given), job, cases, block_of(beam.loading))


def solve_cracked_beam(loading: Loading, beta: Array, cases: Cases) -> tuple[CrackedBeam, Array]:
    """The beam, and the greatest share by which a gap over a support is still open."""

    def kernel(job: tuple[Loading, Array]) -> tuple[Any, PerSupport, Array]:
        beam, gap = _closed(CrackedBeam.uncracked(*job))
        return beam.laws, beam.redundants, gap

    laws, redundants, gap = in_blocks(kernel, (loading, beta), cases, block_of(loading))
    return CrackedBeam(loading, laws, beta, redundants), gap


@dataclass(frozen=True)
class _Trial:
    beam: CrackedBeam
    newton: Compatibility
    """With the tangent stiffness, so that its moments are Newton's step."""
    gap: Array

    @classmethod
    def of(cls, beam: CrackedBeam) -> "_Trial":
        spans = beam.loading.spans
        x, weights = beam.segments().gauss(_GAUSS_POINTS)
        law, moment = beam.bending_at(x)
        curvature, units = law.curvature(moment), spans.unit_moments(x)
        kinks = spans.kinks(beam.loading.settlement)
        newton = ForceMethod(units, weights).solve(1 / law.tangent(moment), curvature, kinks)
        # Restrained shrinkage can leave no curvature at all, so it counts by itself.
        turning = (abs(curvature) + abs(law.uncracked.shrinkage)) * weights
        shares = (
            abs(gap) / ((unit * turning).sum(axis=(0, 1)) + abs(kink) + _NO_ROTATION)
            for gap, unit, kink in zip(newton.gaps, units, kinks, strict=True)
        )
        return cls(beam, newton, reduce(np.maximum, shares))

    def slope(self, step: PerSupport) -> Any:
        """Of the energy along a step."""
        return sum(gap * x for gap, x in zip(self.newton.gaps, step, strict=True))

    def bend(self, step: PerSupport) -> Any:
        own = zip(self.newton.diagonal, step, strict=True)
        shared = zip(self.newton.beside, pairwise(step), strict=True)
        return sum(d * x * x for d, x in own) + 2 * sum(d * x * y for d, (x, y) in shared)


def _closed(beam: CrackedBeam) -> tuple[CrackedBeam, Array]:
    if not beam.redundants:
        return beam, np.zeros(())
    trial = _Trial.of(beam)
    for _ in range(_NEWTON_STEPS):
        if everywhere(trial.gap <= _CLOSED):
            break
        trial = _stepped(trial)
    return trial.beam, trial.gap


def _stepped(start: _Trial) -> _Trial:
    """Newton's step, shortened where it overshoots. A case that has converged stays as it is."""
    step = tuple(x * (start.gap > _CLOSED) for x in start.newton.moments)
    fall, last = abs(start.slope(step)) + 1e-300, start

    def along(share: Array) -> tuple[Array, Array]:
        nonlocal last
        moments = tuple(x + share * dx for x, dx in zip(start.beam.redundants, step, strict=True))
        last = _Trial.of(replace(start.beam, redundants=moments))
        slope = last.slope(step)
        too_short = (share == 1) & (slope < 0)
        return np.where(too_short, 0.0, slope / fall), -slope / (last.bend(step) + 1e-300)

    bracketed(along, np.ones_like(fall), 0.0, 1.0, _FLAT_ENOUGH, free_steps=3)
    return last
