"""What a utilisation and an N–M curve promise, on random sections."""

import numpy as np
import pytest
from support.members import limits, reinforced

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
T, MOMENT, NORMAL, SHEAR = (
    np.random.default_rng(16).uniform([0, -400, -1500, -200], [1, 600, 100, 200], (60, 4)).T
)
SECTION = reinforced(eb.Q, T)


def checked(times):
    loads = {"moment": eb.Q(MOMENT * times, "kNm"), "normal": eb.Q(NORMAL * times, "kN")}
    shear = {"shear": eb.Q(SHEAR * times, "kN"), "allowable_shear": "0.9 MPa"}
    return eb.check(SECTION, **loads, **shear, **limits(eb.Q), modular_ratio=15)


def test_the_loads_divided_by_their_utilisation_just_pass_a_check():
    first = checked(1)
    assert set(first.governs) == {"concrete", "steel", "shear"}
    at_the_limit = checked(1 / first.utilisation)
    assert at_the_limit.utilisation == pytest.approx(1, rel=1e-9)
    assert at_the_limit.passes.all()
    assert (at_the_limit.governs == first.governs).all()
    assert not checked(1.00001 / first.utilisation).passes.any()


@pytest.mark.parametrize("analysis", [eb.ultimate, eb.interaction])
def test_a_moment_passes_up_to_the_ultimate_one(analysis):
    normal = eb.Q(NORMAL, "kN")
    most = eb.ultimate(SECTION, normal=normal, hogging=MOMENT < 0).moment
    assert analysis(SECTION, normal=normal, moment=most * 0.99999).passes.all()
    assert not analysis(SECTION, normal=normal, moment=most * 1.00001).passes.any()


def test_a_factor_on_both_strengths_keeps_the_curve_inside_the_unfactored_one():
    curve = eb.interaction(SECTION, points=15, concrete_factor=1.5, steel_factor=1.15)
    assert eb.interaction(SECTION, normal=curve.normal, moment=curve.moment).passes.all()


def test_the_curve_is_the_same_from_a_section_upside_down():
    def curve(depths, widths, levels):
        layers = [
            eb.Layer(area=x.area, depth=eb.Q(level, "mm"), steel=x.steel)
            for x, level in zip(SECTION.layers, levels, strict=True)
        ]
        shape = eb.profile(depths=eb.Q(depths, "mm"), widths=eb.Q(widths, "mm"))
        section = eb.Section(shape=shape, concrete=SECTION.concrete, layers=layers)
        found = eb.interaction(section, points=21)
        return np.array([found.normal.m_as("kN"), found.moment.m_as("kN*m")])

    normal, moment = curve([0, 200, 900], [800, 250, 400], [830, 50])
    mirrored = curve([0, 700, 900], [400, 250, 800], [70, 850])
    assert mirrored[:, ::-1] == pytest.approx(np.array([normal, -moment]), abs=1e-6)
