"""The outcomes of a run as columns, which a DataFrame, a workbook and a CSV file all share."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
from pint.facets.plain import PlainQuantity

from ...core import Text
from ...core.result import Result
from ...core.text import joined
from ...report.frame import Attribute, attributes_of, heading, split
from ...report.terms import GERMAN_ANSWERS, TERMS, term_of
from ...units import Language, format_unit
from ...units.conversion import conversion_factor, factor_between, powers_of, with_one_length
from ...units.notation import Powers
from ..reading.table import Measure, Refusal, Table, Value
from ..running import Outcome, fewer_collections, kept_warnings

Entry: TypeAlias = float | str | bool | None

MOST_VALUES = 50
"""A longer array in one row is given by its least and its greatest value."""

_VERDICT = ("verdict", "passes", "utilisation", "governs", "not_checked")
_OWN_TERMS = {
    "error": Text("error", "Fehler"),
    "warnings": Text("warnings", "Warnungen"),
    "label": Text("member", "Bauteil"),
    "value": Text("value", "Wert"),
    "min": Text("least", "Kleinstwert"),
    "max": Text("greatest", "Größtwert"),
    "among": Text("all values", "alle Werte"),
}
_OF_MANY = re.compile(r"(min|max|among)\((.*)\)")
_GIVEN = Text(" (given)", " (gegeben)")


@dataclass(frozen=True)
class Column:
    """One value for each row."""

    name: str
    """The heading for a program: the attribute and its unit."""
    words: Text
    """The heading for a person."""
    values: list[Entry]
    is_given: bool = False


class Tables(NamedTuple):
    """The columns of a run, in their order."""

    labels: Column
    judging: list[Column]
    given: list[Column]
    values: list[Column]

    @property
    def all(self) -> list[Column]:
        return [self.labels, *self.judging, *self.given, *self.values]


def tables_of(table: Table, outcomes: Sequence[Outcome], document: Language | None) -> Tables:
    """For a document in some language, or else for a program."""
    language = document or "en"
    is_judged = any(outcome.verdict.checked for outcome in outcomes)
    reserved = {"verdict", "error", "warnings", *(_VERDICT if is_judged else ())}
    gatherer, warned = _Gatherer(len(outcomes), reserved, language), []
    with fewer_collections(), kept_warnings() as caught:
        for row, outcome in enumerate(outcomes):
            caught.clear()
            gatherer.add(row, outcome)
            texts = (*outcome.all_warnings(document), *(text.said(language) for text in caught))
            warned.append("\n".join(dict.fromkeys(texts)))
    judging, values = _judging(outcomes, warned, is_judged, language), _by_layer(gatherer.columns)
    written = table.headings[0].text
    label = Text(written, written) if written else _OWN_TERMS["label"]
    labels = _given_column(written or "label", label, "", [*table.labels], [*judging, *values])
    given = _given_columns(table, [labels, *judging, *values])
    return Tables(labels, judging, given, values)


def _judging(
    outcomes: Sequence[Outcome], warned: list[str], is_judged: bool, language: Language
) -> list[Column]:
    statuses = [outcome.status for outcome in outcomes]
    columns: dict[str, Sequence[Entry]] = {
        "verdict": [GERMAN_ANSWERS[x] if language == "de" else x for x in statuses]
    }
    if is_judged:
        columns["passes"] = [status == "passes" for status in statuses]
        columns["utilisation"] = [outcome.utilisation for outcome in outcomes]
        columns["governs"] = [str(x.verdict.governs(language)) or None for x in outcomes]
        columns["not_checked"] = ["; ".join(x.verdict.not_checked(language)) for x in outcomes]
    columns |= {"error": [outcome.error for outcome in outcomes], "warnings": warned}
    return [Column(name, (TERMS | _OWN_TERMS)[name], list(x)) for name, x in columns.items()]


class _Gatherer:
    """Columns that fill row by row. A column keeps the unit of its first value."""

    def __init__(self, rows: int, reserved: set[str], language: Language) -> None:
        self.columns: list[Column] = []
        self._rows, self._reserved, self._language = rows, reserved, language
        self._known: dict[tuple[str, Powers], tuple[Column, float]] = {}

    def add(self, row: int, outcome: Outcome) -> None:
        for prefix, part in outcome.parts:
            if isinstance(part, Result):
                # The verdict of a result that was returned alone is that of its row.
                without = self._reserved if outcome.verdict.checked and not prefix else ()
                attributes = attributes_of(part, prefix and f"{prefix}.", without=without)
            else:
                attributes = iter([_plain(prefix or "value", part)])
            for name, unit, value in _one_by_one(attributes):
                column, factor = self._known.get((name, unit)) or self._new(
                    prefix, part, name, unit
                )
                if isinstance(value, np.generic | np.ndarray):
                    value = value.item()
                if isinstance(value, str) and self._language == "de" and isinstance(part, Result):
                    value = _in_german(value, part)
                column.values[row] = value if factor == 1 else value * factor

    def _new(self, prefix: str, part: object, name: str, unit: Powers) -> tuple[Column, float]:
        for (known, own), (column, to_column) in self._known.items():
            if known == name and own and unit and (factor := factor_between(unit, own)):
                found = column, factor * to_column
                break
        else:
            words = joined((_words(prefix, part, name), heading("", unit)), "")
            free = f"result.{name}" if name in self._reserved else name
            found = Column(heading(free, unit), words, [None] * self._rows), 1.0
            self.columns.append(found[0])
        self._known[name, unit] = found
        return found


def _one_by_one(attributes: Iterator[Attribute]) -> Iterator[Attribute]:
    for attribute in attributes:
        name, unit, values = attribute
        if not isinstance(values, np.ndarray):
            yield attribute
        elif values.shape == (1,):
            yield Attribute(f"{name}[0]", unit, values[0])
        elif values.size <= MOST_VALUES:
            yield from split(attribute, 0)
        elif values.dtype.kind in "fiu":
            yield Attribute(f"min({name})", unit, values.min())
            yield Attribute(f"max({name})", unit, values.max())
        else:
            yield Attribute(f"among({name})", (), "; ".join(map(str, np.unique(values))))


def _plain(name: str, value: object) -> Attribute:
    if isinstance(value, PlainQuantity):
        own = powers_of(value)
        unit = with_one_length(own)
        return Attribute(name, unit, value.magnitude * conversion_factor(own, unit))
    is_plain = isinstance(value, str | int | float | np.generic | np.ndarray)
    return Attribute(name, (), value if is_plain else str(value))


def _words(prefix: str, part: object, name: str) -> Text:
    """The names that the user gave stay as they are, and the library's become words."""
    if many := _OF_MANY.fullmatch(name):
        return joined((_words(prefix, part, many[2]), _OWN_TERMS[many[1]]))
    if not isinstance(part, Result):
        return Text(name, name) if prefix else joined((_OWN_TERMS["value"], name[5:]), "")
    path = name.removeprefix(f"{prefix}.") if prefix else name
    if path.startswith("values."):  # the symbols of a calculation
        return joined(filter(None, (prefix, path.removeprefix("values."))), ": ")
    before, is_criterion, rest = path.partition("utilisations.")
    term = term_of(before + "utilisations" if is_criterion else path)
    if is_criterion:
        english, index = re.split(r"(?=(?:\[[\d, ]+\])?$)", rest, maxsplit=1)
        names = (each.name for each in part._verdict.checked if each.name.en == english)
        term = joined(
            (term, joined((next(names, english), term_of(index)), " " * bool(index))), ": "
        )
    return joined(filter(None, (prefix, term)), ": ")


