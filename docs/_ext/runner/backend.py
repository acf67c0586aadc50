"""A backend of matplotlib that opens no window. The shell shows the figures when a cell ends."""

from matplotlib.backends.backend_agg import FigureCanvasAgg as FigureCanvas

__all__ = ["FigureCanvas", "show"]


def show(*_: object, **__: object) -> None:
    pass
