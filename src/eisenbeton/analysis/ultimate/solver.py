"""The state of failure of a bonded section under a normal force, in sagging or in hogging."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...core import anywhere, require_converged
from ...core.cases import BLOCK, in_blocks
from ...model.geometry import Line, Piece, Polyline
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...units import Array, Cases, Mask
from ...units.types import NIL, Flags, Real
from ..roots import Secant, bracketed
from ..section.steel import NEVER, yield_strain
from .model import Design, DesignConcrete, Parabola
from .nonlinear import (
    Bound,
    Part,
    Plane,
    Plates,
    UltimateSection,
    bonded_bars,
    concrete_slabs,
    failure_where,
)

# Steel with no limit of its own is followed to this strain, where a section is fully plastic.
_FULLY_PLASTIC = 1.0
# As shares of the concrete's thrust when it is all compressed.
_TOLERANCE, _TOLERANCE_ON_A_CURVE, _ACCEPTED = 1e-13, 1e-11, 1e-9


@dataclass(frozen=True)
class Failure:
    """With tension and sagging positive, and depths from the true top."""

    strain: Line
    moment: Array
    """About the centroid of the outline."""
    steel_governs: Mask
    residual: Array


@dataclass(frozen=True)
class _Concrete:
    section: UltimateSection
    scale: Real
    """From the solver's strains to multiples of this concrete's own peak strain."""

    def resultant(self, top: Real, slope: Real, power: int) -> Array:
        return self.section.concrete(top * self.scale, slope * self.scale, power)


class Bending:
    """A block of sections, each turned so that its top is the more compressed edge."""

    def __init__(self, design: Design, hogging: Flags, cases: Cases) -> None:
        plain, law = design.section, design.concrete
        self._height, self._hogging, self._turns = plain.height, hogging, anywhere(hogging)
        self._design, self._zeros = design, np.zeros(cases)[()]
        self.centroid = self._depth(design.centroid)
        self.layers = tuple(map(self._layer, design.layers))
        self.prestrains = tuple(map(self._line, design.prestrains))
        concretes = design.concretes
        self._crushing = tuple(bound for each in concretes for bound in self._bounds(each))
        bounds = list(self._crushing)
        bounds.append(Bound(plain.height, -_FULLY_PLASTIC / law.peak))
        bars, shifts, girders = [], [], []
        self._held: Real = 0.0
        self._held_moment: Real = 0.0
        for layer, prestrain in zip(self.layers, self.prestrains, strict=True):
            if layer.is_girder or layer.steel.strains or design.strain_limit is not None:
                last = np.minimum(design.last_strain(layer), _FULLY_PLASTIC)
                spare = last - prestrain.at(layer.bottom) + NEVER * (layer.area == 0)
                bounds.append(Bound(layer.bottom, -spare / law.peak))
            if layer.outline is not None:
                girders.append(Plates.of(layer.outline, layer, prestrain, law.peak))
                continue
            bars.append(layer)
            shifts.append(prestrain.at(layer.depth))
            force = layer.area * layer.steel.modulus * shifts[-1]
            self._held, self._held_moment = (
                self._held + force,
                self._held_moment + force * layer.depth,
            )
        bonded = bonded_bars(tuple(bars), tuple(shifts), law.peak, cases)
        self.girders = tuple(girders)

        def solver_of(curve: Parabola, alone: PlainSection, *parts: Part) -> UltimateSection:
            slabs = concrete_slabs(alone, curve.strength)
            exponent = curve.exponent if anywhere(curve.exponent != 2) else None
            return UltimateSection(
                plain.height, slabs, bonded, law.peak, True, tuple(bounds), exponent, parts
            )

        first, *others = self._each_alone(concretes)
        added = [
            _Concrete(solver_of(curve, alone), law.peak / curve.peak)
            for curve, alone in zip(design.added, others, strict=True)
        ]
        self.section = solver_of(law, first, *girders, *added)
        self.concretes = _Concrete(self.section, 1.0), *added

    def normal_at(self, rank: Real) -> Array:
        """The normal force of one state of failure: −1 is even tension, 1 even compression."""
        plane = self.section.failure(NIL + rank)
        normal: Array = self._held - self.section.resultant(plane.top, plane.slope, 0)
        return normal + self._zeros

    def balanced_rank(self) -> Array:
        """The state in which the concrete crushes just as the first steel yields in tension."""
        law, axis = self._design.concrete, 0.1 * self._height
        for layer, prestrain in zip(self.layers, self.prestrains, strict=True):
            spare = np.maximum(yield_strain(layer.steel) - prestrain.at(layer.bottom), 0)
            depth = layer.bottom * law.limit / (law.limit + spare)
            axis = np.maximum(axis, depth * (layer.area > 0))
        rank: Array = axis / (self._height + axis)
        return rank

    def under(self, normal: Array, start: Array | None = None) -> Failure:
        """The failure under a normal force that the section can carry."""
        section, law = self.section, self._design.concrete
        thrust, scale = self._held - normal, law.strength * self._design.section.gross.area
        block = sum((each.section.block() for each in self.concretes), NIL)
        block = block * (1 - law.peak / (law.limit * (law.exponent + 1)))
        axis = self._likely_axis(thrust, block)
        left_over = thrust

        def excess(_: Plane, carried: Array) -> tuple[Array, Array]:
            nonlocal left_over
            left_over = carried - thrust
            return left_over, scale

        start = axis / (1 + axis) if start is None else start
        rise = block * (1 + axis) ** 2
        plane = failure_where(section, excess, start, rise, (-1.0, 1.0), _TOLERANCE)
        turn = section.resultant(plane.top, plane.slope, 1) - self._held_moment
        moment = (-normal * self.centroid - turn) * (1 - 2.0 * self._hogging)
        moment = moment * (abs(moment) > _TOLERANCE * scale * self._height) + 0.0  # not −0
        crushed = reduce(np.maximum, (x.use(plane.top, plane.slope) for x in self._crushing))
        return Failure(
            self._line(Line(-plane.top * law.peak, plane.slope * law.peak)),
            moment,
            crushed < 1 - 1e-12,
            abs(left_over) / scale,
        )

    def at_curvature(self, normal: Array, curvature: Array) -> tuple[Array, Array]:
        """Short of failure: the turned section's moment, and the strain at its top."""
        section, law = self.section, self._design.concrete
        thrust, scale = self._held - normal, law.strength * self._design.section.gross.area
        slope, reach = curvature / law.peak, self._height
        for layer in self.layers:
            scale = scale + layer.area * layer.steel.modulus * law.peak / 2
            reach = np.maximum(reach, np.maximum(layer.bottom, self._height - layer.top))
        secant, carried = Secant(slope=1.0, longest=np.inf), thrust

        def stepper(top: Array) -> tuple[Array, Array]:
            nonlocal carried
            carried = section.resultant(top, slope, 0)
            excess = (carried - thrust) / scale
            return excess, secant.step(top, excess)

        start = np.minimum(-normal / (2 * scale) + slope * self.centroid, 1.0)
        widest = 4 + slope * reach
        top = bracketed(stepper, start, -widest, widest, _TOLERANCE_ON_A_CURVE)
        require_balance(np.max(np.abs(carried - thrust) / scale))
        turn = section.resultant(top, slope, 1) - self._held_moment
        return (carried - self._held) * self.centroid - turn, -top * law.peak

    def carried_by(
        self, part: Callable[[Real, Real, int], Array], strain: Line
    ) -> tuple[Array, Array]:
        """The force in one part of the turned section under a true strain, and its moment."""
        turned, peak = self._line(strain), self.section.peak_strain
        thrust, turn = (part(-turned.top / peak, turned.slope / peak, power) for power in (0, 1))
        return -thrust, (thrust * self.centroid - turn) * (1 - 2.0 * self._hogging)

    def _bounds(self, concrete: DesignConcrete) -> tuple[Bound, Bound]:
        """A concrete crushes at its own more compressed edge.

        EN 1992-1-1:2004, 6.1: a wholly compressed section turns about the peak strain.
        """
        law, peak, edge = concrete.law, self._design.concrete.peak, concrete.top
        if self._turns:
            edge = self._either(self._height - edge - concrete.section.height, edge)
        pivot = edge + (self._height - edge) * (1 - law.peak / law.limit)
        return Bound(edge, law.limit / peak), Bound(pivot, law.peak / peak)

    def _each_alone(self, concretes: list[DesignConcrete]) -> Iterator[PlainSection]:
        """The turned section, with one concrete and the steel that displaces it each time."""
        whole, first = self._design.section, 0
        if len(concretes) == 1 and not self._turns:
            yield whole
            return
        for each in concretes:
            outline, displaced = whole.outline, whole.displaced
            if len(concretes) > 1:
                outline = each.section.outline.lowered(each.top).extended(whole.height)
                own = range(first, first := first + len(each.section.layers))
                displaced = tuple(share * (i in own) for i, share in enumerate(displaced))
            outline = self._outline(outline) if self._turns else outline
            yield replace(whole, outline=outline, layers=self.layers, displaced=displaced)

    def _likely_axis(self, thrust: Array, block: Array) -> Array:
        """Over the height. It is exact for a rectangle whose only steel yields in tension."""
        bars = self.section.bars
        for i in range(len(bars.depth)):
            deep = bars.depth[i] > self._height / 2
            thrust = thrust - bars.stiffness[i] * bars.least[i] * deep
        axis: Array = np.minimum(np.maximum(thrust / block, 0.01), 1.5) + self._zeros
        return axis

    def _either(self, turned: Real, upright: Real) -> Array:
        return np.where(self._hogging, turned, upright)[()]

    def _depth(self, depth: Array) -> Array:
        return self._either(self._height - depth, depth) if self._turns else depth

    def _line(self, line: Line) -> Line:
        if not self._turns:
            return line
        top = self._either(line.at(self._height), line.top)
        return Line(top, self._either(-line.slope, line.slope))

    def _outline(self, outline: Polyline) -> Polyline:
        pieces, height = [], self._height
        for own, other in zip(outline.pieces, reversed(outline.pieces), strict=True):
            turned = (height - other.bottom, height - other.top, other.at(other.bottom))
            pairs = zip((*turned, -other.slope), vars(own).values(), strict=True)
            pieces.append(Piece(*(self._either(*pair) for pair in pairs)))
        return Polyline(tuple(pieces))

    def _layer(self, layer: PlainLayer) -> PlainLayer:
        if not self._turns:
            return layer
        return replace(
            layer,
            depth=self._depth(layer.depth),
            top=self._either(self._height - layer.bottom, layer.top),
            bottom=self._either(self._height - layer.top, layer.bottom),
            outline=layer.outline and self._outline(layer.outline),
        )


