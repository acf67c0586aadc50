"""Read a paper's ``printed.toml``, and judge a computed value against a printed one."""

import math
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from eisenbeton.units import read_number
from eisenbeton.units.numerals import DecimalMark

FILE_NAME = "printed.toml"
SLIDE_RULE = 0.015
AGREEMENTS = ("exact", "slide-rule", "bound-holds")
VERDICTS = (*AGREEMENTS, "used-as-input", "erratum", "test-data", "not-reproducible")
"""The verdicts that are counted under an author's name."""
DOUBTFUL = "doubtful-copy"
FORMULA_KINDS = {
    "erratum": "Erratum",
    "doubt": "Doubtful in our copy",
    "restored": "Restored",
    "number": "Our numbering",
    "convention": "Convention",
}
"""Why a page departs from our copy of a formula, and the heading of the note that says so."""
FAILED = "unexplained"

_ROUGHLY = re.compile(r"^(?:[~≈∼≅]|rd\.|ca\.|rund)\s*")
_POWER = re.compile(r"\s*[·×x*]\s*(10\D.*)$")
_MARK = r"\boxed{"
_DENOMINATORS = {"½": 2, "⅓": 3, "⅔": 3, "¼": 4, "¾": 4}


class LedgerError(ValueError):
    """A ledger file, or a page's use of it, is wrong."""


