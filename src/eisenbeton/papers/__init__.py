"""The papers, a function per formula, in each author's own symbols and signs."""
