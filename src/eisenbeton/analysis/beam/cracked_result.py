"""The moments, reactions, curvatures and deflections of a cracked beam."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import Reader, Text, anywhere
from ...core.result import JudgedResult, without_noise
from ...core.verdict import Criterion, Remark, Verdict
from ...model.beam import LEFT, RIGHT
from ...model.frozen import stacked
from ...units import Array, Cases, Given, Kind, Quantity, kinds
from .cracked_solver import CrackedBeam, over_cases
from .positions import Side, read_position, read_side
from .spans import PerSupport

_OUT_OF_RANGE = Text(
    "The method does not hold for this beam, so the true deflection is greater; see the warnings.",
    "Das Verfahren gilt für diesen Träger nicht; die wirkliche Durchbiegung ist größer. Siehe die "
    "Warnungen.",
)
_TRUE_DEFLECTION = Text("the true deflection", "wirkliche Durchbiegung")
_NOT_CHECKED = Text("strength and crack width", "Tragfähigkeit und Rissbreite")
_DEFLECTION = Text("deflection of span {}", "Durchbiegung von Feld {}")


def time_of(beam: CrackedBeam) -> Text:
    law = beam.loading.law
    return {
        (False, False): Text("before creep", "vor dem Kriechen"),
        (True, False): Text("after creep", "nach dem Kriechen"),
        (False, True): Text("after shrinkage", "nach dem Schwinden"),
        (True, True): Text("after creep and shrinkage", "nach Kriechen und Schwinden"),
    }[anywhere(law.creep), anywhere(law.shrinkage)]


@dataclass(frozen=True)
class Limits:
    """What a verdict needs."""

    allowable: PerSupport
    """For each span."""
    in_range: Any
    """Whether the beam is one for which the method holds."""


@dataclass(frozen=True, eq=False, repr=False)
class CrackedBeamResult(JudgedResult):
    """What :func:`cracked_beam` gives. Sagging and downward deflections are positive.

    Positions run from the beam's left end, and an array of them gives a line. It broadcasts with
    the cases, so for a line of each case give the positions an axis of their own:
    ``positions[:, None]``.

    The verdict is of the deflection alone. It is incomplete if the deflection keeps to its limit
    but cannot be trusted, because a material exceeds its strength or a crack has no steel.
    """

    _analysis = "cracked_beam"
    _needs = "a limit: cracked_beam(..., allowable_deflection=...)"
    _beam: CrackedBeam
    _initial: CrackedBeam | None
    """``None`` if the beam is itself the one before creep and shrinkage."""
    _limits: Limits | None = None

    @property
    def support_moments(self) -> Quantity:
        """The moments over the inner supports and at fixed ends, which are the first axis."""
        loading = self._beam.loading
        moments = loading.spans.support_moments(loading.loads, self._beam.redundants)
        return self._listed(moments, kinds.MOMENT)

    @property
    def reactions(self) -> Quantity:
        """The upward forces of all supports, which are the first axis; negative holds down."""
        loading = self._beam.loading
        forces = loading.spans.reactions(loading.loads, self._beam.redundants)
        return self._listed(forces, kinds.FORCE)

    @property
    def midspan_deflections(self) -> Quantity:
        """The deflection in the middle of each span, which is the first axis."""
        return self._deflections([(a + b) / 2 for a, b in pairwise(self._beam.loading.beam.nodes)])

    @property
    def tip_deflections(self) -> Quantity:
        """The deflection of each free end, from the left as the first axis."""
        beam = self._beam.loading.beam
        ends = zip((beam.nodes[0], beam.length), beam.ends, strict=True)
        return self._deflections([x for x, end in ends if end == "free"])

    @property
    def greatest_deflections(self) -> Quantity:
        """In each span, the deflection that is greatest in size; negative if it is upwards.

        Like every deflection here, it includes the settlement of the supports.
        """
        return self._listed(self._greatest[1], kinds.LENGTH)

    @property
    def greatest_deflection_positions(self) -> Quantity:
        """Where each of :attr:`greatest_deflections` lies, from the beam's left end."""
        return self._listed(self._greatest[0], kinds.SPAN)

    @property
    def beta(self) -> Any:
        """The coefficient β of (7.19) that was used."""
        return self._inputs.number(self._beam.beta)

    @property
    def initial(self) -> "CrackedBeamResult":
        """The beam just after loading, before creep and shrinkage; β is 1 unless it was given."""
        if self._initial is None:
            return self
        return CrackedBeamResult(self._inputs, self._initial, None)

    def moment_at(self, position: Given) -> Quantity:
        """The bending moment at a position."""
        read, x = self._position(position)
        return read.quantity(without_noise(self._beam.moment_at(x), kinds.MOMENT), kinds.MOMENT)

    def shear_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The shear force at a position: the slope of the moment, positive where that rises.

        Where it steps, ``side`` chooses ``"left"`` or ``"right"``; without it, you get the one
        that is greater in size.
        """
        read, shear = self._on_side(self._beam.shear_at, position, side)
        return read.quantity(without_noise(shear, kinds.FORCE), kinds.FORCE)

    def zeta_at(self, position: Given, *, side: Side | None = None) -> Any:
        """The coefficient ζ of (7.19): 0 where uncracked, and 1 if the concrete takes no tension.

        ``side`` is as for :meth:`shear_at`, and matters where a stretch begins or ends.
        """
        read, zeta = self._on_side(self._beam.zeta_at, position, side)
        return read.number(zeta)

    def curvature_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The mean curvature of (7.18), shrinkage included. ``side`` is as in :meth:`zeta_at`."""
        read, curvature = self._on_side(self._beam.curvature_at, position, side)
        return read.quantity(without_noise(curvature, kinds.CURVATURE), kinds.CURVATURE)

    def deflection_at(self, position: Given) -> Quantity:
        """The deflection at a position, settlement included."""
        read, x = self._position(position)
        return read.quantity(without_noise(self._down(x, read.cases), kinds.LENGTH), kinds.LENGTH)

    @cached_property
    def _greatest(self) -> tuple[PerSupport, PerSupport]:
        x, down = over_cases(CrackedBeam.greatest_deflections, self._beam, self._inputs.cases)
        return x, down

    def _judge(self) -> Verdict:
        if self._limits is None:
            return super()._judge()
        spans = enumerate(zip(self._greatest[1], self._limits.allowable, strict=True), 1)
        criteria = [Criterion(_DEFLECTION.format(i), abs(w) / limit) for i, (w, limit) in spans]
        untrusted = np.logical_not(self._limits.in_range)
        criteria += [
            Criterion(_TRUE_DEFLECTION, where=untrusted, essential=True),
            Criterion(_NOT_CHECKED),
        ]
        return Verdict.of(criteria, [Remark(_OUT_OF_RANGE, untrusted)])

    def _position(self, position: Given) -> tuple[Reader, Array]:
        return read_position(self._inputs, self._beam.loading.beam, position)

    def _on_side(
        self, value_at: Callable[[Array, Any], Any], position: Given, side: Side | None
    ) -> tuple[Reader, Any]:
        read, x = self._position(position)
        if side is not None:
            return read, value_at(x, read_side(side))
        left, right = value_at(x, LEFT), value_at(x, RIGHT)
        return read, np.where(abs(left) > abs(right) * (1 + 1e-9), left, right)[()]

    def _down(self, position: Any, cases: Cases) -> Any:
        return over_cases(CrackedBeam.deflection_at, self._beam, cases, position)

    def _deflections(self, positions: list[Any]) -> Quantity:
        return self._listed(
            tuple(self._down(x, self._inputs.cases) for x in positions), kinds.LENGTH
        )

    def _listed(self, values: PerSupport, kind: Kind) -> Quantity:
        return self._inputs.quantity(without_noise(stacked(values, self._inputs.cases), kind), kind)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        loading = self._beam.loading
        shown = {
            "support_moments": loading.spans.bent,
            "reactions": True,
            "midspan_deflections": True,
            "tip_deflections": "free" in loading.beam.ends,
            "greatest_deflections": True,
            "beta": True,
        }
        heading = f"Cracked beam {time_of(self._beam)[0]}, by EN 1992-1-1:2004, (7.18)"
        return heading, {name: getattr(self, name) for name, there in shown.items() if there}
