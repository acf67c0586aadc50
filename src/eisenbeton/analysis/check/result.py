"""What a check gives: the verdict, and each stress beside its allowable value."""

from dataclasses import dataclass

from ...core import anywhere, everywhere
from ...core.result import JudgedResult
from ...core.verdict import Verdict, exceeds
from ...units import Quantity, format_plain, kinds
from ..section.moduli import Moduli
from ..section.result import SectionResult
from ..section.staged_result import StagedSectionResult
from .findings import Findings, principal_in_blocks
from .shear import ShearRule
from .stresses import Stress


@dataclass(frozen=True, eq=False, repr=False)
class CheckResult(JudgedResult, SectionResult):
    """What :func:`check` gives: the verdict, and the state of the section that it rests on.

    The criteria are named ``"concrete"`` (in compression), ``"concrete tension"``, ``"steel"``,
    ``"prestressed steel"``, ``"shear"``, ``"concrete shear"``, ``"shear steel"``,
    ``"principal tension"``, ``"deck concrete"``, ``"deck tension"`` and ``"deck steel"``.
    Tension has an infinite utilisation where none is allowed.
    """

    _analysis = "check"
    _findings: Findings
    _given: SectionResult
    """The result that was given, or the analysis of the section that was given."""
    _source: SectionResult
    """The analysis whose stresses were checked."""
    _moduli: Moduli | None
    """``None`` if the user made that analysis."""
    _source_of_limits: str | None
    _besides: Verdict
    """What lies beyond this state: other times, other places, and a position's other side."""

    @property
    def shear_stress(self) -> Quantity | None:
        """The magnitude of τ₀ = Q / (b₀ z).

        It is ``None`` if there is no shear force, or if the old rule does not apply to the section.
        """
        shear, rule = self._findings.shear, self._rule
        if shear is None or rule is None:
            return None
        return self._inputs.quantity(rule.stress(shear), kinds.STRESS)

    @property
    def shear_steel_stress(self) -> Quantity | None:
        """The stress of the :class:`ShearSteel` if it carries all the shear, needed or not.

        It is σ = Q / (z Σ (A / s) (sin α + cos α)). It is zero at positions that have no such
        steel, and ``None`` if the section has none at all, or no :attr:`shear_stress`.
        """
        ties = self._findings.truss
        if ties is None or self._rule is None:
            return None
        return self._inputs.quantity(ties.stress, kinds.STRESS)

    @property
    def principal_tension(self) -> Quantity | None:
        """The greatest principal tensile stress in the web of an uncracked section.

        It is sought at the centroid and wherever the concrete is compressed, with the whole
        diameter of any ducts taken off the width. It is ``None`` for a cracked section, and for
        one that has no :attr:`shear_stress`.
        """
        found, shear = self._findings.principal, self._findings.shear
        if shear is None or self._rule is None or self._state.cracked:
            return None
        found = found or principal_in_blocks(self._state, shear, self._inputs.cases)
        return self._inputs.quantity(found.stress, kinds.STRESS)

    @property
    def lever_arm(self) -> Quantity | None:
        """The lever arm z in :attr:`shear_stress`, or ``None`` if there is no such stress."""
        rule = self._rule
        if rule is None or not everywhere(rule.applies):
            return None
        return self._inputs.quantity(rule.lever, kinds.LENGTH)

    @property
    def deck(self) -> SectionResult | None:
        """The stresses of the :class:`Deck` that was checked too, or ``None`` without one."""
        return self._source.deck if isinstance(self._source, StagedSectionResult) else None

    @property
    def _rule(self) -> ShearRule | None:
        rule = self._findings.rule
        return rule if rule and everywhere(rule.applies | (self._findings.shear == 0)) else None

    def _judge(self) -> Verdict:
        return Verdict.joined(
            (Verdict.of(self._findings.criteria), super()._judge(), self._besides)
        )

    def _summary(self) -> tuple[str, dict[str, str]]:
        state = "cracked" if self._state.cracked else "uncracked"
        rows = {}
        for stress in self._findings.stresses:
            layer = "" if stress.layer is None else f"[{stress.layer}]"
            rows[stress.subject.name.en + layer] = self._beside_allowable(stress)
        return f"Check of the {state} section by allowable stresses", rows

    def _beside_allowable(self, stress: Stress) -> str:
        system = self._inputs.system
        text = format_plain(stress.value, kinds.STRESS, system)
        if stress.allowable is None:
            advice = f", not checked: give {stress.subject.argument}"
            return text + advice * anywhere(stress.value)
        share = format_plain(stress.utilisation, kinds.NUMBER, system)
        word = "fails" if anywhere(exceeds(stress.utilisation)) else "passes"
        limit = format_plain(stress.allowable, kinds.STRESS, system)
        text = f"{text}, allowable {limit}, utilisation {share}"
        return text if self._inputs.cases else f"{text}: {word}"
