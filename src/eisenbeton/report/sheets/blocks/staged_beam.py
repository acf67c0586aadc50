"""The force method on the sheet of a beam that is built in stages."""

from ....analysis.beam.solved import SolvedBeam
from ....analysis.beam.spans import Compatibility, PerSupport
from ....core import Text
from ....units import kinds
from ...document.page import Cell, Page, Value
from . import creep, force_method
from .beam import numbers, support_name
from .stages import stage_name

_APART = Text(
    "The spans are simple beams until stage {}, so there are no redundants before it.",
    "Die Felder sind bis zum Bauschritt {} Einfeldträger; davor gibt es keine Überzähligen.",
)
_BY_THE_RULE = Text(
    "In a period of creep each concrete has the modulus `E` / (1 + `χ` · `Δφ`), and `κ` is the "
    "curvature that creep, shrinkage and relaxation would add to the simple spans. The sheet of a "
    "section shows how that curvature is found.",
    "In einem Zeitraum des Kriechens hat jeder Beton den E-Modul `E` / (1 + `χ` · `Δφ`); `κ` ist "
    "die Krümmung, die Kriechen, Schwinden und Relaxation den Einfeldträgern hinzufügen würden. "
    "Das Blatt eines Querschnitts zeigt, wie sie ermittelt wird.",
)
_EXACTLY = Text(
    "The changes in a period of creep come from the exact solution of Dischinger's law together "
    "with /27/, which no short formula gives. For a check by hand, use the sheet of "
    'method="djuric".',
    "Die Änderungen in einem Zeitraum des Kriechens folgen aus der strengen Lösung des Gesetzes "
    "von Dischinger mit /27/, für die es keine kurze Formel gibt. Zur Handkontrolle dient das "
    'Blatt für method="djuric".',
)


def staged_redundants(page: Page, solved: SolvedBeam, mark: str = "") -> str:
    """Each step's redundants. Returns their sum as a formula, with ``#`` for a support's number.

    With a ``mark`` in their symbols they are those of a second calculation, which gets no headings.
    """
    loading, found, spans = solved.loading, solved.redundants, solved.loading.spans
    names: list[str] = []

    def step(words: Text, name: str, equations: Compatibility | PerSupport) -> None:
        (page.text if mark else page.heading)(words)
        names.append(f"{name}#")
        if isinstance(equations, Compatibility):
            force_method.stage(page, spans, equations, name)
            return
        for i, moment in zip(numbers(spans, spans.redundant), equations, strict=True):
            words = creep.joined(support_name(i), Text("change with time", "zeitliche Änderung"))
            page.step(words, f"{name}{i}", moment, kinds.MOMENT)

    if loading.joined_at is not None:
        page.text(
            Text(_APART[0].format(loading.joined_at + 1), _APART[1].format(loading.joined_at + 1))
        )
    if solved.after_creep and not mark:
        page.text(_EXACTLY if loading.law.ageing is None else _BY_THE_RULE)
    if found.bare is not None and not loading.starts_apart:
        step(
            Text("The steel girder under the wet slab", "Der Stahlträger unter dem Frischbeton"),
            "X_w",
            found.bare,
        )
    if found.anchoring is not None and not mark:
        step(
            Text(
                "At anchoring, without the tendons' stiffness",
                "Beim Verankern, ohne die Steifigkeit der Spannglieder",
            ),
            "X_a",
            found.anchoring,
        )
        # The first loading is solved as a whole, and so includes the anchoring.
        names.pop()
    if loading.joined_at is None:
        first = (found.anchoring if mark else None) or found.loading
        step(Text("First loading", "Erstbelastung"), "X_p0_" if mark else "X_", first)
    count = len(loading.added)
    for i, phase in enumerate(found.phases):
        if not loading.is_joined(i):
            continue
        if any(phase.crept):
            words = Text(f"Creep up to stage {i + 1}", f"Kriechen bis Bauschritt {i + 1}")
            if i == count:
                words = Text("Creep up to the end", "Kriechen bis zum Ende")
            algebraic = loading.law.ageing is not None
            step(words, f"ΔX_{mark}φ{i + 1}_", phase.terms[0] if algebraic else phase.crept)
        if i < count and phase.load:
            step(stage_name(i + 1), f"ΔX_g{i + 1}_", phase.load)
    return " + ".join(names) or "0"


def support_moments_by_stage(page: Page, states: list[tuple[Text, SolvedBeam]]) -> None:
    """A table of the redundants in each of these states."""
    spans = states[0][1].loading.spans
    rows: list[list[Cell]] = [
        [Text(when[0].capitalize(), when[1][0].upper() + when[1][1:]), *_values(then.moments())]
        for when, then in states
    ]
    head = [force_method.moment_name(i) for i in numbers(spans, spans.redundant)]
    page.table([Text("State", "Zustand"), *head], rows)


def _values(moments: PerSupport) -> list[Cell]:
    return [Value(moment, kinds.MOMENT) for moment in moments]
