"""The user's own calculation."""

import ast
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, NoReturn, get_args

import numpy as np
from pint.facets.plain import PlainUnit

from ...units import Given, InputError, InputWarning, Language, Quantity, System
from ...units.notation import system_of
from ...units.types import Flags, Real
from .. import Inputs, Notice, Reader, Text, refuse
from ..formula import Formula
from ..plausibility import misread_thousands
from ..result import Case, JudgedResult, reports
from ..verdict import AT_THE_LIMIT, Criterion, Remark, Verdict
from . import entries
from .entries import Words, words_of
from .measures import PURE, Dimension, Dimensions, Measure, Unit, is_zero, same, usual_unit
from .parsing import Relation, comparisons_of, equation_of, new_symbol, symbol_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

    from ...report.results import Sheet

_PI = {"π": Measure(math.pi, Unit.of(()))}
_DEGREES = Unit.read("°")
_CANCELLED = 1e-13  # of a formula's greatest term: what rounding leaves of a zero
_OPPOSITE_SIGNS = Text(
    "In “{}” the two sides have opposite signs, so it holds whatever their sizes are.",
    "In „{}“ haben beide Seiten verschiedene Vorzeichen; ihr Betrag ist also nicht geprüft.",
)


class Calculation(JudgedResult):
    """A calculation of your own, which is written once and set out like the library's sheets.

    Add text, given values, steps, criteria, tables and figures in the order in which they are to
    be read. Each step is worked out at once, with its units. The calculation shows itself in
    Jupyter, and goes into a :func:`dossier` or a schedule like any result.

    Wherever a method takes words, give one text, or a pair of an English and a German text.

    Parameters
    ----------
    title
        The heading of the calculation.
    language
        ``"en"`` or ``"de"``: the language in which the calculation shows itself.

    Examples
    --------
    >>> calc = Calculation(title="Loads on the slab")
    >>> calc.given(g="380 kg/m²", p="500 kg/m²", l="3,2 m", M_R="1,3 tm/m")
    >>> M = calc.step("M = (g + p) * l**2 / 8", unit="tm/m", label="Moment at midspan")
    >>> calc.verify("M <= M_R", label="Bending")
    >>> calc.passes, round(calc.utilisation, 2)
    (True, 0.87)
    """

    _analysis = "calculation"
    _needs = "a criterion; add one with verify(...)"

    def __init__(self, title: Words | None = None, *, language: Language = "en") -> None:
        if language not in get_args(Language):
            raise InputError(f"language must be 'en' or 'de', not {language!r:.40}")
        self._title = words_of("title", title) if title else Text("Calculation", "Berechnung")
        self._language = language
        self._entries: list[entries.Entry] = []
        self._known: dict[str, Measure] = dict(_PI)
        self._names: dict[str, str] = {}
        self._criteria: list[Criterion] = []
        self._remarks: list[Remark] = []
        self._keep(Reader().inputs)

    @classmethod
    def _after(cls, read: Reader, title: Words) -> "Calculation":
        """For a paper's method, which has checked its arguments: their warnings go on the sheet."""
        calc = cls(title)
        calc._keep(read.inputs)
        return calc

    def heading(self, words: Words) -> None:
        """Begin a numbered part of the calculation."""
        self._entries.append(entries.Heading(words_of("a heading", words)))

    def text(self, words: Words) -> None:
        """Add a paragraph. It is printed as you type it, and an empty line begins another."""
        self._entries.append(entries.Paragraph(words_of("a paragraph", words)))

    def given(
        self, /, *, label: Words | None = None, source: Words | None = None, **values: Given
    ) -> None:
        """Give symbols their values, which are printed with the digits and the unit that you type.

        Parameters
        ----------
        label
            What the values are.
        source
            Where they come from, such as a drawing or a clause.
        values
            For each symbol, anything that :func:`Q` reads, or an angle such as ``"30°"``. Arrays
            broadcast. A symbol that has a value already takes the new one from here on.
        """
        words = words_of("label", label), words_of("source", source)
        if not values:
            raise InputError("given needs a symbol and its value, as in given(l='3,2 m')")
        read, found = self._reader(), {}
        for name, value in values.items():
            with _naming(name):
                symbol, measure = new_symbol(name), Measure.read(value)
                if symbol in found:
                    raise InputError(f"{symbol} is given twice, in two spellings")
            read.broadcast(name, np.shape(measure.number), value)
            refuse(read, ~np.isfinite(measure.plain), f"{name} must be a finite number")
            if doubt := misread_thousands(f"{name}: ", value, measure.unit.powers):
                read.warn(doubt)
            read.include(name, _inputs_of(measure.unit))
            found[symbol] = name, measure
        self._keep(read.inputs)
        for symbol, (name, measure) in found.items():
            self._known[symbol], self._names[symbol] = measure, name
            self._entries.append(entries.Input(symbol, measure, *words))
            words = Text("", ""), Text("", "")

    def step(
        self,
        equation: str,
        *,
        unit: str | PlainUnit | None = None,
        label: Words | None = None,
        source: Words | None = None,
        result: bool = False,
    ) -> Quantity:
        """Work out a formula, and return its value. Later formulas can use its symbol.

        Parameters
        ----------
        equation
            A symbol, ``=`` and a formula, such as ``"sigma_b = 2 * M / (b * x * z)"``.
        unit
            The unit of the value, which is also a check on the formula. By default it is that of
            a symbol in the formula with the same dimension, or else the library's usual one.
        label
            What the value is.
        source
            Where the formula comes from, such as ``"Senn (7)"``, or its number.
        result
            Whether to underline the value, and list it at the head of the sheet.

        Raises
        ------
        InputError
            If the formula is unreadable, has an unknown symbol or a wrong dimension, or has no
            finite value. The message names the step, and the calculation stays as it was.
        """
        words = words_of("label", label), words_of("source", source)
        read = self._reader()
        with _naming(_called("step", equation, words[0])):
            symbol, formula = equation_of(equation)
            plain = self._worked_out(formula, read)
            dimension = self._dimensions.of(formula.tree)
            chosen = self._unit_for(dimension, formula) if unit is None else Unit.read(unit)
            if not same(dimension, chosen.dimension) and not is_zero(formula.tree):
                raise InputError(
                    f"the formula's value is {self._dimensions.named(dimension)}, and cannot be "
                    f"{f'given in {chosen.text}' if chosen.text else 'a pure number'}: the "
                    "dimensions differ"
                )
        self._keep(read.inputs)
        measure = self._known[symbol] = Measure(plain / chosen.size, chosen)
        self._names[symbol] = equation.partition("=")[0].strip()
        self._entries.append(entries.Step(symbol, formula, measure, *words, bool(result)))
        return measure.quantity

    def verify(
        self, criterion: str, *, label: Words | None = None, source: Words | None = None
    ) -> None:
        """Add a criterion to the verdict.

        Its utilisation is the side that must be the smaller, divided by the other. Signs count,
        so compare ``abs(sigma)`` with an allowable stress if ``sigma`` may be negative.

        Parameters
        ----------
        criterion
            Two formulas joined by ``<=``, ``>=``, ``<`` or ``>``, such as ``"M <= M_R"``.
        label
            The name of the criterion in the verdict; by default, the criterion as you type it.
        source
            Where the criterion comes from.
        """
        words = words_of("label", label), words_of("source", source)
        name = words[0] if words[0].en else words_of("criterion", str(criterion).strip())
        read, found, remarks = self._reader(), [], []
        with _naming(_called("criterion", criterion, words[0])):
            for left, relation, right in comparisons_of(criterion):
                sides = [self._worked_out(side, read) for side in (left, right)]
                dimension = self._dimensions.common([left.tree, right.tree], "compared")
                small, large = sides if "<" in relation else reversed(sides)
                share = _utilisation(small, large, relation)
                unit = self._unit_for(dimension, right, left)
                found.append(entries.Comparison(left, relation, right, unit, share, *words))
                remarks.append(Remark(_OPPOSITE_SIGNS.format(name), (small < 0) & (large > 0)))
        self._keep(read.inputs)
        self._entries += found
        self._criteria += [Criterion(name, each.utilisation) for each in found]
        self._remarks += remarks

    def leave_out(self, words: Words, *, essential: bool = False) -> None:
        """Name something that the calculation does not check, for :attr:`not_checked`.

        If it is ``essential``, the verdict is at best ``"incomplete"``.
        """
        name = words_of("what is left out", words)
        self._criteria.append(Criterion(name, essential=bool(essential)))

    def warn(self, words: Words, *, where: Flags = True) -> None:
        """Raise a :class:`ValidityWarning` about the cases ``where`` is true, and print it."""
        read = self._reader()
        read.broadcast("where", np.shape(where), where)
        read.warn(_notice(np.asarray(where, dtype=bool), words_of("a warning", words)))
        self._keep(read.inputs)

    def table(
        self, table: "DataFrame | Mapping[Words, object]", *, caption: Words | None = None
    ) -> None:
        """Add a pandas table, or a mapping from each heading to its column, as it is now."""
        self._entries.append(entries.Table(entries.columns_of(table), words_of("caption", caption)))

    def figure(
        self, figure: "Figure | str | PathLike[str]", *, caption: Words | None = None
    ) -> None:
        """Add a matplotlib figure as it is now, or a PNG, JPEG, GIF or SVG file."""
        url = entries.image_url(figure)
        self._entries.append(entries.Picture(url, words_of("caption", caption)))

    def __getitem__(self, name: str) -> Quantity:
        """The latest value of a symbol."""
        if name not in self:
            raise KeyError(f"the calculation has no symbol {name!r:.40}; {self._listed()}")
        return self._known[symbol_of(name)].quantity

    def __contains__(self, name: object) -> bool:
        try:
            return isinstance(name, str) and symbol_of(name) in self._names
        except InputError:
            return False

    @property
    def values(self) -> dict[str, Quantity]:
        """The latest value of each symbol, by its name as you typed it."""
        return {name: self._known[symbol].quantity for symbol, name in self._names.items()}

    def bare(self, *names: str) -> tuple[Real, ...]:
        """The values of some symbols as bare numbers in N, mm and degrees.

        Use them for a program that takes no units, such as structuralcodes.

        Examples
        --------
        >>> calc = Calculation()
        >>> calc.given(b="30 cm", V="2 kN", theta="30°")
        >>> [round(x) for x in calc.bare("b", "V", "theta")]
        [300, 2000, 30]
        """
        for name in names:
            self[name]
        return tuple(self._known[symbol_of(name)].bare for name in names)

    def sheet(
        self,
        *,
        title: str | None = None,
        case: Case = None,
        units: System | None = None,
        language: Language | None = None,
    ) -> "Sheet":
        """The calculation as a document, with the arguments that every result's ``sheet`` has.

        By default each value keeps its own unit, and the language is that of the calculation.
        """
        language = self._language if language is None else language
        return super().sheet(title=title, case=case, units=units, language=language)

    def excerpt(self, first: str, last: str | None = None, *, case: Case = None) -> "Sheet":
        """The lines from one symbol to another, or to the end, to show between paragraphs.

        A symbol that has had several values stands for its latest line.
        """
        end = len(self._entries) if last is None else self._line_of(last) + 1
        if (start := self._line_of(first)) >= end:
            raise InputError(f"{first} comes after {last}; give the symbols in their order")
        return reports().excerpt(self, range(start, end), case)

    def plot(self, **_: object) -> NoReturn:
        """A calculation has no plot of its own. Add yours with :meth:`figure`."""
        raise InputError("a Calculation has no plot of its own; add one to it with figure(...)")

    @property
    def _verdict(self) -> Verdict:
        return Verdict.of(self._criteria, self._remarks)

    def _summary(self) -> tuple[str, dict[str, object]]:
        said = " ".join(remark.text.said(self._language) for remark in self._verdict.remarks)
        return self._title.said(self._language), {**self.values, **({"note": said} if said else {})}

    def _repr_html_(self) -> str:
        """Of several cases it shows all the values, and then the steps of the first."""
        if not (cases := self._inputs.cases):
            return self.sheet()._repr_html_()
        return super()._repr_html_() + self.sheet(case=(0,) * len(cases))._repr_html_()

    def _unit_of(self, name: str) -> str:
        """A symbol's unit, spelt as it was typed."""
        return self._known[symbol_of(name)].unit.text

    def _reader(self) -> Reader:
        read = Reader()
        read.include("the calculation", self._inputs)
        return read

    def _keep(self, inputs: Inputs) -> None:
        """Unlike every other result, a calculation grows."""
        object.__setattr__(self, "_inputs", inputs)

    @property
    def _dimensions(self) -> Dimensions:
        return Dimensions(self._known, self._inputs.system)

    def _listed(self) -> str:
        return f"its symbols are {', '.join(self._names.values()) or 'none so far'}"

    def _line_of(self, name: str) -> int:
        self[name]
        lines = (
            i
            for i, entry in enumerate(self._entries)
            if isinstance(entry, entries.Input | entries.Step) and entry.symbol == symbol_of(name)
        )
        return max(lines)

    def _worked_out(self, formula: Formula, read: Reader) -> Real:
        """In pint's root units."""
        if unknown := [name for name in formula.names if name not in self._known]:
            raise InputError(
                f"{unknown[0]} has no value yet; give it one with given(...) or an earlier step"
            )
        self._dimensions.of(formula.tree)
        values = {name: self._known[name].plain for name in formula.names}
        for node in ast.walk(formula.tree):
            if isinstance(node, ast.BinOp | ast.Call):
                refuse(
                    read,
                    ~np.isfinite(Formula(node).value(values)),
                    f"{ast.unparse(node)} has no finite value; look for a division by zero, or a "
                    "root or logarithm of a negative number",
                )
            if angle := self._bare_angle(node):
                notice = _notice(np.abs(angle.value(values)) > 2 * math.pi, _in_radians(angle))
                read.warn(replace(notice, category=InputWarning))
        value = formula.value(values)
        return np.where(np.abs(value) < _CANCELLED * formula.size(values), 0.0, value)[()]

    def _bare_angle(self, node: ast.AST) -> Formula | None:
        """The argument of a trigonometric function, if nothing in it says what its unit is."""
        match node:
            case ast.Call(ast.Name("sin" | "cos" | "tan" | "cot"), [inner]):
                angle = Formula(inner)
                if not any(name == "π" or self._known[name].unit.powers for name in angle.names):
                    return angle
        return None

    def _unit_for(self, dimension: Dimension, *formulas: Formula) -> Unit:
        match formulas[0].tree:
            case ast.Call(ast.Name("asin" | "acos" | "atan")):
                return _DEGREES
        for formula in formulas:
            names = (node.id for node in ast.walk(formula.tree) if isinstance(node, ast.Name))
            units = (self._known[name].unit for name in names if name in self._known)
            for unit in units if formula.is_trivial or not same(dimension, PURE) else ():
                if same(unit.dimension, dimension):
                    return unit
        return usual_unit(dimension, self._inputs.system)


