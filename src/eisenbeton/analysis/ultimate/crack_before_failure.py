"""Whether a girder that loses its prestressed steel cracks before it fails."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...core import Notice, Reader, Text, anywhere, require, require_converged
from ...core.verdict import Criterion, Remark, Verdict
from ...units import kinds
from ...units.types import Array, Flags, Given, Real
from .. import omissions
from ..beam.live import AIMS
from ..beam.placing import LEAST
from ..beam.result import BeamResult
from ..beam.section_result import BeamSectionResult
from ..member.result import MemberResult, judge_member
from ..roots import Secant, bracketed
from ..section.changes import corrosion
from ..section.state import State
from .checks import warn_of_stand_ins
from .combination import read_combination
from .judging import loaded, remarks_on_strengths
from .model import read_design
from .solver import solve
from .ultimate import UltimateResult

TITLE = Text("Crack before failure", "Riss vor Bruch")
_SAGGING = Text("sagging after the loss", "positives Moment nach dem Verlust")
_HOGGING = Text("hogging after the loss", "negatives Moment nach dem Verlust")
_OURS = Text(
    "The criterion is the library's own, and not that of any code.",
    "Das Kriterium ist das der Bibliothek und stammt aus keiner Vorschrift.",
)
_HIDDEN = Text(
    "whether a crack in the top would be seen", "ob ein Riss an der Oberseite zu sehen wäre"
)
_CRACKS_WHEN_SOUND = Text(
    "the girder cracks under that share of the live load even with all its steel, so a crack "
    "there is no sign that steel has been lost",
    "der Träger reißt unter diesem Anteil der Verkehrslast schon mit vollem Spannstahl; ein Riss "
    "zeigt dort also keinen Verlust an",
)
_TOLERANCE = 1e-10


@dataclass(frozen=True, eq=False, repr=False)
class CrackBeforeFailureResult(UltimateResult):
    """One section of :func:`crack_before_failure`, as ``governing_section()`` gives it.

    It has all that :func:`ultimate` gives, for the section with the steel that is left.
    """

    _analysis = "crack_before_failure"
    _cracking: BeamSectionResult = field(kw_only=True)
    """After the loss, under the share of the live load."""
    _cracking_loss: Real = field(kw_only=True)
    _live_share: Real = field(kw_only=True)
    _resistance: Callable[[Real], Real] = field(kw_only=True)
    """After any loss."""

    @property
    def cracking_loss(self) -> Real:
        """The share of the prestressed steel whose loss just cracks the section.

        It is 1 if the section stays uncracked even without that steel.
        """
        share: Real = self._inputs.number(self._cracking_loss)
        return share

    @property
    def failing_loss(self) -> Real:
        """The share whose loss leaves the section just strong enough for the factored load.

        It is 0 if the sound section is too weak, and 1 if the other steel suffices.
        """
        share: Real = self._inputs.number(self._failing_loss)
        return share

    @cached_property
    def _failing_loss(self) -> Real:
        acting = np.asarray(self._loading.moment)
        side = np.where(self._loading.hogging, -1, 1)
        found, has_converged = _first_loss(lambda lost: side * (acting - self._resistance(lost)))
        require_converged(has_converged, "no loss was found that leads to failure")
        return found

    def _judge(self) -> Verdict:
        loading = self._loading
        bends_that_way = np.asarray(loading.moment) * np.where(loading.hogging, -1, 1) > 0
        share = np.where(bends_that_way, loading.utilisation, 0.0)[()]
        criteria = [
            Criterion(_HOGGING if anywhere(loading.hogging) else _SAGGING, share),
            Criterion(omissions.SHEAR),
            Criterion(_HIDDEN, where=loading.hogging & bends_that_way),
            Criterion(omissions.DECK_JOINT, where=bool(self._design.added)),
            Criterion(omissions.OTHER_POSITIONS),
        ]
        remarks = [Remark(_OURS), remarks_on_strengths(self._design)]
        return Verdict.joined((Verdict.of(criteria, remarks), self._besides))

    def _summary(self) -> tuple[str, dict[str, object]]:
        losses = {"cracking_loss": self.cracking_loss, "failing_loss": self.failing_loss}
        return TITLE.en, losses | super()._summary()[1]


def crack_before_failure(
    beam: BeamResult,
    *,
    live_share: Given,
    strain_limit: Given,
    permanent_factor: Given = 1,
    live_factor: Given = 1,
    concrete_factor: Given = 1,
    steel_factor: Given = 1,
    long_term_factor: Given = 1,
) -> MemberResult:
    """Whether a girder that loses its prestressed steel anywhere would crack before it fails.

    The wires of a tendon can break unseen. A crack then gives warning, but only if it opens while
    the girder can still carry its load. At each position, in sagging and in hogging:

    1. The section loses prestressed steel, as by ``corroded``, until its outer edge reaches the
       concrete's ``tensile_strength`` under the permanent load and ``live_share`` of the live
       load. If the edge never does, all that steel is lost.
    2. With the steel that is left, the section must resist the whole load, with your factors, as
       in :func:`ultimate`.

    **This criterion is ours.** German practice has a rule of the same name (*Riss vor Bruch*),
    which we have not seen. The result does not stand for that rule, and it has no
    ``rating_factor``, because a heavier live load also opens the crack sooner.

    Parameters
    ----------
    beam
        A result of :func:`continuous` with prestress and a :class:`LiveLoad`, and with no
        ``free_strain``. Its last state is judged. **A high** ``tensile_strength`` **is the cautious
        one here**, and so is a high prestress, because both delay the crack.
    live_share
        The share of the live load that comes often enough to open the crack, from 0 to 1. A small
        share is the cautious one.
    strain_limit
        The greatest tensile strain of any steel, prestrain included. It must be given, because
        the little steel that may be left would otherwise stretch without end.
    permanent_factor, live_factor, concrete_factor, steel_factor, long_term_factor
        As for :func:`ultimate`. They act only in the second step.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> wire = eb.Steel(modulus="200 GPa", yield_stress="1400 MPa")
    >>> mild = eb.Steel(modulus="200 GPa", yield_stress="400 MPa")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="40 cm", height="100 cm"),
    ...     concrete=eb.Concrete(modulus="35 GPa", strength="35 MPa", tensile_strength="4 MPa"),
    ...     layers=[
    ...         eb.Layer(area="12 cm²", depth="70 cm", steel=wire, prestress="900 MPa"),
    ...         eb.Layer(bars="4 Ø 25", depth="95 cm", steel=mild),
    ...     ],
    ... )
    >>> traffic = eb.LiveLoad(intensity="12 kN/m")
    >>> beam = eb.continuous(section, spans=["14 m"], load="14 kN/m", live_load=traffic)
    >>> crack_before_failure(beam, live_share=0.5, strain_limit="25 ‰").verdict
    'passes'
    """
    _require_a_girder_with_traffic(beam)
    factors = concrete_factor, steel_factor, strain_limit, 0, long_term_factor
    require(strain_limit is not None, "strain_limit is needed, such as '25 ‰'")

    def judge(sound: BeamSectionResult) -> CrackBeforeFailureResult:
        read = sound._passed_to(Reader(), "beam")
        share = read.nonnegative("live_share", live_share, kinds.NUMBER)
        read.require(share <= 1, "live_share must not exceed 1; for half give 0.5 or '50 %'")
        assert sound._live is not None
        hogging = np.bool_(AIMS[sound._live.aim][1] == LEAST)
        in_service = sound._with_live(sound._live, share)
        unseen = _loss_that_cracks(read, in_service._state, hogging)
        design = read_design(read, _after(read, sound, unseen), *factors)
        warn_of_stand_ins(read, design)
        loads, remarks = read_combination(read, sound, permanent_factor, live_factor)
        loads = loads.towards(hogging)
        normal = sound._state.normal
        loading, found = loaded(design, normal, loads.moment, hogging, read.cases)

        def resistance(lost: Real) -> Real:
            left = read_design(Reader(), _after(read, sound, lost), *factors)
            return solve(left, normal, hogging, read.cases).moment

        return CrackBeforeFailureResult(
            *(read.inputs, design, loading, found, Verdict.of((), remarks), None, loads),
            _cracking=_after(read, in_service, unseen),
            _cracking_loss=unseen,
            _live_share=share,
            _resistance=resistance,
        )

    return judge_member(beam, judge, TITLE, with_shear=False, only_live=True)


def outer_edge(state: State, hogging: Flags) -> tuple[Real, Real | None]:
    """The stress and the tensile strength of the edge that the moment stretches most."""
    own = state.hardened().parts[-1 if hogging else 0].state
    depth = 0.0 if hogging else own.section.height
    return own.stress_at(depth), own.section.concrete.tensile_strength


def _require_a_girder_with_traffic(beam: BeamResult) -> None:
    require(
        isinstance(beam, BeamResult),
        f"beam must be a result of continuous, not a {type(beam).__name__}",
    )
    solved = beam._solved
    require(solved.loading.beam.is_prestressed, "no steel in this beam is prestressed")
    require(
        solved.moving is not None,
        "the beam needs a live load that can stand anywhere: continuous(..., "
        "live_load=LiveLoad(...))",
    )
    require(
        solved.actions.free_strain is None,
        "a crack must not be left to a free strain, which may never come; calculate the beam "
        "without free_strain for this check",
    )


def _loss_that_cracks(read: Reader, sound: State, hogging: Flags) -> Real:
    stress, strength = outer_edge(sound, hogging)
    whose = "deck's " * bool(hogging and sound.is_composite)
    require(
        strength is not None and not anywhere(np.isinf(strength)),
        f"a crack needs the {whose}Concrete(tensile_strength=...); a high value is cautious",
    )
    assert strength is not None
    lost, has_converged = _first_loss(
        lambda share: outer_edge(corrosion(sound, share)[0], hogging)[0] - strength
    )
    read.require_converged(has_converged, "no loss was found that just cracks the section")
    steel = sum(layer.area * (layer.prestress > 0) for layer in sound.section.layers)
    read.warn(Notice((stress > strength) & (steel > 0), _CRACKS_WHEN_SOUND))
    return lost


def _after(read: Reader, sound: BeamSectionResult, lost: Real) -> BeamSectionResult:
    """As ``corroded``, without its warnings: here a crack is what is sought."""
    state, _ = corrosion(sound._state, lost)
    return replace(sound, _inputs=read.inputs, _state=state, _corroded=np.asarray(lost)[()])


def _first_loss(excess: Callable[[Real], Real]) -> tuple[Real, Flags]:
    """The share from 0 to 1 at which a rising excess reaches zero, and whether it was found."""
    at_none, at_all = excess(0.0), excess(1.0)
    is_between = (at_none < 0) & (at_all > 0)
    rise = np.where(is_between, at_all - at_none, 1.0)
    secant = Secant(slope=1.0, longest=1.0)

    def step(share: Array) -> tuple[Array, Array]:
        residual = np.where(is_between, excess(share) / rise, 0.0)
        with np.errstate(all="ignore"):
            return residual, secant.step(share, residual)

    start = np.where(is_between, -at_none / rise, np.where(at_none < 0, 1.0, 0.0))
    found = bracketed(step, start, 0.0, 1.0, _TOLERANCE)
    return found[()], np.abs(step(found)[0]) <= 100 * _TOLERANCE
