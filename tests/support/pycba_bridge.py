"""A vehicle that crosses a bridge in steps, by PyCBA. In kN and m."""

import numpy as np
import pycba

import eisenbeton as eb


def crossing(spans, stiffness, restraints, axles, spacings, *, step, points=40):
    """The envelope of each way in which the vehicle can cross; a symmetric one needs only one."""
    ways = {(tuple(spacings[::way]), tuple(axles[::way])) for way in (1, -1)}
    found = []
    for gaps, weights in ways:
        beam = pycba.BeamAnalysis(spans, stiffness, restraints)
        beam.npts = points
        vehicle = pycba.Vehicle(np.array(gaps), np.array(weights))
        found.append(pycba.BridgeAnalysis(beam, vehicle).run_vehicle(step))
    return found


def bounds(envelopes, spans):
    """The positions in each span, ends included, and the four bounds of moment and shear there."""

    def inner(values):
        # A member's first and last points only close its diagram.
        return np.reshape(values, (len(spans), -1))[:, 1:-1]

    picks = {"Mmin": np.min, "Mmax": np.max, "Vmin": np.min, "Vmax": np.max}
    lines = (pick([inner(getattr(x, name)) for x in envelopes], 0) for name, pick in picks.items())
    return inner(envelopes[0].x), np.array(list(lines))


def our_bounds(beam, positions):
    """The same of our beam. At the end of a span, only the side within that span counts."""
    inside = np.clip(positions, positions[:, :1] + 1e-7, positions[:, -1:] - 1e-7)
    found = beam.envelope(eb.Q(inside.ravel(), "m"))
    moments = (bound.moment.m_as("kN*m") for bound in (found.least, found.greatest))
    shears = (bound.shear.m_as("kN") for bound in (found.least, found.greatest))
    return np.reshape([*moments, *shears], (4, *positions.shape))
