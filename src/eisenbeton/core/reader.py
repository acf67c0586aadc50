"""The one place where arguments lose their units, and where results get them back."""

import math
import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..units import kinds
from ..units.case_names import Argument, CaseNames, error_about, first_index, with_cases
from ..units.containers import single, split, typed_unit
from ..units.conversion import factor_between, with_one_length
from ..units.errors import InputError, InputWarning
from ..units.formatting import format_unit
from ..units.kinds import Kind, System
from ..units.labels import Axes, axes_of, joined
from ..units.notation import Powers, read_unit, system_of
from ..units.registry import MOMENT_UNITS, Quantity, unit_of
from ..units.types import MAX_CASES, Array, Cases, Flags, Real
from .cases import anywhere, everywhere
from .conditions import CHECK_THE_ARGUMENTS, require, require_converged
from .inputs import Inputs
from .notices import Notice
from .plausibility import excess_shrinkage, misread_thousands, refuse_past_limit, unusual
from .text import Text
from .widths import WHOLE_WIDTH, Widths

# In N and mm. Beyond these, products of a few arguments would overflow or vanish.
_LARGEST = 1e24
_SMALLEST_POSITIVE = 1e-12
_NEGLIGIBLE = 1e-60

_DIVIDES = re.compile(r"/|\b(?:per|pro|je) ")
_NO_WIDTHS = Widths()


class _Unit(NamedTuple):
    """What a unit means for an argument of some kind."""

    factor: float
    system: System
    has_force: bool
    per_width: bool


_BARE = _Unit(1.0, "SI", False, False)


