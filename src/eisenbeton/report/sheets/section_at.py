"""The calculation sheet of one section of a beam."""

from dataclasses import replace
from typing import Any

from ...analysis.beam.losses import losses_at
from ...analysis.beam.section_result import BeamSectionResult, sides_differ
from ...analysis.beam.solved import SolvedBeam
from ...analysis.beam.staged import StagedBeam
from ...analysis.creep.closed_form import Restraint
from ...analysis.section.state import State
from ...core import Text
from ...units import kinds
from ..document.page import Page
from .blocks import after_creep, creep, elastic, prestress, stages
from .blocks.beam import BRIEF, JOINT, as_given, brief_name, time_name
from .blocks.equilibrium import equilibrium
from .blocks.free_strain import free_strain_input
from .blocks.section import section_inputs
from .blocks.stage_steps import Step
from .blocks.tendon import friction_at, tendon_assumptions
from .blocks.uncracked import uncracked_steps

_FROM_THE_BEAM = Text(
    "The moments and the shear force, secondary ones included, come from the beam's own sheet. "
    "The net shear force is less by each inclined tendon's force times its slope.",
    "Die Momente und die Querkraft samt Zwängungsanteilen stammen aus dem Blatt des Trägers. Die "
    "Restquerkraft ist um Kraft mal Neigung jedes geneigten Spannglieds vermindert.",
)


def write(result: BeamSectionResult, page: Page) -> None:
    solved, x, side, final, shear, net, corroded = page.view.pick(
        (
            *(result._solved, result._position, result._side),
            *(result._state, result._gross_shear, result._shear, result._corroded),
        )
    )
    solved = solved.without_future()
    beam, when = solved.loading.beam, time_name(solved)
    initial, working = solved.elastic_at(x, side)
    section = as_given(initial.section)
    initial, crept, loaded = (
        replace(state, section=section)
        for state in (initial, solved.sustained.state_at(x, side), solved.state_at(x, side))
    )
    title = when if corroded is None else creep.joined(when, after_creep.CORRODED)
    page.title = Text(f"Section of a beam {title[0]}", f"Querschnitt eines Trägers {title[1]}")
    section_inputs(page, section)
    _position(page, solved, x, side)
    life = _life(solved, x, side, initial) if isinstance(solved, StagedBeam) else None
    if life is None:
        elastic.loads(page, initial, working.transfer_moment)
    assumed = _later_inputs(page, solved, x, side, (initial, crept, loaded))
    page.given(Text("Shear force", "Querkraft"), "Q", shear, kinds.FORCE)
    if net != shear:
        page.given(Text("Net shear force", "Restquerkraft"), "Q_net", net, kinds.FORCE)
    if life is not None:
        assumed[:0] = stages.staged_inputs(page, life)
    beside = beam.beside(x, side)
    own = len(section.layers) - len(beam.tendons)
    at_joint = bool(beam.is_joint(x))
    draped = () if at_joint else beam.tendons
    rubbing = {i: t for i, t in enumerate(draped, own + 1) if t.stressing and t.is_at(beside)}
    page.assumptions(
        *(elastic.PLANE, _FROM_THE_BEAM, *assumed, *elastic.steel_assumptions(section)),
        *[JOINT] * at_joint,
        *tendon_assumptions(tuple(rubbing.values())),
        *[after_creep.LOCAL_DAMAGE] * (corroded is not None),
        elastic.SIGNS,
    )
    for i, tendon in rubbing.items():
        friction_at(page, tendon, i, x, beside)

    # Only the last of the states gives the sheet's results.
    ending, more_to_come = "", bool(solved.brief) or corroded is not None
    if life is not None:
        page.interim, ending = more_to_come, "_t"
        stages.staged_steps(page, life)
    elif solved.after_creep:
        creep.initial_steps(page, initial, working)
        page.interim, ending = more_to_come, "_t"
        _change(page, solved, x, initial, crept)
    else:
        page.interim = more_to_come
        uncracked_steps(page, initial, working)
    if solved.brief:
        page.interim = corroded is not None
        if crept.is_composite:
            actions, step = solved.brief.actions, Step(crept, loaded, "t", "q", when)
            after_creep.brief_steps_of_parts(
                page, step, actions.free_strain, in_steel=actions.in_steel
            )
        else:
            after_creep.brief_steps(page, loaded, solved.brief_at(x, side)[1], ending, when)
        ending = "_q"
    page.interim = False
    if corroded is not None:
        after_creep.corrosion_steps(page, loaded, corroded, ending)
        ending = "_k"
    if section.is_prestressed:
        prestress.losses_here(page, initial, losses_at(solved, x, side))
        secondary = solved.prestress_alone().moment_at(x)
        prestress.decompression_here(page, final, secondary, ending)
    equilibrium(page, final)


