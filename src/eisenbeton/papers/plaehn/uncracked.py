"""Sections 2 to 4: the materials, the tendon and the uncracked zone."""

from types import SimpleNamespace

from ...core import Reader
from ...units import Array, Given, Quantity, kinds
from ...units.types import Real
from . import kernels
from .symbols import read_symbols


def linear_concrete_stress(*, epsilon_b: Given, E_b: Given) -> Quantity:
    """Equation (2): σ = E_b ε_b. For the low stresses of the uncracked zone.

    >>> print(f"{linear_concrete_stress(epsilon_b='-0.2 ‰', E_b='330 000 kp/cm²').m:.0f}")
    -66
    """
    read, s = read_symbols(epsilon_b=epsilon_b, E_b=E_b)
    return read.quantity(s.E_b * s.epsilon_b, kinds.STRESS)


def concrete_stress(*, epsilon_b: Given, E_b: Given, K: Given) -> Quantity:
    """Equation (3): σ = E_b (ε_b + E_b ε_b² / (4 K)), the parabola of Figure 1.

    For −4 K / E_b ≤ ε_b ≤ 0, without unloading. The peak is −K at ε_b = −2 K / E_b.

    >>> print(f"{concrete_stress(epsilon_b='-2 ‰', E_b='400 000 kp/cm²', K='400 kp/cm²').m:.0f}")
    -400
    """
    read, s = read_symbols(epsilon_b=epsilon_b, E_b=E_b, K=K)
    require_on_parabola(read, "epsilon_b", s.epsilon_b, s)
    return read.quantity(s.E_b * s.epsilon_b * (1 + s.E_b * s.epsilon_b / (4 * s.K)), kinds.STRESS)


def require_on_parabola(read: Reader, name: str, strain: Array, s: SimpleNamespace) -> None:
    read.require(
        (strain <= 0) & (strain >= -4 * s.K / s.E_b * (1 + kernels.ROUNDING)),
        f"{name} must lie between −4 K / E_b and 0, where the parabola (3) is in compression",
    )


def mild_steel_stress(*, epsilon_be: Given, sigma_F: Given, E_e: Given) -> Quantity:
    """Figure 2 and equation (21): σ_e = E_e ε_be, up to the yield stress σ_F.

    Plähn needs tension only; we take the same limit in compression.

    >>> steel = dict(sigma_F="2400 kp/cm²", E_e="2.1e6 kp/cm²")
    >>> mild_steel_stress(epsilon_be=[0.001, 0.002], **steel).m.round().tolist()
    [2100.0, 2400.0]
    """
    read, s = read_symbols(epsilon_be=epsilon_be, sigma_F=sigma_F, E_e=E_e)
    return read.quantity(kernels.mild_steel_stress(**vars(s)), kinds.STRESS)


def stiffness_ratio(
    *, b: Given, d: Given, lambda_m: Given, lambda_0: Given, F_s: Given, E_s: Given, E_b: Given
) -> Real:
    """Section 3: ζ = δ_b11 / (δ_b11 + δ_s11), with both integrals taken for the tendon of (5).

    For the uncracked, linear rectangle of plain concrete. The span cancels.

    >>> zeta = stiffness_ratio(b="25 cm", d="60 cm", lambda_m=0.25, lambda_0=0.25,
    ...                        F_s="7 cm²", E_s="2e6 kp/cm²", E_b="330 000 kp/cm²")
    >>> round(zeta, 4)
    0.0472
    """
    read, s = read_symbols(
        b=b, d=d, lambda_m=lambda_m, lambda_0=lambda_0, F_s=F_s, E_s=E_s, E_b=E_b
    )
    return read.number(kernels.stiffness_ratio(**vars(s)))


def bed_force(*, V: Given, zeta: Given) -> Quantity:
    """Section 3: V_0 = V / (1 − ζ), the tendon's force with the concrete unstressed. For ζ < 1.

    >>> round(bed_force(V="57 Mp", zeta=0.05).m, 1)
    60.0
    """
    read, s = read_symbols(V=V, zeta=zeta)
    read.require(s.zeta < 1, "zeta must be less than 1; was % meant?")
    return read.quantity(s.V / (1 - s.zeta), kinds.FORCE)


def tendon_elongation(
    *, l: Given, epsilon_s: Given, V_0: Given, E_s: Given, F_s: Given
) -> Quantity:
    """Equation (4): δ_s = l (ε_s − V_0 / (E_s F_s)). For a tendon without friction.

    >>> round(tendon_elongation(l="10 m", epsilon_s="6 ‰", V_0="63 Mp", E_s="2e6 kp/cm²",
    ...                         F_s="7 cm²").m, 2)
    1.5
    """
    read, s = read_symbols(l=l, epsilon_s=epsilon_s, V_0=V_0, E_s=E_s, F_s=F_s)
    return read.quantity(kernels.tendon_elongation(**vars(s)), kinds.LENGTH)


def eccentricity(*, x: Given, l: Given, lambda_m: Given, lambda_0: Given) -> Real:
    """Equation (5): λ = λ_0 + 4 (λ_m − λ_0) (l x − x²) / l², for 0 ≤ x ≤ l.

    With x from `position` it is (24).

    >>> eccentricity(x="2.5 m", l="10 m", lambda_m=0.25, lambda_0=0)
    0.1875
    """
    read, s = read_symbols(x=x, l=l, lambda_m=lambda_m, lambda_0=lambda_0)
    return read.number(s.lambda_0 + (s.lambda_m - s.lambda_0) * kernels.parabola(s.x / s.l))


