"""A section as :func:`ultimate` and :func:`interaction` see it: design laws and prestrains."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Notice, Reader, Text, anywhere
from ...model.geometry import Line
from ...model.layers import PlainLayer
from ...model.section import PlainSection, Section, include_section, require_modulus
from ...model.stages import FIRST, PartKind
from ...units import Array, Given, InputError, InputWarning, kinds
from ...units.types import NIL, Flags, Real
from ..section.elastic import locked_prestress
from ..section.guards import overstress_at_anchoring, read_transfer_moment
from ..section.result import SectionResult
from ..section.staged_result import StagedSectionResult
from ..section.state import Part, State
from ..section.steel import last_strain, strain_at, weakened
from ..section.uncracked import UncrackedResult

ORDINARY_STRENGTH, HIGHEST_STRENGTH = 50.0, 90.0
"""In N/mm²: up to the first all concretes share one curve, and at the second the code ends."""

_FACTOR = replace(
    kinds.NUMBER, name="a material factor", german="einen Materialbeiwert", usual=(0.5, 3.5)
)
_STRAIN_LIMIT = replace(
    kinds.STRAIN,
    name="a strain limit of steel",
    german="eine Grenzdehnung von Stahl",
    usual=(0.004, 0.2),
)
_ORDINARY_CURVE = NIL + 0.002, NIL + 0.0035, NIL + 2
_ROUNDING = 1 + 1e-12


@dataclass(frozen=True)
class Parabola:
    """The parabola and rectangle of EN 1992-1-1:2004, 3.1.7 and Table 3.1."""

    strength: Array
    """After the factor. The other values follow from the strength before it."""
    peak: Array
    limit: Array
    exponent: Array

    @classmethod
    def of(cls, strength: Array, factor: Array) -> "Parabola":
        high = strength > ORDINARY_STRENGTH * _ROUNDING
        if not anywhere(high):
            return cls(strength / factor, *_ORDINARY_CURVE)
        f = np.clip(strength, ORDINARY_STRENGTH, HIGHEST_STRENGTH)
        rest = ((HIGHEST_STRENGTH - f) / 100) ** 4
        limit = np.where(high, 0.0026 + 0.035 * rest, 0.0035)[()]
        peak = np.minimum(0.002 + 0.000085 * (high * (f - ORDINARY_STRENGTH)) ** 0.53, limit)
        return cls(strength / factor, peak, limit, np.where(high, 1.4 + 23.4 * rest, 2.0)[()])

    @property
    def modulus(self) -> Array:
        """The slope with which the curve begins."""
        slope: Array = self.exponent * self.strength / self.peak
        return slope

    def stress(self, strain: Real) -> Array:
        """With tension positive, as in a result."""
        lack = np.clip(1 + strain / self.peak, 0, 1)
        stress: Array = self.strength * (lack**self.exponent - 1)
        return stress


@dataclass(frozen=True)
class DesignConcrete:
    """One concrete of the section, with its curve."""

    kind: PartKind
    section: PlainSection
    """The part alone, with depths from its own top."""
    top: Real
    """The depth of that top in the whole section."""
    law: Parabola


@dataclass(frozen=True)
class Design:
    """A section with all that its resistance depends on, save the normal force."""

    section: PlainSection
    concrete: Parabola
    layers: tuple[PlainLayer, ...]
    """The section's layers, with their steel's strength divided by its factor."""
    prestrains: tuple[Line, ...]
    """Each layer's strain while the concrete has no stress."""
    concrete_factor: Array
    steel_factor: Array
    strain_limit: Array | None
    transfer_moment: Real
    state: State | None
    """The state that gave the prestrains, if a result was given in place of a section."""
    added: tuple[Parabola, ...] = ()
    """The curves of that state's added parts. ``section`` has all parts, from their highest top."""
    top: Real = 0.0
    """The depth of the first concrete's top in ``section``."""
    position: Array | None = None
    """Along the beam, if the result was of a beam's section."""
    corroded: Array | None = None
    """The share of the prestressed steel that the result had lost."""
    long_term_factor: Real = 1.0

    @property
    def concretes(self) -> list[DesignConcrete]:
        """The first concrete, and then those that stages have added."""
        if self.state is None:
            return [DesignConcrete(FIRST, self.section, 0.0, self.concrete)]
        return [
            DesignConcrete(part.kind, part.state.section, self.top + part.top, law)
            for part, law in zip(self.state.parts, (self.concrete, *self.added), strict=True)
        ]

    @property
    def centroid(self) -> Array:
        """The depth at which the axial force acts. No added part moves it within the member."""
        first = self.section if self.state is None else self.state.section
        return self.top + first.gross.centroid

    @property
    def has_factors(self) -> Flags:
        on_concrete = (self.concrete_factor != 1) | (self.long_term_factor != 1)
        has: Flags = on_concrete | (self.steel_factor != 1)
        return has

    @property
    def is_prestrained(self) -> bool:
        return any(anywhere(line.top) or anywhere(line.slope) for line in self.prestrains)

    def last_strain(self, layer: PlainLayer) -> Real:
        """The total strain at which a layer is taken to break."""
        end = last_strain(layer.steel)
        return end if self.strain_limit is None else np.minimum(end, self.strain_limit)

    def steel_strains(self, strain: Line) -> tuple[Line, ...]:
        """Each layer's total strain, when the concrete's is this."""
        return tuple(strain + prestrain for prestrain in self.prestrains)


