"""The encased steel columns of the Composite Column Database, with tested over calculated loads."""

import numpy as np
import pandas as pd

import eisenbeton as eb

from .beams import STEEL_MODULUS

CYLINDER_OVER_CUBE = 0.8
_UNITS = {"kgscm": "kp/cm²", "tonne": "Mp", "kips": "kip"}


def selected(path):
    """Every test, and how many there are."""
    tests = pd.read_csv(path)
    strong = tests["BendingAxis"].str.lower() == "strong"
    found = (_calculated(tests[strong == axis], strong=axis) for axis in (True, False))
    return pd.concat(found), {"in the file": len(tests)}


def _calculated(tests, *, strong):
    def given(name, unit="mm"):
        """Every value has its own unit. Bars that are not there are given as 1."""
        pairs = zip(tests[name], tests[f"{name}_units"], strict=True)
        return eb.Q([_magnitude(value, own, unit) for value, own in pairs], unit)

    height, width = (given("H"), given("B")) if strong else (given("B"), given("H"))
    share = np.where(tests["fc_type"].str.lower() == "cube", CYLINDER_OVER_CUBE, 1)
    section = eb.Section(
        shape=eb.rectangle(width=width, height=height),
        concrete=eb.Concrete(strength=share * given("fc", "MPa")),
        layers=[_profile(given, height, strong=strong), *_bars(tests, given, height)],
        deduct_steel=True,
    )
    tested, length, thrust = given("Pexp", "kN"), given("L"), eb.Q(1, "kN")

    def ratio(**column):
        found = eb.ultimate(section, normal=-thrust, moment=thrust * abs(given("et")), **column)
        return (tested / -found.buckling_load).m_as("")

    columns = {
        "ratio": ratio(buckling_length=length),
        "straight": ratio(buckling_length=length, imperfection=0),
        "section_alone": ratio(buckling_length=height / 100, imperfection=0),
        "slenderness": (length / height).m_as(""),
        "central": tests["et"] == 0,
    }
    return pd.DataFrame(columns, index=tests.index)


def _profile(given, height, *, strong):
    depth, web, flange, thickness = map(given, ("d", "tw", "bf", "tf"))
    if strong:
        shape = eb.i_section(width=flange, height=depth, web_width=web, flange_thickness=thickness)
    else:
        first, last = (flange - web) / 2, (flange + web) / 2
        depths = [0 * flange, first, first, last, last, flange]
        tips = 2 * thickness
        shape = eb.profile(depths=depths, widths=[tips, tips, depth, depth, tips, tips])
    steel = eb.Steel(modulus=STEEL_MODULUS, yield_stress=given("Fy", "MPa"))
    top = (height - (depth if strong else flange)) / 2
    return eb.Girder.from_shape(shape, top=top, steel=steel)


def _bars(tests, given, height):
    there = (tests["config_longitudinal"] != "none").to_numpy()
    steel = eb.Steel(modulus=STEEL_MODULUS, yield_stress=given("Fylr", "MPa"))
    area, cover = there * 2 * np.pi / 4 * given("db") ** 2, given("cover")
    return [eb.Layer(area=area, depth=depth, steel=steel) for depth in (cover, height - cover)]


def _magnitude(value, own, unit):
    if pd.isna(value):
        return 1.0
    if str(value).startswith("#"):
        value, own = int(value[1:]) / 8, "in"
    return eb.Q(float(value), _UNITS.get(own, own)).m_as(unit)
