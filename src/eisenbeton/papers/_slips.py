"""A slip that the limit of a free strain lets through."""

from ..units import Array, Reader
from ..units.slips import excess_shrinkage


def watch_shrinkage(read: Reader, name: str, strain: Array) -> Array:
    """The strain, with a warning if it is more than concrete shrinks."""
    read.warn(excess_shrinkage(name, strain))
    return strain
