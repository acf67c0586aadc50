"""Workbooks and DataFrames."""

import datetime
import subprocess
import sys
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
import pandas as pd
import pytest
from support.schedules import numbers, read_book
from support.workbooks import write_xls

import eisenbeton as eb
from eisenbeton.schedule.reading import grid

ROWS = [["Pos.", "b [cm]", "h [cm]"], ["U 1", 25, 50], ["U 2", 36.5, 60], ["U 3", 30, 70]]


def formatted(**codes):
    def edit(sheet):
        for address, code in codes.items():
            sheet[address].number_format = code

    return edit


def rewritten(path, changes):
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, data in parts.items():
            for old, new in changes.items():
                data = data.replace(old, new)
            archive.writestr(name, data)
    return eb.read_schedule(path)


def test_an_offset_table_under_a_title(tmp_path):
    rows = [[], [None, "Keller"], [], *([None, None, *row] for row in ROWS)]
    beams = read_book(tmp_path, rows, lambda sheet: sheet.merge_cells("B2:E2"))
    assert beams.labels == ("U 1", "U 2", "U 3")
    assert numbers(beams, "b", "cm") == [25, 36.5, 30]


def test_a_stored_number_is_never_in_doubt_but_text_may_be(tmp_path):
    assert numbers(read_book(tmp_path, [ROWS[0], ["A", 4.125, 5]]), "b", "cm") == [4.125]
    with pytest.raises(eb.InputError, match=r"'4.125' in the cell C2 .* is ambiguous"):
        read_book(tmp_path, [ROWS[0], ["A", 2.5, "4.125"]])


@pytest.mark.parametrize("column", [0, 1])
def test_a_date_is_refused_by_name(tmp_path, column):
    row = ["U 4", 25, 50]
    row[column] = datetime.datetime(2026, 5, 12)
    with pytest.raises(eb.InputError, match=rf"the cell {'AB'[column]}5 .* date .*2026-05-12"):
        read_book(tmp_path, [*ROWS, row])


def test_a_number_is_read_as_its_format_shows_it(tmp_path):
    rows = [
        ["Pos", "loss [%]", "share", "b", "h [cm]", "M [kgm]"],
        [1.1, 0.07, 0.2, 25, 0.5, 4200],
        [1, 15, 0.1, 30, 50, 4200],
    ]
    codes = {"A2": "0.00", "A3": "00", "B2": "0%", "C2": "0.0%", "D2": '0.0 "cm"', "D3": r"0\ \m\m"}
    first, second = read_book(tmp_path, rows, formatted(**codes, E2="0%", F2="#,##0,", F3="#,##0"))
    assert (first.label, second.label) == ("1.10", "01")
    assert [first["loss"], second["loss"], first["share"]] == [eb.Q(x, "%") for x in (7, 15, 20)]
    assert [first["b"], second["b"]] == [eb.Q("25 cm"), eb.Q("30 mm")]
    assert second["M"] == eb.Q("4200 kgm")
    with pytest.raises(eb.InputError, match="holds '50 %', but its column is in cm"):
        first["h"]
    with pytest.raises(eb.InputError, match="shows that in thousands"):
        first["M"]


def test_a_formula_gives_its_stored_value_or_fails(tmp_path):
    rows, path = [ROWS[0], ["A", 25, "=2*B2"]], tmp_path / "beams.xlsx"
    with pytest.raises(eb.InputError, match=r"the cell C2 .* never calculated"):
        read_book(tmp_path, rows)["h"]
    empty = b"<v />" if b"<v />" in ZipFile(path).read("xl/worksheets/sheet1.xml") else b"<v></v>"
    with pytest.raises(eb.InputError, match="never calculated"):
        rewritten(path, {empty: b"<v>0</v>"})["h"]  # as a program that cannot calculate saves it
    with pytest.raises(eb.InputError, match="never calculated"):
        rewritten(path, {b'fullCalcOnLoad="1"': b""})["h"]  # as LibreOffice then saves it again
    assert numbers(rewritten(path, {b"2*B2": b"SUM($B2:B2)-5^2"}), "h", "cm") == [0]
    with pytest.raises(eb.InputError, match="never calculated"):
        rewritten(path, {b"SUM(": b"SQRT("})["h"]
    assert numbers(rewritten(path, {b"<v>0</v>": b"<v>50</v>"}), "h", "cm") == [50]


def test_merged_cells(tmp_path):
    def merge(sheet):
        for cells in ("A2:A3", "B2:B3", "B4:C4"):
            sheet.merge_cells(cells)

    beams = read_book(tmp_path, ROWS, merge)
    assert beams.labels == ("U 1", "U 1 (2)", "U 3")
    _, second, third = beams
    assert (second["b"], second["h"]) == (eb.Q("25 cm"), eb.Q("60 cm"))
    with pytest.raises(eb.InputError, match=r"the cell C4 .* is merged"):
        third["h"]


@pytest.mark.parametrize(
    "header",
    [
        [["Pos.", "Size [cm]", None], [None, "b", "h"]],
        [["Pos.", "Size", None], [None, "b [cm]", "h [cm]"]],
        [["Pos.", "Size", None], [None, "b", "h"], [None, "cm", "cm"]],
    ],
)
def test_a_header_of_groups(tmp_path, header):
    def merge(sheet):
        sheet.merge_cells(f"A1:A{len(header)}")
        sheet.merge_cells("B1:C1")

    beams = read_book(tmp_path, [*header, *ROWS[1:]], merge)
    assert beams.columns == ("Pos.", "b", "h")
    assert numbers(beams, "h", "cm") == [50, 60, 70]


