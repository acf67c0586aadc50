"""The public way to make a quantity, and to express one in another unit."""

from contextlib import suppress

import numpy as np
from pint.facets.plain import PlainUnit

from .case_names import Argument, CaseNames, error_about, with_cases
from .containers import SILENCED, split, thousands_point, typed_unit
from .conversion import conversion_factor, factor_between, powers_of
from .errors import ConvergenceError, InputError, InputWarning, warn
from .formatting import in_system, shown_unit
from .kinds import Kind, System
from .labels import Axes, axes_of, labelled
from .notation import Powers, is_customary, read_unit
from .numerals import DecimalMark
from .registry import Quantity, make
from .types import Array, Given, Mask, Real


def Q(
    value: Given, unit: str | PlainUnit | None = None, *, decimal: DecimalMark = None
) -> Quantity:
    """Make a pint quantity from text in old or modern notation, or from a number and a unit.

    In text, ``kg``, ``t`` and ``lb`` are forces. Text is read, never evaluated, and may be
    200 characters long.

    Parameters
    ----------
    value
        Text such as ``"14 000 kg/cm²"``, a number, a quantity of any pint registry, or a list,
        array or pandas column of one of these. A column's labels stay with the quantity, so that
        messages can name them and rows cannot be mixed up.
    unit
        The unit of a value that has none. A value that has one is converted to it.
    decimal
        ``","`` or ``"."``: the decimal mark of text that could be read both ways, such as
        ``"1,414"`` or ``"14.000"``.

    Raises
    ------
    InputError
        If the text is ambiguous or unreadable, or a number is not finite.

    Examples
    --------
    >>> Q("2,1·10⁶ kg/cm²")
    <Quantity(2100000.0, 'kilopond / centimeter ** 2')>
    >>> Q("1,414 cm²", decimal=",") == Q(1.414, "qcm")
    True
    """
    try:
        magnitude, powers = split(value, decimal)
    except InputError as error:
        magnitude, powers = _in_customary_notation(value, decimal, unit, error), None
    _require(
        np.isfinite(magnitude),
        value,
        magnitude,
        "value must be a finite number, not NaN or infinity",
    )
    target = (powers or ()) if unit is None else _target(unit)
    if decimal is None:
        _warn_of_thousands(value, magnitude, powers or target)
    return _expressed(value, magnitude, target if powers is None else powers, target, unit)


def convert(quantity: Given, unit: str | PlainUnit) -> Quantity:
    """Express a quantity in another unit, which may be written in old notation.

    A mass where the target has a force is taken under standard gravity.

    Parameters
    ----------
    quantity
        A quantity of any pint registry, or anything that :func:`Q` reads.
    unit
        The target, such as ``"kg/cm²"``, ``"mt"`` or ``"ksi"``.

    Examples
    --------
    >>> round(convert(Q("165 MPa"), "kg/cm²").magnitude, 1)
    1682.5
    """
    magnitude, powers = split(quantity)
    _require(~np.isnan(magnitude), quantity, magnitude, "quantity must be a number, not NaN")
    if powers:
        _warn_of_thousands(quantity, magnitude, powers)
    return _expressed(quantity, magnitude, powers or (), _target(unit), unit)


def _in_customary_notation(
    value: Given, decimal: DecimalMark, unit: str | PlainUnit | None, error: InputError
) -> Array:
    """Bare text such as '20,000', whose mark a US unit settles. Anything else raises the error."""
    if decimal is None and unit is not None and is_customary(_target(unit)):
        with suppress(InputError):
            magnitude, powers = split(value, ".")
            if powers is None:
                return magnitude
    raise error


def _quoting(value: Given, magnitude: Array) -> CaseNames:
    return CaseNames(axes_of(value), [Argument("value", magnitude, 1.0, "")])


def _warn_of_thousands(value: Given, magnitude: Array, powers: Powers) -> None:
    if doubt := thousands_point(value, powers):
        where, english, german = doubt
        warn(
            with_cases(english + SILENCED, where, names=_quoting(value, magnitude)),
            InputWarning,
            german,
        )


def _require(holds: Mask, value: Given, magnitude: Array, message: str) -> None:
    if not (holds.all() if holds.ndim else holds):
        text = with_cases(message, ~holds, names=_quoting(value, magnitude))
        raise error_about(InputError, text, ~holds)


def _expressed(
    value: Given, magnitude: Array, powers: Powers, target: Powers, unit: str | PlainUnit | None
) -> Quantity:
    factor = factor_between(powers, target) or conversion_factor(
        powers, target, typed_unit(value), unit if isinstance(unit, str) else ""
    )
    if magnitude.ndim == 0:
        return make(float(magnitude) * factor, target)
    return make(labelled(magnitude * factor, axes_of(value)), target)


def _target(unit: str | PlainUnit) -> Powers:
    if isinstance(unit, str):
        return read_unit(unit)
    if isinstance(unit, PlainUnit):
        return powers_of(unit)
    raise InputError(f"unit must be text such as 'kg/cm²' or a pint unit, not {unit!r}")


def to_quantity(value: Array | float, kind: Kind, system: System, axes: Axes = ()) -> Quantity:
    """A value in N and mm as a read-only quantity in a system's unit."""
    factor, unit = shown_unit(kind, system)
    if isinstance(value, float) and value == value:
        return make(float(value) * factor + 0.0, unit)
    return make(labelled(read_only(in_system(value, kind, system)), axes), unit)


def read_only(array: Array) -> Real:
    """A plain float, or a view that cannot be changed. NaN is never passed on."""
    least = array.min(initial=0) if array.ndim else array
    if least != least:
        missing = np.isnan(array)
        mend = "; check the sizes and units of the arguments"
        text = with_cases("the calculation gave no number", missing, mend=mend)
        raise error_about(ConvergenceError, text, missing)
    if array.ndim == 0:
        return float(array) + 0.0  # turns −0.0 into 0.0
    view = array.view()
    view.flags.writeable = False
    return view
