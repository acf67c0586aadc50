"""Computed numbers for prose and tables, in the paper's units and in SI."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from eisenbeton.units import Given, Q, convert, format_number

from .chapter import own_ledger
from .markup import Myst, dual, list_table
from .si import own_unit, si_unit


def show(value: Given, unit: str | None = None, *, digits: int = 3) -> Myst:
    """One computed number, to so many significant digits, that follows the unit switch."""
    unit = paper_unit(value) if unit is None else unit
    return Myst(dual(*(written(value, each, digits) for each in (unit, si_unit(unit)))))


@dataclass(frozen=True)
class Column:
    """The unit and the cells of a column of numbers."""

    unit: str
    cells: list[str]


def column(values: Given, unit: str | None = None, *, digits: int = 3) -> Column:
    """A column of numbers for ``table``, with its unit in the head."""
    unit = paper_unit(values) if unit is None else unit
    si = si_unit(unit)
    paper, modern = (_even(convert(values, each).magnitude, digits) for each in (unit, si))
    return Column(dual(unit, si), [dual(*pair) for pair in zip(paper, modern, strict=True)])


def table(columns: Mapping[str, Any], *, caption: str = "") -> Myst:
    """A table from its columns by head: each a ``column``, numbers, or a list of markup."""
    heads, bodies, classes = [], [], ["computed"]
    for number, (head, values) in enumerate(columns.items(), 1):
        if not isinstance(values, Column) and any(isinstance(item, str) for item in values):
            cells = [item if isinstance(item, str) else show(item) for item in values]
            values = Column("", cells)
        elif not isinstance(values, Column):
            values = column(values)
        if not all(cell.startswith("{dual}") or len(cell) < 2 for cell in values.cells):
            classes.append(f"text-column-{number}")
        heads.append(f"{head} [{values.unit}]{{.unit}}" if values.unit else head)
        bodies.append(values.cells)
    rows = [heads, *zip(*bodies, strict=True)]
    return Myst(list_table(rows, classes=" ".join(classes), caption=caption))


def paper_unit(value: Given) -> str:
    """The unit that the page's paper uses for such a value, or else the value's own."""
    quantity, ledger = Q(value), own_ledger()
    for unit in ledger.units if ledger and not quantity.dimensionless else ():
        if Q(1, unit).dimensionality == quantity.dimensionality:
            return unit
    return own_unit(quantity)


def with_unit(number: str, unit: str) -> str:
    return f"{number}\N{NO-BREAK SPACE}{unit}" if unit else number


def written(value: Given, unit: str, digits: int = 3, *, zeros: bool = False) -> str:
    """With ``zeros``, the number keeps its trailing zeros."""
    number = format_number(float(convert(value, unit).magnitude), digits)
    return with_unit(_padded(number, digits) if zeros else number, unit)


def _even(numbers: Any, digits: int) -> list[str]:
    """Rounded numbers keep their trailing zeros; a column of round ones stays as it is."""
    numbers = np.atleast_1d(numbers).tolist()
    texts = [format_number(number, digits) for number in numbers]
    if all(math.isclose(number, float(f"{number:.{digits}g}")) for number in numbers):
        return texts
    return [_padded(text, digits) for text in texts]


def _padded(text: str, digits: int) -> str:
    """A formatted number with its trailing zeros put back."""
    mantissa, times, power = text.partition("·")
    shown = len(re.sub(r"\D", "", mantissa).lstrip("0"))
    if not 0 < shown < digits:
        return text
    return mantissa + ("" if "." in mantissa else ".") + "0" * (digits - shown) + times + power
