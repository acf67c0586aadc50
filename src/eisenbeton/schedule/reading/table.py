"""Give each cell its value, from its column's unit and the decimal mark of the whole table."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ...core import Text
from ...model.bars import names_bars
from ...units import InputError, format_unit
from ...units.conversion import factor_between
from ...units.notation import Powers, read_unit
from ...units.numerals import DecimalMark
from ...units.registry import Quantity, make
from .grid import Cell, Line, column_letters
from .headings import AmbiguousColumn, Heading, UnknownColumn, find_column
from .layout import SUMS, Layout, left_out

_COMMA_IN_BARS = re.compile(r"[Øø⌀∅φϕΦ] ?(\d+ ?/ ?)?\d+,\d\d?(?!\d| ?[xØø⌀∅φϕΦ])")
_ACCOUNTANTS_MINUS = re.compile(r"\([\d.,' ]+\)|[\d.,' ]+[-−]")
# Without a unit, "01" and "3/4" are names. The library still reads such text as a number.
_NAME_OF_DIGITS = re.compile(r"0\d.*|.*/.*")
_PADDED = re.compile(r"\d+\.\d+0")
_NAMES_POSITIONS = re.compile(
    r"(pos(ition)?|(lfd\.? ?)?nr|nummer|no|number|item|mark|achse|axis|raum|room|plan)\b", re.I
)
_ONLY_LABEL_STRUCK = Text(
    "is struck out, but the rest of its row is not, and is read",
    "ist gestrichen, die übrige Zeile aber nicht; sie wird gelesen",
)
_OTHER_UNIT = Text(
    "shows {text!r} by its format. It is read in that unit, and so is any other such cell",
    "zeigt durch ihr Format „{text}“ und wird wie jede solche Zelle in dieser Einheit gelesen",
)


class Measure(NamedTuple):
    """A number and its unit, which become a quantity only if the cell is used."""

    number: float
    unit: Powers


class Refusal(NamedTuple):
    """A cell that cannot be used. It fails its row only if the cell is asked for."""

    message: str
    text: str
    german: str


Value = Measure | Refusal | float | str | bool | None


@dataclass(frozen=True)
class Table:
    """A schedule's contents, column by column."""

    name: Text
    headings: tuple[Heading, ...]
    columns: tuple[tuple[Value, ...], ...]
    labels: tuple[str, ...]
    row_numbers: tuple[int, ...] | None
    """As a spreadsheet shows them; a DataFrame has none."""
    letters: tuple[str, ...]
    warnings: tuple[tuple[Text, ...], ...]
    notes: tuple[Text, ...]
    path: Path | None = None
    _found: dict[str, int] = field(default_factory=dict)

    def index(self, name: str) -> int:
        """That of the one column of this name."""
        if not isinstance(name, str) or name not in self._found:
            self._found[name] = find_column(self.headings, name)
        return self._found[name]

    def has(self, name: str) -> bool:
        try:
            self.index(name)
        except UnknownColumn as error:
            return isinstance(error, AmbiguousColumn)
        return True

    def place(self, row: int, column: int) -> str:
        """The words that name a cell in a message."""
        address = f" {self.letters[column]}{self.row_numbers[row]}" if self.row_numbers else ""
        heading = self.headings[column].text
        return f"the cell{address} (row {self.labels[row]!r}, column {heading!r})"

    def about(self, row: int, column: int, words: Text) -> Text:
        """A sentence that starts with the name of a cell."""
        address = f" {self.letters[column]}{self.row_numbers[row]}" if self.row_numbers else ""
        german = f"die Zelle{address} ({self.labels[row]}, Spalte „{self.headings[column].text}“)"
        return Text(f"{self.place(row, column)} {words.en}", f"{german} {words.de}")


def as_given(value: Value) -> Quantity | Value:
    return make(value.number, value.unit) if isinstance(value, Measure) else value


def as_text(value: Value) -> str:
    if isinstance(value, Measure):
        return f"{value.number:.10g} {format_unit(value.unit)}"
    if isinstance(value, Refusal):
        return f"unreadable ({value.text})"
    if isinstance(value, float):
        return f"{value:.10g}"
    return "–" if value is None else str(value)


