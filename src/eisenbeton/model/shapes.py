"""Concrete outlines: symmetric about the plane of bending, and piecewise linear."""

from dataclasses import dataclass, replace

import numpy as np

from ..core import Inputs, Reader
from ..units import Array, Given, Quantity, kinds
from .frozen import Frozen, points, shown, snapped, stacked
from .geometry import Moments, Piece, Polyline

_ZERO: Array = np.zeros(())[()]


@dataclass(frozen=True)
class Circle:
    """The true sizes of a round outline, for the sheet and the drawing."""

    diameter: Array
    inner_diameter: Array


@dataclass(frozen=True, eq=False, repr=False)
class Shape(Frozen):
    """An outline, as :func:`rectangle`, :func:`tee`, :func:`profile` and their like make it."""

    _depths: tuple[Array, ...]
    _widths: tuple[Array, ...]
    _outline: Polyline
    _gross: Moments
    _inputs: Inputs
    _cell: Piece | None = None
    _circle: Circle | None = None

    @property
    def depths(self) -> Quantity:
        """The depths of the outline's corners, from the top down, as the first axis."""
        return self._inputs.quantity(stacked(self._depths, self._inputs.cases), kinds.LENGTH)

    @property
    def widths(self) -> Quantity:
        """The width of concrete at each of :attr:`depths`."""
        return self._inputs.quantity(stacked(self._widths, self._inputs.cases), kinds.LENGTH)

    @property
    def height(self) -> Quantity:
        """The overall height."""
        return self._inputs.quantity(self._depths[-1], kinds.LENGTH)

    @property
    def area(self) -> Quantity:
        """The area of the outline."""
        return self._inputs.quantity(self._gross.area, kinds.AREA)

    @property
    def centroid(self) -> Quantity:
        """The depth of the centroid below the top."""
        return self._inputs.quantity(self._gross.centroid, kinds.LENGTH)

    @property
    def inertia(self) -> Quantity:
        """The second moment of area about the centroid."""
        return self._inputs.quantity(self._gross.inertia, kinds.INERTIA)

    def _text(self) -> str:
        if self._inputs.per_width:
            return f"slab(thickness={shown(self.height)})"
        if self._circle is not None:
            sizes = vars(self._circle).items()
            given = (f"{k}={shown(self._inputs.quantity(v, kinds.LENGTH))}" for k, v in sizes)
            return f"circle({', '.join(given)})"
        return f"profile(depths={shown(self.depths)}, widths={shown(self.widths)})"


def shape_through(
    read: Reader, depths: tuple[Array, ...], widths: tuple[Array, ...], *, slab: bool = False
) -> Shape:
    """The outline with these widths at these depths."""
    read.outline(slab=slab)
    outline = Polyline.through(depths, widths)
    gross = outline.whole
    read.require(gross.area > 0, "widths enclose no area; give a positive width over some depth")
    return Shape(depths, widths, outline, gross, read.inputs)


def rectangle(*, width: Given, height: Given) -> Shape:
    """A rectangular outline.

    >>> rectangle(width="12 cm", height="20 cm").inertia
    <Quantity(8000.0, 'centimeter ** 4')>
    """
    read = Reader()
    b = read.positive("width", width, kinds.LENGTH)
    h = read.positive("height", height, kinds.LENGTH)
    return shape_through(read, (_ZERO, h), (b, b))


def tee(*, width: Given, height: Given, web_width: Given, flange_thickness: Given) -> Shape:
    """A T with its flange on top. ``width`` is the flange's effective width.

    >>> tee(width="1 m", height="50 cm", web_width="20 cm", flange_thickness="10 cm").area
    <Quantity(180000.0, 'millimeter ** 2')>
    """
    read = Reader()
    b = read.positive("width", width, kinds.LENGTH)
    h = read.positive("height", height, kinds.LENGTH)
    web = snapped(read.positive("web_width", web_width, kinds.LENGTH), b)
    flange = snapped(read.positive("flange_thickness", flange_thickness, kinds.LENGTH), h)
    read.require(web <= b, "web_width must not exceed width; for an inverted T use profile")
    read.require(flange <= h, "flange_thickness must not exceed height")
    return shape_through(read, (_ZERO, flange, flange, h), (b, b, web, web))


def i_section(
    *,
    width: Given,
    height: Given,
    web_width: Given,
    flange_thickness: Given,
    bottom_width: Given | None = None,
    bottom_thickness: Given | None = None,
) -> Shape:
    """An I. Its bottom flange is like the top one, unless its own sizes are given.

    >>> i_section(width="40 cm", height="1 m", web_width="10 cm", flange_thickness="20 cm").area
    <Quantity(2200.0, 'centimeter ** 2')>
    """
    read = Reader()
    b = read.positive("width", width, kinds.LENGTH)
    web = read.positive("web_width", web_width, kinds.LENGTH)
    return _flanged(
        read, b, web, "web_width", height, flange_thickness, bottom_width, bottom_thickness
    )


