"""An independent section analysis: thin strips, and a general minimiser of their energy."""

import numpy as np
from scipy.optimize import root


def strips(sample, per_piece=2000):
    """Depths and areas at two Gauss points a strip: exact for an uncracked section."""
    edges = np.linspace(0, 1, per_piece + 1)[:-1]
    share = (edges[:, None] + (0.5 + np.array([-0.5, 0.5]) / 3**0.5) / per_piece).ravel()
    depth = sample.depths[:-1, None] + np.diff(sample.depths)[:, None] * share
    width = sample.widths[:-1, None] + np.diff(sample.widths)[:, None] * share
    return depth.ravel(), (width * np.diff(sample.depths)[:, None] / share.size).ravel()


def solve(sample, *, cracked=False, free=lambda y: 0 * y, steel_free=lambda y: 0 * y, bonded=1):
    """The concrete's stress by depth, the layers' stresses, and the strain by depth."""
    y, area = strips(sample)
    h, centroid = sample.height, (y @ area) / area.sum()
    y = np.append(y, sample.levels)
    area = np.append(area, -sample.areas * sample.deduct)

    def state(edges):
        def strain(depth):
            return 1e-3 * (edges[0] + (edges[1] - edges[0]) * depth / h)

        def concrete(depth):
            stress = sample.modulus * (strain(depth) - free(depth))
            return np.minimum(stress, 0) if cracked else stress

        stretch = strain(sample.levels) - steel_free(sample.levels)
        return concrete, sample.prestresses + sample.steel_moduli * stretch * bonded, strain

    def unbalanced(edges):
        concrete, steel, _ = state(edges)
        forces = np.append(concrete(y) * area, steel * sample.areas)
        levers = np.append(y, sample.levels) - centroid
        error = [forces.sum() - sample.normal, (forces @ levers - sample.moment) / h]
        return np.array(error) / area.sum()

    found = root(unbalanced, [-0.1, -0.1], method="lm", tol=1e-14)
    assert abs(unbalanced(found.x)).max() < 1e-9
    return state(found.x)
