"""The concrete parts of a section on a sheet: their symbols, their inputs and their properties."""

from collections.abc import Iterator
from dataclasses import dataclass

from ....analysis.creep.timeline import Casting
from ....analysis.section.state import State
from ....core import Text
from ....model.section import PlainSection
from ....model.stages import FIRST, PartKind
from ....units import Array, kinds
from ...document.markup import escaped
from ...document.page import Cell, Html, Page, Value
from .creep import Place, places
from .section import Part, numbered, outline_parts, transformed_section


@dataclass(frozen=True)
class Symbols:
    """How a sheet writes one concrete. All symbols of an added one have its mark."""

    kind: PartKind

    @property
    def name(self) -> Text:
        return Text(self.kind.name.en.capitalize(), self.kind.name.de)

    @property
    def suffix(self) -> str:
        """What its steel's symbols have that those of the first concrete lack."""
        return "" if self.kind == FIRST else self.kind.mark

    @property
    def net(self) -> str:
        """The subscript of ``A``, ``z`` and ``I`` of the concrete that is really there."""
        return self.suffix or "n"

    @property
    def height(self) -> str:
        return f"h_{self.suffix}" if self.suffix else "h"

    def depth(self, own: str) -> str:
        """A depth below the part's own top, as a depth of the whole section."""
        top = self.kind.top
        if top == f"-{own}":
            return "0"
        return own if top == "0" else f"{own} + {top}".replace("+ -", "- ")

    def said(self, english: str, german: str) -> Text:
        """Words with the part's name in place of the braces."""
        return Text(english, german).format(self.kind.name)

    def edges(self) -> tuple[Text, Text]:
        top, bottom = (
            Text("{} at its top", "{} am oberen Rand"),
            Text("{} at its bottom", "{} am unteren Rand"),
        )
        return top.format(self.name), bottom.format(self.name)

    def layer(self, i: int) -> Text:
        return Text("{}, layer {}", "{}, Lage {}").format(self.name, i)


def hardened(state: State) -> list[Symbols]:
    """For one case, the first concrete and the added ones that act with it."""
    return [Symbols(part.kind) for part in state.parts if part.bonded]


@dataclass(frozen=True)
class Point:
    """A place in one of the parts. Its symbol is a depth of the whole section."""

    place: Place
    part: int
    symbols: Symbols

    def stress(self, state: State) -> Array:
        own = state.parts[self.part].state
        if self.place.layer is None:
            return own.stress_at(self.place.depth)
        return own.steel[self.place.layer].at(self.place.depth)

    @property
    def modulus(self) -> str:
        """The symbol of a steel's modulus."""
        return f"E_s{self.symbols.suffix}{(self.place.layer or 0) + 1}"


def points(state: State) -> Iterator[Point]:
    """For one case, the edges and the steel of each concrete that has hardened."""
    layers = state.section.layers
    for place in places(state.section):
        if place.layer is None or layers[place.layer].area:
            yield Point(place, 0, Symbols(FIRST))
    for k, part in enumerate(state.hardened().added, 1):
        symbols, section, mark = Symbols(part.kind), part.state.section, part.kind.mark
        top, bottom = symbols.edges()
        yield Point(Place(top, f"{mark}_o", part.kind.top, 0.0), k, symbols)
        place = Place(bottom, f"{mark}_u", symbols.depth(symbols.height), section.height)
        yield Point(place, k, symbols)
        for i in bars(section):
            symbol, depth = symbols.depth(f"d_{mark}{i}"), section.layers[i - 1].depth
            yield Point(Place(symbols.layer(i), f"s{mark}{i}", symbol, depth, i - 1), k, symbols)


def bars(section: PlainSection) -> list[int]:
    """The numbers of the layers that have an area."""
    return [i for i, layer in numbered(section) if layer.area]


