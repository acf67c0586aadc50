"""The steps from the inputs of an uncracked section to its stresses."""

from dataclasses import dataclass

from ....analysis.section.moduli import Moduli
from ....analysis.section.state import State
from ....analysis.section.uncracked import UncrackedSolution
from ....core import Text
from ....model.geometry import Polyline
from ....units import kinds
from ....units.types import Real
from ...document.page import Cell, Page, Value
from . import elastic
from .cracked import prestress_steps, ratios
from .free_strain import free_strain_forces
from .section import (
    GROSS,
    gross_section,
    leave_out_empty_layers,
    modular_ratios,
    steel_part,
    steel_parts,
    transformed_section,
)

UNCRACKED = Text(
    "The concrete carries tension (state I), and does not creep.",
    "Der Beton nimmt Zug auf (Zustand I); Kriechen bleibt außer Ansatz.",
)
_BESIDE_A_STEP = [("just above", "knapp über", True), ("just below", "knapp unter", False)]


@dataclass(frozen=True)
class Fibre:
    """A place in the concrete: its name, the subscript of its stress, and its depth's symbol."""

    words: Text
    tag: str
    place: str
    depth: Real
    above: bool = False

    def stress(self, state: State) -> Real:
        return state.stress_at(self.depth, above=self.above)


def uncracked_steps(
    page: Page,
    state: State,
    working: UncrackedSolution,
    *,
    moduli: Moduli | None = None,
    deformation: bool = True,
) -> list[Fibre]:
    """From the inputs to the stresses and strains. ``moduli`` may override those entered."""
    section, linear, displaced = state.section, working.linear, state.section.displaced
    leave_out_empty_layers(page, section)
    page.heading(Text("Section", "Querschnitt"))
    gross_section(page, section)
    if moduli is None:
        modular_ratios(page, section)
    else:
        ratios(page, section, moduli)
    parts, holes = [GROSS], [GROSS]
    parts += steel_parts(section, lambda i, _: steel_part(i, displaces=displaced[i - 1]))
    holes += steel_parts(
        section, lambda i, _: steel_part(i, bonded=False, displaces=displaced[i - 1])
    )
    if len(parts) > 1:
        transformed_section(page, linear.section, parts, "i", source=elastic.after("Lardy (I)"))
    else:
        for letter in "AzI":
            page.alias(f"{letter}_i", f"{letter}_c")
    net = "c"
    if not working.shrinkage:
        page.absent("ε_cs")
    elif len(holes) > 1:
        net, words = "n", Text("Net area of concrete", "Nettofläche des Betons")
        transformed_section(page, section.net, holes, net, words, inertia=False)
    if moduli is None:
        elastic.locked_prestress(page, section, working.prestress)
    else:
        prestress_steps(page, section, moduli, working.prestress)
    free_strain_forces(page, section, working)
    shrinks = f"-E_c * ε_cs * A_{net}"
    more = f"{shrinks} + N_f", f"{shrinks} * (z_{net} - z_i) + M_f - N_f * z_i"
    elastic.fictitious_loads(page, state, linear, more)

    page.heading(Text("Stresses", "Spannungen"))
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
    # The figure marks the axis of the last state, so that of an earlier one would be a second x.
    if not page.interim and state.restraint is None and 0 < axis < section.height:
        equation = "x = h * σ_c_o / (σ_c_o - σ_c_u)"
        page.step(elastic.NEUTRAL_AXIS, equation, axis, kinds.LENGTH, result=True)
    if deformation:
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
            words = Text(f"Concrete {english} a depth of {place}", f"Beton {german} {place} Tiefe")
            fibres.append(Fibre(words, str(len(fibres)), f"z_{len(fibres)}", depth, above))
    fibres.append(bottom)
    head: list[Text] = [
        Text("Fibre", "Faser"),
        Text("Depth `z`", "Tiefe `z`"),
        Text("`ε_f`", "`ε_f`"),
    ]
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
