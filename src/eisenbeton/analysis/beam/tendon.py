"""The force along one tendon of a beam: before anchoring, after it, and after creep."""

from dataclasses import dataclass

import numpy as np

from ...core import Reader
from ...core.result import Result
from ...model.beam import LEFT, RIGHT, Sides
from ...model.beam_parts import PlainBondedTendon
from ...model.frozen import stacked
from ...units import Array, Given, Quantity, kinds
from ...units.types import Real
from .anchoring import jacked_length
from .positions import Side, read_position, read_side
from .solved import SolvedBeam


def tendon_forces(
    solved: SolvedBeam, index: int, position: Array, side: Sides
) -> tuple[Array, ...]:
    """Before anchoring, after anchoring, and under the sustained load at the beam's time."""
    beam = solved.loading.beam
    tendon = beam.tendons[index]
    _, jacked, anchored = tendon.stresses_at(position, beam.beside(position, side))
    state = solved.sustained.without_joints.state_at(position, side)
    now = state.steel_stresses()[index - len(beam.tendons)]
    return tuple(tendon.layer.area * stress for stress in (jacked, anchored, now))


def elongation(tendon: PlainBondedTendon) -> Array:
    stressing, layer = tendon.stressing, tendon.layer
    length = tendon.positions[-1] - tendon.positions[0]
    if stressing is not None:
        length = jacked_length(stressing, stressing.end)
    stretch: Array = layer.prestress / layer.steel.modulus * length
    return stretch


def set_lengths(tendon: PlainBondedTendon) -> tuple[Real, Real]:
    stressing = tendon.stressing
    if stressing is None:
        return 0.0, 0.0
    return (
        stressing.left.reach - stressing.start if stressing.left else 0.0,
        stressing.end - stressing.right.reach if stressing.right else 0.0,
    )


@dataclass(frozen=True, eq=False, repr=False)
class TendonResult(Result):
    """What a beam's ``tendon`` gives. Its plot shows the force along the tendon.

    Positions run from the beam's left end, and beyond the tendon's ends its force is zero. At a
    kink the force steps; it is then given for the right side, unless ``side="left"``.
    """

    _analysis = "tendon"
    _solved: SolvedBeam
    _index: int

    def force_before_anchoring(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The force while the jack holds the tendon, after the loss to friction."""
        return self._force(0, position, side)

    def force_after_anchoring(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The force after the anchor set too. A pretensioned tendon has it before release."""
        return self._force(1, position, side)

    def force_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The force under the sustained load: after creep, or for ``initial`` before it."""
        return self._force(2, position, side)

    @property
    def elongation(self) -> Quantity:
        """How far the jacks together stretch the steel. The concrete's shortening is not in it."""
        return self._inputs.quantity(elongation(self._tendon), kinds.LENGTH)

    @property
    def set_lengths(self) -> Quantity:
        """How far the anchor set reaches from the left end and the right, as the first axis."""
        lengths = stacked(set_lengths(self._tendon), self._inputs.cases)
        return self._inputs.quantity(lengths, kinds.SPAN)

    @property
    def _tendon(self) -> PlainBondedTendon:
        return self._solved.loading.beam.tendons[self._index]

    def _force(self, stage: int, position: Given, side: Side | None) -> Quantity:
        beam = self._solved.loading.beam
        read = self._passed_to(Reader())
        x = read_position(read, beam, position)
        inwards = np.where(self._tendon.is_at(beam.beside(x, RIGHT)), RIGHT, LEFT)
        forces = tendon_forces(self._solved, self._index, x, read_side(side) or inwards)
        return read.quantity(forces[stage], kinds.FORCE)

    def _summary(self) -> tuple[str, dict[str, Quantity]]:
        cases, points = self._inputs.cases, self._tendon.positions
        x = stacked(points, cases)
        sides = np.r_[[RIGHT] * (len(points) - 1), LEFT].reshape(-1, *(1,) * len(cases))
        forces = tendon_forces(self._solved, self._index, x, sides)
        names = ("force_before_anchoring", "force_after_anchoring", "force_at")
        rows = {"positions": self._inputs.quantity(x, kinds.SPAN)}
        for name, force in zip(names, forces, strict=True):
            rows[name] = self._inputs.quantity(force, kinds.FORCE)
        rows |= {"elongation": self.elongation, "set_lengths": self.set_lengths}
        when = "after" if self._solved.after_creep else "before"
        return f"Force along tendons[{self._index}], {when} creep", rows
