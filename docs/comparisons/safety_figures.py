"""The figures of the page on the safety of the old rule, with letters that a phone can show."""

import matplotlib.pyplot as plt

from eisenbeton.report import style

_LARGE_LETTERS = {
    "font.size": 12,
    "xtick.labelsize": 12,
    "ytick.labelsize": 12,
    "legend.fontsize": 12,
}


def _chart(xlabel, ylabel):
    drawing, axes = plt.subplots(figsize=(4.8, 3.9))
    axes.set(xlabel=xlabel, ylabel=ylabel)
    axes.grid()
    return drawing, axes


@plt.rc_context(_LARGE_LETTERS)
def safety(mu, curves):
    """The factor of safety over the reinforcement ratio, with a curve for each name."""
    drawing, axes = _chart("Reinforcement ratio μ (%)", "Real factor of safety")
    for (name, factor), dashes in zip(curves.items(), ("-", "--", "-.", ":"), strict=False):
        axes.plot(100 * mu, factor, dashes, label=name, linewidth=2)
    axes.axhline(2, color=style.INK, linewidth=0.8)
    axes.set(xlim=(0, 100 * mu[-1]), ylim=(1.5, None))
    drawing.legend(loc="outside upper center", ncols=2)
    return drawing


@plt.rc_context(_LARGE_LETTERS)
def steel_alone(mu, factor, *, mu_max, balanced):
    """The safety of a beam that is designed for its steel alone, with the two limits marked."""
    drawing, axes = _chart("Reinforcement ratio μ (%)", "Real factor of safety")
    axes.axvspan(100 * balanced, 100 * mu[-1], color=style.TENSION, alpha=0.12, linewidth=0)
    axes.plot(100 * mu, factor, linewidth=2)
    axes.axhline(2, color=style.INK, linewidth=0.8)
    for limit, name in ((mu_max, "Emperger's limit"), (balanced, "balanced ratio")):
        axes.axvline(100 * limit, color=style.MUTED, linestyle="dashed", linewidth=1.2)
        axes.text(100 * limit - 0.04, 1.04, name, rotation=90, ha="right", va="bottom")
    axes.text(50 * (balanced + mu[-1]), 2.2, "steel\nstays\nelastic", ha="center", va="center")
    axes.set(xlim=(0, 100 * mu[-1]), ylim=(1, 2.4))
    return drawing
