"""Read a calculation sheet back as a checking engineer would, and work out each printed line."""

import math
import re
from dataclasses import dataclass, field
from html.parser import HTMLParser
from itertools import accumulate
from unittest.mock import patch

import numpy as np

import eisenbeton as eb

_VOID = {"img", "meta", "link"}
_FUNCTIONS = {"abs": abs, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "min": min, "max": max}
_SIGNS = str.maketrans({"−": "-", "·": "*", ";": ",", "\xa0": " ", "√": "sqrt", "^": "**"})


@dataclass
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    def has(self, name):
        return self.tag == name or f"eb-{name}" in self.attributes.get("class", "").split()

    def all(self, *names):
        """The descendants with one of these tags or classes (less the prefix eb-), in order."""
        found = []
        for child in self.children:
            if isinstance(child, Element):
                found += [child] * any(map(child.has, names)) + child.all(*names)
        return found

    def text(self, quantity=None):
        if quantity and self.has("quantity"):
            return quantity(self.text())
        if self.tag == "style":
            return ""
        return "".join(c if isinstance(c, str) else c.text(quantity) for c in self.children)


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("root", {})]

    def handle_starttag(self, tag, attrs):
        element = Element(tag, dict(attrs))
        self.open[-1].children.append(element)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parsed(shown):
    """The elements of some HTML, or of a sheet or a result as Jupyter gets it."""
    parser = _Parser()
    parser.feed(shown if isinstance(shown, str) else shown._repr_html_())
    parser.close()
    (root,) = parser.open
    return root


def text_of(shown):
    """What a reader sees, with one kind of space."""
    html = shown if isinstance(shown, str) else shown._repr_html_()
    return " ".join(parsed(re.sub("</t[dh]>", r" \g<0>", html)).text().split())


def quick_sheet(result, **options):
    """The sheet without its figure, which takes most of the time."""
    with patch("eisenbeton.report.results.figure_url", return_value=""):
        return result.sheet(**options)


def table_of(sheet, head):
    """The rows of the first table whose head starts with these words, as lists of text."""
    for table in parsed(sheet).all("table"):
        rows = [[" ".join(c.text().split()) for c in r.all("th", "td")] for r in table.all("tr")]
        if " | ".join(rows[0]).startswith(head):
            return rows
    raise AssertionError(f"no table starts with {head!r}")


def by_hand(values, decimal):
    """The worth of a printed formula in values, with pint minding the printed units."""
    operands = []

    def stand_in(text):
        negative = text.startswith("−")  # a sign of its own, so that missing brackets tell
        operands.append(eb.Q(text.removeprefix("−"), decimal=decimal))
        if not operands[-1].units._units:
            operands[-1] = operands[-1].magnitude
        return "-" * negative + f"q[{len(operands) - 1}]"

    source = " ".join(values.text(stand_in).translate(_SIGNS).split())
    source = re.sub(r"\|([^|]*)\|", r"abs(\1)", source)
    worth = eval(source, {"__builtins__": {}, "q": operands, **_FUNCTIONS})
    terms = eval(f"[{_terms(source)}]", {"__builtins__": {}, "q": operands, **_FUNCTIONS})
    return eb.Q(worth), max(abs(eb.Q(term)) for term in terms)


def _terms(source):
    depth, listed, bar = 0, "", None
    for i, sign in enumerate(source):
        depth += (sign == "(") - (sign == ")")
        listed += "," if depth == 0 and source[i - 1 : i + 2] in (" + ", " - ") else sign
        if depth == 0 and sign == "/":
            bar = i
    if bar and listed == source:  # one fraction, whose numerator's terms may cancel
        over = source[:bar]
        if over.startswith("(") and _is_one_bracket(over):
            return f"*(term {source[bar:]} for term in [{_terms(over[1:-1])}])"
    return listed


def _is_one_bracket(source):
    depths = list(accumulate((sign == "(") - (sign == ")") for sign in source))
    return depths.index(0) == len(source) - 1


def _assert_same(worth, size, printed, line):
    """Within one and a half units of the fourth digit: one for the operands, a half for itself."""
    leeway = 1.5 * _last_unit(printed) if printed.magnitude else 1.01e-4 * size
    assert abs(worth - printed) <= leeway, f"{line} works out as {worth.to(printed.units)}"


def _last_unit(printed):
    return 10.0 ** (math.floor(math.log10(abs(printed.magnitude))) - 3) * printed.units


def assert_adds_up(sheet):
    """Every formula's printed values give its printed result. Returns the results by symbol."""
    root = parsed(sheet)
    decimal = "," if root.all("sheet")[0].attributes["lang"] == "de" else "."
    results, worked = {}, 0
    for step in root.all("step"):
        line = " ".join(step.text().split())
        (outcome,) = step.all("outcome", "answer")
        first, *others = (eb.Q(q.text(), decimal=decimal) for q in outcome.all("quantity"))
        for other in others:  # each is rounded by up to half a unit of its fourth digit
            assert abs(first - other) <= (_last_unit(first) + _last_unit(other)) / 2, line
        limits = step.all("against")
        of_limit = limits[0].all("values") if limits else []
        for values in step.all("values"):
            printed = first
            if any(values is each for each in of_limit):
                printed = eb.Q(limits[0].all("quantity")[-1].text(), decimal=decimal)
            _assert_same(*by_hand(values, decimal), printed, line)
            worked += 1
        if limits and limits[0].text().startswith("="):
            assert step.all("holds"), line
        for left in step.all("left"):
            results[left.text()] = first
    assert worked, "the sheet has no formula"
    return results
