"""The steel for a moment, by working stresses."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import Reader, refuse, require_converged
from ...model.geometry import Line, Piece, Polyline
from ...model.layers import PlainLayer, include_steel
from ...model.materials import Steel
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, Quantity, kinds
from ...units.types import NIL, Flags
from ..roots import bracketed
from ..section.cracked import CrackedResult, cracked_result
from ..section.moduli import read_moduli
from .placing import (
    designed_section,
    read_allowable,
    read_depth,
    require_room,
    with_areas,
    with_layers,
)

_TOLERANCE = 1e-13
# A moment this small against the section's own is what rounding leaves at a point of zero moment.
_NO_MOMENT = 1e-12


@dataclass(frozen=True)
class Zone:
    """The compressed concrete when the tension steel is at its allowable stress."""

    depth: Array
    stress: Line
    force: Array
    """Its compression, positive."""
    moment: Array
    """The moment of that force about the tension steel."""


@dataclass(frozen=True)
class Sizing:
    """The design's intermediate values. Its depths run from the compressed edge."""

    allowable_concrete: Array
    allowable_steel: Array
    ratio: Array
    hogging: Flags
    outline: Polyline
    effective_depth: Array
    balanced: Zone
    doubly: Flags
    """Whether there is compression steel."""
    zone: Zone
    compression_depth: Array
    compression_stress: Array
    """Positive, and less that of any concrete displaced."""
    compression_force: Array
    compression_area: Array
    tension_area: Array

    @property
    def bottom_area(self) -> Array:
        return np.where(self.hogging, self.compression_area, self.tension_area)

    @property
    def top_area(self) -> Array:
        return np.where(self.hogging, self.tension_area, self.compression_area)


@dataclass(frozen=True, eq=False, repr=False)
class RequiredSteelResult(CrackedResult):
    """What :func:`required_steel` gives: the design, and all that :func:`cracked` gives for it."""

    _analysis = "required_steel"
    _sizing: Sizing
    section: Section
    """The designed section. Its layers are the bottom and the top one, as far as they were asked
    for; one that is not needed has no area."""

    @property
    def bottom_area(self) -> Quantity:
        """The area of steel at ``bottom_depth``."""
        return self._inputs.quantity(self._sizing.bottom_area, kinds.AREA)

    @property
    def top_area(self) -> Quantity:
        """The area of steel at ``top_depth``."""
        return self._inputs.quantity(self._sizing.top_area, kinds.AREA)

    @property
    def balanced_moment(self) -> Quantity:
        """The moment beyond which compression steel is needed, with the sign of ``moment``."""
        side = np.where(self._sizing.hogging, -1, 1)
        return self._inputs.quantity(side * self._sizing.balanced.moment, kinds.MOMENT)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        names = ("bottom_area", "top_area", "balanced_moment", "top_stress", "bottom_stress")
        rows = {name: getattr(self, name) for name in (*names, "neutral_axis")}
        return "Required steel", rows | self._changed_modulus()


def required_steel(
    section: Section,
    *,
    moment: Given,
    steel: Steel,
    allowable_concrete: Given,
    allowable_steel: Given,
    bottom_depth: Given | None = None,
    top_depth: Given | None = None,
    modular_ratio: Given | None = None,
    compression_steel_factor: Given = 1,
) -> RequiredSteelResult:
    """The steel that a cracked section needs for a moment, by working stresses.

    The tension steel works at its allowable stress. Where that would overstress the concrete,
    the opposite layer becomes compression steel, and is itself kept within ``allowable_steel``.
    This is the balanced design of the old textbooks, and not the one with the least steel in all.
    Where compression steel is needed, a lower ``allowable_steel`` deepens the compression zone and
    often needs much less steel in total. No code's minimum of steel is applied.

    Parameters
    ----------
    section
        The section, without layers.
    moment
        The bending moment, positive in sagging. An array may hold both signs.
    steel
        The :class:`Steel` of the new layers.
    allowable_concrete, allowable_steel
        The allowable stresses, as magnitudes.
    bottom_depth, top_depth
        Where the steel may go, both measured down from the top. Sagging needs the first, hogging
        the second, and compression steel both.
    modular_ratio, compression_steel_factor
        As in :func:`cracked`. Give them again when you analyse the designed section.

    Raises
    ------
    InputError
        If no design is feasible. It names the limit that prevents one.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(modulus="140 000 kg/cm²"),
    ... )
    >>> required_steel(
    ...     section, moment="5 Mpm", steel=eb.Steel(modulus="2 100 000 kg/cm²"),
    ...     allowable_concrete="40 kg/cm²", allowable_steel="1200 kg/cm²",
    ...     bottom_depth="45 cm", top_depth="5 cm", modular_ratio=15,
    ... )
    Required steel
      bottom_area      10.42 cm²
      top_area         8.75 cm²
      balanced_moment  3.6 Mpm
      top_stress       −40 kp/cm²
      bottom_stress    0 kp/cm²
      neutral_axis     15 cm
    """
    read = Reader()
    plain = include_section(read, section, needs_modulus=False)
    read.require(
        not plain.layers, "section has layers already; give it without, and they are designed"
    )
    bending = read.signed("moment", moment, kinds.MOMENT)
    material = include_steel(read, steel)
    limits = (
        read_allowable(
            read, "allowable_concrete", allowable_concrete, kinds.ALLOWABLE_CONCRETE_STRESS
        ),
        read_allowable(read, "allowable_steel", allowable_steel, kinds.ALLOWABLE_STEEL_STRESS),
    )
    depths = _read_depths(read, plain, bottom=bottom_depth, top=top_depth)
    layers = [PlainLayer(material, NIL, depth, depth, depth) for depth in depths.values()]
    plain = with_layers(plain, layers, section.deduct_steel)
    moduli = read_moduli(read, plain, modular_ratio, compression_steel_factor)
    plain = moduli.section
    bending = bending * (abs(bending) > _NO_MOMENT * limits[0] * plain.gross.area * plain.height)

    sizing = _size(read, plain, bending, depths, *limits)
    areas = {"bottom": sizing.bottom_area, "top": sizing.top_area}
    plain = with_areas(plain, tuple(areas[face] for face in depths))
    require_room(read, plain, "enlarge the section, or check the moment's unit")
    check = cracked_result(
        read, replace(moduli, section=plain, at_anchoring=plain), NIL, bending, NIL
    )
    designed = designed_section(read, section, steel, plain)
    return RequiredSteelResult(check._inputs, check._state, check._working, sizing, designed)


