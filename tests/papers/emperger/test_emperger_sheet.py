"""Emperger's sheet, against his examples and the library's own cracked section."""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import emperger

SIZE = {"M": "6 mt", "b": "25 cm", "h": "50 cm"}
ST_37 = SIZE | {"sigma_ezul": "1200 kg/cm²", "sigma_e": "2400 kg/cm²", "w_beta_d": "180 kg/cm²"}
STRONG = ST_37 | {"sigma_ezul": "1800 kg/cm²", "sigma_e": "3600 kg/cm²"}


def test_his_three_examples():
    first = emperger.calculation(**ST_37, F_e="15 cm²")  # 1.2 %
    assert first["sigma_b"].m_as("kp/cm**2") == pytest.approx(64.5, abs=0.1)
    second = emperger.calculation(**STRONG, F_e="10 cm²")  # 0.8 %
    assert second["sigma_b"].m_as("kp/cm**2") == pytest.approx(75.0, abs=0.1)
    assert second["wβ_d_min"].m_as("kp/cm**2") == pytest.approx(150, abs=0.5)


def test_without_an_area_it_designs_and_says_that_no_steel_was_checked():
    calc = emperger.calculation(**ST_37)
    assert np.isclose(calc["F_e"], emperger.design(**ST_37).F_e, rtol=1e-12)
    assert "the steel that is provided" in calc.not_checked


def test_the_steels_utilisation_is_that_of_its_stress():
    areas = eb.Q([10, 12], "cm²")
    bars = eb.Layer(area=areas, depth="50 cm", steel=eb.Steel(modulus="2.1e6 kg/cm²"))
    section = eb.Section(
        shape=eb.rectangle(width="25 cm", height="55 cm"),
        concrete=eb.Concrete(modulus="140 000 kg/cm²"),
        layers=[bars],
    )
    stress = eb.cracked(section, moment="6 mt").steel_stress[0].m_as("kp/cm**2")
    calc = emperger.calculation(**ST_37, F_e=areas)
    assert calc.utilisation == pytest.approx(stress / 1200)
    assert calc.passes.tolist() == [False, True]


@pytest.mark.parametrize("change", [{"F_e": "26 cm²"}, {"M": "13 mt"}])
def test_too_much_steel_fails_the_dossier(change):
    calc = emperger.calculation(**ST_37 | change)
    assert calc.governs == "limiting reinforcement ratio"
    assert "✗ fails" in eb.dossier([calc])._repr_html_()


def test_the_sheet_has_his_numbers_in_both_languages(tmp_path):
    calc = emperger.calculation(**ST_37, F_e="12 cm²", title="Beam 7")
    calc.sheet(language="de").save(tmp_path / "beam.html")
    text = (tmp_path / "beam.html").read_text("utf-8")
    assert all(f"Emperger ({number})" in text for number in range(1, 5))
    assert "Beam 7" in text
    assert "Grenzbewehrung" in text


def test_a_doubt_about_an_argument_reaches_the_sheet():
    with pytest.warns(eb.InputWarning, match="w_beta_d"):
        calc = emperger.calculation(**ST_37 | {"w_beta_d": "180 N/mm²"})
    assert len(calc.warnings) == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"F_e": "1200 cm²"}, "F_e is more than 10 %"),
        ({"F_e": 12}, "F_e is a bare number"),
        ({"M": "-6 mt"}, "magnitudes"),
        ({"sigma_ezul": "2400 kg/cm²"}, "must be less than sigma_e"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(eb.InputError, match=message):
        emperger.calculation(**ST_37 | change)
