"""Gather the pages' comparisons, fail the build on a fault, and write ``ledger.json``."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from docutils import nodes
from sitekit.comparing import Outcome, verbatim
from sitekit.ledger import FILE_NAME, Ledger, LedgerError, load
from sitekit.markup import one_line
from sitekit.values import with_unit
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective, SphinxRole

from .inline import RoleResult, span
from .ledger_page import Chapter, Site, summary
from .markup import MystDirective
from .notes import Commentary
from .partial import LEDGER_PAGE, is_built

logger = logging.getLogger(__name__)

_MARGIN_TEX_LENGTH = 48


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
    """A printed result in prose, exactly as the ledger has it."""

    def run(self) -> RoleResult:
        try:
            ledger, key = _lookup(self.env, self.text)
            entry = ledger.entry(key)
        except (LedgerError, OSError) as error:
            logger.warning("%s", error, location=self.get_location())
            return [], []
        return [span(with_unit(entry.printed, entry.unit), "as-printed")], []


class Correction(Commentary):
    """A margin note on a flaw. With a key, it quotes the ledger."""

    def run(self) -> list[nodes.Node]:
        title, quoted, record = "", [], None
        if self.arguments:
            try:
                ledger, key = _lookup(self.env, self.arguments[0])
                title, quoted, reason = _quote(ledger, key)
            except (LedgerError, OSError) as error:
                raise self.error(str(error)) from None
            quoted += [] if self.content else [one_line(reason)]
            record = Record(ledger.paper, "", formula=key) if key in ledger.formulas else None
        body = self.parse_myst("\n\n".join(quoted)) + self.parse_content_to_nodes()
        (note,) = self.box(["margin-note", "correction"], "Correction", title, body)
        assert isinstance(note, nodes.Element)
        if record:
            _mark(self, note, record)
        return [note]


def _quote(ledger: Ledger, key: str) -> tuple[str, list[str], str]:
    """A correction's title, first paragraphs and reason."""
    if formula := ledger.formulas.get(key):
        tex = one_line(formula.as_read)
        link = f"{{ref}}`As read and corrected <{ledger.paper}-formula-{key}>`."
        quoted = f"As read: ${tex}$" if len(tex) <= _MARGIN_TEX_LENGTH else link
        return formula.place, [quoted] if tex else [], formula.reason
    entry = ledger.entry(key)
    if not entry.erratum:
        raise LedgerError(f"{key!r} is no erratum")
    wrong, right = verbatim(entry.printed, entry.unit), verbatim(entry.corrected, entry.true_unit)
    return "", [f"For {wrong} read {right}."], entry.erratum


class LedgerSummary(MystDirective):
    def run(self) -> list[nodes.Node]:
        return self.parse_myst(summary(_chapters(self.env)), headings=True)


def _collect(app: Sphinx, doctree: nodes.document) -> None:
    """Only what a reader sees counts. Sphinx clears and merges a page's metadata for us."""
    marked = [node for node in doctree.findall(nodes.Element) if "record" in node]
    app.env.metadata[app.env.docname]["ledger"] = [node.attributes.pop("record") for node in marked]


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
    papers = {page.split("/")[1] for page in env.found_docs if page.startswith("papers/")}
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
        {
            "paper": chapter.ledger.paper,
            "key": key,
            "printed": entry.numeral.value,
            "computed": chapter.outcomes[key].computed,
            "unit": entry.unit,
            "verdict": chapter.outcomes[key].verdict,
        }
        for chapter in chapters
        for key, entry in chapter.ledger.entries.items()
        if key in chapter.outcomes
    ]
    text = json.dumps(rows, ensure_ascii=False, indent=1)
    (app.outdir / "ledger.json").write_text(text + "\n", encoding="utf-8")
