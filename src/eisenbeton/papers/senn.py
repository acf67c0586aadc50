"""Senn: how much prestress a rectangle keeps after release, shrinkage and creep.

Albert Senn, *Die Wirksamkeit der Vorspannung im einfach und im symmetrisch bewehrten
Eisenbeton-Rechteckquerschnitt*. Our copy shows no journal and no year.

The section is an uncracked, unloaded rectangle with bonded, pretensioned steel. ``mu`` is all
the steel over b·h. Senn works with magnitudes: the steel's prestress is a tension, the concrete's
a compression, and shrinkage lessens both. ``sigma_e`` and ``sigma_b`` stand for his σ_e′ and
σ_b′, the stresses after release, and ``eps_k`` for ε_k′. His first example, unrounded:

>>> mast = dict(mu="2 %", k=1)
>>> sigma_e = released_steel_stress(sigma_star="5000 kg/cm²", n=20, **mast)
>>> sigma_es = shrinkage_steel_stress(eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, **mast)
>>> mean = mean_steel_stress(sigma_e=sigma_e, sigma_es=sigma_es)
>>> left = residual_steel_stress(sigma_e=mean, eps_k="2e-5 cm²/kg", E_e="2·10⁶ kg/cm²", **mast)
>>> print(f"{left:.0f~P}")
1476 kp/cm²
"""

from dataclasses import replace
from typing import Any

import numpy as np

from ..units import Array, Given, Quantity, Reader, kinds, require
from ._slips import watch_shrinkage

__all__ = [
    "concrete_stress",
    "concrete_stress_during_creep",
    "concrete_stress_from_force",
    "creep_increment",
    "creep_strain",
    "edge_stresses",
    "initial_prestress",
    "mean_steel_stress",
    "neutral_axis",
    "released_steel_stress",
    "residual_concrete_stress",
    "residual_steel_stress",
    "section_constant",
    "shrinkage_concrete_stress",
    "shrinkage_steel_stress",
    "steel_stress_after_shrinkage",
]

# Losses can leave any small stress, so only the upper end is watched.
_STEEL_STRESS = replace(kinds.PRESTRESS, usual=(0, 2200))
_CONCRETE_STRESS = replace(
    kinds.STRESS, name="a concrete stress", german="eine Betonspannung", usual=(0, 60)
)
_SPECIFIC_CREEP = replace(
    kinds.COMPLIANCE, name="a creep strain per stress", german="ein Kriechmaß", usual=(0, 1e-3)
)


def section_constant(*, a: Given, h: Given) -> Any:
    """The constant of equation (1): k = 1 + 12 (1/2 − a/h)².

    For one layer of steel at ``a`` from the nearer edge, 0 < a ≤ h/2. Symmetric steel has k = 1
    whatever its cover: here and in :func:`edge_stresses`, give it a = h/2.

    >>> round(section_constant(a="4 cm", h="40 cm"), 2)
    2.92
    """
    read = Reader()
    offset, _ = _offset(read, a, h)
    return read.number(1 + 12 * offset**2)


def concrete_stress_from_force(*, N_e: Given, b: Given, h: Given, k: Given) -> Quantity:
    """Equation (1), the concrete's compression at the steel: σ_b′ = k N_e′ / (b h).

    For the tension ``N_e`` in the steel, with the concrete uncracked.

    >>> sigma_b = concrete_stress_from_force(N_e="25,2 t", b="20 cm", h="40 cm", k=2.92)
    >>> print(f"{sigma_b:.0f~P}")
    92 kp/cm²
    """
    read = Reader()
    force = read.nonnegative("N_e", N_e, kinds.FORCE, "give the steel's tension")
    area = read.positive("b", b, kinds.LENGTH) * read.positive("h", h, kinds.LENGTH)
    return read.quantity(_k(read, k) * force / area, kinds.STRESS)


def initial_prestress(*, sigma_e: Given, sigma_b: Given, n: Given) -> Quantity:
    """Equation (2), the prestress before release: σ* = σ_e′ + n σ_b′.

    For perfect bond and elastic materials.

    >>> print(f"{initial_prestress(sigma_e='3160 kg/cm²', sigma_b='92 kg/cm²', n=20):.0f~P}")
    5000 kp/cm²
    """
    read = Reader()
    steel = _tension(read, sigma_e)
    return read.quantity(steel + _n(read, n) * _compression(read, sigma_b), kinds.STRESS)


