"""The resistance of a section: against hand calculations and thin strips, and what it refuses."""

import warnings

import numpy as np
import pytest
from support import failure_by_strips as by_strips
from verification.samples.failure import OUTLINES, member

import eisenbeton as eb

quiet = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
BARS = eb.Steel(modulus="200 GPa", yield_stress="500 MPa")
WIRE = eb.Steel(modulus="200 GPa", yield_stress="1500 MPa")
FULLNESS, CENTROID = 17 / 21, 99 / 238


def layer(area=1000, depth=450, steel=BARS, prestress=0, **options):
    sizes = {"area": eb.Q(area, "mm²"), "depth": eb.Q(depth, "mm")}
    return eb.Layer(**sizes, steel=steel, prestress=eb.Q(prestress, "MPa"), **options)


def beam(*layers, strength=30, deduct_steel=False, **concrete):
    return eb.Section(
        shape=eb.rectangle(width="300 mm", height="500 mm"),
        concrete=eb.Concrete(strength=eb.Q(strength, "MPa"), **concrete),
        layers=layers or [layer()],
        deduct_steel=deduct_steel,
    )


def yielding_moment(force, depth=450, strength=30):
    """In kNm, for the beam above with one layer whose force in N is known."""
    return force * (depth - CENTROID * force / (FULLNESS * strength * 300)) / 1e6


def knm(result):
    return result.moment.m_as("kN*m")


