"""What acts on a beam after all creep, too briefly to creep: live load and temperature.

The beam answers elastically, with all its steel bonded. Plain arrays in N and mm.
"""

from dataclasses import dataclass, replace
from typing import Any

from ...model.beam import RIGHT, PlainBeam
from ...model.geometry import Polyline
from ...model.loads import PlainLoad, load_breaks
from ...model.section import PlainSection
from ...units import Array
from ..section.state import State
from ..section.uncracked import UncrackedSolution, solve_uncracked
from .solver import Loading
from .spans import Compatibility, ForceMethod, PerSupport, Segments, Spans


@dataclass(frozen=True)
class Brief:
    loads: tuple[PlainLoad, ...]
    free_strain: Polyline | None
    in_steel: bool

    def segments(self, loading: Loading) -> Segments:
        breaks = [*loading.beam.breaks(), *load_breaks(self.loads)]
        return Segments.between(breaks, loading.case_axes)

    def elastic_at(
        self, beam: PlainBeam, position: Array, redundants: PerSupport, side: Any = RIGHT
    ) -> tuple[State, UncrackedSolution]:
        """What these actions add to the section."""
        moment = Spans.of(beam).moment_at(self.loads, redundants, position)
        section = without_prestress(beam.section_at(position, side))
        return solve_uncracked(
            section, 0.0, moment, profile=self.free_strain, in_steel=self.in_steel
        )

    def solve(self, loading: Loading) -> Compatibility:
        position, weights = self.segments(loading).gauss(loading.gauss_points)
        method = ForceMethod(loading.spans.unit_moments(position), weights)
        none = (0.0,) * len(method.units)
        state, working = self.elastic_at(loading.beam, position, none)
        stiffness = state.section.concrete.modulus * working.linear.section.inertia
        return method.solve(stiffness, state.strain.slope, none)


def without_prestress(section: PlainSection) -> PlainSection:
    layers = (
        replace(layer, prestress=0.0, post_tensioned=False, grout_force=0.0)
        for layer in section.layers
    )
    return replace(section, layers=tuple(layers))
