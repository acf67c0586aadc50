"""The code of a built page, and what the page shows under it."""

import json
import math
import re
from dataclasses import dataclass

from bs4 import BeautifulSoup

from .project import SITE, built

_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_ONLY_IN_A_REPR = {"array", "quantity"}


@dataclass(frozen=True)
class Block:
    script: str
    """What its copy button gives."""
    source: str
    """Empty, unless it is a cell."""
    shown: str
    """The text of its output, in the page's own units."""
    printed: str
    """The same without its warnings, which a script writes to another stream."""
    has_sheet: bool


def pages_with_code():
    """A continuous page only repeats the pages of its paper."""
    names = (name for name in built("*.html") if not name.endswith("/whole.html"))
    return [name for name in names if 'class="code-data"' in (SITE / name).read_text("utf-8")]


def blocks_of(name):
    page = BeautifulSoup((SITE / name).read_text("utf-8"), "html.parser")
    blocks = []
    for element in page.select(".code-data"):
        data = json.loads(element.string)
        outputs = element.parent.parent.select(".cell_output") if "source" in data else []
        html = "".join(map(str, outputs))
        texts = text_of(html), text_of(html, ".stderr")
        blocks.append(Block(data["script"], data.get("source", ""), *texts, "eb-sheet" in html))
    return blocks


def text_of(html, *without):
    soup = BeautifulSoup(html, "html.parser")
    for each in soup.select(", ".join([".in-si, style, figure, .eb-figure", *without])):
        each.extract()
    return soup.get_text(" ")


def words(text):
    """The numbers of a text and all its other words, so that units count but layout does not."""
    text = re.sub(r"(?<=\d)\u202f(?=\d)", "", text).replace("−", "-")
    rest = re.findall(r"\w+|[/%‰]", _NUMBER.sub(" ", text).lower())
    return [*map(float, _NUMBER.findall(text))], sorted(set(rest) - _ONLY_IN_A_REPR)


def says_the_same(text, other):
    """What rounding leaves of a zero differs from one processor to the next."""
    (numbers, rest), (other_numbers, other_rest) = words(text), words(other)
    return (rest, len(numbers)) == (other_rest, len(other_numbers)) and all(
        math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-7)
        for a, b in zip(numbers, other_numbers, strict=True)
    )
