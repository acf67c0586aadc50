"""What shrinkage and creep take from the prestress."""

import numpy as np

from ...core import Reader
from ...units import Array, Given, Quantity, kinds
from ...units.types import Real
from .reading import (
    CONCRETE_STRESS,
    SPECIFIC_CREEP,
    read_held_shrinkage,
    read_modulus,
    read_mu_k,
    read_n,
    read_prestress,
    read_tension,
)


def shrinkage_steel_stress(*, eps_s: Given, E_e: Given, n: Given, mu: Given, k: Given) -> Quantity:
    """Equation (5), the steel's compression from shrinkage: σ_es = ε_s E_e / (1 + n μ k).

    For a shrinkage ``eps_s`` that is uniform over the section, without creep.

    >>> loss = shrinkage_steel_stress(eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, mu="2 %", k=1)
    >>> print(f"{loss:.0f~P}")
    571 kp/cm²
    """
    read = Reader()
    held = read_held_shrinkage(read, eps_s, E_e)
    return read.quantity(held / (1 + read_n(read, n) * read_mu_k(read, mu, k)), kinds.STRESS)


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
    held, mu_k = read_held_shrinkage(read, eps_s, E_e), read_mu_k(read, mu, k)
    return read.quantity(mu_k * held / (1 + read_n(read, n) * mu_k), kinds.STRESS)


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
    left = read_prestress(read, sigma_star) - read_held_shrinkage(read, eps_s, E_e)
    read.require(left > -1e-9, "sigma_star must be at least eps_s·E_e, or shrinkage takes it all")
    stress = np.maximum(left, 0) / (1 + read_n(read, n) * read_mu_k(read, mu, k))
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
    steel = read_tension(read, sigma_e)
    crept = read.nonnegative("eps_x", eps_x, kinds.STRAIN, "give the shortening")
    left = steel - crept * read_modulus(read, E_e)
    read.require(left > -1e-9, "eps_x must not exceed the steel's strain, sigma_e / E_e")
    return read.quantity(read_mu_k(read, mu, k) * np.maximum(left, 0), kinds.STRESS)


def creep_increment(*, sigma_bx: Given, df: Given) -> Real:
    """Equation (10), the creep in a short time: dε_x = σ_bx f′(x) dx.

    ``df`` = f′(x) dx is the growth of the creep under unit stress. For creep that is
    proportional to the stress, and a step so short that ``sigma_bx`` hardly changes.

    >>> round(creep_increment(sigma_bx="70 kg/cm²", df="1e-6 cm²/kg"), 8)
    7e-05
    """
    read = Reader()
    stress = read.nonnegative("sigma_bx", sigma_bx, CONCRETE_STRESS, "give the compression")
    return read.number(stress * read.nonnegative("df", df, SPECIFIC_CREEP))


def creep_strain(*, sigma_e: Given, eps_k: Given, E_e: Given, mu: Given, k: Given) -> Real:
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
    steel, modulus = read_tension(read, sigma_e), read_modulus(read, E_e)
    exponent = _creep_exponent(read, eps_k, modulus, read_mu_k(read, mu, k))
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
    steel = read_tension(read, sigma_e)
    exponent = _creep_exponent(read, eps_k, read_modulus(read, E_e), read_mu_k(read, mu, k))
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
    steel, mu_k = read_tension(read, sigma_e), read_mu_k(read, mu, k)
    exponent = _creep_exponent(read, eps_k, read_modulus(read, E_e), mu_k)
    return read.quantity(mu_k * steel * np.exp(exponent), kinds.STRESS)


def mean_steel_stress(*, sigma_e: Given, sigma_es: Given) -> Quantity:
    """After equation (13), the stress to put into (12) and (13): σ_e′ − σ_es / 2.

    Senn's allowance for shrinkage that goes on during creep, for σ_es ≤ σ_e′. The other half of
    the loss is never deducted, so the rule overstates what is left when creep is small.

    >>> print(f"{mean_steel_stress(sigma_e='3550 kg/cm²', sigma_es='570 kg/cm²'):.0f~P}")
    3265 kp/cm²
    """
    read = Reader()
    steel = read_tension(read, sigma_e)
    loss = read.nonnegative("sigma_es", sigma_es, kinds.STRESS, "give the size of the loss")
    read.require(loss <= steel + 1e-9, "sigma_es must not exceed sigma_e, or no prestress is left")
    return read.quantity(steel - loss / 2, kinds.STRESS)


def _creep_exponent(read: Reader, eps_k: Given, modulus: Array, mu_k: Array) -> Array:
    return -mu_k * read.nonnegative("eps_k", eps_k, SPECIFIC_CREEP) * modulus
