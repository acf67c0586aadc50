"""What must hold of every verdict, over seeded combinations of the library's features."""

from dataclasses import replace

import numpy as np
import pytest
from support.random_members import Member
from support.sheets import table_of, text_of

import eisenbeton as eb

pytestmark = pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")

MEMBERS = [Member(seed) for seed in range(36)]
each_member = pytest.mark.parametrize("member", MEMBERS, ids=lambda x: f"{x.seed}-{x.kind}")
FACTORS = {"concrete_factor": 1.5, "steel_factor": 1.15, "long_term_factor": 0.85}


def close(expected, within=1e-6):
    return pytest.approx(expected, rel=within, abs=within)


def of_section(member):
    section, loads, limits = member.section(), member.loads(), member.limits()
    shear = {"shear": member.shear()} if member.kind != "girder" else {}
    limits.setdefault("allowable_shear", member.q(1.5, "MPa") if shear else None)
    return (
        eb.check(section, **loads, **shear, **limits),
        eb.interaction(section, **loads, **FACTORS, points=9),
    )


def of_beam(member, beam=None, side=None, shift=0.0):
    """The verdicts at all the member's places at once."""
    places = member.at(np.array(member.places()) + shift)
    section = (beam or member.beam()).section_at(places, side=side)
    return eb.check(section, **member.limits()), eb.ultimate(section, **FACTORS)


def shares(results):
    return np.hstack([result.utilisation for result in results])


def test_the_members_cover_every_feature():
    for kind in ("strands", "tendon"):
        assert {x.has_deck for x in MEMBERS if x.kind == kind} == {True, False}
    assert {x.has_deck for x in MEMBERS if x.has_joints} == {True, False}
    loads = [x.loads() for x in MEMBERS]
    assert len({(x["normal"].m < 0, x["moment"].m < 0) for x in loads}) == 4


@each_member
def test_a_negligible_part_changes_nothing(member):
    alone, in_beam = shares(of_section(member)), shares(of_beam(member))
    for speck in ("bar", "load"):
        assert shares(of_section(replace(member, speck=speck))) == close(alone, 1e-3), speck
    for speck in ("bar", "load", "stretch"):
        assert shares(of_beam(replace(member, speck=speck))) == close(in_beam, 1e-3), speck


@each_member
def test_a_position_has_the_verdict_of_its_worse_side(member):
    beam = member.beam()
    both, left, right = (of_beam(member, beam, side) for side in (None, "left", "right"))
    assert shares(both) == close(np.maximum(shares(left), shares(right)))
    for whole, *sides in zip(both, left, right, strict=True):
        assert (whole.passes == (sides[0].passes & sides[1].passes)).all()
        assert set(whole.not_checked) == {*sides[0].not_checked, *sides[1].not_checked}
    if not member.has_joints:  # a joint is weaker than the spans on either side of it
        beside = [shares(of_beam(member, beam, shift=shift)) for shift in (-1e-3, 1e-3)]
        assert shares(both) == close(np.maximum(*beside), 1e-3)


@each_member
def test_neither_a_mirror_nor_the_units_change_a_verdict(member):
    expected = of_beam(member)
    for other in (replace(member, mirrored=True), replace(member, units="old")):
        found = of_beam(other)
        assert shares(found) == close(shares(expected), 1e-5), other
        assert [set(x.not_checked) for x in found] == [set(x.not_checked) for x in expected]
    assert shares(of_section(replace(member, units="old"))) == close(shares(of_section(member)))


@each_member
def test_ultimate_and_interaction_agree(member):
    curve = of_section(member)[1]
    point = eb.ultimate(member.section(), **member.loads(), **FACTORS)
    assert point.utilisation == close(curve.utilisation)
    for name in ("verdict", "governs", "not_checked", "warnings"):
        assert getattr(point, name) == getattr(curve, name)


