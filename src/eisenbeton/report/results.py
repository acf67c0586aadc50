"""The sheet and the figure of any result, found by the name of its analysis."""

from importlib import import_module

from matplotlib.figure import Figure

from ..core import Text
from ..core.result import Result, Verdict
from ..units import InputError
from .document.page import Page
from .document.sheet import Sheet, finished
from .document.verdict import Conclusion, Outcome
from .document.view import View
from .plots.blocks.canvas import ResultFigure, data_url, own_style, write_ticks_for


def figure_of(result: Result, view: View) -> Figure:
    with own_style():
        figure = ResultFigure()
        import_module(f".plots.{result._analysis}", __package__).draw(result, figure, view)
        for axes in figure.axes:
            for each in (axes, *axes.child_axes):
                write_ticks_for(view, each.xaxis)
                write_ticks_for(view, each.yaxis)
    return figure


def sheet_of(result: Result, view: View, title: str | None) -> Sheet:
    if not isinstance(title, str | None):
        raise InputError(f"title must be text, not a {type(title).__name__}")
    return finished(page_of(result, view, result._verdict()), title)


def page_of(result: Result, view: View, verdict: Verdict | None) -> Page:
    """One case of a result, with its figure and, given the result's verdict, its conclusion."""
    page = Page(view)
    import_module(f".sheets.{result._analysis}", __package__).write(result, page)
    if page.figure is None:
        page.figure = data_url(figure_of(result, view))
    if page.conclusion is None and verdict is not None:
        passes, share, governs = view.pick((verdict.passes, verdict.utilisation, verdict.governs))
        outcome: Outcome = "passes" if passes else "fails"
        page.conclusion = Conclusion(outcome, float(share), str(view.say(Text(*governs))))
    return page
