"""No document shows a Python name, and none repeats a warning."""

import ast
import inspect
import re
from dataclasses import replace

import pytest
from support.every_result import BEAM
from support.project import ROOT
from support.sheets import parsed, quick_sheet, text_of

import eisenbeton as eb
from eisenbeton.core import Text
from eisenbeton.report.terms import ARGUMENTS, TERMS, worded

PYTHON = re.compile(r"[a-z]_[a-z]|[a-z]{2}[(=\[]|[a-z]{2}\.[a-z]{2}|⟦|⟧", re.IGNORECASE)
# These take no number, so no warning names them.
NOT_NUMBERS = (
    "author bar_at_top beam checker date decimal encoding ends hogging in_steel joined points "
    "joined_after_loading language method post_tensioned project quantity remarks results sheet "
    "source stressed_from title unit units value"
)


def texts_of_the_analyses():
    """Each pair of literal texts outside the reports, with its fields left out."""

    def literal(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        return "".join(x.value if isinstance(x, ast.Constant) else "1" for x in parts)

    for layer in ("core", "model", "analysis", "papers"):
        for path in (ROOT / "src" / "eisenbeton" / layer).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text("utf-8"))):
                match node:
                    case ast.Call(ast.Name("Text"), [english, german]):
                        yield Text(*(re.sub("{.*?}", "1", literal(x)) for x in (english, german)))


def test_no_message_keeps_any_python_once_it_is_worded():
    texts = list(texts_of_the_analyses())
    assert len(texts) > 100
    left = [x for text in texts for x in worded(text) if PYTHON.search(re.sub("`.*?`", "", x))]
    assert left == []


def test_a_german_message_names_only_what_has_a_german_term():
    known = TERMS | ARGUMENTS
    german = (re.sub("⟦.*?⟧", "", text.de) for text in texts_of_the_analyses())
    names = {name for text in german for name in re.findall(r"\b[a-z]{2,}_[a-z_]{4,}\b", text)}
    assert {name for name in names - known.keys() if not name.startswith("sigma")} == set()


def test_every_argument_has_its_term():
    things = (getattr(eb, name) for name in eb.__all__)
    taking = (x for x in things if callable(x) and not hasattr(x, "with_traceback"))
    names = {name for each in taking for name in inspect.signature(each).parameters}
    assert names - TERMS.keys() - ARGUMENTS.keys() - {*NOT_NUMBERS.split()} == set()


def slipped():
    with pytest.warns(eb.InputWarning, match="^tensile_strength is"):
        return replace(BEAM, concrete=replace(BEAM.concrete, tensile_strength="250 kg/cm²"))


@pytest.mark.parametrize(
    ("language", "words"), [("en", "tensile strength is 250"), ("de", "Zugfestigkeit = 250")]
)
def test_a_sheet_names_an_argument_in_its_language(language, words):
    sheet = quick_sheet(eb.cracked(slipped(), moment="3 tm"), language=language)
    (warning,) = parsed(sheet).all("warning")
    assert words in warning.text()


def test_advice_to_the_programmer_is_in_the_warning_and_not_on_the_sheet():
    other = replace(BEAM.layers[0], steel=eb.Steel(modulus="150 GPa"))
    section = replace(BEAM, layers=[*BEAM.layers, other])
    with pytest.warns(eb.ValidityWarning, match="^modular_ratio counts .*; leave modular_ratio"):
        result = eb.cracked(section, moment="3 tm", modular_ratio=15)
    (warning,) = parsed(quick_sheet(result)).all("warning")
    assert warning.text().startswith("Warning: modular ratio counts every layer")
    assert "leave" not in warning.text()


def test_a_dossier_states_a_warning_once():
    section = slipped()
    text = text_of(eb.dossier([eb.cracked(section, moment=f"{m} tm") for m in (2, 3)]))
    assert text.count("far outside") == 1
    assert "Warning: see calculation 1" in text
