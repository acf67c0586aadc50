"""Go along a cracked beam, and find for each case the worst place for each warning."""

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ...core import Notice, Reader, Text, refuse
from ...units import Kind, kinds
from ...units.types import Array, Flags, Mask, Real
from ..section.guards import overstress
from ..section.state import State, require_equilibrium
from .cracked_law import Bending
from .cracked_solver import CrackedBeam
from .guards import at_the_worst, placed_notice, residual_along

# A jump of the curvature is worth a warning this near to the cracking moment, over this share of
# the beam's length, and from this size in 1/mm.
_NEAR, _LONG, _JUMP = 0.1, 0.01, 1e-10


@dataclass(frozen=True)
class Crack:
    """Of the cracks of some kind, the one under the greatest moment."""

    found: Flags
    position: Array
    moment: Array

    @classmethod
    def worst(cls, found: Flags, position: Array, moment: Array) -> "Crack":
        score = np.where(found, abs(moment), -1.0)
        worst, x, size = at_the_worst(score, score, position, moment)
        return cls(worst >= 0, np.round(x), size)

    def values(self) -> dict[str, tuple[Array, Kind]]:
        return {"position": (self.position, kinds.SPAN), "moment": (self.moment, kinds.MOMENT)}


@dataclass(frozen=True)
class Findings:
    without_steel: Crack
    without_tension_steel: Crack
    all_at_once: Crack
    by_shrinkage: Crack
    residual: Array
    overstress: tuple[Notice, ...]

    @property
    def in_range(self) -> Flags:
        """Whether the materials stay elastic and each crack has its steel, as (7.18) assumes."""
        outside = (self.without_tension_steel.found, *(each.where for each in self.overstress))
        return np.logical_not(reduce(np.logical_or, outside))

    def report(self, read: Reader, when: Text | None) -> None:
        refuse(
            read,
            self.without_steel.found,
            "the section has no steel {position} from the left end, where the moment of {moment} "
            "cracks it, so the beam would break; give the section its layers",
            **self.without_steel.values(),
        )
        require_equilibrium(read, self.residual)
        bare = Notice(
            self.without_tension_steel.found,
            Text(
                "{position} from the left end the moment of {moment} cracks the section, but all "
                "its steel lies near the compressed edge. One wide crack would open there, for "
                "which (7.18) does not hold; give the steel that lies at the edge in tension",
                "{position} vom linken Ende reißt der Querschnitt unter dem Moment von {moment}, "
                "doch der gesamte Stahl liegt nahe am gedrückten Rand. Dort klafft ein einzelner "
                "Riss, für den (7.18) nicht gilt; die Bewehrung am Zugrand angeben",
            ),
            self.without_tension_steel.values(),
        )
        sudden = Notice(
            self.all_at_once.found,
            Text(
                "at {position} from the left end, the moment is constant over some length, and at "
                "{moment} it is within a tenth of the cracking moment. That whole length cracks "
                "at once, so a slight change of the load or of tensile_strength can make the "
                "deflection jump",
                "{position} vom linken Ende ist das Moment streckenweise konstant und weicht mit "
                "{moment} höchstens um ein Zehntel vom Rissmoment ab. Der ganze Bereich reißt auf "
                "einmal; eine kleine Änderung der Last oder Zugfestigkeit kann die Durchbiegung "
                "sprunghaft ändern",
            ),
            self.all_at_once.values(),
        )
        shrunk = Notice(
            self.by_shrinkage.found,
            Text(
                "the beam counts as uncracked, but {position} from the left end the moment of "
                "{moment} would crack it together with the shrinkage that the steel restrains. It "
                "would then deflect more; try a lower tensile_strength to see by how much",
                "der Träger gilt als ungerissen, doch {position} vom linken Ende würde er unter "
                "dem Moment von {moment} zusammen mit dem vom Stahl behinderten Schwinden reißen. "
                "Die Durchbiegung wäre dann größer; mit kleinerer Zugfestigkeit nachrechnen",
            ),
            self.by_shrinkage.values(),
        )
        for notice in (bare, *self.overstress, sudden, shrunk):
            read.warn(notice.led_by(when))


def look_along(beam: CrackedBeam) -> Findings:
    position, side = beam.ends_of_segments()
    law, moment = beam.bending_at(position, side)
    cracked, state = law.is_cracked(moment), beam.state_at(position, side)
    layers, height = state.section.layers, state.section.height
    steel = sum(layer.area for layer in layers)
    # As in the analysis of a cracked section, steel within the compressed quarter does not count.
    pulled = sum(
        x.area * (np.where(moment > 0, x.depth, height - x.depth) > height / 4) for x in layers
    )
    in_cracks = replace(
        state,
        moment=moment * cracked,
        concrete=state.concrete * cracked,
        steel=tuple(line * cracked for line in state.steel),
    )
    shrinkage = beam.loading.law.shrinkage
    by_shrinkage = _tension_with_shrinkage(state, law, shrinkage) > law.tensile_strength
    by_shrinkage = by_shrinkage & (shrinkage > 0) & ~cracked.any(axis=(0, 1))
    return Findings(
        Crack.worst(cracked & (steel == 0), position, moment),
        Crack.worst(cracked & (pulled == 0), position, moment),
        Crack.worst(_jumps(beam, law, position, moment), position[:, :1], moment[:, :1]),
        Crack.worst(by_shrinkage, position, moment),
        residual_along(in_cracks),
        tuple(placed_notice(notice, position) for notice in overstress(state)),
    )


def _jumps(beam: CrackedBeam, law: Bending, position: Array, moment: Array) -> Flags:
    """For each segment, whether it is about to crack as a whole, or has just done so."""
    start, end = (np.copysign(level, moment) for level in law.levels()[:2])
    jumps = abs(law.curvature(end) - law.curvature(start)) > _JUMP
    near = abs(moment - start) <= _NEAR * abs(start) + abs(end - start)
    constant = abs(np.diff(moment, axis=1)) <= abs(end - start)
    long = np.diff(position, axis=1) > _LONG * beam.loading.beam.length
    all_at_once: Mask = jumps & near & constant & long
    return all_at_once[:, :1]


def _tension_with_shrinkage(state: State, law: Bending, shrinkage: Array) -> Real:
    """The greater edge stress of the uncracked section."""
    section, whole = state.section, law.uncracked.working
    restraint = shrinkage * sum(x.steel.modulus * x.area for x in section.layers)
    slope = section.concrete.modulus * law.uncracked.curvature(state.moment)
    edges = (slope * (depth - whole.centroid) for depth in (0, section.height))
    tension: Array = restraint / whole.area + np.maximum(*edges)
    return tension
