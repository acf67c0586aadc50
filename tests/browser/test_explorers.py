"""A figure's sliders move its numbers, which are those that its Python call gives."""

import contextlib
import io
import warnings

import pytest
from playwright.sync_api import expect
from support.project import SITE, built

import eisenbeton as eb

STILL = ".cell_output:has(.explorer) figure.drawing"


def has_sliders(name):
    return not name.endswith("whole.html") and 'class="explorer' in (SITE / name).read_text("utf-8")


PAGES = [name for name in built("*.html") if has_sliders(name)]


def printed_by(code):
    output = io.StringIO()
    with contextlib.redirect_stdout(output), warnings.catch_warnings():
        warnings.simplefilter("ignore", eb.ValidityWarning)
        exec(code, {})
    return [eb.Q(line, decimal=".") for line in output.getvalue().splitlines()]


def assert_matches_the_library(page):
    shown = page.locator(".explorer dd").all_inner_texts()
    calculated = printed_by(page.locator(".explorer pre").inner_text())
    for text, value in zip(shown, calculated, strict=True):
        # The page rounds to three significant digits.
        ratio = eb.convert(eb.Q(text, decimal=".") / value, "").magnitude
        assert ratio == pytest.approx(1, abs=0.005), text
    return shown


def test_each_paper_has_one():
    assert len(PAGES) == len(eb.papers.__all__)


@pytest.mark.parametrize("name", PAGES)
def test_each_slider_moves_the_numbers_and_the_lines_by_keyboard(visit, name):
    page = visit(name, viewport={"width": 390, "height": 844})
    expect(page.locator(STILL)).to_be_hidden()
    seen, drawn = [assert_matches_the_library(page)], [page.locator(".panels").inner_html()]
    for slider in page.get_by_role("slider").all():
        slider.focus()
        page.keyboard.press("ArrowLeft")
        page.keyboard.press("ArrowLeft")
        seen.append(assert_matches_the_library(page))
        drawn.append(page.locator(".panels").inner_html())
        assert seen[-1] != seen[-2]
        assert drawn[-1] != drawn[-2]
    page.get_by_role("button", name="SI units").click()
    expect(page.locator(".explorer .readouts")).to_contain_text("N/mm²")
    expect(page.locator(".explorer pre")).to_contain_text('"N/mm²"))')
    assert_matches_the_library(page)


@pytest.mark.parametrize("name", PAGES)
def test_without_javascript_a_still_figure_and_the_call_remain(visit, name):
    page = visit(name, java_script_enabled=False)
    expect(page.locator(f"{STILL} img")).to_be_visible()
    assert printed_by(page.locator(".explorer pre").inner_text())


def test_in_dark_mode_it_has_the_colours_of_the_page(visit):
    page = visit(PAGES[0], color_scheme="dark")
    expect(page.locator(".text_html:has(.explorer)")).to_have_css(
        "background-color", "rgba(0, 0, 0, 0)"
    )


def test_it_works_from_a_file(browser):
    page = browser.new_page()
    page.goto((SITE / PAGES[0]).as_uri())
    page.get_by_role("slider").first.fill("3")
    assert_matches_the_library(page)
    page.close()


def test_only_its_own_page_carries_its_weight():
    for name in built("*.html"):
        text = (SITE / name).read_text("utf-8")
        assert ("explore.js" in text) == (name in PAGES or name.endswith("/whole.html")), name
        assert name not in PAGES or len(text.encode()) < 1_300_000
