"""Find the table in a sheet: its header, its units, and which lines are members."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

from ...core import Text
from ...model.bars import names_bars
from ...units import InputError
from ...units.conversion import factor_between
from ...units.notation import Powers
from .grid import ROOM_FOR_HEADER, Cell, Grid, Line, column_letters
from .headings import Heading, heading_of, unit_in, with_unit

_SUM = re.compile(
    r"((zwischen|gesamt)?summen?|(sub|grand )?totals?|sum|(ins)?gesamt|mittelwert|average|[Σ∑])"
    r"(:| .*)?",
    re.IGNORECASE,
)
_UNIT_LABEL = re.compile(r"(einheit(en)?|units?|dim(ension|\.)?):?|\[.*\]|", re.IGNORECASE)
_UNIT_COLUMN = re.compile(
    r"(?:(?P<before>\w+)[ _-])?"
    r"(?:(?:ma(?:ß|ss)|mengen)?einh(?:eit|\.)?|units?|dim(?:ension|\.)?|ME)"
    r"(?:\.\d+|[ _](?:von |of )?(?P<after>\w+))?",
    re.IGNORECASE,
)
_LONG_LABEL = 24
_FOOTNOTE = re.compile(r"\(?\w{1,2}\)( |$)|\(?\d\)|[#*`†‡¹²³⁴-⁹]")
_STOREY = re.compile(
    r"\w*(geschoss|geschoß|stock|stockwerk|keller)|[EOUDKZ]\.?G|etage|ebene|dach|haus|bauteil"
    r"|(bau)?abschnitt|floor|stor(e?y)|level|basement|roof|block|building",
    re.IGNORECASE,
)
_STOREY_FILLER = re.compile(r"decke|über|im|ground|first|second|third|st|nd|rd|th|\w", re.I)
_SIGNATURE = re.compile(
    r"(aufgestellt|gepr(üft|\.)|gez(eichnet|\.)|bearbeite[tr]|erstellt|freigegeben|datum|stand"
    r"|unterschrift|checked|prepared|approved|signed|drawn|date)(?!\w)",
    re.IGNORECASE,
)

SUMS = Text("a row of sums", "Summenzeile")
_NOTE = Text("a note", "Anmerkung")
_STRUCK = Text("struck out", "gestrichen")
_COLUMN_NUMBERS = Text("the numbers of the columns", "Nummern der Spalten")


class NoTable(InputError):
    """The sheet holds no table, as a sheet of notes does not."""


@dataclass
class Layout:
    """The table of a sheet."""

    grid: Grid
    headings: dict[int, Heading]
    """By the index of the column in the sheet. The first column labels the rows."""
    rows: list[Line]
    notes: list[Text]
    """All that was left out."""


def layout_of(grid: Grid) -> Layout:
    lines = grid.lines
    at = 0 if grid.header_lines else _header_index(grid)
    header, start, end = [lines[at]], at, at + 1
    while end < len(lines) and (
        (end < grid.header_lines and not _is_units(lines[end], header))
        or (end == at + 1 and _continues(lines[at], lines[end]))
    ):
        header, end = [*header, lines[end]], end + 1
    units = None
    if end < len(lines) and _is_units(lines[end], header):
        units, end = lines[end], end + 1
    notes = []
    if (
        end + 1 < len(lines)
        and _counts_columns(lines[end])
        and lines[end + 1].filled[0].text != "2"
    ):
        notes, end = [left_out(lines[end], _COLUMN_NUMBERS)], end + 1
    if at and len(header) == 1 and _is_continued_by(lines[at - 1], lines[at], lines[end:]):
        header, start = [lines[at - 1], *header], at - 1
    width = max(len(line.cells) for line in header)
    headings = {
        column: heading
        for column in range(width)
        if (heading := _heading(column, header, units)).text
    }
    if len(header) > 1 or (at and lines[at - 1].number + 1 == lines[at].number):
        headings = _told_apart(headings, header[0] if len(header) > 1 else lines[at - 1])
    for line in lines[:start]:
        numbers = sum(cell.is_number for cell in line.cells)
        is_data = numbers > 1 and 2 * numbers >= len(headings) and not _counts_columns(line)
        if is_data or _renames(line, headings):
            raise _two_tables(grid, lines[at])
    layout = Layout(grid, headings, [], notes)
    _add_label_column(layout, lines[end:])
    _sort_lines(layout, lines[start:end], lines[end:])
    if not layout.rows:
        raise NoTable(
            f"{grid.name.en} has a header, but no rows under it; add a row for each member"
        )
    if grid.separator:
        _check_field_counts(layout.rows, width, grid.separator)
    _take_units_beside(layout)
    _note_columns(layout)
    return layout


def _header_index(grid: Grid) -> int:
    """The header is the line with the most names and units; the first, if several have as many."""
    if not grid.lines:
        raise NoTable(f"{grid.name.en} is empty; it needs a header and a row for each member")
    lines = grid.lines[: ROOM_FOR_HEADER + 1]
    scores = []
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        score = _header_score(line)
        if score and following and _is_units(following, [line]):
            score += len(following.filled)
        scores.append(score)
    if not any(scores):
        raise NoTable(
            f"{grid.name.en} has no header: none of its first {ROOM_FOR_HEADER} rows holds the "
            "names of two columns or more, such as 'Pos.' and 'b [cm]'. In a text file, part the "
            "columns with semicolons, commas or tabs"
        )
    return scores.index(max(scores))


def _header_score(line: Line) -> int:
    filled = line.filled
    names = {cell.text for cell in filled if not _is_value(cell)}
    units = _units_in(line)
    others = sum(map(_is_value, filled))
    if len(names) < 2 or others > (units if units > 1 else 0):
        return 0
    # The "Project:" of a title block is followed by its value, and names no column.
    return max(len(names) - sum(name.endswith(":") for name in names), 1) + units


def _is_value(cell: Cell) -> bool:
    return cell.is_number or (bool(cell.fault) and not cell.is_struck)


def _units_in(line: Line) -> int:
    texts = (cell.text for cell in line.filled if not cell.text[0].isdigit() and not cell.is_number)
    return sum(heading_of(text).unit is not None for text in texts)


def _first_column(line: Line) -> int:
    return next(i for i, cell in enumerate(line.cells) if cell.text)


def _own_texts(line: Line, above: list[Line]) -> dict[int, str]:
    """The line's texts by column, without those that a merged cell brings down from above."""
    return {
        i: cell.text
        for i, cell in enumerate(line.cells)
        if cell.text and all(cell.text != other[i].text for other in above)
    }


