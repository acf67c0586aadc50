"""The area of bars written as on a drawing: "2 Ø 20 + 3 Ø 16", "3 #9", "Ø 10/12" or "Q 188"."""

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ..core import Notice, Reader, Text
from ..units import Array, InputError, InputWarning, Q, Quantity, kinds
from ..units.containers import each_item, split
from ..units.conversion import conversion_factor
from ..units.labels import Axes, axes_of, labelled
from ..units.notation import is_customary, read_unit
from ..units.numerals import DecimalMark, read_number, tidy

_INCH, _FOOT = 25.4, 304.8
# The nominal diameter in inches and area in square inches of the US bar sizes.
_US_BARS = {
    2: (0.25, 0.05),
    3: (0.375, 0.11),
    4: (0.5, 0.20),
    5: (0.625, 0.31),
    6: (0.75, 0.44),
    7: (0.875, 0.60),
    8: (1.0, 0.79),
    9: (1.128, 1.00),
    10: (1.27, 1.27),
    11: (1.41, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}

# In mm. Outside these ranges a value was most likely meant in another unit.
_DIAMETERS = (1.0, 100.0)
USUAL_DIAMETERS = (2.0, 60.0)
_WIDEST_SPACING = 2000.0
_MESH_AREAS = (30, 2000)
UNCLEAR_SPACINGS = (40, 70)
"""A bare spacing below the first is in cm, and from the second on it is in mm."""

_SIGN = "[ØøǾ⌀∅φϕΦфФ]"
_NUMBER = r"(?:\d{1,4}(?:[.,]\d+)?|\.\d+)"
_INCHES = r"(?:\"|''|in(?:ch(?:es)?)?\b\.?)"
_FRACTION = r"(?:\d{1,2}[ -])?(?:[1357]/[248]|\d{1,2}/(?:16|32|64))|\d{0,2} ?[½¼¾⅛⅜⅝⅞]"
_UNIT = rf"(?:[cm]?m|(?:milli|centi)?met(?:er|re)s?|ft)\b\.?|'(?!')|{_INCHES}"
_LENGTH = rf"(?:{_FRACTION}) ?{_INCHES}|(?:\d{{1,2}} ?[½¼¾]|{_NUMBER})(?: ?(?:{_UNIT}))?"
_BARS = re.compile(
    rf"(?:(?P<count>{_NUMBER}) ?(?:[x·*-]|St(?:ück|k)?\.?)? ?)?"
    rf"(?:{_SIGN} ?(?P<diameter>{_LENGTH})|(?:#|No\.? ?) ?(?P<size>\d{{1,2}})(?: bars?)?)"
    r"(?: ?(?:/|je |pro |per ) ?(?P<width>m|lfm|lfd\. ?m|ft)"
    r"|[ ,;]*(?:/|@|-|[aest] ?=|alle|all|à|at|c/c|c/|a) ?"
    rf"(?P<spacing>{_LENGTH})"
    r"(?P<centres> ?(?:o\.? ?c\.?|on cent(?:er|re)s?))?(?: ?(?:c/c|ctrs))?)?",
    re.ASCII,
)
_TIMES = r"(?:(?P<count>[1-9]) ?[x·]? ?)?"
_MESH = re.compile(rf"{_TIMES}[QRKN][ -]?(?P<area>\d{{2,4}})(?: ?[AB])?", re.ASCII)
_WITH_BENT_UP = re.compile(
    r"(?P<bars>.+?\d)[ ,;(]+(?:davon |of which )?(?:\d+ ?(?:Ø ?\d+ )?)?"
    r"(?:aufg|abgeb|hochgeb|schräg|bent|cranked).*",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Group:
    """Like bars, or a mesh. Where they lie at a spacing, the count and the area are per metre."""

    count: float
    diameter: float
    area: float
    per_width: bool = False
    customary: bool = False
    doubtful: bool = False
    """Whether the diameter has no unit, and is an unlikely one in mm."""


def names_bars(text: str) -> bool:
    """Whether text that was given as an area describes bars or a mesh instead."""
    return bool(re.search(rf"{_SIGN}|# ?\d", text) or _MESH.fullmatch(text.strip()))


def read_bars(read: Reader, bars: object) -> Array:
    """Take a ``bars`` argument into a reader, and give its area."""
    area, doubt = _area_of_text(bars) if type(bars) is str else _area(bars, None, read.inputs.axes)
    size = read.positive("bars", area, kinds.AREA)
    read.warn(doubt)
    return size


def area_of_bars(bars: object, decimal: DecimalMark = None) -> Quantity:
    """The area of the bars, or of each case in an array of texts; per width, if they are spaced.

    >>> round(area_of_bars("Ø 10/12"), 1)
    <Quantity(654.5, 'millimeter ** 2 / meter')>
    """
    area, doubt = _area(bars, decimal, ())
    Reader().warn(doubt)
    return area


def bar_groups(text: str, decimal: DecimalMark = None) -> list[tuple[float, float]]:
    """The count and the diameter in mm of each group of like bars.

    Bars at a spacing are counted per metre. A mesh is left out, as its name gives only its area.
    """
    return [(group.count, group.diameter) for group in _groups(text, decimal) if group.diameter]


@lru_cache(maxsize=1024)
def _area_of_text(bars: str) -> tuple[Quantity, Notice]:
    """A schedule names the same few bars again and again."""
    return _area(bars, None, ())


def _area(bars: object, decimal: DecimalMark, axes: Axes) -> tuple[Quantity, Notice]:
    first: list[_Group] = []

    def one(text: object) -> tuple[_Group, ...]:
        if not isinstance(text, str):
            raise InputError(f"{text!r:.40} is not text such as '5 Ø 6'")
        groups = _groups(str(text), decimal)
        first.extend(() if first else groups)
        if any(group.per_width != first[0].per_width for group in groups):
            raise InputError(
                f"{text!r} mixes counted bars with bars at a spacing or a mesh; for a slab give "
                "all of them per width, as in 'Ø 10/12 + 2 Ø 12/m'"
            )
        return groups

    try:
        texts = np.asarray(bars, dtype=object) if isinstance(bars, list | tuple) else bars
        shape, cases = each_item(texts, one, axes)
    except InputError as error:
        raise error.reworded(f"bars: {error}") from None
    areas = np.reshape([sum(group.area for group in case) for case in cases], shape)
    per = "/m" if first and first[0].per_width else ""
    area = Q(labelled(areas, axes_of(bars)), f"mm²{per}")
    if any(group.customary for case in cases for group in case):
        area = Q(area, "in²/ft" if per else "in²")
    odd = [next((group.diameter for group in case if group.doubtful), 0.0) for case in cases]
    doubt = Notice(
        np.reshape(odd, shape) > 0,
        Text(
            "bars are read as {diameter} mm thick, because a diameter without a unit is in mm. If "
            "inches or centimetres were meant, or to confirm the millimetres, write the unit "
            "after it",
            "die Stäbe wurden als {diameter} mm dick gelesen, denn ein Durchmesser ohne Einheit "
            "gilt in mm; bitte die Einheit dazuschreiben",
        ),
        {"diameter": (np.reshape(odd, shape), kinds.NUMBER)},
        InputWarning,
    )
    return area, doubt


@lru_cache(maxsize=1024)
def _groups(text: str, decimal: DecimalMark) -> tuple[_Group, ...]:
    return tuple(_group(part.strip(), decimal) for part in tidy(text).split("+"))


def _group(text: str, decimal: DecimalMark) -> _Group:
    if (mesh := _MESH.fullmatch(text)) and _MESH_AREAS[0] <= int(mesh["area"]) <= _MESH_AREAS[1]:
        return _Group(0, 0, int(mesh["count"] or 1) * int(mesh["area"]), per_width=True)
    if bent := _WITH_BENT_UP.fullmatch(text):
        raise InputError(
            f"{text!r} has bent-up bars, which lie in this layer over only a part of the span. "
            f"Give the bars that lie here at this section: {bent['bars']!r} if all of them do, as "
            "at midspan, and only the straight ones near a support, where the bent ones are "
            "ShearSteel(..., angle=45)"
        )
    match = _BARS.fullmatch(text)
    if not match or not (match["count"] or match["spacing"]):
        raise InputError(
            f"{text!r} is unreadable: write a count and a diameter in mm, such as '5 Ø 6', "
            "'2 Ø 20 + 3 Ø 16' or '3 #9'; for a slab, a diameter and a spacing, such as 'Ø 10/12' "
            "or '#5 @ 6 in', or a mesh, such as 'Q 188'"
        )
    if match["count"] and match["spacing"]:
        raise InputError(
            f"{text!r} has both a count and a spacing; give the count alone for a beam, or for a "
            "slab only the bars at a spacing. A diameter in inches needs its unit, as in "
            "'3 Ø 3/4 in'"
        )
    bar = _bar(match, text, decimal)
    if match["spacing"]:
        count = kinds.STRIP / _spacing(match, bar, text, decimal)
    else:
        count = read_number(match["count"], decimal)
        if not count:
            raise InputError(f"{text!r} has no bars; for a layer without steel give area=0")
        count *= kinds.STRIP / _FOOT if match["width"] == "ft" else 1
    per_width = bool(match["spacing"] or match["width"])
    return replace(bar, count=count, area=count * bar.area, per_width=per_width)


def _bar(match: re.Match[str], text: str, decimal: DecimalMark) -> _Group:
    if match["size"]:
        if int(match["size"]) not in _US_BARS:
            sizes = ", ".join(map(str, _US_BARS))
            raise InputError(f"{text!r} names no US bar, whose sizes are {sizes}")
        inches, area = _US_BARS[int(match["size"])]
        return _Group(1, inches * _INCH, area * _INCH**2, customary=True)
    diameter, has_unit, customary = _length(match["diameter"], decimal)
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        found = f"{match['diameter']}{'' if has_unit else ' mm'}"
        raise InputError(
            f"{text!r} has bars {found} thick; a diameter is in mm unless it has a unit"
        )
    doubtful = not has_unit and not USUAL_DIAMETERS[0] <= diameter <= USUAL_DIAMETERS[1]
    return _Group(1, diameter, math.pi / 4 * diameter**2, False, customary, doubtful)


def _spacing(match: re.Match[str], bar: _Group, text: str, decimal: DecimalMark) -> float:
    spacing, has_unit, _ = _length(match["spacing"], decimal)
    if not has_unit and spacing < UNCLEAR_SPACINGS[1]:
        if bar.customary and match["centres"]:
            spacing *= _INCH
        elif bar.customary or spacing >= UNCLEAR_SPACINGS[0]:
            unit, factor = ("in", _INCH) if bar.customary else ("mm", 1)
            raise InputError(
                f"{text!r} is ambiguous: the spacing is either {spacing:g} cm, which gives "
                f"{bar.area / spacing:.3g} cm²/m, or {spacing:g} {unit}, which gives "
                f"{10 * bar.area / spacing / factor:.3g} cm²/m; write its unit after it"
            )
        else:
            spacing *= 10
    if not 1.5 * bar.diameter <= spacing <= _WIDEST_SPACING:
        fault = "close together" if spacing < _WIDEST_SPACING else "far apart"
        raise InputError(
            f"{text!r} has bars that lie too {fault}; "
            "write the unit after the spacing, as in 'Ø 10/12 cm', and check it"
        )
    return spacing


def _length(text: str, decimal: DecimalMark) -> tuple[float, bool, bool]:
    """Its value in mm or else its bare number, whether it has a unit, and whether that is US."""
    number, powers = split(text, decimal)
    if powers is None:
        return float(number), False, False
    return float(number) * conversion_factor(powers, read_unit("mm")), True, is_customary(powers)
