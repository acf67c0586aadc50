"""The labels of pandas and xarray input: kept for messages, and compared so no rows are mixed up.

Neither library is imported. Their containers are known by their attributes.
"""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, Self, SupportsIndex, TypeAlias, cast

import numpy as np
from pint.facets.plain import PlainQuantity

from .errors import InputError
from .types import Container, Real

if TYPE_CHECKING:
    from pandas import Index


class Axis:
    """One axis of a labelled array: its size, and its pandas index or xarray name, or both."""

    def __init__(
        self, size: int, index: "Index[Any] | None" = None, dimension: Hashable = None
    ) -> None:
        self.size, self.index, self.dimension = size, index, dimension

    @property
    def is_numbered(self) -> bool:
        """Whether it has no labels but the positions 0, 1, 2 and so on."""
        return self.index is None or (
            self.index.dtype.kind in "iu" and np.array_equal(self.index, np.arange(self.size))
        )

    def label(self, position: int) -> str:
        return (
            ""
            if self.index is None or self.is_numbered
            else f"{self.index[[position]].tolist()[0]!r:.60}"
        )


Axes: TypeAlias = tuple[Axis | None, ...]
"""They line up with the last axes of the cases, as in broadcasting."""


def axes_of(value: Container) -> Axes:
    """The labelled axes of whatever a user gives."""
    kind = type(value)
    if isinstance(value, PlainQuantity):
        return axes_of(value.magnitude)
    if isinstance(value, Labelled):
        return value.labelled_axes
    if isinstance(value, list | tuple):
        axes: Axes = ()
        for item in value if value and not isinstance(value[0], str | float | int) else ():
            axes = joined("an item of the list", axes, axes_of(item))[0]
        return axes
    if hasattr(kind, "indexes") and hasattr(kind, "dims"):
        sizes = zip(value.dims, value.shape, strict=True)
        return tuple(Axis(size, value.indexes.get(name), name) for name, size in sizes)
    if hasattr(kind, "iloc"):
        return tuple(Axis(len(index), index) for index in value.axes)
    return ()


def joined(name: str, known: Axes, new: Axes) -> tuple[Axes, bool]:
    """The axes of both, and whether they pair rows whose labels have nothing in common."""
    if not known or not new:
        return known or new, False
    count = max(len(known), len(new))
    padded = ((None,) * (count - len(axes)) + axes for axes in (known, new))
    axes: list[Axis | None] = []
    unrelated = False
    for first, second in zip(*padded, strict=True):
        if first is None or second is None or first is second:
            axes.append(first or second)
        elif first.size != second.size:  # one is broadcast, or the shapes are refused anyway
            axes.append(max(first, second, key=lambda axis: axis.size))
        else:
            unrelated |= _differ(name, first, second)
            kept = second if first.index is None or not second.is_numbered else first
            kept = kept if first.is_numbered else first
            axes.append(Axis(kept.size, kept.index, first.dimension or second.dimension))
    return tuple(axes), unrelated


def _differ(name: str, first: Axis, second: Axis) -> bool:
    """Whether two axes of one size have other labels. It refuses labels that have moved."""
    if len({first.dimension, second.dimension} - {None}) > 1 and first.size > 1:
        raise InputError(
            f"{name} has the dimension {second.dimension!r} where the values before it have "
            f"{first.dimension!r}, and arrays are paired by position; pass them all through "
            "xarray.broadcast first"
        )
    if first.index is None or second.index is None or first.index.equals(second.index):
        return False
    ours, theirs = first.index.tolist(), second.index.tolist()
    shared = set(ours) & set(theirs)
    if (first.is_numbered or second.is_numbered) and set(ours) != set(theirs):
        return False
    moved = [a != b and (a in shared or b in shared) for a, b in zip(ours, theirs, strict=True)]
    if not any(moved):
        return bool(ours != theirs)
    error = InputError(
        f"{name} has its labels in another order than the values before it: at index "
        f"{(i := moved.index(True))} it has {theirs[i]!r:.60} where they have {ours[i]!r:.60}. "
        f"This concerns {sum(moved)} of {len(moved)} cases. Rows are paired by position, so put "
        "the columns in one order first, as with column.reindex(table.index), or with "
        "reindex_like in xarray. To pair them as they stand, give column.to_numpy()"
    )
    error.indices = tuple(np.flatnonzero(moved).tolist())
    raise error


class Labelled(np.ndarray[Any, Any]):
    """The numbers in a quantity that came from labelled input. Arithmetic keeps the labels.

    Whatever may reorder the numbers, such as an index or a sort, gives an array without labels.
    """

    labelled_axes: Axes = ()

    def __array_ufunc__(self, ufunc: np.ufunc, method: Any, *inputs: Any, **options: Any) -> Any:
        axes: Axes = ()
        if method == "__call__" and ufunc.signature is None:
            for operand in inputs:
                axes = joined("the second operand", axes, axes_of(operand))[0]
        if targets := options.get("out"):
            options["out"] = tuple(map(_bare, targets))
        result = getattr(ufunc, method)(*map(_bare, inputs), **options)
        if targets and len(targets) == 1:
            return targets[0]
        is_numbers = type(result) is np.ndarray and result.dtype.kind == "f"
        return labelled(result, axes) if is_numbers else result

    def __array_function__(self, function: Any, types: Any, args: Any, options: Any) -> Any:
        result = super().__array_function__(function, types, args, options)
        return (
            _bare(result) if isinstance(result, Labelled) and not result.labelled_axes else result
        )

    def __copy__(self) -> Self:
        return cast("Self", labelled(np.array(self), self.labelled_axes))

    def __deepcopy__(self, memo: object) -> Self:
        return self.__copy__()

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[object, ...]:
        return labelled, (_bare(self), self.labelled_axes)

    def __repr__(self) -> str:
        return repr(_bare(self))


def labelled(array: Real, axes: Axes) -> Real:
    """A view of the array that carries these labels, if there are any."""
    if not axes or not isinstance(array, np.ndarray) or not array.ndim:
        return array
    view = array.view(Labelled)
    view.labelled_axes = axes
    return view


def _bare(value: object) -> object:
    return value.view(np.ndarray) if isinstance(value, Labelled) else value
