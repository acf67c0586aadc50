"""The figure of any result, found by the name of its analysis."""

from importlib import import_module

from matplotlib.figure import Figure

from ...core.result import Result
from ..document.view import View
from .blocks.canvas import ResultFigure, own_style, write_ticks_for
from .blocks.states import draw_state

# These show a section beside its strains and stresses. Every other analysis has a module here.
_ONE_STATE = {"uncracked", "cracked", "allowable_moment", "required_steel", "required_prestress"}


def figure_of(result: Result, view: View) -> Figure:
    result = result._reported
    name = result._analysis
    draw = draw_state if name in _ONE_STATE else import_module(f".{name}", __package__).draw
    with own_style():
        figure = ResultFigure()
        draw(result, figure, view)  # type: ignore[arg-type]
        for axes in figure.axes:
            for each in (axes, *axes.child_axes):
                write_ticks_for(view, each.xaxis)
                write_ticks_for(view, each.yaxis)
    return figure
