"""Compare computed values with a paper's printed ones, and show the outcome."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from fnmatch import fnmatchcase
from typing import Any

from eisenbeton.units import Given, Q, Quantity, convert, format_number

from .chapter import ledger_of
from .ledger import FAILED, Entry, Ledger, LedgerError, Numeral
from .markup import Myst, directive, dual, list_table, one_line
from .values import padded, si_unit, with_unit


@dataclass(frozen=True)
class Outcome:
    """One comparison. ``computed`` is in the entry's unit; ``fault`` says why the build fails."""

    key: str
    computed: float | None
    verdict: str
    fault: str = ""


def compare(
    computed: Mapping[str, Given | None], *, caption: str = "", paper: str | None = None
) -> Myst:
    """A table of printed against computed values, by key. ``None`` is for not reproducible."""
    ledger = ledger_of(paper)
    outcomes = [judge(ledger.entry(key), value) for key, value in computed.items()]
    rows = [["Result", "Printed", "Computed", "Difference", "Verdict"]]
    for outcome in outcomes:
        entry = ledger.entries[outcome.key]
        rows.append([entry.label, *describe(entry, outcome)])
    return _report(ledger, outcomes, list_table(rows, classes="ledger", caption=caption))


def compare_table(
    key: str, columns: Sequence[Any], *, caption: str = "", paper: str | None = None
) -> Myst:
    """A printed table, cell by cell, against computed columns. ``None`` is for not reproducible."""
    ledger = ledger_of(paper)
    table = ledger.tables[key]
    height = len(table.rows)
    if len(columns) != len(table.columns) or any(
        each is not None and len(each) != height for each in columns
    ):
        raise LedgerError(f"{key} has {len(table.columns)} columns of {height} rows")
    rows, outcomes = [[table.row_header, *table.columns]], []
    for i, head in enumerate(table.rows):
        rows.append([head])
        for j, values in enumerate(columns):
            entry = ledger.entries.get(f"{key}.{i + 1}.{j + 1}")
            if entry is None:
                rows[-1].append("")
                continue
            outcomes.append(judge(entry, None if values is None else values[i]))
            as_printed, value, difference, verdict = describe(entry, outcomes[-1])
            ours = f" [{value} ({difference})]{{.against}} {verdict}" if values is not None else ""
            rows[-1].append(as_printed + ours)
    grid = list_table(rows, classes="ledger-grid", caption=caption or table.place)
    if any(values is not None for values in columns):
        grid += "\n" + _remark("Below each printed value are ours, the difference and the verdict.")
    return _report(ledger, outcomes, grid)


def printed(key: str, *, paper: str | None = None) -> Quantity:
    """A printed value, to follow an author's rounded chain. ``"table.*.2"`` gives a column."""
    ledger = ledger_of(paper)
    matches = [entry for name, entry in ledger.entries.items() if fnmatchcase(name, key)]
    values = [Q(entry.numeral.value, entry.unit) for entry in matches or [ledger.entry(key)]]
    return Q(values) if "*" in key else values[0]


def judge(entry: Entry, value: Given | None) -> Outcome:
    if value is None or entry.not_reproducible:
        if value is None and entry.not_reproducible:
            return Outcome(entry.key, None, "not-reproducible")
        raise LedgerError(f"{entry.key}: give None for a result not reproducible, and only then")
    computed = float(convert(Q(value), entry.unit).magnitude)
    verdict, fault = entry.numeral.verdict(computed), ""
    if entry.erratum:
        true = float(convert(value, entry.true_unit).magnitude)
        if verdict == "exact":
            fault = "is listed as an erratum, but no longer differs"
        elif Numeral.read(entry.corrected, entry.decimal).verdict(true) != "exact":
            fault = f"is corrected to {entry.corrected}, but computes to {true:.7g}"
        verdict = "erratum"
    elif verdict == FAILED:
        fault = f"is printed as {entry.printed}, but computes to {computed:.7g}"
    return Outcome(entry.key, computed, FAILED if fault else verdict, fault)


def describe(entry: Entry, outcome: Outcome) -> list[str]:
    """The printed value, the computed one, their difference and the verdict, as markup."""
    verdict = f"{{verdict}}`{outcome.verdict}`"
    as_printed = verbatim(entry.printed, entry.unit)
    if outcome.computed is None:
        return [as_printed, "–", "–", verdict]
    numeral, computed = entry.numeral, outcome.computed
    digits = max(3, len(str(round(abs(numeral.value) / numeral.step))) + 1)
    texts = []
    for unit in (entry.true_unit, entry.si or si_unit(entry.true_unit)):
        number = convert(Q(computed, entry.unit), unit).magnitude
        texts.append(with_unit(padded(format_number(number, digits), digits), unit))
    return [as_printed, dual(*texts), _difference(numeral.value, computed), verdict]


def verbatim(number: str, unit: str) -> str:
    return f"{{as-printed}}`{with_unit(number, unit)}`"


def _difference(as_printed: float, computed: float) -> str:
    """Printed less computed, as a share of the computed value."""
    if math.isclose(as_printed, computed, rel_tol=1e-9, abs_tol=1e-12):
        return "0"
    if as_printed == 0 or computed == 0:
        return format_number(as_printed - computed, 2)
    share = 100 * (as_printed / computed - 1)
    if abs(share) < 0.005:
        return with_unit("0.00", "%")
    places = 2 if abs(share) < 10 else 0
    return with_unit(f"{share:+.{places}f}".replace("-", "−"), "%")


def _report(ledger: Ledger, outcomes: list[Outcome], table: str) -> Myst:
    record = json.dumps([asdict(outcome) for outcome in outcomes])
    flaws: dict[str, list[str]] = {}
    gaps = []
    for entry in (ledger.entries[outcome.key] for outcome in outcomes):
        if entry.erratum:
            right = verbatim(entry.corrected, entry.true_unit)
            wrong = verbatim(entry.printed, entry.unit)
            flaws.setdefault(entry.erratum, []).append(f"For {wrong} read {right}.")
        elif entry.not_reproducible:
            gaps.append(f"{{verdict}}`not-reproducible` {entry.not_reproducible}")
    errata = [f"{{verdict}}`erratum` {' '.join(mends)} {why}" for why, mends in flaws.items()]
    notes = map(_remark, [*errata, *dict.fromkeys(gaps)])
    return Myst("\n".join([directive("ledger-record", ledger.paper, record), table, *notes]))


def _remark(text: str) -> str:
    return f"{{.ledger-remark}}\n{one_line(text)}\n"
