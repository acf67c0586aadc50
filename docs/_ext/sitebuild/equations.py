"""Equations under the paper's own numbers: the label ``senn-7`` prints, and is cited, as (7)."""

from docutils import nodes
from sphinx.application import Sphinx

from .inline import span


def setup(app: Sphinx) -> None:
    app.add_config_value("equation_formats", {}, "env", types=frozenset({dict}))
    app.connect("doctree-read", _number, priority=200)


def _number(app: Sphinx, doctree: nodes.document) -> None:
    for math in list(doctree.findall(nodes.math_block)):
        if not (label := math.get("label")):
            continue
        paper, own = label.partition("-")[0], label.rpartition("-")[2]
        form = app.config.equation_formats.get(paper, "({})") if own[0].isdigit() else "({})"
        number = form.format(own.replace("prime", "′"))
        app.env.domaindata["math"]["objects"][label] = (app.env.docname, number)
        math["number"] = None
        equation = nodes.container(classes=["equation"])
        math.parent.replace(math, equation)
        equation += [math, span(number, "equation-number")]
