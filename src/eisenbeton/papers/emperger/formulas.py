"""Emperger's single formulas, and the reading of his symbols."""

from dataclasses import replace

import numpy as np

from ...core import Reader
from ...units import Array, Given, Quantity, convert, kinds
from ...units.types import Real

MAGNITUDE = "Emperger's stresses and moments are magnitudes"
MOST_STEEL = 0.1
_ENGLISH_CONSTANT = convert("40 000 psi", "N/mm²").magnitude
_RESISTANCE = replace(kinds.STEEL_RATIO, name="W₀")
# His own grades, from 120 kg/cm² up, must not pass for N/mm².
STRENGTH = replace(
    kinds.CONCRETE_STRENGTH,
    name="an ordinary concrete's strength",
    german="die Festigkeit eines üblichen Betons",
    usual=(4.5, 100),
)
_STEEL_STRESS = replace(
    kinds.ALLOWABLE_STEEL_STRESS, name="a steel stress", german="eine Stahlspannung"
)


def neutral_axis_ratio(*, mu: Given, n: Given = 15) -> Real:
    """Equation (1): the depth of the compression zone, x / h = μn (−1 + √(1 + 2 / (nμ))).

    Valid for a reinforcement ratio ``mu`` above 0 and up to 10 %, while both materials are linear.

    >>> round(neutral_axis_ratio(mu="0,8 %", n=15), 4)
    0.3844
    """
    read = Reader()
    return read.number(plain_neutral_axis_ratio(_read_mu(read, mu), read_n(read, n)))


def limiting_steel_ratio(*, sigma_b: Given, sigma_e: Given, n: Given = 15) -> Real:
    """Equation (2): the limiting reinforcement ratio, μ_max = n σ_b² / (2 σ_e (σ_e + n σ_b)).

    Valid with the strengths: ``sigma_b`` is the concrete's in bending, for which Emperger takes
    the mean cube strength, and ``sigma_e`` is the yield stress. With less steel than μ_max, the
    steel yields before the concrete's edge reaches ``sigma_b``.

    >>> round(limiting_steel_ratio(sigma_b="180 kg/cm²", sigma_e="2400 kg/cm²"), 5)
    0.01985
    """
    read = Reader()
    concrete = read.positive("sigma_b", sigma_b, STRENGTH, MAGNITUDE)
    steel = read_yield_stress(read, sigma_e)
    return read.number(plain_limiting_steel_ratio(concrete, steel, read_n(read, n)))


def cube_strength(*, mu_max: Given, sigma_e: Given, n: Given = 15) -> Quantity:
    """Equation (3): the cube strength needed, wβ_d = μ_max σ_e (1 + √(1 + 2 / (n μ_max))).

    Valid with the yield stress for ``sigma_e``, and ``mu_max`` up to 10 %. It is (2) solved for
    σ_b, and has no margin of its own.

    >>> print(f"{cube_strength(mu_max='0,8 %', sigma_e='3600 kg/cm²'):.1f~P}")
    149.9 kp/cm²
    """
    read = Reader()
    ratio = _read_mu(read, mu_max, "mu_max")
    steel = read_yield_stress(read, sigma_e)
    return read.quantity(plain_concrete_stress(ratio, steel, read_n(read, n)), kinds.STRESS)


def concrete_stress(*, mu: Given, sigma_ezul: Given, n: Given = 15) -> Quantity:
    """The examples' form of (3): the stress in service, σ_b = μ σ_ezul (1 + √(1 + 2 / (nμ))).

    Valid for ``mu`` up to 10 %, with the steel at its allowable stress ``sigma_ezul``, which the
    examples write as half the yield stress. The old rule asks a cube strength of 3 σ_b.

    >>> print(f"{concrete_stress(mu='1,2 %', sigma_ezul='1200 kg/cm²'):.1f~P}")
    64.5 kp/cm²
    """
    read = Reader()
    ratio = _read_mu(read, mu)
    steel = read_allowable_stress(read, sigma_ezul)
    return read.quantity(plain_concrete_stress(ratio, steel, read_n(read, n)), kinds.STRESS)


