"""The sheets and plots of a beam under a LiveLoad, and of a crack in a cracked beam."""

import pytest
from support.sheets import assert_adds_up, quick_sheet, text_of
from support.staged_samples import precast_beam, warm_top
from verification.samples.beams import MILD, close, rectangle

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
TRAFFIC = eb.LiveLoad(intensity="10 kN/m", axles=["80 kN"] * 2, spacings="1.5 m", factor=1.2)


def two_spans(**more):
    return eb.continuous(rectangle(), spans=["10 m"] * 2, live_load=TRAFFIC, **more)


@pytest.mark.parametrize("view", [{}, {"language": "de", "units": "technical"}])
def test_the_sheet_of_a_beam_ends_with_its_envelope(view):
    beam = two_spans(load="8 kN/m", creep=2)
    found = assert_adds_up(quick_sheet(beam, **view))
    close(found["Mmin"].m_as("kN*m"), beam.support_moments[0].m_as("kN*m"), 6e-4)
    for result in (beam, beam.envelope()):
        assert "0 m to 20 m" in text_of(quick_sheet(result))
        assert result.plot().axes


@pytest.mark.parametrize(
    "beam", [two_spans, lambda: precast_beam(live_load=TRAFFIC, free_strain=warm_top())]
)
def test_the_sheet_of_a_section_has_the_load_where_it_stands(beam):
    section = beam().section_at(eb.Q([0, 4], "m"))
    sheet = quick_sheet(section, case=1)
    found = assert_adds_up(sheet)
    assert section.placing[1] in text_of(sheet)
    close(found["σc,u,q"].m_as("MPa"), section.bottom_stress[1].m_as("MPa"), 6e-4)
    assert "no live load" in text_of(quick_sheet(section, case=0))
    assert section.plot(case=1).axes


def test_a_crack_of_a_cracked_beam_has_the_sheet_of_a_cracked_section():
    def section(area):
        return rectangle(eb.Layer(area=area, depth="95 cm", steel=MILD), tensile_strength="2 MPa")

    less = [eb.Stretch(section=section("10 cm²"), start=0, end="3 m")]
    beam = eb.cracked_beam(section("20 cm²"), spans="10 m", load="20 kN/m", creep=2, stretches=less)
    assert_adds_up(quick_sheet(beam.section_at("5 m")))
    assert beam.section_at("3 m").plot().axes
