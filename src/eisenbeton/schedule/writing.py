"""Write columns to a workbook or a CSV file, whole or not at all."""

import csv
import io
import math
import re
from collections.abc import Sequence
from copy import copy
from functools import cache
from typing import Any, BinaryIO

from ..report.frame import from_extra
from ..units import InputError, Language
from .outcome import Status
from .tabulating import Columns

_FORMULA_STARTS = ("=", "+", "-", "@")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_MOST_COLUMNS = 16_384  # in Excel
_WIDEST = 60

_RED, _AMBER, _GREY, _BLUE = "F8CBC4", "FFE9A8", "E4E6EA", "DCE8F5"
_FILLS: dict[Status, str] = {
    "passes": "",
    "fails": _RED,
    "not calculated": _AMBER,
    "incomplete": _AMBER,
    "no verdict": "",
}


def write_csv(file: BinaryIO, columns: Columns, language: Language) -> None:
    """UTF-8 with its mark, which Excel needs to know the encoding."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "de" else ",")
    for row in (columns, *zip(*columns.values(), strict=True)):
        writer.writerow([_field(value, language) for value in row])
    file.write(text.getvalue().encode("utf-8-sig", errors="replace"))


def _field(value: Any, language: Language) -> str:
    value = _finite(value)
    if value is None:
        return ""
    if isinstance(value, bool):
        return (("FALSE", "TRUE"), ("FALSCH", "WAHR"))[language == "de"][value]
    if isinstance(value, int | float):
        text = f"{value:.15g}"
        text += "0" * bool(_LIKE_THOUSANDS.fullmatch(text))  # so that 1.414 has one reading
        return text.replace(".", ",") if language == "de" else text
    text = " | ".join(str(value).splitlines())
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def _finite(value: Any) -> Any:
    """A spreadsheet has no number for infinity."""
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else "∞" if value > 0 else "−∞"
    return value


def write_workbook(
    file: BinaryIO,
    columns: Columns,
    statuses: Sequence[Status],
    given: set[str],
    facts: list[tuple[str, Any]],
    language: Language,
) -> None:
    """A sheet with the table, and a sheet with the counts and where the table came from."""
    openpyxl = from_extra("openpyxl")
    if len(columns) > _MOST_COLUMNS:
        raise InputError(
            f"the results have {len(columns)} columns, and a workbook holds {_MOST_COLUMNS}; let "
            "the function return fewer values, or save a CSV file"
        )
    book = openpyxl.Workbook(write_only=True)
    titles = ("Ergebnisse", "Übersicht") if language == "de" else ("Results", "Summary")
    table, summary = map(book.create_sheet, titles)
    formats = [
        "General" if name in given else _number_format(name, values)
        for name, values in columns.items()
    ]
    widths = [_width(*column, code) for column, code in zip(columns.items(), formats, strict=True)]
    _lay_out(openpyxl, table, widths, len(statuses))
    cell = _cell_maker(openpyxl, table)
    table.append([cell(name, _BLUE if name in given else _GREY, bold=True) for name in columns])
    for status, row in zip(statuses, zip(*columns.values(), strict=True), strict=True):
        fill = _FILLS[status]
        table.append(
            [
                cell(value, fill, bool(fill) and i < 2, code)
                for i, (value, code) in enumerate(zip(row, formats, strict=True))
            ]
        )
    summary.column_dimensions["A"].width, summary.column_dimensions["B"].width = 28, 90
    cell = _cell_maker(openpyxl, summary)
    for name, value in facts:
        summary.append([cell(name, bold=True), cell(value, left=True)])
    book.save(file)


def _lay_out(openpyxl: Any, sheet: Any, widths: list[int], rows: int) -> None:
    """The header and the labels stay in view, on the screen and on every printed page."""
    letter = openpyxl.utils.get_column_letter
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[letter(column)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{letter(len(widths))}{rows + 1}"
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.oddFooter.right.text = "&P / &N"


def _cell_maker(openpyxl: Any, sheet: Any) -> Any:
    styles, new_cell = openpyxl.styles, openpyxl.cell.WriteOnlyCell

    # To set a style takes many times longer than to copy one.
    @cache
    def style(fill: str, bold: bool, code: str, left: bool, quoted: bool) -> Any:
        model = new_cell(sheet)
        model.font = styles.Font(name="Calibri", size=11, bold=bold)
        model.alignment = styles.Alignment(
            horizontal="left" if left else None, vertical="top", wrap_text=True
        )
        model.number_format, model.quotePrefix = code, quoted
        if fill:
            model.fill = styles.PatternFill("solid", fgColor=fill)
        return model._style

    def cell(
        value: Any, fill: str = "", bold: bool = False, code: str = "General", left: bool = False
    ) -> Any:
        value = _finite(value)
        is_text = isinstance(value, str)
        if value in (None, "") and not fill:
            return None
        made = new_cell(sheet, (_NOT_IN_XML.sub("", value) or None) if is_text else value)
        if is_text and made.value:
            made.data_type = "s"  # or "=A1" would be a formula, and "#N/A" an error
        quoted = is_text and value.startswith(_FORMULA_STARTS)
        made._style = copy(style(fill, bold, code, left, quoted))
        return made

    return cell


def _number_format(name: str, values: list[Any]) -> str:
    """About four digits of the column's largest number. The cell keeps all its digits."""
    sizes = [abs(value) for value in values if isinstance(value, float) and math.isfinite(value)]
    if not any(sizes):
        return "General"
    if "utilisation" in name:
        return "0.000"
    decimals = max(3 - math.floor(math.log10(max(sizes))), 0)
    return "0.000E+00" if decimals > 7 else f"0.{'0' * decimals}".rstrip(".")


def _width(name: str, values: list[Any], code: str) -> int:
    """The heading has room for its filter button, and may break before its unit."""
    lengths = (
        len(code) + 5 if isinstance(value, float) else max(map(len, str(value).split("\n")))
        for value in values
        if value is not None
    )
    longest = max([len(name.partition(" [")[0]) + 2, len(name.rpartition(" ")[2]), *lengths])
    return min(longest + 2, _WIDEST)
