"""The figures of Djurić's chapter. Depths are in cm and stresses in kp/cm²."""

import matplotlib.pyplot as plt
import numpy as np
from sitekit import column, show, si_axis, table

import eisenbeton as eb
from eisenbeton.papers import djuric
from eisenbeton.report import style

UNIT = "kp/cm²"


def _plain(stress):
    return eb.convert(stress, UNIT).magnitude


def _draw_section(axes, outlines):
    """Rectangles as width, top and bottom; the first is the concrete."""
    for number, (width, top, bottom) in enumerate(outlines):
        face, edge = (style.STEEL, style.STEEL) if number else (style.CONCRETE, style.MUTED)
        axes.fill_between([-width / 2, width / 2], top, bottom, fc=face, ec=edge, lw=0.6)


def parts_table(parts):
    def values(name):
        return column([getattr(part, name) for part in parts.values()], digits=4)

    return table(
        {"Part": list(parts)} | {f"${name}$": values(name) for name in "EFIe"},
        caption="Each part has a modulus $E$, an area $F$ and a second moment $I$ about its own "
        "centroid. That centroid lies at the depth $e$ below the top edge.",
    )


def data_table(*rows):
    """The loads and the creep of an example. A row is a name, a symbol and a value."""
    names, symbols, values = zip(*rows, strict=True)
    return table(
        {
            "Given": names,
            "Symbol": [f"${symbol}$" for symbol in symbols],
            "Value": [show(value, digits=4) for value in values],
        }
    )


def sketch(outlines, labels, bars=(), tendon=None):
    """A section to scale. Each label is a depth to point at, and its text."""
    drawing, axes = plt.subplots(figsize=(4.4, 2.8))
    _draw_section(axes, outlines)
    half, height = outlines[0][0] / 2, outlines[-1][2]
    for depth in bars:
        axes.plot(np.linspace(-0.7, 0.7, 4) * half, [depth] * 4, "o", color=style.STEEL, ms=3)
    if tendon:
        axes.plot(0, tendon, "o", color=style.PRESTRESS, ms=7)
    line = {"arrowstyle": "-", "color": style.MUTED, "lw": 0.8, "relpos": (0, 0.5)}
    for place, (depth, text) in zip(np.linspace(0.05, 0.95, len(labels)), labels, strict=True):
        edge = next(width for width, _, bottom in outlines if depth <= bottom) / 2
        beside = (1.12 * half + 12, place * height)
        axes.annotate(text, (edge, depth), beside, arrowprops=line, va="center", fontsize=11)
    axes.set(xlim=(-half - 3, 1.9 * half + 110), ylim=(height + 3, -3), aspect="equal")
    axes.set_axis_off()
    return drawing


def prestressed_sketch():
    labels = [
        (5, "Bars at 5"),
        (60, "Concrete, 40 × 120"),
        (102, "Tendon at 102"),
        (115, "Bars at 115"),
    ]
    return sketch([(40, 0, 120)], labels, bars=(5, 115), tendon=102)


def trapezoid():
    drawing, panels = plt.subplots(1, 2, figsize=(style.WIDTH, 2.8), sharey=True)
    phi = np.linspace(0, 2, 60)
    for axes, title, share in zip(panels, ("Little steel", "Fixed strain"), (0.2, 1), strict=True):
        # Elastic steel beside the concrete acts as if it scaled φ by its share of the stiffness.
        line = [1, 1 - 2 * djuric.rho(phi=share * phi[-1])]
        axes.fill_between(phi[[0, -1]], line, color=style.CONCRETE, alpha=0.6, lw=0)
        axes.plot(phi, np.exp(-share * phi), color=style.COMPRESSION, label="Exact, /1/")
        axes.plot(phi[[0, -1]], line, "--", color=style.TENSION, label="Djurić, /3/")
        axes.set(title=title, xlabel=r"$\varphi$", xlim=(0, 2), ylim=(0, 1.05), xticks=[0, 1, 2])
    panels[0].set_ylabel(r"$\sigma_b / \sigma_{b0}$")
    panels[1].legend()
    return drawing


def centroids(slab, girder, at_loading, after_creep):
    drawing, axes = plt.subplots(figsize=(style.WIDTH, 2.9))
    _draw_section(axes, [(200, 0, 20), (30, 20, 23), (1, 23, 117), (30, 117, 120)])
    depths = {"b": slab.e, "i0": at_loading.e_i, "i": after_creep.e_i, "a": girder.e}
    depths = {name: depth.m_as("cm") for name, depth in depths.items()}
    for name, depth in depths.items():
        color = style.COMPRESSION if "i" in name else style.MUTED
        axes.plot([0, 200], [depth] * 2, ":", color=color, lw=0.8)
        axes.plot(0, depth, "o", color=color, mec="white")
        axes.text(204, depth, f"$T_{{{name}}}$", va="center", color=color)
    arrows = [("y_{b0}", "i0", "b", 112), ("y_b", "i", "b", 145), ("y_a", "i", "a", 145)]
    for label, start, end, x in [*arrows, ("c", "b", "a", 180)]:
        look = {"arrowstyle": "->", "color": style.INK, "lw": 0.9, "shrinkA": 1, "shrinkB": 0}
        axes.annotate("", (x, depths[end]), (x, depths[start]), arrowprops=look)
        level = depths[end] + (9 if depths[end] < depths[start] else -12)
        axes.text(x + 4, level, f"${label}$", va="center")
    axes.set(aspect="equal", xlim=(-105, 222), ylim=(124, -4))
    axes.axis("off")
    return drawing


