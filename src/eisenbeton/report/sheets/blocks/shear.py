"""The steps to the shear stress τ₀ = Q / (b₀ z)."""

import math
from dataclasses import replace

import numpy as np

from ....analysis.check.shear import ShearRule, bent_by_shear, is_plain
from ....analysis.check.web import PrincipalTension, Truss
from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import Line, Moments, compression_zone
from ....model.section import PlainSection
from ....units import Array, kinds
from ....units.types import Real
from ...document.page import Page, total
from .cracked import working_section
from .section import outline_parts, steel_part, with_area

SHEAR_FORCE = Text("Shear force", "Querkraft")
_LEVER = Text("Lever arm of the inner forces", "Hebelarm der inneren Kräfte")
_STATIC = Text("First moment of the tension steel", "Statisches Moment der Zugbewehrung")
_ELASTIC = Text(
    "The shear stress is that of the elastic section, `Q` · `S` / (`I` · `b`), at the fibre where "
    "it is greatest. It is no principal stress.",
    "Die Schubspannung ist die des elastischen Querschnitts, `Q` · `S` / (`I` · `b`), in der "
    "ungünstigsten Faser. Sie ist keine Hauptspannung.",
)
_NET = Text(
    "Shear force, less what the tendons carry", "Querkraft abzüglich des Anteils der Spannglieder"
)
_TRUSS = Text(
    "The shear reinforcement is taken to carry all the shear, as the ties of a truss whose struts "
    "lie at 45°.",
    "Die Schubbewehrung nimmt die ganze Querkraft auf, als Zugstäbe eines Fachwerks mit "
    "Druckstreben unter 45°.",
)
_PRINCIPAL = Text(
    "The principal tension is sought at the centroid and wherever the concrete is compressed. "
    "These are the values at the fibre where it is greatest.",
    "Die Hauptzugspannung wird im Schwerpunkt und im gedrückten Beton gesucht. Es folgen die Werte "
    "der Faser, in der sie am größten ist.",
)
_ABOVE = Text("First moment of all above it", "Statisches Moment der Teile darüber")
_TENDONS = Text(
    "The share of `Q` that an inclined tendon carries is not deducted.",
    "Der Querkraftanteil geneigter Spannglieder ist von `Q` nicht abgezogen.",
)


def is_cracked_by_shear(state: State, rule: ShearRule) -> bool:
    """Whether the lever arm is that of the bending which the shear force causes nearby."""
    return bool(rule.unbent and rule.applies and not is_plain(state.section))


def shear_steps(page: Page, state: State, rule: ShearRule, shear: Real, *, is_net: bool) -> None:
    """Follows the steps of the section's normal stresses, whose symbols it uses.

    ``is_net`` says that the shear force is the beam's, less what its tendons carry.
    """
    if is_cracked_by_shear(state, rule):
        state = _cracked_by_bending(page, state)
    elif rule.unbent:
        state = replace(state, concrete=Line(-1.0, 0.0))
    page.heading(Text("Shear stress", "Schubspannung"))
    if not page.knows("Q"):
        page.given(SHEAR_FORCE, "Q", shear, kinds.FORCE)
    elif not math.isclose(page.value_of("Q"), shear, abs_tol=1e-6):  # not the beam's own
        words = Text("Shear force given for this check", "Für diesen Nachweis angegebene Querkraft")
        page.given(_NET if is_net else words, "Q_τ", shear, kinds.FORCE)
        page.alias("Q", "Q_τ")
    if not is_net and any(layer.prestress for _, layer in with_area(state.section)):
        page.text(_TENDONS)
    if _between_resultants(page, state, rule):
        words = Text(
            "Least width from neutral axis to steel",
            "Kleinste Breite von Nulllinie bis Stahl",
        )
    else:
        _at_worst_fibre(page, state, rule)
        words = Text("Width at that fibre", "Breite in dieser Faser")
    page.step(words, "b_0", rule.width, kinds.WIDTH)
    stress = np.abs(shear) / (rule.width * rule.lever)
    words = Text("Shear stress", "Schubspannung")
    page.step(words, "τ_0 = abs(Q) / (b_0 * z)", stress, kinds.STRESS, result=True)


def truss_steps(page: Page, section: PlainSection, rule: ShearRule, ties: Truss) -> None:
    """Follows :func:`shear_steps`."""
    page.heading(Text("Shear reinforcement", "Schubbewehrung"))
    page.text(_TRUSS)
    there = {i: steel for i, steel in enumerate(section.shear_steel, 1) if steel.area}
    for i, steel in there.items():
        name = (
            Text("Stirrups", "Bügel") if steel.angle == 90 else Text("Inclined bars", "Schrägstäbe")
        )
        words = Text(
            "{}: area of the legs at one place", "{}: Querschnitt der Schenkel einer Stelle"
        )
        page.given(words.format(name), f"A_w{i}", steel.area, kinds.AREA)
        page.given(Text("Their spacing", "Ihr Abstand"), f"s_{i}", steel.spacing, kinds.LENGTH)
        words = Text("sin α + cos α, for α = {}°", "sin α + cos α für α = {}°")
        angle = page.view.number(steel.angle, kinds.NUMBER)
        inclination = steel.effective * steel.spacing / steel.area
        page.step(words.format(angle), f"k_{i}", inclination, kinds.NUMBER)
    lever = "z"
    if not math.isclose(rule.least_lever, rule.lever, rel_tol=1e-9):
        lever = "z_w"
        words = Text("Lever arm `I` / `S` at the centroid", "Hebelarm `I` / `S` im Schwerpunkt")
        page.step(words, lever, rule.least_lever, kinds.LENGTH)
    formula = f"σ_w = abs(Q) / ({lever} * ({total('k_# * A_w# / s_#', there)}))"
    words = Text("Stress of the shear reinforcement", "Spannung der Schubbewehrung")
    page.step(words, formula, ties.stress, kinds.STRESS, result=True)


