"""The calculation sheet of a section at failure."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...analysis.section.steel import stress_at
from ...analysis.ultimate.buckling import Buckling
from ...analysis.ultimate.combination import Combination
from ...analysis.ultimate.judging import NO_YIELD, Loading, steel_breaks, steel_yields
from ...analysis.ultimate.model import Design
from ...analysis.ultimate.solver import Bending, Failure
from ...analysis.ultimate.ultimate import UltimateResult
from ...core import Text
from ...core.result import without_noise
from ...core.text import joined
from ...model.geometry import Line
from ...units import Array, kinds
from ...units.types import Real
from ..document.page import Cell, Page, Value, total
from .blocks.buckling import SECOND_ORDER, buckling_steps, column_inputs
from .blocks.elastic import NEUTRAL_AXIS
from .blocks.failure import assumptions, design_values, inputs
from .blocks.parts import Symbols
from .blocks.section import layer_name

_SECTION = "EN 1992-1-1:2004, 6.1"
_BLOCK = "EN 1992-1-1:2004, 3.1.7"
_BREAKS = Text(
    "The steel reaches its last strain before the concrete crushes.",
    "Der Stahl erreicht seine Grenzdehnung vor dem Betonbruch.",
)
_YIELDS = Text(
    "The steel yields in tension, and the section then fails as the concrete crushes.",
    "Der Stahl fließt auf Zug; der Querschnitt versagt danach durch Betonbruch.",
)
_CRUSHES = Text("The concrete crushes.", "Der Beton wird zerdrückt.")
_DISPLACED = Text("Displaced concrete", "Verdrängter Beton")
_UTILISATION = Text("Utilisation", "Ausnutzung")
_FROM_THE_BEAM = Text(
    "The moments come from the beam's own calculation. A permanent load that helps counts once.",
    "Die Momente stammen aus der Berechnung des Trägers. Eine günstig wirkende ständige Last zählt "
    "einfach.",
)
_BY_ITERATION = Text(
    "The strains were found by iteration, and the equilibrium of the forces below proves them.",
    "Die Dehnungen wurden iterativ bestimmt; das Gleichgewicht der Kräfte unten weist sie nach.",
)
_INTEGRATED = Text(
    "The concrete's stress is integrated exactly over the compression zone.",
    "Die Betonspannung wird exakt über die Druckzone integriert.",
)


@dataclass(frozen=True)
class _Share:
    """What one part carries, with its moment about the centroid of the outline."""

    words: Text
    tag: str
    force: Real
    moment: Real
    depth: Real | None = None
    prestrain: Real | None = None
    strain: Real | None = None
    stress: Real | None = None


def write(result: UltimateResult, page: Page) -> None:
    design, loading, found = page.view.pick((result._design, result._loading, result._found))
    page.title = Text("Ultimate moment of the section", "Bruchmoment des Querschnitts")
    inputs(page, design)
    page.given(Text("Normal force", "Normalkraft"), "N", loading.normal, kinds.FORCE, optional=True)
    if result._combination is not None:
        _combination(page, page.view.pick(result._combination))
    elif loading.moment is not None:
        page.given(Text("Acting moment", "Einwirkendes Moment"), "M", loading.moment, kinds.MOMENT)
        page.results.append(page.blocks[-1])
    buckling = page.view.pick(result._buckling)
    if buckling is not None:
        page.title = Text("Resistance of the slender column", "Tragfähigkeit der schlanken Stütze")
        column_inputs(page, buckling.column)
    assumptions(page, design, None if buckling is None else SECOND_ORDER)
    design_values(page, design)

    page.heading(Text("The section at failure", "Bruchzustand"))
    yields = steel_yields(design, found)
    mode = _BREAKS if steel_breaks(design, found) else _YIELDS if yields else _CRUSHES
    page.text(joined((mode, *[NO_YIELD] * (not yields), _BY_ITERATION), " "))
    _strains(page, design, loading, found)
    page.interim = buckling is not None and bool(loading.normal < 0)  # the column resists less
    _forces(page, design, loading, found)
    page.interim = False
    if buckling is not None:
        buckling_steps(page, design, buckling, page.view.pick(result._buckling_load))
    if loading.moment is None:
        return
    page.heading(Text("Verdict", "Nachweis"))
    if buckling is not None and loading.normal < 0:
        _verdict_on_column(page, buckling)
    else:
        _verdict(page, loading, "R")


def _combination(page: Page, loads: Combination) -> None:
    page.heading(Text("The acting moment", "Einwirkendes Moment"))
    page.text(_FROM_THE_BEAM)
    page.given(
        Text("From the permanent loads", "Aus ständigen Lasten"),
        "M_g",
        loads.permanent,
        kinds.MOMENT,
    )
    page.given(Text("Their factor", "Ihr Beiwert"), "γ_g", loads.permanent_factor, kinds.NUMBER)
    sunk = without_noise(loads.settlement, kinds.MOMENT)
    page.given(Text("From settlement", "Aus Setzung"), "M_set", sunk, kinds.MOMENT, optional=True)
    if sunk:
        page.given(
            Text("Its factor", "Ihr Beiwert"), "γ_set", loads.settlement_factor, kinds.NUMBER
        )
    live, secondary = (without_noise(x, kinds.MOMENT) for x in (loads.live, loads.secondary))
    page.given(
        Text("From the live load", "Aus Verkehrslast"), "M_q", live, kinds.MOMENT, optional=True
    )
    if live:
        page.given(Text("Its factor", "Ihr Beiwert"), "γ_q", loads.live_factor, kinds.NUMBER)
    words = Text("Secondary moment of the prestress", "Zwängungsmoment aus Vorspannung")
    page.given(words, "M_p", secondary, kinds.MOMENT, optional=True)
    words = Text("Acting moment", "Einwirkendes Moment")
    equation = "M = γ_g * M_g + γ_set * M_set + γ_q * M_q + M_p"
    page.step(words, equation, loads.moment, kinds.MOMENT, result=True)


def _strains(page: Page, design: Design, loading: Loading, found: Failure) -> None:
    top, bottom = found.strain.top, found.strain.at(design.section.height)
    page.step(Text("Strain at the top", "Dehnung oben"), "ε_o", top, kinds.STRAIN, _SECTION)
    page.step(Text("Strain at the bottom", "Dehnung unten"), "ε_u", bottom, kinds.STRAIN, _SECTION)
    if top * bottom < 0:
        axis = -top / found.strain.slope
        words = Text("Depth of the compression zone", "Höhe der Druckzone")
        equation = "x = h * ε_o / (ε_o - ε_u)"
        page.step(NEUTRAL_AXIS if loading.hogging else words, equation, axis, kinds.LENGTH)
        if loading.hogging:
            page.step(words, "x_u = h - x", design.section.height - axis, kinds.LENGTH)


def _forces(page: Page, design: Design, loading: Loading, found: Failure) -> None:
    shares = [x for x in _shares(design, loading, found) if x.force or x.strain is not None]
    concretes = [x for x in shares if x.tag in (each.kind.mark for each in design.concretes)]
    if len(concretes) == 1:
        _compression(page, design, loading, found, concretes[0])
    elif concretes:
        page.text(_INTEGRATED)
    centroid = design.centroid
    page.given(
        Text("Centroid of the outline", "Schwerpunkt der Bruttofläche"),
        "z_c",
        centroid,
        kinds.LENGTH,
    )
    head: list[Text] = [
        Text("Part", "Teil"),
        Text("Prestrain `ε_0`", "Vordehnung `ε_0`"),
        Text("Strain", "Dehnung"),
        Text("Stress", "Spannung"),
        Text("Force `F`", "Kraft `F`"),
        Text("Depth − `z_c`", "Tiefe − `z_c`"),
        Text("Moment `M`", "Moment `M`"),
    ]
    page.table(head, [_row(share, centroid) for share in shares])
    tags = [share.tag for share in shares]
    page.know("N", loading.normal, kinds.FORCE)
    words = Text("Equilibrium of the forces", "Gleichgewicht der Kräfte")
    page.check(words, f"{total('F_#', tags)} = N", kinds.FORCE)
    words = Text("Moment of resistance", "Aufnehmbares Moment")
    if not design.has_factors:
        words = Text("Ultimate moment, with no factors", "Bruchmoment, ohne Sicherheitsbeiwerte")
    page.step(words, f"M_R = {total('M_#', tags)}", found.moment, kinds.MOMENT, result=True)


def _row(share: _Share, centroid: Real) -> list[Cell]:
    def cell(value: Real | None, kind: kinds.Kind) -> Cell:
        return None if value is None else Value(value, kind)

    return [
        share.words,
        cell(share.prestrain or None, kinds.STRAIN),
        cell(share.strain, kinds.STRAIN),
        cell(share.stress, kinds.STRESS),
        Value(share.force, kinds.FORCE, f"F_{share.tag}"),
        cell(share.depth and share.depth - centroid, kinds.LENGTH),
        Value(share.moment, kinds.MOMENT, f"M_{share.tag}"),
    ]


def _shares(design: Design, loading: Loading, found: Failure) -> Iterator[_Share]:
    section, centroid = design.section, design.centroid
    whole = replace(design, section=replace(section, displaced=(0.0,) * len(section.layers)))
    net, gross = (Bending(each, loading.hogging, ()) for each in (design, whole))
    noise = 1e-12 * design.concrete.strength * section.gross.area
    carried = _in_concretes(gross, found.strain)
    displaced = _in_concretes(net, found.strain).sum(axis=0) - carried.sum(axis=0)
    names = [*((Symbols(x.kind).name, x.kind.mark) for x in design.concretes), (_DISPLACED, "v")]
    for (name, tag), (force, moment) in zip(names, (*carried, displaced), strict=True):
        if abs(force) > noise:
            yield _Share(
                joined((name, f"({tag})"), " "), tag, force, moment, centroid + moment / force
            )
    girders = iter(net.girders)
    for i, (layer, prestrain) in enumerate(zip(design.layers, design.prestrains, strict=True), 1):
        english, german = layer_name(i, layer)
        words, tag = Text(f"{english} (s{i})", f"{german} (s{i})"), f"s{i}"
        if layer.is_girder:
            yield _Share(words, tag, *net.carried_by(next(girders).resultant, found.strain))
        elif layer.area:
            strain = (found.strain + prestrain).at(layer.depth)
            stress = stress_at(layer.steel, strain)
            pull = layer.area * stress
            arm, before = layer.depth - centroid, prestrain.at(layer.depth)
            yield _Share(words, tag, pull, pull * arm, layer.depth, before, strain, stress)


def _in_concretes(bending: Bending, strain: Line) -> Array:
    """The force and the moment in each concrete."""
    return np.array([bending.carried_by(each.resultant, strain) for each in bending.concretes])


def _compression(
    page: Page, design: Design, loading: Loading, found: Failure, share: _Share
) -> None:
    """With formulas where the compression zone is a rectangle that reaches the peak strain."""
    (concrete,) = (each for each in design.concretes if each.kind.mark == share.tag)
    section, law, mark = design.section, concrete.law, Symbols(concrete.kind).suffix
    f_cd, peak, n = f"f_cd{mark}", f"ε_c2{mark}", f"n_{mark}" if mark else "n"
    strain: Line = found.strain
    edge, other = sorted((strain.top, strain.at(section.height)))
    pieces = [piece for piece in section.outline.pieces if piece.bottom > piece.top]
    piece = pieces[-1 if loading.hogging else 0]
    fits = other > 0 and -edge / abs(strain.slope) <= piece.bottom - piece.top
    if not fits or piece.slope or -edge < law.peak:
        page.text(_INTEGRATED)
        return
    zone = -edge / abs(strain.slope)
    name, x = ("ε_u", "x_u") if loading.hogging else ("ε_o", "x")
    page.know("b", piece.start, kinds.WIDTH)
    words = Text("Share of the zone under the parabola", "Anteil der Parabel an der Druckzone")
    page.step(words, f"η = -{peak} / {name}", -law.peak / edge, kinds.NUMBER, _BLOCK)
    fullness = -share.force / (law.strength * piece.start * zone)
    words = Text("Fullness of the stress block", "Völligkeit der Druckzone")
    page.step(words, f"α = 1 - η / ({n} + 1)", fullness, kinds.NUMBER, _BLOCK)
    words = Text("Force in the concrete", "Betondruckkraft")
    page.step(words, f"F_{share.tag} = -α * {f_cd} * b * {x}", share.force, kinds.FORCE)
    words = Text("Its distance from the edge", "Ihr Randabstand")
    assert share.depth is not None
    distance = section.height - share.depth if loading.hogging else share.depth
    formula = f"a = {x} * (1 - (0.5 - η**2 / (({n} + 1) * ({n} + 2))) / α)"
    page.step(words, formula, distance, kinds.LENGTH, _BLOCK)


def _verdict_on_column(page: Page, buckling: Buckling) -> None:
    """The column never resists more than its section, so it alone is checked."""
    loading = buckling.loading
    page.check(Text("Acting axial force", "Einwirkende Normalkraft"), "N >= N_B", kinds.FORCE)
    if loading.carried:
        _verdict(page, loading, "B")
    else:
        page.step(_UTILISATION, "u = N / N_B", loading.utilisation, kinds.NUMBER, result=True)


def _verdict(page: Page, loading: Loading, tag: str) -> None:
    """``tag`` is the subscript of the resistances."""
    own, other = (">=", "<=") if loading.hogging else ("<=", ">=")
    page.check(Text("Acting moment", "Einwirkendes Moment"), f"M {own} M_{tag}", kinds.MOMENT)
    terms = [f"M / M_{tag}"]
    if loading.opposite * (-1 if loading.hogging else 1) > 0:
        words = Text("Least moment that it needs", "Mindestens nötiges Moment")
        page.step(words, "M_min", loading.opposite, kinds.MOMENT, _SECTION, result=True)
        page.check(words, f"M {other} M_min", kinds.MOMENT)
        terms.append("M_min / M")
    if loading.utilisation == float("inf"):
        return
    terms = terms if loading.moment else []
    if loading.of_normal:
        if not page.knows(f"N_{tag}"):
            words = Text("Greatest axial force that it carries", "Größte aufnehmbare Normalkraft")
            page.step(words, f"N_{tag}", loading.normal / loading.of_normal, kinds.FORCE, _SECTION)
        terms.append(f"N / N_{tag}")
    formula = f"u = max({', '.join(terms)})" if len(terms) > 1 else " = ".join(["u", *terms])
    page.step(_UTILISATION, formula, loading.utilisation, kinds.NUMBER, result=True)
