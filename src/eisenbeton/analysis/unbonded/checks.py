"""Refuse a solution that is none, and warn where one strains the method's assumptions."""

from dataclasses import replace

import numpy as np

from ...core import Notice, Reader, Text, anywhere
from ...core.cases import in_blocks
from ...units import kinds
from ...units.types import Real
from ..section.guards import likely_tensile_strength
from ..section.steel import last_strain, past_ductility
from .member import Problem
from .solver import Solution, block_size, may_fail_sooner, solve

TOLERANCE = 1e-6
_OVERSHOOT = 1e-4
_SLACK = 1e-6
# Mean prestress over strength. Plähn matched the tests up to 0.132, and missed at 0.293.
_HIGH_PRESTRESS = 0.2
# A rectangle loaded at its kern fails when the linear edge stress is about 1.5 times the strength.
_CRUSHING = 1.5
_LEAST_SLENDERNESS = 5
_CRUSHING_STRAIN = 0.0035
# In N/mm²: about where the strongest prestressing steels and the weakest bars yield.
_LINEAR_TENDON = 1800.0
_LINEAR_BARS = 220.0
_CHECK_THE_STEEL = Text(
    "the moment counts on that strain, so add bonded steel or check what this steel bears",
    "das Moment setzt diese Dehnung voraus; mehr Betonstahl einlegen oder die Dehnbarkeit prüfen",
)


def require_small(read: Reader, residual: Real) -> None:
    """Raise unless a residual is small."""
    read.require_converged(
        residual <= TOLERANCE,
        "no state of failure was found in which the forces balance and the tendon fits the beam",
        "check the tendon's force and the units",
    )


def _prestress_at_the_edge(problem: Problem, found: Solution) -> Real:
    """The greatest linear compression that the tendon causes before the load grows."""
    force, height = problem.tendon.force, problem.section.height
    bottom = problem.elastic_stress(force, found.least_moment_at_rest).at(height)
    top = problem.elastic_stress(force, -force * problem.tendon.end_depth).top
    return -np.minimum(bottom, top)


def require_solution(read: Reader, problem: Problem, found: Solution) -> None:
    """Name the cause where the beam has no capacity of the kind sought."""
    tendon = problem.tendon
    read.require(
        (_prestress_at_the_edge(problem, found) < _CRUSHING * problem.strength)
        & (tendon.force < problem.strength * problem.section.gross.area),
        "the tendon's force alone crushes the concrete; check the force, the tendon's depths, "
        "the strength and their units, and give any self_weight",
    )
    read.require(
        ~(found.force < _SLACK * tendon.force),
        "the tendon goes slack before the beam fails, as it lies in the compression zone; "
        "depths run down from the top",
    )
    # What a section carries about its top is the force times the highest thrust that it takes.
    highest = found.tendon_depth - found.section_moment / found.force
    read.require(
        ~(highest > tendon.end_depth * (1 - TOLERANCE)),
        "the beam's ends fail first, under the tendon's force alone: the tendon is anchored too "
        "high for that force; increase its end_depth, or check the force",
    )
    read.require(
        found.factor != 0,
        "the beam fails under self_weight and the prestress alone, and takes no further load; "
        "check self_weight, the span and the tendon's depth",
    )
    fits = found.compatibility if problem.given_force is None else 0.0
    read.require(
        ~(found.tendon_ends & (fits > TOLERANCE)),
        "the tendon reaches the end of its steel's curve before the beam cracks; give the curve "
        "up to rupture, or check the tendon's force",
    )
    read.require(
        ~(found.overshoot > _OVERSHOOT),
        "the section's moment passes through more than one peak, so Plähn's criterion names no "
        "single failure; give a strain_limit",
    )
    require_small(read, np.maximum(fits, found.equilibrium))


