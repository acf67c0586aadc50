"""Words in both languages."""

from collections.abc import Iterable
from typing import NamedTuple

from ..units import Language

LANGUAGES: tuple[Language, Language] = ("en", "de")


class Text(NamedTuple):
    """The same words in English and in German. Nothing decides anything by reading them."""

    en: str
    de: str

    def said(self, language: Language) -> str:
        return self.de if language == "de" else self.en

    def format(self, *values: object, **named: object) -> "Text":
        """Fill the braces of both languages. A value that is a text goes in in each language.

        >>> Text("{}, at the top", "{}, oben").format(Text("Layer 1", "Lage 1")).de
        'Lage 1, oben'
        """

        def filled(language: Language) -> str:
            return self.said(language).format(
                *(said(value, language) for value in values),
                **{name: said(value, language) for name, value in named.items()},
            )

        return Text(filled("en"), filled("de"))


class Verbatim(Text):
    """A user's own words, which a document prints sign for sign."""

    __slots__ = ()


def said(words: object, language: Language) -> str:
    """A text in one language. Anything else, such as a name, reads the same in both."""
    return words.said(language) if isinstance(words, Text) else str(words)


def joined(parts: Iterable[Text | str], between: Text | str = ", ") -> Text:
    listed = list(parts)
    return Text(
        said(between, "en").join(said(part, "en") for part in listed),
        said(between, "de").join(said(part, "de") for part in listed),
    )
