"""The verdict on an axial force and a moment, which ``ultimate`` and ``interaction`` share."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...core import Text, anywhere
from ...core.verdict import Criterion, Remark, Verdict
from ...units import Array, Cases
from ...units.types import Flags, Real
from .. import omissions
from ..section.result import SectionResult
from ..section.steel import yield_strain
from .checks import is_within, utilisation_of
from .model import Design
from .solver import Failure, normal_range, solve

STEEL, CONCRETE = Text("steel", "Stahl"), Text("concrete", "Beton")
_BENDING = Text("in bending", "Biegebruch")
_AXIAL = Text("under the axial force", "Bruch unter Normalkraft")

NO_YIELD = Text(
    "No steel yields in tension, so the failure comes without warning.",
    "Kein Stahl fließt auf Zug; der Bruch kündigt sich also nicht an.",
)
_BARE_STRENGTHS = Text(
    "No safety factors on the materials.", "Ohne Sicherheitsbeiwerte der Baustoffe."
)
_BARE_LOADS = Text(
    "The loads are those of the earlier calculation, with no load factor.",
    "Die Lasten sind die der vorangehenden Berechnung, ohne Lastbeiwert.",
)
_SECONDARY = Text(
    "The acting moment must include the secondary moment of the prestress; none was added to it.",
    "Das einwirkende Moment muss das Zwängungsmoment aus Vorspannung enthalten; es wurde keines "
    "hinzugefügt.",
)


@dataclass(frozen=True)
class Loading:
    """What acts on a section, beside what the section resists at that axial force."""

    normal: Array
    hogging: Flags
    moment: Array | None
    opposite: Real
    """The resistance to bending the other way; zero where it plainly has the other sign."""
    carried: Flags
    """Whether the section carries the axial force. If not, it is solved at the nearest one."""
    of_normal: Real
    """The axial force over the greatest of its sign that the section carries."""
    of_moment: Real

    @property
    def utilisation(self) -> Array:
        share: Array = np.maximum(self.of_normal, self.of_moment)
        return share


def loaded(
    design: Design,
    normal: Array,
    moment: Array | None,
    hogging: Flags,
    cases: Cases,
    *,
    both_ways: bool = False,
) -> tuple[Loading, Failure]:
    """Solve the section under its loads; ``both_ways`` asks for ``opposite`` in every case."""
    carried: Flags = np.True_
    of_normal: Real = 0.0
    opposite: Real = 0.0
    nearest = normal
    if both_ways or anywhere(normal) or design.is_prestrained:
        compression, tension = normal_range(design, cases)
        carried = is_within(normal, compression, tension)
        nearest = np.minimum(np.maximum(normal, compression), tension)
        end = np.where(normal < 0, compression, tension)
        with np.errstate(all="ignore"):
            share = np.where(normal * end > 0, normal / end, 0)
        # Prestress alone may crush a section, and one with no steel takes no tension at all.
        of_normal = np.where(carried | (share > 1), share, np.inf)[()]
        opposite = solve(design, nearest, np.logical_not(hogging), cases).moment
    found = solve(design, nearest, hogging, cases)
    of_moment: Real = 0.0
    if moment is not None:
        share = utilisation_of(design, moment, found.moment, opposite, hogging)
        of_moment = np.where(carried, share, 0)[()]
    return Loading(normal, hogging, moment, opposite, carried, of_normal, of_moment), found


def steel_yields(design: Design, found: Failure) -> Flags:
    yields: Flags = np.False_
    for layer, line in zip(design.layers, design.steel_strains(found.strain), strict=True):
        strain = np.maximum(line.at(layer.top), line.at(layer.bottom))
        yields = yields | (strain * (layer.area > 0) >= yield_strain(layer.steel) * (1 - 1e-9))
    return yields


def steel_breaks(design: Design, found: Failure) -> Flags:
    """Whether steel reaches its last strain before the concrete crushes."""
    breaks: Flags = found.steel_governs & (sum(layer.area for layer in design.layers) > 0)
    return breaks


def verdict_of(
    design: Design, loading: Loading, found: Failure, of_buckling: Iterable[Criterion] | None = None
) -> Verdict:
    """Each criterion of the section is named after the material that limits the resistance."""
    if of_buckling is None:
        of_buckling = [Criterion(omissions.BUCKLING, where=loading.normal < 0)]
    yields = steel_yields(design, found)
    by_steel = yields | steel_breaks(design, found)
    crushed = (loading.normal <= 0) & (loading.of_normal > 0)
    criteria = [
        Criterion(STEEL, loading.of_moment, by_steel, detail=_BENDING),
        Criterion(CONCRETE, loading.of_moment, np.logical_not(by_steel), detail=_BENDING),
        Criterion(STEEL, loading.of_normal, loading.normal > 0, detail=_AXIAL),
        Criterion(CONCRETE, loading.of_normal, crushed, detail=_AXIAL),
        Criterion(omissions.SHEAR),
        *of_buckling,
        Criterion(omissions.DECK_JOINT, where=bool(design.added)),
        Criterion(omissions.OTHER_POSITIONS, where=design.position is not None),
    ]
    remarks = [remarks_on_strengths(design), Remark(NO_YIELD, np.logical_not(yields))]
    return Verdict.of(criteria, remarks)


def remarks_on_strengths(design: Design) -> Remark:
    return Remark(_BARE_STRENGTHS, np.logical_not(design.has_factors))


def remarks_on_loads(source: SectionResult, normal: Array, moment: Array) -> Iterator[Remark]:
    """What a reader must know of loads that are held against the state of an earlier result."""
    state = source._state
    same_moment = np.isclose(moment, state.moment, rtol=1e-9, atol=1)
    yield Remark(_BARE_LOADS, same_moment & np.isclose(normal, state.normal, rtol=1e-9, atol=1))
    if anywhere(~same_moment):
        yield Remark(_SECONDARY, ~same_moment & (np.abs(source._secondary_moment()) > 1))
