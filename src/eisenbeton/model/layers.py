"""The steel of a section: layers of bars or wires, and girders with a stiffness of their own."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..core import Reader, anywhere
from ..units import Array, Given, InputError, Q, Quantity, kinds
from ..units.types import NIL, Real
from .bars import names_bars, read_bars
from .frozen import Frozen, flag, instance
from .geometry import Line, Moments, Polyline, compression_zone
from .girder_outline import equivalent_outline
from .materials import PlainSteel, Steel
from .shapes import Shape

_DUCT = replace(
    kinds.LENGTH, name="a duct's diameter", german="einen Hüllrohrdurchmesser", usual=(15, 250)
)


@dataclass(frozen=True)
class PlaceInRing:
    """Where a layer's bars lie in a ring, for the sheet and the drawing."""

    bars: str
    diameter: Array
    centre: Array
    across: Array
    """From the plane of symmetry to each of the layer's two bars; zero if it has only one."""
    is_first: bool


@dataclass(frozen=True)
class PlainLayer:
    """A layer or a girder. A layer has no inertia, and its top and bottom are its depth."""

    steel: PlainSteel
    area: Array
    depth: Array
    top: Array
    bottom: Array
    inertia: Array = NIL
    prestress: Array = NIL
    post_tensioned: bool = False
    is_girder: bool = False
    bars: str = ""
    """As the drawing gives them, for the sheet."""
    outline: Polyline | None = None
    """A girder's width at each depth of the section."""
    outline_is_exact: bool = False
    """False for the stand-in outline of a girder that was given by its area and inertia."""
    ring: PlaceInRing | None = None
    compression_factor: Real = 1.0
    """How many times stiffer the layer counts in a cracked section while it is compressed."""
    duct: Array = NIL
    """The area of the ducts in which a post-tensioned layer lies, its steel included."""
    duct_diameter: Real = 0.0
    grout_force: Real = 0.0
    """The compression that the grout lacks, having come after anchoring; an analysis finds it."""

    @property
    def moments(self) -> Moments:
        return Moments.of_part(self.area, self.depth, self.inertia)

    def lowered(self, by: Real) -> "PlainLayer":
        return replace(
            self,
            depth=self.depth + by,
            top=self.top + by,
            bottom=self.bottom + by,
            outline=self.outline and self.outline.lowered(by),
        )

    def compressed(self, stress: Line, height: Array) -> Moments:
        """The part of the layer that lies in the compression zone of concrete of this height."""
        if self.outline is None:
            return self.moments * (stress.at(self.depth) < 0)
        return self.outline.moments(*compression_zone(stress, height))

    def stiffening(self, strain: Line) -> Real:
        """The compression factor where this strain shortens the layer, and 1 elsewhere."""
        if not anywhere(self.compression_factor != 1):
            return 1.0
        return 1 + (self.compression_factor - 1) * (strain.at(self.depth) < 0)


def include_steel(read: Reader, steel: Steel) -> PlainSteel:
    """Take a ``steel`` argument into a reader."""
    read.include("steel", instance("steel", steel, Steel, "Steel(modulus=...)")._inputs)
    return steel._plain


def require_below_strength(read: Reader, name: str, stress: Array, steel: PlainSteel) -> None:
    """Refuse a prestress that the steel cannot hold."""
    greatest = steel.greatest_stress
    if greatest is not None:
        read.require(
            stress <= greatest * (1 + 1e-12),
            f"{name} is more than the steel can hold (its yield stress, or the end of its curve); "
            "check the units of both",
        )


