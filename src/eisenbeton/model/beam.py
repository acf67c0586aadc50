"""A beam of one or more spans, and its section on either side of any position."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import accumulate, product
from typing import Literal, TypeAlias, TypeVar, cast, get_args

import numpy as np

from ..core import Reader, anywhere, require
from ..units import Array, Given, InputError, kinds
from ..units.types import Flags, Indices, Mask, Real
from .beam_parts import BondedTendon, PlainBondedTendon, Stretch, present, within
from .frozen import Frozen, instance, listed, snapped
from .geometry import Polyline
from .layers import Layer, PlainLayer
from .loads import FROM_THE_LEFT
from .materials import PlainSteel
from .points import chosen, last_passed, picked, table_of
from .section import PlainSection, Section, include_section, require_inside, require_room_for_ducts
from .shear_steel import NO_SHEAR_STEEL

T = TypeVar("T", bound=Frozen)
End = Literal["pinned", "fixed", "free"]
PINNED: tuple[End, End] = ("pinned", "pinned")
LEFT, RIGHT = -1, 1
Sides: TypeAlias = int | Indices
"""``LEFT`` or ``RIGHT`` of a position: one side for all cases, or one for each."""
MAX_SPANS = 300
MAX_BREAKS = 2000
"""Of the ends of spans and stretches, and the points of tendons."""

# Of the beam's length. Positions this close are one: far more than a conversion of units leaves,
# and far less than anything that can be built.
_HAIR = 1e-10


@dataclass(frozen=True)
class Zone:
    """A section and where it holds. All zones of a beam have as many layers and outline pieces."""

    section: PlainSection
    deduct: float
    start: Array
    end: Array


@dataclass(frozen=True)
class PlainBeam:
    nodes: tuple[Array, ...]
    """The ends of the spans. All are supports, except for a free end."""
    ends: tuple[End, End]
    zones: tuple[Zone, ...]
    """The first covers the whole beam; each later one takes its place over a stretch."""
    tendons: tuple[PlainBondedTendon, ...]
    joints: range = range(0)
    """The nodes at which spans that were built apart are joined."""
    joint_bars: tuple[PlainLayer, ...] = ()
    """The only bars that cross a joint. They count there and nowhere else."""

    @property
    def length(self) -> Array:
        return self.nodes[-1]

    @property
    def is_prestressed(self) -> bool:
        return any(anywhere(layer.prestress) for layer in self.layers())

    @property
    def has_only_bars(self) -> bool:
        """Whether there is steel, and all of it is bars without prestress."""
        layers = list(self.layers())
        has_steel = any(anywhere(layer.area) for layer in layers)
        return has_steel and not (self.is_prestressed or any(x.is_girder for x in layers))

    def layers(self) -> Iterator[PlainLayer]:
        """All the steel, wherever it lies."""
        for zone in self.zones:
            yield from zone.section.layers
        yield from self.joint_bars
        yield from (tendon.layer for tendon in self.tendons)

    def breaks(self) -> Iterator[Array]:
        """The positions between which the section changes smoothly."""
        yield from self.nodes
        for zone in self.zones[1:]:
            yield from (zone.start, zone.end)
        for tendon in self.tendons:
            yield from tendon.breaks()

    def beside(self, position: Array, side: Sides = RIGHT) -> Array:
        """A hair to one side of a position. At an end of the beam, only one side is on it."""
        hair = _HAIR * self.length
        moved: Array = np.minimum(np.maximum(position + side * hair, hair), self.length - hair)
        return moved

    def changes_at(self, position: Array) -> Flags:
        """Whether a support, the end of a stretch or a point of a tendon lies between the sides."""
        breaks = self.beside(position, LEFT), self.beside(position, RIGHT)
        changes: Flags = reduce(np.logical_or, (within(x, *breaks) for x in self.breaks()))
        return changes

    def lift_at(self, position: Array, side: Sides, forces: Sequence[Real]) -> Real:
        """The shear force that the tendons carry, given the force in each layer of the section."""
        beside = self.beside(position, side)
        pairs = zip(self.tendons, forces[len(forces) - len(self.tendons) :], strict=True)
        return sum(force * tendon.path_at(position, beside)[1] for tendon, force in pairs)

    def fuller_side(self, position: Array) -> Sides:
        """The side of a position that has more stretches and tendons; the right, if as many."""

        def parts(side: int) -> Indices | int:
            x = self.beside(position, side)
            stretches = sum(within(x, zone.start, zone.end) for zone in self.zones[1:])
            return stretches + sum(tendon.is_at(x) for tendon in self.tendons)

        return np.where(parts(LEFT) > parts(RIGHT), LEFT, RIGHT)[()]

    def is_joint(self, position: Array) -> Mask:
        return self.has_joint_within(_HAIR * self.length / 2, position)

    def has_joint_within(self, distance: Real, position: Array) -> Mask:
        if not self.joints:
            return cast("Mask", np.False_)
        joints = self.nodes[self.joints.start : self.joints.stop]
        return abs(position - picked(joints, last_passed(joints, position + distance))) < distance

    def with_joint_bars(self, there: Real) -> "PlainBeam":
        """The beam with its joints' bars only where they have been placed by now."""
        return replace(self, joint_bars=tuple(present(bar, there) for bar in self.joint_bars))

    def zone_at(self, beside: Array) -> Indices:
        index = np.zeros((), dtype=np.intp)
        for i, zone in enumerate(self.zones[1:], 1):
            index = np.where(within(beside, zone.start, zone.end), i, index)
        return index

    def section_at(self, position: Array, side: Sides = RIGHT) -> PlainSection:
        """The section, with the joints' bars and then the tendons after its own layers."""
        at_joint = self.is_joint(position)
        if len(self.zones) == 1 and not (self.tendons or self.joint_bars or anywhere(at_joint)):
            return self.zones[0].section
        beside = self.beside(position, side)
        zone = chosen(self.zones, self.zone_at(beside))
        own, draped = zone.section.layers, tuple(t.layer_at(position, beside) for t in self.tendons)
        added = tuple(present(bar, at_joint) for bar in self.joint_bars) + cut(draped, at_joint)
        return replace(
            zone.section,
            layers=cut(own, at_joint) + added,
            displaced=zone.section.displaced + (zone.deduct,) * len(added),
        )


