"""When the stages happen, and how much each concrete creeps and shrinks between them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import Reader
from ...model.frozen import snapped
from ...model.section import PlainSection
from ...model.stages import Stage
from ...units import Array, Given, kinds, require
from ...units.types import Flags
from ..section.state import State
from .deck import DeckedState
from .law import CreepLaw
from .steps import Period, Redundant, bent, determinate


@dataclass(frozen=True)
class Casting:
    """A deck, its stage, and the creep and shrinkage that it has reached in the end."""

    section: PlainSection
    stage: int
    law: CreepLaw
    is_wet: bool = False
    """Whether the timeline ends under the load of its stage, before it has hardened."""


@dataclass(frozen=True)
class Timeline:
    """The life of a member up to the creep coefficient of its law."""

    law: CreepLaw
    times: tuple[Array, ...]
    """For each stage, the first concrete's creep coefficient then."""
    casting: Casting | None
    creeps: bool = True
    """If false, the creep coefficient only tells the time."""

    def _time(self, stage: int) -> Array:
        return snapped(self.times[stage], self.law.creep)

    def has_come(self, stage: int) -> Any:
        """1 where a stage has happened by the end, and 0 where a history stops short of it."""
        return (self._time(stage) <= self.law.creep) * 1.0

    def has_hardened(self, casting: Casting) -> Any:
        """1 where a deck acts with the section by the end."""
        return self.has_come(casting.stage) * (not casting.is_wet)

    def reached(self, stage: int) -> tuple[CreepLaw, ...]:
        """What each concrete has gained by a stage. Without creep, all comes after the stages."""
        end = self.law.creep
        now = np.minimum(self._time(stage), end)
        first = replace(self.law.part_way(_share(now, end)), creep=now)
        if self.casting is None:
            return (first,)
        cast = self._time(self.casting.stage)
        return first, self.casting.law.part_way(_share(now - cast, end - cast))

    def periods(self) -> list[tuple[CreepLaw, ...]]:
        """What each concrete gains before each stage, and after the last."""
        end = (self.law,) if self.casting is None else (self.law, self.casting.law)
        start = tuple(law.part_way(0.0) for law in end)
        marks = [start, *map(self.reached, range(len(self.times))), end]
        gains = [tuple(map(CreepLaw.since, later, sooner)) for sooner, later in pairwise(marks)]
        if self.creeps:
            return gains
        # With nothing to follow, one algebraic solution does as well as the exact sum.
        return [tuple(replace(law, ageing=1.0) for law in start) for _ in gains]

    def shares(self) -> list[Any]:
        """Each period's share of whatever grows in step with the first concrete's creep."""
        end = self.law.creep
        marks = (_share(np.minimum(self._time(i), end), end) for i in range(len(self.times)))
        return [later - sooner for sooner, later in pairwise([0.0, *marks, 1.0])]

    def until(self, stage: int) -> "Timeline":
        """The timeline that ends just after a stage; for −1, just after the first loading."""
        if stage < 0:
            return Timeline(self.law.part_way(0.0), (), None)
        laws, casting = self.reached(stage), self.casting
        if casting and casting.stage <= stage:
            casting = replace(casting, law=laws[1], is_wet=casting.stage == stage)
        else:
            casting = None
        return Timeline(laws[0], self.times[: stage + 1], casting)

    def since(self, stage: int, where: Flags) -> "Timeline":
        """The life of a part that is made only at a stage, and so misses what comes before."""
        missed, casting = [law.part_way(where) for law in self.reached(stage)], self.casting
        times = (np.maximum(self._time(i) - missed[0].creep, 0) for i in range(len(self.times)))
        casting = casting and replace(casting, law=casting.law.since(missed[1]))
        return replace(self, law=self.law.since(missed[0]), times=tuple(times), casting=casting)

    def part_way(self, shares: Array) -> "Timeline":
        """The histories that stop when these shares of the first concrete's creep have passed."""
        law, casting = self.law.part_way(shares), self.casting
        if casting is not None:
            cast = self._time(casting.stage)
            own = np.where(shares < 1, _share(law.creep - cast, self.law.creep - cast), 1.0)
            casting = replace(casting, law=casting.law.part_way(own))
        return Timeline(law, self.times, casting)

    def as_come(self) -> "Timeline":
        """For one case, the timeline without the stages that its history stops short of."""
        count = int(sum(map(self.has_come, range(len(self.times)))))
        casting = self.casting if self.casting and self.casting.stage < count else None
        return Timeline(self.law, tuple(map(self._time, range(count))), casting)

    def with_causes(self, count: int) -> "Timeline":
        """The same life with only so many of creep, shrinkage and relaxation, in that order."""
        left_out = ("shrinkage", "relaxation")[max(count - 1, 0) :]
        return replace(self._without(*left_out), creeps=count > 0)

    def without_shrinkage(self) -> "Timeline":
        return self._without("shrinkage")

    def _without(self, *causes: str) -> "Timeline":
        none: dict[str, Any] = dict.fromkeys(causes, 0.0)
        casting = self.casting and replace(self.casting, law=replace(self.casting.law, **none))
        return Timeline(replace(self.law, **none), self.times, casting)

    def exact(self) -> "Timeline":
        return replace(self, law=self.law.exact())


