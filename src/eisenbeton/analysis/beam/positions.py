"""Read the position, and the side of it, at which a beam's result is asked for something."""

from typing import Any, Literal

from ...core import Inputs, Reader
from ...model.beam import LEFT, RIGHT, PlainBeam
from ...model.frozen import snapped
from ...model.loads import FROM_THE_LEFT
from ...units import Array, Given, InputError, kinds

Side = Literal["left", "right"]


def read_position(inputs: Inputs, beam: PlainBeam, position: Given) -> tuple[Reader, Array]:
    """The position, and a reader that has its cases and the result's."""
    read = Reader()
    read.include("the result", inputs)
    x = snapped(read.nonnegative("position", position, kinds.SPAN, FROM_THE_LEFT), beam.length)
    read.require(x <= beam.length, f"position lies beyond the beam's right end; {FROM_THE_LEFT}")
    return read, x


def read_side(side: Side | None, otherwise: Any = None) -> Any:
    if side is None:
        return otherwise
    if not isinstance(side, str) or side not in ("left", "right"):
        raise InputError(f"side must be 'left' or 'right', not {side!r:.40}")
    return LEFT if side == "left" else RIGHT
