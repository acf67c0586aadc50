"""The parts of a sheet that describe a section: its inputs and its properties.

Layers are numbered from 1 in symbols, as engineers number them.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ....core import Text
from ....model.bars import bar_groups
from ....model.geometry import Moments, Piece, Polyline
from ....model.layers import PlainLayer
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Flags, Real
from ...document.markup import escaped, span
from ...document.page import Cell, Html, Page, Value, total


@dataclass(frozen=True)
class Part:
    """A part of a section, as three expressions: area, depth of centroid, own second moment."""

    area: str
    depth: str
    inertia: str


GROSS = Part("A_c", "z_c", "I_c")


def numbered(section: PlainSection) -> Iterator[tuple[int, PlainLayer]]:
    return enumerate(section.layers, 1)


def with_area(section: PlainSection) -> Iterator[tuple[int, PlainLayer]]:
    return ((i, layer) for i, layer in numbered(section) if layer.area > 0)


def rings(section: PlainSection) -> list[list[int]]:
    """The numbers of the layers of each ring that the section has whole, from the top down."""
    found: list[list[int]] = []
    for i, layer in numbered(section):
        if layer.ring and layer.area > 0:
            if layer.ring.is_first or not found:
                found.append([])
            found[-1].append(i)
    return [ring for ring in found if _is_whole([section.layers[i - 1] for i in ring])]


def _is_whole(layers: list[PlainLayer]) -> bool:
    """A user may have taken layers out of the list that ``ring`` gave."""
    ring: Any = layers[0].ring
    area = sum(x.area for x in layers)
    first, second = (sum(x.area * (x.depth - ring.centre) ** k for x in layers) for k in (1, 2))
    centred = abs(first) < 1e-9 * area * ring.diameter
    groups = bar_groups(ring.bars) if ring.bars else []
    named = sum(count * math.pi / 4 * size**2 for count, size in groups) or area
    return (
        centred and math.isclose(8 * second, area * ring.diameter**2) and math.isclose(named, area)
    )


def ring_name(ring: list[int]) -> Text:
    return Text(f"Ring, layers {ring[0]}–{ring[-1]}", f"Ring, Lagen {ring[0]}–{ring[-1]}")


def inside_rings(section: PlainSection) -> set[int]:
    """The layers whose stresses lie between those of their ring's top and bottom bars."""
    return {i for ring in rings(section) for i in ring[1:-1]}


def layer_name(i: int, layer: PlainLayer) -> Text:
    return (
        Text(f"Girder {i}", f"Träger {i}") if layer.is_girder else Text(f"Layer {i}", f"Lage {i}")
    )


def is_rectangle(section: PlainSection) -> bool:
    pieces = _within(section, 0, section.height)
    return len(pieces) == 1 and pieces[0].slope == 0


def section_inputs(page: Page, section: PlainSection) -> None:
    """The heading "Inputs" with the outline, the layers and the concrete; loads may follow."""
    page.heading(Text("Inputs", "Eingaben"))
    start = len(page.blocks)
    if not (section.circle or is_rectangle(section)):
        outline_parts(page, section, 0, section.height, "c")
    _layers(page, section)
    outline_sizes(page, section)
    concrete = section.concrete
    modulus = None if math.isnan(concrete.modulus) else concrete.modulus
    for words, name, value in (
        (Text("Modulus of the concrete", "E-Modul des Betons"), "E_c", modulus),
        (Text("Compressive strength", "Druckfestigkeit"), "f_c", concrete.strength),
        (Text("Tensile strength", "Zugfestigkeit"), "f_ct", concrete.tensile_strength),
    ):
        if value is None:
            page.absent(name)
        else:
            page.given(words, name, value, kinds.STRESS)
    page.blocks[start:] = [replace(block, of_section=True) for block in page.blocks[start:]]


def outline_sizes(page: Page, section: PlainSection) -> None:
    """Defines the height ``h``, a rectangle's width ``b``, and a circle's diameters."""
    if circle := section.circle:
        words = Text("Circle, diameter", "Kreis, Durchmesser")
        page.given(words, "D", circle.diameter, kinds.LENGTH)
        words = Text("Inner diameter", "Innendurchmesser")
        page.given(words, "D_i", circle.inner_diameter, kinds.LENGTH, optional=True)
        page.know("h", section.height, kinds.LENGTH)
        page.alias("h", "D")
        return
    if is_rectangle(section):
        page.given(Text("Width", "Breite"), "b", section.outline.at(0), kinds.WIDTH)
    page.given(Text("Height of the concrete", "Höhe des Betons"), "h", section.height, kinds.LENGTH)


