"""A calculation of the user's own: its formulas, its units, and what it records."""
