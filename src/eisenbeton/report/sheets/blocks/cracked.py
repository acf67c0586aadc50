"""The steps from the inputs of a cracked section to its stresses."""

from dataclasses import replace

import numpy as np

from ....analysis.section.cracked import CrackedSolution
from ....analysis.section.cracked_solver import working_parts
from ....analysis.section.elastic import Linear, Prestress
from ....analysis.section.moduli import Moduli
from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import Moments, compression_zone
from ....model.layers import PlainLayer
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Real
from ...document.page import Page, Value
from . import elastic
from .section import (
    GROSS,
    Part,
    gross_section,
    is_rectangle,
    leave_out_empty_layers,
    modular_ratios,
    numbered,
    one_modular_ratio,
    outline_parts,
    steel_part,
    steel_parts,
    transformed_section,
    with_area,
)

RATIO = Text("Modular ratio", "Verhältnis der E-Moduln")
_NO_TENSION = Text(
    "The concrete carries no tension (state II). Shrinkage is left out, and creep acts only "
    "through the modular ratio.",
    "Der Beton nimmt keinen Zug auf (Zustand II); Schwinden bleibt außer Ansatz, "
    "Kriechen wirkt nur über das Verhältnis der E-Moduln.",
)
_GIVEN_RATIO = Text(
    "The modular ratio `n` is given, and overrides the moduli that were entered.",
    "Das Verhältnis `n` der E-Moduln ist vorgegeben und geht den eingegebenen E-Moduln vor.",
)
_EFFECTIVE_MODULUS = Text(
    "The load is sustained, so the concrete has the effective modulus `E_c_eff`. It applies to any "
    "prestress too, which thereby loses what creep takes.",
    "Die Last wirkt dauernd; der Beton hat daher den wirksamen E-Modul `E_c_eff`. Er gilt auch für "
    "eine Vorspannung, die dadurch ihren Kriechverlust erleidet.",
)
_COMPRESSION_STEEL = Text(
    "Compressed bars without prestress count `k_c` · `n` times, to allow for creep.",
    "Gedrückte Stäbe ohne Vorspannung zählen wegen des Kriechens (`k_c` · `n`)-fach.",
)


def as_entered(section: PlainSection, moduli: Moduli) -> PlainSection:
    """The section with the user's own moduli, for the inputs."""
    own = zip(section.layers, moduli.given_steel, strict=False)
    layers = tuple(replace(x, steel=replace(x.steel, modulus=modulus)) for x, modulus in own)
    return replace(
        section,
        concrete=replace(section.concrete, modulus=moduli.given_modulus),
        layers=layers + section.layers[len(layers) :],
    )


def cracked_assumptions(page: Page, section: PlainSection, moduli: Moduli) -> None:
    """The last inputs, which change the stiffness, and then the assumptions."""
    changes = stiffness_inputs(page, section, moduli)
    steel = elastic.steel_assumptions(section)
    page.assumptions(elastic.PLANE, _NO_TENSION, *changes, *steel, elastic.SIGNS)


def stiffness_inputs(page: Page, section: PlainSection, moduli: Moduli) -> list[Text]:
    """Lists what overrides the moduli that were entered, and returns what that assumes."""
    changes, modulus = [], section.concrete.modulus
    if moduli.modular_ratio is not None and section.layers:
        page.given(RATIO, "n", moduli.modular_ratio, kinds.NUMBER)
        steel = section.layers[0].steel.modulus
        pairs = zip(section.layers, moduli.given_steel, strict=False)
        if any(own != steel and layer.area > 0 for layer, own in pairs):
            words = Text("Modulus taken for all the steel", "Für allen Stahl angesetzter E-Modul")
            page.given(words, "E_s", steel, kinds.STRESS)
            for i, _ in numbered(section):
                page.alias(f"E_s{i}", "E_s")
        words = Text(
            "Modulus taken for the concrete, `E_s` / `n`",
            "Für den Beton angesetzter E-Modul, `E_s` / `n`",
        )
        page.given(words, "E_c_n", modulus, kinds.STRESS)
        page.alias("E_c", "E_c_n")
        if not np.isnan(moduli.given_modulus):
            changes.append(_GIVEN_RATIO)
    if moduli.creep:
        page.given(Text("Creep coefficient", "Kriechzahl"), "φ", moduli.creep, kinds.NUMBER)
        words = Text("Effective modulus, `E_c` / (1 + `φ`)", "Wirksamer E-Modul, `E_c` / (1 + `φ`)")
        page.given(words, "E_c_eff", modulus, kinds.STRESS)
        page.alias("E_c", "E_c_eff")
        changes.append(_EFFECTIVE_MODULUS)
    if moduli.compression_steel_factor != 1:
        words = Text("Factor on compressed bars", "Faktor für gedrückte Stäbe")
        page.given(words, "k_c", moduli.compression_steel_factor, kinds.NUMBER)
        changes.append(_COMPRESSION_STEEL)
    return changes