def leave_out_empty_layers(page: Page, section: PlainSection) -> None:
    """From here on, no line and no term of a formula speaks of a layer that has no area."""
    empty = [(i, layer) for i, layer in numbered(section) if not layer.area > 0]
    page.left_out = {layer_name(i, layer)[0] for i, layer in empty}
    page.absent(*(f"A_s{i}" for i, _ in empty))


def _layers(page: Page, section: PlainSection) -> None:
    page.layer_names = {i - 1: layer_name(i, layer) for i, layer in numbered(section)}
    in_rings = {i: ring for ring in rings(section) for i in ring}
    rows: list[list[Cell]] = []
    for i, layer in numbered(section):
        page.absent(f"σ_p{i}", f"I_s{i}")
        row = _layer_row(i, layer)
        for cell in row:
            if isinstance(cell, Value):
                page.know(cell.symbol, cell.value, cell.kind)
        if ring := in_rings.get(i):
            rows += [_ring_row(section, ring, row)] if i == ring[0] else []
        elif layer.area > 0:
            rows.append(row)
    leave_out_empty_layers(page, section)
    head: list[Text] = [
        Text("Steel", "Stahl"),
        Text("Bars", "Stäbe"),
        Text("Area `A_s`", "Fläche `A_s`"),
        Text("Depth `d`", "Tiefe `d`"),
        Text("Ring `D_r`", "Ring `D_r`"),
        Text("Top `d_o`", "Oben `d_o`"),
        Text("Bottom `d_u`", "Unten `d_u`"),
        Text("`I_s`", "`I_s`"),
        Text("Modulus `E_s`", "E-Modul `E_s`"),
        Text("Yield `f_y`", "Streckgrenze `f_y`"),
        Text("Prestress `σ_p`", "Vorspannung `σ_p`"),
    ]
    page.table(head, rows, given=True)


def _bars_cell(bars: str | None) -> Cell:
    """A line may break between two groups of bars, but not within one."""
    groups = (span("quantity", escaped(group.strip())) for group in (bars or "").split("+"))
    return Html(" + ".join(groups)) if bars else None


def _layer_row(i: int, layer: PlainLayer) -> list[Cell]:
    english, german = layer_name(i, layer)
    if layer.post_tensioned:
        english, german = Text(f"{english}, post-tensioned", f"{german}, nachträglicher Verbund")
    girder, limit = layer.is_girder, layer.steel.yield_stress
    return [
        Text(english, german),
        _bars_cell(layer.bars),
        Value(layer.area, kinds.AREA, f"A_s{i}"),
        Value(layer.depth, kinds.LENGTH, f"d_{i}"),
        None,
        Value(layer.top, kinds.LENGTH, f"d_{i}_o") if girder else None,
        Value(layer.bottom, kinds.LENGTH, f"d_{i}_u") if girder else None,
        Value(layer.inertia, kinds.INERTIA, f"I_s{i}") if girder else None,
        Value(layer.steel.modulus, kinds.STRESS, f"E_s{i}"),
        None if limit is None else Value(limit, kinds.STRESS, f"f_y{i}"),
        Value(layer.prestress, kinds.STRESS, f"σ_p{i}") if layer.prestress else None,
    ]


def _ring_row(section: PlainSection, ring: list[int], first: list[Cell]) -> list[Cell]:
    """The whole ring's area, and the depth of its centre. Its tag is its first layer's number."""
    place: Any = section.layers[ring[0] - 1].ring
    return [
        ring_name(ring),
        _bars_cell(place.bars),
        Value(sum(section.layers[i - 1].area for i in ring), kinds.AREA, f"A_r{ring[0]}"),
        Value(place.centre, kinds.LENGTH, f"d_r{ring[0]}"),
        Value(place.diameter, kinds.LENGTH, f"D_r{ring[0]}"),
        *first[5:],
    ]


