"""The warning that Djurić's rule is inaccurate, which ``long_term`` and ``continuous`` share."""

from functools import reduce

import numpy as np

from ...core import Notice
from ...model.geometry import Line
from ...units import Array, kinds
from ..section.state import State
from .deck import parts

# Djurić's rule keeps the change of a mode within 5 % of the exact one up to α φ = 0.95.
_SHARE_OF_CHANGE = 0.05
# A smaller error is immaterial, even where it is much of a change that is small itself.
_SHARE_OF_STRESS = 0.01


def error_of_rule(initial: State, by_rule: State, exact: State) -> tuple[Array, Array]:
    """By how much Djurić's rule misses the concrete's edge stresses, and by how much it may.

    With a deck, both are those of the concrete for which the rule is further from accurate.
    """
    found = [
        _misses(*(part.state for part in each))
        for each in zip(parts(initial), parts(by_rule), parts(exact), strict=True)
    ]
    immaterial = reduce(np.maximum, (small for *_, small in found))
    (error, allowed), *deck = ((miss, np.maximum(may, immaterial)) for miss, may, _ in found)
    for miss, may in deck:
        worse = miss - may > error - allowed
        error, allowed = np.where(worse, miss, error), np.where(worse, may, allowed)
    return error, allowed


def _misses(initial: State, by_rule: State, exact: State) -> tuple[Array, Array, Array]:
    """For one concrete: the error, what the change allows, and what the stress itself allows."""
    edges = (0.0, initial.section.height)

    def greatest(*lines: Line) -> Array:
        return reduce(np.maximum, (abs(line.at(depth)) for line in lines for depth in edges))

    # Free strains that leave no stress would otherwise set rounding against rounding.
    rounding = 1e-9 * initial.section.concrete.modulus * greatest(exact.strain)
    return (
        greatest(by_rule.concrete - exact.concrete),
        _SHARE_OF_CHANGE * greatest(exact.concrete - initial.concrete) + rounding,
        _SHARE_OF_STRESS * greatest(initial.concrete, exact.concrete) + rounding,
    )


def inaccurate_rule(error: Array, allowed: Array) -> Notice:
    return Notice(
        error > allowed,
        "Djurić's rule is outside the range in which it is accurate: it misses the concrete's "
        "exact stress by {error}, over 5 % of the change with time; use method='dischinger'",
        "die Näherung von Djurić liegt außerhalb ihres Genauigkeitsbereichs: Sie verfehlt die "
        "genaue Betonspannung um {error}, über 5 % der zeitlichen Änderung; method='dischinger' "
        "verwenden",
        {"error": (error, kinds.STRESS)},
    )
