"""The state of a checked section, above the utilisation of each kind of stress."""

import math

from matplotlib.figure import Figure

from ...analysis.check.result import CheckResult
from ...core import Text
from ...core.verdict import exceeds
from ..document.verdict import utilisation_text
from ..document.view import View
from ..style import INK, SERIES, TENSION
from .blocks.stages import draw_all_states

# In inches.
_STATE, _BAR, _SCALE = 3.2, 0.26, 0.55


def draw(result: CheckResult, figure: Figure, view: View) -> None:
    state, verdict = view.pick((result._state, result._verdict))
    shares = [float(share) for share in verdict.utilisations.values()]
    heights = [_STATE, _SCALE + _BAR * len(shares)]
    figure.set_figheight(sum(heights))
    grid = figure.add_gridspec(2, 1, height_ratios=heights)
    above, below = figure.add_subfigure(grid[0]), figure.add_subfigure(grid[1])
    draw_all_states(above, view, {Text("", ""): state})

    axes = below.add_subplot()
    longest = max([1.0, *filter(math.isfinite, shares)]) * 1.1
    fails = [bool(exceeds(share)) for share in shares]
    bars = axes.barh(
        range(len(shares)),
        [min(share, longest) for share in shares],
        color=[TENSION if over else SERIES[2] for over in fails],
        height=0.6,
    )
    texts = [utilisation_text(*each, view.language) for each in zip(shares, fails, strict=True)]
    axes.bar_label(bars, texts, padding=3, fontsize=9)
    names = [view.say(name) for name in verdict.utilisations]
    axes.set_yticks(range(len(shares)), names)
    axes.axvline(1, color=INK, lw=0.9)
    axes.set(xlim=(0, 1.1 * longest), xlabel=view.say(Text("Utilisation", "Ausnutzung")))
    axes.invert_yaxis()
