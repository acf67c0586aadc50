"""The mean curvature of a reinforced section, by EN 1992-1-1:2004, (7.18) to (7.21).

Plain arrays in N and mm.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...model.geometry import Line, Moments
from ...model.section import PlainSection
from ...units import Array, Mask
from ..section.cracked_solver import solve_cracked
from ..section.elastic import Linear

# In N/mm² beyond the tensile strength. With β < 1, ζ jumps as a section cracks. The jump is spread
# between these stresses, since a length of constant moment may be in balance only part way up it.
_OPENS_FROM, _OPEN_AT = 1e-9, 1e-6
# Multiples of the cracking moment. Between two of them, Gauss's rule follows 1/M² closely.
_GRADES = (4, 16, 64)


@dataclass(frozen=True)
class Condition:
    """A section that is uncracked (state I) or fully cracked (state II)."""

    working: Moments
    """What works, in units of concrete."""
    stress: Line
    """The concrete's stress under a sagging moment of 1, were the section to stay as it is."""
    flexibility: Array
    shrinkage: Array
    """The curvature of (7.21)."""

    @classmethod
    def of(cls, section: PlainSection, working: Moments, shrinkage: Array) -> "Condition":
        flexibility = 1 / (section.concrete.modulus * working.inertia)
        steel = sum(x.steel.modulus * x.area * (x.depth - working.centroid) for x in section.layers)
        stress = Linear.under(working, np.zeros(()), np.ones(())).stress
        return cls(working, stress, flexibility, shrinkage * steel * flexibility)

    def curvature(self, moment: Array) -> Array:
        return moment * self.flexibility + self.shrinkage


@dataclass(frozen=True)
class Bending:
    """How a section bends under moments of one sign. Moments here are sizes."""

    uncracked: Condition
    cracked: Condition
    section_modulus: Array
    """Of the edge in tension, at first loading: the cracks that open then do not close again."""
    tensile_strength: Array
    beta: Array

    @classmethod
    def of(
        cls, section: PlainSection, sign: int, creep: Array, shrinkage: Array, beta: Array
    ) -> "Bending":
        """``sign`` is 1 for sagging and −1 for hogging."""
        strength, first = section.concrete.tensile_strength, section.transformed()
        assert strength is not None
        lever = section.height - first.centroid if sign > 0 else first.centroid
        crept = with_effective_modulus(section, creep)
        whole = crept.transformed()
        # Plain concrete has no state II. A thrust leaves it whole, and the caller refuses a crack.
        plain = 1.0 * (sum(layer.area for layer in section.layers) == 0)
        moment = sign * (1 - plain) - plain * whole.centroid
        _, working = crept.cracked(solve_cracked(crept, -plain, moment))
        uncracked, cracked = (Condition.of(crept, part, shrinkage) for part in (whole, working))
        return cls(uncracked, cracked, first.inertia / lever, strength, beta)

    @property
    def cracking_moment(self) -> Array:
        return self.tensile_strength * self.section_modulus

    def levels(self) -> list[Array]:
        """The moments between which the curvature is smooth. It cracks at the first."""
        opening = [self.cracking_moment + x * self.section_modulus for x in (_OPENS_FROM, _OPEN_AT)]
        return opening + [grade * self.cracking_moment for grade in _GRADES]

    def is_cracked(self, moment: Array) -> Mask:
        return abs(moment) > self.levels()[0]

    def zeta(self, moment: Array) -> Array:
        """The distribution coefficient of (7.19)."""
        return self._zeta_and_slope(moment)[0]

    def curvature(self, moment: Array) -> Array:
        """The mean curvature of (7.18)."""
        zeta = self.zeta(moment)
        return zeta * self.cracked.curvature(moment) + (1 - zeta) * self.uncracked.curvature(moment)

    def secant(self, moment: Array) -> Array:
        """The curvature of the load alone, over the moment."""
        zeta = self.zeta(moment)
        return zeta * self.cracked.flexibility + (1 - zeta) * self.uncracked.flexibility

    def tangent(self, moment: Array) -> Array:
        """How fast the curvature grows with the moment."""
        apart = self.cracked.curvature(moment) - self.uncracked.curvature(moment)
        opening = self._zeta_and_slope(moment)[1] * np.maximum(np.sign(moment) * apart, 0)
        tangent: Array = self.secant(moment) + opening
        return tangent

    def _zeta_and_slope(self, moment: Array) -> tuple[Array, Array]:
        start, end = self.levels()[:2]
        size = np.maximum(abs(moment), start)
        stiffening = self.beta * (self.cracking_moment / size) ** 2
        opened = np.minimum((size - start) / (end - start), 1)
        opening = ((size > start) & (size < end)) / (end - start)
        slope = opening * (1 - stiffening) + opened * 2 * stiffening / size
        return opened * (1 - stiffening), slope


def with_effective_modulus(section: PlainSection, creep: Array) -> PlainSection:
    """The section with the concrete of (7.20)."""
    concrete = replace(section.concrete, modulus=section.concrete.modulus / (1 + creep))
    return replace(section, concrete=concrete)
