"""Read a file or a DataFrame: first as a grid of cells, then its layout, and last its values."""

import io
import sys
import zlib
from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING
from zipfile import BadZipFile, ZipFile

from ...core import Text
from ...units import InputError
from ...units.numerals import DecimalMark
from .grid import Grid, require_bytes
from .layout import Layout, NoTable, layout_of
from .ods import tabs_of_ods
from .plain import grid_of_frame, grid_of_text
from .table import Table, table_of
from .workbooks import SAVE_AS, grids_of
from .xls import tabs_of_xls
from .xlsx import WORKBOOK, tabs_of_xlsx

if TYPE_CHECKING:
    from pandas import DataFrame

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, SyntaxError, RuntimeError, LookupError)
_NOT_READ = {
    b"%PDF": "a PDF file",
    b"<?xml": "an XML file",
    b"<!doctype": "a web page",
    b"<html": "a web page",
}


def read_table(
    source: "str | PathLike[str] | DataFrame",
    sheet: str | int | None,
    decimal: DecimalMark,
    encoding: str | None,
    units: Mapping[str, str] | None,
) -> Table:
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {decimal!r}")
    units = {} if units is None else units
    if not isinstance(units, Mapping) or not all(isinstance(u, str) for u in units.values()):
        raise InputError("units must give a unit as text for each name, as in {'b': 'cm'}")
    path = None
    if isinstance(source, str | PathLike):
        path = Path(source).expanduser().absolute()
        layout = _layout_of_file(path, sheet, encoding)
    elif "pandas" in sys.modules and isinstance(source, sys.modules["pandas"].DataFrame):
        _require_no_sheet(sheet, "a DataFrame")
        layout = layout_of(grid_of_frame(source))
    else:
        raise InputError(
            f"source must be the path of a file or a DataFrame, not a {type(source).__name__}"
        )
    return replace(table_of(layout, decimal, units), path=path)


def _layout_of_file(path: Path, sheet: str | int | None, encoding: str | None) -> Layout:
    if not path.is_file():
        raise InputError(f"source: there is no file {str(path)!r:.300}; check its name and folder")
    name = path.name
    require_bytes(name, path.stat().st_size)
    data = path.read_bytes()
    if data.startswith((_ZIP, _COMPOUND)):
        return _the_one_table(name, _grids_of_workbook(name, data, sheet))
    for start, what in _NOT_READ.items():
        if data[:20].lower().startswith(start.lower()):
            raise InputError(f"{name} is {what}, which is not read; {SAVE_AS}")
    if data and path.suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        raise InputError(f"{name} is not a workbook, in spite of its name; {SAVE_AS}")
    _require_no_sheet(sheet, name)
    return layout_of(grid_of_text(name, data, encoding))


def _grids_of_workbook(name: str, data: bytes, sheet: str | int | None) -> dict[str, Grid]:
    try:
        if data.startswith(_COMPOUND):
            return grids_of(name, tabs_of_xls(name, data), sheet)
        with ZipFile(io.BytesIO(data)) as archive:
            require_bytes(name, sum(part.file_size for part in archive.infolist()), " unpacked")
            if WORKBOOK in archive.namelist():
                return grids_of(name, tabs_of_xlsx(archive), sheet)
            if "content.xml" in archive.namelist() and b"spreadsheet" in archive.read("mimetype"):
                return grids_of(name, tabs_of_ods(data), sheet)
    except InputError:
        raise
    except (*_DAMAGE, ValueError, TypeError, StopIteration) as error:
        raise InputError(f"{name} is a damaged workbook ({error}); {SAVE_AS}") from None
    raise InputError(f"{name} is not an .xlsx, .xls or .ods workbook; {SAVE_AS}")


def _require_no_sheet(sheet: str | int | None, name: str) -> None:
    if sheet is not None:
        raise InputError(f"sheet is for a workbook, and {name} has no sheets; leave it out")


def _the_one_table(name: str, grids: dict[str, Grid]) -> Layout:
    """The table among a workbook's sheets. One with units goes before a cover sheet with none."""
    if len(grids) == 1:
        return layout_of(*grids.values())
    layouts: dict[str, Layout] = {}
    unreadable = []
    for title, grid in grids.items():
        try:
            layouts[title] = layout_of(grid)
        except NoTable:
            continue
        except InputError:
            unreadable.append(title)
    likely = [title for title, layout in layouts.items() if _has_measures(layout)] or [*layouts]
    if len(likely) != 1 or unreadable:
        titles = [*likely, *unreadable] or [*grids]
        found = "several sheets with a table" if likely else "no visible sheet with one clear table"
        raise InputError(
            f"{name} has {found}; choose with sheet= among {', '.join(map(repr, titles))}"
        )
    layout = layouts[likely[0]]
    others = (title for title, grid in grids.items() if grid.lines and title != likely[0])
    layout.notes += [
        Text(f"the sheet {title!r} is not read", f"das Blatt „{title}“ wird nicht gelesen")
        for title in others
    ]
    return layout


def _has_measures(layout: Layout) -> bool:
    cells = (cell for line in layout.rows for cell in line.cells)
    return any(each.unit for each in layout.headings.values()) or any(each.unit for each in cells)
