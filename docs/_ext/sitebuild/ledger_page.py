"""Write the ledger's summary for all papers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from sitekit.comparing import Outcome, badges, verbatim
from sitekit.ledger import FORMULA_KINDS, VERDICTS, Ledger
from sitekit.markup import QUOTED, display_math, list_table, one_line

_COPIES = """
(ledger-copies)=
## Doubts about our copies

Our copies are scans that a machine has read, and we have not seen the printed pages. In the places
below a copy is wrong, illegible or incomplete, and we cannot show that the printed paper is. The
list is about our copies and our editing. It says nothing about the authors, so we count none of it.
Each link leads to the note that quotes our copy.
"""


@dataclass(frozen=True)
class Site:
    """Where an entry stands on the site."""

    page: str
    anchor: str


@dataclass
class Chapter:
    """A paper's ledger, and what its pages made of it."""

    ledger: Ledger
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    sites: dict[str, Site] = field(default_factory=dict)

    def link(self, key: str, text: str) -> str:
        site = self.sites.get(key)
        return f"[{text}]({site.page}.html#{site.anchor}){{.external}}" if site else text

    def tally(self, keys: Iterable[str]) -> Counter[tuple[str, bool]]:
        """The results counted by their verdict, and by whether they rest on an inferred input.

        A result that our copy may have garbled is not counted.
        """
        return Counter(
            (self.outcomes[key].verdict, bool(self.ledger.entries[key].rests_on))
            for key in keys
            if key in self.outcomes and not self.ledger.entries[key].doubt
        )


def summary(chapters: list[Chapter]) -> str:
    parts = ["## The count", _count(chapters)]
    for chapter in chapters:
        parts += [
            f"({chapter.ledger.paper}-ledger)=\n## {chapter.ledger.author}",
            _results(chapter),
        ]
        parts += _inferred(chapter) + _uncomputed(chapter) + _errata(chapter)
    return "\n\n".join([*parts, _COPIES, *(part for each in chapters for part in _copy(each))])


def _count(chapters: list[Chapter]) -> str:
    def row(name: str, counts: Iterable[int]) -> list[str]:
        counts = list(counts)
        return [name, *(str(count or "–") for count in (*counts, sum(counts)))]

    papers = [f"{{ref}}`{chapter.ledger.paper}-ledger`" for chapter in chapters]
    tallies = [chapter.tally(chapter.outcomes) for chapter in chapters]
    results = [
        row(badges(verdict, on_inferred=rests), (tally[verdict, rests] for tally in tallies))
        for rests in (False, True)
        for verdict in VERDICTS
        if not rests or any(tally[verdict, rests] for tally in tallies)
    ]
    results.append(row("**All results**", (tally.total() for tally in tallies)))
    kinds = [Counter(each.kind for each in one.ledger.formulas.values()) for one in chapters]
    results.append(row("Errata in formulas", (count["erratum"] for count in kinds)))
    head = ["Printed results", *papers, "All"]
    return list_table([head, *results], classes="computed count text-column-1")


def _inferred(chapter: Chapter) -> list[str]:
    entries, paragraphs = chapter.ledger.entries.values(), []
    for name, inferred in chapter.ledger.inferred.items():
        sources = [entry.key for entry in entries if entry.used_to_infer == name]
        resting = sum(entry.rests_on == name for entry in entries)
        paragraphs.append(
            f"We inferred **{inferred.label}**. {one_line(inferred.reason)} "
            f"The inference uses up {chapter.link(sources[0], str(len(sources)))} of the printed "
            f"results, and {resting} more rest on it."
        )
    return _part("Inferred inputs", paragraphs)


def _errata(chapter: Chapter) -> list[str]:
    ledger = chapter.ledger
    numbers = [
        _erratum(
            f"**{chapter.link(key, entry.place)}:** {entry.label}. {entry.reason}",
            verbatim(entry.printed, entry.unit),
            verbatim(entry.corrected, entry.true_unit),
        )
        for key, entry in ledger.entries.items()
        if entry.erratum
    ]
    formulas = [
        f"({ledger.paper}-formula-{key})=\n"
        + _erratum(
            f"**{chapter.link(key, formula.place)}.** {formula.explanation}",
            display_math(formula.as_read, QUOTED),
            display_math(formula.corrected, QUOTED),
        )
        for key, formula in ledger.formulas.items()
        if formula.kind == "erratum"
    ]
    return _part("Errata in numbers", numbers) + _part("Errata in formulas", formulas)


def _part(heading: str, blocks: list[str]) -> list[str]:
    return [f"### {heading}", *blocks] if blocks else []


def _erratum(reason: str, as_read: str, corrected: str) -> str:
    versions = (
        f":::{{container}} erratum-version\n{name}\n\n{shown}\n:::"
        for name, shown in (("As read", as_read), ("Corrected", corrected))
    )
    return "\n\n".join(["::::{container} erratum", one_line(reason), *versions, "::::"])


def _copy(chapter: Chapter) -> list[str]:
    ledger = chapter.ledger
    numbers = [
        [
            chapter.link(key, entry.place),
            f"*{FORMULA_KINDS['doubt']}.* {entry.label}: for {verbatim(entry.printed, entry.unit)} "
            f"we read {verbatim(entry.corrected, entry.true_unit)}. {entry.reason}",
        ]
        for key, entry in ledger.entries.items()
        if entry.doubt
    ]
    formulas = [
        [chapter.link(key, formula.place), f"*{FORMULA_KINDS[formula.kind]}.* {formula.reason}"]
        for key, formula in ledger.formulas.items()
        if formula.kind != "erratum"
    ]
    if not (rows := numbers + formulas):
        return []
    return [
        f"({ledger.paper}-copy)=\n### Our copy of {ledger.author}",
        list_table([["Where", "What we did"], *rows], classes="places doubts"),
    ]


def _uncomputed(chapter: Chapter) -> list[str]:
    groups: dict[tuple[str, str, str], list[str]] = {}
    for key, entry in chapter.ledger.entries.items():
        if entry.uncomputed:
            groups.setdefault((entry.place, entry.uncomputed, entry.reason), []).append(key)
    rows = [
        [chapter.link(keys[0], place), str(len(keys)), f"{badges(verdict)} {reason}"]
        for (place, verdict, reason), keys in groups.items()
    ]
    return _table("Results that we do not compute", ["Where", "Results", "Why"], rows)


def _table(heading: str, head: list[str], rows: list[list[str]]) -> list[str]:
    return _part(heading, [list_table([head, *rows], classes="places")] if rows else [])


def _results(chapter: Chapter) -> str:
    places: dict[str, list[str]] = {}
    for key, entry in chapter.ledger.entries.items():
        if key in chapter.outcomes and not entry.doubt:
            places.setdefault(entry.place, []).append(key)
    rows = []
    for place, keys in places.items():
        verdicts = " ".join(
            f"[{badges(verdict, on_inferred=rests)} {number}]{{.tally}}"
            for (verdict, rests), number in chapter.tally(keys).most_common()
        )
        rows.append([chapter.link(keys[0], place), verdicts])
    if rows:
        return list_table([["Where", "Verdicts"], *rows], classes="places")
    if chapter.ledger.entries:
        return "The pages that compare its results are not in this build."
    return "The paper prints no numerical results."
