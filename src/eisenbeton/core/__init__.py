"""What every analysis shares: the reader, notices, text, the base of results, and the verdict.

Every function with physical arguments has this shape. Between the reader's two ends all values
are plain NumPy floats or arrays in N and mm.

>>> from eisenbeton.units import format_quantity, kinds
>>> def stress(*, force, area):
...     read = Reader()
...     force = read.signed("force", force, kinds.FORCE)
...     area = read.positive("area", area, kinds.AREA)
...     return read.quantity(force / area, kinds.STRESS)
>>> format_quantity(stress(force="1,2 t", area=["10 cm²", "20 cm²"]))
'[120, 60] kp/cm²'

The reader refuses a wrong dimension, sign or shape, a bare number and NaN by name and index;
catches slips by the argument's kind; and notes the unit system. ``read.require`` states any
other condition, ``refuse`` one that quotes its figures, and ``read.warn(Notice(...))`` a warning.
"""

from .cases import anywhere, everywhere
from .conditions import require, require_converged
from .inputs import Inputs, spread
from .notices import Notice
from .reader import Reader, refuse
from .text import Text

__all__ = [
    "Inputs",
    "Notice",
    "Reader",
    "Text",
    "anywhere",
    "everywhere",
    "refuse",
    "require",
    "require_converged",
    "spread",
]