def _is_units(line: Line, header: list[Line]) -> bool:
    texts = _own_texts(line, header)
    first = min(map(_first_column, header))
    if _UNIT_LABEL.fullmatch(texts.get(first, "")) and not unit_in(texts.get(first, "")):
        texts.pop(first, None)
    elif unit_in(texts[first]) is None:
        return False
    if any(line[column].is_number and text != "1" for column, text in texts.items()):
        return False
    units = [unit_in(text) for text in texts.values()]
    # Under "Size", the symbols "b", "t" and "m" are names, although two of them are units.
    known = sum(unit is not None for unit in units)
    is_sure = known == len(units) or any(
        unit and len(text) > 1 for unit, text in zip(units, texts.values(), strict=True)
    )
    return any(units) and is_sure and 2 * known >= len(units)


def _continues(header: Line, line: Line) -> bool:
    """Whether the line names the columns under a group such as "Size"."""
    texts = _own_texts(line, [header])
    return (
        _first_column(header) not in texts
        and not any(cell.is_number or cell.fault for cell in line.filled)
        and any(not header[column].text for column in texts)
        and len(texts) > 1
        and not _is_units(line, [header])
    )


def _is_continued_by(above: Line, header: Line, body: list[Line]) -> bool:
    """Whether the line above has a name or a unit that the header lacks."""
    if above.number + 1 != header.number or not _header_score(above):
        return False
    return any(
        (not header[i].text and any(line[i].text for line in body))
        or (above[i + 1].under and heading_of(cell.text).unit)
        for i, cell in enumerate(above.cells)
        if cell.text
    )


def _counts_columns(line: Line) -> bool:
    """Old tables number their columns 1, 2, 3 and so on in a line of its own."""
    texts = [cell.text for cell in line.filled]
    return len(texts) > 3 and texts == [str(i + 1) for i in range(len(texts))]


def _heading(column: int, header: list[Line], units: Line | None) -> Heading:
    texts = [line[column].text for line in header]
    own = next(filter(None, reversed(texts)), "")
    heading = heading_of(own or (header[-1][column].under if units and units[column].text else ""))
    for line in reversed(header[:-1]):  # the unit of a group holds as far as its cell is merged
        group = heading_of(line[column].text or line[column].under)
        if heading.text and heading.unit is None and not heading.fault and group.unit is not None:
            heading = replace(heading, unit=group.unit, unit_text=group.unit_text)
    written = (_own_texts(units, header).get(column) or units[column].under) if units else ""
    if not heading.text or not written:
        return heading
    below = with_unit(heading.text, heading.name, written.strip("[]"))
    if below.fault and column == min(map(_first_column, header)):
        return heading
    if heading.unit is None or below.fault:
        return below if heading.unit is None else heading
    if below.unit and below.unit != heading.unit:
        fault = f"the column {heading.text!r} has a second unit, {written!r}, in the row below"
        return replace(heading, unit=None, fault=f"{fault}; delete the wrong one")
    return heading