@dataclass(frozen=True)
class Numeral:
    """A number as it is printed: its value, and one unit of its last digit."""

    value: float
    step: float

    @classmethod
    def read(cls, text: str, decimal: DecimalMark) -> "Numeral":
        text = _ROUGHLY.sub("", text.strip())
        value, scale = read_number(text, decimal), 1.0
        if power := _POWER.search(text):
            text, scale = text[: power.start()], read_number(power[1])
        if text[-1] in _DENOMINATORS:
            return cls(value, scale / _DENOMINATORS[text[-1]])
        if "/" in text:
            return cls(value, scale / int(text.rpartition("/")[2]))
        places = sum(map(str.isdigit, text.partition(decimal or ".")[2]))
        return cls(value, scale * 10.0**-places)

    def verdict(self, computed: float) -> str:
        gap = abs(self.value - computed) * (1 - 1e-9)  # a tie is not lost to binary rounding
        if gap <= self.step / 2:
            return "exact"
        is_near = gap <= max(self.step, SLIDE_RULE * abs(computed)) < math.inf
        return "slide-rule" if is_near else FAILED


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One printed result."""

    key: str
    place: str
    label: str
    printed: str
    decimal: DecimalMark
    unit: str = ""
    erratum: str = ""
    in_print: str = ""
    doubt: str = ""
    corrected: str = ""
    corrected_unit: str | None = None
    not_reproducible: str = ""
    test_data: str = ""
    upper_bound: bool = False
    used_to_infer: str = ""
    rests_on: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.printed, str) or not isinstance(self.corrected, str):
            raise LedgerError("a printed or corrected value is text, so that it keeps its digits")
        if bool(self.flaw) != bool(self.corrected):
            raise LedgerError("an erratum or a doubt needs both its reason and a corrected value")
        if self.erratum and self.doubt:
            raise LedgerError("a flaw is an erratum or a doubt, but not both")
        _demand_evidence(bool(self.erratum), self.in_print)
        cases = ("flaw", "not_reproducible", "test_data", "upper_bound", "used_to_infer")
        if len(given := [case for case in cases if getattr(self, case)]) > 1:
            raise LedgerError(f"a result has one verdict, so keep only one of {given}")
        if self.rests_on and (self.uncomputed or self.used_to_infer):
            raise LedgerError("rests_on is for a computed result that gave no input itself")
        Numeral.read(self.printed, self.decimal)

    @property
    def numeral(self) -> Numeral:
        return Numeral.read(self.printed, self.decimal)

    @property
    def flaw(self) -> str:
        """The verdict of a result that is wrong as our copy reads, and otherwise nothing."""
        if self.erratum:
            return "erratum"
        return DOUBTFUL if self.doubt else ""

    @property
    def uncomputed(self) -> str:
        """The verdict of a result that we cannot compute, and otherwise nothing."""
        if self.test_data:
            return "test-data"
        return "not-reproducible" if self.not_reproducible else ""

    @property
    def reason(self) -> str:
        """Why the result is wrong as it reads, or is not computed."""
        flaw = f"{self.erratum or self.doubt} {self.in_print}".strip()
        return flaw or self.test_data or self.not_reproducible

    @property
    def true_unit(self) -> str:
        """The unit of the corrected value."""
        return self.unit if self.corrected_unit is None else self.corrected_unit


@dataclass(frozen=True, kw_only=True)
class Table:
    """The frame of a printed table. Its cells are entries named ``key.row.column``, from 1."""

    place: str
    rows: list[str]
    columns: list[str]
    row_header: str = ""


@dataclass(frozen=True, kw_only=True)
class Inferred:
    """An input that our copy lacks, and that we worked out from printed results."""

    label: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class Formula:
    """A place where a page departs from our copy. Only an "erratum" claims a flaw in print."""

    place: str
    reason: str
    kind: str = "doubt"
    in_print: str = ""
    as_read: str = ""
    corrected: str = ""

    def __post_init__(self) -> None:
        if self.kind not in FORMULA_KINDS:
            raise LedgerError(f"kind must be one of {list(FORMULA_KINDS)}")
        _demand_evidence(self.kind == "erratum", self.in_print)
        if self.kind in ("erratum", "doubt", "convention") or self.as_read or self.corrected:
            if not all(_MARK in tex and "=" in tex for tex in (self.as_read, self.corrected)):
                raise LedgerError(
                    "give the whole formula in as_read and in corrected, "
                    f"with the changed part in {_MARK}...}}"
                )
            if self.as_read == self.corrected:
                raise LedgerError("the corrected formula does not differ from the one as read")

    @property
    def explanation(self) -> str:
        return f"{self.reason} {self.in_print}".strip()


def _demand_evidence(is_erratum: bool, in_print: str) -> None:
    if is_erratum != bool(in_print):
        raise LedgerError(
            "an erratum, and nothing else, needs in_print: the evidence that the flaw was printed. "
            "Without such evidence it is a doubt about our copy"
        )


@dataclass(frozen=True)
class Ledger:
    """All that one paper prints."""

    paper: str
    author: str
    units: list[str]
    entries: dict[str, Entry]
    tables: dict[str, Table]
    formulas: dict[str, Formula]
    inferred: dict[str, Inferred]

    def entry(self, key: str) -> Entry:
        if key not in self.entries:
            raise LedgerError(f"{self.paper}/{FILE_NAME} has no result {key!r}")
        return self.entries[key]


def load(folder: Path) -> Ledger:
    """The ledger of the paper in this folder."""
    where = "the top"
    try:
        data = tomllib.loads((folder / FILE_NAME).read_text(encoding="utf-8"))
        known = {"author", "decimal", "units", "results", "tables", "formulas", "inferred"}
        if unknown := data.keys() - known:
            raise LedgerError(f"unknown fields {sorted(unknown)}")
        ledger = Ledger(folder.name, data["author"], data.get("units", []), {}, {}, {}, {})
        for where, inferred in data.get("inferred", {}).items():
            ledger.inferred[where] = Inferred(**inferred)
        fields = [
            {"key": key, "place": place, **entry}
            for place, entries in data.get("results", {}).items()
            for key, entry in entries.items()
        ]
        for where, table in data.get("tables", {}).items():
            content = {key: table.pop(key) for key in ("printed", "unit", "cells") if key in table}
            ledger.tables[where] = Table(**table)
            fields += _cells(where, ledger.tables[where], **content)
        for entry in fields:
            where = entry["key"]
            if where in ledger.entries:
                raise LedgerError("the key is used twice")
            ledger.entries[where] = Entry(**{"decimal": data.get("decimal", ","), **entry})
            name = entry.get("used_to_infer") or entry.get("rests_on")
            if name and name not in ledger.inferred:
                raise LedgerError(f"there is no [inferred.{name}] that describes this input")
        for where, formula in data.get("formulas", {}).items():
            ledger.formulas[where] = Formula(**formula)
            if where in ledger.entries:
                raise LedgerError("the key is used twice")
        for where in ledger.inferred:
            if not any(entry.used_to_infer == where for entry in ledger.entries.values()):
                raise LedgerError("mark the results that gave this input with used_to_infer")
    except (KeyError, TypeError, ValueError) as error:
        raise LedgerError(f"{folder.name}/{FILE_NAME}, at {where}: {error!r}") from None
    return ledger


def _cells(
    key: str,
    table: Table,
    printed: list[list[str]],
    unit: str | list[str] = "",
    cells: dict[str, dict[str, str]] | None = None,
) -> Iterator[dict[str, Any]]:
    units = [unit] * len(table.columns) if isinstance(unit, str) else unit
    unused = set(cells or ())
    for i, (row, texts) in enumerate(zip(table.rows, printed, strict=True), 1):
        for j, (head, text, own) in enumerate(zip(table.columns, texts, units, strict=True), 1):
            if text == "":
                continue
            label = f"{head}, {table.row_header} {row}"
            entry = {"key": f"{key}.{i}.{j}", "place": table.place, "label": label, "unit": own}
            for pattern, extra in (cells or {}).items():
                if fnmatchcase(f"{i}.{j}", pattern):
                    entry |= extra
                    unused.discard(pattern)
            yield entry | {"printed": text}
    if unused:
        raise LedgerError(f"no cell matches {sorted(unused)}")
