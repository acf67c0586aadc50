"""What must hold for every public value of every analysis, whatever its mechanics."""

from collections.abc import Mapping
from functools import cache, cached_property

import numpy as np
import pytest
from support.members import MEMBERS

import eisenbeton as eb
from eisenbeton.core.result import Result

pytestmark = [
    pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning"),
    pytest.mark.filterwarnings("ignore::eisenbeton.InputWarning"),
    pytest.mark.parametrize("name", MEMBERS),
]
CASES = np.array([0.0, 0.45, 1.0])
US = {"mm": "in", "m": "ft", "mm²": "in²", "1/m": "1/ft", "MPa": "psi", "GPa": "ksi"}
US |= {"kN": "kip", "kNm": "kip ft", "kN/m": "klf"}
NOT_VALUES = ("warnings", "not_checked", "final", "residual")


def values_of(result, prefix=""):
    """Each public value by name, with those of the result's other times and parts."""
    for name in dir(type(result)):
        is_value = isinstance(getattr(type(result), name), property | cached_property)
        if not is_value or name.startswith("_") or name.endswith(NOT_VALUES):
            continue
        try:
            value = getattr(result, name)
        except eb.InputError:
            continue
        parts = value if isinstance(value, Mapping) else {"": value}
        for key, part in enumerate(value) if isinstance(value, tuple) else parts.items():
            if isinstance(part, Result):
                if not prefix:
                    yield from values_of(part, f"{name}{key}.")
            elif hasattr(part, "units") or isinstance(
                part, str | int | float | np.generic | np.ndarray
            ):
                yield f"{prefix}{name}{key}", part


def power_of_length(quantity):
    """How a value grows in a model that is larger but has the same stresses."""
    return quantity.dimensionality["[length]"] + quantity.dimensionality["[mass]"]


def solved(name, t, scale=1.0, units=None):
    """The plain values of a member, brought back to the scale 1."""

    def q(value, unit):
        quantity = eb.Q(value, unit) * scale ** power_of_length(eb.Q(1, unit))
        return eb.convert(quantity, units[unit]) if units else quantity

    def plain(value):
        if not hasattr(value, "units"):
            return np.asarray(value)
        return np.asarray(value.to_base_units().magnitude / scale ** power_of_length(value))

    return {key: plain(value) for key, value in values_of(MEMBERS[name](q, t))}


@cache
def together(name):
    return solved(name, CASES)


def assert_same(found, expected, key):
    assert found.shape == expected.shape, key
    if expected.dtype.kind != "f":
        assert (found == expected).all(), key
        return
    size = abs(expected[np.isfinite(expected)]).max(initial=0)
    np.testing.assert_allclose(found, expected, rtol=1e-6, atol=1e-7 * size, err_msg=key)
    assert not np.isnan(found).any(), key


def test_a_larger_model_in_other_units_has_the_same_stresses(name):
    found = solved(name, CASES, scale=2.7, units=US)
    assert found.keys() == together(name).keys()
    assert len(found) > 1
    for key, expected in together(name).items():
        assert_same(found[key], expected, key)


@pytest.mark.parametrize("case", [0, 2])
def test_a_case_of_an_array_is_as_it_is_alone(name, case):
    for key, alone in solved(name, CASES[case]).items():
        assert_same(together(name)[key][..., case], alone, key)


def test_each_printed_row_is_the_attribute_of_its_name(name):
    result = MEMBERS[name](eb.Q, 0.8)
    heading, rows = result._summary()
    assert repr(result).startswith(heading)
    for key, printed in rows.items():
        try:
            value = eval(f"result.{key}", {"result": result})
        except (AttributeError, SyntaxError):  # a row that is no attribute
            continue
        if hasattr(value, "units"):
            assert_same(np.asarray(printed.m_as(value.units)), np.asarray(value.magnitude), key)
