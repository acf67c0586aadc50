"""Import what a plain installation lacks, or say how to get it."""

from importlib import import_module
from types import ModuleType


def from_extra(package: str, extra: str = "schedule") -> ModuleType:
    try:
        return import_module(package)
    except ImportError as error:
        raise ImportError(
            f"this needs {package}, which is part of eisenbeton's extra '{extra}'. In your clone "
            f'of eisenbeton, install it with: pip install ".[{extra}]"',
            name=package,
        ) from error
