import pytest


@pytest.fixture
def figures():
    """For a test whose sheets must have their figures."""


@pytest.fixture(autouse=True)
def _no_figures(request, monkeypatch):
    """A figure takes most of a sheet's time, and most tests read only the text."""
    if "figures" not in request.fixturenames:
        monkeypatch.setattr("eisenbeton.report.results.figure_url", lambda *_: "")
