"""Work an equation on the running example: the call, the formula in numbers, and the result."""

import io
import re
from contextlib import redirect_stdout
from dataclasses import dataclass

import numpy as np

from eisenbeton.units import InputWarning, Q, format_number

from . import tree
from .chapter import Chapter, strict
from .checks import Check
from .pages import Part
from .point import EXACT
from .scope import Scope, evaluate, left_out
from .tokens import EquationError
from .values import System, Value, plain, unit_text, value_of

_SHOWN_DIGITS = 4
_MOST_TERMS = 6
_DIGITS_IN_A_LINE = 44


@dataclass(frozen=True)
class Worked:
    """``formulas`` and ``results`` are TeX. Their numbers are in ``units``."""

    example: str
    code: str
    printed: str
    formulas: list[str]
    results: list[tuple[str, Value]]
    units: System


def work(chapter: Chapter, check: Check) -> Worked:
    at, parts = chapter.run(check, seed=0), chapter.parts(check.reference)
    units = next((part.bare for part in parts if part.bare), chapter.declared.units)
    expected = [_zero_if_cancelled(each) for each in chapter.expected(check, at)]
    # Arguments are rounded for the reader, but only so far that the result stays the same.
    for digits in range(_SHOWN_DIGITS, 13):
        code = check.calls.shown(
            chapter.library,
            at.scope,
            lambda name, digits=digits: _literal(at.scope[name], chapter.declared.units, digits),
        )
        try:
            with strict():
                results = [value_of(each) for each in check.calls.run_as_shown(code)]
        except InputWarning as warning:
            if "with a decimal point" not in str(warning):
                raise
            continue  # "92.172 kg/cm²" might mean thousands, and a further digit settles it
        try:
            for result, value in zip(results, expected, strict=True):
                at.same(result, value, max(5e-5, chapter.tolerance(check)))
        except EquationError:
            continue
        sides = chapter.pages.equations[check.name].display.sides
        heads = [
            each if isinstance(each, str) else sides[each - 1].tex for each in check.calls.gives
        ]
        nodes = [chapter.node_of(check, each) for each in check.calls.gives]
        with strict():
            formulas = _formulas(parts, nodes, at.scope, units)
        prints = (_print(*pair, units) for pair in zip(check.calls.answers, results, strict=True))
        code = "\n".join([code, *prints])
        with strict(), redirect_stdout(io.StringIO()) as printed:
            exec(code, {})
        named = list(zip(heads, results, strict=True))
        return Worked(check.example, code, printed.getvalue(), formulas, named, units)
    raise EquationError(f"{check.reference}: the call as it is shown gives another result")


def _print(name: str, result: Value, units: System) -> str:
    """The line that prints a result in the unit, and with the digits, that the page shows."""
    unit, greatest = unit_text(result.dimension, units), np.max(abs(result.number_in(units)))
    spec = ".0f" if 10**_SHOWN_DIGITS <= greatest < 1e9 else f".{_SHOWN_DIGITS}g"
    value = f"eb.convert({name}, {unit!r})" if unit else f"eb.Q({name})"
    return f'print(f"{{{value}:{spec}~P}}")'


def _zero_if_cancelled(value: Value) -> Value:
    """With rounded arguments a sum of forces is small only beside its terms, and not zero."""
    return Value(0, None, value.size) if np.all(abs(value.number) <= EXACT * value.size) else value


def _literal(value: Value, units: System, digits: int) -> str:
    if value.given:
        return repr(value.given)
    numbers, unit = value.number_in(units), unit_text(value.dimension, units)
    if np.ndim(numbers) == 0 and unit:
        return repr(f"{format_number(numbers, digits)} {unit}".replace("\u202f", " "))
    rounded = np.vectorize(lambda each: float(f"{each:.{digits}g}"))(numbers).tolist()
    text = re.sub(r"\.0\b", "", repr(rounded))
    if unit:
        return f"eb.Q({text}, {unit!r})"
    return f"np.array({text})" if np.ndim(numbers) else text


def _formulas(parts: list[Part], given: list[tree.Node], scope: Scope, units: System) -> list[str]:
    """Each chain that has a result for a side, in numbers; or else all chains, on both sides."""
    scope = next(scope.each(parts[0].equation.display.index))
    links = [part.link for part in parts if part.link.relation in ("=", r"\approx")]
    last = {link.chain: link for link in links or [part.link for part in parts]}
    direct, implicit = [], []
    for chain, link in last.items():
        left, right = (InNumbers(scope, units).of(side.node) for side in (link.left, link.right))
        head = next((side for side in chain if side.node in given), None)
        if head is None:
            implicit.append(f"{left} {link.relation} {right}")
            continue
        side, numbers = (link.left, left) if head is link.right else (link.right, right)
        bare = next((part.bare for part in parts if part.link is link), None)
        total = tex_number(evaluate(side.node, scope, bare), units)
        direct.append(" = ".join(dict.fromkeys([head.tex, numbers, total])))
    return direct or implicit


