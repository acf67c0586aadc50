"""A section that has lost a share of its prestressed steel. Plain arrays in N and mm."""

from dataclasses import replace
from typing import Any

from ...core import Text
from ...model.section import PlainSection
from ...units import anywhere
from ..section.elastic import Linear
from ..section.state import State
from .steps import released

CORRODED = Text("after corrosion", "nach der Korrosion")


def is_prestressed(section: PlainSection) -> bool:
    return any(anywhere(layer.prestress * layer.area) for layer in section.layers)


def corrosion(state: State, share: Any) -> tuple[State, Linear]:
    """The state once this share of the prestressed steel is gone, and the step that leads to it.

    The force of the lost steel is released on the section that is left, which answers elastically.
    The step is that of a section without a deck.
    """
    section = state.section
    layers = tuple(
        replace(layer, area=layer.area * (1 - share * (layer.prestress > 0)))
        for layer in section.layers
    )
    left = replace(state, section=replace(section, layers=layers))
    held = left.balance()
    force = state.normal - held.concrete_force - held.steel_force
    moment = state.moment - held.concrete_moment - held.steel_moment
    about_top = moment + force * section.gross.centroid
    found = released(left, force, about_top)
    steel = tuple(line * (x.area > 0) for line, x in zip(found.steel, layers, strict=True))
    return replace(found, steel=steel), Linear.under(left.section.transformed(), force, about_top)
