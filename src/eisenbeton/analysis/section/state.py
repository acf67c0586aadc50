"""The strains and stresses of a section at one time, and their equilibrium.

A section is made of parts, each one concrete with the steel in it. Most have only the first. All
that concerns the whole section goes through ``State.parts``, and so holds for any number of them.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...core import Reader, anywhere
from ...model.geometry import ZERO, Line, Moments, Polyline, compression_zone
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...model.stages import FIRST, PartKind
from ...units import Array
from ...units.types import NIL, Flags, Real

_TINY = 1e-300
_EQUILIBRIUM_TOLERANCE = 1e-7
# A slope this small against the stress itself is rounding, not bending.
_UNIFORM = 1e-12


@dataclass(frozen=True)
class Balance:
    """The resultants of the stresses; moments are about the centroid of the outline."""

    concrete_force: Real
    concrete_moment: Real
    steel_force: Real
    steel_moment: Real
    residual: Array


@dataclass(frozen=True)
class Part:
    """One concrete with its steel, and its place in the whole section."""

    kind: PartKind
    state: "State"
    """Its depths run from its own top, and its strain counts from its hardening."""
    top: Real
    """The depth of its top below that of the first concrete."""
    bonded: Real
    """1 where it acts with the section, and 0 where it is still wet or still to come."""

    def placed(self, own: Moments) -> Moments:
        """An area of this part as it counts in the whole section."""
        return own.lowered(self.top) * self.bonded

    def from_whole(self, line: Line) -> Line:
        """What a change of the whole section's strain or stress is to this part."""
        return line.lowered(-self.top) * self.bonded


