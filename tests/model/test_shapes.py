"""Outlines against the closed forms of any handbook."""

import pytest

import eisenbeton as eb

FLANGED = {"width": "60 cm", "height": "100 cm", "web_width": "10 cm", "flange_thickness": "20 cm"}


def of_rectangles(*parts):
    """Area, centroid and inertia of rectangles, each given as width, top and bottom."""
    area = sum(b * (bottom - top) for b, top, bottom in parts)
    centroid = sum(b * (bottom**2 - top**2) / 2 for b, top, bottom in parts) / area
    cubes = sum(b * ((bottom - centroid) ** 3 - (top - centroid) ** 3) for b, top, bottom in parts)
    return area, centroid, cubes / 3


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        (eb.rectangle(width="12 cm", height="20 cm"), (240, 10, 8000)),
        (eb.tee(**FLANGED), of_rectangles((60, 0, 20), (10, 20, 100))),
        (eb.i_section(**FLANGED), (3000, 50, (60 * 100**3 - 50 * 60**3) / 12)),
        (eb.box(**FLANGED), (3600, 50, (60 * 100**3 - 40 * 60**3) / 12)),
        (
            eb.i_section(**FLANGED, bottom_width="30 cm", bottom_thickness="25 cm"),
            of_rectangles((60, 0, 20), (10, 20, 75), (30, 75, 100)),
        ),
        (eb.profile(depths=[0, "30 cm"], widths=[0, "20 cm"]), (300, 20, 20 * 30**3 / 36)),
        (
            eb.profile(depths=[0, "30 cm"], widths=["40 cm", "20 cm"]),
            (900, 10 * 80 / 60, 30**3 * (40**2 + 4 * 40 * 20 + 20**2) / (36 * 60)),
        ),
    ],
)
def test_area_centroid_and_inertia(shape, expected):
    found = shape.area.m_as("cm**2"), shape.centroid.m_as("cm"), shape.inertia.m_as("cm**4")
    assert found == pytest.approx(expected, rel=1e-13)


def test_a_tee_may_turn_into_a_rectangle_within_an_array():
    shape = eb.tee(**FLANGED | {"flange_thickness": ["20 cm", "1 m"]})
    assert shape.area.magnitude == pytest.approx([2000, 6000])


@pytest.mark.parametrize(
    ("make", "change", "message"),
    [
        (eb.tee, {"web_width": "70 cm"}, "web_width must not exceed width"),
        (eb.tee, {"flange_thickness": ["1 cm", "2 m"]}, "must not exceed height.*index 1"),
        (eb.i_section, {"flange_thickness": "51 cm"}, "together exceed height"),
        (eb.i_section, {"bottom_width": "5 cm"}, "must not exceed bottom_width"),
        (eb.box, {"web_width": "31 cm"}, "twice web_width must not exceed width"),
    ],
)
def test_an_impossible_flanged_shape_is_refused(make, change, message):
    with pytest.raises(eb.InputError, match=message):
        make(**FLANGED | change)


@pytest.mark.parametrize(
    ("depths", "widths", "message"),
    [
        ([0], [1], "at least two"),
        ([0, 1], [1, 1, 1], "equally long"),
        ([1, 2], [1, 1], r"depths\[0\] must be zero"),
        ([0, 2, 1], [1, 1, 1], r"depths\[2\] lies above"),
        ([0, 0], [1, 1], "span some height"),
        ([0, 1], [1, -1], r"widths\[1\] must not be negative"),
        ([0, 1], [0, 0], "no area"),
        ([0, 1, 2], [0, 0, 1], "first or last stretch"),
    ],
)
def test_an_impossible_profile_is_refused(depths, widths, message):
    with pytest.raises(eb.InputError, match=message):
        eb.profile(depths=eb.Q(depths, "m"), widths=eb.Q(widths, "m"))
