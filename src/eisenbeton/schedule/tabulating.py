"""The outcomes of a run as columns, which a DataFrame, a workbook and a CSV file all share."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias, cast

import numpy as np
from pint.facets.plain import PlainQuantity

from ..core.result import Result
from ..report.frame import Attribute, attributes_of, heading, split
from ..units import Language, format_unit
from ..units.conversion import factor_between, powers_of
from ..units.notation import Powers
from .applying import kept_warnings
from .outcome import GERMAN, Outcome, Status
from .reading.table import Measure, Refusal, Table

Columns: TypeAlias = dict[str, list[Any]]
"""By heading, with a plain number, text, truth value or None for each row."""

MOST_VALUES = 50
"""A longer array in one row is given by its least and its greatest value."""

_VERDICT = ("verdict", "passes", "utilisation", "governs", "not_checked")
_REMARKS = ("error", "warnings")


class _Gatherer:
    """Columns that fill row by row. A column keeps the unit of its first value."""

    def __init__(self, rows: int) -> None:
        self.columns: Columns = {}
        self._rows = rows
        self._units: dict[str, list[Powers]] = {}

    def put(self, row: int, name: str, unit: Powers, value: Any) -> None:
        value = value.item() if isinstance(value, np.generic | np.ndarray) else value
        units = self._units.get(name) or self._add(name, unit)
        if unit != units[0]:
            unit, value = self._converted(name, unit, value)
        self.columns[heading(name, unit)][row] = value

    def _converted(self, name: str, unit: Powers, value: Any) -> tuple[Powers, Any]:
        for known in self._units[name]:
            if known == unit:
                return unit, value
            if known and unit and (factor := factor_between(unit, known)):
                return known, value * factor
        self._add(name, unit)
        return unit, value

    def _add(self, name: str, unit: Powers) -> list[Powers]:
        self.columns.setdefault(heading(name, unit), [None] * self._rows)
        self._units.setdefault(name, []).append(unit)
        return self._units[name]


def result_columns(outcomes: Sequence[Outcome], language: Language) -> tuple[Columns, Columns]:
    """The columns that judge each row, and those that hold its values."""
    judged = any(outcome.utilisation is not None for outcome in outcomes)
    reserved = {"verdict", *_REMARKS, *(_VERDICT if judged else ())}
    gatherer, remarks = _Gatherer(len(outcomes)), []
    with kept_warnings() as caught:
        for row, outcome in enumerate(outcomes):
            caught.clear()
            for name, unit, value in _values(outcome):
                if name not in reserved:
                    gatherer.put(row, name, unit, value)
                elif outcome.parts[0][0] or outcome.utilisation is None:
                    gatherer.put(row, f"result.{name}", unit, value)
            texts = dict.fromkeys((*outcome.all_warnings(language), *caught))
            remarks.append("\n".join(texts))
    statuses = [outcome.status for outcome in outcomes]
    verdicts: Columns = {"verdict": [GERMAN[s] if language == "de" else s for s in statuses]}
    if judged:
        verdicts["passes"] = [status == "passes" for status in statuses]
        verdicts["utilisation"] = [outcome.utilisation for outcome in outcomes]
        verdicts["governs"] = [str(x.verdict.governs(language)) or None for x in outcomes]
        verdicts["not_checked"] = ["; ".join(x.verdict.not_checked(language)) for x in outcomes]
    verdicts |= {"error": [outcome.error for outcome in outcomes], "warnings": remarks}
    values = gatherer.columns
    if language == "de":
        _translate(values, outcomes)
    return verdicts, _by_layer(values)


def _values(outcome: Outcome) -> Iterator[Attribute]:
    for name, part in outcome.parts:
        if isinstance(part, Result):
            attributes = attributes_of(part, f"{name}." if name else "")
        else:
            attributes = iter([_plain(name or "value", part)])
        for attribute in attributes:
            values = attribute.values
            if not isinstance(values, np.ndarray):
                yield attribute
            elif values.size <= MOST_VALUES:
                yield from split(attribute, 0)
            elif values.dtype.kind in "fiu":
                yield Attribute(f"min({attribute.name})", attribute.unit, values.min())
                yield Attribute(f"max({attribute.name})", attribute.unit, values.max())
            else:
                found = "; ".join(map(str, np.unique(values)))
                yield Attribute(f"among({attribute.name})", (), found)


def _plain(name: str, value: Any) -> Attribute:
    if isinstance(value, PlainQuantity):
        return Attribute(name, powers_of(value), value.magnitude)
    is_plain = isinstance(value, str | int | float | np.generic | np.ndarray)
    return Attribute(name, (), value if is_plain else str(value))


def _translate(values: Columns, outcomes: Sequence[Outcome]) -> None:
    """The words of each result that has a verdict."""
    for row, outcome in enumerate(outcomes):
        for name, part in outcome.parts:
            if not isinstance(part, Result) or part._inputs.cases or not part._verdict.checked:
                continue
            verdict = part._verdict
            words = {
                "verdict": GERMAN[cast("Status", verdict.status)],
                "governs": str(verdict.governs("de")),
                "not_checked": "; ".join(verdict.not_checked("de")),
            }
            for attribute, text in words.items():
                if column := values.get(f"{name}.{attribute}" if name else attribute):
                    column[row] = text


def _by_layer(columns: Columns) -> Columns:
    """A second layer that only a later row has goes beside the first, and not to the end."""
    stems: dict[str, list[str]] = {}
    for name in columns:
        stem = name.partition("[")[0].strip()
        stems.setdefault(stem.partition("utilisations.")[0], []).append(name)
    return {name: columns[name] for names in stems.values() for name in names}


def given_columns(table: Table, taken: set[str]) -> Columns:
    """The schedule's own columns as they were read, without the labels."""
    columns: Columns = {}
    for index, (head, values) in enumerate(zip(table.headings, table.columns, strict=True)):
        if index == 0 and head.unit is None:
            continue
        units = {value.unit for value in values if isinstance(value, Measure)}
        unit = head.unit or (units.pop() if len(units) == 1 else ())
        written = f" [{head.unit_text}]" if head.unit else heading("", unit)
        name = head.name
        while name + written in taken or name + written in columns:
            name += " (given)"
        columns[name + written] = [_as_given(value, unit) for value in values]
    return columns


def _as_given(value: Any, unit: Powers) -> Any:
    if isinstance(value, Measure):
        own = f"{value.number:.15g} {format_unit(value.unit)}"
        return value.number if value.unit == unit else own
    return value.text if isinstance(value, Refusal) else value
