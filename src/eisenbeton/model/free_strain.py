"""A strain that the section would take if each fibre were free, such as from temperature."""

import re
from dataclasses import dataclass

from ..core import Reader
from ..units import Given, InputError, Quantity, kinds
from ..units.types import Real
from .frozen import Frozen, flag, points, stacked
from .geometry import Polyline
from .shapes import descending

_TEMPERATURE = re.compile(r"°|[℃℉]|\d ?[KCF]\b|kelvin|celsius|fahrenheit|deg|grad", re.IGNORECASE)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class FreeStrain(Frozen):
    """A free strain that varies over the depth, linearly between its points.

    Parameters
    ----------
    depths
        From the top down, covering the section. Repeat one for a step.
    strains
        The free lengthening at each depth: for temperature, the coefficient of expansion times
        the warming. Its sign is opposite to that of ``shrinkage``.
    in_steel
        Whether the steel takes the same free strain, as under temperature. Give ``False`` for
        uneven shrinkage.

    Examples
    --------
    >>> warm_top = FreeStrain(depths=[0, "10 cm", "50 cm"], strains=[1e-5 * 15, 0, 0])
    >>> warm_top.depths
    <Quantity([ 0. 10. 50.], 'centimeter')>
    """

    depths: Quantity
    strains: Real
    in_steel: bool

    def __init__(self, *, depths: Given, strains: Given, in_steel: bool = True) -> None:
        read = Reader()
        named_depths, named_strains = points(depths=depths, strains=strains)
        levels = descending(read, named_depths)
        for name, item in named_strains:
            _refuse_temperature(name, item)
        free = tuple(read.signed(name, item, kinds.FREE_STRAIN) for name, item in named_strains)
        self._plain: Polyline
        self._freeze(
            depths=read.quantity(stacked(levels, read.cases), kinds.LENGTH),
            strains=read.number(stacked(free, read.cases)),
            in_steel=flag("in_steel", in_steel),
            _plain=Polyline.through(levels, free),
            _inputs=read.inputs,
        )


def _refuse_temperature(name: str, item: Given) -> None:
    written = getattr(item, "units", None) or (item if isinstance(item, str | list | tuple) else "")
    if _TEMPERATURE.search(str(written)):
        raise InputError(
            f"{name} is a temperature, but must be a strain. Multiply the warming by the "
            "coefficient of expansion: with 1e-5 per kelvin, 15 K gives 1e-5 * 15. A difference "
            "of 9 °F is one of 5 K"
        )
