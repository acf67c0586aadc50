"""Senn: how much prestress a rectangle keeps after release, shrinkage and creep.

Albert Senn, *Die Wirksamkeit der Vorspannung im einfach und im symmetrisch bewehrten
Eisenbeton-Rechteckquerschnitt*. Our copy shows no journal and no year.

The section is an uncracked, unloaded rectangle with bonded, pretensioned steel. ``mu`` is all
the steel over b·h. Senn works with magnitudes: the steel's prestress is a tension, the concrete's
a compression, and shrinkage lessens both. ``sigma_e`` and ``sigma_b`` stand for his σ_e′ and
σ_b′, the stresses after release, and ``eps_k`` for ε_k′. His first example, unrounded:

>>> mast = dict(mu="2 %", k=1)
>>> sigma_e = released_steel_stress(sigma_star="5000 kg/cm²", n=20, **mast)
>>> sigma_es = shrinkage_steel_stress(eps_s="0,4 ‰", E_e="2·10⁶ kg/cm²", n=20, **mast)
>>> mean = mean_steel_stress(sigma_e=sigma_e, sigma_es=sigma_es)
>>> left = residual_steel_stress(sigma_e=mean, eps_k="2e-5 cm²/kg", E_e="2·10⁶ kg/cm²", **mast)
>>> print(f"{left:.0f~P}")
1476 kp/cm²
"""

from .losses import (
    concrete_stress_during_creep,
    creep_increment,
    creep_strain,
    mean_steel_stress,
    residual_concrete_stress,
    residual_steel_stress,
    shrinkage_concrete_stress,
    shrinkage_steel_stress,
    steel_stress_after_shrinkage,
)
from .release import (
    concrete_stress,
    concrete_stress_from_force,
    edge_stresses,
    initial_prestress,
    neutral_axis,
    released_steel_stress,
    section_constant,
)
from .sheet import calculation

__all__ = [
    "calculation",
    "concrete_stress",
    "concrete_stress_during_creep",
    "concrete_stress_from_force",
    "creep_increment",
    "creep_strain",
    "edge_stresses",
    "initial_prestress",
    "mean_steel_stress",
    "neutral_axis",
    "released_steel_stress",
    "residual_concrete_stress",
    "residual_steel_stress",
    "section_constant",
    "shrinkage_concrete_stress",
    "shrinkage_steel_stress",
    "steel_stress_after_shrinkage",
]
