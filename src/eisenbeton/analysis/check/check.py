"""A verdict on a section by allowable stresses, the rule of the papers' day."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import overload

import numpy as np

from ...core import Reader, Text, anywhere, require
from ...core.result import without_noise
from ...core.verdict import Criterion, Remark, Verdict
from ...model.geometry import Line
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, InputError, kinds
from .. import omissions
from ..beam.result import BeamResult
from ..beam.section_result import BeamSectionResult
from ..member.result import MemberResult, judge_member
from ..section.cracked import cracked_result
from ..section.elastic import Linear, fictitious_loads, locked_prestress, steel_lines
from ..section.guards import (
    overstress,
    overstress_at_anchoring,
    read_transfer_moment,
    refuse_blank,
    would_crack,
)
from ..section.moduli import Moduli, read_moduli
from ..section.result import SectionResult
from ..section.sides import on_worse_side
from ..section.state import State, require_equilibrium
from ..section.uncracked import ElasticResult, UncrackedSolution
from .allowables import TENSION, Allowables, read_limits
from .findings import NO_FORCE, Findings, asks_for_shear, findings_of
from .result import CheckResult

_NO_BARS = Text("where no bars run", "wo keine Bewehrung liegt")
_OPEN_JOINT = Text(
    "the joint between the spans as a cracked section", "Stoß der Felder im Zustand II"
)
_BARE_JOINT = Text(
    "the joint between the spans, which no bars cross", "Stoß der Felder, den kein Stab kreuzt"
)
_AS_CRACKED = Text(
    "The stresses are those of the cracked section, under the forces of the uncracked beam.",
    "Die Spannungen gelten im Zustand II, unter den Schnittgrößen des ungerissenen Trägers.",
)


@dataclass(frozen=True)
class _Request:
    """The arguments of a check, as they were given."""

    allowables: Allowables | None
    limits: dict[str, Given | None]
    shear: Given | None
    modular_ratio: Given | None
    compression_steel_factor: Given
    creep: Given | None

    @property
    def allows_cracks(self) -> bool:
        in_the_rule = (
            isinstance(self.allowables, Allowables) and self.allowables.tension is not None
        )
        return self.limits["tension"] is None and not in_the_rule


@overload
def check(section: BeamResult, **arguments: Given | Allowables | None) -> MemberResult: ...
@overload
def check(
    section: Section | SectionResult, **arguments: Given | Allowables | None
) -> CheckResult: ...
def check(  # type: ignore[misc]
    section: Section | SectionResult | BeamResult,
    *,
    moment: Given = 0,
    normal: Given = 0,
    shear: Given | None = None,
    allowables: Allowables | None = None,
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
) -> CheckResult | MemberResult:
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

        A beam's section that has only bars without prestress is checked as cracked under the
        beam's moment, unless you give ``allowable_tension``; it then takes ``modular_ratio`` too.
        Where the two sides of the position differ, the result is that of the worse side.

        It may also be a whole beam, as :func:`continuous` gives it. Every position is then checked
        in every state, from the anchoring of the tendons to the end of creep, and under the worst
        placing of the live load. The same allowable stresses hold in all these states.
    moment
        The whole bending moment in service. It is positive if it stretches the bottom (sagging).
    normal
        The normal force, which is positive in tension. It acts at the centroid of the concrete
        outline.
    shear
        The shear force Q, of either sign. A result of ``section_at`` has the shear force of its
        beam, less the share that inclined tendons carry, and that is used unless you give another.
        A force that you give is taken as it is.
    allowables
        The :class:`Allowables` of a rule, in place of the arguments below. It can also limit the
        shear that the concrete carries alone, and the principal tension.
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
    The shear stress is the old τ₀ = Q / (b₀ z), which is not today's rule for shear. It is the
    greatest value of Q S / (I b) over the height of the section, cracked or not, so z is I / S at
    that fibre and b₀ is the width there. For a cracked section in pure bending, z is the lever arm
    between the resultants of compression and tension. Where there is next to no moment, as over
    an end support, z is the lever arm that the section has once bending has cracked it.

    The section's :class:`ShearSteel` is checked against the allowable stress of the steel, as the
    ties of a truss with struts at 45°. If you give no ``concrete_shear``, a τ₀ of more than
    4 kg/cm² in a section without such steel has the shear reinforcement listed as not checked.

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
      not_checked  the shear reinforcement
    """
    refuse_blank(moment=moment, normal=normal)
    limits = {
        "concrete": allowable_concrete,
        "tension": allowable_tension,
        "steel": allowable_steel,
        "prestressed_steel": allowable_prestressed_steel,
        "shear": allowable_shear,
        "deck_concrete": allowable_deck_concrete,
        "deck_tension": allowable_deck_tension,
    }
    request = _Request(allowables, limits, shear, modular_ratio, compression_steel_factor, creep)
    if isinstance(section, Section):
        return _of_section(section, request, moment, normal, transfer_moment)
    if not isinstance(section, SectionResult | BeamResult):
        raise InputError(
            "section must be a Section, the result of an analysis of one, or a result of "
            f"continuous, not a {type(section).__name__}"
        )
    _refuse_with_a_result(
        moment=not _is_number(moment, 0),
        normal=not _is_number(normal, 0),
        transfer_moment=not _is_number(transfer_moment, 0),
    )
    if isinstance(section, BeamResult):
        return _of_member(section, request)
    given = section._given if isinstance(section, CheckResult) else section
    return on_worse_side(given, lambda side, besides: _of_result(side, request, besides))


