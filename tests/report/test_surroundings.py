"""Results print on any code page, and plots neither take from nor leave anything in matplotlib."""

import io
import pickle
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout

import matplotlib
import numpy as np
import pytest
from matplotlib import image, style
from support.every_result import BEAM, RESULTS
from support.project import ROOT

import eisenbeton as eb
from eisenbeton.units.printing import printable


def printed(encoding, *things):
    stream = io.TextIOWrapper(io.BytesIO(), encoding=encoding)
    with redirect_stdout(stream):
        for thing in things:
            print(thing() if callable(thing) else thing, [thing])
    stream.seek(0)
    return stream.read()


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "cp437", "cp1250", "cp932", "ascii"])
def test_every_result_prints_on_a_code_page(encoding):
    results = [make() for make in RESULTS.values()]
    assert "?" not in printed(encoding, *results).replace("?\n", "")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_inputs_sheets_and_errors_print_on_a_code_page(encoding):
    with pytest.raises(eb.InputError) as refused:
        eb.Concrete(modulus="−2,1·10⁶ kg/cm²")
    sheet = eb.cracked(BEAM, moment="8 Mpm").sheet(title="σ")
    assert "sigma" in printed(encoding, BEAM, BEAM.shape, sheet)
    assert "but is -2" in printed(encoding, lambda: str(refused.value))


def test_a_plain_spelling_is_read_back_as_the_same_value():
    for text in ("−2.1·10⁶ kp/cm²", "10\u202f500 cm⁴", "0.4 ‰", "1.2·10⁻⁵ 1/m"):
        for encoding in ("cp1252", "ascii"):
            plain = printed(encoding, lambda text=text: printable(text)).partition(" [")[0]
            assert eb.Q(plain) == eb.Q(text)


def test_a_terminal_that_can_show_the_signs_gets_them():
    assert "−" in printed("utf-8", lambda: repr(RESULTS["cracked"]()))


def pixels(figure):
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=30)
    buffer.seek(0)
    return image.imread(buffer)


@pytest.mark.parametrize("name", RESULTS)
def test_a_plot_ignores_the_users_style_and_can_be_pickled(name):
    result = RESULTS[name]()
    usual = pixels(result.plot())
    with style.context(["ggplot", "dark_background", {"font.family": "serif"}]):
        # The original must stay alive. A copy's transforms are keyed by the original's ids, and
        # matplotlib confuses them with new objects that get the same addresses.
        original = result.plot()
        returned = pickle.loads(pickle.dumps(original))
        assert np.array_equal(pixels(returned), usual)


@pytest.mark.usefixtures("figures")
def test_sheets_on_several_threads_leave_the_settings_alone():
    result = eb.cracked(BEAM, moment="8 Mpm")
    with style.context("dark_background"):
        before = dict(matplotlib.rcParams.copy())
        with ThreadPoolExecutor(4) as pool:
            sheets = list(pool.map(lambda _: result.sheet()._repr_html_(), range(6)))
        assert dict(matplotlib.rcParams.copy()) == before
    assert len({len(re.sub('base64,[^"]*', "", sheet)) for sheet in sheets}) == 1


WITHOUT_MATPLOTLIB = """
import sys
sys.modules["matplotlib"] = None
import eisenbeton as eb
from support.every_result import RESULTS
html = eb.dossier({name: make() for name, make in RESULTS.items()})._repr_html_()
print(html.count('class="eb-calculation"'), html.count("<img"))
"""


def test_every_sheet_is_written_where_matplotlib_is_missing():
    command = [sys.executable, "-X", "utf8", "-c", WITHOUT_MATPLOTLIB]
    run = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    calculations, figures = map(int, run.stdout.split())
    assert calculations > len(RESULTS)
    assert 0 < figures < 4  # the sketches of checks need no matplotlib
