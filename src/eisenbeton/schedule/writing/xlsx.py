"""Write tables as an Excel workbook that is ready to print.

The XML is written here, a column at a time. openpyxl takes several times as long for it.
"""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from textwrap import wrap
from typing import NamedTuple
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from ..reading.grid import column_letters
from .columns import Entry

FORMULA_STARTS = ("=", "+", "-", "@")

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767  # in Excel
_LINE, _HIGHEST_ROW = 15, 409  # in points
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"


class Look(NamedTuple):
    """How a cell looks."""

    code: str = "General"
    fill: str = ""
    bold: bool = False
    left: bool = False
    quoted: bool = False
    """Whether the text stays text when the cell is edited, although it starts like a formula."""


@dataclass(frozen=True)
class SheetColumn:
    values: Sequence[Entry]
    looks: Sequence[Look]
    width: float


@dataclass(frozen=True)
class Worksheet:
    """Columns of equal length. The first row is a header, unless ``has_header`` is false."""

    title: str
    columns: Sequence[SheetColumn]
    has_header: bool = True
    fits_the_page: bool = True
    footer: str = ""


def workbook(sheets: Sequence[Worksheet]) -> bytes:
    looks = {Look(): 0}
    names = [f"worksheets/sheet{i + 1}.xml" for i in range(len(sheets))]
    links = [*(("worksheet", name) for name in names), ("styles", "styles.xml")]
    parts = {
        "[Content_Types].xml": _content_types([("sheet.main", "workbook.xml"), *links]),
        "_rels/.rels": _links([("officeDocument", "xl/workbook.xml")]),
        "xl/_rels/workbook.xml.rels": _links(links),
        "xl/workbook.xml": _book(sheets),
    }
    for i, (name, sheet) in enumerate(zip(names, sheets, strict=True)):
        parts[f"xl/{name}"] = _sheet(sheet, looks, is_first=not i)
    parts["xl/styles.xml"] = _styles(list(looks))
    with io.BytesIO() as file:
        with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            for name, xml in parts.items():
                archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
        return file.getvalue()


