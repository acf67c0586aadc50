"""The user's own calculation. Expected values are worked out by hand, in plain numbers."""

import base64
import math
import pickle

import numpy as np
import pandas as pd
import pint
import pytest
from matplotlib.figure import Figure
from support.every_result import RESULTS
from support.sheets import assert_adds_up, parsed, table_of, text_of

import eisenbeton as eb


def slab(resistance="1,3 tm/m", span="3,20 m", **options):
    calc = eb.Calculation(title="Loads on the slab", **options)
    calc.text("The screed was measured on site.")
    calc.given(g="380 kg/m²", p="500 kg/m²", l=span)
    calc.step("M = (g + p) * l**2 / 8", unit="tm/m", label=("Moment", "Feldmoment"), source="(7)")
    calc.given(M_R=resistance)
    calc.verify("M <= M_R", label="Bending")
    return calc


def with_values(**values):
    calc = eb.Calculation()
    calc.given(**values or {"a": "3 m", "b": "400 cm", "F": "2 t", "n": 15})
    return calc


def test_a_step_is_shown_in_symbols_in_numbers_and_with_its_value():
    calc = slab()
    assert calc["M"].m_as("kp") == pytest.approx(880 * 3.2**2 / 8)
    assert (calc.passes, calc.governs) == (True, "Bending")
    assert calc.utilisation == pytest.approx(1.1264 / 1.3)
    text = text_of(calc)
    assert "Moment (7) M = ((g + p) · l^(2))/(8)" in text
    assert "((380 kg/m² + 500 kg/m²) · (3.20 m)^(2))/(8) = 1.126 tm/m" in text
    assert "M = 1.126 tm/m ≤ MR = 1.3 tm/m ✓ utilisation 0.87" in text


@pytest.mark.parametrize("units", [None, "technical", "SI", "US"])
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_printed_numbers_give_the_printed_results(units, language):
    calc = slab()
    calc.given(b="100 cm", h="10,5 cm", F_e="6,54 cm²", n=15, E="2,1·10⁶ kg/cm²", c="10,49 cm")
    calc.step("x = n * F_e / b * (sqrt(1 + 2 * b * h / (n * F_e)) - 1)")
    calc.step("sigma_e = M * b / (F_e * (h - x / 3))", unit="kg/cm²", result=True)
    calc.step("epsilon = sigma_e / E", unit="‰")
    calc.step("gap = h - c + min(x, abs(c - h)) * (x / c - 1)", unit="mm")
    calc.verify("sigma_e / E <= 2 * epsilon")
    assert_adds_up(calc.sheet(units=units, language=language))


def test_another_system_has_the_units_that_its_engineers_use():
    text = text_of(slab().sheet(units="SI"))
    assert "3.727 kN/m²" in text
    assert "11.05 kNm/m" in text
    assert "kg" not in text


def test_a_value_from_elsewhere_has_the_digits_of_a_result():
    calc = with_values(a="1234,5678 cm", b=eb.Q(12.3456, "cm"), c=eb.convert("450 kg/cm²", "MPa"))
    assert text_of(calc.excerpt("a")) == "a 1234.5678 cm b 12.3456 cm c 44.13 MPa"


def test_a_german_calculation_shows_itself_in_german():
    text = text_of(slab(language="de"))
    assert "Feldmoment" in text
    assert "(3,20 m)" in text
    assert "✓ erfüllt Größte Ausnutzung: 0,87" in text


