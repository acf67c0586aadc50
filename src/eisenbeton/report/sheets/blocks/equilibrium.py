"""The check that a section's stresses add up to its loads."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ....analysis.section.state import Part, State, resultant_of
from ....core import Text
from ....core.text import joined
from ....model.geometry import Line, Moments, compression_zone
from ....units import format_number, kinds
from ....units.types import Real
from ...document.page import Cell, Page, Value, total
from .elastic import lardy
from .parts import Symbols
from .section import layer_name, numbered


@dataclass(frozen=True)
class _Share:
    """What one part carries. A linear stress has an area and a centroid to be checked by."""

    words: Text
    tag: str
    force: Real
    about_top: Real
    area: Real | None = None
    depth: Real | None = None


def equilibrium(page: Page, state: State) -> None:
    """A heading, each part's force and moment, and their sums against the loads ``N`` and ``M``."""
    page.heading(Text("Check of equilibrium", "Gleichgewichtskontrolle"))
    page.text(
        Text(
            "Each force `F` is the stress at the part's centroid times its area. Its moment about "
            "the centroid of the outline is `F` · `e` plus the part's own bending moment.",
            "Jede Kraft `F` ist die Spannung im Schwerpunkt des Teils mal dessen Fläche. Ihr "
            "Moment um den Schwerpunkt der Bruttofläche ist `F` · `e` plus Eigenmoment.",
        )
    )
    if state.is_composite:
        page.text(
            Text("That outline is the first concrete's.", "Gemeint ist die des ersten Betons.")
        )
    shares = [share for part in state.hardened().parts for share in _in_the_whole(part)]
    head: list[Text] = [
        Text("Part", "Teil"),
        Text("Stress", "Spannung"),
        Text("Area", "Fläche"),
        Text("Force `F`", "Kraft `F`"),
        Text("Lever `e`", "Hebelarm `e`"),
        Text("Own moment", "Eigenmoment"),
        Text("Moment `M`", "Moment `M`"),
    ]
    page.table(head, [_row(share, state.section.gross.centroid) for share in shares])
    tags = [share.tag for share in shares]
    page.know("N", state.normal, kinds.FORCE)
    page.know("M", state.moment, kinds.MOMENT)
    page.check(
        Text("Forces", "Kräfte"), f"{total('F_#', tags)} = N", kinds.FORCE, lardy(state, "(1)")
    )
    page.check(
        Text("Moments", "Momente"), f"{total('M_#', tags)} = M", kinds.MOMENT, lardy(state, "(2)")
    )
    bound = format_number(
        10.0 ** math.ceil(math.log10(max(float(state.balance().residual), 1e-12)))
    )
    page.text(
        Text(
            f"Unrounded, the stresses miss the loads by at most {bound} of the forces at work.",
            f"Ungerundet weichen die Spannungen um höchstens {bound} der wirkenden Kräfte von den "
            "Lasten ab.",
        )
    )


def _row(share: _Share, centroid: Real) -> list[Cell]:
    force = Value(share.force, kinds.FORCE, f"F_{share.tag}")
    moment = Value(share.about_top - share.force * centroid, kinds.MOMENT, f"M_{share.tag}")
    if share.area is None or share.depth is None:
        return [share.words, None, None, force, None, None, moment]
    return [
        share.words,
        Value(share.force / share.area, kinds.STRESS),
        Value(share.area, kinds.AREA),
        force,
        Value(share.depth - centroid, kinds.LENGTH),
        Value(share.about_top - share.force * share.depth, kinds.MOMENT),
        moment,
    ]


def _linear(words: Text, tag: str, part: Moments, stress: Line) -> Iterator[_Share]:
    if part.area:
        yield _Share(words, tag, *part.resultant(stress), part.area, part.centroid)


def _in_the_whole(part: Part) -> Iterator[_Share]:
    """The shares of a part at depths of the whole section. An added part's have its name."""
    symbols = Symbols(part.kind)
    for share in _shares(part.state):
        tag = share.tag[0] + symbols.suffix + share.tag[1:]
        words = joined((symbols.name, share.words), ": ") if symbols.suffix else share.words
        yield replace(
            share,
            words=joined((words, f"({tag})"), " "),
            tag=tag,
            about_top=share.about_top + share.force * part.top,
            depth=None if share.depth is None else share.depth + part.top,
        )


def _shares(state: State) -> Iterator[_Share]:
    section = state.section
    if state.cracked:
        zone = section.outline.moments(*compression_zone(state.concrete, section.height))
        yield from _linear(Text("Compression zone", "Druckzone"), "c", zone, state.concrete)
    elif state.restraint is None:
        yield from _linear(Text("Concrete", "Beton"), "c", section.gross, state.concrete)
    else:
        words = Text("Concrete, linear part", "Beton, linearer Anteil")
        yield from _linear(words, "c", section.gross, state.concrete)
        words = Text("Concrete, free strain held", "Beton, behinderte Dehnung")
        yield _Share(words, "f", *resultant_of(state.restraint, section.outline))
    for (i, layer), stress, displaced in zip(
        numbered(section), state.steel, section.displaced, strict=True
    ):
        yield from _linear(layer_name(i, layer), f"s{i}", layer.moments, stress)
        if layer.grout_force:
            words = Text("Force that its grout lacks", "Dem Mörtel fehlende Kraft")
            about_top = layer.grout_force * layer.depth
            yield _Share(words, f"g{i}", layer.grout_force, about_top, layer.duct, layer.depth)
        part, around = state.displaced_by(layer)
        if around.top or around.slope:
            words = Text("Concrete it displaces", "Verdrängter Beton")
            yield from _linear(words, f"c{i}", part * -displaced, around)
