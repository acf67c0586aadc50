"""The figures of the Emperger chapter."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Rectangle
from sitekit import si_axis

import eisenbeton as eb
from eisenbeton.papers import emperger
from eisenbeton.report import style


def cracked_section(x):
    """Section, strain and stress side by side, with lengths in units of h."""
    drawing, axes = plt.subplots(figsize=(style.WIDTH, 2.9))
    width, height, strain_at, stress_at = 0.55, 1.1, 1.45, 2.25
    axes.add_patch(Rectangle((0, 0), width, height, fc="none", ec=style.INK, lw=0.9, zorder=3))
    axes.add_patch(Rectangle((0, 0), width, x, fc=style.CONCRETE))
    axes.plot(np.linspace(0.1, width - 0.1, 4), [1] * 4, "o", color=style.STEEL)
    axes.text(width / 2, 0.92, r"$F_e = \mu b h$", ha="center")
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
    axes.text(strain_at + bottom / 2, 1.12, r"$\sigma_e / E_e$", ha="center")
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
    axes.set(xlim=(-0.3, 3.3), ylim=(1.27, -0.32), aspect="equal")
    axes.set_axis_off()
    return drawing


def _dimension(axes, at, start, end, label, side=1):
    pen = {"arrowstyle": "<->", "color": style.MUTED, "lw": 0.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", (at, start), (at, end), arrowprops=pen)
    align = "left" if side > 0 else "right"
    axes.text(at + 0.03 * side, (start + end) / 2, label, ha=align, va="center")


def effect_of_n(mu):
    drawing, (steel, limit) = plt.subplots(1, 2, figsize=(style.WIDTH, 3), sharey=True)
    n = np.linspace(10, 20, 41)
    changes = 100 * (emperger.resistance(mu=mu, n=n[:, None]) / emperger.resistance(mu=mu) - 1)
    label = rf"$\mu$ from {100 * min(mu):g} % to {100 * max(mu):g} %"
    band = changes.min(axis=1), changes.max(axis=1)
    steel.fill_between(n, *band, color=style.TENSION, label=label)
    materials = {"sigma_b": "150 kg/cm²", "sigma_e": "3600 kg/cm²"}
    limits = emperger.limiting_steel_ratio(n=n, **materials)
    change = limits / emperger.limiting_steel_ratio(**materials) - 1
    limit.plot(n, 100 * change, color=style.COMPRESSION)
    steel.set(title="Capacity where the steel governs", ylabel="Change (%)", ylim=(-30, 30))
    limit.set(title=r"Limit of reinforcement $\mu_{\max}$")
    steel.legend(loc="lower left")
    for axes in (steel, limit):
        axes.set(xlabel="$n$", xticks=[10, 15, 20])
        axes.grid()
    return drawing


def cube_strength_needed(steels, examples):
    drawing, axes = plt.subplots(figsize=(style.WIDTH, 4))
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
    axes.set(xlabel=r"Steel ratio $\mu$ (%)", ylabel=r"Cube strength $w\beta_d$ (kg/cm²)")
    axes.set(xlim=(0, 1.6), ylim=(0, 350))
    axes.grid()
    axes.legend(loc="upper left")
    si_axis(axes, "y", "kg/cm²")
    return drawing


def _technical(stress):
    return eb.convert(stress, "kg/cm²").magnitude