def required_resistance(*, M: Given, b: Given, h: Given, sigma_e: Given) -> Real:
    """The definition before (4): the pure number W₀ = M / (b h² σ_e).

    Valid where ``M`` and ``sigma_e`` belong together: the service moment with the allowable
    stress, or the moment at failure with the yield stress.

    >>> round(required_resistance(M="6 mt", b="25 cm", h="50 cm", sigma_e="1200 kg/cm²"), 6)
    0.008
    """
    read = Reader()
    moment, width, depth = read_beam(read, M, b, h)
    steel = read.positive("sigma_e", sigma_e, _STEEL_STRESS, MAGNITUDE)
    return read.number(moment / (width * depth**2 * steel))


def resistance(*, mu: Given, n: Given = 15) -> Real:
    """Equation (4): the pure number W₀ = μ (1 − x / (3h)), with x / h from (1).

    Valid for ``mu`` up to μ_max of (2), which :func:`design` checks.

    >>> round(resistance(mu="0,8 %"), 6)
    0.006975
    """
    read = Reader()
    ratio = _read_mu(read, mu)
    return read.number(ratio * (1 - plain_neutral_axis_ratio(ratio, read_n(read, n)) / 3))


def steel_ratio(*, W_0: Given, n: Given = 15) -> Real:
    """Equation (4) solved for μ, in place of the table that Emperger mentions.

    Valid up to μ_max of (2), which :func:`design` checks. More than 10 % of steel is refused.

    >>> round(steel_ratio(W_0=0.006975), 6)
    0.008
    """
    read = Reader()
    required = read.positive("W_0", W_0, _RESISTANCE)
    ratio = plain_steel_ratio(required, read_n(read, n))
    read.require(ratio <= MOST_STEEL, "W_0 needs more than 10 % of steel; was ‰ or % meant?")
    return read.number(ratio)


def english_modular_ratio(*, cube_strength: Given) -> Real:
    """The unnumbered English rule that Emperger argues against: m = 40 000 / cube strength.

    Valid for the English concretes of 1934, for which he quotes m from 11 to 18. He gives neither
    limits nor a unit; only lb/in² leads to those values.

    >>> round(english_modular_ratio(cube_strength="2500 psi"), 6)
    16.0
    """
    read = Reader()
    strength = read.positive("cube_strength", cube_strength, STRENGTH)
    return read.number(_ENGLISH_CONSTANT / strength)


def plain_neutral_axis_ratio(mu: Array, n: Array) -> Array:
    return mu * n * (-1 + _root(mu, n))


def plain_limiting_steel_ratio(sigma_b: Array, sigma_e: Array, n: Array) -> Array:
    return n * sigma_b**2 / (2 * sigma_e * (sigma_e + n * sigma_b))


def plain_concrete_stress(mu: Array, sigma_e: Array, n: Array) -> Array:
    return mu * sigma_e * (1 + _root(mu, n))


def _root(mu: Array, n: Array) -> Array:
    root: Array = np.sqrt(1 + 2 / (n * mu))
    return root


def plain_steel_ratio(W_0: Array, n: Array) -> Array:
    # With t = x/h − 1, (1) and (4) give t³ − 3r²t − 2 = 0; this is its root between −1 and 0.
    r = np.sqrt(1 + 2 * n * W_0)
    t = 2 * r * np.cos((np.arccos(r**-3) - 2 * np.pi) / 3)
    mu: Array = W_0 / (1 - (1 + t) / 3)
    return mu


def _read_mu(read: Reader, mu: Given, name: str = "mu") -> Array:
    return read.positive(name, mu, kinds.STEEL_RATIO)


def read_n(read: Reader, n: Given) -> Array:
    return read.positive("n", n, kinds.MODULAR_RATIO)


def read_yield_stress(read: Reader, sigma_e: Given) -> Array:
    return read.positive("sigma_e", sigma_e, kinds.STEEL_STRENGTH, MAGNITUDE)


def read_allowable_stress(read: Reader, sigma_ezul: Given) -> Array:
    return read.positive("sigma_ezul", sigma_ezul, kinds.ALLOWABLE_STEEL_STRESS, MAGNITUDE)


def read_beam(read: Reader, M: Given, b: Given, h: Given) -> tuple[Array, Array, Array]:
    return (
        read.positive("M", M, kinds.MOMENT, MAGNITUDE),
        read.positive("b", b, kinds.LENGTH),
        read.positive("h", h, kinds.LENGTH),
    )
