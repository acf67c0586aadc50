"""The shear stress of the working-stress method, τ₀ = Q / (b₀ z), for any outline and load."""

from dataclasses import dataclass

import numpy as np

from ...core import anywhere
from ...model.geometry import Line, Moments, Piece, compression_zone
from ...model.section import PlainSection
from ...units import Array
from ...units.types import Flags, Real
from ..section.cracked_solver import solve_cracked
from ..section.state import State

_NO_STRESS = 1e-11  # in N/mm²
_ROUNDING = 1e-9
# Shared among an outline's pieces. The stress is level at its peak, so these come within 0.1 %.
_DEPTHS_IN_TAPERS = 96
# A moment below this share of Q h changes its sign within a hundredth of the height.
_NEGLIGIBLE_LOAD = 0.01
_NEGLIGIBLE_STEEL_RATIO = 1e-4
_NEGLIGIBLE_SHARE_OF_STEEL = 0.05


@dataclass(frozen=True)
class ShearRule:
    """The width and the lever arm that turn a shear force into its greatest stress."""

    width: Array
    lever: Array
    """I / S at the fibre where S / b is greatest."""
    depth: Array
    """Of that fibre."""
    least_lever: Array
    """I / S where S is greatest, which is the height of a truss."""
    applies: Flags
    """False where no concrete joins a compression zone to the steel; the sizes are then 1."""
    unbent: Flags
    """Where the section has next to no normal stress, and is taken as bending would crack it."""

    def stress(self, shear: Real) -> Array:
        stress: Array = np.abs(shear) / (self.width * self.lever) * self.applies
        return stress


def shear_rule(state: State, shear: Array) -> ShearRule:
    """Q S / (I b) at the worst fibre of a section without girders, cracked or not."""
    section = state.section
    compressed: Flags = np.True_
    unbent: Flags = np.False_
    if not state.cracked:
        line, working = None, section.transformed()
    else:
        unbent = _is_unbent(state, shear)
        line = _where_unbent(state, unbent)
        zone, working = section.cracked(line)
        push = -zone.resultant(line)[0]
        compressed = push > _ROUNDING * abs(working.resultant(line)[0])
    with np.errstate(divide="ignore", invalid="ignore"):  # a tie has no second moment
        flow, width, depth = _worst_fibre(section, line, working)
        most = static_moment(section, line, working.centroid, working.centroid) / working.inertia
    applies = compressed & (width > 0) & (flow > 0)
    width, flow, most = (np.where(applies, size, 1.0) for size in (width, flow, most))
    return ShearRule(width, 1 / flow, depth + 0 * applies, 1 / most, applies, unbent)


def bent_by_shear(section: PlainSection) -> Line:
    """The stress beside a section that has none: of sagging, unless the steel lies at the top.

    Concrete without steel cannot crack and stand, so it is taken as compressed throughout.
    """
    gross = section.gross
    steel = sum(layer.area for layer in section.layers)
    below = sum(x.area * (x.depth >= gross.centroid * (1 - _ROUNDING)) for x in section.layers)
    plain = is_plain(section)
    sense = np.where(below > _NEGLIGIBLE_SHARE_OF_STEEL * steel, 1.0, -1.0)
    moment = np.where(plain, -gross.centroid, sense)
    return solve_cracked(section, -1.0 * plain + 0 * moment, moment[()])


def is_plain(section: PlainSection) -> Flags:
    steel = sum(layer.area for layer in section.layers)
    plain: Flags = steel < _NEGLIGIBLE_STEEL_RATIO * section.gross.area
    return plain


def _is_unbent(state: State, shear: Array) -> Flags:
    section, line = state.section, state.concrete
    force, about_top = section.cracked(line)[1].resultant(line)
    size = abs(force) + abs(about_top - force * section.gross.centroid) / section.height
    unstressed = abs(line.top) + abs(line.at(section.height)) < _NO_STRESS
    is_unbent: Flags = unstressed | (size < _NEGLIGIBLE_LOAD * abs(shear))
    return is_unbent


def _where_unbent(state: State, unbent: Flags) -> Line:
    line = state.concrete
    if not anywhere(unbent):
        return line
    bent = bent_by_shear(state.section)
    return Line(np.where(unbent, bent.top, line.top), np.where(unbent, bent.slope, line.slope))


def static_moment(
    section: PlainSection, cracks: Line | None, centroid: Array, depth: Real
) -> Array:
    """S of all that works above a depth. Cracked concrete adds nothing, but passes the shear on."""
    top, bottom = _working_zone(section, cracks)
    concrete = section.outline.moments(top, np.clip(depth, top, bottom))
    static: Array = concrete.area * centroid - concrete.first
    for layer, displaced in zip(section.layers, section.displaced, strict=True):
        times = layer.steel.modulus / section.concrete.modulus
        if cracks is not None:
            times = times * layer.stiffening(cracks)
            displaced = np.where(cracks.at(layer.depth) < 0, displaced, 0.0)
        area = (times - displaced) * layer.area * (layer.depth < depth)
        static = static + area * (centroid - layer.depth)
    return static


def _working_zone(section: PlainSection, cracks: Line | None) -> tuple[Array, Array]:
    if cracks is None:
        return 0 * section.height, section.height
    return compression_zone(cracks, section.height)


def _worst_fibre(
    section: PlainSection, cracks: Line | None, working: Moments
) -> tuple[Array, Array, Array]:
    """S / I, the width and the depth where S / b is greatest."""
    centroid, negligible = working.centroid, _ROUNDING * working.area * section.height
    worst: tuple[Array, ...] = (0 * centroid, 1 + 0 * centroid, centroid)
    for piece in section.outline.pieces:
        # S peaks at the centroid, so a piece of one width has its worst fibre nearest to it.
        depth = piece.clip(centroid)
        if anywhere(piece.slope):
            depth = _worst_in_a_taper(section, cracks, centroid, piece)
        static, width = static_moment(section, cracks, centroid, depth), piece.at(depth)
        width = np.maximum(width, 0)
        counts = (piece.bottom > piece.top) & (static > negligible)
        worse = counts & (static * worst[1] > worst[0] * width * (1 + _ROUNDING))
        found = zip((static, width, depth), worst, strict=True)
        worst = tuple(np.where(worse, new, old) for new, old in found)
    return worst[0] / working.inertia, worst[1], worst[2]


def _worst_in_a_taper(
    section: PlainSection, cracks: Line | None, centroid: Array, piece: Piece
) -> Array:
    """S steps at each bar, so both sides of each are tried as well as even steps."""
    hair, steps = (
        _ROUNDING * section.height,
        max(_DEPTHS_IN_TAPERS // len(section.outline.pieces), 2),
    )
    tried = (
        centroid,
        *_working_zone(section, cracks),
        *(layer.depth + side * hair for layer in section.layers for side in (0, 1)),
        *(piece.top + (piece.bottom - piece.top) * x for x in np.linspace(0, 1, steps + 1)),
    )
    depths = piece.clip(np.array(np.broadcast_arrays(*tried)))
    static = static_moment(section, cracks, centroid, depths)
    counts = static > hair * section.gross.area
    ratios = np.where(counts, static / np.maximum(piece.at(depths), 0), -1)
    worst: Array = np.take_along_axis(depths, ratios.argmax(axis=0)[None], 0)[0]
    return worst
