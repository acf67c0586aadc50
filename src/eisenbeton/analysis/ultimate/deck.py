"""What a deck changes at failure: a second concrete, with a curve and limits of its own.

The solver first takes the whole outline as the concrete below. One part then takes that concrete
out of the deck again, and another puts the deck's own in.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...model.geometry import Piece, Polyline
from ...model.section import PlainSection
from ...units import Array, anywhere
from .model import Design, Parabola
from .nonlinear import Bound, UltimateSection
from .nonlinear_parts import concrete_slabs


@dataclass(frozen=True)
class _Concrete:
    section: UltimateSection
    scale: Any
    """From the solver's strains to multiples of this concrete's own peak strain."""

    def resultant(self, top: Any, slope: Any, power: int) -> Array:
        return self.section.concrete(top * self.scale, slope * self.scale, power)


def deck_parts(
    design: Design,
    whole: UltimateSection,
    turned: PlainSection,
    turn: Callable[[Polyline], Polyline],
) -> tuple[_Concrete, _Concrete]:
    """The concrete to take out, and the concrete to put in. ``turn`` turns an outline over."""
    assert design.deck is not None
    deck, below = design.deck.section, design.concrete
    nothing = Piece(deck.height, turned.height, 0 * deck.height, 0 * deck.height)
    alone = replace(
        turned,
        outline=turn(Polyline((*deck.outline.pieces, nothing))),
        displaced=tuple(
            displaced * (i >= len(turned.layers) - len(deck.layers))
            for i, displaced in enumerate(turned.displaced)
        ),
    )

    def part(law: Parabola, sign: int) -> _Concrete:
        exponent = law.exponent if anywhere(law.exponent != 2) else None
        slabs = concrete_slabs(alone, sign * law.strength)
        return _Concrete(replace(whole, slabs=slabs, exponent=exponent), below.peak / law.peak)

    return part(below, -1), part(design.deck.concrete, 1)


def bounds_of_both(design: Design, hogging: Any) -> list[Bound]:
    """Each concrete crushes at its own more compressed edge.

    EN 1992-1-1:2004, 6.1: a wholly compressed section turns about the peak strain.
    """
    assert design.deck is not None
    height, joint, peak = design.section.height, design.deck.section.height, design.concrete.peak
    edges = (
        (design.concrete, np.where(hogging, 0.0, joint)[()]),
        (design.deck.concrete, np.where(hogging, height - joint, 0.0)[()]),
    )
    bounds = []
    for law, edge in edges:
        pivot = edge + (height - edge) * (1 - law.peak / law.limit)
        bounds += [Bound(edge, law.limit / peak), Bound(pivot, law.peak / peak)]
    return bounds