def _read_ducts(
    read: Reader, diameter: Given | None, count: Given | None, steel: Array, *, post_tensioned: bool
) -> tuple[Array | None, Array]:
    """The diameter of one duct, and the area of all. Steel that is not there has no ducts."""
    if diameter is None:
        read.require(count is None, "ducts is the number of ducts; give their duct_diameter too")
        return None, NIL
    read.require(
        post_tensioned, "only post-tensioned steel lies in ducts; give post_tensioned=True"
    )
    size = read.positive("duct_diameter", diameter, _DUCT)
    try:
        number = Q(1 if count is None else count)
    except InputError as error:
        raise error.reworded(f"ducts must be a number, such as 3 or '4 /m': {error}") from None
    whole = number * Q(math.pi / 4 * size**2, "mm²")
    area = read.nonnegative("the area of the ducts", whole, kinds.AREA)
    read.require(
        area >= steel,
        "the ducts are too small to hold the steel; check duct_diameter, and give their number as "
        "ducts",
    )
    return size, area * (steel > 0)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Layer(Frozen):
    """Bonded bars or wires at one depth, plain or prestressed.

    Parameters
    ----------
    area
        The area of all the layer's steel, or for a :func:`slab` its area per width. It may be
        zero: such a layer keeps its place in a result's ``steel_stress``, but is left out of
        summaries, sheets, plots and checks.
    bars
        In place of ``area``, the bars as a drawing gives them, with diameters in mm:
        ``"5 Ø 6"``, ``"2 Ø 20 + 3 Ø 16"`` or ``"3 #9"``. A :func:`slab` also takes bars at a
        spacing and welded mesh: ``"Ø 10/12"``, ``"#5 @ 6 in"`` or ``"Q 188"``.
    depth
        From the top of the concrete down to the layer's centre.
    steel
        Its :class:`Steel`.
    prestress
        The tension before release; with ``post_tensioned``, after anchoring.
    post_tensioned
        Whether the steel is stressed against the hardened concrete and grouted afterwards.
    duct_diameter, ducts
        For post-tensioned steel, the outer diameter of its ducts and their number, which is one
        if left out. In a :func:`slab`, give the number per width, such as ``"4 /m"``. The ducts
        are holes at the layer's depth while the steel is anchored. The grout then counts as
        concrete for all that comes later, but never gains the compression that it missed.

    Examples
    --------
    >>> wire = Steel(modulus="2,1·10⁶ kg/cm²")
    >>> layer = Layer(bars="5 Ø 6", depth="18 cm", steel=wire, prestress="14 000 kg/cm²")
    >>> round(layer.area, 3)
    <Quantity(1.414, 'centimeter ** 2')>
    """

    area: Quantity
    depth: Quantity
    steel: Steel
    prestress: Quantity
    post_tensioned: bool
    duct_diameter: Quantity | None
    ducts: Given | None

    def __init__(
        self,
        *,
        area: Given | None = None,
        bars: str | Sequence[str] | None = None,
        depth: Given,
        steel: Steel,
        prestress: Given = 0,
        post_tensioned: bool = False,
        duct_diameter: Given | None = None,
        ducts: Given | None = None,
    ) -> None:
        if (area is None) == (bars is None):
            raise InputError("give a layer either area, such as '1.4 cm²', or bars, as '5 Ø 6'")
        if isinstance(area, str) and names_bars(area):
            raise InputError(f"area {area!r:.40} names bars; pass it as bars= instead")
        read = Reader(allow_per_width=True)
        material = include_steel(read, steel)
        size = read_bars(read, bars) if area is None else read.nonnegative("area", area, kinds.AREA)
        level = read.positive("depth", depth, kinds.LENGTH, "depths run down from the top")
        tension = read.nonnegative("prestress", prestress, kinds.PRESTRESS, "tension is positive")
        require_below_strength(read, "prestress", tension, material)
        grouted = flag("post_tensioned", post_tensioned)
        diameter, duct = _read_ducts(read, duct_diameter, ducts, size, post_tensioned=grouted)
        self._plain: PlainLayer
        self._freeze(
            area=read.quantity(size, kinds.AREA),
            depth=read.quantity(level, kinds.LENGTH),
            steel=steel,
            prestress=read.quantity(tension, kinds.STRESS),
            post_tensioned=grouted,
            duct_diameter=None if diameter is None else read.quantity(diameter, kinds.LENGTH),
            ducts=ducts,
            _plain=PlainLayer(
                material,
                size,
                level,
                level,
                level,
                prestress=tension,
                post_tensioned=grouted,
                bars=bars if isinstance(bars, str) else "",
                duct=duct,
                duct_diameter=0.0 if diameter is None else diameter,
            ),
            _inputs=read.inputs,
        )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Girder(Frozen):
    """A steel girder or plate with its own bending stiffness, fully connected to the concrete.

    It goes among a section's ``layers``, and may lie outside the concrete.

    Some results depend on the girder's outline: the concrete that it displaces in a cracked
    section, and its resistance once it yields. :meth:`from_shape` keeps the true outline. A girder
    that is given by its values is taken as an I-beam that has those values.

    Parameters
    ----------
    area, inertia
        Its area, and its second moment about its own centroid.
    top, bottom
        The depths of its edges below the top of the concrete.
    depth
        The depth of its centroid; midway between the edges if left out.
    steel
        Its :class:`Steel`.

    Examples
    --------
    >>> girder = Girder(area="120 cm²", inertia="50 000 cm⁴", top="20 cm", bottom="70 cm",
    ...                 steel=Steel(modulus="2,1·10⁶ kg/cm²"))
    >>> girder.depth
    <Quantity(45.0, 'centimeter')>
    """

    area: Quantity
    inertia: Quantity
    top: Quantity
    bottom: Quantity
    depth: Quantity
    steel: Steel

    def __init__(
        self,
        *,
        area: Given,
        inertia: Given,
        top: Given,
        bottom: Given,
        depth: Given | None = None,
        steel: Steel,
    ) -> None:
        read = Reader(allow_per_width=True)
        material = include_steel(read, steel)
        size = read.positive("area", area, kinds.AREA)
        own = read.positive("inertia", inertia, kinds.INERTIA)
        upper = read.signed("top", top, kinds.LENGTH)
        lower = read.signed("bottom", bottom, kinds.LENGTH)
        read.require(lower > upper, "bottom must lie below top: depths run down")
        level = (upper + lower) / 2 if depth is None else read.signed("depth", depth, kinds.LENGTH)
        read.require((upper < level) & (level < lower), "depth must lie between top and bottom")
        read.require(
            own <= size * (level - upper) * (lower - level) * (1 + 1e-12),
            "inertia is more than this area can have between top and bottom; check its unit",
        )
        outline = equivalent_outline(size, own, upper, level, lower)
        self._plain: PlainLayer
        self._freeze(
            area=read.quantity(size, kinds.AREA),
            inertia=read.quantity(own, kinds.INERTIA),
            top=read.quantity(upper, kinds.LENGTH),
            bottom=read.quantity(lower, kinds.LENGTH),
            depth=read.quantity(level, kinds.LENGTH),
            steel=steel,
            _plain=PlainLayer(
                material, size, level, upper, lower, own, is_girder=True, outline=outline
            ),
            _inputs=read.inputs,
        )

    @staticmethod
    def from_shape(shape: Shape, *, top: Given, steel: Steel) -> "Girder":
        """A girder with this outline, such as an :func:`i_section`, with its top at this depth.

        >>> from eisenbeton import rectangle
        >>> plate = rectangle(width="300 mm", height="20 mm")
        >>> Girder.from_shape(plate, top="700 mm", steel=Steel(modulus="210 GPa")).depth
        <Quantity(710.0, 'millimeter')>
        """
        read = Reader()
        read.include("shape", instance("shape", shape, Shape, "i_section(...) or its like")._inputs)
        upper = read.signed("top", top, kinds.LENGTH)
        girder = Girder(
            area=shape.area,
            inertia=shape.inertia,
            top=top,
            bottom=read.quantity(upper + shape._outline.bottom, kinds.LENGTH),
            depth=read.quantity(upper + shape._gross.centroid, kinds.LENGTH),
            steel=steel,
        )
        outline = shape._outline.lowered(upper)
        girder._freeze(_plain=replace(girder._plain, outline=outline, outline_is_exact=True))
        return girder
