"""The unit switch: a paragraph, a table or a cell's output turns as a whole, or not at all.

Each value that can turn is in the page twice, both times rounded from its true magnitude. Where
something beside it cannot turn, the value loses its twin in SI.
"""

from collections.abc import Iterator

from docutils import nodes
from sitekit.markup import DUAL_SEPARATOR
from sitekit.si import names_an_old_unit, own_unit, si_unit
from sitekit.values import written
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

from eisenbeton.units import Q

from .inline import RoleResult, span
from .notebooks import is_visible_cell

_OWN, _SI = "in-paper-units", "in-si"


def setup(app: Sphinx) -> None:
    app.add_role("dual", Dual())
    app.add_role("quantity", Typed())
    app.connect("doctree-read", _settle, priority=440)


def _twins(own: str, si: str) -> list[nodes.Node]:
    if own == si:
        return [span(own, "value")]
    return [span(own, "value", _OWN), span(si, "value", _SI)]


class Dual(SphinxRole):
    """A value in its own units and in SI. The style sheet shows one of the two."""

    def run(self) -> RoleResult:
        return _twins(*self.text.split(DUAL_SEPARATOR)), []


class Typed(SphinxRole):
    """A given value in our own prose, which follows the switch as computed ones do."""

    def run(self) -> RoleResult:
        value = Q(self.text, decimal=".")
        unit = own_unit(value)
        if si_unit(unit) == unit:
            return [span(self.text, "value")], []
        return _twins(self.text, written(value, si_unit(unit))), []


def _settle(app: Sphinx, doctree: nodes.document) -> None:
    _part_outputs(doctree)
    is_lesson = app.env.metadata[app.env.docname].get("units") == "as written"
    for block in [doctree] if is_lesson else list(_blocks(doctree)):
        if is_lesson or _stays_as_drawn(block) or _cannot_turn(block):
            _hold(block)


def _part_outputs(doctree: nodes.document) -> None:
    """The kernel joins the two forms of an output as ``dual`` joins those of a value."""
    for node in list(doctree.findall(nodes.FixedTextElement)):
        if "output" not in node["classes"] or DUAL_SEPARATOR not in node.astext():
            continue
        twins = []
        for text, units in zip(node.astext().split(DUAL_SEPARATOR), (_OWN, _SI), strict=True):
            twins.append(node.copy())
            twins[-1].rawsource = text
            twins[-1] += nodes.Text(text)
            twins[-1]["classes"].append(units)
        node.parent.replace(node, twins)


def _hold(block: nodes.Element) -> None:
    for node in list(block.findall(nodes.Element)):
        if _SI in node["classes"]:
            node.parent.remove(node)
        elif _OWN in node["classes"]:
            node["classes"].remove(_OWN)


def _blocks(parent: nodes.Element) -> Iterator[nodes.Element]:
    for node in parent.children:
        if is_visible_cell(node):
            yield from node.children[1:]
        elif isinstance(node, nodes.table | nodes.figure | nodes.TextElement):
            yield node
        elif isinstance(node, nodes.Element):
            yield from _blocks(node)


def _cannot_turn(node: nodes.Node) -> bool:
    match node:
        case nodes.Text():
            return names_an_old_unit(node)
        case nodes.math() | nodes.math_block():
            return names_an_old_unit(node.astext(), tex=True)
        case nodes.literal():
            return False
    return _OWN not in node["classes"] and any(map(_cannot_turn, node.children))


def _stays_as_drawn(block: nodes.Element) -> bool:
    """A figure with its caption, or a table of the author's."""
    return isinstance(block, nodes.figure) or "ledger-grid" in block["classes"]
