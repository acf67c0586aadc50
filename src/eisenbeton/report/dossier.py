"""Many results as one document: a title block, a table of verdicts, and each calculation."""

import datetime
import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import Any

import numpy as np

from .._version import __version__
from ..core import Reader, Text
from ..core.result import BEYOND_STRENGTH, Result
from ..core.text import joined
from ..core.verdict import Criterion, Verdict
from ..units import InputError, Language, System
from .document.markup import escaped, span
from .document.page import Block, Page
from .document.repeats import Repeats
from .document.sheet import Sheet, body, closing, facts
from .document.verdict import Mark, banner, mark, mark_of, reservations, share_of
from .document.view import View
from .results import page_of
from .terms import plainly

_MOST_CASES = 10_000
_FIELDS: dict[str, Text] = {
    "project": Text("Project", "Bauvorhaben"),
    "position": Text("Position", "Position"),
    "author": Text("Author", "Aufgestellt"),
    "checker": Text("Checker", "Geprüft"),
    "date": Text("Date", "Datum"),
    "remarks": Text("Remarks", "Bemerkungen"),
}
_COUNTS: dict[Mark, Text] = {
    "passes": Text("Passed", "Erfüllt"),
    "fails": Text("Failed", "Nicht erfüllt"),
    "incomplete": Text("Incomplete", "Unvollständig"),
    "not calculated": Text("Not calculated", "Nicht berechnet"),
    "no verdict": Text("Without a verdict", "Ohne Nachweis"),
}
_BEYOND = Text("With a stress beyond a strength", "Mit einer Spannung über der Festigkeit")
_WARNED = Text("With warnings", "Mit Warnungen")


@dataclass(frozen=True)
class NotCalculated:
    """Stands for the result of a position whose calculation raised an error."""

    message: Text | str


@dataclass(frozen=True)
class _Entry:
    """One row of the table of verdicts."""

    position: str
    """The name that the results of one position share; it may be empty."""
    case: str
    content: Page | NotCalculated

    @property
    def name(self) -> str:
        return ", ".join(filter(None, (self.position, self.case)))

    @property
    def mark(self) -> Mark:
        if isinstance(self.content, NotCalculated):
            return "not calculated"
        return mark_of(self.content.verdict)

    @property
    def verdict(self) -> Verdict:
        """What the entry adds to the document's verdict. With none of its own, it is left out."""
        if isinstance(self.content, NotCalculated):
            return Verdict((Criterion(_COUNTS["not calculated"], essential=True),))
        if self.mark == "no verdict":
            return Verdict((Criterion(_COUNTS["no verdict"]),))
        return self.content.verdict


def dossier(
    results: Result
    | Iterable[Result | tuple[Hashable, Result | Sequence[Result]]]
    | Mapping[Any, Result | Sequence[Result]],
    *,
    title: str | None = None,
    project: str | None = None,
    position: str | int | None = None,
    author: str | None = None,
    checker: str | None = None,
    date: str | datetime.date | None = None,
    remarks: str | None = None,
    units: System | None = None,
    language: Language = "en",
) -> Sheet:
    """Join results into one document that can be printed and filed.

    The document begins with a title block, a table of all the verdicts and the contents, and then
    sets out each calculation. A section, a list of assumptions or a warning that several
    calculations share is stated once, and the later calculations refer to it. The document shows
    itself in Jupyter, and ``.save("name.pdf")`` or ``.save("name.html")`` writes it as one file.
    The PDF has page numbers, also in its contents. The HTML file has them on its pages if it is
    printed with Chrome, Edge or another browser that sets page margins by CSS.

    Parameters
    ----------
    results
        A result, or a list of results of any kind. To name the positions, give a mapping, or a
        list of pairs, from each name to a result or to a list of results. A result of arrays is
        set out case by case, with the labels of its pandas input if it has any. The loads of an
        :func:`interaction` stay together, on the one curve of their section.
    title
        The heading of the document.
    project, position, author, checker, date, remarks
        The entries of the title block, which are printed as you type them. One that you leave out
        stays empty, to be filled in by hand.
    units
        ``"technical"``, ``"SI"`` or ``"US"``; by default, each result keeps those of its inputs.
    language
        ``"en"``, or ``"de"`` with its decimal comma.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(),
    ...     layers=[eb.Layer(bars="4 Ø 16", depth="45 cm", steel=steel)],
    ... )
    >>> verdict = eb.check(section, moment="3.6 Mpm", modular_ratio=15,
    ...                    allowable_concrete="50 kg/cm²", allowable_steel="1400 kg/cm²")
    >>> dossier({"Midspan": verdict}, title="Pos. 12", project="School hall", language="de")
    <Calculation sheet 'Pos. 12': write it to a file with .save('sheet.html')>
    """
    return dossier_of(
        _positions(results),
        title=title,
        project=project,
        position=position,
        author=author,
        checker=checker,
        date=date,
        remarks=remarks,
        units=units,
        language=language,
    )


