"""Beams after creep, against closed forms and a step-by-step integration."""

import numpy as np
import pytest
from support.creep_steps import Fibres, SteppedBeam, cells, concrete_fibres
from support.marks import may_crack
from verification.closed_forms import share_left
from verification.samples.beams import (
    ALLOW_CRACKS,
    ALLOW_RULE,
    METHODS,
    SUPPORTS,
    close,
    composite,
    parabolas,
    rectangle,
    strands,
    stresses,
    varied_beam,
)

import eisenbeton as eb

pytestmark = may_crack

STIFFNESS = 30e6 * 0.4 / 12  # of the plain rectangle, in kN·m²
TWO = {"spans": ["20 m", "20 m"]}
CREEP = np.array([0, 0.3, 2, 7.5])
RELAXED = share_left(CREEP)
each_method = pytest.mark.parametrize("method", METHODS)


@each_method
@pytest.mark.filterwarnings(ALLOW_RULE)
def test_spans_joined_after_loading_creep_towards_the_monolithic_moment(method):
    given = TWO | {"load": "20 kN/m", "creep": CREEP, "method": method}
    beam = eb.continuous(rectangle(), **given, joined_after_loading=True)
    close(beam.support_moments.m_as("kN*m"), [-1000 * (1 - RELAXED[method])], 1e-11)
    assert not beam.initial.support_moments.magnitude.any()
    simple = 5 * 20 * 20**4 / 384 / STIFFNESS
    close(beam.initial.midspan_deflections.m_as("m"), np.full((2, 4), simple))
    close(beam.midspan_deflections[1].m_as("m"), simple * (1 + 0.4 * CREEP))


@each_method
def test_a_monolithic_plain_beam_keeps_its_moments(method):
    beam = eb.continuous(rectangle(), **TWO, load="20 kN/m", creep=2, shrinkage=4e-4, method=method)
    close(beam.support_moments.m_as("kN*m"), [-1000])
    close(beam.reactions.m_as("kN"), [150, 500, 150])
    close(beam.final.moment_at([0, "7.5 m", "40 m"]).m_as("kN*m"), [0, 562.5, 0])
    close(beam.deflection_at("30 m").m_as("m"), 3 * 20 * 20**4 / 192 / STIFFNESS)
    close(stresses(beam.section_at("20 m")), [15, -15])


@each_method
@pytest.mark.filterwarnings(ALLOW_RULE)
def test_the_moment_of_a_sudden_settlement_decays(method):
    beam = eb.continuous(rectangle(), **TWO, settlement=[0, "2 cm", 0], creep=CREEP, method=method)
    close(beam.support_moments.m_as("kN*m"), [3 * STIFFNESS * 0.02 / 400 * RELAXED[method]], 1e-11)
    close(beam.deflection_at("10 m").m_as("mm"), np.full(4, 20 * 11 / 16))


def test_a_gradual_settlement_of_an_end_support():
    beam = eb.continuous(
        rectangle(), **TWO, gradual_settlement=["2 cm", 0, 0], creep=CREEP, final_creep=7.5
    )
    elastic = -1.5 * STIFFNESS * 0.02 / 400
    close(beam.support_moments.m_as("kN*m"), [elastic * -np.expm1(-CREEP) / 7.5])
    close(beam.deflection_at(0).m_as("mm"), 20 * CREEP / 7.5)
    assert not beam.initial.deflection_at(0).magnitude.any()


def test_the_secondary_moments_of_draped_and_straight_tendons():
    """A parabola gives P f over the support, and a straight tendon 1.5 P e."""
    draped = eb.continuous(rectangle(), **TWO, tendons=[parabolas()], load="9 kN/m", creep=2)
    close(draped.initial.secondary_moments.m_as("kN*m"), [1800 * 0.3])
    straight = eb.continuous(rectangle(strands(post_tensioned=True)), **TWO)
    close(straight.secondary_moments.m_as("kN*m"), [1.5 * 1800 * 0.3])
    law = TWO | {"tendons": [parabolas()], "creep": 2, "relaxation": "40 MPa"}
    others = {"load": "9 kN/m", "transfer_load": "5 kN/m", "shrinkage": 3e-4}
    others |= {"settlement": [0, "1 cm", 0], "gradual_settlement": [0, "1 cm", 0]}
    close(
        eb.continuous(rectangle(), **law, **others).secondary_moments.magnitude,
        eb.continuous(rectangle(), **law).support_moments.magnitude,
    )


