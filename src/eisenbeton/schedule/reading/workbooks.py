"""The grids of a workbook of any format: its merged and hidden cells, and its formulas."""

import ast
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from operator import add, mul, sub, truediv
from typing import NamedTuple

from ...core import Text
from ...units import InputError
from .grid import EMPTY, Cell, Grid, Line, require_size
from .shown import Runs, Style, shown_number, shown_text

SAVE_AS = "open it in your spreadsheet, and save it as an Excel workbook (.xlsx) or as CSV"

_NEVER_CALCULATED = Cell(
    "=…",
    fault="holds a formula whose value was never calculated; open the workbook in a spreadsheet, "
    "recalculate it all (Ctrl+Shift+F9 in LibreOffice), and save it. If the value is truly 0, "
    "type 0 in place of the formula",
)
_COVERED = Cell(
    "", fault="is merged with the cell to its left; unmerge them, and give each column its value"
)
_HIDDEN = Text("row {row} is hidden in the workbook", "Zeile {row} ist ausgeblendet")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: add,
    ast.Sub: sub,
    ast.Mult: mul,
    ast.Div: truediv,
    ast.Pow: pow,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": sum,
    "MAX": max,
    "MIN": min,
    "ABS": lambda numbers: abs(numbers[0]),
}

Place = tuple[int, int]
"""A row as a spreadsheet numbers it, and a column from 0."""


@dataclass
class Sheet:
    """What the reader of a file format fills in, cell by cell."""

    name: str
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    width: int = 0
    stored: dict[Place, float | None] = field(default_factory=dict)
    """Each cell that has a value, with its number whatever the format shows."""
    formulas: dict[Place, str] = field(default_factory=dict)
    """As Excel writes them, or empty where that is not known."""
    merged: list[tuple[Place, Place]] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    is_calculated: bool | None = None
    """Whether the program that saved the file has calculated the formulas, if the file tells."""

    def put(self, place: Place, cell: Cell, number: float | None = None) -> None:
        self.stored[place] = number
        row, column = place
        cells = self.rows.get(row)
        if cells is None or column >= self.width:
            self.width = max(self.width, column + 1)
            require_size(self.name, len(self.rows) + 1, self.width)
            cells = self.rows.setdefault(row, [])
        cells += [EMPTY] * (column + 1 - len(cells))
        cells[column] = cell

    def put_number(self, place: Place, number: float, style: Style) -> None:
        self.put(place, shown_number(number, style), number)

    def put_text(self, place: Place, runs: Runs, style: Style) -> None:
        cell = shown_text(runs, style)
        self.put(place, replace(cell, is_stored_text=True) if cell.is_number else cell)


class Tab(NamedTuple):
    """A sheet that has not been read yet."""

    title: str
    is_visible: bool
    fill: Callable[[Sheet], None]


def grids_of(name: str, tabs: Sequence[Tab], wanted: str | int | None) -> dict[str, Grid]:
    """The chosen sheet, or else every visible one, by its title."""
    grids = {}
    for tab in _chosen(name, tabs, wanted):
        sheet = Sheet(f"{name}, sheet {tab.title!r}")
        tab.fill(sheet)
        grids[tab.title] = _grid(sheet, f"{name}, Blatt „{tab.title}“")
    return grids


def place_of(address: str) -> Place:
    """The place of a cell such as 'B7'."""
    letters, column = address.rstrip("0123456789"), 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(address[len(letters) :] or 1), column - 1


def _chosen(name: str, tabs: Sequence[Tab], sheet: str | int | None) -> list[Tab]:
    if sheet is None:
        return [tab for tab in tabs if tab.is_visible]
    wanted = sheet.strip().casefold() if isinstance(sheet, str) else sheet
    for index, tab in enumerate(tabs):
        if wanted in (index, tab.title.strip().casefold()):
            return [tab]
    titles = ", ".join(repr(tab.title) for tab in tabs)
    raise InputError(f"{name} has no sheet {sheet!r}; its sheets are {titles}")


