"""The resistance of a section to bending under a normal force, by strain compatibility."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, overload

import numpy as np

from ...core import Inputs, Reader, Text, anywhere, require
from ...core.result import JudgedResult, without_noise
from ...core.verdict import Criterion, Verdict
from ...model.frozen import flags, stacked
from ...model.section import Section
from ...units import Array, Given, Quantity, kinds
from ...units.types import Flags, Real, Strings
from .. import omissions
from ..beam.result import BeamResult
from ..beam.section_result import BeamSectionResult
from ..member.result import MemberResult, judge_member
from ..section.guards import refuse_blank
from ..section.result import SectionResult
from ..section.sides import on_worse_side
from ..section.steel import stress_at
from .buckling import Buckling, buckled, buckles_unbent, buckling_load, read_column
from .checks import (
    no_moment_is_too_little,
    require_carried,
    warn_of_limits,
)
from .combination import Combination, read_combination, worse_of_two
from .judging import Loading, loaded, remarks_on_loads, steel_breaks, steel_yields, verdict_of
from .model import Design, read_design
from .solver import Failure

NO_FACTORS = "none: the strengths are used as given"
_YIELDS_FIRST = "the steel yields, and then the concrete crushes"
_CRUSHES_FIRST = "the concrete crushes before any steel yields"
_BREAKS = "the steel reaches its last strain"
_BUCKLES = "the column buckles before its section fails"


class _LeftOut:
    def __repr__(self) -> str:
        return "<left out>"


LEFT_OUT: Any = _LeftOut()
"""The default of a load. It is not None, because that is what an empty cell of a schedule gives."""


def factor_rows(inputs: Inputs, design: Design) -> dict[str, Any]:
    """For a summary, which must say when there are none."""
    if not anywhere(design.has_factors):
        return {"factors": NO_FACTORS}
    factors = {"concrete_factor": design.concrete_factor, "steel_factor": design.steel_factor}
    sustained = {"long_term_factor": design.long_term_factor}
    shown = factors | (sustained if anywhere(design.long_term_factor != 1) else {})
    return {name: inputs.number(factor) for name, factor in shown.items()}


@dataclass(frozen=True, eq=False, repr=False)
class UltimateResult(JudgedResult):
    """The section as it fails. Tension and sagging are positive.

    With a :class:`Deck`, the top is that of the deck, and the deck's bars are the last layers.

    The utilisation is the greater of two ratios. One is the acting moment over :attr:`moment`, at
    the same axial force. The other is the axial force over the greatest that the section carries.
    Under a large axial force an unsymmetrical section may need some least moment to hold. The
    utilisation is then at least that least moment over the acting one.

    With a ``buckling_length``, the criterion ``"buckling"`` has the same ratios for the whole
    column. The strains and stresses are still those with which the section fails.
    """

    _analysis = "ultimate"
    _needs = "the moment that acts: ultimate(..., moment=...)"
    _design: Design
    _loading: Loading
    _found: Failure
    _besides: Verdict
    """What is to be said of the earlier result, and the verdict on its position's other side."""
    _buckling: Buckling | None = None
    _combination: Combination | None = None

    @property
    def acting_moment(self) -> Quantity | None:
        """The moment that was held against :attr:`moment`, or ``None`` if there is no verdict."""
        acting = self._loading.moment
        return None if acting is None else self._inputs.quantity(acting, kinds.MOMENT)

    @property
    def moment(self) -> Quantity:
        """The moment of resistance about the centroid of the outline; negative in hogging.

        With a ``buckling_length`` it is the first-order moment that the column carries beside its
        imperfection. That is zero if the column buckles under the axial force alone.
        """
        return self._inputs.quantity((self._buckling or self._found).moment, kinds.MOMENT)

    @property
    def buckling_load(self) -> Quantity | None:
        """The greatest axial force that the column carries; ``None`` with no ``buckling_length``.

        The moment grows in step with the force, so that the given eccentricity stays. Where no
        compression or no moment was given, the force is central but for the imperfection.
        """
        if self._buckling is None:
            return None
        return self._inputs.quantity(self._buckling_load, kinds.FORCE)

    @cached_property
    def _buckling_load(self) -> Array:
        assert self._buckling is not None
        return buckling_load(self._design, self._buckling, self._inputs.cases)

    @property
    def normal(self) -> Quantity:
        """The normal force under which the section has this resistance."""
        return self._inputs.quantity(self._loading.normal, kinds.FORCE)

    @property
    def neutral_axis(self) -> Quantity:
        """The depth of the neutral axis below the top, in hogging too.

        It lies outside the section when all strains have one sign, and is infinite when they are
        uniform.
        """
        strain = self._found.strain
        uniform = abs(strain.slope) * self._design.section.height <= 1e-12 * abs(strain.top)
        depth = np.where(uniform, np.inf, -strain.top / (strain.slope + uniform))
        return self._inputs.quantity(depth, kinds.LENGTH)

    @property
    def governs(self) -> Strings:
        """The material that limits the resistance: ``"steel"`` if it yields, else ``"concrete"``.

        Where the axial force decides the verdict, it is the concrete in compression and the steel
        in tension. It is ``"buckling"`` where that criterion has the greater utilisation.
        """
        names: Strings = self._inputs.each(self._even_without_a_moment().governs("en"))
        return names

    @property
    def failure_mode(self) -> Strings:
        """How the section fails in bending, in a few words."""
        design, found = self._design, self._found
        crushes = np.where(steel_yields(design, found), _YIELDS_FIRST, _CRUSHES_FIRST)
        mode = np.where(steel_breaks(design, found), _BREAKS, crushes)
        if (buckling := self._buckling) is not None:
            buckles = buckling.limit.is_unstable | np.logical_not(buckling.loading.carried)
            mode = np.where(buckles & (self._loading.normal < 0), _BUCKLES, mode)
        modes: Strings = self._inputs.each(mode)
        return modes

    @property
    def steel_yields(self) -> Flags:
        """Whether any steel yields in tension, so that wide cracks announce the failure.

        A measured curve yields at its ``yield_stress``, or else where it leaves its first slope.
        """
        yields: Flags = self._inputs.each(steel_yields(self._design, self._found))
        return yields

    @property
    def top_strain(self) -> Real:
        """The concrete's strain at its top edge."""
        return self._inputs.number(self._found.strain.top)

    @property
    def bottom_strain(self) -> Real:
        """The concrete's strain at its bottom edge."""
        return self._inputs.number(self._found.strain.at(self._design.section.height))

    @property
    def curvature(self) -> Quantity:
        """The curvature, positive in sagging."""
        return self._inputs.quantity(self._found.strain.slope, kinds.CURVATURE)

    @property
    def steel_strain(self) -> Real:
        """Each layer's strain, prestrain included, with the layer as the first axis.

        For a girder it is the strain at its centroid.
        """
        return self._inputs.number(stacked(self._steel_strains(), self._inputs.cases))

    @property
    def steel_stress(self) -> Quantity:
        """The stress that goes with :attr:`steel_strain`."""
        pairs = zip(self._design.layers, self._steel_strains(), strict=True)
        stresses = tuple(stress_at(layer.steel, strain) for layer, strain in pairs)
        return self._inputs.quantity(stacked(stresses, self._inputs.cases), kinds.STRESS)

    def _steel_strains(self) -> tuple[Array, ...]:
        pairs = zip(
            self._design.layers, self._design.steel_strains(self._found.strain), strict=True
        )
        return tuple(line.at(layer.depth) for layer, line in pairs)

    def _judge(self) -> Verdict:
        if self._loading.moment is None:
            buckles = self._buckling is not None and np.logical_not(self._buckling.loading.carried)
            return Verdict.of([Criterion(omissions.BUCKLING, where=buckles, essential=True)])
        of_buckling = None if self._buckling is None else self._buckling.criteria(self._design)
        own = verdict_of(self._design, self._loading, self._found, of_buckling)
        return Verdict.joined((own, self._besides))

    def _even_without_a_moment(self) -> Verdict:
        """With no moment to judge, it is the failure in bending that is described."""
        if self._loading.moment is not None:
            return self._verdict
        return verdict_of(self._design, replace(self._loading, of_moment=1.0), self._found)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        rows: dict[str, Any] = {}
        if self._loading.moment is not None:
            rows["acting_moment"] = self.acting_moment
        rows["moment"] = self.moment
        if anywhere(self._loading.normal):
            rows["normal"] = self.normal
        heading = "Section at failure"
        if self._buckling is None:
            rows["neutral_axis"] = self.neutral_axis
        else:
            heading, column = "Column at failure, by second-order theory", self._buckling.column
            rows["buckling_load"] = self.buckling_load
            rows["imperfection"] = self._inputs.quantity(column.imperfection, kinds.LENGTH)
        rows["failure_mode"] = self.failure_mode
        return heading, rows | factor_rows(self._inputs, self._design) | self._remark_row()

    def _remark_row(self) -> dict[str, str]:
        said = dict.fromkeys(remark.text.en for remark in self._besides.remarks)
        return {"note": " ".join(said)} if said else {}


