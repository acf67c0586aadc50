"""Djurić: creep and shrinkage of composite and prestressed beams, by one algebraic equation.

Milan Djurić, *Ein Näherungsverfahren zur Berechnung der Verbund- und vorgespannten
Konstruktionen*, IABSE reports of the working commissions 6 (1970), doi 10.5169/seals-7803.

Tension and sagging are positive, so shrinkage ``eps_s`` is negative. Every ``e`` is a depth
below one axis of your choice, such as the top edge; his y is the depth below the centroid T_i of
the transformed section. Since T_i moves as the concrete creeps, these functions take the axial
force at the concrete's centroid T_b, and move it to T_i themselves. The concrete must be uncracked.

>>> concrete = Part(E="350 000 kg/cm²", F="4000 cm²", I="3 333 333 cm⁴", e="50 cm")
>>> tendon = Part(E="2·10⁶ kg/cm²", F="20 cm²", e="80 cm")
>>> section = CrossSection(concrete=concrete, tendon=tendon)
>>> start = initial_state(section, M_0="50 Mpm", P="200 Mp")
>>> end = later_state(start, phi=2, eps_s="-0,3 ‰")
>>> print(f"{start.sigma_p:.0f~P}, {end.sigma_p:.0f~P}")
10000 kp/cm², 8861 kp/cm²
"""

from .beams import redundants, stations
from .law import (
    concrete_strain,
    concrete_stress,
    creep_integral,
    fictitious_modulus,
    rho,
    shrinkage_strain,
)
from .sections import CrossSection, Part, ideal_section
from .sheet import calculation
from .states import initial_state, later_state

__all__ = [
    "CrossSection",
    "Part",
    "calculation",
    "concrete_strain",
    "concrete_stress",
    "creep_integral",
    "fictitious_modulus",
    "ideal_section",
    "initial_state",
    "later_state",
    "redundants",
    "rho",
    "shrinkage_strain",
    "stations",
]