def _content_types(parts: list[tuple[str, str]]) -> str:
    overrides = "".join(
        f'<Override PartName="/xl/{name}" '
        f'ContentType="{_TYPE}officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, name in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _links(targets: list[tuple[str, str]]) -> str:
    links = "".join(
        f'<Relationship Id="rId{i}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for i, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _book(sheets: Sequence[Worksheet]) -> str:
    """The header and the labels are repeated on every printed page."""
    tabs = "".join(
        f'<sheet name="{each.title}" sheetId="{i}" r:id="rId{i}"/>'
        for i, each in enumerate(sheets, 1)
    )
    titles = "".join(
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{i}">'
        f"'{each.title}'!$A:$A,'{each.title}'!$1:$1</definedName>"
        for i, each in enumerate(sheets)
        if each.has_header
    )
    return (
        f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{tabs}</sheets><definedNames>{titles}</definedNames></workbook>"
    )


def _sheet(sheet: Worksheet, looks: dict[Look, int], is_first: bool) -> str:
    cells = [_cells(column_letters(i), each, looks) for i, each in enumerate(sheet.columns)]
    heights = _heights(sheet.columns)
    rows = [
        f'<row r="{i + 1}" ht="{heights[i]}" customHeight="1">{"".join(row)}</row>'
        for i, row in enumerate(zip(*cells, strict=True))
    ]
    extent = f"A1:{column_letters(len(cells) - 1)}{len(rows)}"
    widths = "".join(
        f'<col min="{i}" max="{i}" width="{each.width:g}" customWidth="1"/>'
        for i, each in enumerate(sheet.columns, 1)
    )
    pane = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'
    pane, filters = (pane, f'<autoFilter ref="{extent}"/>') if sheet.has_header else ("", "")
    footer = _text(sheet.footer[:100].replace("&", "&&"))
    return (
        f'<worksheet xmlns="{_MAIN}">'
        f'<sheetPr><pageSetUpPr fitToPage="{sheet.fits_the_page:d}"/></sheetPr>'
        f'<dimension ref="{extent}"/><sheetViews>'
        f'<sheetView tabSelected="{is_first:d}" workbookViewId="0">{pane}</sheetView></sheetViews>'
        f'<sheetFormatPr defaultRowHeight="{_LINE}"/>'
        f"<cols>{widths}</cols><sheetData>{''.join(rows)}</sheetData>{filters}"
        '<printOptions gridLines="1"/>'
        '<pageMargins left="0.6" right="0.6" top="0.8" bottom="0.8" header="0.4" footer="0.4"/>'
        '<pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>'
        f"<headerFooter><oddFooter>&amp;L{footer}&amp;R&amp;P / &amp;N</oddFooter></headerFooter>"
        "</worksheet>"
    )


def _heights(columns: Sequence[SheetColumn]) -> list[int]:
    """In points, with room for wrapped text: not every spreadsheet fits its rows on opening."""
    lines = [1] * len(columns[0].values)
    for column in columns:
        needed = cache(partial(_lines, width=int(column.width)))
        for row, value in enumerate(column.values):
            if isinstance(value, str) and (len(value) > column.width or "\n" in value):
                lines[row] = max(lines[row], needed(value))
    return [min(_LINE * count, _HIGHEST_ROW) for count in lines]


def _lines(text: str, width: int) -> int:
    return sum(len(wrap(line, width)) for line in text.split("\n"))


def _cells(letters: str, column: SheetColumn, looks: dict[Look, int]) -> list[str]:
    cells = []
    for row, (value, look) in enumerate(zip(column.values, column.looks, strict=True), 1):
        if isinstance(value, str) and value:
            look = look._replace(quoted=True) if value.startswith(FORMULA_STARTS) else look
            rest = f' t="inlineStr"><is><t xml:space="preserve">{_text(value)}</t></is></c>'
        elif isinstance(value, bool):
            rest = f' t="b"><v>{value:d}</v></c>'
        else:
            rest = "/>" if value is None or value == "" else f"><v>{value}</v></c>"
        cells.append(f'<c r="{letters}{row}" s="{looks.setdefault(look, len(looks))}"{rest}')
    return cells


def _text(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text[:_LONGEST_TEXT]))


def _styles(looks: list[Look]) -> str:
    # A file's own formats are numbered from 164, and its first two fills are fixed.
    own = dict.fromkeys(each.code for each in looks if each.code != "General")
    codes = {code: i for i, code in enumerate(own, 164)}
    fills = {x: i for i, x in enumerate(dict.fromkeys(x.fill for x in looks if x.fill), 2)}
    formats = "".join(
        f'<numFmt numFmtId="{i}" formatCode="{escape(code)}"/>' for code, i in codes.items()
    )
    fonts = "".join(
        f'<font>{bold}<sz val="11"/><name val="Calibri"/></font>' for bold in ("", "<b/>")
    )
    patterns = [f'<patternFill patternType="{kind}"/>' for kind in ("none", "gray125")] + [
        f'<patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill>'
        for colour in fills
    ]
    styles = "".join(
        f'<xf numFmtId="{codes.get(each.code, 0)}" fontId="{each.bold:d}" borderId="0" xfId="0" '
        f'fillId="{fills.get(each.fill, 0)}" quotePrefix="{each.quoted:d}" applyNumberFormat="1" '
        'applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" wrapText="1" '
        f'horizontal="{"left" if each.left else "general"}"/></xf>'
        for each in looks
    )
    return (
        f'<styleSheet xmlns="{_MAIN}">{formats and f"<numFmts>{formats}</numFmts>"}'
        f"<fonts>{fonts}</fonts><fills><fill>{'</fill><fill>'.join(patterns)}</fill></fills>"
        "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
        f"<cellXfs>{styles}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )
