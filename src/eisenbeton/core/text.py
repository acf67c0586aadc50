"""Words in both languages."""

from typing import NamedTuple

from ..units import Language


class Text(NamedTuple):
    """The same words in English and in German. Nothing decides anything by reading them."""

    en: str
    de: str

    def said(self, language: Language) -> str:
        return self.de if language == "de" else self.en
