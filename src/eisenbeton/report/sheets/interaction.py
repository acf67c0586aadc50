"""The calculation sheet of an N–M curve, with all the loads on one section."""

from typing import NamedTuple

import numpy as np

from ...analysis.ultimate.interaction import InteractionResult, closed_curve
from ...analysis.ultimate.model import Design
from ...core import Text
from ...core.verdict import exceeds
from ...units import Array, Mask, kinds
from ..document.markup import escaped
from ..document.page import Cell, Figures, Html, Page, Value
from ..document.verdict import mark, utilisation_text
from ..document.view import View
from .blocks.failure import assumptions, design_values, inputs

_TABULATED = 21
_FORCE = Text("Normal force `N`", "Normalkraft `N`")
_BOTH: list[Text] = [
    Text("Least `M_R`", "Kleinstes `M_R`"),
    Text("Greatest `M_R`", "Größtes `M_R`"),
]
_RANGE = Text(
    "The curve ends where the whole section is evenly shortened by `ε_c2`, and where it is evenly "
    "stretched. Each of its points is a state of failure; the sheet of a single ultimate moment "
    "sets out the forces of one.",
    "Die Kurve endet bei gleichmäßiger Stauchung um `ε_c2` und bei gleichmäßigem Zug. Jeder ihrer "
    "Punkte ist ein Bruchzustand; das Blatt eines einzelnen Bruchmoments zeigt dessen Kräfte.",
)
_UTILISATION = Text(
    "A load passes if its moment lies between the two resistances at its own normal force. Its "
    "utilisation is the greater of `M` / `M_R` and `N` / `N_R`.",
    "Eine Last wird aufgenommen, wenn ihr Moment zwischen den beiden Widerständen bei ihrer "
    "Normalkraft liegt. Ihre Ausnutzung ist der größere Wert von `M` / `M_R` und `N` / `N_R`.",
)


class Loads(NamedTuple):
    """The loads on one section, each with the resistances at its own axial force."""

    normal: Array
    moment: Array
    least: Array
    greatest: Array
    carried: Mask
    of_moment: Array
    utilisation: Array


def shown(result: InteractionResult, view: View) -> tuple[Design, Loads | None]:
    """One section with a list of loads: the chosen case, or all the loads of a single section."""
    design, loads = result._design, result._loads
    if result._sections or view.case is not None:
        design, loads = view.pick((design, loads))
    if loads is None:
        return design, None
    loading, found = loads
    both = found.moment, loading.opposite
    resistances = np.where(loading.hogging, *both), np.where(loading.hogging, *both[::-1])
    assert loading.moment is not None
    columns = np.broadcast_arrays(
        loading.normal,
        loading.moment,
        *resistances,
        loading.carried,
        loading.of_moment,
        loading.utilisation,
    )
    return design, Loads(*map(np.ravel, columns))


def write(result: InteractionResult, page: Page) -> None:
    design, loads = shown(result, page.view)
    page.title = Text(
        "Interaction of normal force and moment",
        "Interaktion von Normalkraft und Moment",
    )
    inputs(page, design)
    assumptions(page, design)
    design_values(page, design)

    page.heading(Text("The curve", "Interaktionskurve"))
    page.text(_RANGE)
    normal, moment = closed_curve(design, _TABULATED, ())
    end = _TABULATED // 2
    for words, name, value in (
        (Text("Greatest compression", "Größte Druckkraft"), "N_R_c", normal[end]),
        (Text("Greatest tension", "Größte Zugkraft"), "N_R_t", normal[0]),
    ):
        page.step(words, name, value, kinds.FORCE, "EN 1992-1-1:2004, 6.1", result=True)
    rows: list[list[Cell]] = [
        [
            Value(x, kind)
            for j in (i, -1 - i)
            for x, kind in ((normal[j], kinds.FORCE), (moment[j], kinds.MOMENT))
        ]
        for i in range(end + 1)
    ]
    sides: list[Text] = [
        Text("Sagging `M_R`", "Zug unten `M_R`"),
        Text("Hogging `M_R`", "Zug oben `M_R`"),
    ]
    page.table([_FORCE, sides[0], _FORCE, sides[1]], rows)
    if loads is not None:
        _loads(page, loads)


def _names(page: Page, count: int) -> list[str]:
    """The numbers that the loads have in the figure, with the labels of pandas input."""
    labels = page.view.inputs.labels
    if labels is None or len(labels) != count:
        return [str(i + 1) for i in range(count)]
    return [f"{i + 1}: {label}" for i, label in enumerate(labels)]


def _loads(page: Page, loads: Loads) -> None:
    language, names = page.view.language, _names(page, len(loads.normal))
    page.heading(Text("Verdict", "Nachweis"))
    page.text(_UTILISATION)
    rows: list[list[Cell]] = []
    for i, share in enumerate(loads.utilisation):
        carried, fails = loads.carried[i], bool(exceeds(share))
        rows.append(
            [
                Html(escaped(names[i])),
                Value(loads.normal[i], kinds.FORCE),
                Value(loads.moment[i], kinds.MOMENT),
                Value(loads.least[i], kinds.MOMENT) if carried else "–",
                Value(loads.greatest[i], kinds.MOMENT) if carried else "–",
                Figures(utilisation_text(float(share), fails, language)),
                Html(mark("fails" if fails else "passes", language)),
            ]
        )
    head: list[Text] = [Text("Load", "Last"), _FORCE, Text("Moment `M`", "Moment `M`"), *_BOTH]
    page.table([*head, Text("Utilisation", "Ausnutzung"), Text("Verdict", "Ergebnis")], rows)
    worst = int(np.argmax(loads.utilisation))
    share = loads.utilisation[worst]
    if len(names) > 1:
        page.verdict = page.verdict.at(Text("load {}", "Last {}").format(names[worst]))
    if not np.isfinite(share):
        return
    page.know("N", loads.normal[worst], kinds.FORCE)
    page.know("M", loads.moment[worst], kinds.MOMENT)
    formula = "u = N / N_R_c" if loads.normal[worst] < 0 else "u = N / N_R_t"
    if loads.of_moment[worst] == share:
        resistance = (loads.least if loads.moment[worst] < 0 else loads.greatest)[worst]
        page.know("M_R", resistance, kinds.MOMENT)
        formula = "u = M / M_R" if np.isclose(loads.moment[worst], share * resistance) else "u"
    words = Text(
        f"Greatest utilisation (load {worst + 1})", f"Größte Ausnutzung (Last {worst + 1})"
    )
    page.step(words, formula if share else "u", share, kinds.NUMBER, result=True)
