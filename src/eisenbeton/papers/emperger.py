"""Emperger (1934): the reinforced concrete beam, designed for its steel alone.

Fritz Emperger, "Vereinfachte Berechnung des Eisenbetonbalkens", Schweizerische Bauzeitung
103/104 (1934), no. 6, doi:10.5169/seals-83253.

Every formula is for a cracked rectangle in pure bending, with tension steel only and both
materials linear. ``h`` is the effective depth, down to the steel; ``mu`` is F_e / (b h); ``n`` is
E_e / E_b, by default his 15. Stresses and moments are magnitudes.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..units import Array, Given, Notice, Quantity, Reader, convert, kinds, require

__all__ = [
    "concrete_stress",
    "cube_strength",
    "design",
    "english_modular_ratio",
    "limiting_steel_ratio",
    "neutral_axis_ratio",
    "required_resistance",
    "resistance",
    "steel_ratio",
]

_MAGNITUDE = "Emperger's stresses and moments are magnitudes"
_MOST_STEEL = 0.1
_ENGLISH_CONSTANT = convert("40 000 psi", "N/mm²").magnitude
_PERCENT = replace(kinds.NUMBER, technical="%", SI="%", US="%")
_RESISTANCE = replace(kinds.STEEL_RATIO, name="W₀")
# His own grades, from 120 kg/cm² up, must not pass for N/mm².
_STRENGTH = replace(
    kinds.CONCRETE_STRENGTH,
    name="an ordinary concrete's strength",
    german="die Festigkeit eines üblichen Betons",
    usual=(4.5, 100),
)
_STEEL_STRESS = replace(
    kinds.ALLOWABLE_STEEL_STRESS, name="a steel stress", german="eine Stahlspannung"
)


def neutral_axis_ratio(*, mu: Given, n: Given = 15) -> Any:
    """Equation (1): the depth of the compression zone, x / h = μn (−1 + √(1 + 2 / (nμ))).

    Valid for a steel ratio ``mu`` above 0 and up to 10 %, while both materials are linear.

    >>> round(neutral_axis_ratio(mu="0,8 %", n=15), 4)
    0.3844
    """
    read = Reader()
    return read.number(_neutral_axis_ratio(_read_mu(read, mu), _read_n(read, n)))


def limiting_steel_ratio(*, sigma_b: Given, sigma_e: Given, n: Given = 15) -> Any:
    """Equation (2): the limit of reinforcement, μ_max = n σ_b² / (2 σ_e (σ_e + n σ_b)).

    Valid with the strengths: ``sigma_b`` is the concrete's in bending, for which Emperger takes
    the mean cube strength, and ``sigma_e`` is the yield stress. With less steel than μ_max, the
    steel yields before the concrete's edge reaches ``sigma_b``.

    >>> round(limiting_steel_ratio(sigma_b="180 kg/cm²", sigma_e="2400 kg/cm²"), 5)
    0.01985
    """
    read = Reader()
    concrete = read.positive("sigma_b", sigma_b, _STRENGTH, _MAGNITUDE)
    steel = _read_yield_stress(read, sigma_e)
    return read.number(_limiting_steel_ratio(concrete, steel, _read_n(read, n)))


def cube_strength(*, mu_max: Given, sigma_e: Given, n: Given = 15) -> Quantity:
    """Equation (3): the cube strength needed, wβ_d = μ_max σ_e (1 + √(1 + 2 / (n μ_max))).

    Valid with the yield stress for ``sigma_e``, and ``mu_max`` up to 10 %. It is (2) solved for
    σ_b, and has no margin of its own.

    >>> print(f"{cube_strength(mu_max='0,8 %', sigma_e='3600 kg/cm²'):.1f~P}")
    149.9 kp/cm²
    """
    read = Reader()
    ratio = _read_mu(read, mu_max, "mu_max")
    steel = _read_yield_stress(read, sigma_e)
    return read.quantity(_concrete_stress(ratio, steel, _read_n(read, n)), kinds.STRESS)


def concrete_stress(*, mu: Given, sigma_ezul: Given, n: Given = 15) -> Quantity:
    """The examples' form of (3): the edge stress in service, σ_b = μ σ_ezul (1 + √(1 + 2 / (nμ))).

    Valid for ``mu`` up to 10 %, with the steel at its allowable stress ``sigma_ezul``, which the
    examples write as half the yield stress. The old rule asks a cube strength of 3 σ_b.

    >>> print(f"{concrete_stress(mu='1,2 %', sigma_ezul='1200 kg/cm²'):.1f~P}")
    64.5 kp/cm²
    """
    read = Reader()
    ratio = _read_mu(read, mu)
    steel = _read_allowable_stress(read, sigma_ezul)
    return read.quantity(_concrete_stress(ratio, steel, _read_n(read, n)), kinds.STRESS)


def required_resistance(*, M: Given, b: Given, h: Given, sigma_e: Given) -> Any:
    """The definition before (4): the pure number W₀ = M / (b h² σ_e).

    Valid where ``M`` and ``sigma_e`` belong together: the service moment with the allowable
    stress, or the moment at failure with the yield stress.

    >>> round(required_resistance(M="6 mt", b="25 cm", h="50 cm", sigma_e="1200 kg/cm²"), 6)
    0.008
    """
    read = Reader()
    moment, width, depth = _read_beam(read, M, b, h)
    steel = read.positive("sigma_e", sigma_e, _STEEL_STRESS, _MAGNITUDE)
    return read.number(moment / (width * depth**2 * steel))


def resistance(*, mu: Given, n: Given = 15) -> Any:
    """Equation (4): the pure number W₀ = μ (1 − x / (3h)), with x / h from (1).

    Valid for ``mu`` up to μ_max of (2), which :func:`design` checks.

    >>> round(resistance(mu="0,8 %"), 6)
    0.006975
    """
    read = Reader()
    ratio = _read_mu(read, mu)
    return read.number(ratio * (1 - _neutral_axis_ratio(ratio, _read_n(read, n)) / 3))


def steel_ratio(*, W_0: Given, n: Given = 15) -> Any:
    """Equation (4) solved for μ, in place of the table that Emperger mentions.

    Valid up to μ_max of (2), which :func:`design` checks. More than 10 % of steel is refused.

    >>> round(steel_ratio(W_0=0.006975), 6)
    0.008
    """
    read = Reader()
    required = read.positive("W_0", W_0, _RESISTANCE)
    ratio = _steel_ratio(required, _read_n(read, n))
    require(ratio <= _MOST_STEEL, "W_0 needs more than 10 % of steel; was ‰ or % meant?")
    return read.number(ratio)


def english_modular_ratio(*, cube_strength: Given) -> Any:
    """The unnumbered English rule that Emperger argues against: m = 40 000 / cube strength.

    Valid for the English concretes of 1934, for which he quotes m from 11 to 18. He gives neither
    limits nor a unit; only lb/in² leads to those values.

    >>> round(english_modular_ratio(cube_strength="2500 psi"), 6)
    16.0
    """
    read = Reader()
    strength = read.positive("cube_strength", cube_strength, _STRENGTH)
    return read.number(_ENGLISH_CONSTANT / strength)


@dataclass(frozen=True, eq=False)
class Design:
    """What :func:`design` gives."""

    W_0: Any
    """M / (b h² σ_ezul)."""
    mu: Any
    """The steel ratio, from (4)."""
    F_e: Quantity
    """The steel area, μ b h."""
    x: Quantity
    """The depth of the compression zone, from (1)."""
    sigma_b: Quantity
    """The edge stress under M, which Emperger would no longer have us check."""
    mu_max: Any
    """The limit of reinforcement, from (2)."""
    steel_governs: Any
    """Whether μ ≤ μ_max, so that the design stands."""
    required_cube_strength: Quantity
    """The least cube strength with which it stands, from (3)."""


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
    moment, width, depth = _read_beam(read, M, b, h)
    allowable = _read_allowable_stress(read, sigma_ezul)
    yielding = _read_yield_stress(read, sigma_e)
    cube = read.positive("w_beta_d", w_beta_d, _STRENGTH, _MAGNITUDE)
    modular = _read_n(read, n)
    require(
        allowable < yielding,
        "sigma_ezul, the allowable stress, must be less than sigma_e, the yield stress",
    )
    W_0 = moment / (width * depth**2 * allowable)
    mu = _steel_ratio(W_0, modular)
    require(mu <= _MOST_STEEL, "M needs more than 10 % of steel; check its unit, or enlarge b or h")
    mu_max = _limiting_steel_ratio(cube, yielding, modular)
    needed = _concrete_stress(mu, yielding, modular)
    # A beam that was sized for exactly μ_max must not fail by rounding.
    too_much = np.broadcast_to(mu > mu_max * (1 + 1e-9), read.cases)
    read.warn(_over_reinforced(too_much, mu, mu_max, needed))
    return Design(
        W_0=read.number(W_0),
        mu=read.number(mu),
        F_e=read.quantity(mu * width * depth, kinds.AREA),
        x=read.quantity(_neutral_axis_ratio(mu, modular) * depth, kinds.LENGTH),
        sigma_b=read.quantity(_concrete_stress(mu, allowable, modular), kinds.STRESS),
        mu_max=read.number(mu_max),
        steel_governs=~too_much if read.cases else not too_much,
        required_cube_strength=read.quantity(needed, kinds.STRESS),
    )


def _over_reinforced(where: Any, mu: Array, mu_max: Array, needed: Array) -> Notice:
    return Notice(
        where,
        "mu is {mu}, above mu_max of {mu_max}, so the concrete governs; use a cube strength of "
        "at least {needed}, compression steel or a larger section",
        "mu = {mu} liegt über mu_max = {mu_max}, der Beton ist maßgebend; nötig ist eine "
        "Würfelfestigkeit von {needed}, Druckbewehrung oder ein größerer Querschnitt",
        {"mu": (mu, _PERCENT), "mu_max": (mu_max, _PERCENT), "needed": (needed, kinds.STRESS)},
    )


def _neutral_axis_ratio(mu: Array, n: Array) -> Array:
    return mu * n * (-1 + _root(mu, n))


def _limiting_steel_ratio(sigma_b: Array, sigma_e: Array, n: Array) -> Array:
    return n * sigma_b**2 / (2 * sigma_e * (sigma_e + n * sigma_b))


def _concrete_stress(mu: Array, sigma_e: Array, n: Array) -> Array:
    return mu * sigma_e * (1 + _root(mu, n))


def _root(mu: Array, n: Array) -> Array:
    root: Array = np.sqrt(1 + 2 / (n * mu))
    return root


def _steel_ratio(W_0: Array, n: Array) -> Array:
    # With t = x/h − 1, (1) and (4) give t³ − 3r²t − 2 = 0; this is its root between −1 and 0.
    r = np.sqrt(1 + 2 * n * W_0)
    t = 2 * r * np.cos((np.arccos(r**-3) - 2 * np.pi) / 3)
    mu: Array = W_0 / (1 - (1 + t) / 3)
    return mu


def _read_mu(read: Reader, mu: Given, name: str = "mu") -> Array:
    return read.positive(name, mu, kinds.STEEL_RATIO)


def _read_n(read: Reader, n: Given) -> Array:
    return read.positive("n", n, kinds.MODULAR_RATIO)


def _read_yield_stress(read: Reader, sigma_e: Given) -> Array:
    return read.positive("sigma_e", sigma_e, kinds.STEEL_STRENGTH, _MAGNITUDE)


def _read_allowable_stress(read: Reader, sigma_ezul: Given) -> Array:
    return read.positive("sigma_ezul", sigma_ezul, kinds.ALLOWABLE_STEEL_STRESS, _MAGNITUDE)


def _read_beam(read: Reader, M: Given, b: Given, h: Given) -> tuple[Array, Array, Array]:
    return (
        read.positive("M", M, kinds.MOMENT, _MAGNITUDE),
        read.positive("b", b, kinds.LENGTH),
        read.positive("h", h, kinds.LENGTH),
    )
