"""What every result can do: print, show itself in Jupyter, plot, and give its sheet."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ..units import InputError, Kind, Language, Q, System, format_quantity, kinds
from ..units.printing import Printable, printable
from ..units.types import Array, Flags, Real, Strings
from . import Inputs, Reader
from .text import Text
from .verdict import Criterion, Verdict

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

    from ..report.results import Reports, Sheet

Case = int | tuple[int, ...] | None

BEYOND_STRENGTH = Text(
    "a stress beyond the material's strength",
    "eine Spannung über der Festigkeit des Baustoffs",
)

# In N and mm: what rounding leaves of a value that is zero.
_NOISE = {"": 1e-15, "mm": 1e-9, "1/mm": 1e-18, "N/mm²": 1e-11, "N": 1e-6, "N·mm": 1e-4}


def noise_of(kind: Kind) -> float:
    return _NOISE.get(kind.base, 0)


def without_noise(value: Real, kind: Kind) -> Array:
    return np.where(np.abs(value) < noise_of(kind), 0.0, value)


def reports() -> "type[Reports]":
    """The one way from a result to its report, and the one import that runs against the layers.

    It is late, so that a calculation loads nothing of the reports until it is shown.
    """
    from ..report.results import Reports

    return Reports


@dataclass(frozen=True, eq=False, repr=False)
class Result(Printable, ABC):
    """Base of all results. Their attributes come in the unit system of the inputs."""

    # A name with an underscore is for the package and not for its users. All reports rely on the
    # ones declared here, and the sheet and plot of an analysis on the typed fields of its result.

    _analysis: ClassVar[str]
    """The name of its modules in ``report.sheets`` and ``report.plots``."""
    _inputs: Inputs

    @abstractmethod
    def _summary(self) -> tuple[str, dict[str, Any]]:
        """A heading, and the main attributes by name: quantities, pure numbers or words."""

    def _judge(self) -> Verdict:
        """The result's criteria. One that checks nothing still tells of too high a stress."""
        beyond = (notice.where for notice in self._inputs.notices if notice.beyond_strength)
        return Verdict.of(Criterion(BEYOND_STRENGTH, where=x, essential=True) for x in beyond)

    @cached_property
    def _verdict(self) -> Verdict:
        return self._judge()

    @property
    def _reported(self) -> "Result":
        """The result whose sheet and plot stand for this one."""
        return self

    @property
    def _sheet_holds_all_cases(self) -> bool:
        """Whether a dossier sets the result out once, and not case by case."""
        return False

    @property
    def warnings(self) -> tuple[str, ...]:
        """The warnings that the inputs and the calculation raised."""
        return tuple(printable(text) for text in self._warnings())

    def _passed_to(self, read: Reader, name: str = "the result") -> Reader:
        """The one way into a further calculation, which so keeps the cases, units and warnings."""
        read.include(name, self._inputs)
        return read

    def _warnings(self) -> list[str]:
        return [*dict.fromkeys(x.text(self._inputs.system) for x in self._inputs.notices)]

    def plot(
        self, *, case: Case = None, units: System | None = None, language: Language = "en"
    ) -> "Figure":
        """Draw the result on a matplotlib figure of its own.

        In Jupyter it shows as a cell's last expression. In a script, write it to a file with
        ``.savefig("beam.png")``, or open it in a window with ``.show()``.

        Parameters
        ----------
        case
            For a result of arrays, the index of the case to draw.
        units
            ``"technical"``, ``"SI"`` or ``"US"``; by default those of the inputs.
        language
            ``"en"`` or ``"de"``.
        """
        return reports().plot(self, case, units, language)

    def sheet(
        self,
        *,
        title: str | None = None,
        case: Case = None,
        units: System | None = None,
        language: Language = "en",
    ) -> "Sheet":
        """The calculation, step by step, for a checking engineer.

        It shows itself in Jupyter, and ``.save("beam.html")`` writes it as one file to print.

        Parameters
        ----------
        title
            Your own heading.
        case
            For a result of arrays, the index of the case to set out.
        units
            ``"technical"``, ``"SI"`` or ``"US"``; by default those of the inputs.
        language
            ``"en"``, or ``"de"`` with its decimal comma.
        """
        return reports().sheet(self, title, case, units, language)

    def to_frame(self) -> "DataFrame":
        """The result as a pandas table, with a row for each case and a column for each attribute.

        A pure number or a word stands under its own name. A quantity has its unit in the header,
        as in ``"top_stress [kp/cm²]"``. The rows carry the labels of pandas input.
        """
        return reports().frame(self)

    def _rows(self) -> tuple[str, dict[str, str]]:
        heading, values = self._summary()
        if self._inputs.cases:
            heading += f", {' × '.join(map(str, self._inputs.cases))} cases"
        return heading, {name: _as_text(value) for name, value in values.items()}

    def _text(self) -> str:
        heading, rows = self._rows()
        width = max(map(len, rows), default=0)
        lines = [f"  {name:<{width}}  {text}" for name, text in rows.items()]
        return "\n".join([heading, *lines, *(f"  warning: {text}" for text in self._warnings())])

    def _repr_html_(self) -> str:
        return reports().summary(*self._rows(), self._warnings())