class Reader:
    """Checks the arguments of one call, and gives them as plain arrays in N and mm.

    It takes values per width once it has included a slab. A part that is made before it meets its
    section, such as a layer or a load, takes them with ``allow_per_width``.
    """

    def __init__(self, *, allow_per_width: bool = False) -> None:
        self.cases: Cases = ()
        self._allow_per_width = allow_per_width
        self._force_system: System | None = None
        self._length_system: System | None = None
        self._notices: list[Notice] = []
        self._widths = _NO_WIDTHS
        self._axes: Axes = ()
        self._arguments: tuple[Argument, ...] = ()
        self._inputs: Inputs | None = None

    def signed(self, name: str, value: object, kind: Kind) -> Array:
        """An argument of either sign."""
        return self._read(name, value, kind, -math.inf, "", "")

    def nonnegative(self, name: str, value: object, kind: Kind, hint: str = "") -> Array:
        """An argument that is zero or positive. The hint tells the sign convention."""
        return self._read(name, value, kind, 0.0, "must not be negative", hint)

    def positive(self, name: str, value: object, kind: Kind, hint: str = "") -> Array:
        """An argument that is greater than zero."""
        return self._read(name, value, kind, _SMALLEST_POSITIVE, "must be positive", hint)

    def shrinkage(self, name: str, strain: Array) -> Array:
        """A shrinkage that has been read, with a warning if it is more than concrete shrinks."""
        self.warn(excess_shrinkage(name, strain))
        return strain

    def outline(self, *, slab: bool) -> None:
        """Note that the arguments describe an outline, which is a slab's or not."""
        self._widths, self._inputs = self._widths._replace(slab=slab), None

    def include(self, name: str, inputs: Inputs) -> None:
        """Take in an object that was read earlier: its cases, its system and its warnings."""
        self._inputs = None
        self._force_system = self._force_system or inputs.force_system
        self._length_system = self._length_system or inputs.length_system
        if inputs.notices:
            self._notices += [notice for notice in inputs.notices if notice not in self._notices]
        if inputs.cases:
            self.broadcast(name, inputs.cases)
            self._label(name, inputs.axes)
            known = {id(argument) for argument in self._arguments}
            self._arguments += tuple(x for x in inputs.arguments if id(x) not in known)
        if self._widths is _NO_WIDTHS and inputs.widths.slab is False:
            self._widths = inputs.widths
        elif inputs.widths is not _NO_WIDTHS:
            self._set_widths(self._widths.joined(name, inputs.widths))

    def broadcast(self, name: str, cases: Cases, given: object = None) -> None:
        """Join an argument's shape to the others', before any memory is taken for it.

        The argument as it was ``given`` has its labels compared with theirs.
        """
        if not cases:
            return
        self._inputs = None
        try:
            together = np.broadcast_shapes(self.cases, cases)
        except ValueError:
            raise InputError(
                f"{name} has the shape {cases}, which does not broadcast with the {self.cases} "
                "of the arguments before it; give arrays one length, or an axis each"
            ) from None
        count = math.prod(together)
        if count == 0:
            raise InputError(f"{name} is empty; give at least one value")
        if count > MAX_CASES:
            raise InputError(
                f"{name} brings the number of cases to {count} (shape {together}), over the limit "
                f"of {MAX_CASES}; check the arrays' axes, or split the work into several calls"
            )
        self.cases = together
        self._label(name, axes_of(given))

    def require(self, holds: Flags, message: str) -> None:
        """Raise an InputError that names the cases concerned, unless it holds everywhere."""
        if not everywhere(holds):
            require(holds, message, self.names)

    def require_converged(self, holds: Flags, what: str, mend: str = CHECK_THE_ARGUMENTS) -> None:
        """Likewise a ConvergenceError, unless a solver's check holds."""
        if not everywhere(holds):
            require_converged(holds, what, mend, self.names)

    def warn(self, notice: Notice, system: System | None = None) -> None:
        """Issue a warning and keep it for the result, if it concerns any case."""
        if anywhere(notice.where):
            notice = replace(notice, names=self.names)
            self._notices.append(notice)
            self._inputs = None
            notice.issue(system or self.system)

    @property
    def inputs(self) -> Inputs:
        """All that has been learnt so far."""
        if self._inputs is None:
            systems = self._force_system, self._length_system
            self._inputs = Inputs(
                self.cases,
                *systems,
                tuple(self._notices),
                self._widths,
                self._axes,
                self._arguments,
            )
        return self._inputs

    @property
    def system(self) -> System:
        """The unit system of the arguments read so far."""
        return self.inputs.system

    @property
    def names(self) -> CaseNames:
        """The labels and the arrays that a message can quote."""
        return self.inputs.names

    def quantity(self, value: Array | float, kind: Kind) -> Quantity:
        """A result in N and mm as a quantity of the arguments' system and shape."""
        return self.inputs.quantity(value, kind)

    def number(self, value: Array | float) -> Real:
        """A pure-number result of the arguments' shape."""
        return self.inputs.number(value)

    def _label(self, name: str, axes: Axes) -> None:
        self._axes, unrelated = joined(name, self._axes, axes)
        self._inputs = None
        if unrelated:
            english = (
                f"`{name}` has other labels than the values before it, and its rows are paired "
                "with theirs by position⟦; if that is meant, give it as column.to_numpy()⟧"
            )
            german = (
                f"`{name}` hat andere Bezeichnungen als die übrigen Werte; es gilt die Reihenfolge"
            )
            self.warn(Notice(True, Text(english, german), category=InputWarning))

    def _set_widths(self, widths: Widths) -> None:
        self._widths = widths
        if widths.slab or widths.per_width:
            widths.check("US" in (self._force_system, self._length_system))

    def _read(
        self, name: str, value: object, kind: Kind, least: float, rule: str, hint: str
    ) -> Array:
        try:
            if (ordinary := self._ordinary(name, value, kind, least)) is not None:
                return ordinary
        except InputError:
            pass  # it is raised again below, with the argument's name
        try:
            magnitude, powers = split(value, None, self._axes)
        except InputError as error:
            raise error.reworded(f"{name}: {error}") from None
        self.broadcast(name, magnitude.shape, value)
        given: Array = magnitude[()]  # NumPy's scalars are much faster than its 0-d arrays
        unit = _BARE if powers is None else self._unit(name, value, powers, kind)

        def refuse(where: Flags, message: str, mend: str = "") -> None:
            if anywhere(where):
                quoted = Argument(name, given, 1.0, _as_typed(value, powers))
                raise self._refusal(quoted, where, message, mend)

        # Most checks need only the extremes, and then cost no pass over a large array.
        low, high = _extremes(given)
        low, high = low * unit.factor, high * unit.factor
        if not -_LARGEST < low <= high < _LARGEST:
            refuse(~np.isfinite(given), "must be a finite number, not NaN or infinity")
            refuse(
                abs(given) >= _LARGEST / unit.factor,
                "is too large",
                "; check the number and its unit",
            )
        if powers is None and kind.base and (low or high):
            shown = self.inputs.kind(kind)
            refuse(
                given != 0,
                "is a bare number",
                f", but must be {shown.name} with its unit, such as {shown.technical!r} or "
                f"{shown.SI!r}: give text, or use Q(value, unit)",
            )
        plain = given if unit.factor == 1 else given * unit.factor
        if (low or high) and low <= _NEGLIGIBLE and high >= -_NEGLIGIBLE:
            plain = plain * (abs(plain) > _NEGLIGIBLE)
        if low < least:
            refuse(plain < least, f"{rule}, but is {{value}}", hint and f"; {hint}")
        if magnitude.ndim:
            self._arguments += (Argument(name, plain, unit.factor, _as_typed(value, powers)),)
            self._inputs = None
        if powers is not None:
            self._note(name, plain, unit, kind)
        is_usual = kind.usual is None or kind.usual[0] <= low <= high <= kind.usual[1]
        if kind.limit is not None:
            refuse_past_limit(name, plain, kind, kind.limit, self._axes)
        notice = None if is_usual or not (low or high) else unusual(name, plain, kind, unit.system)
        if notice or (powers and (notice := misread_thousands(name, value, powers))):
            self.warn(notice, unit.system)
        return plain

    def _ordinary(self, name: str, value: object, kind: Kind, least: float) -> Array | None:
        """One number that gives no cause for a refusal or a warning, which most arguments are."""
        number, powers = single(value) or (math.nan, None)
        if powers is None:
            unit = _BARE if number == 0 or not kind.base else None
        else:
            unit = _reading(powers, kind)
        if unit is None or unit.per_width or self._widths.slab or self._widths.per_width:
            return None
        plain = number * unit.factor
        low, high = kind.usual or (0, _LARGEST)
        is_usual = plain == 0 or max(low, _NEGLIGIBLE) < abs(plain) < min(high, kind.limit or high)
        if not is_usual or plain < least or (kind.base == "N" and len(powers or ()) > 1):
            return None
        scalar: Array = np.float64(plain)  # type: ignore[assignment]
        if powers is not None:
            self._note(name, scalar, unit, kind)
        return scalar

    def _refusal(self, argument: Argument, where: Flags, message: str, mend: str) -> InputError:
        shape = np.shape(where)
        found = argument.at(shape, first_index(where))
        text = with_cases(
            f"{argument.name} {message.replace('{value}', found)}",
            where,
            values=lambda index: argument.at(shape, index),
            names=self.names,
            mend=mend,
        )
        return error_about(InputError, text, where)

    def _unit(self, name: str, value: object, powers: Powers, kind: Kind) -> _Unit:
        try:
            unit = _reading(powers, kind)
        except InputError as error:
            raise error.reworded(f"{name}: {error}") from None
        slab = self._widths.slab
        if unit is not None and not unit.per_width:
            if kind.base != "N" or not _is_moment_per_width(value, powers, slab):
                return unit
        elif unit is not None:
            # A length where an area belongs is far more often a slip than an area per width.
            is_evident = len(powers) > 1 or _DIVIDES.search(typed_unit(value))
            if (slab or self._allow_per_width) and (is_evident or unit.has_force):
                return unit
        shown = self.inputs.kind(kind)
        example = f", in a unit such as {shown.technical!r} or {shown.SI!r}" if kind.base else ""
        found = _as_typed(value, with_one_length(powers)) or "a pure number"
        message = f"{name} must be {shown.name}{example}, not {found}"
        if unit is not None and unit.per_width and not slab and not self._allow_per_width:
            message += (
                ". A value per width needs a section whose shape is slab(thickness=...); "
                f"otherwise {WHOLE_WIDTH}"
            )
        raise InputError(message)

    def _note(self, name: str, plain: Array, unit: _Unit, kind: Kind) -> None:
        self._inputs = None
        if unit.has_force:
            self._force_system = self._force_system or unit.system
        elif kind.base:
            self._length_system = self._length_system or unit.system
        if kind.base in kinds.GROW_WITH_WIDTH:
            slab, per_width, total, customary = self._widths
            if unit.per_width:
                per_width = per_width or name
            elif slab is False or not anywhere(plain != 0):
                return
            else:
                total = total or name
                customary = customary or (name if unit.system == "US" else "")
            self._set_widths(Widths(slab, per_width, total, customary))


