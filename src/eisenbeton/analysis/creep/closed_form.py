"""Creep of one concrete under constant loads, in closed form. Plain arrays in N and mm.

Every method ends in the same elastic step: the concrete wants a free strain, the prestressing
steel sheds stress, and the bonded section resists both. The algebraic methods take the free strain
φ ε₀ on a section of age-adjusted modulus; the exact one finds the true creep strain first.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...model.geometry import NOTHING, ZERO, Line, Moments
from ...model.section import PlainSection
from ...units import Array
from ...units.types import Real
from ..section.elastic import Linear
from ..section.state import State
from .law import CreepLaw

# Below this the series is exact to rounding, while the closed form starts to cancel.
_SERIES_BELOW = 1e-3


@dataclass(frozen=True)
class Change:
    """The response of a section to a free strain, a loss of prestress and a further moment."""

    free: Line
    relaxation: Real
    modulus: Array
    linear: Linear

    @property
    def strain(self) -> Line:
        return self.linear.stress * (1 / self.modulus)

    def steel(self, section: PlainSection) -> tuple[Line, ...]:
        """The change of each layer's stress."""
        strain = self.strain
        return tuple(
            strain * layer.steel.modulus - Line(self.relaxation * (layer.prestress > 0), 0.0)
            for layer in section.layers
        )

    @property
    def concrete(self) -> Line:
        """The change of the concrete's stress."""
        return self.linear.stress - self.free * self.modulus


@dataclass(frozen=True)
class Restraint:
    """A section as it resists what happens after loading."""

    section: PlainSection
    modulus: Array
    net: Moments
    transformed: Moments

    @classmethod
    def of(cls, section: PlainSection, modulus: Array) -> "Restraint":
        softened = replace(section, concrete=replace(section.concrete, modulus=modulus))
        return cls(section, modulus, section.net, softened.transformed())

    def release(self, free: Line, relaxation: Real = 0.0, moment: Real = 0.0) -> Change:
        force, about_top = self.net.resultant(free * self.modulus)
        for layer in self.section.layers:
            shed = relaxation * layer.area * (layer.prestress > 0)
            force, about_top = force + shed, about_top + shed * layer.depth
        linear = Linear.under(self.transformed, force, about_top + moment)
        return Change(free, relaxation, self.modulus, linear)


@dataclass(frozen=True)
class Modes:
    """The two shapes of linear stress that creep lowers without changing their shape.

    They are the eigenvectors of the steel's stiffness relative to the whole section's. Each
    eigenvalue α is the steel's share of the stiffness in its mode, which decays as exp(−α φ).
    """

    axial: Array
    bending: Array
    coupling: Array
    """These three are that relative stiffness, a symmetric matrix."""
    greater: Array
    lesser: Array
    centroid: Array
    radius: Array
    cos: Array
    sin: Array
    """Of twice the angle between the first mode and a uniform stress; both 0 for equal shares."""

    @classmethod
    def of(cls, section: PlainSection, whole: Moments) -> "Modes":
        centroid, inertia = whole.centroid, whole.inertia
        steel = NOTHING
        for layer in section.layers:
            about_centroid = Moments.of_part(layer.area, layer.depth - centroid, layer.inertia)
            steel += about_centroid * (layer.steel.modulus / section.concrete.modulus)
        radius = np.sqrt(inertia / whole.area)
        axial, bending = steel.area / whole.area, steel.second / inertia
        coupling = steel.first / (whole.area * radius)
        mean, half = (axial + bending) / 2, (axial - bending) / 2
        gap = np.sqrt(half * half + coupling * coupling)
        scale = 1 / (gap + 1e-100)
        shares = (axial, bending, coupling, mean + gap, np.maximum(mean - gap, 0))
        return cls(*shares, centroid, radius, half * scale, coupling * scale)

    def scaled(self, stress: Line, first: Array, second: Array) -> Line:
        """The stress with each of its two modes multiplied by a factor of its own."""
        mean, half = (first + second) / 2, (first - second) / 2
        uniform, bending = stress.at(self.centroid), stress.slope * self.radius
        slope = (mean * bending + half * (self.sin * uniform - self.cos * bending)) / self.radius
        middle = mean * uniform + half * (self.cos * uniform + self.sin * bending)
        return Line(middle - slope * self.centroid, slope)


