"""Spoil each equation and each public function in turn, and see whether a check notices."""

import copy
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import wraps
from itertools import combinations, product
from typing import Any
from unittest.mock import patch

import numpy as np
from pint.facets.plain import PlainQuantity

from eisenbeton import Calculation

from .chapter import SEEDS, Chapter
from .checks import Check
from .parser import number_in
from .tokens import Token
from .tree import Display

_WRONG = 1.05
_OPPOSITE = {"+": "-", "-": "+", "<": ">", ">": "<"}
_OPPOSITE |= {r"\le": r"\ge", r"\leq": r"\ge", r"\ge": r"\le", r"\geq": r"\le"}


@dataclass(frozen=True)
class Trial:
    """One fault that was put in, and whether the checks caught it."""

    subject: str
    change: str
    is_caught: bool


@dataclass(frozen=True)
class _Fault:
    """New text for a piece of an equation's TeX. ``constant`` is the number that stood there."""

    name: str
    start: int
    end: int
    new: str
    constant: float | None = None


def spoil_equations(chapter: Chapter) -> Iterator[Trial]:
    """Each fault alone, and then the same wrong constant in several displays at once.

    The chapter's checks must have run, so that it is known which of them use an equation.
    """
    spoiler = _Spoiler(chapter)
    catchers = {fault: spoiler.catcher([fault]) for fault in spoiler.faults}
    for fault, catcher in catchers.items():
        yield spoiler.trial([fault], catcher)
    constants = [fault for fault, catcher in catchers.items() if catcher and fault.constant]
    for first, second in combinations(constants, 2):
        # A check that reads only one of the two displays would still catch that one's fault.
        if spoiler.may_hide(second, [first], catchers[first]) and spoiler.may_hide(
            first, [second], catchers[second]
        ):
            yield from spoiler.together([first, second], [catchers[first], catchers[second]])


def spoil_functions(chapter: Chapter) -> Iterator[Trial]:
    with_calls = [check for check in chapter.declared.checks if check.calls]
    for name in chapter.public_functions():
        users = [check for check in with_calls if name in check.calls.called(chapter.paper)]
        with patch.object(chapter.library, name, _too_large(getattr(chapter.library, name))):
            is_caught = _first_to_fail(chapter, users) is not None
        yield Trial(f"{chapter.paper}.{name}", "the result is 5 % too large", is_caught)


class _Spoiler:
    def __init__(self, chapter: Chapter) -> None:
        self._chapter, equations = chapter, chapter.pages.equations
        self._reads = {check: {name for name, _ in keys} for check, keys in chapter.used.items()}
        self._last_catcher: dict[str, Check] = {}
        self.faults = [
            _Fault(name, *change)
            for name in equations
            for change in _changes(equations[name].display)
        ]

    def catcher(self, faults: list[_Fault], likely: Sequence[Check] = ()) -> Check | None:
        """A check that fails once these faults are put in. Each is in a display of its own."""
        pages, names = self._chapter.pages, {fault.name for fault in faults}
        for fault in faults:
            tex = pages.equations[fault.name].tex
            pages = pages.with_tex(fault.name, f"{tex[: fault.start]}{fault.new}{tex[fault.end :]}")
            pages.links(fault.name)  # TeX that cannot be read would be caught for the wrong reason
        last = self._last_catcher.get(faults[0].name)
        users = sorted(
            (check for check, read in self._reads.items() if read & names),
            key=lambda check: (check not in likely, check is not last, self._chapter.cost[check]),
        )
        if found := _first_to_fail(replace(self._chapter, pages=pages), users):
            self._last_catcher[faults[0].name] = found
        return found

    def may_hide(self, other: _Fault, faults: list[_Fault], catcher: Check) -> bool:
        """Whether the same mistake, made in a further display, could satisfy this check."""
        is_further = all(other.name != fault.name for fault in faults)
        is_same = other.constant == faults[0].constant
        return is_same and is_further and other.name in self._reads[catcher]

    def together(self, faults: list[_Fault], satisfied: list[Check]) -> Iterator[Trial]:
        """If the faults hide each other from their first checks, spread the mistake further."""
        catcher = self.catcher(faults, satisfied)
        yield self.trial(faults, catcher)
        if catcher and catcher not in satisfied:
            for other in self.faults:
                if self.may_hide(other, faults, catcher):
                    yield from self.together([*faults, other], [*satisfied, catcher])

    def trial(self, faults: list[_Fault], catcher: Check | None) -> Trial:
        labels, changes = [], []
        for fault in faults:
            equation = self._chapter.pages.equations[fault.name]
            tex, start, end = equation.tex, fault.start, fault.end
            change = f"{tex[:start][-30:]}⟦{tex[start:end]} → {fault.new}⟧{tex[end:][:30]}"
            labels.append(equation.label)
            changes.append(" ".join(change.split()))
        return Trial(" and ".join(labels), " and ".join(changes), catcher is not None)


def _first_to_fail(chapter: Chapter, checks: list[Check]) -> Check | None:
    """Nearly every fault shows at the first point, so all checks try that point first."""
    spoilt = replace(chapter, used={}, cost={})
    pairs = product(SEEDS, checks)
    return next((check for seed, check in pairs if spoilt.fault_of(check, [seed])), None)


def _changes(display: Display) -> Iterator[tuple[int, int, str] | tuple[int, int, str, float]]:
    """Every sign and inequality turned, every number changed, and a factor after every "="."""
    edge = Token("edge", "", 0, 0)
    tokens = [edge, *display.tokens, edge, edge]
    for before, token, after, second in zip(*(tokens[i:] for i in range(4)), strict=False):
        if token.kind in ("sign", "relation") and token.text in _OPPOSITE:
            yield token.start, token.end, f" {_OPPOSITE[token.text]} "
        elif token.kind == "number":
            number = number_in(token)
            if number or before.text not in _OPPOSITE:  # "≤ 0" is spoilt by turning it
                changed = number + 1 if number < 10 and number.is_integer() else 1.5 * number
                yield token.start, token.end, f"{{{changed:f}".rstrip("0").rstrip(".") + "}", number
        elif token.text == "=" and after.text != "0" and before.text != "0":
            first = second if after.kind == "sign" else after
            yield first.start, first.start, rf" {_WRONG} \cdot "


def _too_large(function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def spoilt(*arguments: Any, **keywords: Any) -> Any:
        return _scaled(function(*arguments, **keywords))

    return spoilt


def _scaled(result: Any) -> Any:
    """A number, or all the numbers of a record, made too large."""
    is_array = isinstance(result, np.ndarray) and result.dtype.kind == "f"
    if is_array or isinstance(result, float | PlainQuantity):
        return result * _WRONG
    if isinstance(result, Calculation):
        for symbol, measure in result._known.items():
            result._known[symbol] = replace(measure, number=measure.number * _WRONG)
        return result
    if isinstance(result, tuple):
        return getattr(type(result), "_make", tuple)(map(_scaled, result))
    if is_dataclass(result):
        result = copy.copy(result)
        for name in (field.name for field in fields(result) if not field.name.startswith("_")):
            object.__setattr__(result, name, _scaled(getattr(result, name)))
    return result
