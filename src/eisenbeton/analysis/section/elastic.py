"""The linear step that all section analyses share: Lardy's fictitious forces."""

from dataclasses import dataclass, replace

from ...core import Reader, anywhere
from ...model.geometry import Line, Moments, Polyline
from ...model.section import PlainSection
from ...units import Array, Given, kinds
from ...units.types import NIL, Real
from .state import resultant_of


@dataclass(frozen=True)
class Linear:
    """A transformed section under a force and a moment about its own centroid."""

    section: Moments
    force: Real
    moment: Real

    @classmethod
    def under(cls, section: Moments, force: Real, moment_about_top: Real) -> "Linear":
        return cls(section, force, moment_about_top - force * section.centroid)

    @property
    def stress(self) -> Line:
        """The concrete's modulus times the strain."""
        slope = self.moment / self.section.inertia
        return Line(self.force / self.section.area - slope * self.section.centroid, slope)


@dataclass(frozen=True)
class Prestress:
    """What each layer's stress would be at zero strain of the section, once all are bonded."""

    locked: tuple[Array, ...]
    anchoring: Linear | None
    """The section without its post-tensioned layers as they are anchored, if it has any."""

    def grouted(self, section: PlainSection) -> PlainSection:
        """The uncracked section with the force that the grout in each duct lacks."""
        if self.anchoring is None or not (holes := section.grout()):
            return section
        stress = self.anchoring.stress
        forces = iter([-stress.at(layer.depth) * area for layer, area in holes])
        layers = (
            replace(x, grout_force=next(forces)) if anywhere(x.duct) else x for x in section.layers
        )
        return replace(section, layers=tuple(layers))


def locked_prestress(section: PlainSection, transfer_moment: Real) -> Prestress:
    """A post-tensioned layer acts from then on as if pretensioned to a higher stress."""
    given = tuple(layer.prestress for layer in section.layers)
    if not any(layer.post_tensioned for layer in section.layers):
        return Prestress(given, None)
    held = tuple(Line(stress, 0.0) for stress in given)
    force, moment = fictitious_loads(section, NIL, transfer_moment, held, grouted=False)
    anchoring = Linear.under(section.transformed(grouted=False), force, moment)
    strain = anchoring.stress * (1 / section.concrete.modulus)
    locked = tuple(
        layer.prestress - layer.steel.modulus * strain.at(layer.depth) * layer.post_tensioned
        for layer in section.layers
    )
    return Prestress(locked, anchoring)


def fictitious_loads(
    section: PlainSection,
    normal: Array,
    moment: Real,
    held: tuple[Line, ...],
    *,
    grouted: bool = True,
) -> tuple[Array, Array]:
    """The loads, less what steel and grout carry at zero strain; the moment is about the top."""
    force = normal
    about_top = moment + (normal * section.gross.centroid if anywhere(normal) else NIL)
    for layer, stress in zip(section.layers, held, strict=True):
        if anywhere(stress.top) or anywhere(stress.slope):
            pull, turn = layer.moments.resultant(stress)
            force, about_top = force - pull, about_top - turn
        if grouted and anywhere(layer.duct):
            force = force - layer.grout_force
            about_top = about_top - layer.grout_force * layer.depth
    return force, about_top


def free_strain_loads(
    section: PlainSection, profile: Polyline, in_steel: bool
) -> tuple[Array, Array]:
    """The force that would hold a profile of free strain, and its moment about the top."""
    modulus = section.concrete.modulus
    force, moment = resultant_of(profile * modulus, section.outline)
    for layer, displaced in zip(section.layers, section.displaced, strict=True):
        stiffness = layer.steel.modulus * in_steel - modulus * displaced
        pull, turn = layer.moments.resultant(profile.tangent(layer.depth) * stiffness)
        force, moment = force + pull, moment + turn
    return force, moment


def steel_lines(section: PlainSection, held: tuple[Line, ...], strain: Line) -> tuple[Line, ...]:
    """Each layer's stress: what it holds at zero strain, and its share of the strain."""
    pairs = zip(section.layers, held, strict=True)
    return tuple(
        stress + strain * (layer.steel.modulus * layer.stiffening(strain))
        for layer, stress in pairs
    )


def read_shrinkage(read: Reader, shrinkage: Given) -> Array:
    """Read the free shortening of the concrete."""
    hint = "it is the free shortening, and so positive"
    return read.shrinkage(
        "shrinkage", read.nonnegative("shrinkage", shrinkage, kinds.FREE_STRAIN, hint)
    )
