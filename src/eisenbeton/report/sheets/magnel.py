"""The calculation sheet of the feasible prestressing force."""

from typing import Any

from ...analysis.design.magnel import Bound, Diagram, Extreme, MagnelResult
from ...core import Text
from ...model.section import PlainSection
from ...units import kinds
from ..document.page import Page
from ..document.view import PERCENT
from .blocks.section import gross_section, is_rectangle, outline_parts, outline_sizes

_STAGES = {
    "transfer": Text("at transfer", "beim Vorspannen"),
    "service": Text("in service", "im Gebrauch"),
}
_STRESSES = {"compression": Text("Compression", "Druck"), "tension": Text("Tension", "Zug")}
_EDGES = {"top": Text("top", "oben"), "bottom": Text("bottom", "unten")}
_SUBSCRIPTS = {"top": "o", "bottom": "u"}
_LIMITS = {"tension": "<= σ_t_{}_adm", "compression": ">= -σ_c_{}_adm"}
_ASSUMPTIONS: tuple[Text, ...] = (
    Text(
        "The concrete is uncracked and linear elastic, and the force acts on its outline alone.",
        "Der Beton ist ungerissen und linear elastisch; die Spannkraft wirkt auf den "
        "Bruttoquerschnitt.",
    ),
    Text(
        "`P` is the force just after transfer, and `e` its eccentricity below the centroid.",
        "`P` ist die Spannkraft gleich nach dem Vorspannen, `e` ihre Ausmitte unter dem "
        "Schwerpunkt.",
    ),
    Text(
        "Sagging is positive, and allowable stresses are magnitudes. The subscripts o and u mark "
        "the top and the bottom edge.",
        "Momente mit Zug unten sind positiv, zulässige Spannungen sind Beträge. Die Zeiger o und u "
        "stehen für oben und unten.",
    ),
)


def stress_name(stage: str, stress: str) -> Text:
    what, when = _STRESSES[stress], _STAGES[stage]
    return Text(f"{what[0]} {when[0]}", f"{what[1]} {when[1]}")


def _at_edge(what: Text, edge: str) -> Text:
    return Text(f"{what[0]}, {_EDGES[edge][0]}", f"{what[1]}, {_EDGES[edge][1]}")


def _name(bound: Bound) -> Text:
    what = stress_name(bound.stage, bound.stress) if bound.stress else Text("Cover", "Randabstand")
    return _at_edge(what, bound.edge)


def write(result: MagnelResult, page: Page) -> None:
    diagram = page.view.pick(result._diagram)
    no_material: Any = None  # the helpers below read only the outline
    section = PlainSection(diagram.outline, diagram.gross, no_material, (), ())
    page.title = Text("Feasible prestressing force", "Zulässiger Bereich der Spannkraft")
    page.heading(Text("Inputs", "Eingaben"))
    if not is_rectangle(section):
        outline_parts(page, section, 0, section.height, "c")
    outline_sizes(page, section)
    words = Text("Least distance of the steel's centroid from an edge", "Kleinster Randabstand")
    page.given(words, "c", diagram.cover, kinds.LENGTH)
    page.given(Text("Loss of force", "Spannkraftverlust"), "λ", diagram.loss, PERCENT)
    for stage in diagram.stages:
        tag, when = stage.name[0], _STAGES[stage.name]
        words = Text(f"Moment {when[0]}", f"Moment {when[1]}")
        page.given(words, f"M_{tag}", stage.moment, kinds.MOMENT)
        for stress, limit in (("compression", stage.compression), ("tension", stage.tension)):
            english, german = stress_name(stage.name, stress)
            words = Text(f"{english}, allowable", f"{german}, zulässig")
            page.given(words, f"σ_{stress[0]}_{tag}_adm", limit, kinds.STRESS)
    page.assumptions(*_ASSUMPTIONS)

    page.heading(Text("Section", "Querschnitt"))
    gross_section(page, section)
    for edge, lever, modulus in zip(_EDGES, ("z_c", "(h - z_c)"), diagram.moduli, strict=True):
        words = Text(f"Section modulus, {edge}", f"Widerstandsmoment {_EDGES[edge][1]}")
        page.step(words, f"W_{_SUBSCRIPTS[edge]} = I_c / {lever}", modulus, kinds.SECTION_MODULUS)
    symbols = _bounds(page, diagram)
    _extreme(
        page, diagram, diagram.least, symbols, "min", Text("Least force", "Kleinste Spannkraft")
    )
    words = Text("Greatest force", "Größte Spannkraft")
    _extreme(page, diagram, diagram.greatest, symbols, "max", words)


