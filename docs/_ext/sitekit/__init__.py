"""What the hidden cells of a page import. Everything here displays as MyST Markdown."""

from .comparing import compare, compare_table, printed
from .drawing import figure, si_axis
from .values import column, show, table

__all__ = ["column", "compare", "compare_table", "figure", "printed", "show", "si_axis", "table"]
