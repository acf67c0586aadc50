"""Find the failure state at which the tendon and the concrete beside it lengthen alike."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...core import anywhere
from ...core.cases import map_arrays
from ...model.geometry import Line
from ...model.layers import PlainLayer
from ...units import Array, Mask
from ..roots import Secant, bracketed
from ..section.steel import last_strain, strain_at, stress_at
from ..ultimate.nonlinear import Bound, Plane, UltimateSection, bonded_bars, failure_where
from .member import Member, Problem, Trial
from .span import value

_BLOCK = 512  # each beam has a whole curve, so few fit the processor's cache
_MOST_VALUES, _VALUES_PER_LOAD = 2_000_000, 500
_TOLERANCE = 1e-8
_RANKS = (1e-7, 0.999)  # the neutral axis is sought between a sliver and a thousand heights
_TIE = 1e-9
_SLACK = 1e-3  # in N: stands in for the force of a slack tendon
_SECTIONS = 3
_NUDGE = 1e-3
# Crowded at both ends of each part, where the strain may peak sharply.
_SHARES = np.sin(np.linspace(0, np.pi / 2, 150)) ** 2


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
    ends: Mask = problem.zeros > 0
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


@dataclass(frozen=True)
class Along:
    """Points from left to right. Where a zone ends there are two, one for each side."""

    position: Array
    strain: Line
    tendon_depth: Array
    cracked: Mask


def along_the_span(problem: Problem, found: Solution) -> Along:
    """Rebuild the solver's last trial for a single case, and read the strains off it."""
    member = Member(replace(problem, symmetric=False))
    peak = member.section.peak_strain
    plane = Plane(-found.top_strain / peak, found.curvature / peak)
    with np.errstate(all="ignore"):
        trial = member.trial(found.force, plane.top, plane)
    stretches, curve = trial.stretches, trial.curve
    start = np.concatenate([0 * trial.near, trial.near, trial.far])
    end = np.concatenate([trial.near, trial.far, stretches.length])
    kind, which = np.divmod(np.arange(len(start)), len(trial.near))
    origin, direction = stretches.origin[which], stretches.direction[which]
    order = np.argsort(origin + direction * (start + end) / 2)
    parts = order[(end > start)[order], None]
    shares = np.where(direction[parts] > 0, _SHARES, 1 - _SHARES)
    y = start[parts] + (end - start)[parts] * shares

    drop = np.maximum(value(stretches.drop[:, which[parts]], y), 0).ravel()
    roots = np.sqrt(np.maximum.accumulate(curve.moments[0] - curve.moments))
    top, slope = (np.interp(np.sqrt(drop), roots, line) for line in (curve.tops, curve.slopes))
    stress = problem.elastic_stress(found.force, curve.moments[0] - drop)
    elastic = stress * (1 / problem.section.concrete.modulus)
    cracked = (kind[parts] != 1).repeat(len(_SHARES))
    return Along(
        position=(origin[parts] + direction[parts] * y).ravel() * problem.length,
        strain=Line(
            np.where(cracked, -top * peak, elastic.top),
            np.where(cracked, slope * peak, elastic.slope),
        ),
        tendon_depth=value(stretches.depth[:, which[parts]], y).ravel(),
        cracked=cracked,
    )
