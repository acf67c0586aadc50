"""A verdict on a whole member, from the verdicts on its sections."""
