"""The life of a section from its first loading on, with or without stages. In N and mm."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import compress

from ...core import Notice, Reader, Text, anywhere
from ...core.cases import in_blocks
from ...model.geometry import Line
from ...model.section import PlainSection
from ...model.stages import Stage, include_stages
from ...units import Array, Given, kinds
from ...units.types import Flags, Real
from ..section.changes import on_bare_girders, unpropped
from ..section.guards import more_than_the_whole
from ..section.state import State, require_equilibrium
from ..section.uncracked import UncrackedSolution, solve_uncracked
from .closed_form import creep_section
from .guards import (
    AFTER,
    BEFORE,
    UNDER_LIVE_LOAD,
    at_first,
    error_of_rule,
    inaccurate_rule,
    just_after,
    through_the_stages,
)
from .law import CreepLaw
from .timeline import Phase, Timeline, follow, read_timeline, require_room

Lines = tuple[tuple[Line, Line, tuple[Line, ...]], ...]
"""Each concrete's strain and stresses, which are all of a state that a kernel need hand back."""


def lines_of(state: State) -> Lines:
    return tuple((p.state.strain, p.state.concrete, p.state.steel) for p in state.parts)


@dataclass(frozen=True)
class Life:
    """A section and all that acts on it."""

    section: PlainSection
    normal: Array
    moment: Array
    """That of the first loading."""
    transfer_moment: Array
    timeline: Timeline
    added: tuple[Array, ...] = ()
    """The moment of each stage."""
    live: Real = 0.0
    unpropped: Array | None = None
    """The part of ``moment`` that the steel girders carry alone."""
    stops_early: bool = False
    """Whether it ends with its last stage or, if it has none, with the first loading."""

    @property
    def law(self) -> CreepLaw:
        return self.timeline.law

    @property
    def has_other_stages(self) -> bool:
        return bool(self.added) or self.unpropped is not None

    @property
    def is_built_in_steps(self) -> bool:
        """False if all its permanent loads come at once, and it is followed to the end."""
        return self.has_other_stages or self.stops_early

    @property
    def when(self) -> Text:
        """The time of the final state."""
        if self.stops_early:
            return just_after(len(self.added) - 1) if self.added else BEFORE
        return UNDER_LIVE_LOAD if anywhere(self.live) else AFTER

    def until(self, stage: int) -> "Life":
        """The life that ends just after a stage; for −1, just after the first loading."""
        timeline, added = self.timeline.until(stage), self.added[: stage + 1]
        return replace(self, timeline=timeline, added=added, live=0.0, stops_early=True)

    def without_future(self) -> "Life":
        """For one case, without the stages that its history stops short of."""
        timeline = self.timeline.without_future()
        return replace(self, timeline=timeline, added=self.added[: len(timeline.times)])

    def hardened(self) -> tuple[State, UncrackedSolution]:
        """What the first loading does to the section once its concrete has hardened."""
        moment, early = self.moment, self.transfer_moment
        if (bare := self.unpropped) is not None:
            anchors = any(layer.post_tensioned for layer in self.section.layers)
            moment, early = moment - bare, (early - bare) * anchors
        return solve_uncracked(self.section, self.normal, moment, early)

    def elastic(self) -> tuple[State, UncrackedSolution]:
        """The state just after the first loading."""
        state, working = self.hardened()
        return (state if self.unpropped is None else unpropped(state, self.unpropped)), working

    def phases(self) -> Iterator[Phase]:
        return follow(self.elastic()[0], self.timeline, self._moments())

    def final(self) -> State:
        *_, last = self.phases()
        return last.loaded

    def timeless(self) -> State:
        """The state under the permanent loads if there were no creep, shrinkage or relaxation."""
        return self._crept(self.elastic()[0], self.timeline, causes=0)

    def loss(self, cause: int) -> tuple[Real, ...]:
        """Each layer's elastic loss, or that by creep, shrinkage or relaxation: causes 0 to 3.

        The closed form has each cause apart. Else a cause's share is what it adds to those
        before it, since all is linear.
        """
        initial, _ = self.elastic()
        if not self.added:
            return creep_section(initial, self.law).losses(initial)[cause]
        before = tuple(layer.prestress for layer in self.section.layers)
        if cause:
            before = self._crept(initial, self.timeline, cause - 1).steel_stresses()
        after = self._crept(initial, self.timeline, cause).steel_stresses()
        return tuple(start - end for start, end in zip(before, after, strict=True))

    def state(self, lines: Lines) -> State:
        """The final state, from the lines that a kernel has handed back."""
        # The section as its states have it differs from the given one only by its ducts.
        section = self.elastic()[0].section if self.section.grout() else self.section
        first = State(section, self.normal, self.moment + sum(self._moments()), *lines[0])
        whole = self.timeline.with_parts(first)
        added = (
            replace(part.state, strain=strain, concrete=concrete, steel=steel)
            for part, (strain, concrete, steel) in zip(whole.added, lines[1:], strict=True)
        )
        return whole.with_parts((whole, *added))

    def solve(self, read: Reader) -> tuple[State, list[Notice]]:
        """The final state, and what has gone wrong on the way to it.

        Only a notice that concerns some case is worth the memory for its values.
        """

        def kernel(block: Life) -> tuple[Lines, Array, tuple[Flags, ...]]:
            final, notices = block._guarded()
            return lines_of(final), final.balance().residual, tuple(n.where for n in notices)

        lines, residual, concerned = in_blocks(kernel, self, read.cases)
        require_equilibrium(read, residual)
        raised = [anywhere(where) for where in concerned]
        if not any(raised):
            return self.state(lines), []
        notices = in_blocks(
            lambda block: tuple(compress(block._guarded()[1], raised)), self, read.cases
        )
        return self.state(lines), list(notices)

    def _moments(self) -> list[Real]:
        """Of each stage that has come, and then of the live load."""
        come = self.timeline.has_come
        return [*(moment * come(i) for i, moment in enumerate(self.added)), self.live]

    def _guarded(self) -> tuple[State, tuple[Notice, ...]]:
        initial, working = self.elastic()
        timeline = self.timeline
        phases = list(follow(initial, timeline, self._moments()))
        notices = [
            *at_first(initial, working.transfer_moment, self.unpropped),
            *through_the_stages(timeline, phases),
        ]
        if self.law.method == "djuric":
            timeless, exact = (
                self._crept(initial, timeline, 0),
                self._crept(initial, timeline.exact()),
            )
            notices.append(inaccurate_rule(*error_of_rule(timeless, phases[-1].crept, exact)))
        return phases[-1].loaded, tuple(notices)

    def _crept(self, initial: State, timeline: Timeline, causes: int = 3) -> State:
        """Before the live load, with only so many of creep, shrinkage and relaxation."""
        if not (causes or self.added):
            return initial
        *_, last = follow(initial, timeline.with_causes(causes), [*self._moments()[:-1], 0.0])
        return last.crept


