"""A small figure of a section and its stresses, written as SVG without matplotlib's layout.

A dossier may hold hundreds of checks, and a matplotlib figure takes a fifth of a second.
"""

import base64
from collections.abc import Iterable, Iterator
from html import escape

import numpy as np

from ...analysis.section.state import State
from ...core import Text
from ...model.geometry import compression_zone
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...units import kinds
from ...units.types import Real
from ..document.view import View
from ..style import COMPRESSION, CONCRETE, INK, MUTED, PRESTRESS, STEEL, TENSION
from .blocks.places import bar_places, extent, greatest_width

# In pixels: the picture, the room for the section, and where each part has its axis.
_WIDTH, _ABOVE, _BELOW = 620, 32, 18
_DEEPEST, _SHALLOWEST, _WIDEST = 80, 50, 200
_SECTION, _CONCRETE, _STEEL, _REACH = 108, 335, 500, 55
_LINE = 12
# To a pixel, so that the lettering has the size that it has in the results' plots.
_POINTS = 0.9


def sketch_url(view: View, state: State) -> str:
    """The figure of one case, as an image for a sheet."""
    sketch = _Sketch(view, state)
    height = round(_ABOVE + sketch.depth + _BELOW)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH * _POINTS:.0f}pt" '
        f'height="{height * _POINTS:.0f}pt" '
        f'viewBox="0 0 {_WIDTH} {height}" font-family="Helvetica, Arial, sans-serif" '
        f'font-size="11">{"".join((*sketch.section(), *sketch.concrete(), *sketch.steel()))}</svg>'
    )
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _polygon(points: Iterable[tuple[Real, Real]], style: str) -> str:
    return f'<polygon points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in points)}" {style}/>'


def _line(x1: Real, y1: Real, x2: Real, y2: Real, colour: str, style: str = "") -> str:
    return f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" {style}/>'


def _text(x: Real, y: Real, words: str, colour: str = INK, anchor: str = "middle") -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f'<text {place} fill="{colour}">{escape(words)}</text>'


def _colour(stress: Real) -> str:
    return MUTED if stress == 0 else TENSION if stress > 0 else COMPRESSION


def _hollow(section: PlainSection, depth: Real) -> Real:
    cell = section.cell
    return cell.start if cell and cell.top <= depth < cell.bottom else 0.0


