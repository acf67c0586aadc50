"""The figures of Plähn's chapter, drawn in cm and kp from the library's values."""

import matplotlib.pyplot as plt
import numpy as np
from sitekit import si_axis

import eisenbeton as eb
from eisenbeton.papers import plaehn
from eisenbeton.report import style

NARROW = 4.4  # inches, so that the lettering can still be read when a phone shrinks the figure

SECTION = {
    **{"b": "25 cm", "d": "60 cm"},
    **{"K": "400 kp/cm²", "E_b": "330 000 kp/cm²", "sigma_R": "55 kp/cm²"},
}
EXAMPLE = SECTION | {
    **{"l": "10 m", "lambda_m": 0.25, "lambda_0": 0.1},
    **{"V": "60 Mp", "F_s": "7 cm²", "E_s": "2e6 kp/cm²"},
    **{"mu_e": 3.14 / (25 * 60), "theta": 56 / 60, "sigma_F": "2400 kp/cm²", "E_e": "2.1e6 kp/cm²"},
}
LIGHT = SECTION | {"l": "15 m", "lambda_m": 0.25, "V": "38 Mp", "F_s": "4 cm²", "E_s": "2e6 kp/cm²"}

WIDTH, HEIGHT, SPAN = (eb.Q(EXAMPLE[name]).m_as("cm") for name in "bdl")
THETA = EXAMPLE["theta"]
SHAPE, PROFILE, CONCRETE, STEEL = (
    {name: EXAMPLE[name] for name in names.split()}
    for names in ("b d", "l lambda_m lambda_0", "K E_b", "sigma_F E_e")
)


def example_failure():
    """The beam of the worked example at its ultimate moment."""
    return plaehn.ultimate_moment(plaehn.Beam(**EXAMPLE))


def _canvas(height, sketch=False):
    drawing, axes = plt.subplots(figsize=(NARROW, height))
    if sketch:
        axes.axis("off")
    return drawing, axes


