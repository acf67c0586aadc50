"""A section under sustained load, after creep, shrinkage and relaxation."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...model.section import Section, include_section
from ...units import Array, Given, Quantity, Reader, anywhere, kinds
from ..elastic import read_transfer_moment
from ..state import require_equilibrium
from ..uncracked import UncrackedResult, solve_uncracked
from .law import METHOD_NAMES, CreepLaw, Method, read_creep_law
from .notices import error_of_rule, inaccurate_rule, overstress_over_time
from .section import Causes, creep_section


@dataclass(frozen=True, eq=False, repr=False)
class LongTermResult(UncrackedResult):
    """What :func:`long_term` gives. Its own stresses and strains are the final ones.

    A loss is a fall of a layer's stress, with the layer as the first axis. The four causes add up
    to :attr:`total_loss`. A plain bar that creep compresses has a loss too.

    The decompression and cracking moments are those after the losses: totals, of which the part
    beyond the sustained moment acts too briefly to creep.
    """

    initial: UncrackedResult
    """The section just after loading, before any creep or shrinkage."""
    _law: CreepLaw
    _causes: Causes

    @property
    def final(self) -> UncrackedResult:
        """The section after creep, shrinkage and relaxation: this result itself."""
        return self

    @property
    def elastic_loss(self) -> Quantity:
        """From the given prestress to the initial stress: release, and the loads' elastic share."""
        return self._loss(0)

    @property
    def creep_loss(self) -> Quantity:
        """From creep under the initial stresses."""
        return self._loss(1)

    @property
    def shrinkage_loss(self) -> Quantity:
        """From shrinkage, as creep eases it."""
        return self._loss(2)

    @property
    def relaxation_loss(self) -> Quantity:
        """From relaxation, less what the steel regains as the concrete recovers."""
        return self._loss(3)

    @property
    def time_dependent_loss(self) -> Quantity:
        """From the initial stress to the final: creep, shrinkage and relaxation together."""
        return self._fall_from(self.initial._state.steel_stresses())

    @property
    def total_loss(self) -> Quantity:
        """From the given prestress to the final stress."""
        return self._fall_from(layer.prestress for layer in self._state.section.layers)

    @property
    def steel_share(self) -> Any:
        """The steel's greatest share α of the section's stiffness, from 0 to 1.

        For one layer in a rectangle it is n μ k / (1 + n μ k), in Senn's symbols. Djurić's rule is
        accurate while α φ stays below about 1.
        """
        return self._origin.number(self._causes.modes.greater)

    def _loss(self, cause: int) -> Quantity:
        return self._per_layer(self._causes.losses(self.initial._state)[cause])

    def _fall_from(self, before: Iterable[Array]) -> Quantity:
        pairs = zip(before, self._state.steel_stresses(), strict=True)
        return self._per_layer(tuple(start - end for start, end in pairs))

    def _summary(self) -> tuple[str, dict[str, Any]]:
        _, rows = super()._summary()
        for i, layer in enumerate(self._state.section.layers):
            if anywhere(layer.prestress):
                rows[f"total_loss[{i}]"] = self.total_loss[i]
        return f"Section after creep, by {METHOD_NAMES[self._law.method]}", rows


def long_term(
    section: Section,
    *,
    creep: Given,
    moment: Given = 0,
    normal: Given = 0,
    shrinkage: Given = 0,
    relaxation: Given = 0,
    method: Method = "dischinger",
    ageing: Given | None = None,
    final_creep: Given | None = None,
    transfer_moment: Given = 0,
) -> LongTermResult:
    """The stresses of an uncracked section after creep, shrinkage and relaxation.

    Prestress and loads come at one time and stay. Shrinkage and relaxation then grow in step with
    creep, as in Djurić's /2/. It warns where the concrete's tensile strength, if given, is passed
    before or after creep.

    Parameters
    ----------
    section
        The section, with its prestress.
    creep
        The creep coefficient φ: creep strain over elastic strain under a constant stress.
    moment, normal
        The sustained moment, positive in sagging, and normal force, positive in tension.
    shrinkage
        The concrete's free shortening after loading, positive.
    relaxation
        The stress that each prestressed layer would lose at constant length: a data sheet's
        percentage times the prestress. It is not reduced for the steel's shortening.
    method
        ``"dischinger"`` solves Djurić's /1/ and /2/ exactly. ``"djuric"`` is his rule,
        ``"trost"`` the age-adjusted modulus, and ``"effective-modulus"`` Lardy's k n, with
        k = 1 + φ. Djurić's rule is accurate while ``steel_share`` times ``creep`` is below about 1.
        It warns where it misses the concrete's exact stress by over 5 % of the change with time
        and 1 % of the greatest stress.
    ageing
        For ``"trost"``, the ageing coefficient χ; 0.8 if left out.
    final_creep
        For a history. With it, ``shrinkage`` and ``relaxation`` are final values, of which each
        ``creep`` gets the share ``creep / final_creep``. Without it they are the values reached at
        ``creep``, in full for each element of an array.
    transfer_moment
        The part of ``moment`` that already acts as post-tensioned layers are anchored, usually
        from self-weight. The rest comes after grouting and stretches the tendon, so leaving this
        out overstates the prestress that is left.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> wire = eb.Steel(modulus="2·10⁶ kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="12 cm", height="20 cm"),
    ...     concrete=eb.Concrete(modulus="400 000 kg/cm²"),
    ...     layers=[eb.Layer(area="2 cm²", depth="10 cm", steel=wire, prestress="10 000 kg/cm²")],
    ... )
    >>> history = long_term(section, creep=[0, 1, 2], final_creep=2, shrinkage=4e-4)
    >>> history.steel_stress[0].round()
    <Quantity([9600. 8847. 8124.], 'kilopond / centimeter ** 2')>
    """
    read = Reader()
    plain = include_section(read, section)
    bending = read.signed("moment", moment, kinds.MOMENT)
    axial = read.signed("normal", normal, kinds.FORCE)
    early = read_transfer_moment(read, plain, transfer_moment)
    law = read_creep_law(
        read,
        plain.layers,
        method=method,
        creep=creep,
        final_creep=final_creep,
        ageing=ageing,
        shrinkage=shrinkage,
        relaxation=relaxation,
    )
    initial, working = solve_uncracked(plain, axial, bending, early)
    causes = creep_section(initial, law)
    final = causes.applied_to(initial)
    require_equilibrium(final.balance().residual)
    for notice in overstress_over_time(initial, final):
        read.warn(notice)
    if method == "djuric":
        exact = creep_section(initial, law.exact()).applied_to(initial)
        read.warn(inaccurate_rule(*error_of_rule(initial, final, exact)))
    before = UncrackedResult(read.origin, initial, working)
    return LongTermResult(read.origin, final, working, before, law, causes)
