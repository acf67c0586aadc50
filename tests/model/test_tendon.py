import dataclasses

import pytest

import eisenbeton as eb

WIRE = eb.Steel(modulus="2 000 000 kg/cm²", yield_stress="14 000 kg/cm²")
USUAL = {"area": "7 cm²", "force": "60 Mp", "depth": "45 cm", "steel": WIRE}


def test_it_keeps_its_arguments_and_can_be_copied_with_changes():
    tendon = eb.Tendon(**USUAL, end_depth="300 mm", harped_at=0.5)
    assert repr(dataclasses.replace(tendon, force="50 t")).startswith(
        "Tendon(area='7 cm²', force='50 Mp', depth='45 cm', end_depth='30 cm', harped_at=0.5, "
    )
    assert eb.Tendon(**USUAL).end_depth is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"force": "-60 Mp"}, "force must be positive.*tension is positive"),
        ({"force": "9000 kg/cm²"}, "force must be a force"),
        ({"force": ["60 Mp", "99 Mp"]}, r"more than the steel can hold.*index 1"),
        ({"area": 0}, "area must be positive"),
        ({"end_depth": "-5 cm"}, "depths run down"),
        ({"harped_at": 0.5}, "needs end_depth"),
        ({"harped_at": 0.6, "end_depth": "30 cm"}, "at most 0.5"),
        ({"harped_at": "3 m", "end_depth": "30 cm"}, "harped_at must be a pure number"),
        ({"steel": "St 150"}, "steel must be made with"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(eb.InputError, match=words):
        eb.Tendon(**USUAL | changes)


def test_a_force_that_no_steel_holds_is_a_slip():
    with pytest.warns(eb.InputWarning, match="force over area"):
        eb.Tendon(**USUAL | {"area": "7 mm²", "steel": eb.Steel(modulus="200 GPa")})


def test_a_wobble_per_foot_is_told_the_conversion():
    given = {"area": "1 in²", "prestress": "150 ksi", "steel": eb.Steel(modulus="28 000 ksi")}
    given |= {"positions": [0, "60 ft"], "depths": ["2 ft", "2 ft"], "friction": 0.2}
    with pytest.warns(eb.InputWarning, match="give K / μ"):
        eb.BondedTendon(wobble="0.0002 /ft", **given)
    assert eb.BondedTendon(wobble="0.001 rad/ft", **given).wobble.m_as("1/ft") == pytest.approx(
        1e-3
    )
