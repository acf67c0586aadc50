"""Put figures on a page."""

from typing import TYPE_CHECKING, Literal

from .markup import Myst, directive
from .si import si_factor, si_unit

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def figure(drawing: "Figure", *, alt: str, caption: str, ours: bool = False) -> None:
    """Show a figure. ``ours`` is for one that reconstructs nothing in the paper."""
    from IPython.display import display

    options = {"alt": '"' + alt.replace("\\", "\\\\").replace('"', '\\"') + '"'}
    if ours:
        options["ours"] = ""
    display(drawing, Myst(directive("caption", "", caption, **options)))  # type: ignore[no-untyped-call]


def si_axis(axes: "Axes", which: Literal["x", "y"], unit: str) -> None:
    """Give an axis whose numbers are in ``unit`` a second scale in SI, on the far side."""
    factor = si_factor(unit)
    functions = (lambda value: value * factor, lambda value: value / factor)
    if which == "x":
        axes.secondary_xaxis("top", functions=functions).set_xlabel(si_unit(unit))
    else:
        axes.secondary_yaxis("right", functions=functions).set_ylabel(si_unit(unit))
