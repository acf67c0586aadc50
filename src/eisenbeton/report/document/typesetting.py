"""Set a formula as HTML, in symbols or with its values put in."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass

from ...core.formula import Formula, terms
from ...units import Language
from .digits import printed, typed_digits
from .markup import escaped, span, symbol, unseen

_ROOTS = {"sqrt": "√", "cbrt": "∛"}
# How tightly a piece of a formula holds together.
_SUM, _PRODUCT, _ATOM = range(3)


def formula_html(
    formula: Formula, language: Language, values: Mapping[str, str] | None = None
) -> str:
    """In symbols, or with each symbol's value, as a number and a unit, in its place."""
    return _Setter(language, values).set(formula.tree)


def quantity_html(text: str) -> str:
    """A number and its unit, kept together, with the unit set back."""
    number, _, unit = text.partition(" ")
    return span("quantity", number + (f" {span('unit', escaped(unit))}" if unit else ""))


def _bracketed(html: str) -> str:
    if "eb-fraction" in html:
        return span("tall", "(") + html + span("tall", ")")
    return f"({html})"


@dataclass(frozen=True)
class _Setter:
    language: Language
    values: Mapping[str, str] | None

    def set(self, node: ast.expr, needs: int = _SUM, *, leads: bool = True) -> str:
        """Brackets go round what holds too loosely, and round a minus that follows a sign."""
        text, holds = self._bare(node)
        if holds < needs or (not leads and self._starts_with_minus(node)):
            return _bracketed(text)
        return text

    def _starts_with_minus(self, node: ast.expr) -> bool:
        match node:
            case ast.Name(name):
                return self.values is not None and self.values[name].startswith("−")
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult()):
                return not terms(left)[1:] and self._starts_with_minus(left)
        return isinstance(node, ast.UnaryOp)

    def _bare(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(name):
                if self.values is None:
                    return symbol(name, self.language), _ATOM
                text = self.values[name]
                return quantity_html(text), _PRODUCT if {" ", "·", "°"} & set(text) else _ATOM
            case ast.UnaryOp(ast.USub(), operand):
                return "−" + self.set(operand, _PRODUCT, leads=False), _PRODUCT
            case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
                # A long line breaks between terms, and only then within one.
                before = self.set(left) if terms(left)[1:] else span("term", self.set(left))
                sign = "+" if isinstance(op, ast.Add) else "−"
                term = span("term", f"{sign}&nbsp;{self.set(right, _PRODUCT, leads=False)}")
                return f"{before} {term}", _SUM
            case ast.BinOp(left, ast.Mult(), right):
                factors = self.set(left, _PRODUCT), self.set(right, _PRODUCT, leads=False)
                return ("&#8239;·&#8239;" if self.values is None else " · ").join(factors), _PRODUCT
            case ast.BinOp(left, ast.Div(), right):
                over = span("over", unseen("(") + self.set(left) + unseen(")/"))
                under = span("under", unseen("(") + self.set(right) + unseen(")"))
                return span("fraction", over + under), _PRODUCT
            case ast.BinOp(left, ast.Pow(), right):
                power = unseen("^(") + self.set(right) + unseen(")")
                return f"{self.set(left, _ATOM, leads=False)}<sup>{power}</sup>", _PRODUCT
            case ast.Call(ast.Name(name), arguments):
                inner = "; ".join(self.set(argument) for argument in arguments)
                if name == "abs":
                    return f"|{inner}|", _ATOM
                return _ROOTS.get(name, name) + _bracketed(inner), _ATOM
            case ast.Constant(int() | float() as number):
                text = printed(number, typed_digits(number, 6), self.language)
                return quantity_html(text), _PRODUCT if "·" in text else _ATOM
        raise TypeError(f"{ast.unparse(node)} is no formula")
