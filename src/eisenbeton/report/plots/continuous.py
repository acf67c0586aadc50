"""A beam with its moment, deflection and edge stresses, before and after creep."""

from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.lines import Line2D

from ...analysis.beam.envelope import envelope
from ...analysis.beam.result import BeamResult
from ...analysis.beam.solved import SolvedBeam
from ...analysis.beam.spans import Spans
from ...analysis.section.state import State
from ...core import Text
from ...model.beam import PlainBeam
from ...units import Array, Kind, kinds
from ...units.types import Flags, Real
from ..document.view import View
from ..sheets.blocks.beam import numbers, short_term_name, support_name
from ..sheets.blocks.creep import BEFORE
from ..sheets.blocks.tendon import POSITION
from ..style import COMPRESSION, CONCRETE, INK, MUTED, PRESTRESS, STEEL
from .blocks.history import (
    SHARES,
    at_the_end,
    draw_history,
    is_history,
    two_parts,
)
from .blocks.stages import edges, shares_with_stages
from .envelope import draw as draw_envelope
from .tendon import SHARES as _ALONG_A_SEGMENT
from .tendon import draw_forces, points_along

_DEFLECTION = Text("Deflection", "Durchbiegung")
_MOMENT = Text("Moment", "Moment")
_TIPS: tuple[Text, Text] = Text("Left end", "Linkes Ende"), Text("Right end", "Rechtes Ende")


def draw(result: BeamResult, figure: Figure, view: View) -> None:
    history, loading = result._solved, result._solved.loading
    if history.moving:
        draw_envelope(envelope(result._inputs, view.pick(history), None), figure, view)
        return
    parts = tuple(casting.part.section for casting in loading.timeline.castings)
    loads = (loading.loads, loading.transfer_loads, loading.added, loading.unpropped)
    fixed = (loading.beam, loads, loading.settlement, loading.timeline.times, parts)
    whole = is_history(view, loading.law.creep, (fixed, history.actions))
    view = at_the_end(view, loading.law.creep) if whole else view
    solved = view.pick(history).without_future()
    height = 6.3 + 0.9 * any(tendon.stressing for tendon in loading.beam.tendons)
    if not (solved.after_creep and solved.loading.law.creep):
        figure.set_figheight(height + 0.3)
        _lines(figure, view, solved)
        return
    if loading.is_built_in_steps or not whole:
        shares = shares_with_stages(solved.loading.timeline) if loading.added else SHARES
        history = solved.solved_again(solved.loading.part_way(shares))
    upper, lower = two_parts(figure, height, 2.2)
    _lines(upper, view, solved)
    _history(lower, view, history.sustained)


def _times(solved: SolvedBeam) -> list[tuple[Text, str, SolvedBeam]]:
    """Each state to draw, with its name and its style of line. The last is the result's own."""
    times = [(BEFORE, "--", solved.initial)]
    if solved.loading.added and not solved.loading.stop:
        built = solved.until(len(solved.loading.added) - 1)
        times.append((built.when, "-.", built))
    if solved.after_creep:
        times.append((solved.when, ":", solved.sustained))
    if solved.short_term:
        english, german = short_term_name(solved)
        times.append((Text(f"with {english}", f"mit {german}"), "-", solved))
    return [*times[:-1], (times[-1][0], "-", solved)]


def _lines(figure: Figure | SubFigure, view: View, solved: SolvedBeam) -> None:
    beam, (x, sides), times = solved.loading.beam, points_along(solved), _times(solved)
    along = view.scaled(x, kinds.SPAN)
    rubbing = [i for i, tendon in enumerate(beam.tendons) if tendon.stressing]
    heights = [0.65, 1, 1, 1, 0.8, *[1] * bool(rubbing)]
    side, *panels = figure.subplots(len(heights), sharex=True, height_ratios=heights)
    moment, deflection, stress, shear = panels[:4]
    # The shear force is straight within a segment.
    ends = np.resize(_ALONG_A_SEGMENT % 1 == 0, len(x))
    for _, style, then in times:
        state = then.state_at(x, sides)
        curves: list[tuple[Axes, Array, Kind, str]] = [
            (moment, state.moment, kinds.MOMENT, COMPRESSION),
            (deflection, then.deflection_at(x), kinds.LENGTH, COMPRESSION),
        ]
        width = 1.7 if style == "-" else 1.1
        forces = view.scaled(then.shear_at(x[ends], sides[ends]), kinds.FORCE)
        shear.plot(along[ends], forces, style, color=COMPRESSION, lw=width)
        # The lines of added parts would crowd the panel, so only the last state has them.
        for _, colour, values in list(edges(state))[: None if then is solved else 2]:
            curves.append((stress, values + 0 * x, kinds.STRESS, colour))
        for axes, values, kind, colour in curves:
            axes.plot(along, view.scaled(values, kind), style, color=colour, lw=width)
    _elevation(side, view, beam, x, state)
    names = (
        (_MOMENT, kinds.MOMENT),
        (_DEFLECTION, kinds.LENGTH),
        (Text("Concrete stress", "Betonspannung"), kinds.STRESS),
        (Text("Shear", "Querkraft"), kinds.FORCE),
    )
    for axes, (words, kind) in zip(panels, names, strict=False):
        axes.set_ylabel(f"{view.say(words)}\n({view.unit(kind)})")
        axes.axhline(0, color=MUTED, lw=0.8)
        axes.grid()
    if rubbing:
        draw_forces(panels[-1], view, solved, rubbing)
    moment.invert_yaxis()
    deflection.invert_yaxis()
    panels[-1].set_xlabel(view.label(POSITION, kinds.SPAN))
    keys = {words: (INK, style) for words, style, _ in times if len(times) > 1}
    keys |= {words: (colour, "-") for words, colour, _ in edges(state)}
    handles = [Line2D([], [], color=colour, ls=style, lw=1.3) for colour, style in keys.values()]
    columns = (len(keys) + 1) // 2 if len(keys) > 4 else len(keys)
    figure.legend(handles, [*map(view.say, keys)], loc="outside upper center", ncols=columns)
    figure.align_ylabels()


