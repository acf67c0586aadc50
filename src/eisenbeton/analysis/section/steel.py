"""Any steel's curve as a sum of strands that are each elastic up to a strain, then plastic."""

from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from ...core import Notice, Text
from ...model.materials import PlainSteel
from ...units import Array, kinds
from ...units.types import Real

NEVER = 1e30
"""Stands for a strain that is never reached; infinity would breed NaN."""
DUCTILITY_OF_BARS = 0.075
"""The strain at greatest load that EN 1992-1-1:2004, Annex C, asks of its most ductile class."""
DUCTILITY_OF_WIRES = 0.04
"""The elongation that AASHTO M 204:2014, 5.3, asks of wire. Both are quoted at second hand."""
_STRONGEST_BARS = 1000.0  # in N/mm²; stronger steel is prestressing steel


def strands(steel: PlainSteel, *, hardening: bool = True) -> list[tuple[Real, Real]]:
    """The modulus and the yield strain of each. A measured curve stays level past its end.

    Without ``hardening``, a curve never regains a slope that it has lost.
    """
    if not steel.strains:
        limit = NEVER if steel.yield_stress is None else steel.yield_stress / steel.modulus
        return [(steel.modulus, limit)]
    slopes = [(s1 - s0) / (e1 - e0) for (e0, s0), (e1, s1) in _chords(steel)]
    if not hardening:
        slopes = list(accumulate(slopes, np.minimum))
    losses = [before - after for before, after in pairwise([*slopes, 0.0])]
    return list(zip(losses, steel.strains, strict=True))


def stress_at(steel: PlainSteel, strain: Array) -> Array:
    """The stress at a strain of either sign."""
    size = abs(strain)
    stress: Array = np.sign(strain) * sum(e * np.minimum(size, top) for e, top in strands(steel))
    return stress


def strain_at(steel: PlainSteel, stress: Array) -> Real:
    """The least strain at which the steel has this tension."""
    if not steel.strains:
        return stress / steel.modulus
    return sum(
        (e1 - e0) * np.clip((stress - s0) / (s1 - s0 + 1e-30), 0, 1)
        for (e0, s0), (e1, s1) in _chords(steel)
    )


def last_strain(steel: PlainSteel) -> Real:
    """Where the steel's curve ends."""
    return steel.strains[-1] if steel.strains else NEVER


def yield_strain(steel: PlainSteel) -> Real:
    """Where the steel yields; a measured curve with no proof stress, where it begins to bend."""
    stress = steel.elastic_limit if steel.yield_stress is None else steel.yield_stress
    return NEVER if stress is None else strain_at(steel, stress)


def weakened(steel: PlainSteel, factor: Array) -> PlainSteel:
    """The steel with every strength divided by a factor, and with its own modulus.

    Each point of a measured curve keeps its plastic strain, and the curve ends where it did.
    """
    if steel.elastic_limit is None:
        return steel
    proof = None if steel.yield_stress is None else steel.yield_stress / factor
    stresses = tuple(stress / factor for stress in steel.stresses)
    points = zip(steel.strains, steel.stresses, stresses, strict=True)
    strains = [strain - (full - less) / steel.modulus for strain, full, less in points]
    if len(strains) > 1:
        strains[-1] = np.maximum(strains[-1], steel.strains[-1])
    limit = steel.elastic_limit / factor
    return replace(
        steel, yield_stress=proof, elastic_limit=limit, strains=tuple(strains), stresses=stresses
    )


def past_ductility(name: Text, steel: PlainSteel, strain: Array, mend: Text) -> Notice:
    """For steel that yields with no end: it has no measured curve, and was given no limit."""
    strong = steel.yield_stress is not None and steel.yield_stress > _STRONGEST_BARS
    limit = DUCTILITY_OF_BARS + (DUCTILITY_OF_WIRES - DUCTILITY_OF_BARS) * strong
    return Notice(
        (strain > limit) & (not steel.strains),
        Text(
            f"{name[0]} is strained to {{strain}} ‰, but such steel cannot be relied on beyond "
            f"{{limit}} ‰ and may break before the concrete fails; {mend[0]}",
            f"{name[1]} wird auf {{strain}} ‰ gedehnt; auf solchen Stahl ist aber nur bis "
            f"{{limit}} ‰ Verlass, und er kann vor dem Betonbruch reißen; {mend[1]}",
        ),
        {"strain": (1000 * strain, kinds.NUMBER), "limit": (1000 * limit, kinds.NUMBER)},
    )


def _chords(steel: PlainSteel) -> list[tuple[tuple[Real, Real], tuple[Real, Real]]]:
    return list(pairwise([(0.0, 0.0), *zip(steel.strains, steel.stresses, strict=True)]))
