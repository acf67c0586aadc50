"""Offer each executed page as a notebook: its visible cells as code, all else as Markdown."""

import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

import nbformat
from docutils import nodes
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from sphinx.application import Sphinx

from .api_links import imports
from .markdown import Writer

_INSTALLED = {"eisenbeton", "matplotlib", "numpy", "pint", "scipy", "IPython", "mpl_toolkits"}
_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", _write)
    app.connect("html-page-context", _offer)


def _is_executed(app: Sphinx, page: str) -> bool:
    return "source_map" in app.env.metadata.get(page, {})


def _write(app: Sphinx, doctree: nodes.document, page: str) -> None:
    if not _is_executed(app, page):
        return
    cells = list(_cells(doctree, Path(app.srcdir)))
    cells.insert(0, new_markdown_cell(_preface(cells)))
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    path = app.outdir / f"{page}.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells, metadata=_METADATA), path)


def _offer(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    if _is_executed(app, page):
        context["notebook"] = f"{page}.ipynb"


def _preface(cells: list[NotebookNode]) -> str:
    code = (cell.source for cell in cells if cell.cell_type == "code")
    packages = {name.partition(".")[0] for source in code for _, name in imports(source)}
    needed = ["eisenbeton", *sorted(packages - _INSTALLED - sys.stdlib_module_names)]
    return (
        f"This notebook needs {', '.join(f'`{name}`' for name in needed)}. "
        "The numbers, tables and figures in its text are those of the page it comes from: "
        "they stay as they are when you change a cell. "
        "It is model-translated, and no substitute for a design code."
    )


def _cells(doctree: nodes.document, folder: Path) -> Iterator[NotebookNode]:
    for is_code, group in groupby(_blocks(doctree), is_visible_cell):
        if is_code:
            yield from map(_code_cell, group)
            continue
        writer = Writer(folder)
        if text := writer.blocks(group):
            images = {"attachments": writer.attachments} if writer.attachments else {}
            yield new_markdown_cell(text, **images)


def _blocks(parent: nodes.Element) -> Iterator[nodes.Element]:
    """The page's blocks in a row. A visible cell makes its own output, but not its caption."""
    for node in parent.children:
        if is_visible_cell(node):
            yield node
            yield from node.findall(nodes.caption)
        elif isinstance(node, nodes.section) or any(node.findall(is_visible_cell)):
            yield from _blocks(node)
        else:
            yield node


def is_visible_cell(node: nodes.Node) -> bool:
    return (
        isinstance(node, nodes.container)
        and node.get("nb_element") == "cell_code"
        and "cell_input" in node[0]["classes"]
    )


def _code_cell(cell: nodes.Element) -> NotebookNode:
    fails = "tag_raises-exception" in cell["classes"]
    metadata = {"tags": ["raises-exception"]} if fails else {}
    return new_code_cell(cell[0].astext().strip(), metadata=metadata)
