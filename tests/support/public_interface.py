"""The public names, arguments and attributes of the package, as plain data.

Run as a script, it prints them as JSON, to be kept in ``tests/released`` for each release.
"""

import inspect
import json
from functools import cache
from importlib import import_module
from typing import get_args, get_type_hints

import eisenbeton as eb
from eisenbeton import papers

# What the released pages import besides the names in each ``__all__``.
ALSO_SHOWN = {
    "eisenbeton.report.style": [
        *("COMPRESSION", "CONCRETE", "GRID", "INK", "MUTED", "PRESTRESS"),
        *("RC", "SERIES", "STEEL", "TENSION", "WIDTH"),
    ],
    "eisenbeton.units": ["MAX_CASES", "kinds", "to_quantity"],
    "eisenbeton.units.numerals": ["MAX_TEXT_LENGTH"],
    "eisenbeton.units.slips": ["USUAL_SHRINKAGE"],
}


def interface():
    """For each path such as ``eisenbeton.cracked().sheet``, its arguments, or ``None``."""
    found = {}
    modules = [eb, *(getattr(papers, name) for name in papers.__all__)]
    for module, names in ({m.__name__: m.__all__ for m in modules} | ALSO_SHOWN).items():
        for name in names:
            _describe(f"{module}.{name}", getattr(import_module(module), name), found, ())
    return found


def _describe(path, thing, found, seen):
    found[path] = None
    if isinstance(thing, property):
        _returned(path, hints(thing.fget).get("return"), found, seen)
    elif hasattr(thing, "attrname"):  # a cached property
        _returned(path, hints(thing.func).get("return"), found, seen)
    elif inspect.isfunction(thing):
        found[path] = _arguments(thing)
        _returned(f"{path}()", hints(thing).get("return"), found, seen)
    elif _is_ours(thing) and not issubclass(thing, BaseException):
        found[path] = _arguments(thing)
        _returned(path, thing, found, seen)


def _returned(path, annotation, found, seen):
    for cls in filter(_is_ours, (annotation, *get_args(annotation))):
        if cls in seen:
            continue
        fields = hints(cls)
        for name in sorted({*dir(cls), *fields}):
            if name.startswith("_"):
                continue
            _describe(f"{path}.{name}", getattr(cls, name, None), found, (*seen, cls))
            _returned(f"{path}.{name}", fields.get(name), found, (*seen, cls))


def _is_ours(thing):
    return inspect.isclass(thing) and thing.__module__.startswith("eisenbeton.")


def hints(thing):
    return get_type_hints(thing, localns=_imported_for_types_only())


@cache
def _imported_for_types_only():
    shape, concrete = eb.rectangle(width="1 m", height="1 m"), eb.Concrete(modulus="30 GPa")
    sheet = eb.uncracked(eb.Section(shape=shape, concrete=concrete)).sheet()
    from eisenbeton.schedule.results import ScheduleResults

    ours = {cls.__name__: cls for cls in (type(sheet), ScheduleResults)}
    return ours | {"Figure": object, "DataFrame": object}


def _arguments(function):
    """Each argument as ``name``, ``name=default``, or either after ``*`` if it is keyword-only."""
    return [
        "*" * (each.kind is each.KEYWORD_ONLY)
        + name
        + ("" if each.default is each.empty else f"={each.default!r}")
        for name, each in inspect.signature(function).parameters.items()
        if name != "self" and not name.startswith("_")
    ]


if __name__ == "__main__":
    lines = (f"{json.dumps(path)}: {json.dumps(given)}" for path, given in interface().items())
    print("{\n" + ",\n".join(lines) + "\n}")
