"""The SI unit that an engineer would use for a value.

The dimension alone does not settle it: a floor load and a stress have the same one. The old unit
does, since loads and spans are written in metres and all that belongs to a section in centimetres.
"""

import re

from eisenbeton.units import Q, Quantity, convert, format_unit, kind_of
from eisenbeton.units.conversion import powers_of
from eisenbeton.units.notation import Powers
from eisenbeton.units.registry import make

_SI_NAMES = ("newton", "pascal")
_METRES = ("meter", "millimeter", "micrometer")
_OLD = r"(?:(?:cm)?kg|kgc?m|[kM]pc?m|kp|Mp|tm|mt|q?cm|psi|ksi|kips?)(?![a-zA-Z_])"
_IN_TEXT = re.compile(rf"(?<![a-zA-Z_]){_OLD}|\d\s?t\b|\bt/|[(\[]t[)\]]")
_IN_TEX = re.compile(rf"(?<!_)(?<!_\{{)\\(?:text|mathrm)\{{[\s(\[]*(?:{_OLD}|t\b)")


def si_unit(unit: str) -> str:
    """kN/m² for kg/m², but N/mm² for kg/cm². A unit that needs no change keeps its spelling."""
    powers = powers_of(Q(1, unit))
    if all(_stays(name) for name, _ in powers):
        return unit
    metres = dict(powers).get("meter", 0)
    others = tuple(each for each in powers if each[0] != "meter")
    if metres < 0:  # a load, or a slab's value for each metre of its width
        return _per(_of_its_kind(make(1.0, others)), format_unit((("meter", -metres),)))
    return _of_its_kind(make(1.0, powers))


def si_factor(unit: str) -> float:
    return float(convert(Q(1, unit), si_unit(unit)).magnitude)


def own_unit(value: Quantity) -> str:
    return format_unit(powers_of(value))


def names_an_old_unit(text: str, *, tex: bool = False) -> bool:
    """This only ever holds a conversion back. No number is read from text."""
    return bool((_IN_TEX if tex else _IN_TEXT).search(text))


def _stays(name: str) -> bool:
    dimensions = make(1.0, ((name, 1),)).dimensionality
    is_mechanical = "[mass]" in dimensions or "[length]" in dimensions
    return not is_mechanical or name in _METRES or any(each in name for each in _SI_NAMES)


def _of_its_kind(one: Quantity) -> str:
    if kind := kind_of(one):
        return kind.SI
    force = one.dimensionality["[mass]"]
    powers: Powers = (("newton", force), ("millimeter", one.dimensionality["[length]"] - force))
    return format_unit(tuple(each for each in powers if each[1]))


def _per(unit: str, metres: str) -> str:
    above, _, below = unit.partition("/")
    return f"{above}/({below}·{metres})" if below else f"{above}/{metres}"
