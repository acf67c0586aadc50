"""The resistance of a section to bending under a normal force, by strain compatibility."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Origin, Reader
from ...core.result import Result, Verdict, truth_of, without_noise
from ...model.frozen import flags, stacked
from ...model.section import Section
from ...units import Array, Given, InputError, Quantity, anywhere, kinds, require
from ..section.guards import refuse_blank
from ..section.result import SectionResult
from ..section.steel import stress_at, yield_strain
from .checks import (
    ROUNDING,
    no_moment_is_too_little,
    require_carried,
    utilisation_of,
    warn_of_limits,
)
from .model import Design, read_design
from .solver import Failure, solve

NO_FACTORS = "none: the strengths are used as given"


class _LeftOut:
    def __repr__(self) -> str:
        return "<left out>"


LEFT_OUT: Any = _LeftOut()
"""The default of a load. It is not None, because that is what an empty cell of a schedule gives."""


@dataclass(frozen=True)
class Loading:
    """What acts on the section."""

    normal: Array
    hogging: Any
    moment: Array | None
    opposite: Any
    """The resistance to bending the other way; zero where it plainly has the other sign."""


def per_case(origin: Origin, values: Any) -> Any:
    """Words or truth values: a plain one, or a read-only array with one for each case."""
    return np.broadcast_to(values, origin.cases) if origin.cases else np.asarray(values).item()


def verdict_rows(origin: Origin, passes: Any, utilisation: Any) -> dict[str, Any]:
    verdict = per_case(origin, np.where(passes, "passes", "fails"))
    # As a quantity, because a plain number would be refused as input if it is infinite.
    return {"verdict": verdict, "utilisation": origin.quantity(utilisation, kinds.NUMBER)}


def factor_rows(origin: Origin, design: Design) -> dict[str, Any]:
    """For a summary, which must say when there are none."""
    if not anywhere(design.has_factors):
        return {"factors": NO_FACTORS}
    return {x: origin.number(getattr(design, x)) for x in ("concrete_factor", "steel_factor")}


@dataclass(frozen=True, eq=False, repr=False)
class UltimateResult(Result):
    """The section as it fails. Tension and sagging are positive.

    With a :class:`Deck`, the top is that of the deck, and the deck's bars are the last layers.
    In an ``if``, a result of one case counts as its :attr:`passes`.
    """

    _analysis = "ultimate"
    _design: Design
    _loading: Loading
    _found: Failure

    @property
    def moment(self) -> Quantity:
        """The moment of resistance about the centroid of the outline; negative in hogging."""
        return self._origin.quantity(self._found.moment, kinds.MOMENT)

    @property
    def normal(self) -> Quantity:
        """The normal force under which the section has this resistance."""
        return self._origin.quantity(self._loading.normal, kinds.FORCE)

    @property
    def neutral_axis(self) -> Quantity:
        """The depth of the neutral axis below the top, in hogging too.

        It lies outside the section when all strains have one sign, and is infinite when they are
        uniform.
        """
        strain = self._found.strain
        uniform = abs(strain.slope) * self._design.section.height <= 1e-12 * abs(strain.top)
        depth = np.where(uniform, np.inf, -strain.top / (strain.slope + uniform))
        return self._origin.quantity(depth, kinds.LENGTH)

    @property
    def governs(self) -> Any:
        """``"concrete"`` if it crushes, or ``"steel"`` if that reaches its last strain first."""
        return per_case(self._origin, np.where(self._steel_governs(), "steel", "concrete"))

    @property
    def steel_yields(self) -> Any:
        """Whether any steel yields in tension, so that wide cracks announce the failure.

        A measured curve yields at its ``yield_stress``, or else where it leaves its first slope.
        """
        yields: Any = False
        lines = self._design.steel_strains(self._found.strain)
        for layer, line in zip(self._design.layers, lines, strict=True):
            strain = np.maximum(line.at(layer.top), line.at(layer.bottom))
            yields = yields | (strain * (layer.area > 0) >= yield_strain(layer.steel) * (1 - 1e-9))
        return per_case(self._origin, yields)

    @property
    def top_strain(self) -> Any:
        """The concrete's strain at its top edge."""
        return self._origin.number(self._found.strain.top)

    @property
    def bottom_strain(self) -> Any:
        """The concrete's strain at its bottom edge."""
        return self._origin.number(self._found.strain.at(self._design.section.height))

    @property
    def curvature(self) -> Quantity:
        """The curvature, positive in sagging."""
        return self._origin.quantity(self._found.strain.slope, kinds.CURVATURE)

    @property
    def steel_strain(self) -> Any:
        """Each layer's strain, prestrain included, with the layer as the first axis.

        For a girder it is the strain at its centroid.
        """
        return self._origin.number(stacked(self._steel_strains(), self._origin.cases))

    @property
    def steel_stress(self) -> Quantity:
        """The stress that goes with :attr:`steel_strain`."""
        pairs = zip(self._design.layers, self._steel_strains(), strict=True)
        stresses = tuple(stress_at(layer.steel, strain) for layer, strain in pairs)
        return self._origin.quantity(stacked(stresses, self._origin.cases), kinds.STRESS)

    @property
    def utilisation(self) -> Any:
        """The acting moment over :attr:`moment`, at the same normal force.

        Under a large normal force an unsymmetrical section may need some least moment to hold.
        The utilisation is then at least that least moment over the acting one, and it is
        infinite for a moment of zero or of the wrong sign.
        """
        loading = self._loading
        if loading.moment is None:
            raise InputError("a verdict needs the moment that acts: ultimate(..., moment=...)")
        resistances = self._found.moment, loading.opposite
        share = utilisation_of(self._design, loading.moment, *resistances, loading.hogging)
        return self._origin.number(share)

    @property
    def passes(self) -> Any:
        """Whether the section resists the acting moment: the utilisation is at most 1."""
        return per_case(self._origin, self.utilisation <= 1 + ROUNDING)

    def __bool__(self) -> bool:
        return truth_of(self.passes)

    def _steel_governs(self) -> Any:
        return self._found.steel_governs & (sum(x.area for x in self._design.layers) > 0)

    def _steel_strains(self) -> tuple[Array, ...]:
        pairs = zip(
            self._design.layers, self._design.steel_strains(self._found.strain), strict=True
        )
        return tuple(line.at(layer.depth) for layer, line in pairs)

    def _verdict(self) -> Verdict | None:
        if self._loading.moment is None:
            return None
        english, german = (
            per_case(self._origin, np.where(self._steel_governs(), *words))
            for words in (
                ("bending at failure, steel", "bending at failure, concrete"),
                ("Biegebruch, Stahl", "Biegebruch, Beton"),
            )
        )
        return Verdict(self.passes, self.utilisation, (english, german))

    def _summary(self) -> tuple[str, dict[str, Any]]:
        origin, rows = self._origin, {}
        if self._loading.moment is not None:
            rows = verdict_rows(origin, self.passes, self.utilisation)
            rows["acting_moment"] = origin.quantity(self._loading.moment, kinds.MOMENT)
        rows["moment"] = self.moment
        if anywhere(self._loading.normal):
            rows["normal"] = self.normal
        rows["neutral_axis"], rows["governs"] = self.neutral_axis, self.governs
        rows["steel_yields"] = per_case(origin, np.where(self.steel_yields, "yes", "no"))
        return "Section at failure", rows | factor_rows(origin, self._design)


