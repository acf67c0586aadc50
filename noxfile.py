"""Checks and builds."""

import nox


@nox.session
def tests(session: nox.Session) -> None:
    """Run the tests and doctests."""
    session.install("-e", ".[test]")
    session.run("pytest", *session.posargs)
