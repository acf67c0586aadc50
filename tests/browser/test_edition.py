"""A reader can tell who speaks, keep the paper alone, link to a passage, cite it and print it."""

import re

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect
from pybtex.database import parse_string
from support.project import SITE, built

import eisenbeton as eb

PAGE = "papers/senn/shrinkage.html"
SWITCH = "Hide our notes and the code"

STYLES = """() => ["p.by-author", ".margin-note", ".cell.ours .cell_input pre"].map((selector) => {
    const style = getComputedStyle(document.querySelector(selector));
    return { face: style.fontFamily.split(",").at(-1).trim(), rule: style.borderLeftWidth };
})"""
# Every visible word outside the author's blocks, or inside something of ours within them.
STRAY_WORDS = """() => {
    const text = document.querySelector(".paper-text");
    const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
    const stray = [];
    while (walker.nextNode()) {
        const { data, parentElement: box } = walker.currentNode;
        const isOurs = box.closest(".ours, [role=note], pre, summary, .verdict");
        const isHis = box.closest(".by-author") && !isOurs;
        if (data.trim() && box.checkVisibility() && !isHis) stray.push(data);
    }
    return stray;
}"""


def article(name):
    return BeautifulSoup((SITE / name).read_text("utf-8"), "html.parser").article


@pytest.fixture(scope="module", params=eb.papers.__all__)
def whole(request):
    return request.param, article(f"papers/{request.param}/whole.html")


def test_the_three_voices_differ_in_light_dark_and_print(visit):
    page = visit(PAGE)
    for media in ({}, {"color_scheme": "dark"}, {"media": "print"}):
        page.emulate_media(**media)
        author, note, code = page.evaluate(STYLES)
        assert (author["face"], code["face"]) == ("serif", "monospace")
        assert note["face"] not in ("serif", "monospace")
        assert author["rule"] == "0px" != note["rule"]
        expect(page.locator(".margin-note .ours-mark").first).to_have_text("Our note")
        expect(page.locator(".voice-key")).to_be_visible()


def test_the_switch_leaves_all_of_the_paper_and_nothing_else_and_is_remembered(visit):
    page = visit(PAGE)
    passages = page.locator("p.by-author:visible, .equation:visible").count()
    assert page.evaluate(STRAY_WORDS)
    page.get_by_label(SWITCH).check()
    assert page.evaluate(STRAY_WORDS) == []
    expect(page.locator("p.by-author:visible, .equation:visible")).to_have_count(passages)
    expect(page.locator("#senn-table-2")).to_contain_text("620 kg/cm²", use_inner_text=True)

    page.goto("papers/senn/exercises.html")  # wholly ours, so hiding would leave nothing
    expect(page.locator(".exercise").first).to_be_visible()
    solution = page.locator("details.solution").first
    expect(solution.locator(".cell").first).to_be_hidden()
    solution.locator("summary").first.click()
    expect(solution.locator(".cell").first).to_be_visible()

    page.goto("papers/senn/whole.html")
    expect(page.get_by_label(SWITCH)).to_be_checked()
    expect(page.locator(".exercise").first).to_be_hidden()
    page.goto("papers/senn/whole.html#how-to-cite")  # a link into our text brings it back
    expect(page.locator("#how-to-cite")).to_be_visible()


def test_the_number_beside_a_paragraph_links_to_it(visit):
    page = visit(PAGE)
    page.get_by_role("link", name="Link to paragraph 20", exact=True).click()
    expect(page).to_have_url(re.compile("#senn-p20$"))
    expect(page.locator("p:target")).to_contain_text("shrinkage")


def test_a_dark_page_prints_light_on_a4_and_turns_dark_again(visit):
    page = visit(PAGE, color_scheme="dark")
    page.evaluate(
        "addEventListener('beforeprint', () => (theme = document.documentElement.dataset.theme))"
    )
    pdf = page.pdf(prefer_css_page_size=True)
    size = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf).groups()
    assert [float(points) * 25.4 / 72 for points in size] == pytest.approx([210, 297], abs=0.5)
    assert page.evaluate("theme") == "light"
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")


def test_the_papers_come_first():
    front = BeautifulSoup((SITE / "index.html").read_text("utf-8"), "html.parser")
    for links in (front.select(".bd-docs-nav .toctree-l1 > a"), front.select("article dt a")):
        assert {link["href"] for link in links[:5]} == {
            f"papers/{paper}/index.html" for paper in eb.papers.__all__
        }
    assert front.article.find("a", href=re.compile("^[^#]"))["href"].startswith("papers/")


def test_the_one_page_holds_every_page_and_links_within_itself(whole):
    paper, page = whole
    parts = set(built(f"papers/{paper}/*.html")) - {f"papers/{paper}/whole.html"}
    text = page.get_text()
    for name in parts:
        assert article(name).section.get_text() in text, name
    ids = [each["id"] for each in page.select("[id]")]
    assert len(ids) == len(set(ids))
    links = {link["href"].partition("#")[0] for link in page.select(".whole-paper a")}
    assert not links & {name.rpartition("/")[2] for name in parts}


def test_every_paragraph_equation_and_table_of_the_author_has_its_link(whole):
    paper, page = whole
    linked = {link["href"][1:] for link in page.select("a.permalink")}
    blocks = page.select(".part .by-author:is(p, ul, ol, .cell, .equation, .equation-block, table)")
    assert blocks
    for block in blocks:
        goes_on = block.name == "p" and block.get_text()[0].islower()
        ids = {each["id"] for each in (block, *block.select("[id]")) if each.has_attr("id")}
        assert goes_on or ids & linked, block.get_text()[:80]
    assert all(re.match(f"(equation-)?{paper}-", anchor) for anchor in linked)


def test_each_paper_gives_bibtex_for_the_original_and_the_edition(whole):
    _, page = whole
    bibtex = parse_string(page.select_one("#how-to-cite pre").get_text(), "bibtex")
    original, edition = bibtex.entries.values()
    assert original.persons == edition.persons
    assert original.fields["language"] == "german"
    assert eb.__version__ in edition.fields["howpublished"]
    assert "AI language model" in edition.fields["note"]
