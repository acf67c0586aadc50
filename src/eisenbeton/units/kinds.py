"""The kinds of quantity: their unit in the kernels and in each system, and their usual range."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Literal, TypeAlias

System: TypeAlias = Literal["technical", "SI", "US"]


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of quantity. All units are text in our own notation; all limits are in ``base``."""

    name: str
    base: str
    technical: str
    SI: str
    US: str
    usual: tuple[float, float] | None = None
    """Magnitudes outside this range, zero aside, draw a warning."""
    limit: float | None = None
    """A pure number of greater magnitude is refused."""
    german: str = ""
    """What a warning calls it in German; needed where there is a usual range."""
    is_width: bool = False
    """Whether it is a length across the section, which a slab has per metre or foot."""

    def unit(self, system: System) -> str:
        """The unit in which a result of this kind is given."""
        unit: str = getattr(self, system)
        return unit


LENGTH = Kind("a length", "mm", "cm", "mm", "in")
WIDTH = replace(LENGTH, is_width=True)
"""For the ``b`` of a sheet's formulas. In a slab it is 100 cm/m or 12 in/ft, so they add up."""
SPAN = Kind("a length", "mm", "m", "m", "ft")
AREA = Kind("an area", "mm²", "cm²", "mm²", "in²")
SECTION_MODULUS = Kind("a section modulus", "mm³", "cm³", "mm³", "in³")
INERTIA = Kind("a second moment of area", "mm⁴", "cm⁴", "mm⁴", "in⁴")
FORCE = Kind("a force", "N", "Mp", "kN", "kip")
MOMENT = Kind("a moment", "N·mm", "Mpm", "kNm", "kip·ft")
STRESS = Kind("a stress", "N/mm²", "kp/cm²", "N/mm²", "psi")
LINE_LOAD = Kind("a force per length", "N/mm", "Mp/m", "kN/m", "kip/ft")
CURVATURE = Kind("a curvature", "1/mm", "1/m", "1/m", "1/in")
BENDING_STIFFNESS = Kind("a bending stiffness", "N·mm²", "Mp·m²", "kN·m²", "kip·in²")
STRESS_GRADIENT = Kind("a stress per length", "N/mm³", "kp/cm³", "N/mm³", "lbf/in³")
COMPLIANCE = Kind("a strain per stress", "mm²/N", "cm²/kp", "mm²/N", "1/psi")
NUMBER = Kind("a pure number", "", "", "", "")

# The usual ranges are wide on purpose: they catch slips of units, not unusual materials.
CONCRETE_MODULUS = replace(
    STRESS, name="a concrete modulus", german="einen E-Modul von Beton", usual=(4e3, 7e4)
)
STEEL_MODULUS = replace(
    STRESS, name="a steel modulus", german="einen E-Modul von Stahl", usual=(9e4, 3e5)
)
CONCRETE_STRENGTH = replace(
    STRESS, name="a concrete strength", german="eine Betondruckfestigkeit", usual=(4.5, 150)
)
TENSILE_STRENGTH = replace(
    STRESS, name="a concrete tensile strength", german="eine Betonzugfestigkeit", usual=(0.4, 12)
)
STEEL_STRENGTH = replace(
    STRESS, name="a steel strength", german="eine Stahlfestigkeit", usual=(150, 2200)
)
PRESTRESS = replace(STRESS, name="a prestress", german="eine Vorspannung", usual=(20, 2200))
ALLOWABLE_CONCRETE_STRESS = replace(
    STRESS,
    name="an allowable concrete stress",
    german="eine zulässige Betonspannung",
    usual=(1, 39),
)
ALLOWABLE_TENSION = replace(
    STRESS,
    name="an allowable concrete tension",
    german="eine zulässige Betonzugspannung",
    usual=(0.05, 9),
)
ALLOWABLE_STEEL_STRESS = replace(
    STRESS, name="an allowable steel stress", german="eine zulässige Stahlspannung", usual=(40, 990)
)
MODULAR_RATIO = replace(
    NUMBER, name="a modular ratio", german="ein Verhältnis der E-Moduln", usual=(2, 60)
)

STRAIN = replace(NUMBER, name="a strain", limit=0.2)
FREE_STRAIN = replace(NUMBER, name="a shrinkage or other free strain", limit=0.005)
USUAL_SHRINKAGE = 0.0018
STEEL_RATIO = replace(NUMBER, name="a reinforcement ratio", limit=0.1)
CREEP = replace(
    NUMBER, name="a creep coefficient", german="eine Kriechzahl", usual=(0, 8), limit=50
)

GENERAL = (
    LENGTH,
    AREA,
    SECTION_MODULUS,
    INERTIA,
    FORCE,
    MOMENT,
    STRESS,
    LINE_LOAD,
    CURVATURE,
    BENDING_STIFFNESS,
    STRESS_GRADIENT,
    COMPLIANCE,
)
"""One kind for each dimension."""

STRIP = 1000.0
"""In mm: the kernels take a slab as a strip of this width, so their values are per metre."""

GROW_WITH_WIDTH = frozenset({"mm²", "mm³", "mm⁴", "N", "N·mm", "N/mm", "N·mm²", "1/(N·mm)"})
"""The base units of the kinds whose values depend on how wide a strip of slab is taken."""


@cache
def per_width(kind: Kind) -> Kind:
    """The kind as a slab has it. Depths, stresses and their like stay as they are.

    >>> [per_width(kind).US for kind in (MOMENT, LINE_LOAD, WIDTH, STRESS)]
    ['kip·ft/ft', 'kip/ft²', 'in/ft', 'psi']
    """
    if kind.base not in GROW_WITH_WIDTH and not kind.is_width:
        return kind
    return replace(
        kind,
        name=f"{kind.name} per width",
        base=_per(kind.base, "m"),
        technical=_per(kind.technical, "m"),
        SI=_per(kind.SI, "m"),
        US=_per(kind.US, "ft"),
        is_width=False,
    )


def _per(unit: str, length: str) -> str:
    above, _, below = unit.partition("/")
    if above == "1":
        return f"{length}/{below}"
    if not below:
        return f"{unit}/{length}"
    return f"{unit}²" if below == length else f"{above}/({below}·{length})"
