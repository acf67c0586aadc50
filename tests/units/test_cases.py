"""What a message says about an array of cases, and how labels keep rows together."""

import pickle

import numpy as np
import pandas as pd
import pytest

import eisenbeton as eb
from eisenbeton.core import Reader, require_converged
from eisenbeton.units import kinds

NAMES = ["B1", "B2", "B3", "B4", "B5", "B6"]
STEEL = eb.Steel(modulus="200 GPa")
CONCRETE = eb.Concrete(modulus="30 GPa", tensile_strength="3 MPa")


def column(values, unit=None):
    series = pd.Series(values, index=NAMES[: len(values)])
    return eb.Q(series, unit) if unit else series


def beams(height="50 cm", layers=()):
    shape = eb.rectangle(width="30 cm", height=height)
    return eb.Section(shape=shape, concrete=CONCRETE, layers=layers)


def refusal(make):
    with pytest.raises(eb.InputError) as caught:
        make()
    return caught.value


def test_an_error_counts_its_cases_and_names_the_first_in_the_unit_given():
    error = refusal(lambda: beams(column([0.5, -0.2, 0.5, -0.3, -0.4, 0], "m")))
    assert str(error) == (
        "height must be positive, but is −0.2 m (at index 1). This concerns 4 of 6 cases: "
        "index 1, labelled 'B2' (−0.2 m); index 3, labelled 'B4' (−0.3 m); "
        "index 4, labelled 'B5' (−0.4 m); and 1 more"
    )
    assert error.indices == (1, 3, 4, 5)
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), copy.indices) == (eb.InputError, str(error), error.indices)


@pytest.mark.parametrize(
    ("make", "quoted"),
    [
        (lambda: beams(column(["50 cm", "5O cm", "50 cm", None])), "'5O cm'"),
        (lambda: beams(column(["50 cm", "2 kg", "50 cm", "2 t"])), "'2 kg'"),
        (lambda: beams(column(["50 cm", 50, "50 cm", 50])), "50"),
        (lambda: column([1, np.nan, 1, np.inf], "m"), "value = NaN"),
        (lambda: eb.uncracked(beams(), shrinkage=column([0, 0.3, 0, 0.2])), "0.3"),
        (
            lambda: eb.Layer(bars=column(["2Ø8", "2Ø", "2Ø8", "x"]), depth="4 cm", steel=STEEL),
            "'2Ø'",
        ),
        (
            lambda: beams(
                column([50, 40, 50, 30], "cm"), [eb.Layer(area="5 cm²", depth="45 cm", steel=STEEL)]
            ),
            "height = 40 cm",
        ),
        (lambda: eb.cracked(beams(), moment=column([0, 7, 0, 8], "tm")), "moment = 7 Mpm"),
        (
            lambda: eb.required_steel(
                beams(),
                moment=column([5, -5, 5, -6], "kNm"),
                steel=STEEL,
                allowable_concrete="8 MPa",
                allowable_steel="140 MPa",
                bottom_depth="45 cm",
            ),
            "moment = −5 kNm",
        ),
    ],
)
def test_every_kind_of_refusal_names_labels_and_values(make, quoted):
    error = refusal(make)
    assert error.indices == (1, 3)
    assert f"2 of 4 cases: index 1, labelled 'B2' ({quoted}); index 3, labelled 'B4'" in str(error)


def test_indices_follow_the_axes():
    assert refusal(lambda: beams("-1 m")).indices == ()
    assert refusal(lambda: beams([["1 m", "x"], ["y", "1 m"]])).indices == ((0, 1), (1, 0))
    with pytest.raises(eb.ConvergenceError, match="2 of 3 cases") as caught:
        require_converged(np.array([False, True, False]), "no root")
    assert pickle.loads(pickle.dumps(caught.value)).indices == (0, 2)


def test_a_warning_counts_and_names_its_cases():
    with pytest.warns(eb.ValidityWarning) as caught:
        result = eb.uncracked(beams(), moment=column([10, 50, 10, 100], "kNm"))
    # The section modulus is 12.5·10⁶ mm³.
    named = "2 of 4 cases: index 1, labelled 'B2' (stress = 4 N/mm²); index 3, labelled 'B4'"
    assert named in str(caught[0].message)
    assert named in pickle.loads(pickle.dumps(result)).warnings[0]


