"""The sheet of a user's own calculation."""

import math
from collections.abc import Iterable

from ...core import Text
from ...core.calculation import entries
from ...core.calculation.calculation import Calculation
from ...core.calculation.measures import Measure, Unit
from ...units import kinds
from ..document.digits import DIGITS
from ..document.markup import escaped
from ..document.page import Block, Cell, Figures, Page, Value
from ..document.verdict import reservations
from ..document.view import Scale, View


def write(result: Calculation, page: Page, lines: range | None = None) -> None:
    """All its entries, or only these. The ones before them still give their values."""
    page.title, page.figure = result._title, ""
    page.keeps_units = not page.view.converts
    page.know("π", math.pi, kinds.NUMBER)
    page.view.index  # noqa: B018  (even text alone needs its case)
    for i, entry in enumerate(result._entries[: lines.stop if lines else None]):
        if lines and i == lines.start:
            page.blocks.clear()
        _write(entry, page)
    if page.results and not lines and page.blocks[0].role != "heading":  # which ends the results
        page.blocks.insert(0, Block("heading", page.view.say(Text("Steps", "Rechengang"))))
    if page.verdict.unchecked and not page.verdict.checked:  # no banner names them
        page.blocks.append(
            Block("text", f"<p>{reservations(page.verdict, page.view.language)}</p>")
        )


def _write(entry: entries.Entry, page: Page) -> None:
    view = page.view
    match entry:
        case entries.Heading(words):
            page.heading(words)
        case entries.Paragraph(words):
            page.text(words)
        case entries.Input(symbol, measure, label, source):
            scale = _scale(view, measure.unit, measure.decimals)
            page.given(label, symbol, view.pick(measure.plain), scale, source=source)
        case entries.Step(symbol, formula, measure, label, source, is_result):
            value = Value(view.pick(measure.plain), _scale(view, measure.unit), symbol)
            page.worked_step(label, value, formula, source, result=is_result)
        case entries.Comparison(left, relation, right, unit, share, label, source):
            sides = left, relation, right
            page.criterion(label, sides, _scale(view, unit), float(view.pick(share)), source)
        case entries.Table(columns, caption):
            cells = zip(*(_column(view, column) for _, column in columns), strict=True)
            page.table(
                [head for head, _ in columns],
                cells,
                DIGITS,
                given=True,
                caption=caption,
                empty_columns=True,
            )
        case entries.Picture(url, caption):
            page.picture(url, caption)


def _scale(view: View, unit: Unit, decimals: int | None = 0) -> Scale:
    shown = unit.in_system(view.system) if view.converts else unit
    return Scale(shown.text, 1 / shown.size, decimals if shown is unit else None)


def _column(view: View, cells: Iterable[entries.Cell]) -> list[Cell]:
    """A unit that all the numbers share joins the head. Otherwise each number has its own."""
    listed = list(cells)
    shared = len({cell.unit for cell in listed if isinstance(cell, Measure)}) == 1

    def set_out(cell: entries.Cell) -> Cell:
        if not isinstance(cell, Measure):
            is_whole = isinstance(cell, Text) and cell.en.lstrip("-").isdecimal()
            return Figures(cell.en.replace("-", "−")) if cell and is_whole else cell
        scale = _scale(view, cell.unit)
        if shared:
            return Value(cell.plain, scale)
        typed = view.shows_as_typed(scale)
        return Figures(escaped(view.quantity(cell.plain, scale, typed=typed)))

    return [*map(set_out, listed)]
