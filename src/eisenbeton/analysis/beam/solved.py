"""A beam with its redundants, and all that follows from them at any position. In N and mm."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Self

import numpy as np

from ...core import Text, anywhere
from ...core.cases import cases_of, in_blocks
from ...core.text import joined
from ...model.beam import LEFT, RIGHT, Sides
from ...model.geometry import Polyline
from ...model.loads import PlainLiveLoad, PlainLoad, load_breaks
from ...units.types import Array, Flags, Real
from ..creep.guards import AFTER, BEFORE
from ..creep.timeline import Phase
from ..section.changes import bent, superposed, warmed
from ..section.state import State
from ..section.uncracked import UncrackedSolution
from .loading import Loading
from .positions import over_positions
from .solver import Redundants, masked, solve_beam, summed
from .spans import Compatibility, PerSupport, Segments

LIVE_LOAD, FREE_STRAIN = Text("live load", "Verkehrslast"), Text("free strain", "Zwangsdehnung")
_WITH = Text("{}, with {}", "{}, mit {}")
# So many segments, each with about 20 points, fit into the processor's cache.
_SEGMENTS_IN_A_BLOCK = 3276


def greater_in_size(first: Real, second: Real) -> Array:
    """Of two that are as great but for rounding, the second."""
    return np.where(np.abs(first) > np.abs(second) * (1 + 1e-9), first, second)[()]


def cases_at_once(segments: int) -> int:
    """How many cases a kernel may take, when each has so many segments."""
    return max(_SEGMENTS_IN_A_BLOCK // segments, 1)


@dataclass(frozen=True)
class Solution(ABC):
    """What every solved beam has, cracked or not. Its forces follow from statics alone."""

    loading: Loading

    @property
    def loads(self) -> tuple[PlainLoad, ...]:
        """All that stand on the beam."""
        return sum(self.loading.stage_loads(), self.loading.loads)

    @abstractmethod
    def moments(self) -> PerSupport:
        """The redundants."""

    @abstractmethod
    def deflection_line(self) -> Callable[[Array], Array]:
        """For a beam whose arrays are those of one kernel."""

    @property
    @abstractmethod
    def block(self) -> int:
        """How many cases a kernel may take."""

    def with_case_axes(self, count: int) -> Self:
        return replace(self, loading=replace(self.loading, case_axes=count))

    def support_moments(self) -> PerSupport:
        return self.loading.spans.support_moments(self.loads, self.moments())

    def reactions(self) -> PerSupport:
        return self.loading.spans.reactions(self.loads, self.moments())

    def moment_at(self, position: Array) -> Array:
        return self.loading.spans.moment_at(self.loads, self.moments(), position)

    def shear_at(self, position: Array, side: Sides | None = None) -> Array:
        """With no side, the shear force of the side on which it is greater in size."""
        if side is None:
            return greater_in_size(self.shear_at(position, LEFT), self.shear_at(position, RIGHT))
        beside = self.loading.beam.beside(position, side)
        return self.loading.spans.shear_at(self.loads, self.moments(), position, beside)

    def deflection_at(self, position: Real) -> Array:
        """At positions that broadcast with the beam's cases."""

        def line(part: Self) -> Callable[[Array], Array]:
            return part.with_case_axes(1).deflection_line()

        return over_positions(line, self, self.block, position)

    def steps_at(self, position: Array) -> Flags:
        """Whether the section, a tendon or the shear force may differ between the two sides."""
        loaded: Flags = self.shear_at(position, LEFT) != self.shear_at(position, RIGHT)
        return self.loading.beam.changes_at(position) | loaded


@dataclass(frozen=True)
class ShortTerm:
    """What acts after all creep, and too briefly to creep. The beam answers elastically."""

    loads: tuple[PlainLoad, ...] = ()
    free_strain: Polyline | None = None
    in_steel: bool = False

    def segments(self, loading: Loading) -> Segments:
        breaks = [*loading.beam.breaks(), *load_breaks(self.loads)]
        return Segments.between(breaks, loading.case_axes)

    def state_at(
        self, loading: Loading, redundants: PerSupport, position: Array, side: Sides = RIGHT
    ) -> State:
        """What these actions add to a section."""
        moment = loading.spans.moment_at(self.loads, redundants, position)
        state = bent(loading.unstressed_at(position, side), moment)
        if self.free_strain is None:
            return state
        return warmed(state, self.free_strain, in_steel=self.in_steel)

    def solve(self, loading: Loading) -> Compatibility:
        method = loading.force_method(self.segments(loading))
        state = self.state_at(loading, loading.spans.released, method.position)
        found = method.solve(state.stiffness.inertia, state.strain.slope)
        return masked(found, loading.is_joined())


