"""A beam and all that acts on it for good, stage by stage. Plain arrays in N and mm."""

from dataclasses import dataclass, replace

from ...core import Text, anywhere
from ...model.beam import RIGHT, PlainBeam, Sides, cut
from ...model.loads import PlainLoad, load_breaks, scaled
from ...units.types import Array, Real
from ..creep.guards import BEFORE, just_after, just_before
from ..creep.law import CreepLaw
from ..creep.timeline import Casting, Timeline
from ..section.state import State
from .spans import ForceMethod, PerSupport, Segments, Spans

AT_ANCHORING = Text("at anchoring", "beim Verankern")
# Two are exact where the section is constant; a draped tendon makes the integrands rational.
_GAUSS_POINTS, _GAUSS_POINTS_WITH_TENDONS = 2, 20


@dataclass(frozen=True)
class Loading:
    """A beam with no stages is the simplest case: its timeline has one period."""

    beam: PlainBeam
    timeline: Timeline
    loads: tuple[PlainLoad, ...]
    """Those of the first loading."""
    settlement: PerSupport
    gradual_settlement: PerSupport
    transfer_loads: tuple[PlainLoad, ...] = ()
    unpropped: tuple[PlainLoad, ...] = ()
    """The part of ``loads`` that the steel girders carry alone."""
    added: tuple[tuple[PlainLoad, ...], ...] = ()
    """The loads of each stage."""
    joined_after_loading: bool = False
    joined_at: int | None = None
    """The stage that joins the spans. It lies past the last if the loading stops before it."""
    is_built_in_steps: bool = False
    """Whether the beam's whole life has stages or an unpropped load."""
    stop: Text | None = None
    """The time at which the loading stops short of the beam's whole life, if it does."""
    case_axes: int = 0
    """How many axes the kernels' arrays of cases have: none for one case, else one."""

    @property
    def law(self) -> CreepLaw:
        return self.timeline.law

    @property
    def spans(self) -> Spans:
        return Spans.of(self.beam)

    @property
    def changes_with_time(self) -> bool:
        law = self.law
        causes = (law.creep, law.shrinkage, law.relaxation, *self.gradual_settlement)
        return bool(self.added) or any(map(anywhere, causes))

    @property
    def starts_apart(self) -> bool:
        return self.joined_after_loading or self.joined_at is not None

    def is_joined(self, phase: int | None = None) -> Real:
        """1 where the spans are continuous up to a stage and under its load; else at the end."""
        if self.joined_at is None:
            return 1.0
        has_passed = (len(self.added) if phase is None else phase) > self.joined_at
        return self.timeline.has_come(self.joined_at) if has_passed else 0.0

    def stage_loads(self) -> list[tuple[PlainLoad, ...]]:
        """Of each stage; they are zero where a history stops short of it."""
        return [scaled(loads, self.timeline.has_come(i)) for i, loads in enumerate(self.added)]

    def hardened_loads(self) -> tuple[tuple[PlainLoad, ...], tuple[PlainLoad, ...]]:
        """What the first loading brings once the concrete has hardened, and that at anchoring."""
        less = scaled(self.unpropped, -1.0)
        anchors = any(layer.post_tensioned for layer in self.beam.layers())
        return self.loads + less, self.transfer_loads + less * anchors

    def timeline_at(self, position: Array) -> Timeline:
        """A joint's life begins with the joining, and the bars of an earlier deck end there."""
        timeline, joining = self.timeline, self.joined_at
        if joining is None or not anywhere(at_joint := self.beam.is_joint(position)):
            return timeline

        def ended(casting: Casting) -> Casting:
            section = casting.part.section
            section = replace(section, layers=cut(section.layers, at_joint))
            return replace(casting, part=replace(casting.part, section=section))

        castings = tuple(ended(x) if x.stage < joining else x for x in timeline.castings)
        timeline = replace(timeline, castings=castings)
        return timeline.since(joining, at_joint) if joining < len(self.added) else timeline

    def unstressed_at(self, position: Array, side: Sides = RIGHT) -> State:
        """The section with all the parts that it has in the end."""
        first = State.unstressed(self.beam.section_at(position, side))
        return self.timeline_at(position).with_parts(first)

    def breaks(self) -> list[Array]:
        """The positions between which the moment and the section change smoothly."""
        loads = sum(self.added, self.loads + self.transfer_loads + self.unpropped)
        return [*self.beam.breaks(), *load_breaks(loads)]

    @property
    def segments(self) -> Segments:
        return Segments.between(self.breaks(), self.case_axes)

    @property
    def gauss_points(self) -> int:
        return _GAUSS_POINTS_WITH_TENDONS if self.beam.tendons else _GAUSS_POINTS

    def force_method(self, segments: Segments | None = None) -> ForceMethod:
        return ForceMethod(self.spans, segments or self.segments, self.gauss_points)

    def until(self, stage: int) -> "Loading":
        """The loading that ends just after a stage; for −1, just after the first loading."""
        share = sum(self.timeline.shares()[: stage + 1])
        return replace(
            self,
            beam=self.beam.with_joint_bars(self.is_joined(stage)),
            timeline=self.timeline.until(stage),
            added=self.added[: stage + 1],
            gradual_settlement=tuple(down * share for down in self.gradual_settlement),
            stop=just_after(stage) if stage >= 0 else BEFORE,
        )

    def before(self, stage: int) -> "Loading":
        """The loading that ends just before a stage."""
        added = (*self.added[:stage], ())
        return replace(self.until(stage), added=added, stop=just_before(stage))

    def at_anchoring(self) -> "Loading":
        level = (0.0,) * len(self.settlement)
        first = self.until(-1)
        return replace(first, loads=self.transfer_loads, settlement=level, stop=AT_ANCHORING)

    def part_way(self, shares: Array) -> "Loading":
        """One case, at the earlier times when these shares of its creep have passed."""
        gradual = tuple(down * shares for down in self.gradual_settlement)
        return replace(self, timeline=self.timeline.part_way(shares), gradual_settlement=gradual)

    def with_causes(self, count: int) -> "Loading":
        """With only so many of creep, shrinkage and relaxation. Settlement goes with creep."""
        gradual = tuple(down * (count > 0) for down in self.gradual_settlement)
        return replace(self, timeline=self.timeline.with_causes(count), gradual_settlement=gradual)

    def prestress_alone(self) -> "Loading":
        level = (0.0,) * len(self.settlement)
        return replace(
            self,
            timeline=self.timeline.without_shrinkage(),
            loads=(),
            settlement=level,
            gradual_settlement=level,
            transfer_loads=(),
            unpropped=(),
            added=((),) * len(self.added),
        )
