"""The figures of "Then and now"."""

import matplotlib.pyplot as plt
import numpy as np

import eisenbeton as eb
from eisenbeton.report import style

NARROW = 4.4  # inches, so that the lettering can still be read when a phone shrinks the figure

DATA = {
    "Span": eb.Q("12 m"),
    "Width": eb.Q("300 mm"),
    "Height": eb.Q("600 mm"),
    "Strength of the concrete": eb.Q("40 N/mm²"),
    "Tensile strength of the concrete": eb.Q("3 N/mm²"),
    "Modulus of the concrete": eb.Q("34 000 N/mm²"),
    "Prestressing force after losses": eb.Q("720 kN"),
    "Stress in the tendon after losses": eb.Q("1100 N/mm²"),
    "Yield stress of the tendon": eb.Q("1640 N/mm²"),
    "Depth of the tendon": eb.Q("450 mm"),
    "Area of the bars, 3 Ø 12": 3 * np.pi * eb.Q("6 mm") ** 2,
    "Yield stress of the bars": eb.Q("500 N/mm²"),
    "Depth of the bars": eb.Q("555 mm"),
}

LINES = {
    "Our extension, third points": {"color": style.SERIES[2]},
    "Plähn, uniform": {"color": style.COMPRESSION},
    "Our extension, midspan": {"color": style.TENSION},
    "ACI 318": {"color": style.INK, "ls": "--", "lw": 1.2},
    "EN 1992-1-1": {"color": style.INK, "ls": ":", "lw": 1.5},
    "No increase": {"color": style.MUTED, "lw": 0.9},
}


def beam_and_loads():
    drawing, (side, cut) = plt.subplots(1, 2, figsize=(NARROW, 3), width_ratios=(3, 2))
    names = ("Width", "Height", "Depth of the tendon", "Depth of the bars")
    width, height, tendon, bars = (DATA[name].m_as("mm") for name in names)
    loads = {"uniform": np.linspace(0, 1, 15), "midspan": [0.5], "third points": [1 / 3, 2 / 3]}
    for row, (name, places) in enumerate(loads.items()):
        top = 3.2 * row
        side.fill_between([0, 1], top, top + 1, fc=style.CONCRETE, ec=style.INK, lw=0.8)
        side.plot([0, 1], [top + tendon / height] * 2, color=style.PRESTRESS)
        side.plot([0, 1], [top + 1.2] * 2, "^", color=style.INK, ms=7)
        side.text(0.5, top + 1.15, name, ha="center", va="top")
        arrow = {"arrowstyle": "->", "color": style.MUTED, "shrinkB": 0}
        for place in places:
            side.annotate("", (place, top), (place, top - 0.9), arrowprops=arrow)
    side.set(ylim=(8.3, -1))

    cut.fill_between([0, width], 0, height, fc=style.CONCRETE, ec=style.INK, lw=0.8)
    cut.plot(width / 2, tendon, "o", color=style.PRESTRESS, ms=8)
    cut.plot(np.array([0.2, 0.5, 0.8]) * width, [bars] * 3, "o", color=style.STEEL, ms=4)
    cut.text(width / 2, -20, f"{width:g} × {height:g}", ha="center", va="bottom")
    for depth in (tendon, bars):
        cut.text(width + 20, depth, f"{depth:g} deep", va="center")
    cut.set(xlim=(-40, 2.1 * width), ylim=(height + 20, -100), aspect="equal")
    for axes in (side, cut):
        axes.axis("off")
    return drawing


def gain_and_moment(x, label, results):
    """The tendon's gain, and the moment as a share of the bonded beam's, by each method."""
    drawing, (gain, share) = plt.subplots(2, figsize=(NARROW, 6.2), sharex=True)
    bonded = results["Plähn, uniform"].bonded_moment
    for name, line in LINES.items():
        result = results[name]
        gain.plot(x, eb.convert(result.stress_increase, "N/mm²").magnitude, **line)
        share.plot(x, (result.moment / bonded).m_as("percent"), label=name, **line)
    share.axhline(100, color=style.PRESTRESS, label="Bonded")
    gain.set(ylabel="Gain in stress (N/mm²)")
    share.set(xlabel=label, ylabel="Share of the bonded moment (%)")
    for axes in (gain, share):
        axes.grid(True)
        axes.locator_params(axis="x", nbins=5)
    drawing.legend(loc="outside lower center", ncols=2)
    return drawing