class _Sketch:
    def __init__(self, view: View, state: State) -> None:
        self.view, self.state = view, state
        self.top, bottom = extent(state.section)
        self.widest = greatest_width(state.section)
        self.across = min(_WIDEST / self.widest, _DEEPEST / (bottom - self.top))
        self.depth = max(self.across * (bottom - self.top), _SHALLOWEST)
        self.down = self.depth / (bottom - self.top)

    def y(self, depth: Real) -> Real:
        return _ABOVE + (depth - self.top) * self.down

    def shape(self, side: list[tuple[Real, Real]], style: str) -> str:
        """A symmetric outline, from its depths and widths."""
        right = [(width * self.across / 2, self.y(depth)) for depth, width in side]
        both = [*right, *((-x, y) for x, y in reversed(right))]
        return _polygon(((_SECTION + x, y) for x, y in both), style)

    def outline(self, top: Real, bottom: Real) -> list[tuple[Real, Real]]:
        section = self.state.section
        if section.circle:
            return _round(section.height, section.height / 2, top, bottom)
        return [
            (depth, piece.at(depth) + _hollow(section, piece.top))
            for piece in section.outline.pieces
            if piece.clip(bottom) > piece.clip(top)
            for depth in (piece.clip(top), piece.clip(bottom))
        ]

    def section(self) -> Iterator[str]:
        view, section = self.view, self.state.section
        yield _text(_SECTION, _LINE, view.say(Text("Section", "Querschnitt")))
        yield self.shape(self.outline(0, section.height), f'fill="{CONCRETE}" stroke="{INK}"')
        if self.state.cracked:
            zone = self.outline(*compression_zone(self.state.concrete, section.height))
            yield self.shape(zone, f'fill="{COMPRESSION}" opacity=".3"')
        hole = f'fill="white" stroke="{INK}"'
        if cell := section.cell:
            yield self.shape([(cell.top, cell.start), (cell.bottom, cell.start)], hole)
        if section.circle and (inner := section.circle.inner_diameter):
            yield self.shape(_round(inner, section.height / 2, 0, section.height), hole)
        for layer in section.layers:
            if layer.area > 0:
                yield from self._layer(layer)
        if self.down > 1.03 * self.across:
            words = view.say(Text("(not to scale)", "(nicht maßstäblich)"))
            yield _text(_SECTION, _ABOVE + self.depth + 14, words, MUTED)

    def _layer(self, layer: PlainLayer) -> Iterator[str]:
        if layer.outline:
            yield self.shape(list(layer.outline.corners()), f'fill="{STEEL}" stroke="{STEEL}"')
            return
        section, y = self.state.section, self.y(layer.depth)
        colour = PRESTRESS if layer.prestress else STEEL
        if bars := bar_places(layer, section):
            for place, diameter in bars:
                x, radius = _SECTION + self.across * place, max(self.across * diameter / 2, 1.5)
                yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{colour}"/>'
            return
        width = min(section.outline.at(layer.depth, above=side) for side in (True, False))
        hollow = _hollow(section, layer.depth)
        ends = (hollow / 2 + 0.15 * width, hollow / 2 + 0.35 * width) if hollow else (0, width / 3)
        for side in (-1, 1):
            start, end = (_SECTION + side * self.across * x for x in ends)
            yield _line(start, y, end, y, colour, 'stroke-width="4" stroke-linecap="round"')

    def _axis(self, x: float, words: Text) -> Iterator[str]:
        yield _text(x, _LINE, self.view.label(words, kinds.STRESS))
        yield _line(x, _ABOVE, x, _ABOVE + self.depth, MUTED)

    def concrete(self) -> Iterator[str]:
        view, state = self.view, self.state
        yield from self._axis(_CONCRETE, Text("Concrete", "Beton"))
        points: list[tuple[Real, Real]] = [*state.fibres()]
        axis = state.neutral_axis()
        if state.restraint is None and 0 < axis < state.section.height:
            points.insert(1, (axis, 0.0))
            y = self.y(axis)
            yield _line(4, y, _CONCRETE + 8, y, MUTED, 'stroke-dasharray="8 2 1 2"')
            side = -1 if points[0][1] < 0 else 1  # the side of the diagram that is empty
            words = f"x = {view.quantity(axis, kinds.LENGTH, 3)}"
            yield _text(_CONCRETE - 6, y + 4 - 8 * side, words, MUTED, "end")
        scale = _REACH / (max(abs(float(stress)) for _, stress in points) or 1)
        drawn = [(_CONCRETE + stress * scale, self.y(depth)) for depth, stress in points]
        closed = [(_CONCRETE, drawn[0][1]), *drawn, (_CONCRETE, drawn[-1][1])]
        yield _polygon(closed, f'fill="{MUTED}" fill-opacity=".2" stroke="{INK}"')
        for i, shift in ((0, -4), (-1, 13)):
            (x, y), stress = drawn[i], points[i][1]
            yield _text(x, y + shift, view.number(stress, kinds.STRESS, 3), _colour(stress))

    def steel(self) -> Iterator[str]:
        points = [
            (depth, line.at(depth))
            for layer, line in zip(self.state.section.layers, self.state.steel, strict=True)
            if layer.area > 0
            for depth in {float(layer.top), float(layer.bottom)}
        ]
        if not points:
            return
        yield from self._axis(_STEEL, Text("Steel", "Stahl"))
        scale = _REACH / (max(abs(stress) for _, stress in points) or 1)
        labelled: list[Real] = []
        for depth, stress in sorted(points, key=lambda point: -abs(point[1])):
            x, y, colour = _STEEL + stress * scale, self.y(depth), _colour(stress)
            yield _line(_STEEL, y, x, y, colour, 'stroke-width="2"')
            if all(np.abs(y - other) >= _LINE for other in labelled):
                labelled.append(y)
                words = self.view.number(stress, kinds.STRESS, 3)
                yield _text(max(float(x), _STEEL) + 5, y + 4, words, colour, "start")


def _round(diameter: Real, centre: Real, top: Real, bottom: Real) -> list[tuple[Real, Real]]:
    first, last = np.arccos(np.clip((centre - np.array([top, bottom])) / diameter * 2, -1, 1))
    angles = np.linspace(first, last, 40)
    return list(zip(centre - diameter / 2 * np.cos(angles), diameter * np.sin(angles), strict=True))
