"""Write the ledger's summary for all papers."""

from collections import Counter
from dataclasses import dataclass, field

from sitekit.comparing import Outcome, verbatim
from sitekit.ledger import VERDICTS, Formula, Ledger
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
        parts.append(f"## {chapter.ledger.author}")
        parts += _errata(chapter) + _unreproducible(chapter) + _every_result(chapter)
    return "\n\n".join(parts)


def _count(chapters: list[Chapter]) -> str:
    def row(name: str, group: list[Chapter]) -> list[str]:
        count = Counter(each.verdict for chapter in group for each in chapter.outcomes.values())
        formulas = sum(len(chapter.ledger.formulas) for chapter in group)
        return [name, *map(str, (count.total(), *(count[each] for each in VERDICTS), formulas))]

    head = ["Paper", "Results", *(f"{{verdict}}`{each}`" for each in VERDICTS), "Formulas mended"]
    rows = [row(chapter.ledger.author, [chapter]) for chapter in chapters]
    return list_table([head, *rows, row("**All**", chapters)], classes="computed text-column-1")


def _errata(chapter: Chapter) -> list[str]:
    ledger, parts = chapter.ledger, []
    rows = [
        [
            f"{chapter.link(key, entry.place)}: {entry.label}",
            verbatim(entry.printed, entry.unit),
            verbatim(entry.corrected, entry.true_unit),
            entry.erratum,
        ]
        for key, entry in ledger.entries.items()
        if entry.erratum
    ]
    if rows:
        head = ["Where", "As read", "Corrected", "Reason"]
        parts += ["### Errata in numbers", list_table([head, *rows], classes="errata")]
    if ledger.formulas:
        parts.append("### Errata in formulas")
        parts += [_formula(chapter, key, formula) for key, formula in ledger.formulas.items()]
    return parts


def _formula(chapter: Chapter, key: str, formula: Formula) -> str:
    def line(name: str, tex: str) -> str:
        shown = f"$$\n{one_line(tex)}\n$$" if tex else "Lost or garbled in our copy."
        return f":::{{container}} formula-version\n{name}\n\n{shown}\n:::"

    return "\n\n".join(
        [
            f"({chapter.ledger.paper}-formula-{key})=\n::::{{container}} formula-erratum",
            f"**{chapter.link(key, formula.place)}.** {one_line(formula.reason)}",
            line("As read", formula.as_read),
            line("Corrected", formula.corrected),
            "::::",
        ]
    )


def _unreproducible(chapter: Chapter) -> list[str]:
    groups: dict[tuple[str, str], list[str]] = {}
    for key, entry in chapter.ledger.entries.items():
        if entry.not_reproducible:
            groups.setdefault((entry.place, entry.not_reproducible), []).append(key)
    rows = [
        [chapter.link(keys[0], place), str(len(keys)), reason]
        for (place, reason), keys in groups.items()
    ]
    table = list_table([["Where", "Results", "What is missing"], *rows], classes="errata")
    return ["### Not reproducible", table] if rows else []


def _every_result(chapter: Chapter) -> list[str]:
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
    table = list_table([["Where", "Verdicts"], *rows], classes="errata")
    return ["### Results by place", table] if rows else []
