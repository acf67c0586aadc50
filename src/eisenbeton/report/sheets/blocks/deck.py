"""The parts of a sheet that describe a deck. Its symbols have the subscript D."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ....analysis.creep.deck import is_decked, parts
from ....analysis.section.state import State
from ....core import Text
from ....model.section import PlainSection
from ....units import kinds
from ...document.markup import escaped
from ...document.page import Cell, Html, Page, Value, total
from .creep import Place, places
from .equilibrium import equilibrium
from .section import Part, layer_name, numbered, outline_parts, transformed_section

DECK = Text("Deck", "Aufbeton")
DECK_TOP = Text("Deck at its top", "Aufbeton am oberen Rand")
DECK_BOTTOM = Text("Deck at its bottom", "Aufbeton am unteren Rand")


def deck_layer_name(i: int) -> Text:
    return Text(f"Deck, layer {i}", f"Aufbeton, Lage {i}")


@dataclass(frozen=True)
class Point:
    """A place of the first concrete or of the deck. Its symbol is a depth of the whole section."""

    place: Place
    in_deck: bool

    def stress(self, state: State) -> Any:
        own = parts(state)[self.in_deck].state
        if self.place.layer is None:
            return own.stress_at(self.place.depth)
        return own.steel[self.place.layer].at(self.place.depth)

    @property
    def modulus(self) -> str:
        """The symbol of a steel's modulus."""
        return f"E_s{'D' * self.in_deck}{(self.place.layer or 0) + 1}"


def points(state: State) -> Iterator[Point]:
    """For one case, the edges and the steel: of the first concrete, and of a hardened deck."""
    layers = state.section.layers
    for place in places(state.section):
        if place.layer is None or layers[place.layer].area:
            yield Point(place, in_deck=False)
    if is_decked(state):
        deck = state.deck.section
        yield Point(Place(DECK_TOP, "D_o", "-h_D", 0.0), in_deck=True)
        yield Point(Place(DECK_BOTTOM, "D_u", "0", deck.height), in_deck=True)
        for i in bars(deck):
            depth = deck.layers[i - 1].depth
            place = Place(deck_layer_name(i), f"sD{i}", f"d_D{i} - h_D", depth, i - 1)
            yield Point(place, in_deck=True)


def bars(section: PlainSection) -> list[int]:
    """The numbers of the layers that have an area."""
    return [i for i, layer in numbered(section) if layer.area]


def deck_inputs(page: Page, deck: PlainSection) -> None:
    """Its outline, bars and concrete, at depths from its own top."""
    page.heading(
        Text("Deck, with depths from its own top", "Aufbeton, mit Tiefen ab seiner Oberkante")
    )
    outline_parts(page, deck, 0, deck.height, "D")
    rows: list[list[Cell]] = []
    for i in bars(deck):
        layer = deck.layers[i - 1]
        limit = layer.steel.yield_stress
        rows.append(
            [
                deck_layer_name(i),
                Value(layer.area, kinds.AREA, f"A_sD{i}"),
                Value(layer.depth, kinds.LENGTH, f"d_D{i}"),
                Value(layer.steel.modulus, kinds.STRESS, f"E_sD{i}"),
                None if limit is None else Value(limit, kinds.STRESS, f"f_yD{i}"),
                Html(escaped(layer.bars)) if layer.bars else None,
            ]
        )
    head: list[Text] = [
        Text("Steel", "Stahl"),
        Text("Area `A_sD`", "Fläche `A_sD`"),
        Text("Depth `d_D`", "Tiefe `d_D`"),
        Text("Modulus `E_sD`", "E-Modul `E_sD`"),
        Text("Yield `f_y`", "Streckgrenze `f_y`"),
        Text("Bars", "Stäbe"),
    ]
    page.table(head, rows)
    concrete = deck.concrete
    page.given(
        Text("Thickness of the deck", "Dicke des Aufbetons"), "h_D", deck.height, kinds.LENGTH
    )
    page.given(Text("Its modulus", "Sein E-Modul"), "E_D", concrete.modulus, kinds.STRESS)
    for words, name, strength in (
        (Text("Its compressive strength", "Seine Druckfestigkeit"), "f_cD", concrete.strength),
        (Text("Its tensile strength", "Seine Zugfestigkeit"), "f_ctD", concrete.tensile_strength),
    ):
        page.given(words, name, strength, kinds.STRESS, optional=True)