def bottom_stress(*, Z_s: Given, M: Given, lambda_: Given, b: Given, d: Given) -> Quantity:
    """Equation (6): σ_bu = −Z_s (1 + 6 λ) / (b d) + 6 M / (b d²). For the uncracked section.

    >>> round(bottom_stress(Z_s="60 Mp", M="15 Mpm", lambda_=0.2, b="25 cm", d="60 cm").m, 1)
    12.0
    """
    read, s = read_symbols(Z_s=Z_s, M=M, lambda_=lambda_, b=b, d=d)
    return read.quantity((6 * s.M / s.d - s.Z_s * (1 + 6 * s.lambda_)) / (s.b * s.d), kinds.STRESS)


def bending_moment(*, x: Given, l: Given, M_m: Given) -> Quantity:
    """Equation (7): M = 4 M_m (l x − x²) / l², for a uniform load and 0 ≤ x ≤ l.

    With x from `position` it is (25).

    >>> round(bending_moment(x="2.5 m", l="10 m", M_m="32 Mpm").m, 1)
    24.0
    """
    read, s = read_symbols(x=x, l=l, M_m=M_m)
    return read.quantity(s.M_m * kernels.parabola(s.x / s.l), kinds.MOMENT)


def bending_stress(*, M: Given, b: Given, d: Given) -> Quantity:
    """Equation (25a): σ_bg = 6 M / (b d²), a sagging moment's edge stress on the full section.

    >>> round(bending_stress(M="33 Mpm", b="25 cm", d="60 cm").m, 1)
    220.0
    """
    read, s = read_symbols(M=M, b=b, d=d)
    return read.quantity(6 * s.M / (s.b * s.d**2), kinds.STRESS)


def crack_position(
    *, rho: Given, sigma_v: Given, sigma_bg: Given, sigma_R: Given, lambda_m: Given, lambda_0: Given
) -> Real:
    """Equation (8): β = 1 − √(1 + (ρ (6 λ_0 + 1) − σ_R/σ_v) / (6 ρ (λ_m − λ_0) + σ_bg/σ_v)).

    The bottom stress reaches σ_R at x = β l / 2. For a uniform load that outweighs the tendon's
    uplift. We give 1 where σ_R is reached nowhere, and 0 where it is exceeded even at the support.

    >>> round(crack_position(rho=1.25, sigma_v="-40 kp/cm²", sigma_bg="240 kp/cm²",
    ...                      sigma_R="55 kp/cm²", lambda_m=0.25, lambda_0=0.25), 3)
    0.5
    """
    read, s = read_symbols(
        rho=rho,
        sigma_v=sigma_v,
        sigma_bg=sigma_bg,
        sigma_R=sigma_R,
        lambda_m=lambda_m,
        lambda_0=lambda_0,
    )
    read.require(
        s.sigma_bg > -6 * s.rho * s.sigma_v * (s.lambda_m - s.lambda_0),
        "sigma_bg is too small for (8): the load must outweigh the tendon's uplift",
    )
    return read.number(kernels.crack_position(**vars(s)))


def integration_limit(*, beta: Given, d: Given, l: Given) -> Real:
    """Section 4: β̄ = β − d / l, so that x_1 = β̄ l / 2. We stop it at the support, β̄ = 0.

    >>> integration_limit(beta=0.5, d="60 cm", l="10 m")
    0.44
    """
    read, s = read_symbols(beta=beta, d=d, l=l)
    return read.number(kernels.integration_limit(**vars(s)))


def stress_at_tendon(*, Z_s: Given, M: Given, lambda_: Given, b: Given, d: Given) -> Quantity:
    """Section 4: σ_bs = −Z_s (1 + 12 λ²) / (b d) + 12 M λ / (b d²). For the uncracked section.

    >>> round(stress_at_tendon(Z_s="60 Mp", M="15 Mpm", lambda_=0.25, b="25 cm", d="60 cm").m, 1)
    -20.0
    """
    read, s = read_symbols(Z_s=Z_s, M=M, lambda_=lambda_, b=b, d=d)
    bending = 12 * s.lambda_ * (s.M / s.d - s.Z_s * s.lambda_)
    return read.quantity((bending - s.Z_s) / (s.b * s.d), kinds.STRESS)


def uncracked_elongation(
    *,
    l: Given,
    E_b: Given,
    rho: Given,
    sigma_v: Given,
    sigma_bg: Given,
    lambda_m: Given,
    lambda_0: Given,
    beta_bar: Given,
) -> Quantity:
    """Equation (9): δ_b1, the elongation of the concrete beside the tendon in both end zones.

    δ_b1 = (2 l / E_b) {½ ρ σ_v (1 + 12 λ_0²) β̄ + [4 ρ σ_v (λ_m − λ_0) + σ_bg/3] λ_0 (3 β̄² − β̄³)
    + [ρ σ_v (λ_m − λ_0) + σ_bg/6] (λ_m − λ_0) (8 β̄³ − 6 β̄⁴ + 1.2 β̄⁵)}.
    The middle term, subtracted as read, is added. For (2), (5) and (7), and 0 ≤ β̄ ≤ 1.

    >>> round(uncracked_elongation(l="10 m", E_b="300 000 kp/cm²", rho=1.5, sigma_v="-40 kp/cm²",
    ...       sigma_bg="240 kp/cm²", lambda_m=0.25, lambda_0=0.25, beta_bar=0.5).m, 4)
    -0.0917
    """
    read, s = read_symbols(
        l=l,
        E_b=E_b,
        rho=rho,
        sigma_v=sigma_v,
        sigma_bg=sigma_bg,
        lambda_m=lambda_m,
        lambda_0=lambda_0,
        beta_bar=beta_bar,
    )
    return read.quantity(kernels.uncracked_elongation(**vars(s)), kinds.LENGTH)
