"""Figures with sliders. The code that the reader copies runs once, on all the sliders' positions.

The page gets the finished numbers, and ``explore.js`` only looks them up and draws them.
"""

import json
import warnings
from dataclasses import dataclass, field
from html import escape
from typing import Any

import numpy as np
from matplotlib import pyplot
from matplotlib.ticker import MaxNLocator

import eisenbeton as eb
from eisenbeton.report import style
from eisenbeton.units import format_number

from .drawing import figure
from .si import names_an_old_unit, si_factor, si_unit
from .values import with_unit

MOST_BYTES = 1_000_000
_COLOURS = {"first": style.COMPRESSION, "second": style.TENSION, "muted": style.MUTED}


@dataclass(frozen=True)
class Slider:
    name: str
    """Of its variable in the code."""
    label: str
    values: Any
    start: float
    unit: str = ""

    @property
    def start_index(self) -> int:
        return int(np.argmin(abs(np.asarray(self.values) - self.start)))


@dataclass(frozen=True)
class Readout:
    label: str
    expression: str
    unit: str = ""


@dataclass(frozen=True)
class Series:
    """Expressions for a line. Without ``along``, each is a list with an item for every point."""

    label: str
    x: str
    y: str
    along: str = ""
    """The slider through whose positions the line runs; a dot marks the present one."""
    colour: str = "first"
    filled: bool = False


@dataclass(frozen=True)
class Axis:
    label: str
    unit: str = ""
    downwards: bool = False
    names: list[str] = field(default_factory=list)
    """Words for the ticks at 0, 1, 2 and so on."""


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    series: list[Series]


def explore(
    *, sliders: list[Slider], code: str, readouts: list[Readout], panels: list[Panel], alt: str
) -> None:
    """Show the figure with its sliders, and a still one for a reader without JavaScript."""
    from IPython.display import HTML, display

    drawn = [each for panel in panels for each in (panel.x, panel.y, *panel.series)]
    for each in (*sliders, *readouts, *drawn):
        if names_an_old_unit(each.label):
            raise ValueError(f"the unit switch could not turn the unit in {each.label!r}")
    imports, _, body = code.strip().partition("\n\n")
    grid = _Grid(sliders, imports, body)
    data = {
        "sliders": [_slider(slider) for slider in sliders],
        "readouts": [grid.readout(readout) for readout in readouts],
        "panels": [grid.panel(panel) for panel in panels],
        "code": [
            [f"{imports}\n\n", f"\n\n{body}\n" + "".join(lines)]
            for lines in zip(*map(_print_lines, readouts), strict=True)
        ],
        "alt": alt,
    }
    text = json.dumps(data, separators=(",", ":"), allow_nan=False).replace("</", "<\\/")
    if len(text) > MOST_BYTES:
        raise ValueError(f"the figure needs {len(text)} bytes; give its sliders fewer positions")
    starts = [slider["start"] for slider in data["sliders"]]
    lines = (slider["code"][0][slider["start"]] for slider in data["sliders"])
    call = escape("\n".join(lines).join(data["code"][0]))
    settings = ", ".join(
        f"{s['label'].lower()} {s['texts'][0][s['start']]}" for s in data["sliders"]
    )
    figure(_still(data["panels"], starts), alt=alt, caption=f"The figure for: {settings}.")
    display(
        HTML(
            '<div class="explorer tex2jax_ignore mathjax_ignore">'
            f'<script type="application/json">{text}</script>'
            f'<div class="highlight"><pre tabindex="0">{call}</pre></div></div>'
        )
    )


def _print_lines(readout: Readout) -> list[str]:
    return [
        f'\nprint(eb.convert({readout.expression}, "{unit}"))'
        if unit
        else f"\nprint({readout.expression})"
        for unit, _ in _in_both(readout.unit)
    ]


def _in_both(unit: str) -> list[tuple[str, float]]:
    """The unit and its factor, for the switch at "Original" and at "SI units"."""
    return [(unit, 1.0), (si_unit(unit), si_factor(unit))]


def _texts(values: Any, unit: str) -> list[list[str]]:
    return [
        [with_unit(format_number(float(value) * factor, 3), name) for value in np.ravel(values)]
        for name, factor in _in_both(unit)
    ]


def _slider(slider: Slider) -> dict[str, Any]:
    def line(number: float, unit: str) -> str:
        value = f'eb.Q({number:.10g}, "{unit}")' if unit else f"{number:.10g}"
        return f"{slider.name} = {value}"

    return {
        "label": slider.label,
        "start": slider.start_index,
        "texts": _texts(slider.values, slider.unit),
        "code": [
            [line(value * factor, unit) for value in slider.values]
            for unit, factor in _in_both(slider.unit)
        ],
    }