def table_of(layout: Layout, decimal: DecimalMark, units: Mapping[str, str]) -> Table:
    headings = _with_given_units(list(layout.headings.values()), units)
    rows, notes = layout.rows, layout.notes
    if _adds_up(rows, list(layout.headings)):
        rows, notes = rows[:-1], [*notes, left_out(rows[-1], SUMS)]
    cells = [[line[column] for line in rows] for column in layout.headings]
    table = Table(
        layout.grid.name,
        tuple(headings),
        (),
        _labels(cells[0], rows),
        tuple(line.number for line in rows) if layout.grid.has_addresses else None,
        tuple(map(column_letters, layout.headings)),
        tuple(line.warnings for line in rows),
        tuple(notes),
    )
    _refuse_dates(table, cells)
    cells[1:] = map(_names_as_text, headings[1:], cells[1:])
    table = replace(table, notes=(*table.notes, *_cell_notes(table, cells)))
    mark = decimal
    if mark is None:
        mark, reasons = _decimal_mark(table, cells, rows, layout.grid.separator)
        table = replace(table, notes=(*reasons, *table.notes))
    columns = (tuple(_values(table, i, column, rows, mark)) for i, column in enumerate(cells))
    return replace(table, columns=tuple(columns))


def _with_given_units(headings: list[Heading], units: Mapping[str, str]) -> list[Heading]:
    for name, written in units.items():
        try:
            index, unit = find_column(headings, name), read_unit(written)
        except InputError as error:
            raise InputError(f"units: {error}") from None
        heading = headings[index]
        if heading.unit and dict(heading.unit) != dict(unit):
            raise InputError(
                f"units gives {written!r} for the column {heading.text!r}, but the file gives "
                f"{heading.unit_text!r}; leave the column out of units, or mend the file"
            )
        headings[index] = replace(heading, unit=unit, unit_text=written, fault="")
    return headings


def _adds_up(rows: list[Line], columns: list[int]) -> bool:
    """Whether the last row has no label, and holds nothing but the sums of those above."""
    *above, last = rows
    filled = [column for column in columns if last[column].text]
    if len(above) < 2 or columns[0] in filled or not all(last[i].is_number for i in filled):
        return False

    def is_sum(column: int, mark: DecimalMark) -> bool:
        total = sum(line[column].number(mark) or 0 for line in above)
        return math.isclose(total, last[column].number(mark) or 0, rel_tol=1e-3)

    return any(all(is_sum(column, mark) for column in filled) for mark in (".", ","))


def _labels(cells: list[Cell], rows: list[Line]) -> tuple[str, ...]:
    """A label that comes again gets a count, so that each names one row."""
    written = [cell.text or f"row {line.number}" for cell, line in zip(cells, rows, strict=True)]
    taken, labels = set(written), []
    seen: Counter[str] = Counter()
    for text in written:
        seen[text] += 1
        label = text
        while seen[text] > 1 and (label := f"{text} ({seen[text]})") in taken:
            seen[text] += 1
        taken.add(label)
        labels.append(label)
    return tuple(labels)


def _holds_labels(table: Table, column: int) -> bool:
    return column == 0 and table.headings[0].unit is None


def _names_as_text(heading: Heading, cells: list[Cell]) -> list[Cell]:
    """Position 1.10 is not position 1.1, so a column that shows such names keeps its texts."""
    if heading.unit is not None:
        return cells
    padded = [cell for cell in cells if cell.text.endswith("0") and _PADDED.fullmatch(cell.text)]
    if not padded:
        return cells
    if _NAMES_POSITIONS.match(heading.name):
        return [Cell(cell.text) if cell.is_number and not cell.fault else cell for cell in cells]
    if not any(cell.is_stored_text and not cell.is_ambiguous for cell in padded):
        return cells
    return [Cell(x.text) if x.is_stored_text and not (x.unit or x.fault) else x for x in cells]


def _cell_notes(table: Table, cells: list[list[Cell]]) -> Iterator[Text]:
    for i, (heading, column) in enumerate(zip(table.headings, cells, strict=True)):
        yield from (table.about(row, i, cell.note) for row, cell in enumerate(column) if cell.note)
        if i == 0:
            struck = (row for row, cell in enumerate(column) if cell.is_struck)
            yield from (table.about(row, i, _ONLY_LABEL_STRUCK) for row in struck)
        for row, cell in enumerate(column if heading.unit else ()):
            if cell.has_format_unit and cell.unit != heading.unit and not cell.doubt:
                yield table.about(row, i, _OTHER_UNIT.format(text=cell.text))
                break


def _refuse_dates(table: Table, cells: list[list[Cell]]) -> None:
    """A spreadsheet that took one number for a date may have misread its neighbours as well."""
    for i, column in enumerate(cells):
        row = next((row for row, cell in enumerate(column) if cell.is_date), None)
        if row is None:
            continue
        numbers = sum(cell.is_number for cell in column)
        if i == 0 or table.headings[i].unit is not None or 2 * numbers >= len(column):
            raise InputError(f"{table.name.en}: {table.place(row, i)} {column[row].fault}")


