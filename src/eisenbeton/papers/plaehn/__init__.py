"""Plähn (1970): the ultimate moment of a rectangular prestressed beam without bond.

*Eine strenge Lösung des Biegebruchsicherheitsnachweises für den rechteckigen Spannbetonbalken
ohne Verbund*, IABSE Publications 30, doi 10.5169/seals-23596.

The symbols and signs are the author's. Tension is positive, so σ_v and ε_R are negative, while the
strength K is positive. d is the total height, and α, γ, ϑ and λ are fractions of it: the first
three measured down from the top, λ down from mid-height. `Beam` with `check_moment` or
`ultimate_moment` runs the whole method, and `calculation` writes it out as a sheet. The other
functions are its single equations.

`LIMIT_RATIO` is α/γ at failure, 6 − 2√3 (the paper prints "2,5385"), and `LIMIT_LOAD` the greatest
value of (19), 8√3 − 12.
"""

from .beam import Beam
from .cracked import (
    block_strain,
    compression_force,
    compression_moment,
    cracked_elongation,
    cracked_section,
    depth_ratio,
    edge_strain,
    edge_strain_from_force,
    internal_moment,
    minimum_rho,
    position,
    resultant_depth,
    solution_curve,
    strain_at_mild_steel,
    strain_at_tendon,
)
from .kernels import LIMIT_LOAD, LIMIT_RATIO
from .procedures import check_moment, compatible_state, trial, ultimate_moment
from .sheet import calculation
from .uncracked import (
    bed_force,
    bending_moment,
    bending_stress,
    bottom_stress,
    concrete_stress,
    crack_position,
    eccentricity,
    integration_limit,
    linear_concrete_stress,
    mild_steel_stress,
    stiffness_ratio,
    stress_at_tendon,
    tendon_elongation,
    uncracked_elongation,
)

__all__ = [
    "LIMIT_LOAD",
    "LIMIT_RATIO",
    "Beam",
    "bed_force",
    "bending_moment",
    "bending_stress",
    "block_strain",
    "bottom_stress",
    "calculation",
    "check_moment",
    "compatible_state",
    "compression_force",
    "compression_moment",
    "concrete_stress",
    "crack_position",
    "cracked_elongation",
    "cracked_section",
    "depth_ratio",
    "eccentricity",
    "edge_strain",
    "edge_strain_from_force",
    "integration_limit",
    "internal_moment",
    "linear_concrete_stress",
    "mild_steel_stress",
    "minimum_rho",
    "position",
    "resultant_depth",
    "solution_curve",
    "stiffness_ratio",
    "strain_at_mild_steel",
    "strain_at_tendon",
    "stress_at_tendon",
    "tendon_elongation",
    "trial",
    "ultimate_moment",
    "uncracked_elongation",
]