def _told_apart(headings: dict[int, Heading], groups: Line) -> dict[int, Heading]:
    """An "M" under "Span" and another under "Support" become "Span M" and "Support M"."""
    counts = Counter(heading.text for heading in headings.values())
    named, group = {}, ""
    for column, heading in headings.items():
        group = heading_of(groups[column].text).name or group
        if counts[heading.text] > 1 and group not in ("", heading.name):
            heading = replace(
                heading, text=f"{group} {heading.text}", name=f"{group} {heading.name}"
            )
        named[column] = heading
    return named


def _add_label_column(layout: Layout, body: list[Line]) -> None:
    """The labels need no heading, as in a table that pandas has written."""
    first = min(layout.headings, default=0)
    if first and 2 * sum(bool(line[first - 1].text) for line in body) > len(body):
        layout.headings = {first - 1: Heading("", "")} | layout.headings


class _Labels:
    """The labels of the lines that are members for sure, against which a lone text is judged."""

    def __init__(self, texts: list[str]) -> None:
        texts = [text for text in texts if text and not _is_sum(text)]
        self._longest = max(_LONG_LABEL, *map(len, texts), 0)
        self._most_words = max((len(text.split()) for text in texts), default=_LONG_LABEL)
        self._all_numbered = all(re.search(r"\d", text) for text in texts)
        self._shapes = set(map(self._shape, texts))
        self._texts = texts

    @staticmethod
    def _shape(text: str) -> str:
        return re.sub(r"[\W_]", "", re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "a", text)))[:2]

    @cached_property
    def _name_storeys(self) -> bool:
        return any(map(_is_storey, self._texts))

    def resemble(self, text: str) -> bool:
        return self._shape(text) in self._shapes

    def rule_out(self, text: str) -> bool:
        """Whether a text that stands alone in its line is no label."""
        return (
            len(text) > self._longest
            or ":" in text
            or (self._all_numbered and not re.search(r"\d", text))
            or (_is_storey(text) and not self._name_storeys)
            or (not self.resemble(text) and bool(re.match(r"\w{1,2}\. \w{3}", text)))
            or len(text.split()) > self._most_words + 2
        )


def _is_storey(text: str) -> bool:
    words = re.findall(r"[EOUDKZ]\.G|[^\W\d]+", text)
    others = [word for word in words if not _STOREY.fullmatch(word)]
    return len(others) < len(words) and all(map(_STOREY_FILLER.fullmatch, others))


def _sort_lines(layout: Layout, header: list[Line], body: list[Line]) -> None:
    """Keep the members. A line that may be a member is kept, since it then fails in plain view."""
    label, *others = columns = list(layout.headings)
    repeats = {tuple(line[i].text for i in columns) for line in header}
    sure = [line for line in body if any(line[i].is_number for i in others)]
    labels = _Labels([line[label].text for line in sure if not _SIGNATURE.match(line[label].text)])
    for line in body:
        cells = [line[i] for i in columns if line[i].text]
        if tuple(line[i].text for i in columns) in repeats:
            continue
        if not any(cell.is_number for cell in cells) and (
            _units_in(line) > 1 or _renames(line, layout.headings) or _changes_units(line, header)
        ):
            raise _two_tables(layout.grid, line)
        is_below = bool(sure) and line.number > sure[-1].number
        if _is_sum(line[label].text) and not any(names_bars(cell.text) for cell in cells):
            layout.notes.append(left_out(line, SUMS))
        elif cells and all(cell.is_struck for cell in cells):
            layout.notes.append(left_out(line, _STRUCK))
        elif _is_note(line, columns, labels, is_below):
            layout.notes.append(left_out(line, _NOTE))
        else:
            layout.rows.append(line)


def _is_note(line: Line, columns: list[int], labels: _Labels, is_below: bool) -> bool:
    """Whether the line is a subheading, a footnote or a signature."""
    cells = [line[i] for i in columns if line[i].text]
    label = line[columns[0]].text
    if not cells or (cells[0].text.endswith(":") and 2 * len(cells) <= len(columns)):
        return True
    first = cells[0].text
    if sum(cell.is_number for cell in cells) > 1 or len(columns) == 1:
        return False
    if any(names_bars(cell.text) for cell in cells[bool(label) :]):
        return False
    if _SIGNATURE.match(first) and sum(cell.is_number for cell in cells) <= first.endswith(":"):
        return True
    if any(cell.is_number for cell in cells):
        return False
    if len(cells) == 1:
        is_merged_across = bool(line[columns[1]].under)
        return (
            not label or is_merged_across or bool(_FOOTNOTE.match(label)) or labels.rule_out(label)
        )
    if any(cell.fault and not cell.is_date for cell in cells):
        return False
    is_signed = any(cell.is_date for cell in cells) or ":" in first
    is_unlike = not label or not labels.resemble(label) or first.endswith(":")
    is_footnote = bool(_FOOTNOTE.match(first)) and len(cells) == 2
    return is_below and (is_footnote or (is_signed and is_unlike))


