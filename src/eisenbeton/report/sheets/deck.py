"""The calculation sheet of a deck, which is that of the whole section."""

from importlib import import_module

from ...analysis.section.staged_result import DeckResult
from ..document.page import Page


def write(result: DeckResult, page: Page) -> None:
    import_module(f".{result._whole._analysis}", __package__).write(result._whole, page)
