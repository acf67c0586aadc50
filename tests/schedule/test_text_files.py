"""CSV and TSV files as people save them."""

import math

import pytest
from support.schedules import numbers, read_text

import eisenbeton as eb
from eisenbeton.schedule.reading import grid

GERMAN = """\
Unterzüge im Keller;;;
;;;
Pos.;b [cm];Bewehrung;M [kgm]
U 1/2;24;3 Ø 12,5;3.150
;;;
Träger 3;36,5;2 Ø 20 + 2 Ø 16;-12.400
"""


def assert_is_the_german_sample(beams):
    assert beams.labels == ("U 1/2", "Träger 3")
    assert numbers(beams, "b", "cm") == [24, 36.5]
    assert numbers(beams, "M", "kpm") == [3150, -12400]
    assert beams["Bewehrung"] == ["3 Ø 12,5", "2 Ø 20 + 2 Ø 16"]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("separator", [";", "\t", "|", "; "])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_encoding_separator_and_line_end(tmp_path, encoding, separator, ending):
    text = GERMAN.replace(";", separator).replace("\n", ending)
    assert_is_the_german_sample(read_text(tmp_path, text, encoding))


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + GERMAN,
        "```csv\n" + GERMAN + "```\n",
        "Projekt:;Schule;Datum:;12.05.2026\nBaujahr;1955\n" + GERMAN,
        "Decke, Keller, Achse A, Bestand;;Maße in cm\n" + GERMAN,
        "".join(f";;{line};\n" for line in GERMAN.splitlines()),
        "".join(
            ",".join(f'"{field}"' for field in line.split(";")) + "\n"
            for line in GERMAN.splitlines()
        ),
        GERMAN + "Summe;60,5;;-9.250\n",
        GERMAN + ";60,5;;-9.250\n",
        GERMAN + "\nAlle Momente aus der Statik von 1955;;;\ngeprüft:;12.05.2026;;\n",
        GERMAN.replace(";;;\nTräger", "Erdgeschoss;;;\nPos.;b [cm];Bewehrung;M [kgm]\nTräger"),
        GERMAN.replace("b [cm];Bewehrung;M [kgm]", "b;Bewehrung;M\n;cm;;kgm"),
        GERMAN.replace("b [cm];Bewehrung;M [kgm]", "b;Bewehrung;M\nEinheit;[cm];[-];(kgm)"),
        GERMAN.replace("[kgm]\n", "[kgm]\n1;2;3;4\n"),
        GERMAN.replace("b [cm];Bewehrung;M [kgm]", "b;Bewehrung;M")
        .replace(";24;", ";24 cm;")
        .replace("36,5", "0,365 m")
        .replace("3.150", "3.150 kgm")
        .replace("-12.400", "−12 400 kgm"),
        GERMAN.replace("Pos.;b [cm];Bewehrung;M [kgm]", "Pos.;Balken;;M [kgm]\n;b [cm];Bewehrung;"),
        GERMAN.upper().replace("TRÄGER", "Träger"),
    ],
)
def test_what_stands_round_the_table(tmp_path, text):
    assert_is_the_german_sample(read_text(tmp_path, text))


def test_what_is_left_out_or_decided_is_said(tmp_path):
    beams = read_text(tmp_path, GERMAN + "Summe;;;-9.250\nMomente nach der alten Statik;;;\n")
    decided, sums, note = beams.notes
    assert "'3.150' is read as 3150, since '36,5' in the cell B6" in decided
    assert "row 7 is left out as a row of sums" in sums
    assert "row 8 is left out as a note" in note
    assert sums in repr(beams)


def test_a_member_with_only_its_label_is_kept(tmp_path):
    assert read_text(tmp_path, GERMAN + "U 4;;;\n").labels[-1] == "U 4"


@pytest.mark.parametrize(
    ("other", "moment"),
    [("54,5", 4125), ("54.5", 4.125), ("0.850", 4.125), ("1.234.567", 4125), ("1,234.5", 4.125)],
)
def test_another_cell_settles_the_decimal_mark(tmp_path, other, moment):
    beams = read_text(tmp_path, f"Pos;h [mm];M [kNm]\nA;50;4.125\nB;{other};7\n")
    assert numbers(beams, "M", "kNm") == [moment, 7]


