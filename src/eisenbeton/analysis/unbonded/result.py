"""What :func:`unbonded_capacity` gives."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Reader, require
from ...core.cases import in_blocks
from ...core.result import Result
from ...model.frozen import stacked
from ...model.loads import total_force
from ...units import Array, Quantity, kinds
from ...units.types import Real, Strings
from ..section.steel import stress_at
from .checks import require_small
from .codes import Increase
from .member import Problem
from .solver import Solution, block_size, bonded_moment


@dataclass(frozen=True, eq=False, repr=False)
class UnbondedResult(Result):
    """The beam as it fails. Tension and sagging are positive."""

    _analysis = "unbonded_capacity"
    _problem: Problem
    _found: Solution
    _pattern: str | None
    """The name of the loading, if it was given by name."""
    _increase: Increase | None

    @property
    def moment(self) -> Quantity:
        """The greatest moment in the span, self-weight included."""
        return self._inputs.quantity(self._found.moment, kinds.MOMENT)

    @property
    def total_load(self) -> Quantity:
        """The sum of the loads that grow, without the self-weight."""
        force = self._found.factor * total_force(self._problem.growing)
        return self._inputs.quantity(force, kinds.FORCE)

    @property
    def load_factor(self) -> Real:
        """The multiple of ``loading`` that the beam carries, if that was given with a size."""
        require(
            self._pattern is None,
            f"loading={self._pattern!r} has no size to take a multiple of; read total_load, or "
            "give the loading as a force per length or a list of loads",
        )
        return self._inputs.number(self._found.factor)

    @property
    def tendon_force(self) -> Quantity:
        """The tendon's force, Plähn's Z_s."""
        return self._inputs.quantity(self._found.force, kinds.FORCE)

    @property
    def tendon_stress(self) -> Quantity:
        """The tendon's stress."""
        return self._inputs.quantity(self._found.force / self._problem.tendon.area, kinds.STRESS)

    @property
    def stress_increase(self) -> Quantity:
        """By how much that stress exceeds the effective prestress."""
        tendon = self._problem.tendon
        return self._inputs.quantity((self._found.force - tendon.force) / tendon.area, kinds.STRESS)

    @property
    def cracked_length(self) -> Quantity:
        """The length taken as cracked, with half the height added at each end of a zone."""
        return self._inputs.quantity(self._found.cracked_length, kinds.SPAN)

    @property
    def governs(self) -> Strings:
        """``"concrete"``, or ``"tendon"`` if its measured curve ends first."""
        words = np.where(self._found.tendon_ends, "tendon", "concrete")
        return np.broadcast_to(words, self._inputs.cases) if self._inputs.cases else str(words)

    @property
    def failure_position(self) -> Quantity:
        """Of the most strained section, from the left support; the leftmost, if there are several.

        With a draped tendon it need not be where the moment is greatest.
        """
        return self._inputs.quantity(self._found.position * self._problem.length, kinds.SPAN)

    @property
    def top_strain(self) -> Real:
        """The strain at the top of that section."""
        return self._inputs.number(self._found.top_strain)

    @property
    def neutral_axis(self) -> Quantity:
        """The depth of that section's neutral axis."""
        return self._inputs.quantity(-self._found.top_strain / self._found.curvature, kinds.LENGTH)

    @property
    def steel_stress(self) -> Quantity:
        """The stress in each of that section's layers, with the layer as the first axis."""
        stresses = stacked(self._steel_stresses(), self._inputs.cases)
        return self._inputs.quantity(stresses, kinds.STRESS)

    @property
    def bonded_moment(self) -> Quantity:
        """What ``moment`` would be, under the same loading, if the tendon were grouted.

        The tendon's steel must have a yield stress or a measured curve.
        """
        require(
            self._problem.tendon.steel.greatest_stress is not None,
            "bonded_moment needs the tendon's yield stress, since a bonded tendon reaches it; "
            "give its Steel a yield_stress, or use Steel.from_curve",
        )
        given = (self._problem, self._found.position)
        cases, block = self._inputs.cases, block_size(self._problem)
        moment, residual = in_blocks(lambda g: bonded_moment(*g), given, cases, block)
        require_small(self._passed_to(Reader()), residual)
        return self._inputs.quantity(moment, kinds.MOMENT)

    @property
    def compatibility_residual(self) -> Real:
        """By what share the tendon's force misses the one that the beam's deformation gives it.

        It is next to nothing, unless ``stress_increase`` overrides compatibility.
        """
        return self._inputs.number(self._found.compatibility)

    @property
    def equilibrium_residual(self) -> Real:
        """By what share the cracked sections' stresses miss the tendon's force, at worst."""
        return self._inputs.number(self._found.equilibrium)

    def _steel_stresses(self) -> tuple[Array, ...]:
        top, curvature = self._found.top_strain, self._found.curvature
        layers = self._problem.section.layers
        return tuple(stress_at(layer.steel, top + curvature * layer.depth) for layer in layers)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        load = "total_load" if self._pattern else "load_factor"
        names = ("moment", load, "tendon_force", "stress_increase", "cracked_length", "governs")
        return "Unbonded beam at failure", {name: getattr(self, name) for name in names}
