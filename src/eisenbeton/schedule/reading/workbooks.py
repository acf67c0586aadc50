"""The grids of an Excel workbook, read as the spreadsheet shows them."""

import io
import re
import warnings
import zlib
from dataclasses import dataclass, field
from functools import lru_cache
from typing import IO, Any
from xml.etree.ElementTree import Element, ParseError, iterparse
from zipfile import BadZipFile, ZipFile

from ...report.frame import from_extra
from ...units import InputError
from ...units.notation import Powers
from .grid import EMPTY, Cell, Grid, Line, cell_of, cell_of_number, require_bytes, require_size
from .headings import unit_in

SAVE_AS = "open it in your spreadsheet, and save it as an Excel workbook (.xlsx) or as CSV"

_DAMAGE = (BadZipFile, ParseError, zlib.error, EOFError, LookupError, OSError, RuntimeError)
_NEVER_CALCULATED = Cell(
    "=…",
    fault="holds a formula whose value was never calculated; open the workbook in a "
    "spreadsheet, and save it again",
)
_COVERED = Cell(
    "", fault="is merged with the cell to its left; unmerge them, and give each column its value"
)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')


@dataclass
class _Survey:
    """What openpyxl's streaming reader does not tell. Rows and columns count from 1."""

    filled_rows: set[int] = field(default_factory=set)
    last_row: int = 0
    last_column: int = 0
    merged: list[str] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    uncalculated: set[tuple[int, int]] = field(default_factory=set)


def grids_of_workbook(name: str, data: bytes, sheet: str | int | None) -> dict[str, Grid]:
    """The chosen sheet, or else every visible one, by its title."""
    openpyxl = from_extra("openpyxl")
    try:
        with ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            require_bytes(name, sum(part.file_size for part in archive.infolist()), " unpacked")
            if "xl/workbook.xml" not in archive.namelist():
                raise InputError(f"{name} is not an .xlsx workbook (.ods is not read); {SAVE_AS}")
            # A program that cannot calculate stores 0 for each formula, and sets this switch.
            stale = re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
            warnings.filterwarnings("ignore", module="openpyxl")  # of styles that it would drop
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            grids = {}
            for each in _chosen(name, book.worksheets, sheet):
                title = f"{name}, sheet {each.title!r}"
                with archive.open(each._worksheet_path) as source:
                    survey = _surveyed(title, source, zero_is_stale=bool(stale))
                grids[each.title] = _grid(title, each, survey)
            return grids
    except InputError:
        raise
    except (*_DAMAGE, ValueError, TypeError) as error:
        raise InputError(f"{name} is a damaged workbook ({error}); {SAVE_AS}") from None


def _chosen(name: str, sheets: list[Any], sheet: str | int | None) -> list[Any]:
    if sheet is None:
        return [each for each in sheets if each.sheet_state == "visible"]
    for index, each in enumerate(sheets):
        wanted = sheet.strip().casefold() if isinstance(sheet, str) else sheet
        if wanted in (index, each.title.strip().casefold()):
            return [each]
    titles = ", ".join(repr(each.title) for each in sheets)
    raise InputError(f"{name} has no sheet {sheet!r}; its sheets are {titles}")


def _surveyed(name: str, source: IO[bytes], zero_is_stale: bool) -> _Survey:
    survey, row = _Survey(), 0
    for _, element in iterparse(source):
        tag = element.tag.rpartition("}")[2]
        hidden = element.get("hidden") in ("1", "true")
        if tag == "row":
            row = int(element.get("r", row + 1))
            _survey_row(survey, row, element, zero_is_stale)
            require_size(name, len(survey.filled_rows), survey.last_column)
            if hidden:
                survey.hidden_rows.add(row)
            element.clear()
        elif tag == "mergeCell":
            survey.merged.append(element.attrib["ref"])
        elif tag == "col" and hidden:
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            survey.hidden_columns.append(range(first, last + 1))
    return survey


def _survey_row(survey: _Survey, row: int, element: Element, zero_is_stale: bool) -> None:
    from openpyxl.utils import column_index_from_string

    space, column = element.tag.removesuffix("row"), 0
    for cell in element:
        letters = cell.get("r", "").rstrip("0123456789")
        column = column_index_from_string(letters) if letters else column + 1
        if not len(cell):
            continue
        survey.filled_rows.add(row)
        survey.last_row, survey.last_column = row, max(survey.last_column, column)
        if cell.find(space + "f") is not None:
            value = cell.findtext(space + "v")
            if (not value and cell.get("t") != "str") or (zero_is_stale and value == "0"):
                survey.uncalculated.add((row, column))


def _grid(name: str, sheet: Any, survey: _Survey) -> Grid:
    lines: dict[int, Line] = {}
    rows = sheet.iter_rows(1, survey.last_row, 1, survey.last_column) if survey.last_row else ()
    for number, row in enumerate(rows, 1):
        if number in survey.filled_rows:
            cells = [
                _NEVER_CALCULATED if (number, column) in survey.uncalculated else _cell(each)
                for column, each in enumerate(row, 1)
            ]
            hidden = (f"row {number} is hidden in the workbook",) * (number in survey.hidden_rows)
            lines[number] = Line(number, cells, warnings=hidden)
    for reference in survey.merged:
        _spread(reference, lines, survey)
    hidden_columns = {
        column
        for column in range(survey.last_column)
        if any(column + 1 in span for span in survey.hidden_columns)
    }
    filled = [line for line in lines.values() if line.filled]
    return Grid(name, filled, hidden_columns=hidden_columns)


def _spread(reference: str, lines: dict[int, Line], survey: _Survey) -> None:
    """A cell that is merged downwards holds for each row. Across columns it means nothing sure."""
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = (int(edge or 1) for edge in range_boundaries(reference))
    value = lines[top][left - 1] if top in lines else EMPTY
    if not value.text:
        return
    for number in range(top, min(bottom, survey.last_row) + 1):
        if number in lines:
            cells = lines[number].cells
            cells[left - 1] = value
            cells[left:right] = [_COVERED] * len(cells[left:right])


def _cell(source: Any) -> Cell:
    value = source.value
    if type(value) not in (int, float):
        return cell_of(value)
    factor, unit, digits = _number_format(source.number_format or "General")
    if factor is None:
        return Cell(
            str(value),
            fault=f"holds {value}, but its format shows that in thousands; remove the format",
        )
    text = None
    if digits and unit is None:  # a label such as 01 or 1.10 may be a number with a format
        whole, _, decimals = digits.partition(".")
        text = f"{value:0{len(digits) if len(whole) > 1 else 0}.{len(decimals)}f}"
        text = text if float(text) == value else None
    return cell_of_number(float(f"{value * factor:.15g}") if factor > 1 else value, unit, text)


@lru_cache(maxsize=256)
def _number_format(code: str) -> tuple[int | None, Powers | None, str]:
    """The factor and the unit with which a format shows a number, and its fixed digits."""
    first = code.split(";")[0]
    pattern = _LITERAL.sub("", first).strip()
    if re.search(r"[0#],(?![0#?])", pattern):
        return None, None, ""
    if "%" in pattern:
        return 100, unit_in("%"), ""
    words = "".join(quoted + escaped for quoted, escaped in _LITERAL.findall(first)).strip()
    unit = None if first.startswith(('"', "\\")) else unit_in(words)  # "N"0 makes a label
    return 1, unit or None, pattern if re.fullmatch(r"0+(\.0+)?", pattern) else ""
