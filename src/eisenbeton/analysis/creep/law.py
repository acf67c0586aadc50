"""The four ways of following creep, and the arguments that choose and feed them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, get_args

import numpy as np

from ...core import Reader, anywhere
from ...model.layers import PlainLayer
from ...units import Array, Given, InputError, kinds
from ...units.types import Real
from ..section.elastic import read_shrinkage

Method = Literal["dischinger", "djuric", "trost", "effective-modulus"]

METHOD_NAMES = {
    "dischinger": "Dischinger's law, solved exactly",
    "djuric": "Djurić's rule",
    "trost": "Trost's ageing coefficient",
    "effective-modulus": "the effective modulus",
}
_AGEING = {"djuric": 0.5, "trost": 0.8, "effective-modulus": 1.0}
_CONTOUR_POINTS = 28


@cache
def _contour() -> tuple[tuple[Real, Real], ...]:
    """Ageing coefficient and weight on the upper half of the contour; the lower is its mirror.

    They are complex, and pass through the arithmetic of the real ones.
    """
    angle = np.pi * np.arange(1, _CONTOUR_POINTS, 2) / _CONTOUR_POINTS
    cotangent = 1 / np.tan(0.6407 * angle)
    p = _CONTOUR_POINTS * (0.5017 * angle * cotangent - 0.6122 + 0.2645j * angle)
    tangent = 0.5017 * (cotangent - 0.6407 * angle * (1 + cotangent**2)) + 0.2645j
    weights = -2j * np.exp(p) * tangent / p**2
    return tuple(zip(1 / p, weights, strict=True))


@dataclass(frozen=True)
class CreepLaw:
    """How the concrete creeps, and what grows in step with its creep."""

    method: Method
    creep: Array
    ageing: Real | None
    """The ageing coefficient χ; ``None`` for the exact solution, which needs none."""
    shrinkage: Array
    relaxation: Array
    progress: Real
    """The share of their final values that shrinkage and relaxation had reached when read."""

    def exact(self) -> "CreepLaw":
        return replace(self, method="dischinger", ageing=None)

    def part_way(self, share: Real) -> "CreepLaw":
        """The law at the earlier time when this share of its creep has passed."""
        return replace(
            self,
            creep=self.creep * share,
            shrinkage=self.shrinkage * share,
            relaxation=self.relaxation * share,
        )

    def since(self, earlier: "CreepLaw") -> "CreepLaw":
        """What has been gained after an earlier time."""
        return replace(
            self,
            creep=self.creep - earlier.creep,
            shrinkage=self.shrinkage - earlier.shrinkage,
            relaxation=self.relaxation - earlier.relaxation,
        )

    def terms(self) -> tuple[tuple[Real, Real], ...]:
        """The ageing coefficient and weight of each algebraic solution in a sum.

        An algebraic method has one. The Laplace transform over φ of Dischinger's law is such a
        solution too, with the ageing coefficient 1/p. Inverting it along Talbot's contour makes
        the exact solution the real part of a sum with complex coefficients, to about 1e-12.
        """
        return _contour() if self.ageing is None else ((self.ageing, 1.0),)

    def weight_part_way(self, ageing: Real, weight: Real, share: float) -> Real:
        """A term's weight for an earlier time; from a share of 0.2 on, good to about 1e-6."""
        if share == 1:
            return weight
        return weight * (np.exp((share - 1) / ageing) if self.ageing is None else share)


def read_creep_law(
    read: Reader,
    layers: Iterable[PlainLayer],
    *,
    method: Method,
    creep: Given,
    final_creep: Given | None,
    ageing: Given | None,
    shrinkage: Given,
    relaxation: Given,
) -> CreepLaw:
    """Read the arguments that ``long_term`` and ``continuous`` share."""
    if not isinstance(method, str) or method not in get_args(Method):
        choices = ", ".join(map(repr, get_args(Method)))
        raise InputError(f"method must be one of {choices}, not {method!r:.40}")
    phi = read.nonnegative("creep", creep, kinds.CREEP)
    chi: Real | None = _AGEING.get(method)
    if ageing is not None:
        read.require(method == "trost", f"ageing belongs to method='trost', not to {method!r}")
        chi = read.positive("ageing", ageing, kinds.NUMBER)
        read.require(chi <= 1, "ageing must not exceed 1; it is usually about 0.8")
    progress: Real = 1.0
    if final_creep is not None:
        progress = phi / read.positive("final_creep", final_creep, kinds.CREEP)
        read.require(progress <= 1 + 1e-12, "creep must not exceed final_creep")
    shortening = read_shrinkage(read, shrinkage)
    loss = _read_relaxation(read, relaxation, layers)
    return CreepLaw(method, phi, chi, shortening * progress, loss * progress, progress)


def _read_relaxation(read: Reader, relaxation: Given, layers: Iterable[PlainLayer]) -> Array:
    hint = "it is a loss, and so positive"
    try:
        loss = read.nonnegative("relaxation", relaxation, kinds.STRESS, hint)
    except InputError as error:
        mend = "Multiply a data sheet's percentage by the prestress"
        raise error.reworded(f"{error}. {mend}") from None
    if anywhere(loss):
        least: Real = np.inf
        for layer in layers:
            least = np.minimum(least, np.where(layer.prestress > 0, layer.prestress, np.inf))
        read.require(
            anywhere(least < np.inf),
            "relaxation is a loss of prestress, and no steel here is prestressed; leave it out",
        )
        read.require(loss < least, "relaxation must be less than each prestress; check the unit")
    return loss
