"""Set out an example so that a reader can follow it with a pocket calculator."""

import ast
import math
import re

from sitekit import show, table
from sitekit.markup import IN_NUMBERS, Myst, display_math

import eisenbeton as eb
from eisenbeton.core.formula import Formula

_GREEK = re.compile(
    r"(alpha|beta|chi|Delta|eta|gamma|kappa|mu|pi|sigma|tau|theta|varepsilon|varphi|zeta)"
)
_SUM, _PRODUCT, _ATOM = range(3)
# So many letters of a formula fit across a phone.
_LINE = 30


def data(*rows):
    """The table of an example's data. A row is a name, a symbol, and text or a number and unit."""
    return table(
        {
            "Given": [name for name, *_ in rows],
            "Symbol": [f"${symbol}$" if symbol else "" for _, symbol, *_ in rows],
            "Value": [
                show(eb.Q(value, *unit), *unit, digits=4) if unit else value
                for _, _, value, *unit in rows
            ],
        }
    )


class ByHand:
    """A calculation in plain numbers of one system of units, which uses no analysis of ours.

    Each step is typeset from the same expression that is evaluated, so the two cannot differ.
    """

    def __init__(self, **given):
        self._values = {"pi": math.pi, **given}
        self._units = {}

    def steps(self, *steps):
        """Work out steps such as ``("z = h - x / 3", "cm")``, and show them with their numbers."""
        return Myst("\n\n".join(display_math(self._step(*step), IN_NUMBERS) for step in steps))

    def __getitem__(self, name):
        return eb.Q(self._values[name], self._units[name])

    def agrees(self, within=1e-6, **computed):
        """Fail the build unless these results of the library are those found by hand."""
        for name, value in computed.items():
            ours = float(eb.convert(eb.Q(value), self._units[name]).magnitude)
            assert math.isclose(ours, self._values[name], rel_tol=within), (name, ours, self[name])

    def _step(self, equation, unit):
        name, expression = (part.strip() for part in equation.split("="))
        formula = Formula.read(expression, {})
        self._values[name], self._units[name] = formula.value(self._values), unit
        result = _number(self._values[name]) + (rf"\ \text{{{unit}}}" if unit else "")
        line, length = _symbol(name) + " &", 0
        # A formula of numbers alone reads the same with its values put in, and is shown once.
        for part in dict.fromkeys((_tex(formula.tree), _tex(formula.tree, self._values), result)):
            is_full = length and length + _length(part) > _LINE
            line += (r" \\ &" if is_full else "") + f"= {part} "
            length = _length(part) + 2 + (0 if is_full else length)
        return rf"\begin{{aligned}} {line} \end{{aligned}}"


def _length(tex):
    return len(re.sub(r"\\(frac|left|right|text|mathrm|,)|[{}_^ ]", "", tex).replace("cdot", ""))


def _symbol(name):
    letter, _, index = name.partition("_")
    index = rf"\mathrm{{{index}}}" if len(index) > 1 else index
    return _GREEK.sub(r"\\\1 ", letter) + (f"_{{{index}}}" if index else "")


def _number(value):
    if 0 < abs(value) < 0.001:
        return rf"{value * 1e6:.4g} \cdot 10^{{-6}}"
    if abs(value) >= 1e8:
        return rf"{value / 1e9:.4g} \cdot 10^{{9}}"
    if abs(value) < 10_000:
        return f"{value:.4g}"
    return f"{float(f'{value:.4g}'):,.0f}".replace(",", r"\,")


def _tex(node, values=None, needs=_SUM):
    text, holds = _bare(node, values)
    return rf"\left({text}\right)" if holds < needs else text


def _bare(node, values):
    match node:
        case ast.Name(name) if values is None or name == "pi":
            return _symbol(name), _ATOM
        case ast.Name(name):
            return _number(values[name]), _ATOM if values[name] >= 0 else _SUM
        case ast.Constant(value):
            return _number(value), _ATOM
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            mark = "+" if isinstance(sign, ast.Add) else "-"
            return f"{_tex(left, values)} {mark} {_tex(right, values, _PRODUCT)}", _SUM
        case ast.BinOp(left, ast.Mult(), right):
            first, second = (_tex(each, values, _PRODUCT) for each in (left, right))
            times = r"\," if values is None and not second[0].isdigit() else r" \cdot "
            return first + times + second, _PRODUCT
        case ast.BinOp(left, ast.Div(), right):
            return rf"\frac{{{_tex(left, values)}}}{{{_tex(right, values)}}}", _PRODUCT
        case ast.BinOp(left, ast.Pow(), right):
            return f"{_tex(left, values, _ATOM)}^{{{_tex(right, values)}}}", _ATOM
        case ast.Call(ast.Name("sqrt"), [inner]):
            return rf"\sqrt{{{_tex(inner, values)}}}", _ATOM
    raise ValueError(f"{ast.unparse(node)} cannot be typeset")
