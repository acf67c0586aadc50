"""A staged beam against fibres that are integrated step by step, and against closed forms."""

import numpy as np
import pytest
from support.stage_steps import Member
from support.staged_samples import (
    DEPTHS,
    LAW,
    WIDTHS,
    all_stresses,
    beam_stages,
    cable,
    deck,
    girder,
    precast,
    precast_beam,
    warm_top,
)
from verification.samples.beams import ALLOW_RULE, close, composite, rectangle

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings(ALLOW_RULE, "ignore:.* would crack")
LENGTH, MIDDLE = 36e3, 20e3
LOOKED_AT = np.array([3e3, 10e3, 19e3, 27e3, 34e3])
NODES, WEIGHTS = np.polynomial.legendre.leggauss(14)
PIECES = [(0, 7e3), (7e3, MIDDLE), (MIDDLE, LENGTH)]
X = np.r_[LOOKED_AT, *((a + b) / 2 + (b - a) / 2 * NODES for a, b in PIECES)]
DX = np.r_[0 * LOOKED_AT, *((b - a) / 2 * WEIGHTS for a, b in PIECES)]
CAUSES = ("friction", "anchor_set", "elastic", "creep", "shrinkage", "relaxation")


def under_force(at, length=LENGTH, x=X):
    return np.minimum(x, at) * (length - np.maximum(x, at)) / length


def statics(ends):
    """The moments of a unit load per length and of a force at 7 m, and the redundants' lines."""
    if ends == ("pinned", "free"):
        root = -((LENGTH - MIDDLE) ** 2) / 2
        even = np.where(
            X < MIDDLE, X * (MIDDLE - X) / 2 + root * X / MIDDLE, -((LENGTH - X) ** 2) / 2
        )
        return even, np.maximum(under_force(7e3, MIDDLE), 0), np.zeros((0, len(X)))
    even = np.where(X < MIDDLE, X * (MIDDLE - X), (X - MIDDLE) * (LENGTH - X)) / 2
    units = [under_force(MIDDLE), *[(1 - X / LENGTH) * 1e4] * (ends[0] == "fixed")]
    return even, np.maximum(under_force(7e3, MIDDLE), 0), np.array(units)


def by_fibres(ends, joined, *, tendon, deduct):
    """Sections of `precast_beam` just after each stage, after creep, and under brief actions."""
    even, point, units = statics(ends)
    member = Member(DX)
    if not joined:
        member.units = units
    member.add_concrete("girder", DEPTHS, WIDTHS, 36e3)
    member.add("girder", [1080, 60], np.array([-1800, -600]) * deduct, 36e3)
    member.add("bars", 60, 600, 200e3)
    member.add("strand", 1080, 1800, 195e3)
    released = 1200.0 * (member.groups == "strand")
    if tendon:
        first, t = X < MIDDLE, np.where(X < MIDDLE, X / MIDDLE, (X - MIDDLE) / 16e3)
        depth = np.where(first, 600 - 300 * t, 300 + 300 * t) + 4 * np.where(
            first, 450, 350
        ) * t * (1 - t)
        turns, kink = (
            (8 * 450 / MIDDLE, 8 * 350 / 16e3),
            (300 + 1800) / MIDDLE + (300 + 1400) / 16e3,
        )
        angle = np.where(first, turns[0] * t, turns[0] + kink + turns[1] * t)
        stress = 1300 * np.exp(-0.2 * (angle + 5e-6 * X))
        hole = np.pi / 4 * 80**2 if tendon == "in a duct" else 900 * deduct
        member.add("girder", depth[:, None], -hole, 36e3)
        member.load(6 * even - 900 * stress * depth, -900 * stress, np.r_[released, 0])
        # The grout follows the concrete beside it, less a stress that it lacks for good.
        beside, grout = member.stress[:, -1:], hole - 900 * deduct
        member.add("girder", depth[:, None], grout, 36e3, beside)
        member.add("lacking", depth[:, None], grout, 0, -beside)
        member.add("cable", depth[:, None], 900, 195e3, stress[:, None])
        member.load(3 * even)
        member.moment += 900 * stress * depth  # the anchoring force is no load on the beam
    else:
        member.load(9 * even, held=released)

    def wait(step):
        young = step / 1.2
        # The middle support sinks, and a rigid turn of the long span opens no gap at its left end.
        sinking = np.array([12.0 * step / 2, 0.0])[: len(member.units)]
        member.wait(
            {"girder": step, "deck": 2.4 * young},
            {"girder": 2.5e-4 * step / 2, "deck": 3e-4 * young},
            dict.fromkeys(("strand", "cable"), 50 * step / 2),
            imposed=sinking,
        )

    def state():
        below = [member.edge_stresses("girder"), *map(member.stresses, ("strand", "bars", "cable"))]
        stresses = np.vstack([*below, member.edge_stresses("deck"), member.stresses("mesh")])
        return stresses[:, :5], member.moment[:5], member.curvature

    wait(0.8)
    member.load(10 * even)
    member.units = units
    member.add_concrete("deck", [0, 100, 200], [2000] * 3, 30e3, top=-200)
    member.add("deck", -130, -2000 * deduct, 30e3)
    member.add("mesh", -130, 2000, 200e3)
    found = [state()]
    wait(0.2)
    member.load(4 * even + 30e3 * point)
    found.append(state())
    wait(1.0)
    found.append(state())
    free = np.interp(member.y, [-200, -100, 150, 1200], [15e-5, 6e-5, 0, 1e-5])
    member.load(5 * even, held=-member.modulus * free)
    return [*found, state()]


