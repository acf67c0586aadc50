"""The code that runs cells in a browser, here in ordinary Python, which has every package."""

import base64
import json
import zipfile
from pathlib import Path

import pytest
from runner import packages, shell
from sitebuild.running import _wheel

import eisenbeton as eb


def places(*sources):
    return [result["place"] for result in shell.run(sources)]


def outputs(*sources):
    return shell.run(sources)[-1]["outputs"]


@pytest.mark.parametrize(
    ("sources", "value"),
    [
        (["a = 1", "a += 1", "a"], "2"),
        (["a = 1", "a = a + 1\na"], "2"),
        (["a = []", "a.append(1)", "a"], "[1]"),
        (["a = []", "b = a", "b.append(1)", "a"], "[1]"),
        (["a = [1, 2]", "b = a.pop()", "a"], "[1]"),
        (["a = {}", "for k in 'x':\n    a[k] = 1", "a"], "{'x': 1}"),
        (["a = 1", "del a", "a = 3", "a"], "3"),
        (["def f():\n    return a", "a = 1", "a = 2", "f()"], "2"),
        (["a = []", "def f():\n    a.append(1)", "f()", "a"], "[1]"),
        (["a = [1]", "[each for each in a]"], "[1]"),
        (["from math import *", "floor(pi)"], "3"),
        (["import random", "random.seed(1)", "round(random.random(), 3)"], "0.134"),
        (
            [
                "with open('a.txt', 'w') as f:\n    f.write('x')",
                "with open('a.txt') as g:\n    a = g.read()\na",
            ],
            "'x'",
        ),
    ],
)
def test_a_cell_gives_what_it_would_after_all_the_cells_above(sources, value):
    assert outputs(*sources) == [{"type": "text", "text": value}]


def test_a_cell_that_is_not_needed_does_not_run():
    assert places("import math\n1 / 0", "a = 1", "b = 1 / 0", "math.floor(a)") == [1, 3]


def test_an_edited_cell_runs_whatever_it_does():
    assert shell.run(["globals()['a'] = 1", "a"], edited=[0])[-1]["outputs"][0]["text"] == "1"


def test_an_error_ends_the_run_and_names_its_line():
    (result,) = shell.run(["a = 1\nb = 1 / 0", "a"])
    assert result["outputs"] == [
        {"type": "error", "text": "ZeroDivisionError: division by zero", "line": 2}
    ]
    assert places("a = (", "1") == [0]


def test_a_plot_that_fails_does_not_hold_up_later_cells():
    assert places("a = 1\na.plot()", "a") == [0, 1]


def test_a_run_inherits_no_variable_and_no_file():
    (file,) = outputs("from pathlib import Path\na = Path('a.txt').write_text('x')")
    assert (file["name"], base64.b64decode(file["data"])) == ("a.txt", b"x")
    assert "NameError" in outputs("a")[0]["text"]
    assert "FileNotFoundError" in outputs("open('a.txt')")[0]["text"]


def test_figures_and_tables_show_once():
    import matplotlib.pyplot as plt

    backend = plt.get_backend()
    plt.switch_backend("module://runner.backend")
    try:
        for last in ("", "figure", "plt.show()", "axes.plot([1, 2]);"):
            (image,) = outputs(
                f"import matplotlib.pyplot as plt\nfigure, axes = plt.subplots()\n{last}"
            )
            assert base64.b64decode(image["data"]).startswith(b"\x89PNG")
    finally:
        plt.switch_backend(backend)
    (table,) = outputs("import pandas as pd\npd.DataFrame({'a': [1]})")
    assert "<table" in table["text"]


def test_a_package_is_asked_for_even_where_the_code_could_do_without():
    request = {"sources": ["try:\n    import os, absent\nexcept ImportError:\n    pass"]}
    request |= {"onOffer": ["absent"], "edited": []}
    assert json.loads(packages.answer(json.dumps(request))) == {"wants": "absent"}
    answer = json.loads(packages.answer(json.dumps(request | {"onOffer": []})))
    assert answer == {"results": [{"place": 0, "outputs": []}]}


def test_the_wheel_holds_the_library_that_is_imported(tmp_path):
    with zipfile.ZipFile(tmp_path / _wheel("eisenbeton", tmp_path).partition("?")[0]) as wheel:
        assert wheel.read("eisenbeton/__init__.py") == Path(eb.__file__).read_bytes()
        assert any(name.endswith(".css") for name in wheel.namelist())
        assert f"eisenbeton-{eb.__version__}.dist-info/METADATA" in wheel.namelist()
