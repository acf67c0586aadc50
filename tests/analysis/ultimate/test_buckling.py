"""Slender columns. The verification page sets them against closed forms and an integration."""

from dataclasses import replace

import numpy as np
import pytest
from support.sheets import assert_adds_up, quick_sheet, text_of
from support.staged_samples import precast
from verification.columns import Strips

import eisenbeton as eb

STRIPS = Strips(300, 300, 25, (40, 260), (600, 600), 400)
COLUMN = STRIPS.section()
ONE_SIDED = replace(STRIPS, areas=(200, 1800))
LOADS = {"normal": "-900 kN", "moment": "30 kNm"}


def test_a_very_slender_column_buckles_at_eulers_load_with_the_parabolas_first_slope():
    found = eb.ultimate(COLUMN, buckling_length="59 m", imperfection=0, creep=[0, 1])
    stiffness = 25e3 / np.array([1, 2]) * 300**4 / 12 + 200e3 * 1200 * 110**2
    share = -found.buckling_load.m_as("N") / (np.pi**2 * stiffness / 59e3**2)
    assert np.all((share > 0.985) & (share < 1))


def test_a_central_load_on_a_straight_column_buckles_it_at_the_tangent_modulus():
    strain = 0.0012
    thrust = 25 * (1 - (1 - strain / 0.002) ** 2) * 300**2 + 200e3 * strain * 1200
    stiffness = 25e3 * (1 - strain / 0.002) * 300**4 / 12 + 200e3 * 1200 * 110**2
    length = eb.Q(np.pi * np.sqrt(stiffness / thrust), "mm")
    found = eb.ultimate(COLUMN, buckling_length=length, imperfection=0)
    assert found.buckling_load.m_as("N") == pytest.approx(-thrust, rel=1e-4)


@pytest.mark.filterwarnings("ignore:.*times the height")
def test_a_short_column_is_its_section_and_gains_nothing_from_creep():
    loads = {"normal": eb.Q([-2000, -900, -100], "kN"), "moment": eb.Q([0, -60, 40], "kNm")}
    short, crept = (eb.ultimate(COLUMN, **loads, buckling_length="3 mm", creep=x) for x in (0, 2))
    section = eb.ultimate(COLUMN, **loads)
    assert short.moment.magnitude == pytest.approx(section.moment.magnitude, rel=1e-3)
    assert short.utilisation == pytest.approx(section.utilisation, rel=1e-3)
    assert np.all(crept.utilisation >= section.utilisation)


def test_hogging_is_sagging_of_the_column_turned_over():
    turned = replace(ONE_SIDED, areas=ONE_SIDED.areas[::-1])
    found = eb.ultimate(
        ONE_SIDED.section(), normal="-500 kN", moment="-20 kNm", buckling_length="7 m"
    )
    expected = turned.end_moment(500e3, 7000) - 500e3 * 7000 / 400
    assert -found.moment.m_as("N*mm") == pytest.approx(expected, rel=3e-3)


def test_a_column_may_buckle_against_its_moment():
    """Its stiff side is the bottom, so a small hogging moment straightens this column."""
    given = {"normal": "-2100 kN", "buckling_length": "4 m"}
    found = eb.ultimate(ONE_SIDED.section(), **given, moment=eb.Q([-1, -45], "kNm"))
    assert eb.ultimate(ONE_SIDED.section(), normal="-2100 kN", moment="-1 kNm").passes
    assert list(found.verdict) == ["fails", "passes"]


def test_the_verdict_turns_at_the_buckling_load():
    given = {"buckling_length": "6 m", "creep": 1}
    load = eb.ultimate(COLUMN, **LOADS, **given).buckling_load * np.array([0.995, 1.005])
    found = eb.ultimate(COLUMN, normal=load, moment=-load * eb.Q(1 / 30, "m"), **given)
    assert list(found.verdict) == ["passes", "fails"]
    assert list(found.governs) == ["buckling"] * 2
    assert found.not_checked == ("shear", "buckling about the other axis")


