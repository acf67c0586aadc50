"""Write a finished page as plain Markdown, which any notebook viewer reads."""

import base64
import re
import textwrap
from collections.abc import Iterable
from pathlib import Path

from docutils import nodes
from sphinx.util import logging

from .markup import folded_line
from .notes import commentary

logger = logging.getLogger(__name__)

_MARKUP = re.compile(r"[\\`*$~]|(?<!\w)_|_(?!\w)|<(?=[\w/])|\](?=\()")


class Writer:
    """Turns nodes into text, and keeps the images that the text refers to."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.attachments: dict[str, dict[str, str]] = {}

    def blocks(self, children: Iterable[nodes.Node]) -> str:
        return "\n\n".join(filter(None, map(self.block, children)))

    def block(self, node: nodes.Node) -> str:
        match node:
            case nodes.Element() if "in-si" in node["classes"]:
                return ""
            case nodes.Invisible() | nodes.colspec() | nodes.label():
                return ""
            case nodes.title() if isinstance(node.parent, nodes.section):
                return f"{'#' * _depth(node)} {self._inner(node)}"
            case folded_line() if "solution-title" not in node["classes"]:
                return ""
            case folded_line() | nodes.title() | nodes.term() | nodes.rubric():
                return f"**{self._inner(node)}**"
            case nodes.math_block():
                return _display(node.astext())
            case nodes.container() if "equation" in node["classes"]:
                return _display(*(child.astext() for child in node.children))
            case nodes.literal_block() | nodes.doctest_block():
                return f"```\n{node.astext().rstrip()}\n```"
            case nodes.raw():
                return re.sub(r"\n\s*", "\n", node.astext().strip())  # one block, and no code
            case nodes.table():
                return self._table(node)
            case nodes.bullet_list():
                return "\n".join(_item("-", self.blocks(item.children)) for item in node.children)
            case nodes.enumerated_list():
                items = enumerate(node.children, node.get("start", 1))
                return "\n".join(_item(f"{i}.", self.blocks(item.children)) for i, item in items)
            case nodes.footnote():
                return f"<sup>{node[0].astext()}</sup> {self.blocks(node.children)}"
            case nodes.transition():
                return "---"
            case commentary() | nodes.Admonition() | nodes.block_quote():
                return textwrap.indent(self.blocks(node.children), "> ", lambda line: True)
            case nodes.Text() | nodes.TextElement() | nodes.image():
                return self._inline(node).strip()
        return self.blocks(node.children)

    def _inner(self, node: nodes.Node) -> str:
        return "".join(map(self._inline, node.children))

    def _inline(self, node: nodes.Node) -> str:
        match node:
            case nodes.Text():
                return _MARKUP.sub(r"\\\g<0>", node.astext())
            case nodes.math():
                return f"${' '.join(node.astext().split())}$"
            case nodes.literal():
                return f"`{node.astext()}`"
            case nodes.raw():
                return node.astext() if node["format"] == "html" else ""
            case nodes.image():
                return self._image(node)
            case nodes.Element() if "in-si" in node["classes"]:
                return ""
            case nodes.Element() if "ours-mark" in node["classes"]:
                return f"**{node.astext()}.**"
            case nodes.Element() if "equation-status" in node["classes"]:
                return f"*[{node.astext().lower()}]*"
            case nodes.Element() if "verdict" in node["classes"]:
                return f"*[{node.astext()}]*"
            case nodes.Element() if "against" in node["classes"]:
                return f"<br>{self._inner(node)}<br>"
            case nodes.Element() if "unit" in node["classes"]:
                return f"({self._inner(node)})"
            case nodes.strong():
                return f"**{self._inner(node)}**"
            case nodes.emphasis():
                return f"*{self._inner(node)}*"
            case nodes.footnote_reference() | nodes.superscript():
                return f"<sup>{self._inner(node)}</sup>"
            case nodes.subscript():
                return f"<sub>{self._inner(node)}</sub>"
            case nodes.reference() if "://" in node.get("refuri", ""):
                return f"[{self._inner(node)}]({node['refuri']})"
            case nodes.math_block():
                return self.block(node)
        return self._inner(node)

    def _image(self, image: nodes.image) -> str:
        path = self._folder / image["uri"]
        if path.suffix != ".png":
            logger.warning("a notebook takes its images as PNG", location=image)
        name = f"figure-{len(self.attachments) + 1}.png"
        self.attachments[name] = {"image/png": base64.b64encode(path.read_bytes()).decode()}
        alt = re.sub(r"[\[\]$\s]+", " ", image.get("alt", ""))
        return f"![{alt}](attachment:{name})"

    def _table(self, table: nodes.table) -> str:
        rows = [[self._entry(entry) for entry in row] for row in table.findall(nodes.row)]
        if not any(table.findall(nodes.thead)):
            rows.insert(0, [""] * len(rows[0]))
        rows.insert(1, ["---"] * len(rows[0]))
        grid = "\n".join(f"| {' | '.join(row)} |" for row in rows)
        return "\n\n".join([*map(self._inner, table.findall(nodes.title)), grid])

    def _entry(self, entry: nodes.Node) -> str:
        text = self.blocks(entry.children).replace("\n", " ")
        text = re.sub(r"\$.*?\$", lambda tex: _without_bars(tex[0]), text)
        return text.replace("|", r"\|")


def _without_bars(tex: str) -> str:
    return tex.replace(r"\|", r"\Vert{}").replace("|", r"\vert{}")


def _depth(node: nodes.Node) -> int:
    return isinstance(node, nodes.section) + _depth(node.parent) if node is not None else 0


def _item(mark: str, text: str) -> str:
    return mark + textwrap.indent(text, " " * (len(mark) + 1))[len(mark) :]


def _display(tex: str, number: str = "") -> str:
    tex = " ".join(tex.split())
    if r"\\" in tex and not tex.startswith(r"\begin"):
        tex = rf"\begin{{aligned}} {tex} \end{{aligned}}"
    return f"$$\n{tex}" + (rf" \tag*{{{number}}}" if number else "") + "\n$$"
