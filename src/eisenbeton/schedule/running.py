"""Run the user's function on each row, and keep its results, errors and warnings with that row."""

import gc
import sys
import time
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, is_dataclass, replace
from types import SimpleNamespace
from typing import Any, Literal, TextIO, TypeAlias, cast

import numpy as np

from ..core import Text
from ..core import verdict as verdicts
from ..core.result import Result
from ..core.text import joined
from ..core.verdict import Verdict
from ..model.frozen import Frozen
from ..report.terms import plainly
from ..units import ConvergenceError, InputError, InputWarning, Language, ValidityWarning, kinds
from ..units.notation import read_unit
from ..units.printing import Printable
from ..units.registry import unit_of
from .reading.headings import UnknownColumn
from .reading.table import Measure, Refusal, Table, Value, as_given, as_text

Status: TypeAlias = verdicts.Status | Literal["not calculated"]

_QUIET_SECONDS = 2.0
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_SECONDS_BETWEEN_COUNTS = 0.5
_REFUSED = "Die Angaben dieser Zeile wurden abgewiesen. Den Grund nennt die englische Fassung."
_EMPTY = Text("is empty", "ist leer")


@dataclass(frozen=True, eq=False, repr=False)
class Row(Printable):
    """One member of a schedule.

    ``row["b"]`` is a quantity, a pure number, text, or ``None`` for an empty cell. Case and spaces
    in the name do not matter, unless they tell two columns apart. ``"b" in row`` says whether the
    schedule has such a column.
    """

    _table: Table
    _index: int
    _asked: dict[int, Value] = field(default_factory=dict)
    """The cells that were used, so that an error can name an empty one."""
    _refused: list[Refusal] = field(default_factory=list)

    @property
    def label(self) -> str:
        """The row's name among :attr:`Schedule.labels`."""
        return self._table.labels[self._index]

    def __getitem__(self, name: str) -> Any:  # what a cell holds is known only once it is read
        column = self._table.index(name)
        value = self._table.columns[column][self._index]
        if isinstance(value, Refusal):
            self._asked.clear()  # this message says all
            self._refused.append(value)
            raise InputError(value.message)
        self._asked[column] = value
        return as_given(value)

    def __contains__(self, name: str) -> bool:
        return self._table.has(name)

    def _text(self) -> str:
        table = self._table
        pairs = zip(table.headings[1:], table.columns[1:], strict=True)
        cells = ", ".join(f"{each.name} = {as_text(column[self._index])}" for each, column in pairs)
        return f"<Row {self.label!r}: {cells}>"


@dataclass(frozen=True, slots=True)
class Outcome:
    """One row after the run."""

    returned: object = None
    parts: tuple[tuple[str, object], ...] = ()
    """Each result or plain value by its name, which is empty if it was returned alone."""
    verdict: Verdict = field(default_factory=Verdict)
    """That of all its results and their cases together."""
    error: str = ""
    warnings: tuple[Text, ...] = ()
    """Those that no result keeps."""
    german_error: str = ""
    """Which cell is at fault, where that is known."""

    @property
    def status(self) -> Status:
        return "not calculated" if self.error else cast("Status", self.verdict.status)

    @property
    def utilisation(self) -> float | None:
        return float(self.verdict.utilisation) if self.verdict.checked else None

    @property
    def results(self) -> list[Result]:
        return [part for _, part in self.parts if isinstance(part, Result)]

    @property
    def reason(self) -> Text | None:
        """The library words its errors only in English, so the German names at most a cell."""
        return Text(self.error, self.german_error or _REFUSED) if self.error else None

    def all_warnings(self, language: Language | None = None) -> tuple[str, ...]:
        """As a document in this language words them, or else as a program gets them."""
        if language is None:
            kept = (text for result in self.results for text in result._warnings())
            return tuple(dict.fromkeys((*(text.en for text in self.warnings), *kept)))
        marked = (x.marked(y._inputs.system) for y in self.results for x in y._inputs.notices)
        return tuple(dict.fromkeys(plainly(x, language) for x in (*self.warnings, *marked)))


def outcomes_of(
    table: Table, function: Callable[[Row], object], progress: bool
) -> tuple[Outcome, ...]:
    outcomes = []
    with (
        fewer_collections(),
        kept_warnings() as caught,
        _counter(len(table.labels), progress) as count,
    ):
        for index, of_reading in enumerate(table.warnings):
            caught[:] = of_reading
            outcomes.append(_calculated(Row(table, index), function, caught))
            count(len(outcomes))
    return tuple(outcomes)


def _calculated(row: Row, function: Callable[[Row], object], caught: list[Text]) -> Outcome:
    try:
        returned = function(row)
        outcome = _outcome_of(returned, tuple(caught))
        if None in row._asked.values():
            _require_moments(row, outcome)
        return outcome
    except Exception as error:
        if isinstance(error, UnknownColumn) or not isinstance(error, InputError | ConvergenceError):
            error.add_note(f"This was raised in the row {row.label!r}.{_empty_cells(row)}")
            raise
        message = str(error)
        if _blamed_cells(row, error):
            message += _ended(message, _empty_cells(row))
        if "bare number" in message:
            message += _ended(message, _bare_cells(row))
        german = [each.german for each in row._refused if each.message == str(error)]
        german += [row._table.about(row._index, i, _EMPTY).de for i in _blamed_cells(row, error)]
        return Outcome(
            error=message, warnings=tuple(dict.fromkeys(caught)), german_error="; ".join(german)
        )


def _blamed_cells(row: Row, error: Exception) -> list[int]:
    """The empty cells that the row has used, if the error is about something missing."""
    is_missing = "None" in str(error) or "give" in str(error).partition(";")[0]
    return [column for column, value in row._asked.items() if value is None and is_missing]


