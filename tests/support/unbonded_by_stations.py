"""Plähn's model by brute force: many stations, numerical integrals and bisection."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d
from scipy.optimize import brentq

_STATIONS = 12_000
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)


@dataclass(frozen=True)
class Found:
    force: float
    moment: float
    factor: float
    cracked_length: float
    position: float
    tendon_strain: float


def _stress(beam, shortening):
    u = np.maximum(shortening, 0) * beam.modulus / (2 * beam.strength)
    u = np.minimum(u, 1) if beam.strain_limit else u
    return beam.strength * u * (2 - u)


def resultants(beam, top, curvature):
    """The thrust, and the sagging moment about the top, for a shortening at the top."""
    top, curvature = top[:, None], curvature[:, None]
    axis = top / np.maximum(curvature, 1e-30)
    depths, forces = [], []
    for i in np.flatnonzero(np.diff(beam.depths)):
        upper, lower = beam.depths[i : i + 2]
        half = (np.clip(axis, upper, lower) - upper) / 2
        y = upper + half * (1 + _NODES)
        areas = np.interp(y, (upper, lower), beam.widths[i : i + 2]) * half * _WEIGHTS
        depths, forces = [*depths, y], [*forces, areas * _stress(beam, top - curvature * y)]
    for area, depth, law in beam.layers:
        shortening = top - curvature * depth
        stress = law.stress(shortening) - beam.deduct_steel * _stress(beam, shortening)
        depths, forces = [*depths, depth + 0 * top], [*forces, area * stress]
    depths, forces = np.hstack(depths), np.hstack(forces)
    return forces.sum(1), -(forces * depths).sum(1)


def _states(beam, force, tops):
    height = beam.depths[-1]
    low, high = np.log(1e-4 * height) + 0 * tops, np.log(1e3 * height) + 0 * tops
    for _ in range(36):
        middle = (low + high) / 2
        short = resultants(beam, tops, tops / np.exp(middle))[0] < force
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    curvatures = tops / np.exp(low)
    thrusts, moments = resultants(beam, tops, curvatures)
    found = abs(thrusts / force - 1) < 1e-4
    return tops[found], curvatures[found], moments[found]


def failure_strain(beam, force):
    if beam.strain_limit:
        return beam.strain_limit
    low, high = np.array([1, 2]) * 2 * beam.strength / beam.modulus
    for _ in range(3):
        tops, _, moments = _states(beam, force, np.linspace(low, high, 40))
        best = moments.argmax()
        low, high = tops[max(best - 1, 0)], tops[min(best + 1, len(tops) - 1)]
    return tops[best]


def unit_moments(beam, x):
    """Of the growing load: the left reaction's moment, less that of the loads passed."""

    def of_loads_left_of(x):
        points = sum(force * np.maximum(x - at, 0) for force, at in beam.points)
        covered = [(q * beam.span, a, np.clip(x, a, b)) for q, a, b in beam.patches]
        return points + sum(q * (b - a) * (x - (a + b) / 2) for q, a, b in covered)

    return beam.span * (x * of_loads_left_of(1.0) - of_loads_left_of(x))


def trial(beam, force, top=None):
    """The beam under a tendon force, loaded until a section fails or has this top shortening."""
    top = top or failure_strain(beam, force)
    crowded = np.sin(np.linspace(0.02, np.pi / 2, 400)) ** 2
    tops, curvatures, moments = _states(beam, force, top * crowded)
    y, areas = beam.slices(2000)
    area, height = areas.sum(), beam.depths[-1]
    centroid = areas @ y / area
    inertia = areas @ (y - centroid) ** 2

    def elastic(pull, about_top, level):
        return -pull / area + (about_top + pull * centroid) * (level - centroid) / inertia

    kinks = [at for _, at in beam.points]
    x = np.concatenate([(np.arange(_STATIONS) + 0.5) / _STATIONS, kinks])
    depth, growing = beam.tendon_depth(x), unit_moments(beam, x)
    fixed = beam.self_weight * beam.span**2 * x * (1 - x) / 2
    factors = (moments[-1] + force * depth - fixed) / growing
    factor, position = factors.min(), x[factors.argmin()]
    fails = factors < factor * (1 + 1e-9)
    loads = fixed + factor * growing
    about_top, depth, x = (line[:_STATIONS] for line in (loads - force * depth, depth, x))

    cracked = elastic(force, about_top, height) > beam.tensile_strength
    cracked |= fails[:_STATIONS]
    for at in np.array(kinks)[fails[_STATIONS:]]:
        cracked |= abs(x - at) < 1 / _STATIONS
    cracked = maximum_filter1d(cracked, 2 * round(_STATIONS * height / 2 / beam.span) + 1)
    # Where a cracked section bends upwards, its curve goes on as a straight line.
    beyond = np.minimum(about_top - moments[0], 0) / (moments[1] - moments[0])
    curvature, shortening = (
        np.interp(about_top, moments, line) + beyond * (line[1] - line[0])
        for line in (curvatures, tops)
    )
    strain = np.where(
        cracked,
        curvature * depth - shortening,
        elastic(force, about_top, depth) / beam.modulus,
    )
    before = elastic(beam.force, -beam.force * depth, depth) / beam.modulus
    initial = np.interp(beam.force / beam.area, *beam.law.line()[::-1])
    length = cracked.mean() * beam.span
    stretched = initial + (strain - before).mean()
    return Found(force, loads.max(), factor, length, position * beam.span, stretched)


def by_stations(beam, near):
    """The compatible state whose tendon force is within 5 % of a guess."""

    def excess(force):
        return force - beam.area * beam.law.stress(trial(beam, force).tendon_strain)

    found = trial(beam, brentq(excess, near / 1.05, near * 1.05, rtol=1e-6))
    if not beam.law.points or found.tendon_strain <= beam.law.points[-1][0]:
        return found
    last, failure = beam.law.points[-1][0], failure_strain(beam, found.force)
    top = brentq(
        lambda top: trial(beam, found.force, top).tendon_strain - last,
        failure / 6,
        failure,
        rtol=1e-5,
    )
    return trial(beam, found.force, top)
