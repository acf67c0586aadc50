"""A slip that the limit of a free strain lets through."""

from ..units import Array, InputWarning, Notice, Reader

_USUAL_SHRINKAGE = 0.0018


def watch_shrinkage(read: Reader, name: str, strain: Array) -> Array:
    """The strain, with a warning if it is more than concrete shrinks."""
    read.warn(
        Notice(
            abs(strain) > _USUAL_SHRINKAGE,
            f"{name} is more than concrete shrinks: was % written for ‰?",
            f"{name} ist größer als jedes Schwindmaß: wurde % statt ‰ geschrieben?",
            category=InputWarning,
        )
    )
    return strain