def read_design(
    read: Reader,
    given: Section | SectionResult,
    concrete_factor: Given,
    steel_factor: Given,
    strain_limit: Given | None,
    transfer_moment: Given,
    long_term_factor: Given = 1,
) -> Design:
    """Read the arguments that :func:`ultimate` and :func:`interaction` share."""
    state = None
    top: Real = 0.0
    if isinstance(given, SectionResult):
        state = _include_state(read, given)
        section, top = state.stacked()
    else:
        section = include_section(read, given, needs_modulus=False)
        if any(layer.post_tensioned for layer in section.layers):
            require_modulus(given, ", from which the prestrain of post-tensioned steel follows")
    strength = _require_strengths(read, section)
    on_concrete = _read_factor(read, "concrete_factor", concrete_factor)
    on_steel = _read_factor(read, "steel_factor", steel_factor)
    lasting = _read_long_term_factor(read, long_term_factor)
    divisor = on_concrete / lasting
    limit = None
    if strain_limit is not None:
        limit = read.positive("strain_limit", strain_limit, _STRAIN_LIMIT, "give its magnitude")
    early = NIL
    if not _is_exactly(transfer_moment, 0):
        early = read_transfer_moment(read, section, transfer_moment, None)
    if state is None:
        held = tuple(Line(stress, 0.0) for stress in locked_prestress(section, early).locked)
        for notice in overstress_at_anchoring(section, early):
            read.warn(notice)
    else:
        read.require(early == 0, "transfer_moment is already part of the result; leave it out here")
        held = tuple(line.lowered(top + p.top) for p in state.parts for line in _held_in(p.state))
    design = Design(
        section,
        Parabola.of(strength, divisor),
        tuple(replace(x, steel=weakened(x.steel, on_steel)) for x in section.layers),
        tuple(map(_prestrain, section.layers, held)),
        on_concrete,
        on_steel,
        limit,
        early,
        state,
        tuple(_read_added(read, part, divisor) for part in (state.added if state else ())),
        top,
        given._beam_position() if isinstance(given, SectionResult) else None,
        given._corroded if isinstance(given, StagedSectionResult) else None,
        lasting,
    )
    for i, (layer, prestrain) in enumerate(zip(design.layers, design.prestrains, strict=True)):
        read.require(
            (prestrain.at(layer.bottom) < design.last_strain(layer)) | (layer.area == 0),
            f"the prestrain of layers[{i}] already reaches strain_limit or the end of its curve; "
            "the limit is on the steel's total strain, so add the prestrain to it",
        )
    return design


def _is_exactly(argument: object, default: int) -> bool:
    """Whether an argument is still its default, which needs no reading."""
    return type(argument) is int and argument == default