def _read_depths(read: Reader, section: PlainSection, **given: Given | None) -> dict[str, Array]:
    depths = {}
    for face, value in given.items():
        if value is not None:
            depths[face] = read_depth(read, f"{face}_depth", value, section)
            below_middle = depths[face] / section.height - 0.5
            read.require(
                (below_middle if face == "bottom" else -below_middle) > -1e-12,
                f"{face}_depth does not lie in the {face} half of the section; both depths are "
                "measured down from the top",
            )
    read.require(
        bool(depths), "give bottom_depth, top_depth or both: the depths at which steel may go"
    )
    return depths


def _size(
    read: Reader,
    section: PlainSection,
    moment: Array,
    depths: dict[str, Array],
    concrete: Array,
    steel: Array,
) -> Sizing:
    if "bottom" not in depths:
        refuse(read, moment > 0, "moment is positive, so sagging, and needs steel at bottom_depth")
    if "top" not in depths:
        refuse(read, moment < 0, "moment is negative, so hogging, and needs steel at top_depth")
    hogging, size = (moment < 0) | ("bottom" not in depths), abs(moment)
    first, last, height = section.layers[0], section.layers[-1], section.height
    outline = _turned_over(section.outline, hogging)
    depth = np.where(hogging, height - last.depth, first.depth)
    near = np.where(hogging, height - first.depth, last.depth)
    ratio = first.steel.modulus / section.concrete.modulus
    stretch = steel / ratio

    balanced = _zone(outline, depth, stretch, depth * concrete / (concrete + stretch))
    doubly = size > balanced.moment * (1 + 1e-12)
    # With a deeper axis than this, the compression steel would be the more highly stressed.
    factor = first.compression_factor
    deepest = np.minimum(balanced.depth, (depth + factor * near) / (1 + factor))
    single = _neutral_axis(outline, depth, stretch, np.minimum(size, balanced.moment), balanced)
    zone = _zone(outline, depth, stretch, np.where(doubly, deepest, single))
    stress = -zone.stress.at(near) * (factor * ratio - section.displaced[0])
    for where, face in ((doubly & ~hogging, "top"), (doubly & hogging, "bottom")):
        refuse(
            read,
            where & (stress <= 1e-9 * steel),
            "no design is feasible with the tension steel at allowable_steel: allowable_concrete "
            "is reached at a moment of {balanced}, less than the {moment} given"
            + (
                f", and steel at {face}_depth would carry no compression, as the compression zone "
                "is {zone} deep; move it outwards"
                if face in depths
                else f"; give {face}_depth for compression steel"
            )
            + ", enlarge the section, or deepen the compression zone with a lower allowable_steel",
            balanced=(balanced.moment, kinds.MOMENT),
            moment=(size, kinds.MOMENT),
            zone=(balanced.depth, kinds.LENGTH),
        )
    force = np.where(doubly, size - zone.moment, 0) / np.where(doubly, depth - near, 1)
    areas = force / np.where(doubly, stress, 1), (zone.force + force) / steel
    given = concrete, steel, ratio, hogging, outline, depth
    return Sizing(*given, balanced, doubly, zone, near, stress, force, *areas)


def _turned_over(outline: Polyline, where: Flags) -> Polyline:
    """The outline upside down in some cases. Its pieces are then out of order: only integrate."""
    height = outline.bottom
    return Polyline(
        tuple(
            Piece(
                np.where(where, height - piece.bottom, piece.top),
                np.where(where, height - piece.top, piece.bottom),
                np.where(where, piece.at(piece.bottom), piece.start),
                np.where(where, -piece.slope, piece.slope),
            )
            for piece in outline.pieces
        )
    )


def _zone(outline: Polyline, depth: Array, stretch: Array, axis: Array) -> Zone:
    """``stretch`` is the tension steel's stress over the modular ratio."""
    slope = stretch / (depth - axis)
    stress = Line(-slope * axis, slope)
    force, about_edge = outline.moments(0.0, axis).resultant(stress)
    return Zone(axis, stress, -force, about_edge - force * depth)


def _neutral_axis(
    outline: Polyline, depth: Array, stretch: Array, moment: Array, balanced: Zone
) -> Array:
    """Newton's method, down from the balanced axis. The function is convex: it cannot overshoot."""

    def newton(axis: Array) -> tuple[Array, Array]:
        zone = outline.moments(0.0, axis)
        lever = depth * zone.area - zone.first
        excess = stretch * (axis * lever - depth * zone.first + zone.second)
        step = (moment * (depth - axis) - excess) / (stretch * lever + moment + (moment == 0))
        return -step / (axis + (axis == 0)), step

    axis = bracketed(newton, balanced.depth * (moment > 0), 0.0, depth, _TOLERANCE, free_steps=60)
    require_converged(abs(newton(axis)[0]) <= _TOLERANCE, "no neutral axis was found")
    return axis
