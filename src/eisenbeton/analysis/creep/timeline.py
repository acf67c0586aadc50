"""When the stages happen, and how much each concrete creeps and shrinks between them.

A member with no stages has a timeline too, of one period. Plain arrays in N and mm.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...core import Reader
from ...model.frozen import snapped
from ...model.section import PlainSection
from ...model.stages import PlainPart, Stage
from ...units import Array, Given, kinds
from ...units.types import Flags, Real
from ..section.changes import bent
from ..section.state import Part, State
from .law import CreepLaw
from .period import Period, Redundant, determinate, solve_period


@dataclass(frozen=True)
class Casting:
    """A part, its stage, and the creep and shrinkage that it has reached in the end."""

    part: PlainPart
    stage: int
    law: CreepLaw
    is_wet: bool = False
    """Whether the timeline ends under the load of its stage, before it has hardened."""


@dataclass(frozen=True)
class Timeline:
    """The life of a member up to the creep coefficient of its law."""

    law: CreepLaw
    times: tuple[Array, ...] = ()
    """For each stage, the first concrete's creep coefficient then."""
    castings: tuple[Casting, ...] = ()
    """In the order of their stages, and so of a state's added parts."""
    creeps: bool = True
    """If false, the creep coefficient only tells the time."""

    def _time(self, stage: int) -> Array:
        return snapped(self.times[stage], self.law.creep)

    def has_come(self, stage: int) -> Real:
        """1 where a stage has happened by the end, and 0 where a history stops short of it."""
        return (self._time(stage) <= self.law.creep).astype(np.float64)

    def with_parts(self, first: State, stages: int | None = None) -> State:
        """The state with all parts, of which the new ones are unstressed.

        Those are bonded that so many stages have made; by default, all that harden by the end.
        """
        if not self.castings:
            return first
        added = []
        for k, casting in enumerate(self.castings):
            made = not casting.is_wet and (stages is None or casting.stage < stages)
            part, bonded = casting.part, self.has_come(casting.stage) if made else 0.0
            own = first.added[k].state if first.added else State.unstressed(part.section)
            added.append(Part(part.kind, own, part.top, bonded))
        return replace(first, added=tuple(added))

    def reached(self, stage: int) -> tuple[CreepLaw, ...]:
        """What each concrete has gained by a stage. Without creep, all comes after the stages."""
        end = self.law.creep
        now = np.minimum(self._time(stage), end)
        first = replace(self.law.part_way(_share(now, end)), creep=now)
        cast = ((casting.law, self._time(casting.stage)) for casting in self.castings)
        return first, *(law.part_way(_share(now - time, end - time)) for law, time in cast)

    def periods(self) -> list[tuple[CreepLaw, ...]]:
        """What each concrete gains before each stage, and after the last."""
        end = (self.law, *(casting.law for casting in self.castings))
        if not self.creeps:
            # With nothing to follow, one algebraic solution does as well as the exact sum.
            nothing = tuple(replace(law.part_way(0.0), ageing=1.0) for law in end)
            return [nothing] * (len(self.times) + 1)
        marks = [*map(self.reached, range(len(self.times))), end]
        gains = (tuple(map(CreepLaw.since, later, sooner)) for sooner, later in pairwise(marks))
        return [marks[0], *gains]

    def shares(self) -> list[Real]:
        """Each period's share of whatever grows in step with the first concrete's creep."""
        end = self.law.creep
        marks = (_share(np.minimum(self._time(i), end), end) for i in range(len(self.times)))
        bounds: list[Real] = [0.0, *marks, 1.0]
        return [later - sooner for sooner, later in pairwise(bounds)]

    def until(self, stage: int) -> "Timeline":
        """The timeline that ends just after a stage; for −1, just after the first loading."""
        if stage < 0:
            return Timeline(self.law.part_way(0.0))
        first, *others = self.reached(stage)
        castings = tuple(
            replace(casting, law=law, is_wet=casting.stage == stage)
            for casting, law in zip(self.castings, others, strict=True)
            if casting.stage <= stage
        )
        return Timeline(first, self.times[: stage + 1], castings)

    def since(self, stage: int, where: Flags) -> "Timeline":
        """The life of a part that is made only at a stage, and so misses what comes before."""
        first, *others = (law.part_way(np.where(where, 1.0, 0.0)) for law in self.reached(stage))
        times = (np.maximum(self._time(i) - first.creep, 0) for i in range(len(self.times)))
        pairs = zip(self.castings, others, strict=True)
        castings = tuple(
            replace(casting, law=casting.law.since(missed)) for casting, missed in pairs
        )
        return replace(self, law=self.law.since(first), times=tuple(times), castings=castings)

    def part_way(self, shares: Array) -> "Timeline":
        """The histories that stop when these shares of the first concrete's creep have passed."""
        law = self.law.part_way(shares)

        def earlier(casting: Casting) -> Casting:
            cast = self._time(casting.stage)
            own = np.where(shares < 1, _share(law.creep - cast, self.law.creep - cast), 1.0)
            return replace(casting, law=casting.law.part_way(own))

        return Timeline(law, self.times, tuple(map(earlier, self.castings)))

    def without_future(self) -> "Timeline":
        """For one case, the timeline without the stages that its history stops short of."""
        count = int(sum(map(self.has_come, range(len(self.times)))))
        castings = tuple(casting for casting in self.castings if casting.stage < count)
        return Timeline(self.law, tuple(map(self._time, range(count))), castings)

    def with_causes(self, count: int) -> "Timeline":
        """The same life with only so many of creep, shrinkage and relaxation, in that order."""
        return replace(self._with(shrinkage=count > 1, relaxation=count > 2), creeps=count > 0)

    def without_shrinkage(self) -> "Timeline":
        return self._with(shrinkage=False, relaxation=True)

    def _with(self, *, shrinkage: bool, relaxation: bool) -> "Timeline":
        def left(law: CreepLaw) -> CreepLaw:
            kept = law.shrinkage * shrinkage, law.relaxation * relaxation
            return replace(law, shrinkage=kept[0], relaxation=kept[1])

        castings = tuple(replace(casting, law=left(casting.law)) for casting in self.castings)
        return Timeline(left(self.law), self.times, castings)

    def exact(self) -> "Timeline":
        return replace(self, law=self.law.exact())


