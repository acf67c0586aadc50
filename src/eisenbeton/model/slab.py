"""A slab: a section without sides, whose areas, forces and moments are all per width."""

import numpy as np

from ..core import Reader
from ..units import Given, kinds
from .shapes import Shape, shape_through


def slab(*, thickness: Given) -> Shape:
    """The outline of a solid slab that spans one way. It takes and gives values per width.

    Give its steel as bars at a spacing (``"Ø 10/12"``), as a welded mesh (``"R 131"``) or as an
    area per width (``"6,54 cm²/m"``). Give a moment as ``"0,72 tm/m"``, a force as ``"40 kN/m"``,
    and the load on a span as ``"500 kg/m²"``. Every result, plot and sheet then answers per metre,
    or per foot in US units.

    A plain total, such as ``"0,72 tm"`` or ``"5 Ø 10"``, is taken for a strip 1 m wide, as in the
    old calculations. With US units a total is refused, because a strip of 1 ft may be meant.

    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> floor = eb.Section(
    ...     shape=slab(thickness="12 cm"),
    ...     concrete=eb.Concrete(),
    ...     layers=[eb.Layer(bars="Ø 10/12", depth="10,5 cm", steel=steel)],
    ... )
    >>> allowed = eb.allowable_moment(
    ...     floor, allowable_concrete="50 kg/cm²", allowable_steel="1200 kg/cm²", modular_ratio=15
    ... )
    >>> print(f"{allowed.moment:.2f~P}")
    0.73 Mpm/m
    """
    read = Reader()
    height = read.positive("thickness", thickness, kinds.LENGTH)
    top, strip = np.array(0.0)[()], np.array(kinds.STRIP)[()]
    return shape_through(read, (top, height), (strip, strip), slab=True)
