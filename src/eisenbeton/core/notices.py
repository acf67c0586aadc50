"""Warnings that a result keeps, so that its calculation sheet can show them in either language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..units.case_names import CaseNames, first_index, with_cases
from ..units.errors import ValidityWarning, warn
from ..units.formatting import format_plain
from ..units.kinds import Kind, System, per_width
from ..units.numerals import Language
from ..units.types import Array, Cases


@dataclass(frozen=True, eq=False)
class Notice:
    """A warning about some of the cases. ``{name}`` in its texts stands for one of ``values``."""

    where: Any
    english: str
    german: str
    values: Mapping[str, tuple[Array | float, Kind]] = field(default_factory=dict)
    category: type[UserWarning] = ValidityWarning
    names: CaseNames | None = None
    """The reader that keeps the notice fills this in."""
    beyond_strength: bool = False
    """Whether it tells of a stress that the material cannot bear, so that no verdict may pass."""

    def text(self, system: System, language: Language = "en") -> str:
        """The warning with the values of its first case, and then the cases that it concerns."""
        names = self.names or CaseNames()
        where, *arrays = np.broadcast_arrays(self.where, *(v for v, _ in self.values.values()))

        def filled(index: Cases) -> dict[str, str]:
            return {
                name: format_plain(
                    array[index],
                    per_width(kind) if names.per_width else kind,
                    system,
                    language=language,
                )
                for (name, (_, kind)), array in zip(self.values.items(), arrays, strict=True)
            }

        varying = [name for name, (value, _) in self.values.items() if np.ndim(value)]

        def quoted(index: Cases) -> str:
            return ", ".join(f"{name} = {filled(index)[name]}" for name in varying)

        template = self.german if language == "de" else self.english
        message = template.format_map(filled(first_index(where)))
        values = quoted if varying else None
        return with_cases(message, where, values=values, names=names, language=language)

    def issue(self, system: System) -> None:
        """Raise the warning."""
        warn(self.text(system), self.category, self.text(system, "de"))
