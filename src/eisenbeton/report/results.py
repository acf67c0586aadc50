"""The sheet and the figure of any result."""

from importlib import import_module

import matplotlib
from matplotlib.figure import Figure

from ..analysis.result import Result
from ..units import InputError
from .canvas import SETTINGS, ResultFigure, data_url, write_ticks_for
from .dispatch import draw, write
from .page import Page
from .sheet import Sheet, finished
from .view import View

# Importing one of these registers its sheets and plots.
for _module in (
    "beam_plot",
    "beam_sheet",
    "cracked_sheet",
    "long_term_plot",
    "long_term_sheet",
    "magnel_plot",
    "magnel_sheet",
    "required_prestress_sheet",
    "section_plot",
    "unbonded_plot",
    "unbonded_sheet",
    "uncracked_sheet",
    "working_stress_sheet",
):
    import_module(f".{_module}", __package__)


def figure_of(result: Result, view: View) -> Figure:
    with matplotlib.rc_context(SETTINGS):
        figure = ResultFigure()
        draw(result, figure, view)
        for axes in figure.axes:
            for each in (axes, *axes.child_axes):
                write_ticks_for(view, each.xaxis)
                write_ticks_for(view, each.yaxis)
    return figure


def sheet_of(result: Result, view: View, title: str | None) -> Sheet:
    if not isinstance(title, str | None):
        raise InputError(f"title must be text, not a {type(title).__name__}")
    page = Page(view)
    write(result, page)
    return finished(page, title, data_url(figure_of(result, view)))
