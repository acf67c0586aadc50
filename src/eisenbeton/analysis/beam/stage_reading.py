"""Read what stages add to the loading of a beam."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ...core import Reader
from ...model.frozen import snapped
from ...model.geometry import Polyline
from ...model.loads import Loads, PlainLoad, total_force
from ...model.stages import Stage, include_stages
from ...units import Given
from ..creep.timeline import read_timeline, require_room
from ..section.changes import on_bare_girders
from ..section.guards import more_than_the_whole
from .solver import Loading
from .stage_solver import StagedLoading


def read_stages(
    read: Reader,
    first: Loading,
    read_loads: Callable[[str, Any], tuple[PlainLoad, ...]],
    *,
    stages: Iterable[Stage],
    unpropped_load: Loads | None,
    final_creep: Given | None,
) -> Loading:
    """The loading with its stages, or as it is if there are none."""
    listed, beam = include_stages(read, stages), first.beam
    for i, stage in enumerate(listed):
        read.require(
            stage.moment is None,
            f"stages[{i}] has a moment, which only a section can take; give a beam's stage a load",
        )
    joins = [i for i, stage in enumerate(listed) if stage.joined]
    read.require(
        len(joins) + first.joined_after_loading <= 1,
        "the spans can be joined only once; give joined=True to one stage, and leave "
        "joined_after_loading out",
    )
    deduct = bool(beam.zones[0].deduct)
    timeline = read_timeline(read, listed, first.law, final_creep, deduct_steel=deduct)
    for zone in beam.zones:
        if zone.deduct:
            require_room(read, zone.section, timeline)
    added = tuple(
        () if stage.load is None else read_loads(f"stages[{i}].load", stage.load)
        for i, stage in enumerate(listed)
    )
    bare = () if unpropped_load is None else read_loads("unpropped_load", unpropped_load)
    if bare:
        _check_unpropped(read, first, bare)
    if not listed and not bare:
        return first
    first = replace(first, case_axes=min(len(read.cases), 1))
    joined_at = joins[0] if joins else None
    return StagedLoading(
        **vars(first), timeline=timeline, added=added, joined_at=joined_at, unpropped=bare
    )


def _check_unpropped(read: Reader, first: Loading, bare: tuple[PlainLoad, ...]) -> None:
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


def require_parts_covered(read: Reader, loading: Loading, profile: Polyline) -> None:
    """Refuse a free strain that leaves out a part that a stage adds."""
    for casting in loading.timeline.castings if isinstance(loading, StagedLoading) else ():
        part, name = casting.part, casting.part.kind.name.en
        top, bottom = part.top, part.top + part.section.height
        read.require(
            (snapped(profile.top, top) <= top) & (snapped(profile.bottom, bottom) >= bottom),
            f"the depths of free_strain must cover the {name} too. They run from the top of the "
            f"section below it, so begin them at minus the {name}'s thickness",
        )