def principal_steps(page: Page, found: PrincipalTension, shear: Array) -> None:
    """Follows :func:`shear_steps`."""
    page.heading(Text("Principal tension", "Hauptzugspannung"))
    page.text(_PRINCIPAL)
    static = found.flow * page.value_of("I_i")
    for words, name, value, kind in (
        (Text("Depth of that fibre", "Tiefe dieser Faser"), "y_I", found.depth, kinds.LENGTH),
        (
            Text("Its normal stress", "Ihre Normalspannung"),
            "σ_x",
            found.normal_stress,
            kinds.STRESS,
        ),
        (_ABOVE, "S_I", static, kinds.SECTION_MODULUS),
        (
            Text("Its width, less ducts", "Ihre Breite ohne Hüllrohre"),
            "b_I",
            found.width,
            kinds.WIDTH,
        ),
    ):
        page.step(words, name, value, kind)
    if not np.isfinite(found.stress):
        page.text(Text("The ducts leave no web.", "Die Hüllrohre lassen keinen Steg übrig."))
        return
    tau = abs(shear) * found.flow / found.width
    words = Text("Its shear stress", "Ihre Schubspannung")
    page.step(words, "τ = abs(Q) * S_I / (I_i * b_I)", tau, kinds.STRESS)
    formula = "σ_I = σ_x / 2 + sqrt(σ_x**2 / 4 + τ**2)"
    words = Text("Principal tension", "Hauptzugspannung")
    page.step(words, formula, found.stress, kinds.STRESS, result=True)


def _cracked_by_bending(page: Page, state: State) -> State:
    section = state.section
    bent = replace(state, concrete=bent_by_shear(section))
    sense = np.sign(bent.concrete.slope)
    page.heading(Text("The section cracked by bending", "Durch Biegung gerissener Querschnitt"))
    english, german = Text("sagging", "unten") if sense > 0 else Text("hogging", "oben")
    page.text(
        Text(
            f"The shear force bends the beam beside this section, so `z` is that of {english}.",
            f"Die Querkraft biegt den Träger neben dem Schnitt; `z` gilt daher für Zug {german}.",
        )
    )
    page.absent("N", *(f"σ_0{i}" for i, _ in with_area(section)))
    working_section(page, bent, 0.0, sense)
    return bent


def _between_resultants(page: Page, state: State, rule: ShearRule) -> bool:
    """The old form of the lever arm, if it holds: the tension steel alone gives S."""
    if not state.cracked:
        return False
    section, axis = state.section, state.neutral_axis()
    working = section.cracked(state.concrete)[1]
    stretched = {i: x for i, x in with_area(section) if state.concrete.at(x.depth) > 0}
    ratios = {i: x.steel.modulus / section.concrete.modulus for i, x in stretched.items()}
    static = sum(ratios[i] * x.area * (x.depth - axis) for i, x in stretched.items())
    if not math.isclose(np.abs(static) * rule.lever, working.inertia, rel_tol=1e-9):
        return False
    first = f"S_t = {total('n_# * A_s# * (d_# - x)', stretched)}"
    page.step(_STATIC, first, static, kinds.SECTION_MODULUS)
    lever = "z = I_i / S_t" if static > 0 else "z = I_i / abs(S_t)"
    page.step(_LEVER, lever, rule.lever, kinds.LENGTH)
    return True


def _at_worst_fibre(page: Page, state: State, rule: ShearRule) -> None:
    section, line = state.section, state.concrete
    working: Moments = section.transformed()
    top, bottom = 0 * section.height, section.height
    if state.cracked:
        working, (top, bottom) = section.cracked(line)[1], compression_zone(line, section.height)
    page.text(_ELASTIC)
    # After corrosion, the section is no longer the one whose properties were listed first.
    page.know("z_i", working.centroid, kinds.LENGTH)
    page.know("I_i", working.inertia, kinds.INERTIA)
    page.step(Text("Depth of that fibre", "Tiefe dieser Faser"), "y", rule.depth, kinds.LENGTH)
    parts = (
        outline_parts(page, section, top, min(rule.depth, bottom), "y") if top < rule.depth else []
    )
    for i, layer in with_area(section):
        if layer.depth < rule.depth:
            page.know(f"A_s{i}", layer.area, kinds.AREA)
            works = not state.cracked or line.at(layer.depth) < 0
            parts += steel_part(i, displaces=section.displaced[i - 1] and works)
    terms = total("#", (f"{part.area} * (z_i - {part.depth})" for part in parts))
    page.step(_ABOVE, f"S_y = {terms}", working.inertia / rule.lever, kinds.SECTION_MODULUS)
    page.step(_LEVER, "z = I_i / S_y", rule.lever, kinds.LENGTH)