@pytest.mark.parametrize(
    ("formula", "value", "unit"),
    [
        ("sqrt(a**2 + b**2)", 5, "m"),
        ("√(a² + b^2)", 5, "m"),
        ("cbrt(9 * a**3 / 9)", 3, "m"),
        ("(a**3)**(1 / 3) + a", 6, "m"),
        ("-a**2 / b", -2.25, "m"),
        ("2 · a − b", 2, "m"),
        ("1,35 * F", 2.7, "Mp"),
        ("max(0,5 * a; b; 0)", 4, "m"),
        ("min(a, b) + abs(a - b)", 4, "m"),
        ("pi * a**2 / 4", 9 * math.pi / 4, "m**2"),
        ("F * sin(atan(a / b))", 1.2, "Mp"),
        ("arccos(a / b / 1.5)", 60, "degree"),
        ("cot(pi / 4) + exp(ln(n)) + lg(100) + cosh(0)", 19, ""),
        ("F * a / b**2", 0.375, "Mp/m"),
        ("sqrt(F / a**2) * sqrt(F)", 2 / 3, "Mp/m"),
        ("1e-3 * n", 0.015, ""),
    ],
)
def test_formulas(formula, value, unit):
    calc = with_values()
    assert calc.step(f"y = {formula}").m_as(unit) == pytest.approx(value)
    assert "y =" in text_of(calc.sheet(units="US", language="de"))


def test_a_symbol_has_one_meaning_however_it_is_spelt():
    calc = with_values(sigma_b="40 kg/cm²", lambda_=2, F_e_prime="3 cm²", Mu=1)
    calc.step("Deltasigma_phi = σ_b * lambda * F_e' / F_e′ * Mu")
    assert calc["Δσ_φ"] == calc["Deltasigma_phi"]
    assert calc["Δσ_φ"].m_as("kp/cm**2") == pytest.approx(80)
    assert "Δσφ = (σb · λ · F′e)/(F′e) · Mu" in text_of(calc)
    assert "σ_b" in calc
    assert "σ" not in calc
    with pytest.raises(KeyError, match="its symbols are sigma_b"):
        calc["x"]


def test_angles_and_shares():
    calc = with_values(alpha="30°", beta=eb.Q(math.pi / 3, "rad"), loss="20 %", gamma=45)
    assert calc.step("y = sin(alpha) + cos(beta) + (1 - loss)").magnitude == pytest.approx(1.8)
    assert "sin(30°)" in text_of(calc)
    with pytest.warns(eb.InputWarning, match="taken in radians"):
        calc.step("z = tan(gamma)")


def test_a_mass_of_another_registry_is_its_weight():
    calc = with_values(g=pint.UnitRegistry().Quantity(380, "kg/m**2"), p="5 kN/m²")
    assert calc.step("q = g + p", unit="kN/m²").magnitude == pytest.approx(5 + 0.38 * 9.80665)


@pytest.mark.parametrize(
    ("equation", "unit", "reason"),
    [
        ("y = a + F", None, "differ in dimension"),
        ("y = a + 1", None, "differ in dimension"),
        ("y = max(a, F)", None, "differ in dimension"),
        ("y = F * a", "kg/cm²", "dimensions differ"),
        ("y = a", "", "dimensions differ"),
        ("y = sin(a)", None, "pure number"),
        ("y = n**a", None, "an exponent"),
        ("y = c + a", None, "c has no value yet"),
        ("y = min(a / (n - 15), b)", None, "no finite value"),
        ("y = sqrt(a - b)", None, "no finite value"),
        ("y = 9**9**9**9", None, "no finite value"),
        ("y = min(0,9 * a, b)", None, "one number or two"),
        ("y = 1,000 * a", None, "ambiguous"),
        ("y = 2 a", None, "unreadable"),
        ("y = 2in a", None, "unreadable"),
        ("y = a (b + a)", None, "no function"),
        ("y = sqrt(a, b)", None, "takes one value"),
        ("y = a # + b", None, "no meaning"),
        ("y = a.units", None, "not arithmetic"),
        ("y = a if n else b", None, "not arithmetic"),
        ("y = True", None, "not arithmetic"),
        ("y = a // b", None, "not arithmetic"),
        ("y = open('x')", None, "no meaning"),
        ("y = " + "-" * 200 + "a", None, "too many parts"),
        ("a + b", None, "one symbol"),
        ("2 * y = a", None, "no symbol"),
        ("pi = 3", None, "has its meaning"),
    ],
)
def test_a_step_that_is_refused_is_named_and_leaves_nothing_behind(equation, unit, reason):
    calc = with_values()
    before = text_of(calc)
    with pytest.raises(eb.InputError, match=reason) as refused:
        calc.step(equation, unit=unit, label="Trial")
    assert equation[:50] in str(refused.value)
    assert "Trial" in str(refused.value)
    assert text_of(calc) == before