def dossier_of(
    positions: Iterable[tuple[object, object]],
    *,
    title: str | None = None,
    units: System | None = None,
    language: Language = "en",
    **fields: object,
) -> Sheet:
    """The dossier of pairs of a name and a result, a list of results or :class:`NotCalculated`."""
    view = View.of(Reader().inputs, None, units, language)
    if unknown := fields.keys() - _FIELDS.keys():
        raise InputError(f"a title block has no {min(unknown)}, but {', '.join(_FIELDS)}")
    texts = {name: _text(name, fields.get(name), view) for name in _FIELDS}
    heading = _text("title", title, view) or view.say(
        Text("Structural calculation", "Statische Berechnung")
    )
    entries = [
        entry for name, content in positions for entry in _entries(name, content, view, units)
    ]
    if not entries:
        raise InputError("results is empty; give at least one result")
    blocks = [
        Block("text", _title_block(texts, view)),
        Block("part", view.say(Text("Verdicts", "Übersicht der Nachweise"))),
        *[Block("text", _counts(entries, view))] * (len(entries) > 1),
        Block("table", _table(entries, view)),
    ]
    if any(isinstance(entry.content, Page) for entry in entries):
        blocks += [Block("part", view.say(Text("Contents", "Inhalt"))), Block("contents", "")]
    repeats = Repeats(view)
    for number, entry in enumerate(entries, 1):
        if isinstance(page := entry.content, Page):
            name = ": ".join(filter(None, (entry.name, view.say(page.title))))
            blocks += [
                Block("part", escaped(name), number),
                Block("text", f'<p class="eb-about">{escaped(" · ".join(facts(page)))}</p>'),
                *body(
                    page,
                    repeats.warnings(page.warnings(), number),
                    repeats.once(page.blocks, number, entry.position),
                ),
            ]
    footer = " · ".join(filter(None, (texts["project"], texts["position"], heading)))
    return Sheet(heading, language, (*blocks, closing(view, f"eisenbeton {__version__}. ")), footer)


def _text(name: str, value: object, view: View) -> str:
    if name == "date" and isinstance(value, datetime.date):
        return value.strftime(view.say(Text("%Y-%m-%d", "%d.%m.%Y")))
    if name == "position" and isinstance(value, Integral):
        return str(value)
    if not isinstance(value, str | None):
        raise InputError(f"{name} must be text, not a {type(value).__name__}")
    return value or ""


def _positions(results: object) -> Iterator[tuple[object, object]]:
    items = results.items() if hasattr(results, "items") else results
    if isinstance(items, str) or not isinstance(items, Iterable):
        items = [items]
    for item in items:
        is_pair = isinstance(item, tuple | list) and len(item) == 2
        yield item if is_pair and not isinstance(item[0], Result) else ("", item)


