"""The sheet and the figure of any result, found by the name of its analysis."""

from importlib import import_module
from typing import TYPE_CHECKING

from ..core.result import Result
from ..units import InputError
from .document.page import Page
from .document.sheet import Sheet, finished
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
    return finished(page_of(result, view), title)


def page_of(result: Result, view: View) -> Page:
    """One case of a result, with its figure and its verdict."""
    page = Page(view)
    verdict = result._verdict
    page.verdict = verdict.of_all_cases() if view.case is None else view.pick(verdict)
    import_module(f".sheets.{result._analysis}", __package__).write(result, page)
    if page.figure is None:
        page.figure = figure_url(result, view)
    return page
