"""Write the ledger's summary for all papers."""

from collections import Counter
from dataclasses import dataclass, field

from sitekit.comparing import Outcome, verbatim
from sitekit.ledger import VERDICTS, Ledger
from sitekit.markup import list_table, one_line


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


def summary(chapters: list[Chapter]) -> str:
    parts = ["## The count", _count(chapters)]
    for chapter in chapters:
        parts += [
            f"({chapter.ledger.paper}-ledger)=\n## {chapter.ledger.author}",
            _results(chapter),
        ]
        parts += _unreproducible(chapter) + _errata(chapter)
    return "\n\n".join(parts)


def _count(chapters: list[Chapter]) -> str:
    def row(name: str, group: list[Chapter]) -> list[str]:
        count = Counter(each.verdict for chapter in group for each in chapter.outcomes.values())
        formulas = sum(len(chapter.ledger.formulas) for chapter in group)
        return [name, *map(str, (count.total(), *(count[each] for each in VERDICTS), formulas))]

    head = ["Paper", "Results", *(f"{{verdict}}`{each}`" for each in VERDICTS), "Formulas mended"]
    rows = [row(f"{{ref}}`{chapter.ledger.paper}-ledger`", [chapter]) for chapter in chapters]
    return list_table([head, *rows, row("**All**", chapters)], classes="computed text-column-1")


def _errata(chapter: Chapter) -> list[str]:
    ledger = chapter.ledger
    numbers = [
        _erratum(
            f"**{chapter.link(key, entry.place)}:** {entry.label}. {entry.erratum}",
            verbatim(entry.printed, entry.unit),
            verbatim(entry.corrected, entry.true_unit),
        )
        for key, entry in ledger.entries.items()
        if entry.erratum
    ]
    formulas = [
        f"({ledger.paper}-formula-{key})=\n"
        + _erratum(
            f"**{chapter.link(key, formula.place)}.** {formula.reason}",
            _display(formula.as_read),
            _display(formula.corrected),
        )
        for key, formula in ledger.formulas.items()
    ]
    return _part("Errata in numbers", numbers) + _part("Errata in formulas", formulas)


def _part(heading: str, blocks: list[str]) -> list[str]:
    return [f"### {heading}", *blocks] if blocks else []


def _display(tex: str) -> str:
    return f"$$\n{one_line(tex)}\n$$" if tex else "Lost or garbled in our copy."


def _erratum(reason: str, as_read: str, corrected: str) -> str:
    versions = (
        f":::{{container}} erratum-version\n{name}\n\n{shown}\n:::"
        for name, shown in (("As read", as_read), ("Corrected", corrected))
    )
    return "\n\n".join(["::::{container} erratum", one_line(reason), *versions, "::::"])


def _unreproducible(chapter: Chapter) -> list[str]:
    groups: dict[tuple[str, str], list[str]] = {}
    for key, entry in chapter.ledger.entries.items():
        if entry.not_reproducible:
            groups.setdefault((entry.place, entry.not_reproducible), []).append(key)
    rows = [
        [chapter.link(keys[0], place), str(len(keys)), reason]
        for (place, reason), keys in groups.items()
    ]
    table = list_table([["Where", "Results", "Why"], *rows], classes="places")
    return ["### Not reproducible", table] if rows else []


def _results(chapter: Chapter) -> str:
    places: dict[str, list[Outcome]] = {}
    for key, entry in chapter.ledger.entries.items():
        if key in chapter.outcomes:
            places.setdefault(entry.place, []).append(chapter.outcomes[key])
    rows = []
    for place, outcomes in places.items():
        count = Counter(outcome.verdict for outcome in outcomes)
        verdicts = " ".join(
            f"[{{verdict}}`{name}` {number}]{{.tally}}" for name, number in count.most_common()
        )
        rows.append([chapter.link(outcomes[0].key, place), verdicts])
    table = list_table([["Where", "Verdicts"], *rows], classes="places")
    return table if chapter.ledger.entries else "The paper prints no numerical results."
