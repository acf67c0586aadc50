"""A section before and after creep, its history, and its losses by cause."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.creep.corrosion import CORRODED, corrosion
from ...analysis.creep.long_term import LongTermResult
from ...analysis.creep.section import creep_section
from ...analysis.creep.staged import Staged
from ...analysis.creep.sustained import Sustained
from ...core import Text
from ...units import kinds
from ..document.view import View
from ..sheets.blocks.creep import BEFORE, CAUSES, ELASTIC, prestressed
from ..sheets.blocks.deck import points
from ..sheets.blocks.section import layer_name, numbered
from ..style import MUTED, SERIES
from .blocks.history import (
    EDGE_COLOURS,
    EDGES,
    SHARES,
    at_the_end,
    draw_history,
    is_history,
    legend_above,
    two_parts,
)
from .blocks.stages import DECK_COLOURS, DECK_EDGES, draw_all_states, through_the_stages


def draw(result: LongTermResult, figure: Figure, view: View) -> None:
    given, history = result._given, result._state
    law = given.law
    fixed: Any = (
        given.section,
        given.normal,
        given.moment,
        given.transfer_moment,
        result._corroded,
    )
    if isinstance(given, Staged):
        casting = given.timeline.casting
        deck = casting and casting.section
        fixed += (given.timeline.times, deck, given.added, given.live, given.unpropped)
    whole = is_history(view, law.creep, fixed)
    view = at_the_end(view, law.creep) if whole else view
    given = view.pick(given)
    initial, _ = given.elastic()
    times = law.creep
    if isinstance(given, Staged):
        given = given.as_come()
        times, history = through_the_stages(given.timeline, list(given.phases()))
    elif not whole or result._corroded is not None:
        law = given.law.part_way(SHARES)
        times, history = law.creep, creep_section(initial, law).applied_to(initial)
    final = given.final()
    found = [(point, point.stress(history)) for point in points(final)]
    edges = (stress for point, stress in found if point.place.layer is None)
    concrete = dict(zip((*EDGES, *DECK_EDGES), edges, strict=False))
    steel = {p.place.words: stress for p, stress in found if p.place.layer is not None}
    rows = 2 if given.section.layers else 1
    upper, lower = two_parts(figure, 3.5, 2.2 * rows + 0.2 * (len(concrete) > 2))
    states = {BEFORE: initial, given.when: final}
    if (corroded := view.pick(result._corroded)) is not None:
        states[CORRODED], _ = corrosion(final, corroded)
    draw_all_states(upper, view, states)
    grid = lower.add_gridspec(rows, 2)
    first = lower.add_subplot(grid[0, 0])
    first.set_prop_cycle(color=(*EDGE_COLOURS, *DECK_COLOURS))
    draw_history(first, view, times, Text("Concrete", "Beton"), kinds.STRESS, concrete)
    second = lower.add_subplot(grid[0, 1])
    if steel:
        draw_history(second, view, times, Text("Steel", "Stahl"), kinds.STRESS, steel)
    else:
        words = Text("Curvature", "Krümmung")
        draw_history(second, view, times, words, kinds.CURVATURE, {words: history.strain.slope})
    if given.section.layers:
        _losses(lower.add_subplot(grid[1, :]), view, given)


def _losses(axes: Axes, view: View, given: Sustained) -> None:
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
