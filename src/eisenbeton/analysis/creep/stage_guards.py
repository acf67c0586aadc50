"""Which states of a staged member the section's guards are put to, and what each is called."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from ...core import Notice, Text
from ..section.guards import overstress, overstress_at_anchoring
from ..section.state import State
from ..section.uncracked import solve_uncracked
from .deck import parts
from .steps import unpropped
from .timeline import Phase, Timeline

BEFORE = Text("before creep", "vor dem Kriechen")
AFTER = Text("after creep", "nach dem Kriechen")
UNDER_LIVE_LOAD = Text(
    "under the live load after creep",
    "unter der Verkehrslast nach dem Kriechen",
)
_WHILE_CREEPING = Text("while the concretes creep", "während des Kriechens")
# A deck's stress can peak within a period: shrinkage builds it up while creep takes it away.
_WITHIN_A_PERIOD = (0.2, 0.4, 0.6, 0.8)


def _ordinal(stage: int) -> str:
    number = stage + 1
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"


def just_before(stage: int) -> Text:
    return Text(f"just before the {_ordinal(stage)} stage", f"kurz vor dem {stage + 1}. Bauschritt")


def just_after(stage: int) -> Text:
    return Text(f"just after the {_ordinal(stage)} stage", f"kurz nach dem {stage + 1}. Bauschritt")


def overstress_of_all(state: State, when: Text) -> list[Notice]:
    """The notices of the first concrete with its steel, and then those of any deck."""
    named = (when, Text(f"in the deck {when[0]}", f"im Aufbeton {when[1]}"))
    return [n for p, w in zip(parts(state), named, strict=False) for n in overstress(p.state, w)]


def at_first(initial: State, transfer_moment: Any, bare: Any) -> Iterator[Notice]:
    """Up to the first loading. ``bare`` is the moment on the steel girders alone, or ``None``.

    ``transfer_moment`` is what acts beyond it as post-tensioned steel is anchored.
    """
    section = initial.section
    if bare is None:
        yield from overstress_at_anchoring(section, transfer_moment)
    else:
        unstressed = tuple(replace(x, prestress=0 * x.prestress) for x in section.layers)
        wet, _ = solve_uncracked(replace(section, layers=unstressed), 0 * bare, 0 * bare)
        yield from overstress(
            unpropped(wet, bare), Text("under the wet slab", "unter dem Frischbeton")
        )
        if any(layer.post_tensioned for layer in section.layers):
            anchored, _ = solve_uncracked(section, 0 * bare, transfer_moment, transfer_moment)
            yield from overstress(unpropped(anchored, bare), Text("at anchoring", "beim Verankern"))
    yield from overstress(initial, BEFORE)


def through_the_stages(timeline: Timeline, phases: Sequence[Phase]) -> Iterator[Notice]:
    """From the first loading on. A state that has changed nothing repeats no warning."""
    start = overstress_of_all(phases[0].period.start, BEFORE)
    for i, phase in enumerate(phases):
        is_stage = i < len(timeline.times)
        come = timeline.has_come(i) > 0 if is_stage else True
        crept = overstress_of_all(phase.crept, just_before(i) if is_stage else AFTER)
        if timeline.casting and timeline.casting.stage < i and timeline.law.ageing is None:
            yield from _within(phase, start, crept)
        yield from _news(crept, start, come) if is_stage else crept
        start = overstress_of_all(phase.loaded, just_after(i) if is_stage else UNDER_LIVE_LOAD)
        yield from _news(start, crept, come)


def _stress(notice: Notice) -> Any:
    return notice.values["stress"][0]


def _news(now: list[Notice], before: list[Notice], come: Any) -> Iterator[Notice]:
    for notice, earlier in zip(now, before, strict=True):
        repeats = earlier.where & (_stress(notice) == _stress(earlier))
        yield replace(notice, where=notice.where & come & np.logical_not(repeats))


def _within(phase: Phase, start: list[Notice], end: list[Notice]) -> Iterator[Notice]:
    """For a strength that is exceeded within a period, though at neither of its ends."""
    states = (phase.period.state(share) for share in _WITHIN_A_PERIOD)
    inner = [overstress_of_all(state, _WHILE_CREEPING) for state in states]
    for first, last, *between in zip(start, end, *inner, strict=True):
        passed = reduce(np.logical_or, (notice.where for notice in between))
        peak = reduce(np.maximum, map(_stress, between)), first.values["stress"][1]
        yield replace(
            between[0],
            where=passed & np.logical_not(first.where | last.where),
            values={**first.values, "stress": peak},
        )
