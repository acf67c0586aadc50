"""Prepare a page's kernel: the figure style, how figures display, and strict warnings."""

import base64
import io
import sys
import warnings
from typing import Any

import matplotlib

from eisenbeton.report.style import RC

_CSS_PIXELS_PER_INCH = 100


def prepare(shell: Any) -> None:
    matplotlib.rcParams.update(RC)
    warnings.formatwarning = _short_warning
    shell.events.register("pre_run_cell", _set_warnings)

    def display_figure(figure: Any) -> None:
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=2 * _CSS_PIXELS_PER_INCH)
        shell.display_pub.publish(
            {"image/png": base64.b64encode(image.getvalue()).decode()},
            {"image/png": {"width": round(figure.get_figwidth() * _CSS_PIXELS_PER_INCH)}},
        )
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            pyplot.close(figure)  # or it would show again when the cell ends

    formatter = shell.display_formatter.ipython_display_formatter
    formatter.for_type_by_name("matplotlib.figure", "Figure", display_figure)


def _set_warnings(run: Any) -> None:
    """A cell's warning fails the build through stderr; an inline expression's would be lost."""
    warnings.simplefilter("always" if run.store_history else "error")


def _short_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> str:
    return f"{category.__name__}: {message}\n"
