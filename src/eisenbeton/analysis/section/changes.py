"""Sudden changes of an uncracked section, which all its hardened parts take elastically.

Plain arrays in N and mm. Depths run from the top of the first concrete.
"""

from collections.abc import Sequence
from dataclasses import replace

from ...model.geometry import NOTHING, Line, Moments, Polyline
from ...model.section import PlainSection
from ...units.types import Real
from .elastic import Linear, free_strain_loads
from .state import State


def strained(
    state: State, strain: Line, stresses: Sequence[Line], moment: Real = 0.0, relaxation: Real = 0.0
) -> State:
    """The state with a change of its strain, of each concrete's stress, and of its moment.

    The steel follows the strain, and prestressed steel also sheds the stress ``relaxation``.
    """
    changed = []
    for part, stress in zip(state.parts, stresses, strict=True):
        before, own = part.state, part.from_whole(strain)
        steel = tuple(
            line + own * layer.steel.modulus - Line(relaxation * (layer.prestress > 0), 0.0)
            for line, layer in zip(before.steel, before.section.layers, strict=True)
        )
        concrete = before.concrete + part.from_whole(stress)
        changed.append(replace(before, strain=before.strain + own, concrete=concrete, steel=steel))
    return replace(state.with_parts(changed), moment=state.moment + moment)


def released(state: State, force: Real, about_top: Real) -> State:
    """The state once it has taken a force and a moment that are no new loads."""
    strain = Linear.under(state.stiffness, force, about_top).stress
    stresses = [strain * part.state.section.concrete.modulus for part in state.parts]
    return strained(state, strain, stresses)


def bent(state: State, moment: Real) -> State:
    """The state under a further moment."""
    return replace(released(state, 0 * moment, moment), moment=state.moment + moment)


def warmed(state: State, profile: Polyline, *, in_steel: bool) -> State:
    """The state under a free strain."""
    force: Real = 0.0
    about_top: Real = 0.0
    held = []
    for part in state.parts:
        own, section = part.state, part.state.section
        free = profile.lowered(-part.top) * part.bonded
        pull, turn = free_strain_loads(section, free, in_steel)
        force, about_top = force + pull, about_top + turn + pull * part.top
        steel = tuple(
            line - free.tangent(layer.depth) * (layer.steel.modulus * in_steel)
            for line, layer in zip(own.steel, section.layers, strict=True)
        )
        held.append(replace(own, steel=steel, restraint=free * -section.concrete.modulus))
    return released(state.with_parts(held), force, about_top)


def superposed(state: State, more: State) -> State:
    """The sum of two states of one section, of which at most one has a free strain."""

    def summed(one: State, other: State) -> State:
        return replace(
            one,
            moment=one.moment + other.moment,
            strain=one.strain + other.strain,
            concrete=one.concrete + other.concrete,
            steel=tuple(a + b for a, b in zip(one.steel, other.steel, strict=True)),
            restraint=one.restraint or other.restraint,
        )

    pairs = zip(state.parts, more.parts, strict=True)
    return state.with_parts(summed(one.state, other.state) for one, other in pairs)


def on_bare_girders(section: PlainSection) -> Moments:
    """The stiffness of the steel girders alone: each area times its modulus."""
    girders = (x.moments * x.steel.modulus for x in section.layers if x.is_girder)
    return sum(girders, NOTHING)


def unpropped(state: State, moment: Real) -> State:
    """The state with a moment added that the steel girders took before the concrete hardened."""
    strain = Linear.under(on_bare_girders(state.section), 0 * moment, moment).stress
    steel = tuple(
        line + strain * (layer.steel.modulus * layer.is_girder)
        for line, layer in zip(state.steel, state.section.layers, strict=True)
    )
    return replace(state, moment=state.moment + moment, strain=state.strain + strain, steel=steel)


def corrosion(state: State, share: Real) -> tuple[State, Linear]:
    """The state once this share of the prestressed steel is gone, and the step that leads to it.

    The force of the lost steel is released on the section that is left, which answers elastically.
    The step is that of a section of one concrete.
    """
    section = state.section
    layers = tuple(
        replace(layer, area=layer.area * (1 - share * (layer.prestress > 0)))
        for layer in section.layers
    )
    left = replace(state, section=replace(section, layers=layers))
    held = left.balance()
    force = state.normal - held.concrete_force - held.steel_force
    moment = state.moment - held.concrete_moment - held.steel_moment
    about_top = moment + force * section.gross.centroid
    found = released(left, force, about_top)
    steel = tuple(line * (x.area > 0) for line, x in zip(found.steel, layers, strict=True))
    return replace(found, steel=steel), Linear.under(left.section.transformed(), force, about_top)
