"""The figures of Senn's chapter. Heights are shares of h above the bottom; stresses in kg/cm²."""

import matplotlib.pyplot as plt
import numpy as np
from sitekit import si_axis

import eisenbeton as eb
from eisenbeton.papers import senn
from eisenbeton.report import style

UNIT = "kg/cm²"
WIDTH = 4.4  # inches, so that a phone can still show the lettering

# Example 2.
A, N, E_E, EPS_S, EPS_K = 0.1, 20, eb.Q(2e6, UNIT), 4e-4, eb.Q(2e-5, "cm²/kg")
SIGMA_STAR = eb.Q(5000, UNIT)
DEPTHS = {"a": eb.Q(A, "m"), "h": "1 m"}
STEEL = {"mu": 0.01, "k": senn.section_constant(**DEPTHS)}
SIGMA_E = senn.released_steel_stress(sigma_star=SIGMA_STAR, n=N, **STEEL)
SIGMA_B = senn.concrete_stress(sigma_e=SIGMA_E, **STEEL)
NEUTRAL = 0.5 + senn.neutral_axis(**DEPTHS).m_as("m")
EDGES = np.array([0.0, 1.0])


def _plain(stress):
    return eb.convert(stress, UNIT).magnitude


def _per_mille(stress, n=1):
    return 1000 * n * _plain(stress) / _plain(E_E)


def _line(at_steel, heights=EDGES):
    """Whatever vanishes at the neutral axis and is straight over the depth."""
    return at_steel * (NEUTRAL - heights) / (NEUTRAL - A)


