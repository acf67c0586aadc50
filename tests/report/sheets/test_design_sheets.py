"""The sheets and plots of the designs."""

import re

import numpy as np
import pytest
from support.sheets import assert_adds_up, parsed, text_of
from verification.samples.designs import (
    STEEL,
    TEE,
    bars,
    beam,
    magnel_of,
    magnitudes,
    moment_of,
    prestress_for,
    random_steel,
    steel_for,
)
from verification.samples.sections import sample

import eisenbeton as eb

GIRDER = eb.Girder(area="40 cm²", inertia="6e7 mm⁴", top="15 cm", bottom="50 cm", steel=STEEL)
TENDON = bars(400, 420, prestress="900 MPa", post_tensioned=True)
AREAS = {"As1": "bottom_area", "As2": "top_area"}
AFTER_ONE = {"As2": "bottom_area", "As3": "top_area"}
FORCES = {"Pmax": "greatest_force", "ePmax": "greatest_force_eccentricity", "Pmin": "least_force"}
CASES = {
    "singly": (lambda: steel_for(90, top_depth=None), {"As1": "bottom_area"}),
    "singly, tee": (lambda: steel_for(150, beam(shape=TEE)), {"As1": "bottom_area"}),
    "hogging only": (lambda: steel_for(-90, bottom_depth=None), {"As1": "top_area"}),
    "doubly": (lambda: steel_for(200, modular_ratio=None), AREAS),
    "doubly, hogging": (lambda: steel_for(-200, beam(shape=TEE, deduct_steel=True)), AREAS),
    "tapered": (lambda: random_steel(sample(1, 1, "tapered").case(0).upside_down()), {}),
    "no moment": (lambda: steel_for(0), {"As": "bottom_area"}),
    "moment": (lambda: moment_of(beam(bars(900, 550))), {"M": "moment"}),
    "moment, everything": (
        lambda: moment_of(
            beam(TENDON, GIRDER, bars(600, 40), shape=TEE, deduct_steel=True),
            allowable_concrete="15 MPa",
            allowable_prestressed_steel="1100 MPa",
            hogging=True,
            normal="-100 kN",
            modular_ratio=None,
            transfer_moment="20 kNm",
        ),
        {"M": "moment"},
    ),
    "moment, no steel": (lambda: moment_of(beam(), normal="-300 kN"), {"M": "moment"}),
    "prestress": (lambda: prestress_for(0, -12), AREAS),
    "prestress, girder": (
        lambda: prestress_for(
            -3, -9, beam(GIRDER, shape=TEE, deduct_steel=True), normal="50 kN", shrinkage=3e-4
        ),
        AFTER_ONE,
    ),
    "post-tensioned": (
        lambda: prestress_for(
            -9, -2, beam(TENDON), post_tensioned=True, moment="90 kNm", transfer_moment="30 kNm"
        ),
        AFTER_ONE,
    ),
    "magnel": (magnel_of, FORCES),
    "magnel, cover": (lambda: magnel_of(TEE, cover_to_centroid="200 mm"), FORCES),
    "magnel, hogging": (
        lambda: magnel_of(TEE, transfer_moment=0, service_moment="-90 kNm"),
        FORCES,
    ),
    "magnel, unloaded": (lambda: magnel_of(transfer_moment=0, service_moment=0), FORCES),
}
VIEWS = [("SI", "en"), ("technical", "de"), ("US", "en")]


@pytest.mark.parametrize("name", CASES)
@pytest.mark.usefixtures("figures")
def test_each_line_adds_up_and_each_check_holds(name):
    make, shown = CASES[name]
    units, language = VIEWS[list(CASES).index(name) % 3]
    result = make()
    sheet = result.sheet(units=units, language=language)
    printed = assert_adds_up(sheet)
    assert not parsed(sheet).all("fails")
    for symbol, attribute in shown.items():
        expected = getattr(result, attribute)
        assert printed[symbol].m_as(expected.units) == pytest.approx(expected.magnitude, rel=1e-3)


def test_the_sheet_of_a_case_says_what_governs():
    result = moment_of(beam(bars([900, 4000], 550)))
    assert "Allowable moment: the steel governs" in text_of(result.sheet(case=0))
    assert "der Beton ist maßgebend" in text_of(result.sheet(case=1, language="de"))
    assert "['steel' 'concrete']" in text_of(result)


def test_magnels_sheet_names_the_limits_that_meet():
    sheet = magnel_of(cover_to_centroid=["80 mm", "150 mm"]).sheet(case=1)
    assert "meet here: “Cover, bottom” and “Tension in service, bottom”" in text_of(sheet)


def test_magnels_diagram_fills_the_feasible_region():
    axes = magnel_of().plot().axes[1]
    inverse, lever = axes.collections[0].get_paths()[0].vertices.T
    np.testing.assert_allclose([inverse.min(), inverse.max()], [1000 / 1862.5, 1000 / 803.75])
    assert lever[inverse.argmax()] == pytest.approx(100 + 78e3 / 803.75)
    assert axes.yaxis_inverted()
    assert axes.get_xlabel() == "1000 / $P$, with $P$ in kN"


def test_magnels_diagram_names_a_least_force_that_lies_beyond_it():
    """The bottom's tension, (14 kNm − 0.5 N/mm² · W) / 0.8, over a lever of 320 mm."""
    axes = magnel_of(transfer_moment="5 kNm", service_moment="14 kNm").plot().axes[1]
    assert "→ $P$ = 19.53 kN" in [text.get_text() for text in axes.texts]


@pytest.mark.parametrize(("early", "late"), [(60, 200), (150, 170), (-60, -90), (0, 200)])
def test_magnels_sheet_checks_each_edge_against_the_nearer_limit(early, late):
    moments = eb.Q([early, late], "kNm")
    result = magnel_of(TEE, transfer_moment=moments[0], service_moment=moments[1])
    expected = []
    for end in ("least_force", "greatest_force"):
        pull = getattr(result, end) * np.array([1, 0.8])
        bending = moments - pull * getattr(result, f"{end}_eccentricity")
        check = eb.uncracked(beam(shape=TEE), normal=-pull, moment=bending)
        edges = magnitudes("MPa", check.top_stress, check.bottom_stress)
        expected += list((edges > np.array([1 - 15, 0.5 - 13]) / 2).T.flat)
    parts = text_of(result.sheet()).split("Its eccentricity")[-2:]
    found = [re.findall(r"(\w+) (?:at transfer|in service), ", part)[:4] for part in parts]
    assert [word == "Tension" for words in found for word in words] == expected


def test_a_cracked_edge_is_not_set_against_the_allowable_compression():
    sheet = text_of(moment_of(beam(bars(900, 550))).sheet())
    checks = sheet.partition("Against the allowable stresses")[2].partition("Equilibrium")[0]
    assert "Concrete at the top" in checks
    assert "Concrete at the bottom" not in checks
