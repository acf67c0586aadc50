"""The shear stress of the working-stress method, τ₀ = Q / (b₀ z), for any outline and load."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...model.geometry import Line, Moments, Piece, Polyline, compression_zone
from ...model.section import PlainSection
from ...units import Array, anywhere, everywhere
from ..section.cracked_solver import solve_cracked
from ..section.state import State

_NO_STRESS = 1e-11  # in N/mm²
_ROUNDING = 1e-9
# Shared among an outline's pieces. The stress is level at its peak, so these come within 0.1 %.
_DEPTHS_IN_TAPERS = 96


@dataclass(frozen=True)
class ShearRule:
    """The width and the lever arm that turn a shear force into its stress."""

    width: Array
    lever: Array
    between_resultants: Any
    """True where ``lever`` joins the resultants of the cracked section; elsewhere it is I / S."""
    depth: Array
    """Of the resultant of tension, or else of the fibre at which S and the width are taken."""
    applies: Any
    """False where no concrete joins a compression zone to the steel; the sizes are then 1."""


def shear_rule(state: State) -> ShearRule:
    """The rule for a section without girders.

    A cracked section with steel in tension has the old rule. A section without such steel has
    Q S / (I b) at its worst fibre, of which the old rule is the special case. That stress also
    counts in a part of the compression zone that is narrower than b₀, such as the web of a
    prestressed beam that has cracked only in its bottom flange.
    """
    section, zero = state.section, 0 * state.concrete.top
    if not state.cracked:
        flow, width, depth = _worst_fibre(section, None, section.transformed(), np.inf)
        return _rule(width, flow, zero != 0, depth, True)
    line = _bending_line(state)
    zone, effective = section.cracked(line)
    pull, turn = zero, zero
    for layer in section.layers:
        ratio = layer.steel.modulus / section.concrete.modulus
        force = ratio * layer.area * np.maximum(line.at(layer.depth), 0)
        pull, turn = pull + force, turn + force * layer.depth
    total, about_top = effective.resultant(line)
    push = pull - total
    compressed = (zone.area > 0) & (push > _ROUNDING * pull)
    old = compressed & (pull > _ROUNDING * push)
    tension = turn / np.where(old, pull, 1)
    lever = np.where(old, abs(tension - (turn - about_top) / np.where(old, push, 1)), np.inf)
    axis = -line.top / np.where(old, line.slope, 1)
    least = _least_width(section.outline, np.minimum(axis, tension), np.maximum(axis, tension))
    least = np.where(old, least, np.inf)
    if everywhere(old) and not _narrower(section, line, least):
        return _rule(least, 1 / lever, old, tension, compressed)
    with np.errstate(divide="ignore", invalid="ignore"):  # a tie has no second moment
        flow, width, depth = _worst_fibre(section, line, effective, least)
        old = old & ~(flow / width > 1 / (lever * least))
    width, flow = np.where(old, least, width), np.where(old, 1 / lever, flow)
    return _rule(width, flow, old, np.where(old, tension, depth), compressed)


def _rule(width: Any, flow: Any, old: Any, depth: Any, applies: Any) -> ShearRule:
    applies = applies & (width > 0) & (flow > 0)
    sizes = (np.where(applies, size, 1.0) for size in (width, flow))
    return ShearRule(next(sizes), 1 / next(sizes), old, depth + 0 * applies, applies)


def is_unstressed(state: State) -> Any:
    """Whether a section has neither bending nor normal stress, as over an end support."""
    return abs(state.concrete.top) + abs(state.concrete.at(state.section.height)) < _NO_STRESS


def bending_sense(section: PlainSection) -> Any:
    """1 for sagging, unless all the steel lies above the centroid."""
    below = sum(x.area * (x.depth >= section.gross.centroid * (1 - 1e-9)) for x in section.layers)
    return np.where(below > 0, 1.0, -1.0)[()]


def _bending_line(state: State) -> Line:
    """Beside a section with no stress, the shear force bends the beam and so cracks it."""
    section, line, idle = state.section, state.concrete, is_unstressed(state)
    if not anywhere(idle):
        return line
    plain = sum(layer.area for layer in section.layers) == 0
    force = -1.0 * plain + 0 * line.top
    moment = np.where(plain, force * section.gross.centroid, bending_sense(section))
    bent = solve_cracked(section, force, moment)
    return Line(np.where(idle, bent.top, line.top), np.where(idle, bent.slope, line.slope))


def _least_width(outline: Polyline, top: Array, bottom: Array) -> Any:
    least: Any = np.inf
    for piece in outline.pieces:
        upper, lower = piece.clip(top), piece.clip(bottom)
        width = np.minimum(piece.at(upper), piece.at(lower))
        least = np.where(lower - upper > 1e-12 * outline.bottom, np.minimum(least, width), least)
    return least


def _narrower(section: PlainSection, line: Line, width: Array) -> bool:
    zone = compression_zone(line, section.height)
    return anywhere(_least_width(section.outline, *zone) < width * (1 - _ROUNDING))


def _worst_fibre(
    section: PlainSection, cracks: Line | None, working: Moments, narrower_than: Any
) -> tuple[Any, Any, Any]:
    """S / I, the width and the depth where S / b is greatest in the concrete that works."""
    top: Any = 0.0
    bottom = section.height
    if cracks is not None:
        top, bottom = compression_zone(cracks, section.height)
    centroid = working.centroid
    steel = []
    for layer, displaced in zip(section.layers, section.displaced, strict=True):
        times = layer.steel.modulus / section.concrete.modulus
        if cracks is not None:
            times = times * layer.stiffening(cracks)
            displaced = displaced * (cracks.at(layer.depth) < 0)
        steel.append((layer.depth, (times - displaced) * layer.area * (centroid - layer.depth)))

    def static_moment(piece: Piece, down_to: Any) -> Any:
        part = Polyline((piece,)).moments(top, down_to)
        return part.area * centroid - part.first

    worst: Any = (0 * centroid, 1 + 0 * centroid, centroid)
    above, pieces = 0.0, section.outline.pieces
    for piece in pieces:
        upper, lower = piece.clip(top), piece.clip(bottom)
        for depth in _candidates(piece, upper, lower, centroid, _DEPTHS_IN_TAPERS // len(pieces)):
            static = above + static_moment(piece, depth) + sum(s * (d < depth) for d, s in steel)
            width = np.maximum(piece.at(depth), 0)
            counts = (lower > upper) & (width < narrower_than * (1 - _ROUNDING))
            counts = counts & (static > _ROUNDING * working.area * section.height)
            worse = counts & (static * worst[1] > worst[0] * width)
            found = zip((static, width, depth), worst, strict=True)
            worst = tuple(np.where(worse, new, old) for new, old in found)
        above = above + static_moment(piece, bottom)
    return worst[0] / working.inertia, worst[1], worst[2]


def _candidates(piece: Piece, upper: Any, lower: Any, centroid: Any, count: int) -> Iterator[Any]:
    """S peaks at the centroid, so a piece of one width has its worst fibre nearest to it."""
    yield np.minimum(np.maximum(centroid, upper), lower)
    if anywhere(piece.slope):
        for share in np.linspace(0, 1, max(count, 2) + 1):
            yield upper + (lower - upper) * share
