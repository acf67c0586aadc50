"""The status of each equation of the Djurić chapter, in the order of the paper."""

from . import law, stresses, indeterminate, compound, prestress, exercises  # noqa: F401, I001
from .girder import checks

__all__ = ["checks"]
