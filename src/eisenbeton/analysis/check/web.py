"""What the web must bear besides τ₀: the stress of its shear steel, and its principal tension."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core import Notice, Text, anywhere
from ...model.geometry import Piece
from ...model.section import PlainSection
from ...units import Array, kinds
from ...units.types import Flags, Real
from ..section.state import State
from .shear import ShearRule, static_moment

DEEP, WEAKEST_DEEP_BEAM, WEAKEST_BEAM = 600.0, 0.726, 0.901
"""An effective depth, and the least τ₀ at failure of the tests from that depth on and below it.

They are in N and mm. The page on laboratory tests has their source.
"""
_STEPS = 200
"""Over the height. The principal tension is level at its peak, so these come within 0.01 %."""
_HAIR = 1e-9


@dataclass(frozen=True)
class Truss:
    """The shear steel of a section as the ties of a truss with struts at 45°."""

    stress: Array
    """If it carries all the shear; zero where there is none."""
    is_there: Flags
    too_wide: Flags
    """Where a crack at 45° could pass between two places of a kind that is counted."""
    elastic_limit: Real


def truss(section: PlainSection, shear: Array, rule: ShearRule) -> Truss:
    effective = np.asarray(sum(steel.effective for steel in section.shear_steel))
    is_there = effective > 0
    stress = abs(shear) / (rule.least_lever * np.where(is_there, effective, np.inf))
    too_wide: Flags = np.False_
    limit: Real = np.inf
    for steel in section.shear_steel:
        reach = rule.least_lever * (1 + 1 / np.tan(np.radians(steel.angle)))
        too_wide = too_wide | ((steel.spacing > reach) & (steel.area > 0))
        limit = np.minimum(limit, np.where(steel.area > 0, steel.elastic_limit, np.inf))
    return Truss(stress * rule.applies, is_there, too_wide, limit)


def little_margin(state: State, tau: Array, ties: Truss | None, allowed: Real) -> Notice:
    """Where concrete alone is allowed a τ₀ of more than half that at which a test failed."""
    section, sags = state.section, state.concrete.slope >= 0
    depth: Real = 0.0
    for layer in section.layers:
        effective = np.where(sags, layer.depth, section.height - layer.depth)
        depth = np.maximum(depth, effective * (layer.area > 0))
    tested = np.where(depth >= DEEP, WEAKEST_DEEP_BEAM, WEAKEST_BEAM)
    is_alike = state.cracked and not section.is_prestressed
    has_no_steel = np.True_ if ties is None else np.logical_not(ties.is_there)
    return Notice(
        is_alike & has_no_steel & (state.normal >= 0) & (tau > tested / 2) & (tau <= allowed),
        Text(
            "the concrete alone carries τ₀ = {stress}, which leaves little margin: beams of this "
            "depth without stirrups have failed in tests at {tested}, in better concrete than the "
            "old grades. Check the shear by today's rule too",
            "der Beton allein nimmt τ₀ = {stress} auf, was wenig Sicherheit lässt: Balken dieser "
            "Höhe ohne Bügel versagten im Versuch schon bei {tested}, und das in besserem Beton "
            "als dem alten. Die Querkraft auch nach heutiger Regel nachweisen",
        ),
        {"stress": (tau, kinds.STRESS), "tested": (tested, kinds.STRESS)},
    )


@dataclass(frozen=True)
class PrincipalTension:
    """The greatest principal tension of an uncracked web, and the fibre that has it."""

    stress: Array
    depth: Array
    normal_stress: Array
    flow: Array
    """S / I."""
    width: Array
    """With any ducts at that depth taken off."""


def principal_tension(state: State, shear: Array) -> PrincipalTension:
    """σ / 2 + √(σ² / 4 + τ²), at the centroid and wherever the concrete is compressed.

    Where bending stretches the concrete, it is the allowable tension that limits the stress.
    """
    section = state.section
    whole = section.transformed()
    zero = 0 * shear * whole.centroid
    worst: tuple[Array, ...] = (zero - 1, zero, zero, zero, zero + 1)
    for piece in section.outline.pieces:
        depth = np.array(np.broadcast_arrays(*_depths(state, piece), zero)[:-1])
        width = piece.at(depth) - _ducts_at(section, depth)
        flow = static_moment(section, None, whole.centroid, depth) / whole.inertia
        sigma = state.stress_at(depth)
        with np.errstate(divide="ignore", invalid="ignore"):
            tau = np.where(flow * shear == 0, 0, flow * shear / np.maximum(width, 0))
        noise = _HAIR * (abs(state.concrete.top) + abs(state.concrete.slope) * section.height)
        counts = (sigma <= noise) | (depth == whole.centroid)
        counts &= (piece.bottom > piece.top) & (flow * section.height > _HAIR)
        stress = np.where(counts, sigma / 2 + np.hypot(sigma / 2, tau), -1)
        index = stress.argmax(axis=0)[None]
        found = [np.take_along_axis(x, index, 0)[0] for x in (stress, depth, sigma, flow, width)]
        worst = tuple(
            np.where(found[0] > worst[0], *pair) for pair in zip(found, worst, strict=True)
        )
    return PrincipalTension(np.maximum(worst[0], 0), *worst[1:])


def _depths(state: State, piece: Piece) -> Iterator[Array]:
    """Even steps, and the depths at which the width, S or the sign of the stress changes."""
    section = state.section
    steps = max(_STEPS // len(section.outline.pieces), 2)
    for share in np.linspace(0, 1, steps + 1):
        yield piece.top + (piece.bottom - piece.top) * share
    yield piece.clip(section.transformed().centroid)
    yield piece.clip(state.neutral_axis())
    for layer in section.layers:
        for reach in (_HAIR * section.height, layer.duct_diameter / 2 * (1 - _HAIR)):
            yield from (piece.clip(layer.depth - reach), piece.clip(layer.depth + reach))


def _ducts_at(section: PlainSection, depth: Array) -> Real:
    """The ducts of one layer lie side by side, and each counts with its whole diameter."""
    width: Real = 0.0
    for layer in section.layers:
        if anywhere(layer.duct):
            diameter = layer.duct_diameter
            beside = layer.duct / (np.pi / 4 * np.where(diameter > 0, diameter, 1))
            width = width + beside * (abs(depth - layer.depth) <= diameter / 2)
    return width
