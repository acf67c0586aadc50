"""The steps of a slender column, which follow those of its section at failure."""

import numpy as np

from ....analysis.ultimate.buckling import USUAL_IMPERFECTION, Buckling
from ....analysis.ultimate.model import Design
from ....analysis.ultimate.second_order import Column
from ....analysis.ultimate.solver import Bending
from ....core import Text
from ....units import kinds
from ....units.types import Array
from ...document.page import OURS, Cell, Page, Value

SECOND_ORDER = Text(
    "The column is pinned at both ends of its buckling length, and bends in the plane of the "
    "moment. Its first-order moment is the same at every height, and its imperfection `e_i` counts "
    "on whichever side it does harm. Its stiffness follows from the same curves as its resistance.",
    "Die Stütze ist an den Enden der Knicklänge gelenkig gelagert und biegt sich in der Ebene des "
    "Moments. Ihr Moment nach Theorie I. Ordnung ist in jeder Höhe gleich; die Imperfektion `e_i` "
    "wirkt zur ungünstigen Seite. Die Steifigkeit folgt aus denselben Kennlinien wie der "
    "Widerstand.",
)
_CREPT = Text(
    "For creep, all strains of the concrete's curve are multiplied by 1 + `φ_ef`. No moment may "
    "exceed the `M_R` above.",
    "Für das Kriechen werden alle Dehnungen der Betonkennlinie mit 1 + `φ_ef` vervielfacht. Kein "
    "Moment darf das obige `M_R` übersteigen.",
)
_HOW = Text(
    "The table gives the section's moment at each curvature `κ` under the axial force. From any "
    "such state at mid-height, the curvature is integrated twice towards the ends, which gives the "
    "deflection `w`. The last row is the state that leaves the greatest first-order moment.",
    "Die Tabelle gibt das Moment des Querschnitts bei jeder Krümmung `κ` unter der Normalkraft. "
    "Von jedem solchen Zustand in Stützenmitte aus wird die Krümmung zweimal zu den Enden "
    "integriert; das ergibt die Auslenkung `w`. Die letzte Zeile ist der Zustand, der das größte "
    "Moment nach Theorie I. Ordnung zulässt.",
)
_ROWS = np.linspace(0, 1, 9)


def column_inputs(page: Page, column: Column) -> None:
    page.given(Text("Buckling length", "Knicklänge"), "l_0", column.length, kinds.SPAN)
    words = Text("Imperfection", "Imperfektion")
    if column.imperfection == USUAL_IMPERFECTION * column.length:
        words = Text("Imperfection, `l_0` / 400", "Imperfektion, `l_0` / 400")
    page.given(words, "e_i", column.imperfection, kinds.LENGTH)
    words = Text("Effective creep coefficient", "Effektive Kriechzahl")
    page.given(words, "φ_ef", column.creep, kinds.NUMBER, optional=True)


def buckling_steps(page: Page, design: Design, buckling: Buckling, greatest_load: Array) -> None:
    """Defines ``N_B``, and ``M_B`` if the column is compressed and stands."""
    loading = buckling.loading
    page.heading(Text("The column, by second-order theory", "Die Stütze nach Theorie II. Ordnung"))
    if buckling.column.creep:
        page.text(_CREPT)
    words = Text(
        "Greatest axial force with the imperfection alone",
        "Größte Normalkraft allein mit der Imperfektion",
    )
    page.step(words, "N_B", buckling.greatest, kinds.FORCE, OURS)
    if loading.normal < 0 and loading.carried:
        _at_its_limit(page, design, buckling)
    words = Text("Buckling load at the given eccentricity", "Traglast bei der gegebenen Ausmitte")
    page.step(words, "N_max", greatest_load, kinds.FORCE, OURS, result=True)


def _at_its_limit(page: Page, design: Design, buckling: Buckling) -> None:
    loading, limit, column = buckling.loading, buckling.limit, buckling.column
    sign = -1 if loading.hogging else 1
    page.text(_HOW)
    _curve(page, column.crept(design), buckling)
    words = Text("Curvature at mid-height", "Krümmung in Stützenmitte")
    page.step(words, "κ_m", sign * limit.curvature, kinds.CURVATURE)
    words = Text("Whole moment at mid-height", "Gesamtmoment in Stützenmitte")
    page.step(words, "M_II", sign * limit.middle, kinds.MOMENT)
    deflection = (limit.middle - sign * buckling.moment) / -loading.normal - column.imperfection
    words = Text("Deflection at mid-height", "Auslenkung in Stützenmitte")
    page.step(words, "w", deflection, kinds.LENGTH, OURS)
    if deflection > 1e-9 * column.length:
        words = Text(
            "To check it: 8 for an even curvature, π² for a sine",
            "Zur Kontrolle: 8 bei konstanter Krümmung, π² bei einer Sinuslinie",
        )
        shape = limit.curvature * column.length**2 / deflection
        page.step(words, "c = abs(κ_m) * l_0**2 / w", shape, kinds.NUMBER)
    words = Text(
        "First-order moment that it carries", "Aufnehmbares Moment nach Theorie I. Ordnung"
    )
    formula = f"M_B = M_II {'-' if loading.hogging else '+'} N * (w + e_i)"
    page.step(words, formula, buckling.moment, kinds.MOMENT, result=True)


def _curve(page: Page, design: Design, buckling: Buckling) -> None:
    loading = buckling.loading
    sign, curvatures = -1 if loading.hogging else 1, _ROWS * buckling.limit.curvature
    with np.errstate(all="ignore"):
        moments, edges = Bending(design, loading.hogging, ()).at_curvature(
            loading.normal, curvatures
        )
    others = edges + curvatures * design.section.height
    tops, bottoms = (others, edges) if loading.hogging else (edges, others)
    rows: list[list[Cell]] = [
        [
            Value(sign * curvature, kinds.CURVATURE),
            Value(top, kinds.STRAIN),
            Value(bottom, kinds.STRAIN),
            Value(sign * moment * (abs(moment) > 1e-9 * abs(moments[-1])), kinds.MOMENT),
        ]
        for curvature, top, bottom, moment in zip(curvatures, tops, bottoms, moments, strict=True)
    ]
    page.table(["`κ`", "`ε_o`", "`ε_u`", "`M`"], rows)
