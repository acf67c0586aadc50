"""What the manual's sample chapter turns into. Expected numbers are worked by hand."""

import json
import re

import pytest
from bs4 import BeautifulSoup
from support.small_site import PAGE, PRINTED, SmallSite

API = "# API\n\n```{eval-rst}\n.. autofunction:: eisenbeton.Q\n```\n"
MORE = """
A load of 5 \\$, a star \\* and $|x|$ in a table:[^1]

| Size | List |
|---|---|
| $\\|x\\|$ | `a` |

1. First
   - inner

A line\\
break.

[^1]: A footnote.

Here {printed}`table-1.1.1` is kept and {corrected}`loss` is lost.

:::{correction} lost-line
:::
"""
MORE_PRINTED = """
[inferred.depth]
label = "the depth"
reason = "The figure is lost."

[results."Example 2"]
source = { label = "Source", printed = "18", used_to_infer = "depth" }
resting = { label = "Resting", printed = "36", rests_on = "depth" }
measured = { label = "Measured", printed = "7", test_data = "It was measured." }

[formulas.lost-line]
place = "The last line"
kind = "restored"
reason = "It is illegible."
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = SmallSite(tmp_path_factory.mktemp("site"))
    site.write("api.md", API)
    site.replace("index.md", "ledger\n", "ledger\napi\n")
    site.append(PAGE, MORE)
    site.append(PRINTED, MORE_PRINTED)
    site.add_cell(':tags: [remove-input]\ncompare({"source": 18, "resting": 36, "measured": None})')
    site.add_cell(':tags: [remove-input]\ntable({"A": [1]}, caption=f"At {show(sigma_e[1])}")')
    site.add_cell("import pandas\nimport math")
    site.add_cell(':tags: [raises-exception]\neb.Q("1,414 cm")')
    build = site.build("-j", "2")
    assert build.returncode == 0, build.stderr
    return site


@pytest.fixture(scope="module")
def page(site):
    return BeautifulSoup(site.read("papers/author/release.html"), "html.parser")


@pytest.fixture(scope="module")
def cells(site):
    cells = json.loads(site.read("papers/author/release.ipynb"))["cells"]
    return [cell | {"source": "".join(cell["source"])} for cell in cells]


def texts(soup, selector):
    return [" ".join(each.get_text(" ").split()) for each in soup.select(selector)]


def test_ledger_json_has_every_row(site):
    rows = {row.pop("key"): row for row in json.loads(site.read("ledger.json"))}
    assert rows.pop("author-3")["verdict"] == "function"
    assert rows["steel-stress"] == {
        "paper": "author",
        "printed": 2320,
        "computed": pytest.approx(3000 / 1.292),
        "unit": "kg/cm²",
        "verdict": "slide-rule",
        "place": "Example 1",
        "label": r"Steel stress $\sigma_e'$",
        "used_to_infer": None,
        "rests_on": None,
        "reason": None,
    }
    assert (rows["source"]["used_to_infer"], rows["resting"]["rests_on"]) == ("depth", "depth")
    assert rows["test-load"]["computed"] is None
    assert [row["verdict"] for row in rows.values()] == [
        *("slide-rule", "doubtful-copy", "not-reproducible"),
        *("used-as-input", "exact", "test-data"),
        *("exact", "slide-rule", "exact", "erratum"),
    ]


def test_the_summary_counts_and_lists_errata_in_numbers_and_formulas(site):
    summary = BeautifulSoup(site.read("ledger.html"), "html.parser")
    assert texts(summary, ".count tbody tr") == [
        *("exact 2 2", "slide-rule 2 2", "bound-holds – –", "used-as-input 1 1", "erratum 1 1"),
        *("test-data 1 1", "not-reproducible 1 1", "exact on-inferred-input 1 1"),
        *("All results 9 9", "Errata in formulas 1 1"),
    ]
    number, formula = texts(summary, ".erratum")
    assert (
        "Two digits are exchanged. The text repeats it. As read 1984 kg/cm² Corrected 1894 kg/cm²"
        in number
    )
    assert re.search(r"As read.*sigma_e' =.*boxed\{-\}.*Corrected.*boxed\{\+\}", formula)


def test_doubts_about_the_copy_are_listed_apart_from_the_author(site):
    summary = BeautifulSoup(site.read("ledger.html"), "html.parser")
    doubt, restored = texts(summary, "table.doubts tbody tr")
    assert "for 22,6 ‰ we read 22,6 %" in doubt
    assert restored == "The last line Restored. It is illegible."
    assert not summary.select(":is(.count, .tally) .verdict-doubtful-copy")


def test_a_comparison_marks_what_gave_an_input_and_what_rests_on_it(page):
    rows = texts(page, "table.ledger tr")
    assert "Source 18 18.0 0 used-as-input" in rows
    assert "Resting 36 36.0 0 exact on-inferred-input" in rows


def test_only_an_erratum_is_a_correction_and_it_shows_the_whole_formula(page):
    (correction,) = texts(page, ".correction")
    assert r"\sigma_e' = \frac{\sigma^*}{1 \boxed{-} n \mu k}" in correction
    assert texts(page, ".editing") == ["Restored The last line It is illegible."]


def test_running_text_takes_the_decimal_point_and_a_comparison_keeps_the_comma(page):
    assert "Here 0.77 is kept and 22.6 % is lost." in texts(page, "p")
    assert "0,77" in texts(page, "table .as-printed")


def test_a_computed_value_keeps_its_unit_beside_a_printed_one(page):
    sentence = page.find(string=re.compile("of steel,")).parent
    assert "2322 kg/cm²" in texts(sentence, ".value")
    assert texts(sentence, ".in-paper-units, .in-si") == []
    assert texts(sentence, ".as-printed") == ["2320 kg/cm²"]


def test_a_computed_value_goes_into_a_caption(page):
    assert texts(page, "caption .in-paper-units") == ["1894 kg/cm²"]


def test_an_equation_has_and_is_cited_by_the_papers_number(page):
    assert texts(page, ".equation-number") == ["(3)"]
    assert texts(page, "a.reference[href='#equation-author-3']") == ["(3)"]


def test_code_links_to_the_api(page):
    links = {(link.get_text(), link["href"]) for link in page.select("a.api-link")}
    assert links == {("eb.Q", "../../api.html#eisenbeton.Q")}


def test_an_intended_error_shows_its_message_alone(page):
    (error,) = texts(page, ".traceback")
    assert error.startswith("InputError")
    assert "Traceback" not in error


def test_the_notebook_has_only_the_visible_cells_and_names_their_packages(cells):
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    assert [cell["source"].split()[1] for cell in code] == ["numpy", "pandas", 'cm")']
    assert code[-1]["metadata"] == {"tags": ["raises-exception"]}
    assert re.findall(r"`(\w+)`", cells[0]["source"]) == ["eisenbeton", "pandas"]


def test_the_notebook_keeps_values_numbers_tables_and_figures(cells):
    prose = [cell for cell in cells if cell["cell_type"] == "markdown"]
    text = "\n".join(cell["source"] for cell in prose).replace("\N{NO-BREAK SPACE}", " ")
    for part in (
        "# 1. Release of the prestress",
        r"{1 + n \mu k} \tag*{(3)}",
        "Equation (3) holds",
        "With 0.5 % of steel, 2322 kg/cm² remain",
        "| 1 | 1894 | heavy |",
        "![The steel stress falls as the reinforcement ratio grows.](attachment:figure-1.png)",
        r"A load of 5 \$, a star \* and $|x|$ in a table:<sup>1</sup>",
        r"| $\vert{}x\vert{}$ | `a` |",
        "1. First\n\n   - inner",
        "A line<br />\nbreak.",
        "<sup>1</sup> A footnote.",
    ):
        assert part in text
    (images,) = (cell["attachments"] for cell in prose if "attachments" in cell)
    assert images["figure-1.png"]["image/png"].startswith("iVBOR")  # a PNG's signature