@contextmanager
def _naming(subject: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.reworded(f"{subject}: {error}") from None


def _called(kind: str, formula: object, label: Text) -> str:
    return f"the {kind} {formula!r:.120}" + (f" ({label.en})" if label.en else "")


def _inputs_of(unit: Unit) -> Inputs:
    """What a unit says of the system in which the user works."""
    system = system_of(unit.powers)
    force, length = (system if x in unit.dimension else None for x in ("[mass]", "[length]"))
    return replace(Reader().inputs, force_system=force, length_system=length)


def _notice(where: Flags, words: Text) -> Notice:
    plain = (text.replace("{", "{{").replace("}", "}}") for text in words)
    return Notice(where, type(words)(*plain))


def _in_radians(angle: Formula) -> Text:
    return Text(
        "the angle {} has no unit and is taken in radians; give degrees as in '45°'",
        "der Winkel {} hat keine Einheit und gilt im Bogenmaß",
    ).format(ast.unparse(angle.tree))


def _utilisation(small: Real, large: Real, relation: Relation) -> Real:
    """Above 1 just where the criterion fails. Of two negative sides, the smaller is the limit."""
    with np.errstate(all="ignore"):
        ratio = np.where(large > 0, np.divide(small, large), np.divide(large, small))
    share = np.where((large > 0) | (small < 0), np.maximum(ratio, 0.0), np.inf)
    share = np.where(small == large, 1.0, share) + 0.0
    if "=" not in relation:  # equal sides fail
        share = np.where(abs(share - 1) <= AT_THE_LIMIT, 1 + 10 * AT_THE_LIMIT, share)
    return share[()]