def cut(layers: tuple[PlainLayer, ...], at_joint: Flags) -> tuple[PlainLayer, ...]:
    """The layers without the bars and strands that end at a joint. A steel girder is spliced."""
    if not anywhere(at_joint):
        return layers
    return tuple(x if x.is_girder else present(x, np.logical_not(at_joint)) for x in layers)


def include_beam(
    read: Reader,
    section: Section,
    spans: Given,
    stretches: Iterable[Stretch],
    tendons: Iterable[BondedTendon],
    ends: Sequence[End] = PINNED,
) -> PlainBeam:
    """Take the arguments that describe a beam into a reader."""
    include_section(read, section)
    named = listed("spans", spans)
    read.require(
        len(named) <= MAX_SPANS,
        f"spans lists {len(named)} spans, over the limit of {MAX_SPANS}. If they are cases of one "
        "span, give spans=[Q([...], unit)]; else analyse the beam in parts, since a load has no "
        "effect twenty spans away",
    )
    lengths = [read.positive(*span, kinds.SPAN) for span in named]
    read.require(len(lengths) > 0, "spans is empty; give the length of at least one span")
    left = cast("Array", np.float64(0))
    nodes = tuple(accumulate(lengths, initial=left))
    length, held = nodes[-1], _read_ends(ends, len(lengths))

    def on_beam(name: str, end: Array) -> None:
        beyond = f"{name} lies beyond the beam's right end; {FROM_THE_LEFT}"
        read.require(snapped(end, length) <= length, beyond)

    sections, extents = [section], [(left, length)]
    for name, stretch in _included(read, "stretches", stretches, Stretch):
        on_beam(name, stretch._ends[1])
        sections.append(stretch.section)
        extents.append(stretch._ends)
    _require_apart(read, extents[1:])
    draped = []
    for name, tendon in _included(read, "tendons", tendons, BondedTendon):
        on_beam(name, tendon._plain.positions[-1])
        read.require(
            tendon._plain.layer.area < section._plain.gross.area,
            f"the area of {name} is as large as the concrete's; check its unit",
        )
        require_room_for_ducts(read, tendon._plain.layer.duct, section._plain)
        draped.append(tendon._plain)
    breaks = len(nodes) + 2 * len(extents[1:]) + sum(len(tendon.positions) for tendon in draped)
    read.require(
        breaks <= MAX_BREAKS,
        f"the ends of the spans and stretches and the points of the tendons come to {breaks}, over "
        f"the limit of {MAX_BREAKS}; give a curved tendon as parabolas, with sags",
    )
    alike = _made_alike([given._plain for given in sections])
    zones = tuple(
        Zone(plain, float(given.deduct_steel), *extent)
        for plain, given, extent in zip(alike, sections, extents, strict=True)
    )
    return PlainBeam(nodes, held, zones, tuple(draped))


