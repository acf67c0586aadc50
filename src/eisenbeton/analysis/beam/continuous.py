"""A beam of one or more spans, before and after creep."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...core import Notice, Reader, Text, anywhere
from ...core.cases import in_blocks
from ...model.beam import PINNED, End, PlainBeam, include_beam, with_joints
from ...model.beam_parts import BondedTendon, Stretch
from ...model.free_strain import FreeStrain
from ...model.frozen import flag, instance, listed
from ...model.layers import Layer
from ...model.loads import Loads, PlainLoad, include_loads, total_force
from ...model.section import Section
from ...model.stages import Stage
from ...units import Cases, Given, InputWarning, kinds
from ..creep.law import Method, read_creep_law
from ..section.guards import more_than_the_whole
from ..section.uncracked import _require_cover
from .anchoring import anchored
from .brief import Brief
from .result import ContinuousResult
from .solved import SolvedBeam, SolvedBrief
from .solver import Loading
from .spans import PerSupport, Spans
from .stage_reading import read_stages, require_parts_covered
from .stage_solver import StagedLoading
from .staged import StagedBeam
from .survey import survey, survey_brief


def continuous(
    section: Section,
    *,
    spans: Given,
    ends: Sequence[End] = PINNED,
    load: Loads = 0,
    live_load: Loads | None = None,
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
        A load that comes after all creep and acts too briefly to creep, given as ``load`` is.
        Arrays of its sizes or positions are arrangements, one for each case, and the result's
        ``envelope()`` gives the least and greatest values over all of them.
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

    A span with a cantilever, and a live load on the one or on the other:

    >>> live = [
    ...     eb.DistributedLoad(intensity=eb.Q([1, 0], "Mp/m"), end="12 m"),
    ...     eb.DistributedLoad(intensity=eb.Q([0, 1], "Mp/m"), start="12 m"),
    ... ]
    >>> beam = continuous(
    ...     section, spans=["12 m", "4 m"], ends=("pinned", "free"), load="2 Mp/m", live_load=live
    ... )
    >>> beam.envelope(["6 m", "12 m"]).least.moment.round(1)
    <Quantity([ 24. -24.], 'megapond * meter')>
    """
    read = Reader()
    beam = anchored(read, include_beam(read, section, spans, stretches, tendons, ends))
    loads = read_loads(read, "load", load, beam)
    early = _read_transfer_load(read, beam, transfer_load)
    read.warn(more_than_the_whole("transfer_load", total_force(early), "load", total_force(loads)))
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
    sudden = _read_settlement(read, "settlement", settlement, beam)
    final = _read_settlement(read, "gradual_settlement", gradual_settlement, beam)
    gradual = tuple(down * law.progress for down in final)
    joined = flag("joined_after_loading", joined_after_loading)
    cases = read.cases
    loading = Loading(beam, loads, early, sudden, gradual, joined, law, min(len(cases), 1))
    if stages is not None or unpropped_load is not None:
        loading = read_stages(
            read,
            loading,
            lambda name, given: read_loads(read, name, given, beam),
            stages=() if stages is None else stages,
            unpropped_load=unpropped_load,
            final_creep=final_creep,
        )
    loading = _with_joints(read, loading, joint_bars)
    cases = read.cases
    brief = _read_brief(read, loading, live_load, free_strain)
    changes = any(map(anywhere, (law.creep, law.shrinkage, law.relaxation, *gradual)))
    if isinstance(loading, StagedLoading):
        solved: SolvedBeam = StagedBeam.in_blocks(loading, cases, changes or bool(loading.added))
    else:
        solved = SolvedBeam.in_blocks(loading, cases, changes)
    composite = isinstance(loading, StagedLoading) or any(x.is_girder for x in beam.layers())
    reinforced = not (beam.is_prestressed or composite)
    looking = partial(survey, reinforced=reinforced)
    in_blocks(looking, solved, cases, loading.block).report(read)
    if brief is not None:
        solved = _with_brief(solved, brief, read.cases)
        looking = partial(survey_brief, reinforced=reinforced)
        in_blocks(looking, solved, read.cases, solved.block).report(read)
    return ContinuousResult(read.inputs, solved)


