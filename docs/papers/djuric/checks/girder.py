"""The running example, and the cases that several sections of the paper share.

A symbol that varies over the section is a rule in the depth ``e``. The library takes a normal
force at the concrete's centroid, so ``M_given`` is the moment about that point, and ``M`` is
Djurić's moment about the transformed section's centroid. They differ only at the seeded points,
where N is not 0.
"""

import numpy as np
from equationkit import Checks, Point, vary

import eisenbeton as eb

GIRDER = "the composite girder of section 2"
LATER = "when φ has reached 0.8 and the shrinkage 0.12 ‰"
LOADED = f"{GIRDER}, under a moment of 100 Mpm"
AT_JOINT = "The depth of 20 cm is that of the joint between the slab and the girder"

checks = Checks(
    example=f"{LOADED}, {LATER}",
    units=("kp", "cm"),
    inputs={
        "E_b": vary("340 000 kp/cm²", "280 000 kp/cm²", "400 000 kp/cm²"),
        "F_b": vary("4000 cm²", "3500 cm²", "6000 cm²"),
        "I_b": vary("133 333 cm⁴", "120 000 cm⁴", "300 000 cm⁴"),
        "e_b": vary("10 cm", "9 cm", "12 cm"),
        "E_a": vary("2.1e6 kp/cm²", "2e6 kp/cm²", "2.15e6 kp/cm²"),
        "F_a": vary("274 cm²", "200 cm²", "400 cm²"),
        "I_a": vary("492 755 cm⁴", "400 000 cm⁴", "900 000 cm⁴"),
        "e_a": vary("70 cm", "60 cm", "90 cm"),
        "E_c": vary("2.1e6 kp/cm²", "300 000 kp/cm²", "2e6 kp/cm²"),
        "e": vary("20 cm", "0 cm", "20 cm"),
        "phi": vary(0.8, 0.3, 0.9),
        "phi_k": vary(2, 1.5, 3),
        "eps_sk": vary("0.3 ‰", "0.1 ‰", "0.4 ‰"),
        "N_0": vary("0 Mp", "-90 Mp", "-20 Mp"),
        "N": vary("0 Mp", "-90 Mp", "-20 Mp"),
        "M_0_given": vary("100 Mpm", "60 Mpm", "120 Mpm"),
        "M_given": vary("100 Mpm", "60 Mpm", "120 Mpm"),
    },
)

CONCRETE = "concrete = djuric.Part(E=E_b, F=F_b, I=I_b, e=e_b)\n"
PARTS = f"""{CONCRETE}\
steel = djuric.Part(E=E_a, F=F_a, I=I_a, e=e_a)
composite = djuric.CrossSection(concrete=concrete, steel=[steel], E_c=E_c)
"""
START = "start = djuric.initial_state(composite, N_0=N_0, M_0=M_0_given)\n"
END = "end = djuric.later_state(start, phi=phi, eps_s=eps_s, N=N, M=M_given)\n"

NO_STRESS = eb.Q("0 kp/cm²")
PLANE = {"eps_T": -1e-4, "kappa": eb.Q(1e-6, "1/cm")}
"""A first guess at a plane of strain."""


def fibres(at: Point, part: str) -> dict:
    """Two fibres with the part's area, centroid and second moment, which is all that counts."""
    area, inertia, depth = (getattr(at, f"{symbol}_{part}") for symbol in "FIe")
    return {"e": depth + np.array([-1, 1]) * (inertia / area) ** 0.5, "dF": np.ones(2) * area / 2}


def measured_from_the_centroid(at: Point) -> None:
    at.use("2", "4", "5", "modular-ratios", "centroid-distances")
    at.set(
        c=lambda at: at.e_a - at.e_b,
        e_i=lambda at: at.e_b - at.y_b,
        y=lambda at: at.e - at.e_i,
        M=lambda at: at.M_given + at.N * at.y_b,
    )


def ideal(at: Point) -> None:
    measured_from_the_centroid(at)
    at.use("reduced-areas", "second-moments")


def slab_and_girder(at: Point) -> None:
    ideal(at)
    for part in "ab":
        at.region(part, **fibres(at, part))


def at_loading(at: Point) -> Point:
    """The same section at t = 0. There ρ is zero, so any σ_b0 will do."""
    return at.but(phi=0, N=at.N_0, M_given=at.M_0_given, sigma_b0=NO_STRESS)


def remember(at: Point, first: Point) -> None:
    """The index 0 marks the values of t = 0."""
    names = ("nu_b", "F_br", "I_br", "F_i", "I_i", "y_b")
    at.set(**{f"{name}0": getattr(first, name) for name in names}, e_i0=first.e_i, M_0=first.M)
    at.set(y_0=lambda at: at.e - at.e_i0)


def remember_stresses(at: Point, first: Point) -> None:
    remember(at, first)
    at.set(
        eps_0=lambda at: first.but(e=at.e).eps,
        sigma_a0=lambda at: first.but(e=at.e).sigma_a,
        sigma_b0=lambda at: first.but(e=at.e).sigma_b,
    )


def concrete_forces(at: Point) -> None:
    at.solve("13", N_b0="-1 Mp", M_b0="1 Mpm")


def balance(at: Point) -> None:
    """Find the strains at both times from equilibrium alone, with the stresses integrated."""
    at.use("7", "8", "9")
    first = at_loading(at)
    first.solve("10", **PLANE)
    remember_stresses(at, first)
    at.solve("10", **PLANE)


def fictitious_forces(at: Point) -> None:
    concrete_forces(at)
    at.use("14:1", "16")
