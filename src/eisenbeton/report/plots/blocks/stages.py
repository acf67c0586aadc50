"""What the plots of a staged member share: its deck, and its history."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import MaxNLocator

from ....analysis.creep.deck import NONE, DeckedState, assembled, is_decked, parts, stacked_section
from ....analysis.creep.steps import Period
from ....analysis.creep.timeline import Phase, Timeline
from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import Line
from ....units import Array, Kind, kinds
from ...document.view import View
from ...style import INK, SERIES
from .history import SHARES
from .states import _EARLIER, _filled, _label, _outline, draw_states

DECK_EDGES: tuple[Text, Text] = (
    Text("deck, top", "Aufbeton, oben"),
    Text("deck, bottom", "Aufbeton, unten"),
)
DECK_COLOURS = SERIES[0], SERIES[1]
# Keeps the points of a history in their order where a stage makes it jump.
_HAIR = 1e-12


def through_the_stages(timeline: Timeline, phases: Sequence[Phase]) -> tuple[Array, State]:
    """For one case, the creep coefficients of its history and the states at them."""
    times, states = [], []
    starts: tuple[Any, ...] = (0.0, *timeline.times)
    for start, phase in zip(starts, phases, strict=True):
        laws = [law.part_way(SHARES) for law in phase.laws]
        times += [start + laws[0].creep, start + phase.laws[0].creep]
        states += [Period.of(phase.period.start, laws).state(), phase.loaded]
    return _in_order(np.hstack(times)), _in_a_row(states, [np.size(time) for time in times])


def shares_with_stages(timeline: Timeline) -> Array:
    """Shares of one case's creep for its history, with one just before each stage and one at it."""
    at = np.array(timeline.times) / timeline.law.creep
    return np.unique(np.clip(np.r_[SHARES, at, at - 1e-9], 0, 1))


def _in_order(times: Array) -> Array:
    """Rising times, of which no two are equal."""
    rising: Array = times + _HAIR * np.arange(len(times))
    return rising


def _in_a_row(states: Sequence[State], sizes: Sequence[int]) -> State:
    def line(lines: Sequence[Line]) -> Line:
        pairs = [
            (x.top + np.zeros(n), x.slope + np.zeros(n)) for x, n in zip(lines, sizes, strict=True)
        ]
        return Line(*np.hstack(pairs))

    def part(each: Sequence[State]) -> State:
        steel = tuple(map(line, zip(*(state.steel for state in each), strict=True)))
        strain, concrete = line([s.strain for s in each]), line([s.concrete for s in each])
        return replace(each[-1], strain=strain, concrete=concrete, steel=steel)

    first, *deck = (part([p.state for p in each]) for each in zip(*map(parts, states), strict=True))
    return assembled(first, *deck)


def draw_all_states(figure: Figure | SubFigure, view: View, states: Mapping[Text, State]) -> None:
    """As :func:`draw_states`, with the deck if the last state has one."""
    *_, last = states.values()
    if not is_decked(last):
        draw_states(figure, view, states)
        return
    *earlier, _ = decked = [
        state if isinstance(state, DeckedState) else DeckedState.awaiting(state, last.deck.section)
        for state in states.values()
    ]
    drawn = dict(zip(states, map(_as_one, decked), strict=True))
    section, strain, stress, *_ = draw_states(figure, view, drawn)
    joint, width = last.deck.section.height, last.section.outline.at(0.0)
    across = view.scaled(np.array([-width, width]) / 2, kinds.LENGTH)
    section.plot(across, [view.scaled(joint, kinds.LENGTH)] * 2, color=INK, lw=1.1)
    section.set_ylabel(
        view.label(Text("Depth from the deck's top", "Tiefe ab Oberkante"), kinds.LENGTH)
    )
    # A deck's strain counts from its hardening, so it steps at the joint, as the stress does.
    for axes, kind in ((strain, kinds.STRAIN), (stress, kinds.STRESS)):
        for artist in (*axes.lines[1:], *axes.collections, *axes.texts):
            artist.remove()
        axes.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 4, 5, 10]))
        for state, style in zip(earlier, _EARLIER, strict=False):
            for line in _lines(state, kind)[: 1 + bool(state.bonded)]:
                _outline(axes, view, line, kind, style)
        _two_diagrams(axes, view, *_lines(last, kind), kind)


def _lines(state: DeckedState, kind: Kind) -> tuple[Any, Any]:
    """Depths from the deck's top with the strains or stresses: below the joint, and above it."""
    below, above = (
        np.array(
            [
                (
                    depth + part.top + state.deck.section.height,
                    stress if kind is kinds.STRESS else part.state.strain.at(depth),
                )
                for depth, stress in part.state.fibres()
            ],
            dtype=float,
        ).T
        for part in parts(state)
    )
    return below, above


def _two_diagrams(axes: Axes, view: View, below: Any, above: Any, kind: Kind) -> None:
    """The values at the joint stand beside the diagram, each on its own side of the joint."""
    _filled(axes, view, below, kind)
    _filled(axes, view, above, kind)
    _label(axes, view, above[:, 0], kind, (0, 3))
    _label(axes, view, below[:, -1], kind, (0, -3))
    for point, side in ((above[:, -1], 1), (below[:, 0], -1)):
        _label(axes, view, point, kind, (3 if point[1] > 0 else -3, side))
    axes.margins(x=0.4)


def _as_one(state: DeckedState) -> State:
    """One state over the whole depth, which serves to draw the outline and the steel."""
    down = state.deck.section.height
    steel = tuple(Line(line.at(-down), line.slope) for line in state.steel) + state.deck.steel
    return State(stacked_section(state), state.normal, state.moment, NONE, NONE, steel)