@dataclass(frozen=True, eq=False, repr=False)
class JudgedResult(Result):
    """A result with a verdict. In an ``if``, a result of one case counts as its :attr:`passes`."""

    _needs: ClassVar[str] = "something to check"
    """What the user must give for the result to have a verdict."""

    @property
    def verdict(self) -> Strings:
        """``"passes"``, ``"fails"`` or ``"incomplete"``, for each case.

        A verdict is incomplete if nothing fails, but something that the calculation was meant to
        judge could not be judged. Read it together with :attr:`not_checked`.
        """
        status: Strings = self._inputs.each(self._given_verdict.status)
        return status

    @property
    def passes(self) -> Flags:
        """Whether the :attr:`verdict` is ``"passes"``: a bool, or an array of them.

        A pass does not cover the matters that :attr:`not_checked` lists.
        """
        passes: Flags = self._inputs.each(self._given_verdict.passes)
        return passes

    @property
    def utilisation(self) -> Real:
        """The greatest ratio of an action to its limit. Above 1 the member fails."""
        return self._inputs.number(self._given_verdict.utilisation)

    @property
    def utilisations(self) -> dict[str, Real]:
        """The utilisation of each criterion that was checked, by its name."""
        shares = self._given_verdict.utilisations.items()
        return {name.en: self._inputs.number(share) for name, share in shares}

    @property
    def governs(self) -> Strings:
        """The name of the criterion that has the greatest utilisation."""
        names: Strings = self._inputs.each(self._given_verdict.governs("en"))
        return names

    @property
    def not_checked(self) -> tuple[str, ...]:
        """What applies to the member and was left out, in any of the cases."""
        return self._given_verdict.not_checked("en")

    def __bool__(self) -> bool:
        if np.size(self.passes) > 1:
            raise InputError("a check of several cases is neither true nor false; use passes.all()")
        return bool(self.passes)

    @property
    def _given_verdict(self) -> Verdict:
        if not self._verdict.checked:
            raise InputError(f"a verdict needs {self._needs}")
        return self._verdict

    def _rows(self) -> tuple[str, dict[str, str]]:
        """The verdict comes first, and what it leaves out comes last."""
        heading, rows = super()._rows()
        if not self._verdict.checked:
            return heading, rows
        verdict = str(self.verdict)
        if self._inputs.cases:
            words, counts = np.unique(self.verdict, return_counts=True)
            tally = ", ".join(f"{word}: {n}" for word, n in zip(words, counts, strict=True))
            verdict += f" ({tally})"
        elif self.passes and self.not_checked:
            verdict += ", in what was checked"
        # As a quantity, because a plain number would be refused as input if it is infinite.
        share = self._inputs.quantity(self._verdict.utilisation, kinds.NUMBER)
        first = {"verdict": verdict, "utilisation": _as_text(share), "governs": str(self.governs)}
        last = {"not_checked": "; ".join(self.not_checked)} if self.not_checked else {}
        return heading, first | rows | first | last


def _as_text(value: Any) -> str:
    if isinstance(value, str) or getattr(getattr(value, "dtype", None), "kind", "") == "U":
        return str(value)
    return format_quantity(value if hasattr(value, "units") else Q(value))
