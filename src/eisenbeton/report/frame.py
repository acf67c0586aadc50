"""A result as the columns of a table: one for each public attribute."""

import warnings
from collections.abc import Container, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import cache, cached_property, lru_cache
from types import ModuleType
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pint.facets.plain import PlainQuantity

from ..core import Inputs
from ..core.result import Result
from ..model.frozen import Frozen
from ..units import ConvergenceError, InputError, ValidityWarning, format_unit
from ..units.conversion import powers_of
from ..units.errors import warn
from ..units.notation import Powers
from ..units.types import Flags
from .document.view import View
from .extras import from_extra

if TYPE_CHECKING:
    from pandas import DataFrame, Index

Texts: TypeAlias = NDArray[np.object_]

MOST_OWN_WARNINGS = 10_000
"""A warning about more cases than this is worded once for all of them, which is much faster."""


class Attribute(NamedTuple):
    """A named value without its unit: a number, a word, a truth value, or an array of these."""

    name: str
    unit: Powers
    values: Any


def frame_of(result: Result) -> "DataFrame":
    """A row for each case. A value for each layer or support gets a column for each."""
    pandas = from_extra("pandas")
    inputs = result._inputs
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        attributes = list(attributes_of(result))
    points: tuple[int, ...] = ()
    if result._analysis == "interaction":
        # A curve alone has a row for each of its points. With loads, the loads are the rows.
        curve = [each for each in attributes if each.name in ("normal", "moment")]
        if not result._verdict.checked:
            points = np.shape(curve[0].values)[:1]
        else:
            attributes = [each for each in attributes if each.name not in ("normal", "moment")]
    cases = (*points, *inputs.cases)
    columns = {
        heading(name, unit): np.broadcast_to(values, cases).flatten()
        for attribute in attributes
        for name, unit, values in split(attribute, len(cases))
    }
    texts = _warnings_by_case(inputs, [str(each.message) for each in caught])
    columns["warnings"] = np.broadcast_to(texts, cases).flatten()
    frame: DataFrame = pandas.DataFrame(columns, index=_index(pandas, inputs, points))
    return frame


def frame_along(result: Result, without: str) -> "DataFrame":
    """A row for each position along a beam. Attributes whose names end like this are left out."""
    along = (each for each in attributes_of(result) if not each.name.endswith(without))
    columns = {heading(name, unit): values for name, unit, values in along}
    frame: DataFrame = from_extra("pandas").DataFrame(columns)
    return frame


def attributes_of(
    record: object, prefix: str = "", *, inner: bool = False, without: Container[str] = ()
) -> Iterator[Attribute]:
    """The public values of a result. One that this result cannot give is left out."""
    for name in _public_names(type(record)):  # type: ignore[arg-type]
        if name in without:
            continue
        try:
            value = getattr(record, name)
        except InputError:  # such as a cracking moment, where no tensile strength was given
            continue
        except ConvergenceError as error:
            warn(f"{prefix}{name} could not be calculated: {error}", ValidityWarning)
            continue
        if isinstance(value, PlainQuantity):  # by far the most usual
            yield Attribute(prefix + name, powers_of(value), value.magnitude)
            continue
        # The state at another time has its own other times again, and "final" is the result itself.
        first = value[0] if isinstance(value, tuple) and value else value
        if value is record or (inner and isinstance(first, Result) and name != "deck"):
            continue
        yield from _attributes_in(prefix + name, value, record)


def _attributes_in(name: str, value: object, owner: object) -> Iterator[Attribute]:
    if name.endswith("not_checked") and isinstance(owner, Result) and owner._inputs.cases:
        value = owner._verdict.left_out("en")
    if isinstance(value, PlainQuantity):
        yield Attribute(name, powers_of(value), value.magnitude)
    elif isinstance(value, str | int | float | np.generic | np.ndarray):
        yield Attribute(name, (), value)
    elif name.endswith("not_checked") and isinstance(value, tuple):
        yield Attribute(name, (), "; ".join(value))
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from _attributes_in(f"{name}.{key}", item, owner)
    elif isinstance(value, tuple | list):
        for i, item in enumerate(value):
            yield from _attributes_in(f"{name}[{i}]", item, owner)
    elif is_dataclass(value) and not isinstance(value, Frozen):  # a Frozen is an input
        yield from attributes_of(value, f"{name}.", inner=True)


@cache
def _public_names(kind: type) -> tuple[str, ...]:
    """What an analysis adds comes before what all sections have, since it is what was asked."""
    names = [field.name for field in fields(kind)] if is_dataclass(kind) else []
    for base in kind.__mro__:
        members = () if base is Result else vars(base).items()
        names += [name for name, each in members if isinstance(each, property | cached_property)]
    public = (name for name in dict.fromkeys(names) if not name.startswith("_"))
    return tuple(sorted(public, key=lambda name: name in ("initial", "stages", "sustained")))


def split(attribute: Attribute, kept_axes: int) -> Iterator[Attribute]:
    """One attribute for each index of the leading axes, named as that index is written."""
    name, unit, values = attribute
    leading = values.ndim - kept_axes if isinstance(values, np.ndarray) else 0
    if leading <= 0:
        yield attribute
        return
    for index in np.ndindex(values.shape[:leading]):
        yield Attribute(f"{name}[{', '.join(map(str, index))}]", unit, values[index])


@lru_cache(maxsize=1024)
def heading(name: str, unit: Powers) -> str:
    return f"{name} [{format_unit(unit)}]" if unit else name


def _warnings_by_case(inputs: Inputs, of_attributes: list[str]) -> Texts:
    """Each case's own warnings, and then those that reading the attributes has raised."""
    texts = np.full(inputs.cases, "", dtype=object)

    for notice in inputs.notices:
        where = np.broadcast_to(notice.where, inputs.cases)
        if where.sum() > MOST_OWN_WARNINGS:
            texts = _with_line(texts, where, notice.text(inputs.system))
            continue
        alone = replace(inputs, notices=(notice,))
        varies, text = any(np.ndim(value) for value, _ in notice.values.values()), ""
        for index in map(tuple, np.argwhere(where)):
            if varies or not text:
                (own,) = View(alone, index, inputs.system, "en").notices()
                text = own.text(inputs.system)
            texts[index] += f"\n{text}" if texts[index] else text
    for text in dict.fromkeys(of_attributes):
        texts = _with_line(texts, True, text)
    return texts


def _with_line(texts: Texts, where: Flags, line: str) -> Texts:
    """Equal texts stay one object, so that a million cases take no memory for them."""
    longer = cache(lambda text: f"{text}\n{line}" if text else line)
    return np.where(where, np.asarray(np.frompyfunc(longer, 1, 1)(texts), dtype=object), texts)


def _index(pandas: ModuleType, inputs: Inputs, points: tuple[int, ...]) -> "Index[Any]":
    """A level for each axis, with the labels of the input where it had any."""
    cases = inputs.cases or (1,) * (not points)
    axes = ((None,) * len(cases) + inputs.axes)[len(inputs.axes) :]
    levels = [pandas.RangeIndex(size, name="point") for size in points]
    for i, (size, axis) in enumerate(zip(cases, axes, strict=True)):
        if axis and axis.size == size and axis.index is not None:
            levels.append(axis.index)
        else:
            levels.append(pandas.RangeIndex(size, name=f"axis {i}" if len(cases) > 1 else "case"))
    index: Index[Any] = levels[0]
    if len(levels) > 1:
        index = pandas.MultiIndex.from_product([level.to_flat_index() for level in levels])
    return index
