"""The force along a tendon before anchoring, after it, and after creep."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.beam.solved import SolvedBeam
from ...analysis.beam.tendon import TendonResult, tendon_forces
from ...core import Text
from ...model.beam import LEFT, RIGHT
from ...units import Array, kinds
from ...units.types import Indices
from ..document.view import View
from ..sheets.blocks.beam import force_names
from ..sheets.blocks.tendon import POSITION
from ..style import INK, MUTED, PRESTRESS
from .blocks.history import legend_above

SHARES = np.linspace(0, 1, 41)
_STYLES = ((MUTED, ":", 1.3), (INK, "--", 1.1), (PRESTRESS, "-", 1.9))


def points_along(solved: SolvedBeam) -> tuple[Array, Indices]:
    """Positions, each with the side on which its segment lies, so that a step shows as one."""
    x = solved.segments.points(SHARES)
    return x.ravel(), np.broadcast_to(np.where(SHARES < 1, RIGHT, LEFT), x.shape).ravel()


def draw(result: TendonResult, figure: Figure, view: View) -> None:
    solved = view.pick(result._solved).without_future()
    figure.set_figheight(3.2)
    axes = figure.subplots()
    draw_forces(axes, view, solved, [result._index])
    axes.set_xlabel(view.label(POSITION, kinds.SPAN))


def draw_forces(axes: Axes, view: View, solved: SolvedBeam, indices: list[int]) -> None:
    beam, (x, sides) = solved.loading.beam, points_along(solved)
    for index in indices:
        there = beam.tendons[index].is_at(beam.beside(x, sides))
        forces = tendon_forces(solved, index, x[there], sides[there])
        along = view.scaled(x[there], kinds.SPAN)
        for force, words, (colour, style, width) in zip(
            forces, force_names(solved), _STYLES, strict=True
        ):
            label = view.say(words) if index == indices[0] else None
            values = view.scaled(force, kinds.FORCE)
            axes.plot(along, values, style, color=colour, lw=width, label=label)
    axes.set_ylabel(f"{view.say(Text('Tendon force', 'Spannkraft'))}\n({view.unit(kinds.FORCE)})")
    axes.grid()
    legend_above(axes, 3)
