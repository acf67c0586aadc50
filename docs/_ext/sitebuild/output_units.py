"""Write what a cell shows a second time, in SI, from the quantities themselves."""

import ast
import math
import re
from dataclasses import replace
from typing import Any, Self

from pint.facets.plain import PlainQuantity
from sitekit.markup import DUAL_SEPARATOR
from sitekit.si import own_unit, si_factor, si_unit

from eisenbeton import Calculation
from eisenbeton.core.result import Result
from eisenbeton.units import convert

_DECIMALS = re.compile(r"(?<=\.)\d+(?=f)")


def summary_in_both(result: Result) -> str:
    own, in_si = result._repr_html_(), _in_si(result)._repr_html_()
    return own if own == in_si else own + DUAL_SEPARATOR + in_si


class InBoth(str):
    """Text on its way to ``print``, made from pairs of a value and its format."""

    in_si: str

    def __new__(cls, *parts: tuple[Any, str]) -> Self:
        text = super().__new__(cls, "".join(format(*part) for part in parts))
        text.in_si = "".join(_format_in_si(*part) for part in parts)
        return text

    def __str__(self) -> Self:
        return self


class PrintsInBoth(ast.NodeTransformer):
    """Hand each argument of ``print`` to ``InBoth``, before its quantities become text."""

    def visit_Call(self, call: ast.Call) -> ast.Call:
        if isinstance(call.func, ast.Name) and call.func.id == "print":
            call.args = [_through_in_both(argument) for argument in call.args]
        return call


def _through_in_both(argument: ast.expr) -> ast.expr:
    if isinstance(argument, ast.Starred):
        return argument
    parts = argument.values if isinstance(argument, ast.JoinedStr) else [argument]
    pairs = [ast.Tuple(_value_and_format(part), ast.Load()) for part in parts]
    return ast.Call(ast.Name(InBoth.__name__, ast.Load()), pairs, [])


def _value_and_format(part: ast.expr) -> list[ast.expr]:
    if not isinstance(part, ast.FormattedValue):
        return [part, ast.Constant("")]
    if part.conversion != -1:
        return [ast.JoinedStr([part]), ast.Constant("")]
    return [part.value, part.format_spec or ast.Constant("")]


def _format_in_si(value: Any, spec: str) -> str:
    if isinstance(value, Result):
        return format(_in_si(value), spec)
    if not isinstance(value, PlainQuantity):
        return format(value, spec)
    unit = own_unit(value)
    if (si := si_unit(unit)) == unit:
        return format(value, spec)
    # As many significant digits as before: 58 kp/cm² is 5.7 N/mm², and not 6.
    shift = round(math.log10(si_factor(unit)))
    spec = _DECIMALS.sub(lambda places: str(max(0, int(places[0]) - shift)), spec)
    return format(convert(value, si), spec)


def _in_si(result: Result) -> Any:
    if isinstance(result, Calculation):  # whose values keep their own units unless it is asked
        return result if result._inputs.cases else result.sheet(units="SI")
    return replace(result, _inputs=replace(result._inputs, force_system="SI"))
