"""Catch the usual slips: per mille for a pure number, kg/cm² for N/mm², a misread mark."""

import numpy as np

from ..units.case_names import CaseNames, error_about, first_index, with_cases
from ..units.containers import SILENCED, thousands_point
from ..units.conversion import STANDARD_GRAVITY
from ..units.errors import InputError, InputWarning
from ..units.kinds import USUAL_SHRINKAGE, Kind, System
from ..units.labels import Axes
from ..units.notation import Powers
from ..units.numerals import format_number
from ..units.types import Array
from .cases import anywhere
from .notices import Notice
from .text import Text

_TECHNICAL_STRESS = STANDARD_GRAVITY / 100
_PSI = 0.006894757

# What the value is to be multiplied by, and the question to ask in English and in German.
_Slip = tuple[float, str, str]
_MARK_AS_DECIMAL = (
    1e3,
    "was a thousands mark read as a decimal one, or is the unit 1000 times too small?",
    "wurde ein Tausenderzeichen als Komma gelesen, oder ist die Einheit 1000-mal zu klein?",
)
_MARK_AS_THOUSANDS = (
    1e-3,
    "was a decimal mark read as a thousands one, or is the unit 1000 times too large?",
    "wurde ein Komma als Tausenderzeichen gelesen, oder ist die Einheit 1000-mal zu groß?",
)


def _mistaken(factor: float, meant: str, written: str) -> _Slip:
    return (
        factor,
        f"was a value in {meant} taken for {written}?",
        f"wurde ein Wert in {meant} als {written} eingegeben?",
    )


_UNIT_SLIPS: dict[System, tuple[_Slip, ...]] = {
    "SI": (_mistaken(_TECHNICAL_STRESS, "kg/cm²", "N/mm²"), _mistaken(_PSI, "psi", "N/mm²")),
    "technical": (
        _mistaken(1 / _TECHNICAL_STRESS, "N/mm²", "kg/cm²"),
        _mistaken(100, "kg/mm²", "kg/cm²"),
        (0.1, "is its power of ten one too high?", "ist die Zehnerpotenz um eins zu hoch?"),
    ),
    "US": (_mistaken(1 / _PSI, "N/mm²", "psi"),),
}


def refuse_past_limit(name: str, value: Array, kind: Kind, limit: float, axes: Axes) -> None:
    """Refuse a pure number that its kind cannot reach, asking whether ‰ or % was meant."""
    past = np.abs(value) > limit
    if anywhere(past):
        number = format_number(float(value[first_index(past)]))
        text = with_cases(
            f"{name} is {number}, but {kind.name} is at most {format_number(limit)}",
            past,
            values=lambda index: format_number(float(value[index])),
            names=CaseNames(axes),
            mend=f". Was ‰ or % meant? Then write '{number} ‰' or '{number} %'",
        )
        raise error_about(InputError, text, past)


def misread_thousands(name: str, value: object, powers: Powers) -> Notice | None:
    """A notice if the point in a text is more likely meant for thousands."""
    doubt = thousands_point(value, powers)
    if doubt is None:
        return None
    english, german = (f"`{name}`: {x}".replace("{", "{{").replace("}", "}}") for x in doubt[1:])
    english += f"⟦{SILENCED}⟧"
    return Notice(doubt[0], Text(english, german), category=InputWarning)


def excess_shrinkage(name: str, strain: Array) -> Notice:
    """A slip that the limit of a free strain lets through."""
    return Notice(
        abs(strain) > USUAL_SHRINKAGE,
        Text(
            f"`{name}` is more than concrete shrinks: was % written for ‰?",
            f"`{name}` ist größer als jedes Schwindmaß: wurde % statt ‰ geschrieben?",
        ),
        category=InputWarning,
    )


def unusual(name: str, value: Array, kind: Kind, system: System) -> Notice | None:
    """A notice, naming the likely slip, if a value is far outside what the material can have."""
    low, high = kind.usual or (0, np.inf)
    size = np.abs(value)
    outside = (size > high) | ((size < low) & (size != 0))
    if not anywhere(outside):
        return None
    first = float(size[first_index(outside)])
    slips = (_MARK_AS_DECIMAL, _MARK_AS_THOUSANDS)
    likely = [
        slip
        for slip in ((*_UNIT_SLIPS[system], *slips) if kind.base else slips)
        if low <= first * slip[0] <= high
    ] or [(1, "check the number and its unit", "Zahl und Einheit prüfen")]
    return Notice(
        outside,
        Text(
            f"`{name}` is {{value}}, far outside what {kind.name} can be ({{low}} to {{high}}): "
            + " Or ".join(slip[1] for slip in likely[:2]),
            f"`{name}` = {{value}} liegt weit außerhalb des Bereichs für {kind.german} "
            "({low} bis {high}): " + " Oder ".join(slip[2] for slip in likely[:2]),
        ),
        {"value": (value, kind), "low": (low, kind), "high": (high, kind)},
        InputWarning,
    )