def released_steel_stress(*, sigma_star: Given, n: Given, mu: Given, k: Given) -> Quantity:
    """Equation (3), the steel stress after release: σ_e′ = σ* / (1 + n μ k).

    For perfect bond and elastic materials, with ``n`` of the concrete's age at release.

    >>> sigma_e = released_steel_stress(sigma_star="5000 kg/cm²", n=20, mu="2 %", k=1)
    >>> print(f"{sigma_e:.0f~P}")
    3571 kp/cm²
    """
    read = Reader()
    prestress = _prestress(read, sigma_star)
    return read.quantity(prestress / (1 + _n(read, n) * _mu_k(read, mu, k)), kinds.STRESS)


def concrete_stress(*, sigma_e: Given, mu: Given, k: Given) -> Quantity:
    """Equations (4) and (8), the concrete's compression at the steel: σ_b = μ k σ_e.

    This is equilibrium alone, so it holds at any time while the section is uncracked.

    >>> print(f"{concrete_stress(sigma_e='3550 kg/cm²', mu='2 %', k=1):.0f~P}")
    71 kp/cm²
    """
    read = Reader()
    return read.quantity(_tension(read, sigma_e) * _mu_k(read, mu, k), kinds.STRESS)


def neutral_axis(*, a: Given, h: Given) -> Quantity:
    """After equation (4), the neutral axis: x′ = h² / (6h − 12a).

    It is measured from the centroid, away from the steel. For 0 < a < h/2; past a = h/3 it lies
    outside the section.

    >>> print(f"{neutral_axis(a='4 cm', h='40 cm'):.2f~P}")
    8.33 cm
    """
    read = Reader()
    offset, height = _offset(read, a, h)
    require(offset > 1e-12, "a must be less than h/2: central steel leaves no neutral axis")
    return read.quantity(height / (12 * offset), kinds.LENGTH)


def edge_stresses(*, sigma_b: Given, a: Given, h: Given) -> tuple[Quantity, Quantity]:
    """After equation (4), the compression σ_u at the steel's edge and the tension σ_o opposite.

    σ_u = σ_b (h/2 + x′) / (h/2 + x′ − a) and σ_o = σ_b (h/2 − x′) / (h/2 + x′ − a), from the
    stress ``sigma_b`` at the steel. For 0 < a ≤ h/2; a negative σ_o is a compression.

    >>> sigma_u, sigma_o = edge_stresses(sigma_b="26 kg/cm²", a="4 cm", h="40 cm")
    >>> print(f"{sigma_u:.1f~P}, {sigma_o:.1f~P}")
    30.3 kp/cm², 12.5 kp/cm²
    """
    read = Reader()
    at_steel = _compression(read, sigma_b)
    offset, _ = _offset(read, a, h)
    # The same quotients with x′ divided out, since x′ is infinite for central steel.
    central = at_steel / (1 + 12 * offset**2)
    return (
        read.quantity(central * (6 * offset + 1), kinds.STRESS),
        read.quantity(central * (6 * offset - 1), kinds.STRESS),
    )


def shrinkage_steel_stress(*, eps_s: Given, E_e: Given, n: Given, mu: Given, k: Given) -> Quantity:
    """Equation (5), the steel's compression from shrinkage: σ_es = ε_s E_e / (1 + n μ k).

    For a shrinkage ``eps_s`` that is uniform over the section, without creep.

    >>> loss = shrinkage_steel_stress(eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, mu="2 %", k=1)
    >>> print(f"{loss:.0f~P}")
    571 kp/cm²
    """
    read = Reader()
    held = _held_shrinkage(read, eps_s, E_e)
    return read.quantity(held / (1 + _n(read, n) * _mu_k(read, mu, k)), kinds.STRESS)


def shrinkage_concrete_stress(
    *, eps_s: Given, E_e: Given, n: Given, mu: Given, k: Given
) -> Quantity:
    """Equation (6), the concrete's tension at the steel: σ_bs = μ k ε_s E_e / (1 + n μ k).

    For a shrinkage ``eps_s`` that is uniform over the section, without creep.

    >>> loss = shrinkage_concrete_stress(eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, mu="2 %", k=1)
    >>> print(f"{loss:.1f~P}")
    11.4 kp/cm²
    """
    read = Reader()
    held, mu_k = _held_shrinkage(read, eps_s, E_e), _mu_k(read, mu, k)
    return read.quantity(mu_k * held / (1 + _n(read, n) * mu_k), kinds.STRESS)


