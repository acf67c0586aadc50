"""A section with a deck in `check` and in `ultimate`, sound and corroded."""

import numpy as np
import pytest
from scipy.optimize import brentq
from support.failure_by_strips import strips, table_3_1
from support.marks import may_crack
from support.sheets import assert_adds_up, quick_sheet, text_of
from support.staged_samples import (
    DEPTHS,
    STRAND,
    WIDTHS,
    all_stresses,
    beam_stages,
    cable,
    deck,
    girder,
    precast,
    precast_beam,
    stages,
)
from verification.samples.beams import close

import eisenbeton as eb

pytestmark = [
    may_crack,
    pytest.mark.filterwarnings("ignore:.*(ductil|strain_limit|first crack)"),
    # The resistance does not depend on whether the corroded section has cracked in service.
    pytest.mark.filterwarnings("ignore:.*after corrosion, the concrete's tension"),
]
ALLOWED = {
    "allowable_concrete": "20 MPa",
    "allowable_tension": "3 MPa",
    "allowable_steel": "280 MPa",
    "allowable_prestressed_steel": "1200 MPa",
}


def by_strips(
    sound, width, strengths, *, hogging=False, normal=0.0, lost=0.0, deduct=False, step=False
):
    """The moment at failure in kNm, by raising the curvature until one concrete crushes.

    The steel starts from its stress in the `sound` result. With `step`, so does each concrete.
    """
    top, bottom, strand, bars, deck_top, deck_bottom, mesh = all_stresses(sound)
    y, area = strips(np.unique(DEPTHS), lambda y: np.interp(y, DEPTHS, WIDTHS), 1500)
    centroid = y @ area / area.sum()
    above, deck_area = strips([-200, 0], lambda y: width + 0 * y, 1500)
    at, steel = np.array([1080, 60, -130]), np.array([1800 * (1 - lost), 600, 2000])
    moduli, yielding = np.array([195e3, 200e3, 200e3]), np.array([1600, 500, 500])
    concretes = [
        (np.r_[0, 1200, y, at[:2]], np.r_[0, 0, area, -steel[:2] * deduct], strengths[0]),
        (np.r_[-200, 0, above, -130], np.r_[0, 0, deck_area, -2000 * deduct], strengths[1]),
    ]
    elastic = [
        lambda y: (top + (bottom - top) * y / 1200) / 36e3,
        lambda y: (deck_bottom + (deck_bottom - deck_top) * y / 200) / 30e3,
    ]
    start = np.array([strand, bars, mesh]) / moduli
    if not step:
        start -= np.r_[elastic[0](at[:2]), elastic[1](at[2])]
        elastic = [lambda y: 0 * y] * 2

    def loads(joint, curvature):
        pull = steel * np.clip(moduli * (start + joint + curvature * at), -yielding, yielding)
        force, moment, use = pull.sum(), pull @ (at - centroid), -np.inf
        for (y, area, strength), before in zip(concretes, elastic, strict=True):
            peak, limit, exponent = table_3_1(strength)
            strain = before(y) + joint + curvature * y
            thrust = strength * (np.clip(1 + strain / peak, 0, 1) ** exponent - 1) * area
            force, moment = force + thrust.sum(), moment + thrust @ (y - centroid)
            use = max(use, -strain.min() / limit)
        return force, moment, use

    def balanced(size):
        curvature = -size if hogging else size
        return loads(
            brentq(lambda e: loads(e, curvature)[0] - normal, -1, 1, xtol=1e-15), curvature
        )

    return balanced(brentq(lambda size: balanced(size)[2] - 1, 1e-6, 5e-4, xtol=1e-16))[1] / 1e6


