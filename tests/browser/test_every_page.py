"""What must hold on every page. ``visit`` also watches the requests and the console."""

from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from support.project import SITE, built, redirect_of

import eisenbeton as eb

FAULTS = Path(__file__).with_name("faults.js")
PHONE = {"width": 390, "height": 844}
OUR_MARKUP = {"include": ["article.bd-article", ".page-tools"], "exclude": ["mjx-math"]}
A4_TEXT = {"width": 680, "height": 980}  # 180 mm by 259 mm, within print.css's margins
# A chapter's pages are all on its one-page version, which shows them as they are.
SHOWN = [name for name in built("*.html") if "papers/" not in name or name.endswith("/whole.html")]


def serious_findings(page, scope=OUR_MARKUP, **options):
    options |= {"resultTypes": ["violations"], "preload": False}
    return [
        f"axe {violation['id']}: {node['html'][:120]} {node['failureSummary'][:250]}"
        for violation in Axe().run(page, scope, options).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"][:3]
    ]


def weak_contrasts(page):
    within, left_out = (", ".join(OUR_MARKUP[key]) for key in ("include", "exclude"))
    if not page.evaluate("(scope) => faults.markSamples(...scope)", [within, left_out]):
        return []
    samples = OUR_MARKUP | {"include": ["[data-sample]"]}
    return serious_findings(page, samples, runOnly=["color-contrast"])


def faults_of(page):
    page.add_script_tag(path=FAULTS)
    faults = page.evaluate("[...faults.content(), ...faults.width()]")
    faults += serious_findings(page, rules={"color-contrast": {"enabled": False}})
    faults += weak_contrasts(page)
    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme="dark")
    page.wait_for_selector("html[data-theme=dark]")
    page.wait_for_timeout(400)  # for the theme's transitions
    faults += page.evaluate("[...faults.width(), ...faults.lettering()]")
    faults += serious_findings(page, runOnly=["scrollable-region-focusable"])
    faults += weak_contrasts(page)
    return faults + faults_in_print(page)


def faults_in_print(page):
    """As a browser prints: it tells the page while the screen's layout holds, and then lays out."""
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.set_viewport_size(A4_TEXT)
    page.emulate_media(media="print")
    return page.evaluate("faults.print()")


@pytest.mark.parametrize("name", SHOWN)
def test_the_page_shows_without_fault(visit, name):
    faults = faults_of(visit(name))
    assert not faults, "\n".join(faults)


def test_the_checks_see_faults(visit):
    page = visit("reference/glossary.html")
    page.locator("article h1").evaluate(
        r"""async (title) => {
            title.insertAdjacentHTML("afterend", String.raw`
                <p class="math">\(\nosuchmacro\)</p> <p class="math">\(x^a^b\)</p>
                <p>left as $\sigma$</p> <p style="width: 700px">wide</p>
                <p style="color: #ddd">pale</p>`);
            await MathJax.typesetPromise([...document.querySelectorAll("p.math")]);
        }"""
    )
    faults = "\n".join(faults_of(page))
    for sign in (
        "nosuchmacro",
        "Double exponent",
        "raw markup: left",
        "<p> wide",
        "pale",
        "in print",
    ):
        assert sign in faults


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.targets = set(), set()
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        self.ids.add(attrs.get("id"))
        self.targets.update(attrs[name] for name in ("href", "src") if attrs.get(name))


links_of = cache(Links)


@pytest.mark.parametrize("name", built("*.html"))
def test_no_link_or_anchor_within_the_site_is_dead(name):
    assert not [target for target in links_of(SITE / name).targets if is_dead(target, name)]


def is_dead(target, name):
    url = urlsplit(target)
    if url.scheme:
        return False
    path = ((SITE / name).parent / unquote(url.path)).resolve() if url.path else SITE / name
    return not path.is_file() or (url.fragment and unquote(url.fragment) not in links_of(path).ids)


@pytest.mark.parametrize("paper", eb.papers.__all__)
@pytest.mark.parametrize("old", ["explore/{}.html", "papers/{}/own-beam.html"])
def test_an_old_address_leads_to_a_place_that_exists(paper, old):
    name = old.format(paper)
    assert not is_dead(redirect_of(name), name)


def test_an_old_address_with_its_old_anchor_leads_to_the_new_place(visit):
    page = visit("search.html")
    page.goto("explore/senn.html#what-to-look-for", wait_until="commit")
    expect(page.locator(":target .explorer")).to_be_visible()
