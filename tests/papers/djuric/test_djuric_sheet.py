"""Djurić's sheet. He prints no example, so it is held against closed forms and the states."""

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.papers import djuric

BEAM = djuric.Part(E="350 000 kg/cm²", F="4800 cm²", I="5 760 000 cm⁴", e="60 cm")
BARS = djuric.Part(E="2.1e6 kg/cm²", F="96 cm²", e="60 cm")
GIRDER = djuric.Part(E="2.1e6 kg/cm²", F="100 cm²", I="20 000 cm⁴", e="140 cm")
TENDON = djuric.Part(E="2e6 kg/cm²", F="22 cm²", e="90 cm")
EDGES = {BEAM: (0, "120 cm")}


def test_a_column_has_the_closed_form_of_his_rule():
    section = djuric.CrossSection(concrete=BEAM, steel=[BARS])
    calc = djuric.calculation(section, edges=EDGES, N_0="-400 Mp", phi=2)
    share = 0.12 / 1.12  # the steel's, of the stiffness
    first = -400e3 / 4800 / 1.12
    assert calc["sigma_bo_0"].m_as("kp/cm²") == pytest.approx(first)
    assert calc["sigma_bu"].m_as("kp/cm²") == pytest.approx(first * (1 - share) / (1 + share))


@pytest.mark.parametrize("steel", [[], [BARS, GIRDER]])
@pytest.mark.parametrize("tendon", [None, TENDON])
def test_every_kind_of_section_has_the_stresses_of_the_states(steel, tendon):
    section = djuric.CrossSection(concrete=BEAM, steel=steel, tendon=tendon, E_c="2e6 kg/cm²")
    first = {"N_0": "-200 Mp", "M_0": "30 Mpm", "P": "200 Mp" if tendon else 0}
    later = {"phi": np.array([0, 1.5]), "eps_s": "-0.1 ‰", "N": "-250 Mp", "M": "35 Mpm"}
    edges = EDGES | ({GIRDER: ("120 cm", "160 cm")} if steel else {})
    calc = djuric.calculation(section, edges=edges, **first, **later)
    end = djuric.later_state(djuric.initial_state(section, **first), **later)
    assert np.allclose(calc["sigma_bu"], end.sigma_b(e="120 cm"))
    assert not steel or np.allclose(calc["sigma_a2u"], end.sigma_a(GIRDER, e="160 cm"))
    assert not tendon or np.allclose(calc["sigma_p"], end.sigma_p)
    assert "Djurić /18/" in calc.sheet(case=1, language="de")._repr_html_()


def test_cracks_at_loading_are_warned_of_on_the_sheet():
    section = djuric.CrossSection(concrete=BEAM)
    with pytest.warns(eb.ValidityWarning, match="cracks"):
        calc = djuric.calculation(section, edges=EDGES, M_0="100 Mpm", M="10 Mpm", phi=0.5)
    assert len(calc.warnings) == 1


def test_a_criterion_of_the_user_decides_the_dossier():
    calc = djuric.calculation(djuric.CrossSection(concrete=BEAM), edges=EDGES, M_0="9.6 Mpm", phi=1)
    calc.given(sigma_zul="8 kg/cm²")
    calc.verify("sigma_bu <= sigma_zul")
    assert calc.utilisation == pytest.approx(10 / 8)
    assert "fails" in eb.dossier([calc])._repr_html_()


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        ({}, "must have the concrete's"),
        ((0, "120 cm"), "must have the concrete's"),
        ({BEAM: "120 cm"}, "two depths"),
        ({BEAM: ("120 cm", 0)}, "top and then the bottom"),
        ({BEAM: (0, "120 mm")}, "check their units"),
        (EDGES | {GIRDER: (0, "2 m")}, "each key"),
    ],
)
def test_refusals(edges, message):
    with pytest.raises(eb.InputError, match=message):
        djuric.calculation(djuric.CrossSection(concrete=BEAM), edges=edges, phi=1)
