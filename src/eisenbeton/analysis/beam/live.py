"""What a live load adds at any position of a solved beam. Plain arrays in N and mm."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core import Text
from ...core.cases import map_arrays
from ...core.text import joined
from ...model.beam import RIGHT, Sides
from ...model.loads import PlainLiveLoad, PlainLoad, PlainPointLoad, scaled
from ...units import System, kinds
from ...units.formatting import format_plain
from ...units.types import Array, Indices, Real
from .influence import MOMENT, SHEAR, Influence, Lines
from .loading import Loading
from .placing import GREATEST, LEAST, extremes, placed
from .positions import over_positions
from .solved import LIVE_LOAD, SolvedBeam, cases_at_once
from .spans import Segments

LinesOf = Callable[[Influence, Array, Array], Lines]
"""A method of :class:`Influence`."""

AIMS = (
    (MOMENT, GREATEST, Text("greatest moment", "größtes Moment")),
    (MOMENT, LEAST, Text("least moment", "kleinstes Moment")),
    (SHEAR, GREATEST, Text("greatest shear force", "größte Querkraft")),
    (SHEAR, LEAST, Text("least shear force", "kleinste Querkraft")),
)
"""What a moving load is placed for."""
# Tendons change the stiffness smoothly. With so many cubics in a segment, the error is about 10⁻⁵.
_PIECES_WITH_TENDONS = 8
# A line dies out within this many segments, unless the beam is most unusual.
_SEGMENTS_THAT_MATTER = 50
_PIECES_IN_A_BLOCK = 2**14
# Of the beam's length. An axle that stands just beside a position gives it no moment.
_NO_LEVER = 1e-9
_NO_SHEAR = 1e-7


@dataclass(frozen=True)
class LiveEffect:
    """The moment and the shear force that a live load adds at some positions, at the same time."""

    moment: Real
    shear: Real
    load: PlainLiveLoad | tuple[PlainLoad, ...]
    aim: Indices | int = 0
    """For a moving load, the index of what it was placed for among the ``AIMS``."""
    multiple: Real = 1.0
    """Of the load as it was given. The two effects include it."""

    @property
    def name(self) -> Text:
        """For one case."""
        return AIMS[self.aim][2] if isinstance(self.load, PlainLiveLoad) else LIVE_LOAD

    def times(self, factor: Real) -> "LiveEffect":
        moment, shear = self.moment * factor, self.shear * factor
        return replace(self, moment=moment, shear=shear, multiple=self.multiple * factor)

    def loads(self, loading: Loading, position: Array, side: Sides) -> tuple[PlainLoad, ...]:
        """For one case and one position, the loads as they stand."""
        loads = self.load
        if isinstance(loads, PlainLiveLoad):
            x, (effect, sign, _) = np.reshape(position, (1, 1)), AIMS[self.aim]
            lines = _influence(loading).forces(x, loading.beam.beside(x, side))
            loads = placed(lines, loads, effect, sign)
        return scaled(loads, self.multiple)


def live_effects(solved: SolvedBeam, position: Array, side: Sides) -> tuple[LiveEffect, ...]:
    """One for each of the ``AIMS`` of a moving load, one for a load that stands, or none."""
    if solved.moving:
        found = _extremes(solved, Influence.forces, (MOMENT, SHEAR), position, side)
        length = solved.loading.beam.length
        return tuple(
            LiveEffect(*_without_traces(moment, shear, length), solved.moving, aim)
            for aim, (moment, shear) in enumerate(found)
        )
    if not solved.actions.loads:
        return ()
    without = solved.with_live_loads(())
    moment = solved.moment_at(position) - without.moment_at(position)
    shear = solved.shear_at(position, side) - without.shear_at(position, side)
    return (LiveEffect(moment, shear, solved.actions.loads),)


def live_range(
    solved: SolvedBeam, lines_of: LinesOf, position: Real, side: Sides = RIGHT, effect: int = 0
) -> tuple[Array, Array]:
    """The greatest and the least that a moving load adds to one effect."""
    greatest, least = _extremes(solved, lines_of, (effect,), position, side)
    return greatest[effect], least[effect]


def described(loads: tuple[PlainLoad, ...], system: System) -> Text:
    """Where the loads of one case stand."""

    def place(x: Array) -> Text:
        said = partial(format_plain, np.round(x), kinds.SPAN, system)
        return Text(said(language="en"), said(language="de"))

    axles = [place(load.position) for load in loads if isinstance(load, PlainPointLoad)]
    lengths = [
        Text("from {} to {}", "von {} bis {}").format(place(load.start), place(load.end))
        for load in loads
        if not isinstance(load, PlainPointLoad)
    ]
    several = Text("axles at {}", "Achsen bei {}")
    names = several if len(axles) > 1 else Text("an axle at {}", "eine Achse bei {}")
    parts = [names.format(joined(axles, Text(", ", " / ")))] * bool(axles)
    if lengths:
        covered = joined(lengths, Text(" and ", " und "))
        parts.append(Text("distributed load {}", "Streckenlast {}").format(covered))
    return joined(parts, "; ") if parts else Text("no live load", "keine Verkehrslast")


def _without_traces(moment: Array, shear: Array, length: Real) -> tuple[Array, Array]:
    """Either effect is zero if it comes only from looking just beside the position."""
    turns, shears = np.abs(moment), np.abs(shear) * length
    return moment * (turns > _NO_LEVER * shears), shear * (shears > _NO_SHEAR * turns)


def _influence(loading: Loading) -> Influence:
    pieces = Segments.between(loading.beam.breaks(), case_axes=1)
    return Influence.of(
        loading.spans,
        pieces.split(_PIECES_WITH_TENDONS) if loading.beam.tendons else pieces,
        lambda x: loading.unstressed_at(x).stiffness.inertia,
        loading.is_joined(),
    )


def _extremes(
    solved: SolvedBeam, lines_of: LinesOf, effects: tuple[int, ...], position: Real, side: Sides
) -> tuple[tuple[Array, ...], ...]:
    """For each of some effects, greatest and then least, the values of all the lines' effects."""
    assert solved.moving is not None

    def prepared(
        job: tuple[Loading, PlainLiveLoad],
    ) -> Callable[[Array, Sides], tuple[tuple[Array, ...], ...]]:
        loading, moving = job
        influence = _influence(loading)

        def extremes_at(x: Array, sides: Sides) -> tuple[tuple[Array, ...], ...]:
            lines = lines_of(influence, x, loading.beam.beside(x, sides))
            by_row = map_arrays(lambda values: np.broadcast_to(values, x.shape).ravel(), moving)
            found = (each for effect in effects for each in extremes(lines, by_row, effect))
            return tuple(tuple(values.reshape(-1, *x.shape)) for values in found)

        return extremes_at

    # Cases that differ only in what they carry share their influence lines.
    structure, beam = solved.loading.prestress_alone(), solved.loading.beam
    segments = sum(1 for _ in beam.breaks())
    pieces = min(segments, _SEGMENTS_THAT_MATTER) * (_PIECES_WITH_TENDONS if beam.tendons else 1)
    rows = max(_PIECES_IN_A_BLOCK // (pieces * max(len(solved.moving.axles), 1)), 1)
    cases = min(cases_at_once(segments), rows)
    return over_positions(prepared, (structure, solved.moving), cases, position, side, values=rows)
