"""What a reader copies from the built site runs as pasted, and prints what the page shows."""

import io
import warnings
from contextlib import chdir, redirect_stdout
from tempfile import mkdtemp

import matplotlib
import pytest
from bs4 import BeautifulSoup
from matplotlib import pyplot
from support.built_code import blocks_of, pages_with_code, says_the_same
from support.project import SITE, built


@pytest.fixture(autouse=True)
def windows(monkeypatch):
    """A window would wait for the reader, so it is counted instead."""
    opened = []
    matplotlib.use("agg")
    monkeypatch.setattr(pyplot, "show", lambda: (opened.append(True), pyplot.close("all")))
    return opened


def printed_by(script, folder):
    with chdir(folder), redirect_stdout(io.StringIO()) as text, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        exec(script, {"__name__": "__main__"})
    return text.getvalue()


@pytest.mark.parametrize("name", pages_with_code())
def test_each_copy_runs_by_itself_and_prints_what_the_page_shows(name, tmp_path):
    for block in blocks_of(name):
        printed = printed_by(block.script, mkdtemp(dir=tmp_path))
        if block.source and not block.has_sheet:
            assert says_the_same(printed, block.printed), (
                f"{block.script}\n{printed}\n{block.shown}"
            )


@pytest.mark.parametrize("name", [name for name in built("*.py") if name.startswith("guides/")])
def test_a_guides_script_prints_its_outputs_and_opens_its_plots(name, tmp_path, windows):
    page = name.replace(".py", ".html")
    lines = printed_by((SITE / name).read_text("utf-8"), tmp_path).splitlines()
    printed = "\n".join(line for line in lines if not line.startswith("<Calculation sheet"))
    blocks = blocks_of(page)
    assert says_the_same(printed, " ".join(b.printed for b in blocks if not b.has_sheet))
    soup = BeautifulSoup((SITE / page).read_text("utf-8"), "html.parser")
    assert len(windows) == len(soup.select(".cell_input ~ .cell_output figure"))


def test_every_example_of_the_api_reference_can_be_copied():
    examples = []
    for name in built("reference/api/*.html"):
        examples += BeautifulSoup((SITE / name).read_text("utf-8"), "html.parser").select(
            ".doctest"
        )
    assert examples
    assert [each.text for each in examples if "runs-as-pasted" not in each["class"]] == []


def test_a_second_run_overwrites_no_spreadsheet(tmp_path):
    scripts = [(SITE / name).read_text("utf-8") for name in built("*.py")]
    scripts = [script for script in scripts if ".xlsx" in script or ".csv" in script]
    assert scripts
    for script in scripts:
        printed_by(script, tmp_path)
        written = {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*.[xc][ls][sv]*")}
        printed_by(script, tmp_path)
        assert {path: path.stat().st_mtime_ns for path in written} == written
