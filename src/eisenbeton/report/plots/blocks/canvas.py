"""The figure that a result draws on. It belongs to its caller alone: pyplot does not know it."""

import base64
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from threading import RLock
from typing import Any

import matplotlib
from matplotlib.axis import Axis
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter

from ....units import Language
from ...document.digits import printed
from ...document.view import View
from ...style import RC

_NOT_A_STYLE = ("backend", "interactive", "toolbar", "webagg", "keymap", "savefig.directory")
_SETTINGS: dict[Any, Any] = {
    name: matplotlib.rcParamsDefault[name]
    for name in matplotlib.rcParamsDefault
    if not name.startswith(_NOT_A_STYLE)
} | dict(matplotlib.RcParams(RC))
_ONE_AT_A_TIME = RLock()
_SCREEN_DPI = 96


@contextmanager
def own_style() -> Iterator[None]:
    """Our style in place of all the user's. Matplotlib has one set of settings for all threads."""
    with _ONE_AT_A_TIME:
        settings = matplotlib.rcParams
        users = {
            name: value for name, ours in _SETTINGS.items() if (value := settings[name]) != ours
        }
        settings.update({name: _SETTINGS[name] for name in users})
        try:
            yield
        finally:
            settings.update(users)


class ResultFigure(Figure):
    """A matplotlib figure that shows itself in Jupyter, whether or not pyplot is in use."""

    def draw(self, renderer: RendererBase) -> None:
        with own_style():  # ticks take their style only as they are drawn
            super().draw(renderer)

    def savefig(self, *args: Any, **options: Any) -> None:
        """Write the figure to a file. Its options are the ones given here, or else the defaults."""
        with own_style():
            super().savefig(*args, **options)

    def show(self, warn: bool = True) -> None:
        """Open the figure in a window, as ``pyplot.show`` does."""
        from matplotlib import pyplot

        if self.canvas.manager is None:
            adopt: Any = lambda **_: self  # noqa: E731
            pyplot.figure(FigureClass=adopt)
        pyplot.show()

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        width = round(self.get_figwidth() * _SCREEN_DPI)
        return _saved(self, format="png", dpi=2 * _SCREEN_DPI), {"width": width}


def data_url(figure: Figure) -> str:
    """The figure as an image for a sheet: its ids stay inside it, and it needs no fonts."""
    svg = _saved(figure, format="svg", metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def _saved(figure: Figure, **options: Any) -> bytes:
    buffer = BytesIO()
    figure.savefig(buffer, **options)
    return buffer.getvalue()


class _SheetNumbers(Formatter):
    def __init__(self, language: Language) -> None:
        self._language = language

    def __call__(self, x: float, pos: int | None = None) -> str:
        low, high = self.axis.get_view_interval()  # type: ignore[union-attr]
        return printed(0 if abs(x) < 1e-9 * abs(high - low) else x, 6, self._language)


def write_ticks_for(view: View, axis: Axis) -> None:
    """Numbers as the sheets write them, on a linear axis that has no labels of its own."""
    if axis.isDefault_majfmt and axis.get_scale() == "linear":
        axis.set_major_formatter(_SheetNumbers(view.language))
    axis.get_major_ticks(1)  # made now, in our style; later ticks copy the first
