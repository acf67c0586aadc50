"""All that a check finds in one state of a section, in plain arrays."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Reader, Text, anywhere
from ...core.cases import BLOCK, in_blocks
from ...core.result import BEYOND_STRENGTH, without_noise
from ...core.verdict import Criterion, exceeds
from ...units import Array, Cases, kinds
from ...units.conversion import STANDARD_GRAVITY
from ...units.types import Flags
from .. import omissions
from ..section.state import State
from .allowables import (
    CONCRETE_SHEAR,
    DECK,
    DECK_STEEL,
    DECK_TENSION,
    PRINCIPAL_TENSION,
    SHEAR,
    SHEAR_STEEL,
    Limits,
)
from .shear import ShearRule, shear_rule
from .stresses import Stress, normal_stresses
from .web import PrincipalTension, Truss, little_margin, principal_tension, truss

CONCRETE_ALONE = 4 * STANDARD_GRAVITY / 100
"""4 kg/cm², the τ₀ up to which the rules of 1918 and 1932 let any concrete carry the shear."""

_NO_RULE = Text(
    "shear (the old rule does not apply to this section)",
    "Schub (die alte Regel gilt für diesen Querschnitt nicht)",
)
NO_FORCE = Text("shear (no shear force was given)", "Schub (keine Querkraft angegeben)")
_SPACING = Text(
    "the spacing of the shear reinforcement, which a crack can pass through",
    "Abstand der Schubbewehrung, den ein Riss durchqueren kann",
)
_CASES_AT_ONCE = 512  # of those that are tried at many depths


@dataclass(frozen=True)
class Findings:
    """The stresses of one state beside their limits, and what the state leaves unchecked."""

    stresses: tuple[Stress, ...]
    left_out: tuple[Criterion, ...]
    shear: Array | None = None
    rule: ShearRule | None = None
    truss: Truss | None = None
    principal: PrincipalTension | None = None

    @property
    def criteria(self) -> tuple[Criterion, ...]:
        return (*(stress.criterion for stress in self.stresses), *self.left_out)


def findings_of(
    read: Reader,
    state: State,
    shear: Array | None,
    limits: Limits,
    *,
    is_a_part: bool = False,
) -> Findings:
    """``is_a_part`` says that the state is that of a deck alone."""
    decks = state.hardened().added
    stresses = tuple(normal_stresses(state, limits))
    left_out = [Criterion(omissions.BUCKLING, where=without_noise(state.normal, kinds.FORCE) < 0)]
    for deck in decks:
        stresses += (*normal_stresses(deck.state, limits, (DECK, DECK_TENSION, DECK_STEEL)),)
        left_out.append(Criterion(omissions.DECK_JOINT, where=deck.bonded > 0))
    if shear is None:
        return Findings(
            stresses, (Criterion(NO_FORCE, essential=asks_for_shear(limits)), *left_out)
        )
    if is_a_part or decks or any(layer.is_girder for layer in state.section.layers):
        web = Findings((), (Criterion(_NO_RULE, where=shear != 0, essential=True),), shear)
    else:
        web = _of_the_web(read, state, shear, limits)
    return replace(web, stresses=stresses + web.stresses, left_out=(*web.left_out, *left_out))


def asks_for_shear(limits: Limits) -> bool:
    return any(x.limit in limits for x in (SHEAR, CONCRETE_SHEAR, PRINCIPAL_TENSION))


def _of_the_web(read: Reader, state: State, shear: Array, limits: Limits) -> Findings:
    cases = read.cases
    job = (state, shear + np.zeros(cases))
    has_taper = any(anywhere(piece.slope) for piece in state.section.outline.pieces)
    rule = in_blocks(lambda x: shear_rule(*x), job, cases, _CASES_AT_ONCE if has_taper else BLOCK)
    tau, applies = rule.stress(shear), rule.applies
    stresses = []
    left_out = [Criterion(_NO_RULE, where=(shear != 0) & np.logical_not(applies), essential=True)]
    principal = None
    if not state.cracked and PRINCIPAL_TENSION.limit in limits:
        principal = principal_in_blocks(state, shear, cases)
        limit = limits[PRINCIPAL_TENSION.limit]
        stresses.append(Stress(PRINCIPAL_TENSION, principal.stress, limit, principal.depth))
    if anywhere(applies) and (principal is None or SHEAR.limit in limits):
        stresses.insert(0, Stress(SHEAR, tau, limits.get(SHEAR.limit), rule.depth, None, applies))
    if principal is None and SHEAR.limit in limits:
        left_out.append(
            Criterion(omissions.PRINCIPAL_TENSION, where=(tau > 0) & (not state.cracked))
        )
    ties = truss(state.section, shear, rule) if state.section.shear_steel else None
    if principal is None or CONCRETE_SHEAR.limit in limits:
        carried, unchecked = _carrying(tau, ties, limits)
        stresses += carried
        left_out += unchecked
        alone = limits.get(CONCRETE_SHEAR.limit, CONCRETE_ALONE if SHEAR.limit in limits else 0)
        read.warn(little_margin(state, tau, ties, alone))
    elif ties is not None:
        left_out.append(Criterion(omissions.SHEAR_STEEL, where=ties.is_there & (tau > 0)))
    return Findings(tuple(stresses), tuple(left_out), shear, rule, ties, principal)


def principal_in_blocks(state: State, shear: Array, cases: Cases) -> PrincipalTension:
    job = (state, shear + np.zeros(cases))
    return in_blocks(lambda given: principal_tension(*given), job, cases, _CASES_AT_ONCE)


def _carrying(
    tau: Array, ties: Truss | None, limits: Limits
) -> tuple[list[Stress], list[Criterion]]:
    """Who carries the shear: the concrete alone up to its limit, and else the steel alone."""
    alone = limits.get(CONCRETE_SHEAR.limit)
    by_steel: Flags = np.False_
    stresses, left_out = [], []
    if ties is not None:
        steel = Stress(SHEAR_STEEL, ties.stress, limits.get(SHEAR_STEEL.limit))
        by_steel = ties.is_there
        if alone is not None:
            concrete = Stress(CONCRETE_SHEAR, tau, alone).utilisation
            is_milder = steel.allowable is not None and steel.utilisation < concrete
            by_steel = by_steel & (exceeds(concrete) | is_milder)
        stresses.append(replace(steel, value=ties.stress * by_steel, present=by_steel))
        yields = by_steel & exceeds(ties.stress / ties.elastic_limit)
        left_out.append(Criterion(BEYOND_STRENGTH, where=yields, essential=True))
        left_out.append(Criterion(_SPACING, where=by_steel & ties.too_wide & (tau > 0)))
    by_concrete = np.logical_not(by_steel)
    if alone is not None:
        stresses.insert(0, Stress(CONCRETE_SHEAR, tau * by_concrete, alone, present=by_concrete))
    elif SHEAR.limit in limits:
        needs_steel = by_concrete & exceeds(tau / CONCRETE_ALONE)
        left_out.append(Criterion(omissions.SHEAR_STEEL, where=needs_steel))
    return [stress for stress in stresses if anywhere(stress.present)], left_out
