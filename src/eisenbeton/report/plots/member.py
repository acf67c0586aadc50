"""The utilisation of each criterion along a member."""

from itertools import cycle

import numpy as np
from matplotlib.figure import Figure

from ...analysis.member.result import MemberResult
from ...core import Text
from ...units import kinds
from ..document.view import View
from ..sheets.blocks.tendon import POSITION
from ..style import INK, MUTED, SERIES

_HIGHEST = 3.0
"""A utilisation above this, such as an infinite one, runs along the top of the plot."""


def draw(result: MemberResult, figure: Figure, view: View) -> None:
    figure.set_figheight(3.4)
    axes, found, cases = figure.subplots(), result._found, view.inputs.cases
    stations = found.stations
    of_the_case: tuple[slice | int, ...] = (slice(None), *view.index)
    x = np.broadcast_to(stations.x, (len(stations.x), *cases))[of_the_case]
    side = np.broadcast_to(stations.side, (len(stations.x), *cases))[of_the_case]
    order = np.lexsort((side, x))
    top = min(max(float(view.pick(result._verdict.utilisation)), 1.0), _HIGHEST)
    styles = zip(cycle(SERIES), cycle(("-", "--", "-.")))
    for (name, shares), (colour, dashes) in zip(found.shares.items(), styles, strict=False):
        line = np.minimum(shares.max(axis=0)[of_the_case][order], top)
        if line.any():
            along = view.scaled(x[order], kinds.SPAN)
            axes.plot(along, line, dashes, color=colour, lw=1.4, label=view.say(name))
    for node in view.pick(stations.nodes):
        axes.axvline(float(view.scaled(node, kinds.SPAN)), color=MUTED, lw=0.6)
    axes.axhline(1, color=INK, lw=0.9)
    axes.set_ylim(0, 1.08 * top)
    axes.set_xlabel(view.label(POSITION, kinds.SPAN))
    axes.set_ylabel(view.say(Text("Greatest utilisation", "Größte Ausnutzung")))
    axes.grid(axis="y")
    figure.legend(loc="outside lower center", ncols=3)
