"""The shear stress of a check, against closed forms in kg and cm, with n = 15 and Q = 6000 kg."""

import math

import numpy as np
import pytest
from support.section_examples import MILD, SLAB, bars, girder, section

import eisenbeton as eb

SHAPE = eb.rectangle(width="30 cm", height="50 cm")
Q = 6000


def tau(member, **options):
    options = {"allowable_shear": "6 kg/cm²", "modular_ratio": 15} | options
    return eb.check(member, shear="6 t", **options).shear_stress.m_as("kilopond / cm**2")


def outline(depths, widths):
    return eb.profile(depths=eb.Q(depths, "cm"), widths=eb.Q(widths, "cm"))


@pytest.mark.parametrize(
    ("depth", "moment"), [(45, "2 Mpm"), (5, "-2 Mpm"), (45, 0), (5, 0), (45, [0, "2 Mpm"])]
)
def test_a_rectangle_in_either_sense_and_over_its_support(depth, moment):
    assert tau(section(SHAPE, bars(7.5, depth)), moment=moment) == pytest.approx(Q / (30 * 40))


def test_a_tee_has_its_webs_width_though_the_axis_lies_in_the_flange():
    tee = eb.tee(width="120 cm", height="50 cm", web_width="20 cm", flange_thickness="16 cm")
    assert tau(section(tee, bars(30, 45)), moment="9 Mpm") == pytest.approx(Q / (20 * 40))


def test_a_tapering_web_has_its_width_at_the_steel():
    member = section(outline([0, 20, 50], [30, 30, 18]), bars(7.5, 45))
    assert tau(member, moment="2 Mpm") == pytest.approx(Q / (20 * 40))


def test_a_normal_force_deepens_the_compression_zone():
    x, edge = 30, 40
    push, pull = edge * 30 * x / 2, 15 * edge * (45 - x) / x * 7.5
    loads = {
        "normal": eb.Q(pull - push, "kp"),
        "moment": eb.Q(push * (25 - x / 3) + pull * 20, "kp·cm"),
    }
    centre = (30 * x**2 / 2 + 112.5 * 45) / (30 * x + 112.5)
    inertia = 30 * (centre**3 + (x - centre) ** 3) / 3 + 112.5 * (45 - centre) ** 2
    expected = Q * (30 * centre**2 / 2) / (inertia * 30)
    assert tau(section(SHAPE, bars(7.5, 45)), **loads) == pytest.approx(expected)


def test_compression_steel_moves_the_resultant():
    # x = 15: the concrete has 3375 cm³ at 5 cm, the upper bars 15 · 5 · 12 cm³ at 3 cm.
    member = section(SHAPE, bars(4275 / 450, 45), bars(5, 3))
    z = 45 - (3375 * 5 + 900 * 3) / 4275
    assert tau(member, moment="2 Mpm") == pytest.approx(Q / (30 * z))


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        (SHAPE, 1.5 * Q / 1500),
        (eb.circle(diameter="40 cm"), 4 / 3 * Q / (math.pi * 400)),
        (outline([0, 50], [0, 30]), 1.5 * Q / 750),
    ],
)
@pytest.mark.parametrize("options", [{"normal": "-20 t"}, {"allowable_tension": 0}, {}])
def test_without_cracks_it_is_that_of_the_elastic_beam(shape, expected, options):
    found = tau(section(shape), modular_ratio=None, **options)
    assert found == pytest.approx(expected, rel=2e-3)


def test_a_compressed_column_counts_its_bars():
    column = section(SHAPE, bars(10, 5), bars(10, 45))
    static, inertia = 30 * 25**2 / 2 + 150 * 20, 30 * 50**3 / 12 + 300 * 20**2
    assert tau(column, normal="-60 t") == pytest.approx(Q * static / (inertia * 30))


