"""The sheets of an Excel workbook, in the usual or the Strict form of Office Open XML.

The parts are read here in one pass, because openpyxl's streaming reader tells nothing of merged
and hidden cells, gives a formula or its value but not both, and does not read the Strict form.
"""

import posixpath
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from .grid import Cell, cell_of, cell_of_text, date_cell
from .shown import Font, Runs, Style
from .workbooks import Sheet, Tab, place_of

WORKBOOK = "xl/workbook.xml"

# Of the formats that a file names only by number, those that show more than the number.
_BUILT_IN = {2: "0.00", 9: "0%", 10: "0.00%"} | dict.fromkeys(
    [*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "yyyy-mm-dd"
)
_YES = ("1", "true")

_Pieces = list[tuple[str, Font | None]]
"""A piece of text without a font of its own has that of its cell."""


def tabs_of_xlsx(archive: ZipFile) -> list[Tab]:
    book = fromstring(archive.read(WORKBOOK))
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    paths = {
        link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
        for link in links
    }
    kinds = {link.attrib["Id"]: link.attrib["Type"].rpartition("/")[2] for link in links}
    parts = {kinds[key]: path for key, path in paths.items() if path in archive.namelist()}
    styles = _styles(fromstring(archive.read(parts["styles"]))) if "styles" in parts else []
    shared = fromstring(archive.read(parts["sharedStrings"])) if "sharedStrings" in parts else ()
    fill = partial(_fill, archive, styles or [Style()], [_pieces(each) for each in shared])
    tabs = []
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        key = next(value for name, value in sheet.items() if name.endswith("}id"))
        if kinds[key] == "worksheet":
            is_visible = sheet.get("state", "visible") == "visible"
            of_sheet = partial(fill, _is_calculated(archive, book), paths[key])
            tabs.append(Tab(sheet.attrib["name"], is_visible, of_sheet))
    return tabs


def _is_calculated(archive: ZipFile, book: Element) -> bool | None:
    """A program that cannot calculate asks for it to be done. Excel lists what it calculated."""
    if any(each.get("fullCalcOnLoad") in _YES for each in book.iterfind("{*}calcPr")):
        return False
    return True if "xl/calcChain.xml" in archive.namelist() else None


def _styles(root: Element) -> list[Style]:
    codes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"]
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts = dict(enumerate(map(_font, root.iterfind("{*}fonts/{*}font"))))
    return [
        Style(
            codes.get(int(each.get("numFmtId", 0))) or "General",
            fonts.get(int(each.get("fontId", 0)), Font()),
        )
        for each in root.iterfind("{*}cellXfs/{*}xf")
    ]


def _font(element: Element) -> Font:
    settings = {each.tag.rpartition("}")[2]: each.get("val", "1") for each in element}
    align = settings.get("vertAlign")
    return Font(
        settings.get("strike") in _YES,
        "raised" if align == "superscript" else "lowered" if align == "subscript" else "level",
    )


def _pieces(string: Element) -> _Pieces:
    pieces: _Pieces = []
    for part in string:
        if part.tag.endswith("}t"):
            pieces.append((part.text or "", None))
        elif part.tag.endswith("}r"):
            font = part.find("{*}rPr")
            pieces.append((part.findtext("{*}t", ""), None if font is None else _font(font)))
    return pieces


def _runs(pieces: _Pieces, style: Style) -> Runs:
    return [(text, font or style.font) for text, font in pieces]


def _fill(
    archive: ZipFile,
    styles: list[Style],
    shared: list[_Pieces],
    is_calculated: bool | None,
    path: str,
    sheet: Sheet,
) -> None:
    sheet.is_calculated, row = is_calculated, 0
    for tag, element in _elements(archive, path):
        is_hidden = element.get("hidden") in _YES
        if tag == "row":
            row = int(element.get("r", row + 1))
            _fill_row(sheet, row, element, styles, shared)
            sheet.hidden_rows += [range(row, row + 1)] * is_hidden
            element.clear()
        elif tag == "mergeCell":
            first, _, last = element.attrib["ref"].partition(":")
            sheet.merged.append((place_of(first), place_of(last or first)))
        elif is_hidden:
            first, last = element.attrib["min"], element.attrib["max"]
            sheet.hidden_columns.append(range(int(first) - 1, int(last)))


def _elements(archive: ZipFile, path: str) -> Iterator[tuple[str, Element]]:
    with archive.open(path) as source:
        for _, element in iterparse(source):
            if element.tag.endswith(("}row", "}mergeCell", "}col")):
                yield element.tag.rpartition("}")[2], element


def _fill_row(
    sheet: Sheet, row: int, element: Element, styles: list[Style], shared: list[_Pieces]
) -> None:
    space, column = element.tag.removesuffix("row"), -1
    for cell in element:
        address = cell.get("r")
        column = place_of(address)[1] if address else column + 1
        if not len(cell):
            continue
        place, kind, value = (row, column), cell.get("t", "n"), cell.findtext(space + "v")
        style = styles[int(cell.get("s", 0))]
        if (formula := cell.findtext(space + "f")) is not None:
            sheet.formulas[place] = formula
        if kind == "inlineStr":
            pieces = [piece for each in cell.iterfind(space + "is") for piece in _pieces(each)]
            sheet.put_text(place, _runs(pieces, style), style)
        elif kind == "str":
            sheet.put_text(place, [(value or "", style.font)], style)
        elif not value:
            continue
        elif kind == "n":
            sheet.put_number(place, float(value), style)
        elif kind == "s":
            sheet.put_text(place, _runs(shared[int(value)], style), style)
        else:
            sheet.put(place, _other(kind, value))


def _other(kind: str, value: str) -> Cell:
    if kind == "b":
        return cell_of(value in _YES)
    return date_cell(value) if kind == "d" else cell_of_text(value)
