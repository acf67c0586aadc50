"""How far the concrete beside the tendon lengthens, for a given tendon force and failure strain.

Under one tendon force every cracked section lies on the same curve of moment against strain.
So that curve is tabulated once, and each of its intervals is mapped onto the span: the points of
integration then crowd where the strain changes fastest. Moments are about the top fibre and
leave out the tendon's own, M − Z d.
"""

from dataclasses import dataclass

import numpy as np

from ...model.geometry import Line
from ...model.loads import PlainLoad
from ...model.section import PlainSection
from ...model.tendon import PlainTendon
from ...units import Array
from ...units.types import Real
from ..ultimate.nonlinear import Bound, Plane, UltimateSection, bonded_bars, concrete_slabs
from .span import (
    Span,
    Stretches,
    clipped,
    column,
    distance_to,
    gauss,
    occupied,
    span_of,
    uncracked_part,
    value,
)

# So many points on the section's curve keep the tendon's force within about 0.02 %.
_SHARES = np.linspace(1.0, 0.0, 65)
_TWO_GAUSS_POINTS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_TINY = 1e-100
# As shares of the range of moments on the curve.
_CRACK_ONSET = 1e-6
_ONE_CRACK = 1e-11
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Problem:
    """The arguments, as plain arrays."""

    section: PlainSection
    strength: Array
    tensile_strength: Real
    crushing_strain: Array | None
    tendon: PlainTendon
    length: Array
    fixed: tuple[PlainLoad, ...]
    growing: tuple[PlainLoad, ...]
    given_force: Array | None
    """The tendon's force at failure, if it does not come from compatibility."""
    symmetric: bool
    """Whether the loads are, so that the left half of the span stands for the right."""
    zeros: Array
    """One for each case."""

    def elastic_stress(self, force: Real, moment: Real) -> Line:
        """In the plain uncracked concrete, under a tendon force and a moment about the top."""
        gross = self.section.gross
        slope = (moment + force * gross.centroid) / gross.inertia
        return Line(-force / gross.area - slope * gross.centroid, slope)

    def cracking_moment(self, force: Array) -> Array:
        """The moment about the top at which the bottom edge reaches its tensile strength."""
        gross = self.section.gross
        modulus = gross.inertia / (self.section.height - gross.centroid)
        moment: Array = (self.tensile_strength + force / gross.area) * modulus
        return moment - force * gross.centroid


@dataclass(frozen=True)
class Curve:
    """The cracked section's states under one thrust, from failure back to even compression."""

    tops: Array
    slopes: Array
    moments: Array


@dataclass(frozen=True)
class Trial:
    """The whole beam under one tendon force, loaded until its worst section has a given strain."""

    force: Array
    curve: Curve
    factor: Array
    stretches: Stretches
    near: Array
    far: Array
    """With ``near``, the distances between which each stretch is uncracked."""
    uncracked: Array
    """The lengthening of the concrete beside the tendon there, over the span."""
    cracked: Array
    """Likewise where the beam is cracked."""


class Member:
    """A block of beams. It keeps its last trial, from which the next one starts.

    With ``one_crack``, only the section that fails is cracked.
    """

    def __init__(self, problem: Problem, *, one_crack: bool = False) -> None:
        cases = problem.zeros.shape
        self.problem, self._one_crack = problem, one_crack
        self.section = _ultimate_section(problem)
        self.reach = 0.5 if problem.symmetric else 1.0
        self.span: Span = span_of(
            problem.length, self.reach, problem.tendon, (problem.fixed, problem.growing), cases
        )
        self._shares = column(_SHARES, problem.zeros)
        self._stiffness = 2 * problem.strength * problem.section.transformed().area
        self.last: Trial

    def shortening(self) -> Array:
        """The mean strain by which the prestress alone shortens the concrete beside the tendon."""
        x, weights = gauss(self.span.start, self.span.end)
        depth, force = value(self.span.depth, x), self.problem.tendon.force
        return -self._elastic_lengthening(force, -force * depth, depth, weights)

    def even_strain(self, force: Array) -> Array:
        """A top strain just short of that of even compression, where the curve ends."""
        strain: Array = np.maximum(force / self._stiffness, 1e-9)
        return strain

    def trial(self, force: Array, top: Array, failure: Plane) -> Trial:
        """Load the beam until a section has this top strain, which is at most that of failure."""
        problem, span = self.problem, self.span
        curve = self._curve(force, top, failure)
        peak = curve.moments[0]
        factor = np.maximum(span.factors(force, peak)[1].min((0, 1)), 0)
        stretches = span.stretches(span.fixed + factor * span.growing - force * span.depth, peak)
        scale = abs(peak - curve.moments[-1]) + _TINY
        # The section that fails is cracked, whatever its tensile strength.
        cracking = _ONE_CRACK * scale
        if not self._one_crack:
            cracking = np.maximum(peak - problem.cracking_moment(force), cracking)
        margin = problem.section.height / (2 * problem.length)
        near, far = uncracked_part(stretches, cracking, margin, _CRACK_ONSET * scale)
        y, weights = gauss(near, far)
        moment, depth = peak - value(stretches.drop, y), value(stretches.depth, y)
        uncracked = self._elastic_lengthening(force, moment, depth, weights)
        cracked = _cracked_lengthening(curve, stretches, near, far)
        cracked = cracked * self.section.peak_strain / self.reach
        self.last = Trial(force, curve, factor, stretches, near, far, uncracked, cracked)
        return self.last

    def _elastic_lengthening(
        self, force: Array, moment: Array, depth: Array, weights: Array
    ) -> Array:
        stress = self.problem.elastic_stress(force, moment).at(depth)
        strain: Array = (weights * stress).sum((0, 1)) / self.problem.section.concrete.modulus
        return strain / self.reach

    def _curve(self, force: Array, top: Array, failure: Plane) -> Curve:
        first = np.sqrt(np.minimum(self.even_strain(force), 0.999 * top))
        tops = (first + (np.sqrt(top) - first) * self._shares) ** 2
        if hasattr(self, "last"):
            shape = self.last.curve.slopes / self.last.curve.slopes[0]
        else:
            shape = (tops**1.5 - first**3) / (top**1.5 - first**3)
        guess = shape * (failure.slope * top / failure.top)
        slopes = self.section.slopes_under(force, tops, guess, 1.001 * failure.slope)
        return Curve(tops, slopes, -self.section.resultant(tops, slopes, 1))


