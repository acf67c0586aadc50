"""Add every equation, with its status, to the ledger's page and to ``ledger.json``."""

import json
from collections import Counter

from equationkit.chapter import Chapter
from equationkit.pages import OUR_FOLDERS, Equation, is_numbered
from sitekit.ledger import load
from sitekit.markup import list_table
from sphinx.application import Sphinx

from .equation_checks import passed
from .equations import anchor_of, number_of
from .partial import LEDGER_PAGE

_AFTER_THE_RESULTS = 600
_STATUSES = {
    "function": "Our code computes the equation. The code must agree with the equation as "
    "displayed. In a chapter, a line under the equation opens to show the call.",
    "intermediate": "The equation is a step of a derivation. It must hold together with the "
    "displayed equations that it follows from.",
    "premise": "The author assumes the equation. It is used in checking what follows from it.",
    "our-assumption": "The equation is ours, and we assume it because it follows from nothing that "
    "the author displays. It is used in the same way as a premise.",
    "definition": "The equation introduces a symbol. It is used in the same way as a premise.",
}
_INTRODUCTION = """
## The equations

Each build reads the equations from the very TeX that the site displays. It evaluates them with
units, on a running example and at four seeded points of their range, and it checks
every link of a chain such as $a = b = c$. The build fails on an equation that disagrees or has no
status, and on a function of the papers that no page exercises. An equation that has no number
is listed under a name of ours.

Two kinds of display are not listed, because the build writes them. One puts numbers into a formula
that it evaluates, and the other quotes a flaw in our copy of a paper.
"""
_IN_THE_FILE = """
In `ledger.json` the equations follow the printed results. An equation has its first status as its
`verdict`, its TeX as its `label`, and `null` for `printed` and `computed`. It has three further
fields: `statuses`, `functions`, and `checked_with`, which lists the keys of the other equations
that its check uses.
"""


def setup(app: Sphinx) -> None:
    app.connect("source-read", _add_to_page)
    app.connect("build-finished", _add_to_file, priority=_AFTER_THE_RESULTS)


def _add_to_page(app: Sphinx, docname: str, source: list[str]) -> None:
    if docname != LEDGER_PAGE or not (chapters := passed(app)):
        return
    legend = [["Status", "Meaning"], *([_badge(each), why] for each, why in _STATUSES.items())]
    parts = [
        _INTRODUCTION,
        list_table(legend, classes="equations-key"),
        _count(chapters),
        _IN_THE_FILE,
    ]
    for chapter in chapters:
        rows = [_table_row(app, chapter, each) for each in chapter.pages.equations.values()]
        parts += [
            f"### The equations of {_title(chapter)}",
            list_table([["Equation", "Status", "How it is checked"], *rows], classes="equations"),
        ]
    source[0] += "\n\n".join(["", *parts])


def _title(chapter: Chapter) -> str:
    return f"our {chapter.paper}" if chapter.paper in OUR_FOLDERS else load(chapter.folder).author


def _badge(status: str) -> str:
    return f"{{verdict}}`{status}`"


def _count(chapters: list[Chapter]) -> str:
    first = {of.statuses_of(name)[0] for of in chapters for name in of.pages.equations}
    found = [each for each in _STATUSES if each in first]

    def row(name: str, group: list[Chapter]) -> list[str]:
        equations = [(of, each) for of in group for each in of.pages.equations.values()]
        count = Counter(chapter.statuses_of(each.name)[0] for chapter, each in equations)
        numbered = sum(is_numbered(each.label) for _, each in equations)
        return [name, *map(str, (len(equations), numbered, *(count[each] for each in found)))]

    head = ["Equations of", "All", "Numbered", *map(_badge, found)]
    rows = [row(_title(chapter), [chapter]) for chapter in chapters]
    return list_table(
        [head, *rows, row("**All**", chapters)],
        classes="computed text-column-1",
        caption="The displayed equations, each counted under its first status.",
    )


def _link(app: Sphinx, chapter: Chapter, name: str) -> str:
    """An equation by its number, or else by the words of its label."""
    equation = chapter.pages.equations[name]
    text = number_of(app.config, equation.label) or f"“{name.replace('-', ' ')}”"
    page, _ = app.env.domaindata["math"]["objects"].get(equation.label, (None, None))
    return f"[{text}]({page}.html#{anchor_of(equation.label)}){{.external}}" if page else text


def _reasons(chapter: Chapter, name: str) -> list[str]:
    rounded = [
        f"{why} The sides may therefore differ by {100 * tolerance:g} %."
        for reference, (tolerance, why) in chapter.declared.tolerances.items()
        if reference.partition(":")[0] == name
    ]
    return [*(mark.why for mark in chapter.marks_of(name)), *rounded]


def _table_row(app: Sphinx, chapter: Chapter, equation: Equation) -> list[str]:
    name, paper = equation.name, chapter.paper
    users = [each for each in chapter.pages.equations if name in chapter.sources_of(each)]
    functions = chapter.functions_of(name)
    other_code = (check.computed_by for check in chapter.checks_of(name) if check.computed_by)
    lists = {
        "Compared with": [f"{{py:func}}`~eisenbeton.papers.{paper}.{each}`" for each in functions]
        + list(dict.fromkeys(other_code)),
        "Checked together with": [_link(app, chapter, each) for each in chapter.sources_of(name)],
        "Used in checking": [_link(app, chapter, each) for each in users if chapter.marks_of(name)],
    }
    sentences = [f"{words} {', '.join(items)}." for words, items in lists.items() if items]
    statuses = " ".join(map(_badge, chapter.statuses_of(name)))
    return [_link(app, chapter, name), statuses, " ".join([*_reasons(chapter, name), *sentences])]


def _add_to_file(app: Sphinx, error: Exception | None) -> None:
    if error:
        return
    path = app.outdir / "ledger.json"
    rows = json.loads(path.read_text("utf-8"))
    fields = dict.fromkeys(field for row in rows for field in row)
    rows += [
        fields | _file_row(app, chapter, equation)
        for chapter in passed(app)
        for equation in chapter.pages.equations.values()
    ]
    path.write_text(json.dumps(rows, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def _file_row(app: Sphinx, chapter: Chapter, equation: Equation) -> dict[str, object]:
    name, number = equation.name, number_of(app.config, equation.label)
    return {
        "paper": chapter.paper,
        "key": equation.label,
        "printed": None,
        "computed": None,
        "unit": "",
        "verdict": chapter.statuses_of(name)[0],
        "place": f"Equation {number}" if number else "An equation without a number",
        "label": " ".join(equation.tex.split()),
        "reason": " ".join(_reasons(chapter, name)) or None,
        "statuses": chapter.statuses_of(name),
        "functions": chapter.functions_of(name),
        "checked_with": [chapter.pages.equations[each].label for each in chapter.sources_of(name)],
    }