def test_the_origin_keeps_the_index():
    assert list(beams(column([50, 60], "cm"))._inputs.labels) == ["B1", "B2"]
    assert beams(["50 cm", "60 cm"])._inputs.labels is None
    read = Reader()
    read.signed("a", column([1, 2]), kinds.NUMBER)
    read.signed("b", [[1], [2], [3]], kinds.NUMBER)
    assert read.inputs.labels is None


HEIGHTS, MOMENTS = column([30, 60, 90]), column([3, 12, 27])
TURNED = MOMENTS[::-1]


@pytest.mark.parametrize(
    "pair",
    [
        lambda section: eb.uncracked(section, moment=eb.Q(TURNED, "kNm")),
        lambda section: eb.uncracked(section, moment=TURNED.astype(str) + " kNm"),
        lambda section: eb.uncracked(section, moment=(1.35 * eb.Q(TURNED, "kNm")).to("N*m")),
        lambda section: eb.uncracked(section, moment=eb.convert(eb.Q(TURNED, "kNm"), "tm")),
        lambda section: eb.uncracked(
            section, moment=pickle.loads(pickle.dumps(eb.Q(TURNED, "Nm")))
        ),
        lambda section: eb.uncracked(section, shrinkage=TURNED * 1e-5),
        lambda section: eb.uncracked(section).cracking_moment / eb.Q(TURNED, "kNm"),
        lambda section: eb.continuous(section, spans=[eb.Q(TURNED, "m")]),
        lambda section: eb.allowable_moment(
            section, allowable_concrete="8 MPa", hogging=TURNED > 5
        ),
        lambda section: beams(
            section.shape.height,
            [eb.Layer(bars=TURNED.astype(str) + " Ø 8", depth="25 cm", steel=STEEL)],
        ),
    ],
)
def test_the_same_labels_in_another_order_are_refused(pair):
    error = refusal(lambda: pair(beams(eb.Q(HEIGHTS, "cm"))))
    assert "another order" in str(error)
    assert "reindex" in str(error)
    assert error.indices == (0, 2)


def test_the_mend_pairs_the_rows_by_label():
    moment = eb.Q(TURNED.reindex(HEIGHTS.index), "kNm")
    stress = eb.uncracked(beams(eb.Q(HEIGHTS, "cm")), moment=moment).bottom_stress
    assert stress.m_as("MPa") == pytest.approx([2 / 3] * 3)


def test_a_sorted_table_is_not_paired_with_the_unsorted_one():
    table = pd.DataFrame({"h": [60, 30, 90], "M": [12, 3, 27]})
    with pytest.raises(eb.InputError, match="another order"):
        eb.uncracked(beams(eb.Q(table.h, "cm")), moment=eb.Q(table.M.sort_values(), "kNm"))


def test_other_labels_warn_and_mere_positions_do_not():
    section = beams(eb.Q(HEIGHTS, "cm"))
    with pytest.warns(eb.InputWarning, match="other labels"):
        eb.uncracked(section, moment=eb.Q(MOMENTS.set_axis(["x", "y", "z"]), "kNm"))
    result = eb.uncracked(section, moment=eb.Q(MOMENTS.reset_index(drop=True), "kNm"))
    assert list(result._inputs.labels) == NAMES[:3]


def test_a_quantity_that_was_reordered_has_lost_its_labels():
    moments = eb.Q(TURNED, "kNm")
    for in_order in (moments[::-1], np.sort(moments)):
        stress = eb.uncracked(beams(eb.Q(HEIGHTS, "cm")), moment=in_order).bottom_stress
        assert stress.m_as("MPa") == pytest.approx([2 / 3] * 3)
    assert moments.max() == eb.Q("27 kNm")


def test_xarray_is_not_paired_against_its_labels():
    xarray = pytest.importorskip("xarray")
    sizes = xarray.DataArray([[1, 2], [3, 4]], coords={"beam": ["a", "b"], "floor": [1, 2]})
    for other, message in ((sizes[::-1], "another order"), (sizes.T, "xarray.broadcast")):
        with pytest.raises(eb.InputError, match=message):
            eb.rectangle(width=eb.Q(sizes, "m"), height=eb.Q(other, "m"))
    with pytest.raises(eb.InputError, match=r"index \(1, 1\), labelled 'b', 2"):
        eb.slab(thickness=eb.Q(4 - sizes, "m"))