@dataclass(frozen=True)
class SolvedShortTerm:
    actions: ShortTerm
    redundants: Compatibility


@dataclass(frozen=True)
class SolvedBeam(Solution):
    """An uncracked beam at one time of its life."""

    redundants: Redundants
    after_creep: bool
    """False just after the first loading, and for a beam that never changes with time."""
    short_term: SolvedShortTerm | None = None
    moving: PlainLiveLoad | None = None
    """A live load that has no place yet, and so is in none of this class's values."""
    has_later_states: bool = False

    @classmethod
    def of(cls, loading: Loading, *, after_creep: bool) -> "SolvedBeam":
        """Solve a loading of any cases."""
        cases = cases_of(loading)
        loading = replace(loading, case_axes=min(len(cases), 1))
        block, solve = (
            cases_at_once(len(loading.breaks())),
            partial(solve_beam, over_time=after_creep),
        )
        return cls(loading, in_blocks(solve, loading, cases, block), after_creep)

    def solved_again(self, loading: Loading) -> "SolvedBeam":
        """The beam at the same time under another permanent loading."""
        return self.of(loading, after_creep=self.after_creep)

    def under(self, actions: ShortTerm) -> "SolvedBeam":
        """With these short-term actions alone. Creep is not followed again for them."""
        if not (actions.loads or actions.free_strain):
            return replace(self, short_term=None)
        cases = cases_of((self.loading, actions))
        loading = replace(self.loading, case_axes=min(len(cases), 1))
        block = cases_at_once(len(loading.breaks()) + 2 * len(actions.loads))
        found = in_blocks(lambda job: job[0].solve(job[1]), (actions, loading), cases, block)
        return replace(self, loading=loading, short_term=SolvedShortTerm(actions, found))

    def with_live_loads(self, loads: tuple[PlainLoad, ...]) -> "SolvedBeam":
        """With these loads in place of its own live load, and with its own free strain."""
        return replace(self.under(replace(self.actions, loads=loads)), moving=None)

    @property
    def actions(self) -> ShortTerm:
        return self.short_term.actions if self.short_term else ShortTerm()

    @property
    def loads(self) -> tuple[PlainLoad, ...]:
        return super().loads + self.actions.loads

    @property
    def when(self) -> Text:
        """Its time, whatever acts briefly."""
        return self.loading.stop or (AFTER if self.after_creep else BEFORE)

    @property
    def short_term_name(self) -> Text | None:
        names = [LIVE_LOAD] * bool(self.actions.loads or self.moving)
        names += [FREE_STRAIN] * bool(self.actions.free_strain)
        return joined(names, Text(" and ", " und ")) if names else None

    @property
    def name(self) -> Text:
        """Its time, with whatever acts briefly."""
        acting = self.short_term_name
        return _WITH.format(self.when, acting) if acting else self.when

    @property
    def sustained(self) -> "SolvedBeam":
        later = self.has_later_states or self.short_term_name is not None
        return replace(self, short_term=None, moving=None, has_later_states=later)

    @property
    def initial(self) -> "SolvedBeam":
        return self.until(-1) if self.after_creep else self.sustained

    def until(self, stage: int) -> "SolvedBeam":
        """The beam just after a stage; for −1, just after the first loading."""
        found = replace(self.redundants, phases=self.redundants.phases[: stage + 1])
        return SolvedBeam(self.loading.until(stage), found, stage >= 0, has_later_states=True)

    def before(self, stage: int) -> "SolvedBeam":
        """The beam just before a stage."""
        phases = self.redundants.phases
        unloaded = (*phases[:stage], *(replace(x, load=None) for x in phases[stage : stage + 1]))
        found = replace(self.redundants, phases=unloaded)
        return replace(self.until(stage), loading=self.loading.before(stage), redundants=found)

    def states(self) -> list["SolvedBeam"]:
        """Each state of its life under the permanent loads, from anchoring to its own time."""
        loading, found = self.loading, [self.initial]
        if any(layer.post_tensioned for layer in loading.beam.layers()):
            anchored = self.of(loading.at_anchoring(), after_creep=False)
            found.insert(0, replace(anchored, has_later_states=True))
        for stage in range(len(loading.added)):
            found += [self.before(stage), self.until(stage)]
        return found + [self.sustained] * (self.after_creep and not loading.stop)

    def prestress_alone(self) -> "SolvedBeam":
        """Its moments are the secondary moments."""
        return self.solved_again(self.loading.prestress_alone())

    @cached_property
    def unsettled(self) -> "SolvedBeam | None":
        """Under its permanent loads on level supports; ``None`` if no settlement bends it."""
        loading = self.loading
        sinks = any(map(anywhere, (*loading.settlement, *loading.gradual_settlement)))
        if not (sinks and loading.spans.redundant):
            return None
        level = (0.0,) * len(loading.settlement)
        return self.solved_again(replace(loading, settlement=level, gradual_settlement=level))

    @property
    def without_joints(self) -> "SolvedBeam":
        """At a joint, its sections are the ends of the spans beside it."""
        beam = replace(self.loading.beam, joints=range(0))
        return replace(self, loading=replace(self.loading, beam=beam))

    def without_future(self) -> "SolvedBeam":
        """One case as a sheet or a plot shows it, with only the stages that have come."""
        timeline = self.loading.timeline.without_future()
        count = len(timeline.times)
        added = self.loading.added[:count]
        # The period before the first stage that has not come is then the last.
        found = replace(self.redundants, phases=self.redundants.phases[: count + 1])
        loading = replace(self.loading, timeline=timeline, added=added, case_axes=0)
        return replace(self, loading=loading, redundants=found)

    def breaks(self) -> list[Array]:
        return [*self.loading.breaks(), *load_breaks(self.actions.loads)]

    @property
    def segments(self) -> Segments:
        return Segments.between(self.breaks(), self.loading.case_axes)

    @property
    def block(self) -> int:
        return cases_at_once(len(self.breaks()))

    def moments(self) -> PerSupport:
        brief = [self.short_term.redundants.moments] if self.short_term else []
        return summed([*self.redundants.steps(), *brief])

    def steps_at(self, position: Array) -> Flags:
        """With one axle on the tip of a cantilever, another may stand on any position."""
        on_a_tip = bool(self.moving and self.moving.spacings) and "free" in self.loading.beam.ends
        return super().steps_at(position) | on_a_tip

    def elastic_at(self, position: Array, side: Sides = RIGHT) -> tuple[State, UncrackedSolution]:
        """The section just after the first loading, and the steps of its hardened concrete."""
        return self.redundants.initial_at(self.loading, position, side)

    def phases_at(self, position: Array, initial: State) -> Iterator[Phase]:
        """The life of the section at a position, from its state after the first loading."""
        if self.after_creep:
            yield from self.redundants.replayed(self.loading, position, initial)

    def short_term_at(self, position: Array, side: Sides = RIGHT) -> State:
        """What the short-term actions add."""
        assert self.short_term is not None
        return self.actions.state_at(
            self.loading, self.short_term.redundants.moments, position, side
        )

    def state_at(self, position: Array, side: Sides = RIGHT) -> State:
        state, _ = self.elastic_at(position, side)
        for phase in self.phases_at(position, state):
            state = phase.loaded
        if self.short_term:
            state = superposed(state, self.short_term_at(position, side))
        return replace(state, moment=self.moment_at(position))

    def deflection_line(self) -> Callable[[Array], Array]:
        """Creep is integrated once, however many arrangements the live load has."""
        loading, sustained = self.loading, self.sustained
        pairs = zip(loading.settlement, loading.gradual_settlement, strict=True)
        permanent = loading.spans.deflection_line(
            loading.segments,
            loading.gauss_points,
            lambda x: sustained.state_at(x).strain.slope,
            tuple(sudden + gradual for sudden, gradual in pairs),
        )
        if not self.short_term:
            return permanent
        brief = loading.spans.deflection_line(
            self.actions.segments(loading),
            loading.gauss_points,
            lambda x: self.short_term_at(x).strain.slope,
        )
        return lambda position: permanent(position) + brief(position)