def _of_section(
    section: Section, request: _Request, moment: Given, normal: Given, transfer_moment: Given
) -> CheckResult:
    read = Reader()
    plain = include_section(read, section, needs_modulus=False)
    is_loaded = not (_is_number(moment, 0) and _is_number(normal, 0) and request.shear is None)
    read.require(
        is_loaded or any(anywhere(layer.prestress) for layer in plain.layers),
        "there is no load to check the section for; give moment, normal or shear",
    )
    bending = read.signed("moment", moment, kinds.MOMENT)
    axial = read.signed("normal", normal, kinds.FORCE)
    early = read_transfer_moment(read, plain, transfer_moment, bending)
    moduli = _read_moduli(read, plain, request)
    analyse = cracked_result if request.allows_cracks else _uncracked_result
    source = analyse(read, moduli, axial, bending, early)
    before_creep = Verdict.of([Criterion(omissions.BEFORE_CREEP, where=moduli.creep > 0)])
    return _judged(read, request, source, source, moduli, before_creep)


def _of_member(beam: BeamResult, request: _Request) -> MemberResult:
    require(
        request.shear is None or _is_number(request.shear, 0),
        "shear cannot be given with a whole beam, which has its own shear forces; give shear=0 "
        "to leave the shear unchecked",
    )
    title = Text("Check of the member by allowable stresses", "Spannungsnachweis des Trägers")
    return judge_member(beam, lambda x: _of_result(x, request, Verdict()), title, with_shear=True)


def _of_result(given: SectionResult, request: _Request, besides: Verdict) -> CheckResult:
    read, state = Reader(), given._state
    given._passed_to(read, "section")
    if request.allows_cracks and isinstance(given, BeamSectionResult) and given._cracks_in_service:
        return _as_cracked(read, given, request, besides)
    require(
        request.modular_ratio is None or not isinstance(given, BeamSectionResult),
        "modular_ratio is for a beam that is checked as cracked: one that has only bars without "
        "prestress, no deck, and no allowable tension. Leave it out; this beam is checked "
        "uncracked, with the moduli of its materials",
    )
    _refuse_with_a_result(
        modular_ratio=request.modular_ratio is not None,
        compression_steel_factor=not _is_number(request.compression_steel_factor, 1),
        creep=request.creep is not None,
    )
    read.require(
        request.allows_cracks or not state.cracked,
        "allowable_tension is for an uncracked section, and this result is of a cracked one; "
        "leave it out, or check the result of uncracked",
    )
    if isinstance(given, BeamSectionResult):
        besides = Verdict.joined((Verdict.of(_at_an_uncracked_joint(given)), besides))
    return _judged(read, request, given, given, None, besides)


def _at_an_uncracked_joint(given: BeamSectionResult) -> Iterator[Criterion]:
    """A joint opens under any tension, however much the concrete beside it is allowed."""
    state = given._state
    is_bent = without_noise(state.moment, kinds.MOMENT) != 0
    opens = given._solved.loading.beam.is_joint(given._position) & is_bent
    steel = sum(x.area * part.bonded for part in state.parts for x in part.state.section.layers)
    yield Criterion(_OPEN_JOINT, where=opens & (steel > 0))
    yield Criterion(_BARE_JOINT, where=opens & (steel == 0), essential=True)


