"""Find the displayed equations and the table of symbols in a chapter's pages."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from .parser import read_display
from .tokens import EquationError, Names
from .tree import Display, Link
from .values import System

_DISPLAY = re.compile(r"^ *\$\$(.+?)\$\$ *(?:\((\S+)\))?", re.DOTALL | re.MULTILINE)
_SYMBOLS = re.compile(r"^:::+\{symbols\}\n(.*?)^:::", re.DOTALL | re.MULTILINE)
_CELL = re.compile(r"^```\{code-cell\}.*?^```", re.DOTALL | re.MULTILINE)
_BOX = re.compile(r"^(:::+)\{(?!symbols).*?^\1$", re.DOTALL | re.MULTILINE)
_HEADING = re.compile(r"^((?:\{.*\}\n)*)(#+) ", re.MULTILINE)
_TOCTREE = re.compile(r"^```\{toctree\}.*?^```", re.DOTALL | re.MULTILINE)


def is_numbered(label: str) -> bool:
    """A label that ends in a word, such as ``author-moment``, prints no number."""
    return not label.rpartition("-")[2][:1].islower()


def symbol_fields(line: str) -> list[str]:
    """A line of the table of symbols: TeX, German, English and Python names."""
    return [field.strip() for field in f"{line} ".replace(" | ", " |  ").split(" | ")]


@dataclass(frozen=True)
class Equation:
    """A display on a page. Its ``name`` is its label without the paper's name.

    It ``is_ours`` if it stands on a page of ours, or in a section, note or box of ours.
    """

    name: str
    label: str
    page: str
    line: int
    tex: str
    is_ours: bool
    names: Names = field(repr=False)

    @cached_property
    def display(self) -> Display:
        try:
            return read_display(self.tex, self.names)
        except EquationError as error:
            raise EquationError(f"{self.label}: {error}") from None


@dataclass(frozen=True)
class Part:
    """One link of an equation, with what the checks have declared about it."""

    equation: Equation
    link: Link
    tolerance: float = 0
    bare: System | None = None

    @property
    def key(self) -> tuple[str, int]:
        return self.equation.name, self.link.number

    def __str__(self) -> str:
        return f"{self.equation.name}:{self.link.number}, `{self.link}`"


@dataclass(frozen=True)
class Pages:
    """What the checks need of a chapter's pages. ``unlabelled`` lists places, as page:line."""

    paper: str
    names: Names
    equations: dict[str, Equation]
    unlabelled: list[str]
    code: str

    def links(self, reference: str) -> list[tuple[Equation, Link]]:
        """``"15"`` is every link of that equation, ``"15:2"`` one, and ``"15:1-2"`` a run."""
        name, _, run = reference.partition(":")
        if name not in self.equations:
            raise EquationError(f"no page displays an equation labelled {self.paper}-{name}")
        equation = self.equations[name]
        links = equation.display.links
        ends = [int(end) for end in run.split("-")] if run else [1, len(links)]
        if not 1 <= ends[0] <= ends[-1] <= len(links):
            raise EquationError(f"there is no {reference}: the links are 1 to {len(links)}")
        return [(equation, link) for link in links[ends[0] - 1 : ends[-1]]]

    def with_tex(self, name: str, tex: str) -> "Pages":
        """The pages as they would be if this equation were written differently."""
        changed = replace(self.equations[name], tex=tex)
        return replace(self, equations=self.equations | {name: changed})


def _is_ours(text: str, place: int) -> bool:
    is_boxed = any(box.start() < place < box.end() for box in _BOX.finditer(text))
    open_sections: dict[int, str] = {}
    for attributes, marks in _HEADING.findall(_CELL.sub("", text[:place])):
        open_sections = {level: of for level, of in open_sections.items() if level < len(marks)}
        open_sections[len(marks)] = attributes
    in_our_section = any(".ours" in attributes for attributes in open_sections.values())
    return is_boxed or in_our_section or "{ours-page}" in text


def read_pages(folder: Path) -> Pages:
    texts = {path.stem: path.read_text("utf-8") for path in sorted(folder.glob("*.md"))}
    lines = "".join(_SYMBOLS.findall(texts.get("index", ""))).splitlines()
    rows = [symbol_fields(line) for line in lines if line.strip()]
    names = Names((row[0], row[-1]) for row in rows)
    order = ["index", *" ".join(_TOCTREE.findall(texts.get("index", ""))).split(), *texts]
    equations, unlabelled = {}, []
    for page in sorted(texts, key=order.index):
        for match in _DISPLAY.finditer(texts[page]):
            line, label = texts[page].count("\n", 0, match.start()) + 1, match[2]
            if label:
                name = label.removeprefix(f"{folder.name}-")
                is_ours = _is_ours(texts[page], match.start())
                equations[name] = Equation(
                    name, label, page, line, match[1].strip(), is_ours, names
                )
            else:
                unlabelled.append(f"{page}.md:{line}")
    code = "\n".join(cell for text in texts.values() for cell in _CELL.findall(text))
    return Pages(folder.name, names, equations, unlabelled, code)