def _in_german(answer: str, result: Result) -> str | None:
    """A result's answer in words. One that has no German form is left out."""
    known = GERMAN_ANSWERS | {"": ""}
    for each in result._verdict.criteria:
        known |= {each.name.en: each.name.de, each.described("en"): each.described("de")}
    parts = [answer] if answer in known else answer.split("; ")
    return "; ".join(known[part] for part in parts) if known.keys() >= set(parts) else None


def _by_layer(columns: list[Column]) -> list[Column]:
    """A second layer that only a later row has goes beside the first, and not to the end."""
    stems: dict[str, list[Column]] = {}
    for column in columns:
        stem = column.name.partition("[")[0].strip()
        stems.setdefault(stem.partition("utilisations.")[0], []).append(column)
    return [column for group in stems.values() for column in group]


def _given_columns(table: Table, others: list[Column]) -> list[Column]:
    """The schedule's own columns as they were read, without the labels."""
    columns: list[Column] = []
    for index, (head, values) in enumerate(zip(table.headings, table.columns, strict=True)):
        if index == 0 and head.unit is None:
            continue
        units = {value.unit for value in values if isinstance(value, Measure)}
        unit = head.unit or (units.pop() if len(units) == 1 else ())
        written = f" [{head.unit_text}]" if head.unit else heading("", unit)
        entries = [_as_given(value, unit) for value in values]
        words = Text(head.name, head.name)
        columns.append(_given_column(head.name, words, written, entries, others + columns))
    return columns


def _given_column(
    name: str, words: Text, unit: str, values: list[Entry], others: list[Column]
) -> Column:
    """A heading that another column has too says that this one was given."""
    while any(name + unit == each.name for each in others):
        name += _GIVEN.en
    while any(words.en + unit == x.words.en or words.de + unit == x.words.de for x in others):
        words = joined((words, _GIVEN), "")
    return Column(name + unit, joined((words, unit), ""), values, is_given=True)


def _as_given(value: Value, unit: Powers) -> Entry:
    if isinstance(value, Measure):
        if value.unit == unit:
            return value.number
        return f"{value.number:.15g} {format_unit(value.unit)}"
    return value.text if isinstance(value, Refusal) else value
