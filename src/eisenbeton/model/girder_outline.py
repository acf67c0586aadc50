"""A stand-in outline for a girder of which only the area and the second moment are known."""

import numpy as np

from ..units import Array
from ..units.types import Real
from .geometry import Polyline

# Of the girder's height, about as in a rolled I-beam.
_FLANGE_SHARE = 0.05
_THINNEST = 1e-7


def equivalent_outline(
    area: Array, inertia: Array, top: Array, depth: Array, bottom: Array
) -> Polyline:
    """A web with two flanges that has exactly this area, centroid and second moment.

    The web is as thick as those values allow. Where even a plate would be too stiff, the rest of
    the area lies in a third flange at the centroid.
    """
    above, below, height = depth - top, bottom - depth, bottom - top
    spread = inertia / area
    share = np.clip((1 - spread / (above * below)) / 4, _THINNEST, _FLANGE_SHARE)
    flange = np.minimum(2 * share * np.minimum(above, below), np.sqrt(spread))
    above, below = above - flange / 2, below - flange / 2

    def in_flanges(mean: Real, variance: Real) -> list[Array]:
        """The shares of the three flanges that together have this mean and variance."""
        square = variance + mean * mean - flange * flange / 12
        upper = (square - mean * below) / (above * (above + below))
        lower = (square + mean * above) / (below * (above + below))
        return [upper, 1 - upper - lower, lower]

    whole = in_flanges(0.0, spread)
    plate = in_flanges((top + bottom) / 2 - depth, height * height / 12)
    web: Real = 1.0
    for has, takes in zip(whole, plate, strict=True):
        web = np.minimum(web, np.where(takes > 0, has / np.where(takes > 0, takes, 1), 1))
    web = np.maximum(web, 0)
    thin = area * web / height
    first, middle, last = (
        thin + area * (has - web * takes) / flange for has, takes in zip(whole, plate, strict=True)
    )
    steps = (top + flange, depth - flange / 2, depth + flange / 2, bottom - flange)
    return Polyline.through(
        (top, *(step for step in steps for _ in range(2)), bottom),
        tuple(width for width in (first, thin, middle, thin, last) for _ in range(2)),
    )
