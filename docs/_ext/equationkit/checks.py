"""What a chapter declares about its equations, in its ``checks.py``."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from .calls import Calls
from .point import Point
from .values import BASE, System

Case = Callable[[Point], None]
"""Gives values to the symbols that are no inputs, as a rule from other displayed equations."""


@dataclass(frozen=True, eq=False)
class Check:
    """After the case has run, the equation must hold, and the calls must give what they should."""

    reference: str
    case: Case
    calls: Calls | None = None
    example: str = ""
    computed_by: str = ""

    @property
    def name(self) -> str:
        return self.reference.partition(":")[0]


@dataclass(frozen=True)
class Mark:
    """A status that needs no check of its own, and its reason."""

    reference: str
    status: str
    why: str


class Checks:
    """The status of each equation of a chapter.

    ``example`` describes the running example to the reader, ``units`` are the force and the length
    in which its numbers are shown, and ``inputs`` are the symbols that every case starts from.
    """

    def __init__(
        self, *, example: str = "", units: System = BASE, inputs: Mapping[str, Any]
    ) -> None:
        self.example, self.units, self.inputs = example, units, inputs
        self.checks: list[Check] = []
        self.marks: list[Mark] = []
        self.tolerances: dict[str, tuple[float, str]] = {}
        self.bare: dict[str, System] = {}

    def premise(self, reference: str, why: str) -> None:
        """This equation is assumed. The check of another equation must use it."""
        self.marks.append(Mark(reference, "premise", why))

    def definition(self, reference: str, why: str) -> None:
        """This equation introduces a symbol. The check of another equation must use it."""
        self.marks.append(Mark(reference, "definition", why))

    def follows(self, reference: str, case: Case) -> None:
        """This equation holds in a case that is built from other displayed equations."""
        self.checks.append(Check(reference, case))

    def function(
        self,
        reference: str,
        calls: Mapping[str | int, str],
        case: Case | None = None,
        *,
        setup: str = "",
        example: str = "",
    ) -> None:
        """The library computes this equation, and the page shows the calls under it.

        Each key of ``calls`` is what the call gives: TeX, or the number of a side of the equation.
        Without a case, the equation itself gives the symbols that stand alone in it their values.
        """
        case = case or (lambda at: at.use(reference))
        self.checks.append(Check(reference, case, Calls(calls, setup), example or self.example))

    def computed(self, reference: str, case: Case, *, by: str) -> None:
        """The equation says what the code named in ``by`` does, and the case runs that code.

        This is for code outside a paper's module. The page shows no call under the equation.
        """
        self.checks.append(Check(reference, case, computed_by=by))

    def procedure(self, calls: Mapping[str, str], case: Case, *, setup: str = "") -> None:
        """A function that joins several equations gives what the displayed equations give."""
        self.checks.append(Check("", case, Calls(calls, setup)))

    def rounded(self, reference: str, tolerance: float, why: str) -> None:
        """The author rounds or approximates here, so the sides may differ by this share."""
        self.tolerances[reference] = (tolerance, why)

    def bare_numbers(self, reference: str, force: str, length: str) -> None:
        """This equation has numbers without their units, and holds only in these units."""
        self.bare[reference] = (force, length)
