"""The uncracked section, by Lardy's method of fictitious forces."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Reader, anywhere
from ...model.free_strain import FreeStrain
from ...model.frozen import instance, snapped
from ...model.geometry import Line, Polyline
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, Quantity, kinds
from ...units.types import NIL, Flags, Real
from .elastic import (
    Linear,
    Prestress,
    fictitious_loads,
    free_strain_loads,
    locked_prestress,
    read_shrinkage,
    steel_lines,
)
from .guards import read_transfer_moment, warn_of_overstress
from .limit_moments import LimitMoment, cracking, decompression
from .result import SectionResult
from .state import State, require_equilibrium


@dataclass(frozen=True)
class UncrackedSolution:
    """The solver's intermediate values."""

    shrinkage: Array
    transfer_moment: Array
    free_strain: Polyline | None
    free_strain_in_steel: bool
    free_strain_loads: tuple[Real, Real]
    """The profile's fictitious force on concrete and steel, and its moment about the top."""
    prestress: Prestress
    linear: Linear


@dataclass(frozen=True, eq=False, repr=False)
class UncrackedResult(SectionResult):
    """What :func:`uncracked` gives.

    The moments below are totals: they take the place of ``moment``, while the prestress, normal
    force and free strains stay as given. At a section of a continuous beam they are therefore to
    be compared with the whole moment there, which includes the secondary moment of the prestress.
    """

    @property
    def decompression_moment(self) -> Quantity:
        """The moment at which the concrete's stress reaches zero at its bottom edge."""
        return self._limit(decompression(self._state, side=1))

    @property
    def cracking_moment(self) -> Quantity:
        """The moment at which the concrete reaches its tensile strength on the bottom side.

        Under a :class:`FreeStrain` this may happen inside the section first.
        """
        return self._limit(cracking(self._state, side=1))

    @property
    def hogging_decompression_moment(self) -> Quantity:
        """As :attr:`decompression_moment`, for the top side."""
        return self._limit(decompression(self._state, side=-1))

    @property
    def hogging_cracking_moment(self) -> Quantity:
        """As :attr:`cracking_moment`, for the top side."""
        return self._limit(cracking(self._state, side=-1))

    def _limit(self, found: LimitMoment) -> Quantity:
        for notice in found.notices:
            if anywhere(notice.where):
                replace(notice, names=self._inputs.names).issue(self._inputs.system)
        return self._inputs.quantity(found.moment, kinds.MOMENT)


@dataclass(frozen=True, eq=False, repr=False)
class ElasticResult(UncrackedResult):
    """An uncracked section without creep, with the steps for its sheet."""

    _analysis = "uncracked"
    _working: UncrackedSolution


def uncracked(
    section: Section,
    *,
    moment: Given = 0,
    normal: Given = 0,
    shrinkage: Given = 0,
    free_strain: FreeStrain | None = None,
    transfer_moment: Given = 0,
) -> UncrackedResult:
    """The elastic stresses of a section whose concrete carries tension.

    This is Lardy's method for any section. It warns where the concrete's tensile strength is
    exceeded, under the loads or as post-tensioned steel is anchored. If the concrete has no
    ``tensile_strength``, it warns past that of an ordinary concrete.

    Parameters
    ----------
    section
        The section, with its prestress.
    moment
        The whole bending moment, positive in sagging.
    normal
        The normal force, positive in tension, at the centroid of the concrete outline.
    shrinkage
        The concrete's free shortening, positive.
    free_strain
        A profile of free strain, such as a temperature gradient.
    transfer_moment
        The part of ``moment`` that already acts as post-tensioned layers are anchored, usually
        from self-weight. All other actions come after grouting.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> wire = eb.Steel(modulus="2,1·10⁶ kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="12 cm", height="20 cm"),
    ...     concrete=eb.Concrete(modulus="105 000 kg/cm²"),
    ...     layers=[eb.Layer(area="2 cm²", depth="10 cm", steel=wire, prestress="14 000 kg/cm²")],
    ... )
    >>> uncracked(section, moment="0.4 Mpm")
    Uncracked section
      top_stress       −150 kp/cm²
      bottom_stress    −50 kp/cm²
      steel_stress[0]  12 000 kp/cm²
      neutral_axis     30 cm
      curvature        0.004762 1/m
    """
    read = Reader()
    plain = include_section(read, section)
    bending = read.signed("moment", moment, kinds.MOMENT)
    axial = read.signed("normal", normal, kinds.FORCE)
    shortening = read_shrinkage(read, shrinkage)
    early = read_transfer_moment(read, plain, transfer_moment, bending)
    profile, in_steel = None, False
    if free_strain is not None:
        instance("free_strain", free_strain, FreeStrain, "FreeStrain(depths=..., strains=...)")
        read.include("free_strain", free_strain._inputs)
        profile, in_steel = free_strain._plain, free_strain.in_steel
        _require_cover(read, plain, profile, in_steel)
    state, working = solve_uncracked(plain, axial, bending, early, shortening, profile, in_steel)
    require_equilibrium(read, state.balance().residual)
    warn_of_overstress(read, state, early)
    return ElasticResult(read.inputs, state, working)