def warn_of_limits(read: Reader, problem: Problem, found: Solution) -> None:
    """Warn of all that makes the result doubtful."""
    section, tendon = problem.section, problem.tendon
    mean = tendon.force / (section.gross.area * problem.strength)
    read.warn(
        Notice(
            mean > _HIGH_PRESTRESS,
            Text(
                "the mean prestress is {share} of the concrete's strength, so the uncracked zone "
                "is not linear; at 0.29 (München II) Plähn's method fell well short of the test",
                "die mittlere Vorspannung beträgt das {share}-Fache der Betonfestigkeit, sodass "
                "der ungerissene Bereich nicht linear ist; bei 0,29 (München II) blieb Plähns "
                "Verfahren deutlich unter dem Versuch",
            ),
            {"share": (mean, kinds.NUMBER)},
        )
    )
    edge = _prestress_at_the_edge(problem, found)
    read.warn(
        Notice(
            edge > problem.strength,
            Text(
                "before it is loaded the beam has an edge stress of {stress}, more than its "
                "strength; check the tendon's force and depths, and give any self_weight",
                "schon ohne Nutzlast beträgt die Randspannung {stress}, mehr als die Festigkeit; "
                "Kraft und Tiefen des Spannglieds prüfen und gegebenenfalls das Eigengewicht "
                "angeben",
            ),
            {"stress": (edge, kinds.STRESS)},
        )
    )
    read.warn(
        Notice(
            problem.length < _LEAST_SLENDERNESS * (1 - 1e-12) * section.height,
            Text(
                "the span is only {ratio} times the height, but the method is for slender beams",
                "die Stützweite ist nur das {ratio}-Fache der Höhe; das Verfahren gilt für "
                "schlanke Balken",
            ),
            {"ratio": (problem.length / section.height, kinds.NUMBER)},
        )
    )
    read.warn(
        Notice(
            (found.cracks_at > found.section_moment) & ~found.tendon_ends,
            Text(
                "the section cracks at {cracking} but then carries only {moment}, so the beam "
                "fails without warning at its first crack",
                "der Querschnitt reißt bei {cracking}, trägt danach aber nur {moment}; der Balken "
                "versagt ohne Ankündigung beim ersten Riss",
            ),
            {
                "cracking": (found.cracks_at, kinds.MOMENT),
                "moment": (found.section_moment, kinds.MOMENT),
            },
        )
    )
    if section.concrete.tensile_strength is None:
        _warn_of_likely_brittleness(read, problem, found)
    _warn_of_slips(read, problem)
    _warn_of_crushing_below(read, problem, found)
    _warn_of_steel(read, problem, found)


def _warn_of_likely_brittleness(read: Reader, problem: Problem, found: Solution) -> None:
    """With no tensile strength given, a doubtful beam is solved again with an ordinary one."""
    tension = likely_tensile_strength(problem.section.concrete)
    real = replace(problem, tensile_strength=tension)
    cracks_at = real.cracking_moment(found.force) + found.force * found.tendon_depth
    doubtful = (cracks_at > found.section_moment) | may_fail_sooner(
        real, replace(found, cracks_at=cracks_at)
    )
    doubtful = doubtful & (found.cracks_at <= found.section_moment)  # the others have a warning
    if not anywhere(doubtful):
        return
    other = in_blocks(solve, real, read.cases, block_size(real))
    read.warn(
        Notice(
            doubtful & (other.cracks_at > other.section_moment) & ~other.tendon_ends,
            Text(
                "with the tensile strength of {tension} that such concrete usually has, the "
                "section cracks at {cracking} but then carries only {moment}, so the beam may "
                "fail without warning at its first crack; give the concrete its tensile_strength",
                "mit der Zugfestigkeit von {tension}, die solcher Beton gewöhnlich hat, reißt der "
                "Querschnitt bei {cracking}, trägt danach aber nur {moment}; der Balken kann ohne "
                "Ankündigung beim ersten Riss versagen. Die Zugfestigkeit angeben",
            ),
            {
                "tension": (tension, kinds.STRESS),
                "cracking": (other.cracks_at, kinds.MOMENT),
                "moment": (other.section_moment, kinds.MOMENT),
            },
        )
    )


