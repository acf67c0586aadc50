"""A beam with its redundants, and all that follows from them at any position. In N and mm."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import Text
from ...core.cases import in_blocks, map_arrays
from ...model.beam import LEFT, RIGHT
from ...model.loads import PlainLoad, load_breaks
from ...units import Array, Cases
from ...units.types import Flags, Real
from ..creep.closed_form import Change, changed
from ..creep.guards import AFTER, BEFORE
from ..section.changes import superposed
from ..section.state import State
from ..section.uncracked import UncrackedSolution
from .brief import Brief
from .solver import Loading, Redundants, cases_at_once, solve_beam
from .spans import Compatibility, PerSupport, Segments


@dataclass(frozen=True)
class SolvedBrief:
    actions: Brief
    redundants: Compatibility


@dataclass(frozen=True)
class SolvedBeam:
    """A beam before creep or after, and with or without what acts briefly after that."""

    loading: Loading
    redundants: Redundants
    after_creep: bool = True
    brief: SolvedBrief | None = None

    @classmethod
    def of(cls, loading: Loading) -> "SolvedBeam":
        """Solve a loading whose arrays are those of one kernel."""
        return cls(loading, solve_beam(loading))

    @classmethod
    def in_blocks(cls, loading: Loading, cases: Cases, after_creep: bool) -> "SolvedBeam":
        """Solve a loading of any cases."""
        return cls(loading, in_blocks(solve_beam, loading, cases, loading.block), after_creep)

    def solved_again(self, loading: Loading) -> "SolvedBeam":
        """The beam at the same time under another sustained loading, of any cases."""
        shapes: list[Cases] = []
        map_arrays(lambda array: shapes.append(array.shape), loading)
        cases = np.broadcast_shapes(*shapes)
        loading = replace(loading, case_axes=min(len(cases), 1))
        return self.in_blocks(loading, cases, self.after_creep)

    def solve_brief(self, brief: Brief) -> Compatibility:
        return brief.solve(self.loading)

    def prestress_alone(self) -> "SolvedBeam":
        """Its moments are the secondary moments."""
        return self.solved_again(self.loading.prestress_alone())

    @property
    def when(self) -> Text:
        """Its time, in English and German, whatever acts briefly."""
        return AFTER if self.after_creep else BEFORE

    @property
    def initial(self) -> "SolvedBeam":
        return replace(self, after_creep=False, brief=None)

    @property
    def sustained(self) -> "SolvedBeam":
        return replace(self, brief=None)

    @property
    def without_joints(self) -> "SolvedBeam":
        """At a joint, its sections are the ends of the spans beside it."""
        beam = replace(self.loading.beam, joints=range(0))
        return replace(self, loading=replace(self.loading, beam=beam))

    def with_case_axes(self, count: int) -> "SolvedBeam":
        return replace(self, loading=replace(self.loading, case_axes=count))

    def without_future(self) -> "SolvedBeam":
        """One case as a sheet or a plot shows it, with only the stages that have come."""
        return self.with_case_axes(0)

    @property
    def loads(self) -> tuple[PlainLoad, ...]:
        return self.loading.loads + (self.brief.actions.loads if self.brief else ())

    def breaks(self) -> list[Array]:
        live = self.brief.actions.loads if self.brief else ()
        return [*self.loading.breaks(), *load_breaks(live)]

    @property
    def segments(self) -> Segments:
        return Segments.between(self.breaks(), self.loading.case_axes)

    @property
    def block(self) -> int:
        return cases_at_once(len(self.breaks()))

    def moments(self) -> PerSupport:
        """The redundants, summed over all stages."""
        moments = self.redundants.loading.moments
        stages = [(weight, changes) for _, weight, changes in self._terms()]
        for weight, more in stages + ([(1, self.brief.redundants.moments)] if self.brief else []):
            moments = tuple(m + (weight * x).real for m, x in zip(moments, more, strict=True))
        return moments

    def support_moments(self) -> PerSupport:
        return self.loading.spans.support_moments(self.loads, self.moments())

    def reactions(self) -> PerSupport:
        return self.loading.spans.reactions(self.loads, self.moments())

    def moment_at(self, position: Array) -> Any:
        return self.loading.spans.moment_at(self.loads, self.moments(), position)

    def shear_at(self, position: Array, side: Any = None) -> Any:
        """With no side, the shear force of the side on which it is greater in size."""
        spans, beam, moments = self.loading.spans, self.loading.beam, self.moments()

        def on(which: Any) -> Any:
            return spans.shear_at(self.loads, moments, position, beam.beside(position, which))

        if side is not None:
            return on(side)
        return greater_in_size(on(LEFT), on(RIGHT))

    def steps_at(self, position: Array) -> Flags:
        """Whether the section, a tendon or the shear force may differ between the two sides."""
        loaded = self.shear_at(position, LEFT) != self.shear_at(position, RIGHT)
        return self.loading.beam.changes_at(position) | loaded

    def elastic_at(self, position: Array, side: Any = RIGHT) -> tuple[State, UncrackedSolution]:
        found = self.redundants
        return self.loading.elastic_at(position, found.anchored, found.loading.moments, side)

    def changes_at(self, position: Array, initial: State) -> Iterator[tuple[Change, Any]]:
        """Each term of the section's change with time, and its weight."""
        units = self.loading.spans.unit_moments(position) if self.after_creep else []
        for ageing, weight, changes in self._terms():
            more = sum(unit * moment for unit, moment in zip(units, changes, strict=True))
            yield self.loading.change(initial, ageing, more), weight

    def brief_at(self, position: Array, side: Any = RIGHT) -> tuple[State, UncrackedSolution]:
        """What the brief actions add."""
        assert self.brief is not None
        moments = self.brief.redundants.moments
        return self.brief.actions.elastic_at(self.loading.beam, position, moments, side)

    def state_at(self, position: Array, side: Any = RIGHT) -> State:
        state, _ = self.elastic_at(position, side)
        for change, weight in self.changes_at(position, state):
            state = changed(state, change, weight)
        if self.brief:
            state = superposed(state, self.brief_at(position, side)[0])
        return replace(state, moment=self.moment_at(position))

    def deflection_at(self, position: Array) -> Any:
        loading, sustained = self.loading, self.sustained
        pairs = zip(loading.settlement, loading.gradual_settlement, strict=True)
        down = loading.spans.deflection_at(
            position,
            loading.segments,
            loading.gauss_points,
            lambda x: sustained.state_at(x).strain.slope,
            tuple(sudden + gradual * self.after_creep for sudden, gradual in pairs),
        )
        if self.brief:
            down = down + loading.spans.deflection_at(
                position,
                self.brief.actions.segments(loading),
                loading.gauss_points,
                lambda x: self.brief_at(x)[0].strain.slope,
            )
        return down

    def _terms(self) -> Iterator[tuple[Any, Any, PerSupport]]:
        if self.after_creep:
            pairs = zip(self.loading.law.terms(), self.redundants.creep, strict=True)
            yield from ((ageing, weight, term.moments) for (ageing, weight), term in pairs)


def greater_in_size(first: Real, second: Real) -> Real:
    """Of two that are as great but for rounding, the second."""
    return np.where(abs(first) > abs(second) * (1 + 1e-9), first, second)[()]


def deflections(solved: SolvedBeam, position: Any, cases: Cases) -> Array:
    """The deflection at positions that broadcast with the beam's cases to ``cases``."""
    solved = solved.with_case_axes(min(len(cases), 1))

    def kernel(job: tuple[SolvedBeam, Array]) -> Array:
        return np.asarray(job[0].deflection_at(job[1]))

    return in_blocks(kernel, (solved, position), cases, solved.block)
