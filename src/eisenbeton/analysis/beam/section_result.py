"""One section of a beam: its stresses, its forces, its losses and its reserves."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from ...core import Inputs, anywhere
from ...core.result import without_noise
from ...core.verdict import Criterion
from ...model.beam import LEFT, RIGHT
from ...model.layers import PlainLayer
from ...units import Array, Kind, Quantity, kinds
from ...units.types import Flags, Real
from .. import omissions
from ..section.changes import corrosion
from ..section.limit_moments import decompression
from ..section.staged_result import StagedSectionResult
from ..section.state import State
from .losses import Losses, before_loading, losses_at
from .solved import SolvedBeam, greater_in_size

# In N/mm²: a modulus for steel that has no area, so that its value changes nothing.
_ANY = 2e5
_SAME_WITHIN = 1e-7


def time_of(solved: SolvedBeam) -> str:
    """The words that end a heading."""
    words = [solved.when[0]]
    if solved.brief:
        actions = solved.brief.actions
        names = ["live load"] * bool(actions.loads) + ["free strain"] * bool(actions.free_strain)
        words.append(f"with {' and '.join(names)}")
    return ", ".join(words)


def with_moduli(state: State) -> State:
    """Steel that is not there has no modulus in the solver, but others divide by the modulus."""

    def stiff(layer: PlainLayer) -> PlainLayer:
        modulus = layer.steel.modulus
        return replace(layer, steel=replace(layer.steel, modulus=modulus + _ANY * (modulus == 0)))

    def filled(own: State) -> State:
        layers = tuple(map(stiff, own.section.layers))
        return replace(own, section=replace(own.section, layers=layers))

    return state.with_parts(filled(part.state) for part in state.parts)


@dataclass(frozen=True, eq=False, repr=False)
class BeamSectionResult(StagedSectionResult):
    """What a beam's ``section_at`` gives. It also has all that :func:`uncracked` gives.

    Its ``decompression_moment`` and ``cracking_moment`` are to be compared with :attr:`moment`,
    which includes the secondary moment. The moment that the loads alone may reach is therefore
    ``decompression_moment - secondary_moment``.

    A loss is a fall of a layer's stress under the sustained load, with the layer as the first
    axis. The six causes add up to :attr:`total_loss`. A live load, a free strain and corrosion
    change the stress too, but do not count as losses.
    """

    _analysis = "section_at"
    _solved: SolvedBeam
    _position: Array
    _side: Any
    _side_was_given: bool

    @classmethod
    def at(cls, inputs: Inputs, solved: SolvedBeam, position: Array, side: Any = None) -> Self:
        """With no side, the section shows the fuller one and stands for both."""
        shown = solved.loading.beam.fuller_side(position) if side is None else side
        state = with_moduli(solved.state_at(position, shown))
        return cls(inputs, state, solved, position, shown, side is not None)

    @property
    def side(self) -> Any:
        """The side of the position on which the section lies: ``"left"`` or ``"right"``."""
        beam = self._solved.loading.beam
        left = beam.beside(self._position, self._side) < self._position
        names = np.broadcast_to(np.where(left, "left", "right"), self._inputs.cases)
        return names if names.ndim else str(names)

    @property
    def sides_differ(self) -> Any:
        """Whether the section, or its stresses, are different on the other side of the position."""
        differ = np.broadcast_to(sides_differ(self._solved, self._position), self._inputs.cases)
        return differ if differ.ndim else bool(differ)

    @property
    def moment(self) -> Quantity:
        """The whole bending moment: that of the loads and restraints, and the secondary moment."""
        return self._force(self._state.moment, kinds.MOMENT)

    @property
    def secondary_moment(self) -> Quantity:
        """The part of :attr:`moment` that prestress causes, with its creep and relaxation."""
        return self._force(self._secondary, kinds.MOMENT)

    @property
    def shear(self) -> Quantity:
        """The shear force, as the beam's ``shear_at`` gives it for the same arguments."""
        return self._force(self._gross_shear, kinds.FORCE)

    @property
    def net_shear(self) -> Quantity:
        """The shear force that is left to the web: :attr:`shear`, less what inclined tendons carry.

        Each tendon carries its present force times its slope. That can be more than the loads
        bring, so the net shear may be the greater one. It is what :func:`check` uses. Without a
        ``side``, it is that of the side on which it is greater in size.
        """
        return self._force(self._shear, kinds.FORCE)

    @property
    def decompression_reserve(self) -> Quantity:
        """The further sagging moment that brings the stress at the bottom edge to zero.

        It is ``decompression_moment - moment``, and negative if that edge is in tension already.
        """
        reserve: Quantity = self.decompression_moment - self.moment
        return reserve

    @property
    def hogging_decompression_reserve(self) -> Quantity:
        """The further hogging moment that brings the stress at the top edge to zero.

        It too is positive while the edge is compressed.
        """
        reserve: Quantity = self.moment - self.hogging_decompression_moment
        return reserve

    @property
    def friction_loss(self) -> Quantity:
        """From the stress at the jack to the stress here before anchoring."""
        return self._loss("friction")

    @property
    def anchor_set_loss(self) -> Quantity:
        """From the tendon's slip into its anchorage."""
        return self._loss("anchor_set")

    @property
    def elastic_loss(self) -> Quantity:
        """From release, and from the load that comes after grouting. It is often a gain."""
        return self._loss("elastic")

    @property
    def creep_loss(self) -> Quantity:
        """From creep, with the moments that creep and a gradual settlement bring."""
        return self._loss("creep")

    @property
    def shrinkage_loss(self) -> Quantity:
        """From shrinkage, as creep eases it."""
        return self._loss("shrinkage")

    @property
    def relaxation_loss(self) -> Quantity:
        """From relaxation, less what the steel regains as the concrete recovers."""
        return self._loss("relaxation")

    @property
    def time_dependent_loss(self) -> Quantity:
        """From creep, shrinkage and relaxation together."""
        return self._loss("creep", "relaxation")

    @property
    def total_loss(self) -> Quantity:
        """From the given prestress to the stress under the sustained load."""
        solved, x, side = self._solved, self._position, self._side
        changed = solved.brief or self._corroded is not None
        sustained = solved.sustained.state_at(x, side) if changed else self._state
        given = before_loading(solved.loading.beam, sustained.section, x, side)[0]
        pairs = zip(given, sustained.steel_stresses(), strict=True)
        return self._per_layer(tuple(start - end for start, end in pairs))

    def _sides(self) -> tuple[Self, ...]:
        """The left side and the right, where no side was chosen and anything steps."""
        solved, x = self._solved, self._position
        if self._side_was_given or not anywhere(solved.steps_at(x)):
            return (self,)
        return self._on_side(right=False), self._on_side(right=True)

    def _on_side(self, right: Flags) -> Self:
        """The same position, with its side chosen for each case."""
        side = np.where(right, RIGHT, LEFT)[()]
        other = self.at(self._inputs, self._solved, self._position, side)
        if self._corroded is None:
            return other
        state, _ = corrosion(other._state, self._corroded)
        return replace(other, _state=state, _corroded=self._corroded)

    @property
    def _is_prestressed(self) -> bool:
        """Where the beam's prestressed steel does not run, corrosion finds nothing to take."""
        return self._solved.loading.beam.is_prestressed

    @property
    def _gross_shear(self) -> Real:
        return self._solved.shear_at(self._position, self._side if self._side_was_given else None)

    @cached_property
    def _shear(self) -> Real:
        """The net shear force, in N."""
        if len(sides := self._sides()) > 1:
            return greater_in_size(*(side._shear for side in sides))
        state, beam = self._state, self._solved.loading.beam
        pairs = zip(state.section.layers, state.steel_stresses(), strict=True)
        forces = [layer.area * stress for layer, stress in pairs]
        return self._gross_shear - beam.lift_at(self._position, self._side, forces)

    @cached_property
    def _secondary(self) -> Any:
        return self._solved.prestress_alone().moment_at(self._position)

    @cached_property
    def _losses(self) -> Losses:
        return losses_at(self._solved, self._position, self._side)

    def _loss(self, first: str, last: str | None = None) -> Quantity:
        return self._per_layer(self._losses.between(first, last or first))

    def _force(self, value: Any, kind: Kind) -> Quantity:
        return self._inputs.quantity(without_noise(value, kind), kind)

    def _net_shear(self) -> Real:
        return self._shear

    def _beam_position(self) -> Array:
        return self._position

    def _secondary_moment(self) -> Real:
        return self._secondary if self._solved.loading.beam.is_prestressed else 0 * self._position

    def _other_states(self) -> Iterator[Criterion]:
        solved = self._solved
        staged = getattr(solved.loading, "has_other_stages", False)
        yield Criterion(omissions.BEFORE_CREEP, where=solved.after_creep)
        yield Criterion(omissions.OTHER_STAGES, where=staged)
        yield Criterion(omissions.PERMANENT_ALONE, where=bool(solved.brief))
        yield Criterion(omissions.OTHER_POSITIONS)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        _, stresses = super()._summary()
        solved, state = self._solved, self._state
        rows: dict[str, Any] = {"position": self._inputs.quantity(self._position, kinds.SPAN)}
        heading = f"Uncracked section of a beam {time_of(solved)}"
        if anywhere(solved.loading.beam.is_joint(self._position)):
            heading += "; at a joint, which the spans' own steel does not cross"
        if anywhere(sides_differ(solved, self._position)):
            rows["side"] = self.side
            heading += "; the two sides of this position differ"
        if "corroded" in stresses:
            rows["corroded"] = stresses["corroded"]
        rows["moment"] = self.moment
        if solved.loading.beam.is_prestressed and solved.loading.spans.redundant:
            rows["secondary_moment"] = self.secondary_moment
        rows["shear"] = self.shear
        if anywhere(self._shear != self._gross_shear):
            rows["net_shear"] = self.net_shear
        rows |= stresses
        if state.section.is_prestressed:
            losses = self.total_loss
            for i, layer in enumerate(state.section.layers):
                if anywhere(layer.prestress * layer.area):
                    rows[f"total_loss[{i}]"] = losses[i]
            for name, edge in (("", 1), ("hogging_", -1)):
                reserve = edge * (decompression(state, edge).moment - state.moment)
                rows[f"{name}decompression_reserve"] = self._force(reserve, kinds.MOMENT)
        return heading, rows


def sides_differ(solved: SolvedBeam, position: Array) -> Any:
    """Two like tendons that are coupled at a position make no difference there."""
    if not anywhere(solved.loading.beam.changes_at(position)):
        return False

    def marks(side: int) -> list[Any]:
        """The section's size and stiffness; and its stresses, against the scale of all of them."""
        state = solved.state_at(position, side)
        section = state.section
        whole = section.transformed()
        edges = state.stress_at(0.0), state.stress_at(section.height)
        steel = state.balance().steel_force / whole.area
        scale = abs(edges[0]) + abs(edges[1]) + abs(steel) + 1e-3
        sizes = section.height, section.concrete.modulus, whole.area, whole.first, whole.second
        return [*((size, size) for size in sizes), *((x, scale) for x in (*edges, steel))]

    differ: Any = False
    for (left, scale), (right, _) in zip(marks(LEFT), marks(RIGHT), strict=True):
        differ = differ | (abs(left - right) > _SAME_WITHIN * abs(scale))
    return differ
