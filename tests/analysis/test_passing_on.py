"""A result that is made from another keeps its warnings, and gains those that it should."""

import numpy as np
import pytest

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
STEEL = eb.Steel(modulus="210 GPa", yield_stress="235 MPa")
CONCRETE = eb.Concrete(modulus="30 GPa", strength="25 MPa", tensile_strength="2.5 MPa")


def section(*layers, width="30 cm", height="60 cm"):
    shape = eb.rectangle(width=width, height=height)
    return eb.Section(shape=shape, concrete=CONCRETE, layers=layers)


# It cracks at 47 kNm, and then carries 36.
WEAK = section(eb.Layer(area="2.8 cm²", depth="55 cm", steel=STEEL))
FURTHER = {
    "check": lambda x: eb.check(x, allowable_concrete="9 MPa"),
    "check of a check": lambda x: FURTHER["check"](FURTHER["check"](x)),
    "ultimate": eb.ultimate,
    "interaction": eb.interaction,
}


@pytest.mark.parametrize("further", FURTHER.values(), ids=FURTHER)
def test_the_warnings_of_a_result_come_along(further):
    beam = eb.continuous(WEAK, spans=["6 m"], load="20 kN/m")
    later = eb.long_term(WEAK, moment="90 kNm", creep=2)
    for first, passed in ((beam, beam.section_at("1 m")), (later, later.initial), (later, later)):
        assert first.warnings
        assert set(first.warnings) <= set(further(passed).warnings)


def test_shrinkage_does_not_hide_that_a_section_fails_at_its_first_crack():
    for given in (
        WEAK,
        eb.uncracked(WEAK, shrinkage=6e-4),
        eb.long_term(WEAK, creep=0.5, shrinkage=7e-4),
    ):
        assert any("first crack" in text for text in eb.ultimate(given).warnings)


def test_girders_of_two_kinds_resist_at_an_array_of_positions():
    rolled = eb.Girder(
        area="120 cm²", inertia="50 000 cm⁴", top="20 cm", bottom="70 cm", steel=STEEL
    )
    plate = eb.Girder.from_shape(
        eb.rectangle(width="3 cm", height="50 cm"), top="20 cm", steel=STEEL
    )
    first, second = (section(x, width="2 m", height="20 cm") for x in (rolled, plate))
    stretch = eb.Stretch(section=second, start="3 m", end="6 m")
    beam = eb.continuous(first, spans=["9 m"], load="10 kN/m", stretches=[stretch])
    found = eb.ultimate(beam.section_at(eb.Q([1, 4], "m")))
    alone = [eb.ultimate(x).moment.magnitude for x in (first, second)]
    np.testing.assert_allclose(found.moment.magnitude, alone, rtol=1e-9)
    assert list(found.to_frame()["warnings"].str.contains("outline")) == [True, False]
