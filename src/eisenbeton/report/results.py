"""The reports of any result. Its sheet and its plot are found by the name of its analysis."""

from importlib import import_module
from typing import TYPE_CHECKING

from ..core.calculation.calculation import Calculation
from ..core.result import Case, Result
from ..units import InputError, Language, System
from .document.page import Page
from .document.sheet import Sheet as Sheet
from .document.sheet import finished
from .document.summary import summary_html
from .document.view import View
from .frame import frame_along, frame_of
from .sheets import calculation, write_sheet

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Reports:
    """All that a result may ask of this package, through :func:`core.result.reports`."""

    frame = staticmethod(frame_of)
    frame_along = staticmethod(frame_along)
    summary = staticmethod(summary_html)

    @staticmethod
    def plot(result: Result, case: Case, units: System | None, language: Language) -> "Figure":
        from .plots.figure import figure_of

        return figure_of(result, View.of(result._inputs, case, units, language))

    @staticmethod
    def sheet(
        result: Result, title: str | None, case: Case, units: System | None, language: Language
    ) -> Sheet:
        view = View.of(result._inputs, case, units, language)
        if not isinstance(title, str | None):
            raise InputError(f"title must be text, not a {type(title).__name__}")
        return finished(page_of(result, view), title)

    @staticmethod
    def excerpt(result: Calculation, lines: range, case: Case) -> Sheet:
        page = Page(View.of(result._inputs, case, None, result._language))
        calculation.write(result, page, lines)
        return Sheet(page.view.say(page.title), result._language, (*page.blocks,), _is_excerpt=True)


def page_of(result: Result, view: View) -> Page:
    """One case of a result, with its figure and its verdict."""
    page = Page(view)
    verdict = result._verdict
    page.verdict = verdict.of_all_cases() if view.case is None else view.pick(verdict)
    write_sheet(result, page)
    if page.figure is None:
        page.figure = figure_url(result, view)
    return page


def figure_url(result: Result, view: View) -> str:
    """The result's plot as an image for its sheet; empty where matplotlib is not installed."""
    try:
        import_module("matplotlib")
    except ImportError:
        return ""
    from .plots.blocks.canvas import data_url
    from .plots.figure import figure_of

    return data_url(figure_of(result, view))
