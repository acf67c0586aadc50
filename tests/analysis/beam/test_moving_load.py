"""A LiveLoad against closed forms, and against loads that are put at every place in turn."""

import numpy as np
import pytest
from support.marks import may_crack
from support.staged_samples import cable, precast_beam, warm_top
from verification.samples.beams import MILD, close, parabolas, rectangle, strands

import eisenbeton as eb

pytestmark = [may_crack, pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")]
UNITS = {"moment": "kN*m", "shear": "kN", "deflection": "mm", "reactions": "kN"}
UNITS |= {"top_stress": "MPa", "bottom_stress": "MPa"}
CROWD = eb.LiveLoad(intensity="10 kN/m")
FORCES, OFFSETS = np.array([60, 110, 90.0]), np.array([0, 1.5, 4.0])
LORRY = eb.LiveLoad(axles=eb.Q(FORCES, "kN"), spacings=eb.Q(np.diff(OFFSETS), "m"))
HAUNCH = eb.Stretch(section=rectangle(height="1500 mm"), start="5 m", end="9.5 m")
DRAPED = parabolas(positions=[0, "7 m", "18 m"], depths=["500 mm", "150 mm", "500 mm"])
MEMBERS = {
    "three spans": {"spans": [7, 9, 6]},
    "one span": {"spans": [6]},
    "cantilever": {"spans": [5], "ends": ("free", "fixed")},
    "overhangs": {"spans": [2, 8, 6, 3], "ends": ("free", "free"), "stretches": [HAUNCH]},
    "fixed": {"spans": [7, 9, 2], "ends": ("fixed", "free"), "stretches": [HAUNCH]},
    "tendon": {"spans": [7, 11], "ends": ("pinned", "fixed"), "tendons": [DRAPED]},
}
# A tendon changes the stiffness along each piece, so that the lines are not quite cubics.
ROUGHNESS = {"tendon": 2e-5}


def member(name, live_load, **more):
    given = MEMBERS[name] | {"spans": eb.Q(MEMBERS[name]["spans"], "m")}
    return eb.continuous(rectangle(), **given, live_load=live_load, **more)


def places(name):
    """Every node, and positions between them that lie on a grid of 0.25 m."""
    nodes = np.cumsum([0, *MEMBERS[name]["spans"]])
    return np.unique(np.r_[nodes, np.arange(0.75, nodes[-1], 1.75)])


def plain(bound, names=UNITS):
    return {name: getattr(bound, name).m_as(UNITS[name]) for name in names}


def test_two_spans_under_a_distributed_load():
    """Near the middle support, the worst load covers only a part of the span."""
    beam = eb.continuous(rectangle(), spans=["10 m"] * 2, live_load=CROWD)
    found = beam.envelope(eb.Q([4.375, 9, 10], "m"))
    # At 0.9 l the influence line is ξ (0.225 ξ² − 0.125) l up to 0.9, and changes sign at √(5/9).
    gain = 0.125**2 / 0.225 / 4 + (0.9 * 0.1 / 2 - 0.9 / 16)
    close(found.greatest.moment.m_as("kN*m"), 1000 * np.array([49 / 512, gain, 0]))
    close(found.least.moment[2].m_as("kN*m"), -125)
    close(found.least.reactions.m_as("kN"), [-6.25, 0, -6.25])
    close(found.greatest.reactions.m_as("kN"), [43.75, 125, 43.75])
    assert beam.section_at("4 m").placing == "distributed load from 0 m to 10 m"


def test_two_axles_on_one_span():
    """The greatest moment is under an axle that stands a quarter of the spacing off midspan."""
    pair = eb.LiveLoad(axles=["100 kN"] * 2, spacings="2 m", factor=1.2)
    beam = eb.continuous(rectangle(), spans=["10 m"], live_load=pair)
    close(beam.moment_at("4.5 m").m_as("kN*m"), 2 * 120 * 4.5**2 / 10)
    close(beam.shear_at(0).m_as("kN"), 120 * 1.8)
    assert beam.section_at("4.5 m").placing == "axles at 4.5 m, 6.5 m"


@pytest.mark.parametrize("name", MEMBERS)
def test_axles_agree_with_a_vehicle_that_is_moved_in_steps(name):
    length, x = sum(MEMBERS[name]["spans"]), eb.Q(places(name), "m")
    grid = np.arange(-4, length + 4.01, 0.125)
    first = np.r_[grid, grid - 1e-7, grid + 1e-7]
    at = first[:, None, None] + np.array([1, -1])[:, None] * OFFSETS
    on = (at >= 0) & (at <= length)
    axles = [
        eb.PointLoad(force=eb.Q(force * on[..., i], "kN"), position=eb.Q((at * on)[..., i], "m"))
        for i, force in enumerate(FORCES)
    ]
    stepped, exact = (member(name, load, load="5 kN/m").envelope(x) for load in (axles, LORRY))
    for sign, bound in ((1, "greatest"), (-1, "least")):
        found, expected = (plain(getattr(each, bound)) for each in (exact, stepped))
        for key in UNITS:
            scale = max(abs(plain(b)[key]).max() for b in (stepped.least, stepped.greatest))
            excess = sign * (found[key] - expected[key]) / scale
            # A smooth peak lies between two steps; nothing may lie beyond the exact bound.
            assert -ROUGHNESS.get(name, 1e-7) < excess.min() <= excess.max() < 6e-4, (bound, key)


@pytest.mark.parametrize("name", MEMBERS)
def test_a_distributed_load_agrees_with_short_pieces_that_are_loaded_where_they_harm(name):
    length, x = sum(MEMBERS[name]["spans"]), eb.Q(places(name), "m")
    starts = np.arange(0, length, 1 / 16)
    piece = eb.DistributedLoad(
        intensity="10 kN/m", start=eb.Q(starts, "m"), end=eb.Q(starts + 1 / 16, "m")
    )
    each, exact = member(name, piece), member(name, CROWD).envelope(x)

    def lines(beam):
        along = x[:, None]
        shears = [beam.shear_at(along, side=side) for side in ("left", "right")]
        return [beam.moment_at(along)], shears, [beam.deflection_at(along)], [beam.reactions]

    for key, loaded, permanent in zip(UNITS, lines(each), lines(each.sustained), strict=False):
        whole, base = (np.array([v.m_as(UNITS[key]) for v in s]) for s in (loaded, permanent))
        greatest = (base[..., 0] + np.maximum(whole - base, 0).sum(axis=-1)).max(axis=0)
        least = (base[..., 0] + np.minimum(whole - base, 0).sum(axis=-1)).min(axis=0)
        close([plain(exact.least)[key], plain(exact.greatest)[key]], [least, greatest], 1e-4)


@pytest.mark.parametrize("name", MEMBERS)
def test_the_loads_of_a_placing_give_its_moment_and_its_shear_force(name):
    both = eb.LiveLoad(intensity="9 kN/m", axles=LORRY.axles, spacings=LORRY.spacings, factor=1.1)
    beam = member(name, both, load="5 kN/m")
    for section in beam.section_at(eb.Q(places(name)[[0, 1, 3, -2, -1]], "m"))._sides():
        placed = [section._as_placed((i,)) for i in range(5)]
        sides = np.broadcast_to(section._side, 5)
        at = list(zip(placed, section._position, sides, strict=True))
        moments, shears = zip(*((b.moment_at(x), b.shear_at(x, s)) for b, x, s in at), strict=True)
        within = ROUGHNESS.get(name, 1e-7)
        assert abs(moments - section._state.moment).max() < within * 500e6
        assert abs(shears - section._gross_shear).max() < within * 300e3


def test_the_axles_and_the_intensity_act_together_and_the_factor_holds_for_both():
    both = eb.LiveLoad(intensity="10 kN/m", axles=LORRY.axles, spacings=LORRY.spacings, factor=1.3)
    crowd, lorry, found = (plain(member("fixed", x).envelope().least) for x in (CROWD, LORRY, both))
    close(found["moment"], 1.3 * (crowd["moment"] + lorry["moment"]))


def test_an_axle_on_the_tip_of_a_cantilever_counts_with_one_at_the_section():
    pair = eb.LiveLoad(axles=["100 kN"] * 2, spacings="2 m")
    for ends, x in ((("fixed", "free"), "3 m"), (("free", "fixed"), "2 m")):
        beam = eb.continuous(rectangle(), spans=["5 m"], ends=ends, live_load=pair)
        close(abs(beam.envelope(x).greatest.shear - beam.envelope(x).least.shear).m_as("kN"), [200])


def test_a_staged_beam_carries_it_with_its_deck_and_with_a_free_strain():
    given = {"tendons": [cable()], "transfer_load": "6 kN/m", "free_strain": warm_top()}
    first = eb.DistributedLoad(intensity="10 kN/m", end="20 m")
    for x, standing in (("8 m", first), ("20 m", "10 kN/m")):
        moving, fixed = (precast_beam(live_load=q, **given) for q in (CROWD, standing))
        bound = moving.envelope(x).greatest if x == "8 m" else moving.envelope(x).least
        section = fixed.section_at(x)
        close(bound.moment.magnitude, [section.moment.magnitude], 1e-7)
        deck = moving.envelope(x).least if x == "8 m" else moving.envelope(x).greatest
        close(deck.deck_top_stress.magnitude, [section.deck.top_stress.magnitude], 1e-7)


def test_spans_that_are_still_apart_carry_it_as_simple_beams():
    history = eb.continuous(
        rectangle(), spans=["10 m"] * 2, creep=[0.5, 2], final_creep=2, live_load=CROWD,
        stages=[eb.Stage(at=1, joined=True)],
    )  # fmt: skip
    close(history.moment_at("5 m").m_as("kN*m"), [125, 93.75])


def test_a_slab_takes_it_per_area_and_per_width():
    slab = eb.Section(shape=eb.slab(thickness="20 cm"), concrete=eb.Concrete(modulus="30 GPa"))
    traffic = eb.LiveLoad(intensity="5 kN/m²", axles=["10 kN/m"])
    beam = eb.continuous(slab, spans=["4 m"], load="5 kN/m²", live_load=traffic)
    close(beam.moment_at("2 m").m_as("kN*m/m"), 20 + 10)
    with pytest.raises(eb.InputError, match="width"):
        eb.continuous(rectangle(), spans=["4 m"], live_load=traffic)


def test_each_case_of_an_array_is_that_case_alone():
    def beam(span, height, spacing, factor):
        load = eb.LiveLoad(
            intensity="4 kN/m", axles=["80 kN", eb.Q(40 * factor, "kN")],
            spacings=[eb.Q(spacing, "m")], factor=factor,
        )  # fmt: skip
        haunch = eb.Stretch(section=rectangle(height=eb.Q(height, "m")), start="5 m", end="9 m")
        spans = [eb.Q(span, "m"), "8 m", "2 m"]
        return eb.continuous(
            rectangle(), spans=spans, ends=("pinned", "free"), stretches=[haunch], live_load=load
        )

    def values(found, x):
        lines = found.moment_at(x), found.shear_at(x), found.deflection_at(x)
        listed = found.reactions, found.support_moments, found.tip_deflections
        return [each.magnitude for each in (*lines, found.section_at(x).top_stress, *listed)]

    cases = np.array([[6, 1.2, 1.5, 1], [7, 1.6, 3, 1.4], [9, 1.1, 2, 0.5]])
    x = eb.Q([3, 7, 15.5], "m")
    together = values(beam(*cases.T), x[:, None])
    for i, case in enumerate(cases):
        for many, one in zip(together, values(beam(*case), x), strict=True):
            close(many[:, i], one)


def test_a_long_viaduct_has_the_moments_of_the_endless_beam():
    """Alternate spans give q l² / 12 at midspan, and (1 + √3) q l² / 24 over a support."""
    beam = eb.continuous(rectangle(), spans=["10 m"] * 80, live_load=CROWD)
    close(
        beam.moment_at(["405 m", "400 m"]).m_as("kN*m"), [1000 / 12, -1000 * 2.7320508 / 24], 1e-6
    )


def test_a_verdict_on_a_section_covers_every_placing():
    """The sagging moment is the greater, but the hogging one finds little steel."""
    layers = [
        eb.Layer(area=a, depth=d, steel=MILD) for a, d in (("40 cm²", "95 cm"), ("2 cm²", "5 cm"))
    ]
    section = rectangle(*layers, tensile_strength="0.4 MPa")
    rule = {"allowable_concrete": "10 MPa", "allowable_steel": "140 MPa", "modular_ratio": 15}
    at = eb.continuous(section, spans=["10 m"] * 2, live_load=CROWD).section_at("5 m")
    close(at.moment.m_as("kN*m"), 93.75)
    hogging = eb.check(section, moment="-31.25 kNm", **rule)
    close(eb.check(at, **rule).utilisation, hogging.utilisation)


def test_a_multiple_of_the_live_effect_is_that_of_the_load():
    given = {"spans": ["12 m"] * 2, "load": "8 kN/m", "creep": 2}
    for once, twice in ((CROWD, eb.LiveLoad(intensity="20 kN/m")), ("10 kN/m", "20 kN/m")):
        one, two = (
            eb.continuous(rectangle(strands()), **given, live_load=q) for q in (once, twice)
        )
        x, side = one._stations(4)
        assert list(x) == [0, 3e3, 6e3, 9e3, 12e3, 12e3, 15e3, 18e3, 21e3, 24e3]
        sections = [one._section(x, side, effect, 2) for effect in one._live_effects(x, side)]
        stresses = np.max([each.bottom_stress.magnitude for each in sections], axis=0)
        close(stresses, two.envelope(eb.Q(x, "mm")).greatest.bottom_stress.magnitude)


def test_it_warns_of_the_cracks_that_its_worst_placing_opens():
    section = rectangle(tensile_strength="1.8 MPa")
    (warning,) = eb.continuous(section, spans=["10 m"] * 2, live_load=CROWD).warnings
    assert warning.startswith("at 10 m from the left end, under the live load")
    assert "tension of 1.875" in warning


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "an intensity or axles"),
        ({"intensity": "-1 kN/m"}, "acts downwards"),
        ({"intensity": "1 kN"}, "intensity must be"),
        ({"axles": ["1 kN"] * 2}, "axles lists 2 and spacings lists 0"),
        ({"axles": ["1 kN"] * 2, "spacings": ["1 m"] * 2}, "axles lists 2 and spacings lists 2"),
        ({"intensity": "1 kN/m", "spacings": "1 m"}, "axles lists 0"),
        ({"axles": ["1 kN"] * 2, "spacings": "0 m"}, r"spacings\[0\] must be positive"),
        ({"axles": [8, 8], "spacings": "1 m"}, "bare number"),
        ({"axles": ["1 kN"] * 101, "spacings": "1 m"}, "over the limit of 100"),
        ({"intensity": "1 kN/m", "factor": -1}, "factor must not be negative"),
    ],
)
def test_a_bad_live_load_is_refused(given, message):
    with pytest.raises(eb.InputError, match=message):
        eb.LiveLoad(**given)


