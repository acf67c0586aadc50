"""A section beside its strains and stresses."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.lines import Line2D
from matplotlib.patches import ConnectionPatch
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from ....analysis.section.state import State
from ....core import Text
from ....model.section import PlainSection
from ....units import Kind, kinds
from ....units.types import Array, Real
from ...document.view import View
from ...style import COMPRESSION, GRID, INK, MUTED, TENSION, WIDTH
from .drawing import TrueScale, draw_section
from .places import extent, greatest_width

_HALO = [withStroke(linewidth=2.5, foreground="white")]
_DIGITS = 3
EARLIER = ("--", ":", "-.")
# Shares of the depth drawn.
MARGIN = 0.12
_LINE_OF_TEXT = 0.085
# In inches: a section is drawn this deep, or less if it would then be too wide.
_DRAWN_DEPTH = 2.2
_WIDEST = 1.9
_FOR_WORDS = 0.65


def draw_state(state: State, figure: Figure, view: View) -> None:
    depth = np.clip(0.9 * _WIDEST / _breadth(state.section), 0.75 * _DRAWN_DEPTH, _DRAWN_DEPTH)
    if state.section.circle:  # drawn any narrower, it would pass for an ellipse
        depth = 0.8 * _WIDEST
    figure.set_figheight(_FOR_WORDS + depth * (1 + 2 * MARGIN))
    draw_states(figure, view, {Text("", ""): state})


def _breadth(section: PlainSection) -> float:
    top, bottom = extent(section)
    return greatest_width(section) / (bottom - top)


def draw_states(figure: Figure | SubFigure, view: View, states: Mapping[Text, State]) -> list[Axes]:
    """Section, strain, concrete stress and, if there is steel, its stress, for one case.

    The last state is filled and labelled; earlier ones are broken lines, named in a legend.
    """
    *earlier, state = states.values()
    section = state.section
    top, bottom = extent(section)
    panels = draw_panels(figure, view, section)
    draw_section(panels[0], view, section, state)
    strain, concrete, *steel = panels[1:]
    for before, style in zip(earlier, EARLIER, strict=False):
        draw_outline(strain, view, _strains(before), kinds.STRAIN, style)
        draw_outline(concrete, view, _stresses(before), kinds.STRESS, style)
        for axes in steel:
            _earlier_steel(axes, view, before, style)
    draw_diagram(strain, view, _strains(state), kinds.STRAIN)
    draw_diagram(concrete, view, _stresses(state), kinds.STRESS)
    for axes in steel:
        _steel(axes, view, state)
    draw_neutral_axis(panels, view, state)
    for axes in panels[1:]:
        if not earlier:  # every value is written out, so a scale would add nothing
            axes.set_xticks([])
            axes.spines["bottom"].set_visible(False)
        elif axes.dataLim.width == 0:
            axes.set_xticks([0])
    if earlier:
        lines = [Line2D([], [], color=MUTED, ls=s, lw=1.1) for s in EARLIER[: len(earlier)]]
        lines.append(Line2D([], [], color=INK, lw=1.3))
        names = [view.say(words) for words in states]
        figure.legend(lines, names, loc="outside lower center", ncols=len(names))
    margin = MARGIN * (bottom - top)
    panels[0].set_ylim(*view.scaled(np.array([bottom + margin, top - margin]), kinds.LENGTH))
    ticks = MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]).tick_values(*panels[0].get_ylim())
    first, last = view.scaled(np.array([top, bottom]), kinds.LENGTH)
    panels[0].set_yticks([tick for tick in ticks if first - 1e-9 <= tick <= last + 1e-9])
    return panels


def draw_panels(figure: Figure | SubFigure, view: View, section: PlainSection) -> list[Axes]:
    heads: list[tuple[Text, Kind]] = [
        (Text("Strain", "Dehnung"), kinds.STRAIN),
        (Text("Concrete stress", "Betonspannung"), kinds.STRESS),
    ]
    if any(layer.area > 0 for layer in section.layers):
        heads.append((Text("Steel stress", "Stahlspannung"), kinds.STRESS))
    top, bottom = extent(section)
    room = float(np.clip(1.12 * _DRAWN_DEPTH * _breadth(section), 1.0, _WIDEST))
    rest = (WIDTH - 1.5 - room) / len(heads)
    grid = figure.add_gridspec(1, len(heads) + 1, width_ratios=[room] + [rest] * len(heads))
    first = figure.add_subplot(grid[0], axes_class=TrueScale)
    first.set_title(view.say(Text("Section", "Querschnitt")), fontsize=9.5)
    first.set_ylabel(view.label(Text("Depth", "Tiefe"), kinds.LENGTH))
    panels = [first]
    for i, (words, kind) in enumerate(heads, 1):
        axes = figure.add_subplot(grid[i], sharey=first)
        axes.set_title(view.say(words), fontsize=9.5)
        axes.set_xlabel(view.unit(kind), fontsize=9)
        axes.spines["left"].set_visible(False)
        axes.tick_params(axis="y", left=False, labelleft=False)
        axes.xaxis.set_major_locator(MaxNLocator(2, steps=[1, 2, 4, 5, 10]))
        axes.margins(x=0.15)
        axes.plot([0, 0], view.scaled(np.array([top, bottom]), kinds.LENGTH), color=MUTED, lw=0.8)
        panels.append(axes)
    return panels


def _strains(state: State) -> Array:
    depths = np.array(extent(state.section))
    return np.array([depths, state.strain.at(depths)])


def _stresses(state: State) -> Array:
    points: list[tuple[Real, Real]] = [*state.fibres()]
    if state.cracked and 0 < (axis := state.neutral_axis()) < state.section.height:
        points.insert(1, (axis, 0.0))
    return np.array(points, dtype=float).T


def scaled_points(view: View, points: Array, kind: Kind) -> tuple[Array, Array]:
    return view.scaled(points[0], kinds.LENGTH), view.scaled(points[1], kind)


def draw_outline(axes: Axes, view: View, points: Array, kind: Kind, style: str = "-") -> None:
    depths, values = scaled_points(view, points, kind)
    colour, width = (INK, 1.3) if style == "-" else (MUTED, 1.1)
    closed = [0, *values, 0], [depths[0], *depths, depths[-1]]
    axes.plot(*closed, color=colour, lw=width, ls=style, solid_joinstyle="miter")


def draw_filled(axes: Axes, view: View, points: Array, kind: Kind) -> None:
    depths, values = scaled_points(view, points, kind)
    for colour, side in ((COMPRESSION, values <= 0), (TENSION, values >= 0)):
        axes.fill_betweenx(depths, values, where=side, interpolate=True, fc=colour, alpha=0.3, lw=0)
    draw_outline(axes, view, points, kind)


def draw_diagram(axes: Axes, view: View, points: Array, kind: Kind) -> None:
    """A filled diagram, with its values at the edges and at a peak between them."""
    draw_filled(axes, view, points, kind)
    for i, side in ((0, 1), (-1, -1)):
        draw_label(axes, view, points[:, i], kind, (0, 3 * side))
    for i in {int(np.argmin(points[1])), int(np.argmax(points[1]))}:
        ends = points[1, [0, -1]]
        if points[1, i] and not np.isclose(points[1, i], ends, atol=0).any():
            draw_label(axes, view, points[:, i], kind, (3 * np.sign(points[1, i]), 0))
            axes.margins(x=0.4)


def draw_label(
    axes: Axes, view: View, point: Array, kind: Kind, offset: tuple[float, float]
) -> None:
    depth, value = scaled_points(view, point, kind)
    axes.annotate(
        view.number(point[1], kind, _DIGITS),
        (value, depth),
        offset,
        textcoords="offset points",
        ha=("center", "left", "right")[int(np.sign(offset[0]))],
        va=("center", "bottom", "top")[int(np.sign(offset[1]))],
        color=colour_of(value),
        fontsize=9,
        path_effects=_HALO,
    )


def colour_of(value: Real) -> str:
    return MUTED if value == 0 else TENSION if value > 0 else COMPRESSION


def _steel_points(state: State) -> list[tuple[bool, Array]]:
    """For each layer with any area: whether it is a girder, and its edges' depths and stresses."""
    found = []
    for layer, line in zip(state.section.layers, state.steel, strict=True):
        depths = np.array([layer.top, layer.bottom])
        if layer.area > 0:
            found.append((layer.is_girder, np.array([depths, line.at(depths)])))
    return found


