"""The calculation sheet of the steel for a moment, by working stresses."""

from dataclasses import replace

from ...analysis.design.required_steel import RequiredSteelResult, Sizing, Zone
from ...core import Text
from ...model.geometry import Polyline
from ...model.section import PlainSection
from ...units import kinds
from ..document.page import Page, total
from .blocks import elastic
from .blocks.cracked import RATIO, as_entered, cracked_assumptions, cracked_steps
from .blocks.design import AGAINST_LIMITS, ALLOWABLE_CONCRETE, CHECK, design_inputs
from .blocks.equilibrium import equilibrium
from .blocks.section import is_rectangle, layer_name, numbered, outline_parts

_FACES = (Text("bottom", "unten"), Text("top", "oben"))


def write(result: RequiredSteelResult, page: Page) -> None:
    state, working, sizing = page.view.pick((result._state, result._working, result._sizing))
    section = state.section
    page.title = Text(
        "Steel for a moment, by working stresses", "Bemessung mit zulässigen Spannungen"
    )
    design_inputs(page, as_entered(section, working.moduli), new=len(section.layers))
    elastic.loads(page, state, 0)
    page.given(ALLOWABLE_CONCRETE, "σ_c_adm", sizing.allowable_concrete, kinds.STRESS)
    words = Text("Allowable stress of the steel", "Zulässige Stahlspannung")
    page.given(words, "σ_s_adm", sizing.allowable_steel, kinds.STRESS)
    cracked_assumptions(page, section, working.moduli)

    page.heading(
        Text("The moment at which both limits are reached", "Moment bei voller Ausnutzung")
    )
    if working.moduli.modular_ratio is None:
        page.step(RATIO, "n = E_s1 / E_c", sizing.ratio, kinds.NUMBER)
    tension, compression = (len(section.layers), 1) if sizing.hogging else (1, 2)
    pieces = tuple(sorted(sizing.outline.pieces, key=lambda piece: (piece.top, piece.bottom)))
    turned = replace(section, outline=Polyline(pieces))
    _balanced(page, turned, sizing, tension)
    if not state.moment:
        page.text(Text("With no moment, no steel is needed.", "Ohne Moment ist kein Stahl nötig."))
        page.step(Text("Steel", "Stahl"), "A_s", 0.0, kinds.AREA, result=True)
        return
    _areas(page, turned, sizing, tension, compression)

    page.heading(CHECK)
    page.text(
        Text(
            "What follows analyses the designed section afresh, with depths from the top.",
            "Der bemessene Querschnitt wird nun unabhängig nachgerechnet, mit Tiefen von oben.",
        )
    )
    cracked_steps(
        page, state, replace(working, moduli=replace(working.moduli, modular_ratio=sizing.ratio))
    )
    page.heading(AGAINST_LIMITS)
    edge = "u" if sizing.hogging else "o"
    page.check(Text("Concrete", "Beton"), f"abs(σ_c_{edge}) <= σ_c_adm", kinds.STRESS)
    for i, layer in numbered(section):
        if layer.area:
            page.check(layer_name(i, layer), f"abs(σ_s{i}) <= σ_s_adm", kinds.STRESS)
    equilibrium(page, state)


def _from_edge(sizing: Sizing, layer: int) -> str:
    return f"h - d_{layer}" if sizing.hogging else f"d_{layer}"


def _balanced(page: Page, turned: PlainSection, sizing: Sizing, tension: int) -> None:
    if sizing.hogging:
        page.text(
            Text(
                "The moment is hogging, so the design measures depths up from the bottom edge.",
                "Das Moment erzeugt oben Zug; die Bemessung zählt Tiefen daher von unten.",
            )
        )
    depth = f"d = {_from_edge(sizing, tension)}"
    page.step(Text("Effective depth", "Nutzhöhe"), depth, sizing.effective_depth, kinds.LENGTH)
    axis = "x_b = d * n * σ_c_adm / (n * σ_c_adm + σ_s_adm)"
    page.step(Text("Compression zone", "Druckzone"), axis, sizing.balanced.depth, kinds.LENGTH)
    _, moment = _resultants(page, turned, sizing.balanced, "σ_c_adm", "b")
    words = Text("Limit without compression steel", "Grenzmoment ohne Druckbewehrung")
    page.step(words, f"M_b = {moment}", sizing.balanced.moment, kinds.MOMENT, result=True)


