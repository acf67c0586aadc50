"""What a member's life warns of: overstress in each state on the way, and an inaccurate rule."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from ...core import Notice, Text
from ...model.geometry import Line
from ...units import Array, kinds
from ...units.types import Flags, Real
from ..section.changes import unpropped
from ..section.guards import overstress, overstress_at_anchoring
from ..section.state import State
from ..section.uncracked import solve_uncracked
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
# Djurić's rule keeps the change of a mode within 5 % of the exact one up to α φ = 0.95.
_SHARE_OF_CHANGE = 0.05
# A smaller error is immaterial, even where it is much of a change that is small itself.
_SHARE_OF_STRESS = 0.01


def _ordinal(stage: int) -> str:
    number = stage + 1
    ending = "th" if 10 < number % 100 < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"


def just_before(stage: int) -> Text:
    return Text(f"just before the {_ordinal(stage)} stage", f"kurz vor dem {stage + 1}. Bauschritt")


def just_after(stage: int) -> Text:
    return Text(f"just after the {_ordinal(stage)} stage", f"kurz nach dem {stage + 1}. Bauschritt")


def at_first(initial: State, transfer_moment: Array, bare: Array | None) -> Iterator[Notice]:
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
    start = list(overstress(phases[0].start, BEFORE)) if timeline.times else []
    for i, phase in enumerate(phases):
        is_stage = i < len(timeline.times)
        come = timeline.has_come(i) > 0 if is_stage else True
        crept = list(overstress(phase.crept, just_before(i) if is_stage else AFTER))
        if timeline.law.ageing is None and any(each.stage < i for each in timeline.castings):
            yield from _within(phase, start, crept)
        yield from _news(crept, start, come) if is_stage else crept
        start = crept
        if phase.loaded is not phase.crept:
            start = list(overstress(phase.loaded, just_after(i) if is_stage else UNDER_LIVE_LOAD))
            yield from _news(start, crept, come)


def _stress(notice: Notice) -> Real:
    return notice.values["stress"][0]


def _news(now: list[Notice], before: list[Notice], come: Flags) -> Iterator[Notice]:
    for notice, earlier in zip(now, before, strict=True):
        repeats = earlier.where & (_stress(notice) == _stress(earlier))
        yield replace(notice, where=notice.where & come & np.logical_not(repeats))


def _within(phase: Phase, start: list[Notice], end: list[Notice]) -> Iterator[Notice]:
    """For a strength that is exceeded within a period, though at neither of its ends."""
    states = (phase.period.state(share) for share in _WITHIN_A_PERIOD)
    inner = [list(overstress(state, _WHILE_CREEPING)) for state in states]
    for first, last, *between in zip(start, end, *inner, strict=True):
        passed = reduce(np.logical_or, (notice.where for notice in between))
        peak = reduce(np.maximum, map(_stress, between)), first.values["stress"][1]
        yield replace(
            between[0],
            where=passed & np.logical_not(first.where | last.where),
            values={**first.values, "stress": peak},
        )


def error_of_rule(initial: State, by_rule: State, exact: State) -> tuple[Array, Array]:
    """By how much Djurić's rule misses the concrete's edge stresses, and by how much it may.

    Of several parts, both are those of the concrete for which the rule is further from accurate.
    """
    found = [
        _misses(*(part.state for part in each))
        for each in zip(initial.parts, by_rule.parts, exact.parts, strict=True)
    ]
    immaterial = reduce(np.maximum, (small for *_, small in found))
    (error, allowed), *others = ((miss, np.maximum(may, immaterial)) for miss, may, _ in found)
    for miss, may in others:
        worse = miss - may > error - allowed
        error, allowed = np.where(worse, miss, error), np.where(worse, may, allowed)
    return error, allowed


def _misses(initial: State, by_rule: State, exact: State) -> tuple[Array, Array, Array]:
    """For one concrete: the error, what the change allows, and what the stress itself allows."""
    edges = (0.0, initial.section.height)

    def greatest(*lines: Line) -> Array:
        return reduce(np.maximum, (abs(line.at(depth)) for line in lines for depth in edges))

    # Free strains that leave no stress would otherwise set rounding against rounding.
    rounding = 1e-9 * initial.section.concrete.modulus * greatest(exact.strain)
    return (
        greatest(by_rule.concrete - exact.concrete),
        _SHARE_OF_CHANGE * greatest(exact.concrete - initial.concrete) + rounding,
        _SHARE_OF_STRESS * greatest(initial.concrete, exact.concrete) + rounding,
    )


def inaccurate_rule(error: Array, allowed: Array) -> Notice:
    return Notice(
        error > allowed,
        Text(
            "Djurić's rule is outside the range in which it is accurate: it misses the concrete's "
            "exact stress by {error}, over 5 % of the change with time⟦; use method='dischinger'⟧",
            "die Näherung von Djurić liegt außerhalb ihres Genauigkeitsbereichs: Sie verfehlt die "
            "genaue Betonspannung um {error}, über 5 % der zeitlichen Änderung; nach Dischinger "
            "rechnen",
        ),
        {"error": (error, kinds.STRESS)},
    )
