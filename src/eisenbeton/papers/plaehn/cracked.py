"""Sections 5 and 6: the cracked zone, and the limit of equilibrium."""

from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from ...core import Notice, Reader, Text, require
from ...units import Array, Given, Quantity, kinds
from ...units.types import Real
from . import kernels
from .kernels import LIMIT_LOAD, LIMIT_RATIO, ROUNDING
from .section import CrackedSection
from .symbols import mild_steel, read_symbols
from .uncracked import require_on_parabola


class SectionState(NamedTuple):
    """The solution for one cracked section."""

    alpha: Real
    gamma: Real
    epsilon_R: Real


def strain_at_tendon(*, lambda_: Given, alpha: Given, epsilon_R: Given) -> Real:
    """Equations (10) and (28): ε_bs = −ε_R (½ + λ − α) / α. For plane sections.

    >>> round(strain_at_tendon(lambda_=0.25, alpha=0.25, epsilon_R="-3 ‰"), 4)
    0.006
    """
    read, s = read_symbols(lambda_=lambda_, alpha=alpha, epsilon_R=epsilon_R)
    return read.number(kernels.strain_at(0.5 + s.lambda_, s.alpha, s.epsilon_R))


def internal_moment(
    *,
    Z_s: Given,
    d: Given,
    lambda_: Given,
    gamma: Given,
    Z_e: Given | None = None,
    theta: Given | None = None,
) -> Quantity:
    """Equation (11): M = Z_s d (½ + λ − γ) + Z_e d (ϑ − γ). For concrete without tension.

    >>> round(internal_moment(Z_s="80 Mp", d="60 cm", lambda_=0.25, gamma=0.1).m, 1)
    31.2
    """
    steel = mild_steel(Z_e=Z_e, theta=theta)
    read, s = read_symbols(Z_s=Z_s, d=d, lambda_=lambda_, gamma=gamma, **steel)
    moment = s.d * (s.Z_s * (0.5 + s.lambda_ - s.gamma) + s.Z_e * (s.theta - s.gamma))
    return read.quantity(moment, kinds.MOMENT)


def resultant_depth(
    *,
    rho: Given,
    sigma_v: Given,
    sigma_bg: Given,
    lambda_: Given,
    mu_e: Given | None = None,
    theta: Given | None = None,
    sigma_e: Given | None = None,
) -> Real:
    """Equations (12) and (26): γ = (½ + λ + σ_bg / (6 ρ σ_v) − m ϑ) / (1 − m).

    Here m = μ_e σ_e / (ρ σ_v), and σ_bg and λ are those of the section. For γ > 0.

    >>> round(resultant_depth(rho=1.25, sigma_v="-40 kp/cm²", sigma_bg="195 kp/cm²",
    ...                       lambda_=0.25), 3)
    0.1
    """
    steel = mild_steel(mu_e=mu_e, theta=theta, sigma_e=sigma_e)
    read, s = read_symbols(rho=rho, sigma_v=sigma_v, sigma_bg=sigma_bg, lambda_=lambda_, **steel)
    m = s.mu_e * s.sigma_e / (s.rho * s.sigma_v)
    read.require(m < 1, "sigma_e is so great a compression that none is left for the concrete")
    gamma = (0.5 + s.lambda_ + s.sigma_bg / (6 * s.rho * s.sigma_v) - m * s.theta) / (1 - m)
    read.require(
        gamma > 0, "rho is too small for sigma_bg: the resultant would lie above the section"
    )
    return read.number(gamma)


def block_strain(*, eta: Given, d: Given, alpha: Given, epsilon_R: Given) -> Real:
    """Equation (13): ε_b = ε_R η / (α d), at 0 ≤ η ≤ α d above the neutral axis.

    As read it has γ for η. Put into `concrete_stress` it gives (14).

    >>> round(block_strain(eta="5 cm", d="60 cm", alpha=0.25, epsilon_R="-3 ‰"), 4)
    -0.001
    """
    read, s = read_symbols(eta=eta, d=d, alpha=alpha, epsilon_R=epsilon_R)
    share = s.eta / (s.alpha * s.d)
    read.require(
        share <= 1 + ROUNDING, "eta must not exceed alpha d, the compression zone's height"
    )
    return read.number(s.epsilon_R * share)


