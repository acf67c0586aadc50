"""Sarkhosh's list of beams without stirrups, with the old shear stress τ₀ at their failure."""

import warnings

import numpy as np
import pandas as pd
from structuralcodes.codes.ec2_2004 import VRdc

import eisenbeton as eb

from .beams import STEEL_MODULUS

DEPTHS = (0, 200, 300, 400, 600, np.inf)
"""The borders of the groups of effective depth, in mm."""
DEEP = DEPTHS[-2]
_QUANTILES = {"least": 0, "5 %": 0.05, "median": 0.5, "95 %": 0.95}


def calculated(path):
    """Every test, with τ₀ in kg/cm² and its shear over that of EN 1992-1-1 without factors."""
    tests = pd.read_csv(path)
    sizes = [tests[name].to_numpy() for name in ("bw_mm", "d_mm", "As_mm2")]
    shear = 1000 * tests["Vu_kN"].to_numpy()
    return pd.DataFrame(
        {
            "tau": old_shear_stress(*sizes, shear).magnitude,
            "en1992": shear / by_en1992(*sizes, tests["fc_MPa"], concrete_factor=1),
            "depth": tests["d_mm"],
            "strength": tests["fc_MPa"],
            "steel_ratio": tests["As_mm2"] / (tests["bw_mm"] * tests["d_mm"]),
            "shear_span": tests["a_mm"] / tests["d_mm"],
        }
    )


def old_shear_stress(width, depth, area, shear):
    """τ₀ of a cracked rectangle with n = 15, from N and mm."""
    steel = eb.Steel(modulus=STEEL_MODULUS)
    bars = eb.Layer(area=eb.Q(area, "mm²"), depth=eb.Q(depth, "mm"), steel=steel)
    # The list has no heights, and the concrete below the bars of a cracked section does not count.
    shape = eb.rectangle(width=eb.Q(width, "mm"), height=eb.Q(1.1 * depth, "mm"))
    section = eb.Section(shape=shape, concrete=eb.Concrete(), layers=[bars])
    loads = {"moment": eb.Q(shear * depth, "N mm"), "shear": eb.Q(shear, "N")}
    with warnings.catch_warnings(action="ignore", category=eb.ValidityWarning):  # τ₀ is high
        result = eb.check(section, **loads, modular_ratio=15, allowable_shear="4 kg/cm²")
    return eb.convert(result.shear_stress, "kg/cm²")


@np.vectorize
def by_en1992(width, depth, area, strength, concrete_factor):
    """The resistance (6.2) of a member with no axial force, in N and mm."""
    no_thrust = {"NEd": 0, "Ac": width * depth, "fcd": strength}
    return VRdc(strength, depth, area, width, **no_thrust, gamma_c=concrete_factor)


def summary(path):
    tests = calculated(path)
    deep, light = tests.depth >= DEEP, tests.steel_ratio < 0.01
    by_depth = tests.groupby(pd.cut(tests.depth, DEPTHS, right=False), observed=True)
    groups = {
        "All beams": tests,
        "Under 60 cm deep": tests[~deep],
        "Steel under 1 %": tests[light],
        "Deep, concrete up to 40 MPa": tests[deep & (tests.strength <= 40)],
        "Deep, concrete over 40 MPa": tests[deep & (tests.strength > 40)],
    }
    ranges = ("depth", "strength", "steel_ratio", "shear_span")
    return {
        "by depth": {_named(band): _statistics(group) for band, group in by_depth},
        "groups": {label: _statistics(group) for label, group in groups.items()},
        "ranges": {name: tests[name].agg(["min", "max"]).round(4).tolist() for name in ranges},
    }


def _named(band):
    low, high = band.left / 10, band.right / 10
    if low == 0:
        return f"Under {high:g} cm"
    return f"{low:g} cm and more" if np.isinf(high) else f"{low:g} to {high:g} cm"


def _statistics(group):
    def quantiles(values):
        return {name: round(float(values.quantile(q)), 3) for name, q in _QUANTILES.items()}

    return {
        "count": len(group),
        "depth": round(float(group.depth.median()), 1),
        "tau": quantiles(group.tau),
        "en1992": quantiles(group.en1992),
    }
