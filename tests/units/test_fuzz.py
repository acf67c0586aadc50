"""Any text gives a quantity or our error, and what we write reads back."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eisenbeton as eb
from eisenbeton.model.bars import area_of_bars
from eisenbeton.units import format_plain, kinds

seeded = settings(max_examples=600, derandomize=True, database=None, deadline=None)

MARKS = [*"0123456789 .,'/·*^()-−+eEx½²³⁴⁶⁻%‰\"Ø_°\u202f٣", "10", "000", "**", "1/", "per "]
WORDS = ["kg", "cm", "m", "t", "Mp", "q", "N", "in", "ft", "psi", "kilo", "meter", "degree", "pi"]
near_misses = st.lists(st.sampled_from(MARKS + WORDS), max_size=14).map("".join)
texts = st.text(max_size=260) | near_misses | near_misses.map(lambda rest: "1" + rest)


@pytest.mark.filterwarnings("ignore::eisenbeton.InputWarning")
@seeded
@given(texts, st.sampled_from([None, ",", "."]))
def test_any_text_gives_a_finite_quantity_or_our_error(text, decimal):
    for read in (
        lambda: eb.Q(text, decimal=decimal),
        lambda: eb.Q(1, text),
        lambda: area_of_bars("2 Ø " + text),
    ):
        try:
            quantity = read()
        except eb.InputError:
            continue
        assert math.isfinite(quantity.magnitude)


@seeded
@given(
    st.floats(1e-12, 1e15) | st.integers(1, 99_999).map(lambda i: i / 1000),
    st.sampled_from([1, -1]),
    st.sampled_from([*kinds.GENERAL, kinds.SPAN, kinds.NUMBER]),
    st.sampled_from(["technical", "SI", "US"]),
    st.sampled_from(["en", "de"]),
    st.integers(2, 8),
)
def test_what_we_write_reads_back(size, sign, kind, system, language, digits):
    text = format_plain(sign * size, kind, system, digits=digits, language=language)
    back = eb.convert(text, kind.base).magnitude
    assert back == pytest.approx(sign * size, rel=0.51 * 10 ** (1 - digits), abs=0)
