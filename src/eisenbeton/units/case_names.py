"""Say which cases of an array a message concerns: how many, and the first few by name and value."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from .errors import CaseError
from .labels import Axes
from .numerals import Language, format_number
from .types import Array, Cases, Flags

E = TypeVar("E", bound=CaseError)

NAMED_CASES = 3
_NAMED_ARGUMENTS = 4


class Argument(NamedTuple):
    """An array that the user gave, kept so that a message can quote it in the user's own unit."""

    name: str
    plain: Array
    factor: float
    unit: str

    def at(self, shape: Cases, index: Cases, language: Language = "en") -> str:
        value = np.broadcast_to(self.plain, shape)[index] / self.factor
        if math.isnan(value):
            return "NaN"
        return f"{format_number(value, 6, language)} {self.unit}".rstrip()


class CaseNames:
    """What a message needs to know of the call that it comes from."""

    def __init__(
        self, axes: Axes = (), arguments: Sequence[Argument] = (), per_width: bool = False
    ) -> None:
        self.axes, self.arguments, self.per_width = axes, arguments, per_width

    def label(self, shape: Cases, index: Cases) -> str:
        """The labels of a case, on those axes that have any."""
        axes = zip(reversed(self.axes), reversed(shape), reversed(index), strict=False)
        found = [axis.label(i) for axis, size, i in axes if axis and axis.size == size]
        return ", ".join(filter(None, reversed(found)))

    def values(self, message: str, shape: Cases, language: Language) -> Callable[[Cases], str]:
        """Quotes the arrays that a message names or, if it names none, those read last."""
        fitting = [each for each in self.arguments if _fits(np.shape(each.plain), shape)]
        named = [x for x in fitting if re.search(rf"(?<!\w){re.escape(x.name)}(?!\w)", message)]
        chosen = (named or fitting)[-_NAMED_ARGUMENTS:]
        return lambda i: ", ".join(f"{x.name} = {x.at(shape, i, language)}" for x in chosen)


def _fits(own: Cases, shape: Cases) -> bool:
    pairs = zip(reversed(own), reversed(shape), strict=False)
    return len(own) <= len(shape) and all(size in (1, whole) for size, whole in pairs)


def first_index(mask: Flags) -> Cases:
    """The index of the first case where the mask is true."""
    return tuple(int(i) for i in np.unravel_index(np.argmax(mask), np.shape(mask)))


def at_index(index: Cases, language: Language = "en") -> str:
    """The words that say which case of an array a sentence describes."""
    if not index:
        return ""
    return f" ({'bei Index' if language == 'de' else 'at index'} {_written(index)})"


def _written(index: Cases) -> int | Cases:
    return index[0] if len(index) == 1 else index


def with_cases(
    message: str,
    where: Flags,
    *,
    values: Callable[[Cases], str] | None = None,
    names: CaseNames | None = None,
    language: Language = "en",
    mend: str = "",
) -> str:
    """The message, which describes the first case, and then a sentence about all of them."""
    shape = np.shape(where)
    if not shape:
        return message + mend
    names = names or CaseNames()
    values = values or names.values(message, shape, language)
    german = language == "de"
    flat = np.flatnonzero(where)
    named = []
    for position in flat[:NAMED_CASES]:
        index = tuple(int(i) for i in np.unravel_index(position, shape))
        label, quoted = names.label(shape, index), values(index)
        named.append(
            f"{'Index' if german else 'index'} {_written(index)}"
            + (label and f", {'Bezeichnung' if german else 'labelled'} {label}")
            + (quoted and f" ({quoted})")
        )
    if (more := len(flat) - NAMED_CASES) > 0:
        named.append(f"und {more} weitere" if german else f"and {more} more")
    count = "Betroffene Fälle: {} von {}, nämlich" if german else "This concerns {} of {} cases:"
    return (
        f"{message}{at_index(first_index(where), language)}{mend}. "
        f"{count.format(len(flat), math.prod(shape))} {'; '.join(named)}"
    )


def error_about(kind: type[E], text: str, where: Flags) -> E:
    """An error with this text, which carries the indices of the cases concerned."""
    error = kind(text)
    if np.ndim(where) == 1:
        error.indices = tuple(np.flatnonzero(where).tolist())
    elif np.ndim(where):
        error.indices = tuple(map(tuple, np.argwhere(where).tolist()))
    return error
