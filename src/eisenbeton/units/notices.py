"""Warnings that a result keeps, so that its calculation sheet can show them in either language."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .arrays import Array, Cases, at_index, first_index
from .errors import ValidityWarning, warn
from .formatting import Language, format_plain
from .kinds import Kind, System


@dataclass(frozen=True, eq=False)
class Notice:
    """A warning about some of the cases. ``{name}`` in its texts stands for one of ``values``."""

    where: Any
    english: str
    german: str
    values: Mapping[str, tuple[Array | float, Kind]] = field(default_factory=dict)
    category: type[UserWarning] = ValidityWarning

    def text(self, system: System, language: Language = "en") -> str:
        """The warning, with the values of the first case that it concerns."""
        where, *arrays = np.broadcast_arrays(self.where, *(v for v, _ in self.values.values()))
        index: Cases = first_index(where)
        filled = {
            name: format_plain(array[index], kind, system, language=language)
            for (name, (_, kind)), array in zip(self.values.items(), arrays, strict=True)
        }
        template = self.german if language == "de" else self.english
        return template.format_map(filled) + at_index(index, language)

    def issue(self, system: System) -> None:
        """Raise the warning."""
        warn(self.text(system), self.category)
