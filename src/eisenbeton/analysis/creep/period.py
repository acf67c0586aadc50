"""One period of creep, shrinkage and relaxation. Plain arrays in N and mm.

Under Dischinger's law the future depends on the present stresses alone, so each period starts
afresh from them. An algebraic method is then one elastic solution in which each concrete has its
own age-adjusted modulus, and the exact solution is the weighted sum of such solutions that
:meth:`CreepLaw.terms` lists. A beam takes part by adding a moment to each of them. One concrete
under a constant moment has a closed form, which is five times as fast as that sum.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from ...model.geometry import NOTHING, ZERO, Line, Moments
from ...model.section import PlainSection
from ...units.types import Real
from ..section.changes import strained
from ..section.elastic import Linear
from ..section.state import Part, State
from .closed_form import adjusted_modulus, creep_section
from .law import CreepLaw

Redundant = Callable[[Real, Real], Real]
"""From the bending stiffness and the curvature that a step would bring, a beam's further moment."""


def determinate(_stiffness: Real, _curvature: Real) -> float:
    """A section alone keeps its moment."""
    return 0.0


class Period(Protocol):
    """A period of creep, solved."""

    def state(self, share: float = 1.0) -> State:
        """The state at the end, or when this share of the period has passed."""


def solve_period(
    start: State, laws: Sequence[CreepLaw], redundant: Redundant = determinate
) -> Period:
    """``laws`` has what each part's concrete gains in the period."""
    if redundant is determinate and not start.added:
        return _ClosedForm(start, laws[0])
    return _Sum.of(start, laws, redundant)


@dataclass(frozen=True)
class _ClosedForm:
    start: State
    law: CreepLaw

    def state(self, share: float = 1.0) -> State:
        law = self.law if share == 1 else self.law.part_way(share)
        return creep_section(self.start, law).applied_to(self.start)


@dataclass(frozen=True)
class _Term:
    """The change by one algebraic solution. Those of the exact solution are complex."""

    ageing: Real
    weight: Real
    moment: Real
    strain: Line
    moduli: tuple[Real, ...]


@dataclass(frozen=True)
class _Sum:
    start: State
    law: CreepLaw
    free: tuple[Line, ...]
    """What each concrete would do if it kept its stress, at depths of the whole section."""
    terms: tuple[_Term, ...]

    @classmethod
    def of(cls, start: State, laws: Sequence[CreepLaw], redundant: Redundant) -> "_Sum":
        pairs = list(zip(start.parts, laws, strict=True))
        free = tuple(_free_strain(*pair) for pair in pairs)
        nets = [part.placed(part.state.section.net) for part, _ in pairs]
        pulls = [net.resultant(line) for net, line in zip(nets, free, strict=True)]
        steel = sum((part.placed(_steel(part.state.section)) for part, _ in pairs), NOTHING)
        shed = _prestressed(start.section).resultant(Line(laws[0].relaxation, 0.0))
        terms = []
        for ageing, weight in laws[0].terms():
            moduli = tuple(adjusted_modulus(p.state.section, law.creep, ageing) for p, law in pairs)
            whole, (force, about_top) = steel, shed
            for net, (pull, turn), modulus in zip(nets, pulls, moduli, strict=True):
                whole += net * modulus
                force, about_top = force + pull * modulus, about_top + turn * modulus
            alone = Linear.under(whole, force, about_top)
            more = redundant(whole.inertia, alone.moment / whole.inertia)
            strain = Linear(whole, force, alone.moment + more).stress
            terms.append(_Term(ageing, weight, more, strain, moduli))
        return cls(start, laws[0], free, tuple(terms))

    def state(self, share: float = 1.0) -> State:
        moment: Real = 0.0
        strain, stresses = ZERO, [ZERO] * len(self.free)
        for term in self.terms:
            weight = self.law.weight_part_way(term.ageing, term.weight, share)
            moment = moment + (weight * term.moment).real
            strain += _real(term.strain * weight)
            stresses = [
                stress + _real((term.strain - free) * (modulus * weight))
                for stress, free, modulus in zip(stresses, self.free, term.moduli, strict=True)
            ]
        return strained(self.start, strain, stresses, moment, self.law.relaxation * share)


def _free_strain(part: Part, law: CreepLaw) -> Line:
    crept = part.state.concrete * (law.creep / part.state.section.concrete.modulus)
    return (crept - Line(law.shrinkage, 0.0)).lowered(part.top)


def _steel(section: PlainSection) -> Moments:
    return sum((layer.moments * layer.steel.modulus for layer in section.layers), NOTHING)


def _prestressed(section: PlainSection) -> Moments:
    return sum((layer.moments * (layer.prestress > 0) for layer in section.layers), NOTHING)


def _real(line: Line) -> Line:
    return Line(line.top.real, line.slope.real)
