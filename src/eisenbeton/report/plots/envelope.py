"""The band between the least and the greatest values along a beam."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...analysis.beam.envelope import KINDS, Envelope
from ...core import Text
from ...model.stages import DECK
from ...units import kinds
from ..document.view import View
from ..sheets.blocks.tendon import POSITION
from ..sheets.envelope import NAMES
from ..style import COMPRESSION, MUTED
from .blocks.stages import edge_styles


def draw(result: Envelope, figure: Figure, view: View) -> None:
    figure.set_figheight(6.2)
    order = np.argsort(result._positions)
    along = view.scaled(result._positions[order], kinds.SPAN)
    moment, shear, deflection, stress = figure.subplots(4, sharex=True)
    edges, colours = zip(*edge_styles([DECK]), strict=True)
    for axes, name, colour in (
        (moment, "moment", COMPRESSION),
        (shear, "shear", COMPRESSION),
        (deflection, "deflection", COMPRESSION),
        (stress, "top_stress", colours[0]),
        (stress, "bottom_stress", colours[1]),
        (stress, "deck_top_stress", colours[2]),
        (stress, "deck_bottom_stress", colours[3]),
    ):
        if name not in result._names:
            continue
        bounds = [
            view.scaled(getattr(lines, name)[order], KINDS[name])
            for lines in (result._least, result._greatest)
        ]
        axes.fill_between(along, *bounds, fc=colour, alpha=0.2, lw=0)
        for values in bounds:
            axes.plot(along, values, color=colour, lw=1.3, marker="." if len(along) < 20 else "")
        words = Text("Concrete stress", "Betonspannung") if axes is stress else NAMES[name][0]
        axes.set_ylabel(f"{view.say(words)}\n({view.unit(KINDS[name])})")
        axes.axhline(0, color=MUTED, lw=0.8)
        axes.grid(visible=True)
    moment.invert_yaxis()
    deflection.invert_yaxis()
    stress.set_xlabel(view.label(POSITION, kinds.SPAN))
    count = sum(name.endswith("stress") for name in result._names)
    handles = [Patch(fc=colour, alpha=0.5) for colour in colours[:count]]
    names = [*map(view.say, edges[:count])]
    figure.legend(handles, names, loc="outside lower center", ncols=count)
    figure.align_ylabels()
