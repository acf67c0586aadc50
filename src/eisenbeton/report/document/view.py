"""How a result is to be shown: which case, in which units, in which language."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple, TypeVar, get_args

import numpy as np

from ...core import Inputs, Notice, Text
from ...core.cases import one_case
from ...core.result import noise_of, without_noise
from ...units import Cases, InputError, Kind, Language, System, in_system, kinds
from ...units.types import Array, Real
from .digits import DIGITS, printed, typed_digits

T = TypeVar("T")

PERMILLE = Kind("a strain", "", "‰", "‰", "‰")
PERCENT = Kind("a share", "", "%", "%", "%")
_READ_AS = {kinds.STRAIN: PERMILLE, kinds.FREE_STRAIN: PERMILLE, kinds.STEEL_RATIO: PERCENT}


class Scale(NamedTuple):
    """A unit of the user's own, which a value keeps in formulas and in every system."""

    unit: str
    factor: float
    """Turns a value into the number that is printed."""
    decimals: int | None = None
    """How many the user typed; ``None`` for a value that was calculated or converted."""


@dataclass(frozen=True)
class View:
    """The reader's choices, checked."""

    inputs: Inputs
    case: Cases | None
    """``None`` if the result has several cases and none was chosen."""
    system: System
    language: Language
    converts: bool = False
    """Whether the reader has asked for the system."""

    @classmethod
    def of(cls, inputs: Inputs, case: object, units: System | None, language: Language) -> "View":
        if units is not None and units not in get_args(System):
            raise InputError(f"units must be 'technical', 'SI' or 'US', not {units!r:.40}")
        if language not in get_args(Language):
            raise InputError(f"language must be 'en' or 'de', not {language!r:.40}")
        index = _index(case, inputs.cases)
        return cls(inputs, index, units or inputs.system, language, units is not None)

    @property
    def index(self) -> Cases:
        """The chosen case; asking for it makes ``case`` a required argument."""
        if self.case is None:
            cases = self.inputs.cases
            example = 0 if len(cases) == 1 else (0,) * len(cases)
            raise InputError(
                f"the result has {' × '.join(map(str, cases))} cases; choose one, as in "
                f"case={example}"
            )
        return self.case

    def pick(self, record: T) -> T:
        """An array, or nested dataclasses and tuples of arrays, reduced to the chosen case."""
        return one_case(record, self.inputs.cases, self.index)

    def notices(self) -> tuple[Notice, ...]:
        """Those that concern the chosen case, with its values."""
        notices = self.inputs.notices
        if self.case is not None:
            notices = tuple(
                replace(
                    notice,
                    where=True,
                    names=notice.names or self.inputs.names,
                    values={name: self.pick(value) for name, value in notice.values.items()},
                )
                for notice in notices
                if self.pick(notice.where)
            )
        return notices

    def say(self, words: Text) -> str:
        return words[self.language == "de"]

    def scale(self, kind: Kind | Scale) -> Scale:
        if isinstance(kind, Scale):
            return kind
        return _scale(self.inputs.kind(_READ_AS.get(kind, kind)), self.system)

    def shows_as_typed(self, kind: Kind | Scale) -> bool:
        """Whether an input is still in its own system, and so has digits worth keeping."""
        if isinstance(kind, Scale):
            return kind.decimals is not None
        return self.system == self.inputs.system

    def unit(self, kind: Kind | Scale) -> str:
        return self.scale(kind).unit

    def scaled(self, value: Real, kind: Kind | Scale) -> Array:
        """A value or array in N and mm as plain numbers in :meth:`unit`."""
        scaled: Array = np.multiply(cleaned(value, kind), self.scale(kind).factor)
        return scaled

    def number(
        self, value: Real, kind: Kind | Scale, digits: int = DIGITS, *, typed: bool = False
    ) -> str:
        """An input that may have been ``typed`` keeps all its digits."""
        number = float(cleaned(value, kind)) * self.scale(kind).factor
        if not typed:
            return printed(number, digits, self.language)
        decimals = self.scale(kind).decimals or 0
        return printed(number, typed_digits(number, digits), self.language, decimals)

    def quantity(
        self, value: Real, kind: Kind | Scale, digits: int = DIGITS, *, typed: bool = False
    ) -> str:
        number, unit = self.number(value, kind, digits, typed=typed), self.unit(kind)
        return number + unit if unit in ("", "°") else f"{number} {unit}"

    def label(self, words: Text, kind: Kind) -> str:
        """For an axis: the words, with the unit in brackets."""
        unit = self.unit(kind)
        return f"{self.say(words)} ({unit})" if unit else self.say(words)


def cleaned(value: Real, kind: Kind | Scale) -> Real:
    if isinstance(kind, Scale):
        return value
    if isinstance(value, float):  # as nearly all of a sheet's are, and much faster than an array
        return 0.0 if abs(value) < noise_of(kind) else value
    return without_noise(value, kind)


@lru_cache(maxsize=1024)
def _scale(kind: Kind, system: System) -> Scale:
    return Scale(kind.unit(system), float(in_system(1.0, kind, system)))


@lru_cache(maxsize=1024)
def coherent(kind: Kind | Scale) -> Kind | Scale:
    """The kind in one unit of force and one of length, so that formulas need no factors."""
    if isinstance(kind, Scale):
        return kind

    def spelt(force: str, length: str) -> str:
        return kind.base.replace("mm", length).replace("N", force)

    customary = spelt("lbf", "in").replace("lbf/in²", "psi")
    return replace(kind, technical=spelt("kp", "cm"), SI=kind.base, US=customary)


def _index(case: object, cases: Cases) -> Cases | None:
    if case is None:
        return (0,) * len(cases) if all(size == 1 for size in cases) else None
    if not cases:
        raise InputError("case is for a result of arrays, and this one is single; leave it out")
    index = case if isinstance(case, tuple) else (case,)
    if len(index) != len(cases) or not all(
        isinstance(i, int | np.integer) and not isinstance(i, bool) and -size <= i < size
        for i, size in zip(index, cases, strict=True)
    ):
        raise InputError(
            f"case must be an index into the result's shape {cases}, with a whole number for "
            f"each axis, counted from zero; not {case!r:.40}"
        )
    return tuple(int(i) % size for i, size in zip(index, cases, strict=True))