def _renames(line: Line, headings: dict[int, Heading]) -> bool:
    """Whether the line is another header: it has most of our names, in any order or unit."""
    names = {heading.name for heading in headings.values()}
    shared = names & {heading_of(cell.text).name for cell in line.filled}
    return len(shared) > 1 and 2 * len(shared) > len(names)


def _changes_units(line: Line, header: list[Line]) -> bool:
    return not line[_first_column(header[0])].text and _is_units(line, header[:1])


def _is_sum(label: str) -> bool:
    return bool(_SUM.fullmatch(label))


def left_out(line: Line, what: Text) -> Text:
    return Text(
        f"row {line.number} is left out as {what.en}: {line.excerpt}",
        f"Zeile {line.number} wird nicht gelesen ({what.de}): {line.excerpt}",
    )


def _two_tables(grid: Grid, header: Line) -> InputError:
    return InputError(
        f"{grid.name.en} seems to hold two tables: a new header follows in row "
        f"{header.number}, {header.excerpt}. Put each table on a sheet of its own, under one header"
    )


def _check_field_counts(rows: list[Line], width: int, separator: str) -> None:
    """One separator too many or too few moves every value after it into the wrong column."""
    usual = Counter(len(line.cells) for line in rows).most_common(1)[0][0]
    for line in rows:
        count = len(line.cells)
        counts = f"line {line.number} has {count} fields, but the header has {width}"
        if count > width and (count != usual or any(cell.text for cell in line.cells[width:])):
            line.fault = (
                f"{counts}, so its values cannot be given to the columns. Put a value that has "
                f"a {separator!r} in it between quotation marks"
            )
        elif count < width and len(line.filled) > 1:
            line.warnings += (
                Text(
                    f"{counts}; the last columns are taken as empty",
                    f"Zeile {line.number} hat {count} Felder, die Kopfzeile aber {width}; die "
                    "letzten Spalten gelten als leer",
                ),
            )


def _note_columns(layout: Layout) -> None:
    sound = [line for line in layout.rows if not line.fault]
    used = {i for line in sound for i, cell in enumerate(line.cells) if cell.text}
    for letters in map(column_letters, sorted(used - layout.headings.keys())):
        layout.notes.append(
            Text(
                f"column {letters} is left out, as it has no heading",
                f"Spalte {letters} hat keine Überschrift und wird nicht gelesen",
            )
        )
    for column in sorted(layout.grid.hidden_columns & layout.headings.keys()):
        name = layout.headings[column].text
        layout.notes.append(
            Text(
                f"the column {name!r} is hidden in the workbook, and is read",
                f"die Spalte „{name}“ ist ausgeblendet und wird gelesen",
            )
        )


def _take_units_beside(layout: Layout) -> None:
    """A column of units gives each row's unit to the column of numbers that it stands beside."""
    _, *columns = layout.headings
    for at in range(columns[0] if columns else 0, max(len(line.cells) for line in layout.rows)):
        named = _UNIT_COLUMN.fullmatch(layout.headings[at].name) if at in layout.headings else None
        if not named and at in layout.headings:
            continue
        units = {text: unit_in(text) for line in layout.rows if (text := line[at].text)}
        if not any(units.values()) or not (named or all(units.values())):
            continue
        of = named and (named["before"] or named["after"])
        fitting = [i for i in columns if layout.headings[i].name == of] or [at - 1, at + 1]
        numeric = (i for i in fitting if any(line[i].is_number for line in layout.rows))
        suited = (i for i in numeric if i in columns and _suits(layout.headings[i], units))
        if (column := next(suited, None)) is not None:
            for line in layout.rows:
                if line[column].is_number and line[at].text:
                    line.cells[column] = _with_unit_beside(line[column], line[at].text, units)


def _suits(heading: Heading, units: dict[str, Powers | None]) -> bool:
    own = heading.unit
    return own is None or any(unit and factor_between(unit, own) for unit in units.values())


def _with_unit_beside(cell: Cell, written: str, units: dict[str, Powers | None]) -> Cell:
    unit, text = units[written], f"{cell.text} {written}"
    if unit is None:
        return replace(cell, doubt=text)
    if cell.unit not in (None, unit):
        return replace(cell, fault=f"holds {cell.text!r}, but the unit beside it is {written!r}")
    return cell if cell.unit else replace(cell, unit=unit, text=text if unit else cell.text)