@overload
def ultimate(section: BeamResult, **arguments: Given | None) -> MemberResult: ...
@overload
def ultimate(section: Section | SectionResult, **arguments: Given | None) -> UltimateResult: ...
def ultimate(  # type: ignore[misc]
    section: Section | SectionResult | BeamResult,
    *,
    normal: Given = LEFT_OUT,
    hogging: Flags | Sequence[bool] | None = None,
    moment: Given | None = LEFT_OUT,
    permanent_factor: Given | None = None,
    live_factor: Given | None = None,
    concrete_factor: Given = 1,
    steel_factor: Given = 1,
    long_term_factor: Given = 1,
    strain_limit: Given | None = None,
    transfer_moment: Given = 0,
    buckling_length: Given | None = None,
    imperfection: Given | None = None,
    creep: Given | None = None,
) -> UltimateResult | MemberResult:
    """The moment at which a reinforced, bonded prestressed or composite section fails.

    Plane sections stay plane, and the concrete carries no tension. In compression it follows the
    parabola and rectangle of EN 1992-1-1:2004, 3.1.7, whose strains and exponent come from the
    strength before any factor (Table 3.1). Above 90 N/mm², those of that highest class are kept.
    A wholly compressed section fails as 6.1 says, at the strain ε_c2 if the compression is even.
    Each steel follows its own law. Shear and a least eccentricity are left out, and so is buckling
    unless you give a ``buckling_length``.

    Parameters
    ----------
    section
        The section. Its concrete needs a ``strength``, and each steel a ``yield_stress`` or a
        measured curve. The concrete's modulus is needed only for post-tensioned layers.

        It may also be a result of :func:`uncracked`, :func:`long_term` or a beam's
        ``section_at``. The steel's prestrain then has the losses of that state, and ``moment``
        and ``normal`` are those of that state, with no load factor, unless you give others.
        Where the two sides of a beam's position differ, the result is that of the worse side.

        A result's :class:`Deck` takes part with its bars and with its own concrete's curve, and
        the joint is taken not to slip. Both concretes share one plane of strain, so the small
        step that the stages have left at the joint is neglected. The normal force acts at the
        centroid of the outline below the deck, as it does in the result.

        It may also be a whole beam, as :func:`continuous` gives it. Every position is then judged
        in every state, under the worst placing of the live load, in sagging and in hogging.
    normal
        The normal force, positive in tension, at the centroid of the concrete outline. It is zero
        if left out. ``None``, as from an empty cell of a schedule, is refused.
    hogging
        Whether the top is in tension. If it is left out, the sign of ``moment`` decides, and
        with no ``moment`` the section sags.
    moment
        The moment that acts, with your load factors in it. With it the result has a
        ``utilisation``, and says whether the section ``passes``. Without it, or with ``None``,
        the result gives the resistance and has no verdict.

        It is the whole moment. For a section of a continuous prestressed beam, add the section's
        ``secondary_moment`` to your factored moment; nothing is added for you.
    permanent_factor, live_factor
        For a beam or one of its sections, in place of ``moment``: the factors on the beam's own
        loads. The moment of the permanent loads is multiplied where it does harm, and counts once
        where it helps. All the spans' permanent loads and any shrinkage count as one action, and
        the settlements as another. ``live_factor`` multiplies the live load and any free strain.
        The secondary moment of the prestress counts once.
    concrete_factor, steel_factor
        They divide the strengths, and leave the steel's modulus as it is. For design values by
        EN 1992-1-1 they are γ_c and γ_s. There are none unless you give them.
    long_term_factor
        It multiplies the concrete's strength, to allow for sustained load: α_cc of EN 1992-1-1.
    strain_limit
        The greatest tensile strain of any steel, prestrain included, such as ``"25 ‰"``. Without
        it a measured curve holds to its end, and other steel yields without end.
    transfer_moment
        The moment that acts as post-tensioned layers are anchored, usually from self-weight.
    buckling_length
        The length of the pinned column that buckles as yours does. With it the column is checked
        by second-order theory, in the plane of bending, and ``moment`` is the first-order moment.
        That moment is taken as constant along the column, so give its greatest value. The
        stiffness follows from the same curves as the resistance, and not from the concrete's
        modulus. The concrete carries no tension between cracks either.
    imperfection
        With ``buckling_length``, an unintended eccentricity of the axial force, on whichever side
        it does harm. If left out, it is 1/400 of the buckling length.
    creep
        With ``buckling_length``, the effective creep coefficient φ_ef: the creep coefficient times
        the share of the moment that is sustained. It multiplies all strains of the concrete's
        curve by 1 + φ_ef. If it is left out, the verdict names creep as not checked.

    Raises
    ------
    InputError
        If the section cannot carry the normal force; the message gives the range that it can,
        from even compression to even tension. That range is on the safe side: with much more
        steel near one edge, a force that leans to that edge could be a little greater. Also if
        ``moment`` and ``hogging`` contradict each other.

    Warns
    -----
    ValidityWarning
        If the section is weaker than its cracking moment; steel is strained past any ductility;
        the section fails under the normal force unless a moment acts too; or a girder's outline
        is not known.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="200 GPa", yield_stress="500 MPa")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(strength="30 MPa"),
    ...     layers=[eb.Layer(bars="3 Ø 20", depth="45 cm", steel=steel)],
    ... )
    >>> ultimate(section, moment="150 kNm", concrete_factor=1.5, steel_factor=1.15,
    ...          long_term_factor=0.85)
    Section at failure
      verdict           passes, in what was checked
      utilisation       0.8956
      governs           steel
      acting_moment     150 kNm
      moment            167.5 kNm
      neutral_axis      99.25 mm
      failure_mode      the steel yields, and then the concrete crushes
      concrete_factor   1.5
      steel_factor      1.15
      long_term_factor  0.85
      not_checked       shear
    """

    load_factors = permanent_factor, live_factor
    combines = isinstance(section, BeamResult) or any(x is not None for x in load_factors)
    if combines:
        _require_a_beams_own_loads(section, normal, hogging, moment)
        require(
            buckling_length is None, "buckling_length is for a column; a beam has no axial force"
        )

    def judge(given: Section | SectionResult, other_side: Verdict) -> UltimateResult:
        read = Reader()
        design = read_design(
            read,
            given,
            concrete_factor,
            steel_factor,
            strain_limit,
            transfer_moment,
            long_term_factor,
        )
        column = read_column(read, design, buckling_length, imperfection, creep)
        columns = read.cases
        axial, acting = read_loads(read, design, normal, moment)
        combination = None
        if isinstance(given, BeamSectionResult) and combines:
            factored, remarks = read_combination(read, given, *load_factors)
            combination, loading, found = worse_of_two(design, axial, factored, read.cases)
            besides = Verdict.of(other_side.criteria, remarks)
        else:
            side = _read_side(read, hogging, acting)
            loading, found = loaded(design, axial, acting, side, read.cases)
            besides = besides_of(given, loading, other_side)
        require_carried(read, design, axial, loading.carried)
        _warn(read, design, loading, found)
        buckling = None
        if column is not None:
            buckling = buckled(design, column, loading, found, (columns, read.cases))
            read.warn(buckles_unbent(buckling))
        return UltimateResult(read.inputs, design, loading, found, besides, buckling, combination)

    if isinstance(section, BeamResult):
        title = Text("Ultimate limit state of the member", "Tragfähigkeit des Trägers")
        return judge_member(section, lambda x: judge(x, Verdict()), title, with_shear=False)
    if not isinstance(section, SectionResult):
        return judge(section, Verdict())
    return on_worse_side(section, judge, lambda result: -abs(result._found.moment))