def _resultants(page: Page, turned: PlainSection, zone: Zone, stress: str, tag: str) -> list[str]:
    """Formulas for the concrete's compression, and for its moment about the tension steel."""
    x = f"x_{tag}"
    if is_rectangle(turned):
        force = f"{stress} * b * {x} / 2"
        return [force, f"{force} * (d - {x} / 3)"]
    parts = range(1, len(outline_parts(page, turned, 0, zone.depth, tag)) + 1)
    first = f"A_{tag}# * ({x} - z_{tag}#)"
    terms = (first, f"I_{tag}# + {first} * (d - z_{tag}#)")
    return [f"{stress} / {x} * ({total(term, parts)})" for term in terms]


def _areas(
    page: Page, turned: PlainSection, sizing: Sizing, tension: int, compression: int
) -> None:
    zone = sizing.zone
    page.heading(Text("Steel", "Bewehrung"))
    if sizing.doubly:
        page.text(_DOUBLY)
        words = Text("Depth of the compression steel", "Randabstand der Druckbewehrung")
        near = f"d_prime = {_from_edge(sizing, compression)}"
        page.step(words, near, sizing.compression_depth, kinds.LENGTH)
    else:
        page.text(_SINGLY)
    stiffened = turned.layers[0].compression_factor != 1
    deepest = "(d + k_c * d_prime) / (1 + k_c)" if stiffened else "(d + d_prime) / 2"
    axis = f"x_w = min(x_b, {deepest})" if sizing.doubly else "x_w"
    page.step(Text("Compression zone", "Druckzone"), axis, zone.depth, kinds.LENGTH)
    stress = "σ_w = σ_s_adm * x_w / (n * (d - x_w))"
    page.step(
        Text("Compression at the edge", "Randspannung"), stress, -zone.stress.top, kinds.STRESS
    )
    force, moment = _resultants(page, turned, zone, "σ_w", "w")
    page.step(
        Text("Force in the concrete", "Betondruckkraft"), f"C = {force}", zone.force, kinds.FORCE
    )
    words = Text("Its moment about the tension steel", "Ihr Moment um die Zugbewehrung")
    page.step(words, f"M_w = {moment}", zone.moment, kinds.MOMENT)
    if sizing.doubly:
        _compression_steel(
            page,
            sizing,
            compression,
            "k_c * " * bool(stiffened) + "n" + " - 1" * bool(turned.displaced[0]),
        )
    else:
        page.check(Text("It is the given one", "Es ist das gegebene"), "M_w = abs(M)", kinds.MOMENT)
        page.absent("C_s")
        page.know(f"A_s{compression}", 0.0, kinds.AREA)
    area = f"A_s{tension} = (C + C_s) / σ_s_adm"
    face = _FACES[int(sizing.hogging)]
    words = Text(f"Tension steel, {face[0]}", f"Zugbewehrung {face[1]}")
    page.step(words, area, sizing.tension_area, kinds.AREA, result=True)


_SINGLY = Text(
    "The moment does not exceed `M_b`, so tension steel is enough. The compression zone is found "
    "by iteration, and confirmed below.",
    "Das Moment übersteigt `M_b` nicht; Zugbewehrung genügt. Die Druckzone wird iterativ bestimmt "
    "und unten bestätigt.",
)
_DOUBLY = Text(
    "The moment exceeds `M_b`, so compression steel takes the rest. The second limit on `x_w` "
    "keeps that steel within its allowable stress. This is the balanced design, not the one with "
    "the least steel: a lower stress in the tension steel may need less steel in all.",
    "Das Moment übersteigt `M_b`; den Rest übernimmt Druckbewehrung. Die zweite Grenze für `x_w` "
    "hält deren zulässige Spannung ein. Beide Baustoffe sind so weit wie möglich ausgenutzt; mit "
    "einer kleineren Stahlzugspannung kann insgesamt weniger Stahl genügen.",
)


def _compression_steel(page: Page, sizing: Sizing, layer: int, times: str) -> None:
    page.step(
        Text("Force in the compression steel", "Kraft in der Druckbewehrung"),
        "C_s = (abs(M) - M_w) / (d - d_prime)",
        sizing.compression_force,
        kinds.FORCE,
    )
    page.step(
        Text("The stress that it adds", "Ihre anrechenbare Spannung"),
        f"σ_prime = ({times}) * σ_w * (x_w - d_prime) / x_w",
        sizing.compression_stress,
        kinds.STRESS,
    )
    face, area = _FACES[not sizing.hogging], f"A_s{layer} = C_s / σ_prime"
    words = Text(f"Compression steel, {face[0]}", f"Druckbewehrung {face[1]}")
    page.step(words, area, sizing.compression_area, kinds.AREA, result=True)
