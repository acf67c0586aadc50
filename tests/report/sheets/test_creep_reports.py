"""The sheets of creeping sections and beams add up by hand, and their plots show the results."""

import numpy as np
import pytest
from support.marks import may_crack
from support.sheets import assert_adds_up, quick_sheet, table_of, text_of
from verification.samples.beams import (
    ALLOW_RULE,
    METHODS,
    MILD,
    close,
    composite,
    parabolas,
    rectangle,
    strands,
    varied_beam,
)
from verification.samples.sections import sample

import eisenbeton as eb

pytestmark = [may_crack, pytest.mark.filterwarnings(ALLOW_RULE)]
LAW = {"creep": 2.3, "shrinkage": 3e-4}
GERMAN = {"language": "de", "units": "technical"}


def printed(sheet, **expected):
    found = assert_adds_up(sheet)
    for symbol, value in expected.items():
        assert found[symbol.replace("_", ",")].m_as(value.units) == pytest.approx(
            value.magnitude, rel=6e-4
        )


@pytest.mark.parametrize(
    ("method", "view"), [*zip(METHODS, [GERMAN, {}, {"units": "US"}, {}], strict=True)]
)
def test_the_sheet_of_a_post_tensioned_section(method, view):
    samples = sample(1, 3, "tee", prestressed=True, deduct=True, post_tensioned=True)
    given = {"relaxation": "40 MPa", "method": method}
    given["transfer_moment"] = samples.loads()["moment"] / 2
    result = eb.long_term(samples.section(), **samples.loads(), **LAW, **given)
    printed(
        quick_sheet(result, case=1, **view),
        σc_o=result.initial.top_stress[1],
        σc_u_t=result.bottom_stress[1],
        σs3_t=result.steel_stress[2, 1],
        Δσs1_cs=-result.shrinkage_loss[0, 1],
        Δσp1=result.total_loss[0, 1],
        κt=result.curvature[1],
    )


@pytest.mark.parametrize("method", ["dischinger", "trost"])
@pytest.mark.parametrize("creep", [0, 2.3])
@pytest.mark.parametrize("section", [composite(), rectangle(), rectangle(strands("500 mm"))])
def test_the_sheets_of_other_sections(section, creep, method):
    result = eb.long_term(section, moment="300 kNm", creep=creep, shrinkage=3e-4, method=method)
    printed(quick_sheet(result.final), σc_o_t=result.top_stress)


def test_the_sheet_lists_the_losses_by_cause():
    result = eb.long_term(rectangle(strands()), **LAW, relaxation="40 MPa")
    head, row = table_of(quick_sheet(result), "Loss by cause")
    losses = [getattr(result, f"{cause.split()[0].lower()}_loss")[0] for cause in head[1:]]
    close([float(cell) for cell in row[1:]], [loss.magnitude for loss in losses], 1e-4)


@pytest.mark.parametrize(("method", "view"), [("dischinger", {}), ("trost", GERMAN)])
def test_the_sheets_of_a_beam_and_of_its_sections(method, view):
    beam = varied_beam(creep=[1, 2.3], method=method)
    view = view | {"case": 1}
    printed(
        quick_sheet(beam, **view),
        X2=beam.initial.support_moments[1, 1],
        X3_t=beam.support_moments[2, 1],
        Xp1=beam.secondary_moments[0, 1],
        R4=beam.reactions[4, 1],
        w2=beam.midspan_deflections[1, 1],
    )
    printed(quick_sheet(beam.initial, **view), R1=beam.initial.reactions[1, 1])
    for position in ("14 m", "33 m"):
        before, after = beam.initial.section_at(position), beam.section_at(position)
        printed(quick_sheet(before, **view), σc_u=before.bottom_stress[1])
        sheet = quick_sheet(after, **view)
        printed(sheet, σc_u_t=after.bottom_stress[1], σs3_t=after.steel_stress[2, 1])
        assert "∞" not in text_of(sheet)


