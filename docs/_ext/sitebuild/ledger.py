"""Gather the pages' comparisons, fail the build on a fault, and write ``ledger.json``."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path

from docutils import nodes
from sitekit.comparing import Outcome, verbatim
from sitekit.ledger import FILE_NAME, FORMULA_KINDS, Entry, Ledger, LedgerError, load
from sitekit.markup import QUOTED, display_math, one_line
from sitekit.values import with_unit
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective, SphinxRole

from .inline import RoleResult, span
from .ledger_page import Chapter, Site, summary
from .markup import MystDirective, paper_of
from .notes import Commentary, commentary
from .partial import LEDGER_PAGE, is_built

logger = logging.getLogger(__name__)

_MARGIN_SYMBOLS = 24  # a longer formula does not fit into the margin
_LAYOUT = re.compile(
    r"\\(?:begin|end)\{\w+\}|\\(?:boxed|left|right|[bB]ig|q?quad)(?![a-zA-Z])|\\[,;]"
    r"|\\\\(?:\[\w+\])?|(?<=\\)[dt](?=frac)|[\s&{},.;]"
)


@dataclass
class Record:
    """What one place on a page has compared or flagged."""

    paper: str
    anchor: str
    outcomes: list[Outcome] = field(default_factory=list)
    formula: str = ""


def setup(app: Sphinx) -> None:
    app.add_config_value("paper_order", [], "env", types=frozenset({list}))
    app.add_directive("ledger-record", LedgerRecord)
    app.add_directive("ledger-summary", LedgerSummary)
    app.add_directive("correction", Correction)
    app.add_role("printed", Printed())
    app.add_role("corrected", Printed())
    app.connect("doctree-read", _collect, priority=400)
    app.connect("env-before-read-docs", _hold_back_summary)
    app.connect("env-updated", _read_summary)
    app.connect("build-finished", _finish)


def _lookup(env: BuildEnvironment, name: str) -> tuple[Ledger, str]:
    """The ledger and key for ``key`` on a paper's own page, or ``paper:key`` anywhere."""
    paper, _, key = name.rpartition(":")
    return load(env.srcdir / "papers" / (paper or Path(env.docname).parent.name)), key


def _mark(directive: SphinxDirective, node: nodes.Element, record: Record) -> None:
    record.anchor = f"ledger-{directive.env.new_serialno('ledger')}"
    node["ids"].append(record.anchor)
    node["record"] = record


class LedgerRecord(SphinxDirective):
    """The outcomes behind a table that ``sitekit`` has written."""

    required_arguments = 1
    has_content = True

    def run(self) -> list[nodes.Node]:
        outcomes = [Outcome(**row) for row in json.loads("".join(self.content))]
        anchor = nodes.container()
        _mark(self, anchor, Record(self.arguments[0], "", outcomes))
        return [anchor]


class Printed(SphinxRole):
    """A printed or corrected result in prose, with its own digits and a decimal point."""

    def run(self) -> RoleResult:
        try:
            ledger, key = _lookup(self.env, self.text)
            entry = _flawed(ledger, key) if self.name == "corrected" else ledger.entry(key)
        except (LedgerError, OSError) as error:
            logger.warning("%s", error, location=self.get_location())
            return [], []
        number, unit = entry.printed, entry.unit
        if self.name == "corrected":
            number, unit = entry.corrected, entry.true_unit
        if entry.decimal == ",":
            number = re.sub(r"(?<=\d)\.(?=\d)", "\N{NO-BREAK SPACE}", number).replace(",", ".")
        return [span(with_unit(number, unit), "as-printed")], []


class Correction(Commentary):
    """A note on a place where the page departs from our copy. It quotes the ledger."""

    required_arguments, optional_arguments = 1, 0

    def run(self) -> list[nodes.Node]:
        try:
            ledger, key = _lookup(self.env, self.arguments[0])
            if key in ledger.formulas:
                return self._on_formula(ledger, key)
            entry = _flawed(ledger, key)
        except (LedgerError, OSError) as error:
            raise self.error(str(error)) from None
        quoted = f"Our copy reads {verbatim(entry.printed, entry.unit)}."
        kind = "erratum" if entry.erratum else "doubt"
        body = self._body(quoted, entry.reason)
        return self.box(["margin-note", _style(kind)], FORMULA_KINDS[kind], "", body)

    def _on_formula(self, ledger: Ledger, key: str) -> list[nodes.Node]:
        formula = ledger.formulas[key]
        quoted = formula.as_read and (
            "As read, with the part that we changed in a box:\n\n"
            + display_math(formula.as_read, QUOTED)
        )
        classes = [
            "margin-note" if _fits_the_margin(formula.as_read) else "wide-note",
            _style(formula.kind),
        ]
        body = self._body(quoted, formula.explanation)
        (note,) = self.box(classes, FORMULA_KINDS[formula.kind], formula.place, body)
        assert isinstance(note, nodes.Element)
        _mark(self, note, Record(ledger.paper, "", formula=key))
        note["corrected"] = formula.corrected
        return [note]

    def _body(self, quoted: str, reason: str) -> list[nodes.Node]:
        own_text = self.parse_content_to_nodes()
        return self.parse_myst(quoted) + (own_text or self.parse_myst(one_line(reason)))


