"""A tendon that runs the length of a beam without bond."""

from dataclasses import dataclass

from ..core import Reader
from ..units import Array, Given, Quantity, kinds
from .frozen import Frozen
from .layers import include_steel, require_below_strength
from .materials import PlainSteel, Steel


@dataclass(frozen=True)
class PlainTendon:
    steel: PlainSteel
    area: Array
    force: Array
    depth: Array
    end_depth: Array
    harped_at: Array | None


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Tendon(Frozen):
    """An unbonded tendon, anchored at both ends of a span: straight, parabolic or harped.

    Parameters
    ----------
    area
        The area of its steel. In a :func:`slab`, give this and the force per width.
    force
        The effective force after all losses, with no load on the beam (Plähn's V).
    depth
        From the top of the concrete down to the tendon at midspan.
    end_depth
        Likewise at both supports. The tendon is then a parabola; without it, it is straight.
    harped_at
        Makes the tendon a polygon, which reaches ``depth`` at this share of the span from each
        support: ``0.5`` for one bend at midspan, ``1 / 3`` for two at the third points.
    steel
        Its :class:`Steel`: linear, with a yield stress, or from a measured curve.

    Examples
    --------
    >>> wire = Steel(modulus="2 000 000 kg/cm²", yield_stress="14 000 kg/cm²")
    >>> tendon = Tendon(area="7 cm²", force="63 Mp", depth="45 cm", end_depth="30 cm", steel=wire)
    >>> round(tendon.force / tendon.area, 6)
    <Quantity(9.0, 'megapond / centimeter ** 2')>
    """

    area: Quantity
    force: Quantity
    depth: Quantity
    end_depth: Quantity | None
    harped_at: float | Array | None
    steel: Steel

    def __init__(
        self,
        *,
        area: Given,
        force: Given,
        depth: Given,
        end_depth: Given | None = None,
        harped_at: Given | None = None,
        steel: Steel,
    ) -> None:
        read = Reader(allow_per_width=True)
        pull = read.positive("force", force, kinds.FORCE, "tension is positive")
        material = include_steel(read, steel)
        size = read.positive("area", area, kinds.AREA)
        name = "force over area"
        stress = read.positive(name, read.quantity(pull / size, kinds.STRESS), kinds.PRESTRESS)
        require_below_strength(read, name, stress, material)
        hint = "depths run down from the top"
        middle = end = read.positive("depth", depth, kinds.LENGTH, hint)
        if end_depth is not None:
            end = read.positive("end_depth", end_depth, kinds.LENGTH, hint)
        bend = None
        if harped_at is not None:
            read.require(
                end_depth is not None, "a harped tendon needs end_depth as well as harped_at"
            )
            bend = read.positive("harped_at", harped_at, kinds.NUMBER)
            read.require(
                bend <= 0.5, "harped_at is a share of the span from each support: at most 0.5"
            )
        self._plain: PlainTendon
        self._freeze(
            area=read.quantity(size, kinds.AREA),
            force=read.quantity(pull, kinds.FORCE),
            depth=read.quantity(middle, kinds.LENGTH),
            end_depth=None if end_depth is None else read.quantity(end, kinds.LENGTH),
            harped_at=None if bend is None else read.number(bend),
            steel=steel,
            _plain=PlainTendon(material, size, pull, middle, end, bend),
            _inputs=read.inputs,
        )
