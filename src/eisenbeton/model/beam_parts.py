"""What changes along a beam: stretches of another section, and draped bonded tendons."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..core import Notice, Reader, Text, anywhere, require
from ..units import Array, Given, InputWarning, Quantity, kinds
from ..units.types import Flags, Mask, Real
from .friction import ANCHOR_SET, WOBBLE, StressedFrom, Stressing, read_stressing, runs_of
from .frozen import Frozen, listed, points, stacked
from .layers import Layer, PlainLayer
from .loads import FROM_THE_LEFT
from .materials import Steel
from .points import last_passed, picked
from .section import Section, include_section


def within(beside: Array, start: Array, end: Array) -> Mask:
    """Whether a place lies in a part of the beam. Of two parts that meet, only one has it."""
    return (beside >= start) & (beside < end)


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Stretch(Frozen):
    """A part of a beam that has another section, such as a heavier one over a support.

    ``start`` and ``end`` are measured from the beam's left end. The tops of all sections are
    flush. Where the section steps, ``section_at`` lets you choose the side.

    >>> import eisenbeton as eb
    >>> haunch = eb.Section(
    ...     shape=eb.rectangle(width="40 cm", height="150 cm"),
    ...     concrete=eb.Concrete(modulus="340 000 kg/cm²"),
    ... )
    >>> Stretch(section=haunch, start="16 m", end="24 m").end
    <Quantity(24.0, 'meter')>
    """

    section: Section
    start: Quantity
    end: Quantity

    def __init__(self, *, section: Section, start: Given, end: Given) -> None:
        read = Reader()
        include_section(read, section)
        left = read.nonnegative("start", start, kinds.SPAN, FROM_THE_LEFT)
        right = read.positive("end", end, kinds.SPAN, FROM_THE_LEFT)
        read.require(right > left, f"end must lie beyond start; {FROM_THE_LEFT}")
        self._ends: tuple[Array, Array]
        self._freeze(
            section=section,
            start=read.quantity(left, kinds.SPAN),
            end=read.quantity(right, kinds.SPAN),
            _ends=(left, right),
            _inputs=read.inputs,
        )


@dataclass(frozen=True)
class PlainBondedTendon:
    layer: PlainLayer
    positions: tuple[Array, ...]
    depths: tuple[Array, ...]
    sags: tuple[Array, ...]
    stressing: Stressing | None = None
    """``None`` for a tendon that has neither friction nor anchor set."""

    def breaks(self) -> list[Array]:
        return [*self.positions, *(self.stressing.breaks() if self.stressing else ())]

    def is_at(self, beside: Array) -> Mask:
        return within(beside, self.positions[0], self.positions[-1])

    def stresses_at(self, position: Array, beside: Array) -> tuple[Array, Array, Array]:
        """The stress at the jack, and here before and after anchoring; zero beyond the ends."""
        jack = self.layer.prestress * self.is_at(beside)
        if self.stressing is None:
            return jack, jack, jack
        exponent = self.stressing.exponent(position, beside)
        return (
            jack,
            jack * self.stressing.jacked(exponent),
            jack * self.stressing.anchored(exponent),
        )

    def path_at(self, position: Array, beside: Array) -> tuple[Array, Array]:
        """Its depth, and how fast that grows."""
        piece = last_passed(self.positions[:-1], beside)
        (start, end), (first, last) = (
            (picked(points, piece), picked(points, piece + 1))
            for points in (self.positions, self.depths)
        )
        t, sag = np.clip((position - start) / (end - start), 0, 1), picked(self.sags, piece)
        depth = first + (last - first) * t + 4 * sag * t * (1 - t)
        return depth, (last - first + 4 * sag * (1 - 2 * t)) / (end - start)

    def layer_at(self, position: Array, beside: Array) -> PlainLayer:
        """The tendon as a layer; beyond its ends, one with no area, stiffness or stress.

        ``beside`` is the position moved a hair to the side that is meant.
        """
        depth, _ = self.path_at(position, beside)
        stress = self.stresses_at(position, beside)[2] if self.stressing else self.layer.prestress
        layer = replace(self.layer, depth=depth, top=depth, bottom=depth, prestress=stress)
        return present(layer, self.is_at(beside))


def present(layer: PlainLayer, there: Real | Flags) -> PlainLayer:
    """The layer, with no area, stiffness or stress wherever it is not there."""
    return replace(
        layer,
        steel=replace(layer.steel, modulus=layer.steel.modulus * there),
        area=layer.area * there,
        inertia=layer.inertia * there,
        outline=layer.outline and layer.outline * there,
        prestress=layer.prestress * there,
        duct=layer.duct * there if anywhere(layer.duct) else layer.duct,
    )


@dataclass(frozen=True, eq=False, repr=False, init=False)
class BondedTendon(Frozen):
    """A bonded tendon whose depth changes along a beam, in straight and parabolic pieces.

    Give two of these three: its size (``area`` or ``bars``), ``prestress`` and ``force``. Each is
    one value for the whole tendon, and a list of values is an array of cases. The stress changes
    along the tendon only through ``friction`` and ``anchor_set``. The tendon's slope is taken as
    small, and all tendons of a beam are anchored at one time.

    Parameters
    ----------
    area, bars, steel, duct_diameter, ducts
        As for a :class:`Layer`.
    prestress
        The tension at the jack. Without friction and anchor set, the whole tendon has this tension
        after anchoring. For a pretensioned tendon it is the tension before release.
    force
        The prestress times the area.
    positions, depths
        The points that it passes through, from the beam's left end and down from the top. It
        begins at the first and ends at the last.
    sags
        For each piece between two points, how far its middle hangs below the straight line. Such
        a piece is a parabola; a negative sag arches it. Left out, all pieces are straight.
    post_tensioned
        Whether it is stressed against the hardened concrete and grouted afterwards.
    friction
        The coefficient μ of EN 1992-1-1:2004, (5.45). At a distance x from the jack the stress has
        fallen to exp(−μ (θ + k x)) of ``prestress``. The angle θ is the sum of all turns on the
        way: along the parabolas, and at each kink where two pieces meet with different slopes.
    wobble
        The unintended angle k per length, such as ``"0.005 /m"`` or ``"0.3 °/m"``. A wobble
        coefficient K of the American codes already includes the friction, so give K / μ.
    anchor_set
        How far the tendon slips into each anchorage that has a jack, as the jack lets go.
    stressed_from
        The end of the tendon that has the jack: ``"left"``, ``"right"`` or ``"both"``. Two jacks
        pull, and let go, at the same time.

    Examples
    --------
    A parabola in each of two spans, high over the support between them:

    >>> tendon = BondedTendon(
    ...     area="15 cm²", force="165 t", steel=Steel(modulus="2·10⁶ kg/cm²"),
    ...     positions=[0, "20 m", "40 m"], depths=["50 cm", "15 cm", "50 cm"],
    ...     sags=["50 cm", "50 cm"], friction=0.2, wobble="0.005 /m", anchor_set="4 mm",
    ... )
    >>> round(tendon.prestress)
    <Quantity(11000, 'kilopond / centimeter ** 2')>
    """

    area: Quantity
    prestress: Quantity
    steel: Steel
    positions: Quantity
    depths: Quantity
    sags: Quantity
    post_tensioned: bool
    friction: Real
    wobble: Quantity
    anchor_set: Quantity
    stressed_from: StressedFrom
    duct_diameter: Quantity | None
    ducts: Given | None

    def __init__(
        self,
        *,
        area: Given | None = None,
        bars: str | Sequence[str] | None = None,
        prestress: Given | None = None,
        force: Given | None = None,
        steel: Steel,
        positions: Given,
        depths: Given,
        sags: Given | None = None,
        post_tensioned: bool = True,
        friction: Given = 0,
        wobble: Given = 0,
        anchor_set: Given = 0,
        stressed_from: StressedFrom = "left",
        duct_diameter: Given | None = None,
        ducts: Given | None = None,
    ) -> None:
        named_positions, named_depths = points(positions=positions, depths=depths)
        pieces = len(named_positions) - 1
        named_sags = listed("sags", [0] * pieces if sags is None else sags)
        require(
            len(named_sags) == pieces,
            f"sags must have one value for each piece between two positions, {pieces} in all",
        )
        read, hint = Reader(allow_per_width=True), "depths run down from the top"
        levels = tuple(read.positive(*item, kinds.LENGTH, hint) for item in named_depths)
        along = tuple(read.nonnegative(*x, kinds.SPAN, FROM_THE_LEFT) for x in named_positions)
        for i, (before, after) in enumerate(pairwise(along), 1):
            read.require(after > before, f"positions[{i}] must lie beyond the position before it")
        drapes = tuple(read.signed(*item, kinds.LENGTH) for item in named_sags)
        one_path = not read.cases
        layer = _layer(
            area,
            bars,
            prestress,
            force,
            steel,
            named_depths[0][1],
            post_tensioned=post_tensioned,
            duct_diameter=duct_diameter,
            ducts=ducts,
        )
        read.include("area, prestress or steel", layer._inputs)
        stressing = read_stressing(
            read,
            runs_of(along, levels, drapes),
            friction=friction,
            wobble=wobble,
            anchor_set=anchor_set,
            stressed_from=stressed_from,
        )
        loses = anywhere(stressing.friction) or anywhere(stressing.anchor_set)
        read.require(
            layer.post_tensioned or not loses,
            "friction and anchor_set belong to a post-tensioned tendon; for a pretensioned one, "
            "give the tension that it has before release as prestress",
        )
        plain = layer._plain
        values = (plain.area, plain.prestress, stressing.friction, stressing.wobble)
        if one_path and any(np.shape(value) == (len(along),) for value in values):
            read.warn(_profile_taken_for_cases(len(along)))
        self._plain: PlainBondedTendon
        self._freeze(
            area=layer.area,
            prestress=layer.prestress,
            steel=steel,
            positions=read.quantity(stacked(along, read.cases), kinds.SPAN),
            depths=read.quantity(stacked(levels, read.cases), kinds.LENGTH),
            sags=read.quantity(stacked(drapes, read.cases), kinds.LENGTH),
            post_tensioned=layer.post_tensioned,
            friction=read.number(stressing.friction),
            wobble=read.quantity(stressing.wobble, WOBBLE),
            anchor_set=read.quantity(stressing.anchor_set, ANCHOR_SET),
            stressed_from=stressed_from,
            duct_diameter=layer.duct_diameter,
            ducts=ducts,
            _plain=PlainBondedTendon(plain, along, levels, drapes, stressing if loses else None),
            _inputs=read.inputs,
        )

    @property
    def force(self) -> Quantity:
        """The prestress times the area."""
        layer = self._plain.layer
        return self._inputs.quantity(layer.area * layer.prestress, kinds.FORCE)


def _layer(
    area: Given | None,
    bars: str | Sequence[str] | None,
    prestress: Given | None,
    force: Given | None,
    steel: Steel,
    depth: Given,
    *,
    post_tensioned: bool,
    duct_diameter: Given | None,
    ducts: Given | None,
) -> Layer:
    """The tendon's steel, from any two of its size, its prestress and its force."""
    sized = area is not None or bars is not None
    require(
        sized + (prestress is not None) + (force is not None) == 2,
        "give a tendon two of these three: its size (area or bars), its prestress and its force",
    )
    if force is not None:
        read = Reader(allow_per_width=True)
        pull = read.positive("force", force, kinds.FORCE, "tension is positive")
        if sized:
            slack = Layer(area=area, bars=bars, depth=depth, steel=steel)
            read.include("area or bars", slack._inputs)
            read.require(slack._plain.area > 0, "a tendon that is given by its force needs an area")
            prestress = read.quantity(pull / slack._plain.area, kinds.STRESS)
        else:
            stress = read.positive("prestress", prestress, kinds.STRESS, "tension is positive")
            area = read.quantity(pull / stress, kinds.AREA)
    assert prestress is not None
    return Layer(
        area=area,
        bars=bars,
        depth=depth,
        steel=steel,
        prestress=prestress,
        post_tensioned=post_tensioned,
        duct_diameter=duct_diameter,
        ducts=ducts,
    )


def _profile_taken_for_cases(count: int) -> Notice:
    return Notice(
        True,
        Text(
            f"the tendon has {count} positions and {count} values of its area, prestress, force "
            f"or friction. They are taken as {count} separate cases, not as values along the "
            "tendon⟦. For a stress that falls along it, give one prestress with friction= and "
            f"wobble=. If cases are meant, give them the shape ({count}, 1)⟧",
            f"das Spannglied hat {count} Punkte und {count} Werte für Fläche, Vorspannung, Kraft "
            f"oder Reibung. Sie gelten als {count} getrennte Fälle, nicht als Verlauf längs des "
            "Spannglieds",
        ),
        category=InputWarning,
    )
