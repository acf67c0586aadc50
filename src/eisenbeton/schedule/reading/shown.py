"""A workbook's cell as a person sees it: with its number format, and its raised or struck text."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne
from typing import Literal, NamedTuple

from ...core import Text
from ...model.bars import names_bars
from ...units.notation import Powers
from ...units.numerals import RAISED
from .grid import Cell, cell_of, cell_of_number, cell_of_text
from .headings import unit_in


class Font(NamedTuple):
    """What in a font can change the meaning of a text."""

    struck: bool = False
    position: Literal["level", "raised", "lowered"] = "level"


class Style(NamedTuple):
    """A cell's font, and its number format in the notation of Excel."""

    code: str = "General"
    font: Font = Font()


Runs = Sequence[tuple[str, Font]]
"""A text in pieces, each with its own font."""

_FOOTNOTE_MARK = re.compile(r"(?:\(?\w{1,2}\)|[*†‡]+\)?)(?:[, ]*(?:\(?\w{1,2}\)|[*†‡]+))*")
_TEN_AS_FACTOR = re.compile(r"(?:[·×⋅x*\[(/]|\bin) ?10$")
_WHOLE_NUMBER = re.compile(r"[-−]?\d+")
_SCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"

_TOKEN = re.compile(r'"[^"]*"?|\\.|\[[^\]]*\]|[_*].|General|Standard|[eE][+-]|.', re.DOTALL | re.I)
_CONDITION = re.compile(r"\[(<=|>=|<>|!=|<|>|=) ?([-+]?\d*\.?\d+)\]")
_COMPARISONS = {"<=": le, ">=": ge, "<>": ne, "!=": ne, "<": lt, ">": gt, "=": eq}
_GROUPED = re.compile(r"[#0?]*(?:['’‘ʼ´`′\s,][#0?]{3})+(?:\.[#0?]*)?|#+(?:[·][#0?]{3})+")
_MULTIPLE = re.compile(r"\b(?:tsd|tausend|mio|mill|mrd|thousand)", re.IGNORECASE)
_plain_number = lru_cache(maxsize=4096)(cell_of_number)  # sizes recur, and cells never change
_FIRST_DAY = datetime.datetime(1899, 12, 30)


def shown_text(runs: Runs, style: Style) -> Cell:
    """Struck text is left out, and raised text is a power or the mark of a footnote."""
    if len(runs) == 1 and runs[0][1] == Font() and style.code == "General":
        return cell_of_text(runs[0][0])
    whole = "".join(text for text, _ in runs)
    kept = [(text, font) for text, font in runs if not font.struck]
    if not "".join(text for text, _ in kept).strip():
        return _struck(cell_of_text(whole))
    left_out = [text for text, font in runs if font.struck]
    text, is_doubtful = "", False
    for piece, font in kept:
        mark, follows_digit = piece.strip(), text.rstrip()[-1:].isdigit()
        is_number = bool(_WHOLE_NUMBER.fullmatch(mark))
        if font.position == "level" or not mark or len(kept) == 1:
            text += piece
        elif font.position == "raised" and _FOOTNOTE_MARK.fullmatch(mark):
            left_out.append(mark)
        elif font.position == "raised" and is_number:
            is_doubtful |= (follows_digit and not _TEN_AS_FACTOR.search(text)) or not text
            text += piece.replace("−", "-").translate(RAISED)
        else:
            is_doubtful |= follows_digit
            text += piece
    section = _sections(style.code)[-1]
    if section.digits == "@":
        text = section.before + text + section.after
    cell = cell_of_text(text)
    if is_doubtful and (re.match(rf"\W{{0,3}}[\d{_SCRIPTS}]", cell.text) or names_bars(cell.text)):
        return Cell(
            cell.text,
            fault=f"shows {cell.text!r} with a raised or lowered part, which may be a footnote, "
            "a power or a decimal; write the plain value",
        )
    if dropped := " ".join(" ".join(left_out).split()):
        note = Text(
            "is read as {text!r}, without {dropped!r}, which is struck out or marks a footnote",
            "wird als „{text}“ gelesen, ohne „{dropped}“ (gestrichen oder Fußnote)",
        )
        return replace(cell, note=note.format(text=cell.text, dropped=dropped))
    return cell


def _struck(cell: Cell) -> Cell:
    if not cell.text:
        return cell
    fault = f"holds {cell.text!r}, which is struck out; write the value that holds"
    return replace(cell, fault=fault, is_struck=True)


def shown_number(value: float, style: Style) -> Cell:
    """The number with all its digits, and with the unit or the words that its format adds."""
    cell = _plain_number(value) if style.code == "General" else _formatted(value, style.code)
    return _struck(cell) if style.font.struck else cell


class _Section(NamedTuple):
    """One of the parts of a number format, which semicolons separate."""

    before: str
    digits: str
    """From the first place for a digit to the last. A literal point in it is written '·'."""
    after: str
    condition: tuple[str, float] | None
    is_percent: bool
    is_scaled: bool
    is_date: bool
    has_colour: bool


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    places = [i for i, token in enumerate(tokens) if _is_place(token)]
    first, end = (places[0], places[-1] + 1) if places else (0, 0)
    first -= tokens[first - 1 : first] == ["."]
    end += bool(places) and tokens[end : end + 1] == ["."]
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    digits = (
        each if each == "." else _literal(each).replace(".", "·") for each in tokens[first:end]
    )
    return _Section(
        "".join(map(_literal, tokens[:first])),
        "".join(digits),
        "".join(map(_literal, tokens[end:])),
        condition and (condition[1], float(condition[2])),
        "%" in tokens,
        bool(places) and (tokens[end : end + 1] == [","] or ",." in "".join(tokens[first:end])),
        any(re.fullmatch(r"[dmyhs]|\[[hms]+\]", token, re.IGNORECASE) for token in tokens),
        any(re.fullmatch(r"\[[A-Za-z]{3}[^\]]*\]", token) for token in tokens),
    )


