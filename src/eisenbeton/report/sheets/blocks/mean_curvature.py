"""The steps from a section and its moment to the mean curvature of EN 1992-1-1:2004, (7.18)."""

from ....analysis.beam.cracked_law import Bending, Condition, with_effective_modulus
from ....analysis.section.state import State
from ....core import Text
from ....model.section import PlainSection
from ....units import Array, kinds
from ...document.page import Page, total
from .cracked import _compressed_concrete
from .section import (
    GROSS,
    Part,
    gross_section,
    modular_ratios,
    section_inputs,
    steel_part,
    steel_parts,
    transformed_section,
    with_area,
)

_AT_LOADING = Text("Transformed area at first loading", "Ideelle Fläche bei Erstbelastung")
_UNCRACKED = Text("Transformed area, uncracked", "Ideelle Fläche im Zustand I")
_CRACKED = Text("Transformed area, fully cracked", "Ideelle Fläche im Zustand II")


def source(equation: str) -> str:
    return f"EN 1992-1-1 ({equation})"


def mean_curvature(
    page: Page, section: PlainSection, law: Bending, moment: Array, creep: Array
) -> None:
    """``φ`` and ``ε_sh`` must be known to the page. No step counts as one of its results."""
    # The symbols must be this section's, whichever was the last among the inputs.
    printed = len(page.blocks)
    section_inputs(page, section)
    del page.blocks[printed:]
    page.interim = True
    page.step(Text("Bending moment", "Biegemoment"), "M", moment, kinds.MOMENT)
    gross_section(page, section)
    _cracking_moment(page, section, law, moment, "0" if creep else "I")
    if creep:
        section = with_effective_modulus(section, creep)
        words = Text("Effective modulus", "Wirksamer E-Modul")
        modulus = section.concrete.modulus
        page.step(words, "E_c_eff = E_c / (1 + φ)", modulus, kinds.STRESS, source("7.20"))
        page.alias("E_c", "E_c_eff")
        _uncracked(page, section, "I", _UNCRACKED)
    _curvature(page, section, law.uncracked, moment, "I", Text("uncracked", "im Zustand I"))
    if law.is_cracked(moment):
        _cracked(page, section, law.cracked, moment)
        _curvature(page, section, law.cracked, moment, "II", Text("fully cracked", "im Zustand II"))
        _between(page, law, moment)
    else:
        page.text(
            Text(
                "The moment does not exceed the cracking moment, so `ζ` = 0 and `κ` = `κ_I`.",
                "Das Moment übersteigt das Rissmoment nicht; daher ist `ζ` = 0 und `κ` = `κ_I`.",
            )
        )
    page.interim = False


def _uncracked(page: Page, section: PlainSection, tag: str, words: Text) -> None:
    modular_ratios(page, section)
    steel = steel_parts(section, lambda i, _: steel_part(i, displaces=section.displaced[i - 1]))
    transformed_section(page, section.transformed(), [GROSS, *steel], tag, words)


def _cracking_moment(
    page: Page, section: PlainSection, law: Bending, moment: Array, tag: str
) -> None:
    _uncracked(page, section, tag, _AT_LOADING if tag == "0" else _UNCRACKED)
    sign, formula = 1, f"f_ct * I_{tag} / (h - z_{tag})"
    if moment < 0:
        sign, formula = -1, f"-f_ct * I_{tag} / z_{tag}"
    words = Text("Cracking moment", "Rissmoment")
    page.step(words, f"M_cr = {formula}", sign * law.cracking_moment, kinds.MOMENT)


def _cracked(page: Page, section: PlainSection, cracked: Condition, moment: Array) -> None:
    stress = cracked.stress * moment
    strain = stress * (1 / section.concrete.modulus)
    parts: list[Part] = _compressed_concrete(
        page, State(section, 0 * moment, moment, strain, stress, (), cracked=True)
    )
    deducted = any(section.displaced)
    parts += steel_parts(
        section,
        lambda i, layer: steel_part(i, displaces=deducted and stress.at(layer.depth) < 0),
        lambda layer: bool(deducted and stress.at(layer.depth) < 0),
    )
    transformed_section(page, cracked.working, parts, "II", _CRACKED)
    words = Text("The neutral axis is the one assumed", "Die Nulllinie ist die angenommene")
    page.check(words, "z_II = x", kinds.LENGTH)


def _curvature(
    page: Page, section: PlainSection, condition: Condition, moment: Array, tag: str, name: Text
) -> None:
    formula = f"M / (E_c * I_{tag})"
    if condition.shrinkage:
        steel = total(f"n_# * A_s# * (d_# - z_{tag})", (i for i, _ in with_area(section)))
        page.step(
            Text(f"Curvature from shrinkage, {name[0]}", f"Schwindkrümmung {name[1]}"),
            f"κ_sh_{tag} = ε_sh * ({steel}) / I_{tag}",
            condition.shrinkage,
            kinds.CURVATURE,
            source("7.21"),
        )
        formula += f" + κ_sh_{tag}"
    words = Text(f"Curvature, {name[0]}", f"Krümmung {name[1]}")
    page.step(words, f"κ_{tag} = {formula}", condition.curvature(moment), kinds.CURVATURE)


def _between(page: Page, law: Bending, moment: Array) -> None:
    words, zeta = Text("Distribution coefficient", "Verteilungsbeiwert"), law.zeta(moment)
    if abs(moment) >= law.levels()[1]:
        page.step(words, "ζ = 1 - β * (M_cr / M)**2", zeta, kinds.NUMBER, source("7.19"))
    else:
        page.text(
            Text(
                "The moment stays at the cracking moment, where `ζ` jumps. Here `ζ` has the value "
                "within that jump which closes the gaps over the supports.",
                "Das Moment bleibt beim Rissmoment stehen, wo `ζ` springt. `ζ` hat hier den Wert "
                "innerhalb des Sprungs, der die Klaffungen über den Stützen schließt.",
            )
        )
        page.step(words, "ζ", zeta, kinds.NUMBER)
    page.step(
        Text("Mean curvature", "Mittlere Krümmung"),
        "κ = ζ * κ_II + (1 - ζ) * κ_I",
        law.curvature(moment),
        kinds.CURVATURE,
        source("7.18"),
    )
