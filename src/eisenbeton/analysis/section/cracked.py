"""The cracked section: elastic, with concrete that carries no tension."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import Notice, Reader, Text, anywhere, everywhere
from ...core.cases import in_blocks
from ...core.inputs import spread
from ...core.verdict import Criterion
from ...model.geometry import Line
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, Quantity, kinds
from ...units.types import Flags
from .. import omissions
from .cracked_solver import by_newton, in_closed_form, working_parts
from .elastic import (
    Prestress,
    fictitious_loads,
    locked_prestress,
    steel_lines,
)
from .guards import overstress, overstress_at_anchoring, read_transfer_moment
from .moduli import Moduli, read_moduli
from .result import SectionResult
from .state import State, require_equilibrium


@dataclass(frozen=True)
class CrackedSolution:
    """The solver's intermediate values."""

    moduli: Moduli
    transfer_moment: Array
    prestress: Prestress
    force: Array
    """The normal force with the prestress counted as a load."""
    moment: Array
    """Likewise the moment, about the top fibre."""


@dataclass(frozen=True, eq=False, repr=False)
class CrackedResult(SectionResult):
    """What :func:`cracked` gives. The concrete's stress is zero where it is cracked."""

    _analysis = "cracked"
    _working: CrackedSolution

    @property
    def inertia(self) -> Quantity:
        """The second moment of the compressed concrete and the steel, about their centroid.

        It is in units of concrete, so the bending stiffness is this times
        :attr:`concrete_modulus`. With no load at all it is that of the uncracked section.
        """
        _, effective = working_parts(self._state.section, self._state.concrete)
        return self._inputs.quantity(effective.inertia, kinds.INERTIA)

    @property
    def concrete_modulus(self) -> Quantity:
        """The concrete's modulus in this calculation, which ``modular_ratio`` or ``creep`` sets.

        The strains, the curvature and :attr:`inertia` go with this modulus. The summary shows it
        wherever it is not the modulus that the concrete was given.
        """
        return self._inputs.quantity(self._state.section.concrete.modulus, kinds.STRESS)

    def _other_states(self) -> Iterator[Criterion]:
        yield Criterion(omissions.BEFORE_CREEP, where=self._working.moduli.creep > 0)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        heading, rows = super()._summary()
        return heading, rows | self._changed_modulus()

    def _changed_modulus(self) -> dict[str, Any]:
        share = self._state.section.concrete.modulus / self._working.moduli.given_modulus
        return (
            {"concrete_modulus": self.concrete_modulus} if anywhere(abs(share - 1) > 1e-3) else {}
        )


def cracked(
    section: Section,
    *,
    moment: Given = 0,
    normal: Given = 0,
    modular_ratio: Given | None = None,
    compression_steel_factor: Given = 1,
    creep: Given | None = None,
    transfer_moment: Given = 0,
) -> CrackedResult:
    """The elastic stresses of a section whose concrete carries no tension.

    It holds in sagging and hogging, and when the section is wholly compressed or wholly in
    tension. Give a prestress after its losses by creep and shrinkage, but before elastic
    shortening.

    Parameters
    ----------
    section
        The section, with its prestress.
    moment
        The whole bending moment, positive in sagging.
    normal
        The normal force, positive in tension, at the centroid of the concrete outline.
    modular_ratio
        The n of an old calculation, such as 15. Every layer then counts n times, and strains
        are those of the stiffest steel with a concrete n times softer. The concrete then needs no
        modulus. It warns if the layers' moduli differ clearly, or if n would misstate the
        elastic loss of pretensioned steel.
    compression_steel_factor
        Bars without prestress count so many times n while they are compressed, and their stress
        is as many times higher. American practice took 2, to allow for creep; with
        ``deduct_steel`` that gives its 2n − 1. Girders and prestressed layers are not affected.
    creep
        The creep coefficient φ of a sustained load, in place of ``modular_ratio``. The concrete
        then has the effective modulus E / (1 + φ). This also takes the loss by creep from any
        prestress, so reduce the prestress only by its other losses.
    transfer_moment
        The part of ``moment`` that already acts as post-tensioned layers are anchored, on a
        section then taken as uncracked. All other actions come after grouting.

    Raises
    ------
    InputError
        If the section has no steel and the loads are not a thrust that lies within it.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="30 cm", height="50 cm"),
    ...     concrete=eb.Concrete(modulus="140 000 kg/cm²"),
    ...     layers=[eb.Layer(area="7.5 cm²", depth="45 cm", steel=steel)],
    ... )
    >>> cracked(section, moment="3.6 Mpm", modular_ratio=15)
    Cracked section
      top_stress       −40 kp/cm²
      bottom_stress    0 kp/cm²
      steel_stress[0]  1200 kp/cm²
      neutral_axis     15 cm
      curvature        0.001905 1/m
    """
    read = Reader()
    plain = include_section(read, section, needs_modulus=False)
    bending = read.signed("moment", moment, kinds.MOMENT)
    axial = read.signed("normal", normal, kinds.FORCE)
    early = read_transfer_moment(read, plain, transfer_moment, bending)
    moduli = read_moduli(read, plain, modular_ratio, compression_steel_factor, creep)
    return cracked_result(read, moduli, axial, bending, early)


