"""The inputs, the assumptions and the design values on the sheets of a section at failure."""

from ....analysis.ultimate.model import Design, Parabola
from ....core import Text
from ....model.beam import as_given
from ....model.materials import PlainSteel
from ....units import kinds
from ...document.page import Cell, Page, Value
from .parts import Symbols
from .section import layer_name, numbered, section_inputs

_TABLE = Text("EN 1992-1-1:2004, Table 3.1", "EN 1992-1-1:2004, Tabelle 3.1")
_LAWS = Text(
    "Plane sections stay plane, and the steel is fully bonded. The concrete carries no tension, "
    "and in compression follows the parabola and rectangle of EN 1992-1-1:2004, 3.1.7 and 6.1. "
    "Each steel is elastic and then plastic, or follows its measured curve.",
    "Die Querschnitte bleiben eben, und der Stahl liegt im vollen Verbund. Der Beton nimmt keinen "
    "Zug auf und folgt auf Druck dem Parabel-Rechteck-Diagramm nach EN 1992-1-1:2004, 3.1.7 und "
    "6.1. Jeder Stahl ist elastisch-plastisch oder folgt seiner gemessenen Kennlinie.",
)
_NO_FACTORS = Text(
    "The materials have no safety factors: their strengths are used as given.",
    "Die Baustoffe haben keine Sicherheitsbeiwerte: Ihre Festigkeiten gelten wie angegeben.",
)
_FACTORS = Text(
    "The factors on the materials divide their strengths. A load has only the factors shown.",
    "Die Festigkeiten werden durch die Beiwerte der Baustoffe geteilt. Lasten haben nur die "
    "Beiwerte, die angegeben sind.",
)
_DEDUCTED = Text("The steel takes the place of concrete.", "Der Stahl verdrängt den Beton.")
_FROM_A_STATE = Text(
    "The prestrain `ε_0` is the steel's strain once the concrete beside it has no stress. It is "
    "taken from an earlier calculation of this section, and has the losses found there.",
    "Die Vordehnung `ε_0` ist die Stahldehnung bei spannungslosem Beton. Sie stammt aus einer "
    "vorangehenden Berechnung dieses Querschnitts und enthält die dort ermittelten Verluste.",
)
_PRESTRAIN = Text(
    "The prestrain `ε_0` is the steel's strain once the concrete beside it has no stress.",
    "Die Vordehnung `ε_0` ist die Stahldehnung bei spannungslosem Beton.",
)
_ADDED = Text(
    "The outline includes the {0}, of thickness `h_{1}`, and its bars follow the other layers. "
    "Each concrete follows its own curve, all in one plane of strain. The joint is taken not to "
    "slip, and its shear is not checked. The centroid `z_c` is that of the outline without the "
    "{0}.",
    "Der Umriss enthält den {0} mit der Dicke `h_{1}`; dessen Stäbe folgen auf die übrigen Lagen. "
    "Jeder Beton folgt seiner eigenen Kennlinie, alle in einer Dehnungsebene. Die Fuge gilt als "
    "starr; ihr Schub ist nicht nachgewiesen. Der Schwerpunkt `z_c` ist der des Umrisses ohne den "
    "{0}.",
)
_CORRODED = Text(
    "The areas of the prestressed layers are those that corrosion has left. The steel that is left "
    "keeps its strength and its ductility.",
    "Die Flächen der Spannstahllagen sind die nach Korrosion verbliebenen. Der verbliebene Stahl "
    "behält Festigkeit und Dehnfähigkeit.",
)
_NO_BUCKLING = Text("Buckling is not checked.", "Knicken ist nicht nachgewiesen.")
_LEFT_OUT = Text(
    "Shear and a least eccentricity are not checked. Tension and sagging are positive, depths run "
    "down from the top, and moments are about the centroid of the outline.",
    "Querkraft und Mindestausmitte sind nicht nachgewiesen. Zug und Momente mit Zug unten sind "
    "positiv, Tiefen zählen vom oberen Rand, und Momente beziehen sich auf den Schwerpunkt der "
    "Bruttofläche.",
)


def inputs(page: Page, design: Design) -> None:
    """Defines the section's symbols, and ``γ_c``, ``γ_s`` and ``ε_su``; loads may follow."""
    section_inputs(page, as_given(design.section))
    for each in design.concretes[1:]:
        symbols = Symbols(each.kind)
        words = symbols.said("Thickness of the {}", "Dicke des {}s")
        page.given(words, symbols.height, each.section.height, kinds.LENGTH)
        words = symbols.said("Compressive strength of the {}", "Druckfestigkeit des {}s")
        page.given(words, f"f_c{symbols.suffix}", each.section.concrete.strength, kinds.STRESS)
    if design.position is not None:
        words = Text("Position from the left end", "Abstand vom linken Ende")
        page.given(words, "x_s", design.position, kinds.SPAN)
    words = Text("Share of the prestressed steel that is lost", "Verlorener Anteil des Spannstahls")
    page.given(words, "ρ", design.corroded, kinds.NUMBER, optional=True)
    for i, layer in numbered(design.section):
        if layer.area:
            steel_curve(page, layer_name(i, layer), layer.steel)
    if design.has_factors:
        words = Text("Factor on the concrete", "Beiwert des Betons")
        page.given(words, "γ_c", design.concrete_factor, kinds.NUMBER)
        if design.long_term_factor != 1:
            words = Text("Factor for sustained load", "Dauerstandsbeiwert")
            page.given(words, "α_cc", design.long_term_factor, kinds.NUMBER)
        words = Text("Factor on the steel", "Beiwert des Stahls")
        page.given(words, "γ_s", design.steel_factor, kinds.NUMBER)
    words = Text("Strain limit of the steel", "Grenzdehnung des Stahls")
    page.given(words, "ε_su", design.strain_limit, kinds.STRAIN, optional=True)
    words = Text("Moment at anchoring", "Moment beim Verankern")
    page.given(words, "M_t", design.transfer_moment, kinds.MOMENT, optional=True)


