"""The calculation sheet of a beam's envelope."""

import math

import numpy as np

from ...analysis.beam.envelope import KINDS, Envelope
from ...analysis.beam.live import AIMS, described, live_effects
from ...analysis.beam.solved import SolvedBeam
from ...core import Text
from ...core.cases import cases_of, one_case
from ...core.result import without_noise
from ...model.beam import LEFT, RIGHT
from ...model.stages import DECK
from ...units import Array, kinds
from ..document.page import Cell, Page, Value
from .blocks import creep, elastic
from .blocks.beam import beam_assumptions, beam_inputs, load_table, numbers, support_name
from .blocks.parts import Symbols
from .blocks.tendon import POSITION

NAMES: dict[str, tuple[Text, str]] = {
    "moment": (Text("Moment", "Moment"), "M"),
    "shear": (Text("Shear", "Querkraft"), "Q"),
    "top_stress": (elastic.TOP, "σ_o"),
    "bottom_stress": (elastic.BOTTOM, "σ_u"),
    "deck_top_stress": (Symbols(DECK).edges()[0], "σ_Do"),
    "deck_bottom_stress": (Symbols(DECK).edges()[1], "σ_Du"),
    "deflection": (Text("Deflection", "Durchbiegung"), "w"),
}
_LEAST = Text("least", "kleinster Wert")
_GREATEST = Text("greatest", "größter Wert")
_MOST_ROWS, _MOST_CASES_LISTED = 41, 12


def write(result: Envelope, page: Page) -> None:
    cases = result._cases
    count, first = math.prod(cases), one_case(result._solved, cases, (0,) * len(cases))
    first = first.without_future()
    page.title = Text("Envelope of a beam", "Grenzlinien eines Trägers")
    beam_inputs(page, first)
    if count > 1:
        _cases(page, result)
    beam_assumptions(page, first)
    envelope_steps(page, result, first)


def _cases(page: Page, result: Envelope) -> None:
    cases, count = result._cases, math.prod(result._cases)
    page.heading(Text("Cases", "Fälle"))
    page.text(
        Text(
            f"The inputs above are those of the first of {count} cases. The beam's own sheet "
            "derives the values of any one case.",
            f"Die Eingaben oben gelten für den ersten von {count} Fällen. Das Blatt des Trägers "
            "leitet die Werte jedes einzelnen Falls her.",
        )
    )
    if result._solved.actions.loads:
        listed = list(np.ndindex(cases)) if count <= _MOST_CASES_LISTED else [(-1,) * len(cases)]
        for index in listed:
            i = np.ravel_multi_index(index, cases, mode="wrap")
            loads = one_case(result._solved.actions.loads, cases, index)
            load_table(page, Text(f"Live load, case {i}", f"Verkehrslast, Fall {i}"), loads)


def envelope_steps(page: Page, result: Envelope, first: SolvedBeam) -> None:
    """The extremes, the tables along the beam and the reactions; ``first`` is one case."""
    x, live = (
        result._positions,
        Text("Extremes under the live load", "Extremwerte mit Verkehrslast"),
    )
    page.heading(live if first.moving else Text("Extremes", "Extremwerte"))
    for name in (name for name in NAMES if name in result._names):
        words, symbol = NAMES[name]
        for lines, which, tag, pick in (
            (result._least, _LEAST, "min", np.argmin),
            (result._greatest, _GREATEST, "max", np.argmax),
        ):
            values = getattr(lines, name)
            place = page.view.quantity(x[pick(values)], kinds.SPAN)
            named = creep.joined(
                words, Text(f"{which[0]} (at {place})", f"{which[1]} (bei {place})")
            )
            page.step(named, f"{symbol}_{tag}", values[pick(values)], KINDS[name], result=True)
    if first.moving and not cases_of(result._solved):
        _placings(page, result, first)
    _tables(page, result, first.loading.beam.nodes)
    spans = first.loading.spans
    forces = zip(result._least.reactions, result._greatest.reactions, strict=True)
    rows: list[list[Cell]] = [
        [support_name(i), *(Value(force, kinds.FORCE) for force in pair)]
        for i, pair in zip(numbers(spans, spans.supported), forces, strict=True)
    ]
    page.table([Text("Reactions", "Auflagerkräfte"), "min `R`", "max `R`"], rows)


def _placings(page: Page, result: Envelope, solved: SolvedBeam) -> None:
    """Where the live load stands for the extremes of the moment and of the shear force."""
    least, greatest, rows = result._least, result._greatest, []
    extremes = (greatest.moment, -least.moment, greatest.shear, -least.shear)
    for aim, values in enumerate(extremes):
        x, sides = result._positions[np.argmax(values)], np.array([LEFT, RIGHT])
        both = live_effects(solved, x, sides)[aim]
        totals = (solved.shear_at(x, sides) + both.shear) * AIMS[aim][1]
        side = sides[np.argmax(totals)]
        effect = live_effects(solved, x, side)[aim]
        cells: list[Cell] = [
            Text(*(words[0].upper() + words[1:] for words in effect.name)),
            Value(x, kinds.SPAN),
            Value(without_noise(effect.moment, kinds.MOMENT), kinds.MOMENT),
            Value(without_noise(effect.shear, kinds.FORCE), kinds.FORCE),
            described(effect.loads(solved.loading, x, side), page.view.system),
        ]
        rows.append(cells)
    head = [Text("Live load for", "Verkehrslast für"), POSITION]
    page.table([*head, "`M_q`", "`Q_q`", Text("Placing", "Laststellung")], rows)


def _tables(page: Page, result: Envelope, nodes: tuple[Array, ...]) -> None:
    """Of many positions, those nearest to the tenths of each span."""
    x = result._positions
    shown = np.arange(len(x))
    if len(x) > _MOST_ROWS:
        ends = np.array(nodes, dtype=float)
        tenths = np.linspace(ends[:-1], ends[1:], 11).ravel()
        shown = np.unique(np.argmin(abs(x - tenths[:, None]), axis=1))
    page.heading(Text("Along the beam", "Längs des Trägers"))
    stresses = tuple(name for name in result._names if name.endswith("stress"))
    for names in (("moment", "shear", "deflection"), stresses):
        columns = [
            (f"{tag} `{NAMES[name][1]}`", getattr(lines, name), KINDS[name])
            for name in names
            for tag, lines in (("min", result._least), ("max", result._greatest))
        ]
        rows = [
            [Value(x[k], kinds.SPAN), *(Value(values[k], kind) for _, values, kind in columns)]
            for k in shown
        ]
        page.table([POSITION, *(head for head, *_ in columns)], rows)
