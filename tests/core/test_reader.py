"""What every public function refuses, and the slips that it warns of."""

import tracemalloc
import warnings

import numpy as np
import pytest

import eisenbeton as eb
from eisenbeton.core import Reader
from eisenbeton.units import kinds


@pytest.mark.parametrize(
    ("width", "message"),
    [
        (30, "width is a bare number, but must be a length"),
        ([0, 30], r"bare number \(at index 1\)"),
        ("30 kg", "width must be a length.* not kg"),
        ("-30 cm", "width must be positive, but is −30 cm"),
        (["30 cm", "0 cm"], r"width must be positive.*at index 1"),
        (eb.Q(1, "m") * np.array([[1, 1], [np.nan, 1]]), r"width .*NaN.*at index \(1, 0\)"),
        ("1e30 m", "width is too large"),
        ("1,414 m", "width: .* ambiguous"),
        ([], "width is empty"),
    ],
)
def test_a_bad_argument_is_named(width, message):
    with pytest.raises(eb.InputError, match=message):
        eb.rectangle(width=width, height="50 cm")


def test_arrays_that_do_not_broadcast_are_named():
    with pytest.raises(eb.InputError, match=r"height has the shape \(3,\).*\(2,\)"):
        eb.rectangle(width=eb.Q([1, 2], "m"), height=eb.Q([1, 2, 3], "m"))


def test_a_broadcast_past_the_limit_is_refused_before_memory_is_taken():
    sizes = eb.Q(np.linspace(1, 2, 10_000), "m")
    tracemalloc.start()
    with pytest.raises(eb.InputError, match="over the limit of 5000000"):
        eb.rectangle(width=sizes[:, None], height=sizes)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5e6


@pytest.mark.parametrize(
    ("make", "slip"),
    [
        (lambda: eb.Concrete(modulus="210 000 N/mm²"), "kg/cm² taken for N/mm²"),
        (lambda: eb.Concrete(modulus="30 000 kg/cm²"), "N/mm² taken for kg/cm²"),
        (lambda: eb.Concrete(modulus="1,05·10⁶ kg/cm²"), "power of ten"),
        (lambda: eb.Concrete(modulus="30 GPa", strength="300 MPa"), "kg/cm² taken for N/mm²"),
        (lambda: eb.Concrete(modulus="32.836 MPa"), "thousands mark read as a decimal"),
        (lambda: eb.Steel(modulus="2,1·10⁶ MPa"), "kg/cm² taken for N/mm²"),
        (lambda: eb.Steel(modulus="210 000 kg/cm²"), "N/mm² taken for kg/cm²"),
        (lambda: eb.Steel(modulus="29 000 psi"), "1000 times too small"),
        (lambda: eb.Steel(modulus="200 GPa", yield_stress="2400 MPa"), "kg/cm² taken for N/mm²"),
    ],
)
def test_a_material_that_cannot_be_draws_a_warning_that_names_the_slip(make, slip):
    with pytest.warns(eb.InputWarning, match=slip) as caught:
        make()
    assert caught[0].filename == __file__


def test_a_result_keeps_the_warnings_of_its_inputs():
    with pytest.warns(eb.InputWarning):
        concrete = eb.Concrete(modulus="210 000 N/mm²")
    section = eb.Section(shape=eb.rectangle(width="1 m", height="1 m"), concrete=concrete)
    assert "kg/cm² taken for N/mm²" in repr(eb.uncracked(section))


@pytest.mark.parametrize(
    ("modulus", "stress", "length"),
    [
        ("300 000 kg/cm²", "kp/cm**2", "cm"),
        ("30 GPa", "N/mm**2", "mm"),
        ("4000 ksi", "psi", "in"),
    ],
)
def test_results_come_in_the_system_of_the_concretes_modulus(modulus, stress, length):
    shape = eb.rectangle(width="1 m", height="1 m")
    result = eb.uncracked(
        eb.Section(shape=shape, concrete=eb.Concrete(modulus=modulus)), moment="1 kNm"
    )
    assert result.top_stress.magnitude == pytest.approx(result.top_stress.m_as(stress))
    assert result.neutral_axis.magnitude == pytest.approx(eb.Q("0.5 m").m_as(length))


def test_a_later_edit_of_the_users_array_changes_nothing():
    widths = eb.Q([1.0, 2.0], "mm")
    shape = eb.rectangle(width=widths, height="1 mm")
    widths.magnitude[0] = 9
    assert shape.area.m_as("mm**2") == pytest.approx([1, 2])


@pytest.mark.parametrize(
    "kind", [kinds.LENGTH, kinds.FORCE, kinds.MOMENT, kinds.PRESTRESS, kinds.STRAIN, kinds.CREEP]
)
@pytest.mark.parametrize("rule", ["signed", "positive"])
def test_one_value_is_read_as_it_is_in_an_array(kind, rule):
    def outcome(value):
        read = Reader(allow_per_width=True)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                number = np.ravel(getattr(read, rule)("x", value, kind))[0]
            except eb.InputError:
                return "refused"
        return number, len(caught), read.system, read.inputs.widths

    for unit in ("", "cm", "in", "t", "kNm", "kNm/m", "kN/m", "kg/cm²", "ksi", "‰"):
        for number in (0, 1e-70, 1e-13, 0.15, 0.2, -3, 8, 9, 50, 51, 14000, 1e25):
            for value in (f"{number} {unit}", eb.Q(number, unit), number):
                assert outcome(value) == outcome([value]), value