@pytest.mark.parametrize("member", [x for x in MEMBERS if x.kind != "tendon"], ids=str)
def test_a_section_has_one_verdict_alone_and_in_a_beam(member):
    plain = {"creep": 0, "shrinkage": 0, "stages": None, "stretches": []}
    beam = member.beam(**plain, joint_bars=[], joined_after_loading=False)
    at, limits = beam.section_at(member.at(0.13 * sum(member.spans))), member.limits()
    alone = eb.check(member.section(), moment=at.moment, shear=at.shear, **limits)
    assert eb.check(at, **limits).utilisations == close(alone.utilisations)
    alone = eb.ultimate(member.section(), moment=at.moment, **FACTORS)
    assert eb.ultimate(at, **FACTORS).utilisation == close(alone.utilisation)


@each_member
def test_a_case_has_one_verdict_alone_and_in_an_array(member):
    beam = member.beam()
    checks, resistances = of_beam(member, beam)
    for i, x in enumerate(member.places()):
        at = beam.section_at(member.at(x))
        pairs = (checks, eb.check(at, **member.limits())), (resistances, eb.ultimate(at, **FACTORS))
        for together, alone in pairs:
            assert alone.utilisation == close(together.utilisation[i]), x
            assert (alone.verdict, alone.governs) == (together.verdict[i], together.governs[i]), x


@pytest.mark.parametrize("member", MEMBERS[:18], ids=str)
def test_a_result_its_sheet_its_dossier_and_its_row_agree(member, tmp_path, monkeypatch):
    monkeypatch.setattr("eisenbeton.report.results.figure_url", lambda *_: "")  # figures are slow
    (tmp_path / "row.csv").write_text("name;h [cm]\nB 1;50\n", encoding="utf-8")
    schedule = eb.read_schedule(tmp_path / "row.csv")
    at = member.beam().section_at(member.at(member.places()[member.seed % 3]))
    for result in (eb.check(at, **member.limits()), eb.ultimate(at, **FACTORS)):
        word = {"passes": "✓ passes", "fails": "✗ fails", "incomplete": "? incomplete"}
        mark = word[result.verdict] + ", in what was checked" * result.passes
        share = "∞" if np.isinf(result.utilisation) else f"{result.utilisation:.2f}"
        banner = f"{mark} Greatest utilisation: {share}. Governs: {result.governs}"
        assert banner in text_of(result.sheet())
        listed = table_of(eb.dossier([result]), "No.")[1]
        assert listed[-3].startswith(result.governs)
        assert listed[-2:] == [share, mark]
        assert all(text in listed[-4] for text in result.not_checked)
        row = schedule.apply(lambda _, result=result: result).to_frame().iloc[0]
        for name in ("verdict", "passes", "utilisation", "governs"):
            assert row[name] == getattr(result, name)
        assert row["not_checked"] == "; ".join(result.not_checked)


@pytest.mark.parametrize("member", [x for x in MEMBERS if x.has_deck], ids=str)
def test_a_deck_carries_nothing_while_it_is_wet(member):
    wet = member.beam().stages[0].section_at(member.at(0.13 * sum(member.spans)))
    assert not wet.deck.top_stress.m
    assert not [name for name in eb.check(wet, **member.limits()).utilisations if "deck" in name]
    # Without the deck's two bars and its concrete, the neutral axis counts from the girder's top.
    assert len(eb.ultimate(wet).steel_stress) == len(wet.steel_stress)


@pytest.mark.parametrize("member", [x for x in MEMBERS if x.kind == "tendon"], ids=str)
def test_a_tendon_carries_nothing_beyond_its_end(member):
    beam = member.beam(stages=None)
    beyond = beam.section_at(member.at(0.9 * sum(member.spans)), side="right")
    assert beyond.steel_stress[-1].m == 0
    assert beyond.net_shear == beyond.shear
    bars_alone = eb.ultimate(member.section(), moment=beyond.moment).moment
    assert eb.ultimate(beyond).moment.m == close(bars_alone.m, 0.02)  # shrinkage prestrains them


@pytest.mark.parametrize("member", [x for x in MEMBERS if x.has_joints], ids=str)
def test_only_the_joints_own_bars_cross_it(member):
    joint = member.beam().section_at(member.at(member.spans[0]))
    assert not joint.steel_stress[:3].m.any()
    yielding = (1200 + 1800 * member.has_deck) * 420
    resistance = eb.ultimate(joint, moment="-1 kNm").moment.m_as("N*mm")
    assert -resistance < yielding * (member.height + 180)