def warnings_of(*arguments, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return " ".join(eb.ultimate(*arguments, **options).warnings)


def test_a_beam_whose_steel_yields():
    found = eb.ultimate(beam())
    axis = 5e5 / (FULLNESS * 30 * 300)
    assert knm(found) == pytest.approx(yielding_moment(5e5))
    assert found.neutral_axis.m_as("mm") == pytest.approx(axis)
    assert found.curvature.m_as("1/mm") == pytest.approx(0.0035 / axis)
    assert (found.top_strain, found.bottom_strain) == pytest.approx((-0.0035, 1.75 / axis - 0.0035))
    assert found.steel_strain == pytest.approx([0.0035 * (450 / axis - 1)])
    assert found.steel_stress.m_as("MPa") == pytest.approx([500])
    assert (found.governs, found.steel_yields) == ("steel", True)
    assert found.failure_mode == "the steel yields, and then the concrete crushes"
    assert "factors       none" in repr(found)
    assert found.acting_moment is None
    with pytest.raises(eb.InputError, match="needs the moment"):
        _ = found.passes


def test_the_factors_divide_the_strengths_and_leave_the_modulus():
    found = eb.ultimate(beam(), concrete_factor=1.5, steel_factor=1.25)
    assert knm(found) == pytest.approx(yielding_moment(4e5, strength=20))
    assert "none" not in repr(found)
    heavy = beam(layer(8000))
    assert not eb.ultimate(heavy, steel_factor=1.15).steel_yields
    assert knm(eb.ultimate(heavy, steel_factor=1.15)) == pytest.approx(knm(eb.ultimate(heavy)))
    with pytest.warns(eb.InputWarning, match="reciprocal"):
        eb.ultimate(beam(), concrete_factor=0.85)


def test_the_steel_yields_up_to_the_balanced_area():
    balanced = FULLNESS * 30 * 300 * 450 * 3.5 / 6 / 500
    found = eb.ultimate(beam(layer(balanced * np.array([0.999, 1.001]))))
    assert found.steel_yields.tolist() == [True, False]


@quiet
@pytest.mark.parametrize("outline", OUTLINES)
@pytest.mark.parametrize("seed", range(6))
def test_against_thin_strips_over_the_whole_range_of_normal_force(outline, seed):
    one = member(seed, outline, prestressed=seed > 2).but(strain_limit=[None, 0.01][seed % 2])
    curve = eb.interaction(one.section(), **one.options())
    forces, scale = curve.normal.m_as("N"), abs(curve.moment.m_as("N*mm")).max()
    normal = forces[0] + (forces[50] - forces[0]) * np.array([0.004, 0.1, 0.4, 0.9, 0.995])
    theirs = [by_strips.moment_of(one.but(normal=force)) for force in normal]
    ours = one.but(normal=normal).solve().moment.m_as("N*mm")
    assert ours == pytest.approx(theirs, abs=scale * (1e-4 if one.depths is None else 2e-6))


@quiet
@pytest.mark.parametrize("outline", ["rectangle", "tee", "circle"])
def test_deducted_steel_against_thin_strips(outline):
    gross = member(2, outline)
    gross = gross.but(normal=-0.4 * gross.strength * gross.section().gross.area.m_as("mm**2"))
    net = gross.but(deduct=True)
    ours = net.solve().moment.m_as("N*mm")
    assert ours == pytest.approx(by_strips.moment_of(net), rel=1e-4)
    assert abs(ours / gross.solve().moment.m_as("N*mm") - 1) > 1e-3


@quiet
@pytest.mark.parametrize("factor", [1, 1.15])
def test_a_measured_curve_against_thin_strips(factor):
    one = member(0, "tee", prestressed=True).but(normal=0.0, hogging=False, steel_factor=factor)
    one = one.but(moduli=np.full(3, 2e5), prestresses=np.array([1000.0, 0, 0]))
    curve = eb.Steel.from_curve(strain=[0.008, 0.2], stress=["1600 MPa", "2100 MPa"])
    given = one.section()
    first = layer(one.areas[0], one.levels[0], curve, 1000)
    section = eb.Section(
        shape=given.shape, concrete=given.concrete, layers=[first, *given.layers[1:]]
    )

    def law(strain):  # as in EN 1992-1-1, Figure 3.10
        return np.interp(strain, [0, 0.008 / factor, 0.2], np.array([0, 1600, 2100]) / factor)

    found = eb.ultimate(section, steel_factor=factor)
    assert found.moment.m_as("N*mm") == pytest.approx(by_strips.moment_of(one, law=law), rel=1e-6)


def test_steel_governs_at_the_end_of_its_curve_or_at_a_strain_limit():
    short = eb.Steel.from_curve(strain=[0.0025, 0.01], stress=["500 MPa", "500 MPa"])
    by_curve = eb.ultimate(beam(layer(steel=short)), strain_limit=0.05)
    by_limit = eb.ultimate(beam(), strain_limit="10 ‰")
    for found in (by_curve, by_limit):
        assert (found.governs, found.steel_yields) == ("steel", True)
        assert found.steel_strain == pytest.approx([0.01])
    assert knm(by_curve) == pytest.approx(knm(by_limit))
    assert knm(by_limit) < yielding_moment(5e5)
    with pytest.raises(eb.InputError, match="total strain"):
        eb.ultimate(beam(layer(steel=WIRE, prestress=1100)), strain_limit="5 ‰")


def test_steel_stressed_past_the_bend_of_its_curve_keeps_that_strain():
    curve = eb.Steel.from_curve(strain=[0.005, 0.045], stress=["1000 MPa", "1800 MPa"])
    found = eb.ultimate(beam(layer(600, 330, curve, 1100)))
    beside = found.top_strain + found.curvature.m_as("1/mm") * 330
    assert found.steel_strain[0] - beside == pytest.approx(0.01)
    assert not found.warnings  # the plastic strain does not raise the cracking moment


@quiet
@pytest.mark.parametrize("hogging", [False, True])
@pytest.mark.parametrize(("top", "deduct"), [(500, False), (100, True)])
def test_a_girder_against_thin_strips(top, deduct, hogging):
    shape = eb.i_section(
        width="150 mm", height="300 mm", web_width="8 mm", flange_thickness="12 mm"
    )
    steel = eb.Steel(modulus="210 GPa", yield_stress="235 MPa")
    girder = eb.Girder.from_shape(shape, top=eb.Q(top, "mm"), steel=steel)
    section = beam(layer(400, 40), girder, deduct_steel=deduct)
    plates = by_strips.strips(
        top + np.array([0, 12, 288, 300]), lambda y: np.where(abs(y - top - 150) > 138, 150, 8)
    )
    one = member(0, "rectangle").but(
        height=500, depths=np.array([0, 500]), widths=np.array([300, 300]), strength=30,
        areas=np.array([400]), levels=np.array([40]), prestresses=np.zeros(1), normal=-2e5,
        moduli=np.array([2e5]), yield_stresses=np.array([500]), hogging=hogging, deduct=deduct,
    )  # fmt: skip
    found = eb.ultimate(section, normal="-200 kN", hogging=hogging)
    theirs = by_strips.moment_of(one, (plates, 2.1e5, 235))
    assert found.moment.m_as("N*mm") == pytest.approx(theirs, rel=2e-5)
    assert "outline" not in " ".join(found.warnings)


def test_a_girder_of_unknown_outline_says_so():
    girder = eb.Girder(area="50 cm²", inertia="8000 cm⁴", top="50 cm", bottom="80 cm", steel=BARS)
    assert "outline of the girder layers[0] is not known" in warnings_of(beam(girder))


@quiet
def test_the_range_of_normal_force():
    section = beam(layer(depth=50), layer())
    ends = eb.ultimate(section, normal=["-5300 kN", "1000 kN"])  # at 2 ‰ the bars have 400 MPa
    assert knm(ends) == pytest.approx([0, 0], abs=1e-6)
    assert ["last strain" in mode for mode in ends.failure_mode] == [False, True]
    for normal in ("-5301 kN", "1001 kN"):
        with pytest.raises(eb.InputError, match=r"index 1.*from −5300 kN to 1000 kN"):
            eb.ultimate(section, normal=[0, normal])


def test_the_higher_classes_take_their_strains_from_the_strength_before_its_factor():
    found = eb.ultimate(beam(layer(3000), strength=np.array([50, 55, 70, 90])), concrete_factor=1.5)
    assert 1000 * found.top_strain == pytest.approx([-3.5, -3.1, -2.7, -2.6], abs=0.05)
    with pytest.warns(eb.ValidityWarning, match="highest class"):
        assert eb.ultimate(beam(layer(3000), strength=90.1)).top_strain == pytest.approx(-0.0026)


def test_the_sign_of_the_moment_chooses_the_side():
    section = beam(layer(), layer(600, 50))
    both = eb.ultimate(section, hogging=[False, True])
    found = eb.ultimate(section, moment=["150 kNm", "-150 kNm"])
    assert knm(found) == pytest.approx(knm(both))
    assert found.utilisation == pytest.approx([150, -150] / knm(both))
    assert found.passes.tolist() == [True, False]
    assert found.passes.tolist() == [True, False]
    assert eb.ultimate(section, moment=both.moment).passes.all()
    assert not eb.ultimate(section, moment=both.moment * 1.000001).passes.any()
    for moment, hogging in (("150 kNm", True), ("-1 kNm", False)):
        with pytest.raises(eb.InputError, match="contradict"):
            eb.ultimate(section, moment=moment, hogging=hogging)


@quiet
@pytest.mark.parametrize(("normal", "sign"), [("400 kN", 1), ("-4700 kN", -1)])
def test_a_normal_force_that_needs_a_moment(normal, sign):
    with pytest.warns(eb.ValidityWarning, match="fails if there is no moment"):
        limits = knm(eb.ultimate(beam(), normal=normal, hogging=[False, True], strain_limit=0.02))
    near, far = sorted(sign * limits)
    assert near > 0
    moments = sign * np.array([-1, 0, near / 2, 1.001 * near, 0.999 * far, 1.001 * far])
    with pytest.warns(eb.ValidityWarning):
        found = eb.ultimate(beam(), normal=normal, moment=eb.Q(moments, "kNm"), strain_limit=0.02)
    assert found.passes.tolist() == [False, False, False, True, True, False]
    assert found.utilisation[:3] == pytest.approx([np.inf, np.inf, 2])


def test_post_tensioned_steel_gains_the_concrete_s_shortening():
    tendon = layer(500, 330, WIRE, 1000, post_tensioned=True)
    found = eb.ultimate(beam(tendon, modulus="30 GPa"), transfer_moment="10 kNm")
    beside = 5e5 / 150e3 + (5e5 * 80 - 10e6) * 80 / (300 * 500**3 / 12)
    concrete = found.top_strain + found.curvature.m_as("1/mm") * 330
    assert found.steel_strain[0] - concrete == pytest.approx(0.005 + beside / 30e3)
    with pytest.raises(eb.InputError, match="modulus"):
        eb.ultimate(beam(tendon))
    low = layer(1000, 450, WIRE, 1000, post_tensioned=True)
    assert "at anchoring" in warnings_of(beam(low, modulus="30 GPa"))


def test_a_result_gives_its_prestrain_and_its_loads():
    section = beam(layer(900, 320, WIRE, 1000), modulus="30 GPa")
    loads = {"moment": "60 kNm", "normal": "-300 kN"}
    direct, by_state = eb.ultimate(section, **loads), eb.ultimate(eb.uncracked(section, **loads))
    assert (knm(by_state), by_state.utilisation) == pytest.approx((knm(direct), direct.utilisation))

    crept = eb.long_term(section, **loads, creep=2, shrinkage=4e-4)
    left = crept.steel_stress[0] - 200 / 30 * crept.stress_at("320 mm")
    after_losses = eb.ultimate(beam(layer(900, 320, WIRE, left.m_as("MPa"))), **loads)
    assert knm(eb.ultimate(crept)) == pytest.approx(knm(after_losses))
    assert knm(after_losses) < 0.99 * knm(direct)
    assert eb.ultimate(crept, moment="500 kNm", normal=0).passes is False
    with pytest.raises(eb.InputError, match="cracked result"):
        eb.ultimate(eb.cracked(section, **loads))


@quiet
def test_a_section_of_a_beam():
    section = beam(layer(), layer(600, 50), modulus="30 GPa")
    spans = eb.continuous(section, spans=["6 m", "6 m"], load="10 kN/m")
    found = eb.ultimate(spans.section_at("6 m"))
    assert found.utilisation == pytest.approx(-45 / knm(eb.ultimate(section, hogging=True)))


def test_what_is_missing_is_named():
    with pytest.raises(eb.InputError, match=r"layers\[1\] has no strength.*yield_stress"):
        eb.ultimate(beam(layer(), layer(steel=eb.Steel(modulus="200 GPa"))))
    with pytest.raises(eb.InputError, match="needs a strength"):
        eb.ultimate(eb.Section(shape=beam().shape, concrete=eb.Concrete(modulus="30 GPa")))


def test_a_layer_of_no_area_changes_nothing():
    brittle = eb.Steel.from_curve(strain=[0.001, 0.002], stress=["200 MPa", "300 MPa"])
    ghosts = layer(0, 490, brittle), layer(0, 480, eb.Steel(modulus="200 GPa"))
    found = eb.ultimate(beam(layer(8000), *ghosts))
    assert knm(found) == pytest.approx(knm(eb.ultimate(beam(layer(8000)))))
    assert (found.governs, found.steel_yields) == ("concrete", False)


@pytest.mark.parametrize(("share", "warns"), [(0.999, False), (1.001, True)])
def test_the_threshold_of_failure_at_the_first_crack(share, warns):
    steel, gross = 300 * 200 / 30, 150e3
    centroid = (gross * 250 + steel * 450) / (gross + steel)
    inertia = gross * (500**2 / 12 + (centroid - 250) ** 2) + steel * (450 - centroid) ** 2
    strength = share * yielding_moment(1.5e5) * 1e6 * (500 - centroid) / inertia
    concrete = {"modulus": "30 GPa", "tensile_strength": eb.Q(strength, "MPa")}
    for depth, hogging in ((450, False), (50, True)):
        said = warnings_of(beam(layer(300, depth), **concrete), hogging=hogging)
        assert ("first crack" in said) == warns


def test_the_first_crack_is_guarded_with_no_tensile_strength_but_not_in_a_column():
    assert "first crack" in warnings_of(beam(layer(140)))
    assert "first crack" not in warnings_of(beam(layer(190)))
    assert not warnings_of(beam(layer(depth=50), layer()), normal="-5000 kN")


@pytest.mark.parametrize(("steel", "strain"), [(BARS, 0.075), (WIRE, 0.04)])
@pytest.mark.parametrize(("share", "warns"), [(0.999, False), (1.001, True)])
def test_the_threshold_of_ductility(steel, strain, share, warns):
    axis = 450 * 0.0035 / (0.0035 + share * strain)
    section = beam(layer(FULLNESS * 30 * 300 * axis / steel.yield_stress.m_as("MPa"), steel=steel))
    assert ("cannot be relied on" in warnings_of(section)) == warns
    assert "cannot be relied on" not in warnings_of(section, strain_limit=0.1)


@quiet
@pytest.mark.parametrize("outline", ["tapered", "circle", "tube"])
@pytest.mark.parametrize("strength", [55, 90])
def test_in_even_tension_concrete_of_a_higher_class_carries_nothing(outline, strength):
    one = member(0, outline).but(strength=strength)
    forces = one.areas * one.yield_stresses
    moment = forces @ (one.levels - one.section().shape.centroid.m_as("mm"))
    curve = eb.interaction(one.section())
    assert curve.normal.m_as("N")[0] == pytest.approx(forces.sum(), rel=1e-12)
    assert curve.moment.m_as("N*mm")[0] == pytest.approx(moment, abs=1)
    found = one.but(normal=forces.sum() * np.array([1, 1 - 1e-8])).solve()
    assert found.moment.m_as("N*mm") == pytest.approx(moment, abs=100)


@quiet
def test_a_section_that_resists_nothing_prints_its_verdict():
    plain = eb.ultimate(beam(layer(0)), moment="1 kNm")
    assert knm(plain) == 0
    assert "first crack" in plain.warnings[0]
    for result in (plain, eb.interaction(beam(), normal="400 kN", moment="-5 kNm")):
        assert "∞" in repr(result)


def test_a_resistance_of_the_wrong_sign_is_not_set_against_the_cracking_moment():
    text = warnings_of(beam(), normal="400 kN", hogging=True)
    assert "fails if there is no moment" in text
    assert "first crack" not in text


def test_prestress_that_crushes_the_section_is_named():
    with pytest.raises(eb.InputError, match=r"from 500 kN to 7500 kN.*prestress alone crushes"):
        eb.ultimate(beam(layer(5000, 250, WIRE, 1400)))


def test_a_factor_leaves_the_end_of_a_curve_of_many_points_where_it_was():
    curve = eb.Steel.from_curve(strain=[0.0025, 0.004, 0.01], stress=eb.Q([500, 550, 600], "MPa"))
    found = eb.ultimate(beam(layer(600, steel=curve)), steel_factor=1.2)
    assert found.steel_strain == pytest.approx([0.01])
    assert found.steel_stress.m_as("MPa") == pytest.approx([500])


@pytest.mark.parametrize("bare", [1, 250])
def test_a_transfer_moment_needs_its_unit(bare):
    with pytest.raises(eb.InputError, match="transfer_moment is a bare number"):
        eb.ultimate(beam(), transfer_moment=bare)


def test_without_a_modulus_the_first_crack_uses_the_mean_modulus_of_the_code():
    """Table 3.1 of EN 1992-1-1 has 33 GPa for a strength of 30 MPa."""
    bars = layer(140)
    said = warnings_of(beam(bars))
    assert "first crack" in said
    assert said == warnings_of(beam(bars, modulus=eb.Q(22 * 3.8**0.3, "GPa")))


def test_the_ductility_of_a_girder_is_judged_at_its_edge_in_tension():
    def encased(top):
        shape = eb.rectangle(width="1 mm", height="100 mm")
        return beam(eb.Girder.from_shape(shape, top=eb.Q(top, "mm"), steel=BARS))

    sagging = warnings_of(encased(380))
    assert "cannot be relied on" in sagging
    assert warnings_of(encased(20), hogging=True) == sagging
