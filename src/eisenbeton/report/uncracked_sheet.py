"""The calculation sheet of an uncracked section."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..analysis.state import State
from ..analysis.uncracked import ElasticResult, Working
from ..model.geometry import Polyline
from ..units import kinds
from . import elastic_sheet as elastic
from .dispatch import write
from .equilibrium import equilibrium
from .free_strain_sheet import free_strain_forces, free_strain_input
from .page import Cell, Page, Value
from .section_sheet import (
    GROSS,
    gross_section,
    modular_ratios,
    numbered,
    section_inputs,
    steel_part,
    transformed_section,
)
from .view import Words

UNCRACKED: Words = (
    "The concrete carries tension (state I), and does not creep.",
    "Der Beton nimmt Zug auf (Zustand I); Kriechen bleibt außer Ansatz.",
)
_BESIDE_A_STEP = [("just above", "knapp über", True), ("just below", "knapp unter", False)]


@dataclass(frozen=True)
class Fibre:
    """A place in the concrete: its name, the subscript of its stress, and its depth's symbol."""

    words: Words
    tag: str
    place: str
    depth: Any
    above: bool = False

    def stress(self, state: State) -> Any:
        return state.stress_at(self.depth, above=self.above)


@write.register
def _(result: ElasticResult, page: Page) -> None:
    state, working = page.view.pick((result._state, result._working))
    page.title = ("Stresses in the uncracked section", "Spannungen im ungerissenen Querschnitt")
    section_inputs(page, state.section)
    elastic.loads(page, state, working.transfer_moment)
    words = ("Shrinkage, as a free shortening", "Schwindmaß (freie Verkürzung)")
    page.given(words, "ε_cs", working.shrinkage, kinds.FREE_STRAIN, optional=True)
    free = free_strain_input(page, working)
    steel = elastic.steel_assumptions(state.section)
    page.assumptions(elastic.PLANE, UNCRACKED, *free, *steel, elastic.SIGNS)
    fibres = uncracked_steps(page, state, working)
    _limit_moments(page, ElasticResult(result._origin, state, working), fibres)
    equilibrium(page, state)


def uncracked_steps(page: Page, state: State, working: Working) -> list[Fibre]:
    """From the inputs to the stresses and strains."""
    section, linear = state.section, working.linear
    page.heading(("Section", "Querschnitt"))
    gross_section(page, section)
    modular_ratios(page, section)
    parts, holes = [GROSS], [GROSS]
    for (i, _), displaced in zip(numbered(section), section.displaced, strict=True):
        parts += steel_part(i, displaces=displaced)
        holes += steel_part(i, bonded=False, displaces=displaced)
    if section.layers:
        transformed_section(page, linear.section, parts, "i", source=elastic.after("Lardy (I)"))
    else:
        for letter in "AzI":
            page.alias(f"{letter}_i", f"{letter}_c")
    net = "c"
    if not working.shrinkage:
        page.absent("ε_cs")
    elif len(holes) > 1:
        net, words = "n", ("Net area of concrete", "Nettofläche des Betons")
        transformed_section(page, section.net, holes, net, words, inertia=False)
    elastic.locked_prestress(page, section, working.prestress)
    free_strain_forces(page, section, working)
    shrinks = f"-E_c * ε_cs * A_{net}"
    more = f"{shrinks} + N_f", f"{shrinks} * (z_{net} - z_i) + M_f - N_f * z_i"
    elastic.fictitious_loads(page, section, linear, more)

    page.heading(("Stresses", "Spannungen"))
    fibres = _fibres(page, state, working.free_strain)
    for fibre in fibres:
        page.step(
            fibre.words,
            f"σ_c_{fibre.tag} = {elastic.stress_at(fibre.place)} + E_c * (ε_cs - ε_f_{fibre.tag})",
            fibre.stress(state),
            kinds.STRESS,
            elastic.after("Lardy (3)" if working.free_strain is None else "Lardy (I)"),
            result=True,
        )
    elastic.steel_stresses(
        page, state, free_strain=working.free_strain is not None and working.free_strain_in_steel
    )
    axis = state.neutral_axis()
    if state.restraint is None and 0 < axis < section.height:
        equation = "x = h * σ_c_o / (σ_c_o - σ_c_u)"
        page.step(elastic.NEUTRAL_AXIS, equation, axis, kinds.LENGTH, result=True)
    elastic.deformations(page, state)
    return fibres


def _fibres(page: Page, state: State, profile: Polyline | None) -> list[Fibre]:
    """Both edges, and each corner of a free strain between them."""
    height = state.section.height
    top = Fibre(elastic.TOP, "o", "0", 0.0)
    bottom = Fibre(elastic.BOTTOM, "u", "h", height, above=True)
    if profile is None:
        page.absent("ε_f_o", "ε_f_u")
        return [top, bottom]
    fibres = [top]
    for depth in sorted({float(p.top) for p in profile.pieces if 0 < p.top < height}):
        steps = abs(profile.at(depth) - profile.at(depth, above=True)) > 1e-15
        place = page.view.quantity(depth, kinds.LENGTH)
        for english, german, above in _BESIDE_A_STEP if steps else [("at", "in", False)]:
            words = (f"Concrete {english} a depth of {place}", f"Beton {german} {place} Tiefe")
            fibres.append(Fibre(words, str(len(fibres)), f"z_{len(fibres)}", depth, above))
    fibres.append(bottom)
    head: list[Words] = [("Fibre", "Faser"), ("Depth `z`", "Tiefe `z`"), ("`ε_f`", "`ε_f`")]
    rows: list[list[Cell]] = [
        [
            fibre.tag,
            Value(fibre.depth, kinds.LENGTH, f"z_{fibre.tag}"),
            Value(profile.at(fibre.depth, above=fibre.above), kinds.STRAIN, f"ε_f_{fibre.tag}"),
        ]
        for fibre in fibres
    ]
    page.table(head, rows)
    return fibres


def _limit_moments(page: Page, single: ElasticResult, fibres: list[Fibre]) -> None:
    """On the side that the moment stretches."""
    state, centroid = single._state, single._working.linear.section.centroid
    side = -1 if state.moment < 0 else 1
    strength = state.section.concrete.tensile_strength
    limits: list[tuple[Words, str, str, Any]] = []
    if state.normal or any(layer.prestress for layer in state.section.layers):
        limits.append((("Decompression moment", "Dekompressionsmoment"), "M_dec", "0", 0.0))
    if strength is not None:
        limits.append((("Cracking moment", "Rissmoment"), "M_cr", "f_ct", strength))
    stretched = [fibre for fibre in fibres if side * (fibre.depth - centroid) > 0]
    if not limits or not stretched:
        return
    if side > 0:
        page.heading(("Limits in sagging", "Grenzmomente bei Zug unten"))
    else:
        page.heading(("Limits in hogging", "Grenzmomente bei Zug oben"))
    for words, name, symbol, limit in limits:
        first = stretched[
            np.argmin([(limit - f.stress(state)) / abs(f.depth - centroid) for f in stretched])
        ]
        equation = f"{name} = M + ({symbol} - σ_c_{first.tag}) * I_i / ({first.place} - z_i)"
        page.step(words, equation, single._moment_at(limit, side), kinds.MOMENT, result=True)
