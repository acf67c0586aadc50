"""Crack before failure, against a calculation by hand and against brute force."""

from dataclasses import replace

import numpy as np
import pytest
from support.sheets import assert_adds_up, quick_sheet, text_of

import eisenbeton as eb

WIRE = eb.Steel(modulus="200 GPa", yield_stress="1400 MPa")
MILD = eb.Steel(modulus="200 GPa", yield_stress="400 MPa")
CONCRETE = eb.Concrete(modulus="40 GPa", strength="40 MPa", tensile_strength="4 MPa")
WIRES = eb.Layer(area="1200 mm²", depth="700 mm", steel=WIRE, prestress="900 MPa")
MATERIALS = {"concrete_factor": 1.5, "steel_factor": 1.15, "strain_limit": "25 ‰"}
FACTORS = {"permanent_factor": 1.35, "live_factor": 1.5, **MATERIALS}
SAGGING, HOGGING = "sagging after the loss", "hogging after the loss"


def section(*layers, concrete=CONCRETE):
    shape = eb.rectangle(width="400 mm", height="1000 mm")
    return eb.Section(shape=shape, concrete=concrete, layers=layers)


def bars(area, depth=950):
    return eb.Layer(area=eb.Q(area, "mm²"), depth=f"{depth} mm", steel=MILD)


def simple(member=None, **more):
    loads = {"load": "14 kN/m", "live_load": eb.LiveLoad(intensity="12 kN/m")} | more
    return eb.continuous(member or section(WIRES, bars(1000)), spans=["14 m"], **loads)


def judged(beam, live_share=0.5, **more):
    return eb.crack_before_failure(beam, live_share=live_share, **FACTORS | more)


def by_hand(x, loss):
    """The stress at the bottom, the factored moment and the resistance, in N and mm."""
    wires, lever = 1200 * (1 - loss), x * (14_000 - x) / 2
    areas, depths = np.array([400_000, 5 * wires, 5 * 1000]), np.array([500, 700, 950])
    centroid = areas @ depths / areas.sum()
    inertia = 400 * 1000**3 / 12 + areas @ (depths - centroid) ** 2
    bending = (14 + 0.5 * 12) * lever - 900 * wires * (700 - centroid)
    stress = -900 * wires / areas.sum() + bending * (1000 - centroid) / inertia
    forces = np.array([1400 * wires, 400 * 1000]) / 1.15
    zone = forces.sum() / (17 / 21 * 400 * 40 / 1.5)
    return stress, (1.35 * 14 + 1.5 * 12) * lever, forces @ (depths[1:] - 99 / 238 * zone)


def test_a_simple_span_by_hand():
    v = judged(simple(), strain_limit="100 ‰")
    worst, x = v.governing_section(), v.position.m_as("mm")
    stress, acting, resistance = by_hand(x, worst.cracking_loss)
    assert 0 < worst.failing_loss < worst.cracking_loss < 1
    assert (v.verdict, v.governs, v.rating_factor) == ("fails", SAGGING, None)
    assert (stress, v.utilisation) == pytest.approx((4, acting / resistance))
    assert by_hand(x, worst.failing_loss)[2] == pytest.approx(acting)
    assert v.not_checked == ("shear",)


def test_where_it_never_cracks_the_bars_must_carry_all():
    stress, acting, resistance = by_hand(1000, 1)
    assert stress < 4
    assert judged(simple(), strain_limit="200 ‰").utilisation_at("1 m") == pytest.approx(
        acting / resistance
    )
    assert judged(simple(section(WIRES))).utilisation == np.inf


def brute_force(beam, positions, hogging):
    """Try a thousand losses at each position, with only the public calls on single sections."""
    x, losses = eb.Q(positions, "m"), np.linspace(0, 1, 1001)[:, None]
    permanent, bounds = beam.sustained.section_at(x), beam.envelope(x)
    live = (bounds.least if hogging else bounds.greatest).moment - permanent.moment
    damaged, side = permanent.corroded(losses), -1 if hogging else 1
    cracks_at = damaged.hogging_cracking_moment if hogging else damaged.cracking_moment
    is_cracked = side * (permanent.moment + 0.5 * live - cracks_at).m >= 0
    loss = np.where(is_cracked, losses, 1).min(axis=0)
    weight = permanent.moment - permanent.secondary_moment
    acting = weight * np.where(side * weight.m > 0, 1.35, 1) + 1.5 * live
    acting = acting + permanent.secondary_moment
    resistance = eb.ultimate(
        permanent.corroded(loss), moment=side * abs(acting), **MATERIALS
    ).moment
    return np.maximum((acting / resistance).m_as(""), 0), loss


