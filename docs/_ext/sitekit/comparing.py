"""Compare computed values with a paper's printed ones, and show the outcome."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from fnmatch import fnmatchcase
from typing import Any

from eisenbeton.units import Given, Q, Quantity, convert, format_number

from .chapter import ledger_of
from .ledger import AGREEMENTS, FAILED, Entry, Ledger, LedgerError, Numeral
from .markup import Myst, directive, dual, list_table, one_line
from .si import si_unit
from .values import with_unit, written

_ON_INFERRED = "{verdict}`on-inferred-input`"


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
    """A table of printed against computed values, by key. ``None`` is for one not computed."""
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
    """A printed table, cell by cell, against computed columns. ``None`` is for no values."""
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
    if value is None or entry.uncomputed:
        if value is None and entry.uncomputed:
            return Outcome(entry.key, None, entry.uncomputed)
        raise LedgerError(
            f"{entry.key}: give None for test data or a result not reproducible, and only then"
        )
    computed = float(convert(Q(value), entry.unit).magnitude)
    verdict, fault = entry.numeral.verdict(computed), ""
    if entry.upper_bound:
        verdict = "bound-holds"
        if not -math.inf < computed < entry.numeral.value:
            fault = f"is said to be less than {entry.printed}, but computes to {computed:.7g}"
    elif entry.flaw:
        true = float(convert(value, entry.true_unit).magnitude)
        # Where only the unit is mended, the digits are still the author's, from his slide rule.
        accepted = AGREEMENTS if entry.corrected == entry.printed else ("exact",)
        if verdict == "exact":
            fault = "is listed as wrong, but no longer differs"
        elif Numeral.read(entry.corrected, entry.decimal).verdict(true) not in accepted:
            fault = f"is corrected to {entry.corrected}, but computes to {true:.7g}"
        verdict = entry.flaw
    elif verdict == FAILED:
        fault = f"is printed as {entry.printed}, but computes to {computed:.7g}"
    elif entry.used_to_infer:
        verdict = "used-as-input"
    return Outcome(entry.key, computed, FAILED if fault else verdict, fault)


def describe(entry: Entry, outcome: Outcome) -> list[str]:
    """The printed value, the computed one, their difference and the verdict, as markup."""
    verdict = badges(outcome.verdict, on_inferred=bool(entry.rests_on))
    numeral, bound = entry.numeral, "< " * entry.upper_bound
    digits = len(str(round(abs(numeral.value) / numeral.step)))
    si = si_unit(entry.true_unit)
    as_printed = verbatim(bound + entry.printed, entry.unit)
    if si != entry.true_unit:
        in_si = bound + written(Q(numeral.value, entry.unit), si, max(3, digits), zeros=True)
        as_printed = f"[{as_printed}]{{.in-paper-units}}[{in_si}]{{.value .in-si}}"
    if outcome.computed is None:
        return [as_printed, "–", "–", verdict]
    computed = Q(outcome.computed, entry.unit)
    texts = (
        written(computed, unit, max(3, digits + 1), zeros=True) for unit in (entry.true_unit, si)
    )
    difference = "–" if entry.upper_bound else _difference(numeral.value, outcome.computed)
    return [as_printed, dual(*texts), difference, verdict]


def badges(verdict: str, *, on_inferred: bool = False) -> str:
    return f"{{verdict}}`{verdict}`" + (f" {_ON_INFERRED}" if on_inferred else "")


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


def _is_exact_but_far(entry: Entry, outcome: Outcome) -> bool:
    if outcome.verdict != "exact" or not outcome.computed or not entry.numeral.value:
        return False
    return abs(entry.numeral.value / outcome.computed - 1) > 0.01


def _report(ledger: Ledger, outcomes: list[Outcome], table: str) -> Myst:
    record = json.dumps([asdict(outcome) for outcome in outcomes])
    flaws: dict[tuple[str, str], list[str]] = {}
    remarks = []
    for entry in (ledger.entries[outcome.key] for outcome in outcomes):
        if entry.flaw:
            right = verbatim(entry.corrected, entry.true_unit)
            wrong = verbatim(entry.printed, entry.unit)
            flaws.setdefault((entry.flaw, entry.reason), []).append(f"For {wrong} read {right}.")
        elif entry.uncomputed:
            remarks.append(f"{badges(entry.uncomputed)} {entry.reason}")
        if entry.used_to_infer:
            remarks.append(
                f"{badges('used-as-input')} We inferred "
                f"{ledger.inferred[entry.used_to_infer].label} from these printed values, "
                "so a match is no evidence and does not count as an agreement."
            )
        elif entry.rests_on:
            remarks.append(
                f"{_ON_INFERRED} Our value depends on {ledger.inferred[entry.rests_on].label}, "
                "which we inferred from other printed results."
            )
    if any(_is_exact_but_far(ledger.entries[each.key], each) for each in outcomes):
        remarks.append(
            f"{badges('exact')} This verdict means that our value rounds to the printed one. "
            "Where few digits are printed, the two can still differ by more than 1 %."
        )
    mended = [f"{badges(flaw)} {' '.join(mends)} {why}" for (flaw, why), mends in flaws.items()]
    notes = map(_remark, [*mended, *dict.fromkeys(remarks)])
    return Myst("\n".join([directive("ledger-record", ledger.paper, record), table, *notes]))


def _remark(text: str) -> str:
    return f"{{.ledger-remark}}\n{one_line(text)}\n"
