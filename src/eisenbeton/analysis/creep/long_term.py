"""A section under sustained load, after creep, shrinkage and relaxation."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from ...core import Reader, anywhere
from ...core.cases import in_blocks
from ...core.verdict import Criterion
from ...model.section import Section, include_section
from ...model.stages import Stage
from ...units import Given, Quantity, kinds
from ...units.types import Real
from .. import omissions
from ..section.guards import read_transfer_moment
from ..section.staged_result import StagedSectionResult
from ..section.uncracked import ElasticResult, UncrackedResult, UncrackedSolution
from .closed_form import Modes
from .guards import BEFORE
from .law import METHOD_NAMES, Method, read_creep_law
from .life import Life, Lines, lines_of, read_later_loads
from .timeline import Timeline

T = TypeVar("T")


@dataclass(frozen=True, eq=False, repr=False)
class LongTermResult(StagedSectionResult):
    """What :func:`long_term` gives. Its own stresses and strains are the final ones.

    They include any live moment; :attr:`sustained` has them without it.

    A loss is a fall of a layer's stress under the permanent loads, with the layer as the first
    axis. The four causes add up to :attr:`total_loss`. A plain bar that creep compresses has a loss
    too. A live moment and corrosion change the stress, but do not count as losses.

    The decompression and cracking moments are those after the losses: totals, of which the part
    beyond the sustained moment acts too briefly to creep.
    """

    _analysis = "long_term"
    # Only the final state is kept; the rest is found on demand, so that a million cases fit.
    _given: Life

    @cached_property
    def initial(self) -> UncrackedResult:
        """The section just after its first loading, before any creep, shrinkage or stage."""
        given = self._given
        if given.is_built_in_steps:
            return self._of(given.until(-1))

        def kernel(given: Life) -> tuple[Lines, UncrackedSolution]:
            state, working = given.elastic()
            return lines_of(state), working

        lines, working = self._in_blocks(kernel)
        return ElasticResult(self._inputs, replace(given, live=0.0).state(lines), working)

    @cached_property
    def stages(self) -> tuple["LongTermResult", ...]:
        """The section just after each stage, with that stage's moment on it.

        A deck is still wet under the moment of its own stage, so it carries nothing there.

        Where a history stops short of a stage, it is the section at the history's ``creep``.
        """
        given = self._given
        return tuple(self._of(given.until(i)) for i in range(len(given.added)))

    @cached_property
    def sustained(self) -> "LongTermResult":
        """The section in the end under its permanent loads, with no live moment or corrosion."""
        given = self._given
        if anywhere(given.live):
            return self._of(replace(given, live=0.0))
        return self if self._corroded is None else self._of(given)

    @property
    def final(self) -> UncrackedResult:
        """The section after creep, shrinkage and relaxation: this result itself."""
        return self

    @property
    def elastic_loss(self) -> Quantity:
        """From release, and the elastic share of the first loads and of those of the stages."""
        return self._loss(0)

    @property
    def creep_loss(self) -> Quantity:
        """From creep under the prestress and the permanent loads."""
        return self._loss(1)

    @property
    def shrinkage_loss(self) -> Quantity:
        """From shrinkage, that of a deck included, as creep eases it."""
        return self._loss(2)

    @property
    def relaxation_loss(self) -> Quantity:
        """From relaxation, less what the steel regains as the concrete recovers."""
        return self._loss(3)

    @property
    def time_dependent_loss(self) -> Quantity:
        """From creep, shrinkage and relaxation together."""
        return self._fall_to_final(self._in_blocks(lambda g: g.timeless().steel_stresses()))

    @property
    def total_loss(self) -> Quantity:
        """From the given prestress to the final stress under the permanent loads."""
        return self._fall_to_final(tuple(layer.prestress for layer in self._state.section.layers))

    @property
    def steel_share(self) -> Real:
        """The steel's greatest share α of the section's stiffness, from 0 to 1, before any deck.

        For one layer in a rectangle it is n μ k / (1 + n μ k), in Senn's symbols. Djurić's rule is
        accurate while α φ stays below about 1.
        """
        shares = self._in_blocks(lambda g: Modes.of(g.section, g.section.transformed()).greater)
        return self._inputs.number(shares)

    def _in_blocks(self, kernel: Callable[[Life], T]) -> T:
        return in_blocks(kernel, self._given, self._inputs.cases)

    def _of(self, given: Life) -> "LongTermResult":
        lines = in_blocks(lambda g: lines_of(g.final()), given, self._inputs.cases)
        return LongTermResult(self._inputs, given.state(lines), given)

    def _loss(self, cause: int) -> Quantity:
        return self._per_layer(self._in_blocks(lambda given: given.loss(cause)))

    def _fall_to_final(self, before: tuple[Real, ...]) -> Quantity:
        pairs = zip(before, self.sustained._state.steel_stresses(), strict=True)
        return self._per_layer(tuple(start - end for start, end in pairs))

    def _other_states(self) -> Iterator[Criterion]:
        given = self._given
        yield Criterion(omissions.BEFORE_CREEP, where=given.law.creep > 0)
        yield Criterion(omissions.OTHER_STAGES, where=given.has_other_stages)
        yield Criterion(omissions.PERMANENT_ALONE, where=given.live != 0)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        _, rows = super()._summary()
        losses = self.total_loss
        for i, layer in enumerate(self._state.section.layers):
            if anywhere(layer.prestress * layer.area):
                rows[f"total_loss[{i}]"] = losses[i]
        when, method = self._given.when, METHOD_NAMES[self._given.law.method]
        return f"Uncracked section {when[0]}" + f", by {method}" * (when != BEFORE), rows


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
    live_moment: Given | None = None,
    stages: Iterable[Stage] | None = None,
    unpropped_moment: Given | None = None,
) -> LongTermResult:
    """The stresses of an uncracked section after creep, shrinkage and relaxation.

    The prestress and the first loads come at one time and stay. Shrinkage and relaxation then grow
    in step with creep, as in Djurić's /2/. Stages may add further loads and a deck on the way. As
    :func:`uncracked` does, it warns where the section or its deck would crack: at anchoring,
    before creep, at each stage, after creep or under the live moment.

    Parameters
    ----------
    section
        The section, with its prestress.
    creep
        The creep coefficient φ: creep strain over elastic strain under a constant stress.
    moment, normal
        The sustained moment, positive in sagging, and normal force, positive in tension, that
        act from the first loading on.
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
    live_moment
        A further moment that acts after all creep, too briefly to creep itself, on the whole
        section with its deck.
    stages
        A :class:`Stage` for each later step of construction, in the order of time. Its ``moment``
        is added to the moments before it, and its :class:`Deck` is then cast on top. Depths still
        run from the top of ``section``. ``"dischinger"`` follows stages to about 1e-12, and
        ``"djuric"`` applies his rule to each period between them; the other methods refuse them.
        In a history, a stage has happened wherever ``creep`` has reached its ``at``.
    unpropped_moment
        For a composite section that is built without props, the part of ``moment`` that its steel
        :class:`Girder` carries alone: its own weight and the wet slab. The result's strains and
        curvature then count from the unloaded girder, and so include the bending that the slab
        took up free of stress while it was wet.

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
    early = read_transfer_moment(read, plain, transfer_moment, bending)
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
    given = Life(plain, axial, bending, early, Timeline(law))
    if live_moment is not None or stages is not None or unpropped_moment is not None:
        given = read_later_loads(
            read,
            given,
            stages=() if stages is None else stages,
            live_moment=0 if live_moment is None else live_moment,
            unpropped_moment=0 if unpropped_moment is None else unpropped_moment,
            final_creep=final_creep,
            deduct_steel=section.deduct_steel,
        )
    final, notices = given.solve(read)
    for notice in notices:
        read.warn(notice)
    return LongTermResult(read.inputs, final, given)
