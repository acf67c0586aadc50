"""In a document of several calculations, a reference takes the place of what was stated before."""

from collections.abc import Iterator
from itertools import groupby

from ...core import Text
from .page import ASSUMPTIONS, Block
from .view import View


class Repeats:
    """Remembers what the calculations of one document have stated."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._stated_in: dict[tuple[str | None, tuple[Block, ...]], int | str] = {}
        self._stated_under: dict[tuple[Block, ...], str] = {}
        self._warned_in: dict[str, int] = {}

    def once(self, blocks: list[Block], number: int | str, position: str) -> list[Block]:
        """The blocks of a calculation, without what an earlier one has word for word.

        A section and its assumptions may come from any position. Other chapters come only from
        the same position, so that a reader need not follow one calculation through several.
        """
        view = self._view
        kept: list[Block] = []
        for first, group in groupby(
            _chapters(blocks), key=lambda chapter: self._earlier(chapter, number, position)
        ):
            if first is None:
                for chapter in group:
                    kept += self._without_section(chapter, number)
            else:
                names = "; ".join(chapter[0].html for chapter in group)
                words = Text(f"as in calculation {first}", f"wie in Berechnung {first}")
                kept += [Block("heading", names), _reference(view.say(words))]
        return kept

    def warnings(self, warnings: list[str], number: int) -> list[str]:
        """A calculation's new warnings, and a reference in place of those that others have had."""
        firsts = {html: self._warned_in.setdefault(html, number) for html in warnings}
        earlier = ", ".join(str(first) for first in sorted({*firsts.values()} - {number}))
        words = Text("see calculation {}", "siehe Berechnung {}").format(earlier)
        new = [html for html, first in firsts.items() if first == number]
        return new + [self._view.say(words)] * bool(earlier)

    def _earlier(
        self, chapter: tuple[Block, ...], number: int | str, position: str
    ) -> int | str | None:
        if chapter[0].role != "heading" or len(chapter) == 1:
            return None
        general = chapter[0].html == self._view.say(ASSUMPTIONS)
        first = self._stated_in.setdefault((None if general else position, chapter), number)
        return None if first == number else first

    def _without_section(self, chapter: tuple[Block, ...], number: int | str) -> Iterator[Block]:
        for of_section, group in groupby(chapter, key=lambda block: block.of_section):
            blocks = tuple(group)
            first = self._stated_in.setdefault((None, blocks), number) if of_section else number
            if first == number:
                if of_section and chapter[0].role == "heading":
                    self._stated_under.setdefault(blocks, chapter[0].html)
                yield from blocks
            else:
                # A beam's calculation, which has a letter, may state several sections.
                under = self._stated_under.get(blocks) if isinstance(first, str) else None
                place = f"{first} ({under})" if under else first
                words = Text(
                    f"section and materials as in calculation {place}",
                    f"Querschnitt und Baustoffe wie in Berechnung {place}",
                )
                yield _reference(self._view.say(words))


def _reference(text: str) -> Block:
    return Block("text", f"<p>{text[0].upper()}{text[1:]}.</p>")


def _chapters(blocks: list[Block]) -> Iterator[tuple[Block, ...]]:
    starts = [i for i, block in enumerate(blocks) if block.role == "heading" or i == 0]
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        yield tuple(blocks[start:end])