def cracked_steps(
    page: Page, state: State, working: CrackedSolution, *, deformation: bool = True
) -> None:
    """From the inputs to the stresses and strains; or else to the stresses, by the shortest way."""
    section, moduli = state.section, working.moduli
    leave_out_empty_layers(page, section)
    needs_inertia = _is_whole(state) or working.prestress.anchoring is not None
    needs_outline = deformation or needs_inertia or state.normal
    if needs_outline or moduli.modular_ratio is None:
        page.heading(Text("Section", "Querschnitt"))
    if needs_outline:
        gross_section(page, section, inertia=needs_inertia)
    ratios(page, section, moduli)
    prestress_steps(page, section, moduli, working.prestress)
    page.heading(Text("The part of the section that works", "Wirksamer Querschnitt"))
    bends = working_section(page, state, working.force, working.moment)

    page.heading(Text("Stresses", "Spannungen"))
    _concrete_stress(page, state, elastic.TOP, "σ_c_o", "0", 0.0)
    _concrete_stress(page, state, elastic.BOTTOM, "σ_c_u", "h", section.height)
    elastic.steel_stresses(page, state)
    if deformation:
        elastic.deformations(page, state, *(() if bends else ("κ",)))


def _is_whole(state: State) -> bool:
    zone, _ = working_parts(state.section, state.concrete)
    return bool(zone.area >= state.section.gross.area * (1 - 1e-12))


def working_section(page: Page, state: State, force: Real, moment: Real) -> bool:
    """Defines ``A_i``, ``z_i``, ``I_i`` and their loads, and says whether the section can bend."""
    section, line = state.section, state.concrete
    whole = _is_whole(state)
    if whole:
        page.text(Text("No concrete is in tension, so all of it works.", _ALL_WORKS))
    parts = [GROSS] if whole else _compressed_concrete(page, state)
    partly_cracked = bool(parts) and not whole

    def parts_of(i: int, layer: PlainLayer) -> list[Part]:
        displaced, hole = section.displaced[i - 1], layer.compressed(line, section.height)
        if displaced and 1e-9 < hole.area / layer.area < 1 - 1e-9:
            return [*steel_part(i), _displaced_part(page, i, hole)]
        return steel_part(i, displaces=displaced and (whole or line.at(layer.depth) < 0))

    def counts(layer: PlainLayer) -> bool:
        by_sign = any(section.displaced) or layer.compression_factor != 1
        return bool(by_sign and line.at(layer.depth) < 0)

    for i, layer in with_area(section):
        if layer.stiffening(line) != 1:
            _stiffened(page, i, layer, section)
    parts += steel_parts(section, parts_of, counts)
    _, effective = working_parts(section, state.concrete)
    bends = bool(effective.inertia > 1e-12 * effective.second)
    transformed_section(page, effective, parts, "i", inertia=bends)
    elastic.fictitious_loads(page, state, Linear.under(effective, force, moment))
    if not bends:
        page.text(_NO_BENDING)
        page.absent("M_star")
    elif partly_cracked:
        page.check(
            Text("The neutral axis is the one assumed", "Die Nulllinie ist die angenommene"),
            "z_i - N_star * I_i / (M_star * A_i) = x",
            kinds.LENGTH,
        )
    return bends


def ratios(page: Page, section: PlainSection, moduli: Moduli) -> None:
    """Defines each layer's modular ratio: the given one, or that of its modulus."""
    if moduli.modular_ratio is None:
        modular_ratios(page, section)
    else:
        one_modular_ratio(page, section)


