"""What became of one row: the results in what its function returned, and their joint verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, is_dataclass
from types import SimpleNamespace
from typing import Any, Literal, TypeAlias

import numpy as np

from ..core import Text
from ..core.result import Result
from ..model.frozen import Frozen
from ..units import Language

Status: TypeAlias = Literal["passes", "fails", "not calculated", "incomplete", "no verdict"]

GERMAN: dict[Status, str] = {
    "passes": "erfüllt",
    "fails": "nicht erfüllt",
    "not calculated": "nicht berechnet",
    "incomplete": "unvollständig",
    "no verdict": "kein Nachweis",
}


@dataclass(frozen=True, slots=True)
class Outcome:
    """One row after the run."""

    status: Status
    returned: Any = None
    parts: tuple[tuple[str, Any], ...] = ()
    """Each result or plain value by its name, which is empty if it was returned alone."""
    utilisation: float | None = None
    governs: Text = Text("", "")
    error: str = ""
    warnings: tuple[str, ...] = ()
    """Those that no result keeps."""

    @property
    def results(self) -> list[Result]:
        return [part for _, part in self.parts if isinstance(part, Result)]

    def all_warnings(self, language: Language = "en") -> tuple[str, ...]:
        kept = (
            notice.text(result._origin.system, language)
            for result in self.results
            for notice in result._origin.notices
        )
        return tuple(dict.fromkeys((*self.warnings, *kept)))


def outcome_of(returned: Any, warnings: tuple[str, ...]) -> Outcome:
    """The row passes only if it has a verdict, and every case of every verdict passes."""
    parts = tuple(_parts("", returned))
    statuses: set[Status] = set()
    worst: tuple[tuple[bool, bool, float], Text] | None = None
    greatest = None
    for name, part in parts:
        verdict = part._verdict() if isinstance(part, Result) else None
        if verdict is None:
            continue
        passes, share, *words = map(
            np.ravel, np.broadcast_arrays(verdict.passes, verdict.utilisation, *verdict.governs)
        )
        fails = ~passes & (share > 1)  # with a lower utilisation, something was not checked
        case = np.lexsort((share, ~passes, fails))[-1]
        statuses.add("fails" if fails[case] else "passes" if passes[case] else "incomplete")
        greatest = max(greatest or 0.0, float(share.max()))
        rank = (bool(fails[case]), not passes[case], float(share[case]))
        if worst is None or rank > worst[0]:
            lead = f"{name}: " if name else ""
            worst = rank, Text(f"{lead}{words[0][case]}", f"{lead}{words[1][case]}")
    order: tuple[Status, ...] = ("fails", "incomplete", "passes")
    status: Status = next((each for each in order if each in statuses), "no verdict")
    kept = {text for _, part in parts if isinstance(part, Result) for text in part._warnings()}
    others = tuple(text for text in dict.fromkeys(warnings) if text not in kept)
    return Outcome(status, returned, parts, greatest, worst[1] if worst else ("", ""), "", others)


def _parts(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """Look into every container, so that no failing result can hide in one."""
    items: Any
    if isinstance(value, Result | Frozen | str):
        yield name, value
        return
    if isinstance(value, Mapping) or (hasattr(value, "items") and hasattr(value, "index")):
        items = value.items()  # a pandas Series too
    elif isinstance(value, SimpleNamespace):
        items = vars(value).items()
    elif isinstance(value, tuple) and hasattr(value, "_fields"):
        items = zip(value._fields, value, strict=True)
    elif is_dataclass(value):
        public = (field.name for field in fields(value) if not field.name.startswith("_"))
        items = ((each, getattr(value, each)) for each in public)
    elif isinstance(value, list | tuple | set | frozenset | Iterator) or (
        isinstance(value, np.ndarray) and value.dtype == object
    ):
        items = enumerate(value.flat if isinstance(value, np.ndarray) else value)
    else:
        if value is not None:
            yield name, value
        return
    for key, item in items:
        yield from _parts(f"{name}.{key}" if name else str(key), item)