@pytest.mark.parametrize(
    "text",
    [
        "Pos;M [kgm]\nA;4.200\n",
        "Pos,M [kgm]\nA,4.200\n",
        "Pos;M [kgm]\n1.1;4.200\n",  # a label proves nothing
        "Pos;M [kgm];Achse\nA;4.200;1.1\n",
        "Pos;M [kgm];b [cm];h [cm]\nA;4.200;25.5;54,5\n",
    ],
)
def test_a_mark_in_doubt_is_refused_and_can_be_given(tmp_path, text):
    with pytest.raises(eb.InputError, match=r"'4.200' in the cell B2 .*'M \[kgm\]'.*decimal="):
        read_text(tmp_path, text)
    assert numbers(read_text(tmp_path, text, decimal=","), "M", "kgm") == [4200]
    assert numbers(read_text(tmp_path, text, decimal="."), "M", "kgm") == [4.2]


def test_a_comma_in_the_bars_settles_the_mark(tmp_path):
    beams = read_text(tmp_path, "Pos;Bars;M [kgm]\nA;3 Ø 12,5;4.200\n")
    assert numbers(beams, "M", "kgm") == [4200]


def test_a_mantissa_has_no_thousands(tmp_path):
    beams = read_text(tmp_path, "Pos;h [cm];E [kg/cm²]\nA;54,5;2.100E+06\n")
    assert numbers(beams, "E", "kg/cm²") == [2.1e6]


def test_labels_stay_as_written_and_repeats_lose_no_row(tmp_path):
    labels = ["01", "1.10", "1.1", "B 3/4", "01", "01 (2)", "", "1.2.10"]
    beams = read_text(tmp_path, "Pos;b [cm]\n" + "".join(f"{each};20\n" for each in labels))
    assert beams.labels == ("01", "1.10", "1.1", "B 3/4", "01 (3)", "01 (2)", "row 8", "1.2.10")


@pytest.mark.parametrize("nothing", ["", "-", "–", "—", " ", "./."])
def test_a_dash_is_nothing(tmp_path, nothing):
    beams = read_text(tmp_path, f"Pos;b [cm];h [cm]\nA;{nothing};50\nB;20;50\n")
    assert [row["b"] for row in beams] == [None, eb.Q("20 cm")]
    assert math.isnan(beams["b"].magnitude[0])


@pytest.mark.parametrize(
    "stray", ["ca. 25", "n/a", "NaN", "inf", "#DIV/0!", "25-30", "(25)", "25-", "25 kN", "30/60"]
)
def test_a_stray_text_fails_only_its_own_cell(tmp_path, stray):
    beams = read_text(tmp_path, f"Pos;b [cm];h [cm]\nA;{stray};50\nB;20;50\n")
    first, second = beams
    assert (first["h"], second["b"]) == (eb.Q("50 cm"), eb.Q("20 cm"))
    for source in (first, beams):
        with pytest.raises(eb.InputError, match=r"the cell B2 \(row 'A', column 'b \[cm\]'\)"):
            source["b"]


@pytest.mark.parametrize("date", ["12. Mai", "12-May", "Mai 50", "12.05.2026", "2026-05-12"])
def test_a_date_among_numbers_refuses_the_file(tmp_path, date):
    with pytest.raises(eb.InputError, match=r"the cell B3 .* holds the date"):
        read_text(tmp_path, f"Pos;b [cm]\nA;20\nB;{date}\n")


def test_a_column_of_dates_does_no_harm(tmp_path):
    (row,) = read_text(tmp_path, "Pos;b [cm];Datum\nA;20;12.05.2026\n")
    assert row["b"] == eb.Q("20 cm")
    with pytest.raises(eb.InputError, match="holds the date"):
        row["Datum"]


@pytest.mark.parametrize("line", ["B,54,5,4 Ø 16,", "B,54,4 Ø 12,5,old"])
def test_an_unquoted_decimal_comma_shifts_no_value(tmp_path, line):
    text = f"Pos,d [cm],Bars,Note\nA,46,4 Ø 16,\n{line}\nC,50,4 Ø 16,\n"
    first, second, _ = read_text(tmp_path, text)
    assert first["d"] == eb.Q("46 cm")
    with pytest.raises(eb.InputError, match="line 3 has 5 fields, but the header has 4"):
        second["d"]


def test_a_short_line_warns(tmp_path):
    beams = read_text(tmp_path, "Pos;b [cm];h [cm]\nA;20;50\nB;50\n")
    assert "line 3 has 2 fields" in beams.apply(lambda row: row["b"]).warnings["B"][0]


def test_cells_without_a_unit(tmp_path):
    text = "Pos;n;phi;axis;hogging;grade\nA;4;2,5;3/4;FALSCH;B 225\n"
    (row,) = read_text(tmp_path, text)
    assert f"{row['n']} Ø 16" == "4 Ø 16"
    assert [row[name] for name in ("phi", "axis", "hogging", "grade")] == [
        2.5,
        "3/4",
        False,
        "B 225",
    ]


