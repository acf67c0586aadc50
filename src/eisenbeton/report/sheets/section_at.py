"""The calculation sheet of one section of a beam."""

from dataclasses import replace

import numpy as np

from ...analysis.beam.losses import losses_at
from ...analysis.beam.section_result import BeamSectionResult, sides_differ
from ...analysis.beam.solved import SolvedBeam
from ...analysis.creep.closed_form import Restraint, adjusted_modulus
from ...analysis.section.state import State
from ...core import Text
from ...model.beam import Sides, as_given
from ...model.geometry import Line
from ...units import kinds
from ...units.types import Array
from ..document.page import Page
from .blocks import after_creep, creep, elastic, prestress, stages
from .blocks.beam import JOINT, SHORT_TERM, short_term_name, short_term_steps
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
    solved = result._as_placed(page.view.index)
    x, side, final, corroded = page.view.pick(
        (result._position, result._side, result._state, result._corroded)
    )
    beam, when = solved.loading.beam, solved.name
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
    life = _life(solved, x, side, initial) if solved.loading.is_built_in_steps else None
    if life is None:
        elastic.loads(page, initial, working.transfer_moment)
    assumed = _later_inputs(page, solved, x, side, (initial, crept, loaded))
    _shear_and_placing(page, result)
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
    ending, more_to_come = "", bool(solved.short_term) or corroded is not None
    if life is not None:
        page.interim, ending = more_to_come, "_t"
        stages.staged_steps(page, life)
    elif solved.after_creep:
        creep.initial_steps(page, initial, working)
        page.interim, ending = more_to_come, "_t"
        _change(page, solved, initial, crept)
    else:
        page.interim = more_to_come
        uncracked_steps(page, initial, working)
    if solved.short_term:
        page.interim = corroded is not None
        if crept.is_composite:
            actions, step = solved.actions, Step(crept, loaded, "t", "q", when)
            after_creep.brief_steps_of_parts(
                page, step, actions.free_strain, in_steel=actions.in_steel
            )
        else:
            after_creep.brief_steps(page, loaded, short_term_steps(solved, x, side), ending, when)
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
    if page.view.pick(np.asarray(result.is_cracked)):
        _in_a_crack(page)


def _in_a_crack(page: Page) -> None:
    page.heading(Text("The section cracks", "Der Querschnitt reißt"))
    page.text(
        Text(
            "The concrete's tension exceeds its strength, so the stresses above do not hold. In a "
            "crack the steel's stress is greater; the sheet of a check derives it.",
            "Die Betonzugspannung übersteigt die Zugfestigkeit; die Spannungen oben gelten daher "
            "nicht. Im Riss ist die Stahlspannung größer; siehe das Blatt eines Nachweises.",
        )
    )


def _shear_and_placing(page: Page, result: BeamSectionResult) -> None:
    shear, net = page.view.pick((result._gross_shear, result._shear))
    own = Text(", under its own worst placing", ", in eigener ungünstigster Laststellung")
    ending = own if result._solved.moving else ""
    page.given(Text("Shear force{}", "Querkraft{}").format(ending), "Q", shear, kinds.FORCE)
    if net != shear:
        page.given(Text("Net shear force", "Restquerkraft"), "Q_net", net, kinds.FORCE)
    if result._live:
        placing = result._placing(page.view.index, page.view.system)
        page.text(Text("Placing of the live load: {}.", "Laststellung: {}.").format(placing))


def _life(solved: SolvedBeam, x: Array, side: Sides, initial: State) -> stages.History:
    loading, found = solved.loading, solved.redundants
    state, working = found.hardened_at(loading, x, side)
    return stages.History(
        replace(state, section=initial.section),
        working,
        found.bare_moment(loading, x),
        loading.timeline_at(x),
        tuple(found.replayed(loading, x, initial)),
        stops_early=bool(loading.stop) or not solved.after_creep,
    )


def _position(page: Page, solved: SolvedBeam, x: Array, side: Sides) -> None:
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
    page: Page, solved: SolvedBeam, x: Array, side: Sides, states: tuple[State, State, State]
) -> list[Text]:
    """What acts after loading, and what is assumed of it."""
    initial, crept, loaded = states
    assumed: list[Text] = []
    if solved.after_creep and not solved.loading.is_built_in_steps:
        words = Text("Change of the moment with time", "Zeitliche Änderung des Moments")
        page.given(words, "ΔM", crept.moment - initial.moment, kinds.MOMENT)
        creep.law_inputs(page, solved.loading.law)
        assumed += creep.law_assumptions(solved.loading.law)
    if solved.short_term:
        english, german = short_term_name(solved)
        words = Text(f"Moment from the {english}", f"Moment aus {german}")
        page.given(words, "ΔM_q", loaded.moment - crept.moment, kinds.MOMENT)
        assumed += [SHORT_TERM, *free_strain_input(page, short_term_steps(solved, x, side))]
    return assumed


def _change(page: Page, solved: SolvedBeam, initial: State, final: State) -> None:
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
    else:
        modulus = adjusted_modulus(section, law.creep, law.ageing)
        formulas = ("φ * (ε_o + κ * z_φ) - ε_sh", "φ * κ")
        free = initial.strain * law.creep - Line(law.shrinkage, 0.0)
    more = final.moment - initial.moment
    change = Restraint.of(section, modulus).release(free, law.relaxation, more)
    creep.resisting_section(page, section, law, change)
    creep.free_strain(page, "φ", change, *formulas)
    creep.release(page, section, "φ", change, "ΔM")
    creep.final_steps(page, final, ["φ"])