def _within(section: PlainSection, top: Real, bottom: Real) -> list[Piece]:
    return [
        Piece(piece.clip(top), piece.clip(bottom), piece.at(piece.clip(top)), piece.slope)
        for piece in section.outline.pieces
        if piece.clip(bottom) > piece.clip(top) and piece.at((piece.top + piece.bottom) / 2) > 0
    ]


def _parts(count: int, tag: str) -> list[Part]:
    return [Part(f"A_{tag}{j}", f"z_{tag}{j}", f"I_{tag}{j}") for j in range(1, count + 1)]


def outline_parts(
    page: Page, section: PlainSection, top: Real, bottom: Real, tag: str
) -> list[Part]:
    """A table of the rectangles and trapezia of concrete between two depths."""
    if section.circle:
        return _segment(page, section.outline, top, bottom, tag)
    pieces = _within(section, top, bottom)
    parts = _parts(len(pieces), tag)
    tapers = any(piece.slope for piece in pieces)
    rows: list[list[Cell]] = []
    for j, (piece, part) in enumerate(zip(pieces, parts, strict=True), 1):
        # About its own top, so that a thin part's inertia is not lost in rounding.
        own = Polyline((Piece(0 * piece.top, piece.bottom - piece.top, piece.start, piece.slope),))
        moments = own.moments(own.top, own.bottom)
        rows.append(
            [
                Text(f"Part {j}", f"Teil {j}"),
                Value(piece.top, kinds.LENGTH),
                Value(piece.bottom, kinds.LENGTH),
                Value(piece.start, kinds.WIDTH),
                Value(piece.at(piece.bottom), kinds.WIDTH) if tapers else None,
                Value(moments.area, kinds.AREA, part.area),
                Value(piece.top + moments.centroid, kinds.LENGTH, part.depth),
                Value(moments.inertia, kinds.INERTIA, part.inertia),
            ]
        )
    head: list[Text] = [
        Text("Concrete", "Beton"),
        Text("From", "Von"),
        Text("To", "Bis"),
        Text("Width above", "Breite oben") if tapers else Text("Width", "Breite"),
        Text("Width below", "Breite unten"),
        Text(f"Area `A_{tag}`", f"Fläche `A_{tag}`"),
        Text(f"Centroid `z_{tag}`", f"Schwerpunkt `z_{tag}`"),
        Text(f"Own `I_{tag}`", f"Eigenanteil `I_{tag}`"),
    ]
    page.table(head, rows, given=True)
    return parts


def _segment(page: Page, outline: Polyline, top: Real, bottom: Real, tag: str) -> list[Part]:
    """The part of a circle between two depths, in one line."""
    moments = outline.lowered(-top).moments(0.0, bottom - top)
    if not moments.area > 0:
        return []
    (part,) = _parts(1, tag)
    head: list[Text] = [
        Text("Concrete", "Beton"),
        Text("From", "Von"),
        Text("To", "Bis"),
        Text(f"Area `A_{tag}`", f"Fläche `A_{tag}`"),
        Text(f"Centroid `z_{tag}`", f"Schwerpunkt `z_{tag}`"),
        Text(f"Own `I_{tag}`", f"Eigenanteil `I_{tag}`"),
    ]
    row: list[Cell] = [
        Text("Segment of the circle", "Kreisabschnitt"),
        Value(top, kinds.LENGTH),
        Value(bottom, kinds.LENGTH),
        Value(moments.area, kinds.AREA, part.area),
        Value(top + moments.centroid, kinds.LENGTH, part.depth),
        Value(moments.inertia, kinds.INERTIA, part.inertia),
    ]
    page.table(head, [row], given=True)
    return [part]


def gross_section(page: Page, section: PlainSection, *, inertia: bool = True) -> None:
    """Defines ``A_c``, ``z_c`` and ``I_c``."""
    gross = section.gross
    formulas = "b * h", "b * h**3 / 12"
    if section.circle:
        page.know("π", math.pi, kinds.NUMBER)
        formulas = "π * (D**2 - D_i**2) / 4", "π * (D**4 - D_i**4) / 64"
    elif not is_rectangle(section):
        parts = _parts(len(_within(section, 0, section.height)), "c")
        transformed_section(page, gross, parts, "c", _OF_THE_OUTLINE, inertia=inertia)
        return
    area, centroid, second = _named(_OF_THE_OUTLINE)
    page.step(area, f"A_c = {formulas[0]}", gross.area, kinds.AREA)
    page.step(centroid, "z_c = h / 2", gross.centroid, kinds.LENGTH)
    if inertia:
        page.step(second, f"I_c = {formulas[1]}", gross.inertia, kinds.INERTIA)


