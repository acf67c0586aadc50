"""Check every displayed equation before the pages are read, and fail the build on a fault."""

from dataclasses import dataclass, field
from pathlib import Path

from docutils import nodes
from equationkit.chapter import Chapter, checked_folders
from equationkit.tokens import EquationError
from equationkit.worked import Worked, work
from sitekit.markup import IN_NUMBERS, QUOTED
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

logger = logging.getLogger(__name__)

_UNCHECKED = (
    "%s is not checked: write it between $$ with a label, in a folder that has a checks.py; "
    "see reference/checking-equations.md"
)


@dataclass
class Checked:
    """A chapter after its checks, with its worked calls by the name of their equation."""

    chapter: Chapter
    has_passed: bool = False
    worked: dict[str, list[Worked]] = field(default_factory=dict)


# Checks hold functions, which the environment could not pickle. Forked readers inherit this.
_chapters: dict[str, Checked] = {}


def setup(app: Sphinx) -> None:
    app.connect("env-before-read-docs", _check)
    app.connect("doctree-read", _compare_with_page, priority=150)


def checked(paper: str) -> Checked | None:
    """A chapter that is not in this build has been read, but its checks have not run."""
    return _chapters.get(paper)


def of_page(page: str) -> Checked | None:
    return checked(page.removeprefix("papers/").partition("/")[0]) if "/" in page else None


def passed(app: Sphinx) -> list[Chapter]:
    """The chapters of this build whose equations have passed, in the site's order."""
    papers = dict.fromkeys([*app.config.paper_order, *_chapters])
    results = filter(None, map(checked, papers))
    return [each.chapter for each in results if each.has_passed and each.chapter.pages.equations]


def _check(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    _chapters.clear()
    for folder in checked_folders(Path(app.srcdir)):
        result = _chapters[folder.name] = Checked(Chapter.read(folder))
        if any(of_page(page) is result for page in env.found_docs):
            faults = result.chapter.faults() or _work(result)
            result.has_passed = not faults
            for fault in faults:
                logger.error("equations: %s", fault)
                app.statuscode = 1


def _work(result: Checked) -> list[str]:
    for check in result.chapter.declared.checks:
        if check.calls and check.reference:
            try:
                result.worked.setdefault(check.name, []).append(work(result.chapter, check))
            except EquationError as error:
                return [f"{result.chapter.paper}: {error}"]
    return []


def _compare_with_page(app: Sphinx, doctree: nodes.document) -> None:
    """The checks read a page's source. Make sure that they saw just what the reader will see."""
    page = app.env.docname
    result = of_page(page)
    equations = result.chapter.pages.equations.values() if result else ()
    read = {each.label: each.tex.split() for each in equations}
    unseen = {each.label for each in equations if f"{page}.md".endswith(f"/{each.file}")}
    for math in doctree.findall(nodes.math_block):
        label = math.get("label")
        unseen.discard(label)
        is_derived = {IN_NUMBERS, QUOTED} & set(math["classes"])
        if not is_derived and read.get(label) != math.astext().split():
            logger.warning(_UNCHECKED, label or "this display", location=math)
    for label in sorted(unseen):
        logger.warning("%s is checked, but the page does not show it", label, location=doctree)
