"""Plähn's sheet. He prints no example, so it is held against his constants and the procedures."""

import warnings

import numpy as np
import pytest
from bs4 import BeautifulSoup

import eisenbeton as eb
from eisenbeton.papers import plaehn

PLAIN = {"b": "25 cm", "d": "60 cm", "l": "10 m", "lambda_m": 0.25, "V": "60 Mp", "F_s": "7 cm²"}
PLAIN |= {"E_s": "2e6 kp/cm²", "K": "400 kp/cm²", "E_b": "330 000 kp/cm²", "sigma_R": "55 kp/cm²"}
BARS = {"mu_e": 0.002, "theta": 0.93, "sigma_F": "2400 kp/cm²", "E_e": "2.1e6 kp/cm²"}
CURVE = {
    "tendon_curve": ([0.005, 0.01, 0.035], ["10 000 kp/cm²", "14 000 kp/cm²", "16 000 kp/cm²"])
}
LIGHT = {"l": "15 m", "V": "38 Mp", "F_s": "4 cm²"}


def beam(**changed):
    return plaehn.Beam(**PLAIN | changed)


def trials(calc):
    page = BeautifulSoup(calc.sheet()._repr_html_(), "html.parser")
    table = page.find(string="found").find_parent("table")
    return [[cell.get_text() for cell in row.select("td, th")] for row in table.select("tbody tr")]


@pytest.mark.parametrize("changed", [{}, BARS | {"lambda_0": 0.05}, CURVE, LIGHT])
def test_the_last_trial_satisfies_compatibility_at_his_limit(changed):
    with warnings.catch_warnings(action="ignore", category=eb.ValidityWarning):
        calc, failure = plaehn.calculation(beam(**changed)), plaehn.ultimate_moment(beam(**changed))
    assert np.isclose(calc["delta_b"], calc["delta_s"], rtol=1e-3)
    assert calc["M_200"] == failure.M_m
    assert (1 - 1e-5) * failure.M_m < calc["M_U"] <= failure.M_m
    steel = calc.values.get("m", 0)
    load = -calc["sigma_v"] / calc["K"] * (calc["rho"] - steel) / calc["gamma"]
    assert load.m_as("") == pytest.approx(1.8564, abs=1e-6)
    assert np.isclose(calc["epsilon_bs"], failure.epsilon_bs[0], rtol=0.01)


def test_each_trial_says_what_his_check_says_of_its_moment():
    *rows, last = trials(plaehn.calculation(beam()))
    assert {row[-1] for row in rows} == {"raise", "lower"}
    for row in rows:
        is_carried = plaehn.check_moment(beam(), M_m=f"{row[1]} Mpm", n=10).sufficient
        assert is_carried == (row[-1] == "raise") == (float(row[1]) < float(last[1]))


def test_a_moment_that_passes_only_with_few_trapezoids_fails():
    coarse, fine = (plaehn.ultimate_moment(beam(**CURVE), n=n).M_m for n in (2, 200))
    assert plaehn.calculation(beam(**CURVE), M_m=(coarse + fine) / 2, n=2).verdict == "fails"
    assert plaehn.calculation(beam(**CURVE), M_m=0.99 * fine, n=2).passes


def test_a_beam_that_fails_at_its_first_crack_does_not_pass_a_greater_moment():
    with pytest.warns(eb.ValidityWarning):
        assert plaehn.check_moment(beam(**LIGHT), M_m="21 Mpm").sufficient
    with pytest.warns(eb.ValidityWarning, match="single crack"):
        calc = plaehn.calculation(beam(**LIGHT), M_m="21 Mpm")
    assert calc.verdict == "fails"
    assert calc.warnings


def test_a_tendon_of_unknown_strength_cannot_pass_and_no_moment_is_too_great_to_fail():
    assert plaehn.calculation(beam(), M_m="20 Mpm").verdict == "incomplete"
    assert plaehn.calculation(beam(), M_m="200 Mpm").verdict == "fails"


def test_the_german_sheet_has_his_terms_and_numbers():
    text = plaehn.calculation(beam(**BARS)).sheet(language="de")._repr_html_()
    assert all(words in text for words in ("Rechnungsgänge", "ermäßigen", "Plähn (31)"))


@pytest.mark.parametrize(
    ("changed", "arguments", "message"),
    [
        ({"l": ["10 m", "12 m"]}, {}, "one beam"),
        ({}, {"M_m": ["20 Mpm", "30 Mpm"]}, "one beam"),
        ({}, {"M_m": "20 Mp"}, "M_m"),
        ({}, {"n": 51}, "at most 50"),
        ({}, {"n": 0}, "whole number"),
    ],
)
def test_refusals(changed, arguments, message):
    with pytest.raises(eb.InputError, match=message):
        plaehn.calculation(beam(**changed), **arguments)