def _earlier_steel(axes: Axes, view: View, state: State, style: str) -> None:
    for is_girder, points in _steel_points(state):
        if is_girder:
            draw_outline(axes, view, points, kinds.STRESS, style)
        else:
            depths, stresses = scaled_points(view, points, kinds.STRESS)
            axes.plot([0, stresses[0]], depths, color=MUTED, lw=1.1, ls=style)
            axes.plot(stresses[0], depths[0], "o", mec=MUTED, mfc="white")


def _steel(axes: Axes, view: View, state: State) -> None:
    points_to_label = []
    for is_girder, points in _steel_points(state):
        if is_girder:
            draw_filled(axes, view, points, kinds.STRESS)
        else:
            depths, stresses = scaled_points(view, points, kinds.STRESS)
            axes.plot([0, stresses[0]], depths, "-o", color=colour_of(stresses[0]), markevery=[1])
        points_to_label += list(points.T if is_girder else points.T[:1])
    label_in_a_column(axes, view, points_to_label, extent(state.section))


def label_in_a_column(
    axes: Axes, view: View, points: list[Array], limits: tuple[float, float]
) -> None:
    """Right of the diagram, moved apart where layers lie close; of too many, the extremes."""
    if len(points) * _LINE_OF_TEXT > 1:
        points = [pick(points, key=lambda point: point[1]) for pick in (min, max)]
    points = sorted(points, key=lambda point: point[0])
    gap = _LINE_OF_TEXT * (limits[1] - limits[0])
    steps = gap * np.arange(len(points))
    wanted = np.array([depth for depth, _ in points]) - steps
    down, up = np.maximum.accumulate(wanted), np.minimum.accumulate(wanted[::-1])[::-1]
    levels = np.clip((down + up) / 2, limits[0] - gap, limits[1] + gap - steps[-1]) + steps
    for point, level in zip(points, view.scaled(levels, kinds.LENGTH), strict=True):
        depth, stress = map(float, scaled_points(view, point, kinds.STRESS))
        beside = axes.get_yaxis_transform()
        text = view.number(point[1], kinds.STRESS, _DIGITS)
        axes.text(1.06, level, text, transform=beside, va="center", color=colour_of(stress), size=9)
        leader = ConnectionPatch(
            (max(stress, 0), depth), (1.02, level), axes.transData, beside, color=GRID, shrinkA=4
        )
        leader.set_in_layout(False)
        axes.add_artist(leader)


def draw_neutral_axis(panels: list[Axes], view: View, state: State) -> None:
    depth = float(state.neutral_axis())
    if not 0 < depth < state.section.height or state.restraint is not None:
        return
    level = float(view.scaled(depth, kinds.LENGTH))
    for axes in panels[:3]:
        axes.axhline(level, color=MUTED, lw=0.7, ls=(0, (7, 2, 1, 2)), zorder=1.5)
    # The side of the stress diagram that is empty: beyond the axis, under the compression.
    below = state.concrete.top < 0
    panels[2].annotate(
        f"$x$ = {view.quantity(depth, kinds.LENGTH, _DIGITS)}",
        (0, level),
        (-4, -3 if below else 3),
        textcoords="offset points",
        ha="right",
        va="top" if below else "bottom",
        color=MUTED,
        fontsize=8.5,
        path_effects=_HALO,
    )
