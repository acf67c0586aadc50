"""Find the failure state at which the tendon and the concrete beside it lengthen alike."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core import anywhere
from ...core.cases import map_arrays
from ...units import Array, Mask
from ..roots import Secant, bracketed
from ..section.steel import last_strain, strain_at, stress_at
from ..ultimate.nonlinear import Plane, UltimateSection, failure_where
from .member import Member, Problem, Trial

_BLOCK = 512  # each beam has a whole curve, so few fit the processor's cache
_MOST_VALUES, _VALUES_PER_LOAD = 2_000_000, 500
_TOLERANCE = 1e-8
_RANKS = (1e-7, 0.999)  # the neutral axis is sought between a sliver and a thousand heights
_TIE = 1e-9
_SLACK = 1e-3  # in N: stands in for the force of a slack tendon


@dataclass(frozen=True)
class Solution:
    """The beam at failure, with one value for each case. Strains are true, tension positive."""

    force: Array
    factor: Array
    moment: Array
    position: Array
    """Of the section that fails, as a share of the span. The next nine are of that section."""
    section_moment: Array
    fixed_moment: Array
    growing_moment: Array
    """Of the growing load as it was given."""
    tendon_depth: Array
    top_strain: Array
    curvature: Array
    concrete_force: Array
    concrete_depth: Array
    cracks_at: Array
    """The moment that would crack it, under the tendon's force at failure."""
    cracked_length: Array
    shortening: Array
    prestrain: Array
    """The tendon's strain if the concrete were unstressed, Plähn's ε_s0."""
    uncracked: Array
    cracked: Array
    """With ``uncracked``, the lengthening of the concrete beside the tendon, over the span."""
    tendon_ends: Mask
    least_moment: Array
    """The least along the span of the moment about the top, M − Z d."""
    least_moment_at_rest: Array
    """Likewise under the prestress and the fixed load."""
    compatibility: Array
    equilibrium: Array
    overshoot: Array
    """By how much the section's curve passes its last moment, as a share of its range."""


