"""The prestressing forces and eccentricities that suit both transfer and service."""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from typing import Any

import numpy as np

from ...core import Notice, Reader, Text, anywhere, refuse
from ...core.result import Result
from ...model.frozen import instance
from ...model.geometry import Moments, Polyline
from ...model.shapes import Shape
from ...units import Array, Given, InputWarning, Quantity, kinds
from ...units.case_names import first_index
from ...units.types import NIL, Indices, Real
from .placing import read_allowable

_LOSS = replace(kinds.NUMBER, name="a share of the force", limit=1)
_USUAL_LOSS = 0.5
_ROUNDING = 1e-12


@dataclass(frozen=True)
class Stage:
    """Transfer or service."""

    name: str
    share: Real
    """Of the force at transfer."""
    moment: Array
    compression: Array
    tension: Array


@dataclass(frozen=True)
class Bound:
    """A limit on the eccentricity, ``offset + moment / force``: a line of Magnel's diagram."""

    stage: str
    """``"transfer"``, ``"service"`` or ``"cover"``."""
    edge: str
    stress: str
    """``"compression"`` or ``"tension"``; empty for the cover."""
    offset: Array
    moment: Array

    @property
    def name(self) -> str:
        argument = f"{self.stage}_{self.stress}" if self.stress else "cover_to_centroid"
        return f"{argument} at the {self.edge}"


@dataclass(frozen=True)
class Extreme:
    """The least or the greatest force."""

    force: Array
    pair: Indices
    """Which of :attr:`Bounds.pairs` sets it; −1 where the least force is zero."""


@dataclass(frozen=True)
class Bounds:
    """The limits on the eccentricity from above and from below."""

    upper: tuple[Bound, ...]
    lower: tuple[Bound, ...]

    @property
    def pairs(self) -> list[tuple[Bound, Bound]]:
        return list(product(self.upper, self.lower))

    def at(self, force: Real) -> tuple[Array, Array]:
        """The least and the greatest eccentricity at a force."""
        force = np.maximum(force, 1e-100)
        return (
            reduce(np.maximum, (bound.offset + bound.moment / force for bound in self.lower)),
            reduce(np.minimum, (bound.offset + bound.moment / force for bound in self.upper)),
        )


@dataclass(frozen=True)
class Diagram:
    """The inputs and the intermediate values, in plain arrays."""

    outline: Polyline
    gross: Moments
    moduli: tuple[Array, Array]
    """The section moduli of the top and the bottom edge."""
    cover: Array
    loss: Array
    stages: tuple[Stage, Stage]
    bounds: Bounds
    least: Extreme
    greatest: Extreme

    def edge_stresses(self, stage: Stage, force: Real, eccentricity: Real) -> tuple[Array, Array]:
        """At the top and at the bottom, for a force at transfer."""
        pull = stage.share * force
        mean, hogging = -pull / self.gross.area, pull * eccentricity - stage.moment
        return mean + hogging / self.moduli[0], mean - hogging / self.moduli[1]


