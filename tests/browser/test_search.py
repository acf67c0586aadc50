"""The search finds grades, units, symbols and German terms."""

import re

from playwright.sync_api import expect

# What is typed, a page that must be among the first three results, and words at the place found.
SEARCHES = [
    ("B 225", "reference/grades", "mean"),
    ("B225", "reference/grades", "B 225"),
    ("BSt 42/50", "reference/grades", "BSt 42/50"),
    ("Mp", "reference/units", "Force"),
    ("Mp", "reference/glossary", "weight"),
    ("kg/cm2", "reference/units", "Stress"),
    ("Brücke", "guides/bridge", "bridge"),
    ("Bruecke", "guides/bridge", "bridge"),
    ("Würfelfestigkeit", "emperger/limit", "cube strength"),
    ("Hüllrohr", "reference/glossary", "duct"),
    ("Schwinden", "senn/shrinkage", "shrinkage"),
    ("σ_es", "senn/index", "shrinkage"),
    ("sigma_es", "senn/index", "shrinkage"),
    ("Plähn", "plaehn/index", "Plähn"),
]
RESULTS = """(query) => Search._performSearch(...Search._parseQuery(query)).reverse()"""
TEXT_AT = """async ([page, anchor]) =>
    Search.htmlToText(await (await fetch(page + ".html")).text(), anchor)"""


def test_each_kind_of_term_finds_its_place(visit):
    page = visit("search.html")
    page.wait_for_function("Search.hasIndex()")
    missed = []
    for query, name, words in SEARCHES:
        first = [(result[0], result[2]) for result in page.evaluate(RESULTS, query)[:3]]
        texts = (page.evaluate(TEXT_AT, place) for place in first if name in place[0])
        if not any(words in text for text in texts):
            missed.append((query, name, first))
    assert not missed


def test_a_reader_searches_and_follows_the_result_to_its_row(visit):
    page = visit("index.html")
    page.locator(".bd-sidebar-primary .search-button-field").click()
    page.locator("#pst-search-dialog input[name=q]").fill("B 225")
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile("search.html"))
    result = page.locator("#search-results li").first
    expect(result.locator(".context")).to_contain_text("B 225")
    expect(result.locator(".context")).not_to_contain_text("\\")
    result.locator("a").click()
    expect(page.locator("tr:target")).to_contain_text("B 225")
