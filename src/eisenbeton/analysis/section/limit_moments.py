"""The moments at which an uncracked section is decompressed, and at which it cracks."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Notice
from ...units import Array, kinds
from .state import State

# Of the concrete's height. An edge this near the centroid hardly feels a moment.
_SHORT_LEVER = 0.05


@dataclass(frozen=True)
class LimitMoment:
    moment: Array
    """Infinite if no concrete lies on that side of the centroid, as in a composite girder."""
    depth: Array
    """Of the fibre that reaches the limit."""
    stress: Array
    """Of that fibre in the given state."""
    notices: tuple[Notice, ...]


def limit_moment(state: State, strength: Array | None, side: int) -> LimitMoment:
    """The cracking moment, or with no strength the decompression moment; side 1 is sagging.

    Decompression concerns the edge alone: a free strain leaves tension inside the section, which
    no moment removes near the centroid. A crack may start inside, unless it is there already.
    """
    transformed = state.section.transformed()
    fibres, limit = state.fibres(), 0.0 if strength is None else strength
    depth, stress = fibres[-1 if side > 0 else 0]

    def reserve(at: Array, now: Array) -> Array:
        lever = side * (at - transformed.centroid)
        spare = limit - now
        return np.where(
            lever > 0, spare * transformed.inertia / np.where(lever > 0, lever, 1), np.inf
        )

    least, lever = reserve(depth, stress), side * (depth - transformed.centroid)
    cracked: Any = False
    for inner, now in () if strength is None else fibres[1:-1]:
        unloaded = now - state.moment * (inner - transformed.centroid) / transformed.inertia
        already = (unloaded > limit) & (inner > 0) & (inner < state.section.height)
        cracked = cracked | already
        sooner = ~already & (reserve(inner, now) < least)
        least = np.where(sooner, reserve(inner, now), least)
        depth, stress = np.where(sooner, inner, depth), np.where(sooner, now, stress)
    notices = (
        Notice(
            (lever > 0) & (lever < _SHORT_LEVER * state.section.height),
            "the concrete's edge lies only {lever} from the centroid of the section, so a moment "
            "hardly changes its stress, and this limit moment has no practical meaning",
            "der Betonrand liegt nur {lever} vom Schwerpunkt des Querschnitts entfernt; ein Moment "
            "ändert seine Spannung kaum, und dieses Grenzmoment hat keine praktische Bedeutung",
            {"lever": (lever, kinds.LENGTH)},
        ),
        Notice(
            cracked,
            "even with no moment the free strain cracks the section inside; the cracking moment "
            "is that of the fibres that are still sound",
            "schon ohne Moment reißt der Querschnitt durch die freie Dehnung im Inneren; das "
            "Rissmoment gilt für die noch ungerissenen Fasern",
        ),
    )
    return LimitMoment(state.moment + side * least, depth, stress, notices)
