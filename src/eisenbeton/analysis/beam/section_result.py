"""One section of a beam: its stresses, its forces, its losses and its reserves."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Self

import numpy as np

from ...core import Inputs, Text, anywhere
from ...core.cases import one_case
from ...core.result import without_noise
from ...core.verdict import Criterion
from ...model.beam import LEFT, RIGHT, Sides
from ...model.layers import PlainLayer
from ...model.loads import PlainLoad
from ...model.points import chosen
from ...units import InputError, Kind, System, kinds
from ...units.types import Array, Cases, Flags, Indices, Quantity, Real, Strings
from .. import omissions
from ..section.changes import bent, corrosion
from ..section.cracked_solver import solve_cracked
from ..section.guards import would_crack
from ..section.limit_moments import decompression
from ..section.result import SectionResult
from ..section.staged_result import StagedSectionResult
from ..section.state import State
from .live import LiveEffect, described, live_effects
from .losses import Losses, before_loading, losses_at
from .solved import Solution, SolvedBeam, greater_in_size

# In N/mm²: a modulus for steel that has no area, so that its value changes nothing.
_ANY = 2e5
_SAME_WITHIN = 1e-7


def with_moduli(layers: tuple[PlainLayer, ...]) -> tuple[PlainLayer, ...]:
    """Steel that is not there has no modulus in the solver, but others divide by the modulus."""
    moduli = (x.steel.modulus + _ANY * (x.steel.modulus == 0) for x in layers)
    pairs = zip(layers, moduli, strict=True)
    return tuple(replace(x, steel=replace(x.steel, modulus=modulus)) for x, modulus in pairs)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class SectionOfBeam(SectionResult):
    """What the sections of uncracked and of cracked beams share."""

    _solved: Solution
    _position: Array
    _side: Sides
    _has_both_sides: bool = False
    """Whether no side was asked for, so that a verdict must judge both."""

    @property
    def side(self) -> Strings:
        """The side of the position on which the section lies: ``"left"`` or ``"right"``."""
        left = self._solved.loading.beam.beside(self._position, self._side) < self._position
        names: Strings = self._inputs.each(np.where(left, "left", "right"))
        return names

    @property
    def moment(self) -> Quantity:
        """The whole bending moment: that of the loads and restraints, and any secondary moment."""
        return self._force(self._state.moment, kinds.MOMENT)

    @property
    def shear(self) -> Quantity:
        """The shear force, as the beam's ``shear_at`` gives it for the same arguments."""
        return self._force(self._gross_shear, kinds.FORCE)

    @abstractmethod
    def _on(self, side: Sides) -> Self:
        """The same position, on one side of it for each case."""

    def _sides(self) -> tuple[Self, ...]:
        if self._has_both_sides and anywhere(self._solved.steps_at(self._position)):
            return self._on(LEFT), self._on(RIGHT)
        return (self,)

    def _chosen(self, index: Indices) -> Self:
        return self._on(chosen([each._side for each in self._sides()], index))

    @property
    def _gross_shear(self) -> Real:
        return self._solved.shear_at(self._position, None if self._has_both_sides else self._side)

    def _net_shear(self) -> Real:
        return self._gross_shear

    def _beam_position(self) -> Array:
        return self._position

    def _force(self, value: Real, kind: Kind) -> Quantity:
        return self._inputs.quantity(without_noise(value, kind), kind)


