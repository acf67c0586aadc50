"""The stresses when the prestress is released."""

from ...core import Reader
from ...units import Given, Quantity, kinds
from ...units.types import Real
from .reading import (
    read_compression,
    read_k,
    read_mu_k,
    read_n,
    read_offset,
    read_prestress,
    read_tension,
)


def section_constant(*, a: Given, h: Given) -> Real:
    """The constant of equation (1): k = 1 + 12 (1/2 − a/h)².

    For one layer of steel at ``a`` from the nearer edge, 0 < a ≤ h/2. Symmetric steel has k = 1
    whatever its cover: here and in :func:`edge_stresses`, give it a = h/2.

    >>> round(section_constant(a="4 cm", h="40 cm"), 2)
    2.92
    """
    read = Reader()
    offset, _ = read_offset(read, a, h)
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
    return read.quantity(read_k(read, k) * force / area, kinds.STRESS)


def initial_prestress(*, sigma_e: Given, sigma_b: Given, n: Given) -> Quantity:
    """Equation (2), the prestress before release: σ* = σ_e′ + n σ_b′.

    For perfect bond and elastic materials.

    >>> print(f"{initial_prestress(sigma_e='3160 kg/cm²', sigma_b='92 kg/cm²', n=20):.0f~P}")
    5000 kp/cm²
    """
    read = Reader()
    steel = read_tension(read, sigma_e)
    return read.quantity(steel + read_n(read, n) * read_compression(read, sigma_b), kinds.STRESS)


def released_steel_stress(*, sigma_star: Given, n: Given, mu: Given, k: Given) -> Quantity:
    """Equation (3), the steel stress after release: σ_e′ = σ* / (1 + n μ k).

    For perfect bond and elastic materials, with ``n`` of the concrete's age at release.

    >>> sigma_e = released_steel_stress(sigma_star="5000 kg/cm²", n=20, mu="2 %", k=1)
    >>> print(f"{sigma_e:.0f~P}")
    3571 kp/cm²
    """
    read = Reader()
    prestress = read_prestress(read, sigma_star)
    return read.quantity(prestress / (1 + read_n(read, n) * read_mu_k(read, mu, k)), kinds.STRESS)


def concrete_stress(*, sigma_e: Given, mu: Given, k: Given) -> Quantity:
    """Equations (4) and (8), the concrete's compression at the steel: σ_b = μ k σ_e.

    This is equilibrium alone, so it holds at any time while the section is uncracked.

    >>> print(f"{concrete_stress(sigma_e='3550 kg/cm²', mu='2 %', k=1):.0f~P}")
    71 kp/cm²
    """
    read = Reader()
    return read.quantity(read_tension(read, sigma_e) * read_mu_k(read, mu, k), kinds.STRESS)


def neutral_axis(*, a: Given, h: Given) -> Quantity:
    """After equation (4), the neutral axis: x′ = h² / (6h − 12a).

    It is measured from the centroid, away from the steel. For 0 < a < h/2; past a = h/3 it lies
    outside the section.

    >>> print(f"{neutral_axis(a='4 cm', h='40 cm'):.2f~P}")
    8.33 cm
    """
    read = Reader()
    offset, height = read_offset(read, a, h)
    read.require(offset > 1e-12, "a must be less than h/2: central steel leaves no neutral axis")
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
    at_steel = read_compression(read, sigma_b)
    offset, _ = read_offset(read, a, h)
    # The same quotients with x′ divided out, since x′ is infinite for central steel.
    central = at_steel / (1 + 12 * offset**2)
    return (
        read.quantity(central * (6 * offset + 1), kinds.STRESS),
        read.quantity(central * (6 * offset - 1), kinds.STRESS),
    )
