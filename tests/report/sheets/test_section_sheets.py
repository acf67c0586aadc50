import math
import re
import warnings

import pytest
from support.marks import may_crack
from support.section_examples import EXAMPLES, HAUNCHED, MILD, RECTANGLE, bars, section, tendon
from support.sheets import assert_adds_up, quick_sheet, table_of, text_of
from verification.samples.sections import OUTLINES, sample

import eisenbeton as eb

STYLES = [("technical", "en"), ("SI", "de"), ("US", "en")]


def assert_prints(printed, quantity):
    assert printed.magnitude == pytest.approx(quantity.m_as(printed.units), rel=5.1e-4, abs=1e-9)


def numbers(cells):
    return [eb.Q(cell, decimal=".").magnitude for cell in cells]


@pytest.mark.parametrize(("units", "language"), STYLES)
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_adds_up_to_what_the_result_says(name, units, language):
    result = EXAMPLES[name]
    printed = assert_adds_up(quick_sheet(result, units=units, language=language))
    assert_prints(printed["σc,o"], result.top_stress)
    assert_prints(printed["σc,u"], result.bottom_stress)
    assert_prints(printed["κ"], result.curvature)
    assert_prints(printed["εu"], eb.Q(result.bottom_strain))
    for i, (top, bottom) in enumerate(
        zip(result.steel_top_stress, result.steel_bottom_stress, strict=True), 1
    ):
        if not result._state.section.layers[i - 1].area:
            continue
        edges = (f"σs{i}",) * 2 if f"σs{i}" in printed else (f"σs{i},o", f"σs{i},u")
        assert_prints(printed[edges[0]], top)
        assert_prints(printed[edges[1]], bottom)


@pytest.mark.parametrize("analysis", [eb.cracked, eb.uncracked])
@pytest.mark.parametrize("outline", OUTLINES)
def test_each_case_of_random_sections_adds_up(analysis, outline):
    options = {"deduct": outline != "tee", "post_tensioned": outline == "i"}
    drawn = sample(7, 3, outline, prestressed=outline != "rectangle", **options)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", eb.ValidityWarning)
        result = analysis(drawn.section(), **drawn.loads())
    for case, (units, language) in enumerate(STYLES):
        printed = assert_adds_up(quick_sheet(result, case=case, units=units, language=language))
        assert_prints(printed["σs2"], result.steel_stress[1][case])


@may_crack
def test_lardys_example_shows_his_steps():
    wire = eb.Steel(modulus="2,1·10⁶ kg/cm²")
    beam = eb.Section(
        shape=eb.rectangle(width="12 cm", height="20 cm"),
        concrete=eb.Concrete(modulus="105 000 kg/cm²"),
        layers=[
            eb.Layer(area=eb.Q(a, "cm²"), depth=f"{d} cm", steel=wire, prestress=f"{p} kg/cm²")
            for a, d, p in [(1.414, 18, 14000), (0.85, 15, 14000), (0.377, 2, 6000)]
        ],
    )
    printed = assert_adds_up(quick_sheet(eb.uncracked(beam, shrinkage=4e-4)))
    his = {"n": 20, "Ai": 292.8, "zi": 10.858, "Ii": 10500, "N*": -44040, "M*": -161960}
    for symbol, value in (his | {"σc,u": -249.5, "σs1": 8790}).items():
        assert printed[symbol].magnitude == pytest.approx(value, rel=1e-3)


def test_a_line_has_formula_values_result_and_source():
    beam = section(eb.rectangle(width="30 cm", height="50 cm"), bars(7.5, 45))
    text = text_of(quick_sheet(eb.cracked(beam, moment="3.6 Mpm", modular_ratio=15)))
    assert "Ai = b · x + n · As1 = 30 cm · 15 cm + 15 · 7.5 cm² = 562.5 cm²" in text
    assert (
        "Layer 1 σs1 = n · (M · (d1 − zi))/(Ii) "
        "= 15 · (360 000 kp·cm · (45 cm − 15 cm))/(135 000 cm⁴) = 1200 kp/cm²"
    ) in text
    whole = text_of(quick_sheet(eb.uncracked(beam, moment="1 Mpm")))
    assert "Layer 1 after Lardy (4) σs1 = " in whole
    assert "Modulus of the concrete Ec 310 000 kp/cm²" in text
    assert "Modulus taken for the concrete, Es / n Ec,n 140 000 kp/cm²" in text
    assert "overrides the moduli that were entered" in text