def test_a_column_that_buckles_under_its_force_alone_fails_or_warns():
    given = {"normal": "-2000 kN", "buckling_length": "12 m"}
    found = eb.ultimate(COLUMN, **given, moment=0)
    assert (found.verdict, found.moment.magnitude) == ("fails", 0)
    assert found.utilisation == pytest.approx((found.normal / found.buckling_load).m_as(""), 1e-3)
    assert found.failure_mode == "the column buckles before its section fails"
    assert "creep of the column (no creep was given)" in found.not_checked
    assert_adds_up(quick_sheet(found))
    with pytest.warns(eb.ValidityWarning, match="buckles under"):
        unjudged = eb.ultimate(COLUMN, **given)
    sound = eb.ultimate(COLUMN, normal="-100 kN", moment=0)
    assert "Passed: 1. Incomplete: 1." in eb.dossier([sound, unjudged])._repr_html_()


def test_a_case_in_an_array_is_that_case_alone_and_tension_changes_nothing():
    lengths, normal = eb.Q([[4], [8]], "m"), eb.Q([-600, 0, 100], "kN")
    found = eb.ultimate(COLUMN, normal=normal, moment="20 kNm", buckling_length=lengths)
    alone = eb.ultimate(COLUMN, normal="-600 kN", moment="20 kNm", buckling_length="8 m")
    assert found.utilisation[1, 0] == pytest.approx(alone.utilisation, rel=1e-6)
    section = eb.ultimate(COLUMN, normal=normal, moment="20 kNm")
    assert found.utilisation[1, 1:] == pytest.approx(section.utilisation[1:])
    assert section.buckling_load is None
    assert "buckling" in section.not_checked
    assert_adds_up(quick_sheet(found, case=(1, 2)))


def test_a_wall_is_a_column_a_metre_wide():
    steel = COLUMN.layers[0].steel
    bars = [eb.Layer(area="20 cm²/m", depth=x, steel=steel) for x in ("40 mm", "260 mm")]
    wall = eb.Section(shape=eb.slab(thickness="30 cm"), concrete=COLUMN.concrete, layers=bars)
    ours, column = (eb.ultimate(x, buckling_length="7 m").buckling_load for x in (wall, COLUMN))
    assert (ours * eb.Q("30 cm") / column).m_as("") == pytest.approx(1)


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
def test_a_member_with_a_deck_loses_resistance_with_its_length():
    given = {"normal": "-5 MN", "moment": "1 MNm"}
    found = eb.ultimate(precast(), **given, buckling_length=eb.Q([2, 30], "m"), imperfection=0)
    short, long = (found.moment / eb.ultimate(precast(), **given).moment).m_as("")
    assert 0.5 < long < 0.9 < 0.99 < short < 1


@pytest.mark.parametrize(("moment", "language"), [("30 kNm", "en"), ("-30 kNm", "de")])
def test_the_sheet_adds_up_to_the_result(moment, language):
    found = eb.ultimate(COLUMN, normal="-900 kN", moment=moment, buckling_length="5 m", creep=1)
    sheet = quick_sheet(found, language=language)
    printed = assert_adds_up(sheet)
    assert printed["MB"].m_as("kN*m") == pytest.approx(found.moment.m_as("kN*m"), rel=6e-4)
    assert printed["u"].magnitude == pytest.approx(found.utilisation, rel=6e-4)
    assert 8 < printed["c"].magnitude < 11
    assert "Buckling is not checked" not in text_of(sheet)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"creep": 1}, "give buckling_length too"),
        ({"imperfection": "2 cm"}, "give buckling_length too"),
        ({"buckling_length": 5}, "bare number"),
        ({"buckling_length": "0 m"}, "must be positive"),
        ({"buckling_length": "5 m", "imperfection": "-1 cm"}, "whichever side"),
        ({"buckling_length": "5 m", "imperfection": 1 / 400}, "bare number"),
    ],
)
def test_refusals(given, message):
    with pytest.raises(eb.InputError, match=message):
        eb.ultimate(COLUMN, **LOADS, **given)


def test_a_slip_of_the_unit_and_a_curve_that_is_too_stiff_warn():
    with pytest.warns(eb.InputWarning, match="times the height"):
        eb.ultimate(COLUMN, **LOADS, buckling_length="5,5 cm")
    with pytest.warns(eb.ValidityWarning, match="too stiff"):
        eb.ultimate(replace(STRIPS, strength=50).section(), **LOADS, buckling_length="5 m")
