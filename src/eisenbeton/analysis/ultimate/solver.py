"""The state of failure of a bonded section under a normal force, in sagging or in hogging."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import numpy as np

from ...core.cases import BLOCK, in_blocks
from ...model.geometry import Line, Piece, Polyline
from ...model.layers import PlainLayer
from ...units import Array, Cases, Mask, anywhere, require_converged
from ..section.steel import NEVER, yield_strain
from .deck import bounds_of_both, deck_parts
from .model import Design
from .nonlinear import Bound, Plane, UltimateSection, failure_where
from .nonlinear_parts import Plates, bonded_bars, concrete_slabs

# Steel with no limit of its own is followed to this strain, where a section is fully plastic.
_FULLY_PLASTIC = 1.0
# As shares of the concrete's thrust when it is all compressed.
_TOLERANCE, _ACCEPTED = 1e-13, 1e-9


@dataclass(frozen=True)
class Failure:
    """With tension and sagging positive, and depths from the true top."""

    strain: Line
    moment: Array
    """About the centroid of the outline."""
    steel_governs: Mask
    residual: Array


class Bending:
    """A block of sections, each turned so that its top is the more compressed edge."""

    def __init__(self, design: Design, hogging: Any, cases: Cases) -> None:
        plain, law = design.section, design.concrete
        self._height, self._hogging, self._turns = plain.height, hogging, anywhere(hogging)
        self._design, self._zeros = design, np.zeros(cases)[()]
        self.centroid = self._depth(design.centroid)
        self.layers = tuple(map(self._layer, design.layers))
        self.prestrains = tuple(map(self._line, design.prestrains))
        if self._turns:
            plain = replace(plain, outline=self._outline(plain.outline), layers=self.layers)
        limit = law.limit / law.peak
        # EN 1992-1-1:2004, 6.1: a wholly compressed section turns about the peak strain.
        bounds = [Bound(0.0, limit), Bound(plain.height * (1 - 1 / limit), 1.0)]
        if design.deck is not None:
            bounds = bounds_of_both(design, hogging)
        self._crushing = tuple(bounds)
        bounds.append(Bound(plain.height, -_FULLY_PLASTIC / law.peak))
        bars, shifts, girders = [], [], []
        self._held: Any = 0.0
        self._held_moment: Any = 0.0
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
        self.section = UltimateSection(
            plain.height,
            concrete_slabs(plain, law.strength),
            bonded_bars(tuple(bars), tuple(shifts), law.peak, cases),
            law.peak,
            has_plateau=True,
            bounds=tuple(bounds),
            exponent=law.exponent if anywhere(law.exponent != 2) else None,
            parts=tuple(girders),
        )
        if design.deck is not None:
            swapped = deck_parts(design, self.section, plain, self._outline)
            self.section = replace(self.section, parts=(*girders, *swapped))

    def normal_at(self, rank: Any) -> Array:
        """The normal force of one state of failure: −1 is even tension, 1 even compression."""
        plane = self.section.failure(rank)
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
        block = section.block() * (1 - law.peak / (law.limit * (law.exponent + 1)))
        axis = self._likely_axis(thrust, block)
        left_over: Any = None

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

    def carried_by(
        self, part: Callable[[Any, Any, int], Array], strain: Line
    ) -> tuple[Array, Array]:
        """The force in one part of the turned section under a true strain, and its moment."""
        turned, peak = self._line(strain), self.section.peak_strain
        thrust, turn = (part(-turned.top / peak, turned.slope / peak, power) for power in (0, 1))
        return -thrust, (thrust * self.centroid - turn) * (1 - 2.0 * self._hogging)

    def _likely_axis(self, thrust: Array, block: Array) -> Array:
        """Over the height. It is exact for a rectangle whose only steel yields in tension."""
        bars = self.section.bars
        for i in range(len(bars.depth)):
            deep = bars.depth[i] > self._height / 2
            thrust = thrust - bars.stiffness[i] * bars.least[i] * deep
        axis: Array = np.minimum(np.maximum(thrust / block, 0.01), 1.5) + self._zeros
        return axis

    def _either(self, turned: Any, upright: Any) -> Any:
        return np.where(self._hogging, turned, upright)[()]

    def _depth(self, depth: Array) -> Any:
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


def solve(design: Design, normal: Array, hogging: Any, cases: Cases) -> Failure:
    """The failure of every case; raises if the forces of any do not balance."""

    def kernel(given: tuple[Design, Array, Any]) -> Failure:
        some, force, side = given
        with np.errstate(all="ignore"):
            return Bending(some, side, force.shape).under(force)

    job = (design, normal + np.zeros(cases)[()], hogging)
    found = in_blocks(kernel, job, cases, block_size(design))
    require_balance(found.residual)
    return found


def require_balance(residual: Array) -> None:
    require_converged(
        residual <= _ACCEPTED, "no state of failure was found in which the forces balance"
    )