@pytest.mark.parametrize(
    ("name", "symbol", "attribute"),
    [
        ("box", "Mdec", "decompression_moment"),
        ("everything", "Mcr", "cracking_moment"),
        ("drying", "Mdec", "hogging_decompression_moment"),
        ("composite in the sun", "Mcr", "hogging_cracking_moment"),
        ("hogging tee", "x", "neutral_axis"),
        ("plain", "x", "neutral_axis"),
        ("old tee", "Ii", "inertia"),
    ],
)
def test_further_results(name, symbol, attribute):
    result = EXAMPLES[name]
    assert_prints(assert_adds_up(quick_sheet(result))[symbol], getattr(result, attribute))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("old tee", "works above the neutral axis"),
        ("hogging tee", "works below the neutral axis"),
        ("wholly compressed", "all of it works"),
        ("wholly in tension", "only the steel works"),
        ("tie", "leave the curvature open"),
        ("column", "counts n − 1 times"),
        ("pretensioned", "before release"),
        ("box", "after anchoring"),
        ("drying", "Only the concrete takes the free strain"),
        ("everything", "just above a depth of 14 cm"),
    ],
)
def test_the_words_fit_the_case(name, words):
    assert words in text_of(quick_sheet(EXAMPLES[name]))


def test_what_is_not_there_is_left_out():
    text = text_of(quick_sheet(eb.uncracked(section(RECTANGLE), moment="1 Mpm")))
    for words in ("Normal force", "Shrinkage", "Prestress", "Fictitious", "Steel", "Cracking"):
        assert words not in text


def test_the_outlines_table_has_each_trapezium():
    haunch = table_of(quick_sheet(eb.uncracked(section(HAUNCHED))), "Concrete | From")[2]
    a, b, h = 70, 16, 8
    own = h**3 * (a * a + 4 * a * b + b * b) / (36 * (a + b))
    expected = [12, 20, a, b, (a + b) * h / 2, 12 + h * (a + 2 * b) / (3 * (a + b)), own]
    assert numbers(haunch[1:]) == pytest.approx(expected, rel=1e-4)


def test_the_free_strains_table_has_each_slice():
    first = table_of(quick_sheet(EXAMPLES["encased in the sun"]), "Concrete | From")[1]
    force = 310_000 * 30 * 8 * (1.5e-4 + 4e-5) / 2 / 1e3
    moment = 310_000 * 30 * 8**2 * (1.5e-4 + 2 * 4e-5) / 6 / 1e5
    assert numbers(first[1:]) == pytest.approx([0, 8, 0.15, 0.04, 240, force, moment], rel=1e-4)


@pytest.mark.parametrize("name", ["column", "cracked post-tensioned", "composite", "everything"])
def test_each_row_of_the_equilibrium_table_adds_up(name):
    rows = [row[1:] for row in table_of(quick_sheet(EXAMPLES[name]), "Part | Stress")[1:]]
    assert len(rows) >= 3
    for stress, area, force, lever, own, moment in map(numbers, filter(all, rows)):
        assert stress * area / 1e3 == pytest.approx(force, rel=2e-4)
        assert force * lever / 100 + own == pytest.approx(moment, rel=3e-4)


def test_the_sheet_names_the_bars_as_they_were_given():
    layer = eb.Layer(bars="4 Ø 20", depth="55 cm", steel=eb.Steel(modulus="200 GPa"))
    shape, concrete = eb.rectangle(width="30 cm", height="60 cm"), eb.Concrete(modulus="30 GPa")
    result = eb.cracked(eb.Section(shape=shape, concrete=concrete, layers=[layer]))
    assert "Layer 1 4 Ø 20" in text_of(quick_sheet(result))


def round_column(count=8, inner=0, **options):
    ring = eb.ring(bars=f"{count} Ø 20", diameter="32 cm", depth="20 cm", steel=MILD)
    return section(eb.circle(diameter="40 cm", inner_diameter=eb.Q(inner, "cm")), ring, **options)