@pytest.mark.parametrize("given", [{"load": CROWD}, {"live_load": [CROWD, LORRY]}])
def test_it_can_only_be_the_whole_live_load(given):
    with pytest.raises(eb.InputError, match="only as its whole live_load"):
        eb.continuous(rectangle(), spans=["5 m"], **given)


@pytest.mark.parametrize("seed", range(6))
def test_a_mirrored_beam_in_other_units_has_the_mirrored_envelope(seed):
    """Round sizes make axles, supports and steps meet, and the units then part them by rounding."""
    rng = np.random.default_rng(seed)
    spans, ends = rng.integers(1, 7, 4) * 1.5, tuple(rng.choice(["pinned", "fixed", "free"], 2))
    length, (start, end) = spans.sum(), np.sort(rng.choice(np.cumsum([0, *spans]), 2, False))
    axles, gaps = rng.uniform(50, 150, 4), rng.integers(1, 4, 3) * 1.5
    x = np.arange(0, length + 0.1, 0.75)

    def envelope(way, unit):
        def placed(values):
            return eb.Q(np.sort(values if way > 0 else length - np.array(values)), "m").to(unit)

        first, last = placed([start, end])
        return eb.continuous(
            rectangle(), spans=eb.Q(spans[::way], "m").to("in"), ends=ends[::way],
            stretches=[eb.Stretch(section=rectangle(height="1.4 m"), start=first, end=last)],
            live_load=eb.LiveLoad(
                intensity="7 kN/m", axles=eb.Q(axles, "kN"), spacings=eb.Q(gaps, "m").to(unit)
            ),
        ).envelope(placed(x))  # fmt: skip

    one, other = envelope(1, "m"), envelope(-1, "ft")
    ours, mirrored = ([plain(each.least), plain(each.greatest)] for each in (one, other))
    for name in UNITS:
        found = np.array([bound[name][::-1] for bound in mirrored])
        close(-found[::-1] if name == "shear" else found, [bound[name] for bound in ours], 1e-7)
