"""A section as it fails, beside its strains and stresses."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...analysis.section.state import State
from ...analysis.section.steel import strands, stress_at
from ...analysis.ultimate.model import Design, Parabola
from ...analysis.ultimate.ultimate import UltimateResult
from ...model.geometry import Line
from ...units import Array, kinds
from ...units.types import Real
from ..document.view import View
from .blocks import states
from .blocks.drawing import draw_joints, draw_section
from .blocks.places import extent

_POINTS_ON_THE_PARABOLA = 25


def draw(result: UltimateResult, figure: Figure, view: View) -> None:
    design: Design
    design, loading, found = view.pick((result._design, result._loading, result._found))
    section, strain = design.section, found.strain
    # Of this state only the place of the compression zone is used, since its stresses are linear.
    zone = State(section, loading.normal, found.moment, strain, strain, (), cracked=True)
    figure.set_figheight(2.55 if section.circle else 3.0)
    panels = states.draw_panels(figure, view, section)
    draw_section(panels[0], view, section, zone)
    ends = np.array(extent(section))
    states.draw_diagram(panels[1], view, np.array([ends, strain.at(ends)]), kinds.STRAIN)
    concretes = sorted(design.concretes, key=lambda each: float(each.top))
    stresses = np.hstack(
        [_concrete(x.law, strain, x.top, x.top + x.section.height) for x in concretes]
    )
    draw_joints(panels[0], view, section, [each.top for each in concretes[1:]])
    states.draw_diagram(panels[2], view, stresses, kinds.STRESS)
    for axes in panels[3:]:
        _steel(axes, view, design, strain)
    states.draw_neutral_axis(panels, view, zone)
    for axes in panels[1:]:
        axes.set_xticks([])
        axes.spines["bottom"].set_visible(False)
    top, bottom = view.scaled(ends, kinds.LENGTH)
    margin = states.MARGIN * (bottom - top)
    panels[0].set_ylim(bottom + margin, top - margin)
    panels[0].set_yticks([y for y in panels[0].get_yticks() if top - 1e-9 <= y <= bottom + 1e-9])


def _concrete(law: Parabola, strain: Line, top: Real, bottom: Real) -> Array:
    depths = _depths(strain, np.linspace(0, -law.peak, _POINTS_ON_THE_PARABOLA), top, bottom)
    return np.array([depths, law.stress(strain.at(depths))])


def _steel(axes: Axes, view: View, design: Design, concrete: Line) -> None:
    labelled: list[Array] = []
    for layer, strain in zip(design.layers, design.steel_strains(concrete), strict=True):
        if not layer.area:
            continue
        corners = np.array([side * limit for _, limit in strands(layer.steel) for side in (-1, 1)])
        depths = _depths(strain, corners, layer.top, layer.bottom)
        points = np.array([depths, stress_at(layer.steel, strain.at(depths))])
        if layer.is_girder:
            states.draw_filled(axes, view, points, kinds.STRESS)
            labelled.append(points[:, -1])
        else:
            levels, (stress, _) = states.scaled_points(view, points, kinds.STRESS)
            axes.plot([0, stress], levels, "-o", color=states.colour_of(stress), markevery=[1])
        labelled.append(points[:, 0])
    states.label_in_a_column(axes, view, labelled, extent(design.section))


def _depths(strain: Line, corners: Array, top: Real, bottom: Real) -> Array:
    """Both ends, and between them the depths at which the strain has one of these values."""
    inner = np.sort((corners - strain.top) / strain.slope) if strain.slope else corners[:0]
    return np.array([top, *inner[(inner > top) & (inner < bottom)], bottom])
