"""Tables and figures of the recorded comparison with laboratory tests."""

import json
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from laboratory.shear import by_en1992, old_shear_stress
from sitekit import column, si_axis, table

import eisenbeton as eb
from eisenbeton.report import style

RECORD = json.loads(Path(__file__).with_name("laboratory.json").read_text("utf-8"))
COUNTS, SELECTION = RECORD["counts"], RECORD["selection"]
SHEAR = RECORD["shear"]["by depth"] | RECORD["shear"]["groups"]
SHEAR_RANGES = RECORD["shear"]["ranges"]
_ROWS = {label: row for group in RECORD["groups"].values() for label, row in group.items()}


def count(label):
    return _ROWS[label]["count"]


def below_one(label):
    return _ROWS[label]["overestimated"]


def lowest(label):
    """The 5 % quantile."""
    return _ROWS[label]["quantiles"][0]


def median(label):
    return _ROWS[label]["quantiles"][2]


def quantiles(name):
    group = RECORD["groups"][name]
    columns = {"Group": list(group), "Tests": [str(row["count"]) for row in group.values()]}
    for head, place in (("5 %", 0), ("Median", 2), ("95 %", 4)):
        columns[head] = [f"{row['quantiles'][place]:.2f}" for row in group.values()]
    return table(columns | {"Below 1": [str(row["overestimated"]) for row in group.values()]})


def spread(name, of="moment"):
    """For each group a line from the 5 % to the 95 % quantile, with a box round the middle half."""
    group = RECORD["groups"][name]
    drawing, axes = plt.subplots(figsize=(5, 0.8 + 0.5 * len(group)))
    axes.axvspan(0, 1, color=style.TENSION, alpha=0.1, lw=0)
    for y, (label, row) in enumerate(group.items()):
        low, lower, middle, upper, high = row["quantiles"]
        axes.plot([low, high], [y, y], color=style.COMPRESSION, lw=1.2)
        axes.plot([lower, upper], [y, y], color=style.COMPRESSION, lw=8, solid_capstyle="butt")
        axes.plot(middle, y, "|", color="white", ms=8, mew=2)
        axes.text(1.03, y - 0.19, label, size=11)
    axes.set(xlim=(0.3, 2.6), ylim=(len(group) - 0.6, -0.75), yticks=[])
    axes.set_xlabel(f"Tested {of} / calculated {of}", size=11)
    axes.tick_params(labelsize=11)
    axes.spines["left"].set_visible(False)
    return drawing


def tau(label, which="least"):
    return eb.Q(SHEAR[label]["tau"][which], "kg/cm²")


def margin(label, allowable, which="least"):
    return SHEAR[label]["tau"][which] / allowable


def shear_table(name):
    rows = RECORD["shear"][name]
    stresses = {"Least": "least", "5 %": "5 %", "Median": "median"}
    return table(
        {"Effective depth" if name == "by depth" else "Group": list(rows)}
        | {"Tests": [str(row["count"]) for row in rows.values()]}
        | {
            rf"$\tau_0$, {head.lower()}": column(
                eb.Q([tau(label, key) for label in rows]), "kg/cm²"
            )
            for head, key in stresses.items()
        }
        | {
            f"Test / EN 1992, {key}": [f"{row['en1992'][key]:.2f}" for row in rows.values()]
            for key in ("5 %", "median")
        }
    )


def allowed_today(depth, *, strength=12, steel_ratio=0.01, load_factor=1.4):
    """The τ₀ in service that EN 1992-1-1 allows at a depth in mm, with a strength in N/mm²."""
    area = steel_ratio * 1000 * depth
    resistance = by_en1992(1000, depth, area, strength, concrete_factor=1.5)
    return old_shear_stress(1000, depth, area, resistance / load_factor)


def shear_against_depth():
    rows = RECORD["shear"]["by depth"].values()
    depth = np.array([row["depth"] for row in rows]) / 10
    least, low, middle, high = np.array([list(row["tau"].values()) for row in rows]).T
    drawing, axes = plt.subplots(figsize=(4.4, 4.2))
    axes.vlines(depth, low, high, color=style.COMPRESSION, lw=1.2)
    axes.plot(depth, middle, "o", color=style.COMPRESSION, label="Tests: median")
    axes.plot(depth, least, "v", color=style.COMPRESSION, mfc="none", label="Tests: least")
    axes.axhspan(4, 6, color=style.TENSION, alpha=0.25, lw=0, label="Allowed in 1932")
    depths = np.linspace(100, 1200, 23)
    today = allowed_today(depths).magnitude
    axes.plot(depths / 10, today, color=style.INK, label="Allowed by EN 1992")
    axes.set(xlim=(0, 120), ylim=(0, None), xlabel="Effective depth (cm)")
    axes.set_ylabel(r"$\tau_0$ (kg/cm²)")
    axes.legend()
    si_axis(axes, "y", "kg/cm²")
    return drawing
