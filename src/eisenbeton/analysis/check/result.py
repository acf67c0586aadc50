"""What a check gives: the verdict, and each stress beside its allowable value."""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from ...core.result import Verdict, truth_of
from ...units import Array, Quantity, anywhere, everywhere, format_plain, kinds
from ..section.moduli import Moduli
from ..section.result import SectionResult
from .shear import ShearRule
from .stresses import AT_THE_LIMIT, Omission, Stress, Subject


@dataclass(frozen=True)
class Findings:
    """All that a check has found, in plain arrays."""

    stresses: tuple[Stress, ...]
    omissions: tuple[Omission, ...]
    shear: Array | None
    rule: ShearRule | None

    @cached_property
    def by_subject(self) -> dict[Subject, Any]:
        """The greatest utilisation of each kind of stress that has an allowable value."""
        found: dict[Subject, Any] = {}
        for stress in self.stresses:
            if stress.allowable is not None:
                found[stress.subject] = np.maximum(found.get(stress.subject, 0), stress.utilisation)
        return found

    @cached_property
    def utilisation(self) -> Any:
        return reduce(np.maximum, self.by_subject.values())

    @property
    def fails(self) -> Any:
        return self.utilisation > 1 + AT_THE_LIMIT

    @property
    def has_gap(self) -> Any:
        gaps = (omission.where for omission in self.omissions if omission.is_a_stress)
        return reduce(np.logical_or, gaps, np.False_)

    def governs(self, language: str) -> Any:
        """The name of the first subject that has the greatest utilisation."""
        names: Any = ""
        for subject, share in reversed(self.by_subject.items()):
            greatest = share >= self.utilisation * (1 - 1e-10)
            names = np.where(greatest, getattr(subject, language), names)
        return names

    def left_out(self, language: str, *, only_stresses: bool = False) -> Any:
        """For each case, its omissions in one text."""
        texts: Any = np.array("")
        for omission in self.omissions:
            if omission.is_a_stress or not only_stresses:
                words = getattr(omission, language)
                longer = np.where(texts == "", words, np.char.add(texts, f"; {words}"))
                texts = np.where(omission.where, longer, texts)
        return texts


