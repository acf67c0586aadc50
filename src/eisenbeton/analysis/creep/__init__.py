"""Creep, shrinkage and relaxation of sections and of continuous beams."""
