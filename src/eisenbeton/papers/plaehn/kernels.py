"""The formulas that both the public functions and the procedures use, on plain arrays."""

import math
from collections.abc import Callable

import numpy as np

from ...core import require_converged
from ...units import Array
from ...units.types import Real

LIMIT_RATIO = 6 - 2 * math.sqrt(3)
LIMIT_LOAD = 8 * math.sqrt(3) - 12
ROUNDING = 1e-9


def root(function: Callable[..., Array], low: Real, high: Real, args: tuple[Real, ...]) -> Array:
    """The zero of an elementwise function that changes its sign between two bounds."""
    from scipy.optimize.elementwise import find_root

    bracket = np.asarray(low), np.asarray(high)
    found = find_root(function, bracket, args=args, tolerances={"xrtol": 1e-12})
    require_converged(found.success, "Plähn's equations gave no root")
    return np.asarray(found.x, dtype=float)


def parabola(fraction: Array) -> Array:
    """The shape of (5) and (7) over the fraction x / l of the span."""
    return 4 * fraction * (1 - fraction)


def stiffness_ratio(
    *, b: Array, d: Array, lambda_m: Array, lambda_0: Array, F_s: Array, E_s: Array, E_b: Array
) -> Array:
    sag = lambda_m - lambda_0
    mean_square = lambda_0**2 + 4 / 3 * lambda_0 * sag + 8 / 15 * sag**2
    concrete = (1 + 12 * mean_square) / (E_b * b * d)
    return concrete / (concrete + 1 / (E_s * F_s))


def tendon_elongation(*, l: Array, epsilon_s: Array, V_0: Array, E_s: Array, F_s: Array) -> Array:
    return l * (epsilon_s - V_0 / (E_s * F_s))


def crack_position(
    *, rho: Array, sigma_v: Array, sigma_bg: Array, sigma_R: Array, lambda_m: Array, lambda_0: Array
) -> Array:
    # (8) times σ_v above and below: the stress still lacking at the support, over its rise.
    lacking = sigma_R - rho * sigma_v * (6 * lambda_0 + 1)
    rise = 6 * rho * sigma_v * (lambda_m - lambda_0) + sigma_bg
    on_the_span = (lacking > 0) & (lacking < rise)
    share: Array = np.where(on_the_span, lacking / np.where(on_the_span, rise, 1), lacking > 0)
    return 1 - np.sqrt(1 - share)


def integration_limit(*, beta: Array, d: Array, l: Array) -> Array:
    return np.maximum(beta - d / l, 0)


def uncracked_elongation(
    *,
    l: Array,
    E_b: Array,
    rho: Array,
    sigma_v: Array,
    sigma_bg: Array,
    lambda_m: Array,
    lambda_0: Array,
    beta_bar: Array,
) -> Array:
    sag, mean, u = lambda_m - lambda_0, rho * sigma_v, beta_bar
    first = mean / 2 * (1 + 12 * lambda_0**2) * u
    second = (4 * mean * sag + sigma_bg / 3) * lambda_0 * (3 * u**2 - u**3)
    third = (mean * sag + sigma_bg / 6) * sag * (8 * u**3 - 6 * u**4 + 1.2 * u**5)
    return 2 * l / E_b * (first + second + third)


def strain_at(depth: Array, alpha: Array, epsilon_R: Array) -> Array:
    """(10) and (20): the strain at a depth that is given as a fraction of d."""
    return -(depth - alpha) / alpha * epsilon_R


def mild_steel_stress(*, epsilon_be: Array, sigma_F: Array, E_e: Array) -> Array:
    return np.clip(E_e * epsilon_be, -sigma_F, sigma_F)


def cracked_elongation(*, l: Array, beta_bar: Array, epsilon_bs: Array) -> Array:
    mean = np.trapezoid(epsilon_bs, dx=1 / (len(epsilon_bs) - 1), axis=0)
    return l * (1 - beta_bar) * mean


def minimum_rho(
    *,
    sigma_v: Array,
    sigma_bg: Array,
    K: Array,
    lambda_m: Array,
    mu_e: Array,
    theta: Array,
    sigma_F: Array,
) -> tuple[Array, Array]:
    """(31), and its radicand: where that is negative the value means nothing."""
    steel = mu_e * sigma_F / sigma_v
    bracket = LIMIT_LOAD / 2 * (0.5 + lambda_m) * K / sigma_v - steel
    radicand = (
        bracket**2
        - LIMIT_LOAD / 6 * sigma_bg * K / sigma_v**2
        - steel**2
        + LIMIT_LOAD * steel * K / sigma_v * theta
    )
    return -bracket - np.sqrt(np.maximum(radicand, 0)), radicand
