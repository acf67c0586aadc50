"""Ours, not Djurić's: by how much his rule misses the exact solution of /1/ and /2/.

The concrete stress is a sum of two modes, in each of which the steel has a share α of the
stiffness. With x = α φ, the exact change of a mode is (1 + x/2) (1 − exp(−x)) / x times the
rule's. The rule overstates it by 5 % near x = 1, and by 16 % at x = 2.
"""

import numpy as np

from ...core import Notice, Text
from ...units import Array, kinds
from .sections import CrossSection, reduced

# The bounds of eisenbeton.long_term. An error that is small beside the stress is immaterial.
_SHARE_OF_CHANGE = 0.05
_SHARE_OF_STRESS = 0.01
_ROUNDING = 1e-9

# A stress over the concrete: its mean, and what bending adds at one radius of gyration below.
Stress = tuple[Array, Array]


def inaccurate_section(section: CrossSection, phi: Array, first: Stress, last: Stress) -> Notice:
    """Where the rule, which takes the concrete stress from first to last, is too far out."""
    change = (last[0] - first[0], last[1] - first[1])
    exact = _exact_change(section, phi, change)
    error = _at_edge(change[0] - exact[0], change[1] - exact[1])
    greatest = np.maximum(_at_edge(*first), _at_edge(first[0] + exact[0], first[1] + exact[1]))
    allowed = np.maximum(_SHARE_OF_CHANGE * _at_edge(*exact), _SHARE_OF_STRESS * greatest)
    return Notice(
        error > allowed + _ROUNDING,
        Text(
            "Djurić's rule is outside the range in which it is accurate: it misses the concrete's "
            "exact stress by about {error}, over 5 % of the change with time; check the result by "
            "Dischinger's law⟦, with eisenbeton.long_term(method='dischinger')⟧",
            "die Näherung von Djurić liegt außerhalb ihres Genauigkeitsbereichs: Sie verfehlt die "
            "genaue Betonspannung um etwa {error}, über 5 % der zeitlichen Änderung; Ergebnis "
            "nach Dischinger prüfen",
        ),
        {"error": (error, kinds.STRESS)},
    )


def inaccurate_restraint(phi: Array) -> Notice:
    """A strain that the supports impose on the concrete is the case α = 1."""
    return Notice(
        phi > 1,
        Text(
            "Djurić's rule is outside the range in which it is accurate: with a settlement, a "
            "late joint or restrained shrinkage it can overstate the change with time by over 5 % "
            "once `phi` exceeds 1, and `phi` is {phi}; check the result by Dischinger's law",
            "die Näherung von Djurić liegt außerhalb ihres Genauigkeitsbereichs: Bei "
            "Stützensenkung, Systemwechsel oder behindertem Schwinden kann sie ab `phi` = 1 die "
            "zeitliche Änderung um über 5 % überschätzen, und `phi` ist {phi}; Ergebnis nach "
            "Dischinger prüfen",
        ),
        {"phi": (phi, kinds.NUMBER)},
    )


def _at_edge(mean: Array, bending: Array) -> Array:
    """The greater extreme-fibre stress. The outline is unknown, so it is that of a rectangle."""
    edge: Array = abs(mean) + np.sqrt(3) * abs(bending)
    return edge


def _exact_change(section: CrossSection, phi: Array, by_rule: Stress) -> Stress:
    ideal = reduced(section, 0.0, grouted=True)
    # The steel's stiffness over the concrete's. Each of its eigenvalues is α / (1 − α).
    axial = ideal.F_ar / ideal.F_br
    coupling = ideal.F_ar * ideal.c / np.sqrt(ideal.F_br * ideal.I_br)
    bending = (ideal.I_ar + ideal.F_ar * ideal.c**2) / ideal.I_br
    angle = np.arctan2(2 * coupling, axial - bending) / 2
    cos, sin = np.cos(angle), np.sin(angle)
    middle, radius = (axial + bending) / 2, np.hypot((axial - bending) / 2, coupling)
    greater = _exact_over_rule(middle + radius, phi) * (cos * by_rule[0] + sin * by_rule[1])
    lesser = _exact_over_rule(middle - radius, phi) * (cos * by_rule[1] - sin * by_rule[0])
    return cos * greater - sin * lesser, sin * greater + cos * lesser


def _exact_over_rule(stiffness: Array, phi: Array) -> Array:
    x = np.maximum(stiffness / (1 + stiffness) * phi, _ROUNDING)
    ratio: Array = -(1 + x / 2) * np.expm1(-x) / x
    return ratio
