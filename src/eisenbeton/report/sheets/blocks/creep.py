"""The steps that the sheets of a creeping section and of a creeping beam share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ....analysis.creep.closed_form import Change
from ....analysis.creep.law import CreepLaw
from ....analysis.section.state import State
from ....analysis.section.uncracked import UncrackedSolution
from ....core import Text
from ....model.geometry import Line
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Real
from ...document.page import Page, total
from .elastic import BOTTOM, TOP, after
from .section import GROSS, Part, layer_name, numbered, steel_part, transformed_section
from .uncracked import uncracked_steps

BEFORE = Text("before creep", "vor dem Kriechen")
AFTER = Text("after creep", "nach dem Kriechen")
ELASTIC = Text("Elastic", "Elastisch")
CAUSES: dict[str, Text] = {
    "cc": Text("Creep", "Kriechen"),
    "cs": Text("Shrinkage", "Schwinden"),
    "pr": Text("Relaxation", "Relaxation"),
}
METHODS: dict[str, Text] = {
    "dischinger": Text(
        "Creep follows Dischinger's law, Djurić's /1/, which is solved exactly.",
        "Das Kriechen folgt dem Gesetz von Dischinger, Djurić /1/, das streng gelöst wird.",
    ),
    "djuric": Text(
        "By Djurić's rule the concrete's stress is linear in `φ`, so that `χ` = ½.",
        "Nach der Näherung von Djurić ist die Betonspannung linear in `φ`, also `χ` = ½.",
    ),
    "trost": Text(
        "After Trost, stress that arises after loading creeps by `χ` · `φ`.",
        "Nach Trost kriechen Spannungen, die nach der Belastung entstehen, mit `χ` · `φ`.",
    ),
    "effective-modulus": Text(
        "With the effective modulus, as in Lardy's `k` · `n`, all stress creeps by the whole "
        "of `φ`, so that `χ` = 1.",
        "Mit dem wirksamen E-Modul, wie bei Lardys `k` · `n`, kriecht jede Spannung mit dem "
        "vollen `φ`, also `χ` = 1.",
    ),
}
_SUSTAINED = Text(
    "The concrete carries tension (state I). Prestress and loads come at one time and stay; "
    "shrinkage and relaxation then grow in step with creep, as in Djurić's /2/.",
    "Der Beton nimmt Zug auf (Zustand I). Vorspannung und Lasten wirken ab einem Zeitpunkt "
    "dauernd; Schwinden und Relaxation verlaufen danach affin zum Kriechen, wie bei Djurić /2/.",
)


def joined(first: Text, second: Text) -> Text:
    return Text(f"{first[0]}, {second[0]}", f"{first[1]}, {second[1]}")


def law_inputs(page: Page, law: CreepLaw) -> None:
    page.given(Text("Creep coefficient", "Kriechzahl"), "φ", law.creep, kinds.NUMBER)
    if law.ageing is not None:
        page.given(Text("Ageing coefficient", "Relaxationskennwert"), "χ", law.ageing, kinds.NUMBER)
    words = Text(
        "Shrinkage by then, as a free shortening", "Schwindmaß bis dahin (freie Verkürzung)"
    )
    page.given(words, "ε_sh", law.shrinkage, kinds.FREE_STRAIN, optional=True)
    words = Text("Relaxation of prestressed steel by then", "Relaxation des Spannstahls bis dahin")
    page.given(words, "σ_r", law.relaxation, kinds.STRESS, optional=True)


def law_assumptions(law: CreepLaw) -> tuple[Text, Text]:
    return _SUSTAINED, METHODS[law.method]


def initial_steps(page: Page, state: State, working: UncrackedSolution) -> None:
    """The elastic state, whose values are not the sheet's results; then the net concrete."""
    page.interim = True
    uncracked_steps(page, state, working)
    page.interim = False
    page.heading(Text("Resistance to creep", "Widerstand gegen das Kriechen"))
    page.text(
        Text(
            "All above is the state before creep. The concrete now tends to a free strain, `ε` at "
            "the transformed centroid with a curvature `κ`. The forces that would prevent it are "
            "released on the transformed section.",
            "Bis hierher gilt der Zustand vor dem Kriechen. Der Beton strebt nun eine freie "
            "Dehnung an: `ε` im ideellen Schwerpunkt mit der Krümmung `κ`. Die Kräfte, die sie "
            "verhindern würden, werden auf den ideellen Querschnitt angesetzt.",
        )
    )
    net_concrete(page, state.section)


def net_concrete(page: Page, section: PlainSection) -> None:
    """Defines ``A_n``, ``z_n`` and ``I_n``."""
    holes = [GROSS]
    for (i, _), displaced in zip(numbered(section), section.displaced, strict=True):
        holes += steel_part(i, bonded=False, displaces=displaced)
    if len(holes) > 1:
        words = Text("Net area of concrete", "Nettofläche des Betons")
        transformed_section(page, section.net, holes, "n", words)
    else:
        for letter in "AzI":
            page.alias(f"{letter}_n", f"{letter}_c")


