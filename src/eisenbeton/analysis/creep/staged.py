"""A section that is built or loaded in steps. Plain arrays in N and mm."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...core import Notice, Reader, Text
from ...model.stages import Stage, include_stages
from ...units import Array, Given, anywhere, kinds, require
from ..section.guards import more_than_the_whole
from ..section.state import State
from ..section.uncracked import Working, solve_uncracked
from .deck import DeckedState
from .notices import error_of_rule, inaccurate_rule
from .stage_guards import AFTER, BEFORE, UNDER_LIVE_LOAD, at_first, just_after, through_the_stages
from .steps import on_bare_girders, unpropped
from .sustained import Lines, Sustained
from .timeline import Phase, Timeline, follow, read_timeline, require_room_for_deck


@dataclass(frozen=True)
class Staged(Sustained):
    """Its ``moment`` is that of the first loading, and its ``law`` is its timeline's."""

    timeline: Timeline
    added: tuple[Array, ...]
    """The moment of each stage."""
    live: Any
    unpropped: Array | None
    """The part of ``moment`` that the steel girders carry alone."""
    stops_early: bool = False
    """Whether it ends with its last stage or, if it has none, with the first loading."""

    @property
    def is_built_in_steps(self) -> bool:
        """False if a live moment is all that sets it apart."""
        return bool(self.added) or self.unpropped is not None or self.stops_early

    @property
    def has_other_stages(self) -> bool:
        return bool(self.added) or self.unpropped is not None

    @property
    def when(self) -> Text:
        if self.stops_early:
            return just_after(len(self.added) - 1) if self.added else BEFORE
        return UNDER_LIVE_LOAD if anywhere(self.live) else AFTER

    def moments(self) -> list[Any]:
        """Of each stage that has come, and then of the live load."""
        come = self.timeline.has_come
        return [*(moment * come(i) for i, moment in enumerate(self.added)), self.live]

    def until(self, stage: int) -> "Staged":
        return replace(
            self._on(self.timeline.until(stage)),
            added=self.added[: stage + 1],
            live=0.0,
            stops_early=True,
        )

    def as_come(self) -> "Staged":
        """For one case, without the stages that its history stops short of."""
        timeline = self.timeline.as_come()
        return replace(self, timeline=timeline, added=self.added[: len(timeline.times)])

    def without_live_load(self) -> Sustained:
        if self.is_built_in_steps:
            return replace(self, live=0.0)
        return Sustained(self.section, self.normal, self.moment, self.transfer_moment, self.law)

    def hardened(self) -> tuple[State, Working]:
        """What the first loading does to the section once its concrete has hardened."""
        bare = 0.0 if self.unpropped is None else self.unpropped
        early = (self.transfer_moment - bare) * any(x.post_tensioned for x in self.section.layers)
        return solve_uncracked(self.section, self.normal, self.moment - bare, early)

    def elastic(self) -> tuple[State, Working]:
        state, working = self.hardened()
        return (state if self.unpropped is None else unpropped(state, self.unpropped)), working

    def phases(self) -> Iterator[Phase]:
        return follow(self.elastic()[0], self.timeline, self.moments())

    def final(self) -> State:
        *_, last = self.phases()
        return last.loaded

    def timeless(self) -> State:
        return self._crept_by(0)

    def loss(self, cause: int) -> tuple[Array, ...]:
        """All is linear, so a cause's share is what it adds to those before it."""
        before = tuple(layer.prestress for layer in self.section.layers)
        if cause:
            before = self._crept_by(cause - 1).steel_stresses()
        after = self._crept_by(cause).steel_stresses()
        return tuple(start - end for start, end in zip(before, after, strict=True))

    def state(self, lines: Lines) -> State:
        whole = State(self.grouted(), self.normal, self.moment + sum(self.moments()), *lines[0])
        if (casting := self.timeline.casting) is None:
            return whole
        decked = DeckedState.awaiting(whole, casting.section)
        strain, concrete, steel = lines[1]
        deck = replace(decked.deck, strain=strain, concrete=concrete, steel=steel)
        return replace(decked, deck=deck, bonded=self.timeline.has_hardened(casting))

    def guarded(self) -> tuple[State, tuple[Notice, ...]]:
        initial, working = self.elastic()
        phases = list(self.phases())
        notices = [
            *at_first(initial, working.transfer_moment, self.unpropped),
            *through_the_stages(self.timeline, phases),
        ]
        if self.law.method == "djuric":
            exact = self._on(self.timeline.exact())._crept_by(3)
            errors = error_of_rule(self.timeless(), phases[-1].crept, exact)
            notices.append(inaccurate_rule(*errors))
        return phases[-1].loaded, tuple(notices)

    def _crept_by(self, causes: int) -> State:
        """Before the live load, with only so many of creep, shrinkage and relaxation."""
        *_, last = self._on(self.timeline.with_causes(causes)).phases()
        return last.crept

    def _on(self, timeline: Timeline) -> "Staged":
        return replace(self, law=timeline.law, timeline=timeline)


def read_staged(
    read: Reader,
    first: Sustained,
    *,
    stages: Iterable[Stage],
    live_moment: Given,
    unpropped_moment: Given,
    final_creep: Given | None,
    deduct_steel: bool,
) -> Sustained:
    """Read what ``long_term`` adds to the first loading."""
    listed = include_stages(read, stages)
    for i, stage in enumerate(listed):
        require(
            stage.load is None and not stage.joined,
            f"stages[{i}] has a load or joins spans, which only a beam can follow; give the stage "
            "a moment, or use continuous",
        )
    timeline = read_timeline(read, listed, first.law, final_creep, deduct_steel=deduct_steel)
    if timeline.casting and deduct_steel:
        require_room_for_deck(first.section)
    live = read.signed("live_moment", live_moment, kinds.MOMENT)
    bare = _read_unpropped(read, first, unpropped_moment)
    if not listed and bare is None and not anywhere(live):
        return first
    added = tuple(stage._moment for stage in listed)
    return Staged(**vars(first), timeline=timeline, added=added, live=live, unpropped=bare)


def _read_unpropped(read: Reader, first: Sustained, given: Given) -> Array | None:
    bare = read.signed("unpropped_moment", given, kinds.MOMENT)
    if not anywhere(bare):
        return None
    require(
        on_bare_girders(first.section).area > 0,
        "unpropped_moment is carried by a steel Girder alone, and the section has none; for the "
        "wet deck on a concrete girder, give stages=[Stage(at=..., moment=..., deck=...)]",
    )
    read.warn(more_than_the_whole("unpropped_moment", bare, "moment", first.moment))
    if any(layer.post_tensioned for layer in first.section.layers):
        early = first.transfer_moment
        read.warn(more_than_the_whole("unpropped_moment", bare, "transfer_moment", early))
    return bare