def _bounds(page: Page, diagram: Diagram) -> dict[str, tuple[str, str]]:
    """Writes each limit's line, and returns the symbols of its offset and its moment."""
    bounds = diagram.bounds
    page.heading(Text("Limits on the eccentricity", "Grenzen der Ausmitte"))
    page.text(
        Text(
            "Each stress limit is a line `e` = `k` + `m` / `P`, with the `k` of its edge. Lines 1 "
            "to 4 and `e_u` are the most that `e` may be; lines 5 to 8 and `e_o` the least.",
            "Jede Spannungsgrenze ist eine Gerade `e` = `k` + `m` / `P` mit dem `k` ihres Randes. "
            "Die Geraden 1 bis 4 und `e_u` sind Höchstwerte, 5 bis 8 und `e_o` Mindestwerte.",
        )
    )
    symbols = {}
    page.absent("m_0")
    for bound, equation in (
        (bounds.upper[0], "e_u = h - c - z_c"),
        (bounds.lower[0], "e_o = c - z_c"),
    ):
        page.step(_name(bound), equation, bound.offset, kinds.LENGTH)
        symbols[bound.name] = equation[:3], "m_0"
    for bound, equation in zip(
        bounds.upper[1:3], ("k_o = W_o / A_c", "k_u = -W_u / A_c"), strict=True
    ):
        words = Text(
            f"Kern point for the {bound.edge} edge",
            f"Kernpunkt zum Rand {_EDGES[bound.edge][1]}",
        )
        page.step(words, equation, bound.offset, kinds.LENGTH)
    for i, bound in enumerate((*bounds.upper[1:], *bounds.lower[1:]), 1):
        tag, edge = bound.stage[0], _SUBSCRIPTS[bound.edge]
        moment = f"M_{tag} {'+' if i <= 4 else '-'} σ_{bound.stress[0]}_{tag}_adm * W_{edge}"
        moment = moment if bound.stage == "transfer" else f"({moment}) / (1 - λ)"
        page.step(_name(bound), f"m_{i} = {moment}", bound.moment, kinds.MOMENT)
        symbols[bound.name] = f"k_{edge}", f"m_{i}"
    return symbols


def _extreme(
    page: Page,
    diagram: Diagram,
    extreme: Extreme,
    symbols: dict[str, tuple[str, str]],
    tag: str,
    words: Text,
) -> None:
    page.heading(words)
    if not extreme.force:
        page.text(
            Text(
                "The limits hold without prestress.",
                "Die Grenzen sind ohne Spannkraft eingehalten.",
            )
        )
        page.step(words, f"P_{tag}", 0.0, kinds.FORCE, result=True)
        return
    upper, lower = diagram.bounds.pairs[extreme.pair]
    first, second = _name(upper), _name(lower)
    page.text(
        Text(
            f"Two limits meet here: “{first[0]}” and “{second[0]}”.",
            f"Hier treffen sich zwei Grenzen: „{first[1]}“ und „{second[1]}“.",
        )
    )
    (k, m), (other_k, other_m) = symbols[upper.name], symbols[lower.name]
    force = f"P_{tag} = ({other_m} - {m}) / ({k} - {other_k})"
    page.step(words, force, extreme.force, kinds.FORCE, result=True)
    eccentricity = diagram.bounds.at(extreme.force)[1]
    name = f"e_P{tag}"
    equation = f"{name} = {k} + {m} / P_{tag}"
    page.step(
        Text("Its eccentricity", "Ihre Ausmitte"), equation, eccentricity, kinds.LENGTH, result=True
    )
    for stage in diagram.stages:
        letter = stage.name[0]
        pull = f"P_{tag}" if stage.name == "transfer" else f"(1 - λ) * P_{tag}"
        stresses = diagram.edge_stresses(stage, extreme.force, eccentricity)
        for edge, sign, stress in zip(_EDGES, "+-", stresses, strict=True):
            nearer_tension = stage.tension - stress < stress + stage.compression
            kind = "tension" if nearer_tension else "compression"
            bending = f"({pull} * {name} - M_{letter}) / W_{_SUBSCRIPTS[edge]}"
            page.check(
                _at_edge(stress_name(stage.name, kind), edge),
                f"-{pull} / A_c {sign} {bending} " + _LIMITS[kind].format(letter),
                kinds.STRESS,
            )