def test_a_crack_in_the_bottom_flange_does_not_hide_the_web():
    shape = eb.i_section(
        width="40 cm", height="100 cm", web_width="10 cm", flange_thickness="20 cm"
    )
    # The concrete works down to x = 90 cm. Each part is an area, its depth and its own inertia.
    parts = [(800, 10, 800 * 400 / 12), (600, 50, 600 * 300), (400, 85, 400 * 100 / 12)]
    parts.append((15 * 10, 95, 0))
    area = sum(a for a, _, _ in parts)
    centre = sum(a * y for a, y, _ in parts) / area
    inertia = sum(own + a * (y - centre) ** 2 for a, y, own in parts)
    normal = area * (centre - 90)
    loads = {
        "normal": eb.Q(normal, "kp"),
        "moment": eb.Q(inertia + normal * (centre - 50), "kp·cm"),
    }
    static = 800 * (centre - 10) + 10 * (centre - 20) ** 2 / 2
    assert tau(section(shape, bars(10, 95)), **loads) == pytest.approx(Q * static / (inertia * 10))


def test_a_round_column_has_the_chord_at_its_tension_steel():
    column = section(eb.circle(diameter="40 cm"), bars(10, 32))
    v = eb.check(column, moment="2 Mpm", shear="6 t", modular_ratio=15, allowable_shear="9 kg/cm²")
    z = 2e5 / (10 * v.steel_stress[0].m_as("kilopond / cm**2"))
    assert v.lever_arm.m_as("cm") == pytest.approx(z)
    assert v.utilisation == pytest.approx(Q / (32 * z) / 9, rel=2e-3)


@pytest.mark.parametrize(
    ("member", "loads", "message"),
    [
        (section(SHAPE, bars(10, 5), bars(10, 45)), {"normal": "9 t"}, "wholly in tension"),
        (section(SHAPE, bars(10, 25)), {"normal": "9 t"}, "wholly in tension"),
        (section(SLAB, girder(20, 75)), {"moment": "9 Mpm"}, "a girder"),
        (
            section(outline([0, 10, 10, 40, 40, 50], [30, 30, 0, 0, 30, 30]), bars(5, 45)),
            {"moment": "1 Mpm"},
            "falls to zero",
        ),
    ],
)
def test_where_the_rule_does_not_apply(member, loads, message):
    with pytest.raises(eb.InputError, match=message):
        tau(member, **loads)
    limits = {"allowable_concrete": "90 kg/cm²", "allowable_steel": "1400 kg/cm²"}
    v = eb.check(member, shear="6 t", **limits, **loads)
    assert (v.verdict, v.shear_stress) == ("incomplete", None)
    assert eb.check(member, shear=0, allowable_shear="6 kg/cm²", **limits, **loads).passes


def test_a_ring_has_the_greatest_shear_flow_over_its_width():
    """The change of all forces above a fibre between two sections, summed over thin strips."""
    ring = eb.ring(bars="8 Ø 20", diameter="32 cm", depth="20 cm", steel=MILD)
    column = section(eb.circle(diameter="40 cm"), ring)
    v = eb.check(column, moment="2 Mpm", shear="6 t", allowable_shear="9 kg/cm²")
    depths = np.arange(0.005, 40, 0.01)
    widths = 2 * np.sqrt(depths * (40 - depths))
    forces = v.stress_at(eb.Q(depths, "cm")).m_as("kilopond / cm**2") * widths * 0.01
    for layer, stress in zip(ring, v.steel_stress, strict=True):
        forces[int(layer.depth.m_as("cm") / 0.01)] += (layer.area * stress).m_as("kilopond")
    flow = -np.cumsum(forces) * Q / 2e5
    assert v.utilisation == pytest.approx((flow / widths)[:3700].max() / 9, rel=3e-3)


def test_steel_at_the_centroid_counts_as_that_of_a_sagging_beam():
    """The outline's centroid is at 20 cm, and its width tells the two senses apart."""
    member = section(outline([0, 20, 20, 60], [80, 80, 20, 20]), bars(7.5, 20))
    assert tau(member, moment=0) == pytest.approx(tau(member, moment="0.5 Mpm"))
    assert tau(member, moment=0) != pytest.approx(tau(member, moment="-0.5 Mpm"), rel=0.1)
