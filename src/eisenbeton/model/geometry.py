"""Exact integrals over a symmetric outline. Plain arrays in N and mm; depths run down."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Self

import numpy as np
from numpy.typing import NDArray

from ..core import anywhere
from ..units import Array
from ..units.types import Flags, Real


@dataclass(frozen=True)
class Line:
    """A strain or stress that is linear in the depth."""

    top: Array
    slope: Array

    if TYPE_CHECKING:  # a float serves as an array of no axes

        def __init__(self, top: Real | NDArray[np.floating], slope: Real) -> None: ...

    def at(self, depth: Real) -> Array:
        return self.top + self.slope * depth

    def lowered(self, by: Real) -> "Line":
        """The same line, with depths from a top that lies this much higher."""
        return Line(self.at(-by), self.slope)

    def __add__(self, other: "Line") -> "Line":
        return Line(self.top + other.top, self.slope + other.slope)

    def __sub__(self, other: "Line") -> "Line":
        return Line(self.top - other.top, self.slope - other.slope)

    def __mul__(self, factor: Real | Flags) -> "Line":
        return Line(self.top * factor, self.slope * factor)


ZERO = Line(0.0, 0.0)


@dataclass(frozen=True)
class Moments:
    """An area with its first and second moments about the top fibre."""

    area: Array
    first: Array
    second: Array

    if TYPE_CHECKING:

        def __init__(self, area: Real, first: Real, second: Real) -> None: ...

    @classmethod
    def of_part(cls, area: Real, depth: Real, own_inertia: Real) -> Self:
        first = area * depth
        return cls(area, first, first * depth + own_inertia)

    @property
    def centroid(self) -> Array:
        return self.first / self.area

    @property
    def inertia(self) -> Array:
        """The second moment about the centroid."""
        inertia: Array = self.second - self.first * self.centroid
        return inertia

    def resultant(self, stress: Line) -> tuple[Array, Array]:
        """The force of a stress on this area, and its moment about the top fibre."""
        return (
            stress.top * self.area + stress.slope * self.first,
            stress.top * self.first + stress.slope * self.second,
        )

    def lowered(self, by: Real) -> "Moments":
        """The same area, with its moments about a top that lies this much higher."""
        first = self.first + self.area * by
        return Moments(self.area, first, self.second + (self.first + first) * by)

    def __add__(self, other: "Moments") -> "Moments":
        if self is NOTHING:
            return other
        return Moments(self.area + other.area, self.first + other.first, self.second + other.second)

    def __mul__(self, factor: Real | Flags) -> "Moments":
        return Moments(self.area * factor, self.first * factor, self.second * factor)


NOTHING = Moments(0.0, 0.0, 0.0)
LEVEL: Array = np.zeros(())[()]
"""The slope of a rectangle. It is one number for all cases, which saves the work of a taper."""


@dataclass(frozen=True)
class Piece:
    """A stretch of depth over which a width, or a free strain, is linear."""

    top: Array
    bottom: Array
    start: Array
    slope: Array

    @property
    def line(self) -> Line:
        return Line(self.start - self.slope * self.top, self.slope)

    def at(self, depth: Real) -> Array:
        value: Array = self.start + self.slope * (depth - self.top)
        return value

    def clip(self, depth: Real) -> Array:
        clipped: Array = np.minimum(np.maximum(depth, self.top), self.bottom)
        return clipped

    def moments(self, upper: Array, lower: Array) -> Moments:
        """Of the area between two depths within the piece, the values being widths."""
        thickness, middle = lower - upper, (lower + upper) * 0.5
        spread = thickness * thickness * thickness * (1 / 12)
        if self.slope is LEVEL:
            return Moments.of_part(self.start * thickness, middle, self.start * spread)
        width, taper = self.at(middle), self.slope * spread
        area = width * thickness
        first = area * middle + taper
        return Moments(area, first, (first + taper) * middle + width * spread)


@dataclass(frozen=True)
class Polyline:
    """A piecewise-linear function of the depth, which may step."""

    pieces: tuple[Piece, ...]

    @classmethod
    def through(cls, depths: tuple[Array, ...], values: tuple[Array, ...]) -> Self:
        pieces = []
        for (top, bottom), (start, end) in zip(pairwise(depths), pairwise(values), strict=True):
            thickness = bottom - top
            if anywhere(thickness > 0):
                slope = LEVEL
                if end is not start:
                    slope = (end - start) * (thickness > 0) / (thickness + (thickness == 0))
                pieces.append(Piece(top, bottom, start, slope))
        return cls(tuple(pieces))

    @property
    def top(self) -> Array:
        return self.pieces[0].top

    @property
    def bottom(self) -> Array:
        return self.pieces[-1].bottom

    def tangent(self, depth: Real, *, above: Flags = False) -> Line:
        """The line of the piece at a depth; at a corner, of the one below it, or above."""
        top: Real = 0.0
        slope: Real = 0.0
        for piece in self.pieces:
            entered = np.where(above, depth > piece.top, depth >= piece.top)
            holds = (entered | (piece.top == self.top)) & (piece.bottom > piece.top)
            top, slope = np.where(holds, piece.line.top, top), np.where(holds, piece.slope, slope)
        return Line(top, slope)

    def at(self, depth: Real, *, above: Flags = False) -> Array:
        """The value at a depth; at a step, the one just below it, or just above."""
        return self.tangent(depth, above=above).at(depth)

    def __mul__(self, factor: Real | Flags) -> "Polyline":
        return Polyline(
            tuple(Piece(p.top, p.bottom, p.start * factor, p.slope * factor) for p in self.pieces)
        )

    def lowered(self, by: Real) -> "Polyline":
        return Polyline(
            tuple(Piece(p.top + by, p.bottom + by, p.start, p.slope) for p in self.pieces)
        )

    def padded(self, count: int) -> "Polyline":
        """Filled up to so many pieces with empty ones, so that it can be merged with another."""
        empty = Piece(self.bottom, self.bottom, 0 * self.bottom, 0 * self.bottom)
        return Polyline(self.pieces + (empty,) * (count - len(self.pieces)))

    def extended(self, bottom: Array) -> "Polyline":
        """With a value of zero from the depth zero to its top, and from its bottom to this one."""
        none = 0 * bottom
        above, below = Piece(none, self.top, none, none), Piece(self.bottom, bottom, none, none)
        return Polyline((above, *self.pieces, below))

    def corners(self) -> Iterator[tuple[Array, Array]]:
        """Depth and value at both ends of each piece, from the top down."""
        for piece in self.pieces:
            yield piece.top, piece.start
            yield piece.bottom, piece.at(piece.bottom)

    def moments(self, top: Real, bottom: Real) -> Moments:
        """Of the area between two depths, the values being widths."""
        parts = (piece.moments(piece.clip(top), piece.clip(bottom)) for piece in self.pieces)
        return sum(parts, NOTHING)

    @property
    def whole(self) -> Moments:
        """The moments of all the area."""
        return sum((piece.moments(piece.top, piece.bottom) for piece in self.pieces), NOTHING)


def compression_zone(stress: Line, height: Array) -> tuple[Array, Array]:
    """The depths between which a linear stress is negative."""
    top, bottom = stress.top, stress.at(height)
    zero = height * (abs(top) / (abs(top) + abs(bottom) + 1e-300))
    return zero * (top >= 0), height * (bottom < 0) + zero * (bottom >= 0)
