import datetime
import errno
import re
from pathlib import Path

import pytest
from support.section_examples import bars, section
from support.sheets import assert_adds_up, parsed, table_of, text_of

import eisenbeton as eb
from eisenbeton.report.dossier import NotCalculated, dossier_of

BEAM = section(eb.rectangle(width="30 cm", height="50 cm"), bars(7.5, 45))
OLD = {"modular_ratio": 15, "allowable_concrete": "50 kg/cm²", "allowable_steel": "1400 kg/cm²"}
PASSES, FAILS = (eb.check(BEAM, moment=moment, **OLD) for moment in ("2.1 Mpm", "6.3 Mpm"))
TYPED = '</style><script>alert("B1")</script> $5 & $6, \\(x\\) `y` {z} layers[0] PAGE'


def verdicts(dossier):
    return table_of(dossier, "No.")[1:]


def test_the_verdicts_come_first_and_the_section_once():
    dossier = eb.dossier([PASSES, FAILS], project="Hall", date=datetime.date(1958, 3, 7))
    assert [row[-3:] for row in verdicts(dossier)] == [
        ["steel", "0.50", "✓ passes, in what was checked"],
        ["steel", "1.50", "✗ fails"],
    ]
    text = text_of(dossier)
    assert "Project Hall Position Author Checker Date 1958-03-07" in text
    assert text.index("✗ fails Passed: 1. Failed: 1.") < text.index("Inputs")
    for words in ("Width b 30 cm", "Plane sections stay plane", "no substitute"):
        assert text.count(words) == 1
    assert "2.2 Inputs Section and materials as in calculation 1. Bending moment M 6.3" in text
    assert_adds_up(dossier)


def test_another_section_is_stated_in_full():
    other = section(eb.rectangle(width="30 cm", height="50 cm"), bars(7.6, 45))
    text = text_of(eb.dossier([PASSES, eb.check(other, moment="1 Mpm", **OLD)]))
    assert text.count("Width b 30 cm") == 2


def test_a_check_does_not_repeat_the_analysis_that_it_rests_on():
    state = eb.cracked(BEAM, moment="2.1 Mpm")
    dossier = eb.dossier({"B1": [state, eb.check(state, allowable_concrete="50 kg/cm²")]})
    assert [row[-1] for row in verdicts(dossier)] == ["no verdict", "? incomplete"]
    text = text_of(dossier)
    assert text.count("Transformed area") == 1
    assert "? incomplete Incomplete: 1. Without a verdict: 1." in text


@pytest.mark.parametrize("kind", [dict, list, iter])
def test_positions_have_names(kind):
    dossier = eb.dossier(kind([("B1", PASSES), (7, [PASSES, FAILS])]))
    assert [row[:2] for row in verdicts(dossier)] == [["1", "B1"], ["2", "7"], ["3", "7"]]


def test_an_array_is_set_out_case_by_case():
    dossier = eb.dossier({"B1": eb.check(BEAM, moment=["2.1 Mpm", "6.3 Mpm"], **OLD)})
    assert [(row[1], row[-2]) for row in verdicts(dossier)] == [
        ("B1, case 0", "0.50"),
        ("B1, case 1", "1.50"),
    ]


def test_cases_have_the_labels_of_their_pandas_input():
    moments = pytest.importorskip("pandas").Series({"B1": "2.1 Mpm", "B2": "6.3 Mpm"})
    assert [row[1] for row in verdicts(eb.dossier(eb.check(BEAM, moment=moments, **OLD)))] == [
        "B1",
        "B2",
    ]


def test_a_position_that_was_not_calculated_keeps_the_whole_from_passing():
    dossier = dossier_of([("B1", PASSES), ("B2", NotCalculated("b is empty"))])
    assert verdicts(dossier)[1] == ["2", "B2", "b is empty", "", "", "✗ not calculated"]
    assert "? incomplete Passed: 1. Not calculated: 1." in text_of(dossier)


def test_an_error_numbers_the_layers_as_the_sheets_do():
    with pytest.raises(eb.InputError, match=r"layers\[1\]") as raised:
        section(BEAM.shape, bars(7.5, 45), bars(7.5, 54))
    (row,) = verdicts(dossier_of([("B1", NotCalculated(str(raised.value)))]))
    assert row[2].startswith("the depth of layer 2 lies outside")


def test_the_table_tells_of_warnings_and_of_what_was_not_checked():
    with pytest.warns(eb.ValidityWarning):
        upside_down = eb.check(BEAM, moment="-0.01 Mpm", **OLD)
    (row,) = verdicts(eb.dossier(upside_down))
    assert "Not checked: shear (no shear force was given). Warnings: 1" in row[1]


def test_the_users_text_stays_text(tmp_path):
    fields = dict.fromkeys(("title", "project", "position", "author", "checker", "date"), TYPED)
    positions = {TYPED: PASSES, "B2": NotCalculated("<script>")}
    eb.dossier(positions, remarks=TYPED, language="de", **fields).save(tmp_path / "all.html")
    html = (tmp_path / "all.html").read_text("utf-8")
    root = parsed(html)
    assert not root.all("script")
    assert [field.text() for field in root.all("dd")] == [TYPED] * 6
    assert text_of(html).count(TYPED) == 11
    assert re.search(r'@bottom-left \{ content: "(\\[0-9a-f]{6})+";', html)
    assert '"Seite " counter(page)' in html


@pytest.mark.parametrize(
    ("results", "options", "message"),
    [
        ([], {}, "results is empty"),
        ([PASSES, BEAM], {}, "results must hold results"),
        ({"B1": []}, {}, "for 'B1'"),
        ("B1", {}, "results must hold results"),
        (PASSES, {"author": 3}, "author must be text"),
        (PASSES, {"language": "fr"}, "language must be"),
        (PASSES, {"units": "metric"}, "units must be"),
    ],
)
def test_wrong_arguments_are_named(results, options, message):
    with pytest.raises(eb.InputError, match=message):
        eb.dossier(results, **options)


def test_a_failed_save_leaves_the_earlier_file(tmp_path, monkeypatch):
    def full_disk(path, data):
        with path.open("wb") as file:
            file.write(data[:100])
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "all.html"
    path.write_text("earlier")
    monkeypatch.setattr(Path, "write_bytes", full_disk)
    with pytest.raises(OSError, match=r"No space.*all\.html"):
        eb.dossier(PASSES).save(path)
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == "earlier"
