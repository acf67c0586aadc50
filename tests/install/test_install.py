"""What a user installs works in a clean environment, outside the checkout."""

import os
import subprocess
import sys
import tarfile

import pytest
from support.project import ROOT, readme_example


def run(*command, cwd):
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(
        command, cwd=cwd, env=env | {"PYTHONUTF8": "1"}, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def clean_python(folder, requirement):
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    python = folder / "env" / ("Scripts" if os.name == "nt" else "bin") / "python"
    run(python, "-m", "pip", "install", "--no-compile", requirement, cwd=folder)
    return python


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT, cwd=folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_readme_example_runs(source, dist, tmp_path):
    requirement = next(dist.glob("*.whl")) if source == "wheel" else f"git+{ROOT.as_uri()}"
    python = clean_python(tmp_path, requirement)
    (tmp_path / "example.txt").write_text(readme_example(), encoding="utf-8")
    flags = ("-o", "NORMALIZE_WHITESPACE", "-o", "ELLIPSIS")
    report = run(python, "-m", "doctest", "-v", *flags, "example.txt", cwd=tmp_path)
    assert "import eisenbeton" in report
    assert "Test passed" in report
    assert list((tmp_path / "env").rglob("eisenbeton/py.typed"))


def test_the_sdist_has_the_whole_site_and_builds_a_chapter(dist, tmp_path):
    with tarfile.open(next(dist.glob("*.tar.gz"))) as sdist:
        sdist.extractall(tmp_path, filter="data")
    (source,) = tmp_path.iterdir()
    tracked = run("git", "ls-files", "-z", "docs", "src", cwd=ROOT).split("\0")
    assert [name for name in tracked if not (source / name).exists()] == []
    python = clean_python(tmp_path, f"{source}[docs]")
    run(
        python, "-m", "sphinx", "-q", "-W", "-D", "only=papers/emperger", "docs", "site", cwd=source
    )
    assert (source / "site" / "papers" / "emperger" / "examples.html").exists()
