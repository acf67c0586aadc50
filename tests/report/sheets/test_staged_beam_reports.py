"""The sheets of staged beams and of their sections add up by hand, and their plots follow them."""

import pytest
from support.marks import may_crack
from support.sheets import assert_adds_up, quick_sheet, table_of, text_of
from support.staged_samples import beam_stages, cable, girder, precast_beam, warm_top
from verification.samples.beams import ALLOW_RULE, close, composite

import eisenbeton as eb

pytestmark = [may_crack, pytest.mark.filterwarnings(ALLOW_RULE, "ignore:at 20 m .*would crack")]
GERMAN = {"language": "de", "units": "technical"}
DRAPED = {"tendons": [cable(duct_diameter="8 cm")], "transfer_load": "6 kN/m"}


def printed(sheet, **expected):
    found = assert_adds_up(sheet)
    for symbol, value in expected.items():
        shown = found[symbol.replace("_", ",")].m_as(value.units)
        assert shown == pytest.approx(value.magnitude, rel=6e-4)


@pytest.mark.parametrize(
    ("method", "view", "joined"), [("dischinger", {}, True), ("djuric", GERMAN, False)]
)
def test_the_sheets_of_a_beam_and_of_its_section(method, view, joined):
    beam = precast_beam(
        girder(deduct=joined),
        ends=("fixed", "pinned"),
        stages=beam_stages(joined=joined),
        live_load="5 kN/m",
        free_strain=warm_top(),
        gradual_settlement=[0, "1 cm", 0],
        method=method,
        **DRAPED,
    )
    printed(
        quick_sheet(beam, **view),
        X2_t=beam.sustained.support_moments[1],
        X1_q=beam.support_moments[0],
        Xp2=beam.secondary_moments[1],
        R2=beam.reactions[1],
    )
    section = beam.section_at("12 m")
    corroded = section.corroded(0.2)
    printed(
        quick_sheet(corroded, **view),
        σD_o_2b=beam.stages[1].section_at("12 m").deck.top_stress,
        σD_o_q=section.deck.top_stress,
        σsD1_q=section.deck.steel_stress[0],
        σc_u_k=corroded.bottom_stress,
        MD_u=corroded.decompression_moment,
        MD_o=corroded.hogging_decompression_moment,
    )


def test_the_sheets_of_the_states_on_the_way():
    beam = precast_beam(live_load="5 kN/m")
    for then in (beam.initial, *beam.stages):
        printed(quick_sheet(then), R1=then.reactions[1])
        section = then.section_at("12 m")
        printed(quick_sheet(section), σc_u_t=section.bottom_stress)
    sheet = quick_sheet(beam)
    _, *rows = table_of(sheet, "State")
    expected = [
        then.support_moments[0].magnitude
        for then in (beam.initial, *beam.stages, beam.sustained, beam)
    ]
    close([float(row[1].replace("−", "-")) for row in rows], expected, 1e-4)
    assert "Deck at its top" in text_of(sheet)
    assert "Deck at its top" in text_of(quick_sheet(beam.envelope()))


def test_the_sheets_of_a_history_that_stops_before_the_deck():
    beam = precast_beam(creep=[0.5, 0.9], final_creep=2, live_load="5 kN/m", free_strain=warm_top())
    for case in (0, 1):
        printed(quick_sheet(beam, case=case), R0=beam.reactions[0, case])
        section = beam.section_at("12 m")
        sheet = quick_sheet(section, case=case)
        printed(sheet, σc_u_q=section.bottom_stress[case])
        assert ("Deck" in text_of(sheet)) == bool(case)


@pytest.mark.parametrize("creep", [0, 2])
def test_the_sheets_of_an_unpropped_beam(creep):
    given = {"load": "20 kN/m", "unpropped_load": "14 kN/m", "live_load": "5 kN/m"}
    beam = eb.continuous(composite(), spans=["16 m"] * 2, creep=creep, method="trost", **given)
    printed(quick_sheet(beam), X1_q=beam.support_moments[0])
    section = beam.section_at("6 m")
    printed(quick_sheet(section), σs1_u_q=section.steel_bottom_stress[0])


def test_the_plots_follow_the_stages():
    beam = precast_beam(live_load="5 kN/m", **DRAPED)
    lines = {line.get_label(): line.get_data() for a in beam.plot().axes for line in a.lines}
    times, moments = lines["Support 1"]
    history = precast_beam(creep=times, final_creep=2, **DRAPED)
    close(moments, history.support_moments[0].magnitude)
    assert sum(abs(times - 1) < 1e-6) == 2
    for result in (beam.section_at("12 m"), beam.envelope(), beam.stages[0], beam.tendon()):
        assert result.plot().axes
