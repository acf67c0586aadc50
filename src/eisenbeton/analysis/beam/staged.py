"""A beam that is built in stages, with its redundants. Plain arrays in N and mm."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core import Text
from ...core.cases import in_blocks
from ...model.beam import RIGHT
from ...model.loads import PlainLoad
from ...units import Array, Cases
from ..creep.guards import AFTER, BEFORE, just_after
from ..creep.period import Redundant, determinate
from ..creep.timeline import Phase, follow
from ..section.changes import bent, superposed, warmed
from ..section.state import State
from ..section.uncracked import UncrackedSolution
from .brief import Brief
from .solved import SolvedBeam
from .solver import Loading
from .spans import Compatibility, ForceMethod, PerSupport
from .stage_solver import StagedLoading, StagedRedundants, masked, solve_stages


@dataclass(frozen=True)
class StagedBeam(SolvedBeam):
    """Its ``after_creep`` is false only just after the first loading."""

    loading: StagedLoading
    redundants: StagedRedundants

    @classmethod
    def of(cls, loading: Loading) -> "StagedBeam":
        assert isinstance(loading, StagedLoading)
        return cls(loading, solve_stages(loading))

    @classmethod
    def in_blocks(cls, loading: Loading, cases: Cases, after_creep: bool) -> "StagedBeam":
        assert isinstance(loading, StagedLoading)
        return cls(loading, in_blocks(solve_stages, loading, cases, loading.block), after_creep)

    @property
    def when(self) -> Text:
        if not self.after_creep:
            return BEFORE
        return just_after(len(self.loading.added) - 1) if self.loading.stops_early else AFTER

    @property
    def initial(self) -> "StagedBeam":
        return self.until(-1)

    def until(self, stage: int) -> "StagedBeam":
        """The beam just after a stage; for −1, just after the first loading."""
        found = replace(self.redundants, phases=self.redundants.phases[: stage + 1])
        return StagedBeam(self.loading.until(stage), found, after_creep=stage >= 0)

    def without_future(self) -> "StagedBeam":
        timeline = self.loading.timeline.without_future()
        count = len(timeline.times)
        loading = replace(self.loading.on(timeline), added=self.loading.added[:count], case_axes=0)
        # The period before the first stage that has not come is then the last.
        found = replace(self.redundants, phases=self.redundants.phases[: count + 1])
        return replace(self, loading=loading, redundants=found)

    @property
    def loads(self) -> tuple[PlainLoad, ...]:
        return sum(self.loading.stage_loads(), super().loads)

    def changes(self) -> Iterator[tuple[PerSupport, PerSupport]]:
        """What each period adds to the redundants, and what the load after it adds."""
        periods = self.loading.timeline.periods()
        for found, (law, *_) in zip(self.redundants.phases, periods, strict=False):
            terms = zip(law.terms(), found.creep, strict=True)
            weighted = [[(weight * x).real for x in term.moments] for (_, weight), term in terms]
            yield _summed(weighted), found.load.moments

    def moments(self) -> PerSupport:
        found = self.redundants
        once = (found.loading, found.bare, self.brief and self.brief.redundants)
        staged = (change for pair in self.changes() for change in pair)
        return _summed([*(each.moments for each in once if each), *staged])

    def elastic_at(self, position: Array, side: Any = RIGHT) -> tuple[State, UncrackedSolution]:
        return self.redundants.first_state(self.loading, position, side)

    def phases_at(self, position: Array, initial: State) -> Iterator[Phase]:
        """The life of the section at a position, from its state after the first loading."""
        loading, found = self.loading, self.redundants.phases
        units = loading.spans.unit_moments(position)

        def replayed(solutions: Iterable[Compatibility]) -> Redundant:
            moments = (each.moments for each in solutions)
            return lambda *_: sum(m * x for m, x in zip(units, next(moments), strict=True))

        redundants = [(replayed(phase.creep), replayed([phase.load])) for phase in found]
        # A beam that ends with a stage has nothing in its last period.
        redundants.append((determinate, determinate))
        timeline = loading.timeline_at(position)
        return follow(initial, timeline, loading.simple_moments(position), redundants)

    def state_at(self, position: Array, side: Any = RIGHT) -> State:
        state, _ = self.elastic_at(position, side)
        if self.after_creep:
            *_, last = self.phases_at(position, state)
            state = last.loaded
        if self.brief:
            state = superposed(state, self.brief_at(position, side)[0])
        return replace(state, moment=self.moment_at(position))

    def brief_at(self, position: Array, side: Any = RIGHT) -> tuple[State, UncrackedSolution]:
        """What the brief actions add. Of the steps, only the given free strain holds."""
        assert self.brief is not None
        moments = self.brief.redundants.moments
        added = self._brief_step(self.brief.actions, position, side, moments)
        return added, super().brief_at(position, side)[1]

    def solve_brief(self, brief: Brief) -> Compatibility:
        loading = self.loading
        position, weights = brief.segments(loading).gauss(loading.gauss_points)
        method = ForceMethod(loading.spans.unit_moments(position), weights)
        none = (0.0,) * len(method.units)
        state = self._brief_step(brief, position, RIGHT, none)
        found = method.solve(state.stiffness.inertia, state.strain.slope, none)
        return masked(found, loading.is_joined(len(loading.added)))

    def _brief_step(self, brief: Brief, position: Array, side: Any, moments: PerSupport) -> State:
        loading, timeline = self.loading, self.loading.timeline_at(position)
        state = timeline.with_parts(State.unstressed(loading.beam.section_at(position, side)))
        state = bent(state, loading.spans.moment_at(brief.loads, moments, position))
        if brief.free_strain is None:
            return state
        return warmed(state, brief.free_strain, in_steel=brief.in_steel)


def _summed(lists: Sequence[Sequence[Any]]) -> PerSupport:
    return tuple(map(sum, zip(*lists, strict=True)))
