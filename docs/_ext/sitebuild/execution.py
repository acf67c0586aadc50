"""Execute every page on every build, so that no stale result can pass."""

import multiprocessing
import re
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import myst_nb.sphinx_
from docutils import nodes
from myst_nb.core.execute import NotebookClientBase
from nbformat import NotebookNode, from_dict
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

from . import kernel

# Elsewhere a fork is unsafe or missing, and each page imports the library afresh.
_PROCESSES = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
_REMOVED_CELL = re.compile(r"^((?::tags:|tags:) *\[.*)\bremove-cell\b", re.MULTILINE)


def setup(app: Sphinx) -> None:
    app.connect("builder-inited", _use_our_kernels)
    app.connect("env-get-outdated", _all_pages)
    app.connect("source-read", _run_removed_cells)
    app.connect("doctree-read", _settle_outputs, priority=100)


class Page(NotebookClientBase):
    """Run a page's cells and inline expressions in the order in which they stand."""

    def __init__(
        self, profile: Path, notebook: NotebookNode, source: str, config: Any, logger: Any, *_: Any
    ) -> None:
        super().__init__(notebook, Path(source), config, logger)
        self._pipe, far_end = _PROCESSES.Pipe()
        self._scratch = TemporaryDirectory()  # for the files that the page writes
        self._process = _PROCESSES.Process(
            target=kernel.serve, args=(far_end, Path(source).parent, self._scratch.name, profile)
        )
        self._process.start()
        far_end.close()
        self._failed = False

    def close_client(self, *_: object) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()
        self._scratch.cleanup()

    def nb_source_code_lexer(self) -> str:
        return "python"

    def code_cell_outputs(self, cell_index: int) -> tuple[None, list[NotebookNode]]:
        if self._failed:
            return None, []
        cell = self.notebook.cells[cell_index]
        outputs = self._run(cell.source)
        errors = [output for output in outputs if output.output_type == "error"]
        if ("raises-exception" in cell.metadata.get("tags", [])) != bool(errors):
            self._failed = True
            cause = "".join(errors[0].traceback) if errors else "it was meant to raise an error"
            self._warn(cell_index, f"this cell failed: {cause}")
        may_warn = cell.metadata.get("mystnb", {}).get("output_stderr") == "show"
        for output in outputs:
            if output.get("name") == "stderr" and not may_warn:
                self._warn(cell_index, f"this cell warned: {output.text}")
        for error in errors:
            error.traceback = [f"{error.ename}: {error.evalue}"]
        return None, outputs

    def eval_variable(self, name: str) -> list[NotebookNode]:
        outputs = self._run(name)
        for output in outputs:
            if output.output_type == "stream":
                raise ValueError(output.text)
        return outputs

    def _warn(self, cell_index: int, message: str) -> None:
        self.logger.warning("%s", message.strip(), line=self.cell_line(cell_index), subtype="exec")

    def _run(self, code: str) -> list[NotebookNode]:
        self._pipe.send(code)
        if not self._pipe.poll(self.nb_config.execution_timeout):
            raise TimeoutError(f"{self.path}: no answer to {code!r}")
        return [from_dict(output) for output in self._pipe.recv()]


def _use_our_kernels(app: Sphinx) -> None:
    profile = Path(app.doctreedir, "ipython")
    (profile / "profile_default").mkdir(parents=True, exist_ok=True)
    kernel.warm_up()
    myst_nb.sphinx_.create_client = partial(Page, profile)  # it has no setting for this


def _all_pages(app: Sphinx, env: BuildEnvironment, *_: set[str]) -> set[str]:
    return env.found_docs


def _run_removed_cells(app: Sphinx, docname: str, source: list[str]) -> None:
    """myst-nb would skip a removed cell. We run it in its place, and discard what it shows."""
    if source[0].startswith("---"):
        source[0] = _REMOVED_CELL.sub(r"\1remove-input, discard", source[0])


def _settle_outputs(app: Sphinx, doctree: nodes.document) -> None:
    """Choose each output's form now, so that later steps see plain nodes."""
    myst_nb.sphinx_.SelectMimeType(doctree).run()
    for cell in list(doctree.findall(nodes.container)):
        if cell.get("nb_element") == "cell_code" and (
            "tag_discard" in cell["classes"] or not cell.children
        ):
            cell.parent.remove(cell)
