"""What every result can do: print, show itself in Jupyter, plot, and give its sheet."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ..units import InputError, Kind, Language, Q, System, format_quantity
from ..units.printing import Printable, printable
from . import Origin, Reader

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from pandas import DataFrame

    from ..report.document.sheet import Sheet

Case = int | tuple[int, ...] | None

# In N and mm: what rounding leaves of a value that is zero.
_NOISE = {"": 1e-15, "mm": 1e-9, "1/mm": 1e-18, "N/mm²": 1e-11, "N": 1e-6, "N·mm": 1e-4}


def without_noise(value: Any, kind: Kind) -> Any:
    return np.where(np.abs(value) < _NOISE.get(kind.base, 0), 0.0, value)


def truth_of(passes: Any) -> bool:
    """What a result with a verdict counts as in an ``if``."""
    if np.size(passes) > 1:
        raise InputError("a check of several cases is neither true nor false; use passes.all()")
    return bool(passes)


@dataclass(frozen=True)
class Verdict:
    """Whether a member holds, with one value for each case."""

    passes: Any
    utilisation: Any
    governs: tuple[Any, Any]
    """What decides, in English and in German: text, or an array of texts."""


@dataclass(frozen=True, eq=False, repr=False)
class Result(Printable, ABC):
    """Base of all results. Their attributes come in the unit system of the inputs."""

    _analysis: ClassVar[str]
    """The name of its modules in ``report.sheets`` and ``report.plots``."""
    _origin: Origin

    @abstractmethod
    def _summary(self) -> tuple[str, dict[str, Any]]:
        """A heading, and the main attributes by name: quantities, pure numbers or words."""

    def _verdict(self) -> Verdict | None:
        """For a dossier or a schedule; ``None`` for a result that checks nothing."""
        return None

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
        read.include(name, self._origin)
        return read

    def _warnings(self) -> list[str]:
        return [notice.text(self._origin.system) for notice in self._origin.notices]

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
        from ..report.document.view import View
        from ..report.results import plot_of

        return plot_of(self, View.of(self._origin, case, units, language))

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
        from ..report.document.view import View
        from ..report.results import sheet_of

        return sheet_of(self, View.of(self._origin, case, units, language), title)

    def to_frame(self) -> "DataFrame":
        """The result as a pandas table, with a row for each case and a column for each attribute.

        A pure number or a word stands under its own name. A quantity has its unit in the header,
        as in ``"top_stress [kp/cm²]"``. The rows carry the labels of pandas input.
        """
        from ..report.frame import frame_of

        return frame_of(self)

    def _rows(self) -> tuple[str, dict[str, str]]:
        heading, values = self._summary()
        if self._origin.cases:
            heading += f", {' × '.join(map(str, self._origin.cases))} cases"
        return heading, {name: _as_text(value) for name, value in values.items()}

    def _text(self) -> str:
        heading, rows = self._rows()
        width = max(map(len, rows))
        lines = [f"  {name:<{width}}  {text}" for name, text in rows.items()]
        return "\n".join([heading, *lines, *(f"  warning: {text}" for text in self._warnings())])

    def _repr_html_(self) -> str:
        from ..report.document.summary import summary_html

        return summary_html(*self._rows(), self._warnings())


def _as_text(value: Any) -> str:
    if isinstance(value, str) or getattr(getattr(value, "dtype", None), "kind", "") == "U":
        return str(value)
    return format_quantity(value if hasattr(value, "units") else Q(value))
