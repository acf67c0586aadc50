"""An unbonded beam at failure: its neutral axis and its strains along the span."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.unbonded.result import UnbondedResult
from ...analysis.unbonded.solver import Along, along_the_span
from ...core import Text
from ...model.geometry import compression_zone
from ...model.section import PlainSection
from ...units import Array, kinds
from ..document.view import View
from ..style import COMPRESSION, CONCRETE, INK, MUTED, PRESTRESS, STEEL, TENSION


def draw(result: UnbondedResult, figure: Figure, view: View) -> None:
    problem, found = view.pick((result._problem, result._found))
    along = along_the_span(problem, found)
    figure.set_figheight(4.9)
    beam, strains = figure.subplots(2, sharex=True, height_ratios=[2, 3])
    _elevation(beam, view, problem.section, along)
    _strains(strains, view, along, found.uncracked + found.cracked)
    strains.set_xlabel(view.label(Text("Position", "Ort"), kinds.SPAN))
    strains.set_xlim(0, view.scaled(problem.length, kinds.SPAN))
    for axes in (beam, strains):
        axes.legend(
            loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0.1, columnspacing=1.2
        )


def _elevation(axes: Axes, view: View, section: PlainSection, along: Along) -> None:
    x = view.scaled(along.position, kinds.SPAN)
    height = float(view.scaled(section.height, kinds.LENGTH))
    top, bottom = (
        view.scaled(z, kinds.LENGTH) for z in compression_zone(along.strain, section.height)
    )
    axes.fill_between(x, 0, height, fc=CONCRETE, lw=0)
    compressed = view.say(Text("compressed", "gedrückt"))
    axes.fill_between(x, top, bottom, fc=COMPRESSION, alpha=0.3, lw=0, label=compressed)
    axes.fill_between(
        x,
        bottom,
        height,
        where=along.cracked.tolist(),
        fc="none",
        ec=MUTED,
        hatch="||",
        lw=0,
        label=view.say(Text("cracked", "gerissen")),
    )
    axis = np.where(top > 0, top, bottom)
    axis = np.where((axis > 0) & (axis < height * (1 - 1e-9)), axis, np.nan)
    axes.plot(x, axis, color=COMPRESSION, label=view.say(Text("neutral axis", "Nulllinie")))
    for layer in section.layers:
        if layer.area > 0:
            axes.axhline(float(view.scaled(layer.depth, kinds.LENGTH)), color=STEEL, lw=1.2)
    depth = view.scaled(along.tendon_depth, kinds.LENGTH)
    axes.plot(x, depth, color=PRESTRESS, lw=2.4, label=view.say(Text("tendon", "Spannglied")))
    axes.set_ylim(height, 0)
    axes.set_ylabel(view.label(Text("Depth", "Tiefe"), kinds.LENGTH))
    axes.spines[:].set(visible=True, color=INK)


def _strains(axes: Axes, view: View, along: Along, mean: Array) -> None:
    x = view.scaled(along.position, kinds.SPAN)
    beside = view.scaled(along.strain.at(along.tendon_depth), kinds.STRAIN)
    axes.axhline(0, color=MUTED, lw=0.8)
    axes.fill_between(x, beside, fc=TENSION, alpha=0.15, lw=0)
    axes.plot(x, beside, color=TENSION, label=view.say(Text("beside the tendon", "am Spannglied")))
    words = f"{view.say(Text('its mean', 'Mittelwert'))}, {view.quantity(mean, kinds.STRAIN, 3)}"
    axes.axhline(
        float(view.scaled(mean, kinds.STRAIN)), color=PRESTRESS, ls="--", lw=1.3, label=words
    )
    top = view.scaled(along.strain.top, kinds.STRAIN)
    axes.plot(x, top, color=COMPRESSION, label=view.say(Text("top edge", "oberer Rand")))
    axes.set_ylabel(view.label(Text("Strain of the concrete", "Betondehnung"), kinds.STRAIN))
