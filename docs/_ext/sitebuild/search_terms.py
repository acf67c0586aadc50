"""Let the search find what its index of English words cannot: German, symbols, grades and units.

Each becomes an index entry, which Sphinx matches as a whole and ranks above the running text.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

Terms = dict[str, set[tuple[str, str]]]
"""The terms that lead to each page, each with its anchor there."""

_GLOSSARY = "reference/glossary"
_AFTER_NOTEBOOKS = 600
_GRADE = re.compile(r"\b(?:B|Bn|BSt|St|R|Q)\s(?:\d+(?:/\d+)?|[IV]+\b)")
_SPELLINGS = (
    {"ß": "ss"},
    {"ß": "ss", "ä": "a", "ö": "o", "ü": "u"},
    {"ß": "ss", "ä": "ae", "ö": "oe", "ü": "ue"},
    {" ": ""},
    {"_": ""},
    {"²": "2", "³": "3", "⁴": "4"},
)


def setup(app: Sphinx) -> None:
    from_glossary: Terms = defaultdict(set)
    app.connect("doctree-read", _index_rows, priority=440)  # before spaces become unbreakable
    app.connect("env-updated", partial(_follow_glossary, from_glossary))
    app.connect("doctree-resolved", partial(_index_page, from_glossary), priority=_AFTER_NOTEBOOKS)


def _index_rows(app: Sphinx, doctree: nodes.document) -> None:
    """A term in a table leads to its row."""
    for table in doctree.findall(nodes.table):
        for row in table.next_node(nodes.tbody).children:
            if terms := set(_terms_of(app.env.docname, table, row)):
                row["ids"].append(f"row-{app.env.new_serialno('row') + 1}")
                doctree += _index({(term, row["ids"][0]) for term in terms})


def _terms_of(page: str, table: nodes.table, row: nodes.row) -> Iterator[str]:
    if "symbols" in table["classes"]:
        symbols, german, _, python = row.children
        for formula in symbols.findall(nodes.math):
            yield from _as_typed(formula.astext())
        yield from _listed(german) + _listed(python)
    elif "german-terms" in table["classes"]:
        yield from _listed(row[0])
    elif "unit-spellings" in table["classes"]:
        yield from (unit.astext() for unit in row.findall(nodes.literal))
    elif page == "reference/grades":
        yield from (" ".join(grade.split()) for grade in _GRADE.findall(row.astext()))


def _listed(cell: nodes.Element) -> list[str]:
    return [term.strip() for term in re.split(r"[,;()]", cell.astext()) if term.strip()]


def _as_typed(tex: str) -> Iterator[str]:
    r"""``\sigma_{e\,\mathrm{zul}}`` as a reader would type it: sigma_ezul and σ_ezul."""
    bare = re.sub(r"\\(?:[,;]|mathrm|text|bar|overline|var)|[{}^ ]", "", tex)
    for symbol in bare.split(","):
        yield symbol.replace("\\", "")
        yield re.sub(r"\\([A-Za-z]+)", _greek, symbol)


def _greek(command: re.Match[str]) -> str:
    case = "CAPITAL" if command[1][0].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {command[1].replace('ambda', 'amda')}")
    except KeyError:
        return command[1]


def _follow_glossary(terms: Terms, app: Sphinx, env: BuildEnvironment) -> None:
    """A German term also leads to the pages and functions that the glossary names for it."""
    if _GLOSSARY not in env.all_docs:
        return
    tables = env.get_doctree(_GLOSSARY).findall(nodes.table)
    (table,) = (each for each in tables if "german-terms" in each["classes"])
    for german, _, see in table.next_node(nodes.tbody).children:
        for link in see.findall(addnodes.pending_xref):
            function = env.domains.python_domain.objects.get(link["reftarget"])
            page, anchor = (
                (function.docname, function.node_id) if function else (link["reftarget"], "")
            )
            terms[page].update((term, anchor) for term in _listed(german))


def _index_page(terms: Terms, app: Sphinx, doctree: nodes.document, page: str) -> None:
    doctree += _index(terms[page])


def _index(terms: set[tuple[str, str]]) -> addnodes.index:
    spelt = {
        (term.translate(str.maketrans(way)), anchor)
        for term, anchor in terms
        for way in ({}, *_SPELLINGS)
    }
    return addnodes.index(
        entries=[("single", *each, "main", None) for each in sorted(spelt) if each[0]]
    )
