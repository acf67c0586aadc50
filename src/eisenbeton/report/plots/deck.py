"""The plot of a deck, which is that of the whole section."""

from importlib import import_module

from matplotlib.figure import Figure

from ...analysis.section.staged_result import DeckResult
from ..document.view import View


def draw(result: DeckResult, figure: Figure, view: View) -> None:
    import_module(f".{result._whole._analysis}", __package__).draw(result._whole, figure, view)
