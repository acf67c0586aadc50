"""How far a tendon slips back as it is anchored, and what stress that leaves. In N and mm.

Within its reach the tendon shortens by the anchor set: the area between the stresses before and
after anchoring is the set times the steel's modulus.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...core import Reader, anywhere
from ...model.beam import PlainBeam
from ...model.beam_parts import PlainBondedTendon
from ...model.friction import Slip, Stressing
from ...units import Array
from ...units.types import Real
from ..roots import bracketed

_TINY = 1e-300


def anchored(read: Reader, beam: PlainBeam) -> PlainBeam:
    """The beam with the slip of each tendon that has an anchor set."""
    tendons = tuple(_with_slips(read, f"tendons[{i}]", x) for i, x in enumerate(beam.tendons))
    return replace(beam, tendons=tendons)


def jacked_length(stressing: Stressing, to: Real) -> Array:
    """The integral of the share before anchoring, from the left end to a position."""
    meeting = stressing.meeting
    beyond = stressing.integral(1, np.maximum(to, meeting)) - stressing.integral(1, meeting)
    length: Array = (
        stressing.integral(-1, np.minimum(to, meeting)) + np.exp(-stressing.whole) * beyond
    )
    return length


def _with_slips(read: Reader, name: str, tendon: PlainBondedTendon) -> PlainBondedTendon:
    stressing, layer = tendon.stressing, tendon.layer
    if stressing is None or not anywhere(stressing.anchor_set):
        return tendon
    start, end, whole = stressing.start, stressing.end, stressing.whole
    # The set, as the length of tendon that would shorten by it on losing the jack's whole stress.
    lost: Array = stressing.anchor_set * layer.steel.modulus / np.maximum(layer.prestress, 1e-30)
    held, falling = jacked_length(stressing, end), stressing.integral(-1, end)
    both = stressing.stressed_from == "both"
    read.require(
        lost * (1 + both) < held,
        f"the anchor_set of {name} is more than the jack stretches the tendon, so no prestress "
        "would be left; check its unit",
    )

    def left_share(reach: Array) -> Array:
        rising: Array = stressing.integral(1, reach)
        return (jacked_length(stressing, reach) - lost) / (rising + _TINY)

    def right_share(reach: Array) -> Array:
        rising: Array = np.exp(whole) * (falling - stressing.integral(-1, reach))
        return (held - jacked_length(stressing, reach) - lost) / (rising + _TINY)

    def mismatch(from_left: bool, from_right: bool) -> Callable[[Array], Array]:
        """The stress just left of a trial reach, less the stress just right of it."""

        def difference(x: Array) -> Array:
            g = stressing.exponent(x, x)
            left: Array = left_share(x) * np.exp(g) if from_left else stressing.jacked(g)
            right: Array = right_share(x) * np.exp(whole - g) if from_right else stressing.jacked(g)
            return left - right

        return difference

    # A reach of exactly nothing would divide by zero.
    low, high = start + 1e-9 * (end - start), end - 1e-9 * (end - start)
    reaches = {}
    if stressing.stressed_from != "right":
        reaches["left"] = _root(mismatch(True, False), low, end)
    if stressing.stressed_from != "left":
        reaches["right"] = _root(mismatch(False, True), start, high)
    if both and anywhere(overlap := reaches["left"] > reaches["right"]):
        at_rest = _root(mismatch(True, True), low, high)
        reaches = {side: np.where(overlap, at_rest, x)[()] for side, x in reaches.items()}
    slips = {}
    for side, reach in reaches.items():
        share, anchorage = (left_share, start) if side == "left" else (right_share, end)
        pairs = ((share(reach), 1.0), (reach, anchorage))
        slips[side] = Slip(*(np.where(lost > 0, set_, none)[()] for set_, none in pairs))
    found = replace(stressing, left=slips.get("left"), right=slips.get("right"))
    return replace(tendon, stressing=found)


def _root(rising: Callable[[Array], Array], low: Real, high: Real) -> Array:
    """By halving, since the root often lies in the step at a kink, or else at the far end."""
    return bracketed(lambda x: (rising(x), 0 * x), (low + high) / 2, low, high, 1e-15)
