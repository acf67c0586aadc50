"""What a resistance is held against: the range of the force, the acting moment, and the guards."""

from dataclasses import replace

import numpy as np

from ...core import Notice, Reader, Text, anywhere
from ...model.geometry import ZERO, Line
from ...units import Array, InputError, format_quantity, kinds
from ...units.case_names import at_index, first_index
from ...units.types import Flags, Real
from ..section.changes import bent, released
from ..section.elastic import Linear, fictitious_loads
from ..section.guards import likely_modulus, likely_tensile_strength
from ..section.limit_moments import cracking
from ..section.state import State
from ..section.steel import DUCTILITY_OF_WIRES, past_ductility
from .model import Design, plastic_prestrain
from .solver import Failure, normal_range

ROUNDING = 1e-9
_GIVE_A_LIMIT = Text(
    "give the strain that your steel bears⟦ as strain_limit⟧",
    "die Dehnung, die der Stahl erträgt, ist als Grenzdehnung anzugeben",
)


def is_within(normal: Array, least: Array, greatest: Array) -> Flags:
    slack = 1e-12 * (greatest - least)
    return (normal >= least - slack) & (normal <= greatest + slack)


def require_carried(read: Reader, design: Design, normal: Array, carried: Flags) -> None:
    """Refuse an axial force that the section cannot carry, and give the range that it can."""
    outside = np.logical_not(carried)
    if anywhere(outside):
        least, greatest = normal_range(design, read.cases)
        index = first_index(outside)
        forces = (read.quantity(force, kinds.FORCE) for force in (normal, least, greatest))
        given, low, high = (format_quantity(x[index] if index else x) for x in forces)
        mend = "Check the force and its unit, or strengthen the section"
        if np.broadcast_to(least, np.shape(outside))[index] > 0:
            mend = "The prestress alone crushes the concrete; check it, and the steel's area"
        raise InputError(
            f"normal is {given}{at_index(index)}, but the section carries only normal forces from "
            f"{low} to {high}; compression is negative. {mend}"
        )


def utilisation_of(design: Design, moment: Array, near: Array, far: Real, hogging: Flags) -> Array:
    """A moment over the resistance ``near`` on its own side; ``far`` is that of the other side.

    Under a large normal force both resistances may have one sign. The section then needs some
    moment to stand at all, and the share of that least moment counts too.
    """
    side = 1 - 2.0 * hogging
    section = design.section
    noise = 1e-11 * design.concrete.strength * section.gross.area * section.height
    acting, most, least = (side * x * (np.abs(x) > noise) for x in (moment, near, far))
    with np.errstate(all="ignore"):
        of_most = np.where(most > 0, acting / most, np.where(acting > most, np.inf, 0))
        of_least = np.where(least > 0, least / abs(acting), 0)
    share: Array = np.maximum(of_most, of_least)[()] + 0.0
    return share


def warn_of_limits(
    read: Reader,
    design: Design,
    normal: Array,
    hogging: Flags,
    found: Failure,
    carried: Flags = True,
) -> None:
    """Warn of all that makes a resistance doubtful."""
    warn_of_stand_ins(read, design)
    if not any(layer.is_girder for layer in design.layers):  # a girder survives the first crack
        read.warn(_weaker_than_cracking(design, normal, hogging, found.moment, carried))
    if design.strain_limit is not None:
        return
    lines = design.steel_strains(found.strain)
    for i, (layer, line) in enumerate(zip(design.section.layers, lines, strict=True)):
        strain = line.at(layer.bottom)
        if layer.is_girder:
            strain = np.maximum(strain, line.at(layer.top))
        if not anywhere(strain > DUCTILITY_OF_WIRES):  # the least of the limits
            continue
        name = f"layers[{i}]"
        read.warn(
            past_ductility(
                Text(name, name), layer.steel, strain * (layer.area > 0) * carried, _GIVE_A_LIMIT
            )
        )


