"""Read the arguments that say what acts on a beam, and when."""

import math
from collections.abc import Iterable
from dataclasses import replace

from ...core import Notice, Reader, Text
from ...model.beam import PlainBeam, with_joints
from ...model.free_strain import FreeStrain
from ...model.frozen import flag, instance, listed, snapped
from ...model.geometry import Polyline
from ...model.layers import Layer
from ...model.loads import LiveLoad, Loads, PlainLiveLoad, PlainLoad, include_loads, total_force
from ...model.stages import Stage, include_stages
from ...units import Given, InputWarning, kinds
from ..creep.law import CreepLaw
from ..creep.timeline import Timeline, read_timeline, require_room
from ..section.changes import on_bare_girders
from ..section.guards import more_than_the_whole, refuse_blank
from ..section.uncracked import _require_cover
from .loading import Loading
from .positions import require_few_enough
from .solved import ShortTerm
from .spans import PerSupport, Spans

MAX_SPANS_OF_ALL_CASES = 2_000_000


def read_loads(
    read: Reader, name: str, given: Loads | None, beam: PlainBeam
) -> tuple[PlainLoad, ...]:
    """Read loads, and warn of a list of cases that looks like a load for each span."""
    if given is None:
        return ()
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


def read_first_loading(
    read: Reader,
    beam: PlainBeam,
    law: CreepLaw,
    *,
    load: Loads,
    settlement: Given | None,
    gradual_settlement: Given | None = None,
    transfer_load: Loads | None = None,
) -> Loading:
    read.require(
        transfer_load is None or any(layer.post_tensioned for layer in beam.layers()),
        "transfer_load matters only to post-tensioned steel, and the beam has none; give the "
        "whole load as load",
    )
    refuse_blank(load=load)
    loads = read_loads(read, "load", load, beam)
    early = read_loads(read, "transfer_load", transfer_load, beam)
    read.warn(more_than_the_whole("transfer_load", total_force(early), "load", total_force(loads)))
    sudden = _read_settlement(read, "settlement", settlement, beam)
    final = _read_settlement(read, "gradual_settlement", gradual_settlement, beam)
    gradual = tuple(down * law.progress for down in final)
    return Loading(beam, Timeline(law), loads, sudden, gradual, early)


def read_stages(
    read: Reader,
    first: Loading,
    stages: Iterable[Stage] | None,
    *,
    joined_after_loading: bool,
    unpropped_load: Loads | None,
    final_creep: Given | None,
) -> Loading:
    """The loading with all the steps in which the beam is built."""
    given, beam = include_stages(read, () if stages is None else stages), first.beam
    for i, stage in enumerate(given):
        read.require(
            stage.moment is None,
            f"stages[{i}] has a moment, which only a section can take; give a beam's stage a load",
        )
    joins = [i for i, stage in enumerate(given) if stage.joined]
    read.require(
        len(joins) + flag("joined_after_loading", joined_after_loading) <= 1,
        "the spans can be joined only once; give joined=True to one stage, and leave "
        "joined_after_loading out",
    )
    deduct = bool(beam.zones[0].deduct)
    timeline = read_timeline(read, given, first.law, final_creep, deduct_steel=deduct)
    for zone in beam.zones:
        if zone.deduct:
            require_room(read, zone.section, timeline)
    added = tuple(read_loads(read, f"stages[{i}].load", x.load, beam) for i, x in enumerate(given))
    bare = _read_unpropped(read, first, unpropped_load)
    return replace(
        first,
        timeline=timeline,
        added=added,
        unpropped=bare,
        joined_after_loading=bool(joined_after_loading),
        joined_at=joins[0] if joins else None,
        is_built_in_steps=bool(given or bare),
    )


def read_joints(read: Reader, loading: Loading, bars: Iterable[Layer]) -> Loading:
    """The loading with a joint at each redundant, if the spans are built apart."""
    joints = loading.spans.redundant if loading.starts_apart else range(0)
    beam = with_joints(read, loading.beam, joints, bars)
    return replace(loading, beam=beam.with_joint_bars(loading.is_joined()))


def read_short_term(
    read: Reader,
    loading: Loading,
    live_load: Loads | LiveLoad | None,
    free_strain: FreeStrain | None,
) -> tuple[ShortTerm, PlainLiveLoad | None]:
    """What has its place on the beam, and a live load that has none."""
    actions, moving = ShortTerm(), None
    if isinstance(live_load, LiveLoad):
        read.include("live_load", live_load._inputs)
        moving = live_load._plain
    else:
        actions = ShortTerm(read_loads(read, "live_load", live_load, loading.beam))
    if free_strain is not None:
        profile = _read_free_strain(read, loading, free_strain)
        actions = replace(actions, free_strain=profile, in_steel=free_strain.in_steel)
    return actions, moving


def require_room_for_cases(read: Reader, beam: PlainBeam) -> None:
    count = (len(beam.nodes) - 1) * math.prod(read.cases)
    require_few_enough("the spans of all the cases", count, MAX_SPANS_OF_ALL_CASES)


def _read_settlement(read: Reader, name: str, given: Given | None, beam: PlainBeam) -> PerSupport:
    count = len(Spans.of(beam).supported)
    if given is None:
        return (0.0,) * count
    named = listed(name, given)
    read.require(
        len(named) == count,
        f"{name} must list one value for each of the {count} supports, the end ones included; a "
        "free end is no support",
    )
    return tuple(read.signed(*item, kinds.LENGTH) for item in named)


def _read_unpropped(read: Reader, first: Loading, given: Loads | None) -> tuple[PlainLoad, ...]:
    bare = read_loads(read, "unpropped_load", given, first.beam)
    if not bare:
        return ()
    for zone in first.beam.zones:
        read.require(
            on_bare_girders(zone.section).area > 0,
            "unpropped_load is carried by a steel Girder alone, so every section of the beam needs "
            "one; for the wet deck on a concrete girder, give stages=[Stage(at=..., load=..., "
            "deck=...)]",
        )
    wholes = {"load": first.loads}
    if any(layer.post_tensioned for layer in first.beam.layers()):
        wholes["transfer_load"] = first.transfer_loads
    for name, whole in wholes.items():
        read.warn(
            more_than_the_whole("unpropped_load", total_force(bare), name, total_force(whole))
        )
    return bare


def _read_free_strain(read: Reader, loading: Loading, free_strain: FreeStrain) -> Polyline:
    instance("free_strain", free_strain, FreeStrain, "FreeStrain(depths=..., strains=...)")
    read.include("free_strain", free_strain._inputs)
    profile = free_strain._plain
    for casting in loading.timeline.castings:
        part, name = casting.part, casting.part.kind.name.en
        top, bottom = part.top, part.top + part.section.height
        read.require(
            (snapped(profile.top, top) <= top) & (snapped(profile.bottom, bottom) >= bottom),
            f"the depths of free_strain must cover the {name} too. They run from the top of the "
            f"section below it, so begin them at minus the {name}'s thickness",
        )
    for zone in loading.beam.zones:
        _require_cover(read, zone.section, profile, free_strain.in_steel)
    read.warn(
        Notice(
            (loading.law.creep > 0) & (not free_strain.in_steel),
            Text(
                "free_strain acts briefly and after all creep, as temperature does. If it stands "
                "for uneven shrinkage, creep would ease its stresses, and they are overstated here",
                "die freie Dehnung wirkt kurzzeitig und nach dem Kriechen, wie die Temperatur. "
                "Steht sie für ungleiches Schwinden, so baut das Kriechen die Spannungen ab; sie "
                "sind hier zu groß",
            ),
        )
    )
    return profile
