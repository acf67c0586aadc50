"""The parts of a sheet that deal with a profile of free strain, such as from temperature."""

from itertools import pairwise

from ....analysis.section.uncracked import UncrackedSolution
from ....core import Text
from ....model.geometry import Polyline
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Real
from ...document.page import Cell, Page, Value, total
from .elastic import after
from .section import layer_name, numbered

_FROM = Text("From", "Von")
_TO = Text("To", "Bis")
_ABOVE = Text("`ε_f` above", "`ε_f` oben")
_BELOW = Text("`ε_f` below", "`ε_f` unten")


def free_strain_input(page: Page, working: UncrackedSolution) -> list[Text]:
    """Lists the profile, if there is one, and returns what is assumed of it."""
    if working.free_strain is None:
        return []
    pieces = [piece for piece in working.free_strain.pieces if piece.bottom > piece.top]
    page.table(
        [Text("Free lengthening", "Freie Dehnung"), _FROM, _TO, _ABOVE, _BELOW],
        [
            [
                Text(f"Stretch {j}", f"Abschnitt {j}"),
                *_stretch(working.free_strain, p.top, p.bottom),
            ]
            for j, p in enumerate(pieces, 1)
        ],
        given=True,
    )
    if working.free_strain_in_steel:
        return [
            Text(
                "The steel takes the free strain too.", "Die freie Dehnung erfasst auch den Stahl."
            )
        ]
    return [
        Text("Only the concrete takes the free strain.", "Die freie Dehnung erfasst nur den Beton.")
    ]


def _stretch(profile: Polyline, top: Real, bottom: Real) -> list[Cell]:
    return [
        Value(top, kinds.LENGTH),
        Value(bottom, kinds.LENGTH),
        Value(profile.at(top), kinds.STRAIN),
        Value(profile.at(bottom, above=True), kinds.STRAIN),
    ]


def free_strain_forces(page: Page, section: PlainSection, working: UncrackedSolution) -> None:
    """Defines ``N_f``, ``M_f`` about the top, and each layer's free strain ``ε_fs1`` and so on."""
    profile = working.free_strain
    if profile is None:
        page.absent("N_f", "M_f")
        return
    page.heading(Text("Free strain", "Freie Dehnung"))
    page.text(
        Text(
            "Each slice's force `F_f` is the integral of `E_c` · `ε_f` over its area. Moments are "
            "taken about the top of the concrete.",
            "Die Kraft `F_f` jeder Schicht ist das Integral von `E_c` · `ε_f` über ihre Fläche. "
            "Die Momente beziehen sich auf die Oberkante des Betons.",
        )
    )
    slices = range(1, _slices(page, section, profile) + 1)
    force, moment = total("F_f#", slices), total("M_f#", slices)
    rows: list[list[Cell]] = []
    in_steel = working.free_strain_in_steel
    for (i, layer), displaced in zip(numbered(section), section.displaced, strict=True):
        if not (layer.area > 0 and (in_steel or displaced)):
            continue
        line, girder = profile.tangent(layer.depth), layer.is_girder
        rows.append(
            [
                layer_name(i, layer),
                Value(line.at(layer.depth), kinds.STRAIN, f"ε_fs{i}"),
                Value(line.at(layer.top), kinds.STRAIN, f"ε_fs{i}_o") if girder else None,
                Value(line.at(layer.bottom), kinds.STRAIN, f"ε_fs{i}_u") if girder else None,
            ]
        )
        modulus = " - E_c" if not in_steel else f" + (E_s{i} - E_c)" if displaced else f" + E_s{i}"
        force += f"{modulus} * ε_fs{i} * A_s{i}"
        moment += f"{modulus} * ε_fs{i} * A_s{i} * d_{i}"
        moment += f"{modulus} * I_s{i} * (ε_fs{i}_u - ε_fs{i}_o) / (d_{i}_u - d_{i}_o)"
    page.table(
        [Text("Free strain at", "Freie Dehnung bei"), "`ε_fs`", "`ε_fs_o`", "`ε_fs_u`"], rows
    )
    source = after("Lardy (I)")
    pull, turn = working.free_strain_loads
    page.step(Text("Force", "Kraft"), f"N_f = {force}", pull, kinds.FORCE, source)
    page.step(
        Text("Moment about the top", "Moment um die Oberkante"),
        f"M_f = {moment}",
        turn,
        kinds.MOMENT,
        source,
    )


def _slices(page: Page, section: PlainSection, profile: Polyline) -> int:
    """A table of the slices in which the free strain is linear, and the width too unless round."""
    lines = (profile,) if section.circle else (section.outline, profile)
    corners = {float(z) for line in lines for z, _ in line.corners()} | {0.0, float(section.height)}
    depths = sorted(z for z in corners if 0 <= z <= section.height)
    rows: list[list[Cell]] = []
    for top, bottom in pairwise(depths):
        area, strain = section.outline.moments(top, bottom), profile.tangent(top)
        if bottom - top > 1e-9 * section.height and (strain.top or strain.slope):
            j = len(rows) + 1
            force, moment = area.resultant(strain * section.concrete.modulus)
            rows.append(
                [
                    Text(f"Slice {j}", f"Schicht {j}"),
                    *_stretch(profile, top, bottom),
                    Value(area.area, kinds.AREA),
                    Value(force, kinds.FORCE, f"F_f{j}"),
                    Value(moment, kinds.MOMENT, f"M_f{j}"),
                ]
            )
    totals = [
        Text("Area", "Fläche"),
        Text("Force `F_f`", "Kraft `F_f`"),
        Text("Moment `M_f`", "Moment `M_f`"),
    ]
    page.table([Text("Concrete", "Beton"), _FROM, _TO, _ABOVE, _BELOW, *totals], rows)
    return len(rows)