def _is_place(token: str) -> bool:
    return token.lower() in ("0", "#", "?", "@", "general", "standard")


def _literal(token: str) -> str:
    """What a piece of a format shows."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*" and len(token) > 1:
        return ""
    return (
        token[1:].removesuffix('"') if token[0] == '"' else token[-1] if token[0] == "\\" else token
    )


def _section_for(value: float, code: str) -> tuple[_Section, bool]:
    """The section that shows the number, and whether it has to show the minus itself."""
    sections = [each for each in _sections(code)[:3] if each.digits != "@"] or [_section(["#"])]
    if any(each.condition for each in sections):
        for each in sections:
            if not each.condition or _COMPARISONS[each.condition[0]](value, each.condition[1]):
                return each, False
        return _section(["#"]), False
    if value < 0 and len(sections) > 1:
        return sections[1], True
    return sections[2 if value == 0 and len(sections) > 2 else 0], False


@lru_cache(maxsize=4096)
def _formatted(value: float, code: str) -> Cell:
    section, owes_sign = _section_for(value, code)
    if section.is_date:
        days = datetime.timedelta(seconds=round(min(max(value, 0), 2e6) * 86400))
        return cell_of(_FIRST_DAY + days)
    before, after = section.before.strip(), section.after.strip()
    has_minus = bool(re.search(r"[-−–] ?$|^[-−–](?! ?\w)", before))
    is_bracketed = before.endswith("(") and ")" in after
    if section.is_scaled or _MULTIPLE.search(after):
        return _refused(value, "shows that in thousands")
    if not section.digits:
        if value and not before + after:
            return _refused(value, "hides it")
        return replace(cell_of_number(value), doubt=before + after if value else "")
    if owes_sign and not (has_minus or is_bracketed or section.has_colour or "-" in after[-1:]):
        return _refused(value, "shows that without its sign")
    if (value > 0 and has_minus and len(before) == 1) or re.search(
        "[<>≤≥±]" if value else "[<>≤≥]", before
    ):
        return _refused(value, f"shows {before!r} in front of it")
    if section.is_percent:
        value = float(f"{value * 100:.15g}")
    if value < 0:
        before = re.sub(r"[-−–(] ?$|^[-−–]", "", before)
        after = after.replace(")", "", 1) if is_bracketed else after.removesuffix("-")
    digits = _digits(value, section.digits)
    if digits is None:
        return _with_marks_between(value, section)
    if not before + after:
        return cell_of_number(value, text=digits)
    shown = f"{section.before if before else ''}{digits}{section.after if after else ''}".strip()
    return _with_words(value, before, after.strip(), shown)


def _refused(value: float, what: str, text: str = "") -> Cell:
    fault = f"holds {value:.15g}, but its format {what}; remove the format"
    return Cell(text or f"{value:.15g}", fault=fault)


def _digits(value: float, places: str) -> str | None:
    """A label such as 01 or 1.10 may be a number with a format. None if marks part the digits."""
    if re.fullmatch(r"0+(\.0+)?", places):
        whole, _, decimals = places.partition(".")
        text = f"{value:0{len(places) if len(whole) > 1 else 0}.{len(decimals)}f}"
        if float(text) == value:
            return text
    plain = r"[#0?,]*\.?[#0? ]*(e[+-][#0]+)?|[#0? ]*[#0?]/[#?\d]+|general|standard"
    is_plain = re.fullmatch(plain, places, re.IGNORECASE) or _GROUPED.fullmatch(places)
    return f"{value:.15g}" if is_plain and not re.fullmatch(r"0,0{1,2}", places) else None


def _with_marks_between(value: float, section: _Section) -> Cell:
    """A format such as 0"."00 shows 101 as 1.01, which is good only as a label."""
    left, shown = f"{abs(value):.0f}", ""
    for place in reversed(section.digits):
        if place in "0#?":
            left, shown = left[:-1], (left[-1:] or "0" * (place == "0")) + shown
        else:
            shown = place.replace("·", ".") + shown
    shown = f"{section.before}{left}{shown}{section.after}".strip()
    return _refused(value, f"shows that as {shown!r}", shown)


def _with_words(value: float, before: str, after: str, shown: str) -> Cell:
    is_diameter = len(before) == 1 and not before.isascii()  # "Ø 20" alone is one number
    if names_bars(shown) and not (is_diameter and unit_in(after) is not None):
        return Cell(shown)
    unit, rest = _unit_and_rest(after)
    if unit is None and len(before) > 1 and (in_front := unit_in(before)):
        unit, before = in_front, ""
    if re.search(r"\d", rest) and not rest.startswith("(") and not rest.endswith(")"):
        return _refused(value, f"shows that as {shown!r}", shown)
    if before[-1:].isdigit() or re.search(r"\d[.,/]$", before):
        return _refused(value, f"shows that as {shown!r}", shown)
    is_unknown = unit is None and bool(re.match(r"[^\W\d]|°", rest))
    doubt = shown if is_unknown or (unit and (before.strip("+") or rest)) else ""
    cell = cell_of_number(value, unit or None, shown if before or not unit else None)
    return replace(cell, doubt=doubt, has_format_unit=bool(unit))


@lru_cache(maxsize=256)
def _unit_and_rest(words: str) -> tuple[Powers | None, str]:
    """The unit that the words start with, as in 'cm (measured)', and the words after it."""
    ends = (match.start() for match in re.finditer(r"[ *,]|$", words))
    for end in sorted(ends, reverse=True):
        if end and (unit := unit_in(words[:end])) is not None:
            return unit, words[end:].strip()
    return None, words