def _life(solved: StagedBeam, x: Any, side: Any, initial: State) -> stages.History:
    loading, found = solved.loading, solved.redundants
    state, working = loading.hardened().elastic_at(x, found.anchored, found.loading.moments, side)
    return stages.History(
        replace(state, section=initial.section),
        working,
        found.bare_moment(loading, x),
        loading.timeline_at(x),
        tuple(solved.phases_at(x, initial)),
        stops_early=loading.stops_early or not solved.after_creep,
    )


def _position(page: Page, solved: SolvedBeam, x: Any, side: Any) -> None:
    page.given(Text("Position from the left end", "Abstand vom linken Ende"), "x_s", x, kinds.SPAN)
    if sides_differ(solved, x):
        english, german = Text("left", "links") if side < 0 else Text("right", "rechts")
        page.text(
            Text(
                f"The two sides of this position differ. This sheet is for the section just to "
                f"its {english}; the other side needs a sheet of its own.",
                f"Die beiden Seiten dieser Stelle sind verschieden. Dieses Blatt gilt knapp "
                f"{german} davon; die andere Seite braucht ein eigenes Blatt.",
            )
        )


def _later_inputs(
    page: Page, solved: SolvedBeam, x: Any, side: Any, states: tuple[State, State, State]
) -> list[Text]:
    """What acts after loading, and what is assumed of it."""
    initial, crept, loaded = states
    assumed: list[Text] = []
    if solved.after_creep and not isinstance(solved, StagedBeam):
        words = Text("Change of the moment with time", "Zeitliche Änderung des Moments")
        page.given(words, "ΔM", crept.moment - initial.moment, kinds.MOMENT)
        creep.law_inputs(page, solved.loading.law)
        assumed += creep.law_assumptions(solved.loading.law)
    if solved.brief:
        english, german = brief_name(solved)
        words = Text(f"Moment from the {english}", f"Moment aus {german}")
        page.given(words, "ΔM_q", loaded.moment - crept.moment, kinds.MOMENT)
        assumed += [BRIEF, *free_strain_input(page, solved.brief_at(x, side)[1])]
    return assumed


def _change(page: Page, solved: SolvedBeam, x: Any, initial: State, final: State) -> None:
    section, law = final.section, solved.loading.law
    if law.ageing is None:
        page.text(
            Text(
                "The free strain, creep less shrinkage, comes from the exact solution of the beam.",
                "Die freie Dehnung aus Kriechen und Schwinden folgt aus der strengen Lösung für "
                "den Träger.",
            )
        )
        modulus, formulas = section.concrete.modulus, ("", "")
        free = final.strain - final.concrete * (1 / modulus)
        more = final.moment - initial.moment
        change = Restraint.of(section, modulus).release(free, law.relaxation, more)
    else:
        formulas = ("φ * (ε_o + κ * z_φ) - ε_sh", "φ * κ")
        ((change, _),) = solved.changes_at(x, initial)
    creep.resisting_section(page, section, law, change)
    creep.free_strain(page, "φ", change, *formulas)
    creep.release(page, section, "φ", change, "ΔM")
    creep.final_steps(page, final, ["φ"])
