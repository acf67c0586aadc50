"""Sections and beams that the tests of creep share."""

import numpy as np

import eisenbeton as eb

METHODS = ("dischinger", "djuric", "trost", "effective-modulus")
STRAND = eb.Steel(modulus="195 GPa")
MILD = eb.Steel(modulus="210 GPa")
# For tests of other things, which Djurić's rule is put through too.
ALLOW_RULE = "ignore:Djurić's rule is outside"


def rectangle(*layers, width="400 mm", height="1000 mm", modulus="30 GPa", **concrete):
    return eb.Section(
        shape=eb.rectangle(width=width, height=height),
        concrete=eb.Concrete(modulus=modulus, **concrete),
        layers=layers,
    )


def strands(depth="800 mm", area="1500 mm²", prestress="1200 MPa", **options):
    return eb.Layer(area=area, depth=depth, steel=STRAND, prestress=prestress, **options)


def composite():
    """A slab 2400 by 200 on a girder, with mesh."""
    girder = eb.Girder(
        area="20 000 mm²", inertia="2.4e9 mm⁴", top="200 mm", bottom="1100 mm", depth="750 mm",
        steel=MILD,
    )  # fmt: skip
    mesh = eb.Layer(area="2000 mm²", depth="60 mm", steel=MILD)
    return rectangle(girder, mesh, width="2400 mm", height="200 mm")


def senn(share, *depths):
    """A rectangle with Senn's materials and prestress, the steel split evenly among the depths."""
    wire = eb.Steel(modulus="2·10⁶ kg/cm²")
    area = eb.Q(share * 20 * 50 / len(depths), "cm²")
    layers = [
        eb.Layer(area=area, depth=eb.Q(50 * depth, "cm"), steel=wire, prestress="5000 kg/cm²")
        for depth in depths
    ]
    return rectangle(*layers, width="20 cm", height="50 cm", modulus="100 000 kg/cm²")


def stresses(result):
    """The edge stresses and then the steel's, in N/mm²."""
    edges = [result.top_stress.m_as("MPa"), result.bottom_stress.m_as("MPa")]
    return np.concatenate([edges, result.steel_stress.m_as("MPa")])


def close(found, expected, within=1e-9):
    """Agreement within a share of the greatest expected value."""
    np.testing.assert_allclose(found, expected, rtol=0, atol=within * np.abs(expected).max())
