"""A new kind of concrete part needs only its description: the analyses know no more of a deck."""

from dataclasses import replace

import numpy as np
import pytest
from support.marks import may_crack
from support.sheets import assert_adds_up, quick_sheet, text_of
from support.staged_samples import LAW, MILD, deck
from verification.samples.beams import close

import eisenbeton as eb
from eisenbeton.core import Text
from eisenbeton.model.stages import PartKind

pytestmark = [
    may_crack,
    pytest.mark.filterwarnings("ignore:.*(first crack|strain_limit|rule is out)"),
]
SOFFIT = PartKind(Text("soffit", "Unterbeton"), "U", "h")
LIFE = {"creep": LAW["creep"], "shrinkage": LAW["shrinkage"]}


def beam(depth):
    return eb.Section(
        shape=eb.rectangle(width="40 cm", height="100 cm"),
        concrete=eb.Concrete(modulus="33 GPa", strength="35 MPa", tensile_strength="3 MPa"),
        layers=[eb.Layer(area="30 cm²", depth=depth, steel=MILD)],
    )


def soffit_stage(**given):
    """The sample deck, turned over and cast under the beam."""
    bars = [eb.Layer(area="2000 mm²", depth="130 mm", steel=MILD)]
    stage = eb.Stage(deck=deck(layers=bars), **given)
    stage._freeze(_parts=(replace(stage._parts[0], kind=SOFFIT, top=np.float64(1000)),))
    return stage


def test_a_part_under_a_section_is_the_mirror_image_of_a_deck():
    def life(section, stage, sign):
        stages = [stage(at=0.5, moment=f"{sign}40 kNm")]
        loads = {"moment": f"{sign}60 kNm", "live_moment": f"{sign}80 kNm"}
        return eb.long_term(section, **LIFE, **loads, stages=stages)

    above = life(beam("90 cm"), lambda **given: eb.Stage(deck=deck(), **given), "")
    below = life(beam("10 cm"), soffit_stage, "-")
    close(below.top_stress.magnitude, above.bottom_stress.magnitude)
    for name in ("cracking_moment", "decompression_moment"):
        close(getattr(below, name).magnitude, -getattr(above, f"hogging_{name}").magnitude)
        close(getattr(below, f"hogging_{name}").magnitude, -getattr(above, name).magnitude)
    for moment in eb.Q([1, -1], "kNm"):
        ours, mirrored = eb.ultimate(below, moment=moment), eb.ultimate(above, moment=-moment)
        close(ours.moment.magnitude, -mirrored.moment.magnitude)
        assert_adds_up(quick_sheet(ours))


@pytest.mark.parametrize("method", ["dischinger", "djuric"])
def test_a_section_of_three_parts_balances_and_has_its_sheet_and_its_plot(method):
    stages = [eb.Stage(at=0.4, moment="40 kNm", deck=deck()), soffit_stage(at=0.9, moment="20 kNm")]
    stages[1]._freeze(deck=None)
    found = eb.long_term(beam("90 cm"), **LIFE, moment="60 kNm", stages=stages, method=method)
    assert found.equilibrium_residual < 1e-10
    sheet = quick_sheet(found)
    assert_adds_up(sheet)
    assert "The soffit now hardens" in text_of(sheet)
    if method == "djuric":
        assert "soffit, bottom" in [line.get_label() for x in found.plot().axes for line in x.lines]
