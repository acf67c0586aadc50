"""The figures of the Emperger chapter."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Rectangle
from sitekit import show, si_axis, table

import eisenbeton as eb
from eisenbeton.papers import emperger
from eisenbeton.report import style

NARROW = 4.4  # inches, so that the lettering can still be read when a phone shrinks the figure

EXAMPLE = {
    **{"M": "6 mt", "b": "25 cm", "h": "50 cm"},
    **{"sigma_ezul": "1200 kg/cm²", "sigma_e": "2400 kg/cm²", "w_beta_d": "180 kg/cm²", "n": 15},
}
MEANINGS = {
    "M": ("Moment in service", "M"),
    "b": ("Width", "b"),
    "h": ("Depth to the steel", "h"),
    "sigma_ezul": ("Allowable stress of the steel", r"\sigma_{e\,\mathrm{zul}}"),
    "sigma_e": ("Yield stress of the steel", r"\sigma_e"),
    "w_beta_d": ("Cube strength of the concrete", r"w\beta_d"),
    "n": ("Modular ratio", "n"),
}


def data_table(data):
    """The arguments of ``emperger.design`` as a table."""
    return table(
        {
            "Quantity": [MEANINGS[name][0] for name in data],
            "Symbol": [f"${MEANINGS[name][1]}$" for name in data],
            "Value": [show(value) for value in data.values()],
        },
        caption="The data of the beam.",
    )


def beam_sketch(data):
    """The section that ``emperger.design(**data)`` designs, in units of h."""
    drawing, axes = plt.subplots(figsize=(NARROW, 2.2))
    width = (eb.Q(data["b"]) / eb.Q(data["h"])).m_as("")
    axes.add_patch(Rectangle((0, 0), width, 1.08, fc=style.CONCRETE, ec=style.INK, lw=0.9))
    axes.plot(np.linspace(0.15, 0.85, 4) * width, [1] * 4, "o", color=style.STEEL)
    axes.text(width / 2, -0.05, f"$b$ = {data['b']}", ha="center")
    axes.text(width + 0.06, 1, "$F_e$ = ?", va="center")
    _dimension(axes, -0.1, 0, 1, f"$h$ = {data['h']}", side=-1)
    pen = {"arrowstyle": "-|>", "color": style.INK, "connectionstyle": "arc3,rad=0.5"}
    axes.annotate("", (width + 0.1, 0.2), (width + 0.1, 0.75), arrowprops=pen)
    axes.text(width + 0.3, 0.48, f"$M$ = {data['M']}", va="center")
    axes.set(xlim=(-0.9, width + 0.9), ylim=(1.12, -0.18), aspect="equal")
    axes.set_axis_off()
    return drawing


def three_beams(ratios, steel_stresses):
    """The stresses of the three examples, over a depth of h."""
    drawing, panels = plt.subplots(1, 3, figsize=(NARROW, 2.5))
    titles = ("1. St 37", "2. High-strength", "3. High-strength")
    for axes, title, mu, sigma_e in zip(panels, titles, ratios, steel_stresses, strict=True):
        x = emperger.neutral_axis_ratio(mu=mu)
        tip = _technical(mu.m_as("") * sigma_e) / x / 90
        axes.add_patch(Rectangle((-0.5, 0), 0.4, 1.08, fc="none", ec=style.INK, lw=0.9, zorder=3))
        axes.add_patch(Rectangle((-0.5, 0), 0.4, x, fc=style.CONCRETE))
        axes.plot(
            [-0.42, -0.3, -0.18], [1] * 3, "o", color=style.STEEL, ms=4.5 * mu.m_as("%") ** 0.5
        )
        axes.fill([0, tip, 0], [0, 0, x], fc=(style.COMPRESSION, 0.2), ec=style.COMPRESSION)
        axes.vlines(0, 0, 1.08, color=style.INK, lw=0.9)
        axes.text(0, -0.05, r"$\sigma_b$ = ?")
        pen = {"arrowstyle": "-|>", "color": style.TENSION, "lw": 1.5, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (_technical(sigma_e) / 4500, 1), (0, 1), arrowprops=pen)
        axes.text(0.06, 0.92, f"{_technical(sigma_e):g}")
        axes.text(-0.5, 1.24, rf"$\mu$ = {mu.m_as('%'):.1f} %")
        axes.set_title(title, loc="left")
        axes.set(xlim=(-0.52, 0.9), ylim=(1.3, -0.18))
        axes.set_axis_off()
    return drawing


def cracked_section(x):
    """Section, strain and stress side by side, with lengths in units of h."""
    drawing, axes = plt.subplots(figsize=(NARROW, 2.5))
    width, height, strain_at, stress_at = 0.55, 1.1, 1.2, 1.7
    axes.add_patch(Rectangle((0, 0), width, height, fc="none", ec=style.INK, lw=0.9, zorder=3))
    axes.add_patch(Rectangle((0, 0), width, x, fc=style.CONCRETE))
    axes.plot(np.linspace(0.1, width - 0.1, 4), [1] * 4, "o", color=style.STEEL)
    axes.text(width / 2, 0.92, "$F_e$", ha="center")
    axes.text(width / 2, height + 0.11, "$b$", ha="center")
    axes.plot([0, stress_at + 0.1], [x, x], "-.", color=style.MUTED, lw=0.7)
    _dimension(axes, -0.12, 0, 1, "$h$", side=-1)
    _dimension(axes, width + 0.1, 0, x, "$x$")

    top, bottom = 0.7 * x, -0.7 * (1 - x)
    for at, tip, depth, colour in (
        (strain_at, top, 0, style.COMPRESSION),
        (strain_at, bottom, 1, style.TENSION),
        (stress_at, 0.35, 0, style.COMPRESSION),
    ):
        axes.fill([at, at + tip, at], [depth, depth, x], fc=(colour, 0.2), ec=colour)
    axes.vlines([strain_at, stress_at], 0, height, color=style.INK, lw=0.9)
    axes.text(strain_at + top / 2, -0.05, r"$\sigma_b / E_b$", ha="center")
    axes.text(strain_at + bottom / 2 - 0.03, 1.14, r"$\sigma_e / E_e$", ha="center")
    axes.text(stress_at + 0.175, -0.05, r"$\sigma_b$", ha="center")
    for depth, arrow, colour, label in (
        (x / 3, "<|-", style.COMPRESSION, r"$\sigma_b b x / 2$"),
        (1, "-|>", style.TENSION, r"$\sigma_e \mu b h$"),
    ):
        pen = {"arrowstyle": arrow, "color": colour, "lw": 1.5, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (stress_at + 0.6, depth), (stress_at, depth), arrowprops=pen)
        axes.text(stress_at + 0.64, depth, label, va="center")
    _dimension(axes, stress_at + 0.42, x / 3, 1, "$h - x/3$")

    for at, title in ((width / 2, "Section"), (strain_at, "Strain"), (stress_at + 0.3, "Stress")):
        axes.text(at, -0.22, title, ha="center", color=style.MUTED)
    axes.set(xlim=(-0.28, 2.8), ylim=(1.27, -0.32), aspect="equal")
    axes.set_axis_off()
    return drawing


def _dimension(axes, at, start, end, label, side=1):
    pen = {"arrowstyle": "<->", "color": style.MUTED, "lw": 0.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", (at, start), (at, end), arrowprops=pen)
    align = "left" if side > 0 else "right"
    axes.text(at + 0.03 * side, (start + end) / 2, label, ha=align, va="center")


def effect_of_n(mu):
    drawing, (steel, limit) = plt.subplots(2, figsize=(NARROW, 4.6), sharex=True, sharey=True)
    n = np.linspace(10, 20, 41)
    changes = 100 * (emperger.resistance(mu=mu, n=n[:, None]) / emperger.resistance(mu=mu) - 1)
    label = rf"$\mu$ from {100 * min(mu):g} % to {100 * max(mu):g} %"
    band = changes.min(axis=1), changes.max(axis=1)
    steel.fill_between(n, *band, color=style.TENSION, label=label)
    materials = {"sigma_b": "150 kg/cm²", "sigma_e": "3600 kg/cm²"}
    limits = emperger.limiting_steel_ratio(n=n, **materials)
    change = limits / emperger.limiting_steel_ratio(**materials) - 1
    limit.plot(n, 100 * change, color=style.COMPRESSION)
    steel.set(title="Capacity where the steel decides", ylim=(-30, 30))
    limit.set(title=r"Limit of reinforcement $\mu_{\max}$", xlabel="Modular ratio $n$")
    steel.legend(loc="lower left")
    for axes in (steel, limit):
        axes.set(ylabel="Change (%)", xticks=[10, 15, 20])
        axes.grid()
    return drawing


def cube_strength_needed(steels, examples):
    drawing, axes = plt.subplots(figsize=(NARROW, 4.6))
    mu = eb.Q(np.linspace(0.02, 1.6, 100), "%")
    for (name, sigma_e), colour in zip(steels.items(), style.SERIES, strict=False):
        old = 3 * emperger.concrete_stress(mu=mu, sigma_ezul=sigma_e / 2)
        new = emperger.cube_strength(mu_max=mu, sigma_e=sigma_e)
        # Two of the curves coincide, so the dashes are wide and lie on top.
        dashes = {"ls": (0, (2, 2)), "lw": 2.6, "zorder": 2.5}
        axes.plot(mu.magnitude, _technical(old), color=colour, label=f"{name}, old rule", **dashes)
        axes.plot(mu.magnitude, _technical(new), color=colour, label=f"{name}, equation (3)")
    for number, (ratio, cube) in enumerate(examples, 1):
        ring = {"boxstyle": "circle,pad=0.2", "fc": "white", "ec": style.INK, "lw": 0.8}
        axes.text(
            ratio.m_as("%"), _technical(cube), number, ha="center", va="center", size=9, bbox=ring
        )
    axes.set(xlabel=r"Reinforcement ratio $\mu$ (%)", ylabel=r"Cube strength $w\beta_d$ (kg/cm²)")
    axes.set(xlim=(0, 1.6), ylim=(0, 350))
    axes.grid()
    drawing.legend(loc="outside lower center")
    si_axis(axes, "y", "kg/cm²")
    return drawing


def _technical(stress):
    return eb.convert(stress, "kg/cm²").magnitude