def _dimension(axes, start, end, label, offset, color=style.INK):
    arrow = {"arrowstyle": "<->", "color": color, "lw": 0.9, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", end, start, arrowprops=arrow | {"mutation_scale": 7}, annotation_clip=False)
    _label(axes, np.mean([start, end], axis=0), label, offset, color)


def _label(axes, point, text, offset, color=style.INK):
    place = {"textcoords": "offset points", "ha": "center", "va": "center"}
    axes.annotate(text, point, offset, color=color, annotation_clip=False, **place)


def _rectangle(axes, layers):
    axes.fill([0, 0.5, 0.5, 0], [0, 0, 1, 1], fc=style.CONCRETE, ec=style.MUTED)
    for height in layers:
        axes.plot(np.linspace(0.1, 0.4, 4), [height] * 4, "o", color=style.STEEL, ms=4.5)
    _dimension(axes, (-0.08, 0), (-0.08, 1), "$h$", (-8, 0))
    _dimension(axes, (0, -0.06), (0.5, -0.06), "$b$", (0, -9))


def _panels():
    drawing, (section, strain, stress) = plt.subplots(
        1, 3, figsize=(WIDTH, 3.2), sharey=True, width_ratios=(2, 3.3, 3)
    )
    drawing.get_layout_engine().set(wspace=0.03)
    _rectangle(section, [A])
    _dimension(section, (0.58, 0), (0.58, A), "$a$", (8, 0))
    _label(section, (0.25, A), "$f_e$", (0, 13))
    section.set(xlim=(-0.2, 0.7), ylim=(-0.2, 1.12))
    section.axis("off")
    for axes in (strain, stress):
        axes.plot([0, 0], EDGES, color=style.MUTED, lw=0.8)
        axes.axhline(A, color=style.GRID, lw=0.8, zorder=0)
        axes.spines["left"].set_visible(False)
        axes.tick_params(left=False, labelleft=False)
        axes.margins(x=0.15)
    strain.set_xlabel("Shortening\n(‰)")
    stress.set_xlabel(f"Compression\n({UNIT})")
    si_axis(stress, "x", UNIT)
    return drawing, strain, stress


def _stress_block(axes, at_steel, label):
    for heights in (np.array([0, NEUTRAL]), np.array([NEUTRAL, 1])):
        values = _line(at_steel, heights)
        color = style.COMPRESSION if values.sum() > 0 else style.TENSION
        axes.fill_betweenx(heights, values, color=color, alpha=0.22, lw=0)
        axes.plot(values, heights, color=color)
    _dimension(axes, (0, A), (at_steel, A), label, (0, 9))


def release():
    drawing, strain, stress = _panels()
    eps_b, eps_star = _per_mille(SIGMA_B, N), _per_mille(SIGMA_STAR)
    strain.plot(_line(eps_b), EDGES, color=style.INK)
    _dimension(strain, (0, A), (eps_b, A), r"$\varepsilon_b'$", (0, 10))
    _dimension(strain, (eps_b, A), (eps_star, A), r"$\varepsilon_e'$", (0, 10), style.PRESTRESS)
    _dimension(strain, (0, -0.04), (eps_star, -0.04), r"$\varepsilon^*$", (0, -8), style.PRESTRESS)
    strain.set_xlim(right=1.05 * eps_star)
    _stress_block(stress, _plain(SIGMA_B), r"$\sigma_b'$")
    bottom, top = _line(_plain(SIGMA_B))
    _label(stress, (bottom, 0), r"$\sigma_u$", (6, -8))
    _label(stress, (top, 1), r"$\sigma_o$", (-8, 5))
    for height, dashes in ((0.5, "-."), (NEUTRAL, ":")):
        stress.plot([top, bottom], [height] * 2, dashes, color=style.MUTED, lw=0.8)
    _dimension(stress, (0.8 * bottom, 0.5), (0.8 * bottom, NEUTRAL), "$x'$", (9, 0))
    return drawing


def shrinkage():
    drawing, strain, stress = _panels()
    sigma_bs = senn.shrinkage_concrete_stress(eps_s=EPS_S, E_e=E_E, n=N, **STEEL)
    free, held = 1000 * EPS_S, _per_mille(sigma_bs, N)
    strain.plot([free, free], EDGES, "--", color=style.MUTED, lw=1)
    strain.plot(free - _line(held), EDGES, color=style.INK)
    _dimension(strain, (0, 0.95), (free, 0.95), r"$\varepsilon_s$", (0, -9))
    _dimension(strain, (0, A), (free - held, A), r"$\sigma_{es}/E_e$", (0, 10))
    _stress_block(stress, -_plain(sigma_bs), r"$\sigma_{bs}$")
    return drawing


def _crept(eps_k):
    creep = {"sigma_e": SIGMA_E, "eps_k": eps_k, "E_e": E_E, **STEEL}
    return 1000 * senn.creep_strain(**creep), _plain(senn.residual_concrete_stress(**creep))


def creep():
    drawing, strain, stress = _panels()
    eps_b, (eps_x, sigma_bx) = _per_mille(SIGMA_B, N), _crept(EPS_K)
    strain.plot(_line(eps_b), EDGES, "--", color=style.MUTED, lw=1)
    strain.plot(_line(eps_b + eps_x), EDGES, color=style.INK)
    _dimension(strain, (0, A), (eps_b, A), r"$\varepsilon_b'$", (-3, 10))
    _dimension(strain, (eps_b, A), (eps_b + eps_x, A), r"$\varepsilon_x$", (-5, 9))
    stress.plot(_line(_plain(SIGMA_B)), EDGES, "--", color=style.MUTED, lw=1)
    _stress_block(stress, sigma_bx, "")
    _label(stress, (sigma_bx, A), r"$\sigma_{bx}$", (13, 4))
    return drawing


def creep_under_falling_stress():
    drawing, (stress, strain) = plt.subplots(2, 1, figsize=(WIDTH, 4.4), sharex=True)
    eps_k = EPS_K * np.linspace(0, 1, 41)
    f = 1000 * eps_k.magnitude
    eps_x, sigma_bx = _crept(eps_k)
    stress.plot(f, sigma_bx, color=style.COMPRESSION)
    stress.fill_between(f[16:19], sigma_bx[16:19], color=style.COMPRESSION, alpha=0.25, lw=0)
    _label(stress, (f[18], sigma_bx[18] / 2), r"$\sigma_{bx}\, f'(x)\, dx$", (36, 0))
    stress.set(ylabel=rf"$\sigma_{{bx}}$ ({UNIT})", ylim=(0, None))
    si_axis(stress, "y", UNIT)
    strain.plot(f, f * sigma_bx[0], "--", color=style.MUTED, lw=1, label="Constant stress")
    strain.plot(f, eps_x, color=style.INK, label="Equation (11)")
    strain.set(ylabel=r"$\varepsilon_x$ (‰)", ylim=(0, None))
    strain.legend()
    strain.set(xlabel=f"Creep under unit stress, $f(x)$ (‰ per {UNIT})")
    strain.set(xlim=(0, f[-1]), xticks=f[::10])
    return drawing


def example(symmetric):
    """The section, the force of its steel, and the shape of the concrete's stress."""
    drawing, axes = plt.subplots(figsize=(WIDTH, 2.5))
    _rectangle(axes, [A, 1 - A] if symmetric else [A])
    level, zero, size = (0.5 if symmetric else A), 1.3, 0.33
    if symmetric:
        blocks = [(EDGES, np.array([size, size]), style.COMPRESSION)]
        for height, offset in ((A, 13), (1 - A, -13)):
            _label(axes, (0.25, height), "$f_e / 2$", (0, offset))
        _label(axes, (zero + size / 2, 1), "compression", (0, 9), style.COMPRESSION)
    else:
        below, above = np.array([0, NEUTRAL]), np.array([NEUTRAL, 1])
        blocks = [(below, _line(size, below), style.COMPRESSION)]
        blocks += [(above, _line(size, above), style.TENSION)]
        _dimension(axes, (0.58, 0), (0.58, A), "$a$", (8, 0))
        _label(axes, (0.25, A), "$f_e$", (0, 13))
        _label(axes, (zero, 0.9), "tension", (24, 0), style.TENSION)
        _label(axes, (zero + size / 2, 0), "compression", (0, -9), style.COMPRESSION)
    for heights, values, color in blocks:
        axes.fill_betweenx(heights, zero, zero + values, color=color, alpha=0.22, lw=0)
        axes.plot(zero + values, heights, color=color)
    axes.plot([zero, zero], EDGES, color=style.MUTED, lw=0.8)
    arrow = {"arrowstyle": "-|>", "color": style.PRESTRESS, "lw": 1.8}
    axes.annotate("", (zero, level), (zero - 0.45, level), arrowprops=arrow)
    _label(axes, (zero - 0.27, level), "force of\nthe steel", (0, 18), style.PRESTRESS)
    axes.set(xlim=(-0.25, 1.85), ylim=(-0.18, 1.13), aspect="equal")
    axes.axis("off")
    return drawing


def stages(examples):
    drawing, panels = plt.subplots(2, 1, figsize=(WIDTH, 4.6), sharex=True)
    names = ["Before\nrelease", "After\nrelease", "After shrinkage\nand creep"]
    for axes, (title, example) in zip(panels, examples.items(), strict=True):
        stresses = _plain([SIGMA_STAR, example["released-steel"], example["residual-steel"]])
        bars = axes.bar(names, stresses, color=style.PRESTRESS, width=0.55)
        axes.bar_label(bars, [f"{100 * each / stresses[0]:.0f} %" for each in stresses], padding=2)
        axes.set(title=title, ylabel=f"Steel stress ({UNIT})", ylim=(0, 1.2 * stresses[0]))
        si_axis(axes, "y", UNIT)
    return drawing


def omissions(mu, curves):
    drawing, panels = plt.subplots(2, 1, figsize=(WIDTH, 5.2), sharex=True, sharey=True)
    looks = {"Senn": (style.TENSION, "-"), "With recovery": (style.MUTED, "--")}
    looks["Exact, (A3)"] = (style.COMPRESSION, "-")
    for axes, (title, stresses) in zip(panels, curves.items(), strict=True):
        for (label, (color, dashes)), stress in zip(looks.items(), stresses, strict=True):
            axes.plot(100 * mu, _plain(stress), dashes, color=color, label=label)
        axes.set(title=title, ylabel=rf"$\sigma_{{er}}$ ({UNIT})")
        axes.grid()
        si_axis(axes, "y", UNIT)
    panels[1].set(xlabel=r"Reinforcement ratio $\mu$ (%)", xlim=(0, 100 * mu[-1]), ylim=(0, None))
    panels[1].legend()
    return drawing
