"""Section 1: the concrete's law of stress and strain, /1/ to /6/."""

from ...core import Reader
from ...units import Array, Given, Quantity, kinds
from ...units.types import Real


def concrete_strain(*, sigma_b: Given, integral: Given, E_b: Given, eps_s: Given = 0) -> Real:
    """Equation /1/, Dischinger's law: ε_b = σ_b / E_b + (1 / E_b) ∫ σ_b dφ + ε_s.

    ``integral`` is ∫ σ_b dφ from loading until now. For a constant modulus, and creep that is
    proportional to the stress.

    >>> strain = concrete_strain(sigma_b="-9 MPa", integral="-18 MPa", E_b="30 GPa", eps_s=-3e-4)
    >>> round(strain, 6)
    -0.0012
    """
    read = Reader()
    stress = read.signed("sigma_b", sigma_b, kinds.STRESS)
    crept = read.signed("integral", integral, kinds.STRESS)
    return read.number((stress + crept) / _modulus(read, E_b) + read_shrinkage(read, eps_s))


def shrinkage_strain(*, eps_sk: Given, phi: Given, phi_k: Given) -> Real:
    """Equation /2/, shrinkage that keeps pace with creep: ε_s = −ε_sk φ / φ_k.

    ``eps_sk`` is the final shortening, positive, and ``phi_k`` the final creep coefficient.
    For 0 ≤ φ ≤ φ_k.

    >>> round(shrinkage_strain(eps_sk="0,4 ‰", phi=1.5, phi_k=2), 6)
    -0.0003
    """
    read = Reader()
    final = read.nonnegative("eps_sk", eps_sk, kinds.FREE_STRAIN, "give the final shortening")
    read.shrinkage("eps_sk", final)
    progress = read_creep(read, phi) / read.positive("phi_k", phi_k, kinds.CREEP)
    read.require(progress < 1 + 1e-12, "phi must not exceed its final value phi_k")
    return read.number(-final * progress)


def creep_integral(*, sigma_b0: Given, sigma_b: Given, phi: Given) -> Quantity:
    """Equation /3/, the trapezoidal rule in one step: ∫ σ_b dφ = (σ_b0 + σ_b) φ / 2.

    Exact for a stress that is linear in φ.

    >>> print(f"{creep_integral(sigma_b0='-100 kg/cm²', sigma_b='-80 kg/cm²', phi=2):.0f~P}")
    -180 kp/cm²
    """
    read = Reader()
    first = read.signed("sigma_b0", sigma_b0, kinds.STRESS)
    last = read.signed("sigma_b", sigma_b, kinds.STRESS)
    return read.quantity((first + last) / 2 * read_creep(read, phi), kinds.STRESS)


def fictitious_modulus(*, E_b: Given, phi: Given) -> Quantity:
    """Equation /4/: E_bφ = 2 E_b / (2 + φ), for φ ≥ 0.

    >>> print(f"{fictitious_modulus(E_b='350 000 kg/cm²', phi=3):.0f~P}")
    140000 kp/cm²
    """
    read = Reader()
    return read.quantity(softened(_modulus(read, E_b), read_creep(read, phi)), kinds.STRESS)


def rho(*, phi: Given) -> Real:
    """Equation /5/: ρ = φ / (2 + φ), for φ ≥ 0.

    >>> rho(phi=3)
    0.6
    """
    read = Reader()
    return read.number(released_share(read_creep(read, phi)))


def concrete_stress(
    *, eps: Given, sigma_b0: Given, E_b: Given, phi: Given, eps_s: Given = 0
) -> Quantity:
    """Equation /6/, solved for the stress: σ_b = E_bφ (ε − ε_s) − ρ σ_b0.

    For a stress that is nearly linear in φ. Under a constant strain it leaves (2 − φ) / (2 + φ)
    of the stress where /1/ leaves exp(−φ): it overstates the fall by 5 % near φ = 1, and has the
    wrong sign past φ = 2.

    >>> sigma_b = concrete_stress(eps="-0,3 ‰", sigma_b0="-9 MPa", E_b="30 GPa", phi=1)
    >>> print(f"{sigma_b:.1f~P}")
    -3.0 N/mm²
    """
    read = Reader()
    strain = read.signed("eps", eps, kinds.STRAIN) - read_shrinkage(read, eps_s)
    first = read.signed("sigma_b0", sigma_b0, kinds.STRESS)
    modulus, creep = _modulus(read, E_b), read_creep(read, phi)
    stress = softened(modulus, creep) * strain - released_share(creep) * first
    return read.quantity(stress, kinds.STRESS)


def softened(E_b: Array, phi: Array | float) -> Array:
    return 2 * E_b / (2 + phi)


def released_share(phi: Array) -> Array:
    return phi / (2 + phi)


def read_creep(read: Reader, phi: Given) -> Array:
    return read.nonnegative("phi", phi, kinds.CREEP)


def read_shrinkage(read: Reader, eps_s: Given) -> Array:
    strain = read.signed("eps_s", eps_s, kinds.FREE_STRAIN)
    read.require(strain <= 0, "eps_s must not be positive: in Djurić's signs shrinkage is negative")
    return read.shrinkage("eps_s", strain)


def _modulus(read: Reader, E_b: Given) -> Array:
    return read.positive("E_b", E_b, kinds.CONCRETE_MODULUS)