def box(
    *,
    width: Given,
    height: Given,
    web_width: Given,
    flange_thickness: Given,
    bottom_width: Given | None = None,
    bottom_thickness: Given | None = None,
) -> Shape:
    """A single-cell box. ``web_width`` is that of each of its two webs.

    In bending it is an I with both webs side by side.

    >>> box(width="100 cm", height="1 m", web_width="10 cm", flange_thickness="20 cm").area
    <Quantity(5200.0, 'centimeter ** 2')>
    """
    read = Reader()
    b = read.positive("width", width, kinds.LENGTH)
    webs = 2 * read.positive("web_width", web_width, kinds.LENGTH)
    shape = _flanged(
        read, b, webs, "twice web_width", height, flange_thickness, bottom_width, bottom_thickness
    )
    inside = np.minimum(b, shape._widths[-1]) - webs
    return replace(shape, _cell=Piece(shape._depths[2], shape._depths[3], inside, _ZERO))


def _flanged(
    read: Reader,
    width: Array,
    web: Array,
    web_name: str,
    height: Given,
    flange_thickness: Given,
    bottom_width: Given | None,
    bottom_thickness: Given | None,
) -> Shape:
    h = read.positive("height", height, kinds.LENGTH)
    upper = lower = read.positive("flange_thickness", flange_thickness, kinds.LENGTH)
    foot = width
    if bottom_width is not None:
        foot = read.positive("bottom_width", bottom_width, kinds.LENGTH)
    if bottom_thickness is not None:
        lower = read.positive("bottom_thickness", bottom_thickness, kinds.LENGTH)
    web_end = snapped(h - lower, upper)
    read.require(snapped(web, width) <= width, f"{web_name} must not exceed width")
    read.require(snapped(web, foot) <= foot, f"{web_name} must not exceed bottom_width")
    read.require(web_end >= upper, "flange_thickness and bottom_thickness together exceed height")
    return shape_through(
        read, (_ZERO, upper, upper, web_end, web_end, h), (width, width, web, web, foot, foot)
    )


def profile(*, depths: Given, widths: Given) -> Shape:
    """Any symmetric outline, by its total width of concrete at each of a list of depths.

    The width is linear between the points. Depths start at zero and run down; repeat one for a
    step. Each item of the lists may itself be an array of cases.

    >>> triangle = profile(depths=[0, "30 cm"], widths=["20 cm", 0])
    >>> round(triangle.centroid, 6)
    <Quantity(10.0, 'centimeter')>
    """
    read = Reader()
    named_depths, named_widths = points(depths=depths, widths=widths)
    levels = descending(read, named_depths)
    sizes = tuple(read.nonnegative(name, width, kinds.LENGTH) for name, width in named_widths)
    read.require(
        levels[0] == 0, "depths[0] must be zero: depths run down from the top of the concrete"
    )
    shape = shape_through(read, levels, sizes)
    for piece in shape._outline.pieces:
        at_edge = (piece.top == 0) | (piece.bottom == levels[-1])
        hollow = (piece.bottom > piece.top) & (piece.start == 0) & (piece.slope == 0)
        read.require(
            ~(at_edge & hollow), "widths are zero over the first or last stretch; leave it out"
        )
    return shape


def descending(read: Reader, named: list[tuple[str, Given]]) -> tuple[Array, ...]:
    """Read depths that must run from the top down."""
    levels: list[Array] = []
    for name, depth in named:
        level = read.signed(name, depth, kinds.LENGTH)
        if levels:
            level = snapped(level, levels[-1])
            read.require(
                level >= levels[-1], f"{name} lies above the depth before it; list them top down"
            )
        levels.append(level)
    read.require(levels[-1] > levels[0], "depths must span some height; the last equals the first")
    return tuple(levels)


def slab(*, thickness: Given) -> Shape:
    """The outline of a solid slab that spans one way. It takes and gives values per width.

    Give its steel as bars at a spacing (``"Ø 10/12"``), as a welded mesh (``"R 131"``) or as an
    area per width (``"6,54 cm²/m"``). Give a moment as ``"0,72 tm/m"``, a force as ``"40 kN/m"``,
    and the load on a span as ``"500 kg/m²"``. Every result, plot and sheet then answers per metre,
    or per foot in US units.

    A plain total, such as ``"0,72 tm"`` or ``"5 Ø 10"``, is taken for a strip 1 m wide, as in the
    old calculations. With US units a total is refused, because a strip of 1 ft may be meant.

    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="2 100 000 kg/cm²")
    >>> floor = eb.Section(
    ...     shape=slab(thickness="12 cm"),
    ...     concrete=eb.Concrete(),
    ...     layers=[eb.Layer(bars="Ø 10/12", depth="10,5 cm", steel=steel)],
    ... )
    >>> allowed = eb.allowable_moment(
    ...     floor, allowable_concrete="50 kg/cm²", allowable_steel="1200 kg/cm²", modular_ratio=15
    ... )
    >>> print(f"{allowed.moment:.2f~P}")
    0.73 Mpm/m
    """
    read = Reader()
    height = read.positive("thickness", thickness, kinds.LENGTH)
    top, strip = np.array(0.0)[()], np.array(kinds.STRIP)[()]
    return shape_through(read, (top, height), (strip, strip), slab=True)
