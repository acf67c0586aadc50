"""At a section of a beam: losses, reserves, corrosion, and the way to a verdict."""

from dataclasses import replace

import numpy as np
import pytest
from support.marks import may_crack
from support.sheets import quick_sheet, text_of
from verification.samples.beams import (
    ALLOW_RULE,
    METHODS,
    bridge,
    close,
    parabolas,
    rectangle,
    strands,
    stresses,
)

import eisenbeton as eb

pytestmark = may_crack
CAUSES = ("friction", "anchor_set", "elastic", "creep", "shrinkage", "relaxation")
LAW = {"creep": 2, "shrinkage": 3e-4, "relaxation": "40 MPa"}
MEASURED = eb.Steel.from_curve(
    strain=["8 ‰", "12 ‰", "35 ‰"], stress=eb.Q([1560, 1700, 1800], "MPa")
)


def losses(section, causes=CAUSES):
    return np.array([getattr(section, f"{cause}_loss").m_as("MPa") for cause in causes])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.filterwarnings(ALLOW_RULE)
def test_the_losses_in_one_span_are_those_of_long_term(method):
    section = rectangle(strands(), strands("600 mm", "500 mm²", post_tensioned=True))
    beam = eb.continuous(section, spans=["16 m"], load="12 kN/m", **LAW, method=method)
    expected = eb.long_term(section, moment="384 kNm", **LAW, method=method)
    causes = (*CAUSES[2:], "time_dependent", "total")
    close(losses(beam.section_at("8 m"), causes), losses(expected, causes))


def test_the_six_causes_lead_from_the_jack_to_the_sustained_stress():
    beam, x = bridge(live_load="9 kN/m", creep=[1, 2]), eb.Q([[0], [9], [22], [40]], "m")
    found = losses(beam.section_at(x))[:, 1]
    close(1300 - found.sum(axis=0), beam.sustained.section_at(x).steel_stress[1].m_as("MPa"))
    close(found.sum(axis=0), beam.section_at(x).total_loss[1].m_as("MPa"))
    close(found[0, 1], [1300 * -np.expm1(-0.2 * 9 * (8 * 0.62 / 22**2 + 0.005))] * 2)
    for i, less in ((4, {"shrinkage": 0}), (5, {"relaxation": 0})):
        without = bridge(creep=[1, 2], **less).section_at(x).total_loss[1].m_as("MPa")
        close(found[i], found.sum(axis=0) - without)
    assert not losses(beam.initial.section_at(x))[3:].any()


def test_the_reserve_is_the_moment_that_decompresses_an_edge():
    """With a parabola, P f is secondary over the support and the core is h / 6."""
    beam = eb.continuous(rectangle(), spans=["20 m"] * 2, tendons=[parabolas()])
    over = beam.section_at("20 m")
    close(over.secondary_moment.m_as("kN*m"), 540)
    close(over.decompression_moment.m_as("kN*m"), 300)
    close(over.decompression_reserve.m_as("kN*m"), 300 - 540)
    close(over.hogging_decompression_reserve.m_as("kN*m"), 300 + 540)
    close(beam.section_at("5 m").secondary_moment.m_as("kN*m"), 135)
    one = {"spans": ["22 m"], "tendons": [parabolas(positions=[0, "11 m", "22 m"], sags=None)]}
    one |= {"load": "3 kN/m", "transfer_load": 0}
    reserve = bridge(**one).section_at("11 m").decompression_reserve
    used = bridge(**one, live_load=8 * reserve / eb.Q("22 m") ** 2).section_at("11 m")
    assert abs(used.bottom_stress.m_as("MPa")) < 1e-9


@pytest.mark.parametrize("deduct", [False, True])
@pytest.mark.parametrize("share", [0, 0.3])
def test_corroded_strands_act_as_if_there_had_been_fewer(share, deduct):
    """That holds for pretensioned steel while nothing has crept."""

    def section(area):
        layers = strands(area=eb.Q(area, "mm²")), strands("100 mm", prestress=0)
        return replace(rectangle(*layers), deduct_steel=deduct)

    found = eb.continuous(section(1500), spans=["16 m"], load="12 kN/m").section_at("8 m")
    expected = eb.uncracked(section(1500 * (1 - share)), moment="384 kNm")
    close(stresses(found.corroded(share)), stresses(expected))
    close(found.corroded(share).decompression_moment.magnitude, expected.decompression_moment.m)


def test_a_plain_section_without_its_tendon_carries_the_moment_alone():
    beam = eb.continuous(
        rectangle(), spans=["20 m"] * 2, tendons=[parabolas()], load="9 kN/m", **LAW
    )
    found = beam.section_at("8 m").corroded([0, 1])
    close(stresses(found)[:, 1], np.array([-15, 15, 0]) * beam.moment_at("8 m").m_as("MN*m"))
    close(stresses(found)[:, 0], stresses(beam.section_at("8 m")))


