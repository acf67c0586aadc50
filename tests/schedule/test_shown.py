"""A cell means what it shows, in each format of workbook."""

import datetime
from zipfile import ZipFile

import pandas as pd
import pytest
from support.schedules import numbers, read_text
from support.workbooks import WRITERS, Rich, Styled, write_xls, write_xlsx

import eisenbeton as eb

HEAD, ROWS = ["Pos.", "b [cm]", "M [tm]"], [["U1", 25, 4.5], ["U2", 30, 6.0]]


def reader(folder, suffix):
    def read(rows):
        WRITERS[suffix](folder / f"beams.{suffix}", rows)
        return eb.read_schedule(folder / f"beams.{suffix}")

    return read


@pytest.fixture(params=WRITERS)
def read(request, tmp_path):
    return reader(tmp_path, request.param)


@pytest.fixture
def read_xlsx(tmp_path):
    return reader(tmp_path, "xlsx")


def assert_cells(read, heading, cases):
    """Each cell gives its quantity or its text, or with None is refused by its address."""
    beams = read([["Pos.", heading], *([f"U{i}", cell] for i, (cell, _) in enumerate(cases))])
    for number, (row, (cell, right)) in enumerate(zip(beams, cases, strict=True), 2):
        if right is None:
            with pytest.raises(eb.InputError, match=f"the cell B{number} "):
                row[heading]
        else:
            assert row[heading] == (right if "Ø" in right else eb.Q(right)), cell
    return beams


def test_rich_text(read):
    cases = [
        (25, "25 cm"),
        (Rich("~30", "24"), "24 cm"),
        (Rich("24 ", "~30"), "24 cm"),
        (Rich("30", "^1)"), "30 cm"),
        (Rich("30", "^*"), "30 cm"),
        (Rich("2,5·10", "^2"), "250 cm"),
        (Rich("~4 Ø 16", " 4 Ø 20"), "4 Ø 20"),
        (Rich("30", "^1"), None),
        (Rich("36", "^5"), None),
        (Rich("10", "^2"), None),
        (Rich("^1", "30"), None),
        (Rich("30", "_1"), None),
        (Rich("4 Ø 2", "^1"), None),
        (Styled(30, struck=True), None),
        (Styled("30", struck=True), None),
    ]
    assert "is read as '24', without '30'" in assert_cells(read, "b [cm]", cases).notes[0]


def test_rich_headings_and_a_row_that_is_struck_out(read):
    head = ["Pos.", Rich("A", "_s", " [cm", "^2", "]"), Rich("M", "^1)", " [tm]"), Rich("h", "^1")]
    beams = read([head, ROWS[0], [Styled(x, struck=True) for x in ROWS[1]]])
    assert (numbers(beams, "As", "cm²"), numbers(beams, "M", "tm")) == ([25], [4.5])
    assert "h" in beams
    assert "row 3 is left out as struck out" in beams.notes[0]


def test_number_formats_in_every_kind_of_file(read):
    digits = '<number:number number:min-integer-digits="1"{}>{}</number:number>'.format
    text = "<number:text>{}</number:text>".format
    swiss = digits("", '<number:embedded-text number:position="3">\'</number:embedded-text>')
    cases = [
        (Styled(250, "#\\'##0", ods=swiss), "250 mm"),
        (Styled(25, '0" cm"', ods=digits("", "") + text(" cm")), "250 mm"),
        (Styled(6, '"ca. "0" cm"', ods=text("ca. ") + digits("", "") + text(" cm")), None),
        (Styled(6000, "0,", ods=digits(' number:display-factor="1000"', "")), None),
    ]
    assert_cells(read, "b [mm]", cases)


def test_number_formats(read_xlsx):
    plain = ['#"\'"##0', "#'##0", "#’##0.0", "# ##0", '#"."##0', '"ca. "0.0', '"Ø "0', "0.0E+00"]
    plain += ["[>=1000]#\\'##0;0", '"ca. "0" mm"', '0" mm (alt)"', '0" *"', "# ?/?", "+0;-0", "@"]
    plain += ['_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', '0" (alt)"', "[Blue]General"]
    other = ['"ca. "0" cm"', '0" cm (alt)"', '0" Stk."', '0" Tsd."', '0"000"', '0"."00', '"-"0']
    other += [";;;", '"n/a"', '">"0', '0" x 10³"', '"1"0', '0","0', "0.0,", '"0."0', '0" kN"']
    cases = [
        *((Styled(250, code), "250 mm") for code in plain),
        *((Styled(250, code), None) for code in other),
        *((Styled(-5, code), "-5 mm") for code in ("0;-0", "0;(0)", "0;[Red]0", '0" m";-0" mm"')),
        (Styled(-5, "0;0"), None),
        (Styled(0, '0;-0;"-"'), "0 mm"),
        (Styled(0, "+0.00;-0.00;±0.00"), "0 mm"),
        (Styled(2, '[<10]0" m";0" mm"'), "2000 mm"),
        (Styled(25, 'General" cm"'), "250 mm"),
        (Styled(25, "0 [$cm-407]"), "250 mm"),
        (Styled(25, '"cm "0'), "250 mm"),
        (Styled("25", '@" cm"'), "250 mm"),
        (Styled(4, '0" Ø 20"'), "4 Ø 20"),
        (Styled(20, '"4 Ø "0'), "4 Ø 20"),
    ]
    assert_cells(read_xlsx, "b [mm]", cases)


