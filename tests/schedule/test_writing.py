"""The workbook, the CSV file and the dossier of a schedule."""

import csv
import re
from pathlib import Path

import openpyxl
import pytest
from support.every_result import RESULTS
from support.schedules import BEAMS, LIMITS, checked, numbers, read_book, read_text, section_of

import eisenbeton as eb
from eisenbeton.core.result import Result
from eisenbeton.report.frame import _public_names
from eisenbeton.report.terms import TERMS

FORMULAS = ["=1+1", "+A 1", "-2+3", "@SUM(A1)"]


@pytest.fixture
def done(tmp_path):
    return read_text(tmp_path, BEAMS).apply(checked)


def rows_of(path, sheet=1):
    header, *rows = openpyxl.load_workbook(path).worksheets[sheet].iter_rows()
    return [dict(zip((cell.value for cell in header), row, strict=True)) for row in rows]


def test_the_workbook(done, tmp_path):
    done.save(tmp_path / "out.xlsx")
    passed, failed, broken = rows = rows_of(tmp_path / "out.xlsx")
    assert [row["verdict"].value for row in rows] == ["passes", "fails", "not calculated"]
    assert passed["steel stress 1 [kp/cm²]"].value == pytest.approx(1200)
    assert (passed["As [cm²]"].value, broken["h [cm]"].value) == (7.5, 40)
    assert broken["utilisation"].value is None
    assert len({row["verdict"].fill.fgColor.rgb for row in (passed, failed, broken)}) == 3
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert book.active.freeze_panes == "B2"
    counts = list(book["Summary"].values)[:3]
    assert counts == [("passed", 1), ("failed", 1), ("could not be calculated", 1)]


def test_the_workbook_opens_on_a_short_sheet_that_fits_the_page(done, tmp_path):
    done.save(tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    header, passed, failed, broken = sheet.values
    assert header == ("Beam", "verdict", "utilisation", "governs", "not checked", "remarks")
    assert passed[:4] == ("U 1", "passes", pytest.approx(1200 / 1400), "steel")
    assert "shear" in passed[4]
    assert failed[1:3] == ("fails", pytest.approx(1600 / 1400))
    assert "outside the concrete" in broken[5]
    assert sheet.sheet_properties.pageSetUpPr.fitToPage
    assert (sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight) == (1, 0)
    assert sum(each.width for each in sheet.column_dimensions.values()) <= 128


def test_a_german_workbook_is_german_throughout(tmp_path):
    def every(row):
        eb.Q("1.125 kg/m²")
        results = {str(i): make() for i, make in enumerate(RESULTS.values()) if row.label == "U 1"}
        return [results, checked(row, moment=20 * row["M"])]

    text = (
        BEAMS.replace("Beam", "Pos.") + "U 4;30;50;45;7,5;\nU 5;etwa 30;50;45;7,5;3\nSumme;;;;;9\n"
    )
    beams = read_text(tmp_path, text)
    beams.apply(lambda row: every(row) if row["M"] else checked(row)).save(
        tmp_path / "out.xlsx", language="de"
    )
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    words = "\n".join(
        x for sheet in book for row in sheet.values for x in row if isinstance(x, str)
    )
    english = r"\b(the|of|is|not|and|row|steel|concrete|stress|passes|fails|shear|layers?)\b"
    assert not re.findall(rf"{english}|\w+_\w+|\w\[\d", words)
    for german in (
        "Stahlspannung 1 [kp/cm²]",
        "Ausnutzung: Stahl",
        "F5 (U 4, Spalte „M [tm]“) ist leer",
        "„etwa 30“",
        "Dezimalpunkt",
        "Lage 1",
        "Summenzeile",
        "dann bricht der Beton",
    ):
        assert german in words


def test_a_calculation_of_the_user_judges_its_row(tmp_path):
    def own(row):
        calc = eb.Calculation(title="Bending")
        calc.given(M=row["M"], z="40 cm", Z_R="10 t")
        calc.step("Z = M / z", unit="t")
        calc.verify("Z <= Z_R", label="Tie")
        return calc

    done = read_text(tmp_path, BEAMS).apply(own)
    done.save(tmp_path / "out.xlsx")
    short = [[cell.value for cell in row.values()] for row in rows_of(tmp_path / "out.xlsx", 0)]
    assert short[1][:4] == ["U 2", "fails", pytest.approx(1.2), "Tie"]
    assert rows_of(tmp_path / "out.xlsx")[0]["Z [Mp]"].value == pytest.approx(9)
    assert "U 2" in done.dossier()._repr_html_()


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_whole_member_judges_its_row(tmp_path, language):
    def member(row):
        beam = eb.continuous(
            section_of(row), spans=["4 m"], load="1 t/m", live_load=eb.LiveLoad(intensity=row["p"])
        )
        return eb.check(beam, modular_ratio=15, **LIMITS)

    # In all 1.8 t/m give the 3.6 tm under which the steel has 1200 kg/cm².
    text = "Pos;b [cm];h [cm];d [cm];As [cm²];p [t/m]\nA;30;50;45;7,5;0,8\nB;30;50;45;7,5;1,4\n"
    read_text(tmp_path, text).apply(member).save(tmp_path / "out.xlsx", language=language)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    _, first, second = book.active.values
    assert (first[2], second[2]) == pytest.approx((1200 / 1400, 1600 / 1400))
    assert second[1] == {"en": "fails", "de": "nicht erfüllt"}[language]
    assert not any("_" in heading for heading in next(book.worksheets[1].values))


def test_every_attribute_of_a_result_has_a_term():
    def kinds(base):
        return [kind for own in base.__subclasses__() for kind in (own, *kinds(own))]

    assert all(getattr(eb, name) for name in eb.__all__)
    assert {name for kind in kinds(Result) for name in _public_names(kind)} - TERMS.keys() == set()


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
    def full_disk(path, data):
        path.write_text("half")
        raise OSError(28, "no space")

    (tmp_path / "out.xlsx").write_bytes(b"old")
    monkeypatch.setattr(Path, "write_bytes", full_disk)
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
    for words in (counts, "U 1", "U 2", "U 3", "School &lt;hall&gt;"):
        assert words in text
    assert ("outside the concrete" if language == "en" else "wurden abgewiesen") in text


def test_a_dossier_needs_a_result(tmp_path):
    with pytest.raises(eb.InputError, match="needs results"):
        read_text(tmp_path, BEAMS).apply(lambda row: row["b"]).dossier()


def test_the_dossier_keeps_a_warning_of_the_reader(tmp_path):
    header, first, *_ = BEAMS.splitlines()
    done = read_text(tmp_path, f"{header};Note\n{first}\n").apply(checked)
    assert "U 1: line 2 has 6 fields" in done.dossier(remarks="Mine")._repr_html_()