def _as_cracked(
    read: Reader, given: BeamSectionResult, request: _Request, besides: Verdict
) -> CheckResult:
    """A section of a reinforced beam, under the moment of the uncracked beam."""
    state = given._state
    moduli = _read_moduli(read, state.section, request)
    moment = without_noise(state.moment, kinds.MOMENT)[()]
    # Where no bars run, as at a joint, the cracked section has no equilibrium and simply fails.
    breaks = (sum(layer.area for layer in state.section.layers) == 0) & (moment != 0)
    source = cracked_result(read, moduli, state.normal, moment * ~breaks, 0 * moment)
    criteria = [
        Criterion(TENSION.name, np.where(breaks, np.inf, 0.0)[()], breaks, detail=_NO_BARS),
        Criterion(omissions.CRACKED_BEFORE_CREEP, where=moduli.creep > 0),
        Criterion(omissions.CREEP_WHEN_CRACKED, where=given._solved.after_creep),
    ]
    own = Verdict.of(criteria, [Remark(_AS_CRACKED)])
    return _judged(read, request, given, source, moduli, Verdict.joined((own, besides)))


def _judged(
    read: Reader,
    request: _Request,
    given: SectionResult,
    source: SectionResult,
    moduli: Moduli | None,
    besides: Verdict,
) -> CheckResult:
    shear, own = None, given._net_shear()
    if request.shear is not None:
        shear = read.signed("shear", request.shear, kinds.FORCE)
    elif own is not None:
        shear = without_noise(own, kinds.FORCE)[()]
    limits, state = read_limits(read, request.allowables, request.limits), source._state
    findings = findings_of(read, state, shear, limits, is_a_part=given._analysis == "deck")
    if request.limits["shear"] is not None:
        _require_the_old_rule(read, findings)
    if all(stress.allowable is None for stress in findings.stresses):
        needed = " or ".join(dict.fromkeys(x.subject.argument for x in findings.stresses))
        raise InputError(f"there is nothing to check the stresses against; give {needed}")
    left_out = [*_at_transfer(state), *given._other_states()]
    if TENSION.limit in limits:
        left_out.append(Criterion(omissions.ONCE_CRACKED, where=would_crack(state)))
    if request.shear is not None and not asks_for_shear(limits):
        left_out.insert(0, Criterion(NO_FORCE, where=shear == 0))
    elif request.shear is not None and own is not None:
        left_out.insert(0, Criterion(NO_FORCE, where=(shear == 0) & (np.abs(own) > 1e-6)))
    besides = Verdict.joined((Verdict.of(left_out), besides))
    cited = request.allowables and request.allowables.source
    return CheckResult(read.inputs, state, findings, given, source, moduli, cited or None, besides)


def _require_the_old_rule(read: Reader, findings: Findings) -> None:
    if findings.shear is None:
        return
    mend = "; leave allowable_shear out, and check the shear by other means"
    if findings.rule is None:
        message = f"τ₀ = Q / (b₀ z) does not apply to a section with a girder or a deck{mend}"
        read.require(findings.shear == 0, message)
    else:
        read.require(
            findings.rule.applies | (findings.shear == 0),
            "τ₀ = Q / (b₀ z) does not apply to a section that is wholly in tension, or whose "
            f"width falls to zero between its top and its bottom{mend}",
        )


def _at_transfer(state: State) -> Iterator[Criterion]:
    layers = state.section.layers
    for post_tensioned, name in ((True, omissions.AT_ANCHORING), (False, omissions.AT_RELEASE)):
        force = sum(x.area * x.prestress for x in layers if x.post_tensioned == post_tensioned)
        yield Criterion(name, where=force > 0)


def _read_moduli(read: Reader, section: PlainSection, request: _Request) -> Moduli:
    ratio, factor = request.modular_ratio, request.compression_steel_factor
    return read_moduli(read, section, ratio, factor, request.creep)


def _is_number(value: object, number: int) -> bool:
    return isinstance(value, int | float) and value == number


def _refuse_with_a_result(**is_given: bool) -> None:
    for name, given in is_given.items():
        require(
            not given,
            f"{name} cannot be given with a result, whose stresses are already calculated; give "
            "it to the analysis, or pass the Section itself to check",
        )


def _uncracked_result(
    read: Reader, moduli: Moduli, normal: Array, moment: Array, transfer_moment: Array
) -> SectionResult:
    """As :func:`uncracked`, but tendons are anchored before the modulus falls by creep."""
    read.require(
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
    require_equilibrium(read, state.balance().residual)
    for notice in (
        *overstress_at_anchoring(moduli.at_anchoring, transfer_moment),
        *overstress(state),
    ):
        read.warn(notice)
    working = UncrackedSolution(
        0 * moment, transfer_moment, None, False, (0.0, 0.0), prestress, linear
    )
    return ElasticResult(read.inputs, state, working)
