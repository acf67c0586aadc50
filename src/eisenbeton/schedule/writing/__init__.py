"""The files of a run: a CSV file for programs, and a workbook for people."""

import csv
import io
import math
import re
from collections.abc import Sequence
from dataclasses import replace

from ...core import Text
from ...report.terms import plainly
from ...units import InputError, Language
from ..running import Outcome, Status
from .columns import Column, Entry, Tables
from .xlsx import FORMULA_STARTS, Look, SheetColumn, Worksheet, workbook

_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_MOST_COLUMNS = 16_384  # in Excel
_WIDEST = 60
_PAGE_WIDTH = 128  # in characters, on A4 in landscape

_RED, _AMBER, _GREY, _BLUE = "F8CBC4", "FFE9A8", "E4E6EA", "DCE8F5"
_FILLS: dict[Status, str] = {"fails": _RED, "not calculated": _AMBER, "incomplete": _AMBER}
_TITLES = (
    Text("Results", "Ergebnisse"),
    Text("Details", "Einzelwerte"),
    Text("Summary", "Übersicht"),
)
_REMARKS = Text("remarks", "Hinweise")


def csv_file(tables: Tables, language: Language) -> bytes:
    """UTF-8 with its mark, which Excel needs to know the encoding."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "de" else ",")
    for row in zip(*([each.name, *each.values] for each in tables.all), strict=True):
        writer.writerow([_field(value, language) for value in row])
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _field(value: Entry, language: Language) -> str:
    value = _finite(value)
    if value is None:
        return ""
    if isinstance(value, bool):
        return (("FALSE", "TRUE"), ("FALSCH", "WAHR"))[language == "de"][value]
    if isinstance(value, int | float):
        text = f"{value:.15g}"
        text += "0" * bool(_LIKE_THOUSANDS.fullmatch(text))  # so that 1.414 has one reading
        return text.replace(".", ",") if language == "de" else text
    text = " | ".join(value.splitlines())
    return f"'{text}" if text.lstrip().startswith(FORMULA_STARTS) else text


def _finite(value: Entry) -> Entry:
    """A spreadsheet has no number for infinity."""
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else "∞" if value > 0 else "−∞"
    return value


def workbook_file(
    tables: Tables,
    outcomes: Sequence[Outcome],
    facts: Sequence[tuple[str, Entry]],
    footer: str,
    language: Language,
) -> bytes:
    """A short sheet of verdicts, a sheet with every value, and one with the counts and notes."""
    if len(tables.all) > _MOST_COLUMNS:
        raise InputError(
            f"the results have {len(tables.all)} columns, and a workbook holds {_MOST_COLUMNS}; "
            "let the function return fewer values, or save a CSV file"
        )
    fills = [_FILLS.get(outcome.status, "") for outcome in outcomes]
    judging = {each.name: each for each in tables.judging if each.name != "passes"}
    judging.pop("error")
    judging["warnings"] = Column("remarks", _REMARKS, _remarks(tables, outcomes, language))
    if not any(judging["warnings"].values):
        judging.pop("warnings")
    short = [tables.labels, *judging.values()]
    details = [
        *short[:2],
        *filter(None, [judging.get("utilisation")]),
        *tables.given,
        *tables.values,
    ]
    names, values = zip(*facts, strict=True)
    summary = [
        SheetColumn(names, [Look(bold=True)] * len(facts), 28),
        SheetColumn(values, [Look(left=True)] * len(facts), 90),
    ]
    first, second, third = (title.said(language) for title in _TITLES)
    return workbook(
        [
            Worksheet(first, _on_one_page(_laid_out(short, fills, language)), footer=footer),
            Worksheet(second, _laid_out(details, fills, language), True, False, footer),
            Worksheet(third, summary, has_header=False, footer=footer),
        ]
    )


def _remarks(tables: Tables, outcomes: Sequence[Outcome], language: Language) -> list[Entry]:
    """A row's error and its warnings."""
    warned = next(each.values for each in tables.judging if each.name == "warnings")
    errors = (outcome.reason and plainly(outcome.reason, language) for outcome in outcomes)
    return ["\n".join(map(str, filter(None, pair))) for pair in zip(errors, warned, strict=True)]


def _laid_out(columns: list[Column], fills: list[str], language: Language) -> list[SheetColumn]:
    """A row that has not passed is coloured, and its label and its verdict are bold."""
    laid_out = []
    for i, column in enumerate(columns):
        heading, values = column.words.said(language), list(map(_finite, column.values))
        code = "General" if column.is_given else _number_format(column.name, values)
        by_fill = {fill: Look(code, fill, bool(fill) and i < 2) for fill in set(fills)}
        looks = [Look(fill=_BLUE if column.is_given else _GREY, bold=True)]
        looks += map(by_fill.__getitem__, fills)
        laid_out.append(SheetColumn([heading, *values], looks, _width(heading, values, code)))
    return laid_out


def _on_one_page(columns: list[SheetColumn]) -> list[SheetColumn]:
    """The widest columns give way and wrap their text, so that the print need not shrink."""
    widest = _WIDEST
    while sum(min(each.width, widest) for each in columns) > _PAGE_WIDTH:
        widest -= 1
    return [replace(each, width=min(each.width, widest)) for each in columns]


def _number_format(name: str, values: list[Entry]) -> str:
    """About four digits of the column's largest number. The cell keeps all its digits."""
    sizes = [abs(value) for value in values if isinstance(value, float)]
    if not any(sizes):
        return "General"
    if "utilisation" in name:
        return "[<=1]0.000;[<1.0005]0.000000;0.000"  # so that one which fails is seen to exceed 1
    decimals = max(3 - math.floor(math.log10(max(sizes))), 0)
    return "0.000E+00" if decimals > 7 else f"0.{'0' * decimals}".rstrip(".")


def _width(heading: str, values: list[Entry], code: str) -> int:
    """The heading may break between its words, and has room for its filter button."""
    texts = {str(value) for value in values if value is not None and type(value) is not float}
    lengths = [len(line) for text in texts for line in text.split("\n")]
    if any(type(value) is float for value in values):
        lengths.append(len(code.rpartition(";")[2]) + 4)
    longest = max(len(heading) // 2, *(len(word) + 2 for word in heading.split()), *lengths, 4)
    return min(longest + 2, _WIDEST)
