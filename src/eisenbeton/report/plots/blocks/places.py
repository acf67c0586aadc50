"""How far a section reaches and where its bars lie, for any drawing. It needs no matplotlib."""

import numpy as np

from ....model.bars import bar_groups
from ....model.layers import PlainLayer
from ....model.section import PlainSection
from ....units.types import Real

_MOST_BARS_DRAWN = 60


def extent(section: PlainSection) -> tuple[float, float]:
    """The depths between which concrete and girders lie."""
    there = [layer for layer in section.layers if layer.area > 0]
    return (
        min([0.0, *(float(layer.top) for layer in there)]),
        max([float(section.height), *(float(layer.bottom) for layer in there)]),
    )


def greatest_width(section: PlainSection) -> float:
    if section.circle:
        return float(section.circle.diameter)
    pieces = (piece for piece in section.outline.pieces if piece.bottom > piece.top)
    return max(float(piece.at(z)) for piece in pieces for z in (piece.top, piece.bottom))


def bar_places(layer: PlainLayer, section: PlainSection) -> list[tuple[float, float]]:
    """Each bar's distance from the axis, and its diameter; none for a layer given by its area."""
    width = min(section.outline.at(layer.depth, above=side) for side in (True, False))
    hollow, diameters = hollow_width(section, layer.depth), _diameters(layer)
    count = len(diameters)
    places = width * ((np.arange(count) + 0.7) / (count + 0.4) - 0.5)
    places = places + np.where(places < 0, -hollow, hollow) / 2
    if layer.ring:
        places = layer.ring.across * np.array([-1, 1])[:count]
    return list(zip(places, diameters, strict=True))


def _diameters(layer: PlainLayer) -> list[float]:
    """Of each bar from left to right, with the thickest outside. The drawing gives no order."""
    if layer.ring:
        count = 2 if layer.ring.across else 1
        return [float(np.sqrt(4 / np.pi * layer.area / count))] * count
    groups = bar_groups(layer.bars) if layer.bars else []
    if sum(count for count, _ in groups) > _MOST_BARS_DRAWN:
        return []
    sizes = sorted((size for count, size in groups for _ in range(round(count))), reverse=True)
    return sizes[::2] + sizes[1::2][::-1]


def hollow_width(section: PlainSection, depth: Real) -> Real:
    """The width of a box's cell, or of a circle's hole, just below a depth."""
    if circle := section.circle:
        return np.sqrt(np.maximum(circle.inner_diameter**2 - (2 * depth - circle.diameter) ** 2, 0))
    cell = section.cell
    return cell.start if cell and cell.top <= depth < cell.bottom else 0.0
