"""The two areas of prestressed steel that give chosen edge stresses."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import Reader, everywhere, refuse
from ...model.frozen import flag
from ...model.geometry import Line
from ...model.layers import PlainLayer, include_steel, require_below_strength
from ...model.materials import Steel
from ...model.section import PlainSection, Section, include_section
from ...units import Array, Given, Quantity, kinds
from ...units.types import NIL
from ..section.elastic import read_shrinkage
from ..section.guards import read_transfer_moment, warn_of_overstress
from ..section.state import State, require_equilibrium
from ..section.uncracked import ElasticResult, solve_uncracked
from .placing import (
    MOST_STEEL,
    designed_section,
    read_depth,
    require_room,
    with_areas,
    with_layers,
)

_TOLERANCE = 1e-13
_MAX_STEPS = 100
_ROUNDING = 1e-11
_FACES = ("bottom", "top")
_EDGE_STRESS = replace(
    kinds.STRESS, name="a concrete's working stress", german="eine Betonspannung", usual=(0, 60)
)


@dataclass(frozen=True)
class Sizing:
    """The design's intermediate values. Pairs are for the bottom layer, then the top one."""

    target: Line
    force: Array
    """What the concrete and the given layers leave for the two new layers to carry."""
    moment: Array
    """The moment of that force about the top fibre."""
    forces: tuple[Array, ...]
    areas: tuple[Array, ...]
    stresses: tuple[Array, ...]
    """Of every layer, less the stress of any concrete displaced."""


@dataclass(frozen=True, eq=False, repr=False)
class RequiredPrestressResult(ElasticResult):
    """What :func:`required_prestress` gives: the design, and all that :func:`uncracked` gives."""

    _analysis = "required_prestress"
    _edges: tuple[Array, Array]
    _sizing: Sizing
    section: Section
    """The designed section: the given layers, then the new bottom one, then the new top one."""

    @property
    def bottom_area(self) -> Quantity:
        """The area of the new steel at ``bottom_depth``."""
        return self._inputs.quantity(self._sizing.areas[0], kinds.AREA)

    @property
    def top_area(self) -> Quantity:
        """The area of the new steel at ``top_depth``."""
        return self._inputs.quantity(self._sizing.areas[1], kinds.AREA)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        rows = {"bottom_area": self.bottom_area, "top_area": self.top_area}
        # As they were asked for: the analysis leaves rounding in a stress of zero.
        for name, stress in zip(("top_stress", "bottom_stress"), self._edges, strict=True):
            rows[name] = self._inputs.quantity(stress, kinds.STRESS)
        steel = {name: row for name, row in super()._summary()[1].items() if "steel" in name}
        return "Required prestressed steel", rows | steel


def required_prestress(
    section: Section,
    *,
    top_stress: Given,
    bottom_stress: Given,
    steel: Steel,
    prestress: Given,
    bottom_depth: Given,
    top_depth: Given,
    top_prestress: Given | None = None,
    post_tensioned: bool = False,
    moment: Given = 0,
    normal: Given = 0,
    shrinkage: Given = 0,
    transfer_moment: Given = 0,
) -> RequiredPrestressResult:
    """The areas of two prestressed layers that give an uncracked section chosen edge stresses.

    This is the problem that Lardy announces; the solution is ours. The edge stresses fix the
    strain of every fibre, and equilibrium then gives the force in each of the two layers. This
    state is checked, and the anchoring of post-tensioned steel. For other states, such as the
    release of pretensioned steel, analyse the result's ``section``.

    Parameters
    ----------
    section
        The section. Any layers that it has stay as they are.
    top_stress, bottom_stress
        The concrete's stresses to be reached under all the actions. Compression is negative, as
        in every result, and unlike in Lardy's paper.
    steel, prestress, post_tensioned
        Of the two new layers, as in :class:`Layer`.
    bottom_depth, top_depth
        The depths of the lower and the upper new layer, both measured down from the top.
    top_prestress
        The upper layer's prestress, if it differs.
    moment, normal, shrinkage, transfer_moment
        As in :func:`uncracked`.

    Raises
    ------
    InputError
        If the force would have to act outside the two layers or to push, the prestress is used
        up, or the steel is more than can be placed.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> section = eb.Section(
    ...     shape=eb.rectangle(width="12 cm", height="20 cm"),
    ...     concrete=eb.Concrete(modulus="105 000 kg/cm²"),
    ... )
    >>> required_prestress(
    ...     section, top_stress=0, bottom_stress="-200 kg/cm²",
    ...     steel=eb.Steel(modulus="2,1·10⁶ kg/cm²"), prestress="14 000 kg/cm²",
    ...     bottom_depth="18 cm", top_depth="2 cm",
    ... )
    Required prestressed steel
      bottom_area      1.635 cm²
      top_area         0.5147 cm²
      top_stress       0 kp/cm²
      bottom_stress    −200 kp/cm²
      steel_stress[0]  10 400 kp/cm²
      steel_stress[1]  13 600 kp/cm²
    """
    read = Reader()
    plain = include_section(read, section)
    top = read.signed("top_stress", top_stress, _EDGE_STRESS)
    bottom = read.signed("bottom_stress", bottom_stress, _EDGE_STRESS)
    material = include_steel(read, steel)
    grouted = flag("post_tensioned", post_tensioned)
    lower = read_depth(read, "bottom_depth", bottom_depth, plain)
    upper = read_depth(read, "top_depth", top_depth, plain)
    read.require(
        lower - upper > 1e-6 * plain.height,
        "bottom_depth must lie below top_depth; both are measured down from the top",
    )
    tensions = []
    for name, value in (("prestress", prestress), ("top_prestress", top_prestress)):
        if name == "prestress" or value is not None:
            tensions.append(read.positive(name, value, kinds.PRESTRESS, "tension is positive"))
            require_below_strength(read, name, tensions[-1], material)
    layers = [
        PlainLayer(material, NIL, depth, depth, depth, prestress=tension, post_tensioned=grouted)
        for depth, tension in ((lower, tensions[0]), (upper, tensions[-1]))
    ]
    plain = with_layers(plain, layers, section.deduct_steel)
    bending = read.signed("moment", moment, kinds.MOMENT)
    early = read_transfer_moment(read, plain, transfer_moment, bending)
    actions = (
        read.signed("normal", normal, kinds.FORCE),
        bending,
        early,
        read_shrinkage(read, shrinkage),
    )

    sizing = _settled(read, plain, Line(top, (bottom - top) / plain.height), actions)
    plain = with_areas(plain, sizing.areas)
    state, working = solve_uncracked(plain, *actions)
    require_equilibrium(read, state.balance().residual)
    warn_of_overstress(read, state, early)
    designed = designed_section(read, section, steel, plain)
    return RequiredPrestressResult(read.inputs, state, working, (top, bottom), sizing, designed)