@dataclass(frozen=True)
class State:
    """A solved section, in plain arrays.

    The loads and the balance are those of the whole section. The stresses, the strain and the
    depths are those of its first concrete.
    """

    section: PlainSection
    normal: Array
    moment: Array
    strain: Line
    concrete: Line
    """The concrete's stress, before ``restraint`` is added and before cracks cut off tension."""
    steel: tuple[Line, ...]
    """Each layer's stress; for a girder, at any depth of it."""
    cracked: bool = False
    restraint: Polyline | None = None
    """The stress with which the concrete would resist a free-strain profile if fully held."""
    added: tuple[Part, ...] = ()
    """The concretes that stages add. The loads in their own states are not kept up."""

    @classmethod
    def unstressed(cls, section: PlainSection) -> "State":
        return cls(section, NIL, NIL, ZERO, ZERO, (ZERO,) * len(section.layers))

    @property
    def parts(self) -> tuple[Part, ...]:
        """The first concrete, and then those that are added."""
        return Part(FIRST, self, 0.0, 1.0), *self.added

    @property
    def is_composite(self) -> bool:
        """Whether an added concrete has hardened, in any case."""
        return any(anywhere(part.bonded) for part in self.added)

    @property
    def stiffness(self) -> Moments:
        """All that is bonded, each area times its modulus."""
        total = self.section.transformed() * self.section.concrete.modulus
        for part in self.added:
            section = part.state.section
            total += part.placed(section.transformed()) * section.concrete.modulus
        return total

    def hardened(self) -> "State":
        """The section without the parts that have hardened in no case."""
        added = tuple(part for part in self.added if anywhere(part.bonded))
        return self if len(added) == len(self.added) else replace(self, added=added)

    def with_parts(self, states: Iterable["State"]) -> "State":
        """The section with a new state for each of its parts. The first brings the loads."""
        first, *others = states
        if not others:
            return first
        pairs = zip(self.added, others, strict=True)
        return replace(first, added=tuple(replace(part, state=new) for part, new in pairs))

    def stacked(self) -> tuple[PlainSection, Real]:
        """All parts as one outline with all their steel, and the first one's depth in it.

        The layers are in the order of the parts. The concrete is that of the first.
        """
        if not self.added:
            return self.section, 0.0
        downwards = sorted(self.parts, key=lambda part: float(np.min(part.top)))
        down, first = -downwards[0].top, self.section
        outlines = (part.state.section.outline.lowered(part.top + down) for part in downwards)
        outline = Polyline(tuple(piece for each in outlines for piece in each.pieces))
        sections = [(part.state.section, part.top + down) for part in self.parts]
        whole = replace(
            first,
            outline=outline,
            gross=outline.moments(0.0, outline.bottom),
            layers=tuple(layer.lowered(by) for own, by in sections for layer in own.layers),
            displaced=tuple(each for own, _ in sections for each in own.displaced),
            cell=first.cell and Polyline((first.cell,)).lowered(down).pieces[0],
            circle=None,
        )
        return whole, down

    def stress_at(self, depth: Real, *, above: Flags = False) -> Array:
        """The concrete's stress; at a step, just below it or just above, and within the section."""
        stress = self.concrete.at(depth)
        if self.restraint is not None:
            above = (above & (depth > 0)) | (depth >= self.section.height)
            stress = stress + self.restraint.at(depth, above=above)
        return np.minimum(stress, 0) if self.cracked else stress

    def fibres(self) -> list[tuple[Array, Array]]:
        """Depth and concrete stress, top down, wherever the stress may be greatest or least."""
        height = self.section.height
        found = [(0 * height, self.stress_at(0 * height))]
        for piece in self.restraint.pieces[1:] if self.restraint else ():
            depth = np.clip(piece.top, 0, height)
            found += [(depth, self.stress_at(depth, above=side)) for side in (True, False)]
        return [*found, (height, self.stress_at(height))]

    def steel_stresses(self) -> tuple[Array, ...]:
        layers = self.section.layers
        return tuple(line.at(layer.depth) for line, layer in zip(self.steel, layers, strict=True))

    def neutral_axis(self) -> Array:
        if self.restraint is not None:
            return _first_crossing(self.fibres())
        top, slope = self.concrete.top, self.concrete.slope
        uniform = abs(slope) * self.section.height <= _UNIFORM * abs(top)
        return np.where(uniform, np.inf, -top / np.where(uniform, 1, slope))

    def balance(self) -> Balance:
        """Integrate the stresses of all parts afresh, and compare them with the loads."""
        own, section = self.own_balance(), self.section
        if not self.added:
            return own
        forces, moments = (
            [own.concrete_force, own.steel_force],
            [own.concrete_moment, own.steel_moment],
        )
        height = section.height
        for part in self.added:
            its, found = part.state.section, part.state.own_balance()
            lever = its.gross.centroid + part.top - section.gross.centroid
            forces += [found.concrete_force, found.steel_force]
            moments += [
                found.concrete_moment + found.concrete_force * lever,
                found.steel_moment + found.steel_force * lever,
            ]
            height = height + its.height
        scale = (
            sum(map(np.abs, forces)) + sum(map(np.abs, moments)) / height + 100 * self._rounding()
        )
        error = np.maximum(abs(sum(forces) - self.normal), abs(sum(moments) - self.moment) / height)
        concrete, steel = ((sum(forces[i::2]), sum(moments[i::2])) for i in range(2))
        return Balance(*concrete, *steel, error / (scale + _TINY))

    def own_balance(self) -> Balance:
        """As :meth:`balance`, for the first concrete and its steel alone."""
        section, height = self.section, self.section.height
        zone = compression_zone(self.concrete, height) if self.cracked else (0, height)
        force, moment = section.outline.moments(*zone).resultant(self.concrete)
        if self.restraint is not None:
            held = resultant_of(self.restraint, section.outline)
            force, moment = force + held[0], moment + held[1]
        scale = abs(force) + abs(moment) / height + abs(self.normal) + abs(self.moment) / height
        steel_force = steel_moment = 0 * force
        for layer, line, displaced in zip(
            section.layers, self.steel, section.displaced, strict=True
        ):
            pull, turn = layer.moments.resultant(line)
            steel_force, steel_moment = steel_force + pull, steel_moment + turn
            scale = scale + abs(pull) + abs(turn) / height
            if anywhere(layer.duct):
                force, moment = force + layer.grout_force, moment + layer.grout_force * layer.depth
            if anywhere(displaced):
                part, around = self.displaced_by(layer)
                lost = part.resultant(around)
                force, moment = force - displaced * lost[0], moment - displaced * lost[1]
        scale = scale + self._rounding()
        centroid = section.gross.centroid
        moment, steel_moment = moment - force * centroid, steel_moment - steel_force * centroid
        error = np.maximum(
            abs(force + steel_force - self.normal),
            abs(moment + steel_moment - self.moment) / height,
        )
        return Balance(force, moment, steel_force, steel_moment, error / (scale + _TINY))

    def _rounding(self) -> Array:
        """A force. Free strains that leave no stress would else set rounding against rounding."""
        section = self.section
        strain = abs(self.strain.top) + abs(self.strain.at(section.height))
        force: Array = 1e-6 * section.concrete.modulus * section.gross.area * strain
        return force

    def displaced_by(self, layer: PlainLayer) -> tuple[Moments, Line]:
        """The part of a layer that lies in working concrete, and that concrete's stress."""
        if self.cracked:
            return layer.compressed(self.concrete, self.section.height), self.concrete
        if self.restraint is None:
            return layer.moments, self.concrete
        return layer.moments, self.concrete + self.restraint.tangent(layer.depth)


def resultant_of(stress: Polyline, outline: Polyline) -> tuple[Array, Array]:
    """The force of a piecewise-linear stress on an outline, and its moment about the top."""
    parts = [outline.moments(p.top, p.bottom).resultant(p.line) for p in stress.pieces]
    return np.asarray(sum(force for force, _ in parts)), np.asarray(sum(turn for _, turn in parts))


def _first_crossing(fibres: list[tuple[Array, Array]]) -> Array:
    found: Array = np.full((), np.inf)
    for (upper, above), (lower, below) in zip(fibres[-2::-1], fibres[:0:-1], strict=True):
        crosses = (above * below <= 0) & (above != below)
        share = abs(above) / (abs(above) + abs(below) + _TINY)
        found = np.where(crosses, upper + (lower - upper) * share, found)
    return found


def require_equilibrium(read: Reader, residual: Array) -> None:
    """The last check of a solver: raise unless its stresses balance the loads."""
    read.require_converged(
        residual <= _EQUILIBRIUM_TOLERANCE,
        "no stresses were found that balance the loads",
        "the section is close to one that cannot carry them, so check its steel and units",
    )
