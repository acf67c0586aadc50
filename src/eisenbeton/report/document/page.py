"""The page on which a result writes its calculation, line by line."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from typing import TypeAlias
from unicodedata import normalize

from ...core import Notice, Text
from ...core.formula import Formula
from ...core.text import Verbatim, said
from ...core.verdict import Verdict, exceeds
from ...units import Kind, kinds, read_number
from ...units.numerals import DecimalMark
from ...units.types import Real
from ..terms import worded
from .digits import DIGITS
from .markup import escaped, prose, span, symbol
from .typesetting import formula_html, quantity_html
from .verdict import utilisation_text
from .view import Scale, View, cleaned, coherent

OURS = Text("ours", "eigene Herleitung")
"""The source of a step that goes beyond the papers. Common knowledge needs no source."""
ASSUMPTIONS = Text("Assumptions", "Annahmen")

_OF_A_CONVERTED_INPUT, _MOST_DIGITS = 6, 12
# Of a formula's greatest term: a result below this is zero, and two sides this close are equal.
_CANCELLED = 1e-10
_EQUAL = 1e-6
_RELATIONS = {"=": "=", "<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;"}
_BROKEN = {"=": "=", "<=": "&gt;", ">=": "&lt;", "<": "≥", ">": "≤"}


@dataclass(frozen=True)
class Value:
    """A number in N and mm. With a symbol, later formulas can use it."""

    value: Real
    kind: Kind | Scale
    symbol: str = ""
    typed: bool = False
    """Whether it is an input, which keeps its digits."""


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


def total(template: str, indices: Iterable[object]) -> str:
    """A sum for a formula, with each index in turn in place of ``#``.

    >>> total("A_# * d_#", [1, 2]), total("A_#", [])
    ('A_1 * d_1 + A_2 * d_2', '0')
    """
    return " + ".join(template.replace("#", str(i)) for i in indices) or "0"


class Page:
    """The one writer of calculations, for the library's sheets and for the user's own.

    It prints the values that it is given, for one case. It works a formula out only to find how
    many digits a line needs. A value of a :class:`Kind` is in N and mm.
    """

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
        self.keeps_units = False
        """Whether the values are in the user's own units, rather than in one system."""
        self.layer_names: dict[int, Text] = {}
        """By the layers' index, for the warnings."""
        self.left_out: set[str] = set()
        """English names, such as "Layer 2". A line whose words begin with one is not printed."""
        self._noticed: set[str] = set()
        self._known: dict[str, Value] = {}
        self._stand_ins: dict[str, str | None] = {}

    def heading(self, words: Text) -> None:
        self.blocks.append(Block("heading", self._prose(words)))

    def text(self, words: Text | str) -> None:
        for paragraph in re.split(r"\n\s*\n", self._prose(words)):
            self.blocks.append(Block("text", f"<p>{paragraph}</p>"))

    def notice(self, notice: Notice) -> None:
        """A warning that concerns only the line before it."""
        if notice.where and (html := self._worded(notice)) not in self._noticed:
            self._noticed.add(html)
            self.blocks.append(Block("text", f"<p>{html}</p>"))

    def warnings(self) -> list[str]:
        """Those of the result that concern the page's case, each once, as HTML."""
        found = dict.fromkeys(map(self._worded, self.view.notices()))
        return [html for html in found if html not in self._noticed]

    def picture(self, url: str, caption: Text) -> None:
        words = self.view.say(caption)
        image = f'<img alt="{escape(words or self.view.say(_FIGURE))}" src="{url}">'
        below = words and f'<p class="eb-caption">{self._prose(caption)}</p>'
        self.blocks.append(Block("text", f'<div class="eb-picture">{image}{below}</div>'))

    def assumptions(self, *items: Text) -> None:
        self.heading(ASSUMPTIONS)
        listed = "".join(f"<li>{self._prose(item)}</li>" for item in items)
        self.blocks.append(Block("text", f"<ul>{listed}</ul>"))

    def given(
        self,
        words: Text,
        name: str,
        value: Real | None,
        kind: Kind | Scale,
        *,
        optional: bool = False,
        source: Text | str = "",
    ) -> None:
        """An input. An optional one that is zero or ``None`` is left out, of formulas too."""
        if value is None or (optional and not value):
            self.absent(name)
            return
        typed = self.view.shows_as_typed(kind)
        known = self.know(name, value, kind, typed=typed)
        digits = (
            DIGITS if isinstance(kind, Scale) else DIGITS + 1 if typed else _OF_A_CONVERTED_INPUT
        )
        if self._shows(words):
            self.blocks.append(self._row(words, known, source, digits))

    def know(self, name: str, value: Real, kind: Kind | Scale, *, typed: bool = False) -> Value:
        """Give a symbol its value without printing it."""
        known = Value(float(cleaned(value, kind)), kind, name, typed)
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
        value: Real,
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
        formula = Formula.read(template, self._stand_ins) if template else None
        if formula:
            size = float(formula.size(self._values(formula)))
            if abs(float(value)) < _CANCELLED * (size or kind is kinds.NUMBER) < math.inf:
                value = 0.0
        self.worked_step(words, Value(value, kind, name), formula, source, result=result)

    def worked_step(
        self,
        words: Text,
        value: Value,
        formula: Formula | None,
        source: Text | str,
        *,
        result: bool,
    ) -> None:
        """The line of a formula that has been read: in symbols, in numbers, and its value."""
        parts = self._worked(formula, value) if formula else []
        known = self.know(value.symbol, value.value, value.kind)
        result = result and not self.interim
        answer = span("answer" if result else "outcome", self._outcome(known))
        self._line(words, symbol(value.symbol, self.view.language), [*parts, answer], source)
        if result:
            self.results.append(self._row(words, known))

    def check(self, words: Text, relation: str, kind: Kind, source: Text | str = "") -> None:
        """Two sides joined by ``=``, ``<=`` or ``>=``, worked out and ticked if that holds."""
        if not self._shows(words):
            return
        first, sign, second = re.split("([<>]?=)", relation)
        sides = [Formula.read(side, self._stand_ins) for side in (first, second)]
        left, right = (float(side.value(self._values(side))) for side in sides)
        margin = _EQUAL * max(float(side.size(self._values(side))) for side in sides)
        gap = float(cleaned(left - right, kind))
        holds = {"=": abs(gap), "<=": gap, ">=": -gap}[sign] <= margin
        values = Value(right if abs(gap) <= margin else left, kind), Value(right, kind)
        self._compare(words, (sides[0], sign, sides[1]), values, holds, "", source)

    def criterion(
        self,
        words: Text,
        sides: tuple[Formula, str, Formula],
        kind: Kind | Scale,
        utilisation: float,
        source: Text | str,
    ) -> None:
        """As :meth:`check`, for a criterion whose utilisation the verdict has."""
        left, right = (
            Value(side.value(self._values(side)), kind, typed=self._is_typed(side))
            for side in sides[::2]
        )
        fails = bool(exceeds(utilisation))
        share = utilisation_text(utilisation, fails, self.view.language)
        note = span("share", self.view.say(Text("utilisation {}", "Ausnutzung {}").format(share)))
        self._compare(words, sides, (left, right), not fails, f" {note}", source)

    def table(
        self,
        head: Sequence[Text | str],
        rows: Iterable[Sequence[Cell]],
        digits: int = DIGITS + 1,
        *,
        given: bool = False,
        caption: Text | str = "",
        empty_columns: bool = False,
    ) -> None:
        """Each column of values has one kind, whose unit joins its head.

        A value has one digit more than a result, so that a reader's sum of a column is right. The
        values of a table that is ``given`` are inputs, and keep all their digits.
        """
        columns, heads = [], []
        rows = [row for row in rows if self._shows(row[0])]
        for words, cells in zip(head, zip(*rows, strict=True), strict=False):
            if not empty_columns and all(cell is None for cell in cells):
                continue
            kind = next((cell.kind for cell in cells if isinstance(cell, Value)), None)
            unit = "" if kind is None else span("unit", escaped(self.view.unit(kind)))
            numeric = any(isinstance(cell, Value | Figures) for cell in cells)
            style = ' class="eb-number"' if numeric else ""
            heads.append(f"<th{style}>{self._prose(words)} {unit}</th>")
            columns.append([f"<td{style}>{self._cell(cell, digits, given)}</td>" for cell in cells])
        body = "".join(f"<tr>{''.join(row)}</tr>" for row in zip(*columns, strict=True))
        if body:
            above = self._prose(caption)
            top = (
                f"{above and f'<caption>{above}</caption>'}<thead><tr>{''.join(heads)}</tr></thead>"
            )
            self.blocks.append(Block("table", f"{top}<tbody>{body}</tbody>"))

    def _shows(self, words: Cell) -> bool:
        if not self.left_out or not isinstance(words, tuple):
            return True
        name = re.match(r"\w+ \d+", words[0])
        return not name or name[0] not in self.left_out

    def _cell(self, cell: Cell, digits: int, given: bool) -> str:
        if isinstance(cell, Html):
            return cell.html
        if not isinstance(cell, Value):
            return self._prose(cell or "")
        typed = given and self.view.shows_as_typed(cell.kind)
        if cell.symbol:
            self.know(cell.symbol, cell.value, cell.kind, typed=typed)
        return self.view.number(cell.value, cell.kind, digits, typed=typed)

    def _prose(self, words: Text | str) -> str:
        if isinstance(words, Verbatim):
            return escaped(self.view.say(words))
        return prose(said(words, self.view.language), self.view.language)

    def _worded(self, notice: Notice) -> str:
        return self._prose(worded(notice.marked(self.view.system), self.layer_names))

    def _labelled(self, words: Text, source: Text | str) -> str:
        cited = escaped(said(source, self.view.language))
        return f"{self._prose(words)} {cited and span('source', cited)}".strip()

    def _quantity(self, known: Value, digits: int = DIGITS) -> str:
        return self.view.quantity(known.value, known.kind, digits, typed=known.typed)

    def _row(
        self, words: Text, known: Value, source: Text | str = "", digits: int = DIGITS
    ) -> Block:
        what = self._labelled(words, source)
        name = span("math", symbol(known.symbol, self.view.language))
        text = quantity_html(self._quantity(known, digits))
        return Block("row", f"<tr><td>{what}</td><td>{name}</td><td>{text}</td></tr>")

    def _is_typed(self, formula: Formula) -> bool:
        return formula.is_trivial and all(self._known[name].typed for name in formula.names)

    def _compare(
        self,
        words: Text,
        sides: tuple[Formula, str, Formula],
        values: tuple[Value, Value],
        holds: bool,
        note: str,
        source: Text | str,
    ) -> None:
        (first, sign, second), (left, right) = sides, values
        # Two sides that differ enough to fail must not be printed alike.
        apart = (
            digits
            for digits in range(DIGITS, _MOST_DIGITS)
            if holds or self._quantity(left, digits) != self._quantity(right, digits)
        )
        digits = next(apart, DIGITS)
        limit = [*self._worked(second, right), quantity_html(self._quantity(right, digits))]
        verdict = span("holds", "✓") if holds else span("fails", self._prose(_FAILS))
        found = (_RELATIONS if holds else _BROKEN)[sign]
        last = (
            f"{span('outcome', self._outcome(left, digits))} "
            f"{span('against', found + ' ' + ' = '.join(limit))} {verdict}{note}"
        )
        self._line(words, "", [*self._worked(first, left), last], source)

    def _line(self, words: Text, left: str, parts: list[str], source: Text | str) -> None:
        chain = " ".join(
            span("part", f"{'= ' if i or left else ''}<span>{part}</span>")
            for i, part in enumerate(parts)
        )
        self.blocks.append(
            Block(
                "step",
                f'<div class="eb-step"><div class="eb-what">{self._labelled(words, source)}'
                f'</div> <div class="eb-equation">'
                f"{left and span('left', left)} {span('chain', chain)}</div></div>",
            )
        )

    def _outcome(self, known: Value, digits: int = DIGITS) -> str:
        """In the formulas' units and then, if that is another, in the usual one."""
        texts = (self._quantity(each, digits) for each in (_in_formulas(known), known))
        shown = list(dict.fromkeys(texts))
        return " = ".join(map(quantity_html, shown if known.value else shown[-1:]))

    def _values(self, formula: Formula) -> dict[str, Real]:
        return {name: self._known[name].value for name in formula.names}

    def _worked(self, formula: Formula, outcome: Value) -> list[str]:
        """The formula in symbols, and in values with the digits that it needs to add up."""
        view = self.view
        symbols = span("symbols", formula_html(formula, view.language))
        if formula.is_trivial:
            return [symbols] if formula.names else []
        operands = {name: _in_formulas(self._known[name]) for name in formula.names}
        target = float(view.scaled(outcome.value, coherent(outcome.kind)))
        factor = view.scale(coherent(outcome.kind)).factor
        for digits in (*range(DIGITS, _MOST_DIGITS), DIGITS):
            texts = {name: self._quantity(known, digits) for name, known in operands.items()}
            printed = {name: self._read_back(texts[name], x.kind) for name, x in operands.items()}
            size = 0.0 if target else float(formula.size(printed)) * factor
            if abs(float(formula.value(printed)) * factor - target) <= _leeway(target, size):
                break
        values = span("values", formula_html(formula, view.language, texts))
        return [symbols, values] if operands else [values]

    def _read_back(self, text: str, kind: Kind | Scale) -> float:
        mark: DecimalMark = "," if self.view.language == "de" else "."
        number = read_number(text.partition(" ")[0].removesuffix("°"), mark)
        return number / self.view.scale(kind).factor


def _in_formulas(known: Value) -> Value:
    return Value(known.value, coherent(known.kind), known.symbol, known.typed)


_FIGURE = Text("Figure", "Abbildung")
_FAILS = Text("✗ not met", "✗ nicht erfüllt")


def _leeway(target: float, size: float) -> float:
    """One unit of the last significant digit that a result is printed with."""
    if target == 0:
        return 10.0**-DIGITS * size
    return 10.0 ** (math.floor(math.log10(abs(target))) + 1 - DIGITS)


def _key(name: str) -> str:
    """Python's parser turns ϑ into θ, and its like."""
    return normalize("NFKC", name)
