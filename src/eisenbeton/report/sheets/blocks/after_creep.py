"""What changes a section after creep: brief actions, and corrosion.

Each is an elastic step. It starts from the stresses whose symbols have the ending ``before``.
"""

from itertools import pairwise

from ....analysis.section.changes import corrosion
from ....analysis.section.state import State
from ....analysis.section.uncracked import UncrackedSolution
from ....core import Text
from ....model.geometry import Polyline
from ....units import kinds
from ....units.types import Real
from ...document.page import Cell, Page, Value, total
from . import creep
from .free_strain import free_strain_forces
from .parts import Symbols, bars, points
from .section import Part, layer_name, numbered, transformed_section
from .stage_steps import Resisting, Step, moment_steps, released_steps

CORRODED = Text("after corrosion", "nach Korrosion")
LOCAL_DAMAGE = Text(
    "Corrosion is local, so the moments stay as they are. The force of the lost steel is "
    "released on the section that is left, which answers elastically.",
    "Die Korrosion ist örtlich begrenzt; die Momente bleiben unverändert. Die Kraft "
    "des verlorenen Stahls wird auf den Restquerschnitt angesetzt, der elastisch antwortet.",
)


def brief_steps(
    page: Page, state: State, working: UncrackedSolution, before: str, when: Text
) -> None:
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


def corrosion_steps(page: Page, sound: State, share: Real, before: str) -> None:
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
    if sound.is_composite:
        step = Step(sound, state, before.lstrip("_"), "k", CORRODED)
        _corroded_parts(page, step, parts[1:], lost)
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


def brief_steps_of_parts(
    page: Page, step: Step, profile: Polyline | None, *, in_steel: bool
) -> None:
    """As :func:`brief_steps` for several concretes, to the stresses with the step's new tag."""
    assert step.when is not None
    page.heading(Text(f"Stresses {step.when[0]}", f"Spannungen {step.when[1]}"))
    if profile is None:
        moment_steps(page, step, "ΔM_q")
        return
    page.text(
        Text(
            "Each part's force `F_f` is the integral of its modulus times the free strain `ε_f` "
            "over its area. Its moment `M_f` is taken about the top of the first concrete.",
            "Die Kraft `F_f` jedes Teils ist das Integral von E-Modul mal freier Dehnung `ε_f` "
            "über seine Fläche. Ihr Moment `M_f` bezieht sich auf die Oberkante des ersten Betons.",
        )
    )
    held = _held(step.before, profile, in_steel)
    rows: list[list[Cell]] = [
        [
            words,
            *(Value(depth, kinds.LENGTH) for depth in depths),
            *(
                Value(profile.at(z, above=up), kinds.STRAIN)
                for z, up in zip(depths, (False, True), strict=True)
            ),
            Value(force, kinds.FORCE, f"F_f{j}"),
            Value(moment, kinds.MOMENT, f"M_f{j}"),
        ]
        for j, (words, depths, (force, moment)) in enumerate(held, 1)
    ]
    head = [
        Text("Part", "Teil"),
        Text("From", "Von"),
        Text("To", "Bis"),
        Text("`ε_f` above", "`ε_f` oben"),
    ]
    page.table([*head, Text("`ε_f` below", "`ε_f` unten"), "`F_f`", "`M_f`"], rows)
    for point in points(step.before):
        place, name = point.place, f"ε_{point.place.tag}"
        depth = place.depth + step.before.parts[point.part].top
        free = profile.at(depth, above=place.tag.endswith("_u")) * (place.layer is None or in_steel)
        words = creep.joined(place.words, Text("free strain", "freie Dehnung"))
        page.given(words, name, free, kinds.STRAIN, optional=True)
    count = range(1, len(held) + 1)
    moment = f"ΔM_q + {total('M_f#', count)} - ΔN_star * z_v"
    section = Resisting("v", step.before.stiffness)
    page.absent("Δσ_r")
    released_steps(page, step, section, total("F_f#", count), moment)


def _held(
    state: State, profile: Polyline, in_steel: bool
) -> list[tuple[Text, tuple[Real, Real], tuple[Real, Real]]]:
    """The slices of each concrete and its steel: name, depths, and force with its moment."""
    found: list[tuple[Text, tuple[Real, Real], tuple[Real, Real]]] = []
    for part in sorted(state.hardened().parts, key=lambda part: float(part.top)):
        symbols = Symbols(part.kind)
        name = symbols.name
        section = part.state.section
        outline, modulus = section.outline.lowered(part.top), section.concrete.modulus
        corners = {float(z) for line in (outline, profile) for z, _ in line.corners()}
        for top, bottom in pairwise(
            sorted(z for z in corners if outline.top <= z <= outline.bottom)
        ):
            stress = profile.tangent((top + bottom) / 2) * modulus
            found.append((name, (top, bottom), outline.moments(top, bottom).resultant(stress)))
        for i in bars(section):
            layer = section.layers[i - 1]
            held = layer.steel.modulus * in_steel - modulus * section.displaced[i - 1]
            stress = profile.tangent(layer.depth + part.top) * held
            depths = layer.top + part.top, layer.bottom + part.top
            words = symbols.layer(i) if symbols.suffix else layer_name(i, layer)
            found.append((words, depths, part.placed(layer.moments).resultant(stress)))
    return [row for row in found if any(row[2])]


def _corroded_parts(page: Page, step: Step, holes: list[Part], lost: list[int]) -> None:
    """The forces ``F_k`` of the layers ``lost`` are released on the section less its ``holes``."""
    whole = step.after.stiffness
    left = whole * (1 / step.after.section.concrete.modulus)
    found = [Part("A_v", "z_v", "I_v"), *holes]
    transformed_section(page, left, found, "k", Text("Area that is left", "Restfläche"))
    page.absent("Δσ_r", *(f"ε_{point.place.tag}" for point in points(step.before)))
    forces = total("F_k#", lost), total("F_k# * (d_# - z_k)", lost)
    released_steps(page, step, Resisting("k", whole), *forces)
