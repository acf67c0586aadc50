"""What happens to a member after its first loading: further loads, a deck, and continuity."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, replace

from ..core import Reader, Text, anywhere, require
from ..units import Array, Given, InputError, Quantity, kinds
from ..units.types import NIL, Real
from .frozen import Frozen, flag, instance
from .layers import Layer
from .loads import Loads, include_loads
from .materials import Concrete
from .section import PlainSection, Section
from .shapes import Shape

# In mm. A stage's load is first read on a beam this long, since its own is not known yet.
_ANY_LENGTH = NIL + 1e12


@dataclass(frozen=True)
class PartKind:
    """What a concrete of a section is called in warnings, on sheets and in plots."""

    name: Text
    """In German a masculine noun, as is every kind of Beton."""
    mark: str
    """The subscript of its symbols."""
    top: str
    """The depth of its top, in the symbols of a sheet."""


FIRST = PartKind(Text("concrete", "Beton"), "c", "0")
"""The concrete of the section itself, to which all others are added."""
DECK = PartKind(Text("deck", "Aufbeton"), "D", "-h_D")


@dataclass(frozen=True)
class PlainPart:
    """A concrete, with its bars, that a stage adds to a section. It is all that analyses know."""

    kind: PartKind
    section: PlainSection
    """Its depths run down from its own top."""
    top: Real
    """The depth of that top below the top of the first concrete."""
    creep: Array
    shrinkage: Array

    def deducting(self, deduct: bool) -> "PlainPart":
        """The part, with its steel counted as that of the first concrete is."""
        displaced = (float(deduct),) * len(self.section.layers)
        return replace(self, section=replace(self.section, displaced=displaced))


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Deck(Frozen):
    """A slab of younger concrete that is cast on top of a section, and then acts with it.

    A :class:`Stage` says when the deck is cast. The deck hardens free of stress, and its weight is
    not added for you: give that as the stage's ``moment`` or ``load``. The joint does not slip.

    Parameters
    ----------
    shape
        The deck's outline, with its effective width. Its bottom lies on the section's top.
    concrete
        Its :class:`Concrete`, which needs a modulus.
    creep, shrinkage
        The creep coefficient and the free shortening that the deck has from its hardening to the
        end. Both grow in step with the creep that is then left to the first concrete.
    layers
        Its bars, each a :class:`Layer` without prestress, whose depth is measured from the top of
        the deck. They displace concrete if the section below has ``deduct_steel``.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> deck = Deck(
    ...     shape=eb.rectangle(width="2 m", height="20 cm"),
    ...     concrete=eb.Concrete(modulus="300 000 kg/cm²"),
    ...     creep=2.4,
    ...     shrinkage="0,3 ‰",
    ... )
    >>> deck.creep
    2.4
    """

    shape: Shape
    concrete: Concrete
    creep: Real
    shrinkage: Real
    layers: tuple[Layer, ...]

    def __init__(
        self,
        *,
        shape: Shape,
        concrete: Concrete,
        creep: Given,
        shrinkage: Given = 0,
        layers: Iterable[Layer] = (),
    ) -> None:
        section = Section(shape=shape, concrete=concrete, layers=layers)
        require(
            concrete.modulus is not None,
            "a deck needs its concrete's modulus: give Concrete(modulus=...)",
        )
        for i, layer in enumerate(section._plain.layers):
            require(
                not (layer.is_girder or layer.post_tensioned or anywhere(layer.prestress)),
                f"layers[{i}] of a deck must be a Layer of bars without prestress, because a deck "
                "hardens free of stress; give tendons and steel girders to the section below it",
            )
        read = Reader(allow_per_width=True)
        read.include("the deck", section._inputs)
        phi = read.nonnegative("creep", creep, kinds.CREEP)
        hint = "it is the free shortening, and so positive"
        shortening = read.nonnegative("shrinkage", shrinkage, kinds.FREE_STRAIN, hint)
        plain, shortening = section._plain, read.shrinkage("shrinkage", shortening)
        self._plain: PlainPart
        self._freeze(
            shape=shape,
            concrete=concrete,
            creep=read.number(phi),
            shrinkage=read.number(shortening),
            layers=section.layers,
            _plain=PlainPart(DECK, plain, -plain.height, phi, shortening),
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Stage(Frozen):
    """A step of construction after the first loading, for :func:`long_term` or :func:`continuous`.

    The stage's load comes first, and stays. Only then does its deck harden and are its spans
    joined, so the member carries the wet deck as it was before. For a load on the finished member,
    add a second stage, which may have the same ``at``.

    Parameters
    ----------
    at
        When the stage happens: the creep coefficient that the first concrete has reached by then.
    moment
        For :func:`long_term`, the permanent moment that is added, positive in sagging.
    load
        For :func:`continuous`, the permanent load that is added, in any form that ``load`` takes
        there.
    deck
        A :class:`Deck` that is cast at this stage.
    joined
        For :func:`continuous`, whether the spans, which have been simple beams so far, are made
        continuous at this stage.

    Examples
    --------
    >>> Stage(at=0.8, moment="50 tm")
    Stage(at=0.8, moment='50 Mpm', joined=False)
    """

    at: Real
    moment: Quantity | None
    load: Loads | None
    deck: Deck | None
    joined: bool

    def __init__(
        self,
        *,
        at: Given,
        moment: Given | None = None,
        load: Loads | None = None,
        deck: Deck | None = None,
        joined: bool = False,
    ) -> None:
        read = Reader(allow_per_width=True)
        try:
            time = read.nonnegative("at", at, kinds.CREEP)
        except InputError as error:
            raise error.reworded(
                f"{error}. A stage's time is the creep coefficient reached by then, not an age"
            ) from None
        read.require(
            moment is None or load is None,
            "give a stage either a moment, for long_term, or a load, for continuous; not both",
        )
        bending = read.signed("moment", 0 if moment is None else moment, kinds.MOMENT)
        if load is not None:
            include_loads(read, "load", load, _ANY_LENGTH)
        if deck is not None:
            read.include("deck", instance("deck", deck, Deck, "Deck(shape=..., ...)")._inputs)
        self._at: Array
        self._moment: Array
        self._parts: tuple[PlainPart, ...]
        self._freeze(
            at=read.number(time),
            moment=None if moment is None else read.quantity(bending, kinds.MOMENT),
            load=copy(load),
            deck=deck,
            joined=flag("joined", joined),
            _at=time,
            _moment=bending,
            _parts=tuple(part._plain for part in (deck,) if part is not None),
            _inputs=read.inputs,
        )


def include_stages(read: Reader, stages: Iterable[Stage]) -> tuple[Stage, ...]:
    """Take a ``stages`` argument into a reader."""
    if not isinstance(stages, Iterable):
        raise InputError("stages must be a list, even of one: stages=[Stage(...)]")
    listed = tuple(stages)
    for i, stage in enumerate(listed):
        name = f"stages[{i}]"
        read.include(name, instance(name, stage, Stage, "Stage(at=..., ...)")._inputs)
        read.require(
            i == 0 or stage._at >= listed[i - 1]._at * (1 - 1e-12),
            f"{name} happens before the stage above it; list the stages by rising at",
        )
    read.require(
        sum(stage.deck is not None for stage in listed) <= 1,
        "stages has more than one deck, and only one can be followed; give a later layer, such "
        "as the surfacing, as a load alone",
    )
    return listed
