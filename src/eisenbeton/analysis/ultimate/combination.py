"""The acting moment at a section of a beam, from the beam's own loads and the user's factors."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Reader, Text, anywhere
from ...core.result import without_noise
from ...core.verdict import Remark
from ...units import Given, kinds
from ...units.types import Array, Real
from ..beam.section_result import BeamSectionResult
from .judging import loaded
from .model import Design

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
    live: Real
    """Of the live load and of any free strain."""
    secondary: Real
    permanent_factor: Real
    """As it counts here: 1 where the permanent load helps."""
    live_factor: Real

    @property
    def moment(self) -> Array:
        whole = self.permanent_factor * self.permanent + self.live_factor * self.live
        moment: Array = without_noise(whole + self.secondary, kinds.MOMENT)[()]
        return moment


def read_combination(
    read: Reader,
    design: Design,
    section: BeamSectionResult,
    permanent_factor: Given | None,
    live_factor: Given | None,
) -> tuple[Combination, tuple[Remark, ...]]:
    """The worse of two: with the factor on the permanent load, and with that load counted once."""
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
    worse = Combination(sustained - secondary, live, secondary, on_permanent, on_live)
    if anywhere(on_permanent != 1):
        once = replace(worse, permanent_factor=1.0)
        shares = [
            loaded(design, section._state.normal, x.moment, x.moment < 0, read.cases)[0].utilisation
            for x in (worse, once)
        ]
        factor = np.where(shares[1] > shares[0], 1.0, on_permanent)[()]
        worse = replace(worse, permanent_factor=factor)
    return worse, (
        Remark(_NONE_ON_PERMANENT, on_permanent == 1),
        Remark(_NONE_ON_LIVE, (on_live == 1) & (np.abs(live) > 1)),
    )
