"""A page's kernel: an IPython shell in a process of its own.

Forked from the build, it starts with the library and matplotlib loaded. A Jupyter kernel would
spend seconds on that for every page.
"""

import base64
import io
import multiprocessing
import os
import sys
import traceback
import warnings
from contextlib import redirect_stderr, redirect_stdout
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any

import matplotlib
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from matplotlib import pyplot
from matplotlib.figure import Figure
from sitekit import chapter
from sitekit.markup import DUAL_SEPARATOR
from traitlets.config import Config

from eisenbeton.core.result import Result
from eisenbeton.report.style import RC

from .output_units import InBoth, PrintsInBoth, summary_in_both

Output = dict[str, Any]
"""As a notebook file has it."""

_CSS_PIXELS_PER_INCH = 100
_outputs: list[Output] = []


def serve(pipe: Connection, folder: Path, scratch: str, profile: Path) -> None:
    """Answer each piece of code with its outputs, for as long as the build lives."""
    os.chdir(scratch)
    sys.path.insert(0, str(folder))
    chapter.enter(folder)
    shell = _start_shell(profile)
    build = multiprocessing.parent_process().sentinel
    while build not in wait([pipe, build]):
        code = pipe.recv()
        _outputs.clear()
        warnings.simplefilter("always")
        with redirect_stdout(_Stream("stdout")), redirect_stderr(_Stream("stderr")):
            shell.run_cell(code)
        for output in _outputs:
            if (in_si := output.pop("in_si", None)) and in_si != output["text"]:
                output["text"] += DUAL_SEPARATOR + in_si
        pipe.send(_outputs)


def warm_up() -> None:
    """Load what matplotlib needs for a first figure once, before the forks."""
    figure = Figure()
    figure.subplots().set_xlabel(r"$\sigma$")
    figure.savefig(io.BytesIO(), format="png")


def _start_shell(profile: Path) -> InteractiveShell:
    shell = _Shell.instance(
        config=Config(HistoryManager={"enabled": False}),
        ipython_dir=str(profile),  # not the builder's own
        displayhook_class=_Result,
        display_pub_class=_Display,
    )
    pyplot.switch_backend("module://matplotlib_inline.backend_inline")
    shell.events.register("post_execute", pyplot.show)
    matplotlib.rcParams.update(RC)
    warnings.formatwarning = _short_warning
    shell.display_formatter.ipython_display_formatter.for_type(Figure, _display_figure)
    shell.display_formatter.formatters["text/html"].for_type(Result, summary_in_both)
    shell.ast_transformers.append(PrintsInBoth())
    shell.user_ns[InBoth.__name__] = InBoth
    return shell


class _Shell(InteractiveShell):
    def enable_gui(self, gui: str | None = None) -> None:
        """There is no window to keep alive."""

    def showtraceback(self, *_: Any, **__: Any) -> None:
        error = sys.exception()
        _outputs.append(
            {
                "output_type": "error",
                "ename": type(error).__name__,
                "evalue": str(error),
                "traceback": traceback.format_exception(error),
            }
        )

    showsyntaxerror = showtraceback


class _Display(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, **__: Any) -> None:
        _publish(data, metadata)


class _Result(DisplayHook):
    def quiet(self) -> bool:
        return bool(self.semicolon_at_end_of_expression(self.exec_result.info.raw_cell))

    def write_output_prompt(self) -> None:
        """A page shows no "Out[1]:"."""

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        _publish(format_dict, md_dict)


class _Stream(io.TextIOBase):
    def __init__(self, name: str) -> None:
        self.name = name

    def write(self, text: str) -> int:
        if not text:
            return 0
        if not _outputs or _outputs[-1].get("name") != self.name:
            _outputs.append({"output_type": "stream", "name": self.name, "text": "", "in_si": ""})
        _outputs[-1]["text"] += text
        _outputs[-1]["in_si"] += text.in_si if isinstance(text, InBoth) else text
        return len(text)


def _publish(data: dict[str, Any], metadata: dict[str, Any] | None) -> None:
    forms = {kind: _as_text(form) for kind, form in data.items()}
    _outputs.append({"output_type": "display_data", "data": forms, "metadata": metadata or {}})


def _as_text(form: object) -> str:
    return base64.b64encode(form).decode() if isinstance(form, bytes) else str(form)


def _display_figure(figure: Figure) -> None:
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=2 * _CSS_PIXELS_PER_INCH)
    width = round(figure.get_figwidth() * _CSS_PIXELS_PER_INCH)
    _publish({"image/png": image.getvalue()}, {"image/png": {"width": width}})
    pyplot.close(figure)  # or it would show again when the cell ends


def _short_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> str:
    return f"{category.__name__}: {message}\n"
