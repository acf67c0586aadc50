"""What the site's directives share."""

from docutils import nodes
from docutils.statemachine import StringList
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.writers.html5 import HTML5Translator


class folded(nodes.General, nodes.Element):
    """Closed, it shows only its first child."""


class folded_line(nodes.General, nodes.TextElement):
    pass


def setup(app: Sphinx) -> None:
    app.add_node(folded, html=html_element("details"))
    app.add_node(folded_line, html=html_element("summary"))


def html_element(tag: str, **attributes: str) -> tuple:
    """The pair of functions that write a node as this element."""

    def opening(writer: HTML5Translator, node: nodes.Element) -> None:
        writer.body.append(writer.starttag(node, tag, "", **attributes))

    return opening, lambda writer, node: writer.body.append(f"</{tag}>\n")


def paper_of(page: str) -> str:
    """The paper in whose chapter the page stands, or nothing."""
    return page.split("/")[1] if page.startswith("papers/") else ""


class MystDirective(SphinxDirective):
    """A base for directives that write MyST."""

    def parse_myst(self, text: str, *, headings: bool = False) -> list[nodes.Node]:
        holder = nodes.Element()
        lines = StringList(text.splitlines(), source=self.get_source_info()[0] or "")
        self.state.nested_parse(lines, self.content_offset, holder, match_titles=headings)
        return list(holder.children)
