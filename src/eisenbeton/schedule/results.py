"""The results of a whole schedule: its counts, its table, its file and its dossier."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, get_args

from .._version import __version__
from ..core import Text
from ..core.verdict import Verdict
from ..report.document.files import write_whole
from ..report.document.sheet import Sheet
from ..report.document.summary import summary_html
from ..report.document.verdict import share_of
from ..report.dossier import NotCalculated, dossier_of
from ..report.extras import from_extra
from ..report.terms import plainly
from ..units import InputError, Language, System
from ..units.printing import Printable
from .reading.table import Table
from .running import Outcome, Status
from .writing import csv_file, workbook_file
from .writing.columns import Entry, tables_of

if TYPE_CHECKING:
    from pandas import DataFrame

_COUNTS: dict[Status, Text] = {
    "passes": Text("passed", "erfüllt"),
    "fails": Text("failed", "nicht erfüllt"),
    "not calculated": Text("could not be calculated", "nicht berechnet"),
    "incomplete": Text("checked only in part", "unvollständig nachgewiesen"),
    "no verdict": Text("without a verdict", "ohne Nachweis"),
}
_ALWAYS_COUNTED = ("passes", "fails", "not calculated")
_ROWS_SHOWN = 20
_NOTES_SHOWN = 10
_NO_RESULT = Text(
    "the function returned no result for this row",
    "die Funktion hat für diese Zeile kein Ergebnis geliefert",
)


class Summary(NamedTuple):
    """What a schedule or its results print."""

    heading: str
    rows: dict[str, str]
    notes: list[str]

    def text(self) -> str:
        width = max(map(len, self.rows), default=0)
        lines = [f"  {name:<{width}}  {text}" for name, text in self.rows.items()]
        return "\n".join([self.heading, *lines, *(f"  {text}" for text in self.notes)])

    def html(self) -> str:
        unbroken = {name.replace(" ", "\u00a0"): text for name, text in self.rows.items()}
        return summary_html(self.heading, unbroken, self.notes).replace("<b>Warning:</b> ", "")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def shortened(remarks: list[str]) -> list[str]:
    more = len(remarks) - _NOTES_SHOWN
    return remarks if more <= 1 else [*remarks[:_NOTES_SHOWN], f"and {more} more"]


@dataclass(frozen=True, eq=False, repr=False)
class ScheduleResults(Printable):
    """What :meth:`Schedule.apply` gives.

    It prints the counts of rows that passed, failed and could not be calculated, and then each
    row that did not pass. ``results["B 1"]`` is what your function returned for that row; for a
    row that could not be calculated it raises the row's error.
    """

    _table: Table
    _outcomes: tuple[Outcome, ...]

    @property
    def passes(self) -> bool:
        """Whether every row was calculated, has a verdict, and passes."""
        return all(outcome.status == "passes" for outcome in self._outcomes)

    @property
    def errors(self) -> dict[str, str]:
        """The message of each row that could not be calculated, by its label."""
        return {label: outcome.error for label, outcome in self._rows() if outcome.error}

    @property
    def warnings(self) -> dict[str, tuple[str, ...]]:
        """The warnings of each row that has any, by its label."""
        found = ((label, outcome.all_warnings()) for label, outcome in self._rows())
        return {label: texts for label, texts in found if texts}

    def to_frame(self) -> "DataFrame":
        """The results as a pandas table, indexed by the labels.

        It starts with each row's ``verdict``, and with ``passes``, ``utilisation``,
        ``governs`` and ``not_checked`` if any row was checked. A column for each attribute follows,
        with the unit of a quantity in its header. The last columns are ``error`` and ``warnings``.
        """
        pandas = from_extra("pandas")
        tables = tables_of(self._table, self._outcomes, None)
        *verdicts, error, warnings = tables.judging
        columns = {x.name: x.values for x in (*verdicts, *tables.values, error, warnings)}
        index = pandas.Index(self._table.labels, name=self._table.headings[0].text or None)
        frame: DataFrame = pandas.DataFrame(columns, index=index)
        return frame

    def save(self, path: str | PathLike[str], *, language: Language = "en") -> None:
        """Write each row's verdict, its given values and its results to a workbook or a CSV file.

        A workbook opens on a short sheet of the verdicts, which prints on the width of one page.

        Parameters
        ----------
        path
            A name that ends in ``.xlsx`` or ``.csv``. A file of that name is replaced, unless it is
            the file that the schedule was read from. A save that fails changes nothing.
        language
            ``"en"`` or ``"de"``, for all the words of a workbook. A CSV file keeps the headings of
            :meth:`to_frame`; in German it has semicolons and decimal commas.
        """
        target = Path(path).expanduser()
        suffix, source = target.suffix.lower(), self._table.path
        if source and target.exists() and source.exists() and target.samefile(source):
            raise InputError(
                f"path is the schedule {source.name!r} itself, which is never overwritten; save "
                "the results under another name"
            )
        if suffix not in (".xlsx", ".csv"):
            raise InputError(f"path must end in '.xlsx' or '.csv', not in {suffix!r}")
        if language not in get_args(Language):
            raise InputError(f"language must be 'en' or 'de', not {language!r:.40}")
        if not target.parent.is_dir():
            raise InputError(f"path: there is no folder {str(target.parent)!r}; make it first")
        tables = tables_of(self._table, self._outcomes, language)
        if suffix == ".csv":
            write_whole(target, csv_file(tables, language))
        else:
            footer = f"{self._table.name.said(language)} · eisenbeton {__version__}"
            facts = self._facts(language)
            write_whole(target, workbook_file(tables, self._outcomes, facts, footer, language))

    def dossier(
        self,
        *,
        title: str | None = None,
        project: str | None = None,
        position: str | int | None = None,
        author: str | None = None,
        checker: str | None = None,
        date: str | datetime.date | None = None,
        remarks: str | None = None,
        units: System | None = None,
        language: Language = "en",
    ) -> Sheet:
        """One document for all the rows, with the keywords of :func:`eisenbeton.dossier`.

        Its table of verdicts has every row, also those that could not be calculated. A warning
        that no result keeps, such as that of a hidden row, is added to the remarks.
        """
        if not any(outcome.results or outcome.error for outcome in self._outcomes):
            raise InputError(
                "a dossier needs results; let the function return one, such as eb.check(...)"
            )
        positions = [
            (label, outcome.results or NotCalculated(outcome.reason or _NO_RESULT))
            for label, outcome in self._rows()
        ]
        unkept = [
            f"{label}: {plainly(text, language)}."
            for label, each in self._rows()
            for text in each.warnings
        ]
        if unkept and isinstance(remarks, str | None):
            remarks = "\n".join(filter(None, (remarks, *unkept)))
        return dossier_of(
            positions,
            title=title,
            project=project,
            position=position,
            author=author,
            checker=checker,
            date=date,
            remarks=remarks,
            units=units,
            language=language,
        )

    def __len__(self) -> int:
        return len(self._outcomes)

    def __bool__(self) -> bool:
        return self.passes

    def __getitem__(self, label: str) -> Any:  # whatever the user's function returned
        if label not in self._by_label:
            labels = ", ".join(shortened([repr(each) for each in self._table.labels]))
            raise InputError(f"the schedule has no row {label!r}; its labels are {labels}")
        outcome = self._by_label[label]
        if outcome.error:
            raise InputError(f"the row {label!r} could not be calculated: {outcome.error}")
        return outcome.returned

    def __iter__(self) -> Iterator[str]:
        return iter(self._table.labels)

    @cached_property
    def _by_label(self) -> dict[str, Outcome]:
        return dict(zip(self._table.labels, self._outcomes, strict=True))

    def _rows(self) -> Iterable[tuple[str, Outcome]]:
        return self._by_label.items()

    def _counts(self, language: Language) -> dict[str, int]:
        counts = Counter(outcome.status for outcome in self._outcomes)
        return {
            words.said(language): counts[status]
            for status, words in _COUNTS.items()
            if counts[status] or status in _ALWAYS_COUNTED
        }

    def _facts(self, language: Language) -> list[tuple[str, Entry]]:
        """For the last sheet of a workbook."""
        rows, source, program, note = (
            ("Zeilen", "gelesen aus", "berechnet mit", "Hinweis")
            if language == "de"
            else ("rows", "read from", "calculated with", "note")
        )
        return [
            *self._counts(language).items(),
            (rows, len(self)),
            (source, self._table.name.said(language)),
            (program, f"eisenbeton {__version__}"),
            *((note, text.said(language)) for text in self._table.notes),
        ]

    def _summary(self) -> Summary:
        counts = ", ".join(f"{count} {words}" for words, count in self._counts("en").items())
        wanting = [
            (label, outcome)
            for label, outcome in self._rows()
            if outcome.status not in ("passes", "no verdict")
        ]
        rows = {label: _finding(outcome) for label, outcome in wanting[:_ROWS_SHOWN]}
        if len(wanting) > _ROWS_SHOWN:
            rows["…"] = f"and {len(wanting) - _ROWS_SHOWN} more; to_frame() has every row"
        left_out = (outcome.verdict.not_checked("en") for outcome in self._outcomes)
        unchecked = Counter(text for texts in left_out for text in texts)
        notes = [
            *(f"not checked in {counted(n, 'row')}: {text}" for text, n in unchecked.items()),
            *(note.en for note in self._table.notes),
        ]
        warned = [
            f"warning for {label}: {text}"
            for label, texts in self.warnings.items()
            for text in texts
        ]
        heading = f"{counts}, of {counted(len(self), 'row')}"
        return Summary(heading, rows, [*shortened(notes), *shortened(warned)])

    def _text(self) -> str:
        return self._summary().text()

    def _repr_html_(self) -> str:
        return self._summary().html()


def _finding(outcome: Outcome) -> str:
    verdict = outcome.verdict
    if outcome.error:
        return f"{outcome.status}: {outcome.error}"
    if verdict.fails:
        reason = str(verdict.governs("en", in_detail=True))
        return f"{outcome.status}: {reason}, utilisation {share_of(verdict, 'en')}"
    gaps = Verdict(tuple(each for each in verdict.unchecked if each.essential))
    return f"{outcome.status}: not checked: {gaps.left_out('en')}"
