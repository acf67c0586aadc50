"""What an object or a result remembers of its arguments, and how it gives values their units."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ..units import kinds
from ..units.case_names import Argument, CaseNames
from ..units.kinds import Kind, System
from ..units.labels import Axes
from ..units.quantities import read_only, to_quantity
from ..units.registry import Quantity
from ..units.types import Array, Cases, Flags, Real
from .conditions import require
from .notices import Notice
from .widths import Widths

if TYPE_CHECKING:
    from pandas import Index


@dataclass(frozen=True, eq=False)
class Inputs:
    """What a reader learnt from its arguments, kept by the object that was made from them."""

    cases: Cases
    force_system: System | None
    length_system: System | None
    notices: tuple[Notice, ...]
    widths: Widths = Widths()  # noqa: RUF009
    axes: Axes = ()
    arguments: tuple[Argument, ...] = ()
    """Only those that are arrays."""

    @property
    def system(self) -> System:
        """The system of the first argument with a force in it, or else of the first length."""
        return self.force_system or self.length_system or "SI"

    @property
    def per_width(self) -> bool:
        """Whether areas, forces and moments are a slab's, and so per metre or foot."""
        return bool(self.widths.slab or self.widths.per_width)

    @property
    def labels(self) -> "Index[Any] | None":
        """The pandas index of the cases, if they are one row and came with one; else ``None``."""
        axis = self.axes[-1] if self.axes else None
        return axis.index if axis and self.cases == (axis.size,) else None

    @property
    def names(self) -> CaseNames:
        return CaseNames(self.axes, self.arguments, self.per_width)

    def require(self, holds: Flags, message: str) -> None:
        """Raise an InputError that names the cases concerned, unless it holds everywhere."""
        require(holds, message, self.names)

    def kind(self, kind: Kind) -> Kind:
        """The kind as this member has it: per width, if it is a slab."""
        return kinds.per_width(kind) if self.per_width else kind

    def quantity(self, value: Array | float, kind: Kind) -> Quantity:
        """A value in N and mm as a read-only quantity of the inputs' system, one for each case."""
        each = spread(value, self.cases) if self.cases else value
        return to_quantity(each, self.kind(kind), self.system, self.axes)

    def number(self, value: Array | float) -> Real:
        """A pure number: a float, or a read-only array with one for each case."""
        if not self.cases and isinstance(value, float) and value == value:
            return float(value) + 0.0
        return read_only(spread(value, self.cases))

    def each(self, values: ArrayLike) -> Any:
        """Words or truth values: a plain one, or a read-only array with one for each case."""
        return np.broadcast_to(values, self.cases) if self.cases else np.asarray(values).item()


def spread(value: Array | float, cases: Cases) -> Array:
    """The value once for each case, without a copy. Leading axes, such as layers, stay."""
    array = np.asarray(value, dtype=float)
    if not cases or array.shape == cases:
        return array
    return np.broadcast_to(array, np.broadcast_shapes(array.shape, cases))
