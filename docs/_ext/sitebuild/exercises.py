"""Fold the solution of an exercise: a section whose heading has the class ``solution``."""

from docutils import nodes
from sphinx.application import Sphinx

from .markup import folded, folded_line


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _fold, priority=480)  # before Sphinx collects the headings


def _fold(app: Sphinx, doctree: nodes.document) -> None:
    for section in list(doctree.findall(nodes.section)):
        if "solution" in section["classes"]:
            title, *blocks = section.children
            line = folded_line("", "", *title.children, classes=["solution-title"])
            box = folded("", line, *_flattened(blocks), ids=section["ids"], classes=["solution"])
            section.parent.replace(section, box)


def _flattened(blocks: list[nodes.Node]) -> list[nodes.Node]:
    """The steps of a solution stay out of the table of contents, which would give them away."""
    flat: list[nodes.Node] = []
    for block in blocks:
        if isinstance(block, nodes.section):
            title, *inner = block.children
            flat += [nodes.rubric("", "", *title.children, ids=block["ids"]), *_flattened(inner)]
        else:
            flat.append(block)
    return flat
