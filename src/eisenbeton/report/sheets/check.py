"""The calculation sheet of a check by allowable stresses."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...analysis.check.allowables import (
    CONCRETE_SHEAR,
    PRINCIPAL_TENSION,
    SHEAR,
    SHEAR_STEEL,
    TENSION,
)
from ...analysis.check.findings import Findings
from ...analysis.check.result import CheckResult
from ...analysis.check.stresses import Stress
from ...analysis.section.cracked import CrackedResult, CrackedSolution
from ...analysis.section.moduli import Moduli
from ...analysis.section.state import State
from ...analysis.section.uncracked import ElasticResult, UncrackedSolution
from ...core import Text
from ...core.verdict import exceeds
from ...model.beam import as_given
from ...units import kinds
from ...units.types import Real
from ..document.markup import escaped
from ..document.page import Block, Cell, Figures, Html, Page, Value
from ..document.verdict import mark, utilisation_text
from ..plots.sketch import sketch_url
from . import write_sheet
from .blocks import elastic
from .blocks.cracked import (
    as_entered,
    cracked_assumptions,
    cracked_steps,
    ratios,
    stiffness_inputs,
)
from .blocks.section import layer_name, ring_name, rings, section_inputs
from .blocks.shear import (
    SHEAR_FORCE,
    is_cracked_by_shear,
    principal_steps,
    shear_steps,
    truss_steps,
)
from .blocks.uncracked import uncracked_steps

_UNCRACKED = Text(
    "The concrete carries tension (state I). Shrinkage is left out.",
    "Der Beton nimmt Zug auf (Zustand I); Schwinden bleibt außer Ansatz.",
)
_UNSTRESSED = Text(
    "Next to no moment and no axial force act, so the normal stresses are negligible.",
    "Es wirken so gut wie kein Moment und keine Normalkraft; die Normalspannungen entfallen.",
)
_OLD_RULE = Text(
    "The shear is checked by the old rule, and not by today's: present codes check it at the "
    "ultimate limit state.",
    "Der Schub ist nach der alten Regel nachgewiesen, nicht nach der heutigen: Heutige Normen "
    "weisen die Querkraft im Grenzzustand der Tragfähigkeit nach.",
)
_FROM_THE_BEAM = Text(
    "The moment and the shear force come from the beam's own sheet.",
    "Moment und Querkraft stammen aus dem Blatt des Trägers.",
)
_IN_THE_WEB = {
    SHEAR: Text("Shear, `τ_0`", "Schub, `τ_0`"),
    CONCRETE_SHEAR: Text("Shear on the concrete alone, `τ_0`", "Schub ohne Bewehrung, `τ_0`"),
    SHEAR_STEEL: Text("Shear reinforcement, `σ_w`", "Schubbewehrung, `σ_w`"),
    PRINCIPAL_TENSION: Text("Principal tension, `σ_I`", "Hauptzugspannung, `σ_I`"),
}
_SOURCE = Text("Source of the allowable stresses: {}", "Quelle der zulässigen Spannungen: {}")
_NONE_ALLOWED = Text(
    "No tension is allowed in the concrete, so any tension has an infinite utilisation.",
    "Betonzug ist nicht zulässig; jede Zugspannung hat daher die Ausnutzung unendlich.",
)


def write(result: CheckResult, page: Page) -> None:
    view, source = page.view, result._source
    state, findings, moduli = view.pick((result._state, result._findings, result._moduli))
    position = view.pick(result._given._beam_position())
    if moduli is None:
        write_sheet(source, page)
        english, german = page.title
        page.title = Text(f"Check by allowable stresses: {english}", f"Spannungsnachweis: {german}")
    else:
        assert isinstance(source, CrackedResult | ElasticResult)
        working: CrackedSolution | UncrackedSolution = view.pick(source._working)
        _analysis(page, state, working, moduli, findings, position)
    rule = findings.rule
    shear, sheared = findings.shear, rule is not None and rule.applies
    if rule is not None and shear is not None and sheared:
        net = view.pick(result._given._net_shear())
        is_net = net is not None and np.allclose(net, shear, atol=1e-3)
        shear_steps(page, state, rule, shear, is_net=is_net)
        if findings.truss is not None and findings.truss.is_there:
            truss_steps(page, state.section, rule, findings.truss)
        if findings.principal is not None:
            principal_steps(page, findings.principal, shear)
    if result.deck is None:
        page.figure = sketch_url(view, state)
    with page.in_place_of_results():
        _table(page, state, findings)
        if result._source_of_limits:
            cited = escaped(view.say(_SOURCE.format(result._source_of_limits)))
            page.blocks.append(Block("text", f"<p>{cited}</p>"))
        if page.verdict.utilisation == float("inf"):
            page.text(_NONE_ALLOWED)
        if sheared:
            page.text(_OLD_RULE)


def _analysis(
    page: Page,
    state: State,
    working: CrackedSolution | UncrackedSolution,
    moduli: Moduli,
    findings: Findings,
    position: Real | None,
) -> None:
    section = state.section
    numeral = "II" if state.cracked else "I"
    page.title = Text(
        f"Check by allowable stresses, {'cracked' if state.cracked else 'uncracked'}",
        f"Spannungsnachweis im Zustand {numeral}",
    )
    section_inputs(page, as_given(as_entered(section, moduli)))
    if position is not None:
        words = Text("Position from the left end", "Abstand vom linken Ende")
        page.given(words, "x_s", position, kinds.SPAN)
        page.text(_FROM_THE_BEAM)
    elastic.loads(page, state, working.transfer_moment)
    if findings.shear is not None:
        page.given(SHEAR_FORCE, "Q", findings.shear, kinds.FORCE)
    if isinstance(working, UncrackedSolution):
        changes = stiffness_inputs(page, section, moduli)
        steel = elastic.steel_assumptions(section)
        page.assumptions(elastic.PLANE, _UNCRACKED, *changes, *steel, elastic.SIGNS)
        uncracked_steps(page, state, working, moduli=moduli, deformation=False)
        return
    cracked_assumptions(page, section, moduli)
    if findings.rule and is_cracked_by_shear(state, findings.rule):
        page.heading(Text("Stresses", "Spannungen"))
        page.text(_UNSTRESSED)
        ratios(page, section, moduli)
    else:
        cracked_steps(page, state, working, deformation=False)


def _table(page: Page, state: State, findings: Findings) -> None:
    language = page.view.language
    rows: list[list[Cell]] = []
    for words, stress in _named(state, findings):
        value = Value(stress.value, kinds.STRESS)
        if stress.allowable is None:
            unchecked = Html(mark("not checked", language)) if stress.value else None
            rows.append([words, value, None, None, unchecked])
            continue
        fails = bool(exceeds(stress.utilisation))
        rows.append(
            [
                words,
                value,
                Value(stress.allowable, kinds.STRESS),
                Figures(utilisation_text(float(stress.utilisation), fails, language)),
                Html(mark("fails" if fails else "passes", language)),
            ]
        )
    head: list[Text] = [
        Text("Stress in", "Spannung"),
        Text("Actual", "vorh `σ`"),
        Text("Allowable", "zul `σ`"),
        Text("Utilisation", "Ausnutzung"),
        Text("Verdict", "Nachweis"),
    ]
    page.table(head, rows, digits=4)


def _named(state: State, findings: Findings) -> Iterator[tuple[Text, Stress]]:
    """The stresses that are there. A ring has one line, for its most stressed bars."""
    section = state.section
    present = [stress for stress in findings.stresses if stress.present]
    in_rings = {i - 1: ring for ring in rings(section) for i in ring}
    for stress in present:
        subject = stress.subject
        if subject in _IN_THE_WEB:
            yield _IN_THE_WEB[subject], stress
        elif subject.in_deck:
            number = "" if stress.layer is None else f" {stress.layer + 1}"
            yield Text(subject.name.en.capitalize() + number, subject.name.de + number), stress
        elif stress.layer is None:
            yield _in_concrete(stress, section.height), stress
        elif ring := in_rings.get(stress.layer):
            if stress.layer + 1 == ring[0]:
                bars = (x for x in present if x.layer is not None and x.layer + 1 in ring)
                worst = max(bars, key=lambda x: abs(float(x.value)))
                yield ring_name(ring), replace(stress, value=worst.value)
        else:
            layer = section.layers[stress.layer]
            english, german = layer_name(stress.layer + 1, layer)
            yield (
                Text(
                    f"{subject.name.en.capitalize()}, {english.lower()}",
                    f"{subject.name.de}, {german}",
                ),
                stress,
            )


def _in_concrete(stress: Stress, height: Real) -> Text:
    english, german = Text("Concrete, compression", "Beton, Druck")
    if stress.subject == TENSION:
        english, german = Text("Concrete, tension", "Beton, Zug")
    if not stress.value:
        return Text(english, german)
    places = {0.0: Text("at the top", "oben"), float(height): Text("at the bottom", "unten")}
    place = places.get(float(stress.depth), Text("inside", "im Inneren"))
    return Text(f"{english} {place[0]}", f"{german} {place[1]}")
