"""What a calculation records, in the order in which its sheet sets it out."""

import base64
import math
from collections.abc import Mapping, Sized
from dataclasses import dataclass
from io import BytesIO
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from pint.facets.plain import PlainQuantity

from ...units import InputError, types
from ...units.conversion import powers_of
from ..formula import Formula
from ..text import Text, Verbatim
from .measures import Measure, Unit
from .parsing import Relation

Words: TypeAlias = str | tuple[str, str]
"""What a user writes: one text for both languages, or the English and the German."""

_MOST_CELLS = 100_000
_IMAGES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg", b"GIF8": "gif"}


@dataclass(frozen=True)
class Heading:
    words: Text


@dataclass(frozen=True)
class Paragraph:
    words: Text


@dataclass(frozen=True)
class Input:
    symbol: str
    measure: Measure
    label: Text
    source: Text


@dataclass(frozen=True)
class Step:
    symbol: str
    formula: Formula
    measure: Measure
    label: Text
    source: Text
    is_result: bool


@dataclass(frozen=True, eq=False)
class Comparison:
    left: Formula
    relation: Relation
    right: Formula
    unit: Unit
    utilisation: types.Real
    label: Text
    source: Text


Cell: TypeAlias = Text | Measure | None


@dataclass(frozen=True)
class Table:
    columns: tuple[tuple[Text, tuple[Cell, ...]], ...]
    caption: Text


@dataclass(frozen=True)
class Picture:
    url: str
    caption: Text


Entry: TypeAlias = Heading | Paragraph | Input | Step | Comparison | Table | Picture


def words_of(name: str, words: object) -> Text:
    """Only in a :class:`Text` of our own do backticks mark a symbol."""
    match words:
        case Text():
            return words
        case None:
            return Verbatim("", "")
        case str():
            return Verbatim(words, words)
        case (str() as english, str() as german):
            return Verbatim(english, german)
    raise InputError(
        f"{name} must be text, or a pair of an English and a German text, not {words!r:.40}"
    )


def columns_of(data: Any) -> tuple[tuple[Text, tuple[Cell, ...]], ...]:
    """Of a pandas table or series, or of a mapping from heads to columns."""
    if hasattr(data, "to_frame") and hasattr(data, "index"):
        data = data.to_frame(name=data.name or "")
    if not hasattr(data, "items"):
        raise InputError(
            "a table must be a pandas DataFrame, or a mapping from each heading to its column, "
            f"not a {type(data).__name__}"
        )
    listed = list(data.items())
    if not isinstance(data, Mapping) and list(data.index) != list(range(len(data))):
        listed.insert(0, (data.index.name or "", data.index))
    for head, column in listed:
        if isinstance(column, str) or not isinstance(getattr(column, "magnitude", column), Sized):
            raise InputError(f"the table's column {head!r:.40} must be a list of its cells")
    lengths = {len(column) for _, column in listed}
    if len(lengths) != 1 or not 0 < len(listed) * max(lengths) <= _MOST_CELLS:
        raise InputError(
            f"a table must have columns of one length, and between 1 and {_MOST_CELLS} cells"
        )
    return tuple((_words_in(head), tuple(map(_cell, column))) for head, column in listed)


def _words_in(value: object) -> Text:
    if isinstance(value, tuple) and not isinstance(value, Text):
        value = ", ".join(map(str, value))
    return value if isinstance(value, Text) else words_of("", str(value))


def _cell(value: object) -> Cell:
    if isinstance(value, bool | np.bool_):
        return Text("yes", "ja") if value else Text("no", "nein")
    if isinstance(value, PlainQuantity) and not np.ndim(value.magnitude):
        number, unit = float(value.magnitude), Unit.of(powers_of(value))
    elif isinstance(value, Real) and not isinstance(value, Integral):
        number, unit = float(value), Unit.of(())
    else:  # a whole number may be a year or a name, so it stays as it is
        return None if value is None or str(value) in ("<NA>", "NaT") else _words_in(value)
    return None if math.isnan(number) else Measure(number, unit)


def image_url(figure: Any) -> str:
    """A matplotlib figure as it is now, or the content of an image file."""
    if isinstance(figure, str | PathLike):
        data = Path(figure).read_bytes()
    elif hasattr(drawn := getattr(figure, "figure", figure), "savefig"):
        buffer = BytesIO()
        drawn.savefig(buffer, format="svg", metadata={"Date": None, "Creator": None})
        data = buffer.getvalue()
    else:
        raise InputError(
            "figure must be a matplotlib figure or the path of an image, not a "
            f"{type(figure).__name__}"
        )
    kind = next((kind for start, kind in _IMAGES.items() if data.startswith(start)), None)
    if kind is None and b"<svg" not in data[:4000]:
        raise InputError(f"figure must be a PNG, JPEG, GIF or SVG file, and {figure} is none")
    return f"data:image/{kind or 'svg+xml'};base64,{base64.b64encode(data).decode()}"
