"""The losses of prestress at a section of a beam, by cause. Plain arrays in N and mm."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import anywhere
from ...model.beam import PlainBeam
from ...model.section import PlainSection
from ...units import Array
from .solved import SolvedBeam
from .stage_solver import StagedLoading

PerLayer = tuple[Any, ...]
CAUSES = ("friction", "anchor_set", "elastic", "creep", "shrinkage", "relaxation")


@dataclass(frozen=True)
class Losses:
    """Each layer's stress as given, and then after one more of the ``CAUSES`` each time."""

    stresses: tuple[PerLayer, ...]

    def between(self, first: str, last: str) -> PerLayer:
        """The loss from these two causes and those between them."""
        before, after = self.stresses[CAUSES.index(first)], self.stresses[CAUSES.index(last) + 1]
        return tuple(start - end for start, end in zip(before, after, strict=True))


def before_loading(
    beam: PlainBeam, section: PlainSection, position: Array, side: Any
) -> list[PerLayer]:
    """Each layer's stress as given, after friction, and after the anchor set too."""
    layers = section.layers[: len(section.layers) - len(beam.tendons)]
    own = tuple(layer.prestress for layer in layers)
    along = [tendon.stresses_at(position, beam.beside(position, side)) for tendon in beam.tendons]
    runs = np.logical_not(beam.is_joint(position))
    return [own + tuple(stresses[i] * runs for stresses in along) for i in range(3)]


def losses_at(solved: SolvedBeam, position: Array, side: Any) -> Losses:
    """The beam is linear, so solving it again without a cause tells that cause's share."""
    loading, (initial, _) = solved.loading, solved.elastic_at(position, side)
    stressed = before_loading(loading.beam, initial.section, position, side)
    if isinstance(loading, StagedLoading):
        beams = [solved.solved_again(loading.with_causes(count)) for count in range(3)]
        later = (each.state_at(position, side) for each in (*beams, solved.sustained))
        return Losses((*stressed, *(state.steel_stresses() for state in later)))
    law, then = loading.law, solved.sustained
    crept = [then.state_at(position, side).steel_stresses()]
    for cause in ("relaxation", "shrinkage"):
        stresses = crept[0]
        if solved.after_creep and anywhere(getattr(law, cause)):
            law = replace(law, **{cause: 0 * getattr(law, cause)})
            then = solved.solved_again(replace(loading, law=law))
            stresses = then.state_at(position, side).steel_stresses()
        crept.insert(0, stresses)
    return Losses((*stressed, initial.steel_stresses(), *crept))
