"""Lardy (1943): the stresses of a prestressed section, from fictitious forces.

Pierre Lardy, "Allgemeine Dimensionierung und Spannungsberechnung vorgespannter Eisenbetonträger",
Schweizerische Bauzeitung 121 (1943), no. 20.

The signs are his, and the opposite of the rest of this library: **compression and shortening are
positive**, so a prestress ``sigma_v`` is negative. Ordinates ``z`` point up from the centroid of
the transformed ("ideal") section; depths ``h`` run down from the top.

Every formula is for a linear, uncracked section that is symmetric about its vertical axis, with
bonded steel and no external load. An argument that describes layers is a list with one entry for
each layer. Any entry may be an array of cases; results have the layer as their first axis.
"""

from .eigenstress import eigenstresses
from .prestress import concrete_stress, fictitious_forces, ideal_section, steel_stress
from .rectangle import equilibrium, rectangle_stresses
from .sheet import calculation

__all__ = [
    "calculation",
    "concrete_stress",
    "eigenstresses",
    "equilibrium",
    "fictitious_forces",
    "ideal_section",
    "rectangle_stresses",
    "steel_stress",
]
