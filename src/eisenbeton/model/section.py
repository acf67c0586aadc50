"""A cross-section: an outline of concrete, and its steel."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core import Inputs, Notice, Reader, Text, anywhere, require
from ..units import Array, InputError, InputWarning, Quantity, kinds
from ..units.types import Flags, Real
from .frozen import Frozen, flag, instance, snapped
from .geometry import NOTHING, Line, Moments, Piece, Polyline, compression_zone
from .layers import Girder, Layer, PlainLayer
from .materials import Concrete, PlainConcrete
from .shapes import Circle, Shape
from .shear_steel import PlainShearSteel, ShearSteel

_USUAL_STEEL_RATIO = 0.15
_MOST_DUCTS = 0.25


@dataclass(frozen=True)
class PlainSection:
    """A section as the kernels see it. Each array has its own shape, and they broadcast."""

    outline: Polyline
    gross: Moments
    concrete: PlainConcrete
    layers: tuple[PlainLayer, ...]
    displaced: tuple[Real, ...]
    """For each layer, 1 where it takes the place of concrete, else 0."""
    cell: Piece | None = None
    """The hollow of a box, which matters only to a drawing."""
    circle: Circle | None = None
    shear_steel: tuple[PlainShearSteel, ...] = ()

    @property
    def height(self) -> Array:
        return self.outline.bottom

    @property
    def is_prestressed(self) -> bool:
        return any(anywhere(layer.prestress * layer.area) for layer in self.layers)

    @property
    def net(self) -> Moments:
        """The concrete that is really there."""
        total = self.gross
        for layer, displaced in zip(self.layers, self.displaced, strict=True):
            if anywhere(displaced):
                total += layer.moments * -displaced
        return total

    def transformed(self, *, grouted: bool = True) -> Moments:
        """The uncracked section in units of concrete; before grouting, with empty ducts."""
        total = self.net
        for layer, grout in () if grouted else self.grout():
            total += Moments.of_part(-grout, layer.depth, 0.0)
        for layer in self.layers:
            if grouted or not layer.post_tensioned:
                total += layer.moments * (layer.steel.modulus / self.concrete.modulus)
        return total

    def grout(self) -> list[tuple[PlainLayer, Real]]:
        """Each layer that has ducts, with the area of ``net`` that is missing until grouting."""
        pairs = zip(self.layers, self.displaced, strict=True)
        return [
            (layer, (layer.duct - displaced * layer.area) * (layer.duct > 0))
            for layer, displaced in pairs
            if anywhere(layer.duct)
        ]

    def cracked(self, stress: Line) -> tuple[Moments, Moments]:
        """The concrete that this stress compresses, and all that then works in units of it."""
        zone = total = self.outline.moments(*compression_zone(stress, self.height))
        total += self.bonded_steel
        for layer, extra in self.changed_by_compression:
            total += layer.compressed(stress, self.height) * extra
        return zone, total

    @cached_property
    def bonded_steel(self) -> Moments:
        """All the steel, in units of concrete."""
        modulus = self.concrete.modulus
        return sum((x.moments * (x.steel.modulus / modulus) for x in self.layers), NOTHING)

    @cached_property
    def changed_by_compression(self) -> list[tuple[PlainLayer, Array]]:
        """The layers that count more or fewer times in the compression zone, and by how many."""
        changed = []
        for layer, displaced in zip(self.layers, self.displaced, strict=True):
            if anywhere(displaced) or anywhere(layer.compression_factor != 1):
                ratio = layer.steel.modulus / self.concrete.modulus
                changed.append((layer, (layer.compression_factor - 1) * ratio - displaced))
        return changed


@dataclass(frozen=True, eq=False, repr=False)
class Properties(Frozen):
    """The properties of a gross or transformed section."""

    area: Quantity
    """The area, in units of concrete."""
    centroid: Quantity
    """The depth of the centroid below the top."""
    inertia: Quantity
    """The second moment of area about the centroid."""


def _properties(moments: Moments, inputs: Inputs) -> Properties:
    return Properties(
        inputs.quantity(moments.area, kinds.AREA),
        inputs.quantity(moments.centroid, kinds.LENGTH),
        inputs.quantity(moments.inertia, kinds.INERTIA),
    )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Section(Frozen):
    """A cross-section, bent in its plane of symmetry.

    Results come in the unit system of the concrete's modulus or strength, or else of the steel.

    Parameters
    ----------
    shape
        The outline of the concrete: :func:`rectangle`, :func:`tee`, :func:`i_section`,
        :func:`box`, :func:`circle`, :func:`slab` or :func:`profile`.
    concrete
        Its :class:`Concrete`.
    layers
        Any number of :class:`Layer` and :class:`Girder`, in the order in which results list them.
        A :func:`ring` stands for its layers.
    deduct_steel
        Whether steel takes the place of concrete, and so counts n − 1 times. The papers count it
        n times.
    shear_steel
        Any number of :class:`ShearSteel`, which act together. Only :func:`check` uses them.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> section = Section(
    ...     shape=eb.rectangle(width="12 cm", height="20 cm"),
    ...     concrete=eb.Concrete(modulus="210 000 kg/cm²"),
    ...     layers=[eb.Layer(area="2 cm²", depth="18 cm", steel=steel)],
    ... )
    >>> section.transformed
    Properties(area='260 cm²', centroid='10.62 cm', inertia='9182 cm⁴')
    """

    shape: Shape
    concrete: Concrete
    layers: tuple[Layer | Girder, ...]
    deduct_steel: bool
    shear_steel: tuple[ShearSteel, ...]

    def __init__(
        self,
        *,
        shape: Shape,
        concrete: Concrete,
        layers: Iterable[Layer | Girder | list[Layer]] = (),
        deduct_steel: bool = False,
        shear_steel: Iterable[ShearSteel] = (),
    ) -> None:
        instance("shape", shape, Shape, "rectangle(...), tee(...) or their like")
        instance("concrete", concrete, Concrete, "Concrete(modulus=...)")
        deduct = flag("deduct_steel", deduct_steel)
        if not isinstance(layers, Iterable):
            raise InputError("layers must be a list, even of one: layers=[Layer(...)]")
        parts = tuple(x for part in layers for x in (part if isinstance(part, list) else [part]))
        read = Reader()
        read.include("concrete", concrete._inputs)
        read.include("shape", shape._inputs)
        for i, part in enumerate(parts):
            if not isinstance(part, Girder):
                instance(f"layers[{i}]", part, Layer, "Layer(...) or Girder(...)")
            read.include(f"layers[{i}]", part._inputs)
        ties = _include_shear_steel(read, shear_steel)
        steel = tuple(part._plain for part in parts)
        displaced = tuple(
            _displaced(read, f"layers[{i}]", layer, shape._outline, deduct)
            for i, layer in enumerate(steel)
        )
        self._plain: PlainSection
        plain = PlainSection(
            shape._outline,
            shape._gross,
            concrete._plain,
            steel,
            displaced,
            shape._cell,
            shape._circle,
            tuple(each._plain for each in ties),
        )
        _check_amount_of_steel(read, plain, deduct)
        self._freeze(
            shape=shape,
            concrete=concrete,
            layers=parts,
            deduct_steel=deduct,
            shear_steel=ties,
            _plain=plain,
            _inputs=read.inputs,
        )

    @property
    def gross(self) -> Properties:
        """The properties of the concrete outline alone."""
        return _properties(self._plain.gross, self._inputs)

    @property
    def transformed(self) -> Properties:
        """The properties of the uncracked section with all its steel bonded."""
        require_modulus(self)
        return _properties(self._plain.transformed(), self._inputs)


def include_section(read: Reader, section: Section, *, needs_modulus: bool = True) -> PlainSection:
    """Take a section argument into a reader."""
    instance("section", section, Section, "Section(shape=..., concrete=...)")
    read.include("section", section._inputs)
    if needs_modulus:
        require_modulus(section)
    return section._plain


def require_modulus(section: Section, other_mend: str = "") -> None:
    """Refuse a section whose concrete was given no modulus."""
    require(
        section.concrete.modulus is not None,
        f"this needs the concrete's modulus: give Concrete(modulus=...){other_mend}",
    )


def require_inside(read: Reader, name: str, depth: Array, outline: Polyline) -> None:
    """Refuse a depth at which there is no concrete to hold steel."""
    inside: Flags = False
    for piece in outline.pieces:
        width = piece.at(depth) if anywhere(piece.slope) else piece.start
        inside = inside | ((piece.top <= depth) & (depth <= piece.bottom) & (width > 0))
    read.require(
        inside & (depth > 0) & (depth < outline.bottom * (1 - 1e-12)),
        f"{name} lies outside the concrete; depths run down from the top, and must be less than "
        "the height",
    )


def _include_shear_steel(read: Reader, given: Iterable[ShearSteel]) -> tuple[ShearSteel, ...]:
    if not isinstance(given, Iterable):
        raise InputError("shear_steel must be a list, even of one: shear_steel=[ShearSteel(...)]")
    listed = tuple(given)
    for i, each in enumerate(listed):
        instance(f"shear_steel[{i}]", each, ShearSteel, "ShearSteel(bars=..., spacing=...)")
        read.include(f"shear_steel[{i}]", each._inputs)
    return listed


def _displaced(read: Reader, name: str, layer: PlainLayer, outline: Polyline, deduct: bool) -> Real:
    if not layer.is_girder:
        require_inside(read, f"the depth of {name}", layer.depth, outline)
        return float(deduct)
    if not deduct:
        return 0.0
    height = outline.bottom
    top, bottom = snapped(layer.top, height), snapped(layer.bottom, height)
    encased = (top >= 0) & (bottom <= height)
    read.require(
        encased | (top >= height) | (bottom <= 0),
        f"{name} is partly in the concrete, so deduct_steel cannot tell how much it displaces; "
        "give it as two girders, one inside and one outside",
    )
    return np.where(encased, 1.0, 0.0)[()]


def require_room_for_ducts(read: Reader, area: Real, section: PlainSection) -> None:
    read.require(
        area < _MOST_DUCTS * section.gross.area,
        "the ducts take over a quarter of the concrete; check duct_diameter and ducts",
    )


def _check_amount_of_steel(read: Reader, section: PlainSection, deduct: bool) -> None:
    bars = sum(layer.area for layer in section.layers if not layer.is_girder)
    ratio = bars / section.gross.area
    read.require(ratio < 1, "the layers' area is as large as the concrete's; check its unit")
    if holes := section.grout():
        require_room_for_ducts(read, sum(layer.duct for layer, _ in holes), section)
    if deduct:
        net = section.net
        read.require(
            (net.area > 0) & (net.area * net.second > net.first**2),
            "the layers' area displaces more concrete than there is; check its unit",
        )
    read.warn(
        Notice(
            ratio > _USUAL_STEEL_RATIO,
            Text(
                "the layers' area is {percent} % of the concrete's: were mm² taken for cm²?",
                "die Stahlfläche beträgt {percent} % der Betonfläche: wurden mm² als cm² "
                "eingegeben?",
            ),
            {"percent": (100 * ratio, kinds.NUMBER)},
            InputWarning,
        )
    )
