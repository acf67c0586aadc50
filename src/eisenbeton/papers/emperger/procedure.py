"""Emperger's design of a beam, from the moment to the steel and the concrete's grade."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core import Notice, Reader, Text
from ...units import Array, Given, Quantity, kinds
from ...units.types import Flags, Real
from .formulas import (
    MAGNITUDE,
    MOST_STEEL,
    STRENGTH,
    plain_concrete_stress,
    plain_limiting_steel_ratio,
    plain_neutral_axis_ratio,
    plain_steel_ratio,
    read_allowable_stress,
    read_beam,
    read_n,
    read_yield_stress,
)

PERCENT = replace(kinds.NUMBER, technical="%", SI="%", US="%")


@dataclass(frozen=True, eq=False)
class Design:
    """What :func:`design` gives."""

    W_0: Real
    """M / (b h² σ_ezul)."""
    mu: Real
    """The reinforcement ratio, from (4)."""
    F_e: Quantity
    """The steel area, μ b h."""
    x: Quantity
    """The depth of the compression zone, from (1)."""
    sigma_b: Quantity
    """The extreme-fibre stress under M, which Emperger would no longer have us check."""
    mu_max: Real
    """The limiting reinforcement ratio, from (2)."""
    steel_governs: Flags
    """Whether μ ≤ μ_max, so that the design stands."""
    required_cube_strength: Quantity
    """The least cube strength with which it stands, from (3)."""


class Member(NamedTuple):
    """The arguments of :func:`design` in N and mm, with the moment as a resistance."""

    W_0: Array
    b: Array
    h: Array
    sigma_ezul: Array
    sigma_e: Array
    w_beta_d: Array
    n: Array

    def needed_ratio(self, read: Reader) -> Array:
        mu = plain_steel_ratio(self.W_0, self.n)
        read.require(
            mu <= MOST_STEEL, "M needs more than 10 % of steel; check its unit, or enlarge b or h"
        )
        return mu


def read_member(
    read: Reader,
    M: Given,
    b: Given,
    h: Given,
    sigma_ezul: Given,
    sigma_e: Given,
    w_beta_d: Given,
    n: Given,
) -> Member:
    moment, width, depth = read_beam(read, M, b, h)
    allowable = read_allowable_stress(read, sigma_ezul)
    yielding = read_yield_stress(read, sigma_e)
    cube = read.positive("w_beta_d", w_beta_d, STRENGTH, MAGNITUDE)
    modular = read_n(read, n)
    read.require(
        allowable < yielding,
        "sigma_ezul, the allowable stress, must be less than sigma_e, the yield stress",
    )
    W_0 = moment / (width * depth**2 * allowable)
    return Member(W_0, width, depth, allowable, yielding, cube, modular)


def design(
    *,
    M: Given,
    b: Given,
    h: Given,
    sigma_ezul: Given,
    sigma_e: Given,
    w_beta_d: Given,
    n: Given = 15,
) -> Design:
    """Emperger's procedure: W₀ from the moment, μ from (4), and the check μ ≤ μ_max of (2).

    Valid while μ ≤ μ_max. Beyond that it warns, and ``steel_governs`` is false: the beam then
    needs a better concrete or compression steel. More than 10 % of steel is refused.

    Parameters
    ----------
    M
        The service moment.
    b, h
        The width and the effective depth.
    sigma_ezul, sigma_e
        The steel's allowable stress and its yield stress; in his examples the first is half the
        second.
    w_beta_d
        The concrete's mean cube strength at 28 days.
    n
        The modular ratio.

    Examples
    --------
    >>> beam = design(M="6 mt", b="25 cm", h="50 cm", sigma_ezul="1200 kg/cm²",
    ...               sigma_e="2400 kg/cm²", w_beta_d="180 kg/cm²")
    >>> print(f"{beam.F_e:.2f~P}", beam.steel_governs)
    11.57 cm² True
    """
    read = Reader()
    member = read_member(read, M, b, h, sigma_ezul, sigma_e, w_beta_d, n)
    W_0, width, depth, allowable, yielding, cube, modular = member
    mu = member.needed_ratio(read)
    mu_max = plain_limiting_steel_ratio(cube, yielding, modular)
    needed = plain_concrete_stress(mu, yielding, modular)
    # A beam that was sized for exactly μ_max must not fail by rounding.
    too_much = np.broadcast_to(mu > mu_max * (1 + 1e-9), read.cases)
    read.warn(_over_reinforced(too_much, mu, mu_max, needed))
    return Design(
        W_0=read.number(W_0),
        mu=read.number(mu),
        F_e=read.quantity(mu * width * depth, kinds.AREA),
        x=read.quantity(plain_neutral_axis_ratio(mu, modular) * depth, kinds.LENGTH),
        sigma_b=read.quantity(plain_concrete_stress(mu, allowable, modular), kinds.STRESS),
        mu_max=read.number(mu_max),
        steel_governs=~too_much if read.cases else not too_much,
        required_cube_strength=read.quantity(needed, kinds.STRESS),
    )


def _over_reinforced(where: Flags, mu: Array, mu_max: Array, needed: Array) -> Notice:
    return Notice(
        where,
        Text(
            "`mu` is {mu}, above mu_max of {mu_max}, so the concrete governs; use a cube strength "
            "of at least {needed}, compression steel or a larger section",
            "`mu` = {mu} liegt über mu_max = {mu_max}, der Beton ist maßgebend; nötig ist eine "
            "Würfelfestigkeit von {needed}, Druckbewehrung oder ein größerer Querschnitt",
        ),
        {"mu": (mu, PERCENT), "mu_max": (mu_max, PERCENT), "needed": (needed, kinds.STRESS)},
    )