@dataclass(frozen=True)
class Causes:
    """The changes of a section by cause, with what the solver found on the way."""

    creep: Change
    shrinkage: Change
    relaxation: Change
    modes: Modes
    sudden: tuple[Array, ...] = ()
    gradual: tuple[Array, ...] = ()
    """For the exact solution, each mode's two factors from :func:`_mean_stress`."""
    elastic: tuple[Line, ...] = ()
    """For the exact solution, the concrete's stress from each cause if there were no creep."""

    @property
    def changes(self) -> tuple[Change, Change, Change]:
        return self.creep, self.shrinkage, self.relaxation

    def losses(self, initial: State) -> list[tuple[Array, ...]]:
        """The fall of each layer's stress from its prestress: elastic, and then by each cause."""
        section = initial.section
        before = tuple(
            line - Line(layer.prestress, 0.0)
            for line, layer in zip(initial.steel, section.layers, strict=True)
        )
        return [
            tuple(-line.at(layer.depth) for line, layer in zip(lines, section.layers, strict=True))
            for lines in (before, *(change.steel(section) for change in self.changes))
        ]

    def applied_to(self, state: State) -> State:
        """All three causes act on the same section, so their forces add up."""
        first, *others = self.changes
        free, linear = first.free, first.linear
        for each in others:
            free += each.free
            linear = Linear(
                linear.section, linear.force + each.linear.force, linear.moment + each.linear.moment
            )
        change = Change(free, self.relaxation.relaxation, first.modulus, linear)
        return replace(
            state,
            strain=state.strain + change.strain,
            concrete=state.concrete + change.concrete,
            steel=tuple(map(Line.__add__, state.steel, change.steel(state.section))),
        )


def adjusted_modulus(section: PlainSection, creep: Array, ageing: Real) -> Array:
    """The modulus for stress that arises while the concrete creeps; Djurić's /4/ for χ = ½."""
    return section.concrete.modulus / (1 + ageing * creep)


def creep_section(initial: State, law: CreepLaw) -> Causes:
    """The changes of a section whose normal force and moment stay as they are."""
    section = initial.section
    modulus = section.concrete.modulus
    elastic = Restraint.of(section, modulus)
    modes = Modes.of(section, elastic.transformed)
    shrunk = Line(-law.shrinkage, 0.0)
    if law.ageing is not None:
        aged = Restraint.of(section, adjusted_modulus(section, law.creep, law.ageing))
        return Causes(
            aged.release(initial.concrete * (law.creep / modulus)),
            aged.release(shrunk),
            aged.release(ZERO, law.relaxation),
            modes,
        )
    sudden, gradual = zip(
        _mean_stress(law.creep * modes.greater), _mean_stress(law.creep * modes.lesser), strict=True
    )

    def crept(stress: Line, means: tuple[Array, ...]) -> Line:
        return modes.scaled(stress, *means) * (law.creep / modulus)

    from_shrinkage = elastic.release(shrunk).concrete
    from_relaxation = elastic.release(ZERO, law.relaxation).concrete
    return Causes(
        elastic.release(crept(initial.concrete, sudden)),
        elastic.release(crept(from_shrinkage, gradual) + shrunk),
        elastic.release(crept(from_relaxation, gradual), law.relaxation),
        modes,
        sudden,
        gradual,
        (initial.concrete, from_shrinkage, from_relaxation),
    )


def _mean_stress(decay: Array) -> tuple[Array, Array]:
    """A mode's mean stress over φ, as a share of its elastic stress; ``decay`` is α φ.

    The first is for a sudden cause, (1 − e⁻ˣ)/x; the second for one that grows in step with
    creep, (1 − first)/x.
    """
    small = decay < _SERIES_BELOW
    x = decay + small
    series = 1 / 2 - decay * (1 / 6 - decay * (1 / 24 - decay / 120))
    gradual = np.where(small, series, (x + np.expm1(-x)) / (x * x))
    return 1 - decay * gradual, gradual