def with_joints(read: Reader, beam: PlainBeam, joints: range, bars: Iterable[Layer]) -> PlainBeam:
    """The beam with joints at these nodes, and with the argument ``joint_bars`` read."""
    named = _included(read, "joint_bars", bars, Layer)
    read.require(
        bool(joints) or not named,
        "joint_bars cross the joints of spans that are built apart, and this beam has none; give "
        "joined_after_loading=True or a Stage(joined=True), or put the bars into a Stretch",
    )
    for name, bar in named:
        read.require(
            (bar._plain.prestress == 0) & (not bar.post_tensioned),
            f"{name} must be a Layer of bars without prestress, since a joint is cast free of "
            "stress; prestress that comes after the joining cannot be followed",
        )
        for node, side in product(joints, (LEFT, RIGHT)):
            outline = beam.section_at(beam.nodes[node], side).outline
            require_inside(read, f"the depth of {name}", bar._plain.depth, outline)
    return replace(beam, joints=joints, joint_bars=tuple(bar._plain for _, bar in named))


def _require_apart(read: Reader, extents: list[tuple[Array, Array]]) -> None:
    if len(extents) < 2:
        return
    both = table_of([x for extent in extents for x in extent])
    order = np.argsort(both[::2], axis=0, kind="stable")
    starts, ends = (np.take_along_axis(both[i::2], order, axis=0) for i in (0, 1))
    apart = snapped(ends[:-1], starts[1:]) <= starts[1:]
    place, case = divmod(int(np.argmin(apart)), apart[0].size)
    i, k = sorted(order.reshape(len(order), -1)[place : place + 2, case])
    overlap = f"stretches[{i}] and stretches[{k}] overlap; end one where the other starts"
    read.require(apart[place], overlap)


def _read_ends(ends: Sequence[End], spans: int) -> tuple[End, End]:
    known = isinstance(ends, list | tuple) and len(ends) == 2
    if not (known and all(isinstance(end, str) and end in get_args(End) for end in ends)):
        raise InputError(
            "ends must name the left end and the right end, each 'pinned', 'fixed' or 'free', as "
            f"in ends=('fixed', 'free'); not {ends!r:.40}"
        )
    require(
        "fixed" in ends or spans + 1 - ends.count("free") >= 2,
        f"with ends={tuple(ends)} the beam is a mechanism, since it has no fixed end and fewer "
        "than two supports. A free end makes its outer span a cantilever, so list that cantilever "
        "in spans as well, or make the other end 'fixed'",
    )
    return ends[0], ends[1]


