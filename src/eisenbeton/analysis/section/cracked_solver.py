"""The stress line of a section whose concrete is linear in compression and carries no tension."""

import numpy as np

from ...core import anywhere, everywhere
from ...model.geometry import Line, Moments
from ...model.section import PlainSection
from ...units import Array
from ...units.types import Real
from ..roots import bracketed

_TOLERANCE = 1e-13
_NEWTON_STEPS = 40
_LEAST_LEFT = 1e-6  # of a difference; below this share, rounding would spoil the closed form
_FURTHEST = 40.0  # the hyperbolic sine of this stands for an infinite multiple


def solve_cracked(section: PlainSection, force: Real, moment: Real) -> Line:
    """The concrete's modulus times the strain, under a force and its moment about the top fibre."""
    return in_closed_form(section, force, moment) or by_newton(section, force, moment)


def working_parts(section: PlainSection, stress: Line) -> tuple[Moments, Moments]:
    """As ``section.cracked``, but a section with no stress at all counts as uncracked."""
    unloaded = (stress.top == 0) & (stress.slope == 0)
    return section.cracked(Line(stress.top - unloaded, stress.slope))


def in_closed_form(section: PlainSection, force: Real, moment: Real) -> Line | None:
    """For an outline of rectangles in pure bending; ``None`` unless that holds for every case.

    The neutral axis is the centroid of all that works. Going in from the compressed edge, each
    rectangle joins as far as the textbook's quadratic equation says.
    """
    pieces, sagging = section.outline.pieces, everywhere(moment >= 0)
    if anywhere(force) or not (sagging or everywhere(moment <= 0)):
        return None
    working = section.bonded_steel
    if not everywhere(working.area > 0) or any(anywhere(piece.slope) for piece in pieces):
        return None
    sense, axis = (1, pieces[0].top) if sagging else (-1, pieces[-1].bottom)
    for piece in pieces[::sense]:
        area, width = working.area, piece.start
        excess = np.maximum((working.first - area * axis) * (2 * sense), 0)
        reach = excess / (area + np.sqrt(area * area + width * excess))
        reach = np.minimum(reach, piece.bottom - piece.top)
        part, middle = width * reach, axis + reach * (sense / 2)
        working += Moments.of_part(part, middle, part * reach * reach * (1 / 12))
        axis = axis + reach * sense
    axis = working.centroid  # it may lie beyond the concrete, in a girder
    for layer, _ in section.changed_by_compression:
        if anywhere(layer.top < axis if sagging else layer.bottom > axis):
            return None
    inertia = working.second - working.first * axis
    if not everywhere(inertia > _LEAST_LEFT * working.second):
        return None
    slope = moment / inertia
    return Line(-slope * axis, slope)


def by_newton(section: PlainSection, force: Real, moment: Real) -> Line:
    """For any section and any loads.

    Stresses grow in proportion to the loads, so only the shape of the stress line is unknown.
    We seek it as the uncracked line plus some multiple of a line on which the loads do no work.
    The strain energy is convex in that multiple, so its slope has one root, which Newton's
    method finds inside a bracket. Each of its steps is the old hand method: assume a compression
    zone, and solve it as uncracked.
    """
    whole = section.transformed()
    centroid, radius = whole.centroid, np.sqrt(whole.inertia / whole.area)
    bending = (moment - force * centroid) / radius
    size = np.hypot(force, bending)
    unloaded = size == 0  # then any compression gives the uncracked section, and is scaled to zero
    cos, sin = (force - unloaded) / (size + unloaded), bending / (size + unloaded)
    along = Line(cos - sin * centroid / radius, sin / radius)
    across = Line(-sin - cos * centroid / radius, cos / radius)

    found: tuple[Line, Array]

    def newton(x: Array) -> tuple[Array, Array]:
        nonlocal found
        multiple = np.sinh(x)
        trial = along + across * multiple
        effective = section.cracked(trial)[1]
        resultant = effective.resultant(trial)
        slope, carried = _work(resultant, across), _work(resultant, along)
        stiffness = abs(_work(effective.resultant(across), across)) + 1e-30 * whole.area
        found = trial, carried
        residual = slope / (abs(carried) + stiffness * abs(multiple) + 1e-30 * whole.area)
        return residual, np.arcsinh(multiple - slope / stiffness) - x

    # A case that has not converged fails the caller's check of equilibrium.
    bracketed(newton, 0 * size, -_FURTHEST, _FURTHEST, _TOLERANCE, _NEWTON_STEPS)
    trial, carried = found
    line: Line = trial * (size / (carried + (carried == 0)))
    return line


def _work(resultant: tuple[Array, Array], strain: Line) -> Array:
    work: Array = resultant[0] * strain.top + resultant[1] * strain.slope
    return work
