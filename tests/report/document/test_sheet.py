import base64
import re
import subprocess
import sys
from dataclasses import replace

import pytest
from support.every_result import PLAIN, STEEL
from support.section_examples import EXAMPLES, RECTANGLE, bars, section
from support.sheets import assert_adds_up, parsed, quick_sheet, text_of

import eisenbeton as eb

RESULT = EXAMPLES["old rectangle"]
TITLE = r'</title><script>alert("B1")</script> $5 & $6, \(x\) `y` {z}'


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("sheet") / "beam.html"
    RESULT.sheet(title=TITLE, language="de").save(path)
    return path.read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def several():
    beam = section(RECTANGLE, tensile_strength="30 kg/cm²")
    with pytest.warns(eb.ValidityWarning):
        return eb.uncracked(beam, moment=eb.Q([[3.025, 6.05, 9.075]] * 2, "Mpm"))


def test_the_file_stands_alone(saved):
    root = parsed(saved)
    assert not root.all("script")
    assert not re.search(r"url\(|@import|http", saved)
    (image,) = root.all("img")
    kind, _, data = image.attributes["src"].partition(",")
    assert kind == "data:image/svg+xml;base64"
    assert not re.search(r'href="(?!#)', base64.b64decode(data).decode())
    assert image.attributes["alt"]
    assert root.all("html")[0].attributes["lang"] == "de"
    assert "size: A4" in saved
    assert f"eisenbeton {eb.__version__}" in root.text()
    assert_adds_up(saved)


def test_a_title_stays_text(saved):
    root = parsed(saved)
    assert [element.text() for element in root.all("title")] == [TITLE, TITLE]
    (heading,) = root.all("h1")
    assert not any(isinstance(part, str) and {"$", "\\"} & set(part) for part in heading.children)
    assert "Spannungen im gerissenen Querschnitt" in root.text()


def test_in_a_page_it_brings_no_heading_id_or_global_style():
    html = quick_sheet(RESULT)._repr_html_()
    assert not re.search(r"<h\d| id=|@page", html)
    (style,) = parsed(html).all("style")
    rules = re.sub(r"\([^()]*\)", "", "".join(style.children))
    for selectors in re.findall(r"([^{}]+)\{", rules):
        for selector in selectors.split(","):
            assert selector.strip().startswith((".eb-sheet", "@"))


def test_german_has_the_decimal_comma_throughout():
    text = text_of(quick_sheet(EXAMPLES["everything"], language="de"))
    assert "11,4" in text
    assert not re.search(r"\d\.\d", text.replace(eb.__version__, ""))
    assert not re.search(r"\b(the|of|and|Layer|ours)\b", text)


@pytest.mark.parametrize(
    ("units", "moment"),
    [(None, "7.2 Mpm"), ("SI", "70.6079 kNm"), ("US", "52.0777 kip·ft")],
)
def test_units(units, moment):
    assert f"Bending moment M {moment}" in text_of(quick_sheet(RESULT, units=units))


def test_a_case_has_its_own_values_and_warnings(several):
    assert "Warning" not in text_of(quick_sheet(several, case=(1, 0)))
    text = text_of(quick_sheet(several, case=(0, -1)))
    assert "case (0, 2)" in text
    assert "Warning: the concrete's tension of 60 kp/cm² exceeds" in text
    assert "index" not in text
    german = text_of(quick_sheet(several, case=(0, 1), units="SI", language="de"))
    assert "Warnung: die Betonzugspannung von 3,9227 N/mm²" in german


def test_an_array_of_one_needs_no_case():
    result = eb.cracked(section(RECTANGLE, bars(12, 50)), moment=["5 Mpm"])
    assert "Bending moment M 5 Mpm" in text_of(quick_sheet(result))


@pytest.mark.parametrize("method", ["sheet", "plot"])
def test_wrong_choices_are_named(several, method):
    with pytest.raises(eb.InputError, match=r"2 × 3 cases; choose one, as in case=\(0, 0\)"):
        getattr(several, method)()
    for case in (1, (2, 0), (0, -4), (0, 1.0), (0, True), "first"):
        with pytest.raises(eb.InputError, match="case must be an index"):
            getattr(several, method)(case=case)
    for options in ({"case": 0}, {"units": "metric"}, {"language": "fr"}):
        with pytest.raises(eb.InputError, match=f"^{next(iter(options))} "):
            getattr(RESULT, method)(**options)


def test_wrong_title_and_path_are_named(tmp_path):
    with pytest.raises(eb.InputError, match="title must be text"):
        RESULT.sheet(title=12)
    sheet = quick_sheet(RESULT)
    with pytest.raises(eb.InputError, match="path must end in"):
        sheet.save(tmp_path / "beam.docx")
    assert not list(tmp_path.iterdir())
    assert ".save(" in repr(sheet)


def test_a_result_shows_itself(several):
    assert "steel_stress[0] 1345 kp/cm²" in text_of(RESULT)
    text = text_of(several)
    assert "Uncracked section, 2 × 3 cases" in text
    assert "Warning: the concrete's tension of 40 kp/cm²" in text


def test_showing_a_result_loads_no_matplotlib():
    script = """
import sys, eisenbeton as eb
shape, concrete = eb.rectangle(width="1 m", height="1 m"), eb.Concrete(modulus="30 GPa")
eb.uncracked(eb.Section(shape=shape, concrete=concrete))._repr_html_()
assert "matplotlib" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_inputs_keep_their_digits_and_results_have_four():
    layer = eb.Layer(area="12,5 cm²", depth="55,12345 cm", steel=STEEL)
    result = eb.cracked(replace(PLAIN, layers=[layer]), moment="8,123456 Mpm")
    text = text_of(quick_sheet(result, language="de"))
    assert "8,123456 Mpm" in text
    assert "55,12345" in text
    (results, *_) = parsed(quick_sheet(result, language="de")).all("rows")
    numbers = re.findall(r"\d[\d,]*", " ".join(x.text() for x in results.all("quantity")))
    assert max(len(number.replace(",", "").lstrip("0")) for number in numbers) == 4
