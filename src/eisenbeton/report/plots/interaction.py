"""The N–M curve of a section, with the user's loads."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.ultimate.interaction import InteractionResult, closed_curve
from ...core import Text
from ...core.verdict import exceeds
from ...units import kinds
from ..document.view import View
from ..sheets.interaction import Loads, shown
from ..style import COMPRESSION, INK, MUTED, TENSION

_MOST_NUMBERED = 20
# In inches: narrow enough for its lettering to be read on a phone.
_SIZE = (4.6, 4.0)


def draw(result: InteractionResult, figure: Figure, view: View) -> None:
    design, loads = shown(result, view)
    normal, moment = closed_curve(design, len(result._normal), ())
    figure.set_size_inches(_SIZE)
    axes = figure.subplots()
    x, y = view.scaled(moment, kinds.MOMENT), view.scaled(normal, kinds.FORCE)
    axes.axhline(0, color=MUTED, lw=0.8)
    axes.axvline(0, color=MUTED, lw=0.8)
    axes.fill(x, y, fc=COMPRESSION, alpha=0.1, lw=0)
    name = Text("failure, with no factors", "Bruch, ohne Sicherheitsbeiwerte")
    if design.has_factors:
        name = Text("resistance, with the factors", "Widerstand mit den Beiwerten")
    axes.plot(x, y, color=COMPRESSION, label=view.say(name))
    if loads is not None:
        _draw_loads(axes, view, loads)
    axes.invert_yaxis()
    axes.grid()
    axes.set_xlabel(
        view.label(Text("Moment, positive in sagging", "Moment, Zug unten positiv"), kinds.MOMENT)
    )
    axes.set_ylabel(view.label(Text("Normal force", "Normalkraft"), kinds.FORCE))
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0.1)


def _draw_loads(axes: Axes, view: View, loads: Loads) -> None:
    x, y = view.scaled(loads.moment, kinds.MOMENT), view.scaled(loads.normal, kinds.FORCE)
    passes = np.logical_not(exceeds(loads.utilisation))
    for these, marker, colour, words in (
        (passes, "o", INK, Text("load that passes", "Last, erfüllt")),
        (~passes, "X", TENSION, Text("load that fails", "Last, nicht erfüllt")),
    ):
        if these.any():
            axes.plot(x[these], y[these], marker, color=colour, ms=6.5, label=view.say(words))
    if 1 < len(x) <= _MOST_NUMBERED:
        for i, point in enumerate(zip(x, y, strict=True), 1):
            axes.annotate(str(i), point, (5, 4), textcoords="offset points", fontsize=9)
