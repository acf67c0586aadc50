"""The formulas in the solutions of our exercises."""

import numpy as np
from equationkit import Point

from .girder import checks, slab_and_girder


def shrunk(at: Point) -> None:
    """The steel lies symmetrically, and nothing is loaded."""
    nothing = {name: 0 * getattr(at, name) for name in ("N", "N_0", "M_given", "M_0_given")}
    at.set(e_a=at.e_b, **nothing)
    slab_and_girder(at)
    at.use("14:1", "16", "18:2")
    at.set(sigma_b0=0 * at.E_b, N_b0=at.N, M_b0=at.M_given)


def held_fast(at: Point) -> None:
    """The stress dies away so that /1/ gives a constant strain, and χ weights its true integral."""
    first, final = -at.E_b / 1000, at.phi
    at.set(sigma_b=lambda at: first * np.exp(-at.phi), eps_s=0, eps_b=first / at.E_b)
    at.holds("1")
    mean = at.side("3", 1) / final
    at.set(chi=(mean - first) / (at.sigma_b - first))


checks.follows("shrinkage-stress", shrunk)
checks.follows("best-weight", held_fast)