def block_size(problem: Problem) -> int:
    """How many beams to solve at a time. Memory grows with the loads and the steels' points."""
    steels = (problem.tendon.steel, *(layer.steel for layer in problem.section.layers))
    points = sum(len(steel.strains) + 1 for steel in steels)
    loads = len(problem.fixed) + len(problem.growing)
    return min(_BLOCK, _MOST_VALUES // (points**2 + _VALUES_PER_LOAD * loads) + 1)


def solve(problem: Problem) -> Solution:
    """Solve a block of beams. A case that has no solution fails the caller's checks."""
    with np.errstate(all="ignore"):
        found = _solve(Member(problem))
        doubtful = may_fail_sooner(problem, found)
        if problem.given_force is not None or not anywhere(doubtful):
            return found
        some = map_arrays(lambda array: array[doubtful] if array.ndim else array, problem)
        other = _solve(Member(some, one_crack=True))
    sooner = (other.cracks_at > other.section_moment) & (other.compatibility < 10 * _TOLERANCE)

    def merged(usual: Array, brittle: Array) -> Array:
        usual = usual.copy()
        usual[doubtful] = np.where(sooner, brittle, usual[doubtful])
        return usual

    if np.ndim(doubtful):
        return map_arrays(merged, found, other)
    return other if sooner else found


def may_fail_sooner(problem: Problem, found: Solution) -> Mask:
    """Whether the beam might also fail at its first crack, under a smaller tendon force.

    That needs the section to be weaker than its cracking moment at some such force. With its
    compression held where it is now, the margin between the two can only be underrated.
    """
    margin, force = found.section_moment - found.cracks_at, problem.tendon.force
    gain = problem.cracking_moment(found.force) - problem.cracking_moment(force)
    gain += (found.force - force) * found.concrete_depth
    doubtful: Mask = (margin > 0) & (margin + gain < 0)
    return doubtful


def _solve(member: Member) -> Solution:
    problem, tendon = member.problem, member.problem.tendon
    shortening = member.shortening()
    prestrain = strain_at(tendon.steel, tendon.force / tendon.area) + shortening
    ends: Any = problem.zeros > 0
    if problem.given_force is None:
        failure = _compatible_failure(member, prestrain)
        ends = _tendon_strain(member.last, prestrain) > last_strain(tendon.steel)
        if anywhere(ends):
            _stop_at_the_end_of_the_curve(member, prestrain, failure, ends)
    else:
        force = problem.given_force + problem.zeros
        failure = failure_under(member, member.section, lambda *_: force)
        member.trial(force, failure.top, failure)
    return _solution(member, shortening, prestrain, ends)


def weakest(x: Array, factors: Array) -> Array:
    """The leftmost of the positions with the least load factor."""
    least = np.maximum(factors.min((0, 1)), 0)
    position: Array = np.where(factors <= least * (1 + _TIE), x, 1).min((0, 1))
    return position


def failure_under(
    member: Member, section: UltimateSection, pull: Callable[[Plane, Array], Array]
) -> Plane:
    """Among the section's states of failure, the one whose thrust is the tendon's pull."""
    problem = member.problem
    bars, block = member.section.bars, 0.73 * section.block()
    deep = bars.depth > section.height / 2
    yielded = (np.minimum(bars.greatest, 5) * bars.stiffness * deep).sum(0)
    axis = np.minimum((1.3 * problem.tendon.force + yielded + problem.zeros) / block, 1)

    def excess(plane: Plane, thrust: Array) -> tuple[Array, Array]:
        force = pull(plane, thrust)
        return thrust - force, force + _SLACK

    start, rise = np.maximum(axis / (1 + axis), _RANKS[0]), 1.25 * block * (1 + axis) ** 2
    return failure_where(section, excess, start, rise, _RANKS, _TOLERANCE)


def _tendon_strain(trial: Trial, prestrain: Array) -> Array:
    return prestrain + trial.uncracked + trial.cracked


def _pull(problem: Problem, trial: Trial, prestrain: Array) -> Array:
    """The force that the tendon has if it lengthens as the concrete does."""
    strain = np.maximum(_tendon_strain(trial, prestrain), 0)
    force: Array = problem.tendon.area * stress_at(problem.tendon.steel, strain)
    return force


def _compatible_failure(member: Member, prestrain: Array) -> Plane:
    def pull(plane: Plane, thrust: Array) -> Array:
        return _pull(member.problem, member.trial(thrust, plane.top, plane), prestrain)

    return failure_under(member, member.section, pull)


def _stop_at_the_end_of_the_curve(
    member: Member, prestrain: Array, failure: Plane, ends: Mask
) -> None:
    """The tendon has its last force already; take off load until it has its last strain too."""
    force, last = member.last.force, last_strain(member.problem.tendon.steel)
    secant = Secant(slope=2.0, longest=1.0)

    def stepper(logarithm: Array) -> tuple[Array, Array]:
        trial = member.trial(force, failure.top * np.exp(logarithm), failure)
        past = np.where(ends, _tendon_strain(trial, prestrain) / last - 1, 0)
        return past, secant.step(logarithm, past)

    lowest = np.log(member.even_strain(force) / failure.top)
    bracketed(stepper, 0 * force, lowest, 0.0, _TOLERANCE)


def _solution(member: Member, shortening: Array, prestrain: Array, ends: Mask) -> Solution:
    problem, span, section, trial = member.problem, member.span, member.section, member.last
    force, curve, tendon = trial.force, trial.curve, problem.tendon
    top, slope, peak = curve.tops[0], curve.slopes[0], curve.moments[0]

    position = weakest(*span.factors(force, peak))
    depth, fixed, growing = span.at(position)
    loads = span.fixed + trial.factor * span.growing

    compatibility = abs(_pull(problem, trial, prestrain) / force - 1)
    if tendon.steel.greatest_stress is not None:
        past = _tendon_strain(trial, prestrain) / last_strain(tendon.steel) - 1
        compatibility = np.maximum(compatibility, ends * abs(past))
    compression, turn = (section.concrete(top, slope, power) for power in (0, 1))
    thrusts = section.resultant(curve.tops, curve.slopes, 0)
    return Solution(
        force=force,
        factor=trial.factor,
        moment=span.extremes(loads)[1],
        position=position,
        section_moment=peak + force * depth,
        fixed_moment=fixed,
        growing_moment=growing,
        tendon_depth=depth,
        top_strain=-top * section.peak_strain,
        curvature=slope * section.peak_strain,
        concrete_force=-compression,
        concrete_depth=turn / compression,
        cracks_at=problem.cracking_moment(force) + force * depth,
        cracked_length=(1 - (trial.far - trial.near).sum(0) / member.reach) * problem.length,
        shortening=shortening,
        prestrain=prestrain + problem.zeros,
        uncracked=trial.uncracked,
        cracked=trial.cracked,
        tendon_ends=ends,
        least_moment=span.extremes(loads - force * span.depth)[0],
        least_moment_at_rest=span.extremes(span.fixed - tendon.force * span.depth)[0],
        compatibility=compatibility,
        equilibrium=abs(thrusts - force).max(0) / np.maximum(compression, abs(force)),
        overshoot=(curve.moments.max(0) - peak) / abs(peak - curve.moments[-1]),
    )
