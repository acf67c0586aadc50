"""Give each paragraph of an author that has none its anchor: ``number_paragraphs.py senn``.

An anchor that stands in the source never changes, so a link to it survives every later edit.
"""

import re
import sys
from collections.abc import Iterator
from itertools import count, product
from pathlib import Path
from string import ascii_lowercase

from equationkit.pages import texts_in_order
from markdown_it.renderer import RendererHTML
from markdown_it.tree import SyntaxTreeNode
from myst_parser.config.main import MdParserConfig
from myst_parser.parsers.mdit import create_md_parser

PAPERS = Path(__file__).resolve().parents[1] / "papers"
_SYNTAX = MdParserConfig(enable_extensions={"attrs_block", "colon_fence", "deflist", "dollarmath"})
_PARSER = create_md_parser(_SYNTAX, RendererHTML)
_PASSAGES = ("paragraph", "bullet_list", "ordered_list", "dl", "blockquote", "table")


def numbered(folder: Path) -> dict[Path, str]:
    """The text of each page of a chapter that lacks an anchor, with the anchors put in."""
    texts = {folder / file: text for file, text in texts_in_order(folder).items()}
    prefix = f"{folder.name}-p"
    taken = set(re.findall(rf"#{prefix}(\d+[a-z]*)", "".join(texts.values())))
    last, changed = "0", {}
    for page, text in texts.items():
        lines = text.splitlines(keepends=True)
        for passage in _passages(text):
            anchor = str(passage.attrs.get("id", ""))
            if anchor.startswith(prefix):
                last = anchor.removeprefix(prefix)
            elif not anchor:
                last = next(each for each in _successors(last, taken) if each not in taken)
                taken.add(last)
                lines[passage.map[0]] = f"{{#{prefix}{last}}}\n{lines[passage.map[0]]}"
        if "".join(lines) != text:
            changed[page] = "".join(lines)
    return changed


def _passages(text: str) -> Iterator[SyntaxTreeNode]:
    """The author's blocks of text. One that begins in lower case goes on from an equation."""
    if "{ours-page}" in text:
        return
    our_heading = ""
    for block in SyntaxTreeNode(_PARSER.parse(text)).children:
        is_ours = "ours" in str(block.attrs.get("class", "")).split()
        if block.type == "heading" and (not our_heading or block.tag <= our_heading):
            our_heading = block.tag if is_ours else ""
        elif block.type in _PASSAGES and not is_ours and not our_heading:
            goes_on = block.type == "paragraph" and block.children[0].content[:1].islower()
            if not goes_on:
                yield block


def _successors(last: str, taken: set[str]) -> Iterator[str]:
    """After 12 comes 13 at the end of the paper, and 12a, 12b and so on in its middle."""
    number = int(last.rstrip(ascii_lowercase))
    if all(int(each.rstrip(ascii_lowercase)) <= number for each in taken):
        yield str(number + 1)
    for length in count(1):
        yield from (f"{number}{''.join(end)}" for end in product(ascii_lowercase, repeat=length))


if __name__ == "__main__":
    for paper in sys.argv[1:]:
        for path, new_text in numbered(PAPERS / paper).items():
            path.write_text(new_text, "utf-8")
            print("numbered", path.relative_to(PAPERS))
