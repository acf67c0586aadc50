"""Our own words, set apart from the author's: margin notes, boxes and whole pages."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from .markup import MystDirective, html_element


class commentary(nodes.General, nodes.Element):
    """Words of ours. The first child is the heading."""


def setup(app: Sphinx) -> None:
    app.add_node(commentary, html=html_element("div", role="note"))
    app.add_directive("margin-note", MarginNote)
    app.add_directive("ours", OursBox)
    app.add_directive("ours-page", OursPage)
    app.connect("doctree-read", _set_beside_passages, priority=300)
    app.connect("html-page-context", _clear_the_margin, priority=400)


class Commentary(MystDirective):
    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True

    def box(
        self, classes: list[str], mark: str, title: str, body: list[nodes.Node]
    ) -> list[nodes.Node]:
        (heading,) = self.parse_myst(f"{{.commentary-title}}\n[{mark}]{{.ours-mark}} {title}")
        box = commentary("", heading, *body, classes=["commentary", *classes])
        self.set_source_info(box)
        return [box]


class MarginNote(Commentary):
    def run(self) -> list[nodes.Node]:
        title = "".join(self.arguments)
        return self.box(["margin-note"], "Our note", title, self.parse_content_to_nodes())


class OursBox(Commentary):
    def run(self) -> list[nodes.Node]:
        title = "".join(self.arguments)
        return self.box(["ours"], "Our commentary", title, self.parse_content_to_nodes())


class OursPage(Commentary):
    def run(self) -> list[nodes.Node]:
        title = "".join(self.arguments) or "Nothing on this page is from the paper."
        return self.box(["ours", "ours-page"], "Our page", title, self.parse_content_to_nodes())


def _set_beside_passages(app: Sphinx, doctree: nodes.document) -> None:
    """Pair each note with the block before it: it stands beside that block, or under it."""
    for note in list(doctree.findall(commentary)):
        section = note.parent
        if "margin-note" not in note["classes"] or not isinstance(section, nodes.section):
            continue
        app.env.metadata[app.env.docname]["has_margin"] = True
        before = section[section.index(note) - 1]
        section.remove(note)
        assert isinstance(before, nodes.Element)
        if "annotated" not in before["classes"]:
            pair = nodes.container(classes=["annotated"])
            section.insert(section.index(before) + 1, pair)
            if not isinstance(before, nodes.title):
                section.remove(before)
                pair += nodes.container("", before, classes=["passage"])
            before = pair
        before += note


def _clear_the_margin(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """The notes take the place of the page's table of contents."""
    if app.env.metadata.get(page, {}).get("has_margin"):
        context["meta"]["html_theme.sidebar_secondary.remove"] = True
