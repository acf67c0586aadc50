"""The sheets of a workbook of Excel 97 to 2003, read by xlrd."""

import io
import struct
from functools import partial
from itertools import pairwise
from types import ModuleType
from typing import Any

from ...report.extras import from_extra
from ...units import InputError
from .grid import cell_of, cell_of_text
from .shown import Font, Style
from .workbooks import SAVE_AS, Place, Sheet, Tab

_FORMULA, _START, _END = 0x0006, 0x0809, 0x000A


def tabs_of_xls(name: str, data: bytes) -> list[Tab]:
    xlrd = from_extra("xlrd")
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO()
        )
        sheets = book.sheets()
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, struct.error, AssertionError) as error:
        raise InputError(
            f"{name} is a damaged workbook, or has a password ({error}); {SAVE_AS}"
        ) from None
    return [Tab(each.name, not each.visibility, partial(_fill, xlrd, each)) for each in sheets]


def _fill(xlrd: ModuleType, source: Any, sheet: Sheet) -> None:
    book = source.book
    fonts = [
        Font(bool(each.struck_out), ("level", "raised", "lowered")[each.escapement])
        for each in book.font_list
    ]
    styles = [
        Style(book.format_map[each.format_key].format_str or "General", fonts[each.font_index])
        for each in book.xf_list
    ]
    for row, cells in enumerate(source.get_rows()):
        for column, cell in enumerate(cells):
            place = (row + 1, column)
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                sheet.put_number(place, cell.value, styles[cell.xf_index])
            elif cell.ctype == xlrd.XL_CELL_TEXT and cell.value:
                style = styles[cell.xf_index]
                changes = source.rich_text_runlist_map.get((row, column), ())
                starts = [(0, style.font), *((at, fonts[i]) for at, i in changes), (None, Font())]
                runs = [(cell.value[at:end], font) for (at, font), (end, _) in pairwise(starts)]
                sheet.put_text(place, [run for run in runs if run[0]], style)
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                sheet.put(place, cell_of(bool(cell.value)))
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                sheet.put(place, cell_of_text(xlrd.error_text_from_code.get(cell.value, "#N/A")))
    sheet.merged = [
        ((top + 1, left), (low, far - 1)) for top, low, left, far in source.merged_cells
    ]
    sheet.hidden_rows = [range(i + 1, i + 2) for i, row in source.rowinfo_map.items() if row.hidden]
    sheet.hidden_columns = [range(i, i + 1) for i, col in source.colinfo_map.items() if col.hidden]
    formulas = _formula_places(book.mem, book._sh_abs_posn[source.number])
    if any(sheet.stored.get(place) for place in formulas):  # the empty ones then mean ""
        formulas = [place for place in formulas if place in sheet.stored]
    sheet.formulas = dict.fromkeys(formulas, "")


def _formula_places(records: bytes, position: int) -> list[Place]:
    """xlrd gives the value of a formula, but does not tell that it is one."""
    places, depth = [], 0
    while position + 4 <= len(records):
        kind, length = struct.unpack_from("<HH", records, position)
        depth += (kind == _START) - (kind == _END)
        if not depth:
            break
        if kind == _FORMULA:
            row, column = struct.unpack_from("<HH", records, position + 4)
            places.append((row + 1, column))
        position += 4 + length
    return places
