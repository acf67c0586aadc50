"""Lardy's example for any rectangle, and the check of its equilibrium."""

from dataclasses import dataclass

from ...core import Reader
from ...units import Given, Quantity, kinds
from . import reading
from .prestress import plain_forces, plain_ideal_section


@dataclass(frozen=True, eq=False)
class RectangleStresses:
    """What :func:`rectangle_stresses` gives. Compression is positive."""

    sigma_o: Quantity
    """The concrete's stress at the top (oben)."""
    sigma_u: Quantity
    """The concrete's stress at the bottom (unten)."""
    sigma_e: Quantity
    """The stress in each layer of steel."""
    F_id: Quantity
    J_id: Quantity
    z_s: Quantity
    z_e: Quantity
    N: Quantity
    M: Quantity


def rectangle_stresses(
    *,
    b: Given,
    d: Given,
    F_e: Given,
    h_e: Given,
    sigma_v: Given,
    E_e: Given,
    kn: Given,
    epsilon_s: Given,
) -> RectangleStresses:
    """The whole of Lardy's example: the transformed section, N and M, and equations (3) and (4).

    Valid for a pretensioned rectangle without load, as long as the concrete can bear the tension
    that results. Like the paper, it does not check this.

    Parameters
    ----------
    b, d
        The width and the overall height.
    F_e, h_e, sigma_v
        Each layer's area, its depth below the top, and its stress before release: negative, or 0
        for plain bars.
    E_e, kn
        The steel's modulus, and E_e / E_b with E_b lowered for creep.
    epsilon_s
        The concrete's free shortening; 0 gives his "pure" prestress.

    Examples
    --------
    >>> beam = rectangle_stresses(
    ...     b="12 cm", d="20 cm", E_e="2,1·10⁶ kg/cm²", kn=20, epsilon_s="0,4 ‰",
    ...     F_e=["1.414 cm²", "0.850 cm²", "0.377 cm²"], h_e=["18 cm", "15 cm", "2 cm"],
    ...     sigma_v=["-14 000 kg/cm²", "-14 000 kg/cm²", "-6000 kg/cm²"],
    ... )
    >>> print(f"{beam.sigma_u:.1f~P}, {beam.sigma_e:.0f~P}")
    249.5 kp/cm², [-8788 -9714 -5725] kp/cm²
    """
    read = Reader()
    width, height = read.positive("b", b, kinds.LENGTH), read.positive("d", d, kinds.LENGTH)
    modulus = read.positive("E_e", E_e, kinds.STEEL_MODULUS)
    ratio = read.positive("kn", kn, kinds.MODULAR_RATIO)
    restraint = reading.shrinkage(read, epsilon_s) * modulus / ratio
    steel, depth, prestress = reading.layers(
        read,
        F_e=(F_e, Reader.nonnegative, kinds.AREA),
        h_e=(h_e, reading.depth, kinds.LENGTH),
        sigma_v=(sigma_v, reading.tension, kinds.PRESTRESS),
    )
    reading.require_inside(read, depth, height)
    F_b = width * height
    reading.check_amount_of_steel(read, steel, F_b)
    F_id, J_id, z_s, z_e = plain_ideal_section(
        F_b, F_b * height**2 / 12, height / 2, steel, depth, ratio
    )
    N_s, M_s, N_e, M_e = plain_forces(restraint * F_b, z_s, prestress * steel, z_e)
    N, M = N_s + N_e, M_s + M_e
    mean, slope = N / F_id, M / J_id
    return RectangleStresses(
        sigma_o=read.quantity(-restraint + mean + (z_s + height / 2) * slope, kinds.STRESS),
        sigma_u=read.quantity(-restraint + mean + (z_s - height / 2) * slope, kinds.STRESS),
        sigma_e=read.quantity(prestress + ratio * (mean + z_e * slope), kinds.STRESS),
        F_id=read.quantity(F_id, kinds.AREA),
        J_id=read.quantity(J_id, kinds.INERTIA),
        z_s=read.quantity(z_s, kinds.LENGTH),
        z_e=read.quantity(z_e, kinds.LENGTH),
        N=read.quantity(N, kinds.FORCE),
        M=read.quantity(M, kinds.MOMENT),
    )


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """What :func:`equilibrium` gives. The forces should cancel, and so should the moments."""

    concrete_force: Quantity
    steel_force: Quantity
    concrete_moment: Quantity
    steel_moment: Quantity


def equilibrium(
    *, b: Given, d: Given, sigma_o: Given, sigma_u: Given, sigma_e: Given, F_e: Given, h_e: Given
) -> Equilibrium:
    """Equations (1) and (2), ∫ σ dF = 0 and ∫ σ z dF = 0, for the concrete and the steel apart.

    Valid for a rectangle whose stress runs straight from ``sigma_o`` at the top to ``sigma_u`` at
    the bottom; the rest is as in :func:`rectangle_stresses`. Lardy checks the forces alone. The
    moments are about mid-height, since any axis serves once the forces cancel.

    >>> check = equilibrium(b="12 cm", d="20 cm", sigma_o="-50 kg/cm²", sigma_u="250 kg/cm²",
    ...                     sigma_e=["-8000 kg/cm²"], F_e=["3 cm²"], h_e=["15 cm"])
    >>> print(f"{check.concrete_force:.1f~P}, {check.steel_force:.1f~P}")
    24.0 Mp, -24.0 Mp
    >>> round(check.concrete_moment.m_as("Mpm"), 3), round(check.steel_moment.m_as("Mpm"), 3)
    (-1.2, 1.2)
    """
    read = Reader()
    width, height = read.positive("b", b, kinds.LENGTH), read.positive("d", d, kinds.LENGTH)
    top = read.signed("sigma_o", sigma_o, kinds.STRESS)
    bottom = read.signed("sigma_u", sigma_u, kinds.STRESS)
    stress, steel, depth = reading.layers(
        read,
        sigma_e=(sigma_e, Reader.signed, kinds.STRESS),
        F_e=(F_e, Reader.nonnegative, kinds.AREA),
        h_e=(h_e, reading.depth, kinds.LENGTH),
    )
    reading.require_inside(read, depth, height)
    forces = stress * steel
    return Equilibrium(
        concrete_force=read.quantity((top + bottom) / 2 * width * height, kinds.FORCE),
        steel_force=read.quantity(forces.sum(axis=0), kinds.FORCE),
        concrete_moment=read.quantity((top - bottom) * width * height**2 / 12, kinds.MOMENT),
        steel_moment=read.quantity((forces * (height / 2 - depth)).sum(axis=0), kinds.MOMENT),
    )
