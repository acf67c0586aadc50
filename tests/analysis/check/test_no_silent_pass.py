"""A load that is missing, or a result that fails, must never be taken for a pass."""

import pytest

import eisenbeton as eb

STEEL = eb.Steel(modulus="200 GPa", yield_stress="500 MPa")
COLUMN = eb.Section(
    shape=eb.circle(diameter="40 cm"),
    concrete=eb.Concrete(strength="30 MPa", modulus="33 GPa"),
    layers=eb.ring(bars="8 Ø 20", diameter="32 cm", depth="20 cm", steel=STEEL),
)


def check(section, **loads):
    return eb.check(section, allowable_concrete="10 MPa", allowable_steel="240 MPa", **loads)


@pytest.mark.parametrize("analysis", [check, eb.ultimate, eb.interaction])
def test_an_empty_cell_never_passes(analysis):
    pandas = pytest.importorskip("pandas")
    loads = {"Pos": list("abcd"), "M [kNm]": [9, None, 9, None], "N [kN]": [-90, -90, None, None]}
    done = eb.read_schedule(pandas.DataFrame(loads)).apply(
        lambda row: analysis(COLUMN, moment=row["M"], normal=row["N"])
    )
    assert done["a"].passes
    assert list(done.errors) == ["b", "c", "d"]
    assert "'M [kNm]') is empty" in done.errors["b"]
    assert "'N [kN]') is empty" in done.errors["c"]


def test_a_moment_of_none_gives_no_verdict():
    with pytest.raises(eb.InputError, match="a verdict needs the moment"):
        bool(eb.ultimate(COLUMN, moment=None))


def test_a_moment_of_none_is_not_replaced_by_that_of_a_state():
    with pytest.raises(eb.InputError, match="moment is None"):
        eb.ultimate(eb.uncracked(COLUMN, moment="1 kNm"), moment=None)


@pytest.mark.filterwarnings("ignore::eisenbeton.ValidityWarning")
@pytest.mark.parametrize("analysis", [check, eb.ultimate, eb.interaction])
def test_a_result_counts_as_its_verdict(analysis):
    assert analysis(COLUMN, moment="9 kNm")
    assert not analysis(COLUMN, moment="900 kNm")
    with pytest.raises(eb.InputError, match="several cases"):
        bool(analysis(COLUMN, moment=["9 kNm", "900 kNm"]))


def test_a_compressed_section_is_not_checked_for_buckling():
    assert "buckling" in check(COLUMN, normal="-90 kN").not_checked
    assert "buckling" not in check(COLUMN, normal="90 kN").not_checked


def test_an_allowable_shear_stress_with_no_shear_force_is_incomplete():
    given = {"moment": "9 kNm", "allowable_shear": "1 MPa"}
    assert check(COLUMN, shear=None, **given).verdict == "incomplete"
    assert check(COLUMN, shear=0, **given).verdict == "passes"


def test_a_section_does_not_pass_because_its_loads_were_forgotten():
    with pytest.raises(eb.InputError, match="no load to check"):
        check(COLUMN)
    assert check(COLUMN, moment="0 kNm").passes
