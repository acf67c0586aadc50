"""Our quantities among a user's own, and pint left as we found it."""

import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pint
import pytest

import eisenbeton as eb
from eisenbeton.units import format_quantity

G = 9.80665


@pytest.fixture(scope="module")
def foreign():
    units = pint.UnitRegistry()
    units.define("zoll = 26.154 mm")
    return units


def test_our_quantities_mix_with_the_application_registry():
    total = eb.Q("1 Mp") + pint.Quantity(1, "kN") + pint.Quantity(500, "kp")
    assert total.m_as("kN") == pytest.approx(1.5 * G + 1)


def test_pints_own_meanings_stay():
    assert pint.Quantity(1, "t").m_as("kg") == 1000
    assert str(pint.Quantity(1, "kPa")) == "1 kilopascal"


@pytest.mark.parametrize(
    ("given", "compact"), [("5000 kp", "5.0 Mp"), ("0.002 Mp", "2.0 kp"), ("7000 N", "7.0 kN")]
)
def test_a_quantity_can_be_compacted(given, compact):
    found = eb.Q(given).to_compact()
    assert found.m_as("N") == pytest.approx(eb.Q(compact).m_as("N"))
    # Pint 0.25.0 takes a pond for a kilopond, and so chooses another prefix for the same force.
    if pint.Quantity(1, "pond") < pint.Quantity(1, "kgf"):
        assert f"{found:~}" == compact


@pytest.mark.parametrize("unit", ["pond", "kilopond", "kgf", "N*m", "kip*ft", "Mpm", "kp/cm**2"])
def test_plain_pint_still_compacts(unit):
    quantity = pint.Quantity(5e4, unit)
    assert quantity.to_compact().m_as(unit) == pytest.approx(5e4)


def test_a_thickness_times_a_density_is_shown_as_a_load_per_area():
    weight = eb.Q("12 cm") * eb.Q("2400 kg/m³")
    assert format_quantity(weight) == "288 kp/m²"
    assert format_quantity(eb.Q("3 cm²/m")) == "3 cm²/m"
    with pytest.raises(eb.InputError, match=r"^kp/m² cannot be converted"):
        eb.convert(weight, "kg/m")
    with pytest.raises(eb.InputError, match=r"not kp/m²$"):
        eb.PointLoad(force=weight, position="1 m")


def test_a_foreign_quantity_is_read_and_not_nested(foreign):
    assert eb.Q(3 * foreign.m, "cm").magnitude == 300
    assert eb.convert(2 * foreign.zoll, "mm").magnitude == pytest.approx(52.308)


def test_a_mass_where_a_force_belongs_is_its_weight(foreign):
    concrete = eb.Concrete(modulus=foreign.Quantity(210_000, "kg/cm**2"))
    assert concrete.modulus.m_as("MPa") == pytest.approx(2100 * G)
    assert eb.convert(foreign.Quantity(3, "lb/in**2"), "psi").magnitude == pytest.approx(3)
    with pytest.raises(eb.InputError, match="short ton"):
        eb.convert(foreign.Quantity(3, "ton"), "kN")


def test_a_quantity_survives_pickling():
    assert pickle.loads(pickle.dumps(eb.Q("3 Mpm"))) == eb.Q("3 Mpm")


def test_all_goes_on_after_the_application_registry_is_replaced():
    program = """
import pint, eisenbeton as eb
plain = eb.Section(shape=eb.rectangle(width="10 cm", height="60 cm"),
                   concrete=eb.Concrete(modulus="210 000 kg/cm²"))
moment = eb.Q("0,6 Mpm")
units = pint.UnitRegistry()
pint.set_application_registry(units)
stress = eb.uncracked(plain, moment=moment).bottom_stress + 1 * units("kgf/cm**2")
print(round(stress.m_as("kp/cm**2"), 9))
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert run.stdout.strip() == "11.0", run.stderr


@pytest.mark.parametrize(("number", "unit"), [(Decimal, "dam**2/hm"), (Fraction, "hm**2/dam")])
def test_a_registry_of_exact_numbers_is_read_and_leaves_ours_alone(number, unit):
    exact = pint.UnitRegistry(non_int_type=number)
    exact.define("zoll = 26.154 mm")
    metres = 1.5 if number is Decimal else 1500
    for quantity in (exact.Quantity(number("1.5"), unit), pint.Quantity(1.5, unit)):
        assert eb.Q(quantity, "m").magnitude == pytest.approx(metres)
    assert eb.Q(exact.Quantity(number(2), "zoll"), "mm").magnitude == pytest.approx(52.308)


@pytest.mark.parametrize(("source", "target"), [("K", "degC"), ("degC", "K"), ("degF", "degC")])
def test_an_offset_unit_is_not_taken_as_a_factor(source, target):
    for express in (eb.convert, eb.Q):
        with pytest.raises(eb.InputError, match="its zero lies elsewhere"):
            express(pint.Quantity(300, source), pint.Unit(target))


def test_xarray_keeps_its_unit():
    xarray = pytest.importorskip("xarray")
    for metres in (
        xarray.DataArray(pint.Quantity([1.0, 2.0], "m")),
        xarray.DataArray([1.0, 2.0], attrs={"units": "m"}),
    ):
        assert eb.Q(metres, "cm").magnitude == pytest.approx([100, 200])
        assert eb.Q(list(metres), "cm").magnitude == pytest.approx([100, 200])
        assert eb.slab(thickness=metres).height.m_as("cm") == pytest.approx([100, 200])


@pytest.mark.parametrize("container", [list, pd.Series, lambda items: pd.DataFrame({"b": items})])
def test_a_container_of_quantities_keeps_their_units(container):
    given = container([pint.Quantity(1, "m"), pint.Quantity(20, "mm")])
    assert eb.Q(given, "cm").magnitude.ravel() == pytest.approx([100, 2])


@pytest.mark.parametrize("attribute", ["unit", "units"])
def test_a_quantity_of_another_library_is_refused(attribute):
    array = np.ones(2).view(type("Measured", (np.ndarray,), {attribute: "m"}))
    number = type("Measured", (float,), {attribute: "m"})(1.0)
    for value in (array, number, [number], pint.Quantity(array, "cm")):
        with pytest.raises(eb.InputError, match="keeps a unit that cannot be read"):
            eb.Q(value, "cm")


def test_a_row_that_is_called_unit_is_no_unit():
    assert eb.Q(pd.Series({"unit": 1.0, "units": 2.0}), "m").magnitude == pytest.approx([1, 2])
