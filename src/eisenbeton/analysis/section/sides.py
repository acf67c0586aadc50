"""Where the two sides of a beam's position differ, a verdict is that of the worse one."""

import warnings
from collections.abc import Callable
from typing import TypeVar

from ...core.result import Result
from ...core.verdict import Verdict
from ...units.types import Flags, Real
from .result import SectionResult

R = TypeVar("R", bound=Result)


def on_worse_side(
    source: SectionResult,
    judge: Callable[[SectionResult, Verdict], R],
    weakness: Callable[[R], Real] = lambda _: 0.0,
) -> R:
    """Judge a section. ``judge`` adds the verdict that it is given to its own.

    ``weakness`` chooses between two sides that have the same utilisation.
    """
    sides = source._sides()
    if len(sides) == 1:
        return judge(source, Verdict())
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # the side that is chosen raises its own
        left, right = (judge(side, Verdict()) for side in sides)
    one, other = left._verdict, right._verdict
    is_worse: Flags = (other.utilisation > one.utilisation) | (
        (other.utilisation == one.utilisation) & (weakness(right) > weakness(left))
    )
    return judge(source._on_side(is_worse), Verdict.joined((one, other)))