@pytest.mark.parametrize(
    ("width", "strengths", "given"),
    [
        (2000, (45, 25), {}),
        (700, (45, 12), {"deduct": True}),
        (700, (70, 12), {"normal": -3e6}),
        (700, (30, 60), {"normal": -6e6, "lost": 0.3}),
        (2000, (70, 25), {"hogging": True, "deduct": True}),
        (2000, (45, 25), {"lost": 0.4}),
    ],
)
def test_the_resistance_agrees_with_strips(width, strengths, given):
    first, second = (f"{x} MPa" for x in strengths)
    shape = eb.rectangle(width=f"{width} mm", height="200 mm")
    sound = precast(
        girder(deduct=given.get("deduct", False), strength=first),
        stages=stages(shape=shape, concrete={"strength": second}),
    )
    found = eb.ultimate(
        sound.corroded(given["lost"]) if "lost" in given else sound,
        normal=eb.Q(given.get("normal", 0), "N"),
        **{"moment": "-1 kNm"} if given.get("hogging") else {},
    )
    resistance = found.moment.m_as("kN*m")
    assert resistance == pytest.approx(by_strips(sound, width, strengths, **given), rel=2e-5)
    # What the step of strain at the joint would change; the reference quotes this bound.
    assert resistance == pytest.approx(
        by_strips(sound, width, strengths, **given, step=True), rel=0.01
    )
    shown = assert_adds_up(quick_sheet(found))["MR"]
    assert shown.m_as("kN*m") == pytest.approx(resistance, rel=6e-4)


def test_a_compression_zone_within_the_deck_has_the_decks_strength_alone():
    steps = stages(layers=[])
    section = eb.Section(
        shape=girder().shape, concrete=girder().concrete, layers=girder().layers[:1]
    )
    found = eb.ultimate(precast(section, stages=steps), concrete_factor=1.5, steel_factor=1.15)
    pull = 1800 * 1600 / 1.15
    zone = pull / (17 / 21 * 25 / 1.5 * 2000)
    close(found.neutral_axis.m_as("mm"), zone)
    close(found.moment.m_as("N*mm"), pull * (1280 - 99 / 238 * zone))
    sheet = quick_sheet(found, language="de")
    assert_adds_up(sheet)
    assert "Aufbeton (D)" in text_of(sheet)
    assert found.plot().axes


def test_even_compression_crushes_both_concretes():
    capacity = 45 * girder().shape.area.m_as("mm²") + 25 * 400e3
    with pytest.raises(eb.InputError, match="carries only normal forces from") as refusal:
        eb.ultimate(precast(), normal="-100 MN")
    held = eb.ultimate(precast())
    prestrain = (
        held.steel_strain
        - held.top_strain
        - held.curvature.m_as("1/mm") * np.array([1280, 260, 70])
    )
    stresses = np.maximum(np.array([195e3, 200e3, 200e3]) * (prestrain - 0.002), -500)
    least = float(
        str(refusal.value).split("from −")[1].split("kN")[0].replace("\u202f", "").replace(" ", "")
    )
    assert least == pytest.approx((capacity - stresses @ [1800, 600, 2000]) / 1e3, rel=5e-4)


@pytest.mark.filterwarnings("ignore:at 20 m .*would crack", "ignore:the section is nearer")
def test_a_staged_beam_is_checked_along_its_length_in_one_call():
    beam = precast_beam(
        tendons=[cable(duct_diameter="8 cm")], transfer_load="9 kN/m", live_load="5 kN/m"
    )
    places, shares = ["9 m", "20 m"], np.array([[0], [0.25]])
    sections = beam.section_at(eb.Q([9, 20], "m")).corroded(shares)
    together = eb.ultimate(sections, moment=eb.Q([900, -900], "kNm"))
    for i, k in np.ndindex(2, 2):
        section = beam.section_at(places[k]).corroded(shares[i, 0])
        alone = eb.ultimate(section, moment=f"{900 - 1800 * k} kNm")
        close(together.moment[i, k].magnitude, alone.moment.magnitude)
    sheet = quick_sheet(alone)
    assert_adds_up(sheet)
    assert "that corrosion has left" in text_of(sheet)
    verdict = eb.check(
        section, **ALLOWED, allowable_deck_concrete="9 MPa", allowable_deck_tension="1 MPa"
    )
    tension = max(section.deck.top_stress, section.deck.bottom_stress)
    close(verdict.utilisations["deck tension"], tension.m_as("MPa"))
    assert "the other stages of construction" in verdict.not_checked
    assert_adds_up(quick_sheet(verdict))