def _arrow(axes, start, end, head="<->", color=style.MUTED, width=0.8):
    line = {"arrowstyle": head, "color": color, "lw": width, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", end, start, arrowprops=line)


def _label(axes, text, point, offset, **more):
    right, up = np.sign(offset)
    place = {"ha": ("center", "left", "right")[right], "va": ("center", "bottom", "top")[up]}
    axes.annotate(text, point, offset, textcoords="offset points", **place, **more)


def _dimension(axes, start, end, text, offset):
    _arrow(axes, start, end)
    _label(axes, text, np.mean([start, end], axis=0), offset)


def _guide(axes, x, y):
    axes.plot(x, y, color=style.MUTED, lw=0.7, ls=":")


def _block(alpha, epsilon_R):
    """Depths and stresses of the compression zone."""
    share = np.linspace(0, 1, 40)
    stress = plaehn.concrete_stress(epsilon_b=epsilon_R * (1 - share), **CONCRETE)
    return share * alpha * HEIGHT, stress.m_as("kp/cm²")


def concrete_law():
    drawing, axes = _canvas(3)
    peak = -2 * 400 / 330e3
    limit = plaehn.edge_strain(ratio=plaehn.LIMIT_RATIO, **CONCRETE) / peak
    for strain, line in ((np.linspace(limit, 2), "--"), (np.linspace(0, limit), "-")):
        stress = plaehn.concrete_stress(epsilon_b=strain * peak, **CONCRETE).m_as("kp/cm²") / -400
        axes.plot(strain, stress, line, color=style.COMPRESSION)
    axes.plot(limit, stress[-1], "o", color=style.COMPRESSION)
    _label(axes, "edge strain\nat failure", (limit, stress[-1]), (8, 1))
    axes.plot([0, 0.55], [0, 1.1], color=style.MUTED, lw=1)
    _label(axes, "Hooke's\nlaw (2)", (0.48, 0.96), (-8, 0))
    _guide(axes, [1, 1], [0, 1])
    axes.set(xlabel=r"$-\epsilon_b \, E_b \,/\, (2K)$", ylabel=r"$-\sigma / K$")
    axes.set(xlim=(0, 2.05), ylim=(0, 1.12))
    return drawing


def mild_steel_law():
    drawing, axes = _canvas(2.2)
    strain = np.linspace(0, 4, 141)
    stress = plaehn.mild_steel_stress(epsilon_be=strain * 2400 / 2.1e6, **STEEL)
    axes.plot(strain, stress.m_as("kp/cm²") / 2400, color=style.TENSION)
    _guide(axes, [0, 1, 1], [1, 1, 0])
    axes.set_xticks([0, 1], ["0", r"$\sigma_F / E_e$"])
    axes.set_yticks([0, 1], ["0", r"$\sigma_F$"])
    axes.set(xlabel=r"$\epsilon_{be}$", ylabel=r"$\sigma_e$", xlim=(0, 4), ylim=(0, 1.2))
    return drawing


def _stations(failure):
    return plaehn.position(xi=failure.xi, l=PROFILE["l"], beta_bar=failure.beta_bar).m_as("cm")


def elevation(failure):
    drawing, axes = _canvas(2.9, sketch=True)
    x, half, x_1 = np.linspace(0, SPAN), SPAN / 2, failure.beta_bar * SPAN / 2
    tendon = HEIGHT * (0.5 + plaehn.eccentricity(x=eb.Q(x, "cm"), **PROFILE))
    axes.fill_between([0, SPAN], 0, HEIGHT, fc=style.CONCRETE, ec=style.INK, lw=0.8)
    left, axis = _stations(failure), failure.alpha * HEIGHT
    across, axis = np.r_[left[::-1], SPAN - left], np.r_[axis[::-1], axis]
    axes.fill_between(across, axis, HEIGHT, color=style.TENSION, alpha=0.15, lw=0)
    axes.plot([0, SPAN], [HEIGHT / 2] * 2, "-.", color=style.MUTED, lw=0.7)
    axes.plot(x, tendon, color=style.PRESTRESS)
    axes.plot([0, SPAN], [THETA * HEIGHT] * 2, color=style.STEEL, lw=1)
    axes.plot([0, SPAN], [HEIGHT + 3.5] * 2, "^", color=style.INK, ms=9)
    for place in np.linspace(0, SPAN, 21):
        _arrow(axes, (place, -12), (place, -1), "->")
    axes.plot([0, SPAN], [-12, -12], color=style.MUTED, lw=0.8)
    _dimension(axes, (half, HEIGHT / 2), (half, tendon.max()), r"$\lambda_m d$", (4, 0))
    for depth in (HEIGHT / 2, tendon[0]):
        _guide(axes, [-25, 0], [depth, depth])
    _label(axes, r"$\lambda_0 d$", (-25, (HEIGHT / 2 + tendon[0]) / 2), (-2, 0))
    _dimension(axes, (SPAN + 25, 0), (SPAN + 25, HEIGHT), "$d$", (4, 0))
    for start, text in ((0, "$x$"), (half, r"$\bar x$")):
        _arrow(axes, (start, 73), (start + 80, 73), "->")
        _label(axes, text, (start + 80, 73), (3, 0))
    _dimension(axes, (0, 89), (x_1, 89), r"$x_1 = \bar\beta \, l/2$", (0, 2))
    _dimension(axes, (x_1, 89), (half, 89), r"$(1 - \bar\beta) \, l/2$", (0, 2))
    _dimension(axes, (0, 102), (SPAN, 102), "$l$", (0, 2))
    for place, end in ((0, 104), (x_1, 91), (half, 91), (SPAN, 104)):
        _guide(axes, [place, place], [HEIGHT, end])
    axes.set(xlim=(-130, SPAN + 70), ylim=(106, -15))
    return drawing


def beam_sketch(data, unit="cm"):
    """The elevation and the section at midspan of the beam that ``plaehn.Beam(**data)`` makes."""
    drawing, (side, cut) = plt.subplots(2, figsize=(NARROW, 3.9), height_ratios=(1, 1.25))
    b, d = (eb.Q(data[name]).m_as(unit) for name in "bd")
    profile = {"lambda_m": data["lambda_m"], "lambda_0": data.get("lambda_0", data["lambda_m"])}
    x = np.linspace(0, 1, 41)
    tendon = d * (0.5 + plaehn.eccentricity(x=x * eb.Q(data["l"]), l=data["l"], **profile))
    side.fill_between([0, 1], 0, d, fc=style.CONCRETE, ec=style.INK, lw=0.8)
    side.plot(x, tendon, color=style.PRESTRESS)
    side.plot([0, 1], [1.1 * d] * 2, "^", color=style.INK, ms=9)
    for place in x[::2]:
        _arrow(side, (place, -0.35 * d), (place, 0), "->")
    side.plot([0, 1], [-0.35 * d] * 2, color=style.MUTED, lw=0.8)
    _dimension(side, (0, 1.45 * d), (1, 1.45 * d), f"{eb.Q(data['l']).m_as('m'):g} m", (0, 1))
    _dimension(side, (0.015, 0), (0.015, tendon[0]), f"{tendon[0]:g} {unit}", (3, 0))
    _dimension(side, (0.5, 0), (0.5, tendon[20]), f"{tendon[20]:g} {unit}", (3, 0))
    side.set(xlim=(-0.04, 1.04), ylim=(1.55 * d, -0.4 * d))

    cut.fill_between([0, b], 0, d, fc=style.CONCRETE, ec=style.INK, lw=0.8)
    cut.plot(b / 2, tendon[20], "o", color=style.PRESTRESS, ms=8)
    _label(cut, f"tendon, {tendon[20]:g} {unit} deep", (b, tendon[20]), (6, 0))
    if "theta" in data:
        bars = d * float(data["theta"])
        side.plot([0, 1], [bars] * 2, color=style.STEEL, lw=1)
        cut.plot(np.linspace(0.15, 0.85, 4) * b, [bars] * 4, "o", color=style.STEEL, ms=3.5)
        _label(cut, f"reinforcement, {bars:g} {unit} deep", (b, bars), (6, 0))
    _label(cut, "section at midspan", (b, 0.1 * d), (6, 0))
    _dimension(cut, (0, 1.08 * d), (b, 1.08 * d), f"{b:g} {unit}", (0, -3))
    _dimension(cut, (-0.1 * d, 0), (-0.1 * d, d), f"{d:g} {unit}", (-3, 0))
    cut.set(xlim=(-0.7 * d, 1.8 * d), ylim=(1.25 * d, -0.05 * d), aspect="equal")
    for axes in (side, cut):
        axes.axis("off")
    return drawing


def transition(failure):
    drawing, axes = _canvas(2.2, sketch=True)
    crack, scale = failure.beta * SPAN / 2, 0.13
    before, after = crack - HEIGHT, crack + HEIGHT / 2
    axes.fill_between([before - 45, after + 45], 0, HEIGHT, color=style.CONCRETE, lw=0)
    for place in (before, crack, after + 30):
        x = eb.Q(place, "cm")
        load = {
            "Z_s": failure.Z_s,
            "M": plaehn.bending_moment(x=x, l=PROFILE["l"], M_m=failure.M_m),
        }
        bottom = plaehn.bottom_stress(**load, **SHAPE, lambda_=plaehn.eccentricity(x=x, **PROFILE))
        mean, bottom = -failure.Z_s.m_as("kp") / (WIDTH * HEIGHT), bottom.m_as("kp/cm²")
        depth, stress = np.linspace(0, HEIGHT, 200), np.linspace(2 * mean - bottom, bottom, 200)
        if place >= crack:
            if place == crack:
                axes.plot(place + scale * stress, depth, "--", color=style.INK, lw=0.9)
                _label(axes, r"$\sigma_R$", (place + scale * bottom, HEIGHT), (2, 2))
            at = np.abs(_stations(failure) - place).argmin()
            depth, stress = _block(failure.alpha[at], failure.epsilon_R[at])
        for side, color in ((stress <= 0, style.COMPRESSION), (stress > 0, style.TENSION)):
            shown = place + scale * stress
            axes.fill_betweenx(depth, place, shown, where=side, color=color, alpha=0.5, lw=0)
        axes.plot([place, place], [0, HEIGHT], color=style.INK, lw=0.8)
    x_1 = failure.beta_bar * SPAN / 2
    axes.plot([x_1, x_1], [-9, HEIGHT + 10], "-.", color=style.INK, lw=0.8)
    _label(axes, "taken as uncracked", (x_1, -5), (-6, 0))
    _label(axes, "taken as cracked", (x_1, -5), (6, 0))
    for start in (before, x_1):
        _dimension(axes, (start, 69), (start + HEIGHT / 2, 69), "$d/2$", (0, 1))
    _label(axes, "$x_1$", (x_1, 70), (0, -2))
    _label(axes, r"$\beta \, l/2$", (crack, 70), (0, -2))
    for place in (before, crack):
        _guide(axes, [place, place], [HEIGHT, 70])
    axes.set(ylim=(82, -11), aspect="equal")
    return drawing


def cracked_section(failure, station):
    drawing, axes = _canvas(2.7, sketch=True)
    alpha, gamma = failure.alpha[station], failure.gamma[station]
    x = eb.Q(_stations(failure)[station], "cm")
    tendon, bars = HEIGHT * (0.5 + plaehn.eccentricity(x=x, **PROFILE)), THETA * HEIGHT
    axis, edge = alpha * HEIGHT, failure.epsilon_R[station]
    axes.fill_between([0, WIDTH], 0, HEIGHT, fc=style.CONCRETE, ec=style.INK, lw=0.8)
    axes.fill_between([0, WIDTH], 0, axis, color=style.COMPRESSION, alpha=0.25, lw=0)
    axes.plot(WIDTH / 2, tendon, "o", color=style.PRESTRESS, ms=8)
    axes.plot(np.linspace(4, WIDTH - 4, 4), [bars] * 4, "o", color=style.STEEL, ms=4)
    axes.plot([-2, 33], [HEIGHT / 2] * 2, "-.", color=style.MUTED, lw=0.7)
    _dimension(axes, (0, 64), (WIDTH, 64), "$b$", (0, -2))
    _dimension(axes, (-19, 0), (-19, HEIGHT), "$d$", (-2, 0))
    _dimension(axes, (-4, 0), (-4, bars), r"$\vartheta d$", (-1, 0))
    _dimension(axes, (30, 0), (30, axis), r"$\alpha d$", (2, 0))
    _dimension(axes, (30, HEIGHT / 2), (30, tendon), r"$\lambda d$", (2, 0))
    for depth in (0, axis, tendon, bars):
        _guide(axes, [WIDTH, 125], [depth, depth])

    depths = np.array([0, tendon, bars, HEIGHT])
    strains = 58 + 6000 * edge * (1 - depths / axis)
    axes.fill([58, strains[0], 58], [0, 0, axis], color=style.COMPRESSION, alpha=0.5, lw=0)
    axes.fill([58, strains[-1], 58], [axis, HEIGHT, HEIGHT], color=style.TENSION, alpha=0.4, lw=0)
    for name, point in zip(("R", "bs", "be"), zip(strains, depths, strict=True), strict=False):
        _label(axes, rf"$\epsilon_{{{name}}}$", point, (2, 1))

    depth, stress = _block(alpha, edge)
    axes.fill_betweenx(depth, 125, 125 + stress / 16, color=style.COMPRESSION, alpha=0.5, lw=0)
    _dimension(axes, (146, 0), (146, gamma * HEIGHT), r"$\gamma d$", (2, 0))
    _guide(axes, [125, 148], [0, 0])
    _arrow(axes, (92, axis), (92, axis - 10), "->")
    _label(axes, r"$\eta$", (92, axis - 10), (0, 1))
    forces = (
        ("$R$", gamma * HEIGHT, "<|-", style.COMPRESSION),
        ("$Z_s$", tendon, "-|>", style.PRESTRESS),
        ("$Z_e$", bars, "-|>", style.TENSION),
    )
    for name, level, head, color in forces:
        _arrow(axes, (125, level), (143, level), head, color, 1.6)
        _label(axes, name, (134, level), (0, -3))
    for place, name in ((58, "strain"), (125, "stress and forces")):
        axes.plot([place, place], [0, HEIGHT], color=style.INK, lw=0.8)
        _label(axes, name, (place, 64), (0, -2))
    axes.set(xlim=(-27, 160), ylim=(71, -7))
    return drawing


def solution_curve():
    drawing, axes = _canvas(3.6)
    limit, most = plaehn.LIMIT_RATIO, plaehn.LIMIT_LOAD
    for ratio, line in ((np.linspace(2.3, limit), "--"), (np.linspace(limit, 3), "-")):
        axes.plot(ratio, plaehn.solution_curve(ratio=ratio), line, color=style.COMPRESSION)
    axes.plot(limit, most, "o", color=style.COMPRESSION)
    _label(axes, rf"failure: {most:.4f} at {limit:.4f}", (limit, most), (0, 6))
    axes.grid()
    axes.set(xlabel=r"$\alpha / \gamma$", xlim=(2.3, 3), ylim=(0, 2.1))
    axes.set_ylabel(r"$-(\rho \sigma_v - \mu_e \sigma_F) \,/\, (\gamma K)$")
    return drawing


def compatibility(trials, failure, guesses=None):
    """Both sides of (1a) at ρ_min, over the moment."""
    drawing, axes = _canvas(3.4)
    for states, line in ((trials, "-"), (guesses, "o")):
        if states is not None:
            moment, concrete = states.M_m.m_as("Mpm"), states.delta_b1 + states.delta_b2
            axes.plot(moment, concrete.m_as("cm"), line, color=style.COMPRESSION)
            axes.plot(moment, states.delta_s.m_as("cm"), line, color=style.PRESTRESS)
    axes.legend(
        [r"concrete, $\delta_{b1} + \delta_{b2}$", r"tendon, $\delta_s$"], loc="lower right"
    )
    point = failure.M_m.m_as("Mpm"), failure.delta_s.m_as("cm")
    axes.plot(*point, "D", color=style.INK)
    _label(axes, "$M_U$", point, (0, 9))
    axes.set(xlabel="$M_m$ (Mpm)", ylabel=r"Elongation at $\rho_{min}$ (cm)")
    si_axis(axes, "x", "Mpm")
    return drawing


def along_the_span(failure):
    drawing, (top, middle, bottom) = plt.subplots(3, sharex=True, figsize=(NARROW, 5.6))
    x = _stations(failure) / 100
    top.plot(x, failure.alpha, label=r"neutral axis, $\alpha$", color=style.INK)
    top.plot(x, failure.gamma, label=r"resultant, $\gamma$", color=style.COMPRESSION)
    top.set(ylabel="Depth / $d$", ylim=(1, 0))
    middle.plot(
        x, 1e3 * failure.epsilon_bs, label=r"at the tendon, $\epsilon_{bs}$", c=style.TENSION
    )
    middle.plot(x, 1e3 * failure.epsilon_R, label=r"top, $\epsilon_R$", color=style.COMPRESSION)
    middle.axhline(0, color=style.MUTED, lw=0.7)
    middle.set(ylabel="Concrete strain (‰)")
    bottom.plot(x, failure.sigma_e.m_as("kp/cm²"), color=style.TENSION)
    bottom.set(ylabel=r"$\sigma_e$ (kp/cm²)", xlabel="$x$ (m), from $x_1$ to midspan")
    si_axis(bottom, "y", "kp/cm²")
    top.legend(loc="lower right")
    middle.legend(loc="upper left")
    return drawing


def test_against_calculation(names, tested, calculated):
    drawing, axes = _canvas(4)
    ends = np.array([3, 15])
    axes.fill_between(ends, 0.95 * ends, 1.05 * ends, color=style.GRID, label="within 5 %")
    axes.plot(ends, ends, color=style.MUTED, lw=0.8)
    x, y = tested.m_as("Mpm"), calculated.m_as("Mpm")
    axes.plot(x, y, "o", color=style.COMPRESSION)
    for name, *point in zip(names, x, y, strict=True):
        _label(axes, name, point, (10, -1))
    axes.set(xlabel="$M_U$, test (Mpm)", ylabel="$M_U$, calculated (Mpm)", xlim=ends, ylim=ends)
    si_axis(axes, "y", "Mpm")
    axes.legend(loc="upper left")
    return drawing
