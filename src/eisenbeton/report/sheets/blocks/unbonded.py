"""The inputs and the assumptions on the sheet of an unbonded beam."""

from ....analysis.unbonded.member import Problem
from ....core import Text
from ....model.loads import total_force
from ....model.tendon import PlainTendon
from ....units import kinds
from ...document.page import Page
from .beam import load_table
from .failure import steel_curve
from .section import layer_name, numbered, section_inputs

_PATTERNS: dict[str, Text] = {
    "uniform": Text("The load `Q` is spread evenly.", "Die Last `Q` ist gleichmäßig verteilt."),
    "midspan": Text("The load `Q` stands at midspan.", "Die Last `Q` steht in Feldmitte."),
    "third-points": Text(
        "Half of the load `Q` stands at each third point.",
        "In jedem Drittelspunkt steht die Hälfte der Last `Q`.",
    ),
}
_BEAM = Text(
    "The beam is simply supported and slender, and plane sections stay plane. The tendon slides "
    "without friction, and `V` is its force after all losses with no load on the beam.",
    "Der Balken ist frei aufliegend und schlank; die Querschnitte bleiben eben. Das Spannglied "
    "gleitet reibungsfrei, und `V` ist seine Kraft nach allen Verlusten am unbelasteten Balken.",
)
_PARABOLA = Text(
    "Cracked concrete carries no tension and follows Plähn's parabola (3), past its peak too. A "
    "section fails at the greatest moment that it can carry under the tendon's force.",
    "Gerissener Beton nimmt keinen Zug auf und folgt Plähns Parabel (3), auch über den Scheitel "
    "hinaus. Ein Querschnitt versagt beim größten Moment, das er unter der Spanngliedkraft trägt.",
)
_PLATEAU = Text(
    "Cracked concrete carries no tension, follows Plähn's parabola (3) to its peak and then keeps "
    "that stress. A section fails when its top edge has shortened by `ε_cu`.",
    "Gerissener Beton nimmt keinen Zug auf, folgt Plähns Parabel (3) bis zum Scheitel und behält "
    "dann diese Spannung. Ein Querschnitt versagt bei der Randstauchung `ε_cu`.",
)
_ZONES = Text(
    "The beam is cracked where the bottom edge exceeds its tensile strength (zero, if none is "
    "given), and for `h`/2 beyond. Elsewhere it is plain, linear concrete.",
    "Der Balken ist gerissen, wo der untere Rand die Zugfestigkeit (ohne Angabe null) "
    "überschreitet, und um `h`/2 darüber hinaus. Sonst gilt der unbewehrte, lineare Querschnitt.",
)
_DEDUCTED = Text(
    "In cracked sections the bars take the place of concrete.",
    "In gerissenen Querschnitten verdrängen die Stäbe den Beton.",
)
_LEFT_OUT = Text(
    "Second-order effects, shear, the anchorages and safety factors are left out. Tension and "
    "sagging are positive; depths run down from the top.",
    "Theorie II. Ordnung, Querkraft, Verankerungen und Sicherheitsbeiwerte bleiben außer Ansatz. "
    "Zug und Momente mit Zug unten sind positiv; Tiefen zählen vom oberen Rand.",
)


def inputs(page: Page, problem: Problem, pattern: str | None) -> None:
    """Defines the section's symbols, and ``l``, ``A_p``, ``V``, ``d_pm``, ``E_p`` and ``f_py``."""
    section = problem.section
    section_inputs(page, section)
    limit = problem.crushing_strain
    page.given(Text("Strain limit", "Bruchstauchung"), "ε_cu", limit, kinds.STRAIN, optional=True)
    page.given(Text("Span", "Stützweite"), "l", problem.length, kinds.SPAN)
    _tendon(page, problem.tendon)
    for i, layer in numbered(section):
        if layer.area:
            steel_curve(page, layer_name(i, layer), layer.steel)
    if total_force(problem.fixed):
        load_table(page, Text("Self-weight, fixed", "Eigengewicht, ständig"), problem.fixed)
    if pattern is None:
        load_table(
            page, Text("Load that grows with `λ`", "Last, die mit `λ` wächst"), problem.growing
        )
    else:
        page.text(_PATTERNS[pattern])
    deducted = [_DEDUCTED] if any(section.displaced) else []
    page.assumptions(_BEAM, _PARABOLA if limit is None else _PLATEAU, _ZONES, *deducted, _LEFT_OUT)


def _tendon(page: Page, tendon: PlainTendon) -> None:
    page.given(Text("Area of the tendon", "Fläche des Spannglieds"), "A_p", tendon.area, kinds.AREA)
    page.given(
        Text("Its effective force", "Wirksame Vorspannkraft"), "V", tendon.force, kinds.FORCE
    )
    middle = Text("Its depth (straight)", "Tiefe des Spannglieds (gerade)")
    if draped := tendon.end_depth != tendon.depth:
        shape = (
            Text("parabola", "Parabel") if tendon.harped_at is None else Text("harped", "Polygon")
        )
        middle = Text(f"Its depth at midspan ({shape[0]})", f"Tiefe in Feldmitte ({shape[1]})")
    page.given(middle, "d_pm", tendon.depth, kinds.LENGTH)
    if draped:
        ends = Text("Its depth at the supports", "Tiefe an den Auflagern")
        page.given(ends, "d_p0", tendon.end_depth, kinds.LENGTH)
        bends = Text("Its bends, as a share of the span", "Knickpunkte, als Anteil der Stützweite")
        page.given(bends, "ξ_p", tendon.harped_at, kinds.NUMBER, optional=True)
    steel = tendon.steel
    page.given(Text("Its modulus", "E-Modul des Spannstahls"), "E_p", steel.modulus, kinds.STRESS)
    words = Text("Its yield stress", "Streckgrenze des Spannstahls")
    page.given(words, "f_py", steel.yield_stress, kinds.STRESS, optional=True)
    steel_curve(page, Text("Tendon", "Spannglied"), steel)