def solve_uncracked(
    section: PlainSection,
    normal: Array,
    moment: Array,
    transfer_moment: Array = NIL,
    shrinkage: Array = NIL,
    profile: Polyline | None = None,
    in_steel: bool = False,
) -> tuple[State, UncrackedSolution]:
    """Hold every fibre at zero strain, then release the forces that this takes."""
    modulus = section.concrete.modulus
    prestress = locked_prestress(section, transfer_moment)
    section = prestress.grouted(section)
    held = tuple(Line(stress, 0.0) for stress in prestress.locked)
    force, about_top = fictitious_loads(section, normal, moment, held)
    held_concrete = Line(modulus * shrinkage, 0.0)
    pull, turn = section.net.resultant(held_concrete)
    restraint, free = None, (NIL, NIL)
    if profile is not None:
        restraint = profile * -modulus
        free = free_strain_loads(section, profile, in_steel)
        held = tuple(
            stress - profile.tangent(layer.depth) * (layer.steel.modulus * in_steel)
            for layer, stress in zip(section.layers, held, strict=True)
        )
    linear = Linear.under(section.transformed(), force - pull + free[0], about_top - turn + free[1])
    stress = linear.stress
    strain = stress * (1 / modulus)
    steel = steel_lines(section, held, strain)
    return (
        State(section, normal, moment, strain, stress + held_concrete, steel, restraint=restraint),
        UncrackedSolution(shrinkage, transfer_moment, profile, in_steel, free, prestress, linear),
    )


def _require_cover(read: Reader, section: PlainSection, profile: Polyline, in_steel: bool) -> None:
    def covers(top: Real, bottom: Real) -> Flags:
        return (snapped(profile.top, top) <= top) & (snapped(profile.bottom, bottom) >= bottom)

    read.require(
        covers(0.0, section.height),
        "the depths of free_strain must cover the concrete, from zero to its height",
    )
    for i, (layer, displaced) in enumerate(zip(section.layers, section.displaced, strict=True)):
        if not layer.is_girder:
            continue
        ignored = np.logical_not(in_steel | (displaced > 0))
        read.require(
            ignored | covers(layer.top, layer.bottom),
            f"the depths of free_strain must cover the girder layers[{i}] too",
        )
        line = profile.tangent(layer.depth)
        for piece in profile.pieces:
            upper, lower = piece.clip(layer.top), piece.clip(layer.bottom)
            gap = abs(piece.at(upper) - line.at(upper)) + abs(piece.at(lower) - line.at(lower))
            read.require(
                ignored | (gap < 1e-15) | (lower - upper <= 1e-9 * section.height),
                f"free_strain bends or steps within the girder layers[{i}], whose outline is not "
                "known; give the girder as two, parted at that depth",
            )
