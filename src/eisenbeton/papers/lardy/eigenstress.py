"""Equation (I): the self-equilibrating stresses of any layers of modulus and free strain."""

from dataclasses import dataclass, replace

from ...core import Reader
from ...units import Given, Quantity, kinds
from ...units.types import Real
from . import reading

_MODULUS = replace(kinds.STRESS, name="a modulus", german="einen E-Modul", usual=(1e3, 3e5))
# A prestress enters as a free strain, and is larger than any shrinkage.
_FREE_STRAIN = replace(kinds.FREE_STRAIN, name="a free strain", limit=0.02)


@dataclass(frozen=True, eq=False)
class Eigenstresses:
    """What :func:`eigenstresses` gives. Those with a layer axis say "each layer"."""

    h_id: Quantity
    """The depth of the transformed section's centroid."""
    z: Quantity
    """The height of each layer's centroid above it."""
    EF: Quantity
    EJ: Quantity
    N: Quantity
    M: Quantity
    axial_strain: Real
    """N / (EF), the shortening at z = 0."""
    curvature: Quantity
    """M / (EJ), positive where the top shortens more than the bottom."""
    sigma: Quantity
    """The stress at each layer's centroid."""
    gradient: Quantity
    """The rise of each layer's stress with height: E M / (EJ)."""


def eigenstresses(*, E: Given, epsilon: Given, F: Given, h: Given, J_0: Given) -> Eigenstresses:
    """Equation (I): σ / E + ε = N / (EF) + z M / (EJ), with N = Σ ε E F and M = Σ ε E F z.

    Valid for any bonded, uncracked layers, in each of which the modulus and the free strain are
    constant. Cut a strain that varies with depth into thin layers.

    Parameters
    ----------
    E, epsilon, F
        Each layer's modulus, free shortening and area. For prestressed steel, ε = −σ^v / E.
    h
        The depth of each layer's centroid.
    J_0
        Each layer's second moment about its own centroid; 0 for bars.

    Examples
    --------
    >>> prism = eigenstresses(
    ...     E=["105 000 kg/cm²", "2,1·10⁶ kg/cm²"], epsilon=["0,4 ‰", 0],
    ...     F=["240 cm²", "3 cm²"], h=["10 cm", "10 cm"], J_0=["8000 cm⁴", 0],
    ... )
    >>> print(f"{prism.sigma:.1f~P}")
    [-8.4 672.0] kp/cm²
    """
    read = Reader()
    modulus, free, area, depth, own = reading.layers(
        read,
        E=(E, Reader.positive, _MODULUS),
        epsilon=(epsilon, Reader.signed, _FREE_STRAIN),
        F=(F, Reader.positive, kinds.AREA),
        h=(h, reading.depth, kinds.LENGTH),
        J_0=(J_0, Reader.nonnegative, kinds.INERTIA),
    )
    stiffness = modulus * area
    EF = stiffness.sum(axis=0)
    h_id = (stiffness * depth).sum(axis=0) / EF
    z = h_id - depth
    EJ = (modulus * own + stiffness * z**2).sum(axis=0)
    gyration = (EJ / EF) ** 0.5
    read.require(
        gyration > 1e-9 * h_id,
        "the layers have no bending stiffness; give J_0, or layers at more than one depth",
    )
    N, M = (free * stiffness).sum(axis=0), (free * stiffness * z).sum(axis=0)
    return Eigenstresses(
        h_id=read.quantity(h_id, kinds.LENGTH),
        z=read.quantity(z, kinds.LENGTH),
        EF=read.quantity(EF, kinds.FORCE),
        EJ=read.quantity(EJ, kinds.BENDING_STIFFNESS),
        N=read.quantity(N, kinds.FORCE),
        M=read.quantity(M, kinds.MOMENT),
        axial_strain=read.number(N / EF),
        curvature=read.quantity(M / EJ, kinds.CURVATURE),
        sigma=read.quantity(modulus * (N / EF + z * M / EJ - free), kinds.STRESS),
        gradient=read.quantity(modulus * M / EJ, kinds.STRESS_GRADIENT),
    )