def test_a_label_is_what_its_format_shows(read_xlsx):
    beams = read_xlsx([HEAD, [Styled(1, '"U "0'), 25, 1], [Styled(101, '0"."00'), 25, 1]])
    assert beams.labels == ("U 1", "1.01")


def test_merged_units_and_headings(read):
    units = [None, Styled("cm", across=2), None, "tm"]
    beams = read([["Pos.", "b", "h", "M"], units, [Styled("Achse 3", across=4)], ["U1", 25, 50, 4]])
    assert (beams.labels, numbers(beams, "h", "cm")) == (("U1",), [50])


@pytest.mark.parametrize(
    "line",
    [
        ["1. Obergeschoss"],
        ["2. OG"],
        ["Ebene 2"],
        ["Decke über 1. OG"],
        ["2nd floor"],
        ["1) am Bau gemessen"],
        ["¹ gemessen 1998"],
        ["1)", "gemessen"],
        ["Aufgestellt:", "12.03.2024"],
        ["Stand:", 2024],
        ["geprüft", "M. Muster", datetime.datetime(2024, 3, 12)],
        ["M. Muster", datetime.datetime(2024, 3, 12)],
        [None, "12.03.2024", "Muster"],
        ["Musterstadt, den", "12.03.2024"],
    ],
)
def test_a_note_or_a_signature_is_no_member(read_xlsx, line):
    beams = read_xlsx([HEAD, *ROWS, [], line])
    assert (beams.labels, len(beams.notes)) == (("U1", "U2"), 1)


@pytest.mark.parametrize("line", [["U3"], ["U 3a"], ["Unterzug 5"], ["3.1"], ["U3", "fehlt"]])
def test_a_member_without_values_is_kept(read_xlsx, line):
    assert len(read_xlsx([HEAD, *ROWS, line])) == 3


def test_a_storey_is_a_member_among_storeys(read_xlsx):
    assert len(read_xlsx([HEAD, ["1. OG", 25, 4], ["2. OG"]])) == 2


def test_a_line_break_in_a_heading(read_xlsx):
    assert read_xlsx([["Pos.", "b_x000D_\n[cm]"], ["U1", 25]]).columns == ("Pos.", "b")


@pytest.mark.parametrize("heading", ["Einheit", "unit", "Einheit b", None])
def test_a_unit_beside_its_number(read_xlsx, heading):
    beams = read_xlsx([["Pos.", "b", heading, "M [tm]"], ["U1", 25, "cm", 4], ["U2", 0.3, "m", 6]])
    assert numbers(beams, "b", "cm") == [25, 30]
    assert numbers(beams, "M", "tm") == [4, 6]


def test_positions_keep_their_digits(read, tmp_path):
    beams = read(
        [["Teil", "Stelle", "n", "b [cm]"], ["U1", "1.1", "15", 2], ["U2", "1.10", "10", 3]]
    )
    assert (beams["Stelle"], list(beams["n"])) == (["1.1", "1.10"], [15, 10])
    beams = read_text(tmp_path, "Teil,Pos.,phi,b [cm]\nU1,1.1,2.50,25\nU2,1.10,2.0,30\n")
    assert (beams["Pos."], list(beams["phi"])) == (["1.1", "1.10"], [2.5, 2])


def test_a_formula_of_an_xls_file_that_was_never_calculated(tmp_path):
    write_xls(tmp_path / "a.xls", [HEAD, ["U1", 25, "=B2/5"]])
    with pytest.raises(eb.InputError, match=r"the cell C2 .* never calculated"):
        eb.read_schedule(tmp_path / "a.xls")["M"]


def test_strict_ooxml(tmp_path):
    write_xlsx(tmp_path / "a.xlsx", [HEAD, *ROWS])
    old, new = b"http://schemas.openxmlformats.org/", b"http://purl.oclc.org/ooxml/"
    with ZipFile(tmp_path / "a.xlsx") as usual, ZipFile(tmp_path / "b.xlsx", "w") as strict:
        for name in usual.namelist():
            data = usual.read(name)
            for part in (b"spreadsheetml/", b"officeDocument/"):
                data = data.replace(old + part + b"2006/", new + part)
            strict.writestr(name, data)
    assert numbers(eb.read_schedule(tmp_path / "b.xlsx"), "b", "cm") == [25, 30]


@pytest.mark.parametrize(
    "columns",
    [
        [("Pos.", "Unnamed: 0_level_1"), ("Size", "b [cm]"), ("Size", "h [cm]")],
        [("Unnamed: 0_level_0", "Pos."), ("Size [cm]", "b"), ("Size [cm]", "h")],
        [("Member", "Pos."), ("Size", "b [cm]"), ("Depth", "h [cm]")],
        [("Pos.", "", ""), ("Size", "b", "cm"), ("Size", "h", "cm")],
        [("Pos.", ""), ("b", "cm"), ("h", "cm")],
    ],
)
def test_a_frame_with_several_header_rows(columns):
    frame = pd.DataFrame([["U1", 25, 50]], columns=pd.MultiIndex.from_tuples(columns))
    beams = eb.read_schedule(frame)
    assert (beams.labels, beams.columns) == (("U1",), ("Pos.", "b", "h"))
    assert numbers(beams, "h", "cm") == [50]
