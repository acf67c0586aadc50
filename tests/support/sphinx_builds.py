"""Run Sphinx in a process of its own, without importing Sphinx and matplotlib again each time."""

import multiprocessing
import sys
from contextlib import redirect_stderr
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

# None of our own code is loaded beforehand, so each build reads the library as it stands then.
_LOADED_ONCE = [
    *("sphinx.cmd.build", "sphinx.builders.html", "sphinx.builders.latex", "sphinx.ext.autodoc"),
    *("myst_nb.sphinx_ext", "myst_nb.sphinx_", "sphinx_book_theme", "sphinxcontrib.bibtex"),
    *("IPython.core.interactiveshell", "matplotlib.pyplot", "pint", "scipy.optimize"),
]
_PROCESSES = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")


class Build(NamedTuple):
    returncode: int
    stderr: str


def sphinx_build(*arguments, library=None):
    """``library`` is a folder with a copy of the package, to be used in place of ours."""
    _PROCESSES.set_forkserver_preload(_LOADED_ONCE)
    with TemporaryDirectory() as folder:
        log = Path(folder, "stderr")
        process = _PROCESSES.Process(target=_build, args=([*map(str, arguments)], library, log))
        process.start()
        process.join()
        return Build(process.exitcode, log.read_text("utf-8"))


def _build(arguments, library, log):
    from sphinx.cmd.build import main

    if library:
        sys.path.insert(0, str(library))
    with log.open("w", encoding="utf-8", buffering=1) as file, redirect_stderr(file):
        sys.exit(main(arguments))