class _Grid:
    """The code's variables, with an axis for each slider."""

    def __init__(self, sliders: list[Slider], imports: str, body: str) -> None:
        self._order = [slider.name for slider in sliders]
        self._names: dict[str, Any] = {}
        exec(imports, self._names)
        for slider, values in zip(sliders, np.ix_(*(s.values for s in sliders)), strict=True):
            self._names[slider.name] = eb.Q(values, slider.unit) if slider.unit else values * 1.0
        with warnings.catch_warnings():
            # The sliders are meant to reach past a method's range, and each page says where.
            warnings.simplefilter("ignore", eb.ValidityWarning)
            exec(body, self._names)

    def _numbers(self, value: Any, unit: str) -> Any:
        numbers = np.asarray(eb.convert(value if np.any(value) else eb.Q(0, unit), unit).magnitude)
        return numbers.reshape((1,) * (len(self._order) - numbers.ndim) + numbers.shape)

    def readout(self, readout: Readout) -> dict[str, Any]:
        numbers = self._numbers(eval(readout.expression, self._names), readout.unit)
        return {
            "label": readout.label,
            "shape": numbers.shape,
            "texts": _texts(numbers, readout.unit),
        }

    def _points(self, expression: str, unit: str, along: str) -> Any:
        """An axis for each slider, and a last one for the points of the line."""
        value = eval(expression, self._names)
        if along:
            return self._numbers(value, unit)[..., None].swapaxes(self._order.index(along), -1)
        return np.stack(np.broadcast_arrays(*(self._numbers(each, unit) for each in value)), -1)

    def panel(self, panel: Panel) -> dict[str, Any]:
        xs = [self._points(each.x, panel.x.unit, each.along) for each in panel.series]
        ys = [self._points(each.y, panel.y.unit, each.along) for each in panel.series]
        series = [
            {
                "label": each.label,
                "colour": each.colour,
                "filled": each.filled,
                "along": self._order.index(each.along) if each.along else None,
                "x": _table(x),
                "y": _table(y),
            }
            for each, x, y in zip(panel.series, xs, ys, strict=True)
        ]
        return {"x": _axis(panel.x, xs), "y": _axis(panel.y, ys), "series": series}


def _table(points: Any) -> dict[str, Any]:
    rows = points.reshape(-1, points.shape[-1])
    return {"shape": points.shape[:-1], "rows": [[float(f"{v:.4g}") for v in row] for row in rows]}


def _axis(axis: Axis, values: list[Any]) -> dict[str, Any]:
    """One range for all positions, so that a moving line shows a real change."""
    low, high = min(0, *(v.min() for v in values)), max(0, *(v.max() for v in values))
    margin = 0.5 if axis.names else 0.03 * (high - low)
    labels, ticks = [], []
    for unit, factor in _in_both(axis.unit):
        labels.append(f"{axis.label} ({unit})" if unit else axis.label)
        found = MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(low * factor, high * factor)
        inside = [t for t in found if low - margin <= t / factor <= high + margin]
        ticks.append(
            list(enumerate(axis.names))
            or [(t / factor, format_number(round(t, 9))) for t in inside]
        )
    ends = [low - margin, high + margin]
    return {"labels": labels, "ticks": ticks, "ends": ends[::-1] if axis.downwards else ends}


def _still(panels: list[dict[str, Any]], starts: list[int]) -> Any:
    def row(table: dict[str, Any]) -> list[float]:
        index = [min(start, size - 1) for start, size in zip(starts, table["shape"], strict=True)]
        return table["rows"][np.ravel_multi_index(index, table["shape"])]

    drawing, grid = pyplot.subplots(len(panels), figsize=(4.4, 2.7 * len(panels)), squeeze=False)
    for axes, panel in zip(grid[:, 0], panels, strict=True):
        for series in panel["series"]:
            x, y, colour = row(series["x"]), row(series["y"]), _COLOURS[series["colour"]]
            dot = [] if series["along"] is None else [starts[series["along"]]]
            dashes = "--" if series["colour"] == "muted" else "-"
            axes.plot(x, y, dashes + "o", color=colour, markevery=dot, label=series["label"])
            if series["filled"]:
                axes.fill(x, y, color=colour, alpha=0.2)
        for name in "xy":
            places, texts = zip(*panel[name]["ticks"][0], strict=True)
            getattr(axes, f"set_{name}ticks")(places, texts)
            axes.set(
                **{f"{name}lim": panel[name]["ends"], f"{name}label": panel[name]["labels"][0]}
            )
        axes.legend()
    return drawing
