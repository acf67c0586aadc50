"""The acting moment at a section of a beam, from the beam's own loads and the user's factors."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Reader, Text, anywhere
from ...core.result import without_noise
from ...core.verdict import Remark
from ...units import Cases, Given, kinds
from ...units.types import Array, Flags, Real
from ..beam.section_result import BeamSectionResult
from .checks import utilisation_of
from .judging import Loading, loaded
from .model import Design
from .solver import Failure

_FACTOR = replace(kinds.NUMBER, name="a load factor", german="einen Lastbeiwert", usual=(0.5, 3.5))
_NONE_ON_PERMANENT = Text(
    "No safety factor on the permanent load.", "Ohne Sicherheitsbeiwert der ständigen Last."
)
_NONE_ON_LIVE = Text(
    "No safety factor on the live load.", "Ohne Sicherheitsbeiwert der Verkehrslast."
)


@dataclass(frozen=True)
class Combination:
    permanent: Real
    settlement: Real
    live: Real
    """Of the live load and of any free strain."""
    secondary: Real
    permanent_factor: Real
    """As it counts here: 1 where the permanent load helps."""
    settlement_factor: Real
    live_factor: Real

    @property
    def moment(self) -> Array:
        whole = self.permanent_factor * self.permanent + self.live_factor * self.live
        whole = whole + self.settlement_factor * self.settlement
        moment: Array = without_noise(whole + self.secondary, kinds.MOMENT)[()]
        return moment

    def towards(self, hogging: Flags) -> "Combination":
        """With no factor on a permanent action that bends the section the other way."""

        def factor(moment: Real, given: Real) -> Real:
            return np.where((moment < 0) == hogging, given, 1.0)[()]

        return replace(
            self,
            permanent_factor=factor(self.permanent, self.permanent_factor),
            settlement_factor=factor(self.settlement, self.settlement_factor),
        )


def read_combination(
    read: Reader,
    section: BeamSectionResult,
    permanent_factor: Given | None,
    live_factor: Given | None,
) -> tuple[Combination, tuple[Remark, ...]]:
    """With the factor on the permanent load in every case, and remarks on the factors."""
    permanent_factor, live_factor = (1 if x is None else x for x in (permanent_factor, live_factor))
    on_permanent = read.positive("permanent_factor", permanent_factor, _FACTOR)
    read.require(
        on_permanent >= 1,
        "permanent_factor is for a permanent load that does harm, so it must be at least 1; where "
        "that load helps, it counts once",
    )
    on_live = read.nonnegative("live_factor", live_factor, _FACTOR)
    sustained, secondary = section._sustained_moment, section._secondary_moment()
    live = section._state.moment - sustained
    settlement = section._settlement_moment
    moments = sustained - secondary - settlement, settlement, live, secondary
    return Combination(*moments, on_permanent, on_permanent, on_live), (
        Remark(_NONE_ON_PERMANENT, on_permanent == 1),
        Remark(_NONE_ON_LIVE, (on_live == 1) & (np.abs(live) > 1)),
    )


def worse_of_two(
    design: Design, normal: Array, loads: Combination, cases: Cases
) -> tuple[Combination, Loading, Failure]:
    """Solve the section under the greatest moment or the least, whichever is worse."""
    hogs = loads.permanent + loads.settlement < 0
    likely, other = loads.towards(hogs), loads.towards(np.logical_not(hogs)).moment
    turns = (other < 0) != (likely.moment < 0)
    loading, found = loaded(
        design, normal, likely.moment, likely.moment < 0, cases, both_ways=anywhere(turns)
    )
    both = found.moment, loading.opposite
    near, far = np.where(turns, *both[::-1]), np.where(turns, *both)
    is_other = utilisation_of(design, other, near, far, other < 0) > loading.of_moment
    if not anywhere(is_other):
        return likely, loading, found
    worse = loads.towards(hogs != is_other)
    return worse, *loaded(design, normal, worse.moment, worse.moment < 0, cases)