def _share(part: Any, whole: Any) -> Any:
    return np.maximum(part, 0) / np.where(whole > 0, whole, np.inf)


def read_timeline(
    read: Reader,
    stages: Sequence[Stage],
    law: CreepLaw,
    final_creep: Given | None,
    *,
    deduct_steel: bool,
) -> Timeline:
    """Set stages that have been taken into the reader against the law of creep."""
    require(
        not stages or law.method in ("dischinger", "djuric"),
        f"method={law.method!r} cannot follow stages, because it knows only stress that arises at "
        "or steadily after one loading; use method='dischinger' or method='djuric'",
    )
    final, mend = law.creep, "creep; for a time before the stage, give final_creep too"
    if final_creep is not None:
        final, mend = read.positive("final_creep", final_creep, kinds.NUMBER), "final_creep"
    times = tuple(stage._at for stage in stages)
    for i, time in enumerate(times):
        require(
            snapped(time, final) <= final,
            f"stages[{i}] would never happen: its at, which is the creep coefficient reached by "
            f"then, exceeds {mend}",
        )
    for i, (stage, cast) in enumerate(zip(stages, times, strict=True)):
        if stage.deck is not None:
            deck = stage.deck._plain
            # A girder that has stopped creeping leaves the deck all of its own creep.
            ended = snapped(law.creep, final) >= final
            share = np.where(ended, 1.0, _share(law.creep - cast, final - cast))[()]
            own = replace(law, creep=deck.creep, shrinkage=deck.shrinkage, relaxation=0 * cast)
            casting = Casting(deck.deducting(deduct_steel), i, own.part_way(share))
            return Timeline(law, times, casting)
    return Timeline(law, times, None)


def require_room_for_deck(section: PlainSection) -> None:
    """Refuse a girder that would displace concrete of the deck."""
    for i, layer in enumerate(section.layers):
        require(
            layer.top >= 0,
            f"layers[{i}] reaches up into the deck, so deduct_steel cannot tell how much concrete "
            "it displaces; leave deduct_steel out",
        )


@dataclass(frozen=True)
class Phase:
    """A period of creep, and then a stage's load or, after the last period, a live load."""

    laws: tuple[CreepLaw, ...]
    period: Period
    crept: State
    loaded: State


def follow(
    initial: State,
    timeline: Timeline,
    moments: Sequence[Any],
    redundants: Sequence[tuple[Redundant, Redundant]] | None = None,
) -> Iterator[Phase]:
    """Take a section through its life.

    ``moments`` has the moment of each stage, which is zero where it has not come, and then the
    live moment. A beam gives ``redundants`` for each phase: for its period, and for its load.
    """
    casting = timeline.casting
    state = initial if casting is None else DeckedState.awaiting(initial, casting.section)
    for i, (laws, moment) in enumerate(zip(timeline.periods(), moments, strict=True)):
        gradual, sudden = redundants[i] if redundants else (determinate, determinate)
        period = Period.of(state, laws, gradual)
        crept = period.state()
        state = bent(crept, moment, sudden)
        if casting and casting.stage == i and isinstance(state, DeckedState):
            state = replace(state, bonded=timeline.has_hardened(casting))
        yield Phase(laws, period, crept, state)