def _ended(message: str, addition: str) -> str:
    return addition if not addition or message.endswith((".", "?")) else f".{addition}"


def _empty_cells(row: Row) -> str:
    table = row._table
    empty = (column for column, value in row._asked.items() if value is None)
    return "".join(
        f" T{table.place(row._index, column)[1:]} is empty, and gives None." for column in empty
    )


def _bare_cells(row: Row) -> str:
    headings = row._table.headings
    bare = [headings[i].name for i, value in row._asked.items() if type(value) in (int, float)]
    if not bare:
        return ""
    return (
        f" The schedule gives no unit for {', '.join(map(repr, bare))}: write the unit in the "
        f"heading, or give it to read_schedule as units={{{bare[0]!r}: ...}}."
    )


def _require_moments(row: Row, outcome: Outcome) -> None:
    """``ultimate`` takes a moment of None as left out, so its verdict would vanish unseen."""
    if not any(
        each._analysis == "ultimate" and not each._verdict.checked for each in outcome.results
    ):
        return
    table = row._table
    moment = unit_of(read_unit(kinds.MOMENT.base)).dimensionality
    per_width = unit_of(read_unit("N")).dimensionality
    for column in (column for column, value in row._asked.items() if value is None):
        measures = (each.unit for each in table.columns[column] if isinstance(each, Measure))
        unit = table.headings[column].unit or next(measures, ())
        is_per_width = "/" in table.headings[column].unit_text
        if unit_of(unit).dimensionality == (per_width if is_per_width else moment):
            row._asked.clear()
            message = (
                f"{table.place(row._index, column)} is empty, so ultimate has no moment to "
                "judge; fill in the cell, with 0 if there is no moment"
            )
            row._refused.append(Refusal(message, "", table.about(row._index, column, _EMPTY).de))
            raise InputError(message)


def _outcome_of(returned: object, warnings: tuple[Text, ...]) -> Outcome:
    """The row passes only if it has a verdict, and every case of every verdict passes."""
    parts = tuple(_parts("", returned))
    own = [_named(name, part) for name, part in parts if isinstance(part, Result)]
    verdict = own[0] if len(own) == 1 else Verdict.joined(own)
    kept = {text for _, part in parts if isinstance(part, Result) for text in part._warnings()}
    others = tuple(text for text in dict.fromkeys(warnings) if text.en not in kept)
    return Outcome(returned, parts, verdict, "", others)


def _named(name: str, result: Result) -> Verdict:
    """A result's verdict on all its cases. Its criteria say under what name it was returned."""
    verdict = result._verdict.of_all_cases() if result._inputs.cases else result._verdict
    if not name:
        return verdict
    checked = (replace(x, name=joined((name, x.name), ": ")) for x in verdict.checked)
    return Verdict((*checked, *verdict.unchecked))


def _parts(name: str, value: object) -> Iterator[tuple[str, object]]:
    """Look into every container, so that no failing result can hide in one."""
    items: Iterable[tuple[object, object]]
    if isinstance(value, Result | Frozen | str):
        yield name, value
        return
    if isinstance(value, Mapping) or (hasattr(value, "items") and hasattr(value, "index")):
        items = value.items()  # a pandas Series too
    elif isinstance(value, SimpleNamespace):
        items = vars(value).items()
    elif isinstance(value, tuple) and hasattr(value, "_fields"):
        items = zip(value._fields, value, strict=True)
    elif is_dataclass(value):
        public = (each.name for each in fields(value) if not each.name.startswith("_"))
        items = ((each, getattr(value, each)) for each in public)
    elif isinstance(value, list | tuple | set | frozenset | Iterator) or (
        isinstance(value, np.ndarray) and value.dtype == object
    ):
        items = enumerate(value.flat if isinstance(value, np.ndarray) else value)
    else:
        if value is not None:
            yield name, value
        return
    for key, item in items:
        yield from _parts(f"{name}.{key}" if name else str(key), item)


@contextmanager
def kept_warnings() -> Iterator[list[Text]]:
    """Collect the library's warnings in a list. Any other warning shows as usual."""
    caught: list[Text] = []
    with warnings.catch_warnings():
        show = warnings.showwarning

        def keep(
            message: Warning | str,
            category: type[Warning],
            filename: str,
            lineno: int,
            file: TextIO | None = None,
            line: str | None = None,
        ) -> None:
            if issubclass(category, InputWarning | ValidityWarning):
                caught.append(Text(str(message), getattr(message, "german", str(message))))
            else:
                show(message, category, filename, lineno, file, line)

        warnings.simplefilter("always", InputWarning)
        warnings.simplefilter("always", ValidityWarning)
        warnings.showwarning = keep
        yield caught


@contextmanager
def fewer_collections() -> Iterator[None]:
    """A run keeps a hundred objects for each row, which Python would search again and again."""
    thresholds = gc.get_threshold()
    gc.set_threshold(thresholds[0] and max(thresholds[0], _OBJECTS_BETWEEN_COLLECTIONS))
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@contextmanager
def _counter(total: int, wanted: bool) -> Iterator[Callable[[int], None]]:
    """Count the rows on one line of the standard error stream, once a run has proved long."""
    due, has_shown = time.monotonic() + _QUIET_SECONDS, False

    def count(done: int) -> None:
        nonlocal due, has_shown
        if wanted and sys.stderr and (time.monotonic() > due or (has_shown and done == total)):
            print(f"\rrow {done} of {total}", end="", file=sys.stderr, flush=True)
            due, has_shown = time.monotonic() + _SECONDS_BETWEEN_COUNTS, True

    try:
        yield count
    finally:
        if has_shown:
            print(file=sys.stderr)