def _with_joints(read: Reader, loading: Loading, bars: Iterable[Layer]) -> Loading:
    staged = isinstance(loading, StagedLoading) and loading.joined_at is not None
    apart = staged or loading.joined_after_loading
    beam = with_joints(read, loading.beam, loading.spans.redundant if apart else range(0), bars)
    if isinstance(loading, StagedLoading):
        beam = beam.with_joint_bars(loading.is_joined(len(loading.added)))
    return replace(loading, beam=beam, case_axes=min(len(read.cases), 1))


def _with_brief(solved: SolvedBeam, brief: Brief, cases: Cases) -> SolvedBeam:
    """Creep has been followed once, however many arrangements the live load has."""
    solved = solved.with_case_axes(min(len(cases), 1))
    block = solved.loading.block
    found = in_blocks(lambda job: job[0].solve_brief(job[1]), (solved, brief), cases, block)
    return replace(solved, brief=SolvedBrief(brief, found))


def read_loads(read: Reader, name: str, given: Any, beam: PlainBeam) -> tuple[PlainLoad, ...]:
    """Read loads, and warn of a list of cases that looks like a load for each span."""
    loads = include_loads(read, name, given, beam.length)
    count = len(beam.nodes) - 1
    if isinstance(given, list | tuple) and len(loads) == 1 < count == len(given):
        read.warn(
            Notice(
                True,
                Text(
                    f"`{name}` lists {count} values and the beam has {count} spans. They are "
                    f"taken as {count} separate cases, each over the whole beam⟦. For a load on "
                    "one span, give DistributedLoad(intensity=..., start=..., end=...). If cases "
                    "are meant, give them as Q([...], unit)⟧",
                    f"`{name}` nennt {count} Werte, und der Träger hat {count} Felder. Sie gelten "
                    f"als {count} getrennte Fälle, jeder über den ganzen Träger",
                ),
                category=InputWarning,
            )
        )
    return loads


def _read_brief(
    read: Reader,
    loading: Loading,
    live_load: Loads | None,
    free_strain: FreeStrain | None,
) -> Brief | None:
    beam, law = loading.beam, loading.law
    loads = () if live_load is None else read_loads(read, "live_load", live_load, beam)
    if free_strain is None:
        return Brief(loads, None, False) if loads else None
    instance("free_strain", free_strain, FreeStrain, "FreeStrain(depths=..., strains=...)")
    read.include("free_strain", free_strain._inputs)
    require_parts_covered(read, loading, free_strain._plain)
    for zone in beam.zones:
        _require_cover(read, zone.section, free_strain._plain, free_strain.in_steel)
    read.warn(
        Notice(
            (law.creep > 0) & (not free_strain.in_steel),
            Text(
                "free_strain acts briefly and after all creep, as temperature does. If it stands "
                "for uneven shrinkage, creep would ease its stresses, and they are overstated here",
                "die freie Dehnung wirkt kurzzeitig und nach dem Kriechen, wie die Temperatur. "
                "Steht sie für ungleiches Schwinden, so baut das Kriechen die Spannungen ab; sie "
                "sind hier zu groß",
            ),
        )
    )
    return Brief(loads, free_strain._plain, free_strain.in_steel)


def _read_transfer_load(read: Reader, beam: PlainBeam, load: Loads | None) -> tuple[PlainLoad, ...]:
    if load is None:
        return ()
    read.require(
        any(layer.post_tensioned for layer in beam.layers()),
        "transfer_load matters only to post-tensioned steel, and the beam has none; give the "
        "whole load as load",
    )
    return read_loads(read, "transfer_load", load, beam)


def _read_settlement(read: Reader, name: str, given: Given | None, beam: PlainBeam) -> PerSupport:
    count = len(Spans.of(beam).supported)
    named = listed(name, [0] * count if given is None else given)
    read.require(
        len(named) == count,
        f"{name} must list one value for each of the {count} supports, the end ones included; a "
        "free end is no support",
    )
    return tuple(read.signed(*item, kinds.LENGTH) for item in named)
