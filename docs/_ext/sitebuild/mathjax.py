"""Ship the part of MathJax that the pages use, so that maths needs no network."""

import shutil
from importlib.metadata import distribution

from sphinx.application import Sphinx

# The full bundle holds every TeX extension, so it never asks for another script.
_SCRIPT = "tex-chtml-full.js"
_FONTS = "output/chtml/fonts/woff-v2"


def setup(app: Sphinx) -> None:
    app.config.mathjax_path = f"mathjax/{_SCRIPT}"
    app.connect("builder-inited", _copy)


def _copy(app: Sphinx) -> None:
    package = distribution("sphinx-mathjax-offline")
    source = package.locate_file("sphinx-mathjax-offline/static/mathjax")
    target = app.outdir / "_static" / "mathjax"
    shutil.copytree(str(source / _FONTS), target / _FONTS, dirs_exist_ok=True)
    shutil.copy(str(source / _SCRIPT), target)
