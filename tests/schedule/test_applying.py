"""Each row's verdict, error and warnings, and the table of them."""

import warnings

import numpy as np
import pytest
from support.schedules import BEAMS, CONCRETE, LIMITS, STEEL, checked, read_text, section_of

import eisenbeton as eb
from eisenbeton.schedule import running


@pytest.fixture
def beams(tmp_path):
    return read_text(tmp_path, BEAMS)


def verdicts(done):
    return list(done.to_frame()["verdict"])


def test_a_row_that_fails_stops_no_other(beams):
    done = beams.apply(checked)
    assert repr(done).startswith("1 passed, 1 failed, 1 could not be calculated")
    assert "1 passed, 1 failed, 1 could not be calculated" in done._repr_html_()
    assert list(done.errors) == ["U 3"]
    assert "outside the concrete" in done.errors["U 3"]
    assert not done.passes
    assert not done
    frame = done.to_frame()
    assert (frame.index.name, list(frame.index)) == ("Beam", ["U 1", "U 2", "U 3"])
    assert list(frame["verdict"]) == ["passes", "fails", "not calculated"]
    assert list(frame["passes"]) == [True, False, False]
    np.testing.assert_allclose(frame["utilisation"], [12 / 14, 16 / 14, np.nan])
    np.testing.assert_allclose(frame["steel_stress[0] [kp/cm²]"], [1200, 1600, np.nan])
    assert frame.loc["U 3", "error"] == done.errors["U 3"]


def test_a_rows_own_result(beams):
    done = beams.apply(checked)
    assert done["U 1"].utilisation == pytest.approx(12 / 14)
    with pytest.raises(eb.InputError, match="'U 3' could not be calculated"):
        done["U 3"]
    with pytest.raises(eb.InputError, match="no row 'U 9'; its labels are 'U 1', 'U 2'"):
        done["U 9"]


@pytest.mark.parametrize(
    "function",
    [
        lambda row: eb.cracked(section_of(row), moment=row["M"]),
        lambda row: eb.ultimate(section_of(row)),
        lambda row: section_of(row) and None,
        lambda row: section_of(row) and [],
        lambda row: section_of(row) and {"passes": True, "verdict": "passes"},
    ],
)
def test_a_row_without_a_verdict_has_not_passed(beams, function):
    done = beams.apply(function)
    assert repr(done).startswith("0 passed, 0 failed, 1 could not be calculated, 2 without a ")
    assert verdicts(done) == ["no verdict", "no verdict", "not calculated"]


def test_an_incomplete_check_has_not_passed(beams):
    done = beams.apply(lambda row: checked(row, allowable_steel=None))
    assert repr(done).startswith("0 passed, 0 failed, 1 could not be calculated, 2 checked only")
    row = done.to_frame().iloc[0]
    assert row["not_checked"].startswith("steel (no allowable")


@pytest.mark.parametrize(
    "pack",
    [
        lambda a, b: [a, b],
        lambda a, b: (each for each in (b, a)),
        lambda a, b: {"span": a, "more": {"support": [b]}, "note": "text"},
    ],
)
def test_a_row_passes_only_if_all_its_verdicts_do(beams, pack):
    def both(factor):
        return lambda row: pack(checked(row), checked(row, moment=factor * row["M"]))

    assert verdicts(beams.apply(both(0.5)))[:2] == ["passes", "fails"]
    frame = beams.apply(both(1.25)).to_frame()
    assert list(frame["verdict"])[:2] == ["fails", "fails"]
    assert frame.loc["U 1", "utilisation"] == pytest.approx(15 / 14)


def test_the_columns_of_several_results_and_plain_values(beams):
    def function(row):
        area = row["b"] * row["h"]
        area = area if row.label == "U 1" else area.to("m**2")
        return {"old": checked(row), "area": area, "n": 15, "utilisation": 0.1}

    frame = beams.apply(function).to_frame()
    first = frame.loc["U 1"]
    assert first["old.top_stress [kp/cm²]"] == pytest.approx(-40)
    assert (first["n"], first["governs"], first["result.utilisation"]) == (15, "old: steel", 0.1)
    np.testing.assert_allclose(frame["area [cm²]"], [1500, 1500, np.nan])


