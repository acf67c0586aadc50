"""The unit switch converts true magnitudes, and whole blocks. 1 kp is 9.80665 N."""

import ast
import re

import pytest
from sitebuild.output_units import InBoth, PrintsInBoth, summary_in_both
from sitekit.markup import DUAL_SEPARATOR
from sitekit.si import names_an_old_unit, si_unit
from support.every_result import RESULTS
from support.small_site import PAGE, SmallSite

import eisenbeton as eb


@pytest.mark.parametrize(
    ("unit", "si"),
    [
        ("kg/cm²", "N/mm²"),
        ("kg/m²", "kN/m²"),
        ("t/m³", "kN/m³"),
        ("kg/m", "kN/m"),
        ("cm kg", "kNm"),
        ("tm/m", "kNm/m"),
        ("cm²/m", "mm²/m"),
        ("cm", "mm"),
        ("1/(kp·cm)", "1/(N·mm)"),
        *((unit, unit) for unit in ("m", "MPa", "kNm/m", "‰", "1/m", "", "day")),
    ],
)
def test_each_kind_gets_an_engineers_unit(unit, si):
    assert si_unit(unit) == si


@pytest.mark.parametrize(
    ("arguments", "own", "in_si"),
    [
        ("f\"{eb.Q(14.6, 'kp/cm²'):.0f~P}\"", "15 kp/cm²", "1.4 N/mm²"),  # 15 would give 1.5
        ("f\"load {eb.Q(350, 'kg/m²'):.0f~P}\"", "load 350 kp/m²", "load 3.43 kN/m²"),
        ("f\"{eb.Q(6, 'm'):.1f~P}, {0.5:.0%}, {'a'!r}\"", "6.0 m, 50%, 'a'", "6.0 m, 50%, 'a'"),
        ('"1200 kp/cm²"', "1200 kp/cm²", "1200 kp/cm²"),
    ],
)
def test_a_printed_quantity_is_converted_before_it_is_rounded(arguments, own, in_si):
    tree = PrintsInBoth().visit(ast.parse(f"print({arguments})", mode="eval"))
    code = compile(ast.fix_missing_locations(tree), "", "eval")
    text = eval(code, {"eb": eb, "InBoth": InBoth, "print": str})
    assert (text, text.in_si) == (own, in_si)


@pytest.mark.parametrize("name", RESULTS)
def test_a_summary_is_given_again_in_si(name):
    own, in_si = summary_in_both(RESULTS[name]()).split(DUAL_SEPARATOR)
    assert names_an_old_unit(own)
    assert "N" in in_si
    assert not names_an_old_unit(in_si)


def test_a_block_turns_as_a_whole_or_not_at_all(tmp_path):
    site = SmallSite(tmp_path)
    load = "{eval}`show('500 kg/m²', 'kg/m²')`"
    site.append(PAGE, f"Whole: {load} and {{quantity}}`200 kg/m²`.\n\nTyped: {load} and 2 t.")
    site.append(PAGE, f"Printed: {load} and {{printed}}`steel-stress`.")
    site.append(PAGE, f"| Head (kg/m²) |\n|---|\n| Cell: {load} |")
    site.add_cell("print(f\"Output: {eb.Q(500, 'kg/m²'):.0f~P}\")")
    site.add_cell("print(f\"Lesson: 500 kg/m² is {eb.Q(500, 'kg/m²'):.0f~P}\")")
    built = site.build()
    assert built.returncode == 0, built.stderr
    html = site.read(PAGE.replace(".md", ".html")).replace("\N{NO-BREAK SPACE}", " ")

    def in_si(word):
        return re.findall(r"[\d.]+ kN/m²", "".join(re.findall(f"{word}:.*", html)))

    assert in_si("Whole") == ["4.9 kN/m²", "1.96 kN/m²"]
    assert in_si("Output") == ["4.90 kN/m²"]
    assert in_si("Typed") == in_si("Printed") == in_si("Cell") == in_si("Lesson") == []
