"""Names for the types that pass between the layers."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pint.facets.plain import PlainQuantity

from .registry import Quantity as Quantity

MAX_CASES = 5_000_000

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Cases: TypeAlias = tuple[int, ...]
"""The shape of an array of cases, or the index of one case in it."""
Given: TypeAlias = PlainQuantity[Any] | str | ArrayLike | list[Any] | tuple[Any, ...]
"""What an argument may be: a quantity, text, a number, or an array of one of these."""
Real: TypeAlias = float | Array
"""A plain number in N and mm, or a pure number: one for all cases, or one for each."""
Flags: TypeAlias = bool | np.bool_ | Mask
"""Yes or no: one answer for all cases, or one for each."""
Indices: TypeAlias = NDArray[np.intp]
Strings: TypeAlias = str | NDArray[np.str_]
"""A word for each case."""
Container: TypeAlias = Any
"""What a user gave, before it is checked. One of pandas or xarray is known by its attributes."""

NIL: Array = np.zeros(())[()]
"""Zero for all cases, where a sum of arrays begins or an array is asked for."""