def test_a_tendon_without_sags_is_straight_between_its_points():
    """Harped by f at each midspan, it gives 0.75 P f over the support."""
    harped = parabolas(
        positions=eb.Q([0, 10, 20, 30, 40], "m"),
        depths=eb.Q([500, 800, 500, 800, 500], "mm"),
        sags=None,
        area=["1500 mm²", "500 mm²"],
    )
    beam = eb.continuous(rectangle(), **TWO, tendons=[harped])
    close(beam.secondary_moments.m_as("kN*m"), [0.75 * np.array([1800, 600]) * 0.3])


@each_method
def test_a_single_span_cambers_as_its_sections_creep(method):
    section = rectangle(strands(post_tensioned=True))
    law = {"creep": [0, 1, 2], "final_creep": 2, "shrinkage": 3e-4, "method": method}
    beam = eb.continuous(section, spans="16 m", load="12 kN/m", transfer_load="10 kN/m", **law)
    end = eb.long_term(section, **law)
    middle = eb.long_term(section, moment="384 kNm", transfer_moment="320 kNm", **law)
    close(stresses(beam.section_at("8 m")), stresses(middle))
    camber = (end.curvature + 5 * middle.curvature).m_as("1/m") * 16**2 / 48
    close(beam.midspan_deflections.m_as("m"), [camber])
    assert camber[2] < camber[1] < camber[0] < 0
    assert beam.support_moments.shape == (0, 3)


LOOKED_AT = np.array([3e3, 14e3, 15.5e3, 24e3, 34e3, 45e3, 56e3])


def varied_beam_by_steps(creep, joined):
    x, weights = cells(np.linspace(0, 60e3, 481))
    x, weights = np.r_[LOOKED_AT, x], np.r_[0 * LOOKED_AT, weights]
    tee, cap, one = (x > 11e3) & (x < 18e3), (x > 29e3) & (x < 40e3), np.ones_like(x)
    draped = np.interp(x, [0, 14e3, 34e3, 60e3], [450, 150, 200, 800])
    draped += np.maximum(500 * (1 - (x / 7e3 - 1) ** 2), 0)
    draped += np.maximum(700 * (1 - ((x - 24e3) / 10e3) ** 2), 0)
    levels = np.c_[
        np.where(tee, 70, 940), 1100 * one, draped, 100 + 300 * ((x - 34.5e3) / 5.5e3) ** 2
    ]
    areas = np.c_[np.where(tee, 9000, 3000), 1500 * tee, 3000 * one, 1500 * cap]
    outlines = (
        concrete_fibres([0, 200, 200, 1300], [1500, 1500, 500, 500]),
        concrete_fibres([0, 200, 200, 1000], [400] * 4),
    )
    y, area = (np.where(tee[:, None], *pair) for pair in zip(*outlines, strict=True))
    fibres = Fibres(
        np.c_[levels, y],
        np.c_[-areas * tee[:, None], area],
        np.where(tee, 36e3, 30e3)[:, None],
        levels,
        areas,
        np.array([210e3, 195e3, 195e3, 195e3]) * (areas > 0),
        np.array([0, 1200, 1200, 1200]) * (areas > 0),
        np.array([0, 0, 1, 1]),
    )
    beam = SteppedBeam(fibres, x, weights, SUPPORTS)
    moments = long_span_moments(x)
    if joined:
        moments -= [np.interp(x, SUPPORTS, over) for over in long_span_moments(SUPPORTS)]
    settled = np.array([8, 0, -3]), np.array([0, 20, 0])
    return beam, beam.run(*moments, *settled, joined, creep=creep, shrinkage=3e-4, relaxation=50)