def read_later_loads(
    read: Reader,
    first: Life,
    *,
    stages: Iterable[Stage],
    live_moment: Given,
    unpropped_moment: Given,
    final_creep: Given | None,
    deduct_steel: bool,
) -> Life:
    """Read what ``long_term`` adds to the first loading."""
    listed = include_stages(read, stages)
    for i, stage in enumerate(listed):
        read.require(
            stage.load is None and not stage.joined,
            f"stages[{i}] has a load or joins spans, which only a beam can follow; give the stage "
            "a moment, or use continuous",
        )
    timeline = read_timeline(read, listed, first.law, final_creep, deduct_steel=deduct_steel)
    if deduct_steel:
        require_room(read, first.section, timeline)
    live = read.signed("live_moment", live_moment, kinds.MOMENT)
    bare = _read_unpropped(read, first, unpropped_moment)
    added = tuple(stage._moment for stage in listed)
    return replace(first, timeline=timeline, added=added, live=live, unpropped=bare)


def _read_unpropped(read: Reader, first: Life, given: Given) -> Array | None:
    bare = read.signed("unpropped_moment", given, kinds.MOMENT)
    if not anywhere(bare):
        return None
    read.require(
        on_bare_girders(first.section).area > 0,
        "unpropped_moment is carried by a steel Girder alone, and the section has none; for the "
        "wet deck on a concrete girder, give stages=[Stage(at=..., moment=..., deck=...)]",
    )
    read.warn(more_than_the_whole("unpropped_moment", bare, "moment", first.moment))
    if any(layer.post_tensioned for layer in first.section.layers):
        early = first.transfer_moment
        read.warn(more_than_the_whole("unpropped_moment", bare, "transfer_moment", early))
    return bare
