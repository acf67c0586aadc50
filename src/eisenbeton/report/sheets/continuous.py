"""The calculation sheet of a beam."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...analysis.beam.envelope import envelope
from ...analysis.beam.result import BeamResult
from ...analysis.beam.solved import SolvedBeam
from ...core import Text
from ...units import Kind, kinds
from ...units.types import NIL, Array, Real
from ..document.page import Page, Value, total
from .blocks import creep, elastic, force_method, prestress, staged_beam
from .blocks.beam import (
    beam_assumptions,
    beam_inputs,
    numbers,
    short_term_name,
    stations,
    support_name,
)
from .blocks.force_method import moment_name
from .blocks.parts import Symbols
from .blocks.tendon import POSITION, friction_steps
from .envelope import envelope_steps

Column = tuple[Text | str, Real, Kind]


def write(result: BeamResult, page: Page) -> None:
    solved = page.view.pick(result._solved).without_future()
    page.title = Text("Beam {}", "Träger {}").format(solved.name)
    beam_inputs(page, solved)
    beam_assumptions(page, solved)
    page.interim = solved.moving is not None
    _under_standing_loads(page, replace(solved, moving=None))
    if solved.moving:
        page.interim = False
        envelope_steps(page, envelope(result._inputs, solved, None), solved)


def _under_standing_loads(page: Page, solved: SolvedBeam) -> None:
    beam, spans, when = solved.loading.beam, solved.loading.spans, solved.name
    for i in range(len(beam.tendons)):
        friction_steps(page, beam, i)
    alone = solved.prestress_alone() if beam.is_prestressed else None
    times = _times(solved)
    if spans.redundant:
        _force_method(page, solved)
        if solved.loading.is_built_in_steps and solved.loading.added:
            staged_beam.support_moments_by_stage(page, [(x.name, x) for x in times])
        if alone is not None:
            _secondary_moments(page, alone)
    force_method.cantilevers(page, spans, solved.loads, when)
    for then in times:
        _along(page, then, listed=then is times[-1])
    if alone is not None:
        prestress.losses_along(page, solved)
        prestress.decompression_along(page, solved, alone, when)
    symbol = "X_#_q" if solved.short_term else f"X_#{_ending(solved)}"
    force_method.reactions(page, spans, solved.loads, solved.moments(), symbol, when)


def _times(solved: SolvedBeam) -> list[SolvedBeam]:
    """Each state that gets a table along the beam."""
    count = len(solved.loading.added) - bool(solved.loading.stop)
    times = [solved.initial, *map(solved.until, range(count))]
    return times + [solved.sustained] * solved.after_creep + [solved] * bool(solved.short_term)


def _ending(solved: SolvedBeam) -> str:
    """Of the symbols of the redundants under the sustained load."""
    return "_t" * (solved.after_creep or solved.loading.is_built_in_steps)


def _force_method(page: Page, solved: SolvedBeam) -> None:
    spans = solved.loading.spans
    at = numbers(spans, spans.redundant)
    force_method.introduction(page, spans)
    joined = solved.loading.is_joined()
    if solved.loading.is_built_in_steps:
        summed = staged_beam.staged_redundants(page, solved)
        for i, moment in zip(at, solved.sustained.moments(), strict=True):
            equation = f"X_{i}_t = {total(summed, [i])}"
            words = creep.joined(moment_name(i), solved.when)
            page.step(words, equation, moment, kinds.MOMENT, result=True)
    else:
        _sustained_redundants(page, solved)
    if solved.short_term:
        if joined:
            english, german = short_term_name(solved)
            page.heading(Text(f"Change with the {english}", f"Änderung durch {german}"))
            force_method.stage(page, spans, solved.short_term.redundants, "ΔX_q")
        for i, moment in zip(at, solved.moments(), strict=True):
            equation = f"X_{i}_q = X_{i}{_ending(solved)}" + f" + ΔX_q{i}" * bool(joined)
            words = creep.joined(moment_name(i), solved.name)
            page.step(words, equation, moment, kinds.MOMENT, result=True)


def _sustained_redundants(page: Page, solved: SolvedBeam) -> None:
    found, spans = solved.redundants, solved.loading.spans
    at = numbers(spans, spans.redundant)
    if found.anchoring is not None:
        page.heading(
            Text(
                "At anchoring, without the tendons' stiffness",
                "Beim Verankern, ohne die Steifigkeit der Spannglieder",
            )
        )
        force_method.stage(page, spans, found.anchoring, "X_a")
    page.heading(
        Text("Under all sustained loads, before creep", "Unter Dauerlast, vor dem Kriechen")
    )
    last = not solved.after_creep and not solved.short_term
    force_method.stage(page, spans, found.loading, "X_", creep.BEFORE if last else None)
    if solved.after_creep:
        page.heading(Text("Change with time", "Zeitliche Änderung"))
        _change_with_time(page, solved.sustained, "ΔX_")
        for i, moment in zip(at, solved.sustained.moments(), strict=True):
            words = creep.joined(moment_name(i), creep.AFTER)
            page.step(words, f"X_{i}_t = X_{i} + ΔX_{i}", moment, kinds.MOMENT, result=True)


def _change_with_time(page: Page, solved: SolvedBeam, name: str, *, explain: bool = True) -> None:
    found, spans = solved.redundants, solved.loading.spans
    algebraic = solved.loading.law.ageing is not None
    if explain and algebraic:
        page.text(
            Text(
                "The concrete's modulus is now `E_c` / (1 + `χ` · `φ`), and `κ` is the curvature "
                "that creep, shrinkage and relaxation would add to the simple spans.",
                "Der E-Modul des Betons ist nun `E_c` / (1 + `χ` · `φ`); `κ` ist die Krümmung, die "
                "Kriechen, Schwinden und Relaxation den Einfeldträgern hinzufügen würden.",
            )
        )
    elif explain:
        page.text(
            Text(
                "Dischinger's law and /27/ together are linear differential equations in `φ`. The "
                "changes come from their matrix exponential, which no short formula gives. For a "
                "check by hand, calculate the beam by Trost's method.",
                "Das Gesetz von Dischinger bildet mit /27/ lineare Differentialgleichungen in "
                "`φ`. Die Änderungen folgen aus deren Matrixexponential, für das es keine kurze "
                "Formel gibt. Zur Handkontrolle dient eine Berechnung nach Trost.",
            )
        )
    if algebraic:
        force_method.stage(page, spans, found.phases[0].terms[0], name)
        return
    at = numbers(spans, spans.redundant)
    for i, start, end in zip(at, found.loading.moments, solved.moments(), strict=True):
        words = creep.joined(support_name(i), Text("change with time", "zeitliche Änderung"))
        page.step(words, f"{name}{i}", end - start, kinds.MOMENT)


def _secondary_moments(page: Page, alone: SolvedBeam) -> None:
    """The force method once more, for the prestress alone."""
    found, spans = alone.redundants, alone.loading.spans
    page.heading(Text("Secondary moments", "Zwängungsmomente"))
    staged = alone.loading.is_built_in_steps
    if alone.loading.starts_apart:
        page.text(
            Text(
                "The spans are prestressed while they are apart, so prestress opens no gap at "
                "first. Secondary moments arise only as creep goes on bending the joined spans.",
                "Die Felder werden getrennt vorgespannt, sodass zunächst keine Klaffung entsteht. "
                "Zwängungsmomente entstehen erst, wenn die verbundenen Felder weiter kriechen.",
            )
        )
    else:
        _primary_moments(page, alone)
    summed = "X_p0_#" + " + ΔX_p#" * alone.after_creep
    if staged:
        summed = staged_beam.staged_redundants(page, alone, "p")
    else:
        force_method.stage(page, spans, found.anchoring or found.loading, "X_p0_")
    if alone.after_creep and not staged:
        page.text(
            Text(
                "Creep and relaxation change these moments, as they change those of all the loads.",
                "Kriechen und Relaxation ändern diese Momente wie die aus allen Lasten.",
            )
        )
        _change_with_time(page, alone, "ΔX_p", explain=False)
    for i, moment in zip(numbers(spans, spans.redundant), alone.moments(), strict=True):
        words = Text(f"Secondary moment over support {i}", f"Zwängungsmoment über Stütze {i}")
        equation = f"X_p{i} = {total(summed, [i])}"
        page.step(creep.joined(words, alone.when), equation, moment, kinds.MOMENT, result=True)


def _primary_moments(page: Page, alone: SolvedBeam) -> None:
    page.text(
        Text(
            "The prestress `P` acts at `e` below the centroid of the section without its "
            "post-tensioned steel. It bends the simple spans by `κ` = −`P` `e` / (`E_c` `I`), "
            "which opens the gaps `δ_i0`. The moments that close them are the secondary moments.",
            "Die Vorspannkraft `P` greift um `e` unter dem Schwerpunkt des Querschnitts ohne die "
            "nachträglich verbundenen Spannglieder an. Sie krümmt die Einfeldträger um `κ` = −`P` "
            "`e` / (`E_c` `I`) und öffnet die Klaffungen `δ_i0`. Die Momente, die diese schließen, "
            "sind die Zwängungsmomente.",
        )
    )
    x, sides = stations(alone, alone.loading.beam.tendons)
    section = alone.loading.beam.section_at(x, sides)
    resisting = section.transformed(grouted=False)
    force = sum(layer.area * layer.prestress for layer in section.layers)
    moment = sum(a.area * a.prestress * (resisting.centroid - a.depth) for a in section.layers)
    stiffness = section.concrete.modulus * resisting.inertia
    columns: list[Column] = [
        ("`P`", force, kinds.FORCE),
        ("`e`", -moment / (force + 1e-300), kinds.LENGTH),
        ("−`P` `e`", moment, kinds.MOMENT),
        ("`E_c` `I`", stiffness, kinds.BENDING_STIFFNESS),
        ("`κ`", moment / stiffness, kinds.CURVATURE),
    ]
    _table(page, x, columns)


def _table(page: Page, x: Array, columns: list[Column]) -> None:
    columns = [(POSITION, x, kinds.SPAN), *columns]
    cells = [[Value(v, kind) for v in np.broadcast_to(a, x.shape)] for _, a, kind in columns]
    page.table([words for words, *_ in columns], zip(*cells, strict=True))


def _along(page: Page, solved: SolvedBeam, *, listed: bool) -> None:
    """The supports and the middles of the spans."""
    (x, sides), when = stations(solved, ()), solved.name
    state = solved.state_at(x, sides)
    section = state.section
    columns: list[Column] = [
        (Text("Moment", "Moment"), state.moment, kinds.MOMENT),
        (Text("Shear", "Querkraft"), solved.shear_at(x, sides), kinds.FORCE),
        (Text("Curvature", "Krümmung"), state.strain.slope, kinds.CURVATURE),
        (elastic.TOP, state.stress_at(0.0), kinds.STRESS),
        (elastic.BOTTOM, state.stress_at(section.height), kinds.STRESS),
        (Text("Deflection", "Durchbiegung"), solved.deflection_at(x), kinds.LENGTH),
    ]
    if state.is_composite:
        columns[2:3] = [
            (words, part.state.stress_at(depth), kinds.STRESS)
            for part in state.hardened().added
            for words, depth in zip(
                Symbols(part.kind).edges(), (NIL, part.state.section.height), strict=True
            )
        ]
    if not solved.after_creep and not solved.short_term:
        stiffness = section.concrete.modulus * section.transformed().inertia
        columns.insert(2, ("`E_c` `I_i`", stiffness, kinds.BENDING_STIFFNESS))
    page.heading(creep.joined(Text("Along the beam", "Längs des Trägers"), when))
    _table(page, x, columns)
    if not listed:
        return
    beam = solved.loading.beam
    places = [
        (
            Text(f"in the middle of span {i}", f"in der Mitte von Feld {i}"),
            str(i),
            (start + end) / 2,
        )
        for i, (start, end) in enumerate(pairwise(beam.nodes), 1)
    ]
    if beam.ends[0] == "free":
        places.insert(0, (Text("of the left end", "des linken Endes"), "l", beam.nodes[0]))
    if beam.ends[1] == "free":
        places.append((Text("of the right end", "des rechten Endes"), "r", beam.length))
    x = np.array([position for *_, position in places])
    for (where, tag, _), down in zip(places, solved.deflection_at(x), strict=True):
        words = Text(f"Deflection {where[0]}", f"Durchbiegung {where[1]}")
        page.step(creep.joined(words, when), f"w_{tag}", down, kinds.LENGTH, result=True)
