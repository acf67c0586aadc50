"""The sheets and the plots of a section at failure, and of its N–M curve."""

import pytest
from support.sheets import assert_adds_up, quick_sheet, table_of, text_of
from verification.samples.failure import OUTLINES, member

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
STEEL = eb.Steel(modulus="200 GPa", yield_stress="500 MPa")
STRAND = eb.Steel.from_curve(strain=["8 ‰", "35 ‰"], stress=["1560 MPa", "1770 MPa"])
BARS = eb.Layer(bars="3 Ø 20", depth="45 cm", steel=STEEL)
PLATE = eb.Girder.from_shape(eb.rectangle(width="1 cm", height="20 cm"), top="50 cm", steel=STEEL)
TENDON = eb.Layer(area="5 cm²", depth="33 cm", steel=STRAND, prestress="1 GPa", post_tensioned=True)
NOTHING = eb.Layer(area=0, depth="5 cm", steel=eb.Steel(modulus="200 GPa"))


def beam(*layers):
    shape = eb.rectangle(width="30 cm", height="50 cm")
    concrete = eb.Concrete(strength="30 MPa", modulus="33 GPa")
    return eb.Section(shape=shape, concrete=concrete, layers=layers)


CASES = {
    "girder": lambda: eb.ultimate(beam(PLATE, BARS), moment="-50 kNm"),
    "tendon": lambda: eb.ultimate(beam(TENDON, BARS, NOTHING), steel_factor=1.15, moment="1 kNm"),
    "state": lambda: eb.ultimate(eb.long_term(beam(TENDON, BARS), moment="50 kNm", creep=2)),
    "tension": lambda: eb.ultimate(beam(BARS), normal="400 kN", moment="85 kNm", strain_limit=0.01),
    "no moment": lambda: eb.ultimate(beam(BARS), normal="400 kN", moment=0),
    "compression": lambda: eb.ultimate(beam(BARS), normal="-4300 kN"),
    "plain": lambda: eb.ultimate(beam(), normal="-500 kN", moment="50 kNm"),
}


@pytest.mark.parametrize("outline", OUTLINES)
@pytest.mark.parametrize(("seed", "language"), [(0, "en"), (1, "de"), (2, "en")])
def test_the_sheets_of_random_sections_add_up(outline, seed, language):
    found = member(seed, outline, prestressed=seed == 1).but(deduct=seed == 2).solve()
    printed = assert_adds_up(quick_sheet(found, language=language))
    assert printed["MR"].m_as("N*mm") == pytest.approx(found.moment.m_as("N*mm"), rel=1e-3)


@pytest.mark.parametrize("name", CASES)
def test_every_kind_of_failure_has_a_sheet_and_a_plot(name):
    found = CASES[name]()
    assert_adds_up(quick_sheet(found, language="de", units="technical"))
    assert len(found.plot().axes) == 4 - (name == "plain")


def test_the_sheet_tells_the_verdict_and_the_lack_of_factors():
    found = eb.ultimate(beam(BARS, NOTHING), moment=["150 kNm", "250 kNm"])
    holds, fails = (text_of(quick_sheet(found, case=i)) for i in range(2))
    assert "✗" not in holds
    assert "✗" in fails
    assert "No safety factors" in holds
    assert "(s2)" not in holds


def test_the_sheet_of_a_curve_lists_all_the_loads_of_one_section():
    loads = {"normal": ["-1 MN", "-1 MN", "-9 MN"], "moment": ["100 kNm", "900 kNm", 0]}
    found = eb.interaction(beam(BARS), **loads, concrete_factor=1.5)
    sheet = quick_sheet(found)
    assert assert_adds_up(sheet)["u"].m == pytest.approx(found.utilisation.max(), rel=1e-3)
    assert [row[-1] for row in table_of(sheet, "Load")[1:]] == ["✓ passes", "✗ fails", "✗ fails"]
    assert len(table_of(quick_sheet(found, case=2, language="de"), "Last")) == 2
    marks = {line.get_label(): len(line.get_xdata()) for line in found.plot().axes[0].lines}
    assert (marks["load that passes"], marks["load that fails"]) == (1, 2)


def test_a_dossier_keeps_the_loads_on_their_one_curve():
    moments = pytest.importorskip("pandas").Series({"dead": "50 kNm", "<wind>": "900 kNm"})
    dossier = eb.dossier(eb.interaction(beam(BARS), normal="-1 MN", moment=moments))
    (row,) = table_of(dossier, "No.")[1:]
    assert (row[2], row[-1]) == ("steel, in bending, load 2: <wind>", "✗ fails")
    assert [row[0] for row in table_of(dossier, "Load")[1:]] == ["1: dead", "2: <wind>"]


@pytest.mark.parametrize(
    ("options", "note"),
    [
        ({}, "No safety factors on the materials. Not checked: shear."),
        ({"normal": "-1 MN", "steel_factor": 1.15}, "section Not checked: shear; buckling."),
    ],
)
def test_the_table_of_verdicts_has_the_reservations(options, note):
    (row,) = table_of(eb.dossier(eb.ultimate(beam(BARS), moment="50 kNm", **options)), "No.")[1:]
    assert row[1].endswith(note)


def test_a_moment_that_is_too_large_is_not_printed_as_the_smaller():
    text = text_of(quick_sheet(eb.ultimate(beam(BARS), moment="250 kNm")))
    assert "250 kNm > MR" in text


@pytest.mark.parametrize("analysis", [eb.ultimate, eb.interaction])
def test_a_verdict_on_the_loads_of_a_state_says_that_they_have_no_factor(analysis):
    state = eb.uncracked(beam(TENDON), moment="50 kNm")
    for loads, said in (({}, True), ({"moment": "70 kNm"}, False)):
        (row,) = table_of(eb.dossier(analysis(state, steel_factor=1.15, **loads)), "No.")[1:]
        assert ("with no load factor" in row[1]) == said


def test_a_verdict_says_when_the_failure_would_come_without_warning():
    heavy = eb.Layer(bars="12 Ø 28", depth="45 cm", steel=STEEL)
    results = [eb.ultimate(beam(layer), moment="50 kNm") for layer in (heavy, BARS)]
    rows = table_of(eb.dossier(results), "No.")[1:]
    assert ["without warning" in row[1] for row in rows] == [True, False]


@pytest.mark.parametrize("moment", ["50 kNm", "-50 kNm"])
def test_x_is_the_neutral_axis_below_the_top_as_in_the_figure(moment):
    found = eb.ultimate(
        beam(BARS, eb.Layer(bars="2 Ø 20", depth="5 cm", steel=STEEL)), moment=moment
    )
    printed = assert_adds_up(quick_sheet(found))["x"]
    assert printed.m_as("mm") == pytest.approx(found.neutral_axis.m_as("mm"), rel=6e-4)