@pytest.mark.parametrize(
    ("ends", "joined", "tendon", "deduct"),
    [
        (("pinned", "pinned"), True, False, True),
        (("pinned", "pinned"), False, True, True),
        (("fixed", "pinned"), True, "in a duct", True),
        (("pinned", "pinned"), False, "in a duct", False),
        (("fixed", "pinned"), False, False, False),
        (("pinned", "free"), True, True, False),
    ],
)
@pytest.mark.filterwarnings("ignore:the section is nearer to a joint")
def test_every_state_agrees_with_fibres(ends, joined, tendon, deduct):
    ducts = {"duct_diameter": "80 mm"} if tendon == "in a duct" else {}
    given = {"tendons": [cable(**ducts)], "transfer_load": "6 kN/m"} if tendon else {}
    given["gradual_settlement"] = [0, "12 mm", 0][: 3 - (ends[1] == "free")]
    given["free_strain"] = warm_top()
    given |= {"stages": beam_stages(joined=joined), "live_load": "5 kN/m"}
    beam = precast_beam(girder(deduct=deduct), ends=ends, **given)
    expected = by_fibres(ends, joined, tendon=tendon, deduct=deduct)
    positions = eb.Q(LOOKED_AT, "mm")
    states = (*beam.stages, beam.sustained, beam)
    for then, (stresses, moments, curvature) in zip(states, expected, strict=True):
        section = then.section_at(positions)
        np.testing.assert_allclose(all_stresses(section), stresses, rtol=1e-8, atol=1e-8)
        close(then.moment_at(positions).m_as("N*mm"), moments)
        assert np.all(section.equilibrium_residual < 1e-10)
        # The force at 7 m ends a piece of the quadrature, so the deflection there is exact.
        sag = np.maximum(under_force(7e3, MIDDLE), 0) @ (curvature * DX)
        sunk = then.deflection_at("20 m").m_as("mm") * 7e3 / MIDDLE
        assert then.deflection_at("7 m").m_as("mm") == pytest.approx(sag + sunk, rel=1e-8)
    assert beam.stages[0].deflection_at("20 m").m_as("mm") == pytest.approx(12 * 0.4)


@pytest.mark.parametrize("method", ["dischinger", "djuric"])
def test_a_simple_span_is_its_section(method):
    steps = [eb.Stage(at=0.8, load="10 kN/m", deck=deck()), eb.Stage(at=1, load="4 kN/m")]
    beam = precast_beam(spans=["20 m"], stages=steps, live_load="14 kN/m", method=method)
    found, expected = beam.section_at("10 m"), precast(method=method)
    close(all_stresses(found), all_stresses(expected))
    for name in (f"{cause}_loss" for cause in (*CAUSES[2:], "total")):
        close(getattr(found, name).magnitude, getattr(expected, name).magnitude)
    for name in ("cracking_moment", "hogging_decompression_moment"):
        close(getattr(found, name).magnitude, getattr(expected, name).magnitude)
    assert beam.initial.section_at("10 m").deck is None