def long_span_moments(x):
    """Without the inner supports: under all the load, and under that at transfer."""
    uniform = x * (60e3 - x) / 2
    part = 12e3 * 44 / 60 * x - (np.maximum(x - 10e3, 0) ** 2 - np.maximum(x - 22e3, 0) ** 2) / 2
    point = np.minimum(x, 42e3) * (60e3 - np.maximum(x, 42e3)) / 60e3
    return np.array([25 * uniform + 15 * part + 300e3 * point, 10 * uniform])


@pytest.mark.parametrize(("creep", "joined"), [(2.5, False), (6, True)])
@pytest.mark.filterwarnings(ALLOW_CRACKS)
def test_dischinger_agrees_with_a_step_by_step_integration(creep, joined):
    result = varied_beam(creep=creep, joined_after_loading=joined)
    beam, states = varied_beam_by_steps(creep, joined)
    x, seen = eb.Q(LOOKED_AT, "mm"), slice(len(LOOKED_AT))
    for found, state in zip((result.initial, result), states, strict=True):
        curvature, concrete, steel, moment, reactions = state
        close(found.moment_at(x).m_as("N*mm"), moment[seen], 1e-7)
        close(found.support_moments[:2].m_as("N*mm"), moment[[1, 4]], 1e-7)
        # The integration has steel everywhere, which a joint has not.
        away = ~(np.isin(LOOKED_AT, SUPPORTS) & joined)
        section = stresses(found.section_at(x))[:, away]
        close(section[:2], concrete[seen, [4, -1]][away].T, 1e-7)
        close(section[2:], steel[seen][away].T, 1e-7)
        assert found.reactions.sum().m_as("kN") == pytest.approx(1500 + 180 + 300)
        if not joined:
            close(found.reactions[1:-1].m_as("N"), reactions, 1e-7)
            close(found.deflection_at(x).m_as("mm"), beam.deflection(curvature, LOOKED_AT), 1e-7)


@pytest.mark.parametrize(
    ("cause", "moment"),
    [
        ({"shrinkage": 3e-4}, -1.5 * 0.3 * 1.5 * 195 * 0.3),
        ({"relaxation": "40 MPa"}, -1.5 * 0.3 * 1.5 * 40),
    ],
)
def test_shrinkage_and_relaxation_act_without_creep(cause, moment):
    """Each is a loss of the straight tendon's prestress, whose secondary moment is 1.5 P e."""
    section = rectangle(strands())
    beam = eb.continuous(section, **TWO, **cause)
    lever = 800 - section.transformed.centroid.m_as("mm")
    change = beam.support_moments - beam.initial.support_moments
    close(change.m_as("kN*m"), [moment * lever / 300])


def test_point_loads_over_supports_go_straight_into_them():
    loads = [eb.PointLoad(force=eb.Q(10 + x, "kN"), position=eb.Q(x, "m")) for x in (0, 20, 40)]
    close(eb.continuous(rectangle(), **TWO, load=loads, creep=2).reactions.m_as("kN"), [10, 30, 50])


def test_without_a_side_both_ends_belong_to_a_stretch():
    deeper = eb.Stretch(section=rectangle(height="2 m"), start="4 m", end="6 m")
    beam = eb.continuous(rectangle(), spans=["10 m"], load="8 kN/m", stretches=[deeper])
    found = beam.section_at(["3 m", "4 m", "6 m", "7 m"]).bottom_stress.m_as("MPa")
    close(found, [1.26, 0.36, 0.36, 1.26])


def test_it_says_where_and_when_the_beam_cracks():
    section = rectangle(tensile_strength="3 MPa")
    given = {"spans": ["20 m", "20 m"], "joined_after_loading": True, "creep": 3}
    given["gradual_settlement"] = [0, "-3 cm", 0]
    eb.continuous(section, **given, load="2 kN/m")
    with pytest.warns(
        eb.ValidityWarning, match=r"^at 20 m from the left end, after creep.*index 1"
    ):
        eb.continuous(section, **given, load=eb.Q([2, 3], "kN/m"))
    with pytest.warns(eb.ValidityWarning) as caught:
        eb.continuous(section, spans=["20 m"], load="5 kN/m")
    start = "at 10 m from the left end, before creep, the concrete's tension of 3.75 N/mm² exceeds"
    assert [str(warning.message)[: len(start)] for warning in caught] == [start]


