"""Magnel's diagram: each limit is a straight line in the eccentricity and one over the force."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.design.magnel import Diagram, MagnelResult
from ...core import Text
from ...units import kinds
from ..document.view import View
from ..sheets.magnel import stress_name
from ..style import COMPRESSION, CONCRETE, INK, MUTED, PRESTRESS, TENSION

_TEXT: dict[str, Any] = {"textcoords": "offset points", "fontsize": 8.5}


def draw(result: MagnelResult, figure: Figure, view: View) -> None:
    diagram = view.pick(result._diagram)
    figure.set_figheight(4.2)
    beam, axes = figure.subplots(1, 2, sharey=True, width_ratios=[1, 4])
    _outline(beam, axes, view, diagram)
    least, greatest = diagram.least.force, diagram.greatest.force
    # Far enough for the least force, unless that would squeeze the rest into a sliver.
    end = min(1.3 / least, 12 / greatest) if least else 5 / greatest
    per_force = 1000 / view.scaled(1.0, kinds.FORCE)

    inverse = np.linspace(1 / greatest, min(end, 1 / least) if least else end, 400)
    low, high = view.scaled(np.array(diagram.bounds.at(1 / inverse)), kinds.LENGTH)
    feasible = view.say(Text("Feasible", "Zulässig"))
    axes.fill_between(inverse * per_force, low, high, fc=PRESTRESS, alpha=0.35, label=feasible)
    ends = np.array([0, end])
    bounds = (*diagram.bounds.upper, *diagram.bounds.lower)
    for bound in sorted(bounds, key=lambda bound: bound.stress):
        words = (
            stress_name(bound.stage, bound.stress) if bound.stress else Text("Cover", "Randabstand")
        )
        axes.plot(
            ends * per_force,
            view.scaled(bound.offset + bound.moment * ends, kinds.LENGTH),
            color={"compression": COMPRESSION, "tension": TENSION, "": MUTED}[bound.stress],
            ls={"transfer": "--", "service": "-", "cover": ":"}[bound.stage],
            lw=1.2,
            label=view.say(words) if bound.edge == "top" else None,
        )
    for force, side in ((greatest, -1), (least, 1)):
        if force * end > 1:
            point = per_force / force, view.scaled(diagram.bounds.at(force)[1], kinds.LENGTH)
            axes.plot(*point, "o", color=INK)
            text, align = (
                f"$P$ = {view.quantity(force, kinds.FORCE)}",
                "left" if side > 0 else "right",
            )
            axes.axvline(point[0], color=MUTED, lw=0.6, zorder=1)
            place = (point[0], 1), (2 * side, 3), ("data", "axes fraction")
            axes.annotate(text, *place, ha=align, **_TEXT)
        else:
            text = f"→ $P$ = {view.quantity(force, kinds.FORCE)}"
            axes.annotate(text, (1, 1), (0, 3), "axes fraction", ha="right", **_TEXT)
    axes.set(xlim=ends * per_force, xlabel=f"1000 / $P$, with $P$ in {view.unit(kinds.FORCE)}")
    axes.tick_params(axis="y", left=False)
    figure.legend(loc="outside lower center", ncols=3)


def _outline(axes: Axes, chart: Axes, view: View, diagram: Diagram) -> None:
    """The section to the diagram's scale of depth, with the points that the lines spring from."""
    depths, widths = np.array(list(diagram.outline.corners()), dtype=float).T
    levels = view.scaled(depths - diagram.gross.centroid, kinds.LENGTH)
    axes.fill([*widths, *-widths[::-1]], [*levels, *levels[::-1]], fc=CONCRETE, ec=MUTED, lw=0.8)
    axes.axhline(0, color=MUTED, lw=0.7, ls=(0, (7, 2, 1, 2)))
    names = (
        Text("lines for\nthe top", "Geraden\nfür oben"),
        Text("lines for\nthe bottom", "Geraden\nfür unten"),
    )
    for bound, words in zip(diagram.bounds.upper[1:3], names, strict=True):
        point = 0, view.scaled(bound.offset, kinds.LENGTH)
        chart.annotate(view.say(words), point, (-5, 0), ha="right", va="center", **_TEXT)
    margin = 0.04 * (levels[-1] - levels[0])
    axes.set(xticks=[], ylim=(levels[-1] + margin, levels[0] - margin))
    axes.set_ylabel(view.label(Text("Eccentricity $e$", "Ausmitte $e$"), kinds.LENGTH))
    axes.spines["bottom"].set_visible(False)
    axes.margins(x=0.06)
