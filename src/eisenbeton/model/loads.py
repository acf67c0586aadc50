"""Loads on a beam. They act downwards when positive, and positions run from its left end."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..core import Reader
from ..units import Array, Given, Quantity, kinds
from .frozen import Frozen, snapped

FROM_THE_LEFT = "positions run from the beam's left end"


@dataclass(frozen=True)
class PlainPointLoad:
    force: Array
    position: Array


@dataclass(frozen=True)
class PlainDistributedLoad:
    intensity: Array
    start: Array
    end: Any
    """``None`` stands for the right end until :func:`include_loads` knows the beam's length."""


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
            None if end is None else read.positive("end", end, kinds.SPAN, FROM_THE_LEFT),
        )
        if plain.end is not None:
            read.require(plain.end > plain.start, f"end must lie beyond start; {FROM_THE_LEFT}")
        self._plain: PlainDistributedLoad
        self._freeze(
            intensity=read.quantity(plain.intensity, kinds.LINE_LOAD),
            start=read.quantity(plain.start, kinds.SPAN),
            end=None if plain.end is None else read.quantity(plain.end, kinds.SPAN),
            _plain=plain,
            _inputs=read.inputs,
        )


Loads = Given | PointLoad | DistributedLoad
PlainLoad = PlainPointLoad | PlainDistributedLoad


def include_loads(read: Reader, name: str, loads: Loads, length: Array) -> tuple[PlainLoad, ...]:
    """Read a load object, a list of them, or a force per length over the whole beam.

    A list of nothing but forces per length is an array of cases, as everywhere else. Beside a load
    object, a force per length is one more load, over the whole beam.
    """
    objects = PointLoad | DistributedLoad
    if isinstance(loads, list | tuple) and (
        not loads or any(isinstance(x, objects) for x in loads)
    ):
        return tuple(_one(read, f"{name}[{i}]", load, length) for i, load in enumerate(loads))
    return (_one(read, name, loads, length),)


def _one(read: Reader, name: str, load: Any, length: Array) -> PlainLoad:
    if isinstance(load, PointLoad | DistributedLoad):
        return _placed(read, name, load, length)
    return PlainDistributedLoad(read.signed(name, load, kinds.LINE_LOAD), 0 * length, length)


def total_force(loads: Sequence[PlainLoad]) -> Any:
    """The sum of the loads."""
    return sum(
        load.force if isinstance(load, PlainPointLoad) else load.intensity * (load.end - load.start)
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
    end = length if load._plain.end is None else snapped(load._plain.end, length)
    read.require((end <= length) & (load._plain.start < end), beyond)
    return PlainDistributedLoad(load._plain.intensity, load._plain.start, end)