def test_djurics_rule_warns_where_the_beam_relaxes():
    given = TWO | {"settlement": [0, "2 cm", 0], "method": "djuric"}
    eb.continuous(rectangle(), **given, creep=0.94)
    with pytest.warns(eb.ValidityWarning, match="Djurić's rule is outside"):
        eb.continuous(rectangle(), **given, creep=0.955)


def stretch(start, end, section=None):
    return eb.Stretch(section=section or rectangle(), start=eb.Q(start, "m"), end=eb.Q(end, "m"))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"spans": []}, "spans is empty"),
        ({"spans": ["20 m", 20]}, r"spans\[1\] is a bare number"),
        ({"spans": ["20 m", 0]}, r"spans\[1\] must be positive"),
        ({"load": eb.PointLoad(force="1 kN", position="41 m")}, "load lies beyond"),
        ({"transfer_load": "1 kN/m"}, "transfer_load matters only to post-tensioned"),
        ({"settlement": "2 cm"}, "one value for each of the 3 supports"),
        ({"gradual_settlement": [0, 0, 0, 0]}, "gradual_settlement must list"),
        ({"joined_after_loading": "no"}, "True or False"),
        ({"stretches": stretch(1, 2)}, r"stretches must be a list, even of one"),
        ({"stretches": [rectangle()]}, r"stretches\[0\] must be made with Stretch"),
        ({"stretches": [stretch(30, 41)]}, r"stretches\[0\] lies beyond"),
        (
            {"stretches": [stretch(5, 9), stretch(1, 5), stretch(8, 12)]},
            r"\[0\] and stretches\[2\]",
        ),
        ({"tendons": [parabolas(positions=[0, "20 m", "41 m"])]}, r"tendons\[0\] lies beyond"),
        ({"tendons": [parabolas(sags=["501 mm", 0])]}, r"tendons\[0\] leaves the concrete"),
        ({"tendons": [parabolas(sags=[0, eb.Q([0, -501], "mm")])]}, r"leaves the .*index 1"),
        ({"tendons": [parabolas(area="0.4 m²")]}, r"the area of tendons\[0\]"),
        (
            {
                "section": rectangle(strands()),
                "stretches": [stretch(1, 5, rectangle(strands(post_tensioned=True)))],
            },
            r"layers\[0\] is post-tensioned, or a girder, in only some",
        ),
        ({"section": rectangle(strands()), "stretches": [stretch(1, 5, composite())]}, "a girder"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(eb.InputError, match=message):
        eb.continuous(**{"section": rectangle()} | TWO | options)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: stretch(4, 5, rectangle().shape), "section must be made with Section"),
        (lambda: stretch(5, 5), "end must lie beyond start"),
        (lambda: parabolas(sags=["1 cm"]), "one value for each piece between two positions, 2"),
        (lambda: parabolas(positions=[0, "5 m", "5 m"]), r"positions\[2\] must lie beyond"),
        (lambda: parabolas(positions=[0, "5 m"]), "equally long"),
        (lambda: eb.continuous(rectangle(), **TWO).moment_at("40.1 m"), "position lies beyond"),
        (lambda: eb.continuous(rectangle(), **TWO).section_at("-1 m"), "must not be negative"),
    ],
)
def test_refusals_of_parts_and_positions(make, message):
    with pytest.raises(eb.InputError, match=message):
        make()


def test_it_prints_what_the_beam_has():
    prestressed = eb.continuous(rectangle(strands()), **TWO, creep=1, method="trost")
    assert repr(prestressed).startswith("Beam after creep, by Trost's")
    assert repr(prestressed.initial).startswith("Beam before creep")
    assert repr(eb.continuous(rectangle(), **TWO)).startswith("Beam before creep")
    assert repr(prestressed.section_at("7 m")).startswith("Uncracked section of a beam after creep")
    assert "7 m" in repr(prestressed.initial.section_at("7 m")).partition("before creep")[2]
    assert "secondary_moments" in repr(prestressed)
    assert "secondary_moments" not in repr(eb.continuous(rectangle(), **TWO))
    assert "support_moments" in repr(eb.continuous(rectangle(), **TWO))
    assert "support_moments" not in repr(eb.continuous(rectangle(strands()), spans="9 m"))
