"""A module for each analysis, whose ``write`` sets its result out on a page."""

from importlib import import_module

from ...core.result import Result
from ..document.page import Page


def write_sheet(result: Result, page: Page) -> None:
    reported = result._reported
    import_module(f".{reported._analysis}", __package__).write(reported, page)
