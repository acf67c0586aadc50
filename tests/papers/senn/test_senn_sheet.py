"""Senn's sheet, against his two examples and his single formulas."""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import senn

BEAM = {
    **{"b": "20 cm", "h": "40 cm", "a": "4 cm", "f_e": "8 cm²", "sigma_star": "5000 kg/cm²"},
    **{"E_e": "2·10⁶ kg/cm²", "n": 20, "eps_s": "0,4 ‰", "eps_k": "2e-5 cm²/kg"},
}
MAST = BEAM | {"a": "20 cm", "f_e": "16 cm²"}
STAGES = ("sigma_e'", "sigma_b'", "sigma_es", "sigma_bs", "sigma_er", "sigma_br")


@pytest.mark.parametrize(
    ("member", "printed", "loss"),
    [(MAST, (3550, 71, 570, 11.5, 1470, 29), 59), (BEAM, (3150, 92, 510, 14.5, 898, 26), 72)],
)
def test_his_examples_agree_as_far_as_his_two_digit_factors_allow(member, printed, loss):
    calc = senn.calculation(**member)
    assert [calc[name].m_as("kp/cm**2") for name in STAGES] == pytest.approx(printed, rel=0.02)
    assert calc["v"].m_as("%") == pytest.approx(loss, abs=1)


@pytest.mark.parametrize("a", [4, 15, 20, [4, 20]])
def test_the_edges_with_and_without_a_neutral_axis(a):
    a = eb.Q(a, "cm")
    calc = senn.calculation(**BEAM | {"a": a})
    bottom, top = senn.edge_stresses(sigma_b=calc["sigma_br"], a=a, h="40 cm")
    assert np.allclose(calc["sigma_u"], bottom)
    assert np.allclose(calc["sigma_o"], top)


def test_it_has_no_verdict_until_the_user_adds_a_criterion():
    calc = senn.calculation(**BEAM)
    with pytest.raises(eb.InputError, match="criterion"):
        calc.passes  # noqa: B018
    calc.given(sigma_t="20 kg/cm²")
    calc.verify("sigma_o' <= sigma_t")
    assert "✗ fails" in eb.dossier([calc])._repr_html_()


def test_it_warns_where_his_mean_value_undoes_half_the_shrinkage():
    with pytest.warns(eb.ValidityWarning, match="too high"):
        calc = senn.calculation(**BEAM | {"eps_k": 0})
    assert calc["sigma_er"] > calc["sigma_ez"]
    assert not senn.calculation(**BEAM | {"eps_k": 0, "eps_s": 0}).warnings


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"a": "36 cm"}, "at most h/2"),
        ({"f_e": "800 cm²"}, "f_e is more than 10 %"),
        ({"eps_k": 2}, "eps_k is a bare number"),
        ({"sigma_star": "1200 kg/cm²", "eps_s": "0.7 ‰"}, "shrinkage takes it all"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(eb.InputError, match=message):
        senn.calculation(**BEAM | change)


def test_stresses_have_the_unit_of_the_prestress_and_not_of_the_modulus():
    calc = senn.calculation(**BEAM | {"sigma_star": "500 MPa", "E_e": "200 GPa"})
    assert {f"{calc[name].units:~}" for name in (*STAGES, "sigma_ez")} == {"MPa"}
