"""Execute every page on every build, so that no stale result can pass."""

import os
import re
from pathlib import Path

from docutils import nodes
from myst_nb.sphinx_ import SelectMimeType
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

_EXTENSIONS = Path(__file__).parents[1]
_REMOVED_CELL = re.compile(r"^((?::tags:|tags:) *\[.*)\bremove-cell\b", re.MULTILINE)


def setup(app: Sphinx) -> None:
    app.connect("builder-inited", _configure_kernels)
    app.connect("env-get-outdated", _all_pages)
    app.connect("source-read", _run_removed_cells)
    app.connect("doctree-read", _settle_outputs, priority=100)


def _configure_kernels(app: Sphinx) -> None:
    paths = [str(_EXTENSIONS), os.environ.get("PYTHONPATH", "")]
    os.environ.update(
        PYTHONPATH=os.pathsep.join(filter(None, paths)),
        PYTHONSTARTUP=str(_EXTENSIONS / "kernel_startup.py"),
        IPYTHONDIR=str(Path(app.doctreedir, "ipython")),  # not the builder's own profile
        JUPYTER_PREFER_ENV_PATH="1",
        OMP_NUM_THREADS="1",
        OPENBLAS_NUM_THREADS="1",
    )
    Path(app.doctreedir, "ipython", "profile_default").mkdir(parents=True, exist_ok=True)


def _all_pages(app: Sphinx, env: BuildEnvironment, *_: set[str]) -> set[str]:
    return env.found_docs


def _run_removed_cells(app: Sphinx, docname: str, source: list[str]) -> None:
    """myst-nb would run a removed cell too late for the prose after it, and hide its warnings."""
    if source[0].startswith("---"):
        source[0] = _REMOVED_CELL.sub(r"\1remove-input, discard", source[0])


def _settle_outputs(app: Sphinx, doctree: nodes.document) -> None:
    """Choose each output's form now, so that later steps see plain nodes."""
    SelectMimeType(doctree).run()
    for cell in list(doctree.findall(nodes.container)):
        if cell.get("nb_element") == "cell_code" and (
            "tag_discard" in cell["classes"] or not cell.children
        ):
            cell.parent.remove(cell)
