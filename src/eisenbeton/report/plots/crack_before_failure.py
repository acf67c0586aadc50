"""A section that has lost prestressed steel is drawn as it fails."""

from .ultimate import draw

__all__ = ["draw"]
