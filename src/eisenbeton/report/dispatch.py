"""Each kind of result registers here how it is written and how it is drawn."""

from functools import singledispatch

from matplotlib.figure import Figure

from ..analysis.result import Result
from .page import Page
from .view import View


@singledispatch
def write(result: Result, page: Page) -> None:
    """Set out the calculation: title, inputs, assumptions, steps and checks."""
    raise TypeError(f"a {type(result).__name__} has no calculation sheet")


@singledispatch
def draw(result: Result, figure: Figure, view: View) -> None:
    """Draw the result on an empty figure."""
    raise TypeError(f"a {type(result).__name__} has no plot")