@dataclass(frozen=True, eq=False, repr=False)
class BeamSectionResult(SectionOfBeam, StagedSectionResult):
    """What a beam's ``section_at`` gives. It also has all that :func:`uncracked` gives.

    Its ``decompression_moment`` and ``cracking_moment`` are to be compared with :attr:`moment`,
    which includes the secondary moment. The moment that the loads alone may reach is therefore
    ``decompression_moment - secondary_moment``.

    A loss is a fall of a layer's stress under the sustained load, with the layer as the first
    axis. The six causes add up to :attr:`total_loss`. A live load, a free strain and corrosion
    change the stress too, but do not count as losses.
    """

    _analysis = "section_at"
    _solved: SolvedBeam = field(kw_only=True)
    _live: LiveEffect | None = field(default=None, kw_only=True)
    """What the state has of a live load that does not stand on ``_solved``."""

    @classmethod
    def _at(cls, inputs: Inputs, solved: SolvedBeam, position: Array, side: Sides | None) -> Self:
        """With no side, the section shows the fuller one and stands for both.

        If the beam has a moving load, the section stands for all its placings too.
        """
        shown = solved.loading.beam.fuller_side(position) if side is None else side
        state = solved.state_at(position, shown)
        parts = (part.state for part in state.parts)
        section = cls(
            inputs,
            state.with_parts(
                replace(own, section=replace(own.section, layers=with_moduli(own.section.layers)))
                for own in parts
            ),
            _solved=solved,
            _position=position,
            _side=shown,
            _has_both_sides=side is None,
        )
        if not solved.moving:
            return section
        greatest, least, *_ = live_effects(solved, position, shown)
        hogs = np.abs(state.moment + least.moment) > np.abs(state.moment + greatest.moment)
        return section._with_live(chosen((greatest, least), hogs * 1))

    @property
    def sides_differ(self) -> Flags:
        """Whether the section, or its stresses, are different on the other side of the position."""
        differ: Flags = self._inputs.each(sides_differ(self._solved, self._position))
        return differ

    @property
    def placing(self) -> Strings | None:
        """Where the :class:`LiveLoad` stands for these stresses, or ``None`` without one."""
        if self._live is None:
            return None
        cases = self._inputs.cases
        words = [self._placing(index).en for index in np.ndindex(cases)]
        placings: Strings = self._inputs.each(np.reshape(words, cases))
        return placings

    @property
    def is_cracked(self) -> Flags:
        """Whether the concrete's tension exceeds its strength, so that these stresses do not hold.

        Without a ``tensile_strength``, the strength is the estimate that the warnings use.
        """
        found: Flags = self._inputs.each(would_crack(self._state))
        return found

    @property
    def cracked_steel_stress(self) -> Quantity:
        """The stress of each layer in a crack, under the same moment and with the same moduli.

        It is for a reinforced section with no prestress and no deck. For such a section
        :func:`check` uses the cracked stresses by itself, with any ``modular_ratio``.
        """
        if not self._is_reinforced:
            raise InputError(
                "cracked_steel_stress is for a section that has bars, but no prestress and no "
                "deck; give a prestressed section and its moment to cracked"
            )
        section = self._state.section
        stress = solve_cracked(section, 0.0, self._state.moment) * (1 / section.concrete.modulus)
        return self._per_layer(
            tuple(stress.at(x.depth) * x.steel.modulus * (x.area > 0) for x in section.layers)
        )

    @property
    def secondary_moment(self) -> Quantity:
        """The part of :attr:`moment` that prestress causes, with its creep and relaxation."""
        return self._force(self._secondary, kinds.MOMENT)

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
        changed = solved.short_term or self._live or self._corroded is not None
        sustained = solved.sustained.state_at(x, side) if changed else self._state
        given = before_loading(solved.loading.beam, sustained.section, x, side)[0]
        pairs = zip(given, sustained.steel_stresses(), strict=True)
        return self._per_layer(tuple(start - end for start, end in pairs))

    def _with_live(self, effect: LiveEffect, times: Real = 1.0) -> Self:
        """With so many times this effect, in place of any that it has."""
        live = effect.times(times)
        state = bent(self._state, live.moment - (self._live.moment if self._live else 0.0))
        return replace(self, _state=_without_absent_steel(state), _live=live)

    def _on(self, side: Sides) -> Self:
        """Without a moving load."""
        solved = replace(self._solved, moving=None)
        other = self._at(self._inputs, solved, self._position, side)
        if self._corroded is None:
            return other
        state, _ = corrosion(other._state, self._corroded)
        return replace(other, _state=state, _corroded=self._corroded)

    def _sides(self) -> tuple[Self, ...]:
        return self._variants or (self,)

    @cached_property
    def _variants(self) -> tuple[Self, ...]:
        """Each side under each placing, if the section stands for more than itself."""
        sides = super()._sides()
        if not self._solved.moving:
            return sides if len(sides) > 1 else ()
        return tuple(
            side._with_live(effect)
            for side in (sides if len(sides) > 1 else (self._on(self._side),))
            for effect in live_effects(self._solved, self._position, side._side)
        )

    def _chosen(self, index: Indices) -> Self:
        side, live = chosen([(each._side, each._live) for each in self._sides()], index)
        return self._on(side) if live is None else self._on(side)._with_live(live)

    def _live_loads(self, index: Cases) -> tuple[PlainLoad, ...]:
        """Those of one case, as they stand."""
        record = self._solved.loading, self._live, self._position, self._side
        loading, live, x, side = one_case(record, self._inputs.cases, index)
        return live.loads(loading, x, side) if live else ()

    def _as_placed(self, index: Cases) -> SolvedBeam:
        """The beam of one case, with the live load standing on it."""
        solved = one_case(self._solved, self._inputs.cases, index).without_future()
        return solved.with_live_loads(self._live_loads(index)) if self._live else solved

    def _placing(self, index: Cases = (), system: System | None = None) -> Text:
        """Where the live load stands in one case."""
        return described(self._live_loads(index), system or self._inputs.system)

    @property
    def _is_prestressed(self) -> bool:
        """Where the beam's prestressed steel does not run, corrosion finds nothing to take."""
        return self._solved.loading.beam.is_prestressed

    @property
    def _is_reinforced(self) -> bool:
        state = self._state
        is_bare = anywhere(sum(layer.area for layer in state.section.layers) == 0)
        return not (is_bare or state.section.is_prestressed or state.is_composite)

    @cached_property
    def _gross_shear(self) -> Real:
        if self._variants:
            return reduce(greater_in_size, (each._gross_shear for each in self._variants))
        standing = self._solved.shear_at(self._position, self._side)
        return standing + self._live.shear if self._live else standing

    @cached_property
    def _shear(self) -> Real:
        """The net shear force, in N."""
        if self._variants:
            return reduce(greater_in_size, (each._shear for each in self._variants))
        state, beam = self._state, self._solved.loading.beam
        pairs = zip(state.section.layers, state.steel_stresses(), strict=True)
        forces = [layer.area * stress for layer, stress in pairs]
        return self._gross_shear - beam.lift_at(self._position, self._side, forces)

    @cached_property
    def _prestress_alone(self) -> SolvedBeam | None:
        loading = self._solved.loading
        restrained = loading.beam.is_prestressed and loading.spans.redundant
        return self._solved.prestress_alone() if restrained else None

    @property
    def _secondary(self) -> Real:
        alone = self._prestress_alone
        return alone.moment_at(self._position) if alone else 0 * self._position

    @cached_property
    def _losses(self) -> Losses:
        return losses_at(self._solved, self._position, self._side)

    def _loss(self, first: str, last: str | None = None) -> Quantity:
        return self._per_layer(self._losses.between(first, last or first))

    def _net_shear(self) -> Real:
        return self._shear

    def _secondary_moment(self) -> Real:
        return self._secondary

    @property
    def _cracks_in_service(self) -> bool:
        """Whether the whole beam is reinforced concrete, so that its forces fix its stresses."""
        return self._solved.loading.beam.has_only_bars and not self._state.added

    @property
    def _sustained_moment(self) -> Real:
        return self._solved.sustained.moment_at(self._position)

    @property
    def _settlement_moment(self) -> Real:
        """The part of the sustained moment that settlements cause."""
        level = self._solved.unsettled
        return self._sustained_moment - level.moment_at(self._position) if level else 0.0

    def _other_states(self) -> Iterator[Criterion]:
        solved = self._solved
        yield Criterion(omissions.BEFORE_CREEP, where=solved.after_creep)
        yield Criterion(omissions.OTHER_STAGES, where=solved.loading.is_built_in_steps)
        yield Criterion(omissions.LATER_STATES, where=solved.has_later_states)
        yield Criterion(omissions.PERMANENT_ALONE, where=bool(solved.short_term))
        yield Criterion(omissions.OTHER_POSITIONS)

    def _summary(self) -> tuple[str, dict[str, object]]:
        _, stresses = super()._summary()
        solved, x = self._solved, self._position
        heading = f"Uncracked section of a beam {solved.name.en}"
        rows: dict[str, object] = {"position": self._inputs.quantity(x, kinds.SPAN)}
        if anywhere(solved.loading.beam.is_joint(x)):
            heading += "; at a joint, which the spans' own steel does not cross"
        if anywhere(self.sides_differ):
            rows["side"] = self.side
            heading += "; the two sides of this position differ"
        if self._live and not self._inputs.cases:
            rows["placing"] = self.placing
        if "corroded" in stresses:
            rows["corroded"] = stresses["corroded"]
        rows |= self._forces() | stresses
        if anywhere(self.is_cracked):
            heading += "; it cracks here, so its uncracked stresses do not hold"
            rows |= self._in_a_crack()
        return heading, rows | self._reserves()

    def _forces(self) -> dict[str, Quantity]:
        rows = {"moment": self.moment}
        if self._prestress_alone:
            rows["secondary_moment"] = self.secondary_moment
        rows["shear"] = self.shear
        if anywhere(self._shear != self._gross_shear):
            rows["net_shear"] = self.net_shear
        return rows

    def _in_a_crack(self) -> dict[str, Quantity]:
        if not self._is_reinforced:
            return {}
        layers, stresses = self._state.section.layers, self.cracked_steel_stress
        there = (i for i, layer in enumerate(layers) if anywhere(layer.area))
        return {f"cracked_steel_stress[{i}]": stresses[i] for i in there}

    def _reserves(self) -> dict[str, Quantity]:
        state, rows = self._state, {}
        if state.section.is_prestressed:
            losses = self.total_loss
            for i, layer in enumerate(state.section.layers):
                if anywhere(layer.prestress * layer.area):
                    rows[f"total_loss[{i}]"] = losses[i]
            for name, edge in (("", 1), ("hogging_", -1)):
                reserve = edge * (decompression(state, edge).moment - state.moment)
                rows[f"{name}decompression_reserve"] = self._force(reserve, kinds.MOMENT)
        return rows


