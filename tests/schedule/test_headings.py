"""Names and units in headings, and headings at random."""

import contextlib
import random

import pandas as pd
import pytest
from support.schedules import numbers, read_text

import eisenbeton as eb
from eisenbeton.schedule.reading.headings import heading_of

FORMS = ("{} [{}]", "{}[{}]", "{} ({})", "{} / {}", "{} in {}", "{}\n[{}]", "{} [in {}]", "{}, {}")
NAMES = ("b", "M", "d0", "zul σ", "M (Feld)", "As/m", "Höhe", "F_e", "t", "N", "Länge l")
UNITS = ("cm", "mm", "m", "in", "kgm", "kNm", "t/m", "kg/cm²", "N/mm2", "kip-ft", "%", "‰", "qcm")


@pytest.mark.parametrize("form", FORMS)
def test_every_name_with_every_unit(form):
    for name in NAMES:
        for unit in UNITS:
            frame = pd.DataFrame({"Pos": ["A"], form.format(name, unit): [7]})
            assert eb.read_schedule(frame)[name][0] == eb.Q(7, unit), (name, unit)


@pytest.mark.parametrize(
    ("text", "name", "unit"),
    [
        ("M [KNM]", "M", "kNm"),
        ("m [knm]", "m", "kNm"),
        ("L [M]", "L", "m"),
        ("F [MPA]", "F", "MPa"),
        ("M [MPM]", "M", "Mpm"),
        ("M [K Nm]", "M", "kNm"),
        ("b/cm", "b", "cm"),
        ("q/kN/m", "q", "kN/m"),
        ("q\nkN/m", "q", "kN/m"),
        ("M [kNm] links", "M links", "kNm"),
        ("steel_stress[0] [kp/cm²]", "steel_stress[0]", "kp/cm²"),
    ],
)
def test_other_spellings(text, name, unit):
    assert numbers(eb.read_schedule(pd.DataFrame({"Pos": ["A"], text: [7]})), name, unit) == [7]


@pytest.mark.parametrize(
    "text",
    [
        "b/d",
        "M (Feld)",
        "Lage (1)",
        "Moment M",
        "Dicke t",
        "built in",
        "Top bars",
        "Steel (grade)",
        "M / point",
    ],
)
def test_a_name_that_holds_no_unit(text):
    heading = heading_of(text)
    assert (heading.name, heading.unit) == (text, None)


def test_case_and_spaces_count_only_between_rivals(tmp_path):
    (row,) = read_text(tmp_path, "Pos.;d [cm];D [mm];zul σ [MPa];b₀ [cm]\nA;1;2;3;4\n")
    assert [row[name].magnitude for name in ("d", "D", " D", "ZUL Σ", "zulσ", "B0")] == [
        *(1, 2, 2, 3, 3, 4)
    ]
    assert row["pos"] == row.label == "A"
    assert "B0" in row
    assert "h" not in row
    with pytest.raises(eb.InputError, match=r"no column 'h'; its columns are 'Pos.', 'd', 'D', "):
        row["h"]


def test_a_name_that_fits_two_columns(tmp_path):
    (row,) = read_text(tmp_path, "Pos;As [cm²];as [cm²];M [tm];M [kNm]\nA;1;2;3;4\n")
    for name in ("AS", "M"):
        with pytest.raises(eb.InputError, match="is ambiguous"):
            row[name]
    assert row["M [kNm]"] == eb.Q("4 kNm")


def test_no_header_crashes_the_reader(tmp_path):
    pieces = [*NAMES, *UNITS, *"[]()/ ,.-:;\"'^²0129\n\t#=", " in ", "", "[]", "12.5", "10^3"]
    chance = random.Random(14)
    read = 0
    for _ in range(600):
        lines = [
            ";".join("".join(chance.choices(pieces, k=chance.randint(0, 4))) for _ in range(4))
            for _ in range(chance.randint(1, 3))
        ]
        with contextlib.suppress(eb.InputError):
            beams = read_text(tmp_path, "\n".join([*lines, "A;1;2,5;3", "B;4;5;6"]))
            assert repr(beams)
            assert beams.apply(lambda row: row.label).to_frame().shape[0] == len(beams)
            read += 1
            for name in beams.columns:
                beams[name]
    assert read > 80
