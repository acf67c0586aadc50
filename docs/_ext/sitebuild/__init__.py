"""The site's Sphinx extension."""

from importlib import import_module

from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

_PARTS = (
    "execution",
    "partial",
    "markup",
    "inline",
    "symbols",
    "equations",
    "equation_checks",
    "equation_calls",
    "figures",
    "page_files",
    "unit_switch",
    "notes",
    "voices",
    "exercises",
    "citing",
    "whole_paper",
    "ledger",
    "equation_ledger",
    "line_breaks",
    "mathjax",
    "api_links",
    "api_text",
    "search_terms",
    "notebooks",
    "scripts",
    "running",
)


def setup(app: Sphinx) -> ExtensionMetadata:
    for part in _PARTS:
        import_module(f"{__name__}.{part}").setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