def _settled(
    read: Reader, section: PlainSection, target: Line, actions: tuple[Array, Array, Array, Array]
) -> Sizing:
    """Without post-tensioned steel the first answer is exact.

    What such steel gains or loses after grouting depends a little on the areas, so the design is
    repeated with the stresses from an analysis of the last one.
    """
    repeat = any(layer.post_tensioned for layer in section.layers)
    most = MOST_STEEL * section.gross.area
    areas: tuple[Array, ...] = (NIL, NIL)
    for _ in range(_MAX_STEPS):
        state, _working = solve_uncracked(with_areas(section, areas), *actions)
        sizing = _size(state, target, shrinkage=actions[3])
        before, areas = areas, tuple(np.clip(area, 0, most) for area in sizing.areas)
        change = abs(areas[0] - before[0]) + abs(areas[1] - before[1])
        settled = (change <= _TOLERANCE * (areas[0] + areas[1]) + 1e-16 * most) | (not repeat)
        if everywhere(settled):
            break
    _refuse_infeasible(read, section, sizing)
    mend = "the prestress is close to being used up, so check it and its unit"
    read.require_converged(settled, "the two areas did not settle", mend)
    return sizing


def _size(state: State, target: Line, shrinkage: Array) -> Sizing:
    section = state.section
    strain = target * (1 / section.concrete.modulus) - Line(shrinkage, 0.0)
    lines = [
        (
            analysed
            if layer.post_tensioned
            else strain * layer.steel.modulus + Line(layer.prestress, 0.0)
        )
        - target * displaced
        for layer, analysed, displaced in zip(
            section.layers, state.steel, section.displaced, strict=True
        )
    ]
    force, moment = state.normal, state.moment + state.normal * section.gross.centroid
    size = abs(force) + abs(moment) / section.height
    given = zip(section.layers[:-2], lines[:-2], strict=True)
    for part, line in [(section.gross, target), *((layer.moments, line) for layer, line in given)]:
        pull, turn = part.resultant(line)
        force, moment = force - pull, moment - turn
        size = size + abs(pull) + abs(turn) / section.height
    lower, upper = (layer.depth for layer in section.layers[-2:])
    shares = (moment - force * upper, force * lower - moment)
    forces = tuple(
        share * (abs(share) > _ROUNDING * size * section.height) / (lower - upper)
        for share in shares
    )
    stresses = tuple(
        line.at(layer.depth) for layer, line in zip(section.layers, lines, strict=True)
    )
    areas = tuple(
        share / np.where(stress > 0, stress, np.inf)
        for share, stress in zip(forces, stresses[-2:], strict=True)
    )
    return Sizing(target, force, moment, forces, areas, stresses)


def _refuse_infeasible(read: Reader, section: PlainSection, sizing: Sizing) -> None:
    pushed = np.minimum(*sizing.forces) < 0
    refuse(
        read,
        pushed & (sizing.force <= 0),
        "no design is feasible: for these edge stresses the new steel would have to push, not "
        "pull; compression is negative in top_stress and bottom_stress",
    )
    resultant = sizing.moment / np.where(pushed, sizing.force, 1)
    for face, other, force, stress in zip(
        _FACES, _FACES[::-1], sizing.forces, sizing.stresses[-2:], strict=True
    ):
        refuse(
            read,
            force < 0,
            "no design is feasible: the prestressing force would have to act at a depth of "
            f"{{depth}}, beyond {other}_depth; move that layer outwards if there is room, or ask "
            f"for more compression at the {face} edge",
            depth=(resultant, kinds.LENGTH),
        )
        refuse(
            read,
            (force > 0) & (stress <= 0),
            "no design is feasible: the concrete's shortening uses up the prestress at "
            f"{face}_depth, and leaves {{stress}}; raise it, or ask for less compression",
            stress=(stress, kinds.STRESS),
        )
    require_room(read, with_areas(section, sizing.areas), "raise the prestress")
