"""The resistance at the ultimate limit state."""
