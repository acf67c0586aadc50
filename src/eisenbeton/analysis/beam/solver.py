"""Creep of a continuous beam by the force method of Djurić's section 4. Plain arrays in N and mm.

An algebraic method is one elastic solution with the age-adjusted modulus. The exact solution of
Dischinger's law is a fixed weighted sum of such solutions, whose terms ``CreepLaw.terms`` gives.
"""

from dataclasses import dataclass, replace
from typing import Any

from ...model.beam import RIGHT, PlainBeam
from ...model.geometry import Line
from ...model.loads import PlainLoad, load_breaks
from ...units import Array
from ..creep.closed_form import Change, Restraint, adjusted_modulus
from ..creep.law import CreepLaw
from ..section.elastic import locked_prestress
from ..section.state import State
from ..section.uncracked import UncrackedSolution, solve_uncracked
from .spans import Compatibility, ForceMethod, PerSupport, Segments, Spans

# Two are exact where the section is constant; a draped tendon makes the integrands rational.
_GAUSS_POINTS, _GAUSS_POINTS_WITH_TENDONS = 2, 20
_POINTS_IN_A_BLOCK = 2**16


def cases_at_once(segments: int) -> int:
    """How many cases a kernel may take, when each has so many segments."""
    return max(_POINTS_IN_A_BLOCK // (segments * _GAUSS_POINTS_WITH_TENDONS), 1)


@dataclass(frozen=True)
class Loading:
    """A beam and all that acts on it for good."""

    beam: PlainBeam
    loads: tuple[PlainLoad, ...]
    transfer_loads: tuple[PlainLoad, ...]
    settlement: PerSupport
    gradual_settlement: PerSupport
    joined_after_loading: bool
    law: CreepLaw
    case_axes: int
    """How many axes the kernels' arrays of cases have: none for one case, else one."""

    @property
    def spans(self) -> Spans:
        return Spans.of(self.beam)

    def breaks(self) -> list[Array]:
        return [*self.beam.breaks(), *load_breaks(self.loads + self.transfer_loads)]

    @property
    def segments(self) -> Segments:
        return Segments.between(self.breaks(), self.case_axes)

    @property
    def gauss_points(self) -> int:
        return _GAUSS_POINTS_WITH_TENDONS if self.beam.tendons else _GAUSS_POINTS

    @property
    def block(self) -> int:
        return cases_at_once(len(self.breaks()))

    def part_way(self, shares: Array) -> "Loading":
        """One case, at the earlier times when these shares of its creep have passed."""
        gradual = tuple(down * shares for down in self.gradual_settlement)
        return replace(self, law=self.law.part_way(shares), gradual_settlement=gradual, case_axes=1)

    def prestress_alone(self) -> "Loading":
        level = (0.0,) * len(self.settlement)
        return replace(
            self,
            loads=(),
            transfer_loads=(),
            settlement=level,
            gradual_settlement=level,
            law=replace(self.law, shrinkage=0 * self.law.shrinkage),
        )

    def elastic_at(
        self, position: Array, anchored: PerSupport, loaded: PerSupport, side: Any = RIGHT
    ) -> tuple[State, UncrackedSolution]:
        """The section before creep, given the redundants at anchoring and after loading."""
        moment = self.spans.moment_at(self.loads, loaded, position)
        early = self.spans.moment_at(self.transfer_loads, anchored, position)
        return solve_uncracked(self.beam.section_at(position, side), 0.0, moment, early)

    def change(self, initial: State, ageing: Any, moment: Any = 0.0) -> Change:
        """A section's change with time by one algebraic solution, under a further moment."""
        law, section = self.law, initial.section
        free = initial.strain * law.creep - Line(law.shrinkage, 0.0)
        aged = Restraint.of(section, adjusted_modulus(section, law.creep, ageing))
        return aged.release(free, law.relaxation, moment)


@dataclass(frozen=True)
class Redundants:
    """The three stages of the force method."""

    anchoring: Compatibility | None
    """As the tendons are anchored; ``None`` without any, or while the spans are apart."""
    loading: Compatibility
    creep: tuple[Compatibility, ...]
    """The change with time, for each term of the sum."""

    @property
    def anchored(self) -> PerSupport:
        return self.anchoring.moments if self.anchoring else (0.0,) * len(self.loading.moments)


def solve_beam(loading: Loading) -> Redundants:
    """Close the gaps over the supports at anchoring, after loading and after creep."""
    beam, spans = loading.beam, loading.spans
    position, weights = loading.segments.gauss(loading.gauss_points)
    method = ForceMethod(spans.unit_moments(position), weights)
    none = (0.0,) * len(method.units)
    section = beam.section_at(position)
    modulus = section.concrete.modulus
    anchoring, anchored, curvature = None, none, 0.0
    if not loading.joined_after_loading:
        early = spans.moment_at(loading.transfer_loads, none, position)
        if (open_ducts := locked_prestress(section, early).anchoring) is not None:
            stiffness = modulus * open_ducts.section.inertia
            anchoring = method.solve(stiffness, open_ducts.moment / stiffness, none)
            anchored = anchoring.moments
        curvature = loading.elastic_at(position, anchored, none)[0].strain.slope
    stiffness = modulus * section.transformed().inertia
    loaded = method.solve(stiffness, curvature, spans.kinks(loading.settlement))
    initial, _ = loading.elastic_at(position, anchored, loaded.moments)
    imposed = spans.kinks(loading.gradual_settlement)

    def crept(ageing: Any) -> Compatibility:
        change = loading.change(initial, ageing)
        stiffness = change.modulus * change.linear.section.inertia
        found = method.solve(stiffness, change.strain.slope, imposed)
        # No sheet shows the many complex coefficients of the exact solution.
        return Compatibility((), (), (), found.moments) if loading.law.ageing is None else found

    return Redundants(anchoring, loaded, tuple(crept(ageing) for ageing, _ in loading.law.terms()))
