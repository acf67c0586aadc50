"""The losses of prestress at a section of a beam, by cause. Plain arrays in N and mm."""

from dataclasses import dataclass

import numpy as np

from ...core import anywhere
from ...model.beam import PlainBeam, Sides
from ...model.section import PlainSection
from ...units import Array
from ...units.types import Real
from .solved import SolvedBeam

PerLayer = tuple[Real, ...]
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
    beam: PlainBeam, section: PlainSection, position: Array, side: Sides
) -> list[PerLayer]:
    """Each layer's stress as given, after friction, and after the anchor set too."""
    layers = section.layers[: len(section.layers) - len(beam.tendons)]
    own = tuple(layer.prestress for layer in layers)
    along = [tendon.stresses_at(position, beam.beside(position, side)) for tendon in beam.tendons]
    runs = np.logical_not(beam.is_joint(position))
    return [own + tuple(stresses[i] * runs for stresses in along) for i in range(3)]


def losses_at(solved: SolvedBeam, position: Array, side: Sides) -> Losses:
    """The beam is linear, so solving it again without a cause tells that cause's share."""
    loading, (initial, _) = solved.loading, solved.elastic_at(position, side)
    laws = (loading.law, *(casting.law for casting in loading.timeline.castings))
    shrinks, relaxes = (
        any(anywhere(law.shrinkage) for law in laws),
        anywhere(loading.law.relaxation),
    )

    def stresses(causes: int) -> PerLayer:
        again = solved.solved_again(loading.with_causes(causes))
        return again.state_at(position, side).steel_stresses()

    final = solved.sustained.state_at(position, side).steel_stresses()
    shrunk = stresses(2) if relaxes else final
    crept = stresses(1) if shrinks else shrunk
    elastic = stresses(0) if loading.added else initial.steel_stresses()
    stressed = before_loading(loading.beam, initial.section, position, side)
    return Losses((*stressed, elastic, crept, shrunk, final))
