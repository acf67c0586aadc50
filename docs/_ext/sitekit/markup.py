"""Write the MyST that the site's own roles and directives read."""

from collections.abc import Iterable, Sequence

DUAL_SEPARATOR = " ⇄ "
IN_NUMBERS = "in-numbers"
"""The origin of a display that puts numbers into the very formula that is evaluated."""
QUOTED = "quoted"
"""The origin of a display that quotes a flaw of our copy, or its checked correction."""
_FENCE = "~" * 6  # the first line of a fence of backticks could hold no role


class Myst(str):
    """Text that a page renders as markup. It may go into f-strings, tables and captions."""

    def _repr_markdown_(self) -> str:
        return str(self)


def dual(paper: str, si: str) -> str:
    """Text that follows the unit switch."""
    return f"{{dual}}`{paper}{DUAL_SEPARATOR}{si}`" if paper else ""


def directive(name: str, argument: str = "", body: str = "", **options: str) -> str:
    lines = "".join(f":{key}: {one_line(value)}\n" for key, value in options.items())
    return f"{_FENCE}{{{name}}} {one_line(argument)}\n{lines}\n{body}\n{_FENCE}\n"


def list_table(rows: Iterable[Sequence[str]], *, classes: str, caption: str = "") -> str:
    """A table whose first row is its head."""

    body = "\n".join(
        "* " + "\n  ".join(f"- {_inert(one_line(cell))}" for cell in row) for row in rows
    )
    return directive("list-table", caption, body, **{"header-rows": "1", "class": classes})


def display_math(tex: str, origin: str) -> str:
    """A display that code has written. The build refuses one that has no such ``origin``."""
    return directive("math", "", one_line(tex), **{"class": origin})


def one_line(text: str) -> str:
    return " ".join(line.strip() for line in text.strip().splitlines())


def _inert(cell: str) -> str:
    """Keep a cell such as "1." or "%" from starting a list or a comment."""
    first = cell.partition(" ")[0]
    if first in ("-", "+", "*", ">", "#") or cell.startswith(("%", ">")):
        return "\\" + cell
    if first[:-1].isdigit() and first[-1] in ".)":
        return f"{first[:-1]}\\{cell[len(first) - 1 :]}"
    return cell
