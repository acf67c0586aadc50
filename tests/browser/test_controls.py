"""The copy button, sidebar and download do what they promise."""

import json

from playwright.sync_api import expect
from support.project import SITE, built


def page_with(folder, *marks):
    """The first page in the folder with all of this in its HTML."""
    names = (name for name in built("*.html") if name.startswith(folder))
    return next(
        name for name in names if all(mark in (SITE / name).read_text("utf-8") for mark in marks)
    )


def test_an_example_of_the_api_reference_runs_as_copied(visit, capsys):
    name = page_with("reference/api/", 'id="eisenbeton.check"')
    page = visit(name, permissions=["clipboard-read", "clipboard-write"])
    example = page.locator("dl:has(> [id='eisenbeton.check']) .doctest").first
    example.hover()
    example.locator(".copybtn").click()
    exec(page.evaluate("navigator.clipboard.readText()"), {})
    assert capsys.readouterr().out


def test_a_name_in_the_code_leads_to_the_api(visit):
    page = visit(page_with("guides/", "api-link"))
    link = page.locator("a.api-link").first
    name = link.inner_text().rpartition(".")[2]
    link.click()
    expect(page.locator(":target .descname")).to_have_text(name)


def test_the_sidebar_opens_on_a_phone_and_leads_on(visit):
    page = visit("index.html", viewport={"width": 390, "height": 844})
    link = page.locator(".bd-docs-nav a[href='ledger.html']")
    expect(link).not_to_be_in_viewport()
    page.locator(".bd-header-article .primary-toggle").click()
    link.click()
    expect(page.locator("article h1")).to_contain_text("ledger")


def test_the_sidebar_folds_away_on_a_wide_screen(visit):
    page = visit("index.html")
    search = page.locator(".bd-sidebar-primary .search-button-field")
    expect(search).to_be_in_viewport()
    page.locator(".bd-header-article .primary-toggle").click()
    expect(search).not_to_be_in_viewport()


def test_the_notebook_downloads(visit):
    page = visit(page_with("papers/", "cell_input"))
    with page.expect_download() as started:
        page.get_by_role("link", name="Download this page as a notebook").click()
    assert started.value.suggested_filename.endswith(".ipynb")
    assert json.loads(started.value.path().read_bytes())["nbformat"] == 4
