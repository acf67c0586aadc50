"""The grid of a source that has values and no formats: a CSV or TSV file, or a DataFrame."""

import codecs
import csv
import io
import re
from contextlib import suppress
from itertools import islice, pairwise
from typing import TYPE_CHECKING

from ...core import Text
from ...units import InputError
from .grid import EMPTY, ROOM_FOR_HEADER, Cell, Grid, Line, cell_of, cell_of_text, require_size

if TYPE_CHECKING:
    from pandas import DataFrame

_FRAME = Text("the DataFrame", "einer Tabelle im Programm")
_SEPARATORS = "\t;|,"
# The mark of UTF-32 begins with that of UTF-16, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[ \t;,]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 100_000


def grid_of_text(name: str, data: bytes, encoding: str | None) -> Grid:
    text = _decoded(name, data, encoding).lstrip("\ufeff").replace("\0", "").rstrip("\x1a")
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fitness(text[:_SAMPLE], each))
    lines = []
    for number, fields in _records(name, text, separator):
        line = Line(number, [cell_of_text(field) for field in fields])
        if line.filled:
            lines.append(line)
    return Grid(Text(name, name), lines, separator)


def _decoded(name: str, data: bytes, encoding: str | None) -> str:
    candidates = [encoding] if encoding else _likely_encodings(data)
    for candidate in candidates:
        try:
            return data.decode(candidate)
        except UnicodeError:
            continue
        except (LookupError, TypeError):
            raise InputError(
                f"encoding must name a text encoding, such as 'cp1252', not {encoding!r}"
            ) from None
    raise InputError(
        f"{name} is not text in {' or '.join(candidates)}; save it as 'CSV UTF-8', or give its "
        "encoding, as in encoding='cp850'"
    )


def _likely_encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return [encoding]
    start = data[:2000]
    if start.count(0) > len(start) / 4:  # in UTF-16 every other byte of Latin text is zero
        return ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252"]


def _fitness(sample: str, separator: str) -> tuple[int, int]:
    """The right separator sets the most numbers free, or else splits the most lines."""
    numbers = split_lines = 0
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    with suppress(csv.Error):
        for fields in islice(reader, 2 * ROOM_FOR_HEADER):
            if len(fields) > 1:
                # A comma also frees the decimals at the end of "B 1;4 Ø 16;41,2".
                is_cut = separator == "," and any(";" in each or "\t" in each for each in fields)
                numbers += 0 if is_cut else sum(cell_of_text(each).is_number for each in fields)
                split_lines += 1
    return numbers, split_lines


def _records(name: str, text: str, separator: str) -> list[tuple[int, list[str]]]:
    """The fields of each record that is not blank, with the number of its first line."""
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    records: list[tuple[int, list[str]]] = []
    number, widest = 1, 0
    try:
        for fields in reader:
            if reader.line_num > number and any(
                re.search("[\r\n]", field) and field.count(separator) >= max(len(fields) - 1, 2)
                for field in fields
            ):
                raise csv.Error("a quoted field takes in the next row")
            if any(fields):
                records.append((number, fields))
                widest = max(widest, len(fields))
                require_size(name, len(records), widest)
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"{name} is unreadable from line {number} on ({error}). Look there for a quotation "
            "mark that is not closed, such as a ditto mark, and write the value out"
        ) from None
    return records


def grid_of_frame(frame: "DataFrame") -> Grid:
    """An index that means something becomes the first column, and so labels the rows."""
    import pandas as pd

    require_size(_FRAME.en, *frame.shape)
    header = [_header_line(frame, level) for level in range(frame.columns.nlevels)]
    # A frame that was read with a title as its header, or with none, has its header in a row.
    if frame.columns.dtype.kind in "iu":
        header = []
    named = [any(cell.text for cell in column) for column in zip(*header, strict=True)]
    is_named = 2 * sum(named) > len(named)
    rows = [
        [EMPTY if pd.isna(value) is True else cell_of(value) for value in values]
        for values in frame.itertuples(index=False, name=None)
    ]
    index = frame.index
    if any(name is not None for name in index.names) or index.dtype.kind not in "iu":
        name = " ".join(str(name) for name in index.names if name is not None)
        header = [[EMPTY if i else _heading(name), *cells] for i, cells in enumerate(header)]
        for cells, label in zip(rows, index, strict=True):
            is_tuple = isinstance(label, tuple)
            cells.insert(0, Cell(" ".join(map(str, label))) if is_tuple else cell_of(label))
    lines = (Line(i, cells) for i, cells in enumerate([*header, *rows], 1 - len(header)))
    filled = [line for line in lines if line.filled]
    header_lines = sum(line.number < 1 for line in filled) if is_named else 0
    return Grid(_FRAME, filled, header_lines=header_lines, has_addresses=False)


def _header_line(frame: "DataFrame", level: int) -> list[Cell]:
    """pandas repeats the name of a group over each of its columns, where a sheet merges it."""
    cells = [_heading(name) for name in frame.columns.get_level_values(level)]
    if level == frame.columns.nlevels - 1:
        return cells
    pairs = pairwise([EMPTY, *cells])
    return [Cell("", under=cell.text) if cell == left else cell for left, cell in pairs]


def _heading(name: object) -> Cell:
    return EMPTY if str(name).startswith("Unnamed: ") else Cell(cell_of(name).text)
