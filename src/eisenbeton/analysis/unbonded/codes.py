"""The tendon's stress at failure by the codes' formulas, both quoted at second hand.

They are EN 1992-1-1:2004, 5.10.8 (2), and the inch-pound form of ACI 318-19, Table 20.3.2.4.1.
"""

from dataclasses import dataclass

import numpy as np

from ...core import Notice, Reader, Text
from ...model.section import PlainSection
from ...model.tendon import PlainTendon
from ...units import Array, Given, InputError, kinds
from ...units.types import Real

KSI = 6.894757293168361
EN1992_INCREASE = 100.0
ACI_SLENDERNESS = 35


@dataclass(frozen=True)
class Increase:
    """How the tendon's stress rises, where that is not found by compatibility."""

    rule: str
    """``"given"``, ``"en1992"`` or ``"aci318"``."""
    stress: Real
    """Before the steel's own limit is applied."""
    limit: Array | None
    ratio: Array | None = None
    """ACI's ρ_p. The next two are its divisor and its cap, which depend on the slenderness."""
    divisor: Array | None = None
    cap: Array | None = None

    def force(self, tendon: PlainTendon) -> Array:
        """The tendon's force at failure."""
        force: Array = tendon.force + tendon.area * self.stress
        return force if self.limit is None else np.minimum(force, tendon.area * self.limit)


def is_word(argument: object) -> bool:
    """Whether an argument is a name, and not text for a quantity."""
    return isinstance(argument, str) and argument[:1].isalpha()


def read_increase(
    read: Reader,
    increase: Given | None,
    section: PlainSection,
    strength: Array,
    tendon: PlainTendon,
    length: Array,
) -> Increase | None:
    """Read the ``stress_increase`` argument; none stands for compatibility."""
    limit = tendon.steel.greatest_stress
    if increase is not None and not is_word(increase):
        return Increase("given", read.nonnegative("stress_increase", increase, kinds.STRESS), limit)
    if increase == "compatibility":
        return None
    if increase == "en1992":
        return Increase("en1992", EN1992_INCREASE, limit)
    if increase == "aci318":
        return _aci318(read, section, strength, tendon, length)
    raise InputError(
        "stress_increase must be 'compatibility', 'en1992', 'aci318' or a stress such as "
        f"'100 MPa', not {increase!r:.40}"
    )


def _aci318(
    read: Reader, section: PlainSection, strength: Array, tendon: PlainTendon, length: Array
) -> Increase:
    steel, width = tendon.steel, section.outline.at(0.0)
    read.require(width > 0, "stress_increase='aci318' needs a section with some width at its top")
    read.require(
        steel.yield_stress is not None or not steel.strains,
        "stress_increase='aci318' needs the tendon's proof stress; give Steel.from_curve its "
        "yield_stress",
    )
    if steel.greatest_stress is not None:
        read.warn(_too_little_prestress(tendon, steel.greatest_stress))
    slender = length > ACI_SLENDERNESS * (1 + 1e-12) * section.height
    divisor, cap = np.where(slender, 300.0, 100.0), np.where(slender, 30 * KSI, 60 * KSI)
    ratio = tendon.area / (width * tendon.depth)
    stress = np.minimum(10 * KSI + strength / (divisor * ratio), cap)
    return Increase("aci318", stress, steel.yield_stress, ratio, divisor, cap)


def _too_little_prestress(tendon: PlainTendon, greatest: Array) -> Notice:
    """Only a measured curve tells the tensile strength. A yield stress is a lower bound to it."""
    prestress = tendon.force / tendon.area
    english, german = Text("{limit}", "{limit}")
    if not tendon.steel.strains:
        english, german = Text("more than its yield stress of {limit}", "mehr als {limit}")
    return Notice(
        prestress < greatest / 2,
        Text(
            "the formula of ACI 318-19 is for a prestress of at least half the steel's tensile "
            f"strength, but the tendon has {{stress}} of {english}",
            "die Formel nach ACI 318-19 gilt für eine Vorspannung von mindestens der halben "
            f"Zugfestigkeit des Stahls; das Spannglied hat aber {{stress}} von {german}",
        ),
        {"stress": (prestress, kinds.STRESS), "limit": (greatest, kinds.STRESS)},
    )
