"""Find the displayed equations and the table of symbols in a folder's pages."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import eisenbeton

from .parser import read_display
from .tokens import EquationError, Names
from .tree import Display, Link
from .values import System

DOCS = Path(__file__).resolve().parents[2]
OUR_FOLDERS = ("comparisons", "guides", "reference")
"""Beside the chapters, these folders may display equations. The last has those of docstrings."""

_DOCSTRING_DISPLAY = re.compile(r"\.\. math::\n(?: +:label: (\S+)\n)?\n(.+?)\n\n", re.DOTALL)
_FENCED = re.compile(r"^(```+).*?^\1$", re.DOTALL | re.MULTILINE)
_DISPLAY = re.compile(r"^ *\$\$(.+?)\$\$ *(?:\((\S+)\))?", re.DOTALL | re.MULTILINE)
_SYMBOLS = re.compile(r"^:::+\{symbols\}\n(.*?)^:::", re.DOTALL | re.MULTILINE)
_CELL = re.compile(r"^```\{code-cell\}.*?^```", re.DOTALL | re.MULTILINE)
_BOX = re.compile(r"^(:::+)\{(?!symbols).*?^\1$", re.DOTALL | re.MULTILINE)
_HEADING = re.compile(r"^((?:\{.*\}\n)*)(#+) ", re.MULTILINE)
_TOCTREE = re.compile(r"^```\{toctree\}.*?^```", re.DOTALL | re.MULTILINE)


def folder_of(name: str, docs: Path = DOCS) -> Path:
    """A paper's chapter, or one of our own folders."""
    return docs / name if name in OUR_FOLDERS else docs / "papers" / name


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
    file: str
    line: int
    tex: str
    is_ours: bool
    names: Names = field(repr=False)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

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
    """What the checks need of a chapter's pages. ``unlabelled`` lists places, as file:line."""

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


def texts_in_order(folder: Path) -> dict[str, str]:
    """The folder's pages by the names of their files, in the order of its table of contents."""
    texts = {path.name: path.read_text("utf-8") for path in sorted(folder.glob("*.md"))}
    listed = ["index", *" ".join(_TOCTREE.findall(texts.get("index.md", ""))).split()]
    order = [*(f"{page.strip('<>')}.md" for page in listed), *texts]
    return {file: texts[file] for file in sorted(texts, key=order.index)}


def read_pages(folder: Path) -> Pages:
    texts = texts_in_order(folder)
    lines = "".join(_SYMBOLS.findall(texts.get("index.md", ""))).splitlines()
    rows = [symbol_fields(line) for line in lines if line.strip()]
    names = Names((row[0], row[-1]) for row in rows)
    found = [each for file, text in texts.items() for each in _on_page(file, text)]
    if folder.name == OUR_FOLDERS[-1]:
        found += _in_docstrings()
    equations, unlabelled = {}, []
    for label, file, line, tex, is_ours in found:
        if not label:
            unlabelled.append(f"{file}:{line}")
            continue
        name, is_ours = label.removeprefix(f"{folder.name}-"), is_ours or folder.name in OUR_FOLDERS
        equations[name] = Equation(name, label, file, line, tex.strip(), is_ours, names)
    code = "\n".join(cell for text in texts.values() for cell in _CELL.findall(text))
    return Pages(folder.name, names, equations, unlabelled, code)


def cell_with(page: Path, words: str) -> dict[str, object]:
    """The names that a page's cell defines, to hold a display against the page's own code."""
    cell = next(cell for cell in _CELL.findall(page.read_text("utf-8")) if words in cell)
    names: dict[str, object] = {}
    exec("\n".join(line for line in cell.splitlines()[1:-1] if line[:1] != ":"), names)
    return names


class _Found(NamedTuple):
    label: str | None
    file: str
    line: int
    tex: str
    is_ours: bool


def _on_page(file: str, text: str) -> Iterator[_Found]:
    text = _FENCED.sub(lambda code: "\n" * code[0].count("\n"), text)
    for match in _DISPLAY.finditer(text):
        yield _Found(match[2], file, _line(text, match), match[1], _is_ours(text, match.start()))


def _in_docstrings() -> Iterator[_Found]:
    package = Path(eisenbeton.__file__).parent
    for path in sorted(package.rglob("*.py")):
        text, file = path.read_text("utf-8"), path.relative_to(package.parent).as_posix()
        for match in _DOCSTRING_DISPLAY.finditer(text):
            yield _Found(match[1], file, _line(text, match), match[2], is_ours=True)


def _line(text: str, match: re.Match[str]) -> int:
    return text.count("\n", 0, match.start()) + 1


def _is_ours(text: str, place: int) -> bool:
    is_boxed = any(box.start() < place < box.end() for box in _BOX.finditer(text))
    open_sections: dict[int, str] = {}
    for attributes, marks in _HEADING.findall(text[:place]):
        open_sections = {level: of for level, of in open_sections.items() if level < len(marks)}
        open_sections[len(marks)] = attributes
    in_our_section = any(".ours" in attributes for attributes in open_sections.values())
    return is_boxed or in_our_section or "{ours-page}" in text
