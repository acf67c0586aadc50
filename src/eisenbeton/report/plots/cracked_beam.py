"""A cracked beam with its cracked lengths, its moment, its ζ and its deflection."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...analysis.beam.cracked_result import CrackedBeamResult
from ...analysis.beam.cracked_solver import CrackedBeam
from ...core import Text
from ...model.beam import LEFT, RIGHT
from ...units import Array, kinds
from ...units.types import Indices
from ..document.view import View
from ..sheets.blocks.tendon import POSITION
from ..style import COMPRESSION, MUTED, TENSION
from .continuous import _DEFLECTION, _MOMENT, _elevation
from .tendon import SHARES

_CRACKING_MOMENT = Text("cracking moment", "Rissmoment")
_CRACKS_DRAWN = 70


def draw(result: CrackedBeamResult, figure: Figure, view: View) -> None:
    beam = view.pick(result._solved).with_case_axes(0)
    times = [("-", beam)]
    if result._initial and (beam.loading.law.creep or beam.loading.law.shrinkage):
        times.insert(0, ("--", view.pick(result._initial).with_case_axes(0)))
    figure.set_figheight(5.8)
    side, *panels = figure.subplots(4, sharex=True, height_ratios=(0.65, 1.1, 0.7, 1.1))
    shown: tuple[tuple[Text, kinds.Kind], ...] = (
        (_MOMENT, kinds.MOMENT),
        (Text("ζ", "ζ"), kinds.NUMBER),
        (_DEFLECTION, kinds.LENGTH),
    )
    for style, then in times:
        x, sides = _points(then)
        down = then.deflection_at(x)
        lines = then.moment_at(x), then.zeta_at(x, sides), down
        for axes, (_, kind), values in zip(panels, shown, lines, strict=True):
            line = view.scaled(x, kinds.SPAN), view.scaled(values, kind)
            axes.plot(*line, style, color=COMPRESSION, lw=1.7 if style == "-" else 1.1)
    _cracking_moments(panels[0], view, beam, x, sides)
    _elevation(side, view, beam.loading.beam, x, beam.state_at(x, sides))
    _cracks(side, view, beam)
    for axes, (words, kind) in zip(panels, shown, strict=True):
        axes.set_ylabel(view.label(words, kind).replace(" (", "\n("))
        axes.axhline(0, color=MUTED, lw=0.8)
        axes.grid()
    panels[0].invert_yaxis()
    panels[1].set_ylim(-0.05, 1.05)
    panels[2].invert_yaxis()
    panels[2].set_xlabel(view.label(POSITION, kinds.SPAN))
    keys = {then.when: (COMPRESSION, style) for style, then in times}
    keys[_CRACKING_MOMENT] = (TENSION, ":")
    handles = [Line2D([], [], color=colour, ls=style, lw=1.3) for colour, style in keys.values()]
    figure.legend(handles, [*map(view.say, keys)], loc="outside upper center", ncols=len(keys))
    figure.align_ylabels()


def _points(beam: CrackedBeam) -> tuple[Array, Indices]:
    """Positions, each with the side on which its segment lies, so that a step shows as one."""
    x = beam.segments().points(SHARES)
    return x.ravel(), np.broadcast_to(np.where(SHARES < 1, RIGHT, LEFT), x.shape).ravel()


def _cracking_moments(axes: Axes, view: View, beam: CrackedBeam, x: Array, sides: Indices) -> None:
    """For each sign that the moment has somewhere."""
    moment = beam.moment_at(x)
    for sign in (1, -1):
        if (sign * moment).max() > 1e-9 * abs(moment).max():
            limit = sign * beam.law_at(x, sign > 0, sides).cracking_moment + 0 * x
            line = view.scaled(x, kinds.SPAN), view.scaled(limit, kinds.MOMENT)
            axes.plot(*line, ":", color=TENSION, lw=1.3)


def _cracks(axes: Axes, view: View, beam: CrackedBeam) -> None:
    """Strokes from the edge in tension to the neutral axis. Their spacing means nothing."""
    x = beam.loading.beam.length * (np.arange(_CRACKS_DRAWN) + 0.5) / _CRACKS_DRAWN
    law, moment = beam.bending_at(x)
    edge = beam.loading.beam.section_at(x).height * (moment > 0)
    cracked = law.is_cracked(moment)
    start, end = (
        view.scaled(z[cracked], kinds.LENGTH) for z in (edge, law.cracked.working.centroid)
    )
    axes.vlines(view.scaled(x[cracked], kinds.SPAN), start, end, color=TENSION, lw=0.7)