def resisting_section(page: Page, section: PlainSection, law: CreepLaw, change: Change) -> None:
    """Defines ``E_φ``, ``A_φ``, ``z_φ`` and ``I_φ``; for the exact solution, the elastic ones."""
    if law.ageing is not None:
        words = Text("Modulus for later stress", "E-Modul für spätere Spannungen")
        source = after("Djurić /4/")
        page.step(words, "E_φ = E_c / (1 + χ * φ)", change.modulus, kinds.STRESS, source)
    else:
        page.alias("E_φ", "E_c")
    if law.ageing is None or not section.layers:
        for letter in "AzI":
            page.alias(f"{letter}_φ", f"{letter}_i")
        return
    parts = [Part("A_n", "z_n", "I_n")]
    parts += [
        Part(f"E_s{i} / E_φ * A_s{i}", f"d_{i}", f"E_s{i} / E_φ * I_s{i}")
        for i, _ in numbered(section)
    ]
    transformed_section(page, change.linear.section, parts, "φ", source=after("Djurić /12/"))


def free_strain(page: Page, tag: str, change: Change, strain: str, curvature: str) -> None:
    """Defines ``ε`` and ``κ`` with this tag. A formula may be empty; one of "0" drops it."""
    free, centroid = change.free, change.linear.section.centroid
    for words, name, formula, value, kind in (
        (Text("Free strain", "Freie Dehnung"), "ε", strain, free.at(centroid), kinds.STRAIN),
        (Text("Free curvature", "Freie Krümmung"), "κ", curvature, free.slope, kinds.CURVATURE),
    ):
        if formula == "0":
            page.absent(f"{name}_{tag}")
        else:
            page.step(words, f"{name}_{tag} = {formula}", value, kind)


@dataclass(frozen=True)
class Place:
    """An edge of the concrete or of a girder, or a layer."""

    words: Text
    tag: str
    symbol: str
    depth: Real
    layer: int | None = None

    def stress(self, concrete: Line, steel: Sequence[Line]) -> Real:
        return (concrete if self.layer is None else steel[self.layer]).at(self.depth)


def places(section: PlainSection) -> Iterator[Place]:
    yield Place(TOP, "c_o", "0", 0.0)
    yield Place(BOTTOM, "c_u", "h", section.height)
    for i, layer in numbered(section):
        name = layer_name(i, layer)
        if layer.is_girder:
            yield Place(joined(name, Text("top", "oben")), f"s{i}_o", f"d_{i}_o", layer.top, i - 1)
            words = joined(name, Text("bottom", "unten"))
            yield Place(words, f"s{i}_u", f"d_{i}_u", layer.bottom, i - 1)
        else:
            yield Place(name, f"s{i}", f"d_{i}", layer.depth, i - 1)


def prestressed(section: PlainSection) -> list[int]:
    return [i for i, layer in numbered(section) if layer.prestress]


def release(page: Page, section: PlainSection, tag: str, change: Change, more: str = "0") -> None:
    """From a free strain to the change of each stress. ``more`` is a further moment."""
    relaxing = prestressed(section) if change.relaxation else []
    force = f"E_φ * A_n * (ε_{tag} + κ_{tag} * (z_n - z_φ))"
    source = after("Djurić /16/")
    equation = f"N_{tag} = {force} + σ_r * ({total('A_s#', relaxing)})"
    page.step(
        Text("Force released", "Freigesetzte Kraft"),
        equation,
        change.linear.force,
        kinds.FORCE,
        source,
    )
    shed = total("A_s# * (d_# - z_φ)", relaxing)
    equation = f"M_{tag} = {force} * (z_n - z_φ) + E_φ * I_n * κ_{tag} + σ_r * ({shed}) + {more}"
    words = Text("Moment released", "Freigesetztes Moment")
    page.step(words, equation, change.linear.moment, kinds.MOMENT, source)
    for place in places(section):
        uniform, bending = f"N_{tag} / A_φ", f"M_{tag} * ({place.symbol} - z_φ) / I_φ"
        if place.layer is None:
            stress = f"{uniform} + {bending} - E_φ * (ε_{tag} + κ_{tag} * ({place.symbol} - z_φ))"
        else:
            i = place.layer + 1
            stress = f"E_s{i} / E_φ * {uniform} + E_s{i} / E_φ * {bending}"
            stress += " - σ_r" * (i in relaxing)
        value = place.stress(change.concrete, change.steel(section))
        equation = f"Δσ_{place.tag}_{tag} = {stress}"
        words = joined(place.words, Text("change", "Änderung"))
        page.step(words, equation, value, kinds.STRESS, after("Djurić /18/"))


def final_steps(page: Page, state: State, tags: Sequence[str]) -> None:
    """The initial stresses plus the changes with these tags."""
    page.heading(Text("Stresses after creep", "Spannungen nach dem Kriechen"))
    for place in places(state.section):
        equation = f"σ_{place.tag}_t = σ_{place.tag} + {total(f'Δσ_{place.tag}_#', tags)}"
        value = place.stress(state.concrete, state.steel)
        page.step(joined(place.words, AFTER), equation, value, kinds.STRESS, result=True)
    page.step(
        joined(Text("Curvature", "Krümmung"), AFTER),
        f"κ_t = κ + ({total('M_#', tags)}) / (E_φ * I_φ)",
        state.strain.slope,
        kinds.CURVATURE,
        after("Djurić /17/"),
        result=True,
    )