def _warn_of_slips(read: Reader, problem: Problem) -> None:
    section, tendon = problem.section, problem.tendon
    read.warn(
        Notice(
            tendon.depth < section.gross.centroid * (1 - 1e-9),
            Text(
                "the tendon lies above the centroid at midspan; its depth of {depth} counts from "
                "the top, and is not an eccentricity or a height above the soffit",
                "das Spannglied liegt in Feldmitte über dem Schwerpunkt; seine Tiefe von {depth} "
                "zählt vom oberen Rand und ist weder Ausmitte noch Abstand vom unteren Rand",
            ),
            {"depth": (tendon.depth, kinds.LENGTH)},
        )
    )
    read.warn(
        Notice(
            tendon.end_depth > tendon.depth * (1 + 1e-9),
            Text(
                "the tendon is deeper at the supports ({end}) than at midspan; are depth and "
                "end_depth exchanged?",
                "das Spannglied liegt an den Auflagern ({end}) tiefer als in Feldmitte; sind "
                "beide Tiefen vertauscht?",
            ),
            {"end": (tendon.end_depth, kinds.LENGTH)},
        )
    )
    if problem.crushing_strain is None:
        peak = 2 * problem.strength / section.concrete.modulus
        read.warn(
            Notice(
                peak > _CRUSHING_STRAIN,
                Text(
                    "Plähn's parabola peaks at {peak} ‰ for this strength and modulus, later than "
                    "concrete does, which overstates the tendon's gain; give the short-term "
                    "modulus, or a strain_limit",
                    "Plähns Parabel hat bei dieser Festigkeit und diesem E-Modul ihren Scheitel "
                    "erst bei {peak} ‰, was den Spannungszuwachs überschätzt; Kurzzeitmodul oder "
                    "Grenzdehnung angeben",
                ),
                {"peak": (1000 * peak, kinds.NUMBER)},
            )
        )


def _warn_of_crushing_below(read: Reader, problem: Problem, found: Solution) -> None:
    height = problem.section.height
    stress = problem.elastic_stress(found.force, found.least_moment)
    # Once the top has cracked, only concrete that is centred on the thrust can carry it.
    thrust_depth = -found.least_moment / found.force
    block = problem.section.outline.moments(2 * thrust_depth - height, height).area
    split = (stress.top > problem.tensile_strength) & (found.force > problem.strength * block)
    read.warn(
        Notice(
            split | (stress.at(height) < -problem.strength),
            Text(
                "where the load's moment is small, the tendon's {force} may crush the bottom of "
                "the beam first, which the method does not check; raise the tendon towards its "
                "ends",
                "wo das Lastmoment klein ist, kann die Spanngliedkraft von {force} zuerst den "
                "unteren Rand zerdrücken, was das Verfahren nicht prüft; Spannglied an den Enden "
                "anheben",
            ),
            {"force": (found.force, kinds.FORCE)},
        )
    )


def _warn_of_steel(read: Reader, problem: Problem, found: Solution) -> None:
    tendon = problem.tendon
    if tendon.steel.greatest_stress is None:
        stress = found.force / tendon.area
        read.warn(_never_yields("the tendon", "das Spannglied", stress, _LINEAR_TENDON))
    elif problem.given_force is None:
        strain = found.prestrain + found.uncracked + found.cracked
        read.warn(
            past_ductility(
                Text("the tendon", "das Spannglied"), tendon.steel, strain, _CHECK_THE_STEEL
            )
        )
    for i, layer in enumerate(problem.section.layers):
        strain = abs(found.top_strain + found.curvature * layer.depth) * (layer.area > 0)
        name = f"layers[{i}]"
        read.warn(past_ductility(Text(name, name), layer.steel, strain, _CHECK_THE_STEEL))
        if layer.steel.greatest_stress is None:
            read.warn(_never_yields(name, name, strain * layer.steel.modulus, _LINEAR_BARS))
        read.warn(
            Notice(
                strain > last_strain(layer.steel),
                Text(
                    f"{name} is strained to {{strain}} ‰, past the end of its steel's curve; it "
                    "was taken to keep its last stress, but may have broken",
                    f"{name} wird auf {{strain}} ‰ gedehnt, über das Ende seiner Kennlinie "
                    "hinaus; die letzte Spannung wurde beibehalten, der Stahl kann aber gerissen "
                    "sein",
                ),
                {"strain": (1000 * strain, kinds.NUMBER)},
            )
        )


def _never_yields(english: str, german: str, stress: Real, limit: float) -> Notice:
    return Notice(
        stress > limit,
        Text(
            f"{english} has no yield stress and is taken to {{stress}}, where such steel is no "
            "longer linear⟦; give its Steel a yield_stress, or use Steel.from_curve⟧",
            f"{german} hat keine Streckgrenze und erreicht {{stress}}, wo solcher Stahl nicht mehr "
            "linear ist; Streckgrenze oder Kennlinie angeben",
        ),
        {"stress": (stress, kinds.STRESS)},
    )
