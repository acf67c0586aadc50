"""The one verdict: named criteria, each passed, failed or not checked.

Results list their criteria, and dossiers and schedules join the lists. Only this module decides.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np

from ..units import Language
from ..units.types import Flags, Indices, Real, Strings
from .cases import anywhere
from .text import Text, joined

Status: TypeAlias = Literal["passes", "fails", "incomplete", "no verdict"]

AT_THE_LIMIT = 1e-7
"""A utilisation that exceeds 1 by this much is 1, but for rounding."""
_EQUAL_WITHIN = 1e-6  # of two criteria that are alike, rounding must not choose


def exceeds(utilisation: Real) -> Flags:
    """Whether a utilisation fails. One that is no number fails too."""
    return np.logical_not(utilisation <= 1 + AT_THE_LIMIT)


@dataclass(frozen=True)
class Criterion:
    """One requirement on a member, with a value for each case."""

    name: Text
    utilisation: Real | None = None
    """``None`` if the requirement was not checked."""
    where: Flags = True
    """The cases to which the requirement applies."""
    essential: bool = False
    """Whether a member cannot pass while this requirement is unchecked."""
    detail: Text | None = None
    """What a document adds to the name, such as the place or the state."""

    def described(self, language: Language) -> str:
        parts = filter(None, (self.name, self.detail))
        return ", ".join(part.said(language) for part in parts)


@dataclass(frozen=True)
class Remark:
    """What must be read together with a verdict, such as that it has no safety factors."""

    text: Text
    where: Flags = True


@dataclass(frozen=True)
class Verdict:
    """Whether a member holds, with one answer for each case. It may have no criteria at all."""

    criteria: tuple[Criterion, ...] = ()
    remarks: tuple[Remark, ...] = ()

    @classmethod
    def of(cls, criteria: Iterable[Criterion], remarks: Iterable[Remark] = ()) -> "Verdict":
        """The verdict of those criteria that apply to some case."""
        return cls(
            tuple(each for each in criteria if anywhere(each.where)),
            tuple(each for each in remarks if anywhere(each.where)),
        )

    @classmethod
    def joined(cls, verdicts: Iterable["Verdict"]) -> "Verdict":
        """The verdict on all the criteria of several, case by case."""
        parts = tuple(verdicts)
        return cls(
            tuple(each for part in parts for each in part.criteria),
            tuple(each for part in parts for each in part.remarks),
        )

    def of_all_cases(self) -> "Verdict":
        """One answer for all the cases together: each criterion where it is worst."""
        criteria = (
            replace(each, utilisation=_greatest(each), where=True)
            for each in self.criteria
            if anywhere(each.where)
        )
        remarks = (Remark(each.text) for each in self.remarks if anywhere(each.where))
        return Verdict(tuple(criteria), tuple(remarks))

    def at(self, detail: Text) -> "Verdict":
        """The same verdict, whose checked criteria say where or when they were checked."""

        def placed(each: Criterion) -> Criterion:
            return replace(each, detail=joined(filter(None, (each.detail, detail))))

        criteria = (x if x.utilisation is None else placed(x) for x in self.criteria)
        return replace(self, criteria=tuple(criteria))

    @cached_property
    def checked(self) -> tuple[Criterion, ...]:
        return tuple(each for each in self.criteria if each.utilisation is not None)

    @cached_property
    def unchecked(self) -> tuple[Criterion, ...]:
        return tuple(each for each in self.criteria if each.utilisation is None)

    @cached_property
    def utilisations(self) -> dict[Text, Real]:
        """The greatest utilisation under each name."""
        found: dict[Text, Real] = {}
        for each in self.checked:
            found[each.name] = np.maximum(found.get(each.name, 0.0), _share(each))
        return found

    @cached_property
    def utilisation(self) -> Real:
        """The greatest utilisation; zero if nothing was checked."""
        greatest: Real = 0.0
        for share in self.utilisations.values():
            greatest = np.maximum(greatest, share)
        return greatest

    @cached_property
    def fails(self) -> Flags:
        return exceeds(self.utilisation)

    @cached_property
    def passes(self) -> Flags:
        """Whether something was checked, nothing fails, and nothing essential is unchecked."""
        passes: Flags = _any(self.checked) & np.logical_not(self.fails | self._has_gap)
        return passes

    @property
    def is_whole(self) -> Flags:
        """Whether nothing that applies to the member was left out."""
        return np.logical_not(_any(self.unchecked))

    @cached_property
    def status(self) -> Strings:
        """A :data:`Status` for each case."""
        if not np.ndim(self.passes):
            open_ = "incomplete" if self._has_gap else "no verdict"
            return "passes" if self.passes else "fails" if self.fails else open_
        open_ones = np.where(self._has_gap, "incomplete", "no verdict")
        return np.where(self.passes, "passes", np.where(self.fails, "fails", open_ones))

    @cached_property
    def governing(self) -> Indices:
        """The index in ``checked`` of the first criterion with the greatest utilisation, or −1."""
        index: Indices = np.array(-1)
        nearly = self.utilisation * (1 - _EQUAL_WITHIN)
        for i, each in reversed(list(enumerate(self.checked))):
            index = np.where(each.where & (_share(each) >= nearly), i, index)
        return index

    def governs(self, language: Language, *, in_detail: bool = False) -> Strings:
        """For each case, the name of the governing criterion; empty if nothing was checked."""
        names = [
            x.described(language) if in_detail else x.name.said(language) for x in self.checked
        ]
        found: Strings = np.array([*names, ""])[self.governing]
        return found

    def not_checked(self, language: Language) -> tuple[str, ...]:
        """What was left out in any of the cases."""
        return tuple(self._omissions(language))

    def leaves_out(self, name: Text) -> bool:
        """Whether this criterion is unchecked in any of the cases."""
        return anywhere(_any(each for each in self.unchecked if each.name is name))

    def left_out(self, language: Language) -> Strings:
        """For each case, all that was left out, in one text."""
        texts = np.array("")
        for words, where in self._omissions(language).items():
            longer = np.where(texts == "", words, np.char.add(texts, f"; {words}"))
            texts = np.where(where, longer, texts)
        return texts

    @cached_property
    def _has_gap(self) -> Flags:
        return _any(each for each in self.unchecked if each.essential)

    def _omissions(self, language: Language) -> dict[str, Flags]:
        found: dict[str, Flags] = {}
        for each in self.unchecked:
            if anywhere(each.where):
                words = each.described(language)
                found[words] = found.get(words, False) | each.where
        return found


def _any(criteria: Iterable[Criterion]) -> Flags:
    found: Flags = np.False_
    for each in criteria:
        found = found | each.where
    return found


def _share(criterion: Criterion) -> Real:
    assert criterion.utilisation is not None
    if criterion.where is True:
        return criterion.utilisation
    return np.where(criterion.where, criterion.utilisation, 0.0)[()]


def _greatest(criterion: Criterion) -> float | None:
    return None if criterion.utilisation is None else float(np.max(_share(criterion)))
