"""Give the figure of a code cell its alt text and caption."""

from typing import ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.typing import OptionSpec

from .inline import span
from .markup import paper_of

logger = logging.getLogger(__name__)

_FITS_A_PHONE = 480  # pixels; the lettering of a wider figure would shrink to less than 9 of them


def setup(app: Sphinx) -> None:
    app.add_directive("caption", Caption)
    app.connect("doctree-read", _attach_captions, priority=200)


class Caption(SphinxDirective):
    """The caption of the figure just above."""

    has_content = True
    option_spec: ClassVar[OptionSpec] = {
        "alt": directives.unchanged_required,
        "ours": directives.flag,
    }

    def run(self) -> list[nodes.Node]:
        content = self.parse_content_to_nodes()
        if "alt" not in self.options or [type(node) for node in content] != [nodes.paragraph]:
            raise self.error("a caption is one paragraph, with an :alt: text")
        caption = nodes.caption("", "", *content[0].children, alt=self.options["alt"])
        if paper_of(self.env.docname):
            mark = "Our figure" if "ours" in self.options else "Our reconstruction"
            caption += [nodes.Text(" "), span(mark, "ours-mark")]
        self.set_source_info(caption)
        return [caption]


def _attach_captions(app: Sphinx, doctree: nodes.document) -> None:
    waiting: list[nodes.image] = []
    for node in list(doctree.findall(nodes.Element)):
        if isinstance(node, nodes.image) and not node.get("alt"):
            waiting.append(node)
        elif isinstance(node, nodes.caption) and "alt" in node:
            node.parent.remove(node)
            if not waiting:
                logger.warning("this caption has no figure above it", location=node)
                continue
            image = waiting.pop()
            image["alt"] = node.attributes.pop("alt")
            number = app.env.new_serialno("figure") + 1
            figure = nodes.figure(classes=["drawing"], ids=[f"drawing-{number}"])
            image.parent.replace(image, figure)
            figure += [_scrolling_if_wide(image), node]
    for image in waiting:
        logger.warning("this figure needs a {caption} with alt text", location=image)


def _scrolling_if_wide(image: nodes.image) -> nodes.Element:
    if int(image.get("width", 0)) <= _FITS_A_PHONE:
        return image
    return nodes.container("", image, classes=["wide-drawing"])
