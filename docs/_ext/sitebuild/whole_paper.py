"""Each paper as one page, ``papers/<author>/whole.html``, joined from its pages' finished HTML.

The page stands in the chapter's folder, so the links and images of the parts still work.
"""

import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from docutils import nodes
from pybtex.backends import html
from sphinx.application import Sphinx

from .citing import author_of, original, plain, reference
from .markup import paper_of
from .voices import has_author_text

_ID = re.compile(r'(?<= id=")[^"]+')
_LINK = re.compile(r'(?<= href=")(?:([\w-]+)\.html)?(?:#([^"]*))?(?=")')
_HEADING = re.compile(r"(</?h)([1-5])\b")


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _describe_paper, priority=400)
    app.connect("html-page-context", _keep_body, priority=900)
    app.connect("html-collect-pages", _whole_papers)


def _describe_paper(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """What ``page.html`` needs for the line above a chapter's page."""
    if not (entry := paper_of(page) and original(app.env, paper_of(page))):
        return
    context["paper"] = {
        "author": author_of(entry),
        "title": plain(entry.fields["titleaddon"]),
        "reference": reference(entry).render(html.Backend()),
        "is_whole": doctree is None,
        "has_author_text": doctree is None or has_author_text(app.env, page),
    }


def _stored(app: Sphinx, page: str) -> Path:
    return Path(app.doctreedir, "bodies", f"{page}.html")


def _keep_body(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    """In a file, because the pages may be written by other processes."""
    if doctree is not None and paper_of(page):
        _stored(app, page).parent.mkdir(parents=True, exist_ok=True)
        _stored(app, page).write_text(context["body"], "utf-8")


def _whole_papers(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    for index, pages in sorted(app.env.toctree_includes.items()):
        paper = paper_of(index)
        if index != f"papers/{paper}/index" or not (entry := original(app.env, paper)):
            continue
        pages = [index, *pages]
        bodies = {PurePosixPath(page).name: _stored(app, page).read_text("utf-8") for page in pages}
        parts = [
            {"body": body, "is_ours": not has_author_text(app.env, page)}
            for page, body in zip(pages, joinable(bodies), strict=True)
        ]
        context = {
            "title": f"{author_of(entry)}: {plain(entry.fields['titleaddon'])}",
            "parts": parts,
            "body": "".join(bodies.values()),  # other extensions look here for what the page needs
            "has_maths_elements": True,
            "meta": {"html_theme.sidebar_secondary.remove": True},
        }
        yield f"papers/{paper}/whole", context, "whole-paper.html"


def joinable(bodies: dict[str, str]) -> list[str]:
    """The pages with unique ids, their links to each other turned inwards, and lower headings."""
    new_ids: dict[str, dict[str, str]] = {}
    seen: set[str] = set()
    for page, body in bodies.items():
        ids = _ID.findall(body)
        new_ids[page] = {name: f"{page}-{name}" if name in seen else name for name in ids}
        new_ids[page][""] = new_ids[page][ids[0]]
        seen.update(ids)
    return [_as_part(body, page, new_ids) for page, body in bodies.items()]


def _as_part(body: str, page: str, new_ids: dict[str, dict[str, str]]) -> str:
    def inwards(link: re.Match[str]) -> str:
        anchor = new_ids.get(link[1] or page, {}).get(link[2] or "")
        return f"#{anchor}" if anchor else link[0]

    body = _ID.sub(lambda name: new_ids[page][name[0]], body)
    body = _LINK.sub(inwards, body)
    return _HEADING.sub(lambda tag: f"{tag[1]}{int(tag[2]) + 1}", body)