def steel_stress_after_shrinkage(
    *, sigma_star: Given, eps_s: Given, E_e: Given, n: Given, mu: Given, k: Given
) -> Quantity:
    """Equation (7), the steel stress after shrinkage: σ_ez = (σ* − ε_s E_e) / (1 + n μ k).

    Without creep, and while some prestress is left: σ* ≥ ε_s E_e.

    >>> left = steel_stress_after_shrinkage(
    ...     sigma_star="5000 kg/cm²", eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, mu="2 %", k=1
    ... )
    >>> print(f"{left:.0f~P}")
    3000 kp/cm²
    """
    read = Reader()
    left = _prestress(read, sigma_star) - _held_shrinkage(read, eps_s, E_e)
    require(left > -1e-9, "sigma_star must be at least eps_s·E_e, or shrinkage takes it all")
    stress = np.maximum(left, 0) / (1 + _n(read, n) * _mu_k(read, mu, k))
    return read.quantity(stress, kinds.STRESS)


def concrete_stress_during_creep(
    *, sigma_e: Given, eps_x: Given, E_e: Given, mu: Given, k: Given
) -> Quantity:
    """Equation (9), the concrete's compression at the time x: σ_bx = μ k (ε_e′ − ε_x) E_e.

    Here ε_e′ = σ_e′ / E_e, and the concrete at the steel has crept by ``eps_x`` ≤ ε_e′. The
    equation leaves out the concrete's elastic recovery.

    >>> sigma_bx = concrete_stress_during_creep(
    ...     sigma_e="3000 kg/cm²", eps_x="0,5 ‰", E_e="2·10⁶ kg/cm²", mu="2 %", k=1
    ... )
    >>> print(f"{sigma_bx:.0f~P}")
    40 kp/cm²
    """
    read = Reader()
    steel = _tension(read, sigma_e)
    crept = read.nonnegative("eps_x", eps_x, kinds.STRAIN, "give the shortening")
    left = steel - crept * _modulus(read, E_e)
    require(left > -1e-9, "eps_x must not exceed the steel's strain, sigma_e / E_e")
    return read.quantity(_mu_k(read, mu, k) * np.maximum(left, 0), kinds.STRESS)


def creep_increment(*, sigma_bx: Given, df: Given) -> Any:
    """Equation (10), the creep in a short time: dε_x = σ_bx f′(x) dx.

    ``df`` = f′(x) dx is the growth of the creep under unit stress. For creep that is
    proportional to the stress, and a step so short that ``sigma_bx`` hardly changes.

    >>> round(creep_increment(sigma_bx="70 kg/cm²", df="1e-6 cm²/kg"), 8)
    7e-05
    """
    read = Reader()
    stress = read.nonnegative("sigma_bx", sigma_bx, _CONCRETE_STRESS, "give the compression")
    return read.number(stress * read.nonnegative("df", df, _SPECIFIC_CREEP))


def creep_strain(*, sigma_e: Given, eps_k: Given, E_e: Given, mu: Given, k: Given) -> Any:
    """Equation (11), the creep at the steel: ε_x = ε_e′ (1 − exp(−μ k ε_k′ E_e)).

    ``eps_k`` is the creep strain per unit stress: φ / E_b in today's terms. The range is that of
    :func:`residual_steel_stress`.

    >>> eps_x = creep_strain(
    ...     sigma_e="3550 kg/cm²", eps_k="2e-5 cm²/kg", E_e="2·10⁶ kg/cm²", mu="2 %", k=1
    ... )
    >>> round(eps_x, 6)
    0.000977
    """
    read = Reader()
    steel, modulus = _tension(read, sigma_e), _modulus(read, E_e)
    exponent = _creep_exponent(read, eps_k, modulus, _mu_k(read, mu, k))
    return read.number(-steel / modulus * np.expm1(exponent))


def residual_steel_stress(
    *, sigma_e: Given, eps_k: Given, E_e: Given, mu: Given, k: Given
) -> Quantity:
    """Equation (12), the steel stress left after creep: σ_er = σ_e′ exp(−μ k ε_k′ E_e).

    ``eps_k`` is the creep strain per unit stress, φ / E_b: his 0.02 ‰ is ``"2e-5 cm²/kg"``.
    For creep that is proportional to the stress. The equation leaves out the concrete's elastic
    recovery, so it overstates the loss unless n μ k is small; dividing ``eps_k`` by 1 + n μ k
    mends that. With shrinkage, Senn takes ``sigma_e`` from :func:`mean_steel_stress`.

    >>> sigma_er = residual_steel_stress(
    ...     sigma_e="3265 kg/cm²", eps_k="2e-5 cm²/kg", E_e="2·10⁶ kg/cm²", mu="2 %", k=1
    ... )
    >>> print(f"{sigma_er:.0f~P}")
    1467 kp/cm²
    """
    read = Reader()
    steel = _tension(read, sigma_e)
    exponent = _creep_exponent(read, eps_k, _modulus(read, E_e), _mu_k(read, mu, k))
    return read.quantity(steel * np.exp(exponent), kinds.STRESS)


