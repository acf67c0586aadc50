"""The calculation sheet of an uncracked section."""

from collections.abc import Callable

from ...analysis.section.limit_moments import LimitMoment, cracking, decompression
from ...analysis.section.state import State
from ...analysis.section.uncracked import ElasticResult
from ...core import Text
from ...units import kinds
from ..document.page import Page
from .blocks import elastic
from .blocks.equilibrium import equilibrium
from .blocks.free_strain import free_strain_input
from .blocks.section import (
    section_inputs,
)
from .blocks.uncracked import UNCRACKED, Fibre, uncracked_steps


def write(result: ElasticResult, page: Page) -> None:
    state, working = page.view.pick((result._state, result._working))
    page.title = Text("Stresses in the uncracked section", "Spannungen im ungerissenen Querschnitt")
    section_inputs(page, state.section)
    elastic.loads(page, state, working.transfer_moment)
    words = Text("Shrinkage, as a free shortening", "Schwindmaß (freie Verkürzung)")
    page.given(words, "ε_cs", working.shrinkage, kinds.FREE_STRAIN, optional=True)
    free = free_strain_input(page, working)
    steel = elastic.steel_assumptions(state.section)
    page.assumptions(elastic.PLANE, UNCRACKED, *free, *steel, elastic.SIGNS)
    fibres = uncracked_steps(page, state, working)
    _limit_moments(page, state, fibres)
    equilibrium(page, state)


def _limit_moments(page: Page, state: State, fibres: list[Fibre]) -> None:
    """On the side that the moment stretches."""
    centroid = state.section.transformed().centroid
    side = -1 if state.moment < 0 else 1
    strength = state.section.concrete.tensile_strength
    limits: list[tuple[Text, str, str, Callable[[State, int], LimitMoment]]] = []
    if state.normal or any(layer.prestress for layer in state.section.layers):
        limits.append(
            (Text("Decompression moment", "Dekompressionsmoment"), "M_dec", "0", decompression)
        )
    if strength is not None:
        limits.append((Text("Cracking moment", "Rissmoment"), "M_cr", "f_ct", cracking))
    stretched = [fibre for fibre in fibres if side * (fibre.depth - centroid) > 0]
    if not limits or not stretched:
        return
    if side > 0:
        page.heading(Text("Limits in sagging", "Grenzmomente bei Zug unten"))
    else:
        page.heading(Text("Limits in hogging", "Grenzmomente bei Zug oben"))
    for words, name, symbol, limit in limits:
        found = limit(state, side)
        first = min(stretched, key=lambda f: (abs(f.depth - found.depth), -f.stress(state)))
        equation = f"{name} = M + ({symbol} - σ_c_{first.tag}) * I_i / ({first.place} - z_i)"
        page.step(words, equation, found.moment, kinds.MOMENT, result=True)
        for notice in found.notices:
            page.notice(notice)