def _grid(sheet: Sheet, german_name: str) -> Grid:
    for place in _uncalculated(sheet):
        sheet.put(place, _NEVER_CALCULATED)
    lines = {
        number: Line(number, cells + [EMPTY] * (sheet.width - len(cells)))
        for number, cells in sorted(sheet.rows.items())
    }
    last = max(lines, default=0)
    for span in sheet.hidden_rows:
        for number in range(span.start, min(span.stop, last + 1)):
            if number in lines:
                lines[number].warnings = (_HIDDEN.format(row=number),)
    for (top, left), (bottom, right) in sheet.merged:
        if top in lines and lines[top][left].text:
            below = (lines[n] for n in range(top, min(bottom, last) + 1) if n in lines)
            for line in below:
                _spread(lines[top][left], line, left, right)
    hidden = {i for i in range(sheet.width) if any(i in span for span in sheet.hidden_columns)}
    filled = [line for line in lines.values() if line.filled]
    return Grid(Text(sheet.name, german_name), filled, hidden_columns=hidden)


def _spread(cell: Cell, line: Line, left: int, right: int) -> None:
    """A cell that is merged downwards holds for each row. Across columns, only a heading does."""
    covered = line.cells[left + 1 : right + 1]
    line.cells[left : right + 1] = [cell, *[replace(_COVERED, under=cell.text)] * len(covered)]


def _uncalculated(sheet: Sheet) -> list[Place]:
    """A program that cannot calculate stores nothing or 0 for each formula.

    LibreOffice then keeps the zeros, and saves no sign of where they came from.
    """
    missing = [place for place in sheet.formulas if place not in sheet.stored]
    zeros = [place for place in sheet.formulas if sheet.stored.get(place) == 0]
    if sheet.is_calculated is False:
        return missing + zeros
    values = [_recalculated(sheet, sheet.formulas[place]) for place in zeros]
    is_wrong = any(value is not None and abs(value) > 1e-9 for value in values)
    all_zero = len(missing) + len(zeros) == len(sheet.formulas)
    is_suspect = all_zero and None in values and not sheet.is_calculated
    return missing + zeros if is_wrong or is_suspect else missing


def _recalculated(sheet: Sheet, formula: str) -> float | None:
    """The value of a formula of plain arithmetic. It only ever serves to doubt a stored 0."""

    def number(node: ast.expr) -> float:
        match node:
            case ast.Constant(int(value) | float(value)):
                return float(value)
            case ast.Name(address) if re.fullmatch(r"[A-Z]{1,3}\d+", address):
                if (stored := sheet.stored.get(place_of(address), 0.0)) is not None:
                    return stored
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
                return -number(operand) if isinstance(sign, ast.USub) else number(operand)
            case ast.BinOp(left, operator, right):
                return float(_OPERATORS[type(operator)](number(left), number(right)))
            case ast.Call(ast.Name(function), arguments):
                return _FUNCTIONS[function]([x for each in arguments for x in numbers(each)])
        raise LookupError

    def numbers(node: ast.expr) -> list[float]:
        match node:
            case ast.BinOp(ast.Name(first), ast.MatMult(), ast.Name(last)):
                (top, left), (bottom, right) = place_of(first), place_of(last)
                rows = range(top, min(bottom, top + 1000) + 1)
                places = ((r, c) for r in rows for c in range(left, min(right, sheet.width) + 1))
                return [sheet.stored.get(place) or 0.0 for place in places]
        return [number(node)]

    if not re.fullmatch(r"[A-Z\d$.,:+\-*/^() ]{1,200}", formula) or re.search(r"\d[A-Z]", formula):
        return None
    try:
        python = formula.replace("$", "").replace("^", "**").replace(":", "@")
        return number(ast.parse(python.strip(), mode="eval").body)
    except (SyntaxError, LookupError, ArithmeticError, TypeError, ValueError):
        return None
