"""Run one cell after those that it needs, and give their outputs as a notebook would.

Every run starts with no variables and in an empty folder, so its results follow from the code on
the page alone.
"""

import ast
import base64
import io
import sys
import traceback
import warnings
from collections.abc import Iterator, Sequence
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .needs import is_import, needed

Output = dict[str, Any]

_CELL = "<cell>"
_PIXELS_PER_INCH = 100


def run(sources: Sequence[str], edited: Sequence[int] = ()) -> list[dict[str, Any]]:
    """The outputs of the last cell, and of each earlier one that had to run, by their places.

    An edited cell always runs, so that no change of the reader's can be overlooked.
    """
    names: dict[str, Any] = {"__name__": "__main__"}
    results = []
    with TemporaryDirectory() as folder, chdir(folder), warnings.catch_warnings():
        warnings.simplefilter("always")
        warnings.simplefilter("ignore", DeprecationWarning)
        warnings.showwarning = _show_warning
        for place, source, is_whole in _plan(sources, edited):
            cell = _Cell(names)
            may_go_on = cell.run(source)
            if is_whole or not may_go_on:
                results.append({"place": place, "outputs": cell.outputs})
            if not may_go_on:
                break
    return results


def _plan(sources: Sequence[str], edited: Sequence[int]) -> Iterator[tuple[int, str, bool]]:
    """Each cell that is needed. Of one that only lends an import, no more than that is run."""
    cells = []
    for place, source in enumerate(sources):
        try:
            compile(source, _CELL, "exec")
            cells.append(ast.parse(source).body)
        except SyntaxError:  # nobody can tell what it would have defined
            yield place, source, True
            return
    whole, wanted = {len(cells) - 1, *edited}, set()
    for place in reversed(range(len(cells))):  # a cell that runs whole has needs of its own
        if place in whole or any(not is_import(each) for each in wanted & {*cells[place]}):
            whole.add(place)
            wanted.update(needed([each for cell in cells[:place] for each in cell], cells[place]))
    for place, cell in enumerate(cells):
        if place in whole:
            yield place, sources[place], True
        elif lent := [ast.unparse(each) for each in cell if each in wanted]:
            yield place, "\n".join(lent), False


class _Cell:
    def __init__(self, names: dict[str, Any]) -> None:
        self._names = names
        self.outputs: list[Output] = []

    def run(self, source: str) -> bool:
        """Whether later cells can go on, as they can if only showing the last value has failed."""
        self._names["display"] = self._display
        before, has_bound_all = _files(), False
        with redirect_stdout(_Stream("stdout", self)), redirect_stderr(_Stream("stderr", self)):
            try:
                statements, last = _parted(source)
                exec(compile(statements, _CELL, "exec"), self._names)
                has_bound_all = _only_shows(last.body)
                value = eval(compile(last, _CELL, "eval"), self._names)
                has_bound_all = True
                if value is not None and not source.rstrip().endswith(";"):
                    self._display(value)
                for figure in _open_figures():
                    self._display(figure)
            except (Exception, SystemExit) as error:
                self.outputs.append(_failure(error))
            finally:
                for figure in _open_figures():
                    sys.modules["matplotlib.pyplot"].close(figure)
        for path, content in sorted(_files().items() - before.items()):
            data = base64.b64encode(content).decode()
            self.outputs.append({"type": "file", "name": path.name, "data": data})
        return has_bound_all

    def _display(self, value: Any) -> None:
        if hasattr(value, "savefig") and not isinstance(value, type):
            self.outputs.append(_image(value))
        elif not isinstance(value, type) and (html := getattr(value, "_repr_html_", str)()):
            self.outputs.append({"type": "html", "text": html})
        else:
            self.outputs.append({"type": "text", "text": repr(value)})


class _Stream(io.TextIOBase):
    def __init__(self, name: str, cell: _Cell) -> None:
        self._name, self._outputs = name, cell.outputs

    def write(self, text: str) -> int:
        if not self._outputs or self._outputs[-1]["type"] != self._name:
            self._outputs.append({"type": self._name, "text": ""})
        self._outputs[-1]["text"] += text
        return len(text)


def _parted(source: str) -> tuple[ast.Module, ast.Expression]:
    """A cell's statements, and the expression at its end, whose value a notebook shows."""
    tree = ast.parse(source, _CELL)
    if tree.body and isinstance(tree.body[-1], ast.Expr):
        return tree, ast.Expression(tree.body.pop().value)
    return tree, ast.parse("None", mode="eval")


def _only_shows(value: ast.expr) -> bool:
    return isinstance(value, ast.Call) and getattr(value.func, "attr", "") == "plot"


def _failure(error: BaseException) -> Output:
    for each in (error, error.__context__):  # the library rewords the error for pandas
        if isinstance(each, ModuleNotFoundError) and each.name and "." not in each.name:
            return {"type": "missing", "name": each.name}
    if isinstance(error, SyntaxError):
        return {"type": "error", "text": f"SyntaxError: {error.msg}", "line": error.lineno}
    frames = traceback.extract_tb(error.__traceback__)
    line = next((frame.lineno for frame in frames if frame.filename == _CELL), None)
    return {"type": "error", "text": f"{type(error).__name__}: {error}", "line": line}


def _show_warning(message: Warning | str, category: type[Warning], *_: Any) -> None:
    sys.stderr.write(f"{category.__name__}: {message}\n")


def _image(figure: Any) -> Output:
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=2 * _PIXELS_PER_INCH)
    if figure in _open_figures():
        sys.modules["matplotlib.pyplot"].close(figure)  # or it would show again
    width = round(figure.get_figwidth() * _PIXELS_PER_INCH)
    return {"type": "image", "data": base64.b64encode(image.getvalue()).decode(), "width": width}


def _open_figures() -> list[Any]:
    pyplot = sys.modules.get("matplotlib.pyplot")
    return [pyplot.figure(number) for number in pyplot.get_fignums()] if pyplot else []


def _files() -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}
