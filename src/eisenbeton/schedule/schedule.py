"""A schedule that has been read, and one row of it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from typing import TYPE_CHECKING, Any

import numpy as np

from ..report.document.summary import summary_html
from ..units import InputError, format_unit
from ..units.conversion import conversion_factor
from ..units.numerals import DecimalMark
from ..units.printing import Printable
from ..units.registry import make
from .reading import read_table
from .reading.headings import AmbiguousColumn, UnknownColumn, find_column
from .reading.table import Measure, Refusal, Table, Value

if TYPE_CHECKING:
    from pandas import DataFrame

    from .results import ScheduleResults

_NOTES_SHOWN = 10


def read_schedule(
    source: "str | PathLike[str] | DataFrame",
    *,
    sheet: str | int | None = None,
    decimal: DecimalMark = None,
    encoding: str | None = None,
    units: Mapping[str, str] | None = None,
) -> "Schedule":
    """Read a table of members, with a row for each member and any columns that you like.

    The first column labels the rows. A column takes its unit from its heading, such as
    ``b [cm]``, from a row of units under the headings, or from each cell. The keywords are
    needed only where the file leaves something open, and an error then asks for them.

    Parameters
    ----------
    source
        The path of a workbook (``.xlsx``, ``.xls`` or ``.ods``), the path of a CSV or TSV file, or
        a pandas DataFrame.
    sheet
        The name of the workbook's sheet, or its index from 0, if several sheets hold a table.
    decimal
        ``","`` or ``"."``: the decimal mark, if no cell shows how ``4.200`` is meant.
    encoding
        The encoding of a text file that is not in UTF-8, UTF-16 or the Windows code page 1252.
    units
        The units of columns that have none in the file, such as ``{"b": "cm"}``.

    Raises
    ------
    InputError
        If the file is too large, holds no table, or could be read in two ways. A single bad
        cell fails only the row that uses it.

    Examples
    --------
    >>> import pandas as pd
    >>> beams = read_schedule(pd.DataFrame({"Pos.": ["B 1", "B 2"], "b [cm]": ["25", "32,5"]}))
    >>> beams["b"]
    <Quantity([25.  32.5], 'centimeter')>
    >>> [row.label for row in beams]
    ['B 1', 'B 2']
    """
    return Schedule(read_table(source, sheet, decimal, encoding, units))


@dataclass(frozen=True, eq=False, repr=False)
class Schedule(Printable):
    """What :func:`read_schedule` gives: a table of members.

    ``schedule["b"]`` is a whole column: a quantity array, an array of pure numbers, or a list of
    texts. An empty cell is NaN in an array, which every analysis refuses, and ``None`` in a list.
    ``len(schedule)`` counts the rows, and a loop over the schedule gives each :class:`Row`.
    """

    _table: Table
    _found: dict[str, int] = field(default_factory=dict)

    @property
    def labels(self) -> tuple[str, ...]:
        """The text of each row's first cell. A second ``B 1`` becomes ``B 1 (2)``."""
        return self._table.labels

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns, without their units."""
        return tuple(heading.name for heading in self._table.headings)

    @property
    def notes(self) -> tuple[str, ...]:
        """What the reader decided or left out, such as the decimal mark or a row of sums."""
        return tuple(note.en for note in self._table.notes)

    def apply(
        self, function: Callable[["Row"], Any], *, progress: bool = True
    ) -> "ScheduleResults":
        """Calculate each row with your own function.

        A row that raises an ``InputError`` or a ``ConvergenceError`` is recorded as not
        calculated, and the other rows go on. The library's warnings are kept with their row.
        Any other exception, or a column that does not exist, stops the run and names the row.

        Parameters
        ----------
        function
            It takes a :class:`Row`, and returns a result, or a list or a dict of results and
            plain values. The row passes only if it has a verdict, and every verdict is a pass.
        progress
            Whether a run of more than two seconds counts its rows on the standard error stream.
        """
        from .applying import outcomes_of
        from .results import ScheduleResults

        if not callable(function):
            raise InputError("function must take a row, as in lambda row: eb.check(...)")
        return ScheduleResults(self, outcomes_of(self, function, progress))

    def __len__(self) -> int:
        return len(self.labels)

    def __iter__(self) -> Iterator["Row"]:
        return (Row(self, index) for index in range(len(self)))

    def __contains__(self, name: str) -> bool:
        try:
            self._index(name)
        except AmbiguousColumn:
            return True
        except UnknownColumn:
            return False
        return True

    def __getitem__(self, name: str) -> Any:
        index = self._index(name)
        values, unit = self._table.columns[index], self._table.headings[index].unit
        for value in values:
            if isinstance(value, Refusal):
                raise InputError(value.message)
        if any(isinstance(value, str | bool) for value in values):
            return [_public(value) for value in values]
        unit = unit or next((value.unit for value in values if isinstance(value, Measure)), ())
        numbers = np.full(len(values), np.nan)
        for row, value in enumerate(values):
            if isinstance(value, Measure | int | float):
                number, own = value if isinstance(value, Measure) else (value, ())
                try:
                    numbers[row] = number and number * conversion_factor(own, unit)
                except InputError:
                    raise InputError(
                        f"{self._table.place(row, index)} is not in a unit like the "
                        f"{format_unit(unit)} of its column; give the cell such a unit"
                    ) from None
        return make(numbers, unit) if unit else numbers

    def _index(self, name: str) -> int:
        if not isinstance(name, str) or name not in self._found:
            self._found[name] = find_column(self._table.headings, name)
        return self._found[name]

    def _summary(self) -> tuple[str, dict[str, str], list[str]]:
        table, rows = self._table, {}
        for heading, values in zip(table.headings, table.columns, strict=True):
            shown = [_shown(value) for value in values[:4]] + ["…"] * (len(values) > 4)
            name = heading.name if heading.name not in rows else heading.text
            rows[name] = " | ".join(shown)
        refusals = (v.message for column in table.columns for v in column if isinstance(v, Refusal))
        remarks = [*self.notes, *dict.fromkeys(refusals)]
        heading_line = f"Schedule of {counted(len(self), 'row')} from {table.name.en}"
        return heading_line, rows, shortened(remarks)

    def _text(self) -> str:
        return summary_text(*self._summary())

    def _repr_html_(self) -> str:
        return summary_with_notes(*self._summary())


@dataclass(frozen=True, eq=False, repr=False)
class Row(Printable):
    """One member of a schedule.

    ``row["b"]`` is a quantity, a pure number, text, or ``None`` for an empty cell. Case and spaces
    in the name do not matter, unless they tell two columns apart. ``"b" in row`` says whether the
    schedule has such a column.
    """

    _schedule: Schedule
    _index: int
    _asked: dict[int, Value] = field(default_factory=dict)
    """The cells that were used, so that an error can name an empty one."""

    @property
    def label(self) -> str:
        """The row's name among :attr:`Schedule.labels`."""
        return self._schedule.labels[self._index]

    def __getitem__(self, name: str) -> Any:
        column = self._schedule._index(name)
        value = self._schedule._table.columns[column][self._index]
        if isinstance(value, Refusal):
            self._asked.clear()  # this message says all
            raise InputError(value.message)
        self._asked[column] = value
        return _public(value)

    def __contains__(self, name: str) -> bool:
        return name in self._schedule

    def _text(self) -> str:
        table = self._schedule._table
        pairs = zip(table.headings[1:], table.columns[1:], strict=True)
        cells = ", ".join(f"{each.name} = {_shown(column[self._index])}" for each, column in pairs)
        return f"<Row {self.label!r}: {cells}>"


def _public(value: Value) -> Any:
    return make(value.number, value.unit) if isinstance(value, Measure) else value


def _shown(value: Value) -> str:
    if isinstance(value, Measure):
        return f"{value.number:.10g} {format_unit(value.unit)}"
    if isinstance(value, Refusal):
        return f"unreadable ({value.text})"
    if isinstance(value, float):
        return f"{value:.10g}"
    return "–" if value is None else str(value)


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def shortened(remarks: list[str]) -> list[str]:
    more = len(remarks) - _NOTES_SHOWN
    return remarks if more <= 1 else [*remarks[:_NOTES_SHOWN], f"and {more} more"]


def summary_text(heading: str, rows: dict[str, str], notes: list[str]) -> str:
    width = max(map(len, rows), default=0)
    lines = [f"  {name:<{width}}  {text}" for name, text in rows.items()]
    return "\n".join([heading, *lines, *(f"  {text}" for text in notes)])


def summary_with_notes(heading: str, rows: dict[str, str], notes: list[str]) -> str:
    unbroken = {name.replace(" ", "\u00a0"): text for name, text in rows.items()}
    return summary_html(heading, unbroken, notes).replace("<b>Warning:</b> ", "")
