"""The style of the bibliography, and a chapter's advice on how to cite it."""

from dataclasses import dataclass, field
from typing import Any

from docutils import nodes
from pybtex.database import BibliographyData, Entry
from pybtex.plugin import register_plugin
from pybtex.richtext import HRef, Tag, Text
from pybtex.style import FormattedEntry
from pybtex.style.formatting import BaseStyle
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinxcontrib.bibtex import plugin
from sphinxcontrib.bibtex.style.referencing import BracketStyle
from sphinxcontrib.bibtex.style.referencing.author_year import AuthorYearReferenceStyle

from .markup import MystDirective, paper_of

_PRINTED_FIELDS = ("title", "journal", "volume", "number", "pages", "year", "doi", "language")


def setup(app: Sphinx) -> None:
    register_plugin("pybtex.style.formatting", "edition", AuthorYear, force=True)
    plugin.register_plugin(
        "sphinxcontrib.bibtex.style.referencing", "edition", RoundBrackets, force=True
    )
    app.add_directive("how-to-cite", HowToCite)
    app.connect("html-page-context", _mark_list_items)


def _mark_list_items(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object
) -> None:
    """Docutils gives each entry a role that ARIA has withdrawn, and that no list may hold."""
    if "body" in context:
        context["body"] = context["body"].replace('role="doc-biblioentry"', 'role="listitem"')


def _round() -> BracketStyle:
    return BracketStyle(left="(", right=")")


@dataclass
class RoundBrackets(AuthorYearReferenceStyle):
    """Bažant (1972), and (Bažant, 1972)."""

    bracket_textual: BracketStyle = field(default_factory=_round)
    bracket_parenthetical: BracketStyle = field(default_factory=_round)


class AuthorYear(BaseStyle):
    """Author (year). Title. Where it appeared. Note. The usual styles would lower German nouns."""

    default_sorting_style = "author_year_title"

    def format_entry(self, label: str, entry: Entry, bib_data: object = None) -> FormattedEntry:
        note = [" ", Text.from_latex(entry.fields["note"])] if "note" in entry.fields else []
        return FormattedEntry(entry.key, Text(reference(entry), *note), entry.key)


def reference(entry: Entry) -> Text:
    fields = entry.fields
    text = {name: Text.from_latex(value) for name, value in fields.items()}
    authors = "; ".join(plain(str(person)) for person in entry.persons["author"])
    title = HRef(fields["url"], text["title"]) if "url" in fields else text["title"]
    english = [" [", text["titleaddon"], "]"] if "titleaddon" in fields else []
    year = f" ({fields['year']})" if "year" in fields else ""
    sentences = [Text(authors, year), Text(title, *english)]
    if place := _place(text):
        sentences.append(Text(", ").join(place))
    if doi := fields.get("doi"):
        sentences.append(HRef(f"https://doi.org/{doi}", f"doi:{doi}"))
    return Text(*(Text(each, " " if each.endswith(".") else ". ") for each in sentences))[:-1]


def _place(text: dict[str, Text]) -> list[Text]:
    volume = [" ", text["volume"]] if "volume" in text else []
    place = [
        Text(Tag("em", text[name]), *volume) for name in ("journal", "booktitle") if name in text
    ]
    for name, words in (
        ("number", "no. "),
        ("pages", "pp. "),
        ("howpublished", ""),
        ("publisher", ""),
    ):
        if name in text:
            place.append(Text(words, text[name]))
    return place


def plain(latex: str) -> str:
    return str(Text.from_latex(latex))


def original(env: BuildEnvironment, paper: str) -> Entry | None:
    """The entry of ``references.bib`` whose field ``chapter-folder`` names the paper."""
    entries = env.domaindata["cite"]["bibdata"].data.entries.values()
    return next((each for each in entries if each.fields.get("chapter-folder") == paper), None)


def author_of(entry: Entry) -> str:
    return " and ".join(
        " ".join(each.first_names + each.last_names) for each in entry.persons["author"]
    )


class HowToCite(MystDirective):
    def run(self) -> list[nodes.Node]:
        paper = paper_of(self.env.docname)
        if not (entry := original(self.env, paper)):
            raise self.error(f"references.bib has no entry with chapter-folder = {{{paper}}}")
        printed = {name: entry.fields[name] for name in _PRINTED_FIELDS if name in entry.fields}
        edition = self._edition(paper, entry)
        both = {
            entry.key: Entry(entry.type, printed, entry.persons),
            f"{entry.key}-english": edition,
        }
        bibtex = BibliographyData(both).to_string("bibtex").strip()
        return self.parse_myst(
            f"The original\n: {reference(entry).render_as('markdown')}\n\n"
            f"This edition\n: {reference(edition).render_as('markdown')} "
            f"{edition.fields['note']}.\n\n"
            "Add the address at which you read the edition, and the date. To cite a passage, give "
            "the number that stands beside it in the margin. That number is a link, and a later "
            "version does not change it. Check a quotation against the original before you rely "
            "on its wording.\n\n"
            f"```bibtex\n{bibtex}\n```"
        )

    def _edition(self, paper: str, entry: Entry) -> Entry:
        of_year = f" of {entry.fields['year']}" if "year" in entry.fields else ""
        fields = {
            "title": entry.fields["titleaddon"],
            "howpublished": f"In {self.config.project}, version {self.config.release}",
            "note": f"Translated from the German{of_year} and annotated by an AI language model",
        }
        if site := self.config.html_baseurl:
            fields["url"] = f"{site.rstrip('/')}/papers/{paper}/whole.html"
        return Entry("misc", fields, entry.persons)
