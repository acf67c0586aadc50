"""What the checked equations turn into on the site, in the Emperger chapter."""

import json
import re
import shutil

import pytest
from bs4 import BeautifulSoup
from support.project import ROOT
from support.small_site import SmallSite

PAGE = "papers/emperger/procedure"
ONLY = ("-D", "only=papers/emperger,api")


def emperger_site(folder):
    site = SmallSite(folder)
    shutil.copytree(ROOT / "docs/papers/emperger", site.source / "papers/emperger")
    site.write(
        "api.md",
        "# API\n\n```{eval-rst}\n.. automodule:: eisenbeton.papers.emperger\n   :members:\n```",
    )
    return site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = emperger_site(tmp_path_factory.mktemp("site"))
    build = site.build(*ONLY)
    assert build.returncode == 0, build.stderr
    return site


def soup(site, page):
    return BeautifulSoup(site.read(f"{page}.html"), "html.parser")


def test_a_closed_line_holds_the_call_the_numbers_and_the_link(site):
    definition, fourth = soup(site, PAGE).select(".equation-block")
    assert not definition.select(".equation-number")
    assert definition.select_one(".equation-status").text == "Definition"
    assert not fourth.details.has_attr("open")
    assert 'emperger.resistance(mu="0.8 %", n=15)' in fourth.pre.text
    assert r"0.008 \cdot \left(1 - \frac{19.22}{3 \cdot 50}\right) = 0.006975" in fourth.text
    assert fourth.select("p a[href$='api.html#eisenbeton.papers.emperger.resistance']")


def test_the_call_is_a_cell_of_the_notebook(site):
    cells = json.loads(site.read(f"{PAGE}.ipynb"))["cells"]
    code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    assert 'emperger.resistance(mu="0.8 %", n=15)' in code[1]


def test_the_api_entry_shows_the_equation_and_links_back(site):
    entry = soup(site, "api").find(id="eisenbeton.papers.emperger.resistance").parent
    assert r"W_0 = \mu \left(1 - \frac{x}{3h}\right)" in entry.select_one(".math").text
    assert entry.select_one(".equation-line a")["href"] == f"{PAGE}.html#equation-emperger-4"
    assert soup(site, PAGE).find(id="equation-emperger-4")


def test_the_ledger_lists_every_equation(site):
    rows = json.loads(site.read("ledger.json"))
    equations = {row["key"]: row for row in rows if "statuses" in row}
    assert len(equations) == len(soup(site, "ledger").select("table.equations tbody tr")) == 11
    assert equations["emperger-premises"]["verdict"] == "premise"
    assert equations["emperger-moment"]["verdict"] == "intermediate"
    assert equations["emperger-4"]["functions"] == ["resistance", "steel_ratio"]
    sources = ["emperger-premises", "emperger-resistance", "emperger-moment"]
    assert equations["emperger-4"]["checked_with"] == sources


def test_a_flipped_sign_and_an_unread_display_fail_the_build(tmp_path):
    site = emperger_site(tmp_path)
    site.replace(f"{PAGE}.md", r"\left(1 - \frac{x}{3h}", r"\left(1 + \frac{x}{3h}")
    site.append(f"{PAGE}.md", "```{math}\n:label: emperger-9\na = b\n```")
    site.append("api.md", "$$\na = b\n$$")
    build = site.build(*ONLY)
    assert build.returncode == 1
    assert "emperger-4, at the running example" in build.stderr
    assert "emperger-9 is not checked" in build.stderr
    assert re.search("api.md.*this display is not checked", build.stderr)
