"""The whole beam on plain arrays: the three terms of (1a) for a moment and a tendon force."""

from types import SimpleNamespace
from typing import NamedTuple, TypeAlias

import numpy as np

from ...units import Array, Mask
from . import kernels
from .section import CrackedSection

Curve: TypeAlias = tuple[Array, Array] | None
"""The tendon's strains and stresses from the origin on; None for a linear tendon."""


class Deformations(NamedTuple):
    """The arrays along the cracked zone have the station as their first axis."""

    beta: Array
    beta_bar: Array
    xi: Array
    alpha: Array
    gamma: Array
    epsilon_R: Array
    epsilon_bs: Array
    delta_s: Array
    delta_b1: Array
    delta_b2: Array

    @property
    def gap(self) -> Array:
        """The left side of (1a)."""
        return self.delta_s - self.delta_b1 - self.delta_b2


class Member(NamedTuple):
    """A beam in N and mm. It is a tuple of arrays so that SciPy can drop converged cases."""

    b: Array
    d: Array
    l: Array
    lambda_m: Array
    lambda_0: Array
    V: Array
    F_s: Array
    E_s: Array
    K: Array
    E_b: Array
    sigma_R: Array
    mu_e: Array
    theta: Array
    sigma_F: Array
    E_e: Array

    @property
    def sigma_v(self) -> Array:
        return -self.V / (self.b * self.d)

    def sigma_bg(self, M_m: Array) -> Array:
        return 6 * M_m / (self.b * self.d**2)

    def pick(self, names: str) -> dict[str, Array]:
        """Some of the symbols, as keywords for a kernel."""
        return {name: getattr(self, name) for name in names.split()}

    def midspan(self, rho: Array) -> CrackedSection:
        return self._section(rho, self.lambda_m)

    def _section(self, rho: Array, lambda_: Array) -> CrackedSection:
        symbols = SimpleNamespace(**self.pick("sigma_v K E_b mu_e theta sigma_F E_e"))
        return CrackedSection.of(symbols, rho, lambda_)

    def failure_moment(self, rho: Array) -> Array:
        """The moment for which rho is ρ_min."""
        return self.midspan(rho).moment() * self.b * self.d**2 * self.K

    def rho_at_first_crack(self) -> Array:
        """The least ρ for which the failure moment reaches the cracking moment of (6)."""
        steel = self.mu_e * self.sigma_F / self.K
        lacking = self.sigma_R / (6 * self.K) - steel * (self.theta - 1 / 3)
        half = kernels.LIMIT_LOAD / 6
        force = half - np.sqrt(np.maximum(half**2 - kernels.LIMIT_LOAD * lacking, 0))
        rho: Array = (steel - force) * self.K / self.sigma_v
        return rho

    def ends_may_crush(self, rho: Array) -> Mask:
        """Whether the tendon alone overloads the bottom at the supports."""
        force, bending = -rho * self.sigma_v / self.K, 6 * self.lambda_0
        top_cracks = force * (bending - 1) > self.sigma_R / self.K
        past_the_limit = force > kernels.LIMIT_LOAD * (0.5 - self.lambda_0)  # (19), upside down
        return (force * (bending + 1) > 1) | (top_cracks & past_the_limit)

    def deformations(self, M_m: Array, rho: Array, curve: Curve, n: int) -> Deformations:
        """One trial. M_m and rho must have the shape of all the cases."""
        load = {"rho": rho, "sigma_bg": self.sigma_bg(M_m)} | self.pick("sigma_v lambda_m lambda_0")
        beta = kernels.crack_position(sigma_R=self.sigma_R, **load)
        beta_bar = kernels.integration_limit(beta=beta, d=self.d, l=self.l)

        xi = np.linspace(0, 1, n + 1).reshape(-1, *[1] * np.ndim(rho))
        drop = ((1 - beta_bar) * xi) ** 2
        lambda_ = self.lambda_m - (self.lambda_m - self.lambda_0) * drop
        section = self._section(rho, lambda_)
        strain = section.strain(load["sigma_bg"] * (1 - drop) / (6 * self.K))
        alpha, gamma = section.depths(strain)
        epsilon_R = -2 * self.K / self.E_b * strain
        epsilon_bs = kernels.strain_at(section.tendon_depth, alpha, epsilon_R)

        return Deformations(
            *(beta, beta_bar, xi, alpha, gamma, epsilon_R, epsilon_bs),
            delta_s=self._tendon_elongation(rho, curve),
            delta_b1=kernels.uncracked_elongation(beta_bar=beta_bar, **self.pick("l E_b"), **load),
            delta_b2=kernels.cracked_elongation(l=self.l, beta_bar=beta_bar, epsilon_bs=epsilon_bs),
        )

    def _tendon_elongation(self, rho: Array, curve: Curve) -> Array:
        zeta = kernels.stiffness_ratio(**self.pick("b d lambda_m lambda_0 F_s E_s E_b"))
        stress = rho * self.V / self.F_s
        strain = stress / self.E_s if curve is None else np.interp(stress, curve[1], curve[0])
        return kernels.tendon_elongation(
            epsilon_s=strain, V_0=self.V / (1 - zeta), **self.pick("l E_s F_s")
        )
