"""Let a search for a German term find the pages that the glossary names for it."""

import re
from collections import defaultdict
from functools import partial

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

_GLOSSARY = "reference/glossary"
_AFTER_NOTEBOOKS = 600
_SPELLINGS = (
    {},
    {"ß": "ss"},
    {"ß": "ss", "ä": "a", "ö": "o", "ü": "u"},
    {"ß": "ss", "ä": "ae", "ö": "oe", "ü": "ue"},
)


def setup(app: Sphinx) -> None:
    terms: dict[str, set[str]] = defaultdict(set)
    app.connect("env-updated", partial(_collect, terms))
    app.connect("doctree-resolved", partial(_index, terms), priority=_AFTER_NOTEBOOKS)


def _collect(terms: dict[str, set[str]], app: Sphinx, env: BuildEnvironment) -> None:
    if _GLOSSARY not in env.all_docs:
        return
    *_, table = env.get_doctree(_GLOSSARY).findall(nodes.tbody)
    for german, _, see in table.children:
        for link in see.findall(addnodes.pending_xref):
            terms[link["reftarget"]].update(re.split(r"[,;] ", german.astext()))


def _index(terms: dict[str, set[str]], app: Sphinx, doctree: nodes.document, page: str) -> None:
    spelt = {term.translate(str.maketrans(way)) for term in terms[page] for way in _SPELLINGS}
    doctree += addnodes.index(entries=[("single", term, "", "main", None) for term in spelt])
