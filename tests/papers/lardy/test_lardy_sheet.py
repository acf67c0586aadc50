"""Lardy's sheet, against his example and the library's own uncracked section."""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import lardy

STEEL = {
    "F_e": ["1.414 cm²", "0.850 cm²", "0.377 cm²"],
    "h_e": ["18 cm", "15 cm", "2 cm"],
    "sigma_v": ["-14 000 kg/cm²", "-14 000 kg/cm²", "-6000 kg/cm²"],
    **{"d": "20 cm", "E_e": "2.1e6 kg/cm²", "kn": 20, "epsilon_s": "0.4 ‰"},
}
HIS = STEEL | {"b": "12 cm"}
OUTLINE = {"F_b": "240 cm²", "J_0": "8000 cm⁴", "h_b": "10 cm"}


@pytest.mark.parametrize(
    ("shrinkage", "forces", "edges", "steel"),
    [
        ("0.4 ‰", (44_040, -161_960), (249.5, -58.8), (-8790, -9713, -5720)),
        (0, (33_960, -170_600), (264.6, -60.3), (-9360, -10_334, -6560)),
    ],
)
def test_his_example_to_the_accuracy_of_a_slide_rule(shrinkage, forces, edges, steel):
    calc = lardy.calculation(**HIS | {"epsilon_s": shrinkage})
    assert (calc["N"].magnitude, calc["M"].magnitude) == pytest.approx(forces, rel=1e-3)
    assert [calc[f"sigma_{each}"].magnitude for each in "uo"] == pytest.approx(edges, abs=0.5)
    assert [calc[f"sigma_e{i}"].magnitude for i in (1, 2, 3)] == pytest.approx(steel, rel=1e-3)


def test_a_tee_with_plain_bars_agrees_with_the_general_analysis():
    shape = eb.tee(width="600 mm", flange_thickness="100 mm", web_width="200 mm", height="500 mm")
    wire = eb.Steel(modulus="200 GPa")
    layers = [
        eb.Layer(area="400 mm²", depth="330 mm", steel=wire, prestress="1200 MPa"),
        eb.Layer(area="300 mm²", depth="40 mm", steel=wire),
    ]
    section = eb.Section(shape=shape, concrete=eb.Concrete(modulus="20 GPa"), layers=layers)
    general = eb.uncracked(section, shrinkage="0.3 ‰")
    calc = lardy.calculation(
        **{"d": shape.height, "F_b": shape.area, "J_0": shape.inertia, "h_b": shape.centroid},
        **{"F_e": ["400 mm²", "300 mm²"], "h_e": ["330 mm", "40 mm"], "sigma_v": ["-1200 MPa", 0]},
        **{"E_e": "200 GPa", "kn": 10, "epsilon_s": "0.3 ‰"},
    )
    assert np.isclose(calc["sigma_o"], -general.top_stress)
    assert np.isclose(calc["sigma_u"], -general.bottom_stress)
    assert np.isclose(calc["sigma_e2"], -general.steel_stress[1])
    assert calc["sigma_u"].units == eb.Q("1 MPa").units
    assert abs(calc["R"] / calc["D"]) < 1e-12


def test_an_entry_may_be_an_array_of_cases():
    beams = HIS | {"h_e": [eb.Q([18, 16], "cm"), "15 cm", "2 cm"]}
    calc = lardy.calculation(**beams)
    assert np.allclose(calc["sigma_u"], lardy.rectangle_stresses(**beams).sigma_u)


def test_his_check_of_the_arithmetic_is_no_verdict_on_the_beam():
    with pytest.raises(eb.InputError, match="criterion"):
        lardy.calculation(**HIS).passes  # noqa: B018


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (STEEL, "either the width b"),
        (HIS | OUTLINE, "either the width b"),
        (STEEL | OUTLINE | {"h_b": "100 cm"}, "h_b must lie inside"),
        (STEEL | OUTLINE | {"J_0": "80 000 cm⁴"}, "so great a J_0"),
        (HIS | {"h_e": ["21 cm", "15 cm", "2 cm"]}, "inside the concrete"),
        (HIS | {"sigma_v": 3 * ["14 000 kg/cm²"]}, "a tension is negative"),
    ],
)
def test_refusals(given, message):
    with pytest.raises(eb.InputError, match=message):
        lardy.calculation(**given)
