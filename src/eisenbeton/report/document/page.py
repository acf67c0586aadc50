"""The page on which a result writes its calculation, line by line."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeAlias
from unicodedata import normalize

from ...core import Text
from ...core.result import without_noise
from ...core.verdict import Verdict
from ...units import Kind, kinds, read_number
from .formula import Formula, quantity_html
from .markup import escaped, prose, span, symbol
from .view import View, coherent

OURS = Text("ours", "eigene Herleitung")
"""The source of a step that goes beyond the papers. Common knowledge needs no source."""
ASSUMPTIONS = Text("Assumptions", "Annahmen")

_DIGITS = 4
_MOST_DIGITS = 12
# Of a formula's greatest term: a result below this is zero, and two sides this close are equal.
_CANCELLED = 1e-10
_EQUAL = 1e-6
_RELATIONS = {"=": "=", "<=": "≤", ">=": "≥"}
_BROKEN = {"=": "=", "<=": "&gt;", ">=": "&lt;"}


@dataclass(frozen=True)
class Value:
    """A number in N and mm. With a symbol, later formulas can use it."""

    value: Any
    kind: Kind
    symbol: str = ""


@dataclass(frozen=True)
class Html:
    """A cell of a table that is already set."""

    html: str


class Figures(Html):
    """A number that is already set."""


Cell: TypeAlias = Value | Html | Text | str | None


@dataclass(frozen=True)
class Block:
    """A piece of a sheet. Rows that follow each other are set as one table."""

    role: str
    html: str
    number: int | None = None
    """Of a calculation in a dossier, on the block that heads it."""
    of_section: bool = False
    """Whether it describes the section, which a dossier states only once."""


def total(template: str, indices: Iterable[Any]) -> str:
    """A sum for a formula, with each index in turn in place of ``#``.

    >>> total("A_# * d_#", [1, 2]), total("A_#", [])
    ('A_1 * d_1 + A_2 * d_2', '0')
    """
    return " + ".join(template.replace("#", str(i)) for i in indices) or "0"


class Page:
    """Collects a calculation. All values are the solver's own, in N and mm, for one case."""

    def __init__(self, view: View) -> None:
        self.view = view
        self.title = Text("Calculation", "Berechnung")
        self.blocks: list[Block] = []
        self.results: list[Block] = []
        self.interim = False
        """While true, no step counts as a result: the state before creep is only a stage."""
        self.verdict = Verdict()
        """The result's, for the case that the page shows."""
        self.figure: str | None = None
        """The data URL of a figure that takes the place of the result's plot."""
        self.layer_names: dict[int, Text] = {}
        """By the layers' index, for the warnings."""
        self.left_out: set[str] = set()
        """English names, such as "Layer 2". A line whose words begin with one is not printed."""
        self._known: dict[str, Value] = {}
        self._stand_ins: dict[str, str | None] = {}

    def heading(self, words: Text) -> None:
        self.blocks.append(Block("heading", self._prose(words)))

    def text(self, words: Text | str) -> None:
        self.blocks.append(Block("text", f"<p>{self._prose(words)}</p>"))

    def assumptions(self, *items: Text) -> None:
        self.heading(ASSUMPTIONS)
        listed = "".join(f"<li>{self._prose(item)}</li>" for item in items)
        self.blocks.append(Block("text", f"<ul>{listed}</ul>"))

    def given(
        self, words: Text, name: str, value: Any, kind: Kind, *, optional: bool = False
    ) -> None:
        """An input. An optional one that is zero or ``None`` is left out, of formulas too."""
        if optional and not value:
            self.absent(name)
            return
        known = self.know(name, value, kind)
        if self._shows(words):
            self.blocks.append(self._row(words, known, digits=6))

    def know(self, name: str, value: Any, kind: Kind) -> Value:
        """Give a symbol its value without printing it."""
        known = Value(float(without_noise(value, kind)), kind, name)
        self._known[_key(name)] = known
        self._stand_ins.pop(_key(name), None)
        return known

    def knows(self, name: str) -> bool:
        return _key(name) in self._known

    def value_of(self, name: str) -> float:
        return float(self._known[_key(name)].value)

    @contextmanager
    def in_place_of_results(self) -> Iterator[None]:
        """What is written meanwhile stands at the head of the sheet, instead of the results."""
        blocks, self.blocks = self.blocks, []
        yield
        self.results, self.blocks = self.blocks, blocks

    def absent(self, *names: str) -> None:
        """Drop from later formulas each term that has one of these symbols as a factor."""
        self._stand_ins.update(dict.fromkeys(map(_key, names)))

    def alias(self, name: str, other: str) -> None:
        """Write another symbol in place of this one in later formulas."""
        self._stand_ins[_key(name)] = _key(other)

    def vanishes(self, template: str) -> bool:
        """Whether no symbol of this expression is left once the absent ones are dropped."""
        return not Formula.read(template, self._stand_ins).names

    def step(
        self,
        words: Text,
        equation: str,
        value: Any,
        kind: Kind,
        source: Text | str = "",
        *,
        result: bool = False,
    ) -> None:
        """A line such as ``"σ = N / A"``, with the solver's value for its left side.

        A symbol alone is a value that no formula gives, as from an iteration. A ``result`` is
        also listed at the head of the sheet.
        """
        name, _, template = (part.strip() for part in equation.partition("="))
        if not self._shows(words):
            self.know(name, value, kind)
            return
        parts = []
        if template:
            formula = Formula.read(template, self._stand_ins)
            size = formula.size(self._values(formula))
            if abs(value) < _CANCELLED * (size or kind is kinds.NUMBER):
                value = 0.0
            parts = self._worked(formula, float(without_noise(value, kind)), kind)
        known = self.know(name, value, kind)
        result = result and not self.interim
        answer = span("answer" if result else "outcome", self._outcome(known))
        self._line(words, symbol(name, self.view.language), [*parts, answer], source)
        if result:
            self.results.append(self._row(words, known))

    def check(self, words: Text, relation: str, kind: Kind, source: Text | str = "") -> None:
        """Two sides joined by ``=``, ``<=`` or ``>=``, worked out and ticked if that holds."""
        if not self._shows(words):
            return
        first, sign, second = re.split("([<>]?=)", relation)
        sides = [Formula.read(side, self._stand_ins) for side in (first, second)]
        left, right = (side.value(self._values(side)) for side in sides)
        margin = _EQUAL * max(side.size(self._values(side)) for side in sides)
        gap = float(without_noise(left - right, kind))
        holds = {"=": abs(gap), "<=": gap, ">=": -gap}[sign] <= margin
        if abs(gap) <= margin:
            left = right
        limit = [
            *self._worked(sides[1], right, kind),
            quantity_html(self.view.quantity(right, kind)),
        ]
        verdict = span("holds", "✓") if holds else span("fails", self._prose(_FAILS))
        found = (_RELATIONS if holds else _BROKEN)[sign]
        last = (
            f"{span('outcome', self._outcome(Value(left, kind)))} "
            f"{span('against', found + ' ' + ' = '.join(limit))} {verdict}"
        )
        self._line(words, "", [*self._worked(sides[0], left, kind), last], source)

    def table(
        self, head: Sequence[Text | str], rows: Iterable[Sequence[Cell]], digits: int = _DIGITS + 1
    ) -> None:
        """Each column of values has one kind, whose unit joins its head. Empty columns go."""
        columns, heads = [], []
        rows = [row for row in rows if self._shows(row[0])]
        for words, cells in zip(head, zip(*rows, strict=True), strict=False):
            if all(cell is None for cell in cells):
                continue
            kind = next((cell.kind for cell in cells if isinstance(cell, Value)), None)
            unit = "" if kind is None else span("unit", self.view.unit(kind))
            numeric = any(isinstance(cell, Value | Figures) for cell in cells)
            style = ' class="eb-number"' if numeric else ""
            heads.append(f"<th{style}>{self._prose(words)} {unit}</th>")
            columns.append([f"<td{style}>{self._cell(cell, digits)}</td>" for cell in cells])
        body = "".join(f"<tr>{''.join(row)}</tr>" for row in zip(*columns, strict=True))
        if body:
            top = f"<thead><tr>{''.join(heads)}</tr></thead>"
            self.blocks.append(Block("table", f"{top}<tbody>{body}</tbody>"))

    def _shows(self, words: Cell) -> bool:
        if not self.left_out or not isinstance(words, tuple):
            return True
        name = re.match(r"\w+ \d+", words[0])
        return not name or name[0] not in self.left_out

    def _cell(self, cell: Cell, digits: int) -> str:
        if isinstance(cell, Html):
            return cell.html
        if not isinstance(cell, Value):
            return self._prose(cell or "")
        if cell.symbol:
            self.know(cell.symbol, cell.value, cell.kind)
        return self.view.number(cell.value, cell.kind, digits)

    def _prose(self, words: Text | str) -> str:
        return prose(words if isinstance(words, str) else self.view.say(words), self.view.language)

    def _row(self, words: Text, known: Value, digits: int = _DIGITS) -> Block:
        text = quantity_html(self.view.quantity(known.value, known.kind, digits))
        name = span("math", symbol(known.symbol, self.view.language))
        return Block("row", f"<tr><td>{self._prose(words)}</td><td>{name}</td><td>{text}</td></tr>")

    def _line(self, words: Text, left: str, parts: list[str], source: Text | str) -> None:
        chain = " ".join(
            span("part", f"{'= ' if i or left else ''}<span>{part}</span>")
            for i, part in enumerate(parts)
        )
        cited = escaped(source if isinstance(source, str) else self.view.say(source))
        self.blocks.append(
            Block(
                "step",
                f'<div class="eb-step"><div class="eb-what">{self._prose(words)} '
                f'{cited and span("source", cited)}</div> <div class="eb-equation">'
                f"{left and span('left', left)} {span('chain', chain)}</div></div>",
            )
        )

    def _outcome(self, known: Value) -> str:
        """In the formulas' units and then, if that is another, in the usual one."""
        texts = (self.view.quantity(known.value, k) for k in (coherent(known.kind), known.kind))
        shown = list(dict.fromkeys(texts))
        return " = ".join(map(quantity_html, shown if known.value else shown[-1:]))

    def _values(self, formula: Formula) -> dict[str, float]:
        return {name: self._known[name].value for name in formula.names}

    def _worked(self, formula: Formula, value: float, kind: Kind) -> list[str]:
        """The formula in symbols, and in values with the digits that it needs to add up."""
        language = self.view.language
        symbols = span("symbols", formula.html(language))
        if formula.is_trivial:
            return [symbols] if formula.names else []
        target = float(self.view.scaled(value, coherent(kind)))
        for digits in (*range(_DIGITS, _MOST_DIGITS), _DIGITS):
            texts = {
                name: self.view.quantity(known.value, coherent(known.kind), digits)
                for name, known in ((name, self._known[name]) for name in formula.names)
            }
            printed = {
                name: read_number(text.partition(" ")[0], "," if language == "de" else ".")
                for name, text in texts.items()
            }
            if abs(formula.value(printed) - target) <= _leeway(target, formula.size(printed)):
                break
        return [symbols, span("values", formula.html(language, texts))]


_FAILS = Text("✗ not met", "✗ nicht erfüllt")


def _leeway(target: float, size: float) -> float:
    """One unit of the last significant digit that a result is printed with."""
    if target == 0:
        return 10.0**-_DIGITS * size
    return 10.0 ** (math.floor(math.log10(abs(target))) + 1 - _DIGITS)


def _key(name: str) -> str:
    """Python's parser turns ϑ into θ, and its like."""
    return normalize("NFKC", name)