def test_corrosion_is_guarded():
    section = bridge(live_load="12 kN/m").section_at("9 m")
    with pytest.warns(eb.ValidityWarning, match="^after corrosion, the concrete's tension"):
        section.corroded("50 %")
    for make, message in (
        (lambda: section.corroded(20), "share must not exceed 1"),
        (lambda: section.corroded(0.1).corroded(0.1), "corroded already"),
        (
            lambda: (
                bridge(tendons=[], relaxation=0, transfer_load=None, load=0)
                .section_at(0)
                .corroded(0.1)
            ),
            "no steel",
        ),
    ):
        with pytest.raises(eb.InputError, match=message):
            make()


def test_check_takes_the_stresses_and_the_shear_force():
    section = bridge(live_load="12 kN/m").section_at("9 m")
    limits = {"allowable_concrete": "16 MPa", "allowable_tension": 0, "allowable_shear": "1 MPa"}
    limits |= {"allowable_steel": "240 MPa", "allowable_prestressed_steel": "1200 MPa"}
    verdict = eb.check(section, **limits)
    assert verdict.passes
    close(verdict.utilisation, section.steel_stress[1].m_as("MPa") / 1200)
    typed = eb.check(section, shear=section.net_shear, **limits)
    close(verdict.shear_stress.magnitude, typed.shear_stress.magnitude)
    assert not eb.check(section.corroded(0.25), **limits).passes


@pytest.mark.parametrize("share", [0, 0.25])
def test_ultimate_takes_the_tendon_that_is_there_and_what_corrosion_left(share):
    """Yielding steel under a parabola and rectangle, which fills 17/21 and acts at 99/238."""
    steel = eb.Steel(modulus="195 GPa", yield_stress="1500 MPa")
    tendons = [
        eb.BondedTendon(
            area="15 cm²", force="1.5 MN", steel=steel, positions=x, depths=["8 dm"] * 2
        )
        for x in ([0, "8 m"], ["8 m", "16 m"])
    ]
    beam = eb.continuous(
        rectangle(strength="40 MPa"), spans=["16 m"], tendons=tendons, load="12 kN/m", **LAW
    )
    found, force = eb.ultimate(beam.section_at("8 m").corroded(share)), 2250 * (1 - share)
    moment = force * (0.8 - 99 / 238 * force / (17 / 21 * 40e3 * 0.4))
    close(found.moment.m_as("kN*m"), moment, 1e-7)
    close(found.utilisation, 384 / moment, 1e-7)


def test_a_measured_curve_reaches_ultimate_beside_another_steel():
    def section(steel):
        layer = eb.Layer(area="15 cm²", depth="8 dm", steel=steel, prestress="1000 MPa")
        return rectangle(layer, strength="40 MPa")

    other = section(eb.Steel(modulus="200 GPa", yield_stress="1400 MPa"))
    stretch = eb.Stretch(section=other, start="9 m", end="12 m")
    beam = eb.continuous(section(MEASURED), spans=["16 m"], stretches=[stretch], load="9 kN/m")
    for x, typed in (("5 m", section(MEASURED)), ("10 m", other)):
        close(eb.ultimate(beam.section_at(x)).moment.m, eb.ultimate(typed).moment.m, 1e-7)


@pytest.mark.parametrize("cause", ["shrinkage", "relaxation"])
def test_a_cause_that_is_absent_has_no_share_of_the_loss(cause):
    section, law = rectangle(strands()), LAW | {cause: 0}
    found = eb.continuous(section, spans=["16 m"], load="12 kN/m", **law).section_at("8 m")
    close(
        losses(found, CAUSES[2:]),
        losses(eb.long_term(section, moment="384 kNm", **law), CAUSES[2:]),
    )
    assert losses(found, [cause]) == pytest.approx(0, abs=1e-9)


def test_a_short_tendon_without_friction_stretches_by_hookes_law():
    short = parabolas(positions=["10 m", "20 m", "30 m"])
    tendon = eb.continuous(rectangle(), spans=["20 m", "20 m"], tendons=[short]).tendon()
    close(tendon.elongation.m_as("mm"), 1200 / short.steel.modulus.m_as("MPa") * 20_000)
    assert tendon.set_lengths.m_as("mm").tolist() == [0, 0]


def test_a_warning_says_in_german_when_and_where_the_beam_cracks():
    section = rectangle(strands(prestress=0), tensile_strength="2 MPa")
    with pytest.warns(eb.ValidityWarning, match="under the live load"):
        beam = eb.continuous(section, spans=["16 m"], live_load="12 kN/m")
    text = text_of(quick_sheet(beam, language="de"))
    assert "8 m vom linken Ende, unter der Verkehrslast: die Betonzugspannung" in text
    assert "cracked_beam" not in text


def test_at_first_loading_nothing_is_yet_lost_to_time():
    beam = eb.continuous(rectangle(strands()), spans=["16 m"] * 2, load="12 kN/m", **LAW)
    assert not losses(beam.initial.section_at("8 m"), tuple(LAW)).any()