def _read_block(**given: Given) -> tuple[Reader, SimpleNamespace, Array]:
    read, s = read_symbols(**given)
    require_on_parabola(read, "epsilon_R", s.epsilon_R, s)
    return read, s, s.E_b * s.epsilon_R


def compression_force(
    *, b: Given, d: Given, alpha: Given, epsilon_R: Given, E_b: Given, K: Given
) -> Quantity:
    """Equation (15): R = ½ E_b α b d ε_R (1 + E_b ε_R / (6 K)), negative. For ε_R on (3).

    >>> round(compression_force(b="25 cm", d="60 cm", alpha=0.2, epsilon_R="-2 ‰",
    ...                         E_b="400 000 kp/cm²", K="400 kp/cm²").m, 1)
    -80.0
    """
    read, s, edge = _read_block(b=b, d=d, alpha=alpha, epsilon_R=epsilon_R, E_b=E_b, K=K)
    return read.quantity(edge * s.alpha * s.b * s.d / 2 * (1 + edge / (6 * s.K)), kinds.FORCE)


def compression_moment(
    *, b: Given, d: Given, alpha: Given, epsilon_R: Given, E_b: Given, K: Given
) -> Quantity:
    """Equation (16): R d (α − γ) = ⅓ E_b α² d² b ε_R (1 + 3 E_b ε_R / (16 K)). For ε_R on (3).

    >>> round(compression_moment(b="25 cm", d="60 cm", alpha=0.2, epsilon_R="-2 ‰",
    ...                          E_b="400 000 kp/cm²", K="400 kp/cm²").m, 1)
    -6.0
    """
    read, s, edge = _read_block(b=b, d=d, alpha=alpha, epsilon_R=epsilon_R, E_b=E_b, K=K)
    moment = edge * (s.alpha * s.d) ** 2 * s.b / 3 * (1 + 3 * edge / (16 * s.K))
    return read.quantity(moment, kinds.MOMENT)


def _require_ratio(read: Reader, ratio: Array) -> None:
    read.require(
        (ratio >= 2) & (ratio <= 3), "ratio is α/γ, which the parabola keeps between 2 and 3"
    )


def edge_strain(*, ratio: Given, E_b: Given, K: Given) -> Real:
    """Equation (17): ε_R = −6 (K / E_b) (1 − ⅓ α/γ) / (1 − ¼ α/γ), for a ratio α/γ from 2 to 3.

    >>> round(edge_strain(ratio=8 / 3, E_b="400 000 kp/cm²", K="400 kp/cm²"), 4)
    -0.002
    """
    read, s = read_symbols(ratio=ratio, E_b=E_b, K=K)
    _require_ratio(read, s.ratio)
    return read.number(-6 * s.K / s.E_b * (1 - s.ratio / 3) / (1 - s.ratio / 4))


def edge_strain_from_force(
    *,
    alpha: Given,
    rho: Given,
    sigma_v: Given,
    E_b: Given,
    K: Given,
    mu_e: Given | None = None,
    sigma_e: Given | None = None,
) -> Real:
    """Equation (18): ε_R² + 6 K ε_R / E_b − 12 K (ρ σ_v − μ_e σ_e) / (E_b² α) = 0.

    The root of smaller magnitude. For a mean compression over α d of at most ¾ K.

    >>> round(edge_strain_from_force(alpha=0.225, rho=1.5, sigma_v="-40 kp/cm²",
    ...                              E_b="400 000 kp/cm²", K="400 kp/cm²"), 4)
    -0.002
    """
    steel = mild_steel(mu_e=mu_e, sigma_e=sigma_e)
    read, s = read_symbols(alpha=alpha, rho=rho, sigma_v=sigma_v, E_b=E_b, K=K, **steel)
    fullness = (s.mu_e * s.sigma_e - s.rho * s.sigma_v) / (s.alpha * s.K)
    read.require(
        (fullness > 0) & (fullness <= 0.75),
        "alpha does not suit the steel forces: the mean compression must lie between 0 and ¾ K",
    )
    return read.number(-3 * s.K / s.E_b * (1 - np.sqrt(1 - fullness / 0.75)))