def test_units_fill_only_what_the_file_leaves_open(tmp_path):
    text = "Pos;b;h [cm];n [Stk]\nA;25;50;4\n"
    with pytest.raises(eb.InputError, match=r"the unit 'Stk' .* is not known"):
        read_text(tmp_path, text)["n"]
    (row,) = read_text(tmp_path, text, units={"B": "cm", "h": "cm", "n": ""})
    assert (row["b"], row["n"]) == (eb.Q("25 cm"), 4)
    with pytest.raises(eb.InputError, match="but the file gives 'cm'"):
        read_text(tmp_path, text, units={"h": "mm"})
    with pytest.raises(eb.InputError, match="units: the schedule has no column 'w'"):
        read_text(tmp_path, text, units={"w": "mm"})


def test_two_units_for_a_column_are_refused(tmp_path):
    with pytest.raises(eb.InputError, match="a second unit, 'mm'"):
        read_text(tmp_path, "Pos;b [cm]\n;mm\nA;25\n")["b"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("Pos;b [cm]\n", "no rows under it"),
        ("A;25;50\nB;30;60\n", "has no header"),
        ("A;25;50;4 Ø 16\nB;30;60;4 Ø 16\n", "has no header"),
        ('Pos;b [cm];h [cm]\nA;25;50\nB;";60\nC;";70\n', "from line 3 on .* ditto mark"),
        ("Pos;b [cm];h [cm]\nA;25;50\n\nPos;b [mm];h [mm]\nB;250;500\n", "two tables"),
        ("Pos;b;h\nA;25;50\n\nPos;b [mm];h [mm]\nB;250;500\n", "two tables"),
        ("Pos;b;h\n;cm;cm\nA;25;50\n\nPos;b;h\n;mm;mm\nB;250;500\n", "two tables"),
        ("Pos;b [cm];M [tm]\nA;25;5\n\nPos;b [cm];M [kNm]\nB;25;50\n", "two tables"),
        ("Pos;b [cm];Bars\nA;25;4 Ø 16\n\nPos;b [mm];Bars\nB;250;4 Ø 16\n", "two tables"),
        ("Pos;b;h\nA;25;50\n\nPos;h;b\nB;50;25\n", "two tables"),
    ],
)
def test_a_file_that_is_not_one_table(tmp_path, text, message):
    with pytest.raises(eb.InputError, match=message):
        read_text(tmp_path, text)


def test_an_encoding_can_be_given(tmp_path):
    assert_is_the_german_sample(read_text(tmp_path, GERMAN, "mac-roman", encoding="mac-roman"))
    with pytest.raises(eb.InputError, match="is not text in utf-8"):
        read_text(tmp_path, GERMAN, "cp1252", encoding="utf-8")


@pytest.mark.parametrize(
    "options", [{"decimal": ";"}, {"encoding": "no such"}, {"sheet": "A"}, {"units": ["cm"]}]
)
def test_a_wrong_option_is_named(tmp_path, options):
    with pytest.raises(eb.InputError, match=f"^{next(iter(options))} "):
        read_text(tmp_path, GERMAN, **options)


def test_a_wrong_source(tmp_path):
    for source in (tmp_path / "missing.csv", tmp_path, [1, 2]):
        with pytest.raises(eb.InputError, match=r"^source"):
            eb.read_schedule(source)


def test_the_limits_of_size(tmp_path, monkeypatch):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(grid.MAX_BYTES + 1)
    with pytest.raises(eb.InputError, match=r"too large.*the limit is 50 MB"):
        eb.read_schedule(tmp_path / "large.csv")
    monkeypatch.setattr(grid, "MAX_ROWS", 10)
    assert len(read_text(tmp_path, "Pos;b [cm]\n" + "A;1\n" * 10)) == 10
    with pytest.raises(eb.InputError, match="the limit is 10 rows"):
        read_text(tmp_path, "Pos;b [cm]\n" + "A;1\n" * 200)


def test_equal_headings_take_the_name_of_their_group(tmp_path):
    text = "Pos;Span;;Support;\n;M [kNm];As [cm²];M [kNm];As [cm²]\nA;1;2;3;4\n"
    (row,) = read_text(tmp_path, text)
    assert (row.label, row["Span As"], row["Support M"]) == ("A", eb.Q("2 cm²"), eb.Q("3 kNm"))


def test_members_that_look_like_something_else_are_kept(tmp_path):
    assert len(read_text(tmp_path, "Nr;a;b;c\n1;2;3;4\n2;3;4;5\n")) == 2
    assert len(read_text(tmp_path, "Pos;b [cm];Bars\nA;25;4 Ø 16\nTotal 1;25;4 Ø 16\n")) == 2