def _ultimate_section(problem: Problem) -> UltimateSection:
    section, limit = problem.section, problem.crushing_strain
    peak = 2 * problem.strength / section.concrete.modulus
    bars = bonded_bars(section.layers, (0.0,) * len(section.layers), peak, problem.zeros.shape)
    slabs = concrete_slabs(section, problem.strength)
    bounds = () if limit is None else (Bound(0.0, limit / peak),)
    return UltimateSection(section.height, slabs, bars, peak, limit is not None, bounds)


def _cracked_lengthening(curve: Curve, stretches: Stretches, near: Array, far: Array) -> Array:
    """The integral of the strain beside the tendon, in the units of the curve.

    Each cracked part of a stretch is cut where it passes from one of the curve's intervals to
    the next. The axes are then two Gauss points, those pieces and the cases.
    """
    start, end = np.concatenate([0 * near, far]), np.concatenate([near, stretches.length])
    (parts,) = occupied(end - start)
    which = parts % len(near)
    start, end = start[parts, None], end[parts, None]
    drop, depth = stretches.drop[:, which], stretches.depth[:, which]

    drops = np.maximum.accumulate(curve.moments[0] - curve.moments)
    edges = clipped(distance_to(drop[:, :, None], drops), start, end)
    edges[:, :1], edges[:, -1:] = start, end
    lengths = edges[:, 1:] - edges[:, :-1]
    part, interval = occupied(lengths, axes=2)
    lengths = lengths[part, interval]
    y = edges[part, interval] + lengths * column(_TWO_GAUSS_POINTS, lengths)

    # Strains go with the root of the drop below the greatest moment, so they are smooth in it.
    roots = np.sqrt(drops)
    steps = roots[1:] - roots[:-1] + _TINY
    drop[0] -= _ROUNDING * drops[-1]
    root = np.sqrt(np.maximum(value(drop.take(part, 1), y), 0))
    share = (root - roots[interval]) / steps[interval]
    lines = _parabolas(curve, roots, steps).take(interval, 2)
    strain = value(lines[:, 1], share) * value(depth.take(part, 1), y) - value(lines[:, 0], share)
    total: Array = (lengths * strain).sum((0, 1)) / 2
    return total


def _parabolas(curve: Curve, roots: Array, steps: Array) -> Array:
    """The top strain and the slope over each interval, as quadratics in the share of it."""
    values = np.array([curve.tops, curve.slopes])
    rise = values[:, 1:] - values[:, :-1]
    chord = rise / steps
    bend = (chord[:, 1:] - chord[:, :-1]) / (steps[1:] + steps[:-1])
    size = abs(bend)
    lines = np.empty((3, *rise.shape))
    bulge = lines[2]
    bulge[:, 0] = bend[:, 0]
    # The harmonic mean keeps the kink where a bar yields from spreading to its neighbours.
    crossed = bend[:, :-1] * size[:, 1:] + bend[:, 1:] * size[:, :-1]
    bulge[:, 1:-1] = crossed / (size[:, :-1] + size[:, 1:] + _TINY)
    # The last interval is linear in the moment, and so also holds past the curve's end.
    bulge[:, -1] = chord[:, -1] / (roots[-1] + roots[-2] + _TINY)
    most = abs(rise)
    lines[2] = clipped(bulge * (steps * steps), -most, most)
    lines[0], lines[1] = values[:, :-1], rise - lines[2]
    return lines
