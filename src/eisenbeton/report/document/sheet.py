"""A finished calculation sheet: shown in a notebook, or saved as one file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from html import escape
from importlib.resources import files
from itertools import count, groupby
from os import PathLike
from pathlib import Path

from ..._version import __version__
from ...core import Text
from ...units import InputError, Language
from ...units.printing import Printable
from .files import write_whole
from .last_page import with_last_page
from .markup import NO_TEX, escaped
from .page import Block, Page
from .pdf import pdf_of
from .verdict import banner
from .view import View

_SYSTEMS = {
    "technical": Text("technical units", "technische Einheiten"),
    "SI": Text("SI units", "SI-Einheiten"),
    "US": Text("US units", "US-Einheiten"),
}
_CLOSING = Text(
    "The values are calculated in full and rounded for print; a line shows more digits where it "
    "needs them. A step that comes from one of the papers names it. This calculation is no "
    "substitute for a design code.",
    "Die Werte stammen aus der Berechnung selbst und sind für den Druck gerundet; wo nötig, zeigt "
    "eine Zeile mehr Stellen. Ein Schritt aus einem der Aufsätze nennt seine Quelle. Diese "
    "Berechnung ersetzt keine Norm.",
)
_PAGE = Text("Page", "Seite")
_LONGEST_FOOTER = 110
_PAPER = """
@page { size: A4; margin: 14mm 14mm 16mm 22mm;
  @bottom-left { content: "FOOTER"; font: 8pt sans-serif; }
  @bottom-right { content: "PAGE " counter(page) " / " counter(pages); font: 8pt sans-serif;
    white-space: nowrap; } }
body { margin: 0; }
@media screen { body { background: #eceef1; display: grid; justify-content: center;
  grid-template-columns: minmax(0, 52rem); padding: 1rem 0; } }