def test_a_simple_span_corrodes_and_fails_as_its_section_does():
    steps = [eb.Stage(at=0.8, load="10 kN/m", deck=deck()), eb.Stage(at=1, load="4 kN/m")]
    beam = precast_beam(spans=["20 m"], stages=steps, live_load="14 kN/m")
    along, alone = beam.section_at("10 m").corroded(0.2), precast().corroded(0.2)
    close(all_stresses(alone), all_stresses(along))
    close(eb.ultimate(alone).utilisation, eb.ultimate(along).utilisation)
    close(alone.total_loss.magnitude, precast().total_loss.magnitude)


@pytest.mark.parametrize(
    "changes", [{}, {"live_moment": None}, {"stages": None}, {"stages": None, "live_moment": None}]
)
def test_the_sheet_and_the_plot_of_a_corroded_section(changes):
    sound = precast(**changes)
    corroded = sound.corroded("20 %")
    shown = assert_adds_up(quick_sheet(corroded))["σc,u,k"]
    assert shown.m_as("MPa") == pytest.approx(corroded.bottom_stress.m_as("MPa"), rel=6e-4)
    close(all_stresses(corroded.sustained), all_stresses(sound.sustained))
    assert "after corrosion" in [
        text.get_text() for text in corroded.plot().findobj(lambda a: hasattr(a, "get_text"))
    ]


def test_before_its_stage_the_deck_carries_nothing():
    early = {"creep": 0.5, "final_creep": 2, "live_moment": None}
    close(*(eb.ultimate(precast(stages=x, **early)).moment.magnitude for x in (stages(), None)))


def test_a_deck_that_is_weaker_than_its_cracking_moment_warns():
    over_the_support = precast_beam(stages=beam_stages(layers=[])).section_at("20 m")
    with pytest.warns(eb.ValidityWarning, match="first crack") as caught:
        eb.ultimate(over_the_support, moment="-1 kNm", strain_limit="20 ‰")
    assert f"{-over_the_support.hogging_cracking_moment.m_as('kN*m'):.4g}" in str(caught[0].message)


