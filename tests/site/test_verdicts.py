"""The rules by which a printed number is judged, and how computed ones are written."""

import pytest
from sitekit import column, show
from sitekit.comparing import judge
from sitekit.ledger import Entry, LedgerError, Numeral, load

RESULT = '[results.A.k]\nlabel = ""\nprinted = "1"\n'
FORMULA = '[formulas.f]\nplace = ""\nreason = ""\n'


def entry(printed, **fields):
    return Entry(key="k", place="", label="", printed=printed, decimal=",", **fields)


@pytest.mark.parametrize(
    ("text", "value", "step"),
    [
        ("64,5", 64.5, 0.1),
        ("0,850", 0.85, 0.001),
        ("10 500", 10500, 1),
        ("14½", 14.5, 0.5),
        ("~29", 29, 1),
        ("−1,05·10⁶", -1.05e6, 1e4),
    ],
)
def test_the_last_printed_digit_sets_the_step(text, value, step):
    numeral = Numeral.read(text, ",")
    assert (numeral.value, numeral.step) == pytest.approx((value, step))


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("64,5", 64.55, "exact"),
        ("64,5", 64.56, "slide-rule"),
        ("1015", 1000, "slide-rule"),
        ("1016", 1000, "unexplained"),
        ("7", 7.99, "slide-rule"),
        ("7", 8.01, "unexplained"),
        ("64,5", -64.5, "unexplained"),
        ("64,5", float("inf"), "unexplained"),
        ("64,5", float("nan"), "unexplained"),
    ],
)
def test_verdict(printed, computed, verdict):
    assert Numeral.read(printed, ",").verdict(computed) == verdict


def test_a_value_is_judged_in_the_printed_unit():
    outcome = judge(entry("100", unit="kg/cm²"), "9.80665 N/mm²")
    assert (outcome.verdict, outcome.computed) == ("exact", pytest.approx(100))


def test_a_corrected_value_is_checked_in_its_turn():
    erratum = entry("1984", erratum="Exchanged digits.", in_print="Repeated.", corrected="1894")
    assert judge(erratum, 1894.2).verdict == "erratum"
    assert "corrected to 1894, but computes to 1900" in judge(erratum, 1900).fault


def test_a_mended_unit_leaves_the_authors_digits_to_his_slide_rule():
    fields = {"unit": "‰", "doubt": "Per cent.", "corrected_unit": "%"}
    assert judge(entry("0,590", corrected="0,590", **fields), 0.005892).verdict == "doubtful-copy"
    assert judge(entry("0,590", corrected="0,590", **fields), 0.0061).fault
    assert judge(entry("0,590", corrected="0,591", **fields), 0.005892).fault


def test_a_result_that_gave_an_input_is_no_agreement_but_must_still_match():
    source = entry("8790", used_to_infer="depths")
    assert judge(source, 8790).verdict == "used-as-input"
    assert "computes to 9000" in judge(source, 9000).fault


@pytest.mark.parametrize(
    ("value", "verdict"),
    [(0.043, "bound-holds"), (0.05, "unexplained"), (0.0501, "unexplained")],
)
def test_a_bound_has_no_tolerance(value, verdict):
    assert judge(entry("5", unit="%", upper_bound=True), value).verdict == verdict


def test_test_data_have_a_verdict_of_their_own():
    assert judge(entry("29", test_data="Measured."), None).verdict == "test-data"


@pytest.mark.parametrize(
    ("fields", "value"),
    [({}, None), ({"not_reproducible": "No span."}, 29), ({"test_data": "Measured."}, 29)],
)
def test_only_a_result_without_inputs_goes_uncomputed(fields, value):
    with pytest.raises(LedgerError, match="give None"):
        judge(entry("29", **fields), value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[results.A.k]\nlabel = ""\nprinted = 64.5', "is text"),
        ('[results.A.k]\nlabel = ""\nprinted = "1"\nerratum = "Why."', "needs both"),
        ('[results.A.k]\nlabel = ""\nprinted = "1"\ntolerance = 1', "tolerance"),
        (
            '[results]\nA.k = {label = "", printed = "1"}\nB.k = {label = "", printed = "2"}',
            "twice",
        ),
        ("[result.A]", "unknown fields"),
        (f'{RESULT}rests_on = "depth"', r"no \[inferred.depth\]"),
        (f'{RESULT}test_data = "A."\nnot_reproducible = "B."', "one verdict"),
        ('[inferred.depth]\nlabel = ""\nreason = ""', "with used_to_infer"),
        (f'{FORMULA}kind = "typo"', "kind must be"),
        (f'{FORMULA}kind = "erratum"', "evidence that the flaw was printed"),
        (f'{RESULT}erratum = "Why."\ncorrected = "2"', "evidence that the flaw was printed"),
        (FORMULA, "whole formula"),
        (f"{FORMULA}as_read = 'a = b'\ncorrected = 'a = c'", "changed part"),
        (FORMULA + "as_read = '\\boxed{b}'\ncorrected = '\\boxed{c}'", "whole formula"),
    ],
)
def test_a_flawed_ledger_file_is_refused(tmp_path, text, message):
    (tmp_path / "printed.toml").write_text(f'author = "A"\n{text}', encoding="utf-8")
    with pytest.raises(LedgerError, match=message):
        load(tmp_path)


@pytest.mark.parametrize(
    ("shown", "text"),
    [
        (lambda: show("100 kg/cm²", "kg/cm²"), "100 kg/cm² ⇄ 9.81 N/mm²"),
        (lambda: show("2 Mpm", digits=4), "2 Mpm ⇄ 19.61 kNm"),
        (lambda: show(4e-4, "‰"), "0.4 ‰ ⇄ 0.4 ‰"),
        (lambda: column([0.5, 1 / 3]).cells[0], "0.500 ⇄ 0.500"),
    ],
)
def test_a_value_is_written_in_both_systems(shown, text):
    assert " ".join(shown().split()) == f"{{dual}}`{text}`"