def tex_number(value: Value, units: System) -> str:
    """Of an array, such as the stresses in several layers, the first entry is shown."""
    number, size = np.ravel(value.number)[0], np.ravel(value.size)[0]
    shown = 0 if abs(number) < 1e-12 * size else np.ravel(value.number_in(units))[0]
    mantissa, _, power = format_number(shown, _SHOWN_DIGITS).partition("·10")
    exponent = power.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"))
    tex = mantissa.replace("−", "-").replace("\u202f", r"\,")
    return rf"{tex} \cdot 10^{{{exponent}}}" if power else tex


@dataclass(frozen=True)
class InNumbers:
    """Writes an expression as TeX, with numbers for its symbols."""

    scope: Scope
    units: System

    def of(self, node: tree.Node) -> str:
        match node:
            case tree.Number(number):
                return f"{number:.10g}"
            case tree.Bracket(inner):
                return _bracketed(self.of(inner))
            case tree.Sum(terms):
                return _in_lines([f"{sign} {self._operand(term)}" for sign, term in terms])
            case tree.Product(factors) if factors:
                return r" \cdot ".join(map(self._operand, factors))
            case tree.Fraction(top, bottom):
                return rf"\frac{{{self.of(top)}}}{{{self.of(bottom)}}}"
            case tree.Power(base, exponent):
                tex = self.of(base)
                is_whole = isinstance(base, tree.Bracket) or re.fullmatch(r"[\d.]+", tex)
                return f"{tex if is_whole else _bracketed(tex)}^{{{self.of(exponent)}}}"
            case tree.Root(inner):
                return rf"\sqrt{{{self.of(inner)}}}"
            case tree.Exponential(exponent):
                return f"e^{{{self.of(exponent)}}}"
            case tree.Dots(term):
                terms = [InNumbers(at, self.units).of(term) for at in left_out(node, self.scope)]
                return " + ".join(terms) or "0" if len(terms) <= _MOST_TERMS else r"\dots"
            case tree.Series() if 0 < len(scopes := self._terms(node)) <= _MOST_TERMS:
                terms = [InNumbers(at, self.units)._operand(node.inner) for at in scopes]
                return _bracketed(" + ".join(terms))
        return tex_number(evaluate(node, self.scope), self.units)

    def _operand(self, node: tree.Node) -> str:
        tex = self.of(node)
        return _bracketed(tex) if tex.startswith("-") else tex

    def _terms(self, series: tree.Series) -> list[Scope]:
        if series.index in self.scope.indices:
            return list(self.scope.each(series.index))
        count = np.size(evaluate(series.inner, self.scope).number)
        values = {name: self.scope[name] for name in _symbols_in(series.inner)}
        arrays = {name: each for name, each in values.items() if np.shape(each.number) == (count,)}
        return [
            self.scope.within({name: plain(a.number[i], a.dimension) for name, a in arrays.items()})
            for i in range(count)
        ]


def _symbols_in(node: object) -> set[str]:
    if isinstance(node, tree.Symbol):
        return {node.name}
    if isinstance(node, tree.Applied):
        return {node.argument}
    if isinstance(node, tree.Node):
        return _symbols_in(tuple(vars(node).values()))
    return set().union(*map(_symbols_in, node)) if isinstance(node, tuple) else set()


def _in_lines(terms: list[str]) -> str:
    """A sum, in several lines if it is too long for the column, since MathJax breaks no line."""
    lines = [terms[0].removeprefix("+ ")]
    for term in terms[1:]:
        longer = f"{lines[-1]} {term}"
        is_full = _digits(longer) > _DIGITS_IN_A_LINE and min(map(_digits, (lines[-1], term))) > 4
        lines[-1:] = [lines[-1], term] if is_full else [longer]
    if len(lines) == 1:
        return lines[0]
    return r"\begin{aligned} & " + r" \\ & ".join(lines) + r" \end{aligned}"


def _digits(tex: str) -> int:
    return sum(map(str.isdigit, tex))


def _bracketed(tex: str) -> str:
    return rf"\left({tex}\right)"


def entries(value: Value, units: System) -> tuple[list, str]:
    """A result's entries as quantities, and their unit."""
    unit = unit_text(value.dimension, units)
    return [Q(float(each), unit) for each in np.ravel(value.number_in(units))], unit
