"""The same beam with its tendon grouted, for comparison."""

from dataclasses import replace

import numpy as np

from ...model.layers import PlainLayer
from ...units import Array
from ..section.steel import last_strain, strain_at
from ..ultimate.nonlinear import Bound
from ..ultimate.nonlinear_parts import bonded_bars
from .member import Member, Problem
from .solver import failure_under, weakest

_SECTIONS = 3
_NUDGE = 1e-3


def bonded_moment(problem: Problem, position: Array) -> tuple[Array, Array]:
    """The greatest moment in the span at failure, and the force left over.

    From ``position`` on, each section tried shows how the capacity varies with the tendon's
    depth, and so where the next and weaker one lies.
    """
    with np.errstate(all="ignore"):
        member = Member(problem)
        span, factor, residual = member.span, problem.zeros + np.inf, problem.zeros
        for _ in range(_SECTIONS):
            depth, fixed, growing = span.at(position)
            moment, left_over = _capacity(member, depth)
            factor = np.minimum(factor, (moment - fixed) / growing)
            residual = np.maximum(residual, left_over)
            rate = (moment - _capacity(member, depth * (1 - _NUDGE))[0]) / (depth * _NUDGE)
            x, factors = span.factors(rate, moment - rate * depth)
            # Far from that section, as at a high anchor, the straight line may pass below zero.
            position = weakest(x, np.where(factors > 0, factors, np.inf))
        return span.extremes(span.fixed + factor * span.growing)[1], residual


def _capacity(member: Member, depth: Array) -> tuple[Array, Array]:
    """The moment of a section with the tendon bonded at this depth, and the force left over."""
    problem, tendon = member.problem, member.problem.tendon
    beside = problem.elastic_stress(tendon.force, -tendon.force * depth).at(depth)
    prestrain = strain_at(tendon.steel, tendon.force / tendon.area)
    prestrain = prestrain - beside / problem.section.concrete.modulus
    peak, mild = member.section.peak_strain, problem.section.layers
    layers = (*mild, PlainLayer(tendon.steel, tendon.area, depth, depth, depth))
    bonded = bonded_bars(layers, (*(0.0 for _ in mild), prestrain), peak, problem.zeros.shape)
    breaks = Bound(depth, (prestrain - last_strain(tendon.steel)) / peak)
    section = replace(member.section, bars=bonded, bounds=(*member.section.bounds, breaks))
    held = tendon.area * tendon.steel.modulus * prestrain
    plane = failure_under(member, section, lambda *_: held)
    thrust, turn = (section.resultant(plane.top, plane.slope, n) for n in (0, 1))
    return held * depth - turn, abs(thrust / held - 1)
