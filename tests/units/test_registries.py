"""Our quantities among a user's own, and pint left as we found it."""

import pickle
import subprocess
import sys

import pint
import pytest

import eisenbeton as eb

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
