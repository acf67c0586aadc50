"""The comparison with laboratory tests, on invented rows whose answers have closed forms."""

import pandas as pd
import pytest
from laboratory import beams, columns, shear, slender, summary

# The parabola and rectangle of EN 1992-1-1 up to C50/60: its fullness, and its centroid.
FULL, CENTROID = 17 / 21, 99 / 238


def test_a_beam_is_calculated_with_the_steel_that_is_left(tmp_path):
    row = {
        "Test_Type": "SS_FPB_MONO",
        "W (mm)": 200,
        "D (mm)": 300,
        "Bottom Cover (mm)": 50,
        "Top Cover (mm)": 0,
        "Tension Ratio (%)": 1,
        "Comp Ratio (%)": 0,
        "Longitudinal_Type": "D",
        "fy (MPa)": 400,
        "fsu (MPa)": 500,
        "fc (MPa)": 30,
        "Volumetric Ratio": 0.5,
        "Corrosion_Method": "IC ",
        "Mass Loss (%)": 20,
        "Shear Span (mm)": 750,
        "M_max_exp": 50,
    }
    pd.DataFrame([row, row | {"Test_Type": "SS_CONT_TPB_MONO"}]).to_csv(tmp_path / "beams.csv")
    found, counts = beams.selected(tmp_path / "beams.csv")
    assert list(counts.values()) == [2, 1]
    pull = 0.8 * 600 * 400
    moment = pull * (250 - CENTROID * pull / (FULL * 200 * 30))
    assert found.ratio[0] == pytest.approx(50e6 / moment)
    share = 15 * 0.012
    axis = (share**2 + 2 * share) ** 0.5 - share
    assert found.emperger[0] == pytest.approx(50e6 / (600 * 400 * 250 * (1 - axis / 3)))


def test_a_column_has_its_middle_bars_in_rows_of_two(tmp_path):
    row = {
        "Section depth (h) [in.]": 20,
        "Section width (b) [in.]": 12,
        "d1 [in.]": 19,
        "a [in.]": 80,
        "Longi. bars along first face (perp.)": 3,
        "Longi. bars along second face (perp.)": 3,
        "Longi. bars in middle layers(perp.)": 2,
        "Longi. bars in middle layers (parl.)": 1,
        **dict.fromkeys(("Bar dia. [in.]", "Bar dia. [in.].1", "Bar dia. [in.].2"), 1),
        "fy (longi. reinf.) [psi]": 40_000,
        "pL (longi. reinf.)": 0.026,
        "f'c [psi]": 4000,
        "Axial load(P) [kips]": 150,
        "Spliced longi. bars": 0,
        "Number of loading directions": 1,
        "Maximum lateral load (primary) (Vmax1) [kips]": 40,
        "Drift ratio at Vmax1 [%]": 1,
        "Vp1/Vo1": 0.5,
    }
    rows = [{}, {}, row, row | {"Vp1/Vo1": 0.7}, row | {"Spliced longi. bars": 1}]
    pd.DataFrame(rows).to_csv(tmp_path / "columns.csv")
    found, counts = columns.selected(tmp_path / "columns.csv")
    assert list(counts.values()) == [3, 2, 1, 1]
    bar = 40 * 3.14159265 / 4  # kip; every bar yields, those in the middle in tension
    push = 150 + 2 * bar
    moment = push * (10 - CENTROID * push / (FULL * 12 * 4)) + 6 * bar * 9
    assert found.ratio[0] == pytest.approx(40 * 80 / moment)
    assert found.with_sway[0] == pytest.approx((40 * 80 + 150 * 0.8) / moment)


def test_the_shear_at_failure_is_set_against_the_old_stress_and_the_code(tmp_path):
    row = {"bw_mm": 200, "a_mm": 2400, "d_mm": 800, "As_mm2": 1600, "fc_MPa": 27, "Vu_kN": 150}
    pd.DataFrame([row]).to_csv(tmp_path / "shear.csv")
    found = shear.calculated(tmp_path / "shear.csv")
    axis = (0.15**2 + 2 * 0.15) ** 0.5 - 0.15
    assert found.tau[0] == pytest.approx(150e3 / (200 * 800 * (1 - axis / 3)) / 0.0980665)
    assert found.en1992[0] == pytest.approx(150e3 / (0.18 * 1.5 * 3 * 200 * 800))


def test_a_group_is_kept_as_quantiles_alone():
    assert summary.statistics([0.5 + i / 100 for i in range(101)]) == {
        "count": 101,
        "quantiles": [0.55, 0.75, 1.0, 1.25, 1.45],
        "overestimated": 50,
    }


@pytest.mark.filterwarnings("ignore::eisenbeton.InputWarning")
def test_an_encased_column_is_read_in_the_units_of_each_value(tmp_path):
    sizes = {"d": 10, "tw": 1, "bf": 8, "tf": 1, "H": 20, "B": 16, "L": 20, "et": 0}
    row = sizes | {f"{name}_units": "cm" for name in sizes}
    row |= {"fc": 25, "fc_units": "MPa", "fc_type": "Cube", "Fy": 250, "Fy_units": "MPa"}
    row |= {"Pexp": 100, "Pexp_units": "tonne", "config_longitudinal": "none"}
    row |= {name + end: None for name in ("db", "Fylr", "cover") for end in ("", "_units")}
    rows = [row | {"BendingAxis": axis} for axis in ("Strong", "weak")]
    pd.DataFrame(rows).to_csv(tmp_path / "slender.csv")
    found, _ = slender.selected(tmp_path / "slender.csv")
    steel = 2 * 80 * 10 + 80 * 10
    squash = 250 * steel + 20 * (200 * 160 - steel)
    assert list(found.section_alone) == pytest.approx([980_665 / squash] * 2, rel=1e-4)
    assert list(found.slenderness) == pytest.approx([1, 1.25])