@dataclass(frozen=True, eq=False, repr=False)
class CheckResult(SectionResult):
    """What :func:`check` gives: the verdict, and the state of the section that it rests on.

    In an ``if``, a result of one case counts as its :attr:`passes`.
    """

    _analysis = "check"
    _findings: Findings
    _source: SectionResult
    """The analysis whose stresses were checked."""
    _moduli: Moduli | None
    """``None`` if the user made that analysis."""

    @property
    def passes(self) -> Any:
        """Whether every stress has an allowable value and keeps to it: a bool, or an array.

        A pass does not cover the matters that :attr:`not_checked` lists, such as buckling.
        """
        return self._each_case(~(self._findings.fails | self._findings.has_gap))

    @property
    def verdict(self) -> Any:
        """``"passes"``, ``"fails"`` or ``"incomplete"``.

        A check is incomplete if no stress fails, but some stress could not be checked. That happens
        when an allowable value is missing, or when ``allowable_shear`` comes with no shear force.
        """
        found = self._findings
        return self._each_case(
            np.where(found.fails, "fails", np.where(found.has_gap, "incomplete", "passes"))
        )

    @property
    def utilisation(self) -> Any:
        """The greatest ratio of a stress to its allowable value; above 1 the section fails.

        It is infinite where the concrete has tension and ``allowable_tension`` is zero.
        """
        return self._origin.number(self._findings.utilisation)

    @property
    def utilisations(self) -> dict[str, Any]:
        """The utilisation of each kind of stress that was checked, named as in :attr:`governs`."""
        shares = self._findings.by_subject.items()
        return {subject.english: self._origin.number(share) for subject, share in shares}

    @property
    def governs(self) -> Any:
        """The kind of stress that has the greatest utilisation.

        It is ``"concrete"`` (in compression), ``"concrete tension"``, ``"steel"``,
        ``"prestressed steel"`` or ``"shear"``; or else ``"deck concrete"``, ``"deck tension"`` or
        ``"deck steel"``.
        """
        return self._each_case(self._findings.governs("english"))

    @property
    def not_checked(self) -> tuple[str, ...]:
        """What the check has left out in any of its cases, each with the reason."""
        return tuple(omission.english for omission in self._findings.omissions)

    @property
    def shear_stress(self) -> Quantity | None:
        """The magnitude of τ₀ = Q / (b₀ z).

        It is ``None`` if there is no shear force, or if the old rule does not apply to the section.
        """
        shear, rule = self._findings.shear, self._rule
        if shear is None or rule is None:
            return None
        return self._origin.quantity(abs(shear) / (rule.width * rule.lever), kinds.STRESS)

    @property
    def lever_arm(self) -> Quantity | None:
        """The lever arm z in :attr:`shear_stress`, or ``None`` if there is no such stress."""
        rule = self._rule
        if rule is None or not everywhere(rule.applies):
            return None
        return self._origin.quantity(rule.lever, kinds.LENGTH)

    @property
    def deck(self) -> SectionResult | None:
        """The stresses of the :class:`Deck` that was checked too, or ``None`` without one."""
        return getattr(self._source, "deck", None)

    def __bool__(self) -> bool:
        return truth_of(self.passes)

    @property
    def _rule(self) -> ShearRule | None:
        rule = self._findings.rule
        return rule if rule and everywhere(rule.applies | (self._findings.shear == 0)) else None

    def _each_case(self, values: Any) -> Any:
        cases = self._origin.cases
        return np.broadcast_to(values, cases) if cases else np.asarray(values).item()

    def _verdict(self) -> Verdict:
        found = self._findings
        incomplete = found.has_gap & ~found.fails
        texts = []
        for language, lead in (("english", "not checked: "), ("german", "nicht nachgewiesen: ")):
            text = found.governs(language)
            if anywhere(incomplete):
                gaps = np.char.add(lead, found.left_out(language, only_stresses=True))
                text = np.where(incomplete, gaps, text)
            texts.append(self._each_case(text))
        return Verdict(self.passes, self.utilisation, (texts[0], texts[1]))

    def _summary(self) -> tuple[str, dict[str, Any]]:
        rows = {"verdict": self.verdict, "utilisation": self.utilisation, "governs": self.governs}
        stresses = super()._summary()[1]
        rows |= {name: value for name, value in stresses.items() if name != "curvature"}
        if (shear := self.shear_stress) is not None:
            rows["shear_stress"] = shear
        rows["not_checked"] = self._each_case(self._findings.left_out("english"))
        state = "cracked" if self._state.cracked else "uncracked"
        return f"Check of the {state} section by allowable stresses", rows

    def _rows(self) -> tuple[str, dict[str, str]]:
        heading, plain = super()._rows()
        rows = {name: plain[name] for name in ("verdict", "utilisation", "governs")}
        if self._origin.cases:
            words, counts = np.unique(self.verdict, return_counts=True)
            tally = ", ".join(f"{word}: {n}" for word, n in zip(words, counts, strict=True))
            rows["verdict"] += f" ({tally})"
        elif self.passes and self.not_checked:
            rows["verdict"] += ", in what was checked"
        for stress in self._findings.stresses:
            layer = "" if stress.layer is None else f"[{stress.layer}]"
            rows[stress.subject.english + layer] = self._beside_allowable(stress)
        if self.not_checked:
            rows["not_checked"] = "; ".join(self.not_checked)
        return heading, rows

    def _beside_allowable(self, stress: Stress) -> str:
        system = self._origin.system
        text = format_plain(stress.value, kinds.STRESS, system)
        if stress.allowable is None:
            advice = f", not checked: give {stress.subject.argument}"
            return text + advice * anywhere(stress.value)
        share = format_plain(stress.utilisation, kinds.NUMBER, system)
        word = "fails" if anywhere(stress.utilisation > 1 + AT_THE_LIMIT) else "passes"
        limit = format_plain(stress.allowable, kinds.STRESS, system)
        text = f"{text}, allowable {limit}, utilisation {share}"
        return text if self._origin.cases else f"{text}: {word}"
