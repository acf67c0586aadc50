"""Write the same invented sheet as .xlsx, .xls or .ods."""

from typing import NamedTuple
from xml.sax.saxutils import escape
from zipfile import ZipFile

import openpyxl
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont


class Rich(tuple):
    """Pieces of text. One that starts with ^ is raised, with _ lowered, and with ~ struck out."""

    def __new__(cls, *pieces):
        marked = ((x[0], x[1:]) if x[0] in "^_~" else ("", x) for x in pieces)
        return super().__new__(cls, marked)


class Styled(NamedTuple):
    value: object
    code: str = "General"
    struck: bool = False
    across: int = 1
    ods: str = ""
    """The parts of a number style that says the same as the code."""


def _cells(rows):
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            if value is not None:
                yield row, column, value if isinstance(value, Styled) else Styled(value)


def write_xlsx(path, rows):
    fonts = {"": {}, "^": {"vertAlign": "superscript"}, "_": {"vertAlign": "subscript"}}
    fonts["~"] = {"strike": True}
    book = openpyxl.Workbook()
    for row, column, (value, code, struck, across, _) in _cells(rows):
        if isinstance(value, Rich):
            value = CellRichText(*(TextBlock(InlineFont(**fonts[m]), text) for m, text in value))
        cell = book.active.cell(row + 1, column + 1, value)
        cell.font = openpyxl.styles.Font(strike=struck)
        if code != "General":
            cell.number_format = code
        if across > 1:
            book.active.merge_cells(None, row + 1, column + 1, row + 1, column + across)
    book.save(path)


def write_xls(path, rows):
    fonts = {"": "", "^": "escapement superscript", "_": "escapement subscript"}
    fonts["~"] = "struck_out on"
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    for row, column, (value, code, struck, across, _) in _cells(rows):
        style = xlwt.easyxf("font: struck_out on" if struck else "", num_format_str=code)
        if isinstance(value, Rich):
            runs = [(text, xlwt.easyfont(fonts[mark])) for mark, text in value]
            sheet.write_rich_text(row, column, runs)
        elif across > 1:
            sheet.write_merge(row, row, column, column + across - 1, value, style)
        else:
            sheet.write(
                row, column, xlwt.Formula(value[1:]) if str(value)[0] == "=" else value, style
            )
    book.save(path)


_FONTS = {
    "^": 'style:text-position="super 58%"',
    "_": 'style:text-position="-33% 58%"',
    "~": 'style:text-line-through-type="single"',
}


def write_ods(path, rows):
    styles = [
        f'<style:style style:name="T{ord(mark)}" style:family="text">'
        f"<style:text-properties {font}/></style:style>"
        for mark, font in _FONTS.items()
    ]
    table = [["<table:table-cell/>"] * len(values) for values in rows]
    for row, column, (value, _, struck, across, parts) in _cells(rows):
        name = f"{row}x{column}"
        styles.append(
            f'<number:number-style style:name="N{name}">{parts}</number:number-style>'
            * bool(parts)
            + f'<style:style style:name="C{name}" style:family="table-cell" style:data-style-name='
            f'"N{name}"><style:text-properties {_FONTS["~"] * struck}/></style:style>'
        )
        is_text = isinstance(value, str | Rich)
        spans = (
            f'<text:span text:style-name="T{ord(mark or " ")}">{escape(text)}</text:span>'
            for mark, text in (value if isinstance(value, Rich) else [("", str(value))])
        )
        kind = '"string"' if is_text else f'"float" office:value="{value}"'
        table[row][column] = (
            f'<table:table-cell table:style-name="C{name}" table:number-columns-spanned="{across}" '
            f"office:value-type={kind}><text:p>{''.join(spans)}</text:p></table:table-cell>"
        )
    names = {x: x for x in ("office", "style", "text", "table")} | {"number": "datastyle"}
    spaces = " ".join(
        f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for x, name in names.items()
    )
    lines = "".join(f"<table:table-row>{''.join(cells)}</table:table-row>" for cells in table)
    with ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("styles.xml", f"<office:document-styles {spaces}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{''.join(styles)}"
            "</office:automatic-styles><office:body><office:spreadsheet>"
            f'<table:table table:name="Sheet">{lines}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )


WRITERS = {"xlsx": write_xlsx, "xls": write_xls, "ods": write_ods}
