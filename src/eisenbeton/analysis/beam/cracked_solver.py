"""The moments and deflections of a beam whose stiffness depends on its moments. In N and mm.

The curvature rises with the moment, so the beam's complementary energy is convex in the
redundants, and the gaps over the supports are its gradient. Newton's method therefore finds the
one solution, if each step stops where the energy is least along it.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from typing import TypeVar

import numpy as np

from ...core import Text, anywhere, everywhere
from ...core.cases import cases_of, in_blocks
from ...model.beam import LEFT, RIGHT, Sides
from ...model.geometry import Line
from ...model.points import chosen, table_of
from ...model.section import PlainSection
from ...units.types import Array, Flags, Indices, Real
from ..roots import bracketed
from ..section.elastic import steel_lines
from ..section.state import State
from .cracked_law import Bending, with_effective_modulus
from .loading import Loading
from .solved import Solution, cases_at_once
from .spans import Compatibility, ForceMethod, PerSupport, Segments

R = TypeVar("R")
Laws = tuple[tuple[Bending, Bending], ...]
"""For each of a beam's zones, in sagging and in hogging."""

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
class CrackedBeam(Solution):
    """A beam at one time, with its redundants."""

    laws: Laws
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
        simple = cls(loading, laws, beta, spans.released)
        method = loading.force_method()
        x = method.position
        whole = simple.law_at(x, True).uncracked
        found = method.solve(
            1 / whole.flexibility,
            whole.curvature(simple.moment_at(x)),
            spans.kinks(loading.settlement),
        )
        return replace(simple, redundants=found.moments)

    @property
    def when(self) -> Text:
        law = self.loading.law
        return {
            (False, False): Text("before creep", "vor dem Kriechen"),
            (True, False): Text("after creep", "nach dem Kriechen"),
            (False, True): Text("after shrinkage", "nach dem Schwinden"),
            (True, True): Text("after creep and shrinkage", "nach Kriechen und Schwinden"),
        }[anywhere(law.creep), anywhere(law.shrinkage)]

    @property
    def block(self) -> int:
        return _block_of(self.loading)

    def in_blocks(self, kernel: Callable[["CrackedBeam"], R]) -> R:
        cases = cases_of(self)
        return in_blocks(kernel, self.with_case_axes(min(len(cases), 1)), cases, self.block)

    def moments(self) -> PerSupport:
        return self.redundants

    def law_at(self, position: Array, sagging: Flags, side: Sides = RIGHT) -> Bending:
        beam = self.loading.beam
        laws = [law for pair in self.laws for law in pair]
        return chosen(laws, 2 * beam.zone_at(beam.beside(position, side)) + np.logical_not(sagging))

    def bending_at(self, position: Array, side: Sides = RIGHT) -> tuple[Bending, Array]:
        """The law that holds at a position, and the moment there."""
        moment = self.moment_at(position)
        return self.law_at(position, moment >= 0, side), moment

    def curvature_at(self, position: Array, side: Sides = RIGHT) -> Array:
        law, moment = self.bending_at(position, side)
        return law.curvature(moment)

    def zeta_at(self, position: Array, side: Sides = RIGHT) -> Array:
        law, moment = self.bending_at(position, side)
        return law.zeta(moment)

    def state_at(self, position: Array, side: Sides) -> State:
        """The stresses of the moment alone: in a crack, where the section has cracked."""
        law, moment = self.bending_at(position, side)
        section = self.crept_section_at(position, side)
        stress = chosen((law.uncracked, law.cracked), law.is_cracked(moment) * 1).stress * moment
        strain = stress * (1 / section.concrete.modulus)
        steel = steel_lines(section, (Line(0.0, 0.0),) * len(section.layers), strain)
        return State(section, 0 * moment, moment, strain, stress, steel, cracked=True)

    def crept_section_at(self, position: Array, side: Sides) -> PlainSection:
        section = self.loading.beam.section_at(position, side)
        return with_effective_modulus(section, self.loading.law.creep)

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

    def ends_of_segments(self) -> tuple[Array, Indices]:
        """Positions and their sides. Every peak of a moment or a stress is among them."""
        position = self.segments().points(np.array([0.0, 1.0]))
        return position, np.reshape([RIGHT, LEFT], (2, *(1,) * self.loading.case_axes))

    def force_method(self) -> ForceMethod:
        return ForceMethod(self.loading.spans, self.segments(), _GAUSS_POINTS)

    def deflection_line(self) -> Callable[[Array], Array]:
        spans, sunk = self.loading.spans, self.loading.settlement
        return spans.deflection_line(self.segments(), _GAUSS_POINTS, self.curvature_at, sunk)

    def greatest_deflections(self) -> tuple[PerSupport, PerSupport]:
        """For each span, the position and the value of the deflection that is greatest in size."""
        line, nodes = (
            self.deflection_line(),
            table_of(self.loading.beam.nodes, self.loading.case_axes),
        )
        start, end, steps = nodes[:-1], nodes[1:], table_of(_SEARCH, nodes.ndim)
        best, width = (start + end) / 2, end - start
        for _ in range(_ROUNDS):
            x = np.clip(best + steps * width, start, end)
            x, down = np.broadcast_arrays(x, line(x))
            index = np.argmax(abs(down), axis=0, keepdims=True)
            best, value = (np.take_along_axis(a, index, axis=0)[0] for a in (x, down))
            width = width / 8
        return tuple(best), tuple(value)

    def equations(self) -> Compatibility:
        """The force method with the stiffness that the beam has reached, for a check by hand."""
        spans, method = self.loading.spans, self.force_method()
        law, moment = self.bending_at(method.position)
        restraint = spans.moment_of(method.position)(self.redundants)
        curvature = law.curvature(moment) - restraint * law.secant(moment)
        kinks = spans.kinks(self.loading.settlement)
        found = method.solve(1 / law.secant(moment), curvature, kinks)
        return replace(found, moments=self.redundants)


def _block_of(loading: Loading) -> int:
    return cases_at_once(_CUTS_IN_A_SEGMENT * len(loading.breaks()))


def solve_cracked_beam(loading: Loading, beta: Array) -> tuple[CrackedBeam, Array]:
    """The beam, and the greatest share by which a gap over a support is still open."""

    def kernel(job: tuple[Loading, Array]) -> tuple[Laws, PerSupport, Array]:
        beam, gap = _closed(CrackedBeam.uncracked(*job))
        return beam.laws, beam.redundants, gap

    cases = cases_of((loading, beta))
    loading = replace(loading, case_axes=min(len(cases), 1))
    laws, redundants, gap = in_blocks(kernel, (loading, beta), cases, _block_of(loading))
    return CrackedBeam(loading, laws, beta, redundants), gap


@dataclass(frozen=True)
class _Trial:
    beam: CrackedBeam
    newton: Compatibility
    """With the tangent stiffness, so that its moments are Newton's step."""
    gap: Array

    @classmethod
    def of(cls, beam: CrackedBeam) -> "_Trial":
        method = beam.force_method()
        law, moment = beam.bending_at(method.position)
        curvature, kinks = law.curvature(moment), beam.loading.spans.kinks(beam.loading.settlement)
        newton = method.solve(1 / law.tangent(moment), curvature, kinks)
        # Restrained shrinkage can leave no curvature at all, so it counts by itself.
        turns = method.angles(abs(curvature) + abs(law.uncracked.shrinkage))
        shares = (
            np.abs(gap) / (turn + np.abs(kink) + _NO_ROTATION)
            for gap, turn, kink in zip(newton.gaps, turns, kinks, strict=True)
        )
        return cls(beam, newton, reduce(np.maximum, shares))

    def slope(self, step: PerSupport) -> Real:
        """Of the energy along a step."""
        return sum(gap * x for gap, x in zip(self.newton.gaps, step, strict=True))

    def bend(self, step: PerSupport) -> Real:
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
    step: PerSupport = tuple(np.where(start.gap > _CLOSED, x, 0.0) for x in start.newton.moments)
    fall, last = np.abs(start.slope(step)) + 1e-300, start

    def along(share: Array) -> tuple[Array, Array]:
        nonlocal last
        moments = tuple(x + share * dx for x, dx in zip(start.beam.redundants, step, strict=True))
        last = _Trial.of(replace(start.beam, redundants=moments))
        slope = last.slope(step)
        too_short = (share == 1) & (slope < 0)
        return np.where(too_short, 0.0, slope / fall), np.divide(-slope, last.bend(step) + 1e-300)

    bracketed(along, np.ones_like(fall), 0.0, 1.0, _FLAT_ENOUGH, free_steps=3)
    return last