def test_an_array_in_a_row(beams):
    def under(factors):
        return beams.apply(lambda row: checked(row, moment=row["M"] * factors)).to_frame().iloc[0]

    few, many = under(np.array([1, 1.25])), under(np.linspace(0.5, 1, 200))
    assert (few["verdict"], few["utilisation"]) == ("fails", pytest.approx(15 / 14))
    assert few["steel_stress[0, 1] [kp/cm²]"] == pytest.approx(1500)
    assert many["verdict"] == "passes"
    assert many["min(top_stress) [kp/cm²]"] == pytest.approx(-40)


def test_repeated_labels_keep_their_errors(tmp_path):
    done = read_text(tmp_path, BEAMS + "U 3;30;40;45;7,5;3,6\n").apply(checked)
    assert list(done.errors) == ["U 3", "U 3 (2)"]
    assert len(done.to_frame()) == 4


@pytest.mark.parametrize("column", range(1, 6))
def test_an_empty_cell_is_named_and_never_passes(tmp_path, column):
    header, line = (each.split(";") for each in BEAMS.splitlines()[:2])
    line[column] = ""
    done = read_text(tmp_path, f"{';'.join(header)}\n{';'.join(line)}\n").apply(checked)
    assert f"column {header[column]!r}) is empty" in done.errors["U 1"]


def test_an_empty_moment_does_not_vanish_from_the_resistance(tmp_path):
    beams = read_text(tmp_path, BEAMS.replace("4,8", "-"))
    done = beams.apply(
        lambda row: [checked(row, moment="1 tm"), eb.ultimate(section_of(row), moment=row["M"])]
    )
    assert "'M [tm]') is empty" in done.errors["U 2"]


def test_a_column_with_no_unit_is_named(tmp_path):
    done = read_text(tmp_path, BEAMS.replace("b [cm]", "b")).apply(checked)
    assert "width is a bare number" in done.errors["U 1"]
    assert "no unit for 'b'" in done.errors["U 1"]


def test_a_solver_that_fails_is_recorded(beams):
    def function(row):
        raise eb.ConvergenceError("no root")

    assert beams.apply(function).errors == dict.fromkeys(beams.labels, "no root")


@pytest.mark.parametrize(
    ("function", "error"),
    [
        (lambda row: 1 / (row.label != "U 2"), ZeroDivisionError),
        (lambda row: row.label == "U 2" and float("x"), ValueError),
        (lambda row: row.label == "U 2" and row["width"], KeyError),
    ],
)
def test_a_bug_raises_and_names_the_row(beams, function, error):
    with pytest.raises(error, match="raised in the row 'U 2'"):
        beams.apply(function)


def test_warnings_stay_with_their_row(tmp_path):
    beams = read_text(tmp_path, BEAMS.replace("4,8", "48") + "U 4;30;50;45;7,5;48\n")
    for function in (checked, lambda row: checked(row).utilisation):
        done = beams.apply(function)
        assert list(done.warnings) == ["U 2", "U 4"]
        assert done.warnings["U 2"] == done.warnings["U 4"]
        assert len(done.warnings["U 2"]) == 2  # of the concrete and of the steel
        assert "exceeds its limit" in done.to_frame().loc["U 2", "warnings"]
        assert "warning for U 2" in repr(done)


def test_the_users_own_warning_shows_as_usual(beams):
    with pytest.warns(DeprecationWarning, match="mine"):
        done = beams.apply(lambda row: warnings.warn("mine", DeprecationWarning, stacklevel=1))
    assert not done.warnings


def test_only_a_long_run_shows_progress(beams, capsys, monkeypatch):
    monkeypatch.setattr(running, "_QUIET_SECONDS", 1e9)
    beams.apply(checked)
    monkeypatch.setattr(running, "_QUIET_SECONDS", -1)
    beams.apply(checked, progress=False)
    assert capsys.readouterr() == ("", "")
    beams.apply(checked)
    assert capsys.readouterr().err.endswith("row 3 of 3\n")


def test_a_schedule_of_slabs(tmp_path):
    text = "Pos;h [cm];Bars;m [tm/m]\nD 1;12;Ø 10/12,5;0,72\nD 2;12;Q 188;0,72\nD 3;12;Ø 8/15;\n"

    def function(row):
        layers = [eb.Layer(bars=row["Bars"], depth="10,5 cm", steel=STEEL)]
        slab = eb.Section(shape=eb.slab(thickness=row["h"]), concrete=CONCRETE, layers=layers)
        return eb.check(slab, moment=row["m"], modular_ratio=15, **LIMITS)

    done = read_text(tmp_path, text).apply(function)
    assert verdicts(done) == ["passes", "fails", "not calculated"]
