"""How a verdict is worded and marked, at the head of a sheet and in a dossier's table."""

import math
from typing import Literal, TypeAlias, cast

from ...core import Text
from ...core.verdict import Status, Verdict
from ...units import Language
from .markup import escaped, span

Mark: TypeAlias = Status | Literal["passes in part", "not checked", "not calculated"]

_MARKS: dict[Mark, tuple[str, Text]] = {
    "passes": ("holds", Text("✓ passes", "✓ erfüllt")),
    "passes in part": (
        "holds",
        Text("✓ passes, in what was checked", "✓ erfüllt, soweit nachgewiesen"),
    ),
    "fails": ("fails", Text("✗ fails", "✗ nicht erfüllt")),
    "incomplete": ("open", Text("? incomplete", "? unvollständig")),
    "not checked": ("open", Text("? not checked", "? nicht nachgewiesen")),
    "not calculated": ("fails", Text("✗ not calculated", "✗ nicht berechnet")),
    "no verdict": ("unit", Text("no verdict", "kein Nachweis")),
}
_NOT_CHECKED = Text("Not checked: {}.", "Nicht nachgewiesen: {}.")
_REASON = Text("Greatest utilisation: {}. Governs: {}.", "Größte Ausnutzung: {}. Maßgebend: {}.")


def mark(which: Mark, language: Language) -> str:
    style, words = _MARKS[which]
    return span(style, words.said(language))


def mark_of(verdict: Verdict) -> Mark:
    """Of one case. A bare pass is that of a verdict which has left nothing out."""
    if verdict.passes and not verdict.is_whole:
        return "passes in part"
    return cast("Status", verdict.status)


def utilisation_text(share: float, fails: bool, language: Language) -> str:
    """Two decimals, or as many as show that a utilisation which fails is more than 1.

    >>> [utilisation_text(share, share > 1, "de") for share in (0.8571, 1.0004, math.inf)]
    ['0,86', '1,0004', '∞']
    """
    if math.isinf(share):
        return "∞"
    for decimals in (2, 4, 6, 8):
        text = f"{share:.{decimals}f}"
        if not fails or float(text) != 1:
            break
    return text.replace(".", ",") if language == "de" else text


def share_of(verdict: Verdict, language: Language) -> str:
    """The utilisation of one case; empty if nothing was checked."""
    if not verdict.checked:
        return ""
    return utilisation_text(float(verdict.utilisation), bool(verdict.fails), language)


def reservations(verdict: Verdict, language: Language) -> str:
    """What must be read together with the verdict on one case."""
    said = [*dict.fromkeys(x.text.said(language) for x in verdict.remarks if x.where)]
    if left_out := verdict.not_checked(language):
        said.append(_NOT_CHECKED.format("; ".join(left_out)).said(language))
    return escaped(" ".join(said))


def banner(verdict: Verdict, language: Language, reason: str | None = None) -> str:
    """The verdict in a frame of its colour: with what governs, or else with another reason."""
    which, note = mark_of(verdict), ""
    if reason is None:
        governs = escaped(str(verdict.governs(language, in_detail=True)))
        reason = _REASON.format(share_of(verdict, language), governs).said(language)
        note = reservations(verdict, language)
    return (
        f'<p class="eb-verdict eb-verdict-{_MARKS[which][0]}">{mark(which, language)} '
        f"{reason}{note and ' ' + span('note', note)}</p>"
    )
