"""Equations (3) and (4), and the section properties and fictitious forces that they need."""

from dataclasses import dataclass

from ...core import Reader
from ...units import Array, Given, Quantity, kinds
from . import reading

# In radii of gyration from the centroid. A rectangle's edge is at 1.7, a slender rib's at 4 or so.
_FARTHEST_STEEL = 8


@dataclass(frozen=True, eq=False)
class IdealSection:
    """What :func:`ideal_section` gives."""

    F_id: Quantity
    J_id: Quantity
    z_s: Quantity
    """The height of the concrete's centroid above that of the transformed section."""
    z_e: Quantity
    """The height of each layer of steel above the transformed section's centroid."""


def ideal_section(
    *, F_b: Given, J_0: Given, h_b: Given, F_e: Given, h_e: Given, kn: Given
) -> IdealSection:
    """The values listed under (4): F_id = F_b + kn Σ F_e and J_id = J_b + kn Σ J_e.

    Valid for any outline. The steel counts kn times and is not deducted from the concrete. Both
    J_b and J_e are about the centroid of the transformed section, which lies
    z_s = kn Σ F_e (h_e − h_b) / F_id below the concrete's. The outline is not given, so only steel
    far outside it draws a warning.

    Parameters
    ----------
    F_b, J_0, h_b
        The concrete's area, its second moment about its own centroid, and that centroid's depth.
    F_e, h_e
        Each layer's area and depth.
    kn
        E_e / E_b, with E_b lowered for creep.

    Examples
    --------
    >>> ideal = ideal_section(F_b="240 cm²", J_0="8000 cm⁴", h_b="10 cm",
    ...                       F_e=["3 cm²"], h_e=["15 cm"], kn=20)
    >>> print(f"{ideal.F_id:.0f~P}, {ideal.J_id:.0f~P}, {ideal.z_s:.1f~P}")
    300 cm², 9200 cm⁴, 1.0 cm
    """
    read = Reader()
    area = read.positive("F_b", F_b, kinds.AREA)
    own = read.positive("J_0", J_0, kinds.INERTIA)
    centroid = read.positive("h_b", h_b, kinds.LENGTH)
    ratio = read.positive("kn", kn, kinds.MODULAR_RATIO)
    steel, depth = reading.layers(
        read, F_e=(F_e, Reader.nonnegative, kinds.AREA), h_e=(h_e, reading.depth, kinds.LENGTH)
    )
    reading.check_amount_of_steel(read, steel, area)
    reading.suspect(
        read,
        (abs(depth - centroid) > _FARTHEST_STEEL * (own / area) ** 0.5).any(axis=0),
        "h_e lies far outside a section with this F_b, J_0 and h_b; check their units",
        "h_e liegt weit außerhalb eines Querschnitts mit diesen F_b, J_0 und h_b; Einheiten prüfen",
    )
    F_id, J_id, z_s, z_e = plain_ideal_section(area, own, centroid, steel, depth, ratio)
    return IdealSection(
        F_id=read.quantity(F_id, kinds.AREA),
        J_id=read.quantity(J_id, kinds.INERTIA),
        z_s=read.quantity(z_s, kinds.LENGTH),
        z_e=read.quantity(z_e, kinds.LENGTH),
    )


@dataclass(frozen=True, eq=False)
class FictitiousForces:
    """What :func:`fictitious_forces` gives: the totals, shrinkage's share and the steel's."""

    N: Quantity
    M: Quantity
    N_s: Quantity
    M_s: Quantity
    N_e: Quantity
    M_e: Quantity


def fictitious_forces(
    *, epsilon_s: Given, E_b: Given, F_b: Given, z_s: Given, sigma_v: Given, F_e: Given, z_e: Given
) -> FictitiousForces:
    """The forces in (3) and (4): N = ε_s E_b F_b − Σ σ^v F_e, M = ε_s E_b F_b z_s − Σ σ^v F_e z_e.

    Valid for shrinkage that is uniform over the concrete. ``sigma_v``, ``F_e`` and ``z_e`` have an
    entry for each layer; ``sigma_v`` is the stress before release, negative, or 0 for plain bars.

    >>> forces = fictitious_forces(
    ...     epsilon_s="0,4 ‰", E_b="105 000 kg/cm²", F_b="240 cm²", z_s="1 cm",
    ...     sigma_v=["-10 000 kg/cm²"], F_e=["3 cm²"], z_e=["-4 cm"],
    ... )
    >>> round(forces.N.m_as("Mp"), 2), round(forces.M.m_as("Mpm"), 4)
    (40.08, -1.0992)
    """
    read = Reader()
    restraint = _read_restraint(read, epsilon_s, E_b)
    area = read.positive("F_b", F_b, kinds.AREA)
    offset = read.signed("z_s", z_s, kinds.LENGTH)
    prestress, steel, ordinate = reading.layers(
        read,
        sigma_v=(sigma_v, reading.tension, kinds.PRESTRESS),
        F_e=(F_e, Reader.nonnegative, kinds.AREA),
        z_e=(z_e, Reader.signed, kinds.LENGTH),
    )
    reading.check_amount_of_steel(read, steel, area)
    # The ideal centroid lies between the concrete's and the steel's. The margin is for rounding.
    reading.suspect(
        read,
        offset * (steel * ordinate).sum(axis=0) > 1e-6 * area * steel.sum(axis=0),
        "z_s and the steel lie on one side of the ideal centroid, which cannot be if all steel is "
        "listed: z_e and z_s are heights above it, not depths",
        "z_s und der Stahl liegen auf derselben Seite der ideellen Schwerachse, was mit allen "
        "Lagen nicht sein kann: z_e und z_s sind Höhen über ihr, keine Tiefen",
    )
    N_s, M_s, N_e, M_e = plain_forces(restraint * area, offset, prestress * steel, ordinate)
    return FictitiousForces(
        N=read.quantity(N_s + N_e, kinds.FORCE),
        M=read.quantity(M_s + M_e, kinds.MOMENT),
        N_s=read.quantity(N_s, kinds.FORCE),
        M_s=read.quantity(M_s, kinds.MOMENT),
        N_e=read.quantity(N_e, kinds.FORCE),
        M_e=read.quantity(M_e, kinds.MOMENT),
    )