def block_size(design: Design) -> int:
    """How many sections to solve at a time. Memory grows with the outline and the steel."""
    strands = sum(len(layer.steel.strains) + 1 for layer in design.layers)
    return BLOCK // (1 + (len(design.section.outline.pieces) + strands) // 12) + 1


def normal_range(design: Design, cases: Cases) -> tuple[Array, Array]:
    """The normal forces of failure in even compression and in even tension."""

    def kernel(given: tuple[Design, Array]) -> tuple[Array, Array]:
        bending = Bending(given[0], False, given[1].shape)
        return bending.normal_at(1.0), bending.normal_at(-1.0)

    return in_blocks(kernel, (design, np.zeros(cases)[()]), cases, block_size(design))


def solve(design: Design, normal: Array, hogging: Flags, cases: Cases) -> Failure:
    """The failure of every case; raises if the forces of any do not balance."""

    def kernel(given: tuple[Design, Array, Flags]) -> Failure:
        some, force, side = given
        with np.errstate(all="ignore"):
            return Bending(some, side, force.shape).under(force)

    job = (design, normal + np.zeros(cases)[()], hogging)
    found = in_blocks(kernel, job, cases, block_size(design))
    require_balance(found.residual)
    return found


def require_balance(residual: Real) -> None:
    require_converged(
        residual <= _ACCEPTED, "no state of failure was found in which the forces balance"
    )
