"""Spans that are joined later: what crosses the joint, and from when."""

import pytest
from support.marks import may_crack
from verification.samples.beams import close, parabolas, rectangle, strands

import eisenbeton as eb

pytestmark = may_crack
BAR = eb.Steel(modulus="200 GPa", yield_stress="420 MPa")
GIRDER = rectangle(strands("150 mm"), strands("1050 mm"), height="1200 mm")
TOP_BARS = eb.Layer(area="4000 mm²", depth="100 mm", steel=BAR)
DECK = eb.Deck(
    shape=eb.rectangle(width="2 m", height="200 mm"),
    concrete=eb.Concrete(modulus="30 GPa"),
    layers=[eb.Layer(area="3000 mm²", depth="100 mm", steel=BAR)],
    creep=2,
)


def row(section=GIRDER, **options):
    return eb.continuous(section, spans=["18 m"] * 2, **{"load": "14 kN/m"} | options)


def mpa(stress):
    return stress.m_as("MPa")


@pytest.mark.parametrize("side", [None, "left", "right"])
def test_a_joint_has_no_prestress_and_no_steel(side):
    beam = row(creep=2, joined_after_loading=True, live_load="12 kN/m")
    joint = beam.section_at("18 m", side=side)
    close(mpa(joint.top_stress), -joint.moment.m_as("N*mm") / (400 * 1200**2 / 6))
    assert 9.8 < mpa(joint.top_stress) < 9.9
    assert not joint.steel_stress.magnitude.any()
    assert not joint.total_loss.magnitude.any()
    assert "at a joint" in repr(joint)
    close(mpa(beam.envelope("18 m").greatest.top_stress), [mpa(joint.top_stress)])


def test_a_beam_that_is_made_in_one_piece_has_no_joint():
    assert mpa(row().section_at("18 m").steel_stress).min() > 1000


def test_a_tendon_and_a_fixed_end_have_joints_too_but_a_cantilever_has_none():
    tendon = parabolas(positions=[0, "20 m", "24 m"], sags=["200 mm", 0])
    beam = eb.continuous(
        rectangle(), spans=["20 m", "4 m"], ends=("fixed", "free"), tendons=[tendon],
        joined_after_loading=True,
    )  # fmt: skip
    close(mpa(beam.section_at([0, "20 m"]).steel_stress[0]), [0, 1200])
    close(beam.tendon().force_at(0).m_as("kN"), 1800)


def test_joint_bars_count_at_the_joint_alone():
    given = {"joined_after_loading": True, "live_load": "12 kN/m"}
    beam = row(joint_bars=[TOP_BARS], **given)
    joint = beam.section_at("18 m")
    alone = eb.uncracked(rectangle(TOP_BARS, height="1200 mm"), moment=joint.moment)
    close(mpa(joint.steel_stress), [0, 0, mpa(alone.steel_stress[0])])
    assert beam.section_at("9 m").steel_stress[2] == 0
    close(beam.reactions.magnitude, row(**given).reactions.magnitude)


def test_joint_bars_restrain_only_the_shrinkage_that_comes_after_the_joining():
    bars = [eb.Layer(area="4000 mm²", depth="600 mm", steel=BAR)]
    stages = [eb.Stage(at=1.5, joined=True), eb.Stage(at=1.5)]
    plain = rectangle(height="1200 mm")
    beam = row(plain, load=0, creep=2, shrinkage=4e-4, stages=stages, joint_bars=bars)
    late = eb.long_term(rectangle(*bars, height="1200 mm"), creep=0.5, shrinkage=1e-4)
    close(mpa(beam.section_at("18 m").steel_stress), mpa(late.steel_stress))
    for state in (beam.initial, *beam.stages):
        assert abs(mpa(state.section_at("18 m").steel_stress[0])) < 1e-9


@pytest.mark.parametrize(("cast", "joined", "crosses"), [(0, 0, True), (1, 0, True), (0, 1, False)])
def test_the_bars_of_a_deck_cross_unless_it_is_cast_before_the_joining(cast, joined, crosses):
    stages = [eb.Stage(at=0, deck=DECK if i == cast else None, joined=i == joined) for i in (0, 1)]
    beam = row(stages=stages, live_load="10 kN/m")
    deck = beam.section_at(["9 m", "18 m"]).deck
    assert list(mpa(deck.steel_stress[0]) != 0) == [True, crosses]


def test_each_case_has_its_own_joint():
    spans = [eb.Q([16, 18], "m"), "18 m"]
    beam = eb.continuous(GIRDER, spans=spans, joined_after_loading=True)
    assert list(mpa(beam.section_at("18 m").steel_stress[0]) > 0) == [True, False]


def test_a_section_near_a_joint_warns_that_its_steel_ends_there():
    beam = row(joined_after_loading=True)
    for position in ("17.5 m", "18.01 m"):
        with pytest.warns(eb.ValidityWarning, match="nearer to a joint than it is deep"):
            beam.section_at(position)
    assert not beam.section_at(eb.Q([0, 16, 18, 20], "m")).warnings


def test_a_joint_that_would_crack_is_warned_of():
    with pytest.warns(eb.ValidityWarning, match="at 18 m from the left end.*would crack"):
        row(joined_after_loading=True, live_load="12 kN/m")


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("bars", [[], [TOP_BARS]])
def test_the_sheets_say_what_crosses_a_joint(bars, language):
    stages = [eb.Stage(at=0.5, deck=DECK, joined=True)]
    for joining in ({"stages": stages}, {"joined_after_loading": True}):
        beam = row(creep=2, shrinkage=2e-4, live_load="5 kN/m", joint_bars=bars, **joining)
        for result in (beam, beam.section_at("18 m")):
            text = result.sheet(language=language)._repr_html_()
            assert "end at a joint" in text or "enden an der Fuge" in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"joined_after_loading": False}, "this beam has none"),
        ({"joint_bars": TOP_BARS}, "must be a list"),
        ({"joint_bars": [strands()]}, "without prestress"),
        ({"joint_bars": [eb.Layer(area="5 cm²", depth="2 m", steel=BAR)]}, "outside the concrete"),
    ],
)
def test_bad_joint_bars_are_refused(options, message):
    with pytest.raises(eb.InputError, match=message):
        row(**{"joined_after_loading": True, "joint_bars": [TOP_BARS]} | options)
