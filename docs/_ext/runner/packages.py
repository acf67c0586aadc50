"""Break off a run when it first imports a package that the worker has yet to fetch."""

import json
import re
import sys
from collections.abc import Container

import eisenbeton  # noqa: F401  (first, since pint tries to import many packages that it can spare)

from . import shell

# The library imports these only when it needs them. Others are fetched if a cell names them.
_LOADED_LATE = {"matplotlib", "openpyxl", "pandas", "scipy"}


class _Wanted(BaseException):
    """No ``except ImportError`` may take this for the package's absence."""


class _LastFinder:
    def __init__(self, fetchable: Container[str]) -> None:
        self._fetchable = fetchable

    def find_spec(self, name: str, *_: object) -> None:
        if name in self._fetchable:
            raise _Wanted(name)


def answer(request: str) -> str:
    """JSON in and out: the results of the cells, or else the package that they want."""
    asked = json.loads(request)
    sources = asked["sources"]
    lines = re.findall(r"\b(?:import|from) .*", "\n".join(sources))
    named = set(re.findall(r"\w+", " ".join(lines)))
    finder = _LastFinder((_LOADED_LATE | named) & set(asked["onOffer"]))
    sys.meta_path.append(finder)
    try:
        return json.dumps({"results": shell.run(sources, asked["edited"])})
    except _Wanted as wanted:
        return json.dumps({"wants": wanted.args[0]})
    finally:
        sys.meta_path.remove(finder)