def _warn(read: Reader, design: Design, loading: Loading, found: Failure) -> None:
    if anywhere(loading.normal) or design.is_prestrained:
        scale = design.concrete.strength * design.section.gross.area * design.section.height
        read.warn(no_moment_is_too_little(found.moment, loading.opposite, loading.hogging, scale))
    warn_of_limits(read, design, loading.normal, loading.hogging, found)


def _require_a_beams_own_loads(
    section: object, normal: Given, hogging: object, moment: Given | None
) -> None:
    require(
        isinstance(section, BeamResult | BeamSectionResult),
        "permanent_factor and live_factor are for a result of continuous or its section_at, which "
        "know their loads; for any other section, put your factors into moment",
    )
    require(
        normal is LEFT_OUT and moment is LEFT_OUT and hogging is None,
        "normal, moment and hogging cannot be given with a whole beam or with load factors, since "
        "the beam's own loads are judged; for your own moment, give section_at(position) alone",
    )


def besides_of(given: Section | SectionResult, loading: Loading, other_side: Verdict) -> Verdict:
    """What a verdict has to add if an earlier result was given in place of a section."""
    if not isinstance(given, SectionResult) or loading.moment is None:
        return other_side
    remarks = remarks_on_loads(given, loading.normal, loading.moment)
    return Verdict.of(other_side.criteria, remarks)


def read_loads(
    read: Reader, design: Design, normal: Given, moment: Given | None
) -> tuple[Array, Array | None]:
    """Each load as it is given, or else as the state has it."""
    state = design.state
    refuse_blank(normal=normal)
    if state is not None:  # or the state's own moment would be judged, with no load factor
        refuse_blank(moment=moment)
    axial = np.zeros(())[()] + (0.0 if state is None else state.normal)
    if normal is not LEFT_OUT:
        axial = read.signed("normal", normal, kinds.FORCE)
    if moment is not None and moment is not LEFT_OUT:
        return axial, read.signed("moment", moment, kinds.MOMENT)
    return axial, None if state is None else without_noise(state.moment, kinds.MOMENT)[()]


def _read_side(read: Reader, hogging: object, moment: Array | None) -> Flags:
    if hogging is None:
        return np.False_ if moment is None else moment < 0
    side = flags(read, "hogging", hogging)
    if moment is not None:
        read.require(
            np.where(side, moment <= 0, moment >= 0),
            "moment and hogging contradict each other: a hogging moment is negative, and a "
            "sagging one positive. Give moment its sign, and leave hogging out",
        )
    return side
