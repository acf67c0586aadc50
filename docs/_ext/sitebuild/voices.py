"""Say of each block on a paper's page whether it is the author's, and give his blocks links.

The author's blocks get the class ``by-author``, and ours have ``ours``. The style sheet sets
them apart, and hides ours for a reader who wants the paper alone.
"""

from html import escape

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.writers.html5 import HTML5Translator

from .equations import anchor_of
from .markup import paper_of
from .notes import commentary


class permalink(nodes.Invisible, nodes.Element):
    """A link in the margin to the block that follows."""


def setup(app: Sphinx) -> None:
    app.add_node(permalink, html=(_write_permalink, None))
    app.connect("doctree-read", _attribute, priority=280)  # before the notes join their passages
    app.connect("doctree-read", _add_permalinks, priority=350)


def has_author_text(env: BuildEnvironment, page: str) -> bool:
    return bool(env.metadata.get(page, {}).get("has_author_text"))


def _attribute(app: Sphinx, doctree: nodes.document) -> None:
    if not (paper := paper_of(app.env.docname)):
        return
    is_our_page = any("ours-page" in note["classes"] for note in doctree.findall(commentary))
    app.env.metadata[app.env.docname]["has_author_text"] = not is_our_page
    if is_our_page:
        return
    _mark_blocks(doctree, paper)
    for section in doctree.children:
        if isinstance(section, nodes.section):
            section["classes"].append("paper-text")


def _mark_blocks(parent: nodes.Element, paper: str) -> None:
    for block in parent.children:
        if isinstance(block, commentary | nodes.Invisible) or "ours" in block["classes"]:
            continue
        if isinstance(block, nodes.section):
            _mark_blocks(block, paper)
        elif isinstance(block, nodes.title):
            block["classes"].append("ours" if "our-heading" in parent["classes"] else "by-author")
        elif block.get("nb_element") == "cell_code":
            tags = [name for name in block["classes"] if name.startswith(f"tag_{paper}-")]
            block["ids"] += [name.removeprefix("tag_") for name in tags]
            block["classes"].append("by-author" if tags else "ours")
        else:
            math = block.next_node(nodes.math_block)  # it has kept the mark, in its new container
            block["classes"].append("ours" if math and "ours" in math["classes"] else "by-author")


def _add_permalinks(app: Sphinx, doctree: nodes.document) -> None:
    paper = paper_of(app.env.docname)
    for block in list(doctree.findall(nodes.Element)) if paper else ():
        if "by-author" not in block["classes"] or isinstance(block, nodes.title):
            continue
        if anchor := _lasting_anchor(block, paper):
            block.parent.insert(block.parent.index(block), permalink(anchor=anchor))


def _lasting_anchor(block: nodes.Element, paper: str) -> str | None:
    anchors = [name for name in block["ids"] if name.startswith(f"{paper}-")]
    labels = (math["label"] for math in block.findall(nodes.math_block))
    anchors += map(anchor_of, filter(None, labels))
    return next(iter(anchors), None)


def _write_permalink(writer: HTML5Translator, node: permalink) -> None:
    """The style sheet draws the label, so that it is no part of the text that a reader copies."""
    anchor = escape(node["anchor"])
    name = anchor.partition("-")[2]
    is_paragraph = name[0] == "p" and name[1:2].isdigit()
    label, kind = (name[1:], "numbered") if is_paragraph else ("#", "plain")
    title = f"Link to paragraph {label}" if is_paragraph else "Link to this place"
    writer.body.append(
        f'<a class="permalink {kind}" href="#{anchor}" data-label="{label}" '
        f'title="{title}" aria-label="{title}"></a>'
    )
    raise nodes.SkipNode
