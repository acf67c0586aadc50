"""The sketches with which the guides' examples open. Sizes are in cm, and depths run down.

They are narrower than the site's other figures, so that their letters stay legible on a phone.
"""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.patches import Circle, Polygon, Rectangle

from eisenbeton.report import style

_WIDTH = 4.6
_LETTERS = {"fontsize": 12, "color": style.INK}
_CONCRETE = {"facecolor": style.CONCRETE, "edgecolor": style.INK, "linewidth": 1}


def floor_beam(load, *, height="d", depth="h", stirrups=False):
    """The letters for the height and the effective depth are by default the old ones."""
    drawing, (side, cut) = plt.subplots(1, 2, figsize=(_WIDTH, 2.5), width_ratios=(1.15, 1))
    _span(side, "l = 6.00 m", load)
    _frame(cut, (-36, 36), (74, -15))
    _outline(cut, [(0, 30), (60, 30)])
    _bars(cut, 4, across=20, depth=55, diameter=2.4)
    if stirrups:
        cut.add_patch(Rectangle((-11.8, 3.2), 23.6, 53.6, fill=False, edgecolor=style.STEEL))
    _across(cut, -15, 15, -5, "b = 30")
    _down(cut, 0, 60, -21, f"{height} = 60", side=-1)
    _down(cut, 0, 55, 21, f"{depth} = 55")
    _label(cut, 0, 68, "4 Ø 20")
    return drawing


def support():
    drawing, axes = _single((-50, 62), (66, -17), height=2.5)
    _outline(axes, [(0, 30), (60, 30)])
    axes.add_patch(Rectangle((-15, 37), 30, 23, color=style.COMPRESSION, alpha=0.3, linewidth=0))
    _bars(axes, 5, across=22, depth=5, diameter=2.4)
    _across(axes, -15, 15, -5, "b = 30")
    _down(axes, 0, 60, -36, "d = 60", side=-1)
    _down(axes, 5, 60, -21, "h = 55", side=-1)
    _label(axes, 19, 5, "5 Ø 20, at a\ndepth of 5", ha="left")
    _label(axes, 19, 50, "compressed", ha="left")
    return drawing


def t_beam():
    drawing, (side, axes) = plt.subplots(2, 1, figsize=(_WIDTH, 4.4), height_ratios=(1, 1.7))
    _frame(side, (-35, 425), (125, -35))
    side.add_patch(Rectangle((-25, 0), 437.5, 70, **_CONCRETE))
    side.add_patch(Polygon([(0, 70), (-7, 84), (7, 84)], color=style.INK))
    side.vlines(np.arange(0, 412, 16), 3, 67, color=style.MUTED, linewidth=0.6)
    side.plot([-22, 412.5], [66, 66], color=style.STEEL)
    for foot in (40, 80, 120):
        side.plot([-22, foot - 56, foot, 412.5], [5, 5, 61, 61], color=style.STEEL)
    _across(side, 0, 120, 94, "120", side=1)
    _label(side, 55, -16, "3 Ø 24 bent up")
    _label(side, 290, -16, "stirrups Ø 10 every 16")
    _frame(axes, (-80, 84), (87, -16))
    _outline(axes, [(0, 120), (10, 120), (10, 30), (70, 30)])
    _bars(axes, 4, across=21, depth=66, diameter=2.6)
    _bars(axes, 3, across=21, depth=61, diameter=2.6)
    _across(axes, -60, 60, -5, "b = 120")
    _across(axes, -15, 15, 75, "b₀ = 30", side=1)
    _down(axes, 0, 70, -66, "d₀ = 70", side=-1)
    _down(axes, 0, 10, 66, "d = 10")
    _label(axes, 19, 58, "3 Ø 24 at 61", ha="left")
    _label(axes, 19, 67, "4 Ø 24 at 66", ha="left")
    return drawing


def empty_t_beam():
    drawing, axes = _single((-70, 74), (76, -15), height=2.9)
    _outline(axes, [(0, 100), (10, 100), (10, 30), (60, 30)])
    axes.hlines([5, 55], -12, 12, color=style.TENSION, linestyles="dashed")
    _across(axes, -50, 50, -5, "b = 100")
    _across(axes, -15, 15, 65, "b₀ = 30", side=1)
    _down(axes, 0, 60, -56, "d₀ = 60", side=-1)
    _down(axes, 0, 10, 56, "d = 10")
    _label(axes, 18, 17, "top steel at 5", ha="left")
    axes.plot([12, 19], [6, 13], color=style.MUTED, linewidth=0.8)
    _label(axes, 18, 54, "bottom steel at 55", ha="left")
    return drawing