def cracked_result(
    read: Reader, moduli: Moduli, normal: Array, moment: Array, transfer_moment: Array
) -> CrackedResult:
    """Solve, check and warn."""
    section = moduli.section
    prestress = locked_prestress(moduli.at_anchoring, transfer_moment)
    held = tuple(Line(stress, 0.0) for stress in prestress.locked)
    force, about_top = fictitious_loads(section, normal, moment, held)
    _require_a_load_path(read, section, force, about_top)
    loads = normal, moment, force, spread(about_top, read.cases)[()]
    lines, residual, warns = in_blocks(_solve_block, (section, held, *loads), read.cases)
    require_equilibrium(read, residual)
    state = State(section, normal, moment, *lines, cracked=True)
    for notice in overstress_at_anchoring(moduli.at_anchoring, transfer_moment):
        read.warn(notice)
    for notice in _notices(state) if anywhere(warns) else ():
        read.warn(notice)
    working = CrackedSolution(moduli, transfer_moment, prestress, force, about_top)
    return CrackedResult(read.inputs, state, working)


def _solve_block(
    given: tuple[PlainSection, tuple[Line, ...], Array, Array, Array, Array],
) -> tuple[tuple[Line, Line, tuple[Line, ...]], Array, Flags]:
    """The lines of a state, its residual, and whether it has a warning, while all are in cache."""
    section, held, normal, moment, force, about_top = given
    exact = in_closed_form(section, force, about_top)
    stress = exact or by_newton(section, force, about_top)
    strain = stress * (1 / section.concrete.modulus)
    steel = steel_lines(section, held, strain)
    state = State(section, normal, moment, strain, stress, steel, cracked=True)
    residual = 0 * stress.slope if exact else state.balance().residual
    warns = np.full(np.shape(residual), any(anywhere(n.where) for n in _notices(state)))
    return (strain, stress, steel), residual, warns


def _notices(state: State) -> Iterator[Notice]:
    yield from overstress(state)
    yield from _missing_tension_steel(state)


def _require_a_load_path(
    read: Reader, section: PlainSection, force: Array, about_top: Array
) -> None:
    """Any steel inside the concrete can balance any load; plain concrete only a thrust within."""
    steel = sum(layer.area for layer in section.layers)
    if everywhere(steel > 0):
        return
    within = (about_top < 0) & (about_top > force * section.height)
    read.require(
        (steel > 0) | within | ((force == 0) & (about_top == 0)),
        "no equilibrium can carry this moment and normal: a cracked section without steel takes "
        "only a compression that acts within its height; add a layer, or use uncracked",
    )


def _missing_tension_steel(state: State) -> Iterator[Notice]:
    """Equilibrium is then found inside the cover, which is seldom what was meant."""
    section, height, stress = state.section, state.section.height, state.concrete
    quarter = height * 0.25
    sagging, hogging = stress.top < 0, stress.slope < 0
    for layer in section.layers:
        sagging = sagging & ((layer.bottom <= quarter) | (layer.area == 0))
        hogging = hogging & ((layer.top >= height - quarter) | (layer.area == 0))
    if not anywhere(sagging | hogging):
        return
    sagging = sagging & (stress.at(quarter) > 0)
    hogging = hogging & (stress.at(height) < 0) & (stress.at(height - quarter) > 0)
    yield Notice(
        (sagging | hogging) & (state.normal == 0),
        Text(
            "all the steel lies near the compressed edge; check the sign of moment (sagging is "
            "positive) and the layers' depths (from the top)",
            "der gesamte Stahl liegt nahe am gedrückten Rand; Vorzeichen des Moments (positiv bei "
            "Zug unten) und Tiefen der Lagen (von oben) prüfen",
        ),
    )
