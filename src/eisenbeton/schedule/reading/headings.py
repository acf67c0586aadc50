"""The name and the unit in a column's heading, and the search for a column by its name."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...units import InputError
from ...units.notation import Powers, read_unit
from .grid import is_structural

_SQUARE = re.compile(r"(.*?) ?\[([^\[\]]*)\](.*)")
_ROUND = re.compile(r"(.+?) ?\(((?:[^()]|\([^()]*\))*)\):?")
_BEFORE_UNIT = re.compile(r" ?/ ?| in |, ?", re.IGNORECASE)
_PURE = ("", "-", "–", "—", "−", "1", "/")
_CAPITALS = {"mpa": "MPa", "gpa": "GPa", "kpa": "kPa", "kn": "kN", "mn": "MN", "mp": "Mp", "n": "N"}
_LONGEST = 200


class UnknownColumn(InputError, KeyError):
    """A fault of the user's function rather than of one row, so it stops a run."""

    def __str__(self) -> str:
        return str(self.args[0])


class AmbiguousColumn(UnknownColumn):
    """A name that fits several columns."""


@dataclass(frozen=True)
class Heading:
    """A column's heading as written, and its parts."""

    text: str
    name: str
    unit: Powers | None = None
    unit_text: str = ""
    fault: str = ""
    """Why the column's unit cannot be used."""


def heading_of(text: str) -> Heading:
    """Part a heading into its name and its unit.

    >>> [heading_of(text).name for text in ("b [cm]", "M (span)", "q / kN/m", "b/d", "h in cm")]
    ['b', 'M (span)', 'q', 'b/d', 'h']
    """
    if len(text) > _LONGEST:
        return Heading(text, text)
    if square := _SQUARE.fullmatch(text):
        name = f"{square[1]} {square[3].strip(' :')}".strip() or text
        # The index of "steel_stress[0] [kp/cm²]" belongs to the name.
        if later := re.fullmatch(r"(.+\].*?) ?\[([^\[\]]*)\]", text):
            return with_unit(text, later[1], later[2])
        return with_unit(text, name, square[2])
    for name, written in _possible_units(text):
        if (unit := unit_in(written)) is not None and (unit or written.strip() in "-–"):
            return Heading(text, name, unit, written.strip())
    return Heading(text, text)


def with_unit(text: str, name: str, written: str) -> Heading:
    """A heading whose unit is certainly meant as one, so that an unknown unit is a fault."""
    unit, fault = unit_in(f"[{written}]"), ""
    if unit is None:
        fault = (
            f"the unit {written!r} of the column {text!r} is not known; write it as in 'cm', "
            f"'kg/cm²' or 'kNm', or give it to read_schedule as units={{{name!r}: ...}}"
        )
    return Heading(text, name, unit, written.strip(), fault)


def _possible_units(text: str) -> Iterator[tuple[str, str]]:
    if round_brackets := _ROUND.fullmatch(text):
        yield round_brackets[1], round_brackets[2]
    # A bare stroke goes last, or "As/m in cm²" and "q, kN/m" would be parted there.
    marks = sorted(_BEFORE_UNIT.finditer(text, 1), key=lambda mark: mark[0] == "/")
    for mark in marks:
        name, written = text[: mark.start()], text[mark.end() :]
        # In "M kN/m" the stroke stands inside the unit, and metres would be a misreading.
        is_inside = mark[0] == "/" and " " in name and unit_in(name.rpartition(" ")[2])
        if written and not is_inside:
            yield name, written
    # A unit on a second line of the cell; a single letter there is more likely a symbol.
    name, _, written = text.rpartition(" ")
    if name and len(written) > 1 and written not in ("in", "at", "to", "foot", "day"):
        yield name, written


def unit_in(text: str) -> Powers | None:
    """The unit that the text is, with or without brackets or "in"; empty for a pure number."""
    text = text.strip()
    is_sure = len(text) > 1  # a lone M is a moment, but [M] is the metre
    is_marked = text.startswith("[")
    while text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1].strip()
    if text in _PURE:
        return ()
    text = re.sub(r"^in (?=\S)(?!(?:lb|kip)[sf]?$)", "", text)
    spellings = [text]
    if is_sure and (text.isupper() or text.islower()):  # the header has lost its case
        pattern = rf"(?<![a-z])({'|'.join(_CAPITALS)})(?=(?:[cdm]?m)?(?![a-z]))"
        spellings.append(re.sub(pattern, lambda word: _CAPITALS[word[0]], text.lower()))
    for spelling in spellings:
        try:
            unit = read_unit(re.sub(r"^[Kk] (?=N)", "k", spelling))  # no kelvin in "K Nm"
        except InputError:
            continue
        return unit if is_marked or is_structural(unit) else None
    return None


def find_column(headings: Sequence[Heading], name: object) -> int:
    """The index of the one column of this name: as spelt, or else in any case and spacing."""
    if isinstance(name, str):
        for form in (str, _without_spaces, _loosely, _without_footnote):
            wanted = _loosely(name) if form is _without_footnote else form(name)
            found = [
                i for i, each in enumerate(headings) if wanted in (form(each.name), form(each.text))
            ]
            if len(found) == 1:
                return found[0]
            if found:
                listed = " and ".join(repr(headings[i].text) for i in found)
                raise AmbiguousColumn(
                    f"the name {name!r} is ambiguous: it fits the columns {listed}; write the "
                    "whole heading exactly, or give the columns different names"
                )
    listed = ", ".join(repr(each.name) for each in headings)
    raise UnknownColumn(f"the schedule has no column {name!r}; its columns are {listed}")


def _without_spaces(name: str) -> str:
    return re.sub(r"[\s_]", "", unicodedata.normalize("NFKC", name)).rstrip(".:")


def _without_footnote(name: str) -> str:
    return _loosely(re.sub(r"(?<=.)(?: ?[¹²³⁴-⁹]+[⁾)]| ?¹| \(?\d\)| ?\*+\))$", "", name))


def _loosely(name: str) -> str:
    return _without_spaces(name).casefold()
