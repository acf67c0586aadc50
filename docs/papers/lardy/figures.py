"""The figures of the Lardy chapter. Compression is positive."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Circle, Rectangle
from sitekit import si_axis

import eisenbeton as eb
from eisenbeton.report import style


def restrained_shrinkage(beam, width, thickness, shrinkage):
    drawing, (outline, strain, stress) = plt.subplots(1, 3, figsize=(style.WIDTH, 3.1), sharey=True)
    bounds = np.concatenate([[0], np.cumsum(_cm(thickness))])
    for i, wide in enumerate(_cm(width)):
        top, bottom = bounds[i : i + 2]
        outline.add_patch(_concrete(-wide / 2, top, wide, bottom - top))
        rise = beam.gradient[i] * thickness[i] / 2
        _stress_diagram(stress, top, bottom, beam.sigma[i] + rise, beam.sigma[i] - rise)
    axis = _cm(beam.h_id)
    outline.axhline(axis, ls="-.", lw=0.7, color=style.MUTED)
    outline.text(14, axis + 1.5, "$z = 0$", va="top", size=9, color=style.MUTED)
    outline.set(xlim=(-45, 45), ylim=(bounds[-1] + 2, -2), xticks=[], ylabel="Depth (cm)")
    outline.spines["bottom"].set_visible(False)

    free = np.repeat(shrinkage.m_as("‰"), 2)
    strain.plot(free, np.repeat(bounds, 2)[1:-1], "--", color=style.PRESTRESS, label="free")
    plane = beam.axial_strain + (axis - bounds) * beam.curvature.m_as("1/cm")
    strain.plot(1000 * plane, bounds, color=style.INK, label="plane")
    strain.set(xlabel="Shortening (‰)", xlim=(0, None))
    strain.legend(loc="lower right")
    stress.set(xlabel=r"$\sigma$ (kg/cm²)")
    si_axis(stress, "x", "kg/cm²")
    return drawing


def section(b, d, h_e, counts, diameters, z_s):
    drawing, axes = plt.subplots(figsize=(style.WIDTH, 3.9))
    b, d, z_s = _cm(b), _cm(d), _cm(z_s)
    axis = d / 2 + z_s
    axes.add_patch(_concrete(0, 0, b, d))
    for i, (depth, count, diameter) in enumerate(zip(_cm(h_e), counts, diameters, strict=True), 1):
        for across in np.linspace(2, b - 2, count):
            axes.add_patch(Circle((across, depth), _cm(diameter) / 2, color=style.STEEL))
        label = f"$F_{{e{i}}}$: {count} Ø {diameter.m_as('mm'):g}"
        axes.text(b + 0.8, depth, label, va="center")
        at = -2.2 * (len(counts) + 1 - i)
        axes.plot([at - 0.3, 1.4], [depth, depth], color=style.MUTED, lw=0.4)
        _dimension(axes, (at, 0), (at, depth), f"$h_{i}$ = {depth:g}")
    axes.plot([-9.1, 0], [0, 0], [-9.1, 0], [d, d], color=style.MUTED, lw=0.4)
    _dimension(axes, (-8.8, 0), (-8.8, d), f"{d:g}")
    _dimension(axes, (0, d + 1.8), (b, d + 1.8), f"{b:g}")
    for depth, name, shift in ((d / 2, "$S_b$", -0.6), (axis, "$S_{id}$", 1.3)):
        axes.plot([0, b + 5], [depth, depth], "-.", color=style.MUTED, lw=0.7)
        axes.plot(b / 2, depth, "+", color=style.INK, ms=7)
        axes.text(b / 2 + 0.4, depth + shift, name)
    axes.text(b + 5.4, d / 2 + z_s / 2, f"$z_s$ = {z_s:.3f}", va="center")
    arrow = {"arrowstyle": "-|>", "color": style.INK, "lw": 0.9, "shrinkA": 0}
    axes.annotate("", (b + 2.5, axis - 5), (b + 2.5, axis), arrowprops=arrow)
    axes.text(b + 3, axis - 4, "$z$")
    axes.set(xlim=(-11, b + 11), ylim=(d + 2.5, -2.5), aspect="equal")
    axes.set_axis_off()
    return drawing


def stresses(d, h_e, sigma_v, shrunk, pure):
    """Each state is the stress at the top, at the bottom and in the layers."""
    drawing, (concrete, steel) = plt.subplots(1, 2, figsize=(style.WIDTH, 3.8), sharey=True)
    _stress_diagram(concrete, 0, _cm(d), *shrunk[:2])
    concrete.plot([], color=style.INK, lw=1, label="with shrinkage")
    concrete.plot(_stress(pure[:2]), [0, _cm(d)], "--", color=style.INK, lw=1, label="without")
    concrete.set(xlabel=r"Concrete, $\sigma_b$ (kg/cm²)", ylabel="Depth (cm)", ylim=(_cm(d), 0))
    concrete.set(yticks=np.linspace(0, _cm(d), 5))
    concrete.legend(loc="upper right")
    for shift, stress, colour, label in (
        (-0.75, sigma_v, style.PRESTRESS, "before release"),
        (0, pure[2], style.MUTED, "without shrinkage"),
        (0.75, shrunk[2], style.TENSION, "with shrinkage"),
    ):
        steel.barh(_cm(h_e) + shift, -_stress(stress), height=0.65, color=colour, label=label)
    steel.set(
        xlabel=r"Tension in the steel, $-\sigma_e$ (kg/cm²)", xticks=[0, 5000, 10_000, 15_000]
    )
    steel.legend(loc="center right", bbox_to_anchor=(1, 0.58))
    for axes in (concrete, steel):
        si_axis(axes, "x", "kg/cm²")
    return drawing


def dimensioning():
    drawing, axes = plt.subplots(figsize=(4.4, 2.9))
    axes.add_patch(_concrete(0, -10, 9, 20))
    axes.plot([-5, 26], [0, 0], "-.", color=style.MUTED, lw=0.7)
    arrow = {"arrowstyle": "-|>", "lw": 1, "shrinkA": 0, "shrinkB": 0}
    for i, y in ((1, -7.5), (2, 7.5)):
        axes.plot(np.linspace(1.5, 7.5, 4), [y] * 4, "o", ms=4, color=style.STEEL)
        axes.text(4.5, y - np.sign(y) * 2, f"$F_{{e{i}}}$", ha="center", va="center")
        axes.annotate("", (10.5, y), (17, y), arrowprops=arrow | {"color": style.TENSION})
        force = rf"$F_{{e{i}}}\sigma_{{e{i}}}$"
        axes.text(13.5, y - np.sign(y) * 1.6, force, ha="center", va="center")
    for x, y, name in ((-1.5, -7.5, "1"), (-1.5, 7.5, "2"), (-4.5, -10, "u"), (-4.5, 10, "o")):
        axes.annotate("", (x, y), (x, 0), arrowprops=arrow | {"color": style.MUTED})
        axes.text(x - 0.3, y / 2, f"$y_{name}$", ha="right", va="center")
    axes.fill([17, 19, 27, 17], [10, 10, -10, -10], fc=(style.COMPRESSION, 0.25), ec=style.INK)
    for x, y, name in ((19.6, 9.6, "o"), (23.4, 1.3, "m"), (27.4, -9.6, "u")):
        axes.text(x, y, rf"$\sigma_{name}$", va="center")
    axes.set(xlim=(-7.5, 30), ylim=(-11, 11), aspect="equal")
    axes.set_axis_off()
    return drawing


def _stress_diagram(axes, top, bottom, at_top, at_bottom):
    depths, values = [top, bottom], _stress([at_top, at_bottom])
    for side, colour in ((values > 0, style.COMPRESSION), (values < 0, style.TENSION)):
        axes.fill_betweenx(depths, values, where=side, interpolate=True, fc=(colour, 0.25))
    axes.plot([0, *values, 0, 0], [top, *depths, bottom, top], color=style.INK, lw=1)


def _concrete(left, top, width, height):
    return Rectangle((left, top), width, height, fc=style.CONCRETE, ec=style.INK, lw=0.9)


def _dimension(axes, start, end, label):
    pen = {"arrowstyle": "<->", "color": style.MUTED, "lw": 0.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", start, end, arrowprops=pen)
    x, y = np.add(start, end) / 2
    if start[1] == end[1]:
        axes.text(x, y - 0.3, label, ha="center", size=9)
    elif end[1] - start[1] < 4:  # too short for its label
        axes.text(x, start[1] - 0.6, label, ha="center", size=9)
    else:
        axes.text(x - 0.15, y, label, ha="right", va="center", rotation=90, size=9)


def _cm(length):
    return eb.convert(length, "cm").magnitude


def _stress(stress):
    return eb.convert(stress, "kg/cm²").magnitude