def concrete_stress(
    *, z_b: Given, epsilon_s: Given, E_b: Given, N: Given, M: Given, F_id: Given, J_id: Given
) -> Quantity:
    """Equation (3): the concrete's stress, σ_b = −ε_s E_b + N / F_id + z_b M / J_id.

    Valid while the section is uncracked. Compression is positive.

    >>> bottom = concrete_stress(z_b="-9 cm", epsilon_s="0,4 ‰", E_b="105 000 kg/cm²",
    ...                          N="45 t", M="-1 mt", F_id="300 cm²", J_id="10 000 cm⁴")
    >>> print(f"{bottom:.1f~P}")
    198.0 kp/cm²
    """
    read = Reader()
    restraint = _read_restraint(read, epsilon_s, E_b)
    ordinate = read.signed("z_b", z_b, kinds.LENGTH)
    mean, slope = _read_ideal_stress(read, N, M, F_id, J_id)
    return read.quantity(-restraint + mean + ordinate * slope, kinds.STRESS)


def steel_stress(
    *, z_e: Given, sigma_v: Given, kn: Given, N: Given, M: Given, F_id: Given, J_id: Given
) -> Quantity:
    """Equation (4): each layer's stress, σ_e = σ^v + kn N / F_id + kn z_e M / J_id.

    Valid for bonded, elastic steel in an uncracked section. Tension is negative. ``z_e`` and
    ``sigma_v`` have an entry for each layer.

    >>> wire = steel_stress(z_e=["-7 cm"], sigma_v=["-14 000 kg/cm²"], kn=20,
    ...                     N="45 t", M="-1 mt", F_id="300 cm²", J_id="10 000 cm⁴")
    >>> print(f"{wire:.0f~P}")
    [-9600] kp/cm²
    """
    read = Reader()
    ratio = read.positive("kn", kn, kinds.MODULAR_RATIO)
    mean, slope = _read_ideal_stress(read, N, M, F_id, J_id)
    ordinate, prestress = reading.layers(
        read,
        z_e=(z_e, Reader.signed, kinds.LENGTH),
        sigma_v=(sigma_v, reading.tension, kinds.PRESTRESS),
    )
    return read.quantity(prestress + ratio * (mean + ordinate * slope), kinds.STRESS)


def plain_ideal_section(
    F_b: Array, J_0: Array, h_b: Array, F_e: Array, h_e: Array, kn: Array
) -> tuple[Array, Array, Array, Array]:
    """F_id, J_id, z_s and z_e."""
    F_id = F_b + kn * F_e.sum(axis=0)
    z_s = kn * (F_e * (h_e - h_b)).sum(axis=0) / F_id
    z_e = h_b + z_s - h_e
    return F_id, J_0 + F_b * z_s**2 + kn * (F_e * z_e**2).sum(axis=0), z_s, z_e


def plain_forces(
    N_s: Array, z_s: Array, prestressing_force: Array, z_e: Array
) -> tuple[Array, Array, Array, Array]:
    """N_s, M_s, N_e and M_e."""
    return N_s, N_s * z_s, -prestressing_force.sum(axis=0), -(prestressing_force * z_e).sum(axis=0)


def _read_restraint(read: Reader, epsilon_s: Given, E_b: Given) -> Array:
    return reading.shrinkage(read, epsilon_s) * read.positive("E_b", E_b, kinds.CONCRETE_MODULUS)


def _read_ideal_stress(
    read: Reader, N: Given, M: Given, F_id: Given, J_id: Given
) -> tuple[Array, Array]:
    """N / F_id and M / J_id."""
    force = read.nonnegative("N", N, kinds.FORCE, "for Lardy, a compression is positive")
    moment = read.signed("M", M, kinds.MOMENT)
    area = read.positive("F_id", F_id, kinds.AREA)
    return force / area, moment / read.positive("J_id", J_id, kinds.INERTIA)
