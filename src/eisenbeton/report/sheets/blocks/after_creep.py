"""What changes a section after creep: brief actions, and corrosion.

Each is an elastic step. It starts from the stresses whose symbols have the ending ``before``.
"""

from typing import Any

from ....analysis.creep.corrosion import corrosion
from ....analysis.creep.deck import is_decked
from ....analysis.section.state import State
from ....analysis.section.uncracked import Working
from ....core import Text
from ....units import kinds
from ...document.page import Page, Value, total
from . import creep
from .deck_after_creep import corroded_section
from .free_strain import free_strain_forces
from .section import Part, layer_name, numbered, transformed_section
from .stage_steps import Step

CORRODED = Text("after corrosion", "nach Korrosion")
LOCAL_DAMAGE = Text(
    "Corrosion is local, so the moments stay as they are. The force of the lost steel is "
    "released on the section that is left, which answers elastically.",
    "Die Korrosion ist örtlich begrenzt; die Momente bleiben unverändert. Die Kraft "
    "des verlorenen Stahls wird auf den Restquerschnitt angesetzt, der elastisch antwortet.",
)


def brief_steps(page: Page, state: State, working: Working, before: str, when: Text) -> None:
    """From ``ΔM_q`` to the stresses that end in ``_q``."""
    section, profile = state.section, working.free_strain
    free_strain_forces(page, section, working)
    page.heading(Text(f"Stresses {when[0]}", f"Spannungen {when[1]}"))
    if profile is None:
        page.absent("N_q", "ε_f_c_o", "ε_f_c_u")
        page.alias("M_q", "ΔM_q")
    else:
        page.alias("N_q", "N_f")
        words = Text("Moment about the centroid", "Moment um den Schwerpunkt")
        page.step(words, "M_q = ΔM_q + M_f - N_f * z_i", working.linear.moment, kinds.MOMENT)
        words = Text("Free strain at the top", "Freie Dehnung oben")
        page.given(words, "ε_f_c_o", profile.at(0.0), kinds.STRAIN, optional=True)
        words = Text("Free strain at the bottom", "Freie Dehnung unten")
        bottom = profile.at(section.height, above=True)
        page.given(words, "ε_f_c_u", bottom, kinds.STRAIN, optional=True)
    for place in creep.places(section):
        held = f" - E_c * ε_f_{place.tag}"
        if place.layer is not None:
            held = f" - E_s{place.layer + 1} * ε_f{place.tag}" * working.free_strain_in_steel
        _stress(page, state, place, before, ("q", "i"), when, held)
    if profile is not None:
        rows = [[Value(z, kinds.LENGTH), Value(s, kinds.STRESS)] for z, s in state.fibres()]
        distinct = {(float(row[0].value), round(float(row[1].value), 9)): row for row in rows}
        page.table(
            [Text("Depth", "Tiefe"), Text("Concrete stress", "Betonspannung")], distinct.values()
        )


def corrosion_steps(page: Page, sound: State, share: Any, before: str) -> None:
    """To the stresses that end in ``_k``, and the section ``A_k``, ``z_k`` and ``I_k``."""
    state, linear = corrosion(sound, share)
    page.heading(Text("Corrosion", "Korrosion"))
    words = Text("Share of the prestressed steel that is lost", "Verlorener Anteil des Spannstahls")
    page.given(words, "ρ", share, kinds.NUMBER)
    parts, lost = [Part("A_i", "z_i", "I_i")], []
    for i, layer in numbered(sound.section):
        if not layer.area * layer.prestress:
            continue
        stress, times = sound.steel_stresses()[i - 1], f"n_{i}"
        formula = f"σ_s{i}{before}"
        if sound.section.displaced[i - 1]:
            around = sound.stress_at(layer.depth)
            words = creep.joined(layer_name(i, layer), Text("concrete around it", "Beton daneben"))
            page.given(words, f"σ_c{i}", around, kinds.STRESS)
            stress, times, formula = stress - around, f"(n_{i} - 1)", f"({formula} - σ_c{i})"
        words = creep.joined(layer_name(i, layer), Text("force lost", "verlorene Kraft"))
        page.step(
            words, f"F_k{i} = ρ * A_s{i} * {formula}", share * layer.area * stress, kinds.FORCE
        )
        parts.append(Part(f"-ρ * {times} * A_s{i}", f"d_{i}", "0"))
        lost.append(i)
    if is_decked(sound):
        step = Step(sound, state, before.lstrip("_"), "k", CORRODED)
        corroded_section(page, step, parts[1:], lost)
        return
    transformed_section(page, linear.section, parts, "k", Text("Area that is left", "Restfläche"))
    words = Text("Force released", "Freigesetzte Kraft")
    page.step(words, f"N_k = {total('F_k#', lost)}", linear.force, kinds.FORCE)
    words = Text("Moment released", "Freigesetztes Moment")
    page.step(words, f"M_k = {total('F_k# * (d_# - z_k)', lost)}", linear.moment, kinds.MOMENT)
    for place in creep.places(state.section):
        _stress(page, state, place, before, ("k", "k"), CORRODED)


def _stress(
    page: Page,
    state: State,
    place: creep.Place,
    before: str,
    tags: tuple[str, str],
    when: Text,
    held: str = "",
) -> None:
    """``tags`` are the subscripts of the step's forces, and of the section that they act on."""
    step, on = tags
    change = f"N_{step} / A_{on} + M_{step} * ({place.symbol} - z_{on}) / I_{on}"
    value = state.stress_at(place.depth)
    if place.layer is not None:
        if not state.section.layers[place.layer].area:
            return
        change, value = (
            f"n_{place.layer + 1} * ({change})",
            state.steel[place.layer].at(place.depth),
        )
    equation = f"σ_{place.tag}_{step} = σ_{place.tag}{before} + {change}{held}"
    page.step(creep.joined(place.words, when), equation, value, kinds.STRESS, result=True)