def prestress_steps(
    page: Page, section: PlainSection, moduli: Moduli, prestress: Prestress
) -> None:
    """Defines the locked prestress. Tendons are anchored against concrete that has not crept."""
    if not moduli.creep or prestress.anchoring is None:
        elastic.locked_prestress(page, section, prestress)
        return
    page.know("E_c", moduli.given_modulus, kinds.STRESS)
    for i, layer in with_area(section):
        ratio = layer.steel.modulus / moduli.given_modulus
        words = Text(f"Layer {i}, ratio at anchoring", f"Lage {i}, Verhältnis beim Verankern")
        page.step(words, f"n_a{i} = E_s{i} / E_c", ratio, kinds.NUMBER)
        page.alias(f"n_{i}", f"n_a{i}")
    elastic.locked_prestress(page, section, prestress)
    page.heading(Text("After creep", "Nach dem Kriechen"))
    page.alias("E_c", "E_c_eff")
    modular_ratios(page, section)


def _stiffened(page: Page, i: int, layer: PlainLayer, section: PlainSection) -> None:
    ratio = layer.compression_factor * layer.steel.modulus / section.concrete.modulus
    words = Text(f"Layer {i} is compressed", f"Lage {i} ist gedrückt")
    page.step(words, f"n_c{i} = k_c * n_{i}", ratio, kinds.NUMBER)
    page.alias(f"n_{i}", f"n_c{i}")


def _displaced_part(page: Page, i: int, hole: Moments) -> Part:
    """The concrete that a girder displaces, where the neutral axis cuts through the girder."""
    values = (
        Value(hole.area, kinds.AREA, f"A_g{i}"),
        Value(hole.centroid, kinds.LENGTH, f"z_g{i}"),
        Value(hole.inertia, kinds.INERTIA, f"I_g{i}"),
    )
    page.table(
        [Text("Displaced concrete", "Verdrängter Beton"), f"`A_g{i}`", f"`z_g{i}`", f"`I_g{i}`"],
        [[Text(f"Girder {i}, in the compression zone", f"Träger {i}, in der Druckzone"), *values]],
    )
    return Part(f"-A_g{i}", f"z_g{i}", f"-I_g{i}")


_ALL_WORKS = "Der Beton ist nirgends gezogen und wirkt ganz mit."
_NO_BENDING = Text(
    "All the steel lies at one depth, and the force acts there. The loads then leave the "
    "curvature open; the one given is only one of many that fit.",
    "Der gesamte Stahl liegt in einer Tiefe, und die Kraft greift dort an. Die Lasten legen die "
    "Krümmung dann nicht fest; die angegebene ist nur eine von vielen möglichen.",
)


def _compressed_concrete(page: Page, state: State) -> list[Part]:
    section = state.section
    top, bottom = compression_zone(state.concrete, section.height)
    if bottom <= top:
        page.text(
            Text(
                "No concrete is in compression, so only the steel works.",
                "Der Beton ist nirgends gedrückt; nur der Stahl wirkt mit.",
            )
        )
        return []
    side = Text("above", "oberhalb") if top == 0 else Text("below", "unterhalb")
    page.text(
        Text(
            f"The concrete works {side[0]} the neutral axis. Its depth is found by iteration, and "
            "confirmed below.",
            f"Der Beton wirkt {side[1]} der Nulllinie mit. Ihre Tiefe wird iterativ bestimmt und "
            "unten bestätigt.",
        )
    )
    page.step(elastic.NEUTRAL_AXIS, "x", state.neutral_axis(), kinds.LENGTH, result=True)
    if not is_rectangle(section):
        return outline_parts(page, section, top, bottom, "x")
    if top == 0:
        return [Part("b * x", "x / 2", "b * x**3 / 12")]
    return [Part("b * (h - x)", "(h + x) / 2", "b * (h - x)**3 / 12")]


def _concrete_stress(
    page: Page, state: State, words: Text, name: str, place: str, depth: Real
) -> None:
    stress = state.stress_at(depth)
    if state.concrete.at(depth) > 0:
        cracked = Text(f"{words[0]}, cracked", f"{words[1]}, gerissen")
        page.step(cracked, name, stress, kinds.STRESS, result=True)
    else:
        equation = f"{name} = {elastic.stress_at(place)}"
        page.step(words, equation, stress, kinds.STRESS, result=True)
