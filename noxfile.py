"""Checks and builds. Plain ``nox`` runs those that need only Python; ``nox -l`` lists all."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import nox

nox.needs_version = ">=2025.2.9"
nox.options.sessions = ["lint", "types", "tests", "docs", "notebooks"]
nox.options.reuse_venv = "yes"
nox.options.default_venv_backend = "uv|virtualenv"  # uv makes an environment in seconds

BUILD = Path(__file__).resolve().parent / "docs" / "_build"
SITE = BUILD / "html"
PYTEST = ("pytest", "-q", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal")
ENV = {
    "OMP_NUM_THREADS": "1",  # the processes fill the cores
    "OPENBLAS_NUM_THREADS": "1",
    "PYTHONDONTWRITEBYTECODE": None,  # or every process would compile every package again
}


def group(name: str) -> tuple[str, ...]:
    return nox.project.dependency_groups(nox.project.load_toml("pyproject.toml"), name)


def find_python(*versions: str) -> str | None:
    """The first of these Pythons that runs, on PATH or under pyenv."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for version in versions:
        candidates = [shutil.which(f"python{version}")]
        candidates += pyenv.glob(f"versions/{version}.*/bin/python")
        for path in filter(None, candidates):
            if subprocess.run([path, "-V"], capture_output=True).returncode == 0:
                return str(path)
    return None


NEWEST_PYTHON = find_python("3.13", "3.12")
"""Pint 0.26 needs one of these. The session ``lowest`` covers pint 0.25."""


@nox.session
def lint(session: nox.Session) -> None:
    """Check all code with ruff, and the files for other hosts against their schemas."""
    session.install(*group("lint"))
    session.run("ruff", "check")
    session.run("ruff", "format", "--check")
    for schema, files in (
        ("vendor.github-workflows", sorted(Path(".github/workflows").glob("*.yml"))),
        ("vendor.readthedocs", [".readthedocs.yaml"]),
    ):
        session.run("check-jsonschema", "--builtin-schema", schema, *files)


@nox.session
def types(session: nox.Session) -> None:
    """Check the library with mypy --strict."""
    session.install("-e", ".", *group("types"))
    session.run("mypy")


@nox.session(python=NEWEST_PYTHON)
def tests(session: nox.Session) -> None:
    """Run the tests and every doctest, the README's too, with the newest Python and packages."""
    if NEWEST_PYTHON is None:
        session.warn("*** PINT 0.26 IS NOT TESTED: there is no Python 3.12 or 3.13 ***")
    session.install("-e", ".[docs,test]")
    session.run(*PYTEST, *session.posargs, env=ENV)


@nox.session
def docs(session: nox.Session) -> None:
    """Build the site from scratch, or a part of it: nox -s docs -- papers/senn."""
    session.install("-e", ".[docs]")
    shutil.rmtree(BUILD, ignore_errors=True)
    only = ["-D", f"only={','.join(session.posargs)}"] if session.posargs else []
    session.run(
        *("sphinx-build", "-q", "-W", "-j", "auto", "-d", BUILD / "doctrees", *only, "docs", SITE),
        env=ENV,
    )
    session.log(f"The site is at {(SITE / 'index.html').as_uri()}")


@nox.session
def spoil(session: nox.Session) -> None:
    """Spoil each displayed equation and each function of the papers; see that all are caught."""
    session.install("-e", ".")
    session.run("python", "docs/_ext/equationkit", "spoil", *session.posargs, env=ENV)


@nox.session
def mutants(session: nox.Session) -> None:
    """See which small changes no test notices: nox -s mutants -- [PATH...] [--sample N]."""
    session.install("-e", ".[test]", *group("mutants"))
    session.run("python", "tests/mutation", *session.posargs, env=ENV)


def require_site(session: nox.Session) -> None:
    if not (SITE / "index.html").exists():
        session.error(f"Build the site first: nox -s docs {session.name}")


@nox.session(reuse_venv=False)
def notebooks(session: nox.Session) -> None:
    """Run the built site's notebooks, with just the package and what their first cells name."""
    require_site(session)
    named = set()
    for path in SITE.rglob("*.ipynb"):
        preface = "".join(json.loads(path.read_bytes())["cells"][0]["source"])
        named.update(re.findall(r"`(\w+)`", preface))
    session.install(".", *sorted(named - {"eisenbeton"}), *group("notebooks"))
    session.run(*PYTEST, "tests/notebooks", env=ENV)


def assemble_python_runtime(session: nox.Session) -> None:
    session.run("python", "-m", "support.python_runtime", env={"PYTHONPATH": "tests"})


@nox.session
def browser(session: nox.Session) -> None:
    """Check every page of the built site in Chromium, found on PATH or named by $CHROMIUM."""
    require_site(session)
    session.install("-e", ".", *group("browser"))
    assemble_python_runtime(session)
    session.run(*PYTEST, "tests/browser", *session.posargs, env=ENV)


@nox.session
def peers(session: nox.Session) -> None:
    """Compare with other programs. On Debian, OpenSeesPy needs libblas3 and liblapack3."""
    session.install("-e", ".[test]", *group("peers"))
    session.run(*PYTEST, "tests/peers", *session.posargs, env=ENV)


@nox.session
def bench(session: nox.Session) -> None:
    """Time the library beside those programs, and on the built site in Chromium."""
    require_site(session)
    # Not editable: compiled, as the peers are.
    session.install(".[docs,test]", *group("peers"), *group("browser"))
    assemble_python_runtime(session)
    session.run(
        "python", "-m", "compileall", "-q", session.virtualenv.location, success_codes=[0, 1]
    )
    session.run("python", "tests/benchmarks/run.py", *session.posargs)


@nox.session
def lab(session: nox.Session) -> None:
    """Compare with laboratory tests that you have downloaded: nox -s lab -- FOLDER [--record]."""
    session.install("-e", ".", "pandas", "structuralcodes")
    given = [x if x.startswith("-") else Path(session.invoked_from, x) for x in session.posargs]
    session.run("python", "-m", "laboratory", *given, env={"PYTHONPATH": "docs/_ext"})


@nox.session
def install(session: nox.Session) -> None:
    """Install from a wheel and from a git URL, and build a chapter from the sdist."""
    shallow = ("git", "rev-parse", "--is-shallow-repository")
    if subprocess.run(shallow, capture_output=True, text=True).stdout.strip() == "true":
        session.error(
            "This is a shallow clone, from which pip starts git processes without end. "
            "Fetch the whole history first: git fetch --unshallow"
        )
    session.install(*group("install"))
    session.run("pytest", "-q", "tests/install", env=ENV)


@nox.session(python=find_python("3.11"))
def lowest(session: nox.Session) -> None:
    """Run the library's tests at the lowest versions that pyproject.toml allows."""
    project = nox.project.load_toml("pyproject.toml")["project"]
    bounds = project["dependencies"] + project["optional-dependencies"]["schedule"]
    session.install("-e", ".[test]", *(bound.replace(">=", "==") for bound in bounds))
    session.run(*PYTEST, "--ignore=tests/site", *session.posargs, env=ENV)