def _included(read: Reader, name: str, parts: Iterable[T], kind: type[T]) -> list[tuple[str, T]]:
    if not isinstance(parts, Iterable):
        raise InputError(f"{name} must be a list, even of one: {name}=[{kind.__name__}(...)]")
    named = [(f"{name}[{i}]", part) for i, part in enumerate(parts)]
    for label, part in named:
        read.include(label, instance(label, part, kind, f"{kind.__name__}(...)")._inputs)
    return named


def _made_alike(sections: list[PlainSection]) -> list[PlainSection]:
    """Fill each section up with empty layers and outline pieces, so that they can be merged."""
    fullest = max((section.layers for section in sections), key=len)
    pieces = max(len(section.outline.pieces) for section in sections)
    girders = (x.outline for section in sections for x in section.layers if x.outline)
    in_a_girder = max((len(outline.pieces) for outline in girders), default=0)
    ties = max(len(section.shear_steel) for section in sections)
    has_cell = any(section.cell for section in sections)
    points = [
        max(len(layer.steel.strains) for section in sections for layer in section.layers[i : i + 1])
        for i in range(len(fullest))
    ]
    # Steel that yields takes two points as a curve.
    points = [count and max(count, 2) for count in points] if len(sections) > 1 else points
    alike = []
    for section in sections:
        for i, (layer, other) in enumerate(zip(section.layers, fullest, strict=False)):
            require(
                (layer.post_tensioned, layer.is_girder) == (other.post_tensioned, other.is_girder),
                f"layers[{i}] is post-tensioned, or a girder, in only some of the beam's sections; "
                "list the layers of all in one order, with a Layer of no area to fill a place",
            )
        missing = tuple(present(layer, 0.0) for layer in fullest[len(section.layers) :])
        layers = tuple(
            replace(
                x,
                steel=_with_points(x.steel, count),
                outline=x.outline and x.outline.padded(in_a_girder),
                ring=x.ring if len(sections) == 1 else None,
            )
            for x, count in zip(section.layers + missing, points, strict=True)
        )
        outline = section.outline.padded(pieces + 1)
        alike.append(
            replace(
                section,
                outline=Polyline(outline.pieces[:-1]),
                layers=layers,
                displaced=section.displaced + (0.0,) * len(missing),
                cell=section.cell or (outline.pieces[-1] if has_cell else None),
                shear_steel=(*section.shear_steel, *[NO_SHEAR_STEEL] * ties)[:ties],
                circle=section.circle if len(sections) == 1 else None,
            )
        )
    return alike


def as_given(section: PlainSection) -> PlainSection:
    """Merging a beam's sections makes a strength that was not given infinite; this undoes it."""

    def given(strength: Array | None) -> Array | None:
        return None if strength is None or np.isinf(strength).all() else strength

    own = section.concrete
    return replace(
        section,
        concrete=replace(
            own, strength=given(own.strength), tensile_strength=given(own.tensile_strength)
        ),
        layers=tuple(
            replace(layer, steel=replace(layer.steel, yield_stress=given(layer.steel.yield_stress)))
            for layer in section.layers
        ),
    )


def _with_points(steel: PlainSteel, count: int) -> PlainSteel:
    """The same steel as a curve of so many points. Those that are added lie on its first slope."""
    if len(steel.strains) == count:
        return steel
    strains, stresses = steel.strains, steel.stresses
    if not strains:
        # Level from its yield stress up to a strain that is never reached; or with no strength.
        last = cast("Array", np.inf) if steel.yield_stress is None else steel.yield_stress
        first = 1e-3 * steel.modulus if steel.yield_stress is None else last
        strains, stresses = (first / steel.modulus, np.ones(())), (first, last)
    shares = np.linspace(0, 1, max(count - len(strains), 0) + 2)[1:-1]
    return replace(
        steel,
        strains=(*(share * strains[0] for share in shares), *strains),
        stresses=(*(share * stresses[0] for share in shares), *stresses),
    )