def composite(outlines, before, after):
    drawing, (section, slab, girder) = plt.subplots(1, 3, figsize=(style.WIDTH, 3.4), sharey=True)
    drawing.get_layout_engine().set(wspace=0.06)
    _draw_section(section, outlines)
    joint, bottom = outlines[0][2], outlines[-1][2]
    section.set(ylim=(bottom + 5, -5), ylabel="Depth (cm)", xlabel="Width (cm)")
    for axes, name, depths in ((slab, "Slab", [0, joint]), (girder, "Girder", [joint, bottom])):
        first, last = (
            _plain([state[f"{name}, top"], state[f"{name}, bottom"]]) for state in (before, after)
        )
        axes.plot(first, depths, "--", color=style.MUTED, label="At $t = 0$")
        axes.plot(last, depths, color=style.INK, label="At the time $t$")
        fine = np.linspace(*depths, 200)
        stress = np.interp(fine, depths, last)
        for color, where in ((style.COMPRESSION, stress <= 0), (style.TENSION, stress > 0)):
            axes.fill_betweenx(fine, stress, where=where, color=color, alpha=0.22, lw=0)
        axes.plot([0, 0], depths, color=style.MUTED, lw=0.8)
        axes.set_xlabel(f"{name} ({UNIT})")
        axes.spines["left"].set_visible(False)
        axes.tick_params(left=False)
        si_axis(axes, "x", UNIT)
    slab.legend(loc="center")
    return drawing


def history(phi, both, creep_alone, height):
    drawing, (tendon, edge) = plt.subplots(1, 2, figsize=(style.WIDTH, 3))
    drawing.get_layout_engine().set(wspace=0.08)
    for state, dashes, label in ((creep_alone, "--", "Creep alone"), (both, "-", "With shrinkage")):
        tendon.plot(phi, _plain(state.sigma_p), dashes, color=style.PRESTRESS, label=label)
        edge.plot(phi, _plain(state.sigma_b(e=height)), dashes, color=style.COMPRESSION)
    for axes, title in ((tendon, "Tendon"), (edge, "Concrete, bottom edge")):
        axes.set(title=title, xlabel=r"$\varphi$", ylabel=UNIT, xlim=(0, phi[-1]))
        axes.grid()
        si_axis(axes, "y", UNIT)
    edge.set_ylim(top=0)
    tendon.legend(loc="lower left")
    return drawing


def two_spans_sketch():
    drawing, axes = plt.subplots(figsize=(4.4, 1.7))
    s = np.linspace(-20, 20, 81)
    near = 1 - abs(s) / 20
    chord = 60 - 42 * near
    axes.fill_between([-20, 20], 0, 120, fc=style.CONCRETE, ec=style.MUTED, lw=0.6)
    axes.plot(s, chord, ":", color=style.MUTED)
    axes.plot(s, chord + 4 * 55 * near * (1 - near), color=style.PRESTRESS)
    axes.plot([-20, 20], [60, 60], "-.", color=style.MUTED, lw=0.6)
    axes.plot([-20, 0, 20], [131] * 3, "^", color=style.INK, ms=9)
    for x, top, bottom, name in ((0, 18, 60, "$a$"), (10, 39, 94, "$f$")):
        axes.annotate(
            "", (x, top), (x, bottom), arrowprops={"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0}
        )
        axes.text(x + 0.6, bottom - 14, name, va="center", fontsize=12)
    for x in (-10, 10):
        axes.text(x, 142, "$l$ = 20 m", ha="center", va="center", fontsize=12)
    axes.set_ylim(155, -5)
    axes.set_axis_off()
    return drawing


def two_spans(along, tendon_depth, height, start, end):
    drawing, (beam, edges) = plt.subplots(
        2, 1, figsize=(style.WIDTH, 4.2), sharex=True, height_ratios=(1, 2.6)
    )
    s, h = along.m_as("m"), height.m_as("cm")
    beam.fill_between(s[[0, -1]], 0, h, fc=style.CONCRETE, ec=style.MUTED, lw=0.6)
    beam.plot(s, tendon_depth.m_as("cm"), color=style.PRESTRESS)
    beam.plot([s[0], 0, s[-1]], [1.09 * h] * 3, "^", color=style.INK, ms=9)
    beam.set(ylim=(1.25 * h, -5), ylabel="Depth (cm)", yticks=[0, h / 2, h])
    beam.spines["bottom"].set_visible(False)
    beam.tick_params(bottom=False)
    for depth, color, label in ((0, style.SERIES[0], "Top"), (height, style.SERIES[2], "Bottom")):
        edges.plot(s, _plain(start.sigma_b(e=depth)), "--", color=color, lw=1)
        edges.plot(s, _plain(end.sigma_b(e=depth)), color=color, label=f"{label} edge")
    edges.set(xlabel="$s$ (m)", ylabel=rf"$\sigma_b$ ({UNIT})", ylim=(None, 0))
    edges.grid()
    edges.legend(loc="upper left", ncols=2)
    si_axis(edges, "y", UNIT)
    return drawing