@may_crack
@pytest.mark.parametrize(("count", "inner", "deduct"), [(8, 0, False), (5, 24, True), (3, 0, True)])
def test_a_circle_and_a_ring_take_one_line_each(count, inner, deduct):
    column = round_column(count, inner, deduct=deduct)
    warm = eb.FreeStrain(depths=[0, "40 cm"], strains=[1e-4, 0])
    limits = {"allowable_concrete": "70 kg/cm²", "allowable_steel": "1400 kg/cm²"}
    for result in (
        eb.cracked(column, moment="3 Mpm", normal="-9 t", modular_ratio=15),
        eb.cracked(column, moment="-3 Mpm", compression_steel_factor=2),
        eb.uncracked(column, moment="1 Mpm", shrinkage=2e-4, free_strain=warm),
        eb.long_term(column, normal="-40 t", creep=2),
        eb.allowable_moment(column, **limits),
    ):
        sheet = quick_sheet(result)
        assert_adds_up(sheet)
        text = text_of(sheet)
        assert "Circle, diameter D 40 cm" in text
        assert not re.search(r"Part \d|Slice 2", text)
        (ring,) = table_of(sheet, "Steel | Bars")[1:]
        assert ring[1] == f"{count} Ø 20"
        assert numbers(ring[2:5]) == pytest.approx([count * math.pi, 20, 32], rel=1e-4)


def test_part_of_a_ring_is_listed_layer_by_layer():
    ring = eb.ring(bars="8 Ø 20", diameter="32 cm", depth="20 cm", steel=MILD)
    result = eb.cracked(section(eb.circle(diameter="40 cm"), ring[:2], ring[3:]), moment="3 Mpm")
    assert_adds_up(quick_sheet(result))
    assert len(table_of(quick_sheet(result), "Steel | Area")) == 5


@may_crack
def test_a_layer_of_no_area_is_left_out():
    beam = section(RECTANGLE, bars(0, 4), bars(12, 50), tendon(0, 45))
    limits = {"allowable_concrete": "70 kg/cm²", "allowable_steel": "1400 kg/cm²"}
    for result in (
        eb.cracked(beam, moment="3 Mpm", compression_steel_factor=2),
        eb.uncracked(beam, moment="1 Mpm", shrinkage=2e-4),
        eb.long_term(beam, moment="1 Mpm", creep=2),
        eb.allowable_moment(beam, **limits),
    ):
        assert_adds_up(quick_sheet(result))
        assert not re.search(r"Layer [13]|[AEσ]s[13]|d[13]", text_of(quick_sheet(result)))


def test_a_concrete_without_modulus_shows_none():
    beam = eb.Section(shape=RECTANGLE, concrete=eb.Concrete(), layers=[bars(12, 50)])
    sheet = quick_sheet(eb.cracked(beam, moment="3 Mpm", modular_ratio=15))
    assert_adds_up(sheet)
    assert "Modulus of the concrete" not in text_of(sheet)
    assert "overrides" not in text_of(sheet)


def test_a_given_ratio_shows_each_steels_own_modulus():
    beam = section(RECTANGLE, bars(12, 50), tendon(2, 45, post=True))
    sheet = quick_sheet(eb.cracked(beam, moment="9 Mpm", modular_ratio=15))
    assert "1.95·10⁶" in table_of(sheet, "Steel")[2]
    assert "Modulus taken for all the steel Es 2.1·10⁶ kp/cm²" in text_of(sheet)


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_german_sheet_speaks_no_python(name):
    text = text_of(quick_sheet(EXAMPLES[name], language="de"))
    assert not re.search(r"layers\[|Herleitung", text)
    if name == "overstressed":
        assert "in Lage 1 übersteigt" in text


def test_only_an_uncracked_section_cites_lardy_and_only_the_last_state_has_an_x():
    layer = eb.Layer(area="8 cm²/m", depth="13 cm", steel=MILD)
    concrete = eb.Concrete(modulus="30 GPa")
    slab = eb.Section(shape=eb.slab(thickness="16 cm"), concrete=concrete, layers=[layer])
    load = {"moment": "8 kNm/m"}
    assert "Lardy (3)" in text_of(quick_sheet(eb.uncracked(slab, **load)))
    for result in (eb.cracked(slab, **load), eb.check(slab, **load, allowable_steel="140 MPa")):
        assert "Lardy" not in text_of(quick_sheet(result))
    assert "x" not in assert_adds_up(quick_sheet(eb.long_term(slab, **load, creep=2)))
