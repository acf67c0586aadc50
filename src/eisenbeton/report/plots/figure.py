"""The figure of any result, found by the name of its analysis."""

from importlib import import_module

from matplotlib.figure import Figure

from ...analysis.section.result import SectionResult
from ...core.result import Result
from ..document.view import View
from .blocks.canvas import ResultFigure, own_style, write_ticks_for
from .blocks.states import draw_state

# These show a section beside its strains and stresses. Every other analysis has a module here.
_ONE_STATE = {"uncracked", "cracked", "allowable_moment", "required_steel", "required_prestress"}


def figure_of(result: Result, view: View) -> Figure:
    result = result._reported
    with own_style():
        figure = ResultFigure()
        if isinstance(result, SectionResult) and result._analysis in _ONE_STATE:
            draw_state(view.pick(result._state), figure, view)
        else:
            import_module(f".{result._analysis}", __package__).draw(result, figure, view)
        for axes in figure.axes:
            for each in (axes, *axes.child_axes):
                write_ticks_for(view, each.xaxis)
                write_ticks_for(view, each.yaxis)
    return figure
