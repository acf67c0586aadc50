"""The limits of a rule of allowable stresses, and the kinds of stress that they are for."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from ...core import Reader, Text
from ...model.frozen import Frozen, instance
from ...units import Array, Given, InputError, Kind, Quantity, kinds


@dataclass(frozen=True)
class Subject:
    """A kind of stress that has an allowable value of its own."""

    name: Text
    limit: str
    """The name of that value in :class:`Allowables`."""
    kind: Kind
    in_deck: bool = False

    @property
    def argument(self) -> str:
        """How a user gives the limit."""
        only_in_a_rule = self in (CONCRETE_SHEAR, PRINCIPAL_TENSION)
        return f"Allowables({self.limit}=...)" if only_in_a_rule else f"allowable_{self.limit}"


_COMPRESSION, _TENSION = kinds.ALLOWABLE_CONCRETE_STRESS, kinds.ALLOWABLE_TENSION
_SHEAR = replace(
    kinds.STRESS,
    name="an allowable shear stress",
    german="eine zulässige Schubspannung",
    usual=(0.1, 4.4),
)
CONCRETE = Subject(Text("concrete", "Beton"), "concrete", _COMPRESSION)
TENSION = Subject(Text("concrete tension", "Betonzug"), "tension", _TENSION)
STEEL = Subject(Text("steel", "Stahl"), "steel", kinds.ALLOWABLE_STEEL_STRESS)
PRESTRESSED = Subject(Text("prestressed steel", "Spannstahl"), "prestressed_steel", kinds.PRESTRESS)
SHEAR = Subject(Text("shear", "Schub"), "shear", _SHEAR)
CONCRETE_SHEAR = Subject(Text("concrete shear", "Schub ohne Bewehrung"), "concrete_shear", _SHEAR)
SHEAR_STEEL = replace(STEEL, name=Text("shear steel", "Schubbewehrung"))
PRINCIPAL_TENSION = Subject(
    Text("principal tension", "Hauptzugspannung"), "principal_tension", _SHEAR
)
DECK = Subject(Text("deck concrete", "Aufbeton"), "deck_concrete", _COMPRESSION, in_deck=True)
DECK_TENSION = Subject(
    Text("deck tension", "Zug im Aufbeton"), "deck_tension", _TENSION, in_deck=True
)
DECK_STEEL = replace(STEEL, name=Text("deck steel", "Stahl im Aufbeton"), in_deck=True)

_GIVEN = (
    *(CONCRETE, TENSION, STEEL, PRESTRESSED, SHEAR),
    *(CONCRETE_SHEAR, PRINCIPAL_TENSION, DECK, DECK_TENSION),
)
_MAY_BE_ZERO = (TENSION, CONCRETE_SHEAR, DECK_TENSION)

Limits: TypeAlias = Mapping[str, Array]
"""The allowable stresses that were given, by :attr:`Subject.limit`."""


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Allowables(Frozen):
    """The allowable stresses of one rule, with their source, for any number of checks.

    Give each as a positive stress, and leave out those that the rule does not have.

    Parameters
    ----------
    concrete, steel, prestressed_steel, tension, deck_concrete, deck_tension
        As the arguments of :func:`check` whose names begin with ``allowable_``. ``steel`` holds
        for a section's :class:`ShearSteel` too.
    shear
        The greatest shear stress τ₀ that is allowed at all, however much shear steel there is.
    concrete_shear
        The τ₀ up to which the concrete may carry the shear alone. Above it, the shear steel must
        carry all the shear. If you leave it out, any shear steel always has to carry all of it.
    principal_tension
        The allowable principal tensile stress in the web of an uncracked section.
    source
        Where the values come from. Every sheet that uses them says so.

    Examples
    --------
    >>> Allowables(concrete="50 kg/cm²", steel="1200 kg/cm²", source="Sheet 3 of the old file")
    Allowables(concrete='50 kp/cm²', steel='1200 kp/cm²', source='Sheet 3 of the old file')
    """

    concrete: Quantity | None
    steel: Quantity | None
    prestressed_steel: Quantity | None
    tension: Quantity | None
    shear: Quantity | None
    concrete_shear: Quantity | None
    principal_tension: Quantity | None
    deck_concrete: Quantity | None
    deck_tension: Quantity | None
    source: str | None

    def __init__(
        self,
        *,
        concrete: Given | None = None,
        steel: Given | None = None,
        prestressed_steel: Given | None = None,
        tension: Given | None = None,
        shear: Given | None = None,
        concrete_shear: Given | None = None,
        principal_tension: Given | None = None,
        deck_concrete: Given | None = None,
        deck_tension: Given | None = None,
        source: str | None = None,
    ) -> None:
        if not isinstance(source, str | None):
            raise InputError(f"source must be text, not a {type(source).__name__}")
        given = {
            "concrete": concrete,
            "steel": steel,
            "prestressed_steel": prestressed_steel,
            "tension": tension,
            "shear": shear,
            "concrete_shear": concrete_shear,
            "principal_tension": principal_tension,
            "deck_concrete": deck_concrete,
            "deck_tension": deck_tension,
        }
        read = Reader()
        limits = _read(read, given, "")
        read.require(
            bool(limits), "Allowables needs at least one stress, such as concrete='50 kg/cm²'"
        )
        shown = {name: read.quantity(limit, kinds.STRESS) for name, limit in limits.items()}
        self._limits: Limits
        self._freeze(
            **dict.fromkeys(given) | shown, source=source, _limits=limits, _inputs=read.inputs
        )


def read_limits(read: Reader, rule: Allowables | None, given: Mapping[str, Given | None]) -> Limits:
    """The limits of a rule, together with those that a check was given one by one."""
    limits = _read(read, given, "allowable_")
    if rule is not None:
        instance("allowables", rule, Allowables, "Allowables(concrete=..., steel=...)")
        read.include("allowables", rule._inputs)
        for name in limits:
            read.require(
                name not in rule._limits,
                f"allowable_{name} is given, but allowables has that limit too; give it once",
            )
        limits |= rule._limits
    if {"shear", "concrete_shear"} <= limits.keys():
        read.require(
            limits["concrete_shear"] <= limits["shear"],
            "concrete_shear is greater than shear, which is the greatest τ₀ that is allowed at "
            "all; were the two exchanged?",
        )
    return limits


def _read(read: Reader, given: Mapping[str, Given | None], prefix: str) -> dict[str, Array]:
    limits = {}
    for subject in _GIVEN:
        if (value := given.get(subject.limit)) is not None:
            reading = read.nonnegative if subject in _MAY_BE_ZERO else read.positive
            name = prefix + subject.limit
            limits[subject.limit] = reading(name, value, subject.kind, "give its magnitude")
    return limits
