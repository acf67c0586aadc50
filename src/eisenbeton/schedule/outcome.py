"""What became of one row: the results in what its function returned, and their joint verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from types import SimpleNamespace
from typing import Any, Literal, TypeAlias, cast

import numpy as np

from ..core import verdict as verdicts
from ..core.result import Result
from ..core.text import joined
from ..core.verdict import Verdict
from ..model.frozen import Frozen
from ..units import Language

Status: TypeAlias = verdicts.Status | Literal["not calculated"]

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

    returned: Any = None
    parts: tuple[tuple[str, Any], ...] = ()
    """Each result or plain value by its name, which is empty if it was returned alone."""
    verdict: Verdict = field(default_factory=Verdict)
    """That of all its results and their cases together."""
    error: str = ""
    warnings: tuple[str, ...] = ()
    """Those that no result keeps."""

    @property
    def status(self) -> Status:
        return "not calculated" if self.error else cast("Status", self.verdict.status)

    @property
    def utilisation(self) -> float | None:
        return float(self.verdict.utilisation) if self.verdict.checked else None

    @property
    def results(self) -> list[Result]:
        return [part for _, part in self.parts if isinstance(part, Result)]

    def all_warnings(self, language: Language = "en") -> tuple[str, ...]:
        kept = (
            notice.text(result._inputs.system, language)
            for result in self.results
            for notice in result._inputs.notices
        )
        return tuple(dict.fromkeys((*self.warnings, *kept)))


def outcome_of(returned: Any, warnings: tuple[str, ...]) -> Outcome:
    """The row passes only if it has a verdict, and every case of every verdict passes."""
    parts = tuple(_parts("", returned))
    verdict = Verdict.joined(_named(*each) for each in parts if isinstance(each[1], Result))
    kept = {text for _, part in parts if isinstance(part, Result) for text in part._warnings()}
    others = tuple(text for text in dict.fromkeys(warnings) if text not in kept)
    return Outcome(returned, parts, verdict, "", others)


def _named(name: str, result: Result) -> Verdict:
    """A result's verdict on all its cases. Its criteria say under what name it was returned."""
    verdict = result._verdict.of_all_cases() if result._inputs.cases else result._verdict
    if not name:
        return verdict
    checked = (replace(x, name=joined((name, x.name), ": ")) for x in verdict.checked)
    return Verdict((*checked, *verdict.unchecked))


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
        public = (each.name for each in fields(value) if not each.name.startswith("_"))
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