def deck_concrete(page: Page, deck: PlainSection) -> None:
    """Defines ``A_D``, ``z_D`` and ``I_D`` of the concrete that is really there."""
    # The table of its parts stands among the inputs, so here it goes to a page of its own.
    outline = outline_parts(Page(page.view), deck, 0, deck.height, "D")
    holes = [Part(f"-A_sD{i}", f"d_D{i}", "0") for i in bars(deck) if deck.displaced[i - 1]]
    words = Text("Area of the deck's concrete", "Betonfläche des Aufbetons")
    transformed_section(page, deck.net, outline + holes, "D", words)


def deck_parts(deck: PlainSection, modulus: str, reference: str) -> list[Part]:
    """The deck and its bars in the whole section, in units of the reference modulus."""
    times = f"{modulus} / {reference} * "
    steel = [Part(f"E_sD{i} / {reference} * A_sD{i}", f"d_D{i} - h_D", "0") for i in bars(deck)]
    return [Part(f"{times}A_D", "z_D - h_D", f"{times}I_D"), *steel]


def equilibrium_of_all(page: Page, state: State) -> None:
    """As :func:`equilibrium`, with the shares of a deck and its bars."""
    if not is_decked(state):
        equilibrium(page, state)
        return
    page.heading(Text("Check of equilibrium", "Gleichgewichtskontrolle"))
    page.text(
        Text(
            "Each force `F` is the stress at the part's centroid times its area. Its moment is "
            "taken about the centroid of the outline below the deck.",
            "Jede Kraft `F` ist die Spannung im Schwerpunkt des Teils mal dessen Fläche. Ihr "
            "Moment bezieht sich auf den Schwerpunkt der Bruttofläche unter dem Aufbeton.",
        )
    )
    rows: list[list[Cell]] = []
    tags = []
    for part, name, mark in zip(
        parts(state), (("Concrete", "Beton"), DECK), ("", "D"), strict=True
    ):
        own, section = part.state, part.state.section
        balance, lever = State.balance(own), part.top - state.section.gross.centroid
        force = balance.concrete_force
        about_top = balance.concrete_moment + force * section.gross.centroid
        shares = [(name, f"c{mark}", section.net, (force, about_top))]
        for i in bars(section):
            layer = section.layers[i - 1]
            words = deck_layer_name(i) if mark else layer_name(i, layer)
            resultant = layer.moments.resultant(own.steel[i - 1])
            shares.append((words, f"s{mark}{i}", layer.moments, resultant))
        for (english, german), tag, area, (force, about_top) in shares:
            tags.append(tag)
            rows.append(
                [
                    Text(f"{english} ({tag})", f"{german} ({tag})"),
                    Value(force / area.area, kinds.STRESS),
                    Value(area.area, kinds.AREA),
                    Value(force, kinds.FORCE, f"F_{tag}"),
                    Value(area.centroid + lever, kinds.LENGTH),
                    Value(about_top - force * area.centroid, kinds.MOMENT),
                    Value(about_top + force * lever, kinds.MOMENT, f"M_{tag}"),
                ]
            )
    page.table(_HEAD, rows)
    page.know("N", state.normal, kinds.FORCE)
    page.know("M", state.moment, kinds.MOMENT)
    page.check(Text("Forces", "Kräfte"), f"{total('F_#', tags)} = N", kinds.FORCE)
    page.check(Text("Moments", "Momente"), f"{total('M_#', tags)} = M", kinds.MOMENT)


_HEAD: list[Text] = [
    Text("Part", "Teil"),
    Text("Stress", "Spannung"),
    Text("Area", "Fläche"),
    Text("Force `F`", "Kraft `F`"),
    Text("Lever `e`", "Hebelarm `e`"),
    Text("Own moment", "Eigenmoment"),
    Text("Moment `M`", "Moment `M`"),
]