def steel_curve(page: Page, name: Text, steel: PlainSteel) -> None:
    """The points of a measured curve; nothing for other steel."""
    rows: list[list[Cell]] = [
        [str(i), Value(strain, kinds.STRAIN), Value(stress, kinds.STRESS)]
        for i, (strain, stress) in enumerate(zip(steel.strains, steel.stresses, strict=True), 1)
    ]
    first = Text(f"{name[0]}: point of its curve", f"{name[1]}: Punkt der Kennlinie")
    page.table([first, Text("Strain", "Dehnung"), Text("Stress", "Spannung")], rows)


def assumptions(page: Page, design: Design, of_buckling: Text | None = None) -> None:
    prestrain = [_PRESTRAIN if design.state is None else _FROM_A_STATE] * design.is_prestrained
    deducted = [_DEDUCTED] * any(design.section.displaced)
    factors = _FACTORS if design.has_factors else _NO_FACTORS
    later = [_ADDED.format(each.kind.name, each.kind.mark) for each in design.concretes[1:]]
    later += [_CORRODED] * bool(design.corroded)
    page.assumptions(
        _LAWS, factors, *prestrain, *deducted, *later, of_buckling or _NO_BUCKLING, _LEFT_OUT
    )


def design_values(page: Page, design: Design) -> None:
    """Defines ``f_cd``, ``ε_c2``, ``ε_cu2``, ``n``, and ``f_yd1`` and so on for yielding steel.

    The four symbols of an added concrete end in its mark.
    """
    law, sustained = design.concrete, "α_cc * " if design.long_term_factor != 1 else ""
    page.heading(Text("Materials", "Baustoffe"))
    if design.has_factors:
        words = Text("Design strength of the concrete", "Bemessungsfestigkeit des Betons")
        page.step(words, f"f_cd = {sustained}f_c / γ_c", law.strength, kinds.STRESS)
    else:
        page.alias("f_cd", "f_c")
    seen: dict[float, str] = {}
    for i, given in numbered(design.section):
        layer = design.layers[i - 1]
        english, german = layer_name(i, layer)
        stress = layer.steel.yield_stress
        if not layer.area:
            continue
        if not design.has_factors:
            page.alias(f"f_yd{i}", f"f_y{i}")
        elif stress is None or layer.steel.strains:
            steel_curve(page, Text(f"{english}, with γs", f"{german}, mit γs"), layer.steel)
        elif float(stress) in seen:
            page.alias(f"f_yd{i}", seen[float(stress)])
        else:
            seen[float(stress)] = f"f_yd{i}"
            page.know(f"f_y{i}", given.steel.yield_stress or 0.0, kinds.STRESS)
            words = Text(f"{english}: design yield stress", f"{german}: Bemessungsstreckgrenze")
            page.step(words, f"f_yd{i} = f_y{i} / γ_s", stress, kinds.STRESS)
    _curve(page, law, Text("", ""), "")
    for each in design.concretes[1:]:
        mark = each.kind.mark
        if design.has_factors:
            words = Symbols(each.kind).said(
                "Design strength of the {}", "Bemessungsfestigkeit des {}s"
            )
            page.step(
                words, f"f_cd{mark} = {sustained}f_c{mark} / γ_c", each.law.strength, kinds.STRESS
            )
        else:
            page.alias(f"f_cd{mark}", f"f_c{mark}")
        _curve(page, each.law, Text(", {}", ", {}").format(each.kind.name), mark)


def _curve(page: Page, law: Parabola, whose: Text, mark: str) -> None:
    for words, name, value, kind in (
        (Text("Shortening at the peak", "Stauchung im Scheitel"), "ε_c2", law.peak, kinds.STRAIN),
        (Text("Shortening at failure", "Bruchstauchung"), "ε_cu2", law.limit, kinds.STRAIN),
        (
            Text("Exponent of the parabola", "Exponent der Parabel"),
            "n" + "_" * bool(mark),
            law.exponent,
            kinds.NUMBER,
        ),
    ):
        named = Text(f"{words[0]}{whose[0]} ({_TABLE[0]})", f"{words[1]}{whose[1]} ({_TABLE[1]})")
        page.given(named, name + mark, value, kind)
