"""Calculation sheets and plots."""
