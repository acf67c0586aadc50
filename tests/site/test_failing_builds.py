"""Each fault fails the build by itself, and is named."""

import shutil

import pytest
from support.project import ROOT
from support.small_site import PAGE, PRINTED, SmallSite


@pytest.fixture
def site(tmp_path):
    return SmallSite(tmp_path)


def failure(site, library=None):
    build = site.build(library=library)
    assert build.returncode == 1, build.stderr
    return build.stderr


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (PRINTED, 'printed = "2320"', 'printed = "2370"', "printed as 2370, but computes to 2321"),
        (PAGE, ', "test-load": None', "", "no page compared test-load"),
        (PRINTED, '"1984"', '"1894"', "table-1.2.2 is listed as wrong, but no longer differs"),
        (PAGE, ":::{correction} eq-3\n:::", "", "no {correction} flags eq-3"),
        (PAGE, "mu = np.array", "np.log(0)\nmu = np.array", "RuntimeWarning: divide by zero"),
    ],
    ids=["unexplained", "uncompared", "stale erratum", "unflagged formula", "warning"],
)
def test_a_fault_fails_the_build(site, name, old, new, message):
    site.replace(name, old, new)
    assert message in failure(site)


def test_the_faults_of_a_page_are_all_named(site):
    site.append(PAGE, "{eval}`np.log(-1)`, {eval}`missing`, {printed}`nothing` and [](nowhere.md)")
    site.add_cell(":tags: [remove-cell]\nnp.log(0)")
    site.add_cell("figures.steel_stress(mu, sigma_e)")
    site.add_cell(":tags: [raises-exception]\n1 + 1")
    site.append(PAGE, "{corrected}`steel-stress`")
    site.replace(PRINTED, r"\boxed{+} n", r"\boxed{+} 2 n")
    log = failure(site)
    for message in (
        "invalid value encountered in log",
        "name 'missing' is not defined",
        "has no result 'nothing'",
        "nowhere.md",
        "'steel-stress' is neither an erratum nor a doubt",
        "but this page shows no such formula",
        "divide by zero encountered in log",
        "needs a {caption} with alt text",
        "it was meant to raise an error",
    ):
        assert message in log


def test_a_failed_cell_fails_a_second_build_too(site):
    site.add_cell("1 / 0")
    for _ in range(2):
        assert "ZeroDivisionError" in failure(site)


WRONG_FORMULA = """
def concrete_stress(*, mu, sigma_ezul, n=15):
    ratio = convert(mu, "").magnitude
    return ratio * convert(sigma_ezul, "kg/cm²") * (1 + np.sqrt(1 + 1 / (n * ratio)))
"""


def test_a_wrong_formula_in_the_library_fails_every_build(site, tmp_path):
    library = tmp_path / "library"
    shutil.copytree(ROOT / "src", library)
    site.append(PRINTED, '[results.Emperger.edge]\nlabel = ""\nprinted = "64,5"\nunit = "kg/cm²"')
    site.add_cell(
        ":tags: [remove-input]\nfrom eisenbeton.papers import emperger\n"
        'compare({"edge": emperger.concrete_stress(mu="1,2 %", sigma_ezul="1200 kg/cm²")})'
    )
    build = site.build(library=library)
    assert build.returncode == 0, build.stderr

    with (library / "eisenbeton" / "papers" / "emperger" / "formulas.py").open(
        "a", encoding="utf-8"
    ) as module:
        module.write(WRONG_FORMULA)  # 1 / (nμ) for 2 / (nμ); no page has changed
    for _ in range(2):
        assert "author:edge is printed as 64,5" in failure(site, library=library)