def warn_of_stand_ins(read: Reader, design: Design) -> None:
    for i, layer in enumerate(design.layers):
        if layer.is_girder:
            read.warn(
                Notice(
                    np.logical_not(layer.outline_is_exact) & (layer.area > 0),
                    Text(
                        f"the outline of the girder layers[{i}] is not known, so it was taken as "
                        "an I-beam with the given area and inertia⟦; for its true resistance, "
                        "make it with Girder.from_shape⟧",
                        f"der Umriss des Trägers layers[{i}] ist nicht bekannt; er wurde als "
                        "I-Profil mit der gegebenen Fläche und dem gegebenen Trägheitsmoment "
                        "angesetzt",
                    ),
                )
            )


def no_moment_is_too_little(near: Array, far: Real, hogging: Flags, scale: Array) -> Notice:
    """For a normal force under which the two resistances do not enclose zero."""
    least, greatest = np.where(hogging, near, far), np.where(hogging, far, near)
    return Notice(
        (least > ROUNDING * scale) | (greatest < -ROUNDING * scale),
        Text(
            "under this normal force and prestress the section holds only while the moment lies "
            "between {least} and {greatest}, so it fails if there is no moment",
            "unter dieser Normalkraft und Vorspannung hält der Querschnitt nur, solange das Moment "
            "zwischen {least} und {greatest} liegt; ohne Moment versagt er",
        ),
        {"least": (least, kinds.MOMENT), "greatest": (greatest, kinds.MOMENT)},
    )


def _weaker_than_cracking(
    design: Design, normal: Array, hogging: Flags, moment: Array, carried: Flags
) -> Notice:
    if design.added and design.state is not None:
        cracks, intact = _cracking_of_parts(design.state, normal, hogging)
    else:
        cracks, intact = _cracking(design, normal, hogging)
    side = 1 - 2.0 * hogging
    # A resistance of the wrong sign has its own warning, that the section needs a moment.
    weaker = (side * cracks > side * moment) & (side * moment >= 0)
    return Notice(
        weaker & intact & carried,
        Text(
            "the section cracks at about {cracking} but then carries only {moment}, so it fails "
            "without warning at its first crack",
            "der Querschnitt reißt bei etwa {cracking}, trägt danach aber nur {moment}; er versagt "
            "ohne Ankündigung beim ersten Riss",
        ),
        {"cracking": (cracks, kinds.MOMENT), "moment": (moment, kinds.MOMENT)},
    )


def _cracking(design: Design, normal: Array, hogging: Flags) -> tuple[Array, Flags]:
    """The cracking moment, and whether the other edge has not been crushed by then."""
    section = design.section
    concrete = section.concrete
    if (modulus := likely_modulus(concrete)) is not concrete.modulus:
        section = replace(section, concrete=replace(concrete, modulus=modulus))
    pairs = zip(section.layers, design.prestrains, strict=True)
    # Bars that shrinkage has compressed lower the cracking moment, but not for certain.
    held = tuple(
        (strain - plastic_prestrain(x)) * (x.steel.modulus * (x.prestress > 0))
        if anywhere(x.prestress)
        else ZERO
        for x, strain in pairs
    )
    whole, height = section.transformed(), section.height
    stress = Linear.under(whole, *fictitious_loads(section, normal, 0.0, held)).stress
    edge, centroid = height * (1 - 1.0 * hogging), whole.centroid
    slope = (likely_tensile_strength(concrete) - stress.at(edge)) / (edge - centroid)
    cracks = slope * whole.inertia
    # Concrete that would crush on its other edge before it cracks does not fail at a crack.
    other = (stress + Line(-slope * centroid, slope)).at(height - edge)
    return cracks, other > -design.concrete.strength


def _cracking_of_parts(state: State, normal: Array, hogging: Flags) -> tuple[Array, Flags]:
    more = normal - state.normal
    state = released(state, more, more * state.section.gross.centroid)
    strengths = [likely_tensile_strength(part.state.section.concrete) for part in state.parts]
    sagging, back = (cracking(state, side, strengths).moment for side in (1, -1))
    cracks = np.where(hogging, back, sagging)[()]
    intact: Flags = True
    for part in bent(state, cracks - state.moment).parts:
        strength = part.state.section.concrete.strength
        assert strength is not None
        for _, stress in part.state.fibres():
            intact = intact & (-stress < strength)
    return cracks, intact