def slab():
    drawing, (side, cut) = plt.subplots(2, 1, figsize=(_WIDTH, 3.1), height_ratios=(1.15, 1))
    _span(side, "l = 3.00 m", "q = 640 kp/m²")
    _frame(cut, (-73, 79), (23, -14))
    _outline(cut, [(0, 100), (12, 100)])
    _bars(cut, 8, across=84, depth=10.5, diameter=1.6)
    _across(cut, -50, 50, -4, "a strip of b = 100")
    _down(cut, 0, 12, -53, "")
    _down(cut, 0, 10.5, 53, "")
    _label(cut, -55, 6, "d = 12", ha="right")
    _label(cut, 55, 6, "h = 10.5", ha="left")
    _label(cut, 0, 18, "Ø 10, one bar every 12")
    return drawing


def column():
    drawing, axes = _single((-42, 48), (45, -5), height=2.5)
    axes.add_patch(Circle((0, 20), 20, **_CONCRETE))
    axes.add_patch(Circle((0, 20), 16, fill=False, edgecolor=style.MUTED, linestyle="dashed"))
    for angle in np.arange(8) * np.pi / 4:
        axes.add_patch(Circle((16 * np.sin(angle), 20 - 16 * np.cos(angle)), 1, color=style.STEEL))
    _down(axes, 0, 40, -26, "D = 40", side=-1)
    _down(axes, 4, 36, 26, "ring of 32")
    _label(axes, 0, 20, "8 Ø 20")
    return drawing


def girder():
    drawing, axes = _single((-95, 105), (126, -22), height=3.2)
    _outline(axes, [(0, 60), (20, 60), (20, 18), (100, 18), (100, 60), (120, 60)])
    axes.add_patch(Circle((0, 103), 3.5, color=style.PRESTRESS))
    _across(axes, -30, 30, -7, "60")
    _down(axes, 0, 120, -40, "120", side=-1)
    for top in (0, 100):
        _down(axes, top, top + 20, 37, "20")
    _down(axes, 0, 103, 62, "tendon at 103")
    _across(axes, -9, 9, 60, "")
    _label(axes, 13, 60, "18", ha="left")
    return drawing


def bridge():
    drawing, (side, cut) = plt.subplots(2, 1, figsize=(_WIDTH, 3.9), height_ratios=(1, 1.25))
    _elevation(side, [25, 25], 150)
    share = np.linspace(0, 1, 21)
    for level, depth, far, far_depth in ((10, 130, 0, 50), (10, 130, 22.5, 40), (25, 22, 22.5, 40)):
        x, y = level + (far - level) * share, depth + (far_depth - depth) * share**2
        side.plot(x, y, 50 - x, y, color=style.PRESTRESS)
    for x, y, depth in (
        (2.2, 28, 50),
        (10, 103, 130),
        (25, -20, 22),
        (40, 103, 130),
        (47.8, 28, 50),
    ):
        _label(side, x, y, depth)
    _frame(cut, (-250, 250), (205, -50))
    _outline(cut, [(0, 400), (22, 400), (22, 70), (150, 70)])
    _bars(cut, 20, across=380, depth=5, diameter=4)
    _bars(cut, 6, across=56, depth=145, diameter=4)
    _across(cut, -200, 200, -14, "400")
    _across(cut, -35, 35, 165, "70", side=1)
    _down(cut, 0, 150, -215, "150", side=-1)
    _down(cut, 0, 22, 215, "22")
    _label(cut, 50, 45, "20 Ø 14 at 5", ha="left")
    _label(cut, 50, 138, "6 Ø 20 at 145", ha="left")
    return drawing


def composite_girder():
    drawing, axes = _single((-165, 175), (128, -28), height=2.4)
    _outline(axes, [(0, 250), (20, 250)])
    plates = [(20, 30), (22, 30), (22, 1.2), (108, 1.2), (108, 30), (110, 30)]
    _outline(axes, plates, facecolor=style.STEEL, edgecolor=style.STEEL)
    _across(axes, -125, 125, -8, "250")
    _down(axes, 0, 20, 135, "20")
    _down(axes, 0, 110, -135, "110", side=-1)
    _label(axes, 8, 62, "web 86 × 1.2", ha="left")
    _label(axes, 21, 106, "flanges 30 × 2", ha="left")
    return drawing


def two_spans():
    drawing, (side, cut) = plt.subplots(2, 1, figsize=(_WIDTH, 3.5), height_ratios=(1, 1.3))
    _elevation(side, [22, 22], 120)
    share = np.linspace(0, 1, 21)
    depth = 44.2 + (15 - 44.2) * share + 4 * 70 * share * (1 - share)
    side.plot(22 * share, depth, 44 - 22 * share, depth, color=style.PRESTRESS)
    _label(side, 22, -18, "15")
    _frame(cut, (-135, 135), (162, -30))
    _outline(cut, [(0, 200), (18, 200), (18, 50), (120, 50)])
    _across(cut, -100, 100, -8, "200")
    _across(cut, -25, 25, 130, "50", side=1)
    _down(cut, 0, 120, -110, "120", side=-1)
    _down(cut, 0, 18, 110, "18")
    return drawing


