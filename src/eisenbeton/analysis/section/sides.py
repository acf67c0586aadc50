"""A verdict on a section of a beam is that of the worst side, under the worst live load."""

import warnings
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ...core.result import Result
from ...core.verdict import Verdict
from ...units.types import Real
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
        judged = [judge(side, Verdict()) for side in sides]
    index = np.zeros((), dtype=np.intp)
    share, weakest = judged[0]._verdict.utilisation, weakness(judged[0])
    for i, each in enumerate(judged[1:], 1):
        its_share, weak = each._verdict.utilisation, weakness(each)
        is_worse = (its_share > share) | ((its_share == share) & (weak > weakest))
        index = np.where(is_worse, i, index)
        share, weakest = np.where(is_worse, its_share, share), np.where(is_worse, weak, weakest)
    return judge(source._chosen(index), Verdict.joined(each._verdict for each in judged))