@dataclass(frozen=True, eq=False, repr=False)
class MagnelResult(Result):
    """What :func:`magnel` gives. Its ``plot`` is Magnel's diagram.

    Forces are those at transfer, and an eccentricity is positive below the outline's centroid.
    """

    _analysis = "magnel"
    _diagram: Diagram

    @property
    def least_force(self) -> Quantity:
        """The least feasible force; zero if the section needs no prestress."""
        return self._inputs.quantity(self._diagram.least.force, kinds.FORCE)

    @property
    def greatest_force(self) -> Quantity:
        """The greatest feasible force."""
        return self._inputs.quantity(self._diagram.greatest.force, kinds.FORCE)

    @property
    def least_force_eccentricity(self) -> Quantity:
        """The one eccentricity that suits the least force; if that is zero, any will do."""
        return self._eccentricity(self._diagram.least)

    @property
    def greatest_force_eccentricity(self) -> Quantity:
        """The one eccentricity that suits the greatest force."""
        return self._eccentricity(self._diagram.greatest)

    def eccentricity_range(self, force: Given) -> tuple[Quantity, Quantity]:
        """The least and the greatest eccentricity for a force, or an array that broadcasts."""
        read = self._passed_to(Reader())
        pull = read.nonnegative("force", force, kinds.FORCE, "it is the steel's tension")
        least, greatest = self._diagram.least.force, self._diagram.greatest.force
        refuse(
            read,
            (pull < least * (1 - _ROUNDING)) | (pull > greatest * (1 + _ROUNDING)),
            "no eccentricity suits a force of {force}; it must lie between {least} and {greatest}",
            force=(pull, kinds.FORCE),
            least=(least, kinds.FORCE),
            greatest=(greatest, kinds.FORCE),
        )
        low, high = self._diagram.bounds.at(pull)
        return read.quantity(np.minimum(low, high), kinds.LENGTH), read.quantity(high, kinds.LENGTH)

    def _eccentricity(self, extreme: Extreme) -> Quantity:
        return self._inputs.quantity(self._diagram.bounds.at(extreme.force)[1], kinds.LENGTH)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        names = (
            f"{end}_force{of}" for end in ("least", "greatest") for of in ("", "_eccentricity")
        )
        return "Feasible prestress", {name: getattr(self, name) for name in names}


def magnel(
    shape: Shape,
    *,
    transfer_moment: Given,
    service_moment: Given,
    loss: Given,
    transfer_compression: Given,
    transfer_tension: Given,
    service_compression: Given,
    service_tension: Given,
    cover_to_centroid: Given,
) -> MagnelResult:
    """The prestressing forces and eccentricities that keep within four allowable stresses.

    Both edges are checked for compression and for tension, at transfer and in service, so it
    holds in sagging and hogging. As in Magnel's diagram, the force acts on the concrete outline
    alone, uncracked: it is the force in the steel just after transfer. Only these two stages are
    checked: if the service moment varies, call it for the least and for the greatest.

    Parameters
    ----------
    shape
        The outline of the concrete.
    transfer_moment, service_moment
        The whole moment at each stage, positive in sagging, without that of the prestress.
    loss
        The share of the force that is lost between transfer and service, such as ``"20 %"``.
    transfer_compression, transfer_tension, service_compression, service_tension
        The concrete's allowable stresses, all as magnitudes. A tension may be zero.
    cover_to_centroid
        The least distance from either edge to the centroid of the prestressed steel.

    Raises
    ------
    InputError
        If no force is feasible. It names the limits that conflict.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> magnel(
    ...     eb.rectangle(width="30 cm", height="60 cm"), cover_to_centroid="10 cm",
    ...     transfer_moment="6 Mpm", service_moment="18 Mpm", loss="20 %",
    ...     transfer_compression="150 kg/cm²", transfer_tension=0,
    ...     service_compression="120 kg/cm²", service_tension=0,
    ... )
    Feasible prestress
      least_force                  82.5 Mp
      least_force_eccentricity     17.27 cm
      greatest_force               187.5 Mp
      greatest_force_eccentricity  7.6 cm
    """
    read = Reader()
    instance("shape", shape, Shape, "rectangle(...), tee(...) or their like")
    read.include("shape", shape._inputs)
    early = read.signed("transfer_moment", transfer_moment, kinds.MOMENT)
    late = read.signed("service_moment", service_moment, kinds.MOMENT)
    lost = _read_loss(read, loss)
    stages = (
        _read_stage(read, "transfer", 1.0, early, transfer_compression, transfer_tension),
        _read_stage(read, "service", 1 - lost, late, service_compression, service_tension),
    )
    cover = read.positive("cover_to_centroid", cover_to_centroid, kinds.LENGTH)
    gross, height = shape._gross, shape._outline.bottom
    read.require(cover < height / 2, "cover_to_centroid must be less than half the height")

    moduli = gross.inertia / gross.centroid, gross.inertia / (height - gross.centroid)
    upper = [Bound("cover", "bottom", "", height - cover - gross.centroid, NIL)]
    lower = [Bound("cover", "top", "", cover - gross.centroid, NIL)]
    for stage in stages:
        for edge, modulus in (("top", moduli[0]), ("bottom", -moduli[1])):
            for stress, limit in (("tension", stage.tension), ("compression", -stage.compression)):
                moment = (stage.moment + limit * modulus) / stage.share
                bounds = upper if (edge == "top") == (stress == "tension") else lower
                bounds.append(Bound(stage.name, edge, stress, modulus / gross.area, moment))
    both = Bounds(tuple(upper), tuple(lower))
    extremes = _extremes(read, both, height)
    diagram = Diagram(shape._outline, gross, moduli, cover, lost, stages, both, *extremes)
    return MagnelResult(read.inputs, diagram)