def residual_concrete_stress(
    *, sigma_e: Given, eps_k: Given, E_e: Given, mu: Given, k: Given
) -> Quantity:
    """Equation (13), the concrete's compression left: σ_br = μ k σ_e′ exp(−μ k ε_k′ E_e).

    The range is that of :func:`residual_steel_stress`.

    >>> sigma_br = residual_concrete_stress(
    ...     sigma_e="3265 kg/cm²", eps_k="2e-5 cm²/kg", E_e="2·10⁶ kg/cm²", mu="2 %", k=1
    ... )
    >>> print(f"{sigma_br:.0f~P}")
    29 kp/cm²
    """
    read = Reader()
    steel, mu_k = _tension(read, sigma_e), _mu_k(read, mu, k)
    exponent = _creep_exponent(read, eps_k, _modulus(read, E_e), mu_k)
    return read.quantity(mu_k * steel * np.exp(exponent), kinds.STRESS)


def mean_steel_stress(*, sigma_e: Given, sigma_es: Given) -> Quantity:
    """After equation (13), the stress to put into (12) and (13): σ_e′ − σ_es / 2.

    Senn's allowance for shrinkage that goes on during creep, for σ_es ≤ σ_e′. The other half of
    the loss is never deducted, so the rule overstates what is left when creep is small.

    >>> print(f"{mean_steel_stress(sigma_e='3550 kg/cm²', sigma_es='570 kg/cm²'):.0f~P}")
    3265 kp/cm²
    """
    read = Reader()
    steel = _tension(read, sigma_e)
    loss = read.nonnegative("sigma_es", sigma_es, kinds.STRESS, "give the size of the loss")
    require(loss <= steel + 1e-9, "sigma_es must not exceed sigma_e, or no prestress is left")
    return read.quantity(steel - loss / 2, kinds.STRESS)


def _offset(read: Reader, a: Given, h: Given) -> tuple[Array, Array]:
    """The steel's distance from the centroid as a share of the height, and the height."""
    cover, height = read.positive("a", a, kinds.LENGTH), read.positive("h", h, kinds.LENGTH)
    offset = 0.5 - cover / height
    require(offset > -1e-12, "a must be at most h/2: measure it from the edge nearer the steel")
    return np.maximum(offset, 0), height


def _k(read: Reader, k: Given) -> Array:
    constant = read.signed("k", k, kinds.NUMBER)
    within = (constant >= 1) & (constant <= 4)
    require(within, "k of a rectangle lies between 1 and 4; take it from section_constant")
    return constant


def _mu_k(read: Reader, mu: Given, k: Given) -> Array:
    return read.nonnegative("mu", mu, kinds.STEEL_RATIO) * _k(read, k)


def _n(read: Reader, n: Given) -> Array:
    return read.positive("n", n, kinds.MODULAR_RATIO)


def _modulus(read: Reader, E_e: Given) -> Array:
    return read.positive("E_e", E_e, kinds.STEEL_MODULUS)


def _prestress(read: Reader, sigma_star: Given) -> Array:
    return read.nonnegative("sigma_star", sigma_star, kinds.PRESTRESS, "give the steel's tension")


def _tension(read: Reader, sigma_e: Given) -> Array:
    return read.nonnegative("sigma_e", sigma_e, _STEEL_STRESS, "give the steel's tension")


def _compression(read: Reader, sigma_b: Given) -> Array:
    return read.nonnegative("sigma_b", sigma_b, _CONCRETE_STRESS, "give the concrete's compression")


def _held_shrinkage(read: Reader, eps_s: Given, E_e: Given) -> Array:
    shrinkage = read.nonnegative("eps_s", eps_s, kinds.FREE_STRAIN, "give the shortening")
    return watch_shrinkage(read, "eps_s", shrinkage) * _modulus(read, E_e)


def _creep_exponent(read: Reader, eps_k: Given, modulus: Array, mu_k: Array) -> Array:
    return -mu_k * read.nonnegative("eps_k", eps_k, _SPECIFIC_CREEP) * modulus