@pytest.mark.parametrize(("method", "gained"), [("dischinger", 1 - np.exp(-1.2)), ("djuric", 0.75)])
def test_spans_joined_at_a_stage_gain_their_moment_from_the_creep_that_is_left(method, gained):
    steps = [eb.Stage(at=0.8, load="2 kN/m", joined=True), eb.Stage(at=0.8, load="1 kN/m")]
    given = {"load": "3 kN/m", "creep": 2, "settlement": [0, "2 cm", 0], "method": method}
    beam = eb.continuous(rectangle(), spans=["20 m"] * 2, stages=steps, **given)
    close(beam.support_moments.m_as("kN*m"), [-50 * (5 * gained + 1)])
    assert not beam.stages[0].support_moments.magnitude.any()
    close(beam.stages[0].reactions.m_as("kN"), [50, 100, 50])


def test_joining_at_the_start_is_joining_after_loading():
    given = {"tendons": [cable()], "transfer_load": "6 kN/m", "live_load": "5 kN/m"}
    staged = precast_beam(stages=[eb.Stage(at=0, joined=True), eb.Stage(at=0.7)], **given)
    plain = precast_beam(stages=[], joined_after_loading=True, **given)
    for name in ("support_moments", "secondary_moments", "midspan_deflections"):
        close(getattr(staged, name).magnitude, getattr(plain, name).magnitude)
    for cause in CAUSES:
        losses = (getattr(x.section_at("12 m"), f"{cause}_loss").magnitude for x in (staged, plain))
        np.testing.assert_allclose(*losses, atol=1e-8)


def test_the_secondary_moment_and_the_losses_have_their_share_of_the_stages():
    beam = precast_beam()
    steps = [eb.Stage(at=0.8, deck=deck(shrinkage=0), joined=True)]
    alone = precast_beam(load=0, shrinkage=0, stages=steps)
    close(beam.secondary_moments.magnitude, alone.support_moments.magnitude)
    section = beam.section_at("12 m")
    dry = precast_beam(shrinkage=0, stages=beam_stages(shrinkage=0)).section_at("12 m")
    close(section.shrinkage_loss.magnitude, (dry.steel_stress - section.steel_stress).magnitude)
    summed = sum(getattr(section, f"{cause}_loss").magnitude for cause in CAUSES)
    close(summed, [1200, 0] - section.steel_stress.magnitude)


@pytest.mark.parametrize("method", ["dischinger", "trost"])
@pytest.mark.parametrize("joined", [False, True])
def test_an_unpropped_beam_adds_the_bare_steel_under_its_wet_slab(method, joined):
    given = {"spans": ["16 m"] * 2, "creep": 2, "shrinkage": 2e-4, "method": method}
    given["joined_after_loading"] = joined
    beam = eb.continuous(composite(), load="20 kN/m", unpropped_load="14 kN/m", **given)
    rest = eb.continuous(composite(), load="6 kN/m", **given)
    support, sag = (0, 5 / 384) if joined else (-14 * 16e3**2 / 8, 1 / 192)
    for found, later in ((beam, rest), (beam.initial, rest.initial)):
        added = (found.support_moments - later.support_moments).m_as("kN*m")
        assert added == pytest.approx([support / 1e6], abs=1e-8)
        down = (found.midspan_deflections - later.midspan_deflections).m_as("mm")
        close(down, [sag * 14 * 16e3**4 / (210e3 * 2.4e9)] * 2)
        stresses = [x.section_at("8 m").steel_bottom_stress[0].magnitude for x in (found, later)]
        close(np.subtract(*stresses), (14 * 16e3**2 / 8 + support / 2) * 350 / 2.4e9)


