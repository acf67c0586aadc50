"""The moments, reactions, deflections and sections of a beam."""

import math
from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...core import Inputs, Reader, Text
from ...core.result import Result, without_noise
from ...model.beam import LEFT, RIGHT, Sides
from ...model.frozen import stacked
from ...model.points import table_of
from ...units import InputError, Kind, kinds
from ...units.types import Array, Flags, Given, Indices, Quantity, Real
from ..creep.law import METHOD_NAMES
from .envelope import Envelope, envelope
from .guards import beside_a_joint
from .influence import MOMENT, SHEAR, Influence
from .live import LinesOf, LiveEffect, live_effects, live_range
from .positions import MAX_POSITIONS, Side, read_position, read_side, require_few_enough
from .section_result import BeamSectionResult, SectionOfBeam
from .solved import Solution, SolvedBeam, greater_in_size
from .spans import PerSupport
from .tendon import TendonResult

MAX_SECTIONS = 500_000
"""Of the positions of a ``section_at`` in all the cases."""
# Of the beam's length: far enough from a joint to be in the span beside it.
_BESIDE_A_JOINT = 1e-7
_NO_REACTION = 1.0  # in N


@dataclass(frozen=True, eq=False, repr=False)
class AnyBeamResult(Result):
    """What the results of uncracked and of cracked beams share."""

    _solved: Solution

    @property
    def support_moments(self) -> Quantity:
        """The moments over the inner supports and at fixed ends, from the left as the first axis.

        They include any secondary moments, but not the prestress times its eccentricity.
        """
        x = self._nodes(self._solved.loading.spans.bent)
        moments = stacked(self._solved.support_moments(), self._inputs.cases)
        return self._quantity(self._worst(moments, Influence.forces, x), kinds.MOMENT)

    @property
    def reactions(self) -> Quantity:
        """The upward forces of all supports, which are the first axis; negative holds down.

        A free end is no support, and has no place in the list.
        """
        x = self._nodes(self._solved.loading.spans.supported)
        forces = stacked(self._solved.reactions(), self._inputs.cases)
        return self._quantity(self._worst(forces, Influence.reaction, x), kinds.FORCE)

    @property
    def midspan_deflections(self) -> Quantity:
        """The deflection in the middle of each span, which is the first axis."""
        middles = [(a + b) / 2 for a, b in pairwise(self._solved.loading.beam.nodes)]
        return self._quantity(self._deflection(self._listed(middles)), kinds.LENGTH)

    @property
    def tip_deflections(self) -> Quantity:
        """The deflection of each free end, from the left as the first axis."""
        beam = self._solved.loading.beam
        ends = zip((beam.nodes[0], beam.length), beam.ends, strict=True)
        tips = self._listed([x for x, end in ends if end == "free"])
        return self._quantity(self._deflection(tips) if len(tips) else tips, kinds.LENGTH)

    def moment_at(self, position: Given) -> Quantity:
        """The bending moment at a position."""
        read, x = self._position(position)
        moment = self._worst(self._solved.moment_at(x), Influence.forces, x)
        return read.quantity(without_noise(moment, kinds.MOMENT), kinds.MOMENT)

    def shear_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The shear force at a position: the slope of the moment, positive where that rises.

        It includes the reactions that prestress causes, but not the upward part of an inclined
        tendon's own force; a section's ``net_shear`` has that too. At a support or a point load
        the shear force steps. There ``side`` chooses ``"left"`` or ``"right"``; without it, you
        get the one that is greater in size.
        """

        def shear(x: Array, on: Sides) -> Real:
            return self._worst(self._solved.shear_at(x, on), Influence.forces, x, on, SHEAR)

        read, found = self._on_side(shear, position, side)
        return read.quantity(without_noise(found, kinds.FORCE), kinds.FORCE)

    def deflection_at(self, position: Given) -> Quantity:
        """The deflection at a position, settlement included. Down is positive, camber negative."""
        read, x = self._position(position)
        return read.quantity(without_noise(self._deflection(x), kinds.LENGTH), kinds.LENGTH)

    @abstractmethod
    def section_at(self, position: Given, *, side: Side | None = None) -> SectionOfBeam:
        """The stresses at a position."""

    def _position(self, position: Given) -> tuple[Reader, Array]:
        read = self._passed_to(Reader())
        return read, read_position(read, self._solved.loading.beam, position)

    def _position_of_section(self, position: Given) -> tuple[Reader, Array]:
        read, x = self._position(position)
        require_few_enough("the positions", np.size(x), MAX_POSITIONS)
        require_few_enough("the sections of all the cases", math.prod(read.cases), MAX_SECTIONS)
        return read, x

    def _on_side(
        self, value_at: Callable[[Array, Sides], Real], position: Given, side: Side | None
    ) -> tuple[Reader, Real]:
        read, x = self._position(position)
        if (chosen := read_side(side)) is not None:
            return read, value_at(x, chosen)
        return read, greater_in_size(value_at(x, LEFT), value_at(x, RIGHT))

    def _worst(
        self, value: Real, lines_of: LinesOf, x: Array, side: Sides = RIGHT, effect: int = MOMENT
    ) -> Real:
        """A value with what any moving load adds where that makes it greatest in size."""
        return value

    def _deflection(self, position: Array) -> Real:
        return self._worst(self._solved.deflection_at(position), Influence.deflection, position)

    def _listed(self, values: PerSupport | list[Array]) -> Array:
        """With a first axis, before those of the cases."""
        cases = self._inputs.cases
        return table_of(values, len(cases)) if values else np.zeros((0, *cases))

    def _nodes(self, which: range) -> Array:
        return self._listed([self._solved.loading.beam.nodes[i] for i in which])

    def _quantity(self, values: Real, kind: Kind) -> Quantity:
        return self._inputs.quantity(without_noise(values, kind), kind)

    def _main_values(self, **more: bool) -> dict[str, Quantity]:
        """For a summary. Those that are named, and there, come after the support moments."""
        loading = self._solved.loading
        shown = {"support_moments": bool(loading.spans.bent), **more, "reactions": True}
        shown |= {"midspan_deflections": True, "tip_deflections": "free" in loading.beam.ends}
        return {name: getattr(self, name) for name, there in shown.items() if there}


@dataclass(frozen=True, eq=False, repr=False)
class BeamResult(AnyBeamResult):
    """A beam at one time. Sagging is positive, and positions run from its left end.

    An array of positions gives a line. It broadcasts with the cases, so for a line of each case
    give the positions an axis of their own: ``positions[:, None]``.

    Under a :class:`LiveLoad`, each value is that of its own worst placing: the one that makes it
    greatest in size. :meth:`envelope` has the least and the greatest side by side.
    """

    _analysis = "continuous"
    _solved: SolvedBeam

    @property
    def secondary_moments(self) -> Quantity:
        """The part of :attr:`support_moments` that prestress causes, with its creep and relaxation.

        Between the supports it is straight.
        """
        moments = self._solved.prestress_alone().support_moments()
        return self._quantity(stacked(moments, self._inputs.cases), kinds.MOMENT)

    def section_at(self, position: Given, *, side: Side | None = None) -> BeamSectionResult:
        """The stresses, forces, losses and limit moments at a position.

        Its layers are the section's own, any ``joint_bars``, and then the tendons. One that is not
        there, at this position, has no stress. Its ``decompression_moment`` includes the secondary
        moment: it is to be compared with the whole moment, as ``moment_at`` gives it.

        Where a stretch or a tendon begins or ends, as at a coupling joint, there is a section on
        each side of the position, and ``side`` chooses ``"left"`` or ``"right"``. Without it you
        get the side that has more stretches and tendons, or the right if both have as many. If
        the other side is different, the printed result and its sheet say so, and :func:`check`,
        :func:`ultimate` and :func:`interaction` judge both sides and report the worse.

        Under a :class:`LiveLoad` the section shows the placing that makes its moment greatest in
        size. A verdict on it covers the placings for the greatest and the least moment and shear.
        """
        read, x = self._position_of_section(position)
        read.warn(beside_a_joint(self._solved.loading.beam, x))
        return BeamSectionResult._at(read.inputs, self._solved, x, read_side(side))

    def tendon(self, index: int = 0) -> TendonResult:
        """The force along one of the beam's ``tendons``, counted from zero."""
        count = len(self._solved.loading.beam.tendons)
        if not isinstance(index, int | np.integer) or not -count <= index < count:
            raise InputError(
                f"index must be the place of a tendon in tendons, counted from zero; the beam has "
                f"{count}, so not {index!r:.40}"
            )
        return TendonResult(self._inputs, self._solved.sustained, int(index) % count)

    def envelope(self, positions: Given | None = None) -> Envelope:
        """The least and greatest values over all cases, and all placings of a :class:`LiveLoad`.

        Without ``positions`` it looks at 40 steps in each span, and at the places where a load, a
        stretch or a piece of a tendon begins or ends.
        """
        return envelope(self._inputs, self._solved, positions)

    @property
    def _when(self) -> Text:
        return self._solved.when

    @property
    def _lifts_off(self) -> Flags:
        """Whether a support must hold the beam down, under any placing of the live load."""
        solved = self._solved
        least = stacked(solved.reactions(), self._inputs.cases)
        if solved.moving:
            supports = self._nodes(solved.loading.spans.supported)
            least = least + live_range(solved, Influence.reaction, supports)[1]
        lifts: Flags = (least < -_NO_REACTION).any(axis=0)
        return lifts

    def _states(self) -> tuple["BeamResult", ...]:
        """Each state under the permanent loads alone, from anchoring to this result's time."""
        return tuple(BeamResult(self._inputs, each) for each in self._solved.states())

    def _stations(self, steps: int = 40) -> tuple[Array, Indices]:
        """Positions and their sides, in order along a first axis before those of the cases.

        They are equal steps in each span, both sides of every break, and the spans' ends at joints.
        """
        beam, axes = self._solved.loading.beam, len(self._inputs.cases)
        shares = np.arange(1, steps) / steps
        even = [a + (b - a) * share for a, b in pairwise(beam.nodes) for share in shares]
        apart = _BESIDE_A_JOINT * beam.length
        ends = [beam.nodes[i] + side * apart for i in beam.joints for side in (LEFT, RIGHT)]
        breaks = self._solved.breaks()
        x = np.clip(table_of([*breaks, *breaks, *even, *ends], axes), 0, beam.length)
        is_first = np.arange(len(x)).reshape(-1, *(1,) * axes) < len(breaks)
        left = is_first & (x > 0) | (x == beam.length)
        sides = np.where(left, LEFT, RIGHT)
        order = np.argsort(beam.beside(x, sides), axis=0, kind="stable")
        x, sides = (np.take_along_axis(each, order, axis=0) for each in (x, sides))
        is_new = (np.diff(x, axis=0) > apart / 2) | (np.diff(sides, axis=0) != 0)
        kept = np.r_[True, is_new.reshape(len(is_new), -1).any(axis=1)]
        return x[kept], sides[kept]

    def _live_effects(self, position: Array, side: Sides) -> tuple[LiveEffect, ...]:
        return live_effects(self._solved, position, side)

    def _section(
        self, position: Array, side: Sides, live: LiveEffect | None = None, times: Real = 1.0
    ) -> BeamSectionResult:
        """Under the permanent loads, any free strain, and so many times a live effect."""
        section = BeamSectionResult._at(self._with(position), self._unloaded, position, side)
        return section if live is None else section._with_live(live, times)

    @cached_property
    def _unloaded(self) -> SolvedBeam:
        return self._solved.with_live_loads(())

    def _with(self, position: Array) -> Inputs:
        read = self._passed_to(Reader())
        read.broadcast("the positions", np.shape(position))
        return read.inputs

    def _worst(
        self, value: Real, lines_of: LinesOf, x: Array, side: Sides = RIGHT, effect: int = MOMENT
    ) -> Real:
        if not (self._solved.moving and np.size(x)):
            return value
        greatest, least = live_range(self._solved, lines_of, x, side, effect)
        return greater_in_size(value + least, value + greatest)

    def _summary(self) -> tuple[str, dict[str, Quantity]]:
        solved, loading = self._solved, self._solved.loading
        heading = f"Beam {solved.name.en}"
        if solved.after_creep:
            heading += f", by {METHOD_NAMES[loading.law.method]}"
        if solved.moving:
            heading += "; each value under its own worst placing"
        secondary = bool(loading.spans.redundant) and loading.beam.is_prestressed
        return heading, self._main_values(secondary_moments=secondary)


@dataclass(frozen=True, eq=False, repr=False)
class ContinuousResult(BeamResult):
    """What :func:`continuous` gives. Its own values are the final ones, with any live load."""

    @property
    def initial(self) -> BeamResult:
        """The beam just after loading and any sudden settlement, before creep or live load."""
        return BeamResult(self._inputs, self._solved.initial)

    @property
    def stages(self) -> tuple[BeamResult, ...]:
        """The beam just after each stage, with that stage's load on it.

        A deck is still wet under the load of its own stage, so it carries nothing there.

        Where a history stops short of a stage, it is the beam at the history's ``creep``.
        """
        solved = self._solved
        count = len(solved.loading.added)
        return tuple(BeamResult(self._inputs, solved.until(i)) for i in range(count))

    @property
    def sustained(self) -> BeamResult:
        """The beam after creep, shrinkage and relaxation, without live load or free strain."""
        return BeamResult(self._inputs, self._solved.sustained)

    @property
    def final(self) -> BeamResult:
        """The beam after creep, with any live load and free strain: this result itself."""
        return self
