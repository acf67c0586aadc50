"""Show the library's call under each equation, and the equation in the call's API entry."""

import ast

from docutils import nodes
from equationkit.chapter import Chapter
from equationkit.pages import Equation, is_numbered
from equationkit.values import System, Value
from equationkit.worked import Worked, entries
from sitekit.values import with_unit
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util import logging

from eisenbeton.units import format_number

from .equation_checks import chapter_named, chapter_of, checked
from .equations import anchor_of, number_of, numbered
from .inline import span
from .markup import folded, folded_line

logger = logging.getLogger(__name__)

_PAPERS = "eisenbeton.papers."


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _annotate_equations, priority=250)
    app.connect("doctree-read", _show_in_api, priority=250)


def _annotate_equations(app: Sphinx, doctree: nodes.document) -> None:
    if not (result := checked(app.env, app.env.docname)) or result.faults:
        return
    chapter, bound = chapter_of(app.env.docname), _bound_by_cells(doctree)
    for math in list(doctree.findall(nodes.math_block)):
        name = (math.get("label") or "").removeprefix(f"{chapter.paper}-")
        if name not in chapter.pages.equations:
            continue
        marks = _marks(chapter, name)
        if worked := result.worked.get(name):
            line = _calls(app, chapter, name, worked, marks)
            assigned = (each.calls.assigned for each in chapter.checks_of(name) if each.calls)
            if clash := sorted(bound & set().union(*assigned)):
                message = "in the notebook, the call under this equation would rebind the page's %s"
                logger.warning(message, ", ".join(clash), location=math)
            if "source_map" not in app.env.metadata[app.env.docname]:
                message = "a page with calls needs a kernelspec, so that it has a notebook"
                logger.warning(message, location=math)
        elif marks:
            line = nodes.paragraph("", "", *marks, classes=["equation-line"])
        else:
            continue
        block = nodes.container(classes=["equation-block"])
        equation = math.parent
        equation.parent.replace(equation, block)
        block += [equation, line]


def _bound_by_cells(doctree: nodes.document) -> set[str]:
    inputs = (each for each in doctree.findall(nodes.container) if "cell_input" in each["classes"])
    return {
        node.id
        for cell in inputs
        for node in ast.walk(ast.parse(cell.astext()))
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
    }


def _marks(chapter: Chapter, name: str) -> list[nodes.inline]:
    """The words that mark a premise or a definition, or nothing."""
    marks = chapter.marks_of(name)
    if not marks:
        return []
    words = " and ".join(dict.fromkeys(mark.status.replace("-", " ") for mark in marks))
    marked = {part.key for mark in marks for part in chapter.parts(mark.reference)}
    words = words if len(marked) == len(chapter.parts(name)) else f"in part: {words}"
    return [span(words.capitalize(), "equation-status")]


def _calls(
    app: Sphinx, chapter: Chapter, name: str, worked: list[Worked], marks: list[nodes.inline]
) -> folded:
    functions = chapter.functions_of(name)
    line = folded_line("", "", *marks, nodes.Text("In Python: "))
    line += nodes.literal("", ", ".join(functions))
    box = folded("", line, classes=["equation-line", "equation-call"])
    for each in worked:
        box += nodes.paragraph("", f"This call is for {each.example}.")
        code = nodes.literal_block(each.code, each.code, language="python")
        # These attributes make it a code cell of the page's notebook.
        cell = nodes.container("", nodes.container("", code, classes=["cell_input"]))
        printed = nodes.literal_block(each.printed, each.printed, language="none")
        printed["classes"] += ["output", "stream"]
        cell += nodes.container("", printed, classes=["cell_output"])
        cell.update_all_atts({"nb_element": "cell_code", "classes": ["cell"]})
        box += [cell, nodes.paragraph("", _units_sentence(each))]
        box += [nodes.math_block(tex, tex, number=None, label=None) for tex in each.formulas]
        box += _results(each)
    links = [[_api_link(app, chapter.paper, function)] for function in functions]
    box += nodes.paragraph("", "The reference describes ", *_listed(links), nodes.Text("."))
    return box


def _units_sentence(worked: Worked) -> str:
    force, length = worked.units
    has_arrays = any(len(entries(value, worked.units)[0]) > 1 for _, value in worked.results)
    first = ", for the first of the results" * has_arrays
    return f"With forces in {force} and lengths in {length}, the equation reads{first}:"


def _results(worked: Worked) -> nodes.paragraph:
    results = [
        [nodes.math(tex, tex), nodes.Text(" = "), _value(value, worked.units)]
        for tex, value in worked.results
    ]
    return nodes.paragraph("", "The code gives ", *_listed(results), nodes.Text("."))


def _value(value: Value, units: System) -> nodes.inline:
    quantities, unit = entries(value, units)
    return span(with_unit(", ".join(format_number(q.magnitude) for q in quantities), unit))


def _listed(items: list[list[nodes.Node]]) -> list[nodes.Node]:
    joints = ["", *[", "] * (len(items) - 2), " and "]
    pairs = zip(joints, items, strict=False)
    return [node for joint, item in pairs for node in (nodes.Text(joint), *item)]


def _api_link(app: Sphinx, paper: str, function: str) -> addnodes.pending_xref:
    return addnodes.pending_xref(
        "",
        nodes.literal("", f"{paper}.{function}"),
        refdomain="py",
        reftype="func",
        reftarget=f"{_PAPERS}{paper}.{function}",
        refdoc=app.env.docname,
    )


def _show_in_api(app: Sphinx, doctree: nodes.document) -> None:
    for signature in list(doctree.findall(addnodes.desc_signature)):
        chapter = chapter_named((signature.get("module") or "").removeprefix(_PAPERS))
        if not chapter:
            continue
        signature.parent[-1][1:1] = [
            _api_equation(app, chapter.paper, equation)
            for name, equation in chapter.pages.equations.items()
            if signature["fullname"] in chapter.functions_of(name)
        ]


def _api_equation(app: Sphinx, paper: str, equation: Equation) -> nodes.container:
    math = nodes.math_block(equation.tex, equation.tex, number=None, label=None)
    page = app.builder.get_relative_uri(
        app.env.docname, f"papers/{paper}/{equation.file.removesuffix('.md')}"
    )
    number = number_of(app.config, equation.label)
    what = f"equation {number}" if is_numbered(equation.label) else "this equation"
    address = f"{page}#{anchor_of(equation.label)}"
    link = nodes.reference("", f"See {what} in the paper", internal=True, refuri=address)
    line = nodes.paragraph("", "", link, classes=["equation-line"])
    return nodes.container("", numbered(math, number), line, classes=["equation-block"])