"""


@dataclass(frozen=True, repr=False)
class Sheet(Printable):
    """A calculation sheet. It shows itself in Jupyter, and :meth:`save` writes it to a file."""

    _title: str
    _language: Language
    _blocks: tuple[Block, ...]
    _footer: str = ""
    _is_excerpt: bool = False
    """Whether it is only some lines, to stand between the paragraphs of a page."""

    def save(self, path: str | PathLike[str]) -> None:
        """Write the document as one self-contained file, with numbered pages of A4.

        Parameters
        ----------
        path
            A name that ends in ``.html`` or ``.pdf``. A PDF needs the extra ``pdf``; without it,
            print the HTML file from a browser. A file of that name is replaced, but only once the
            new one is complete.
        """
        suffix = Path(path).suffix.lower()
        if suffix not in (".html", ".htm", ".pdf"):
            raise InputError("path must end in '.html' or '.pdf'")
        style = _style("sheet", "pdf", scope=".eb-sheet") if suffix == ".pdf" else _style("sheet")
        data = self._document(style).encode("utf-8", errors="replace")
        write_whole(path, pdf_of(data.decode()) if suffix == ".pdf" else data)

    def _document(self, style: str) -> str:
        paper = _PAPER.replace("PAGE", _PAGE.said(self._language))
        paper = paper.replace("FOOTER", _css_text(self._footer or self._title))
        return (
            f'<!DOCTYPE html>\n<html lang="{self._language}"><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f'<title>{escape(self._title)}</title><link rel="icon" href="data:,">'
            f"<style>{paper}{style}</style></head>\n"
            f"<body><main>{self._html(headings=True)}</main></body></html>\n"
        )

    def _text(self) -> str:
        return f"<Calculation sheet {self._title!r}: write it to a file with .save('sheet.html')>"

    def _repr_html_(self) -> str:
        # No headings: they would enter the outline of the notebook or page around the sheet.
        return f"<style>{_style('sheet')}</style>{self._html(headings=False)}"

    def _html(self, *, headings: bool) -> str:
        has_parts = any(block.role == "part" for block in self._blocks)
        title, part, heading = (
            ("h1", "h2", "h3" if has_parts else "h2") if headings else ["div"] * 3
        )
        named = f'<{title} class="eb-title">{escaped(self._title)}</{title}>'
        parts = [] if self._is_excerpt else [named]
        prefix, numbers = "", count(1)
        for role, group in groupby(self._blocks, key=lambda block: block.role):
            if role == "row":
                rows = "".join(block.html for block in group)
                parts.append(f'<table class="eb-rows"><tbody>{rows}</tbody></table>')
                continue
            for block in group:
                html = block.html
                if role == "table":
                    html = f'<div class="eb-table" tabindex="0"><table>{html}</table></div>'
                elif role == "part":
                    prefix, numbers = f"{block.number}.", count(1)
                    number = f"{block.number}&ensp;" if block.number else ""
                    anchor = f' id="calculation-{block.number}"' * bool(headings and block.number)
                    html = f'<{part} class="eb-calculation"{anchor}>{number}{html}</{part}>'
                elif role == "contents":
                    html = self._contents(linked=headings)
                elif role == "heading":
                    number = f"{prefix}{next(numbers)}&ensp;"
                    html = f'<{heading} class="eb-heading">{number}{html}</{heading}>'
                parts.append(html)
        content = "\n".join(with_last_page(parts))
        classes = f"eb-sheet{' eb-excerpt' * self._is_excerpt} {NO_TEX}"
        return f'<div class="{classes}" lang="{self._language}">\n{content}\n</div>'

    def _contents(self, *, linked: bool) -> str:
        """A line for each calculation. In a notebook two dossiers would mix up their links."""
        lines = []
        for block in self._blocks:
            if block.role == "part" and block.number:
                link = f' href="#calculation-{block.number}"' if linked else ""
                lines.append(f"<li><a{link}>{block.number}&ensp;{block.html}</a></li>")
        return f'<ul class="eb-contents">{"".join(lines)}</ul>'


def finished(page: Page, title: str | None) -> Sheet:
    """The page as a sheet of its own."""
    view = page.view
    subject = view.say(page.title)
    about = [subject] if title else []
    if view.case:
        index = view.case[0] if len(view.case) == 1 else view.case
        labels = view.inputs.labels
        case = view.say(Text(f"case {index}", f"Fall {index}"))
        about.append(case if labels is None else f"{labels[index]} ({case})")
    about += [*facts(page), f"eisenbeton {__version__}"]
    head = Block("text", f'<p class="eb-facts">{escaped(" · ".join(about))}</p>')
    return Sheet(
        title or subject,
        view.language,
        (head, *body(page, page.warnings(), page.blocks), closing(view)),
    )


def facts(page: Page) -> list[str]:
    """What a reader must know to read the numbers."""
    view = page.view
    units = (
        Text("units as given", "Einheiten wie angegeben")
        if page.keeps_units
        else _SYSTEMS[view.system]
    )
    slab = [Text("slab, per unit width", "Platte, je Breiteneinheit")]
    return [view.say(words) for words in (units, *slab * view.inputs.per_width)]


def body(page: Page, warnings: Iterable[str], steps: Iterable[Block]) -> list[Block]:
    """A calculation's verdict, warnings, results and figure, and then its steps."""
    view = page.view
    warning = view.say(Text("Warning", "Warnung"))
    head = [banner(page.verdict, view.language)] if page.verdict.checked else []
    head += [f'<p class="eb-warning"><b>{warning}:</b> {html}</p>' for html in warnings]
    alt = view.say(Text("Figure of the results", "Darstellung der Ergebnisse"))
    figure = f'<img alt="{alt}: {escape(view.say(page.title))}" src="{page.figure}">'
    return [
        *(Block("text", html) for html in head),
        *[Block("heading", view.say(Text("Results", "Ergebnisse")))]
        * bool(page.results or page.figure),
        *page.results,
        *[Block("text", f'<div class="eb-figure" tabindex="0">{figure}</div>')] * bool(page.figure),
        *steps,
    ]


def closing(view: View, lead: str = "") -> Block:
    return Block("text", f'<p class="eb-closing">{lead}{view.say(_CLOSING)}</p>')


def _css_text(text: str) -> str:
    """One line for a string of CSS, in which no sign of the user's can end the string."""
    line = " ".join(text.split())
    if len(line) > _LONGEST_FOOTER:
        line = line[: _LONGEST_FOOTER - 1] + "…"
    return "".join(f"\\{ord(sign):06x}" for sign in line)


@cache
def _style(*names: str, scope: str = ".eb-sheet" * 5) -> str:
    """Each ``&`` becomes the sheet's class, repeated so as to outweigh a host page's rules."""
    text = "".join(files(__package__).joinpath(f"{x}.css").read_text("utf-8") for x in names)
    return re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL).replace("&", scope)
