"""The sheet and the figure of any result, found by the name of its analysis."""

from importlib import import_module
from typing import TYPE_CHECKING

from ..core import Text
from ..core.result import Result, Verdict
from ..units import InputError
from .document.page import Page
from .document.sheet import Sheet, finished
from .document.verdict import Conclusion, Outcome
from .document.view import View

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_of(result: Result, view: View) -> "Figure":
    from .plots.figure import figure_of

    return figure_of(result, view)


def figure_url(result: Result, view: View) -> str:
    """The result's plot as an image for its sheet; empty where matplotlib is not installed."""
    try:
        import_module("matplotlib")
    except ImportError:
        return ""
    from .plots.blocks.canvas import data_url

    return data_url(plot_of(result, view))


def sheet_of(result: Result, view: View, title: str | None) -> Sheet:
    if not isinstance(title, str | None):
        raise InputError(f"title must be text, not a {type(title).__name__}")
    return finished(page_of(result, view, result._verdict()), title)


def page_of(result: Result, view: View, verdict: Verdict | None) -> Page:
    """One case of a result, with its figure and, given the result's verdict, its conclusion."""
    page = Page(view)
    import_module(f".sheets.{result._analysis}", __package__).write(result, page)
    if page.figure is None:
        page.figure = figure_url(result, view)
    if page.conclusion is None and verdict is not None:
        passes, share, governs = view.pick((verdict.passes, verdict.utilisation, verdict.governs))
        outcome: Outcome = "passes" if passes else "fails"
        page.conclusion = Conclusion(outcome, float(share), str(view.say(Text(*governs))))
    return page