_OF_THE_OUTLINE = Text("Area of the outline", "Bruttofläche")
_TRANSFORMED = Text("Transformed area", "Ideelle Fläche")


def _named(area: Text) -> tuple[Text, Text, Text]:
    return (
        area,
        Text("Its centroid", "Ihr Schwerpunkt"),
        Text("Its second moment", "Ihr Trägheitsmoment"),
    )


def modular_ratios(page: Page, section: PlainSection) -> None:
    """Defines ``n_1``, ``n_2`` and so on, written ``n`` if they are all the same."""
    modulus = section.concrete.modulus
    ratios = {i: layer.steel.modulus / modulus for i, layer in with_area(section)}
    words = Text("Modular ratio", "Verhältnis der E-Moduln")
    if len(set(ratios.values())) == 1:
        i, ratio = next(iter(ratios.items()))
        page.step(words, f"n = E_s{i} / E_c", ratio, kinds.NUMBER)
        one_modular_ratio(page, section)
        return
    for i, layer in numbered(section):
        if i in ratios:
            page.step(words, f"n_{i} = E_s{i} / E_c", ratios[i], kinds.NUMBER)
        else:
            page.know(f"n_{i}", layer.steel.modulus / modulus, kinds.NUMBER)


def one_modular_ratio(page: Page, section: PlainSection) -> None:
    for i, _ in numbered(section):
        page.alias(f"n_{i}", "n")


def steel_part(i: int, *, bonded: bool = True, displaces: Real | Flags = False) -> list[Part]:
    """A layer in units of concrete, or only the concrete that it displaces, or nothing."""
    if bonded:
        times = f"(n_{i} - 1) * " if displaces else f"n_{i} * "
    elif displaces:
        times = "-"
    else:
        return []
    return [Part(f"{times}A_s{i}", f"d_{i}", f"{times}I_s{i}")]


def steel_parts(
    section: PlainSection,
    parts_of: Callable[[int, PlainLayer], list[Part]],
    alike: Callable[[PlainLayer], Real] = lambda _: True,
) -> list[Part]:
    """Each layer's parts. A ring is one part if ``alike`` gives the same for all its layers."""
    whole = [r for r in rings(section) if len({alike(section.layers[i - 1]) for i in r}) == 1]
    firsts, others = {ring[0] for ring in whole}, {i for ring in whole for i in ring[1:]}
    found = []
    for i, layer in with_area(section):
        if i in others:
            continue
        for part in parts_of(i, layer):
            area = part.area.replace(f"A_s{i}", f"A_r{i}")
            found.append(Part(area, f"d_r{i}", f"{area} * D_r{i}**2 / 8") if i in firsts else part)
    return found


def transformed_section(
    page: Page,
    moments: Moments,
    parts: list[Part],
    tag: str,
    words: Text = _TRANSFORMED,
    source: Text | str = "",
    *,
    inertia: bool = True,
) -> None:
    """Defines ``A``, ``z`` and ``I``, with the tag as their subscript, by the sum of the parts."""

    def summed(terms: Iterator[str]) -> str:
        return total("#", terms).replace("+ -", "- ")

    area, centroid, second = _named(words)
    page.step(area, f"A_{tag} = {summed(p.area for p in parts)}", moments.area, kinds.AREA, source)
    first = summed(f"{p.area} * ({p.depth})" for p in parts)
    page.step(centroid, f"z_{tag} = ({first}) / A_{tag}", moments.centroid, kinds.LENGTH, source)
    if inertia:
        terms = summed(f"{p.inertia} + {p.area} * ({p.depth} - z_{tag})**2" for p in parts)
        page.step(second, f"I_{tag} = {terms}", moments.inertia, kinds.INERTIA, source)