def _curve(ratio: Array) -> Array:
    return (3 * ratio**2 - ratio**3) / (12 * (1 - ratio / 4) ** 2)


def solution_curve(*, ratio: Given) -> Real:
    """The left side of (19), Figure 6: (3 r² − r³) / (12 (1 − r/4)²), for r = α/γ from 2 to 3.

    >>> round(solution_curve(ratio=LIMIT_RATIO), 4)
    1.8564
    """
    read, s = read_symbols(ratio=ratio)
    _require_ratio(read, s.ratio)
    return read.number(_curve(s.ratio))


def depth_ratio(*, load: Given) -> Real:
    """Equation (19) solved for α/γ on the branch before failure, as read from Figure 6.

    ``load`` is the right side, −(ρ σ_v − μ_e σ_F) / (γ K): positive, and at most `LIMIT_LOAD`.
    For reinforcement that yields, or none.

    >>> round(depth_ratio(load=16 / 9), 4)
    2.6667
    """
    read, s = read_symbols(load=load)
    read.require(
        s.load <= LIMIT_LOAD * (1 + ROUNDING),
        f"load exceeds {LIMIT_LOAD:.4f}, so (19) has no solution: raise rho or lower the moment",
    )
    peak = np.asarray(LIMIT_RATIO)
    wanted = np.minimum(s.load, _curve(peak))
    return read.number(kernels.root(lambda r, right: _curve(r) - right, peak, 3.0, (wanted,)))


def strain_at_mild_steel(*, theta: Given, alpha: Given, epsilon_R: Given) -> Real:
    """Equation (20): ε_be = −ε_R (ϑ − α) / α, for bonded steel. It yields from σ_F / E_e on.

    >>> round(strain_at_mild_steel(theta=0.9, alpha=0.3, epsilon_R="-2 ‰"), 4)
    0.004
    """
    read, s = read_symbols(theta=theta, alpha=alpha, epsilon_R=epsilon_R)
    return read.number(kernels.strain_at(s.theta, s.alpha, s.epsilon_R))


def cracked_section(
    *,
    rho: Given,
    sigma_v: Given,
    sigma_bg: Given,
    lambda_: Given,
    E_b: Given,
    K: Given,
    mu_e: Given | None = None,
    theta: Given | None = None,
    sigma_F: Given | None = None,
    E_e: Given | None = None,
) -> SectionState:
    """``alpha``, ``gamma`` and ``epsilon_R`` of a cracked section with its own σ_bg and λ.

    Solves (12) and (19) where the reinforcement yields, and (22) or (27) and (23), as corrected,
    where it is elastic. For α/γ down to `LIMIT_RATIO`. Like the paper's formulas, it does not
    stop the compression zone at the soffit: an α above 1 draws a warning.

    >>> state = cracked_section(rho=1.6, sigma_v="-40 kp/cm²", sigma_bg="253.44 kp/cm²",
    ...                         lambda_=0.25, E_b="400 000 kp/cm²", K="400 kp/cm²")
    >>> [round(value, 4) for value in state]
    [0.24, 0.09, -0.002]
    """
    steel = mild_steel(mu_e=mu_e, theta=theta, sigma_F=sigma_F, E_e=E_e)
    read, s = read_symbols(
        rho=rho, sigma_v=sigma_v, sigma_bg=sigma_bg, lambda_=lambda_, E_b=E_b, K=K, **steel
    )
    section, moment = CrackedSection.of(s, s.rho, s.lambda_), s.sigma_bg / (6 * s.K)
    read.require(
        moment <= section.moment() * (1 + ROUNDING),
        "sigma_bg is more than the section can carry with this rho",
    )
    strain = section.strain(moment)
    alpha, gamma = section.depths(strain)
    read.warn(
        Notice(
            alpha > 1,
            Text(
                "`alpha` is {alpha}: the section is not cracked, and the equations count concrete "
                "below its soffit",
                "`alpha` ist {alpha}: der Querschnitt ist nicht gerissen, und die Gleichungen "
                "zählen Beton unter seinem Rand mit",
            ),
            {"alpha": (alpha, kinds.NUMBER)},
        )
    )
    return SectionState(*map(read.number, (alpha, gamma, -2 * s.K / s.E_b * strain)))


