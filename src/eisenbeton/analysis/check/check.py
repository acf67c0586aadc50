"""A verdict on a section by allowable stresses, the rule of the papers' day."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...core import Reader
from ...core.cases import in_blocks
from ...core.result import without_noise
from ...model.geometry import Line
from ...model.section import Section, include_section
from ...units import Array, Given, InputError, anywhere, kinds, require
from ..creep.deck import is_decked
from ..section.cracked import cracked_result
from ..section.elastic import Linear, fictitious_loads, locked_prestress, steel_lines
from ..section.guards import overstress, overstress_at_anchoring, read_transfer_moment, refuse_blank
from ..section.moduli import Moduli, read_moduli
from ..section.result import SectionResult
from ..section.state import State, require_equilibrium
from ..section.uncracked import ElasticResult, Working
from .result import CheckResult, Findings
from .shear import ShearRule, shear_rule
from .stresses import (
    CONCRETE,
    DECK,
    DECK_STEEL,
    DECK_TENSION,
    PRESTRESSED,
    SHEAR,
    STEEL,
    TENSION,
    Omission,
    Stress,
    Subject,
    normal_stresses,
    without_allowable,
)

_ALLOWABLE_SHEAR = replace(
    kinds.STRESS,
    name="an allowable shear stress",
    german="eine zulässige Schubspannung",
    usual=(0.1, 4.4),
)
_KINDS = {
    CONCRETE: kinds.ALLOWABLE_CONCRETE_STRESS,
    TENSION: kinds.ALLOWABLE_TENSION,
    STEEL: kinds.ALLOWABLE_STEEL_STRESS,
    PRESTRESSED: kinds.PRESTRESS,
    SHEAR: _ALLOWABLE_SHEAR,
    DECK: kinds.ALLOWABLE_CONCRETE_STRESS,
    DECK_TENSION: kinds.ALLOWABLE_TENSION,
}


def check(
    section: Section | SectionResult,
    *,
    moment: Given = 0,
    normal: Given = 0,
    shear: Given | None = None,
    allowable_concrete: Given | None = None,
    allowable_steel: Given | None = None,
    allowable_prestressed_steel: Given | None = None,
    allowable_tension: Given | None = None,
    allowable_shear: Given | None = None,
    allowable_deck_concrete: Given | None = None,
    allowable_deck_tension: Given | None = None,
    modular_ratio: Given | None = None,
    compression_steel_factor: Given = 1,
    creep: Given | None = None,
    transfer_moment: Given = 0,
) -> CheckResult:
    """Set each stress of a section beside its allowable value, and say whether the section passes.

    This is the rule of the papers' day: a section passes if no stress under the loads in service
    is greater than its allowable value. The section is taken as cracked, unless you give
    ``allowable_tension``. Give all the allowable stresses as positive numbers.

    What was not checked never counts as passed. If the section has a stress for which you give no
    allowable value, or if you give ``allowable_shear`` but no shear force, the verdict is
    ``"incomplete"``. The result also lists what lies outside the check, such as buckling.

    Parameters
    ----------
    section
        A :class:`Section`. It may also be a result of :func:`cracked`, :func:`uncracked`,
        :func:`long_term` or a beam's ``section_at``. Such a result already has its loads and its
        stresses, so give only ``shear`` and the allowable stresses with it.
    moment
        The whole bending moment in service. It is positive if it stretches the bottom (sagging).
    normal
        The normal force, which is positive in tension. It acts at the centroid of the concrete
        outline.
    shear
        The shear force Q, of either sign. A result of ``section_at`` has the shear force of its
        beam, which is used unless you give another. The share of the force that an inclined
        tendon carries is not deducted for you.
    allowable_concrete
        The allowable compressive stress of the concrete.
    allowable_steel
        The allowable stress of girders and of layers without prestress. It holds in tension and
        in compression alike.
    allowable_prestressed_steel
        The allowable stress of prestressed layers. It limits their whole stress, which includes
        the prestress.
    allowable_tension
        The allowable tensile stress of the concrete. If you give it, the section is checked as
        uncracked. Give zero for a fully prestressed member, in which any tension then has an
        infinite utilisation.
    allowable_shear
        The allowable value of the shear stress τ₀, which the notes below define.
    allowable_deck_concrete, allowable_deck_tension
        The allowable compressive and tensile stresses of the concrete of a :class:`Deck`, if the
        result has one. The bars of the deck are checked against ``allowable_steel``.
    modular_ratio, compression_steel_factor, creep, transfer_moment
        These mean the same as in :func:`cracked`. Only a cracked section takes
        ``compression_steel_factor``.

    Raises
    ------
    InputError
        If there is no load, or no allowable stress, to check. It is also raised if you give
        ``allowable_shear`` for a section to which the old rule for shear does not apply. That is
        a section that is wholly in tension, or one that has a girder or a deck.

    Notes
    -----
    The shear stress is the old τ₀ = Q / (b₀ z), which is not today's rule for shear. The lever arm
    z is the distance between the resultants of compression and tension in the cracked section. The
    width b₀ is the least width between the neutral axis and the resultant of the tension steel.
    Where there is no moment at all, as over an end support, z is the lever arm that the section
    has once bending has cracked it.

    A section that is uncracked, or that has no steel in tension, has no such lever arm. Its shear
    stress is the greatest value of the elastic formula Q S / (I b) over its height. The elastic
    formula is also applied to a compression zone that is narrower than b₀, and the greater of the
    two stresses then counts.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(),
    ...     layers=[eb.Layer(area="7.5 cm²", depth="45 cm", steel=steel)],
    ... )
    >>> check(section, moment="3.6 Mpm", shear="5.4 Mp", modular_ratio=15,
    ...       allowable_concrete="50 kg/cm²", allowable_steel="1400 kg/cm²",
    ...       allowable_shear="4 kg/cm²")
    Check of the cracked section by allowable stresses
      verdict      fails
      utilisation  1.125
      governs      shear
      concrete     −40 kp/cm², allowable 50 kp/cm², utilisation 0.8: passes
      steel[0]     1200 kp/cm², allowable 1400 kp/cm², utilisation 0.8571: passes
      shear        4.5 kp/cm², allowable 4 kp/cm², utilisation 1.125: fails
    """
    refuse_blank(moment=moment, normal=normal)
    read = Reader()
    moduli = None
    if isinstance(section, SectionResult):
        _refuse_with_a_result(
            moment=not _is_number(moment, 0),
            normal=not _is_number(normal, 0),
            modular_ratio=modular_ratio is not None,
            compression_steel_factor=not _is_number(compression_steel_factor, 1),
            creep=creep is not None,
            transfer_moment=not _is_number(transfer_moment, 0),
        )
        source = section._source if isinstance(section, CheckResult) else section
        source._passed_to(read, "section")
        require(
            allowable_tension is None or not source._state.cracked,
            "allowable_tension is for an uncracked section, and this result is of a cracked one; "
            "leave it out, or check the result of uncracked",
        )
    else:
        if not isinstance(section, Section):
            raise InputError(
                "section must be a Section, or the result of an analysis of one, not a "
                f"{type(section).__name__}; of a beam, check section_at(position)"
            )
        plain = include_section(read, section, needs_modulus=False)
        is_loaded = not (_is_number(moment, 0) and _is_number(normal, 0) and shear is None)
        require(
            is_loaded or any(anywhere(layer.prestress) for layer in plain.layers),
            "there is no load to check the section for; give moment, normal or shear",
        )
        bending = read.signed("moment", moment, kinds.MOMENT)
        axial = read.signed("normal", normal, kinds.FORCE)
        early = read_transfer_moment(read, plain, transfer_moment, bending)
        moduli = read_moduli(read, plain, modular_ratio, compression_steel_factor, creep)
        analyse = cracked_result if allowable_tension is None else _uncracked_result
        source = analyse(read, moduli, axial, bending, early)
    force = None if shear is None else read.signed("shear", shear, kinds.FORCE)
    if force is None and (own := getattr(source, "_shear", None)) is not None:
        force = without_noise(own, kinds.FORCE)[()]
    given = {
        CONCRETE: allowable_concrete,
        TENSION: allowable_tension,
        STEEL: allowable_steel,
        PRESTRESSED: allowable_prestressed_steel,
        SHEAR: allowable_shear,
        DECK: allowable_deck_concrete,
        DECK_TENSION: allowable_deck_tension,
    }
    allowables = {subject: _read_allowable(read, subject, x) for subject, x in given.items()}
    findings = _findings(read, source, moduli, force, allowables)
    return CheckResult(read.origin, source._state, findings, source, moduli)


def _is_number(value: Any, number: int) -> bool:
    return isinstance(value, int | float) and value == number


def _refuse_with_a_result(**is_given: bool) -> None:
    for name, given in is_given.items():
        require(
            not given,
            f"{name} cannot be given with a result, whose stresses are already calculated; give "
            "it to the analysis, or pass the Section itself to check",
        )


def _read_allowable(read: Reader, subject: Subject, value: Given | None) -> Array | None:
    if value is None:
        return None
    kind = _KINDS[subject]
    reading = read.nonnegative if kind is kinds.ALLOWABLE_TENSION else read.positive
    return reading(subject.argument, value, kind, "give its magnitude")


def _uncracked_result(
    read: Reader, moduli: Moduli, normal: Array, moment: Array, transfer_moment: Array
) -> SectionResult:
    """As :func:`uncracked`, but tendons are anchored before the modulus falls by creep."""
    require(
        moduli.compression_steel_factor == 1,
        "compression_steel_factor is for a cracked section, and allowable_tension makes the "
        "check work uncracked; leave one of them out",
    )
    prestress = locked_prestress(moduli.at_anchoring, transfer_moment)
    section = prestress.grouted(moduli.section)
    held = tuple(Line(stress, 0.0) for stress in prestress.locked)
    linear = Linear.under(section.transformed(), *fictitious_loads(section, normal, moment, held))
    strain = linear.stress * (1 / section.concrete.modulus)
    state = State(
        section, normal, moment, strain, linear.stress, steel_lines(section, held, strain)
    )
    require_equilibrium(state.balance().residual)
    for notice in (
        *overstress_at_anchoring(moduli.at_anchoring, transfer_moment),
        *overstress(state),
    ):
        read.warn(notice)
    working = Working(0 * moment, transfer_moment, None, False, (0.0, 0.0), prestress, linear)
    return ElasticResult(read.origin, state, working)


def _findings(
    read: Reader,
    source: SectionResult,
    moduli: Moduli | None,
    shear: Array | None,
    allowables: dict[Subject, Array | None],
) -> Findings:
    stresses = tuple(normal_stresses(source._state, allowables))
    if (deck := getattr(source, "deck", None)) is not None and is_decked(source._state):
        allowables = allowables | {DECK_STEEL: allowables[STEEL]}
        stresses += (*normal_stresses(deck._state, allowables, (DECK, DECK_TENSION, DECK_STEEL)),)
    omissions = []
    rule, limit = None, allowables[SHEAR]
    if shear is not None:
        rule = _shear_rule(read, source, shear, limit)
        applies = np.False_ if rule is None else rule.applies
        if rule is not None and anywhere(applies):
            value = abs(shear) / (rule.width * rule.lever) * applies
            stresses += (Stress(SHEAR, value, limit, rule.depth, present=applies),)
        omissions.append(
            Omission(
                (shear != 0) & ~applies,
                "shear (the old rule does not apply to this section)",
                "Schub (die alte Regel gilt für diesen Querschnitt nicht)",
                is_a_stress=True,
            )
        )
    omissions.append(
        Omission(
            shear is None or (shear == 0) & (limit is None),
            "shear (no shear force was given)",
            "Schub (keine Querkraft angegeben)",
            is_a_stress=limit is not None,  # the user has asked for the shear to be checked
        )
    )
    compressed = without_noise(source._state.normal, kinds.FORCE) < 0
    omissions.append(Omission(compressed, "buckling", "Knicken"))
    if all(stress.allowable is None for stress in stresses):
        needed = " or ".join(dict.fromkeys(stress.subject.argument for stress in stresses))
        raise InputError(f"there is nothing to check the stresses against; give {needed}")
    omissions = [*without_allowable(stresses), *omissions, *_other_states(source, moduli)]
    return Findings(stresses, tuple(x for x in omissions if anywhere(x.where)), shear, rule)


def _shear_rule(
    read: Reader, source: SectionResult, shear: Array, limit: Array | None
) -> ShearRule | None:
    state, not_asked = source._state, (shear == 0) | (limit is None)
    mend = "; leave allowable_shear out, and check the shear by other means"
    has_deck = source._analysis == "deck" or is_decked(state)
    if has_deck or any(layer.is_girder for layer in state.section.layers):
        require(
            not_asked, f"τ₀ = Q / (b₀ z) does not apply to a section with a girder or a deck{mend}"
        )
        return None
    rule = in_blocks(shear_rule, state, read.cases)
    require(
        rule.applies | not_asked,
        "τ₀ = Q / (b₀ z) does not apply to a section that is wholly in tension, or whose width "
        f"falls to zero between its top and its bottom{mend}",
    )
    return rule


def _other_states(source: SectionResult, moduli: Moduli | None) -> Iterator[Omission]:
    """The states that the member has passed through, and the parts that lie beside this one."""
    layers = source._state.section.layers
    for post_tensioned, english, german in (
        (True, "the state at anchoring", "Zustand beim Verankern"),
        (False, "the state at release of the prestress", "Zustand beim Umspannen"),
    ):
        force = sum(x.area * x.prestress for x in layers if x.post_tensioned == post_tensioned)
        yield Omission(force > 0, english, german)
    moduli = moduli or getattr(getattr(source, "_working", None), "moduli", None)
    whole = getattr(source, "_whole", source)
    history, beam = getattr(whole, "_given", None), getattr(whole, "_solved", None)
    crept = getattr(beam, "after_creep", False) or (moduli is not None and moduli.creep > 0)
    if history is not None:
        crept = history.law.creep > 0
    yield Omission(crept, "the state before creep", "Zustand vor dem Kriechen")
    steps = history or getattr(beam, "loading", None)
    staged = getattr(steps, "has_other_stages", False)
    yield Omission(staged, "the other stages of construction", "übrige Bauzustände")
    brief = bool(getattr(beam, "brief", None)) or getattr(history, "live", 0) != 0
    yield Omission(
        brief, "the state under permanent loads alone", "Zustand unter ständiger Last allein"
    )
    yield Omission(
        whole is not source, "the section below the deck", "Querschnitt unter dem Aufbeton"
    )
