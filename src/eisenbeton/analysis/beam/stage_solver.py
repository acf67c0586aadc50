"""The force method for a beam that is built in stages. Plain arrays in N and mm.

Each section goes through its life as in ``creep.timeline``. At every step, and for every term of
a period's sum, the redundants close the gaps that the step would open, once the spans are joined.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from ...core import anywhere
from ...model.beam import RIGHT, cut
from ...model.loads import PlainLoad, PlainPointLoad, load_breaks
from ...units import Array
from ..creep.period import Redundant
from ..creep.timeline import Casting, Timeline, follow
from ..section.changes import on_bare_girders, unpropped
from ..section.state import State
from ..section.uncracked import UncrackedSolution
from .solver import Loading, Redundants, solve_beam
from .spans import Compatibility, ForceMethod, PerSupport


def scaled(loads: Sequence[PlainLoad], factor: Any) -> tuple[PlainLoad, ...]:
    return tuple(
        replace(load, force=load.force * factor)
        if isinstance(load, PlainPointLoad)
        else replace(load, intensity=load.intensity * factor)
        for load in loads
    )


@dataclass(frozen=True)
class StagedLoading(Loading):
    """Its ``loads`` are those of the first loading, and its ``law`` is its timeline's."""

    timeline: Timeline
    added: tuple[tuple[PlainLoad, ...], ...]
    """The loads of each stage."""
    joined_at: int | None
    """The stage that joins the spans. It lies past the last if the loading stops before it."""
    unpropped: tuple[PlainLoad, ...]
    """The part of ``loads`` that the steel girders carry alone."""
    stops_early: bool = False

    def breaks(self) -> list[Array]:
        return [*super().breaks(), *load_breaks(sum(self.added, self.unpropped))]

    def stage_loads(self) -> list[tuple[PlainLoad, ...]]:
        """Of each stage; they are zero where a history stops short of it."""
        return [scaled(loads, self.timeline.has_come(i)) for i, loads in enumerate(self.added)]

    @property
    def has_other_stages(self) -> bool:
        return bool(self.added or self.unpropped)

    @property
    def starts_apart(self) -> bool:
        return self.joined_after_loading or self.joined_at is not None

    def is_joined(self, phase: int) -> Any:
        """1 where the spans are continuous in the period before a stage, and under its load."""
        if self.joined_at is None:
            return 1.0
        return self.timeline.has_come(self.joined_at) if phase > self.joined_at else 0.0

    def timeline_at(self, position: Array) -> Timeline:
        """A joint's life begins with the joining, and the bars of an earlier deck end there."""
        timeline, at_joint = self.timeline, self.beam.is_joint(position)
        if self.joined_at is None or not anywhere(at_joint):
            return timeline
        joining = self.joined_at

        def ended(casting: Casting) -> Casting:
            section = casting.part.section
            section = replace(section, layers=cut(section.layers, at_joint))
            return replace(casting, part=replace(casting.part, section=section))

        castings = tuple(ended(x) if x.stage < joining else x for x in timeline.castings)
        timeline = replace(timeline, castings=castings)
        return timeline.since(joining, at_joint) if joining < len(self.added) else timeline

    def hardened(self) -> Loading:
        """The first loading of the beam once its concrete has hardened, with no time after it."""
        first = Loading(*(getattr(self, field.name) for field in fields(Loading)))
        less = scaled(self.unpropped, -1.0)
        anchors = any(layer.post_tensioned for layer in self.beam.layers())
        return replace(
            first,
            loads=self.loads + less,
            transfer_loads=self.transfer_loads + less * anchors,
            settlement=tuple(down * (self.joined_at is None) for down in self.settlement),
            gradual_settlement=(0.0,) * len(self.settlement),
            joined_after_loading=self.starts_apart,
            law=replace(self.law.part_way(0.0), ageing=1.0),
        )

    def on(self, timeline: Timeline) -> "StagedLoading":
        return replace(self, law=timeline.law, timeline=timeline)

    def until(self, stage: int) -> "StagedLoading":
        """The loading that ends just after a stage; for −1, just after the first loading."""
        share = sum(self.timeline.shares()[: stage + 1])
        hardened = self.joined_at is None or stage > self.joined_at
        return replace(
            self.on(self.timeline.until(stage)),
            beam=self.beam.with_joint_bars(float(hardened)),
            added=self.added[: stage + 1],
            gradual_settlement=tuple(down * share for down in self.gradual_settlement),
            stops_early=True,
        )

    def part_way(self, shares: Array) -> "StagedLoading":
        earlier = super().part_way(shares)
        assert isinstance(earlier, StagedLoading)
        return earlier.on(self.timeline.part_way(shares))

    def with_causes(self, count: int) -> "StagedLoading":
        """With only so many of creep, shrinkage and relaxation. Settlement goes with creep."""
        gradual = tuple(down * (count > 0) for down in self.gradual_settlement)
        return replace(self.on(self.timeline.with_causes(count)), gradual_settlement=gradual)

    def prestress_alone(self) -> "StagedLoading":
        level = (0.0,) * len(self.settlement)
        return replace(
            self.on(self.timeline.without_shrinkage()),
            loads=(),
            transfer_loads=(),
            settlement=level,
            gradual_settlement=level,
            added=((),) * len(self.added),
            unpropped=(),
        )

    def simple_moments(self, position: Array) -> list[Any]:
        """What each stage's load does to the simple spans, and then a live moment of zero."""
        none = (0.0,) * len(self.spans.redundant)
        return [*(self.spans.moment_at(x, none, position) for x in self.stage_loads()), 0.0]


