"""The one style of figure, shared by the results' plots and the site."""

from typing import Any

INK = "#22272e"
MUTED = "#66707b"
GRID = "#dde1e6"
CONCRETE = "#dcdad3"
STEEL = "#22272e"
COMPRESSION = "#1f66a8"
TENSION = "#c2452d"
PRESTRESS = "#b87d0a"
SERIES = (COMPRESSION, TENSION, "#22826b", PRESTRESS, "#7d55a3", MUTED)

WIDTH = 6.6
"""Of a figure, in inches: it fills the site's column of text and fits on A4."""

RC: dict[Any, Any] = {
    "figure.figsize": (WIDTH, 3.6),
    "figure.constrained_layout.use": True,
    "figure.facecolor": "white",
    "font.size": 10,
    "text.color": INK,
    "axes.prop_cycle": f"cycler(color={list(SERIES)})",  # as text, which needs no import
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.linewidth": 0.8,
    "axes.titlesize": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": GRID,
    "grid.linewidth": 0.6,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "xtick.labelsize": 9,
    "ytick.labelsize": 9,
    "lines.linewidth": 1.7,
    "lines.markersize": 5,
    "legend.frameon": False,
    "legend.fontsize": 9,
}
