"""The drawing of a cross-section."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import compression_zone
from ....model.layers import PlainLayer
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Array, Real
from ...document.view import View
from ...style import COMPRESSION, CONCRETE, INK, PRESTRESS, STEEL
from .places import bar_places, extent, greatest_width, hollow_width

# In points: the room in which a section is drawn, and the least size of a bar.
_DRAWN_DEPTH, _DRAWN_WIDTH, _SMALLEST_BAR = 160, 130, 3.2


class TrueScale(Axes):
    """Axes whose widths have the scale of their depths, unless the section would then not fit."""

    caption = ("", "")
    """For the true scale, and for widths drawn narrower."""

    def apply_aspect(self, position: Any = None) -> None:
        super().apply_aspect(position)
        bottom, top = self.get_ylim()
        true = abs(bottom - top) * self.bbox.width / self.bbox.height / 2
        needed = 1.06 * self.dataLim.xmax
        self.set_xlim(-max(true, needed), max(true, needed), emit=False)
        self.xaxis.label.set_text(self.caption[bool(needed > 1.03 * true)])


def draw_section(axes: Axes, view: View, section: PlainSection, state: State | None = None) -> None:
    """The outline and its steel, about x = 0; for a cracked state, with the compression zone."""
    outline = _polygon(view, section, 0, section.height)
    axes.add_patch(Polygon(outline, fc=CONCRETE, lw=0))
    if state is not None and state.cracked:
        top, bottom = compression_zone(state.concrete, section.height)
        if bottom > top:
            zone = _polygon(view, section, top, bottom)
            axes.add_patch(Polygon(zone, fc=COMPRESSION, alpha=0.3, lw=0))
    axes.add_patch(Polygon(outline, fill=False, ec=INK, lw=1.1, joinstyle="miter"))
    if cell := section.cell:
        hollow = _mirrored(view, [(cell.start / 2, cell.top), (cell.start / 2, cell.bottom)])
        axes.add_patch(Polygon(hollow, fc="white", ec=INK, lw=1.1, joinstyle="miter"))
    if (circle := section.circle) and circle.inner_diameter:
        hollow = _mirrored(view, _arc(circle.inner_diameter, section.height / 2, 0, section.height))
        axes.add_patch(Polygon(hollow, fc="white", ec=INK, lw=1.1))
    widest = greatest_width(section)
    for layer in section.layers:
        if not layer.area > 0:
            continue
        if layer.is_girder:
            _girder(axes, view, layer, widest)
        else:
            _bars(axes, view, layer, section)
    axes.set_xticks([])
    axes.spines["bottom"].set_visible(False)
    if isinstance(axes, TrueScale):
        name = "Ø" if section.circle else view.say(Text("width", "Breite"))
        width = f"{name} {view.quantity(widest, kinds.WIDTH)}"
        narrowed = view.say(Text("(not to scale)", "(nicht maßstäblich)"))
        axes.caption = width, f"{width}\n{narrowed}"
        axes.set_xlabel(width, fontsize=9)


def draw_joints(axes: Axes, view: View, section: PlainSection, depths: Iterable[Real]) -> None:
    """A line wherever two concretes of a section meet."""
    for depth in depths:
        width = min(section.outline.at(depth, above=side) for side in (True, False))
        across = view.scaled(np.array([-width, width]) / 2, kinds.LENGTH)
        axes.plot(across, [view.scaled(depth, kinds.LENGTH)] * 2, color=INK, lw=1.1)


def _polygon(view: View, section: PlainSection, top: Real, bottom: Real) -> Array:
    if section.circle:
        return _mirrored(view, _arc(section.height, section.height / 2, top, bottom))
    side = [
        ((piece.at(depth) + hollow_width(section, piece.top)) / 2, depth)
        for piece in section.outline.pieces
        if piece.clip(bottom) > piece.clip(top)
        for depth in (piece.clip(top), piece.clip(bottom))
    ]
    return _mirrored(view, side)


def _arc(diameter: Real, centre: Real, top: Real, bottom: Real) -> list[tuple[Real, Real]]:
    """The right side of a circle between two depths."""
    radius = diameter / 2
    ends = np.arccos(np.clip((centre - np.array([top, bottom])) / radius, -1, 1))
    angles = np.linspace(ends[0], ends[1], 60)
    return list(zip(radius * np.sin(angles), centre - radius * np.cos(angles), strict=True))


def _mirrored(view: View, side: Sequence[tuple[Real, Real]]) -> Array:
    return view.scaled(np.array([*side, *((-x, z) for x, z in reversed(side))]), kinds.LENGTH)


def _bars(axes: Axes, view: View, layer: PlainLayer, section: PlainSection) -> None:
    """The bars one by one; a layer that was given only by its area is a strip."""
    width = min(section.outline.at(layer.depth, above=side) for side in (True, False))
    hollow = hollow_width(section, layer.depth)
    depth = view.scaled(layer.depth, kinds.LENGTH)
    colour = PRESTRESS if layer.prestress else STEEL
    bars = bar_places(layer, section)
    if not bars:
        in_web = hollow / 2 + np.array([0.15, 0.35]) * width
        across = [*-in_web, np.nan, *in_web] if hollow else [-0.33 * width, 0.33 * width]
        ends = view.scaled(np.array(across), kinds.LENGTH)
        axes.plot(ends, [depth] * len(ends), color=colour, lw=3.2, solid_capstyle="round")
        return
    places, diameters = np.array(bars).T
    top, bottom = extent(section)
    scale = min(_DRAWN_DEPTH / (bottom - top), _DRAWN_WIDTH / greatest_width(section))
    sizes = np.maximum(diameters * scale, _SMALLEST_BAR)
    axes.scatter(
        view.scaled(places, kinds.LENGTH), [depth] * len(bars), sizes**2, colour, lw=0, zorder=3
    )


def _girder(axes: Axes, view: View, layer: PlainLayer, widest: float) -> None:
    """Its own outline if that is known; else a plate if it has a plate's inertia, or a token I."""
    top, bottom = float(layer.top), float(layer.bottom)
    height = bottom - top
    if layer.outline and layer.outline_is_exact:
        side = [(float(width) / 2, float(depth)) for depth, width in layer.outline.corners()]
    elif np.isclose(layer.inertia, layer.area * height**2 / 12, rtol=0.02):
        side = [(float(layer.area) / height / 2, depth) for depth in (top, bottom)]
    else:
        flange, web, thick = 0.16 * widest, 0.012 * widest, 0.04 * height
        upper = [(flange, top), (flange, top + thick), (web, top + thick)]
        side = [*upper, (web, bottom - thick), (flange, bottom - thick), (flange, bottom)]
    axes.add_patch(Polygon(_mirrored(view, side), fc=STEEL, ec=STEEL, lw=0.6))
