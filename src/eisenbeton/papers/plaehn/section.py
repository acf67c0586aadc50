"""The cracked section of sections 5.2 and 5.3, solved on plain arrays.

Plähn's two unknowns α and γ reduce to one, the edge strain over the strain at peak stress. For a
given edge strain, (18) is a quadratic in α, and (12) then gives the moment, which rises with the
edge strain up to failure. So one bracketed search covers yielding and elastic reinforcement alike.
"""

import math
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from ...units import Array
from .kernels import root

FAILURE_STRAIN = 3 - math.sqrt(3)
"""The edge strain at the limit of α/γ, over the strain at peak stress."""

_NEARLY_UNSTRAINED = 1e-12


class CrackedSection(NamedTuple):
    """Forces are over b d K, moments over b d² K and depths over d."""

    tendon_force: Array
    tendon_depth: Array
    yield_force: Array
    steel_stiffness: Array
    theta: Array

    @classmethod
    def of(cls, s: SimpleNamespace, rho: Array, lambda_: Array) -> "CrackedSection":
        """``s`` has Plähn's symbols as attributes."""
        steel = s.mu_e * s.sigma_F / s.K, 2 * s.mu_e * s.E_e / s.E_b
        return cls(-rho * s.sigma_v / s.K, 0.5 + lambda_, *steel, s.theta)

    def depths(self, strain: Array | float) -> tuple[Array, Array]:
        """The α and γ at which the forces balance."""
        fullness = strain * (1 - strain / 3)
        steel = self.steel_stiffness * strain
        half = (self.tendon_force - steel) / (2 * fullness)
        elastic = half + np.sqrt(half**2 + steel * self.theta / fullness)
        alpha = np.clip(
            elastic,
            (self.tendon_force - self.yield_force) / fullness,
            (self.tendon_force + self.yield_force) / fullness,
        )
        return alpha, alpha * (4 - strain) / (12 - 4 * strain)

    def moment(self, strain: Array | float = FAILURE_STRAIN) -> Array:
        """Equation (11); by default at failure."""
        alpha, gamma = self.depths(strain)
        steel = alpha * strain * (1 - strain / 3) - self.tendon_force
        return self.tendon_force * (self.tendon_depth - gamma) + steel * (self.theta - gamma)

    def strain(self, moment: Array) -> Array:
        """The edge strain under a moment; that of failure, if the moment is greater."""

        def excess(strain: Array, moment: Array, *section: Array) -> Array:
            return CrackedSection(*section).moment(strain) - moment

        carried = np.minimum(moment, self.moment())
        return root(excess, _NEARLY_UNSTRAINED, FAILURE_STRAIN, (carried, *self))
