"""Link the library's names in a page's code to the API reference."""

import ast
import re
from collections.abc import Iterator
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

_NAME = r'<span class="n">\w+</span>'
_DOT = '<span class="o">.</span>'
_DOTTED_NAME = re.compile(rf"(?<!{re.escape(_DOT)}){_NAME}(?:{re.escape(_DOT)}{_NAME})*")
_USUAL_IMPORTS = {"eb": "eisenbeton"}


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _link)


def imports(code: str) -> Iterator[tuple[str, str]]:
    """Each name that the code imports, with the full name that it stands for."""
    try:
        tree = ast.parse(code)
    except SyntaxError:  # not Python
        return
    for statement in ast.walk(tree):
        if isinstance(statement, ast.Import):
            yield from ((each.asname or each.name, each.name) for each in statement.names)
        elif isinstance(statement, ast.ImportFrom):
            for each in statement.names:
                yield each.asname or each.name, f"{statement.module}.{each.name}"


def _link(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: nodes.document | None
) -> None:
    if doctree is None:
        return
    names = dict(_USUAL_IMPORTS)
    for block in doctree.findall(nodes.literal_block):
        names.update(imports(block.astext()))
    documented = app.env.domains.python_domain.objects

    def linked(match: re.Match[str]) -> str:
        spans = match[0].split(_DOT)
        first, *rest = (re.sub("<.*?>", "", span) for span in spans)
        for length in range(len(spans), 0, -1) if first in names else ():
            name = ".".join([names[first], *rest[: length - 1]])
            if (target := documented.get(name)) and target.objtype != "module":
                address = f"{app.builder.get_relative_uri(page, target.docname)}#{target.node_id}"
                text = _DOT.join(spans[:length])
                return f'<a class="api-link" href="{address}">{text}</a>{match[0][len(text) :]}'
        return match[0]

    context["body"] = _DOTTED_NAME.sub(linked, context["body"])