def _share(part: Real, whole: Real) -> Array:
    share: Array = np.maximum(part, 0) / np.where(whole > 0, whole, np.inf)
    return share


def read_timeline(
    read: Reader,
    stages: Sequence[Stage],
    law: CreepLaw,
    final_creep: Given | None,
    *,
    deduct_steel: bool,
) -> Timeline:
    """Set stages that have been taken into the reader against the law of creep."""
    read.require(
        not stages or law.method in ("dischinger", "djuric"),
        f"method={law.method!r} cannot follow stages, because it knows only stress that arises at "
        "or steadily after one loading; use method='dischinger' or method='djuric'",
    )
    final, mend = law.creep, "creep; for a time before the stage, give final_creep too"
    if final_creep is not None:
        final, mend = read.positive("final_creep", final_creep, kinds.NUMBER), "final_creep"
    times = tuple(stage._at for stage in stages)
    for i, time in enumerate(times):
        read.require(
            snapped(time, final) <= final,
            f"stages[{i}] would never happen: its at, which is the creep coefficient reached by "
            f"then, exceeds {mend}",
        )
    castings = []
    for i, (stage, cast) in enumerate(zip(stages, times, strict=True)):
        for part in stage._parts:
            # A first concrete that has stopped creeping leaves the part all of its own creep.
            ended = snapped(law.creep, final) >= final
            share = np.where(ended, 1.0, _share(law.creep - cast, final - cast))[()]
            own = replace(law, creep=part.creep, shrinkage=part.shrinkage, relaxation=0 * cast)
            castings.append(Casting(part.deducting(deduct_steel), i, own.part_way(share)))
    return Timeline(law, times, tuple(castings))


def require_room(read: Reader, section: PlainSection, timeline: Timeline) -> None:
    """With ``deduct_steel``, refuse a girder that would displace concrete of an added part."""
    for part in (casting.part for casting in timeline.castings):
        for i, layer in enumerate(section.layers):
            read.require(
                (layer.top >= part.top + part.section.height) | (layer.bottom <= part.top),
                f"layers[{i}] reaches up into the {part.kind.name.en}, so deduct_steel cannot tell "
                "how much concrete it displaces; leave deduct_steel out",
            )


@dataclass(frozen=True)
class Phase:
    """A period of creep, and then a stage's load or, after the last period, a live load."""

    laws: tuple[CreepLaw, ...]
    period: Period
    start: State
    crept: State
    loaded: State
    """It is ``crept`` itself if no load can follow and no part hardens."""


def follow(
    initial: State,
    timeline: Timeline,
    moments: Sequence[Real],
    redundants: Sequence[tuple[Redundant, Redundant]] | None = None,
) -> Iterator[Phase]:
    """Take a section through its life.

    ``moments`` has the moment of each stage, which is zero where it has not come, and then the
    live moment. A beam gives ``redundants`` for each phase: for its period, and for its load.
    """
    state = timeline.with_parts(initial, stages=0)
    for i, (laws, moment) in enumerate(zip(timeline.periods(), moments, strict=True)):
        gradual, sudden = redundants[i] if redundants else (determinate, determinate)
        start, period = state, solve_period(state, laws, gradual)
        crept = period.state()
        state = _loaded(crept, moment, sudden)
        if any(casting.stage == i for casting in timeline.castings):
            state = timeline.with_parts(state, stages=i + 1)
        yield Phase(laws, period, start, crept, state)


def _loaded(state: State, moment: Real, redundant: Redundant) -> State:
    if redundant is not determinate:
        inertia = state.stiffness.inertia
        return bent(state, moment + redundant(inertia, moment / inertia))
    return bent(state, moment) if np.ndim(moment) or moment else state