def refuse(read: Reader, where: Flags, message: str, **values: tuple[Real, Kind]) -> None:
    """Raise an InputError if any case is concerned. ``{name}`` stands for one of ``values``."""
    if anywhere(where):
        cases = np.broadcast_to(where, np.broadcast_shapes(np.shape(where), read.cases))
        notice = Notice(cases, Text(message, message), values, names=read.names)
        raise error_about(InputError, notice.text(read.system), cases)


def _extremes(values: Array) -> tuple[float, float]:
    """The least and the greatest value; both are NaN if any value is."""
    if values.ndim == 0:
        return float(values), float(values)
    return float(values.min()), float(values.max())


def _as_typed(value: object, powers: Powers | None) -> str:
    return "" if powers is None else typed_unit(value) or format_unit(powers)


def _is_moment_per_width(value: object, powers: Powers, slab: bool | None) -> bool:
    """Of a unit with a force's dimension. In a beam, a moment over a lever arm is a true force."""
    if slab and any(name in MOMENT_UNITS.values() for name, _ in powers):
        return True
    return len(powers) > 1 and "/" in typed_unit(value)


@lru_cache(maxsize=2048)
def _reading(powers: Powers, kind: Kind) -> _Unit | None:
    """``None`` if the unit is neither of this kind, nor of this kind per width."""
    factor = factor_between(powers, read_unit(kind.base))
    per_width = factor is None and kind.base in kinds.GROW_WITH_WIDTH
    if per_width:
        factor = factor_between(powers, read_unit(kinds.per_width(kind).base))
    if factor is None:
        return None
    has_force = "[mass]" in unit_of(powers).dimensionality
    return _Unit(factor, system_of(powers), has_force, per_width)
