"""Give each piece of Python a form that runs as pasted into a script, and prints what it shows.

``copying.js`` hands that form to the copy button. A page's pieces together are its script.
"""

import ast
import builtins
import doctest
import json
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from docutils import nodes
from runner.needs import binds, is_import, needed, reads
from sphinx import addnodes
from sphinx.application import Sphinx

import eisenbeton

from .api_links import imports
from .notebooks import is_visible_cell

_FROM_EARLIER, _ITSELF = "# What this code needs from further up the page", "# The code itself"


def setup(app: Sphinx) -> None:
    app.add_node(code_data, html=(lambda writer, node: writer.body.append(node["html"]), _nothing))
    app.connect("autodoc-process-docstring", _import_what_examples_use, priority=600)
    app.connect("doctree-read", _add_scripts, priority=460)
    app.connect("html-page-context", _offer)


@dataclass(frozen=True)
class Piece:
    node: nodes.Element
    source: str
    """As a notebook would run it."""
    printing: str
    """As a script must have it."""


class code_data(nodes.Invisible, nodes.Element):
    """What the page's scripts must know of the block of code above it."""


def _nothing(*_: object) -> None:
    pass


def _add_scripts(app: Sphinx, doctree: nodes.document) -> None:
    page = [*_pieces(doctree)]
    entries = [[*_examples(entry)] for entry in doctree.findall(addnodes.desc_content)]
    for pieces in (page, *entries, [*_examples(doctree)]):
        earlier: dict[ast.stmt, str] = {}
        for piece in pieces:
            statements = ast.parse(piece.source).body
            needs = {each: earlier[each] for each in needed([*earlier], statements)}
            if is_visible_cell(piece.node) or _can_run([*needs, *statements]):
                _attach(piece, _script(needs, piece.printing), app.env.docname)
            earlier |= {each: ast.get_source_segment(piece.source, each) for each in statements}
    if cells := [piece.printing for piece in page if is_visible_cell(piece.node)]:
        path = app.outdir / f"{app.env.docname}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n\n".join(cells) + "\n", encoding="utf-8")


def _offer(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    if (app.outdir / f"{page}.py").exists():
        context["python_script"] = f"{page}.py"


def _can_run(statements: list[ast.stmt]) -> bool:
    """An excerpt, or code for the site's authors, gets no copy button."""
    known = set(dir(builtins)).union(*map(binds, statements))
    used = {name for each in statements for name in reads(each) if name.isidentifier()}
    packages = {
        name.partition(".")[0] for each in statements for _, name in imports(ast.unparse(each))
    }
    return used <= known and not packages & {"equationkit", "sitekit"}


def _script(needs: dict[ast.stmt, str], printing: str) -> str:
    if all(map(is_import, needs)):
        return "\n".join([*needs.values(), *[""] * bool(needs), printing])
    lines = [
        f"\n{text}\n" if isinstance(each, ast.FunctionDef) else text for each, text in needs.items()
    ]
    return "\n".join([_FROM_EARLIER, *lines, "", _ITSELF, printing])


def _attach(piece: Piece, script: str, page: str) -> None:
    data = {"script": script}
    if is_visible_cell(piece.node):
        data |= {"page": page, "source": piece.source}
    text = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    html = f'<script type="application/json" class="code-data">{text}</script>'
    code = piece.node[0][0] if is_visible_cell(piece.node) else piece.node
    code["classes"].append("runs-as-pasted")
    code.parent.insert(code.parent.index(code) + 1, code_data(html=html))


def _pieces(doctree: nodes.document) -> Iterator[Piece]:
    """The visible cells, and the blocks of Python that the page does not execute."""
    for node in list(doctree.findall(nodes.Element)):
        if is_visible_cell(node):
            source = node[0].astext().strip()
            yield Piece(node, source, _cell_printing(source, node))
        elif (
            isinstance(node, nodes.literal_block)
            and node.get("language") == "python"
            and "cell_input" not in node.parent["classes"]
        ):
            yield Piece(node, node.astext().strip(), node.astext().strip())


def _cell_printing(source: str, cell: nodes.Element) -> str:
    if "tag_raises-exception" in cell["classes"]:
        return _caught(source)
    outputs = [each for part in cell.children[1:] for each in part.findall(nodes.Element)]
    if any(isinstance(each, nodes.image) for each in outputs):
        if "plt." in source:
            return f"{source.removesuffix(';')}\nplt.show()"
        return _with_last(source, "{}.show()")
    values = [each.astext() for each in outputs if _is_value(each)]
    if any('class="dataframe"' in text and "eb-" not in text for text in values):
        return _with_last(source, "print({}.to_string())")
    return _with_last(source, "print({})") if values else source


def _is_value(output: nodes.Element) -> bool:
    return bool({"text_html", "text_plain", "text_latex"} & set(output["classes"]))


def _with_last(source: str, form: str) -> str:
    """The code, with the expression at its end put into the form."""
    last = ast.parse(source).body[-1]
    if not isinstance(last, ast.Expr):
        return source
    text = ast.get_source_segment(source, last)
    before, _, after = source.rpartition(text)
    return before + form.format(text) + after


def _caught(source: str) -> str:
    body = textwrap.indent(source, "    ")
    report = 'print(f"{type(error).__name__}: {error}")'
    return f"try:\n{body}\nexcept Exception as error:\n    {report}"


def _examples(scope: nodes.Element) -> Iterator[Piece]:
    """The doctests of one entry of the API reference, without those of its members."""
    for node in scope.children:
        if isinstance(node, nodes.doctest_block):
            examples = doctest.DocTestParser().get_examples(node.astext())
            source = "".join(each.source for each in examples)
            yield Piece(node, source, "\n".join(map(_example_printing, examples)))
        elif isinstance(node, nodes.Element) and not isinstance(node, addnodes.desc):
            yield from _examples(node)


def _example_printing(example: doctest.Example) -> str:
    source = example.source.rstrip()
    if example.exc_msg:
        return _caught(source)
    is_silent = not example.want or source.startswith("print(")
    return source if is_silent else _with_last(source, "print({})")


def _import_what_examples_use(
    app: Sphinx, what: str, name: str, documented: Any, options: Any, lines: list[str]
) -> None:
    """A doctest sees the globals of its module, which a reader's script does not."""
    free, bound = set(), set()
    for example in doctest.DocTestParser().get_examples("\n".join(lines)):
        for statement in ast.parse(example.source).body:
            free |= reads(statement) - bound
            bound |= binds(statement)
    if missing := _import_lines(free, name):
        first = next(i for i, line in enumerate(lines) if line.lstrip().startswith(">>>"))
        indent = lines[first].partition(">>>")[0]
        lines[first:first] = [f"{indent}>>> {line}" for line in missing]


def _import_lines(free: set[str], name: str) -> list[str]:
    lines = ["import numpy as np"] * ("np" in free)
    homes: list[ModuleType] = [eisenbeton]
    if name.startswith("eisenbeton.papers."):
        homes.insert(0, getattr(eisenbeton.papers, name.split(".")[2]))
    for home in homes:
        if found := free & set(home.__all__):
            lines.append(f"from {home.__name__} import {', '.join(sorted(found))}")
            free = free - found
    return lines
