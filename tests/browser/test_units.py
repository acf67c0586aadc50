"""The unit switch turns whole blocks."""

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect
from sitekit.si import names_an_old_unit
from support.project import SITE, built

LESSONS = ["guides/old-calculation.html", "reference/units.html"]


def expect_units(page, shown, hidden):
    expect(page.locator(f"article .{shown}:visible").first).to_be_visible()
    expect(page.locator(f"article .{hidden}:visible")).to_have_count(0)


def test_a_floor_load_turns_to_kn_per_m2_and_the_choice_is_remembered(visit):
    page = visit("guides/slab.html")
    expect_units(page, "in-paper-units", "in-si")
    page.get_by_role("button", name="SI units").click()
    expect_units(page, "in-si", "in-paper-units")
    row = page.locator("tr", has_text="Live load").first
    expect(row).to_contain_text("1.961 kN/m²", use_inner_text=True)  # 200 kp/m² · 9.80665
    expect(page.locator(".stream:visible", has_text="allowable live")).to_contain_text("kN/m²")

    page.goto("guides/first-calculation.html")
    expect(page.get_by_role("button", name="SI units", pressed=True)).to_be_visible()
    summary = page.locator(".eb-summary:visible").first
    expect(summary).to_contain_text("N/mm²")
    page.get_by_role("button", name="Original").click()
    expect(summary).to_contain_text("kp/cm²")


def test_no_sentence_table_or_output_is_half_converted():
    turned, halves = 0, []
    for name in built("*.html"):
        page = BeautifulSoup((SITE / name).read_text("utf-8"), "html.parser")
        for each in page.select(".in-paper-units, code, .math"):
            each.extract()
        for value in page.select(".in-si"):
            block = value.find_parent("table") or value.find_parent("p") or value
            turned += 1
            if names_an_old_unit(block.get_text(" ")) or value.find_parent("figure"):
                halves.append(f"{name}: {block.get_text(' ')[:200]}")
    assert turned
    assert not halves


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_on_units_stays_as_it_is(visit, name):
    page = visit(name)
    before = page.locator("article").inner_text()
    page.get_by_role("button", name="SI units").click()
    assert page.locator("article").inner_text() == before


def test_without_javascript_the_papers_units_show(visit):
    page = visit("guides/slab.html", java_script_enabled=False)
    expect_units(page, "in-paper-units", "in-si")
    expect(page.locator(".unit-switch")).to_be_hidden()