def roof_beam():
    drawing, (side, cut) = plt.subplots(2, 1, figsize=(_WIDTH, 3.7), height_ratios=(1, 1.5))
    _elevation(side, [16], 80)
    share = np.linspace(0, 1, 21)
    side.plot(16 * share, 33.2 + 4 * (68 - 33.2) * share * (1 - share), color=style.PRESTRESS)
    _frame(cut, (-70, 70), (104, -20))
    _outline(cut, [(0, 60), (15, 60), (15, 25), (80, 25)])
    _bars(cut, 4, across=17, depth=75, diameter=2)
    cut.add_patch(Circle((0, 68), 3, color=style.PRESTRESS))
    _across(cut, -30, 30, -5, "600")
    _across(cut, -12.5, 12.5, 86, "250", side=1)
    _down(cut, 0, 80, -36, "800", side=-1)
    _down(cut, 0, 15, 36, "150")
    _label(cut, 17, 62, "tendon at 680", ha="left")
    _label(cut, 17, 76, "4 Ø 16 at 750", ha="left")
    return drawing


def _elevation(axes, spans, height):
    """A beam from the side, with its spans in m and its height exaggerated."""
    supports = np.cumsum([0, *spans])
    length = supports[-1]
    axes.set(xlim=(-0.05 * length, 1.05 * length), ylim=(1.7 * height, -0.3 * height))
    axes.set_axis_off()
    axes.add_patch(Rectangle((0, 0), length, height, **_CONCRETE))
    foot, half = 7 / 6 * height, length / 50
    for x in supports:
        axes.add_patch(Polygon([(x, height), (x - half, foot), (x + half, foot)], color=style.INK))
    for start, span in zip(supports, spans, strict=False):
        _across(axes, start, start + span, 4 / 3 * height, f"l = {span} m", side=1)


def _single(across, down, *, height):
    drawing, axes = plt.subplots(figsize=(_WIDTH, height))
    _frame(axes, across, down)
    return drawing, axes


def _frame(axes, across, down):
    axes.set(xlim=across, ylim=down, aspect="equal")
    axes.set_axis_off()


def _span(axes, length, load):
    """A simply supported member under a uniform load, not to scale."""
    axes.set(xlim=(-0.08, 1.08), ylim=(-0.75, 0.85))
    axes.set_axis_off()
    axes.add_patch(Rectangle((-0.03, 0), 1.06, 0.15, **_CONCRETE))
    arrow = {"arrowstyle": "-|>", "color": style.COMPRESSION, "shrinkA": 0, "shrinkB": 0}
    for place in np.linspace(0, 1, 9):
        axes.annotate("", (place, 0.16), (place, 0.45), arrowprops=arrow)
    axes.plot([0, 1], [0.45, 0.45], color=style.COMPRESSION, linewidth=1)
    for end in (0, 1):
        axes.add_patch(
            Polygon([(end, 0), (end - 0.03, -0.13), (end + 0.03, -0.13)], color=style.INK)
        )
    _label(axes, 0.5, 0.62, load)
    _across(axes, 0, 1, -0.3, length, side=1)


def _outline(axes, widths, **look):
    right = [(width / 2, depth) for depth, width in widths]
    axes.add_patch(Polygon(right + [(-x, y) for x, y in reversed(right)], **_CONCRETE | look))


def _bars(axes, count, *, across, depth, diameter):
    for x in np.linspace(-across / 2, across / 2, count):
        axes.add_patch(Circle((x, depth), diameter / 2, facecolor=style.STEEL))


def _label(axes, x, y, text, ha="center"):
    axes.text(x, y, text, ha=ha, va="center", **_LETTERS)


def _dimension(axes, start, end, text, offset, **placing):
    ticks = {"arrowstyle": "|-|,widthA=0.3,widthB=0.3", "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", start, end, arrowprops=ticks | {"color": style.MUTED})
    middle = np.mean([start, end], axis=0)
    axes.annotate(text, middle, offset, textcoords="offset points", **placing, **_LETTERS)


def _across(axes, left, right, depth, text, side=-1):
    edge = "bottom" if side < 0 else "top"
    _dimension(axes, (left, depth), (right, depth), text, (0, -4 * side), ha="center", va=edge)


def _down(axes, top, bottom, x, text, side=1):
    edge = "right" if side < 0 else "left"
    _dimension(axes, (x, top), (x, bottom), text, (5 * side, 0), ha=edge, va="center", rotation=90)
