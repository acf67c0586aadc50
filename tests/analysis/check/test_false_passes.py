"""Members that seem to pass unless every action, side and state is counted."""

import pytest
from support.sheets import table_of, text_of

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")

CONCRETE = eb.Concrete(modulus="33 GPa", strength="35 MPa", tensile_strength="3 MPa")
STRAND = eb.Steel(modulus="195 GPa", yield_stress="1500 MPa")
OLD = eb.Steel(modulus="210 GPa", yield_stress="220 MPa")
RULE = {"modular_ratio": 15, "allowable_concrete": "70 kg/cm²", "allowable_steel": "1400 kg/cm²"}


def section(width, height, *layers, concrete=CONCRETE):
    shape = eb.rectangle(width=f"{width} mm", height=f"{height} mm")
    return eb.Section(shape=shape, concrete=concrete, layers=layers)


def strand(area, depth):
    return eb.Layer(area=f"{area} mm²", depth=f"{depth} mm", steel=STRAND, prestress="1100 MPa")


WEAK = eb.Concrete(modulus="21 GPa", strength="13 MPa")
BEAM = section(250, 600, eb.Layer(bars="4 Ø 20", depth="550 mm", steel=OLD), concrete=WEAK)


@pytest.mark.parametrize("specks", [[], [eb.Layer(area="1 mm²", depth="950 mm", steel=OLD)]])
def test_the_shear_stress_of_a_cracked_prestressed_section_is_its_greatest(specks):
    limits = {"allowable_concrete": "30 MPa", "allowable_shear": "2 MPa"}
    v = eb.check(
        section(300, 1000, strand(1400, 600), *specks), moment="600 kNm", shear="400 kN", **limits
    )
    x, steel = v.neutral_axis.m_as("mm"), 1400 * 195 / 33
    centre = (300 * x**2 / 2 + steel * 600) / (300 * x + steel)
    inertia = 100 * (centre**3 + (x - centre) ** 3) + steel * (600 - centre) ** 2
    assert v.shear_stress.m_as("MPa") == pytest.approx(4e5 * centre**2 / 2 / inertia, rel=1e-3)
    assert v.shear_stress.m_as("MPa") == pytest.approx(3.113, rel=1e-3)
    assert v.verdict == "fails"


@pytest.mark.parametrize("loads", [{"moment": "-1 Nm"}, {"normal": "1 N"}, {"normal": "-1 N"}])
def test_next_to_no_load_has_the_lever_arm_of_none(loads):
    def lever(**more):
        return eb.check(BEAM, shear="5 t", allowable_shear="6 kg/cm²", **RULE, **more).lever_arm.m

    assert lever(**loads) == pytest.approx(lever(moment="3 tm"))


@pytest.mark.parametrize("position", ["4 m", "8 m"])
def test_a_step_has_the_verdict_and_the_stresses_of_its_thinner_side(position):
    deeper = eb.Stretch(section=section(400, 1400), start="4 m", end="8 m")
    beam = eb.continuous(section(400, 900), spans=["12 m"], load="10 kN/m", stretches=[deeper])
    v = eb.check(beam.section_at(position), allowable_tension="2 MPa", allowable_concrete="15 MPa")
    assert v.bottom_stress.m_as("MPa") == pytest.approx(160e6 / (400 * 900**2 / 6))
    assert v.utilisation == pytest.approx(160e6 / (400 * 900**2 / 6) / 2)


def test_a_squashed_column_counts_its_axial_force():
    layers = [eb.Layer(bars="2 Ø 20", depth=depth, steel=OLD) for depth in ("40 mm", "260 mm")]
    column = section(300, 300, *layers, concrete=eb.Concrete(strength="8 MPa"))
    for call in (eb.ultimate, eb.interaction):
        found = call(column, normal="-950 kN", moment=0)
        assert found.utilisation == pytest.approx(950e3 / (8 * 300**2 + 220 * 1256.637))
        assert (found.governs, found.not_checked) == ("concrete", ("shear", "buckling"))
    assert "u = (N)/(NR)" in text_of(eb.ultimate(column, normal="-950 kN", moment=0).sheet())


@pytest.mark.parametrize(
    ("shear", "left_out"), [("17 t", ("the shear reinforcement",)), ("3 t", ())]
)
def test_shear_that_needs_steel_is_no_bare_pass(shear, left_out):
    v = eb.check(BEAM, moment="6 tm", shear=shear, allowable_shear="16 kg/cm²", **RULE)
    assert (v.passes, v.not_checked) == (True, left_out)
    for text in (repr(v), text_of(v.sheet()), text_of(eb.dossier([v]))):
        assert ("passes, in what was checked" in text) == bool(left_out)