@pytest.mark.parametrize(
    "value", [math.nan, "3 xx", None, True, pint.Quantity(20, "degC"), ["1 m", "1 t"]]
)
def test_a_value_that_is_refused_is_named(value):
    calc = eb.Calculation()
    with pytest.raises(eb.InputError, match=r"^width"):
        calc.given(l="3 m", width=value)
    assert "l" not in calc


@pytest.mark.parametrize(
    ("criterion", "utilisation", "passes"),
    [
        ("a <= b", 0.75, True),
        ("b ≥ a", 0.75, True),
        ("a >= b", 4 / 3, False),
        ("-b <= -a", 0.75, True),
        ("-a <= -b", 4 / 3, False),
        ("a <= -b", math.inf, False),
        ("a <= 0", math.inf, False),
        ("a >= 0", 0, True),
        ("a / 3 * 4 <= b", 1, True),
        ("a / 3 * 4 - b <= 0", 1, True),
        ("a / 3 * 4 < b", 1.000001, False),
        ("a <= b <= 1.2 * a", 4 / 3.6, False),
    ],
)
def test_utilisation(criterion, utilisation, passes):
    calc = with_values()
    calc.verify(criterion)
    assert (calc.utilisation, calc.passes) == (pytest.approx(utilisation), passes)
    assert ("✗" in text_of(calc)) is not passes


@pytest.mark.parametrize("criterion", ["a <= F", "a <= 5", "a == b", "a", "a != b", "a <= c"])
def test_a_criterion_that_is_refused_is_named(criterion):
    with pytest.raises(eb.InputError, match=f"the criterion '{criterion}'"):
        with_values().verify(criterion)


def test_a_narrow_failure_shows_the_digits_that_differ():
    calc = with_values(a="1,3 m", b="1,3 m")
    calc.verify("a * 1.00002 <= b")
    assert "1.30003 m > b = 1.3 m ✗" in text_of(calc)


def test_a_pass_by_the_sign_alone_says_so():
    calc = with_values(sigma="-90 kg/cm²", limit="40 kg/cm²")
    calc.verify("sigma <= limit")
    assert "opposite signs" in text_of(calc)
    assert "opposite signs" in str(calc)


def test_without_a_criterion_nothing_passes_and_what_is_left_out_is_named():
    calc = with_values()
    calc.leave_out("anchorage")
    with pytest.raises(eb.InputError, match="needs a criterion"):
        calc.passes  # noqa: B018
    assert "Not checked: anchorage" in text_of(calc)
    calc.verify("a <= b")
    assert (calc.verdict, calc.not_checked) == ("passes", ("anchorage",))
    calc.leave_out("shear", essential=True)
    assert calc.verdict == "incomplete"


def test_a_failing_criterion_fails_the_dossier_and_the_schedules_row():
    check = RESULTS["check"]()
    assert check.passes
    banner = parsed(eb.dossier([slab("1 tm/m"), check])).all("verdict")[0]
    assert banner.text().startswith("✗ fails")
    schedule = eb.read_schedule(pd.DataFrame({"name": ["A", "B"], "l [m]": [3.0, 4.0]}))
    frame = schedule.apply(lambda row: [check, slab(span=row["l"])]).to_frame()
    assert list(frame["verdict"]) == ["passes", "fails"]


def test_arrays():
    calc = slab(span=pd.Series(["3 m", "4 m"], index=["hall", "store"]))
    assert calc["M"].m_as("kp") == pytest.approx([990, 1760])
    assert list(calc.passes) == [True, False]
    assert "store (case 1)" in text_of(calc.sheet(case=1))
    assert "[0.99, 1.76]" in text_of(calc)
    assert calc.to_frame().loc["store", "values.M [Mpm/m]"] == pytest.approx(1.76)
    assert "Passed: 1. Failed: 1." in text_of(eb.dossier(calc))
    with pytest.raises(eb.InputError, match="does not broadcast"):
        calc.given(k=[1, 2, 3])
    with pytest.raises(eb.InputError, match="no finite value") as refused:
        calc.step("y = sqrt(M_R - M)")
    assert refused.value.indices == (1,)


