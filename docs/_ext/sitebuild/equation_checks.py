"""Check every displayed equation, and fail the build on a fault.

A check runs when the page of its equation is read. So the checks share the cores as the pages do,
and the preview of one page waits for no other page's checks.
"""

from dataclasses import dataclass, field
from pathlib import Path

from docutils import nodes
from equationkit.chapter import Chapter, checked_folders
from equationkit.checks import Check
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
    """What the checks of one page have found. ``used`` goes by a check's place in its chapter."""

    faults: list[str]
    used: dict[int, set[tuple[str, int]]]
    worked: dict[str, list[Worked]] = field(default_factory=dict)


# Checks hold functions, which the environment could not pickle. Forked readers inherit these.
_chapters: dict[str, Chapter] = {}
_passed: set[str] = set()


def setup(app: Sphinx) -> None:
    app.connect("env-before-read-docs", _read_chapters)
    app.connect("doctree-read", _check_page, priority=150)
    app.connect("doctree-read", _compare_with_page, priority=150)
    app.connect("env-updated", _conclude, priority=400)  # before the ledger's page is read


def chapter_named(paper: str) -> Chapter | None:
    return _chapters.get(paper)


def chapter_of(page: str) -> Chapter | None:
    return chapter_named(page.removeprefix("papers/").partition("/")[0]) if "/" in page else None


def checked(env: BuildEnvironment, page: str) -> Checked | None:
    return env.metadata[page].get("checked")


def passed(app: Sphinx) -> list[Chapter]:
    """The chapters that are wholly in this build and have passed, in the site's order."""
    papers = dict.fromkeys([*app.config.paper_order, *_chapters])
    return [
        _chapters[each] for each in papers if each in _passed and _chapters[each].pages.equations
    ]


def _read_chapters(app: Sphinx, env: BuildEnvironment, docnames: list[str]) -> None:
    _chapters.clear()
    _passed.clear()
    _chapters.update({each.name: Chapter.read(each) for each in checked_folders(Path(app.srcdir))})


def _pages_of(env: BuildEnvironment, chapter: Chapter) -> dict[str, str]:
    """Each page of the chapter, by the name of its file."""
    return {path.name: env.path2doc(path) for path in sorted(chapter.folder.glob("*.md"))}


def _checks_on(env: BuildEnvironment, page: str, chapter: Chapter) -> dict[int, Check]:
    """The first page also takes the checks of procedures and of docstrings, which have no page."""
    pages = _pages_of(env, chapter)
    first = pages.get("index.md", min(pages.values()))
    homes = {name: pages.get(each.file, first) for name, each in chapter.pages.equations.items()}
    checks = enumerate(chapter.declared.checks)
    return {place: check for place, check in checks if homes.get(check.name, first) == page}


def _check_page(app: Sphinx, doctree: nodes.document) -> None:
    page = app.env.docname
    if not (chapter := chapter_of(page)):
        return
    checks = _checks_on(app.env, page, chapter)
    faults = chapter.failures(checks.values())
    result = Checked(faults, {place: chapter.used[check] for place, check in checks.items()})
    for check in checks.values():
        if check.calls and check.reference and not faults:
            try:
                result.worked.setdefault(check.name, []).append(work(chapter, check))
            except EquationError as error:
                faults.append(f"{chapter.paper}: {error}")
    app.env.metadata[page]["checked"] = result


def _conclude(app: Sphinx, env: BuildEnvironment) -> None:
    for paper, chapter in _chapters.items():
        pages = _pages_of(env, chapter).values()
        results = [checked(env, page) for page in pages if page in env.found_docs]
        faults = [fault for result in results for fault in result.faults]
        if not faults and len(results) == len(pages):
            for result in results:
                chapter.used |= {
                    chapter.declared.checks[i]: used for i, used in result.used.items()
                }
            if not (faults := chapter.omissions()):
                _passed.add(paper)
        for fault in faults:
            logger.error("equations: %s", fault)
            app.statuscode = 1


def _compare_with_page(app: Sphinx, doctree: nodes.document) -> None:
    """The checks read a page's source. Make sure that they saw just what the reader will see."""
    page = app.env.docname
    chapter = chapter_of(page)
    equations = chapter.pages.equations.values() if chapter else ()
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
