"""A beam of one or more spans, before and after creep."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...core import Reader
from ...model.beam import PINNED, End, include_beam
from ...model.beam_parts import BondedTendon, Stretch
from ...model.free_strain import FreeStrain
from ...model.layers import Layer
from ...model.loads import LiveLoad, Loads
from ...model.section import Section
from ...model.stages import Stage
from ...units import Given
from ..creep.law import Method, read_creep_law
from .anchoring import anchored
from .guards import guard
from .reading import (
    read_first_loading,
    read_joints,
    read_short_term,
    read_stages,
    require_room_for_cases,
)
from .result import ContinuousResult
from .solved import SolvedBeam


def continuous(
    section: Section,
    *,
    spans: Given,
    ends: Sequence[End] = PINNED,
    load: Loads = 0,
    live_load: Loads | LiveLoad | None = None,
    free_strain: FreeStrain | None = None,
    creep: Given = 0,
    shrinkage: Given = 0,
    relaxation: Given = 0,
    method: Method = "dischinger",
    ageing: Given | None = None,
    final_creep: Given | None = None,
    stretches: Iterable[Stretch] = (),
    tendons: Iterable[BondedTendon] = (),
    transfer_load: Loads | None = None,
    settlement: Given | None = None,
    gradual_settlement: Given | None = None,
    joined_after_loading: bool = False,
    stages: Iterable[Stage] | None = None,
    unpropped_load: Loads | None = None,
    joint_bars: Iterable[Layer] = (),
) -> ContinuousResult:
    """An uncracked beam of one or more spans, before and after creep and shrinkage.

    This is the force method of Djurić's section 4. The beam is free to slide on its supports, but
    not to lift off them. All its concrete creeps alike, except for a deck. Shear strain is left
    out. It warns of cracks as :func:`long_term` does.

    Parameters
    ----------
    section
        The section wherever no stretch says otherwise. Its layers run straight.
    spans
        The length of each span from left to right, not an array of cases; but each length may be
        one.
    ends
        How the left end and the right end are held. A ``"pinned"`` end turns freely. A ``"fixed"``
        end cannot turn, though it still slides, so the beam has no normal force. A ``"free"`` end
        has no support, which makes its outer span a cantilever.
    load
        All the sustained load, self-weight included: a force per length over the whole beam, a
        :class:`PointLoad` or :class:`DistributedLoad`, or a list of these two, which act together.
        A list of forces per length is an array of cases, not a load for each span.
    live_load
        A load that comes after all creep and acts too briefly to creep. A :class:`LiveLoad` is
        placed where it does most harm, anew for each value. Any other load is given as ``load``
        is, and stays where you put it; arrays of its sizes or positions are then arrangements, one
        for each case. Either way, the result's ``envelope()`` gives the least and greatest values.
    free_strain
        A :class:`FreeStrain` along the whole beam, such as a temperature profile. It acts briefly
        and after all creep, together with the live load.
    creep, shrinkage, relaxation, method, ageing, final_creep
        As for :func:`long_term`.
    stretches
        A :class:`Stretch` for each part with another section. List the layers of all sections in
        the same order.
    tendons
        Any number of :class:`BondedTendon`.
    transfer_load
        The part of ``load`` that already acts as post-tensioned steel is anchored, usually the
        self-weight. The rest comes after grouting and stretches the tendons, so leaving this out
        overstates the prestress that is left.
    settlement
        How far each support sinks just after loading, the end supports included. A free end is no
        support.
    gradual_settlement
        The same, but growing in step with creep, as shrinkage does.
    joined_after_loading
        Whether the spans take all their load and all their prestress as simple beams, and are
        made continuous just after, before any settlement or creep. A fixed end is fixed only then,
        unless the beam is a single cantilever. A cantilever is one with its neighbour throughout.
    stages
        A :class:`Stage` for each later step of construction, as for :func:`long_term`. ``load`` is
        then only what acts from the first loading on, and each stage adds its own ``load``. A
        stage's :class:`Deck` covers the whole beam. If a stage is ``joined``, the spans are simple
        beams up to it, as they are at first with ``joined_after_loading``. The joint is taken to
        be as stiff as the section beside it. With a deck, the depths of ``free_strain`` begin at
        minus its thickness, since all depths run from the top of ``section``.
    unpropped_load
        For a composite beam that is built without props, the part of ``load`` that its steel
        :class:`Girder` carries alone: its own weight and the wet slab.
    joint_bars
        For spans that are joined later, each :class:`Layer` of bars that crosses the joints. The
        spans' own bars, strands and tendons end at a joint, so ``section_at`` finds neither their
        prestress nor their area there. These bars count at the joints alone. The bars of a deck
        cross too, unless the deck is cast before the spans are joined, and a steel
        :class:`Girder` is taken as spliced.

    Examples
    --------
    Creep brings spans that were joined after loading to 1 − exp(−φ) of the monolithic moment:

    >>> import eisenbeton as eb
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="50 cm", height="150 cm"),
    ...     concrete=eb.Concrete(modulus="340 000 kg/cm²", tensile_strength="55 kg/cm²"),
    ... )
    >>> beam = continuous(
    ...     section, spans=["20 m", "20 m"], load="2 Mp/m", creep=2, joined_after_loading=True
    ... )
    >>> beam
    Beam after creep, by Dischinger's law, solved exactly
      support_moments      [−86.47] Mpm
      reactions            [15.68, 48.65, 15.68] Mp
      midspan_deflections  [1.569, 1.569] cm
    >>> beam.initial.section_at("10 m").bottom_stress.round(1)
    <Quantity(53.3, 'kilopond / centimeter ** 2')>

    A span with a cantilever, and a live load on the one, on the other or on both:

    >>> crowd = eb.LiveLoad(intensity="1 Mp/m")
    >>> beam = continuous(
    ...     section, spans=["12 m", "4 m"], ends=("pinned", "free"), load="2 Mp/m", live_load=crowd
    ... )
    >>> beam.envelope(["6 m", "12 m"]).least.moment.round(1)
    <Quantity([ 24. -24.], 'megapond * meter')>
    """
    read = Reader()
    beam = anchored(read, include_beam(read, section, spans, stretches, tendons, ends))
    law = read_creep_law(
        read,
        beam.layers(),
        method=method,
        creep=creep,
        final_creep=final_creep,
        ageing=ageing,
        shrinkage=shrinkage,
        relaxation=relaxation,
    )
    first = read_first_loading(
        read,
        beam,
        law,
        load=load,
        transfer_load=transfer_load,
        settlement=settlement,
        gradual_settlement=gradual_settlement,
    )
    staged = read_stages(
        read,
        first,
        stages,
        joined_after_loading=joined_after_loading,
        unpropped_load=unpropped_load,
        final_creep=final_creep,
    )
    loading = read_joints(read, staged, joint_bars)
    actions, moving = read_short_term(read, loading, live_load, free_strain)
    require_room_for_cases(read, beam)
    permanent = SolvedBeam.of(loading, after_creep=loading.changes_with_time)
    solved = replace(permanent.under(actions), moving=moving)
    guard(read, solved)
    return ContinuousResult(read.inputs, solved)
