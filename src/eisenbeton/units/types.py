"""Names for the types that pass between the layers."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .arrays import Array as Array
from .arrays import Cases as Cases
from .arrays import Mask as Mask
from .quantities import Given as Given
from .registry import Quantity as Quantity

Real: TypeAlias = float | Array
"""A plain number in N and mm, or a pure number: one for all cases, or one for each."""
Flags: TypeAlias = bool | np.bool_ | Mask
"""Yes or no: one answer for all cases, or one for each."""
Indices: TypeAlias = NDArray[np.intp]
Strings: TypeAlias = str | NDArray[np.str_]
"""A word for each case."""
