"""The papers, a function per formula, in each author's own symbols and signs."""

from . import djuric, emperger, lardy, plaehn, senn

__all__ = ["djuric", "emperger", "lardy", "plaehn", "senn"]
