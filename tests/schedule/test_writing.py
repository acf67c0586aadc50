"""The workbook, the CSV file and the dossier of a schedule."""

import csv

import openpyxl
import pytest
from support.schedules import BEAMS, checked, numbers, read_book, read_text

import eisenbeton as eb
from eisenbeton.schedule import results

FORMULAS = ["=1+1", "+A 1", "-2+3", "@SUM(A1)"]


@pytest.fixture
def done(tmp_path):
    return read_text(tmp_path, BEAMS).apply(checked)


def rows_of(path):
    header, *rows = openpyxl.load_workbook(path).active.iter_rows()
    return [dict(zip((cell.value for cell in header), row, strict=True)) for row in rows]


def test_the_workbook(done, tmp_path):
    done.save(tmp_path / "out.xlsx")
    passed, failed, broken = rows = rows_of(tmp_path / "out.xlsx")
    assert [row["verdict"].value for row in rows] == ["passes", "fails", "not calculated"]
    assert passed["steel_stress[0] [kp/cm²]"].value == pytest.approx(1200)
    assert (passed["As [cm²]"].value, broken["h [cm]"].value) == (7.5, 40)
    assert broken["error"].value == done.errors["U 3"]
    assert broken["utilisation"].value is None
    assert len({row["verdict"].fill.fgColor.rgb for row in (passed, failed, broken)}) == 3
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.active.freeze_panes == "B2"
    counts = list(book["Summary"].values)[:3]
    assert counts == [("passed", 1), ("failed", 1), ("could not be calculated", 1)]


@pytest.mark.parametrize(
    ("language", "separator", "words"),
    [("en", ",", ["passes", "7.5", "steel"]), ("de", ";", ["erfüllt", "7,5", "Stahl"])],
)
def test_csv_in_either_language(done, tmp_path, language, separator, words):
    done.save(tmp_path / "out.csv", language=language)
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        first = next(csv.DictReader(file, delimiter=separator))
    assert [first[name] for name in ("verdict", "As [cm²]", "governs")] == words


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
@pytest.mark.parametrize("language", ["en", "de"])
def test_what_is_saved_reads_back(tmp_path, name, language):
    beams = read_text(tmp_path, "Pos;M [kgm]\nA;4200\nB;1414\n")
    beams.apply(lambda row: {"m": row["M"].to("Mpm")}).save(tmp_path / name, language=language)
    again = eb.read_schedule(tmp_path / name)
    assert numbers(again, "M", "kgm") == [4200, 1414]
    assert numbers(again, "m", "tm") == pytest.approx([4.2, 1.414])


def test_text_that_looks_like_a_formula_stays_text(tmp_path):
    beams = read_text(tmp_path, "=Pos;b [cm]\n" + "".join(f"{text};-5\n" for text in FORMULAS))
    done = beams.apply(lambda row: {"@echo": row.label, "sign": "#N/A\x01", "x": -float("inf")})
    done.save(tmp_path / "out.xlsx")
    done.save(tmp_path / "out.csv")
    rows = rows_of(tmp_path / "out.xlsx")
    assert [row["@echo"].value for row in rows] == [row["=Pos"].value for row in rows] == FORMULAS
    assert {cell.data_type for row in rows for cell in row.values()} == {"s", "n"}
    assert (rows[0]["b [cm]"].value, rows[0]["x"].value) == (-5, "−∞")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        lines = list(csv.DictReader(file))
    assert [line["'@echo"] for line in lines] == [f"'{text}" for text in FORMULAS]
    assert lines[0]["b [cm]"] == "-5"


def test_the_file_that_was_read_is_never_overwritten(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    read_book(tmp_path, [["Pos", "b [cm]"], ["A", 1]])
    done = eb.read_schedule("beams.xlsx").apply(lambda row: 1)
    (tmp_path / "other").mkdir()
    (tmp_path / "link.xlsx").hardlink_to(tmp_path / "beams.xlsx")
    monkeypatch.chdir(tmp_path / "other")
    for path in ("../beams.xlsx", tmp_path / "link.xlsx"):
        with pytest.raises(eb.InputError, match="never overwritten"):
            done.save(path)


def test_a_failed_save_leaves_what_was_there(done, tmp_path, monkeypatch):
    def full_disk(file, *_):
        file.write(b"half")
        raise OSError("no space")

    (tmp_path / "out.xlsx").write_bytes(b"old")
    monkeypatch.setattr(results, "write_workbook", full_disk)
    for name in ("out.xlsx", "new.xlsx"):
        with pytest.raises(OSError, match="no space"):
            done.save(tmp_path / name)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["beams.csv", "out.xlsx"]
    assert (tmp_path / "out.xlsx").read_bytes() == b"old"


@pytest.mark.parametrize("name", ["out.xlsx", "out.csv", "out.html"])
def test_saving_follows_a_link_and_respects_a_read_only_file(done, tmp_path, name):
    save = done.dossier().save if name == "out.html" else done.save
    real, link = tmp_path / f"real-{name}", tmp_path / name
    real.write_bytes(b"old")
    link.symlink_to(real)
    real.chmod(0o444)
    with pytest.raises(PermissionError):
        save(link)
    assert real.read_bytes() == b"old"
    real.chmod(0o640)
    save(link)
    assert link.is_symlink()
    assert real.read_bytes() != b"old"
    assert real.stat().st_mode & 0o777 == 0o640


def test_a_wrong_path_or_language(done, tmp_path):
    for name, language, message in [
        ("out.ods", "en", "path must end"),
        ("none/out.csv", "en", "no folder"),
        ("out.csv", "fr", "language must be"),
    ]:
        with pytest.raises(eb.InputError, match=message):
            done.save(tmp_path / name, language=language)


@pytest.mark.parametrize(
    ("language", "counts"),
    [("en", "Passed: 1. Failed: 1. Not calculated: 1."), ("de", "Nicht berechnet: 1.")],
)
def test_the_dossier_has_every_row(done, tmp_path, language, counts):
    done.dossier(project="School <hall>", language=language).save(tmp_path / "all.html")
    text = (tmp_path / "all.html").read_text("utf-8")
    for words in (counts, "U 1", "U 2", "U 3", "outside the concrete", "School &lt;hall&gt;"):
        assert words in text


def test_a_dossier_needs_a_result(tmp_path):
    with pytest.raises(eb.InputError, match="needs results"):
        read_text(tmp_path, BEAMS).apply(lambda row: row["b"]).dossier()


def test_the_dossier_keeps_a_warning_of_the_reader(tmp_path):
    header, first, *_ = BEAMS.splitlines()
    done = read_text(tmp_path, f"{header};Note\n{first}\n").apply(checked)
    assert "U 1: line 2 has 6 fields" in done.dossier(remarks="Mine")._repr_html_()