def test_each_case_of_an_array_is_as_it_is_alone():
    at, now, live = np.array([[0.2], [0.9]]), np.array([0, 0.5, 0.9, 2]), np.array([1, 2, 3, 4])

    def run(at, now, live):
        given = {"creep": now, "final_creep": 2, "live_load": eb.Q(live, "kN/m")}
        given |= {"gradual_settlement": [0, "1 cm", 0], "free_strain": warm_top()}
        beam = precast_beam(stages=beam_stages(at, at + 0.5), **given)
        section = beam.section_at("15 m")
        lines = (beam.support_moments, beam.midspan_deflections, section.creep_loss)
        return np.array(all_stresses(section) + [line[0].magnitude for line in lines])

    together = run(at, now, live)
    for i, k in [(0, 0), (0, 1), (1, 1), (1, 2), (1, 3)]:
        close(together[:, i, k], run(at[i, 0], now[k], live[k]), 1e-11)
    assert not together[7, 1, :2].any()


def test_the_envelope_has_the_deck():
    beam = precast_beam(live_load=eb.Q([0, 4, 9], "kN/m"))
    bounds, positions = beam.envelope(["8 m", "20 m"]), eb.Q([[8], [20]], "m")
    above = beam.section_at(positions).deck
    close(bounds.least.deck_top_stress.magnitude, above.top_stress.magnitude.min(axis=1))
    close(bounds.greatest.deck_bottom_stress.magnitude, above.bottom_stress.magnitude.max(axis=1))
    assert precast_beam(stages=[]).envelope().least.deck_top_stress is None


def test_the_deck_takes_its_share_of_a_corroded_tendon():
    sound = precast_beam().section_at("10 m")
    corroded = sound.corroded(0.3)
    member = Member()
    member.add_concrete("girder", DEPTHS, WIDTHS, 36e3)
    member.add_concrete("deck", [0, 200], [2000] * 2, 30e3, top=-200)
    member.add("steel", [1080, 60, -130], [1800 * 0.7, 600, 2000], [195e3, 200e3, 200e3])
    lost = 0.3 * 1800 * sound.steel_stress[0].m_as("MPa")
    member.load(lost * 1080, lost)
    change = np.subtract(all_stresses(corroded), all_stresses(sound))[[0, 1, 4, 5]]
    close(change, np.r_[member.edge_stresses("girder"), member.edge_stresses("deck")][:, 0])


def test_the_deck_over_a_support_warns_past_its_own_strength():
    def warned(strength):
        steps = beam_stages(joined=False, concrete={"tensile_strength": strength})
        beam = precast_beam(girder(tensile_strength="12 MPa"), stages=steps, live_load="30 kN/m")
        return beam.section_at("20 m").deck.top_stress, [
            text.split(", the")[0] for text in beam.warnings
        ]

    stress, _ = warned("9 MPa")
    assert warned(stress * 1.001)[1] == []
    assert warned(stress * 0.999)[1] == [
        "at 20 m from the left end, in the deck under the live load"
    ]


def test_a_stage_that_cracks_the_beam_is_named():
    steps = [eb.Stage(at=0.5, load="60 kN/m"), eb.Stage(at=0.5, load="-60 kN/m")]
    beam = precast_beam(girder(tensile_strength="9 MPa"), spans="20 m", stages=steps)
    (text,) = beam.warnings
    assert text.startswith("at 10 m from the left end, just after the 1st stage")


def test_djurics_rule_warns_in_a_staged_beam():
    assert any(
        "Djurić" in text
        for text in precast_beam(stages=beam_stages(0, 0), method="djuric").warnings
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"method": "trost"}, "cannot follow stages"),
        ({"stages": [eb.Stage(at=1, moment="5 kNm")]}, "give a beam's stage a load"),
        ({"stages": [eb.Stage(at=1, joined=True)] * 2}, "only once"),
        ({"joined_after_loading": True}, "only once"),
        ({"spans": ["3 m", "3 m"]}, r"stages\[1\].load\[1\] lies beyond"),
        ({"unpropped_load": "1 kN/m"}, "steel Girder alone"),
        ({"free_strain": eb.FreeStrain(depths=[0, "1.4 m"], strains=[1e-4, 0])}, "cover the deck"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(eb.InputError, match=message):
        precast_beam(**LAW | changes)
