"""The concrete, the bars and the girders of a section, in the terms of the nonlinear solver."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import anywhere
from ...model.frozen import stacked
from ...model.geometry import Line, Polyline
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...units import Array, Cases
from ..section.steel import strands
from .nonlinear import Bars, Slab

_TINY = 1e-100
# More slabs than this, as in a circle, are quicker as one array than one by one.
_MOST_SINGLE_SLABS = 6


@dataclass(frozen=True)
class Plates:
    """A girder, as strands that are each elastic in a band of its depth and plastic outside."""

    outline: Polyline
    prestrain: Line
    strands: tuple[tuple[Any, Any], ...]

    @classmethod
    def of(cls, outline: Polyline, layer: PlainLayer, prestrain: Line, peak: Array) -> "Plates":
        scaled = tuple((modulus * peak, limit / peak) for modulus, limit in strands(layer.steel))
        return cls(outline, prestrain * (1 / peak), scaled)

    def resultant(self, top: Any, slope: Any, power: int) -> Array:
        top, slope = top - self.prestrain.top, slope + self.prestrain.slope
        side = np.where(slope < 0, -1.0, 1.0)
        slope, outline = slope + side * _TINY, self.outline
        total: Any = 0.0
        for modulus, limit in self.strands:
            upper, lower = (top - side * limit) / slope, (top + side * limit) / slope
            plastic = outline.moments(-np.inf, upper) + outline.moments(lower, np.inf) * -1
            elastic = outline.moments(upper, lower).resultant(Line(top, -slope))[power]
            total = total + modulus * (
                elastic + side * limit * (plastic.area, plastic.first)[power]
            )
        return total  # type: ignore[no-any-return]


def bonded_bars(
    layers: tuple[PlainLayer, ...], prestrains: tuple[Any, ...], peak: Array, cases: Cases
) -> Bars:
    """The layers' strands. A prestrain shifts their limits; its force is the caller's to add."""
    parts = [
        (
            layer.area * peak * modulus,
            layer.area * peak * softening,
            layer.depth,
            (prestrain - limit) / peak,
            (prestrain + limit) / peak,
        )
        for layer, prestrain in zip(layers, prestrains, strict=True)
        for (modulus, limit), (softening, _) in zip(
            strands(layer.steel), strands(layer.steel, hardening=False), strict=True
        )
    ]
    return Bars(*(stacked(tuple(part[i] for part in parts), cases) for i in range(5)))


def concrete_slabs(section: PlainSection, strength: Array) -> tuple[Slab, ...]:
    """The outline, less the concrete that steel displaces."""
    slabs = _slabs(section.outline, strength)[:-1]
    for layer, displaced in zip(section.layers, section.displaced, strict=True):
        if not anywhere(displaced):
            continue
        if layer.outline is not None:
            holes = _slabs(layer.outline, -strength * displaced)
            slabs += [Slab(np.maximum(x.bottom, 0), x.width, x.taper) for x in holes]
            continue
        # A thin strip across the outline: a point would make the stiffness jump.
        room = np.minimum(layer.depth, section.height - layer.depth)
        width = np.maximum(*(section.outline.at(layer.depth, above=x) for x in (True, False)))
        half = np.minimum(layer.area / width / 2, room) + _TINY
        lost = strength * displaced * layer.area / (2 * half)
        slabs += [Slab(layer.depth + half, -lost, None), Slab(layer.depth - half, lost, None)]
    if len(slabs) <= _MOST_SINGLE_SLABS:
        return tuple(slabs)
    values = [v for x in slabs for v in (x.bottom, x.width, 0.0 if x.taper is None else x.taper)]
    stack = np.stack(np.broadcast_arrays(*values), axis=-1)
    bottom, width, taper = (np.ascontiguousarray(stack[..., i::3]) for i in range(3))
    return (Slab(bottom, width, taper if anywhere(taper) else None, is_stack=True),)


def _slabs(outline: Polyline, strength: Array) -> list[Slab]:
    """From the bottom up. The last one takes away what lies above the outline's own top."""
    slabs = []
    width: Any = 0.0
    taper: Any = 0.0
    for piece in reversed(outline.pieces):
        line = piece.line * strength
        change = line.slope - taper
        slabs.append(Slab(piece.bottom, line.top - width, change if anywhere(change) else None))
        width, taper = line.top, line.slope
    return [*slabs, Slab(outline.top, -width, -taper if anywhere(taper) else None)]