def test_later_changes_outside_do_not_reach_the_calculation():
    spans = np.array([3.0, 4.0])
    calc = with_values(l=pint.Quantity(spans, "m"))
    spans[0] = calc["l"].magnitude[1] = 0
    assert list(pickle.loads(pickle.dumps(calc))["l"].magnitude) == [3, 4]


def test_a_symbol_takes_a_new_value_from_there_on():
    calc = with_values(x="2 cm")
    calc.step("y = 2 * x")
    calc.step("x = x + y")
    calc.step("z = 2 * x")
    assert text_of(calc.excerpt("y")).endswith("2 cm + 4 cm = 6 cm z = 2 · x = 2 · 6 cm = 12 cm")
    assert text_of(calc.excerpt("y", "y")) == "y = 2 · x = 2 · 2 cm = 4 cm"


def test_the_users_words_stay_words():
    words = "<b>a</b> & `x_1` {0} $5"
    calc = eb.Calculation(words)
    calc.heading(words)
    calc.text(words)
    calc.given(a=-1, b=2, label=words, source=words)
    calc.step("c = a", label=words, source=words)
    calc.verify("a <= b", label=words)
    calc.table({words: [words]}, caption=words)
    with pytest.warns(eb.ValidityWarning):
        calc.warn(words)
    assert text_of(calc).count(words) == 14
    assert [bold.text() for bold in parsed(eb.dossier(calc)).all("b")] == ["Warning:"]


def test_tables():
    calc = eb.Calculation(language="de")
    frame = pd.DataFrame({"year": [1936, -2], "g": [2 / 3, np.nan]}, index=["a", "b"])
    calc.table(frame)
    frame.loc["a", "year"] = 0
    calc.table({"d": eb.Q([4.125, 12], "cm"), "any": [eb.Q("2 t"), eb.Q("3 m")]})
    assert table_of(calc, " | year")[1:] == [["a", "1936", "0,6667"], ["b", "−2", ""]]
    assert table_of(calc, "d cm")[1:] == [["4,125", "2 Mp"], ["12", "3 m"]]
    for table in ({"a": [1], "b": [1, 2]}, {"a": 1}, {}, [1, 2]):
        with pytest.raises(eb.InputError, match="table"):
            calc.table(table)


def test_figures_are_kept_inside_the_document(tmp_path):
    calc, figure, path = eb.Calculation(), Figure(figsize=(1, 1)), tmp_path / "site.png"
    figure.savefig(path)
    calc.figure(figure, caption="Plan")
    calc.figure(path)
    saved = path.read_bytes()
    path.write_text("no image")
    drawn, read = (image.attributes["src"] for image in parsed(calc).all("img"))
    assert drawn.startswith("data:image/svg+xml")
    assert base64.b64decode(read.removeprefix("data:image/png;base64,")) == saved
    with pytest.raises(eb.InputError, match="PNG"):
        calc.figure(path)


def test_bare_numbers_are_in_newtons_millimetres_and_degrees():
    calc = eb.Calculation()
    calc.given(f="100 kg/cm²", M="2 tm", A="3 cm²", e="2 ‰", theta="30°", q=eb.Q([1, 2], "kN/m"))
    calc.step("alpha = atan(1)")
    calc.given(t=eb.Q(3, "day"))
    bare = calc.bare("f", "M", "A", "e", "θ", "alpha")
    assert bare == pytest.approx((9.80665, 19.6133e6, 300, 0.002, 30, 45))
    assert calc.bare("q")[0] == pytest.approx([1, 2])
    with pytest.raises(eb.InputError, match="cannot be given in N and mm"):
        calc.bare("t")
    with pytest.raises(KeyError, match="no symbol 'x'"):
        calc.bare("x")
