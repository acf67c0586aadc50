"""A section of a beam stands for both sides of its position, and has the net shear force."""

import numpy as np
import pytest
from support.marks import may_crack
from verification.samples.beams import close, parabolas, rectangle

import eisenbeton as eb

pytestmark = may_crack


def kn(force):
    return force.m_as("kN")


def draped(**options):
    tendon = parabolas(
        area="2500 mm²", prestress="1100 MPa", positions=[0, "20 m"], depths=["600 mm"] * 2,
        sags=["450 mm"],
    )  # fmt: skip
    loads = {"load": "8 kN/m", "transfer_load": "8 kN/m"}
    section = rectangle(height="1200 mm")
    return eb.continuous(section, spans=["20 m"], tendons=[tendon], **loads | options)


def test_a_change_of_section_has_two_sides():
    deeper = eb.Stretch(section=rectangle(height="1400 mm"), start="4 m", end="8 m")
    beam = eb.continuous(
        rectangle(height="900 mm"), spans=["12 m"], load="10 kN/m", stretches=[deeper]
    )
    stresses = [side.bottom_stress.m_as("MPa") for side in beam.section_at("4 m")._sides()]
    close(stresses, [160e6 / (400 * h**2 / 6) for h in (900, 1400)])
    assert len(beam.section_at(eb.Q([3, 8], "m"))._sides()) == 2
    for single in (beam.section_at("4 m", side="left"), beam.section_at([0, "3 m", "12 m"])):
        assert single._sides() == (single,)


@pytest.mark.parametrize("name", ["load", "live_load"])
def test_a_point_load_and_a_support_have_two_shear_forces(name):
    load = {name: eb.PointLoad(force="32 kN", position="5 m")}
    beam = eb.continuous(rectangle(), spans=["10 m"] * 2, **load)
    for position, shears in (("5 m", [13, -19]), ("10 m", [-19, 3])):
        close([kn(side.net_shear) for side in beam.section_at(position)._sides()], shears)


def test_an_inclined_tendon_can_lift_more_than_the_load():
    section = draped().section_at(["0.5 m", "19.5 m"])
    lift = 2750 * 4 * 0.45 / 20 * (1 - 2 * 0.5 / 20)
    close(kn(section.shear), [76, -76])
    close(kn(section.net_shear), [76 - lift, lift - 76])
    assert "net_shear" in repr(section)


def test_the_lift_follows_the_tendon_through_creep_and_corrosion():
    beam = draped(creep=2, shrinkage=3e-4, live_load="5 kN/m")
    sections = [state.section_at("5 m") for state in (beam.initial, beam.sustained, beam)]
    for section, left in [*((x, 1) for x in sections), (sections[-1].corroded(0.3), 0.7)]:
        force = section.steel_stress[0].m_as("MPa") * 2.5 * left
        close(kn(section.net_shear), kn(section.shear) - force * 0.045)


def test_a_balanced_load_leaves_no_net_shear_though_the_beam_is_continuous():
    """The tendon's lift of 8 P f / l² cancels the load, so the concrete has no moment or shear."""
    tendon = parabolas(depths=["500 mm", "350 mm", "500 mm"])
    load = eb.Q(8 * 1800 * 0.3 / 20**2, "kN/m")
    beam = eb.continuous(
        rectangle(), spans=["20 m"] * 2, tendons=[tendon], load=load, transfer_load=load
    )
    assert beam.secondary_moments[0] > eb.Q("100 kNm")
    assert abs(kn(beam.section_at(eb.Q(np.arange(41.0), "m")).net_shear)).max() < 1e-6


def test_a_kink_has_two_net_shear_forces_and_each_side_stays_corroded():
    tendon = parabolas(positions=[0, "5 m", "20 m"], depths=["50 cm", "80 cm", "50 cm"], sags=None)
    kink = eb.continuous(rectangle(), spans=["20 m"], tendons=[tendon]).section_at("5 m")
    close([kn(side.net_shear) for side in kink._sides()], [-1800 * 0.06, 1800 * 0.02])
    close(kn(kink.net_shear), -108)
    worn = kink.corroded(0.5)
    for side in worn._sides():
        close(side.bottom_stress.magnitude, worn.bottom_stress.magnitude)