def _entries(name: object, content: object, view: View, units: System | None) -> Iterator[_Entry]:
    position = _label(name)
    results = content if isinstance(content, list | tuple) and content else [content]
    for result in results:
        if isinstance(result, NotCalculated):
            yield _Entry(position, "", result)
            continue
        if not isinstance(result, Result):
            where = f" for {position!r:.40}" if position else ""
            raise InputError(
                f"results must hold results, such as that of check, but has {result!r:.40}{where}"
            )
        inputs = result._inputs
        if (count := math.prod(inputs.cases)) > _MOST_CASES:
            raise InputError(
                f"results has a result of {count} cases, and each would take a sheet; give at "
                f"most {_MOST_CASES} at once, or use to_frame for a table"
            )
        if result._sheet_holds_all_cases:
            whole = View.of(inputs, None, units, view.language)
            yield _Entry(position, "", page_of(result, whole))
            continue
        labels = inputs.labels
        for index in np.ndindex(inputs.cases):
            case = View.of(inputs, index or None, units, view.language)
            place = index[0] if len(index) == 1 else index
            label = view.say(Text(f"case {place}", f"Fall {place}")) if index else ""
            if labels is not None:
                label = _label(labels[place])
            yield _Entry(position, label, page_of(result, case))


def _label(name: object) -> str:
    return ", ".join(map(str, name)) if isinstance(name, tuple) else str(name)


def _title_block(texts: dict[str, str], view: View) -> str:
    cells = "".join(
        f'<div class="eb-field eb-{name}"><dt>{view.say(words)}</dt> '
        f"<dd>{escaped(texts[name])}</dd></div> "
        for name, words in _FIELDS.items()
        if texts[name] or name != "remarks"
    )
    return f'<dl class="eb-block">{cells}</dl>'


def _counts(entries: list[_Entry], view: View) -> str:
    """The heading, which speaks for the whole document."""
    marks = Counter(entry.mark for entry in entries)
    marks["passes"] += marks["passes in part"]
    pages = [entry.content for entry in entries if isinstance(entry.content, Page)]
    counts = {words: marks[key] for key, words in _COUNTS.items()} | {
        _BEYOND: sum(page.verdict.leaves_out(BEYOND_STRENGTH) for page in pages),
        _WARNED: sum(bool(page.warnings()) for page in pages),
    }
    listed = (f"{view.say(words)}: {count}." for words, count in counts.items() if count)
    whole = Verdict.joined(entry.verdict for entry in entries)
    return banner(whole, view.language, " ".join(listed))


def _table(entries: list[_Entry], view: View) -> str:
    named = any(entry.name for entry in entries)
    number, plain = ' class="eb-number"', ""
    heads = [
        (plain, Text("No.", "Nr.")),
        *[(plain, Text("Position", "Position"))] * named,
        (plain, Text("Calculation", "Berechnung")),
        (plain, Text("Governs", "Maßgebend")),
        (number, Text("Utilisation", "Ausnutzung")),
        (plain, Text("Verdict", "Ergebnis")),
    ]
    rows = []
    for i, entry in enumerate(entries, 1):
        verdict = mark(entry.mark, view.language)
        cells = [str(i), *[escaped(entry.name)] * named, *_described(entry.content, view), verdict]
        pairs = zip(heads, cells, strict=True)
        rows.append(f"<tr>{''.join(f'<td{style}>{cell}</td>' for (style, _), cell in pairs)}</tr>")
    top = "".join(f"<th{style}>{view.say(words)}</th>" for style, words in heads)
    return f"<thead><tr>{top}</tr></thead><tbody>{''.join(rows)}</tbody>"


def _described(content: Page | NotCalculated, view: View) -> tuple[str, str, str]:
    """The calculation with what qualifies its verdict, what governs, and the utilisation."""
    if isinstance(content, NotCalculated):
        return escaped(plainly(joined([content.message]), view.language)), "", ""
    found, language = content.verdict, view.language
    notes = [reservations(found, language)]
    if count := len(content.warnings()):
        words = Text(f"Warnings: {count}, see the sheet.", f"Warnungen: {count}, siehe Blatt.")
        notes.append(view.say(words))
    what = " ".join([escaped(view.say(content.title)), *(span("note", n) for n in notes if n)])
    return what, escaped(str(found.governs(language, in_detail=True))), share_of(found, language)
