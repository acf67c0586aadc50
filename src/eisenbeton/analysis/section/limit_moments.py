"""The moments at which an uncracked section is decompressed, and at which it cracks.

A side of 1 is sagging, and −1 hogging.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core import Notice, Text, anywhere
from ...model.geometry import Moments
from ...model.stages import FIRST
from ...units import Array, InputError, kinds
from ...units.types import NIL, Flags, Real
from .state import Part, State

# Of the concrete's height. An edge this near the centroid hardly feels a moment.
_SHORT_LEVER = 0.05


@dataclass(frozen=True)
class LimitMoment:
    moment: Array
    """Infinite if no concrete lies on that side of the centroid, as in a composite girder."""
    depth: Real
    """Of the fibre that reaches the limit."""
    notices: tuple[Notice, ...]


def decompression(state: State, side: int) -> LimitMoment:
    """When the stress is zero at the outer edge of the whole section.

    A free strain leaves tension inside the section, which no moment removes near the centroid.
    """
    whole = state.stiffness
    depth, stress, modulus = _outer_edge(state, side)
    lever = side * (depth - whole.centroid)
    moment = state.moment + side * _reserve(whole.inertia, lever, -stress / modulus)
    return LimitMoment(moment, depth, (_short_lever(state, lever),))


def cracking(state: State, side: int, strengths: Sequence[Real] | None = None) -> LimitMoment:
    """When the first fibre of any part cracks. One inside that has cracked already is left out.

    ``strengths`` stand in for the tensile strengths that the parts were given.
    """
    whole = state.stiffness
    centroid, inertia = whole.centroid, whole.inertia
    least, first = NIL + np.inf, NIL
    cracked: Flags = False
    for k, part in enumerate(state.parts):
        section = part.state.section
        modulus = section.concrete.modulus
        strength = _strength(part, whole, side) if strengths is None else strengths[k]
        fibres = part.state.fibres()[::-side]
        for i, (own_depth, stress) in enumerate(fibres):
            depth = own_depth + part.top
            lever = side * (depth - centroid) * part.bonded
            already: Flags = False
            if 0 < i < len(fibres) - 1:
                unloaded = stress - state.moment * modulus * side * lever / inertia
                already = (unloaded > strength) & (own_depth > 0) & (own_depth < section.height)
                cracked = cracked | already
            if anywhere(lever > 0):
                reserve = _reserve(inertia, lever, (strength - stress) / modulus)
                sooner = np.logical_not(already) & (reserve < least)
                least, first = np.where(sooner, reserve, least), np.where(sooner, depth, first)
    edge = side * (_outer_edge(state, side)[0] - centroid)
    notices = _short_lever(state, edge), _cracked_inside(cracked)
    return LimitMoment(state.moment + side * least, first, notices)


def _reserve(inertia: Array, lever: Array, strain: Array) -> Array:
    """The further moment that stretches a fibre by so much."""
    return np.where(lever > 0, strain * inertia / np.where(lever > 0, lever, 1), np.inf)


def _outer_edge(state: State, side: int) -> tuple[Array, Array, Array]:
    """The depth, stress and modulus of the hardened concrete that lies furthest to this side."""

    def edge(part: Part) -> tuple[Array, Array, Array]:
        section = part.state.section
        depth = section.height * (side > 0)
        return depth + part.top, part.state.stress_at(depth), section.concrete.modulus

    outer = edge(state.parts[0])
    for part in state.added:
        own = edge(part)
        further = (part.bonded > 0) & (side * own[0] > side * outer[0])
        depth, stress, modulus = (np.where(further, *x) for x in zip(own, outer, strict=True))
        outer = depth, stress, modulus
    return outer


def _strength(part: Part, whole: Moments, side: int) -> Real:
    """An added part needs a tensile strength only if the moment stretches some of it."""
    section, name = part.state.section, part.kind.name.en
    strength = section.concrete.tensile_strength
    if strength is not None and not anywhere(np.isinf(strength)):
        return strength
    if part.kind == FIRST:
        raise InputError("a cracking moment needs Concrete(tensile_strength=...)")
    edge = part.top + section.height * (side > 0)
    if anywhere(part.bonded * side * (edge - whole.centroid) > 0):
        raise InputError(
            f"this moment stretches the {name}, so its cracking moment needs the {name}'s "
            "Concrete(tensile_strength=...) too"
        )
    return np.inf


def _short_lever(state: State, lever: Array) -> Notice:
    return Notice(
        (lever > 0) & (lever < _SHORT_LEVER * state.section.height),
        Text(
            "the concrete's edge lies only {lever} from the centroid of the section, so a moment "
            "hardly changes its stress, and this limit moment has no practical meaning",
            "der Betonrand liegt nur {lever} vom Schwerpunkt des Querschnitts entfernt; ein Moment "
            "ändert seine Spannung kaum, und dieses Grenzmoment hat keine praktische Bedeutung",
        ),
        {"lever": (lever, kinds.LENGTH)},
    )


def _cracked_inside(cracked: Flags) -> Notice:
    return Notice(
        cracked,
        Text(
            "even with no moment the free strain cracks the section inside; the cracking moment "
            "is that of the fibres that are still sound",
            "schon ohne Moment reißt der Querschnitt durch die freie Dehnung im Inneren; das "
            "Rissmoment gilt für die noch ungerissenen Fasern",
        ),
    )
