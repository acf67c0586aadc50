"""Bars, spacings and meshes as drawings give them, against areas worked out by hand."""

import pytest

import eisenbeton as eb
from eisenbeton.model.bars import area_of_bars, bar_groups

STEEL = eb.Steel(modulus="2,1·10⁶ kg/cm²")


def layer(bars):
    return eb.Layer(bars=bars, depth="10 cm", steel=STEEL)


@pytest.mark.parametrize(
    ("spellings", "area"),
    [
        (["3 #9", "3-#9", "3#9", "3 No. 9 bars"], "3.00 in²"),
        (["2 #8 + 1 #6"], "2.02 in²"),
        (["8,33 Ø 10", "8.33ø10"], "6.542 cm²"),
        (['3Ø1"', "3 Ø 1 in", "3 Ø 25,4 millimeter"], "2.356 in²"),
        (["2 Ø 9/32 in"], "0.12425 in²"),
        (["Ø10/12", "Ø 10, e = 12 cm", "Ø10/120", "Ø10@120 mm", "Ø 1 cm/0,12 m"], "6.545 cm²/m"),
        (["Ø10/12,5", "Ø10/12½", "8 Ø 10/m", "8 Ø 10 je m"], "6.283 cm²/m"),
        (["#5@15cm", "#5 @ 150"], "13.33 cm²/m"),
        (['#4 @ 6" o.c.', "#4 at 6 in.", "#4@6 o.c.", "2 #4/ft"], "0.4 in²/ft"),
        (["R 131", "R131", "Q 131"], "1.31 cm²/m"),
        (["Q 188", "Q188A"], "1.88 cm²/m"),
        (["2 x Q 188"], "3.76 cm²/m"),
        (["Q 188 + Ø 8/25"], "3.891 cm²/m"),
        (["Ø 10/39"], "2.014 cm²/m"),
        (["Ø 10/70"], "11.22 cm²/m"),
    ],
)
def test_bars_give_their_area(spellings, area):
    for bars in spellings:
        assert (layer(bars).area / eb.Q(area)).m_as("") == pytest.approx(1, abs=3e-4)


@pytest.mark.parametrize(
    ("bars", "message"),
    [
        ("Ø10/50", r"50 cm, which gives 1\.57 cm²/m, or 50 mm, which gives 15\.7 cm²/m"),
        ("Ø10/40", "ambiguous"),
        ("Ø10/69", "ambiguous"),
        ("#5@12", "either 12 cm.* or 12 in"),
        ("Ø20/1", "too close together"),
        ("Ø10/12 m", "too far apart"),
        ("3 Ø 3/4", "inches needs its unit"),
        ("3 #13", "no US bar"),
        ("0 Ø 12", "area=0"),
        ("Ø10/12 + 2 Ø 12", "mixes"),
        (["Ø10/12", "5 Ø 10"], "mixes.*at index 1"),
    ],
)
def test_bars_that_could_mislead_are_refused(bars, message):
    with pytest.raises(eb.InputError, match=message):
        layer(bars)


@pytest.mark.parametrize("bars", ["3Ø1", "4 Ø 1,6", "2 Ø 20 + 1 Ø 1", "2 Ø 61", "Ø1/12"])
def test_an_unlikely_diameter_warns_and_the_result_keeps_the_warning(bars):
    with pytest.warns(eb.InputWarning, match="mm thick.*inches or centimetres"):
        steel = layer(bars)
    section = eb.Section(
        shape=eb.slab(thickness="50 cm"), concrete=eb.Concrete(modulus="30 GPa"), layers=[steel]
    )
    assert "mm thick" in eb.uncracked(section).warnings[0]


@pytest.mark.parametrize("bars", ["3 Ø 1 mm", "20 Ø 2", "2 Ø 60"])
def test_a_usual_or_confirmed_diameter_is_quiet(bars):
    assert layer(bars).area.magnitude > 0


def test_bars_take_a_decimal_mark():
    assert bar_groups("8,125 Ø 10", decimal=",") == [(8.125, 10)]
    assert area_of_bars("Ø 10/12,500 cm", decimal=",").m_as("mm**2/m") == pytest.approx(
        628.32, 1e-5
    )
    with pytest.raises(eb.InputError, match="ambiguous"):
        area_of_bars("8,125 Ø 10")


def test_groups_are_counts_and_diameters_in_mm():
    assert bar_groups("2 Ø 20 + 3 #8") == [(2, 20), (3, 25.4)]
    assert bar_groups("Ø 10/12,5 + Q 188") == [(8, 10)]


@pytest.mark.parametrize("text", ["5 Ø 6", "3 #9", "Q 188"])
def test_bars_given_as_an_area_are_sent_to_their_argument(text):
    with pytest.raises(eb.InputError, match="pass it as bars="):
        eb.Layer(area=text, depth="10 cm", steel=STEEL)


def test_a_ring_takes_no_spacing():
    with pytest.raises(eb.InputError, match="counted"):
        eb.ring(bars="Ø 10/12,5", diameter="30 cm", depth="20 cm", steel=STEEL)


@pytest.mark.parametrize(
    "rest", [" (2 aufgeb.)", ", davon 2 aufgebogen", " (2 Ø 20 bent up)", " aufgebogen"]
)
def test_bent_up_bars_are_asked_about(rest):
    with pytest.raises(eb.InputError, match=r"bent-up bars.* '4 Ø 20' if all of them do"):
        eb.Layer(bars=f"4 Ø 20{rest}", depth="55 cm", steel=eb.Steel(modulus="210 GPa"))
