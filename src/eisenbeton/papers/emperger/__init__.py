"""Emperger (1934): the reinforced concrete beam, designed for its steel alone.

Fritz Emperger, "Vereinfachte Berechnung des Eisenbetonbalkens", Schweizerische Bauzeitung
103/104 (1934), no. 6, doi:10.5169/seals-83253.

Every formula is for a cracked rectangle in pure bending, with tension steel only and both
materials linear. ``h`` is the effective depth, down to the steel; ``mu`` is F_e / (b h); ``n`` is
E_e / E_b, by default his 15. Stresses and moments are magnitudes.
"""

from .formulas import (
    concrete_stress,
    cube_strength,
    english_modular_ratio,
    limiting_steel_ratio,
    neutral_axis_ratio,
    required_resistance,
    resistance,
    steel_ratio,
)
from .procedure import Design as Design
from .procedure import design
from .sheet import calculation

__all__ = [
    "calculation",
    "concrete_stress",
    "cube_strength",
    "design",
    "english_modular_ratio",
    "limiting_steel_ratio",
    "neutral_axis_ratio",
    "required_resistance",
    "resistance",
    "steel_ratio",
]
