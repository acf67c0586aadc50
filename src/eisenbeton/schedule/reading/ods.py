"""The sheets of an OpenDocument spreadsheet, read by odfdo."""

import io
import re
from collections.abc import Iterator
from functools import cache, partial
from typing import TYPE_CHECKING

from ...report.extras import from_extra
from .grid import cell_of, date_cell, require_size
from .shown import Font, Style
from .workbooks import Place, Sheet, Tab

if TYPE_CHECKING:
    from odfdo import Element

_NUMBERS = ("float", "percentage", "currency")
_GROUPS = re.compile(r"table:table-(header-)?(rows|columns|row-group|column-group)")
_BLANKS = ("text:s", "text:tab", "text:line-break")


class _Styles:
    """The styles of a document, each of which may inherit from another."""

    def __init__(self, roots: list["Element"]) -> None:
        self._named = {
            each.attributes["style:name"]: each
            for root in roots
            for each in root.get_elements("office:styles/*|office:automatic-styles/*")
            if "style:name" in each.attributes
        }
        self.settings = cache(self._settings)
        self.of_cell = cache(self._of_cell)

    def _settings(self, name: str) -> dict[str, str]:
        chain: list[str] = []
        while name in self._named and name not in chain:
            chain.append(name)
            name = self._named[name].attributes.get("style:parent-style-name", "")
        elements = (x for each in reversed(chain) for x in self._with_children(each))
        # Either of two settings strikes text out, and either one overrides an inherited other.
        return {
            key.replace("line-through-type", "line-through-style"): value
            for each in elements
            for key, value in each.attributes.items()
        }

    def _with_children(self, name: str) -> list["Element"]:
        return [self._named[name], *self._named[name].children]

    def font(self, name: str, outer: Font) -> Font:
        settings, font = self.settings(name), outer
        if line := settings.get("style:text-line-through-style"):
            font = font._replace(struck=line != "none")
        if shift := settings.get("style:text-position", "").partition(" ")[0]:
            is_low = shift == "sub" or shift.startswith("-")
            is_level = not shift.strip("0.%")
            font = font._replace(
                position="level" if is_level else "lowered" if is_low else "raised"
            )
        return font

    def _of_cell(self, name: str) -> Style:
        own = self._named.get(self.settings(name).get("style:data-style-name", ""))
        code = "General"
        if own is not None:
            maps = [each.attributes for each in own.children if each.tag == "style:map"]
            conditions = [each["style:condition"].removeprefix("value()") for each in maps]
            codes = [_code(self._named[each["style:apply-style-name"]]) for each in maps]
            if conditions not in ([">=0"], [">0", "<0"], [">0", "<0", "=0"]):  # as Excel implies
                codes = [f"[{when}]{code}" for when, code in zip(conditions, codes, strict=True)]
            code = ";".join([*codes, _code(own)])
        return Style(code, self.font(name, Font()))


def _code(style: "Element") -> str:
    """A number style in the notation of Excel."""
    code = ""
    for part in style.children:
        settings = part.attributes
        if part.tag in ("number:text", "number:currency-symbol"):
            is_percent = style.tag == "number:percentage-style"
            code += "".join(x if x == "%" and is_percent else f"\\{x}" for x in part.text)
        elif part.tag == "number:number":
            code += _places(part)
        elif part.tag == "number:boolean":
            code += '"TRUE"'
        elif part.tag in ("number:scientific-number", "number:fraction"):
            code += "General"
        elif part.tag == "number:text-content":
            code += "@"
        elif "fo:color" in settings:
            code += "[Red]"
    return code


def _places(number: "Element") -> str:
    settings = number.attributes
    whole = "0" * int(settings.get("number:min-integer-digits", 1))
    inside = {int(x.attributes["number:position"]): x.text for x in number.children}
    places = list(whole.rjust(max([0, *inside]) + 1, "#"))
    for position in sorted(inside, reverse=True):
        if position > 0:
            places.insert(-position, "".join(f"\\{x}" for x in inside[position]))
    decimals = int(
        settings.get("number:min-decimal-places", settings.get("number:decimal-places", 0))
    )
    is_scaled = float(settings.get("number:display-factor", 1)) != 1
    return "".join(places) + f".{'0' * decimals}" * bool(decimals) + "," * is_scaled


