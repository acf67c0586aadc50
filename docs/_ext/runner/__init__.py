"""Runs a page's cells in the reader's browser. The site ships this package beside the library."""
