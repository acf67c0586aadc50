"""The strains along one solved beam, for its plot."""

from dataclasses import dataclass, replace

import numpy as np

from ...model.geometry import Line
from ...units import Array, Mask
from ..ultimate.nonlinear import Plane
from .member import Member, Problem
from .solver import Solution
from .span import value

# Crowded at both ends of each part, where the strain may peak sharply.
_SHARES = np.sin(np.linspace(0, np.pi / 2, 150)) ** 2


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
