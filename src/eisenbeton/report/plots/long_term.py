"""A section before and after creep, its history, and its losses by cause."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.creep.life import Life
from ...analysis.creep.long_term import LongTermResult
from ...analysis.section.changes import corrosion
from ...analysis.section.staged_result import CORRODED
from ...core import Text
from ...units import kinds
from ..document.view import View
from ..sheets.blocks.creep import BEFORE, CAUSES, ELASTIC, prestressed
from ..sheets.blocks.parts import points
from ..sheets.blocks.section import layer_name, numbered
from ..style import MUTED, SERIES
from .blocks.history import (
    at_the_end,
    draw_history,
    is_history,
    legend_above,
    two_parts,
)
from .blocks.stages import draw_all_states, edges, through_the_stages


def draw(result: LongTermResult, figure: Figure, view: View) -> None:
    given = result._given
    timeline = given.timeline
    loads = given.normal, given.moment, given.transfer_moment, given.added, given.live
    parts = tuple(casting.part.section for casting in timeline.castings)
    fixed = given.section, loads, given.unpropped, result._corroded, timeline.times, parts
    whole = is_history(view, given.law.creep, fixed)
    view = at_the_end(view, given.law.creep) if whole else view
    given = view.pick(given).without_future()
    phases = list(given.phases())
    initial, final = phases[0].start, phases[-1].loaded
    if whole and result._corroded is None and not (given.is_built_in_steps or given.live):
        times, history = timeline.law.creep, result._state
    else:
        times, history = through_the_stages(given.timeline, phases)
    concrete = {words: stress for words, _, stress in edges(history)}
    steel = {x.place.words: x.stress(history) for x in points(final) if x.place.layer is not None}
    rows = 2 if given.section.layers else 1
    upper, lower = two_parts(figure, 3.5, 2.2 * rows + 0.2 * (len(concrete) > 2))
    states = {BEFORE: initial, given.when: final}
    if (corroded := view.pick(result._corroded)) is not None:
        states[CORRODED], _ = corrosion(final, corroded)
    draw_all_states(upper, view, states)
    grid = lower.add_gridspec(rows, 2)
    first = lower.add_subplot(grid[0, 0])
    first.set_prop_cycle(color=[colour for _, colour, _ in edges(history)])
    draw_history(first, view, times, Text("Concrete", "Beton"), kinds.STRESS, concrete)
    second = lower.add_subplot(grid[0, 1])
    if steel:
        draw_history(second, view, times, Text("Steel", "Stahl"), kinds.STRESS, steel)
    else:
        words = Text("Curvature", "Krümmung")
        draw_history(second, view, times, words, kinds.CURVATURE, {words: history.strain.slope})
    if given.section.layers:
        _losses(lower.add_subplot(grid[1, :]), view, given)


def _losses(axes: Axes, view: View, given: Life) -> None:
    """For each layer a bar per cause. Without prestress nothing is lost, so it is a stress."""
    is_loss = bool(prestressed(given.section))
    losses = np.array([given.loss(cause) for cause in range(4)]) * (1 if is_loss else -1)
    names = [view.say(layer_name(i, layer)) for i, layer in numbered(given.section)]
    middles = np.arange(len(names))
    series = zip((ELASTIC, *CAUSES.values()), (MUTED, *SERIES[2:5]), losses, strict=True)
    shown = [(words, colour, row) for words, colour, row in series if words is ELASTIC or row.any()]
    for k, (words, colour, row) in enumerate(shown):
        x = middles + 0.2 * (k - (len(shown) - 1) / 2)
        bars = axes.bar(x, view.scaled(row, kinds.STRESS), 0.18, color=colour)
        bars.set_label(view.say(words))
        if len(names) <= 3:
            labels = [view.number(value, kinds.STRESS, 3) for value in row]
            axes.bar_label(bars, labels, fontsize=8, padding=2)
    axes.set_xlim(-0.5, len(names) - 0.5)
    axes.set_xticks(middles, names)
    axes.axhline(0, color=MUTED, lw=0.8)
    axes.use_sticky_edges = False
    axes.margins(y=0.25)
    words = Text("Loss", "Verlust") if is_loss else Text("Stress", "Spannung")
    axes.set_ylabel(view.label(words, kinds.STRESS))
    legend_above(axes, 4)
