"""A cross-section: an outline of concrete, and its steel."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ..units import (
    Array,
    InputError,
    InputWarning,
    Notice,
    Origin,
    Quantity,
    Reader,
    kinds,
    require,
)
from .frozen import Frozen, flag, instance, snapped
from .geometry import Moments, Piece, Polyline
from .layers import Girder, Layer, PlainLayer
from .materials import Concrete, PlainConcrete
from .shapes import Shape

_USUAL_STEEL_RATIO = 0.15


@dataclass(frozen=True)
class PlainSection:
    """A section as the kernels see it. Each array has its own shape, and they broadcast."""

    outline: Polyline
    gross: Moments
    concrete: PlainConcrete
    layers: tuple[PlainLayer, ...]
    displaced: tuple[Any, ...]
    """For each layer, 1 where it takes the place of concrete, else 0."""
    cell: Piece | None = None
    """The hollow of a box, which matters only to a drawing."""

    @property
    def height(self) -> Array:
        return self.outline.bottom

    @property
    def net(self) -> Moments:
        """The concrete that is really there."""
        total = self.gross
        for layer, displaced in zip(self.layers, self.displaced, strict=True):
            total += layer.moments * -displaced
        return total

    def transformed(self, *, grouted: bool = True) -> Moments:
        """The uncracked section in units of concrete; before grouting, without its tendons."""
        total = self.net
        for layer in self.layers:
            if grouted or not layer.post_tensioned:
                total += layer.moments * (layer.steel.modulus / self.concrete.modulus)
        return total


@dataclass(frozen=True, eq=False, repr=False)
class Properties(Frozen):
    """The properties of a gross or transformed section."""

    area: Quantity
    """The area, in units of concrete."""
    centroid: Quantity
    """The depth of the centroid below the top."""
    inertia: Quantity
    """The second moment of area about the centroid."""


def _properties(moments: Moments, origin: Origin) -> Properties:
    return Properties(
        origin.quantity(moments.area, kinds.AREA),
        origin.quantity(moments.centroid, kinds.LENGTH),
        origin.quantity(moments.inertia, kinds.INERTIA),
    )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Section(Frozen):
    """A cross-section, bent in its plane of symmetry.

    Results come in the unit system of the concrete's modulus.

    Parameters
    ----------
    shape
        The outline of the concrete: :func:`rectangle`, :func:`tee`, :func:`i_section`,
        :func:`box` or :func:`profile`.
    concrete
        Its :class:`Concrete`.
    layers
        Any number of :class:`Layer` and :class:`Girder`, in the order in which results list them.
    deduct_steel
        Whether steel takes the place of concrete, and so counts n − 1 times. The papers count it
        n times.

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

    def __init__(
        self,
        *,
        shape: Shape,
        concrete: Concrete,
        layers: Iterable[Layer | Girder] = (),
        deduct_steel: bool = False,
    ) -> None:
        instance("shape", shape, Shape, "rectangle(...), tee(...) or their like")
        instance("concrete", concrete, Concrete, "Concrete(modulus=...)")
        deduct = flag("deduct_steel", deduct_steel)
        if not isinstance(layers, Iterable):
            raise InputError("layers must be a list, even of one: layers=[Layer(...)]")
        parts = tuple(layers)
        read = Reader()
        read.include("concrete", concrete._origin)
        read.include("shape", shape._origin)
        for i, part in enumerate(parts):
            if not isinstance(part, Girder):
                instance(f"layers[{i}]", part, Layer, "Layer(...) or Girder(...)")
            read.include(f"layers[{i}]", part._origin)
        steel = tuple(part._plain for part in parts)
        displaced = tuple(
            _displaced(f"layers[{i}]", layer, shape._outline, deduct)
            for i, layer in enumerate(steel)
        )
        self._plain: PlainSection
        plain = PlainSection(
            shape._outline, shape._gross, concrete._plain, steel, displaced, shape._cell
        )
        _check_amount_of_steel(read, plain, deduct)
        self._freeze(
            shape=shape,
            concrete=concrete,
            layers=parts,
            deduct_steel=deduct,
            _plain=plain,
            _origin=read.origin,
        )

    @property
    def gross(self) -> Properties:
        """The properties of the concrete outline alone."""
        return _properties(self._plain.gross, self._origin)

    @property
    def transformed(self) -> Properties:
        """The properties of the uncracked section with all its steel bonded."""
        return _properties(self._plain.transformed(), self._origin)


def include_section(read: Reader, section: Section, name: str = "section") -> PlainSection:
    """Take a section argument into a reader."""
    read.include(name, instance(name, section, Section, "Section(shape=..., concrete=...)")._origin)
    return section._plain


def require_inside(name: str, depth: Array, outline: Polyline) -> None:
    """Refuse a depth at which there is no concrete to hold steel."""
    inside: Any = False
    for piece in outline.pieces:
        inside = inside | ((piece.top <= depth) & (depth <= piece.bottom) & (piece.at(depth) > 0))
    require(
        inside & (depth > 0) & (depth < outline.bottom * (1 - 1e-12)),
        f"{name} lies outside the concrete; depths run down from the top, and must be less than "
        "the height",
    )


def _displaced(name: str, layer: PlainLayer, outline: Polyline, deduct: bool) -> Any:
    if not layer.is_girder:
        require_inside(f"the depth of {name}", layer.depth, outline)
        return float(deduct)
    if not deduct:
        return 0.0
    height = outline.bottom
    top, bottom = snapped(layer.top, height), snapped(layer.bottom, height)
    encased = (top >= 0) & (bottom <= height)
    require(
        encased | (top >= height) | (bottom <= 0),
        f"{name} is partly in the concrete, so deduct_steel cannot tell how much it displaces; "
        "give it as two girders, one inside and one outside",
    )
    return encased * 1.0


def _check_amount_of_steel(read: Reader, section: PlainSection, deduct: bool) -> None:
    bars = sum(layer.area for layer in section.layers if not layer.is_girder)
    ratio = bars / section.gross.area
    require(ratio < 1, "the layers' area is as large as the concrete's; check its unit")
    if deduct:
        net = section.net
        require(
            (net.area > 0) & (net.area * net.second > net.first**2),
            "the layers' area displaces more concrete than there is; check its unit",
        )
    read.warn(
        Notice(
            ratio > _USUAL_STEEL_RATIO,
            "the layers' area is {percent} % of the concrete's: were mm² taken for cm²?",
            "die Stahlfläche beträgt {percent} % der Betonfläche: wurden mm² als cm² eingegeben?",
            {"percent": (100 * ratio, kinds.NUMBER)},
            InputWarning,
        )
    )