def _flawed(ledger: Ledger, key: str) -> Entry:
    entry = ledger.entry(key)
    if not entry.flaw:
        raise LedgerError(f"{key!r} is neither an erratum nor a doubt")
    return entry


def _style(kind: str) -> str:
    """Only an erratum is set in the colour of a flaw."""
    return "correction" if kind == "erratum" else "editing"


def _fits_the_margin(tex: str) -> bool:
    spaced = _LAYOUT.sub(" ", tex.replace("\\\\", "¶").replace(r"\quad", "xx"))
    symbols = re.sub(r"[ _^]", "", re.sub(r"\\[a-zA-Z]+", "x", spaced))
    return all(len(line) <= _MARGIN_SYMBOLS for line in symbols.split("¶"))


class LedgerSummary(MystDirective):
    def run(self) -> list[nodes.Node]:
        return self.parse_myst(summary(_chapters(self.env)), headings=True)


def _collect(app: Sphinx, doctree: nodes.document) -> None:
    """Only what a reader sees counts. Sphinx clears and merges a page's metadata for us."""
    marked = [node for node in doctree.findall(nodes.Element) if "record" in node]
    _check_corrected_formulas(doctree)
    app.env.metadata[app.env.docname]["ledger"] = [node.attributes.pop("record") for node in marked]


def _check_corrected_formulas(doctree: nodes.document) -> None:
    """The ledger's corrected formula must be the one that the author's text shows."""
    notes = list(doctree.findall(commentary))
    ours = {id(node) for note in notes for node in note.findall()}
    formulas = doctree.findall(lambda node: isinstance(node, nodes.math | nodes.math_block))
    shown = [_symbols(node.astext()) for node in formulas if id(node) not in ours]
    for note in notes:
        for line in note.attributes.pop("corrected", "").split("\\\\"):
            if _symbols(line) and not any(_symbols(line) in formula for formula in shown):
                logger.warning(
                    "%s corrects a formula to %s, but this page shows no such formula",
                    FILE_NAME,
                    one_line(line),
                    location=note,
                )


def _symbols(tex: str) -> str:
    """A formula without its spacing, line breaks, punctuation and marks."""
    return _LAYOUT.sub("", tex)


def _hold_back_summary(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    if LEDGER_PAGE in docnames:
        docnames.remove(LEDGER_PAGE)


def _read_summary(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """The summary is read last, when every other page has been executed."""
    if LEDGER_PAGE not in env.found_docs:
        return []
    app.emit("env-purge-doc", env, LEDGER_PAGE)
    env.clear_doc(LEDGER_PAGE)
    app.builder.read_doc(LEDGER_PAGE)
    return [LEDGER_PAGE]


def _chapters(env: BuildEnvironment) -> list[Chapter]:
    papers = set(filter(None, map(paper_of, env.found_docs)))
    folders = [env.srcdir / "papers" / paper for paper in sorted(papers)]
    chapters = {each.name: Chapter(load(each)) for each in folders if (each / FILE_NAME).exists()}
    for page in sorted(env.found_docs):
        for record in env.metadata[page].get("ledger", ()):
            if chapter := chapters.get(record.paper):
                site = Site(page, record.anchor)
                for outcome in record.outcomes:
                    chapter.outcomes.setdefault(outcome.key, outcome)
                    chapter.sites.setdefault(outcome.key, site)
                if record.formula:
                    chapter.sites.setdefault(record.formula, site)
    order = [*env.config.paper_order, *chapters]
    return sorted(chapters.values(), key=lambda chapter: order.index(chapter.ledger.paper))


def _faults(env: BuildEnvironment, chapters: list[Chapter]) -> list[str]:
    faults = [
        f"{page}: {record.paper}:{outcome.key} {outcome.fault}"
        for page in sorted(env.found_docs)
        for record in env.metadata[page].get("ledger", ())
        for outcome in record.outcomes
        if outcome.fault
    ]
    for chapter in chapters:
        ledger = chapter.ledger
        if not is_built(env.config, f"papers/{ledger.paper}"):
            continue
        for keys, lack in (
            (ledger.entries, "no page compared"),
            (ledger.formulas, "no {correction} flags"),
        ):
            if missing := [key for key in keys if key not in chapter.sites]:
                faults.append(f"{ledger.paper}: {lack} {', '.join(missing)}")
    return faults


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    chapters = _chapters(app.env)
    for fault in _faults(app.env, chapters):
        logger.error("ledger: %s", fault)
        app.statuscode = 1
    rows = [
        _row(chapter.ledger.paper, entry, chapter.outcomes[key])
        for chapter in chapters
        for key, entry in chapter.ledger.entries.items()
        if key in chapter.outcomes
    ]
    text = json.dumps(rows, ensure_ascii=False, indent=1)
    (app.outdir / "ledger.json").write_text(text + "\n", encoding="utf-8")


def _row(paper: str, entry: Entry, outcome: Outcome) -> dict[str, object]:
    """One result in ``ledger.json``. Readers rely on these fields: add to them, and remove none."""
    return {
        "paper": paper,
        "key": entry.key,
        "printed": entry.numeral.value,
        "computed": outcome.computed,
        "unit": entry.unit,
        "verdict": outcome.verdict,
        "place": entry.place,
        "label": entry.label,
        "used_to_infer": entry.used_to_infer or None,
        "rests_on": entry.rests_on or None,
        "reason": one_line(entry.reason) or None,
    }
