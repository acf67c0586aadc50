"""What the plots against the creep coefficient share."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure

from ....core import Text
from ....core.cases import map_arrays
from ....units import Array, Kind
from ....units.types import Real
from ...document.view import View
from ...style import SERIES

EDGES: tuple[Text, Text] = Text("top edge", "oberer Rand"), Text("bottom edge", "unterer Rand")
EDGE_COLOURS = SERIES[2], SERIES[4]
SHARES = np.linspace(0, 1, 25)
"""Of a case's creep, at which its history is drawn."""


def is_history(view: View, creep: Array, fixed: Any) -> bool:
    """Whether no case is chosen, and the cases are one member at several creep coefficients.

    ``fixed`` holds all that does not change with time.
    """
    sizes: list[int] = []
    map_arrays(lambda array: sizes.append(array.size), fixed)
    one_member = max(sizes, default=1) == 1
    return view.case is None and len(view.inputs.cases) == 1 and np.size(creep) > 1 and one_member


def at_the_end(view: View, creep: Array) -> View:
    return replace(view, case=(int(np.argmax(creep)),))


def two_parts(figure: Figure, upper: float, lower: float) -> tuple[SubFigure, SubFigure]:
    """One above the other, with these heights in inches."""
    figure.set_figheight(upper + lower)
    grid = figure.add_gridspec(2, height_ratios=[upper, lower])
    return figure.add_subfigure(grid[0]), figure.add_subfigure(grid[1])


def draw_history(
    axes: Axes, view: View, creep: Array, name: Text, kind: Kind, lines: Mapping[Text, Real]
) -> None:
    order = np.argsort(creep, kind="stable")  # at a stage a line jumps
    for words, values in lines.items():
        scaled = view.scaled(np.broadcast_to(values, creep.shape)[order], kind)
        axes.plot(creep[order], scaled, "-o", markevery=[-1], ms=4, label=view.say(words))
    axes.set_xlabel(view.say(Text("Creep coefficient", "Kriechzahl")) + r" $\varphi$")
    axes.set_ylabel(view.label(name, kind))
    axes.grid()
    if len(lines) > 1 or name not in lines:
        legend_above(axes, 2)


def legend_above(axes: Axes, columns: int) -> None:
    axes.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=columns,
        fontsize=8,
        handlelength=1.2,
        columnspacing=1,
        borderaxespad=0,
    )