def _read_loss(read: Reader, loss: Given) -> Array:
    lost = read.nonnegative("loss", loss, _LOSS)
    read.require(lost < 1, "loss must be less than the whole force; for one per cent write '1 %'")
    read.warn(
        Notice(
            lost > _USUAL_LOSS,
            Text(
                "loss is {percent} % of the force: was the share that is kept given in its place?",
                "der Verlust beträgt {percent} % der Spannkraft: wurde der verbleibende Anteil "
                "eingegeben?",
            ),
            {"percent": (100 * lost, kinds.NUMBER)},
            InputWarning,
        )
    )
    return lost


def _read_stage(
    read: Reader, name: str, share: Real, moment: Array, compression: Given, tension: Given
) -> Stage:
    push = read_allowable(read, f"{name}_compression", compression, kinds.ALLOWABLE_CONCRETE_STRESS)
    pull = read.nonnegative(
        f"{name}_tension", tension, kinds.ALLOWABLE_TENSION, "give its magnitude"
    )
    read.require(
        pull < push, f"{name}_tension must be less than {name}_compression; are they swapped?"
    )
    return Stage(name, share, moment, push, pull)


def _extremes(read: Reader, bounds: Bounds, height: Array) -> tuple[Extreme, Extreme]:
    """No upper bound may lie below a lower one, and each such pair is linear in the force."""
    start = np.zeros(())
    least, greatest = Extreme(start, np.array(-1)), Extreme(start + np.inf, np.array(-1))
    for i, (upper, lower) in enumerate(bounds.pairs):
        lever, gap = upper.offset - lower.offset, lower.moment - upper.moment
        gap = gap * (abs(gap) > _ROUNDING * abs(upper.moment))
        parallel = abs(lever) <= _ROUNDING * height
        force = gap / np.where(parallel, 1, lever)
        mend = "" if upper.stress and lower.stress else "reduce the cover, or "
        refuse(
            read,
            (gap > 0) & (parallel | (lever < 0)),
            f"no prestress is feasible: no force meets both {upper.name} and {lower.name}; {mend}"
            "enlarge the section",
        )
        raises = ~parallel & (lever > 0) & (force > least.force * (1 + _ROUNDING))
        lowers = ~parallel & (lever < 0) & (force < greatest.force * (1 - _ROUNDING))
        least, greatest = (
            Extreme(np.where(moves, force, extreme.force), np.where(moves, i, extreme.pair))
            for moves, extreme in ((raises, least), (lowers, greatest))
        )
    crossed = least.force > greatest.force * (1 + _ROUNDING)
    if anywhere(crossed):
        index = first_index(crossed)
        need, allow = (
            " and ".join(bound.name for bound in bounds.pairs[extreme.pair[index]])
            for extreme in (least, greatest)
        )
        refuse(
            read,
            crossed,
            f"no prestress is feasible: {need} need a force of at least {{least}}, but {allow} "
            "allow at most {greatest}; enlarge the section",
            least=(least.force, kinds.FORCE),
            greatest=(greatest.force, kinds.FORCE),
        )
    return least, greatest
