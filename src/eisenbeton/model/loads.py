"""Loads on a beam. They act downwards when positive, and positions run from its left end."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..core import Reader, require
from ..units import Array, Given, Quantity, kinds
from ..units.types import Real
from .frozen import Frozen, listed, snapped, stacked

FROM_THE_LEFT = "positions run from the beam's left end"
MAX_LOADS, MAX_AXLES = 1000, 100
_TO_THE_END = cast("Array", np.inf)
_SPACING = replace(
    kinds.SPAN, name="a spacing of axles", german="einen Achsabstand", usual=(300, 100_000)
)
_FACTOR = replace(kinds.NUMBER, name="a load factor", german="einen Lastfaktor", usual=(0.01, 10))


@dataclass(frozen=True)
class PlainPointLoad:
    force: Array
    position: Array


@dataclass(frozen=True)
class PlainDistributedLoad:
    intensity: Array
    start: Array
    end: Array
    """Infinite for the right end, until :func:`include_loads` knows the beam's length."""


@dataclass(frozen=True, eq=False, repr=False, init=False)
class PointLoad(Frozen):
    """A force, downwards when positive, at a position measured from the beam's left end.

    On a :func:`slab` it is a load along a line across the span, such as ``"8 kN/m"`` from a wall.

    >>> PointLoad(force="5 t", position="4 m")
    PointLoad(force='5 Mp', position='4 m')
    """

    force: Quantity
    position: Quantity

    def __init__(self, *, force: Given, position: Given) -> None:
        read = Reader(allow_per_width=True)
        plain = PlainPointLoad(
            read.signed("force", force, kinds.FORCE),
            read.nonnegative("position", position, kinds.SPAN, FROM_THE_LEFT),
        )
        self._plain: PlainPointLoad
        self._freeze(
            force=read.quantity(plain.force, kinds.FORCE),
            position=read.quantity(plain.position, kinds.SPAN),
            _plain=plain,
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class DistributedLoad(Frozen):
    """A uniform force per length, downwards when positive, over all of a beam or a part of it.

    ``start`` and ``end`` are measured from the beam's left end, and default to its two ends. On a
    :func:`slab` the intensity is a load per area, such as ``"500 kg/m²"``.

    >>> DistributedLoad(intensity="2 t/m", end="4 m")
    DistributedLoad(intensity='2 Mp/m', start='0 m', end='4 m')
    """

    intensity: Quantity
    start: Quantity
    end: Quantity | None

    def __init__(self, *, intensity: Given, start: Given = 0, end: Given | None = None) -> None:
        read = Reader(allow_per_width=True)
        plain = PlainDistributedLoad(
            read.signed("intensity", intensity, kinds.LINE_LOAD),
            read.nonnegative("start", start, kinds.SPAN, FROM_THE_LEFT),
            _TO_THE_END if end is None else read.positive("end", end, kinds.SPAN, FROM_THE_LEFT),
        )
        read.require(plain.end > plain.start, f"end must lie beyond start; {FROM_THE_LEFT}")
        self._plain: PlainDistributedLoad
        self._freeze(
            intensity=read.quantity(plain.intensity, kinds.LINE_LOAD),
            start=read.quantity(plain.start, kinds.SPAN),
            end=None if end is None else read.quantity(plain.end, kinds.SPAN),
            _plain=plain,
            _inputs=read.inputs,
        )


@dataclass(frozen=True)
class PlainLiveLoad:
    """Its loads are as they were given, without its factor."""

    intensity: Array | None
    axles: tuple[Array, ...]
    spacings: tuple[Array, ...]
    factor: Array


@dataclass(frozen=True, eq=False, repr=False, init=False)
class LiveLoad(Frozen):
    """A load that stands wherever it does harm and nowhere else, for ``continuous(live_load=...)``.

    The beam places it anew for each value that you ask for. Give ``intensity``, ``axles`` or both.

    Parameters
    ----------
    intensity
        A force per length, which may cover any parts of the member. On a :func:`slab` it is a
        load per area.
    axles
        The force of each axle of one vehicle, from front to back. This is a list of axles, not an
        array of cases; but each force may be one. The vehicle travels both ways, may be partly or
        wholly off the member, and acts together with ``intensity``. All its axles that are on the
        member count, even one that relieves it. On a slab, each force is per width.
    spacings
        The distance from each axle to the next, or one distance for all.
    factor
        It multiplies the intensity and the axles, as an allowance for impact does.

    Examples
    --------
    >>> LiveLoad(intensity="1,6 t/m", axles=["8 t"] * 3, spacings="1,5 m", factor=1.2)
    LiveLoad(intensity='1.6 Mp/m', axles='[8, 8, 8] Mp', spacings='[1.5, 1.5] m', factor=1.2)
    """

    intensity: Quantity | None
    axles: Quantity | None
    spacings: Quantity | None
    factor: Real

    def __init__(
        self,
        *,
        intensity: Given | None = None,
        axles: Given | None = None,
        spacings: Given | None = None,
        factor: Given = 1,
    ) -> None:
        read, hint = Reader(allow_per_width=True), "a live load acts downwards"
        named_axles, named_spacings = _vehicle(axles, spacings)
        read.require(
            intensity is not None or bool(named_axles), "give a LiveLoad an intensity or axles"
        )
        even = None
        if intensity is not None:
            even = read.nonnegative("intensity", intensity, kinds.LINE_LOAD, hint)
        forces = tuple(read.nonnegative(*axle, kinds.FORCE, hint) for axle in named_axles)
        gaps = tuple(read.positive(*gap, _SPACING) for gap in named_spacings)
        times = read.nonnegative("factor", factor, _FACTOR)
        self._plain: PlainLiveLoad
        self._freeze(
            intensity=None if even is None else read.quantity(even, kinds.LINE_LOAD),
            axles=read.quantity(stacked(forces, read.cases), kinds.FORCE) if forces else None,
            spacings=read.quantity(stacked(gaps, read.cases), kinds.SPAN) if gaps else None,
            factor=read.number(times),
            _plain=PlainLiveLoad(even, forces, gaps, times),
            _inputs=read.inputs,
        )


def _vehicle(
    axles: Given | None, spacings: Given | None
) -> tuple[list[tuple[str, Given]], list[tuple[str, Given]]]:
    """The named axles, and a named spacing behind each but the last."""
    forces = [] if axles is None else listed("axles", axles)
    gaps = [] if spacings is None else listed("spacings", spacings)
    require(
        len(forces) <= MAX_AXLES,
        f"axles lists {len(forces)} axles, over the limit of {MAX_AXLES}; give a long train as an "
        "intensity",
    )
    needed = max(len(forces) - 1, 0)
    require(
        len(gaps) == needed or len(gaps) == 1 < needed,
        f"axles lists {len(forces)} and spacings lists {len(gaps)}; give the distance from each "
        "axle to the next, or one distance for all. An array of cases goes inside those lists",
    )
    return forces, gaps * needed if len(gaps) == 1 else gaps


Loads = Given | PointLoad | DistributedLoad
PlainLoad = PlainPointLoad | PlainDistributedLoad


def include_loads(read: Reader, name: str, loads: Loads, length: Array) -> tuple[PlainLoad, ...]:
    """Read a load object, a list of them, or a force per length over the whole beam.

    A list of nothing but forces per length is an array of cases, as everywhere else. Beside a load
    object, a force per length is one more load, over the whole beam.
    """
    objects = PointLoad | DistributedLoad | LiveLoad
    if isinstance(loads, list | tuple) and (
        not loads or any(isinstance(x, objects) for x in loads)
    ):
        read.require(
            len(loads) <= MAX_LOADS,
            f"{name} lists {len(loads)} loads, over the limit of {MAX_LOADS}; give close point "
            "loads as a DistributedLoad, and a vehicle as a LiveLoad",
        )
        return tuple(_one(read, f"{name}[{i}]", load, length) for i, load in enumerate(loads))
    return (_one(read, name, loads, length),)


def _one(read: Reader, name: str, load: object, length: Array) -> PlainLoad:
    read.require(
        not isinstance(load, LiveLoad),
        f"{name} is a LiveLoad, which only continuous can place, and only as its whole live_load; "
        "give any other load as a force per length, a PointLoad or a DistributedLoad",
    )
    if isinstance(load, PointLoad | DistributedLoad):
        return _placed(read, name, load, length)
    return PlainDistributedLoad(read.signed(name, load, kinds.LINE_LOAD), 0 * length, length)


def total_force(loads: Sequence[PlainLoad]) -> Real:
    """The sum of the loads."""
    return sum(
        load.force if isinstance(load, PlainPointLoad) else load.intensity * (load.end - load.start)
        for load in loads
    )


def scaled(loads: Sequence[PlainLoad], factor: Real) -> tuple[PlainLoad, ...]:
    return tuple(
        replace(load, force=load.force * factor)
        if isinstance(load, PlainPointLoad)
        else replace(load, intensity=load.intensity * factor)
        for load in loads
    )


def load_breaks(loads: Sequence[PlainLoad]) -> Iterable[Array]:
    """The positions between which the loads' moment is a parabola."""
    for load in loads:
        yield from [load.position] if isinstance(load, PlainPointLoad) else [load.start, load.end]


def _placed(read: Reader, name: str, load: PointLoad | DistributedLoad, length: Array) -> PlainLoad:
    read.include(name, load._inputs)
    beyond = f"{name} lies beyond the beam's right end; {FROM_THE_LEFT}"
    if isinstance(load, PointLoad):
        position = snapped(load._plain.position, length)
        read.require(position <= length, beyond)
        return PlainPointLoad(load._plain.force, position)
    end = length if load.end is None else snapped(load._plain.end, length)
    read.require((end <= length) & (load._plain.start < end), beyond)
    return PlainDistributedLoad(load._plain.intensity, load._plain.start, end)