def tabs_of_ods(data: bytes) -> list[Tab]:
    document = from_extra("odfdo").Document(io.BytesIO(data))
    styles = _Styles([document.styles.root, document.content.root])
    return [
        Tab(
            table.attributes.get("table:name", ""),
            styles.settings(table.attributes.get("table:style-name", "")).get("table:display")
            != "false",
            partial(_fill, styles, table),
        )
        for table in document.body.get_elements("table:table")
    ]


def _spans(table: "Element", what: str, start: int) -> Iterator[tuple[range, "Element"]]:
    """The rows or the columns, each with the numbers that it stands for."""
    for each in _members(table, f"table:table-{what}"):
        count = int(each.attributes.get(f"table:number-{what}s-repeated", 1))
        yield range(start, start + count), each
        start += count


def _members(parent: "Element", tag: str) -> Iterator["Element"]:
    for child in parent.children:
        if child.tag == tag:
            yield child
        elif _GROUPS.fullmatch(child.tag):
            yield from _members(child, tag)


def _fill(styles: _Styles, table: "Element", sheet: Sheet) -> None:
    defaults: list[tuple[range, str]] = []
    for span, column in _spans(table, "column", 0):
        defaults.append((span, column.attributes.get("table:default-cell-style-name", "")))
        sheet.hidden_columns += [span] * _is_hidden(column)
    for rows, row in _spans(table, "row", 1):
        sheet.hidden_rows += [rows] * _is_hidden(row)
        of_row, start = row.attributes.get("table:default-cell-style-name"), 0
        for cell in row.children:
            settings = cell.attributes
            columns = range(start, start + int(settings.get("table:number-columns-repeated", 1)))
            start = columns.stop
            is_filled = "office:value-type" in settings or "table:formula" in settings
            if cell.tag != "table:table-cell" or not (is_filled or cell.children):
                continue
            require_size(sheet.name, len(rows), columns.stop)
            for i in columns:
                of_column = next((name for span, name in defaults if i in span), "")
                style = styles.of_cell(settings.get("table:style-name") or of_row or of_column)
                for number in rows:
                    _fill_cell(sheet, (number, i), cell, style, styles)


def _is_hidden(element: "Element") -> bool:
    return element.attributes.get("table:visibility", "visible") != "visible"


def _fill_cell(sheet: Sheet, place: Place, cell: "Element", style: Style, styles: _Styles) -> None:
    settings = cell.attributes
    kind = settings.get("office:value-type")
    down, across = (int(settings.get(f"table:number-{x}-spanned", 1)) for x in ("rows", "columns"))
    if down > 1 or across > 1:
        sheet.merged.append((place, (place[0] + down - 1, place[1] + across - 1)))
    if formula := settings.get("table:formula"):
        plain = re.sub(r"(?<=[\[:])\.", "", formula.partition("=")[2])
        sheet.formulas[place] = re.sub(r"[\[\]]", "", plain).replace(";", ",")
    if formula in ("of:=TRUE()", "of:=FALSE()"):
        sheet.put(place, cell_of("TRUE" in formula))
    elif kind in _NUMBERS and "office:value" in settings:
        is_bare_share = kind == "percentage" and "%" not in style.code
        style = style._replace(code="0%") if is_bare_share else style
        sheet.put_number(place, float(settings["office:value"]), style)
    elif kind == "boolean":
        sheet.put(place, cell_of(settings.get("office:boolean-value") == "true"))
    elif kind in ("date", "time"):
        sheet.put(place, date_cell(settings.get(f"office:{kind}-value", "")))
    else:
        lines = (each for each in cell.children if each.tag == "text:p")
        runs = [run for line in lines for run in (*_runs(line, style.font, styles), (" ", Font()))]
        if runs or kind or not formula:
            stored = [(settings.get("office:string-value", ""), style.font)]
            sheet.put_text(place, runs[:-1] or stored, style._replace(code="General"))


def _runs(element: "Element", font: Font, styles: _Styles) -> Iterator[tuple[str, Font]]:
    if element.text:
        yield element.text, font
    for child in element.children:
        if child.tag in _BLANKS:
            yield " ", font
        elif child.tag in ("text:span", "text:a"):
            own = styles.font(child.attributes.get("text:style-name", ""), font)
            yield from _runs(child, own, styles)
        if child.tail:
            yield child.tail, font
