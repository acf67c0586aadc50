"""Build some pages only: ``-D only=papers/senn,guides/first-calculation``."""

import logging
import sys
from pathlib import PurePosixPath

from sphinx.application import Sphinx
from sphinx.config import Config

LEDGER_PAGE = "ledger"


def setup(app: Sphinx) -> None:
    app.add_config_value("only", [], "env", types=frozenset({list}))
    app.connect("config-inited", _select)
    app.connect("source-read", _stand_in_front_page)


def is_built(config: Config, path: str) -> bool:
    """Whether this page, or the whole of this folder, is in the build."""
    return not config.only or any(PurePosixPath(path).is_relative_to(part) for part in config.only)


def _select(app: Sphinx, config: Config) -> None:
    if not config.only:
        return
    config.only = [
        part.removeprefix("docs/").removesuffix(".md").strip("/") for part in config.only
    ]
    config.include_patterns = [
        f"{part}{ending}"
        for part in (*config.only, config.root_doc, LEDGER_PAGE)
        for ending in (".md", ".rst", "/**")
    ]
    for handler in logging.getLogger("sphinx").handlers:
        if handler.level == logging.WARNING:
            handler.filters.insert(0, _forgive_missing_targets)


def _forgive_missing_targets(record: logging.LogRecord) -> bool:
    kind, subtype = getattr(record, "type", ""), getattr(record, "subtype", "")
    if kind == "toc":
        return False
    if (kind == "ref" and subtype != "equation") or subtype in ("xref_missing", "key_not_found"):
        print(f"not in this build: {record.msg % record.args}", file=sys.stdout)
        return False
    return True


def _stand_in_front_page(app: Sphinx, docname: str, source: list[str]) -> None:
    if docname != app.config.root_doc or is_built(app.config, docname):
        return
    pages = app.env.found_docs - {docname}
    tops = [
        page
        for page in sorted(pages)
        if page.endswith("/index") or f"{PurePosixPath(page).parent}/index" not in pages
    ]
    source[0] = "\n".join(["# Part of the site", "```{toctree}", *tops, "```"])