def test_what_is_hidden_is_read_and_said(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True

    beams = read_book(tmp_path, ROWS, hide)
    assert numbers(beams, "b", "cm") == [25, 36.5, 30]
    assert beams.notes == ("the column 'b [cm]' is hidden in the workbook, and is read",)
    assert beams.apply(lambda row: 1).warnings == {"U 2": ("row 3 is hidden in the workbook",)}


def test_several_sheets(tmp_path):
    def cover(sheet):
        other = sheet.parent.create_sheet("Cover", 0)
        other.append(["Project", "School"])
        other.append(["Built", 1955])

    def second_table(sheet):
        sheet.parent.copy_worksheet(sheet).title = "Roof"
        sheet.parent["Roof"]["B2"] = 99

    beams = read_book(tmp_path, ROWS, cover)
    assert (len(beams), beams.notes) == (3, ("the sheet 'Cover' is not read",))
    with pytest.raises(eb.InputError, match="sheet= among 'Sheet', 'Roof'"):
        read_book(tmp_path, ROWS, second_table)
    for sheet in ("roof", 1):
        assert numbers(read_book(tmp_path, ROWS, second_table, sheet=sheet), "b", "cm")[0] == 99
    with pytest.raises(eb.InputError, match="no sheet 'Attic'; its sheets are 'Sheet', 'Roof'"):
        read_book(tmp_path, ROWS, second_table, sheet="Attic")


def test_other_and_damaged_formats_say_what_to_do(tmp_path):
    read_book(tmp_path, ROWS)
    whole = (tmp_path / "beams.xlsx").read_bytes()
    files = {"a.xls": b"\xd0\xcf\x11\xe0" + bytes(99), "b.xlsx": whole[:900], "c.xlsx": b"a;b"}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    with ZipFile(tmp_path / "d.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    for name in [*files, "d.ods"]:
        with pytest.raises(eb.InputError, match=rf"{name} is .* save it as an Excel workbook"):
            eb.read_schedule(tmp_path / name)


def test_a_workbook_counts_by_its_unpacked_size(tmp_path):
    read_book(tmp_path, ROWS)
    with ZipFile(tmp_path / "beams.xlsx", "a", ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/padding.xml", bytes(grid.MAX_BYTES))
    with pytest.raises(eb.InputError, match=r"too large: it has 50.0 MB unpacked"):
        eb.read_schedule(tmp_path / "beams.xlsx")


def test_a_frame_is_labelled_by_its_index_or_else_its_first_column():
    frame = pd.DataFrame(ROWS[1:], columns=ROWS[0])
    for source in (frame, frame.set_index("Pos."), frame.set_index("Pos.").rename_axis(None)):
        beams = eb.read_schedule(source)
        assert beams.labels == ("U 1", "U 2", "U 3")
        assert numbers(beams, "b", "cm") == [25, 36.5, 30]
    assert eb.read_schedule(frame[frame["h [cm]"] > 50]).labels == ("U 2", "U 3")


def test_a_frame_as_pandas_reads_it(tmp_path):
    read_book(tmp_path, [["Keller"], [], *ROWS])
    for header in (0, None):
        beams = eb.read_schedule(pd.read_excel(tmp_path / "beams.xlsx", header=header))
        assert numbers(beams, "b", "cm") == [25, 36.5, 30]
    columns = pd.MultiIndex.from_tuples([("Pos", ""), ("b", "cm"), ("h", "m")])
    assert numbers(eb.read_schedule(pd.DataFrame([["A", 1, 2]], columns=columns)), "h", "m") == [2]


def test_the_values_of_a_frame():
    values = [np.nan, None, pd.NA, eb.Q("0.2 m"), "25", np.float32(0.5)]
    frame = pd.DataFrame({"Pos": list("ABCDEF"), "b [cm]": values})
    found = [row["b"] for row in eb.read_schedule(frame)]
    assert found == [None, None, None, *(eb.Q(x, "cm") for x in (20, 25, 0.5))]


@pytest.mark.parametrize("package", ["xlrd", "pandas"])
def test_a_missing_package_says_how_to_install_it(tmp_path, monkeypatch, package):
    write_xls(tmp_path / "beams.xls", ROWS)
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(ImportError, match=rf'needs {package}.*pip install ".\[schedule\]"'):
        eb.read_schedule(tmp_path / "beams.xls").apply(lambda row: 1).to_frame()


def test_csv_in_and_out_loads_neither_package(tmp_path):
    (tmp_path / "a.csv").write_text("Pos;b [cm]\nA;25\n")
    code = (
        "import sys, eisenbeton as eb\n"
        "eb.read_schedule(sys.argv[1]).apply(lambda row: row['b']).save(sys.argv[2])\n"
        "assert not {'pandas', 'openpyxl'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path / "a.csv", tmp_path / "b.csv"], check=True)


def test_a_stray_cell_in_the_far_corner_is_only_a_note(tmp_path):
    beams = read_book(tmp_path, ROWS, lambda sheet: sheet.cell(3000, 3000, "x"))
    assert (len(beams), len(beams.notes)) == (3, 1)
