"""Round members: a circular outline, and a ring of bars."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..core import Reader, anywhere
from ..units import Array, Given, kinds
from ..units.types import Real
from .bars import bar_groups, read_bars
from .frozen import flag
from .geometry import Polyline
from .layers import Layer, PlaceInRing
from .materials import Steel
from .shapes import Circle, Shape

_PIECES = 32
_LEAST_BARS, _MOST_BARS = 3, 200


def circle(*, diameter: Given, inner_diameter: Given = 0) -> Shape:
    """A circular outline, which is hollow if it has an ``inner_diameter``.

    The circle is cut into horizontal slices, each of which has its true area and centroid. The
    stresses and resistances that follow are within 0.01 % of those of the true circle.

    >>> round(circle(diameter="40 cm").area, 2)
    <Quantity(1256.64, 'centimeter ** 2')>
    """
    read = Reader()
    outer = read.positive("diameter", diameter, kinds.LENGTH)
    inner = read.nonnegative("inner_diameter", inner_diameter, kinds.LENGTH)
    read.require(inner < outer * 0.999, "inner_diameter must be less than diameter")
    read.outline(slab=False)
    radius, hole = outer / 2, inner / 2
    depths: list[Array] = []
    widths: list[Array] = []
    for top, bottom in pairwise(_cuts(radius, hole)):
        area, first = _slice(radius, top, bottom) - _slice(hole + 0 * radius, top, bottom)
        thickness = bottom - top
        thickness = thickness + (thickness == 0)
        mean, rise = area / thickness, 6 * (first - area * (top + bottom) / 2) / thickness**2
        depths += [radius + top, radius + bottom]
        widths += [mean - rise, mean + rise]
    outline = Polyline.through(tuple(depths), tuple(widths))
    gross = outline.moments(0.0, outer)
    return Shape(
        tuple(depths), tuple(widths), outline, gross, read.inputs, _circle=Circle(outer, inner)
    )


def _cuts(radius: Array, hole: Array) -> list[Array]:
    """Heights from the centre, top down. They crowd where a circle's width changes fastest."""
    turns = -np.cos(np.linspace(0, np.pi, _PIECES + 1))
    if not anywhere(hole):
        return [radius * turn for turn in turns]
    # A solid case among hollow ones is cut as if it had a hole.
    core = np.where(hole > 0, hole, 0.9 * radius)[()]
    angle = np.arccos(core / radius)
    count = _PIECES // 2
    wall = [radius * np.cos(angle * i / count) for i in range(count)]
    return [*(-y for y in wall), *(core * turn for turn in turns), *reversed(wall)]


def _slice(radius: Array, top: Array, bottom: Array) -> Array:
    """The area of a disc between two heights, and its first moment about the disc's centre."""

    def up_to(y: Real) -> Array:
        y = np.clip(y, -radius, radius)
        half = np.sqrt((radius - y) * (radius + y))
        return np.array([y * half + radius**2 * np.arctan2(y, half), -2 / 3 * half**3])

    return up_to(bottom) - up_to(top)


def ring(
    *,
    bars: str | Sequence[str],
    diameter: Given,
    depth: Given,
    steel: Steel,
    bar_at_top: bool = True,
) -> list[Layer]:
    """Like bars, evenly spaced round a circle, as layers for a :class:`Section`.

    The bars at one depth form one :class:`Layer`, and the layers are listed from the top down.

    Parameters
    ----------
    bars
        Their number and diameter, such as ``"8 Ø 20"``.
    diameter
        The diameter of the circle through the centres of the bars.
    depth
        From the top of the concrete down to the centre of that circle.
    steel
        Their :class:`Steel`.
    bar_at_top
        Whether one bar lies at the very top. If not, the ring is turned by half a spacing. When
        the drawing does not show which is so, calculate both and keep the less favourable.

    Examples
    --------
    >>> steel = Steel(modulus="200 GPa")
    >>> layers = ring(bars="4 Ø 20", diameter="30 cm", depth="20 cm", steel=steel)
    >>> [round(layer.depth.m_as("cm")) for layer in layers]
    [5, 20, 35]
    """
    read = Reader(allow_per_width=True)
    area = read_bars(read, bars)
    read.require(
        not read.inputs.per_width,
        "bars of a ring are counted, as in '8 Ø 20', and are not given at a spacing",
    )
    count = np.vectorize(_count, otypes=[float])(np.asarray(bars, dtype=object))[()]
    read.require(
        (count >= _LEAST_BARS) & (count <= _MOST_BARS) & (count % 1 == 0),
        f"bars must be a whole number, from {_LEAST_BARS} to {_MOST_BARS}, of bars of one size, "
        "such as '8 Ø 20'; give a ring for each size",
    )
    size = read.positive("diameter", diameter, kinds.LENGTH)
    centre = read.positive("depth", depth, kinds.LENGTH, "depths run down from the top")
    read.require(
        centre > size / 2, "depth is that of the ring's centre, so more than half its diameter"
    )
    read.require(
        size * np.sin(np.pi / count) >= np.sqrt(4 / np.pi * area / count),
        "the bars overlap on a ring of this diameter, which is that of the circle through their "
        "centres; check it and its unit",
    )
    turn = 0.0 if flag("bar_at_top", bar_at_top) else 0.5
    layers: list[Layer] = []
    for place in np.arange(turn, np.max(count) / 2 + 0.25):
        on_axis = (place == 0) | (place == count / 2)
        here = (2 - on_axis) * (place <= count / 2)
        angle = 2 * np.pi * place / count
        layer = Layer(
            area=read.quantity(area * here / count, kinds.AREA),
            depth=read.quantity(centre - size / 2 * np.cos(angle), kinds.LENGTH),
            steel=steel,
        )
        across = size / 2 * np.sin(angle) * ~on_axis
        text = bars if isinstance(bars, str) else ""
        in_ring = PlaceInRing(text, size, centre, across, is_first=not layers)
        read.include("steel", layer._inputs)
        layer._freeze(_plain=replace(layer._plain, ring=in_ring), _inputs=read.inputs)
        layers.append(layer)
    return layers


def _count(text: str) -> float:
    groups = bar_groups(text)
    return groups[0][0] if len(groups) == 1 else 0
