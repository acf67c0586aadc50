"""Stirrups and bent-up bars."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core import Reader
from ..units import Array, Given, InputError, Quantity, kinds
from ..units.types import Real
from .bars import names_bars, read_bars
from .frozen import Frozen
from .layers import include_steel
from .materials import Steel

_SPACING = replace(
    kinds.LENGTH, name="a spacing of shear steel", german="einen Bügelabstand", usual=(25, 2500)
)
_FLATTEST = 30


@dataclass(frozen=True)
class PlainShearSteel:
    area: Real
    spacing: Real
    angle: Real
    """To the beam's axis, in degrees."""
    elastic_limit: Real
    """Infinite if the steel was given no strength."""

    @property
    def effective(self) -> Real:
        """(A / s) (sin α + cos α): the shear that it carries, for each unit of stress and of z."""
        angle = np.radians(self.angle)
        effective: Real = self.area / self.spacing * (np.sin(angle) + np.cos(angle))
        return effective


NO_SHEAR_STEEL = PlainShearSteel(0.0, 1.0, 90.0, np.inf)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class ShearSteel(Frozen):
    """Stirrups or bent-up bars at an even spacing, for a section's ``shear_steel``.

    :func:`check` finds their stress from a truss with struts at 45°. Where their spacing changes
    along a beam, give a :class:`Stretch` with another section.

    Parameters
    ----------
    bars
        All the legs at one place, so ``"2 Ø 8"`` for one closed stirrup. In a :func:`slab` they
        are those of one metre's width.
    area
        In place of ``bars``, the area of those legs.
    spacing
        The distance from one place to the next, along the beam's axis.
    steel
        Their :class:`Steel`.
    angle
        Their angle to the beam's axis in degrees, from 30 to 90. Bent-up bars usually have 45, and
        are taken to rise towards the support.

    Examples
    --------
    >>> mild = Steel(modulus="2 100 000 kg/cm²")
    >>> round(ShearSteel(bars="2 Ø 8", spacing="20 cm", steel=mild).area, 3)
    <Quantity(1.005, 'centimeter ** 2')>
    """

    area: Quantity
    spacing: Quantity
    steel: Steel
    angle: Real

    def __init__(
        self,
        *,
        bars: str | Sequence[str] | None = None,
        area: Given | None = None,
        spacing: Given,
        steel: Steel,
        angle: Given = 90,
    ) -> None:
        if (area is None) == (bars is None):
            raise InputError("give shear steel either bars, such as '2 Ø 8', or area, as '1 cm²'")
        if isinstance(area, str) and names_bars(area):
            raise InputError(f"area {area!r:.40} names bars; pass it as bars= instead")
        if isinstance(bars, str) and ("/" in bars or "@" in bars):
            raise InputError(
                f"bars {bars!r:.40} has a spacing in it; count the legs at one place, as in "
                "bars='2 Ø 8', and give the spacing along the beam as spacing='20 cm'"
            )
        read = Reader(allow_per_width=True)
        material = include_steel(read, steel)
        size = read_bars(read, bars) if area is None else read.nonnegative("area", area, kinds.AREA)
        apart = read.positive("spacing", spacing, _SPACING)
        degrees = _read_angle(read, angle)
        limit = np.inf if material.elastic_limit is None else material.elastic_limit
        self._plain: PlainShearSteel
        self._freeze(
            area=read.quantity(size, kinds.AREA),
            spacing=read.quantity(apart, kinds.LENGTH),
            steel=steel,
            angle=read.number(degrees),
            _plain=PlainShearSteel(size, apart, degrees, limit),
            _inputs=read.inputs,
        )


def _read_angle(read: Reader, angle: Given) -> Array:
    """A bare number is in degrees. One with a unit is read as pint does, in radians."""
    if isinstance(angle, str):
        angle = angle.removesuffix("°")
    degrees = read.signed("angle", angle, kinds.NUMBER)
    if getattr(angle, "units", None) in ("degree", "radian"):
        degrees = np.degrees(degrees)
    read.require(
        (degrees >= _FLATTEST - 1e-9) & (degrees <= 90 + 1e-9),
        f"angle is in degrees to the beam's axis, from {_FLATTEST} to 90: 90 for stirrups, and "
        "usually 45 for bent-up bars",
    )
    return degrees