@dataclass(frozen=True)
class PhaseRedundants:
    """The redundants of a period of creep, for each term of its sum, and of the load after it."""

    creep: tuple[Compatibility, ...]
    load: Compatibility


@dataclass(frozen=True)
class StagedRedundants(Redundants):
    """Its ``loading`` leaves out the load on the bare steel, and its ``creep`` is empty."""

    bare: Compatibility | None
    phases: tuple[PhaseRedundants, ...]

    def bare_moment(self, loading: StagedLoading, position: Array) -> Any:
        """The moment that the steel girders carry alone, or ``None``."""
        if self.bare is None:
            return None
        return loading.spans.moment_at(loading.unpropped, self.bare.moments, position)

    def first_state(
        self, loading: StagedLoading, position: Array, side: Any = RIGHT
    ) -> tuple[State, UncrackedSolution]:
        """The section just after the first loading, and the steps of its hardened concrete."""
        first = loading.hardened()
        state, working = first.elastic_at(position, self.anchored, self.loading.moments, side)
        bare = self.bare_moment(loading, position)
        return (state if bare is None else unpropped(state, bare)), working


def masked(found: Compatibility, joined: Any) -> Compatibility:
    """Spans that are still apart have no redundants."""
    return replace(found, moments=tuple(moment * joined for moment in found.moments))


def solve_stages(loading: StagedLoading) -> StagedRedundants:
    """Close the gaps over the supports at the first loading, and at every step after it."""
    spans = loading.spans
    position, weights = loading.segments.gauss(loading.gauss_points)
    method = ForceMethod(spans.unit_moments(position), weights)
    none = (0.0,) * len(method.units)
    first, bare = solve_beam(loading.hardened()), None
    if loading.unpropped:
        stiffness = on_bare_girders(loading.beam.section_at(position)).inertia
        curvature = spans.moment_at(loading.unpropped, none, position) / stiffness
        bare = masked(method.solve(stiffness, curvature, none), not loading.starts_apart)
    found = StagedRedundants(first.anchoring, first.loading, (), bare, ())

    def closing(phase: int, imposed: PerSupport, record: list[Compatibility]) -> Redundant:
        def close(stiffness: Any, curvature: Any) -> Any:
            solved = masked(method.solve(stiffness, curvature, imposed), loading.is_joined(phase))
            record.append(solved)
            return sum(m * x for m, x in zip(method.units, solved.moments, strict=True))

        return close

    kinks, shares = spans.kinks(loading.gradual_settlement), loading.timeline.shares()
    records: list[list[Compatibility]] = [[] for _ in shares]
    closings = [
        (closing(i, tuple(kink * share for kink in kinks), record), closing(i, none, record))
        for i, (share, record) in enumerate(zip(shares, records, strict=True))
    ]
    initial, _ = found.first_state(loading, position)
    for _ in follow(initial, loading.timeline, loading.simple_moments(position), closings):
        pass
    phases = []
    for *terms, load in records:
        # No sheet shows the many complex coefficients of the exact solution.
        kept = [Compatibility((), (), (), term.moments) for term in terms] if terms[1:] else terms
        phases.append(PhaseRedundants(tuple(kept), load))
    return replace(found, phases=tuple(phases))