def test_the_sheets_of_plain_beams():
    given = {"load": "20 kN/m", "creep": 2, "method": "djuric"}
    joined = eb.continuous(rectangle(), spans=["20 m"] * 2, **given, joined_after_loading=True)
    sheet = quick_sheet(joined)
    printed(sheet, X1_t=eb.Q("-1000 kNm"), R0=eb.Q("150 kN"))
    assert "joined just after" in text_of(sheet)
    assert "Djurić's rule is outside" in text_of(sheet)
    single = quick_sheet(eb.continuous(rectangle(), spans="20 m", **given))
    printed(single, R1=eb.Q("200 kN"), w1=eb.Q("125 mm"))
    assert "Force method" not in text_of(single)


def curves(figure, label):
    return [
        line.get_xydata().T for a in figure.axes for line in a.lines if line.get_label() == label
    ]


def test_a_plot_follows_one_case_through_time_or_shows_the_array():
    section = rectangle(strands(), eb.Layer(area="500 mm²", depth="50 mm", steel=MILD))
    result = eb.long_term(section, creep=[2, 0, 1], shrinkage=4e-4, relaxation="40 MPa")
    ((creep, stress),) = curves(result.plot(), "Layer 1")
    close([creep, stress], [[0, 1, 2], result.steel_stress[0].magnitude[[1, 2, 0]]])
    figure = result.plot(case=2)
    ((creep, stress),) = curves(figure, "Layer 1")
    in_step = eb.long_term(section, creep=creep, final_creep=1, shrinkage=4e-4, relaxation="40 MPa")
    close(stress, in_step.steel_stress[0].magnitude)
    bars = [bar.get_height() for bar in figure.axes[-1].containers[2]]
    close(bars, result.shrinkage_loss[:, 2].magnitude)


def test_without_prestress_the_bars_are_the_parts_of_the_stress():
    result = eb.long_term(composite(), moment="900 kNm", creep=2)
    elastic, crept = ([bar.get_height() for bar in c] for c in result.plot().axes[-1].containers)
    close(elastic, result.initial.steel_stress.magnitude)
    close(np.add(elastic, crept), result.steel_stress.magnitude)


def test_a_section_of_a_beam_is_drawn_before_and_after_creep():
    beam = eb.continuous(rectangle(strands()), spans="10 m", creep=2)
    (legend,) = beam.section_at("5 m").plot().legends
    assert [text.get_text() for text in legend.texts] == ["before creep", "after creep"]
    assert not beam.initial.section_at("5 m").plot().legends


def test_a_plot_of_different_members_needs_a_case():
    moments = eb.Q([1, 2], "kNm")
    with pytest.raises(eb.InputError, match="choose one"):
        eb.long_term(rectangle(), moment=moments, creep=[1, 2]).plot()
    with pytest.raises(eb.InputError, match="choose one"):
        eb.continuous(rectangle(), spans=[eb.Q([8, 9], "m")], creep=[1, 2]).plot()


@pytest.mark.parametrize("creep", [2, [0, 1, 2]])
def test_the_plot_of_a_beam_shows_its_lines_and_its_history(creep):
    given = {"spans": ["20 m"] * 2, "tendons": [parabolas()], "load": "15 kN/m", "final_creep": 2}
    given |= {"gradual_settlement": [0, "3 cm", 0], "shrinkage": 3e-4}
    figure = eb.continuous(rectangle(), **given, creep=creep).plot()
    end = eb.continuous(rectangle(), **given, creep=2)
    for line, beam in zip(figure.axes[2].lines, (end.initial, end), strict=False):
        x, down = line.get_data()
        close(down, beam.deflection_at(eb.Q(x, "m")).magnitude)
    ((times, moment),) = curves(figure, "Support 1")
    close(moment, eb.continuous(rectangle(), **given, creep=times).support_moments[0].magnitude)


@pytest.mark.usefixtures("figures")
def test_whole_sheets_have_their_figure():
    beam = eb.continuous(composite(), spans="20 m", load="10 kN/m")
    for result in (beam, eb.long_term(rectangle(), creep=1, moment="9 kNm")):
        assert "data:image/svg+xml" in result.sheet(language="de")._repr_html_()
    assert np.isfinite(beam.plot().axes[0].get_ylim()).all()
