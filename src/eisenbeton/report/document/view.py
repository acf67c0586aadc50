"""How a result is to be shown: which case, in which units, in which language."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any, TypeVar, get_args

import numpy as np

from ...core import Inputs, Text
from ...core.cases import one_case
from ...core.result import without_noise
from ...units import Cases, InputError, Kind, Language, System, format_number, in_system, kinds

T = TypeVar("T")

PERMILLE = Kind("a strain", "", "‰", "‰", "‰")
PERCENT = Kind("a share", "", "%", "%", "%")
_READ_AS = {kinds.STRAIN: PERMILLE, kinds.FREE_STRAIN: PERMILLE, kinds.STEEL_RATIO: PERCENT}


@dataclass(frozen=True)
class View:
    """The reader's choices, checked."""

    inputs: Inputs
    case: Cases | None
    """``None`` if the result has several cases and none was chosen."""
    system: System
    language: Language

    @classmethod
    def of(cls, inputs: Inputs, case: Any, units: System | None, language: Language) -> "View":
        if units is not None and units not in get_args(System):
            raise InputError(f"units must be 'technical', 'SI' or 'US', not {units!r:.40}")
        if language not in get_args(Language):
            raise InputError(f"language must be 'en' or 'de', not {language!r:.40}")
        return cls(inputs, _index(case, inputs.cases), units or inputs.system, language)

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

    def warnings(self) -> list[str]:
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
        return [notice.text(self.system, self.language) for notice in notices]

    def say(self, words: Text) -> str:
        return words[self.language == "de"]

    def unit(self, kind: Kind) -> str:
        return self._shown(kind).unit(self.system)

    def scaled(self, value: Any, kind: Kind) -> Any:
        """A value or array in N and mm as plain numbers in :meth:`unit`."""
        return in_system(without_noise(value, kind), self._shown(kind), self.system)

    def _shown(self, kind: Kind) -> Kind:
        return self.inputs.kind(_READ_AS.get(kind, kind))

    def number(self, value: Any, kind: Kind, digits: int = 4) -> str:
        return format_number(float(self.scaled(value, kind)), digits, self.language)

    def quantity(self, value: Any, kind: Kind, digits: int = 4) -> str:
        return f"{self.number(value, kind, digits)} {self.unit(kind)}".rstrip()

    def label(self, words: Text, kind: Kind) -> str:
        """For an axis: the words, with the unit in brackets."""
        unit = self.unit(kind)
        return f"{self.say(words)} ({unit})" if unit else self.say(words)


@cache
def coherent(kind: Kind) -> Kind:
    """The kind in one unit of force and one of length, so that formulas need no factors."""

    def spelt(force: str, length: str) -> str:
        return kind.base.replace("mm", length).replace("N", force)

    customary = spelt("lbf", "in").replace("lbf/in²", "psi")
    return replace(kind, technical=spelt("kp", "cm"), SI=kind.base, US=customary)


def _index(case: Any, cases: Cases) -> Cases | None:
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
