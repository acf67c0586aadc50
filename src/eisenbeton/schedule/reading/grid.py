"""A sheet as lines of cells, whatever it was read from, and the limits of its size."""

import datetime
import math
import re
import unicodedata
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from numbers import Real

import numpy as np
from pint.facets.plain import PlainQuantity

from ...core import Text
from ...units import InputError, format_unit
from ...units.containers import split
from ...units.notation import Powers
from ...units.numerals import DecimalMark

MAX_BYTES = 50_000_000
MAX_ROWS = 100_000
MAX_CELLS = 5_000_000
ROOM_FOR_HEADER = 100
"""The header is looked for in so many lines, which do not count against the limit of rows."""


@dataclass(frozen=True, slots=True)
class Cell:
    """A cell's text, and the number that it stands for under each of the two decimal marks."""

    text: str
    with_point: float | None = None
    with_comma: float | None = None
    unit: Powers | None = None
    flag: bool | None = None
    is_date: bool = False
    fault: str = ""
    """Why the cell cannot be used: the end of a sentence that starts with the cell's name."""
    note: Text | None = None
    """Likewise, what the reader has left out of the cell."""
    doubt: str = ""
    """What its format shows, if that has words which a column in another unit contradicts."""
    has_format_unit: bool = False
    is_struck: bool = False
    is_stored_text: bool = False
    under: str = ""
    """The text of the merged cell to its left that covers it."""

    @property
    def is_number(self) -> bool:
        return self.with_point is not None or self.with_comma is not None

    @property
    def only_mark(self) -> DecimalMark:
        """The decimal mark that the cell proves, because the other mark makes no number of it."""
        if (self.with_point is None) == (self.with_comma is None):
            return None
        return "." if self.with_comma is None else ","

    @property
    def is_ambiguous(self) -> bool:
        return self.only_mark is None and self.with_point != self.with_comma

    def number(self, mark: DecimalMark) -> float | None:
        """The value under this decimal mark, or with no mark under the one that fits."""
        return self.with_comma if (mark or self.only_mark) == "," else self.with_point


EMPTY = Cell("")

_NOTHING = re.compile(r"[-−–—‒‐‑]*|\./\.")
_INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\xad\u200b\u2060\ufeff\ufffe\uffff\ud800-\udfff]")
_ESCAPED_BLANK = re.compile("_x000[9AD]_", re.IGNORECASE)  # as Excel stores a line break
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_MAY_BE_NUMBER = re.compile(r"\W{0,3}[\d¼-¾⅐-⅞]")
_MANTISSA = re.compile(r"\W?\d([.,])\d+[eE][+-]?\d")
_SPREADSHEET_ERROR = re.compile(r"#[A-ZÜ/0_]{2,12}[!?]|#N/?[AV]|#{3,}|Err:\d{3}")
_STRUCTURAL = re.compile(
    "meter|inch|foot|pond|gram|newton|pound|kip|pascal|technical_atmosphere|percent|permille|day"
)
_FLAGS = {"true": True, "wahr": True, "false": False, "falsch": False}
_MONTH = "(?:jan|jän|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)"
_DATE = re.compile(
    rf"\d\d?[. -]+{_MONTH}\.?(?:[ -]\d{{2,4}})?|{_MONTH}[. -]+\d\d(?:\d\d)?"
    r"|(?:\d\d?([./])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d)(?:[ T][\d:]+)?",
    re.IGNORECASE,
)


def cell_of(value: object) -> Cell:
    """The cell for a value of a workbook or a DataFrame."""
    if value is None:
        return EMPTY
    if isinstance(value, str):
        return cell_of_text(value)
    if isinstance(value, bool | np.bool_):
        return Cell(str(value), flag=bool(value))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return date_cell(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, PlainQuantity) and np.ndim(value.magnitude) == 0:
        magnitude, unit = split(value)
        return cell_of_number(float(magnitude), unit)
    if isinstance(value, Real | Decimal):
        return cell_of_number(float(value))
    return Cell(f"{value!r:.40}", fault=f"holds a {type(value).__name__}; give a number or text")


def cell_of_number(value: float, unit: Powers | None = None, text: str | None = None) -> Cell:
    if math.isnan(value):
        return EMPTY
    if math.isinf(value):
        return Cell(str(value), fault="is infinite; give a finite number")
    text = text or f"{value:.15g} {format_unit(unit or ())}".rstrip()
    return Cell(text, float(value), float(value), unit)


@lru_cache(maxsize=4096)
def cell_of_text(raw: str) -> Cell:
    raw = _ESCAPED_BLANK.sub(" ", raw)
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", raw)).split())
    text = text.translate(_FULL_WIDTH)
    if _NOTHING.fullmatch(text):
        return EMPTY
    if _SPREADSHEET_ERROR.fullmatch(text):
        return Cell(text, fault=f"holds the spreadsheet's error {text}; mend its formula")
    if _DATE.fullmatch(text):
        return date_cell(text)
    if not _MAY_BE_NUMBER.match(text):
        return Cell(text, flag=_FLAGS.get(text.lower()))
    # Nobody groups thousands in a mantissa, so the mark of 4.200E+00 is a decimal one.
    mantissa = _MANTISSA.match(text)
    values: dict[str, float] = {}
    unit = None
    for mark in (".", ","):
        if mantissa is None or mantissa[1] == mark:
            try:
                magnitude, unit = split(text, mark)
            except InputError:
                continue
            if is_structural(unit or ()):
                values[mark] = float(magnitude)
    return Cell(text, values.get("."), values.get(","), unit if values else None)


def is_structural(unit: Powers) -> bool:
    """Whether a word is likely meant as this unit. Pint also knows "bars", "grade" and "point"."""
    return all(_STRUCTURAL.search(name) for name, _ in unit)


def date_cell(text: str) -> Cell:
    return Cell(
        text,
        is_date=True,
        fault=f"holds the date or time {text!r}. A spreadsheet makes a date of an entry such as "
        "12.5 or 3/4; set the cell's format to a number or to text, and type the entry again",
    )


@dataclass(slots=True)
class Line:
    """A row of the sheet that is not empty, with its number as a spreadsheet shows it."""

    number: int
    cells: list[Cell]
    fault: str = ""
    """Why none of its cells can be trusted."""
    warnings: tuple[Text, ...] = ()

    def __getitem__(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.text]

    @property
    def excerpt(self) -> str:
        text = " | ".join(cell.text for cell in self.filled)
        return repr(text if len(text) <= 60 else text[:57] + "...")


@dataclass
class Grid:
    """The lines of one sheet, with a name for messages."""

    name: Text
    lines: list[Line]
    separator: str = ""
    """Of a text file."""
    header_lines: int = 0
    """How many of the first lines are known to be the header."""
    has_addresses: bool = True
    hidden_columns: set[int] = field(default_factory=set)


def column_letters(column: int) -> str:
    """A spreadsheet's name for the column of this index.

    >>> [column_letters(i) for i in (0, 25, 26)]
    ['A', 'Z', 'AA']
    """
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def require_bytes(name: str, size: int, state: str = "") -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"{name} is too large: it has {size / 1e6:.1f} MB{state}, and the limit is "
            f"{MAX_BYTES / 1e6:g} MB. Put the schedule in a file of its own, or split it"
        )


def require_size(name: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS + ROOM_FOR_HEADER or rows * columns > MAX_CELLS:
        raise InputError(
            f"{name} is too large: the limit is {MAX_ROWS} rows and {MAX_CELLS} cells. "
            "Delete what lies outside the table, or split the table"
        )
