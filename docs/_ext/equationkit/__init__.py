"""Read the equations that the site displays, and check them against each other and the library.

A folder's ``checks.py`` imports these names. docs/reference/checking-equations.md is the manual.
"""

from .checks import Checks
from .pages import cell_with
from .point import Point, gauss, vary

__all__ = ["Checks", "Point", "cell_with", "gauss", "vary"]