def part_inputs(page: Page, casting: Casting) -> None:
    """An added part's outline, bars, concrete and creep, at depths from its own top."""
    section, symbols = casting.part.section, Symbols(casting.part.kind)
    mark, concrete = symbols.suffix, section.concrete
    heading = Text("{}, with depths from its own top", "{}, mit Tiefen ab seiner Oberkante")
    page.heading(heading.format(symbols.name))
    outline_parts(page, section, 0, section.height, mark)
    _bars_table(page, section, symbols)
    words = symbols.said("Thickness of the {}", "Dicke des {}s")
    page.given(words, symbols.height, section.height, kinds.LENGTH)
    page.given(Text("Its modulus", "Sein E-Modul"), f"E_{mark}", concrete.modulus, kinds.STRESS)
    for words, name, strength in (
        (Text("Its compressive strength", "Seine Druckfestigkeit"), "f_c", concrete.strength),
        (Text("Its tensile strength", "Seine Zugfestigkeit"), "f_ct", concrete.tensile_strength),
    ):
        page.given(words, name + mark, strength, kinds.STRESS, optional=True)
    words = Text("Its creep coefficient by then", "Seine Kriechzahl bis dahin")
    page.given(words, f"φ_{mark}", casting.law.creep, kinds.NUMBER)
    words = Text("Its shrinkage by then", "Sein Schwindmaß bis dahin")
    page.given(words, f"ε_sh{mark}", casting.law.shrinkage, kinds.FREE_STRAIN, optional=True)


def _bars_table(page: Page, section: PlainSection, symbols: Symbols) -> None:
    mark = symbols.suffix
    rows: list[list[Cell]] = []
    for i in bars(section):
        layer = section.layers[i - 1]
        limit = layer.steel.yield_stress
        rows.append(
            [
                symbols.layer(i),
                Value(layer.area, kinds.AREA, f"A_s{mark}{i}"),
                Value(layer.depth, kinds.LENGTH, f"d_{mark}{i}"),
                Value(layer.steel.modulus, kinds.STRESS, f"E_s{mark}{i}"),
                None if limit is None else Value(limit, kinds.STRESS, f"f_y{mark}{i}"),
                Html(escaped(layer.bars)) if layer.bars else None,
            ]
        )
    head = [
        Text("Steel", "Stahl"),
        Text("Area `A_s{}`", "Fläche `A_s{}`"),
        Text("Depth `d_{}`", "Tiefe `d_{}`"),
        Text("Modulus `E_s{}`", "E-Modul `E_s{}`"),
        Text("Yield `f_y`", "Streckgrenze `f_y`"),
        Text("Bars", "Stäbe"),
    ]
    page.table([words.format(mark) for words in head], rows, given=True)


def hardening_steps(page: Page, state: State, index: int) -> None:
    """Defines the net area of one added part, and ``A_v``, ``z_v`` and ``I_v`` of all so far."""
    section, symbols = state.added[index].state.section, Symbols(state.added[index].kind)
    mark = symbols.suffix
    page.text(
        symbols.said("The {} now hardens, free of stress.", "Nun erhärtet der {} spannungsfrei.")
    )
    # The table of its outline stands among the inputs, so here it goes to a page of its own.
    outline = outline_parts(Page(page.view), section, 0, section.height, mark)
    displacing = (i for i in bars(section) if section.displaced[i - 1])
    holes = [Part(f"-A_s{mark}{i}", f"d_{mark}{i}", "0") for i in displacing]
    words = symbols.said("Area of the {}'s concrete", "Betonfläche des {}s")
    transformed_section(page, section.net, outline + holes, mark, words)
    whole = state.stiffness * (1 / state.section.concrete.modulus)
    words = symbols.said("Transformed area with the {}", "Ideelle Fläche mit {}")
    areas = [Part("A_i", "z_i", "I_i"), *added_areas(state, "E_", "E_c")]
    transformed_section(page, whole, areas, "v", words)


def added_areas(state: State, modulus: str, reference: str) -> Iterator[Part]:
    """The hardened parts and their bars in the whole section, in units of the reference modulus.

    The symbol of a part's own modulus is ``modulus`` with the part's mark.
    """
    for part in state.hardened().added:
        symbols, mark = Symbols(part.kind), part.kind.mark
        times = f"{modulus}{mark} / {reference} * "
        yield Part(f"{times}A_{mark}", symbols.depth(f"z_{mark}"), f"{times}I_{mark}")
        for i in bars(part.state.section):
            area = f"E_s{mark}{i} / {reference} * A_s{mark}{i}"
            yield Part(area, symbols.depth(f"d_{mark}{i}"), "0")
