"""What the plots of a staged member share: its added parts, and its history."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import cycle, pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import MaxNLocator

from ....analysis.creep.period import solve_period
from ....analysis.creep.timeline import Phase, Timeline
from ....analysis.section.state import Part, State
from ....core import Text
from ....model.geometry import ZERO, Line
from ....model.section import PlainSection
from ....model.stages import PartKind
from ....units import Array, Kind, kinds
from ....units.types import Real
from ...document.view import View
from ...style import SERIES
from .drawing import draw_joints
from .history import EDGE_COLOURS, EDGES, SHARES
from .states import EARLIER, draw_filled, draw_label, draw_outline, draw_states

_ADDED_EDGES = Text("{}, top", "{}, oben"), Text("{}, bottom", "{}, unten")


def through_the_stages(timeline: Timeline, phases: Sequence[Phase]) -> tuple[Array, State]:
    """For one case, the creep coefficients of its history and the states at them."""
    times, states = [], []
    starts: tuple[Real, ...] = (0.0, *timeline.times)
    for start, phase in zip(starts, phases, strict=True):
        laws = [law.part_way(SHARES) for law in phase.laws]
        times += [start + laws[0].creep, start + phase.laws[0].creep]
        states += [solve_period(phase.start, laws).state(), phase.loaded]
    return np.maximum.accumulate(np.hstack(times)), _in_a_row(
        states, [np.size(time) for time in times]
    )


def shares_with_stages(timeline: Timeline) -> Array:
    """Shares of one case's creep for its history, with one just before each stage and one at it."""
    at = np.array(timeline.times) / timeline.law.creep
    return np.unique(np.clip(np.r_[SHARES, at, at - 1e-9], 0, 1))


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

    by_part = zip(*(state.parts for state in states), strict=True)
    return states[-1].with_parts(part([p.state for p in each]) for each in by_part)


def edge_styles(added: Iterable[PartKind]) -> list[tuple[Text, str]]:
    """The name and the colour of both edges of the first concrete, and of these added ones."""
    names = (*EDGES, *(words.format(kind.name) for kind in added for words in _ADDED_EDGES))
    return list(zip(names, cycle((*EDGE_COLOURS, *SERIES[:2]))))


def edges(state: State) -> Iterator[tuple[Text, str, Array]]:
    """The name, the colour and the stress of both edges of each concrete that has hardened."""
    state = state.hardened()
    own = (part.state for part in state.parts)
    stresses = (each.stress_at(depth) for each in own for depth in (0.0, each.section.height))
    for style, stress in zip(edge_styles(part.kind for part in state.added), stresses, strict=True):
        yield (*style, stress)


def draw_all_states(figure: Figure | SubFigure, view: View, states: Mapping[Text, State]) -> None:
    """As :func:`draw_states`, with the parts that have hardened in the last state."""
    *earlier, last = (state.hardened() for state in states.values())
    if not last.added:
        draw_states(figure, view, states)
        return
    whole, down = last.stacked()
    drawn = {when: _as_one(state, whole, down) for when, state in states.items()}
    section, strain, stress, *_ = draw_states(figure, view, drawn)
    draw_joints(section, view, whole, sorted(float(part.top + down) for part in last.parts)[1:])
    highest = min(last.parts, key=lambda part: float(part.top)).kind.name
    words = Text("Depth from the {}'s top", "Tiefe ab Oberkante").format(highest)
    section.set_ylabel(view.label(words, kinds.LENGTH))
    # A part's strain counts from its hardening, so it steps at the joint, as the stress does.
    for axes, kind in ((strain, kinds.STRAIN), (stress, kinds.STRESS)):
        for artist in (*axes.lines[1:], *axes.collections, *axes.texts):
            artist.remove()
        axes.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 4, 5, 10]))
        for state, style in zip(earlier, EARLIER, strict=False):
            for line in _lines(state, down, kind):
                draw_outline(axes, view, line, kind, style)
        _diagrams(axes, view, _lines(last, down, kind), kind)


def _lines(state: State, down: Real, kind: Kind) -> list[Array]:
    """For each part from the top down, the depths of the drawing with its strains or stresses."""

    def line(part: Part) -> Array:
        depths, stresses = np.array(part.state.fibres(), dtype=float).T
        values = stresses if kind is kinds.STRESS else part.state.strain.at(depths)
        return np.array([depths + part.top + down, values])

    return sorted(map(line, state.parts), key=lambda points: points[0, 0])


def _diagrams(axes: Axes, view: View, lines: list[Array], kind: Kind) -> None:
    """The values at a joint stand beside the diagram, each on its own side of the joint."""
    for line in lines:
        draw_filled(axes, view, line, kind)
    draw_label(axes, view, lines[0][:, 0], kind, (0, 3))
    draw_label(axes, view, lines[-1][:, -1], kind, (0, -3))
    for above, below in pairwise(lines):
        for point, side in ((above[:, -1], 1), (below[:, 0], -1)):
            draw_label(axes, view, point, kind, (3 if point[1] > 0 else -3, side))
    axes.margins(x=0.4)


def _as_one(state: State, whole: PlainSection, down: Real) -> State:
    """One state over the whole depth, which serves to draw the outline and the steel."""
    steel = [line.lowered(part.top + down) for part in state.parts for line in part.state.steel]
    steel += [ZERO] * (len(whole.layers) - len(steel))
    return State(whole, state.normal, state.moment, ZERO, ZERO, tuple(steel))
