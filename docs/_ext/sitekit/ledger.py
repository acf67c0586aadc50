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
VERDICTS = ("exact", "slide-rule", "erratum", "not-reproducible")
FAILED = "unexplained"

_ROUGHLY = re.compile(r"^(?:[~≈∼≅]|rd\.|ca\.|rund)\s*")
_POWER = re.compile(r"\s*[·×x*]\s*(10\D.*)$")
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
    si: str | None = None
    erratum: str = ""
    corrected: str = ""
    corrected_unit: str | None = None
    not_reproducible: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.printed, str) or not isinstance(self.corrected, str):
            raise LedgerError("a printed or corrected value is text, so that it keeps its digits")
        if bool(self.erratum) != bool(self.corrected):
            raise LedgerError("an erratum needs both its reason and a corrected value")
        if self.erratum and self.not_reproducible:
            raise LedgerError("an erratum cannot be checked if it is not reproducible")
        Numeral.read(self.printed, self.decimal)

    @property
    def numeral(self) -> Numeral:
        return Numeral.read(self.printed, self.decimal)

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
class Formula:
    """A formula that is flawed or lost in our copy."""

    place: str
    corrected: str
    reason: str
    as_read: str = ""


@dataclass(frozen=True)
class Ledger:
    """All that one paper prints."""

    paper: str
    author: str
    units: list[str]
    entries: dict[str, Entry]
    tables: dict[str, Table]
    formulas: dict[str, Formula]

    def entry(self, key: str) -> Entry:
        if key not in self.entries:
            raise LedgerError(f"{self.paper}/{FILE_NAME} has no result {key!r}")
        return self.entries[key]


def load(folder: Path) -> Ledger:
    """The ledger of the paper in this folder."""
    where = "the top"
    try:
        data = tomllib.loads((folder / FILE_NAME).read_text(encoding="utf-8"))
        known = {"author", "decimal", "units", "results", "tables", "formulas"}
        if unknown := data.keys() - known:
            raise LedgerError(f"unknown fields {sorted(unknown)}")
        ledger = Ledger(folder.name, data["author"], data.get("units", []), {}, {}, {})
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
        for where, formula in data.get("formulas", {}).items():
            ledger.formulas[where] = Formula(**formula)
            if where in ledger.entries or formula.get("as_read") == formula["corrected"]:
                raise LedgerError("a formula needs a key of its own, and a correction that differs")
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
