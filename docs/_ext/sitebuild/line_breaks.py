"""Keep a line from breaking inside a value or a short cell, or beside a formula's punctuation."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_IN_A_VALUE = re.compile(r"(?<=\d) (?=[%‰]|(?:\d{3}|[cm]?m|kg|kp|Mpm?|N)(?![a-z\d]))")
_AFTER_A_FORMULA = re.compile(r" =|[.,;:)?]*")
_SHORT_CELL, _LONG_CELL = 16, 40


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _join, priority=450)


def _join(app: Sphinx, doctree: nodes.document) -> None:
    for paragraph in doctree.findall(nodes.paragraph):
        for i, child in enumerate(paragraph.children):
            if isinstance(child, nodes.Text) and _IN_A_VALUE.search(child):
                paragraph[i] = nodes.Text(_IN_A_VALUE.sub("\N{NO-BREAK SPACE}", child))
    for entry in doctree.findall(nodes.entry):
        if len(entry.astext()) <= _SHORT_CELL and re.search(r"\d", entry.astext()):
            entry["classes"].append("unbroken")
        elif sum(len(text) for text in entry.findall(_is_prose)) > _LONG_CELL:
            entry["classes"].append("sentence")
    for formula in list(doctree.findall(nodes.math)):
        _join_punctuation(formula)


def _is_prose(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Text) and isinstance(node.parent, nodes.paragraph)


def _join_punctuation(formula: nodes.math) -> None:
    parent, place = formula.parent, formula.parent.index(formula)
    before, after = (
        str(parent[i]) if 0 <= i < len(parent) and isinstance(parent[i], nodes.Text) else ""
        for i in (place - 1, place + 1)
    )
    opening = before[len(before.rstrip("(")) :]
    closing = _AFTER_A_FORMULA.findall(after)[0]
    if opening:
        parent[place - 1] = nodes.Text(before.removesuffix(opening))
    if closing:
        parent[place + 1] = nodes.Text(after.removeprefix(closing))
    if opening or closing:
        parts = (nodes.Text(opening), formula, nodes.Text(closing))
        parent[place] = nodes.inline("", "", *parts, classes=["unbroken"])
