"""An unbonded beam in OpenSeesPy: force-based fibre elements, and a chain of trusses as tendon.

The concrete carries no tension anywhere and is nonlinear all along, and the cracked zone is not
lengthened. The tendon's nodes follow the beam up and down, and slide freely along it.
"""

from itertools import pairwise

import numpy as np
import openseespy.opensees as ops

_CONCRETE, _TENDON, _PRESTRAINED, _FIRST_LAYER = 1, 2, 3, 4
_TENDON_NODES, _TRUSSES, _ARMS = 1000, 2000, 3000
_POINTS = 3
_PLAEHN = 3 - np.sqrt(3)  # a rectangle's edge strain at failure, over the strain at peak stress
_SLIVER = 1e-7  # a tensile strain that is still elastic; with none the first step goes astray


def ultimate(beam, *, elements=36, fibres=120, steps=30):
    """The greatest moment and the tendon's force as the top edge reaches its strain at failure.

    ``beam`` is a :class:`support.unbonded.Beam` without self-weight, whose loads start and end at
    nodes. Without a ``strain_limit`` the strain is Plähn's for a rectangle. ``steps`` is the number
    of steps to a deflection estimated from that strain; the run takes about as many.
    """
    peak = 2 * beam.strength / beam.modulus
    limit = beam.strain_limit or _PLAEHN * peak
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    x = np.linspace(0, 1, elements + 1)
    centroid = _concrete_beam(beam, x, fibres, peak)
    _tendon(beam, x, centroid)

    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Transformation")
    ops.test("NormDispIncr", 1e-8 * beam.span, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    _step()

    unit_moment = _loads(beam, x)
    deflection = limit / (0.3 * beam.depth) * beam.span**2 / 14
    ops.integrator("DisplacementControl", elements // 2, 2, -deflection / steps)
    states = [_state(elements, centroid)]
    while states[-1][0] < limit:
        if len(states) > 20 * steps:
            raise RuntimeError("the top edge never reaches its strain; use more fibres")
        _step()
        states.append(_state(elements, centroid))
    strains, factors, forces = np.array(states[-2:]).T
    factor, force = (float(np.interp(limit, strains, line)) for line in (factors, forces))
    return factor * unit_moment, force


def _step():
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees did not converge")


def _material(tag, strains, stresses):
    points = ("-strain", *map(float, strains), "-stress", *map(float, stresses))
    ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, *points)


def _steel(tag, law):
    strains, stresses = law.line()
    strains, stresses = np.append(strains, 2.0), np.append(stresses, stresses[-1] * 1.001)
    _material(tag, [*-strains[:0:-1], *strains], [*-stresses[:0:-1], *stresses])


def _concrete_beam(beam, x, fibres, peak):
    # Past Plähn's strain the stress rises again, or the last step would find no balance.
    u = np.linspace(1 if beam.strain_limit else _PLAEHN, 0, 31)
    stresses = -beam.strength * u * (2 - u)
    beyond = beam.modulus * (1e-6 if beam.strain_limit else 0.2)
    _material(
        _CONCRETE,
        [-1.0, *(-peak * u), _SLIVER, 1.0],
        [stresses[0] - beyond, *stresses, _SLIVER * beam.modulus, 2 * _SLIVER * beam.modulus],
    )
    for i, (_, _, law) in enumerate(beam.layers):
        _steel(_FIRST_LAYER + i, law)
    depths, areas = beam.slices(fibres)
    centroid = float(depths @ areas / areas.sum())
    ops.section("Fiber", 1, "-noCentroid")
    for depth, area in zip(depths, areas, strict=True):
        ops.fiber(centroid - depth, 0.0, area, _CONCRETE)
    for i, (area, depth, _) in enumerate(beam.layers):
        ops.fiber(centroid - depth, 0.0, float(area), _FIRST_LAYER + i)
    for i, share in enumerate(x):
        ops.node(i, share * beam.span, 0.0)
    ops.fix(0, 1, 1, 0)
    ops.fix(len(x) - 1, 0, 1, 0)
    ops.geomTransf("Linear", 1)
    ops.beamIntegration("Lobatto", 1, 1, _POINTS)
    for i in range(len(x) - 1):
        ops.element("forceBeamColumn", i, i, i + 1, 1, 1)
    return centroid


def _tendon(beam, x, centroid):
    """Its prestrain allows for the elastic shortening of the plain concrete."""
    depths, areas = beam.slices(400)
    eccentricity = beam.tendon_depth((np.arange(200) + 0.5) / 200) - centroid
    inertia = areas @ (depths - centroid) ** 2
    flexibility = 1 / areas.sum() + np.mean(eccentricity**2) / inertia
    strain = np.interp(beam.force / beam.area, *beam.law.line()[::-1])
    prestrain = strain + beam.force * flexibility / beam.modulus
    _steel(_TENDON, beam.law)
    ops.uniaxialMaterial("InitStrainMaterial", _PRESTRAINED, _TENDON, float(prestrain))

    last = len(x) - 1
    held = [0, last] if beam.end_depth is None else range(last + 1)
    for i in held:
        node = _TENDON_NODES + i
        ops.node(node, x[i] * beam.span, centroid - float(beam.tendon_depth(x[i])))
        if i in (0, last):
            ops.element(
                "elasticBeamColumn",
                _ARMS + i,
                i,
                node,
                1e3 * areas.sum(),
                beam.modulus,
                1e3 * inertia,
                1,
            )
        else:
            ops.equalDOF(i, node, 2, 3)
    for i, j in pairwise(held):
        ends = (_TENDON_NODES + i, _TENDON_NODES + j)
        ops.element("Truss", _TRUSSES + i, *ends, float(beam.area), _PRESTRAINED)


def _loads(beam, x):
    """Put the loads on the nodes, and give their greatest moment."""
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    forces = np.zeros(len(x))
    for force, at in beam.points:
        forces[_node_at(x, at)] += force
    for intensity, start, end in beam.patches:
        for i in range(_node_at(x, start), _node_at(x, end)):
            forces[i : i + 2] += intensity * beam.span * x[1] / 2
    for i in np.flatnonzero(forces[1:-1]) + 1:
        ops.load(int(i), 0.0, -forces[i], 0.0)
    influence = np.minimum(x[:, None] * (1 - x), x * (1 - x[:, None]))
    return float((influence @ forces).max() * beam.span)


def _node_at(x, share):
    (node,) = np.flatnonzero(np.isclose(x, share))
    return node


def _state(elements, centroid):
    """The greatest shortening of the top edge, the load factor and the tendon's force."""
    planes = [ops.sectionDeformation(i, 1) for i in range(1, elements)]
    shortening = max(centroid * curvature - strain for strain, curvature in planes)
    return shortening, ops.getLoadFactor(1), ops.basicForce(_TRUSSES)[0]