def two_spans(with_deck):
    tendon = eb.BondedTendon(
        area="1500 mm²",
        prestress="1000 MPa",
        steel=WIRE,
        positions=eb.Q([0, 14, 28], "m"),
        depths=eb.Q([500, 200, 500], "mm"),
        sags=eb.Q([400, 400], "mm"),
    )
    deck = eb.Deck(
        shape=eb.rectangle(width="1200 mm", height="150 mm"),
        concrete=eb.Concrete(modulus="30 GPa", strength="25 MPa", tensile_strength="2.5 MPa"),
        layers=[bars(600, 75)],
        creep=1,
    )
    return eb.continuous(
        section(bars(800, 50), bars(900)),
        spans=["14 m", "14 m"],
        tendons=[tendon],
        load="22 kN/m",
        transfer_load="10 kN/m",
        creep=2,
        stages=[eb.Stage(at=0.5, load="9 kN/m", deck=deck)] if with_deck else None,
        live_load=eb.LiveLoad(intensity="12 kN/m", axles=["80 kN"]),
    )


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
@pytest.mark.parametrize("with_deck", [False, True])
def test_two_spans_by_brute_force(with_deck):
    beam, positions = two_spans(with_deck), np.linspace(0.25, 14, 56)
    v = judged(beam)
    (sagging, at_bottom), (hogging, at_top) = (
        brute_force(beam, positions, x) for x in (False, True)
    )
    assert 0 < at_bottom.min() < 0.9
    assert 0 < at_top.min() < 0.9
    found = v.utilisation_at(eb.Q(positions, "m"))
    assert found == pytest.approx(np.maximum(sagging, hogging), rel=5e-3)
    assert v.utilisation >= found.max()
    assert "whether a crack in the top would be seen" in v.not_checked
    for criterion in (SAGGING, HOGGING):
        assert_adds_up(quick_sheet(v.governing_section(criterion)))


def test_arrays_give_what_single_cases_give():
    areas, shares = np.array([1000.0, 3000.0]), np.array([[0.2], [0.8]])
    v = judged(simple(section(WIRES, bars(areas))), shares)
    one = judged(simple(section(WIRES, bars(3000.0))), 0.2)
    assert v.utilisation[0, 1] == pytest.approx(one.utilisation)
    assert v.governing_section().failing_loss[0, 1] == one.governing_section().failing_loss
    assert v.passes.tolist() == [[False, True], [False, True]]
    assert v.utilisation[1, 0] < v.utilisation[0, 0]
    assert "0.8" in text_of(quick_sheet(v, case=(1, 0)))


@pytest.mark.parametrize(
    ("language", "words"), [("en", "The edge just cracks"), ("de", "Der Rand reißt gerade")]
)
def test_the_sheet_shows_the_crack_and_the_failure(language, words):
    v = judged(simple(), strain_limit="100 ‰")
    sheet = quick_sheet(v, language=language)
    assert_adds_up(sheet)
    assert words in text_of(sheet)
    assert "The section cracks" not in text_of(sheet)


def test_a_girder_that_cracks_when_sound_gives_no_sign():
    with pytest.warns(eb.ValidityWarning):
        beam = simple(load="30 kN/m")
    with pytest.warns(eb.ValidityWarning, match="no sign that steel has been lost"):
        judged(beam, 1)


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: judged(section(WIRES)), "result of continuous"),
        (lambda: judged(simple(section(bars(1000)))), "no steel in this beam is prestressed"),
        (lambda: judged(simple(live_load="12 kN/m")), "LiveLoad"),
        (lambda: judged(simple(), 50), "live_share must not exceed 1"),
        (lambda: judged(simple(), -0.1), "live_share"),
        (lambda: judged(simple(), strain_limit=None), "strain_limit is needed"),
        (
            lambda: judged(
                simple(section(WIRES, concrete=replace(CONCRETE, tensile_strength=None)))
            ),
            "tensile_strength",
        ),
        (
            lambda: judged(
                simple(free_strain=eb.FreeStrain(depths=["0 m", "1 m"], strains=[1e-5, 0]))
            ),
            "without free_strain",
        ),
    ],
)
def test_bad_input_is_refused(call, message):
    with pytest.raises(eb.InputError, match=message):
        call()


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
def test_one_sharp_peak_does_not_hide_a_higher_one_between_two_stations():
    """Near each end, the utilisation has a peak where the loss first reaches 1."""
    wires = eb.Layer(area="3000 mm²", depth="650 mm", steel=WIRE, prestress="900 MPa")
    beam = eb.continuous(
        section(wires, bars(12_000, 50), bars(1000)),
        spans=["13 m", "14 m"],
        load="25 kN/m",
        live_load=eb.LiveLoad(intensity="5 kN/m"),
    )
    v = judged(beam)
    dense = v.utilisation_at(eb.Q(np.linspace(0, 27, 2701), "m"))
    assert v.utilisation == pytest.approx(dense.max(), rel=3e-3)


def test_a_slab_is_a_beam_one_metre_wide():
    def utilisation(shape, per):
        wires = eb.Layer(area=f"600 mm²{per}", depth="220 mm", steel=WIRE, prestress="900 MPa")
        mesh = eb.Layer(area=f"500 mm²{per}", depth="270 mm", steel=MILD)
        member = eb.Section(shape=shape, concrete=CONCRETE, layers=[wires, mesh])
        unit = "kN/m²" if per else "kN/m"
        live = eb.LiveLoad(intensity=f"5 {unit}")
        v = judged(eb.continuous(member, spans=["7 m"], load=f"9 {unit}", live_load=live))
        assert_adds_up(quick_sheet(v))
        return v.utilisation

    strip = eb.rectangle(width="1 m", height="300 mm")
    assert utilisation(eb.slab(thickness="300 mm"), "/m") == pytest.approx(utilisation(strip, ""))
