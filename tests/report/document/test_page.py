import pytest
from support.sheets import assert_adds_up, text_of

from eisenbeton.core import Reader
from eisenbeton.core.formula import Formula
from eisenbeton.report.document.page import Page, Value
from eisenbeton.report.document.sheet import finished
from eisenbeton.report.document.typesetting import formula_html
from eisenbeton.report.document.view import View
from eisenbeton.units import kinds

WORDS = ("Step", "Schritt")


def page_with(language="en", **lengths):
    page = Page(View.of(Reader().inputs, None, "SI", language))
    for name, value in lengths.items():
        page.know(name, value, kinds.LENGTH)
    return page


def sheet_of(page):
    return finished(page, None)


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("a - (b + c)", "a − (b + c)"),
        ("(a + b) * c", "(a + b) · c"),
        ("a * -b", "a · (−b)"),
        ("(a * b)**2", "(a · b)^(2)"),
        ("sqrt(a) + abs(b) + min(a, c)", "√(a) + |b| + min(a; c)"),
        ("gone * a / b + c", "c"),
        ("gone - a * (b + gone)", "−a · b"),
        ("a - (gone - b)", "a − (−b)"),
        ("max(gone, a) + other", "max(0; a) + b"),
        ("gone**2", "0"),
    ],
)
def test_formulas_in_symbols(template, expected):
    formula = Formula.read(template, {"gone": None, "other": "b"})
    assert text_of(formula_html(formula, "en")) == expected


def test_signs_and_units_are_bracketed():
    page = page_with("de", a=-3, b=-2.5)
    page.step(WORDS, "A = a**2 - a * b + 0.5 * b * b", 4.625, kinds.AREA)
    assert "= (−3 mm)^(2) − (−3 mm · (−2,5 mm)) + 0,5 · (−2,5 mm) · (−2,5 mm)" in text_of(
        sheet_of(page)
    )
    assert_adds_up(sheet_of(page))


def test_functions_add_up():
    page = page_with(a=-3, b=4)
    page.step(WORDS, "c = sqrt(a**2 + b**2) * exp(ln(2)) + max(abs(a), b)", 14, kinds.LENGTH)
    assert assert_adds_up(sheet_of(page))["c"].magnitude == 14


def test_a_small_difference_gets_the_digits_it_needs():
    page = page_with(a=100.123456, b=100.1)
    page.step(WORDS, "c = a - b", 0.023456, kinds.LENGTH)
    page.step(WORDS, "d = a + b", 200.223456, kinds.LENGTH)
    text = text_of(sheet_of(page))
    assert "100.12346 mm − 100.1 mm = 0.02346 mm" in text
    assert "100.1 mm + 100.1 mm = 200.2 mm" in text


def test_the_solvers_value_is_printed_and_a_wrong_formula_fails_the_test():
    page = page_with(a=300, b=400)
    page.step(WORDS, "c = a + b", 700.3, kinds.LENGTH)
    assert "= 700.3 mm" in text_of(sheet_of(page))
    with pytest.raises(AssertionError, match="works out as 700"):
        assert_adds_up(sheet_of(page))


def test_rounding_noise_is_printed_as_zero():
    page = page_with(a=1e6, b=1e6)
    page.step(WORDS, "A = a * a - a * b", 1e-4, kinds.AREA)
    assert "= 0 mm²" in text_of(sheet_of(page))


@pytest.mark.parametrize(
    ("relation", "holds"),
    [
        ("a + b = c", True),
        ("a + a = c", False),
        ("a + a <= c", True),
        ("a + b <= c", True),
        ("b + b <= c", False),
        ("b + b >= a + b", True),
        ("a + a >= c", False),
    ],
)
def test_a_check_is_ticked_only_if_it_holds(relation, holds):
    page = page_with(a=0.1, b=0.2, c=0.3)
    page.check(WORDS, relation, kinds.LENGTH)
    text = text_of(sheet_of(page))
    assert ("✓" in text, "✗ not met" in text) == (holds, not holds)


def test_a_table_has_units_in_its_head_and_no_empty_column():
    page = page_with()
    page.table(["Span", "Nothing", "`l`"], [["1", None, Value(7500, kinds.SPAN, "l_1")]])
    page.step(WORDS, "x = l_1 / 2", 3750, kinds.SPAN)
    text = text_of(sheet_of(page))
    assert "Span l m 1 7.5" in text
    assert "(7500 mm)/(2) = 3750 mm = 3.75 m" in text
