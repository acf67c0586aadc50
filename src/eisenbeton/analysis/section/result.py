"""The result that every analysis of a section gives."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Self

from ...core import Inputs, Reader, anywhere
from ...core.result import Result
from ...core.verdict import Criterion
from ...model.frozen import snapped, stacked
from ...units import Array, Given, Quantity, kinds
from ...units.types import Indices, Real
from .state import State


@dataclass(frozen=True, eq=False, repr=False)
class SectionResult(Result):
    """The strains and stresses of a section. Tension and sagging are positive."""

    _state: State

    @property
    def top_stress(self) -> Quantity:
        """The concrete's stress at its top edge."""
        return self._concrete_stress(0.0, self._inputs)

    @property
    def bottom_stress(self) -> Quantity:
        """The concrete's stress at its bottom edge."""
        return self._concrete_stress(self._state.section.height, self._inputs)

    @property
    def steel_stress(self) -> Quantity:
        """The stress in each layer, prestress included, with the layer as the first axis.

        For a girder it is the stress at its centroid.
        """
        return self._per_layer(self._state.steel_stresses())

    @property
    def steel_top_stress(self) -> Quantity:
        """As :attr:`steel_stress`, but for a girder at its top edge."""
        pairs = zip(self._state.steel, self._state.section.layers, strict=True)
        return self._per_layer(tuple(line.at(layer.top) for line, layer in pairs))

    @property
    def steel_bottom_stress(self) -> Quantity:
        """As :attr:`steel_stress`, but for a girder at its bottom edge."""
        pairs = zip(self._state.steel, self._state.section.layers, strict=True)
        return self._per_layer(tuple(line.at(layer.bottom) for line, layer in pairs))

    @property
    def top_strain(self) -> Real:
        """The total strain at the concrete's top edge, free strains included."""
        return self._inputs.number(self._state.strain.top)

    @property
    def bottom_strain(self) -> Real:
        """The total strain at the concrete's bottom edge, free strains included."""
        return self._inputs.number(self._state.strain.at(self._state.section.height))

    @property
    def curvature(self) -> Quantity:
        """The curvature, positive in sagging."""
        return self._inputs.quantity(self._state.strain.slope, kinds.CURVATURE)

    @property
    def neutral_axis(self) -> Quantity:
        """The depth at which the concrete's stress is zero.

        It lies outside the section when all stresses have one sign, and is infinite when they
        are uniform. Under a :class:`FreeStrain` it is the uppermost such depth in the section,
        and infinite if there is none.
        """
        return self._inputs.quantity(self._state.neutral_axis(), kinds.LENGTH)

    @property
    def equilibrium_residual(self) -> Real:
        """By how much the stresses miss the loads, as a share of the forces at work."""
        return self._inputs.number(self._state.balance().residual)

    def stress_at(self, depth: Given) -> Quantity:
        """The concrete's stress at a depth, or at an array of depths that broadcasts."""
        read, level = self._depth(depth)
        height = self._state.section.height
        level = snapped(level, height)
        read.require(
            (level >= 0) & (level <= height),
            "depth lies outside the concrete; it runs from zero at the top to the height",
        )
        return self._concrete_stress(level, read.inputs)

    def strain_at(self, depth: Given) -> Real:
        """The total strain at a depth, in the concrete or in a girder beyond it."""
        read, level = self._depth(depth)
        return read.number(self._state.strain.at(level))

    def _sides(self) -> tuple[Self, ...]:
        """All that a verdict must judge: in a beam, each side under each placing of a live load."""
        return (self,)

    def _chosen(self, index: Indices) -> Self:
        """For each case, that one of :meth:`_sides`."""
        return self

    def _net_shear(self) -> Real | None:
        """The shear force in the section, if the analysis knows it."""
        return None

    def _beam_position(self) -> Array | None:
        """Where the section lies, if it is that of a beam."""
        return None

    def _secondary_moment(self) -> Real:
        """The part of the moment that the prestress of a continuous beam causes."""
        return 0.0

    def _other_states(self) -> Iterator[Criterion]:
        """The states and places of the member that a verdict on this one leaves out."""
        yield from ()

    def _concrete_stress(self, depth: Real, inputs: Inputs) -> Quantity:
        """A stress that is zero but for rounding is given as zero."""
        stress, line = self._state.stress_at(depth), self._state.concrete
        noise = 1e-12 * (abs(line.top) + abs(line.slope * self._state.section.height))
        return inputs.quantity(stress * (abs(stress) >= noise) + 0.0, kinds.STRESS)

    def _depth(self, depth: Given) -> tuple[Reader, Array]:
        read = self._passed_to(Reader())
        return read, read.signed("depth", depth, kinds.LENGTH)

    def _per_layer(self, stresses: tuple[Real, ...]) -> Quantity:
        return self._inputs.quantity(stacked(stresses, self._inputs.cases), kinds.STRESS)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        rows = {"top_stress": self.top_stress, "bottom_stress": self.bottom_stress}
        steel = self.steel_stress
        for i, layer in enumerate(self._state.section.layers):
            if not anywhere(layer.area):
                continue
            if layer.is_girder:
                rows[f"steel_top_stress[{i}]"] = self.steel_top_stress[i]
                rows[f"steel_bottom_stress[{i}]"] = self.steel_bottom_stress[i]
            else:
                rows[f"steel_stress[{i}]"] = steel[i] * (layer.area > 0) + 0 * abs(steel[i])
        rows |= {"neutral_axis": self.neutral_axis, "curvature": self.curvature}
        return f"{'Cracked' if self._state.cracked else 'Uncracked'} section", rows
