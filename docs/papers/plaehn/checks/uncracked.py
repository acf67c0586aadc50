"""Sections 2 to 4: compatibility, the materials, the tendon and the uncracked zone."""

import numpy as np
from equationkit import Point, vary

from .beam import (
    BEAM,
    LOADED,
    call,
    checks,
    cracked_zone,
    loaded,
    profile_and_load,
    stretched_tendon,
    uncracked_strain,
    zones,
)

NEAR_THE_END = f"{LOADED}, at 2 m from the support"


def compatible(at: Point) -> None:
    """Equation (1) gives the tendon's strain. Its three parts must then cancel as well."""
    cracked_zone(at)
    stretched_tendon(at)
    at.use("stress-at-tendon")
    cracked = at.but()

    def strain(at: Point) -> np.ndarray:
        is_cracked = abs(at.x - at.l / 2) < at.l / 2 - at.x_1
        in_the_middle = cracked.but(x=at.x).epsilon_bs
        return np.where(is_cracked, in_the_middle, uncracked_strain(at).m_as(""))

    at.set(epsilon_bs=strain, epsilon_s0=at.epsilon_s0)
    at.solve("1", epsilon_s=0.005)
    at.use("4:1", "uncracked-elongation:1", "29:1")
    at.same(at.delta_s, at.delta_b1 + at.delta_b2)


def lightly_strained(at: Point) -> None:
    at.set(epsilon_b=vary("-0.2 ‰", "-0.4 ‰", "0.1 ‰"))
    at.use("2")


def highly_strained(at: Point) -> None:
    at.set(epsilon_b=vary("-2 ‰", "-3.5 ‰", "-0.1 ‰"))
    at.use("3")


checks.premise("1", "The tendon lengthens as much as the concrete beside it.")
checks.follows("1a", compatible)
checks.premise("2", "The uncracked concrete obeys Hooke's law.")
checks.function(
    "2",
    {r"\sigma": call("linear_concrete_stress", "epsilon_b E_b")},
    lightly_strained,
    example="the concrete of our worked example, at a small strain",
)
checks.premise("3", "In the cracked zone the compressed concrete follows a parabola.")
checks.function(
    "3",
    {r"\sigma": call("concrete_stress", "epsilon_b E_b K")},
    highly_strained,
    example="the concrete of our worked example, near its greatest stress",
)


# Section 3.


def tendon(at: Point) -> None:
    loaded(at)
    stretched_tendon(at)


def prestress_alone(at: Point) -> None:
    """Equation (1) must also hold with no load on the beam, and that settles V_0."""
    profile_and_load(at)
    stretched_tendon(at)
    at.use("stress-at-tendon")
    at.set(Z_s=at.V, M=0 * at.M_m, epsilon_bs=uncracked_strain)
    at.solve("1", V_0=at.V)


def still_elastic(at: Point) -> None:
    """The law that gives the strain under V_0 gives the strain under any other force."""
    tendon(at)
    at.set(epsilon_s=at.but(V_0=at.Z_s).epsilon_s0)


def elongated(at: Point) -> None:
    tendon(at)
    at.use("4:1")


checks.function("bed-force", {"V_0": call("bed_force", "V zeta")}, prestress_alone, example=BEAM)
checks.definition("flexibilities", "These are the changes in length under a tendon force of one.")
checks.definition("stiffness-ratio", "This is the concrete's share of the two changes in length.")
checks.function(
    "stiffness-ratio",
    {r"\zeta": call("stiffness_ratio", "b d lambda_m lambda_0 F_s E_s E_b")},
    tendon,
    example=BEAM,
)
checks.premise("bed-strain", "The tendon is elastic under the force of the prestressing bed.")
checks.follows("A5", tendon)
checks.follows("A6", still_elastic)
checks.definition("4:1", "The tendon's elongation is the first term of (1a).")
checks.function(
    "4:2", {r"\delta_s": call("tendon_elongation", "l epsilon_s V_0 E_s F_s")}, elongated
)


# Section 4.


def uncracked(at: Point) -> None:
    """The stresses are those of Navier's formula, at a distance y below the centroid."""
    loaded(at)
    at.set(x=vary("2 m", "0.5 m", "2 m"))
    navier = r"-\frac{Z_s}{F_b} + \frac{M - Z_s \lambda d}{I_b} y"
    at.set(
        sigma_bu=lambda at: at.but(y=at.d / 2).value(navier),
        sigma_bs=lambda at: at.but(y=at.lambda_ * at.d).value(navier),
    )


def outermost_crack(at: Point) -> None:
    loaded(at)
    at.set(sigma_bu=at.sigma_R)
    at.solve("6", x=at.l / 4)
    at.set(beta=2 * at.x / at.l)


def end_zones(at: Point) -> None:
    loaded(at)
    zones(at)
    at.use("stress-at-tendon", "uncracked-elongation:1")
    at.set(epsilon_bs=uncracked_strain)


checks.premise("5", "The tendon follows a parabola.")
checks.function(
    "5",
    {r"\lambda": call("eccentricity", "x l lambda_m lambda_0")},
    uncracked,
    example=f"{BEAM}, at 2 m from the support",
)
checks.function(
    "6",
    {r"\sigma_{bu}": call("bottom_stress", "Z_s M lambda_ b d")},
    uncracked,
    example=NEAR_THE_END,
)
checks.premise("7", "The load is uniform.")
checks.function("7", {"M": call("bending_moment", "x l M_m")}, uncracked, example=NEAR_THE_END)
checks.function(
    "8",
    {r"\beta": call("crack_position", "rho sigma_v sigma_bg sigma_R lambda_m lambda_0")},
    outermost_crack,
)
checks.definition("abbreviations", "The two forces and the moment become a ratio and two stresses.")
checks.function("abbreviations:3", {r"\sigma_{bg}": call("bending_stress", "b d", M="M_m")}, loaded)
checks.premise("boundary:1", "The cracked zone reaches half the height beyond the last crack.")
checks.definition("boundary:3", "The boundary is written as a share of half the span.")
checks.function("boundary:2-3", {r"\bar\beta": call("integration_limit", "beta d l")}, end_zones)
checks.function(
    "stress-at-tendon",
    {r"\sigma_{bs}": call("stress_at_tendon", "Z_s M lambda_ b d")},
    uncracked,
    example=NEAR_THE_END,
)
checks.definition("uncracked-elongation:1", "This elongation is the second term of (1a).")
checks.follows("uncracked-elongation:2", end_zones)
checks.function(
    "9",
    {
        r"\delta_{b1}": call(
            "uncracked_elongation", "l E_b rho sigma_v sigma_bg lambda_m lambda_0 beta_bar"
        )
    },
    end_zones,
)