def _elevation(axes: Axes, view: View, beam: PlainBeam, x: Array, state: State) -> None:
    """Depths are exaggerated, so that a tendon's drape can be seen."""
    along, section = view.scaled(x, kinds.SPAN), state.section

    def depths(values: Real, there: Flags = True) -> Array:
        shown: Array = view.scaled(np.where(there, values + 0 * x, np.nan), kinds.LENGTH)
        return shown

    bottom = depths(section.height)
    axes.fill_between(along, bottom, fc=CONCRETE, ec=MUTED, lw=0.8)
    for part in state.hardened().added:
        faces = depths(part.top), depths(part.top + part.state.section.height)
        axes.fill_between(along, *faces, fc=CONCRETE, ec=MUTED, lw=0.8)
    for layer in section.layers:
        there = layer.area > 0
        if layer.is_girder:
            faces = depths(layer.top, there), depths(layer.bottom, there)
            axes.fill_between(along, *faces, fc=STEEL, ec=STEEL, alpha=0.35)
            bottom = np.fmax(bottom, faces[1])
        plain = there & (layer.prestress == 0) & (not layer.is_girder)
        for shown, colour, width in ((plain, STEEL, 0.7), (layer.prestress > 0, PRESTRESS, 1.5)):
            line = (along, depths(layer.depth, there & shown))
            by_segment = (values.reshape(-1, len(_ALONG_A_SEGMENT)).T for values in line)
            axes.plot(*by_segment, color=colour, lw=width)
    ends = {0: beam.ends[0], len(beam.nodes) - 1: beam.ends[1]}
    for node in Spans.of(beam).supported:
        at = view.scaled(beam.nodes[node], kinds.SPAN)
        under = np.interp(at, along, bottom)
        if ends.get(node) == "fixed":
            axes.plot([at, at], [-0.2 * under, 1.2 * under], color=INK, lw=3, solid_capstyle="butt")
        else:
            axes.plot(at, under, ls="", marker=6, ms=8, color=INK, clip_on=False)
    axes.set_ylim(1.3 * bottom.max(), axes.dataLim.y0 - 0.05 * bottom.max())
    axes.set_ylabel(f"{view.say(Text('Depth', 'Tiefe'))}\n({view.unit(kinds.LENGTH)})")
    axes.spines["bottom"].set_visible(False)
    axes.tick_params(bottom=False)


def _history(figure: SubFigure, view: View, history: SolvedBeam) -> None:
    creep, spans = history.loading.law.creep, history.loading.spans
    names = map(support_name, numbers(spans, spans.redundant))
    moments = dict(zip(names, history.moments(), strict=True))
    middles: dict[Text, Real] = {
        Text(f"Midspan {i}", f"Mitte Feld {i}"): history.deflection_at((start + end) / 2)
        for i, (start, end) in enumerate(pairwise(spans.nodes), 1)
    }
    for end, x, name in zip(spans.ends, (spans.nodes[0], spans.nodes[-1]), _TIPS, strict=True):
        if end == "free":
            middles[name] = history.deflection_at(x)
    panels = [(Text("Support moment", "Stützmoment"), kinds.MOMENT, moments)] * bool(moments)
    panels.append((_DEFLECTION, kinds.LENGTH, middles))
    for axes, panel in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels, strict=True):
        draw_history(axes, view, creep, *panel)
        axes.invert_yaxis()
