"""What must hold on every page. ``visit`` also watches the requests and the console."""

from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from support.project import SITE, built

FAULTS = Path(__file__).with_name("faults.js")
PHONE = {"width": 390, "height": 844}
OUR_MARKUP = {"include": ["article.bd-article", ".page-tools"], "exclude": ["mjx-math"]}
every_page = pytest.mark.parametrize("name", built("*.html"))


def serious_findings(page, *rules):
    options = {"resultTypes": ["violations"], "preload": False}
    options |= {"runOnly": list(rules)} if rules else {}
    return [
        f"axe {violation['id']}: {node['html'][:120]} {node['failureSummary'][:250]}"
        for violation in Axe().run(page, OUR_MARKUP, options).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"][:3]
    ]


def faults_of(page):
    page.add_script_tag(path=FAULTS)
    faults = page.evaluate("[...faults.content(), ...faults.width()]") + serious_findings(page)
    page.set_viewport_size(PHONE)
    page.emulate_media(color_scheme="dark")
    page.wait_for_selector("html[data-theme=dark]")
    page.wait_for_timeout(400)  # for the theme's transitions
    faults += page.evaluate("[...faults.width(), ...faults.lettering()]")
    return faults + serious_findings(page, "color-contrast", "scrollable-region-focusable")


@every_page
def test_the_page_shows_without_fault(visit, name):
    faults = faults_of(visit(name))
    assert not faults, "\n".join(faults)


def test_the_checks_see_faults(visit):
    page = visit("ledger.html")
    page.locator("article h1").evaluate(
        r"""async (title) => {
            title.insertAdjacentHTML("afterend", String.raw`
                <p class="math">\(\nosuchmacro\)</p> <p class="math">\(x^a^b\)</p>
                <p>left as $\sigma$</p> <p style="width: 600px">wide</p>
                <p style="color: #ddd">pale</p>`);
            await MathJax.typesetPromise([...document.querySelectorAll("p.math")]);
        }"""
    )
    faults = "\n".join(faults_of(page))
    for sign in ("nosuchmacro", "Double exponent", "raw markup: left", "<p> wide", "pale"):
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


@every_page
def test_no_link_or_anchor_within_the_site_is_dead(name):
    dead = []
    for target in links_of(SITE / name).targets:
        url = urlsplit(target)
        if url.scheme:
            continue
        path = ((SITE / name).parent / unquote(url.path)).resolve() if url.path else SITE / name
        if not path.is_file() or (url.fragment and unquote(url.fragment) not in links_of(path).ids):
            dead.append(target)
    assert not dead
