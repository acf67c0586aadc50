"""Section 5: steel of several parts, /28/ to /34/."""

import numpy as np
from equationkit import Point, vary

from .girder import (
    CONCRETE,
    END,
    GIRDER,
    LATER,
    START,
    balance,
    checks,
    fibres,
    fictitious_forces,
    measured_from_the_centroid,
)

WITH_MORE_STEEL = f"{GIRDER}, with reinforcement and prestressing steel added in its slab"
THREE_STEELS = f"""{CONCRETE}\
girder = djuric.Part(E=E_n, F=F_n, I=I_n, e=e_n)
bars = djuric.Part(E=E_m, F=F_m, I=I_m, e=e_m)
wires = djuric.Part(E=E_p, F=F_p, I=I_p, e=e_p)
"""
BONDED = f"""{THREE_STEELS}\
composite = djuric.CrossSection(concrete=concrete, steel=[girder, bars, wires], E_c=E_c)
"""


def steel_centroid(at: Point) -> None:
    at.solve("33", e_a=at.e_n)


def three_steels(at: Point) -> None:
    at.set(
        E_n=at.E_a,
        F_n=at.F_a,
        I_n=at.I_a,
        e_n=at.e_a,
        E_m=vary("2.1e6 kp/cm²", "1.9e6 kp/cm²", "2.1e6 kp/cm²"),
        F_m=vary("20 cm²", "10 cm²", "40 cm²"),
        I_m=vary("720 cm⁴", "300 cm⁴", "900 cm⁴"),
        e_m=vary("10 cm", "7 cm", "13 cm"),
        E_p=vary("2e6 kp/cm²", "1.8e6 kp/cm²", "2e6 kp/cm²"),
        F_p=vary("15 cm²", "13 cm²", "20 cm²"),
        I_p=vary("135 cm⁴", "50 cm⁴", "200 cm⁴"),
        e_p=vary("12 cm", "7 cm", "14 cm"),
    )
    measured_from_the_centroid(at)
    at.use("28", "29", "30", "31", "32", "reduced-areas:2-3", "second-moments:2-3")
    steel_centroid(at)
    for part in "bnmp":
        at.region(part, **fibres(at, part))


def all_steel(at: Point, **symbols: object) -> None:
    """The region a of /10/ has the fibres of all three parts, in the order n, m, p."""
    parts = [fibres(at, part) for part in "nmp"]
    joined = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    at.region("a", **joined, **symbols)


def bonded(at: Point) -> None:
    """Each part follows /8/ with its own modulus, and equilibrium gives the strains."""
    three_steels(at)
    all_steel(at, E_a=np.concatenate([np.ones(2) * E for E in (at.E_n, at.E_m, at.E_p)]))
    balance(at)
    fictitious_forces(at)
    at.set(**{f"sigma_{part}": at.but(E_a=getattr(at, f"E_{part}")).sigma_a for part in "nmp"})


def steel_value(equation: str, tex: str, name: str) -> None:
    checks.function(
        equation,
        {tex: f"djuric.ideal_section(composite, phi=0).{name}"},
        three_steels,
        setup=BONDED,
        example=WITH_MORE_STEEL,
    )


checks.definition("28", "The transformed steel area is the sum of the reduced areas of the parts.")
steel_value("28", "F_{ar}", "F_ar")
checks.definition("29", "Each area counts in proportion to its modulus.")
checks.definition("30", "Each modulus is measured against the reference modulus.")
checks.definition(
    "31", "This is the second moment of the transformed steel area about its centroid."
)
steel_value("31", "I_{ar}", "I_ar")
checks.definition("32", "Each second moment counts in proportion to its modulus.")
checks.definition("33", "The reduced areas have no first moment about their common centroid.")
steel_value("33", "e_a", "e_a")
checks.function(
    "34:1",
    {r"\sigma_n": "end.sigma_a(girder, e=e)"},
    bonded,
    setup=BONDED + START + END,
    example=f"the top edge of the steel in {WITH_MORE_STEEL}, under 100 Mpm and {LATER}",
)
checks.follows("34:2-3", bonded)
