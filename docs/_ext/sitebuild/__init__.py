"""The site's Sphinx extension."""

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from . import equations, execution, figures, inline, ledger, mathjax, notes, partial, symbols


def setup(app: Sphinx) -> ExtensionMetadata:
    for part in (execution, partial, inline, symbols, equations, figures, notes, ledger, mathjax):
        part.setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