def test_a_check_never_passes_over_the_deck():
    verdict = eb.check(precast(), **ALLOWED)
    assert not verdict.passes
    assert "deck concrete (no allowable stress was given)" in verdict.not_checked


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: eb.ultimate(precast(stages=stages(concrete={"strength": None}))),
            "deck's concrete",
        ),
        (lambda: eb.ultimate(precast(creep=[0.5, 2], final_creep=2)), "in some cases"),
        (lambda: eb.ultimate(precast().deck), "whole result"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(eb.InputError, match=message):
        call()


def test_a_wholly_compressed_section_turns_about_the_peak_strain_of_its_brittle_deck():
    """EN 1992-1-1, 6.1: the deck of 70 MPa reaches its pivot before the girder reaches its own."""
    section = precast(stages=stages(concrete={"strength": "70 MPa"}))
    with pytest.warns(eb.ValidityWarning, match="fails if there is no moment"):
        found = eb.ultimate(section, normal="-39 MN")
    assert found.bottom_strain < 0
    peak, limit, _ = table_3_1(70)
    curvature = found.curvature.m_as("1/mm")
    close(found.top_strain + curvature * 1400 * (1 - peak / limit), -peak)
    assert found.top_strain + curvature * (200 + 1200 * 3 / 7) > -0.002


def test_a_strain_limit_holds_at_the_steels_depth_below_the_deck():
    found = eb.ultimate(precast(), strain_limit="12 ‰")
    assert found.governs == "steel"
    close(found.steel_strain[0], 0.012)


def test_the_cell_of_a_box_is_drawn_below_its_deck():
    box = eb.box(width="900 mm", height="1200 mm", web_width="150 mm", flange_thickness="200 mm")
    section = eb.Section(shape=box, concrete=girder().concrete, layers=girder().layers)
    patches = eb.ultimate(precast(section)).plot().axes[0].patches
    (cell,) = (each.get_xy() for each in patches if each.get_facecolor() == (1, 1, 1, 1))
    assert (cell[:, 1].min(), cell[:, 1].max()) == pytest.approx((400, 1200))


def test_the_sheet_names_the_tension_of_the_deck_as_the_decks():
    limits = {"allowable_deck_concrete": "9 MPa", "allowable_deck_tension": "1 MPa"}
    verdict = eb.check(precast(live_moment=0), **ALLOWED, **limits)
    assert "Deck tension" in text_of(quick_sheet(verdict))


def test_a_section_with_a_deck_that_crushes_before_it_cracks_is_not_said_to_fail_at_a_crack():
    with pytest.warns(eb.ValidityWarning, match="fails if there is no moment"):
        found = eb.ultimate(precast(), normal="-25 MN")
    assert not any("first crack" in text for text in found.warnings)


def wet_and_alone():
    """Just after the deck's stage, and the same life with no deck: of a section and of a beam."""
    yield precast().stages[0], precast(stages=[eb.Stage(at=0.8, moment="500 kNm")]).stages[0]
    no_deck = [eb.Stage(at=0.8, load="10 kN/m", joined=True)]
    yield tuple(
        x.stages[0].section_at("9 m") for x in (precast_beam(), precast_beam(stages=no_deck))
    )


@pytest.mark.parametrize("pair", range(2))
def test_a_wet_deck_counts_in_nothing(pair):
    wet, alone = list(wet_and_alone())[pair]
    sheared = ALLOWED | {"shear": "200 kN", "allowable_shear": "2 MPa"}
    for asked in (
        lambda x: eb.ultimate(x).moment.magnitude,
        lambda x: eb.interaction(x).moment.magnitude,
        lambda x: eb.check(x, **sheared).shear_stress.magnitude,
        lambda x: x.corroded(0.3).bottom_stress.magnitude,
        lambda x: [x.decompression_moment.magnitude, x.hogging_decompression_moment.magnitude],
        lambda x: [x.cracking_moment.magnitude, x.hogging_cracking_moment.magnitude],
    ):
        close(asked(wet), asked(alone))
    assert wet.deck.top_stress.magnitude == 0
    assert "now hardens" not in text_of(quick_sheet(wet))


def test_the_girder_alone_resists_the_wet_deck_and_both_resist_the_next_stage():
    section = eb.Section(
        shape=eb.rectangle(width="350 mm", height="1000 mm"),
        concrete=eb.Concrete(modulus="33 GPa", strength="35 MPa"),
        layers=[eb.Layer(area="900 mm²", depth="850 mm", steel=STRAND, prestress="1150 MPa")],
    )
    wet, finished = precast(section, stages=stages(at=0.6, later=0.6, layers=[])).stages
    pull = 900 * 1600
    for state, width, strength, depth in ((wet, 350, 35, 850), (finished, 2000, 25, 1050)):
        lever = depth - 99 / 238 * pull / (17 / 21 * strength * width)
        close(eb.ultimate(state).moment.m_as("N*mm"), pull * lever)


@pytest.mark.filterwarnings("ignore:.*fails if there is no moment")
def test_the_curve_of_a_section_with_a_deck_is_made_of_its_ultimate_moments():
    curve = eb.interaction(precast(), points=21)
    for points, sign in ((slice(1, 10), 1), (slice(11, 20), -1)):
        found = eb.ultimate(precast(), normal=curve.normal[points], moment=f"{sign} kNm")
        close(found.moment.magnitude, curve.moment[points].magnitude)
    assert "deck" in text_of(quick_sheet(curve))
