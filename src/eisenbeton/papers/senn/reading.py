"""Read Senn's symbols, each with its range."""

from dataclasses import replace

import numpy as np

from ...core import Reader
from ...units import Array, Given, kinds

# Losses can leave any small stress, so only the upper end is watched.
STEEL_STRESS = replace(kinds.PRESTRESS, usual=(0, 2200))
CONCRETE_STRESS = replace(
    kinds.STRESS, name="a concrete stress", german="eine Betonspannung", usual=(0, 60)
)
SPECIFIC_CREEP = replace(
    kinds.COMPLIANCE, name="a creep strain per stress", german="ein Kriechmaß", usual=(0, 1e-3)
)
MOST_STEEL = 0.1


def read_offset(read: Reader, a: Given, h: Given) -> tuple[Array, Array]:
    """The steel's distance from the centroid as a share of the height, and the height."""
    cover, height = read.positive("a", a, kinds.LENGTH), read.positive("h", h, kinds.LENGTH)
    offset = 0.5 - cover / height
    read.require(
        offset > -1e-12, "a must be at most h/2: measure it from the edge nearer the steel"
    )
    return np.maximum(offset, 0), height


def read_k(read: Reader, k: Given) -> Array:
    constant = read.signed("k", k, kinds.NUMBER)
    within = (constant >= 1) & (constant <= 4)
    read.require(within, "k of a rectangle lies between 1 and 4; take it from section_constant")
    return constant


def read_mu_k(read: Reader, mu: Given, k: Given) -> Array:
    return read.nonnegative("mu", mu, kinds.STEEL_RATIO) * read_k(read, k)


def read_n(read: Reader, n: Given) -> Array:
    return read.positive("n", n, kinds.MODULAR_RATIO)


def read_modulus(read: Reader, E_e: Given) -> Array:
    return read.positive("E_e", E_e, kinds.STEEL_MODULUS)


def read_prestress(read: Reader, sigma_star: Given) -> Array:
    return read.nonnegative("sigma_star", sigma_star, kinds.PRESTRESS, "give the steel's tension")


def read_tension(read: Reader, sigma_e: Given) -> Array:
    return read.nonnegative("sigma_e", sigma_e, STEEL_STRESS, "give the steel's tension")


def read_compression(read: Reader, sigma_b: Given) -> Array:
    return read.nonnegative("sigma_b", sigma_b, CONCRETE_STRESS, "give the concrete's compression")


def read_held_shrinkage(read: Reader, eps_s: Given, E_e: Given) -> Array:
    shrinkage = read.nonnegative("eps_s", eps_s, kinds.FREE_STRAIN, "give the shortening")
    return read.shrinkage("eps_s", shrinkage) * read_modulus(read, E_e)