def _without_absent_steel(state: State) -> State:
    """Its stand-in modulus would give a stress to steel that has no area."""

    def cleared(own: State) -> State:
        pairs = zip(own.steel, own.section.layers, strict=True)
        return replace(own, steel=tuple(line * (layer.area > 0) for line, layer in pairs))

    return state.with_parts(cleared(part.state) for part in state.parts)


def sides_differ(solved: SolvedBeam, position: Array) -> Flags:
    """Two like tendons that are coupled at a position make no difference there."""
    if not anywhere(solved.loading.beam.changes_at(position)):
        return False

    def marks(side: int) -> list[tuple[Real, Real]]:
        """The section's size and stiffness; and its stresses, against the scale of all of them."""
        state = solved.state_at(position, side)
        section = state.section
        whole = section.transformed()
        edges = state.stress_at(0.0), state.stress_at(section.height)
        steel = state.balance().steel_force / whole.area
        scale = np.abs(edges[0]) + np.abs(edges[1]) + np.abs(steel) + 1e-3
        sizes = section.height, section.concrete.modulus, whole.area, whole.first, whole.second
        return [*((size, size) for size in sizes), *((x, scale) for x in (*edges, steel))]

    differ: Flags = False
    for (left, scale), (right, _) in zip(marks(LEFT), marks(RIGHT), strict=True):
        differ = differ | (np.abs(left - right) > _SAME_WITHIN * np.abs(scale))
    return differ