def position(*, xi: Given, l: Given, beta_bar: Given) -> Quantity:
    """Section 5.4: x = (l / 2) (1 − ξ (1 − β̄)), from midspan (ξ = 0) to x_1 (ξ = 1).

    It turns (5), (7), (12), (22) and (10) into (24) to (28).

    >>> round(position(xi=0.5, l="10 m", beta_bar=0.4).m, 1)
    3.5
    """
    read, s = read_symbols(xi=xi, l=l, beta_bar=beta_bar)
    return read.quantity(s.l / 2 * (1 - s.xi * (1 - s.beta_bar)), kinds.SPAN)


def cracked_elongation(*, l: Given, beta_bar: Given, epsilon_bs: Given) -> Quantity:
    """Equation (29): δ_b2 = l (1 − β̄) / (2 n) [ε_bs(ξ_0) + 2 ε_bs(ξ_1) + … + ε_bs(ξ_n)].

    The first axis of ``epsilon_bs`` holds n + 1 equidistant stations from ξ = 0 to 1.

    >>> round(cracked_elongation(l="1000 cm", beta_bar=0.4, epsilon_bs=[0.006, 0.001, 0]).m, 2)
    1.2
    """
    strains = read_symbols(epsilon_bs=epsilon_bs)[1].epsilon_bs
    require(np.ndim(strains) > 0 and len(strains) > 1, "epsilon_bs must hold at least two stations")
    read, s = read_symbols(l=l, beta_bar=beta_bar)
    read.broadcast("epsilon_bs", strains.shape[1:])
    return read.quantity(kernels.cracked_elongation(epsilon_bs=strains, **vars(s)), kinds.LENGTH)


def minimum_rho(
    *,
    sigma_v: Given,
    sigma_bg: Given,
    K: Given,
    lambda_m: Given,
    mu_e: Given | None = None,
    theta: Given | None = None,
    sigma_F: Given | None = None,
) -> Real:
    """Equation (31): ρ_min, the least Z_s / V with which midspan can carry σ_bg.

    ρ_min = −B − √(B² − 0.3094 σ_bg K / σ_v² − m² + 1.8564 m ϑ K / σ_v), with m = μ_e σ_F / σ_v
    and B = 0.9282 (½ + λ_m) K / σ_v − m; the constants are taken unrounded. The last term,
    outside the root as read, is under it. For reinforcement that yields, or none. A negative result
    means that the reinforcement alone carries the moment.

    >>> round(minimum_rho(sigma_v="-40 kp/cm²", sigma_bg="220 kp/cm²", K="400 kp/cm²",
    ...                   lambda_m=0.25), 3)
    1.354
    """
    steel = mild_steel(mu_e=mu_e, theta=theta, sigma_F=sigma_F)
    read, s = read_symbols(sigma_v=sigma_v, sigma_bg=sigma_bg, K=K, lambda_m=lambda_m, **steel)
    rho, radicand = kernels.minimum_rho(**vars(s))
    read.require(radicand >= 0, "sigma_bg is more than the section can carry with any tendon force")
    return read.number(rho)
