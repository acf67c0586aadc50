"""Read a user's symbols and formulas. Only arithmetic passes, and nothing is executed."""

import ast
import re
from typing import Literal, TypeAlias
from unicodedata import normalize

from ...units import InputError, read_number
from ...units.numerals import SUPERSCRIPTS
from ..formula import FUNCTIONS, Formula

Relation: TypeAlias = Literal["<=", ">=", "<", ">"]

MAX_LENGTH = 1000
_MOST_LEVELS = 100

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
# Only the capitals that differ from Latin ones: Mu is more likely a moment.
_GREEK |= {name.title(): x.upper() for name, x in _GREEK.items() if x in "γδθλξπσφψω"}
_GREEK |= {"varepsilon": "ε", "eps": "ε", "vartheta": "θ", "varphi": "φ", "lamb": "λ"}
_SPELT_OUT = re.compile(rf"(Delta(?=.))?({'|'.join(_GREEK)}|[^\W\d_]+?)(\d*)")
_OTHER_NAMES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "lg": "log10"}
_SIGNS = str.maketrans({"−": "-", "–": "-", "·": "*", "⋅": "*", "×": "*", "^": "**", "′": "'"})
_RAISED = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NAME = re.compile(r"(?<![\w.])[^\W\d](?:\w|')*")
_COMMA_IN_A_NUMBER = re.compile(r"(?<![\w.])\d+,\d+(?![\d.])")
_RELATION = re.compile("(<=|>=|<|>)")


def symbol_of(name: str) -> str:
    """The one spelling of a symbol, so that two names that print alike mean the same.

    >>> [symbol_of(name) for name in ("sigma_b", "σ_b", "Deltasigma_phi", "F_e'", "lambda_")]
    ['σ_b', 'σ_b', 'Δσ_φ', 'F_e_prime', 'λ']
    """
    plain = name.strip().replace("′", "'")
    if not _NAME.fullmatch(plain) or _RAISED.search(plain) or plain[0] == "_" or "__" in plain:
        raise InputError(
            f"{name!r:.40} is no symbol; begin with a letter, and put _ before an index, as in "
            "'sigma_b'"
        )
    parts = normalize("NFKC", plain).replace("'", "").removesuffix("_").split("_")
    indices = (part if part == "pi" else _in_greek(part) for part in parts[1:])  # as in σ_pi
    return "_".join([_in_greek(parts[0]), *indices, *["prime"] * plain.count("'")])


def _in_greek(part: str) -> str:
    if not (found := _SPELT_OUT.fullmatch(part)):
        return part
    change, letter, number = found.groups("")
    return ("Δ" if change else "") + _GREEK.get(letter, letter) + number


def new_symbol(name: str) -> str:
    """A symbol that is to be given a value."""
    symbol = symbol_of(name)
    if symbol == "π" or _OTHER_NAMES.get(symbol, symbol) in FUNCTIONS:
        raise InputError(f"{name.strip()} has its meaning already; choose another symbol")
    return symbol


def equation_of(text: str) -> tuple[str, Formula]:
    """The symbol on the left, and the formula on the right."""
    sides = _checked(text).split("=")
    if len(sides) != 2 or _RELATION.search(text):
        raise InputError("a step is one symbol, '=' and a formula, as in 'M = q * l**2 / 8'")
    return new_symbol(sides[0]), _formula_of(sides[1])


def comparisons_of(text: str) -> list[tuple[Formula, Relation, Formula]]:
    """Each pair of neighbours in ``a <= b`` or ``a <= b <= c``."""
    parts = _RELATION.split(_checked(text).replace("≤", "<=").replace("≥", ">="))
    if len(parts) == 1:
        raise InputError("a criterion compares two sides by <= or >=, as in 'M <= M_R'")
    sides = [_formula_of(part) for part in parts[::2]]
    return list(zip(sides, parts[1::2], sides[1:], strict=False))  # type: ignore[arg-type]


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise InputError(f"a formula must be text, not a {type(text).__name__}")
    if len(text) > MAX_LENGTH:
        raise InputError(f"a formula may have {MAX_LENGTH} characters; split it into several steps")
    return " ".join(text.split())


def _formula_of(text: str) -> Formula:
    plain = _RAISED.sub(lambda m: f"**({m[0].translate(SUPERSCRIPTS)})", text.translate(_SIGNS))
    plain = _with_decimal_points(re.sub(r"√ ?(?=\()", " sqrt", plain)).replace(";", ",")
    plain = _NAME.sub(lambda name: symbol_of(name[0]), plain)
    if odd := re.search(r"[^\w .,()*/+-]", plain):
        raise InputError(f"{odd[0]!r} has no meaning in a formula")
    try:
        # Python would warn of "2in", and then take it for a comparison.
        if re.search(r"(?<![\w.])[\d.]+(?![\d.]|[eE][+-]?\d)[^\W\d]", plain):
            raise SyntaxError
        tree = ast.parse(plain.strip(), mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise InputError(
            "the formula is unreadable; pair the brackets, write * between all factors, and give "
            "a value that has a unit a symbol of its own, with given(...)"
        ) from None
    return Formula(_arithmetic(tree, _MOST_LEVELS))


def _with_decimal_points(text: str) -> str:
    found = _COMMA_IN_A_NUMBER.search(text)
    if found and re.search(r"\b(min|max)\b", text) and ";" not in text:
        raise InputError(
            f"{found[0]!r} could be one number or two; write a decimal point, or put a space "
            "after the comma"
        )
    return _COMMA_IN_A_NUMBER.sub(lambda number: repr(read_number(number[0])), text)


def _arithmetic(node: ast.expr, levels: int) -> ast.expr:
    """A copy of the tree, which has nothing but numbers, symbols, signs and our functions."""
    if not levels:
        raise InputError("the formula has too many parts; split it into several steps")
    match node:
        case ast.Name(name) if _OTHER_NAMES.get(name, name) not in FUNCTIONS:
            return node
        case ast.Constant(int() | float() as number) if type(number) is not bool and number < 1e300:
            return node
        case ast.UnaryOp(ast.UAdd(), operand):
            return _arithmetic(operand, levels - 1)
        case ast.UnaryOp(ast.USub() as sign, operand):
            return ast.UnaryOp(sign, _arithmetic(operand, levels - 1))
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow(), right):
            return ast.BinOp(_arithmetic(left, levels - 1), node.op, _arithmetic(right, levels - 1))
        case ast.Call(ast.Name(name), arguments, []):
            function = _function(name, len(arguments))
            return ast.Call(function, [_arithmetic(each, levels - 1) for each in arguments], [])
    raise InputError(
        f"{ast.unparse(node)!r:.40} is not arithmetic; a formula has numbers, symbols, "
        "+ - * / **, brackets, and functions such as sqrt(x)"
    )


def _function(name: str, arguments: int) -> ast.Name:
    name = _OTHER_NAMES.get(name, name)
    if name not in FUNCTIONS:
        raise InputError(
            f"{name} is no function; for a product, write {name} * (...). The functions are "
            f"{', '.join(FUNCTIONS)}"
        )
    takes_several = name in ("min", "max")
    if not arguments or takes_several != (arguments > 1):
        raise InputError(f"{name} takes {'two values or more' if takes_several else 'one value'}")
    return ast.Name(name)
