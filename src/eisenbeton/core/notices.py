"""Warnings that a result keeps, so that its documents can show them in either language."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..units.case_names import CaseNames, first_index, with_cases
from ..units.errors import ValidityWarning, warn
from ..units.formatting import format_plain
from ..units.kinds import Kind, System, per_width
from ..units.numerals import Language
from ..units.types import Array, Cases, Flags
from .text import LANGUAGES, Text, Verbatim, joined

_UNMARKED = str.maketrans("", "", "`⟦⟧")


@dataclass(frozen=True, eq=False)
class Notice:
    """A warning about some of the cases.

    In its words, ``{name}`` stands for one of ``values``. A document has no Python in it: it puts
    a term in place of each name that is between backticks or has an underscore, and leaves out the
    advice to a programmer that stands between ``⟦`` and ``⟧``.
    """

    where: Flags
    words: Text
    values: Mapping[str, tuple[Array | float, Kind]] = field(default_factory=dict)
    category: type[UserWarning] = ValidityWarning
    names: CaseNames | None = None
    """The reader that keeps the notice fills this in."""
    beyond_strength: bool = False
    """Whether it tells of a stress that the material cannot bear, so that no verdict may pass."""

    def text(self, system: System) -> str:
        """For a programmer: with the values of its first case, and then the cases concerned."""
        words = self.words.en
        template = words if isinstance(self.words, Verbatim) else words.translate(_UNMARKED)
        varying = [name for name, (value, _) in self.values.items() if np.ndim(value)]

        def quoted(index: Cases) -> str:
            values = self._filled(index, system, "en")
            return ", ".join(f"{name} = {values[name]}" for name in varying)

        return self._message(template, system, "en", quoted if varying else None)

    def marked(self, system: System) -> Text:
        """For a document, in both languages, with its marks still in it."""
        said = (self._message(self.words.said(x), system, x, lambda _: "") for x in LANGUAGES)
        return type(self.words)(*said)

    def led_by(self, lead: Text | None) -> "Notice":
        """The notice after some words that say when or where it holds."""
        if lead is None:
            return self
        return replace(self, words=joined((lead, self.words), Text(", ", ": ")))

    def issue(self, system: System) -> None:
        """Raise the warning."""
        warn(self.text(system), self.category, self.marked(system).de)

    @cached_property
    def _broadcast(self) -> tuple[Array, ...]:
        """Where it holds, and then each of its values."""
        return np.broadcast_arrays(self.where, *(value for value, _ in self.values.values()))

    def _filled(self, index: Cases, system: System, language: Language) -> dict[str, str]:
        is_slab = self.names is not None and self.names.per_width
        return {
            name: format_plain(
                array[index], per_width(kind) if is_slab else kind, system, language=language
            )
            for (name, (_, kind)), array in zip(
                self.values.items(), self._broadcast[1:], strict=True
            )
        }

    def _message(
        self,
        template: str,
        system: System,
        language: Language,
        quoted: Callable[[Cases], str] | None,
    ) -> str:
        where = self._broadcast[0].astype(bool)
        message = template.format_map(self._filled(first_index(where), system, language))
        return with_cases(message, where, values=quoted, names=self.names, language=language)