def _read_factor(read: Reader, name: str, given: Given) -> Array:
    if _is_exactly(given, 1):
        return np.ones(())[()]
    factor = read.positive(name, given, _FACTOR)
    read.warn(
        Notice(
            factor < 1,
            Text(
                f"`{name}` is {{factor}}, and as it divides the strength it makes the material "
                "stronger; give a reduction such as 0.85 as its reciprocal, or for the concrete as "
                "long_term_factor",
                f"`{name}` ist {{factor}}; da die Festigkeit durch den Beiwert geteilt wird, "
                "erhöht er sie. Für eine Abminderung wie 0,85 ist der Kehrwert anzugeben",
            ),
            {"factor": (factor, kinds.NUMBER)},
            InputWarning,
        )
    )
    return factor


def _read_long_term_factor(read: Reader, given: Given) -> Real:
    if _is_exactly(given, 1):
        return 1.0
    factor = read.positive("long_term_factor", given, _FACTOR)
    read.require(
        factor <= 1,
        "long_term_factor multiplies the concrete's strength, so it must not exceed 1; α_cc is "
        "usually 0.85 or 1, and γ_c belongs in concrete_factor",
    )
    return factor


def _include_state(read: Reader, result: SectionResult) -> State:
    read.require(
        result._analysis != "deck",
        "a deck does not fail on its own; give the whole result, which brings its deck with it",
    )
    read.require(
        isinstance(result, UncrackedResult),
        "section must be a Section, or a result of uncracked, long_term or a beam's section_at; "
        "a cracked result or a check does not tell the prestrain, so give its Section instead",
    )
    result._passed_to(read, "section")
    return result._state.hardened()


def _read_added(read: Reader, part: Part, factor: Array) -> Parabola:
    name = part.kind.name.en
    read.require(
        part.bonded > 0,
        f"the {name} has been cast in some cases of this result but not in others; calculate the "
        "times before its stage and those after it in separate calls",
    )
    concrete_alone = replace(part.state.section, layers=())
    return Parabola.of(_require_strengths(read, concrete_alone, name), factor)


def _held_in(state: State) -> tuple[Line, ...]:
    """The steel's stresses once the concrete's are taken off again.

    Only the concrete's elastic strain comes back. Its creep and shrinkage stay, and so do the
    losses that they have caused.
    """
    modulus = state.section.concrete.modulus
    return tuple(
        stress - state.displaced_by(layer)[1] * (layer.steel.modulus / modulus)
        for layer, stress in zip(state.section.layers, state.steel, strict=True)
    )


def _prestrain(layer: PlainLayer, held: Line) -> Line:
    return held * (1 / layer.steel.modulus) + plastic_prestrain(layer)


def plastic_prestrain(layer: PlainLayer) -> Line:
    """Steel that was stressed past the straight part of its curve keeps that plastic strain."""
    steel = layer.steel
    if not steel.strains:
        return Line(0.0, 0.0)
    return Line(strain_at(steel, layer.prestress) - layer.prestress / steel.modulus, 0.0)


def _require_strengths(read: Reader, section: PlainSection, name: str = "section") -> Array:
    """In a beam's sections, a strength that was not given is infinite."""
    strength = section.concrete.strength
    if strength is None or anywhere(strength == np.inf):
        raise InputError(f"the {name}'s concrete needs a strength: Concrete(strength=...)")
    for i, layer in enumerate(section.layers):
        greatest = layer.steel.greatest_stress
        read.require(
            (greatest is not None and greatest < np.inf) | (layer.area == 0),
            f"the steel of layers[{i}] has no strength; give it as Steel(modulus=..., "
            "yield_stress=...), or use Steel.from_curve",
        )
    read.warn(
        Notice(
            strength > HIGHEST_STRENGTH * _ROUNDING,
            Text(
                "the concrete's strength of {strength} lies above the {limit} at which EN 1992-1-1 "
                "ends; the strains and the exponent of its highest class were used",
                "die Betonfestigkeit von {strength} liegt über den {limit}, bei denen EN 1992-1-1 "
                "endet; es wurden die Dehnungen und der Exponent der höchsten Klasse verwendet",
            ),
            {"strength": (strength, kinds.STRESS), "limit": (HIGHEST_STRENGTH, kinds.STRESS)},
        )
    )
    return strength