def _decimal_mark(
    table: Table, cells: list[list[Cell]], rows: list[Line], separator: str
) -> tuple[DecimalMark, list[Text]]:
    """The mark that the table proves, with a note of why. With no doubt, no mark is needed."""
    proofs: dict[DecimalMark, tuple[int, int]] = {}
    hints: dict[DecimalMark, tuple[int, int]] = {}
    doubts: list[tuple[int, int]] = []
    for i, column in enumerate(cells):
        if _holds_labels(table, i):
            continue
        for row, cell in enumerate(column):
            if rows[row].fault:
                continue
            has_unit = table.headings[i].unit is not None or cell.unit is not None
            if cell.is_ambiguous:
                doubts.append((row, i))
            elif cell.only_mark == "," or (cell.only_mark and has_unit):
                proofs.setdefault(cell.only_mark, (row, i))
            elif cell.only_mark and separator == ",":  # elsewhere a bare 1.2 may name an axis
                hints.setdefault(".", (row, i))
            elif separator == ";" and _COMMA_IN_BARS.search(cell.text):
                hints.setdefault(",", (row, i))
    evidence = proofs or hints
    if not doubts:
        return None, []
    row, i = doubts[0]
    cell = cells[i][row]
    if len(evidence) == 1:
        ((mark, (proof_row, proof_column)),) = evidence.items()
        proof, value = cells[proof_column][proof_row].text, cell.number(mark)
        return mark, [
            Text(
                f"{cell.text!r} is read as {value:g}, since {proof!r} in "
                f"{table.place(proof_row, proof_column)} has a decimal "
                f"{'comma' if mark == ',' else 'point'}",
                f"„{cell.text}“ wird als {f'{value:g}'.replace('.', ',')} gelesen, weil „{proof}“ "
                f"{'ein Dezimalkomma' if mark == ',' else 'einen Dezimalpunkt'} hat",
            )
        ]
    reason = "No other cell shows which decimal mark the table uses"
    if evidence:
        both = (f"{cells[i][row].text!r} in {table.place(row, i)}" for row, i in evidence.values())
        reason = f"The table uses both decimal marks: {' and '.join(both)}"
    raise InputError(
        f"{table.name.en}: {cell.text!r} in {table.place(row, i)} is ambiguous: it is "
        f"{cell.with_point:g} with a decimal point, and {cell.with_comma:g} with a decimal comma. "
        f"{reason}. Give decimal=',' or decimal='.' to read_schedule"
    )


def _values(
    table: Table, index: int, cells: list[Cell], rows: list[Line], mark: DecimalMark
) -> Iterator[Value]:
    heading = table.headings[index]
    filled = sum(bool(cell.text) for cell in cells)
    is_measured = bool(heading.unit) or 2 * sum(bool(cell.unit) for cell in cells) > filled
    for row, cell in enumerate(cells):
        if _holds_labels(table, index):
            yield cell.text or None
        elif rows[row].fault:
            yield _refusal(table, row, index, cell, rows[row].fault)
        elif heading.fault and cell.is_number and cell.unit is None:
            yield _refusal(table, row, index, cell, heading.fault)
        else:
            try:
                yield _value(cell, heading, mark, is_measured)
            except InputError as error:
                yield _refusal(table, row, index, cell, f"{table.place(row, index)} {error}")


def _refusal(table: Table, row: int, column: int, cell: Cell, message: str) -> Refusal:
    german = Text("", f"mit „{cell.doubt or cell.text}“ ist nicht eindeutig lesbar")
    return Refusal(message, cell.text, table.about(row, column, german).de)


def _value(cell: Cell, heading: Heading, mark: DecimalMark, is_measured: bool) -> Value:
    if cell.fault:
        raise InputError(cell.fault)
    if not cell.text:
        return None
    if not cell.is_number:
        if is_measured and not names_bars(cell.text):  # as in a column "Bars [mm]"
            mend = "write one number there"
            if _ACCOUNTANTS_MINUS.fullmatch(cell.text):
                mend = "write a negative number with a minus sign in front, and with no brackets"
            raise InputError(f"holds {cell.text!r:.60}, which is not a number; {mend}")
        return cell.text if cell.flag is None else cell.flag
    number = cell.number(mark)
    if number is None:
        raise InputError(f"holds {cell.text!r}, which is no number with decimal={mark!r}")
    if cell.doubt and heading.unit and cell.unit != heading.unit:
        raise InputError(
            f"shows {cell.doubt!r}, but its column is in {heading.unit_text}; remove the cell's "
            "format or its unit, and write the value in the unit of the column"
        )
    if cell.unit is not None and heading.unit is not None:
        factor = factor_between(cell.unit, heading.unit)
        if factor is None:
            unit = format_unit(heading.unit) or "pure numbers"
            raise InputError(f"holds {cell.text!r}, but its column is in {unit}")
        number *= factor
    unit_of_value = cell.unit if heading.unit is None else heading.unit
    if unit_of_value:
        return Measure(number, unit_of_value)
    if unit_of_value is None and _NAME_OF_DIGITS.fullmatch(cell.text):
        return cell.text
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
