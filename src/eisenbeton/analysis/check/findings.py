"""All that a check finds in one state of a section, in plain arrays."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core import Text, anywhere, require
from ...core.cases import in_blocks
from ...core.result import without_noise
from ...core.verdict import Criterion
from ...units import Array, Cases, kinds
from ...units.conversion import STANDARD_GRAVITY
from .. import omissions
from ..section.state import State
from .shear import ShearRule, shear_rule
from .stresses import DECK, DECK_STEEL, DECK_TENSION, SHEAR, Limits, Stress, normal_stresses

CONCRETE_ALONE = 4 * STANDARD_GRAVITY / 100
"""4 kg/cm², the τ₀ up to which the rules of 1918 and 1932 let any concrete carry the shear."""

_NO_RULE = Text(
    "shear (the old rule does not apply to this section)",
    "Schub (die alte Regel gilt für diesen Querschnitt nicht)",
)
_NO_FORCE = Text("shear (no shear force was given)", "Schub (keine Querkraft angegeben)")
_MEND = "; leave allowable_shear out, and check the shear by other means"


@dataclass(frozen=True)
class Findings:
    """The stresses of one state beside their limits, and what the state leaves unchecked."""

    stresses: tuple[Stress, ...]
    left_out: tuple[Criterion, ...]
    shear: Array | None
    rule: ShearRule | None

    @property
    def criteria(self) -> tuple[Criterion, ...]:
        return (*(stress.criterion for stress in self.stresses), *self.left_out)


def findings_of(
    state: State, shear: Array | None, limits: Limits, cases: Cases, *, is_a_part: bool = False
) -> Findings:
    """``is_a_part`` says that the state is that of a deck alone."""
    decks = state.hardened().added
    stresses = tuple(normal_stresses(state, limits))
    left_out = [Criterion(omissions.BUCKLING, where=without_noise(state.normal, kinds.FORCE) < 0)]
    for deck in decks:
        stresses += (*normal_stresses(deck.state, limits, (DECK, DECK_TENSION, DECK_STEEL)),)
        left_out.append(Criterion(omissions.DECK_JOINT, where=deck.bonded > 0))
    limit, rule = limits[SHEAR], None
    if shear is None:
        # With a limit, the user has asked for the shear to be checked.
        missing = Criterion(_NO_FORCE, essential=limit is not None)
        return Findings(stresses, (missing, *left_out), None, None)
    not_asked = (shear == 0) | (limit is None)
    if is_a_part or decks or any(layer.is_girder for layer in state.section.layers):
        message = f"τ₀ = Q / (b₀ z) does not apply to a section with a girder or a deck{_MEND}"
        require(not_asked, message)
    else:
        rule = in_blocks(lambda given: shear_rule(*given), (state, shear + np.zeros(cases)), cases)
        require(
            rule.applies | not_asked,
            "τ₀ = Q / (b₀ z) does not apply to a section that is wholly in tension, or whose "
            f"width falls to zero between its top and its bottom{_MEND}",
        )
        if anywhere(rule.applies):
            stresses += (Stress(SHEAR, rule.stress(shear), limit, rule.depth, None, rule.applies),)
    return Findings(stresses, (*_of_shear(state, shear, rule, limit), *left_out), shear, rule)


def _of_shear(
    state: State, shear: Array, rule: ShearRule | None, limit: Array | None
) -> Iterator[Criterion]:
    """What τ₀ and its one limit do not settle."""
    applies = np.False_ if rule is None else rule.applies
    yield Criterion(_NO_RULE, where=(shear != 0) & ~applies, essential=True)
    yield Criterion(_NO_FORCE, where=(shear == 0) & (limit is None))
    if rule is None or limit is None:
        return
    stress = rule.stress(shear)
    yield Criterion(omissions.SHEAR_STEEL, where=stress > CONCRETE_ALONE * (1 + 1e-9))
    yield Criterion(omissions.PRINCIPAL_TENSION, where=(stress > 0) & (not state.cracked))