def test_a_dossier_does_not_pass_with_a_stress_beyond_a_strength():
    passing = eb.check(BEAM, moment="6 tm", shear="3 t", allowable_shear="6 kg/cm²", **RULE)

    def heading(moment):
        text = text_of(eb.dossier([passing, eb.cracked(BEAM, moment=moment, modular_ratio=15)]))
        return text.partition("Verdicts ")[2].partition(" No. ")[0]

    assert heading("6 tm") == "✓ passes, in what was checked Passed: 1. Without a verdict: 1."
    assert heading("30 tm") == (
        "? incomplete Passed: 1. Incomplete: 1. With a stress beyond a strength: 1. "
        "With warnings: 1."
    )


def test_an_allowable_stress_above_the_yield_stress_gives_no_pass():
    v = eb.check(
        BEAM,
        moment="14 tm",
        modular_ratio=15,
        allowable_concrete="12 MPa",
        allowable_steel="280 MPa",
    )
    assert v.utilisation < 1
    assert v.verdict == "incomplete"
    assert table_of(eb.dossier([v]), "No.")[1][-1] == "? incomplete"


def test_a_reinforced_section_of_a_beam_is_checked_as_cracked():
    at = eb.continuous(BEAM, spans=["6 m"], load="2,2 t/m", creep=2).section_at("3 m")
    v = eb.check(at, **RULE)
    steel = 15 * 1256.637
    x = steel / 250 * ((1 + 2 * 250 * 550 / steel) ** 0.5 - 1)
    assert v.steel_stress[0].m_as("MPa") == pytest.approx(
        9.9 * 9.80665e6 / (1256.637 * (550 - x / 3))
    )
    assert v.verdict == "fails"
    assert "creep and shrinkage of the cracked section" in v.not_checked
    assert eb.check(v, **RULE).utilisation == v.utilisation
    assert "come from the beam's own sheet" in text_of(v.sheet())


def test_the_long_term_factor_has_an_argument_of_its_own():
    found = eb.ultimate(BEAM, moment="6 tm", concrete_factor=1.5, long_term_factor=0.85)
    pull = 220 * 1256.637
    depth = pull / (17 / 21 * 250 * 13 * 0.85 / 1.5)
    assert found.moment.m_as("N*mm") == pytest.approx(pull * (550 - 99 / 238 * depth))
    assert (found.governs, found.acting_moment.m_as("megapond * m")) == ("steel", pytest.approx(6))
    assert "long_term_factor  0.85" in repr(found)
    assert "(0.85 · 13 N/mm²)/(1.5)" in text_of(found.sheet())
    with pytest.raises(eb.InputError, match="long_term_factor multiplies"):
        eb.ultimate(BEAM, long_term_factor=1.18)


@pytest.mark.parametrize("call", [eb.ultimate, eb.interaction])
def test_a_verdict_says_what_is_in_the_moment_of_a_prestressed_beam(call):
    beam = eb.continuous(section(400, 900, strand(900, 200)), spans=["12 m"] * 2, load="20 kN/m")
    over = beam.section_at("12 m")
    assert "with no load factor" in text_of(call(over).sheet())
    assert call(over).utilisation == pytest.approx(call(over, moment=over.moment).utilisation)
    assert "must include the secondary moment" in text_of(call(over, moment="-500 kNm").sheet())


@pytest.mark.parametrize(
    ("bars", "verdict", "named"),
    [([], "incomplete", "which no bars cross"), (["4 Ø 20"], "passes", "as a cracked section")],
)
def test_the_concrete_of_a_joint_is_not_trusted_with_tension(bars, verdict, named):
    crossing = [eb.Layer(bars=each, depth="60 mm", steel=OLD) for each in bars]
    beam = eb.continuous(
        section(400, 1200, strand(600, 600)),
        spans=["10 m"] * 2,
        load="12 kN/m",
        live_load="5 kN/m",
        joined_after_loading=True,
        joint_bars=crossing,
    )
    rule = eb.Allowables(
        concrete="15 MPa",
        tension="3 MPa",
        steel="140 MPa",
        prestressed_steel="1200 MPa",
        shear="2 MPa",
    )
    for v in (eb.check(beam.section_at("10 m"), allowables=rule), eb.check(beam, allowables=rule)):
        assert v.verdict == verdict
        assert any(named in text for text in v.not_checked)
