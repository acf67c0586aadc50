"""A formula, written once in Python's syntax. It is worked out from its tree, never executed."""

import ast
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from ..units.types import Real

_OPERATORS: dict[type[ast.operator], Callable[[Real, Real], Real]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: np.divide,
    ast.Pow: np.float_power,
}
FUNCTIONS: dict[str, Callable[..., Real]] = {
    "abs": abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "cot": lambda angle: 1 / np.tan(angle),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
}


@dataclass(frozen=True)
class Formula:
    """An expression.

    >>> stress = Formula.read("N / A + M * z / I", {"N": None})
    >>> stress.names, float(stress.value({"M": 6.0, "z": 2.0, "I": 4.0}))
    (['I', 'M', 'z'], 3.0)
    """

    tree: ast.expr

    @classmethod
    def read(cls, template: str, stand_ins: Mapping[str, str | None]) -> "Formula":
        """One of our own templates, with some symbols replaced by others.

        The terms of a symbol that is replaced by ``None`` are dropped.
        """
        tree = _pruned(ast.parse(template.strip(), mode="eval").body, stand_ins)
        return cls(tree or ast.Constant(0))

    @cached_property
    def names(self) -> list[str]:
        found = {node.id for node in ast.walk(self.tree) if isinstance(node, ast.Name)}
        return sorted(found - FUNCTIONS.keys())

    @property
    def is_trivial(self) -> bool:
        """Whether it is one symbol or number, so that there is nothing to work out."""
        return isinstance(self.tree, ast.Name | ast.Constant)

    def value(self, values: Mapping[str, Real]) -> Real:
        """From plain numbers in coherent units. It is not finite where they leave it undefined."""
        with np.errstate(all="ignore"):
            return _value(self.tree, values)

    def size(self, values: Mapping[str, Real]) -> Real:
        """The greatest of its terms, against which a difference is small or not."""
        with np.errstate(all="ignore"):
            return _size(self.tree, values)


def terms(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        return terms(node.left) + terms(node.right)
    return [node]


def _value(node: ast.expr, values: Mapping[str, Real]) -> Real:
    match node:
        case ast.Name(name):
            return values[name]
        case ast.BinOp(left, op, right):
            return _OPERATORS[type(op)](_value(left, values), _value(right, values))
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand, values)
        case ast.Call(ast.Name(name), arguments):
            return FUNCTIONS[name](*(_value(argument, values) for argument in arguments))
    raise TypeError(f"{ast.unparse(node)} is no formula")


def _size(node: ast.expr, values: Mapping[str, Real]) -> Real:
    match node:
        case ast.BinOp(over, ast.Div(), under) if terms(over)[1:]:
            return _OPERATORS[ast.Div](_size(over, values), np.abs(_value(under, values)))
    return FUNCTIONS["max"](*(abs(_value(term, values)) for term in terms(node)))


def _pruned(node: ast.expr, stand_ins: Mapping[str, str | None]) -> ast.expr | None:
    match node:
        case ast.Name(name) if name in stand_ins:
            other = stand_ins[name]
            return None if other is None else _pruned(ast.Name(other), stand_ins)
        case ast.Constant(0):
            return None
        case ast.UnaryOp(sign, operand):
            inner = _pruned(operand, stand_ins)
            return inner and ast.UnaryOp(sign, inner)
        case ast.Call(function, arguments):
            return ast.Call(
                function, [_pruned(a, stand_ins) or ast.Constant(0) for a in arguments], []
            )
        case ast.BinOp(first, op, second):
            left, right = _pruned(first, stand_ins), _pruned(second, stand_ins)
            if left and right:
                return ast.BinOp(left, op, right)
            if isinstance(op, ast.Sub) and right:
                return ast.UnaryOp(ast.USub(), right)
            return left or right if isinstance(op, ast.Add | ast.Sub) else None
    return node
