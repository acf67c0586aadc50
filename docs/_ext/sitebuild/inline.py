"""The roles in which printed values and verdicts reach a page."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxRole

RoleResult = tuple[list[nodes.Node], list[nodes.system_message]]


def setup(app: Sphinx) -> None:
    app.add_role("as-printed", AsPrinted())
    app.add_role("verdict", Verdict())


def span(text: str, *classes: str) -> nodes.inline:
    return nodes.inline(text, text, classes=list(classes))


class AsPrinted(SphinxRole):
    """A value that the unit switch leaves alone."""

    def run(self) -> RoleResult:
        return [span(self.text, "as-printed")], []


class Verdict(SphinxRole):
    def run(self) -> RoleResult:
        return [span(self.text, "verdict", f"verdict-{self.text}")], []
