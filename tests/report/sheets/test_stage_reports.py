"""The sheets of staged sections add up by hand, and their plots follow the stages."""

import numpy as np
import pytest
from support.marks import may_crack
from support.sheets import assert_adds_up, quick_sheet, table_of, text_of
from support.staged_samples import LAW, all_stresses, deck, girder, precast, stages
from verification.samples.beams import ALLOW_RULE, METHODS, close, composite, rectangle

import eisenbeton as eb

pytestmark = [may_crack, pytest.mark.filterwarnings(ALLOW_RULE)]
GERMAN = {"language": "de", "units": "technical"}


def printed(sheet, **expected):
    found = assert_adds_up(sheet)
    for symbol, value in expected.items():
        shown = found[symbol.replace("_", ",")].m_as(value.units)
        assert shown == pytest.approx(value.magnitude, rel=6e-4)


@pytest.mark.parametrize(
    ("method", "view", "deduct"), [("dischinger", GERMAN, True), ("djuric", {"units": "US"}, False)]
)
def test_the_sheet_follows_a_girder_and_its_deck(method, view, deduct):
    section = girder(deduct=deduct, post_tensioned=True)
    result = precast(section, method=method, transfer_moment="300 kNm", normal="-90 kN")
    printed(
        quick_sheet(result, **view),
        σc_u=result.initial.bottom_stress,
        σc_o_1b=result.stages[0].top_stress,
        σD_o_2b=result.stages[1].deck.top_stress,
        σsD1_t=result.sustained.deck.steel_stress[0],
        σD_u_q=result.deck.bottom_stress,
        Δσp1=result.total_loss[0],
        κq=result.curvature,
    )


def test_each_state_on_the_way_has_a_sheet_and_a_plot():
    result = precast()
    for state in (result.initial, *result.stages, result.sustained):
        printed(quick_sheet(state), σc_u_t=state.bottom_stress)
    assert "just after the 1st stage" in text_of(result.stages[0].sheet())
    assert text_of(result.deck.sheet()) == text_of(quick_sheet(result))
    assert result.initial.plot().axes


def test_the_overview_has_every_state():
    result = precast()
    _, *rows = table_of(quick_sheet(result), "State")
    assert [row[0] for row in rows][2::2] == ["After stage 1", "After stage 2", "With live load"]
    assert rows[1][3:5] == ["", ""]
    close(
        [float(x.replace("−", "-")) for x in rows[-1][3:]],
        np.take(all_stresses(result), [4, 5, 0, 1]),
        1e-4,
    )


@pytest.mark.parametrize("case", range(4))
def test_the_sheet_of_a_history_has_only_the_stages_that_have_come(case):
    result = precast(creep=[0, 0.5, 0.8, 0.9], final_creep=2)
    sheet = quick_sheet(result, case=case)
    printed(sheet, σc_u_q=result.bottom_stress[case])
    assert ("Deck" in text_of(sheet)) == (case > 1)
    assert "Stage 2" not in text_of(sheet)


@pytest.mark.parametrize("method", ["dischinger", "djuric"])
@pytest.mark.parametrize(("at", "creep"), [(0, 0), (0, 2), (2, 2)])
def test_the_sheets_of_periods_in_which_nothing_creeps(at, creep, method):
    steps = [eb.Stage(at=at, deck=deck(layers=[])), eb.Stage(at=at, moment="90 kNm")]
    result = eb.long_term(rectangle(), creep=creep, stages=steps, method=method)
    printed(quick_sheet(result), σD_u_t=result.deck.bottom_stress)


@pytest.mark.parametrize("method", METHODS)
def test_the_sheets_of_a_live_moment_and_of_an_unpropped_girder(method):
    live = eb.long_term(girder(), moment="600 kNm", live_moment="300 kNm", **LAW, method=method)
    printed(quick_sheet(live), σc_u_q=live.bottom_stress, Δσp1=live.total_loss[0])
    given = {"creep": 2, "shrinkage": 2e-4, "method": method, "live_moment": "300 kNm"}
    bare = eb.long_term(composite(), moment="900 kNm", unpropped_moment="500 kNm", **given)
    printed(
        quick_sheet(bare, **GERMAN),
        σs1_o_0=bare.initial.steel_top_stress[0],
        σs1_u_q=bare.steel_bottom_stress[0],
        κq=bare.curvature,
    )


def test_the_plot_follows_the_deck_through_the_stages():
    figure = precast(stages=stages()).plot()
    lines = {line.get_label(): line.get_xydata().T for a in figure.axes for line in a.lines}
    times, stress = lines["deck, top"]
    assert np.all(np.diff(times) >= 0)
    smooth = (abs(times - 0.8) > 1e-6) & (abs(times - 1) > 1e-6) & (times < 1.999)
    history = precast(creep=times[smooth], final_creep=2, live_moment=0)
    close(stress[smooth], history.deck.top_stress.magnitude, 1e-7)
    close(stress[-1], precast().deck.top_stress.magnitude)
    assert "Deck, layer 1" in lines
    assert precast(creep=[0, 1, 2], final_creep=2).plot().axes
