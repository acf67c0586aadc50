"""Run the user's function on each row, and keep errors and warnings with their row."""

import sys
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ..units import ConvergenceError, InputError, InputWarning, ValidityWarning, kinds
from ..units.notation import read_unit
from ..units.registry import unit_of
from .outcome import Outcome, outcome_of
from .reading.headings import UnknownColumn
from .reading.table import Measure
from .schedule import Row, Schedule

_QUIET_SECONDS = 2.0
_SECONDS_BETWEEN_COUNTS = 0.5


def outcomes_of(
    schedule: Schedule, function: Callable[[Row], Any], progress: bool
) -> tuple[Outcome, ...]:
    outcomes = []
    with kept_warnings() as caught, _counter(len(schedule), progress) as count:
        for row in schedule:
            caught[:] = (text.en for text in schedule._table.warnings[row._index])
            outcomes.append(_calculated(row, function, caught))
            count(len(outcomes))
    return tuple(outcomes)


def _calculated(row: Row, function: Callable[[Row], Any], caught: list[str]) -> Outcome:
    try:
        returned = function(row)
        outcome = outcome_of(returned, tuple(caught))
        if None in row._asked.values():
            _require_moments(row, outcome)
        return outcome
    except Exception as error:
        if isinstance(error, UnknownColumn) or not isinstance(error, InputError | ConvergenceError):
            error.add_note(f"This was raised in the row {row.label!r}.{_empty_cells(row)}")
            raise
        message = str(error)
        if "None" in message or "give" in message.partition(";")[0]:
            message += _ended(message, _empty_cells(row))
        if "bare number" in message:
            message += _ended(message, _bare_cells(row))
        return Outcome(error=message, warnings=tuple(dict.fromkeys(caught)))


def _ended(message: str, addition: str) -> str:
    return addition if not addition or message.endswith((".", "?")) else f".{addition}"


def _empty_cells(row: Row) -> str:
    table = row._schedule._table
    empty = (column for column, value in row._asked.items() if value is None)
    return "".join(
        f" T{table.place(row._index, column)[1:]} is empty, and gives None." for column in empty
    )


def _bare_cells(row: Row) -> str:
    headings = row._schedule._table.headings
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
    table = row._schedule._table
    moment = unit_of(read_unit(kinds.MOMENT.base)).dimensionality
    per_width = unit_of(read_unit("N")).dimensionality
    for column in (column for column, value in row._asked.items() if value is None):
        measures = (each.unit for each in table.columns[column] if isinstance(each, Measure))
        unit = table.headings[column].unit or next(measures, ())
        is_per_width = "/" in table.headings[column].unit_text
        if unit_of(unit).dimensionality == (per_width if is_per_width else moment):
            row._asked.clear()
            raise InputError(
                f"{table.place(row._index, column)} is empty, so ultimate has no moment to "
                "judge; fill in the cell, with 0 if there is no moment"
            )


@contextmanager
def kept_warnings() -> Iterator[list[str]]:
    """Collect the library's warnings in a list. Any other warning shows as usual."""
    caught: list[str] = []
    with warnings.catch_warnings():
        show = warnings.showwarning

        def keep(message: Warning | str, category: type[Warning], *rest: Any, **more: Any) -> None:
            if issubclass(category, InputWarning | ValidityWarning):
                caught.append(str(message))
            else:
                show(message, category, *rest, **more)

        warnings.simplefilter("always", InputWarning)
        warnings.simplefilter("always", ValidityWarning)
        warnings.showwarning = keep
        yield caught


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
