"""A schedule that has been read."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, Any

import numpy as np

from ..units import InputError, format_unit
from ..units.conversion import conversion_factor
from ..units.numerals import DecimalMark
from ..units.printing import Printable
from ..units.registry import make
from .reading import read_table
from .reading.table import Measure, Refusal, Table, as_given, as_text
from .results import ScheduleResults, Summary, counted, shortened
from .running import Row, outcomes_of

if TYPE_CHECKING:
    from pandas import DataFrame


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

    def apply(self, function: Callable[[Row], object], *, progress: bool = True) -> ScheduleResults:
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
        if not callable(function):
            raise InputError("function must take a row, as in lambda row: eb.check(...)")
        return ScheduleResults(self._table, outcomes_of(self._table, function, progress))

    def __len__(self) -> int:
        return len(self.labels)

    def __iter__(self) -> Iterator[Row]:
        return (Row(self._table, index) for index in range(len(self)))

    def __contains__(self, name: str) -> bool:
        return self._table.has(name)

    def __getitem__(self, name: str) -> Any:  # what a column holds is known only once it is read
        index = self._table.index(name)
        values, unit = self._table.columns[index], self._table.headings[index].unit
        for value in values:
            if isinstance(value, Refusal):
                raise InputError(value.message)
        if any(isinstance(value, str | bool) for value in values):
            return [as_given(value) for value in values]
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

    def _summary(self) -> Summary:
        table, rows = self._table, {}
        for heading, values in zip(table.headings, table.columns, strict=True):
            shown = [as_text(value) for value in values[:4]] + ["…"] * (len(values) > 4)
            name = heading.name if heading.name not in rows else heading.text
            rows[name] = " | ".join(shown)
        refusals = (v.message for column in table.columns for v in column if isinstance(v, Refusal))
        remarks = [*self.notes, *dict.fromkeys(refusals)]
        heading_line = f"Schedule of {counted(len(self), 'row')} from {table.name.en}"
        return Summary(heading_line, rows, shortened(remarks))

    def _text(self) -> str:
        return self._summary().text()

    def _repr_html_(self) -> str:
        return self._summary().html()