def ultimate(
    section: Section | SectionResult,
    *,
    normal: Given = LEFT_OUT,
    hogging: Any = None,
    moment: Given | None = LEFT_OUT,
    concrete_factor: Given = 1,
    steel_factor: Given = 1,
    strain_limit: Given | None = None,
    transfer_moment: Given = 0,
) -> UltimateResult:
    """The moment at which a reinforced, bonded prestressed or composite section fails.

    Plane sections stay plane, and the concrete carries no tension. In compression it follows the
    parabola and rectangle of EN 1992-1-1:2004, 3.1.7, whose strains and exponent come from the
    strength before any factor (Table 3.1). Above 90 N/mm², those of that highest class are kept.
    A wholly compressed section fails as 6.1 says, at the strain ε_c2 if the compression is even.
    Each steel follows its own law. Buckling, shear and a least eccentricity are left out.

    Parameters
    ----------
    section
        The section. Its concrete needs a ``strength``, and each steel a ``yield_stress`` or a
        measured curve. The concrete's modulus is needed only for post-tensioned layers.

        It may also be a result of :func:`uncracked`, :func:`long_term` or a beam's
        ``section_at``. The steel's prestrain then has the losses of that state, and ``moment``
        and ``normal`` are those of that state, with no load factor, unless you give others.

        A result's :class:`Deck` takes part with its bars and with its own concrete's curve, and
        the joint is taken not to slip. Both concretes share one plane of strain, so the small
        step that the stages have left at the joint is neglected. The normal force acts at the
        centroid of the outline below the deck, as it does in the result.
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
    concrete_factor, steel_factor
        They divide the strengths, and leave the steel's modulus as it is. For design values by
        EN 1992-1-1 they are γ_c / α_cc and γ_s. There are none unless you give them.
    strain_limit
        The greatest tensile strain of any steel, prestrain included, such as ``"25 ‰"``. Without
        it a measured curve holds to its end, and other steel yields without end.
    transfer_moment
        The moment that acts as post-tensioned layers are anchored, usually from self-weight.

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
    >>> ultimate(section, moment="150 kNm", concrete_factor=1.5 / 0.85, steel_factor=1.15)
    Section at failure
      verdict          passes
      utilisation      0.8956
      acting_moment    150 kNm
      moment           167.5 kNm
      neutral_axis     99.25 mm
      governs          concrete
      steel_yields     yes
      concrete_factor  1.765
      steel_factor     1.15
    """
    read = Reader()
    design = read_design(
        read, section, concrete_factor, steel_factor, strain_limit, transfer_moment
    )
    axial, acting = read_loads(read, design, normal, moment)
    side = _read_side(read, hogging, acting)
    carried = require_carried(read, design, axial)
    found = solve(design, carried, side, read.cases)
    opposite: Any = 0.0
    if anywhere(axial) or design.is_prestrained:
        opposite = solve(design, carried, np.logical_not(side), read.cases).moment
        scale = design.concrete.strength * design.section.gross.area * design.section.height
        read.warn(no_moment_is_too_little(found.moment, opposite, side, scale))
    warn_of_limits(read, design, carried, side, found)
    return UltimateResult(read.origin, design, Loading(axial, side, acting, opposite), found)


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


def _read_side(read: Reader, hogging: Any, moment: Array | None) -> Any:
    if hogging is None:
        return np.False_ if moment is None else moment < 0
    side = flags(read, "hogging", hogging)
    if moment is not None:
        require(
            np.where(side, moment <= 0, moment >= 0),
            "moment and hogging contradict each other: a hogging moment is negative, and a "
            "sagging one positive. Give moment its sign, and leave hogging out",
        )
    return side
