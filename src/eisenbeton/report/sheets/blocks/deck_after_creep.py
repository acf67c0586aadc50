"""What changes a section with a deck after creep: brief actions, and corrosion.

Each is an elastic step from the stresses that have the tag ``before``.
"""

from itertools import pairwise
from typing import Any

from ....analysis.creep.deck import parts, stiffness
from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import Polyline
from ....units import kinds
from ...document.page import Cell, Page, Value, total
from . import creep
from .deck import DECK, bars, points
from .section import Part, layer_name, transformed_section
from .stage_steps import Resisting, Step, moment_steps, released_steps


def brief_steps(page: Page, step: Step, profile: Polyline | None, *, in_steel: bool) -> None:
    """From ``ΔM_q`` and any free strain to the stresses that have the step's new tag."""
    assert step.when is not None
    page.heading(Text(f"Stresses {step.when[0]}", f"Spannungen {step.when[1]}"))
    if profile is None:
        moment_steps(page, step, "ΔM_q")
        return
    page.text(
        Text(
            "Each part's force `F_f` is the integral of its modulus times the free strain `ε_f` "
            "over its area. Its moment `M_f` is taken about the underside of the deck.",
            "Die Kraft `F_f` jedes Teils ist das Integral von E-Modul mal freier Dehnung `ε_f` "
            "über seine Fläche. Ihr Moment `M_f` bezieht sich auf die Unterkante des Aufbetons.",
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
        depth = place.depth + parts(step.before)[point.in_deck].top
        free = profile.at(depth, above=place.tag.endswith("_u")) * (place.layer is None or in_steel)
        words = creep.joined(place.words, Text("free strain", "freie Dehnung"))
        page.given(words, name, free, kinds.STRAIN, optional=True)
    count = range(1, len(held) + 1)
    moment = f"ΔM_q + {total('M_f#', count)} - ΔN_star * z_v"
    section = Resisting("v", ("E_c", "E_D"), stiffness(step.before))
    page.absent("Δσ_r")
    released_steps(page, step, section, total("F_f#", count), moment)


def _held(state: State, profile: Polyline, in_steel: bool) -> list[tuple[Text, Any, Any]]:
    """The slices of each concrete and its steel: name, depths, and force with its moment."""
    found: list[tuple[Text, Any, Any]] = []
    for part, name in reversed(
        list(zip(parts(state), (Text("Concrete", "Beton"), DECK), strict=True))
    ):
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
            words = (
                creep.joined(name, layer_name(i, layer)) if name is DECK else layer_name(i, layer)
            )
            found.append((words, depths, part.placed(layer.moments).resultant(stress)))
    return [row for row in found if any(row[2])]


def corroded_section(page: Page, step: Step, holes: list[Part], lost: list[int]) -> None:
    """The forces ``F_k`` of the layers ``lost`` are released on the section less its ``holes``."""
    whole = stiffness(step.after)
    left = whole * (1 / step.after.section.concrete.modulus)
    found = [Part("A_v", "z_v", "I_v"), *holes]
    transformed_section(page, left, found, "k", Text("Area that is left", "Restfläche"))
    page.absent("Δσ_r", *(f"ε_{point.place.tag}" for point in points(step.before)))
    forces = total("F_k#", lost), total("F_k# * (d_# - z_k)", lost)
    released_steps(page, step, Resisting("k", ("E_c", "E_D"), whole), *forces)
