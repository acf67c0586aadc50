"""Let the unit switch reach what code cells display: each output is in the page twice."""

import re
from dataclasses import replace

from docutils import nodes
from sitekit.values import si_unit
from sphinx.application import Sphinx

from eisenbeton.core.result import Result
from eisenbeton.units import InputError, Q, convert, format_number

_NUMBER = r"[-−]?\d+(?:\u202f\d{3})*(?:\.\d*)?(?:e[-+]?\d+|·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?"
_UNIT = r"(?:Mpm|kpm|Mp|kp|cm|m)[²³⁴]?"
_VALUE = re.compile(rf"(?<![\w.])({_NUMBER}|\[[-−\d.,e+\s]+\]) ({_UNIT}(?:[·/]{_UNIT})*)(?![\w/·])")
# Text with one of these shows a conversion, or quotes what was typed.
_AS_IT_IS = re.compile(r"\b(?:[kM]?N|kNm|MPa|kg|psi|kip|t)\b")
_LEAST_DIGITS = 3


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _double_printed_text, priority=150)


def summary_in_both(result: Result) -> str:
    """A result's table in its own units, and again in SI from its unrounded values."""
    own = result._repr_html_()
    in_si = replace(result, _origin=replace(result._origin, force_system="SI"))._repr_html_()
    if own == in_si:
        return own
    return f'<div class="in-paper-units">{own}</div><div class="in-si">{in_si}</div>'


def text_in_si(text: str) -> str:
    """Printed values in technical units, converted with as many digits as they were printed."""
    return text if _AS_IT_IS.search(text) else _VALUE.sub(_in_si, text)


def _in_si(match: re.Match[str]) -> str:
    try:
        unit = si_unit(match[2]) if "/m" not in match[2] else _per_metre(match[2])
    except (InputError, ValueError):
        return match[0]
    if unit == match[2]:
        return match[0]

    def converted(number: re.Match[str]) -> str:
        digits = len(re.sub(r"\D", "", re.split("[e·]", number[0])[0]).lstrip("0"))
        value = convert(Q(number[0], match[2], decimal="."), unit)
        return format_number(value.magnitude, min(max(digits, _LEAST_DIGITS), 6))

    return f"{re.sub(_NUMBER, converted, match[1])} {unit}"


def _per_metre(unit: str) -> str:
    """A value per width or per length keeps its metre, which pint would cancel."""
    above, _, below = unit.partition("/m")
    return f"{si_unit(above)}/m{below}"


def _double_printed_text(app: Sphinx, doctree: nodes.document) -> None:
    for block in list(doctree.findall(nodes.literal_block)):
        if "output" not in block["classes"] or "traceback" in block["classes"]:
            continue
        text = text_in_si(block.astext())
        if text != block.astext():
            twin = nodes.literal_block(text, text, language=block.get("language", "none"))
            twin["classes"] = [*block["classes"], "in-si"]
            block["classes"].append("in-paper-units")
            block.parent.insert(block.parent.index(block) + 1, twin)
