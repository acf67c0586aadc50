"""The roles in which computed values, printed values and verdicts reach a page."""

from docutils import nodes
from sitekit.markup import DUAL_SEPARATOR
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

RoleResult = tuple[list[nodes.Node], list[nodes.system_message]]


def setup(app: Sphinx) -> None:
    app.add_role("dual", Dual())
    app.add_role("as-printed", AsPrinted())
    app.add_role("verdict", Verdict())


def span(text: str, *classes: str) -> nodes.inline:
    return nodes.inline(text, text, classes=list(classes))


class Dual(SphinxRole):
    """A value in the paper's units and in SI. The style sheet shows one of the two."""

    def run(self) -> RoleResult:
        paper, si = self.text.split(DUAL_SEPARATOR)
        if paper == si:
            return [span(paper, "value")], []
        return [span(paper, "value", "in-paper-units"), span(si, "value", "in-si")], []


class AsPrinted(SphinxRole):
    """A value that the unit switch leaves alone."""

    def run(self) -> RoleResult:
        return [span(self.text, "as-printed")], []


class Verdict(SphinxRole):
    def run(self) -> RoleResult:
        return [span(self.text, "verdict", f"verdict-{self.text}")], []
