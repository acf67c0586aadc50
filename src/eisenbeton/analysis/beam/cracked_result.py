"""The moments, reactions, curvatures and deflections of a cracked beam."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from ...core import Reader, Text
from ...core.result import JudgedResult, without_noise
from ...core.verdict import Criterion, Remark, Verdict
from ...model.beam import Sides, as_given
from ...model.frozen import stacked
from ...units import kinds
from ...units.types import Array, Flags, Given, Quantity, Real
from .. import omissions
from ..section.cracked import CrackedResult, cracked_result
from ..section.moduli import Moduli
from .cracked_law import with_effective_modulus
from .cracked_solver import CrackedBeam
from .positions import Side, read_side
from .result import AnyBeamResult
from .section_result import SectionOfBeam, with_moduli
from .spans import PerSupport

_OUT_OF_RANGE = Text(
    "The method does not hold for this beam, so the true deflection is greater; see the warnings.",
    "Das Verfahren gilt für diesen Träger nicht; die wirkliche Durchbiegung ist größer. Siehe die "
    "Warnungen.",
)
_TRUE_DEFLECTION = Text("the true deflection", "wirkliche Durchbiegung")
_NOT_CHECKED = (
    Text("strength and crack width", "Tragfähigkeit und Rissbreite"),
    Text("the deflection from shear strain", "Durchbiegung aus Schubverformung"),
    Text("cracks from an earlier, greater load", "Risse aus einer früheren, größeren Last"),
)
_CREEP = Text("creep and shrinkage (none was given)", "Kriechen und Schwinden (nicht angegeben)")
_DEFLECTION = Text("deflection of span {}", "Durchbiegung von Feld {}")


@dataclass(frozen=True)
class Limits:
    """What a verdict needs."""

    allowable: PerSupport
    """For each span."""
    in_range: Flags
    """Whether the beam is one for which the method holds."""


@dataclass(frozen=True, eq=False, repr=False)
class CrackedBeamSection(SectionOfBeam, CrackedResult):
    """What a cracked beam's ``section_at`` gives. It also has all that :func:`cracked` gives."""

    _solved: CrackedBeam = field(kw_only=True)

    @classmethod
    def _at(cls, read: Reader, solved: CrackedBeam, position: Array, side: Sides | None) -> Self:
        beam, creep = solved.loading.beam, solved.loading.law.creep
        shown = beam.fuller_side(position) if side is None else side
        section = as_given(beam.section_at(position, shown))
        section = replace(section, layers=with_moduli(section.layers))
        steel = tuple(layer.steel.modulus for layer in section.layers)
        crept = with_effective_modulus(section, creep)
        moduli = Moduli(crept, section, section.concrete.modulus, None, creep, 1.0, steel)
        moment = solved.moment_at(position)
        found = cracked_result(read, moduli, 0 * moment, moment, 0 * moment)
        return cls(
            found._inputs,
            found._state,
            found._working,
            _solved=solved,
            _position=position,
            _side=shown,
            _has_both_sides=side is None,
        )

    def _on(self, side: Sides) -> Self:
        return self._at(self._passed_to(Reader()), self._solved, self._position, side)

    def _other_states(self) -> Iterator[Criterion]:
        yield from super()._other_states()
        yield Criterion(omissions.OTHER_POSITIONS)

    def _summary(self) -> tuple[str, dict[str, object]]:
        rows = {"position": self._inputs.quantity(self._position, kinds.SPAN)}
        rows |= {"moment": self.moment, "shear": self.shear}
        return f"Crack in a beam {self._solved.when.en}", rows | super()._summary()[1]


@dataclass(frozen=True, eq=False, repr=False)
class CrackedBeamResult(AnyBeamResult, JudgedResult):
    """What :func:`cracked_beam` gives. Sagging and downward deflections are positive.

    Positions run from the beam's left end, and an array of them gives a line. It broadcasts with
    the cases, so for a line of each case give the positions an axis of their own:
    ``positions[:, None]``.

    The verdict is of the deflection alone, just after loading and in the end. It is incomplete if
    the deflection keeps to its limit but cannot be trusted, because a material exceeds its
    strength or a crack has no steel.
    """

    _analysis = "cracked_beam"
    _needs = "a limit: cracked_beam(..., allowable_deflection=...)"
    _solved: CrackedBeam
    _initial: CrackedBeam | None
    """``None`` if the beam is itself the one before creep and shrinkage."""
    _limits: Limits | None = None

    @property
    def greatest_deflections(self) -> Quantity:
        """In each span, the deflection that is greatest in size; negative if it is upwards.

        Like every deflection here, it includes the settlement of the supports.
        """
        return self._quantity(stacked(self._greatest[1], self._inputs.cases), kinds.LENGTH)

    @property
    def greatest_deflection_positions(self) -> Quantity:
        """Where each of :attr:`greatest_deflections` lies, from the beam's left end."""
        return self._quantity(stacked(self._greatest[0], self._inputs.cases), kinds.SPAN)

    @property
    def beta(self) -> Real:
        """The coefficient β of (7.19) that was used."""
        beta: Real = self._inputs.number(self._solved.beta)
        return beta

    @property
    def initial(self) -> "CrackedBeamResult":
        """The beam just after loading, before creep and shrinkage; β is 1 unless it was given."""
        if self._initial is None:
            return self
        return CrackedBeamResult(self._inputs, self._initial, None)

    def zeta_at(self, position: Given, *, side: Side | None = None) -> Real:
        """The coefficient ζ of (7.19): 0 where uncracked, and 1 if the concrete takes no tension.

        ``side`` is as for :meth:`shear_at`, and matters where a stretch begins or ends.
        """
        read, zeta = self._on_side(self._solved.zeta_at, position, side)
        share: Real = read.number(zeta)
        return share

    def curvature_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The mean curvature of (7.18), shrinkage included. ``side`` is as in :meth:`zeta_at`."""
        read, curvature = self._on_side(self._solved.curvature_at, position, side)
        return read.quantity(without_noise(curvature, kinds.CURVATURE), kinds.CURVATURE)

    def section_at(self, position: Given, *, side: Side | None = None) -> CrackedBeamSection:
        """The stresses in a crack at a position, under the moment that the cracked beam has there.

        The concrete carries no tension, and has the effective modulus. Shrinkage adds no stress.
        Where a stretch or a point load makes the two sides of the position differ, ``side``
        chooses one; without it, :func:`check` and :func:`ultimate` judge both.
        """
        read, x = self._position_of_section(position)
        return CrackedBeamSection._at(read, self._solved, x, read_side(side))

    @cached_property
    def _greatest(self) -> tuple[PerSupport, PerSupport]:
        return self._solved.in_blocks(CrackedBeam.greatest_deflections)

    @cached_property
    def _greatest_at_first(self) -> PerSupport:
        """Empty if the beam does not change with time."""
        return self.initial._greatest[1] if self._initial else ()

    def _judge(self) -> Verdict:
        if self._limits is None:
            return super()._judge()
        states: list[tuple[Text | None, PerSupport]] = [(None, self._greatest[1])]
        if self._initial:
            states = [
                (self._solved.when, self._greatest[1]),
                (self._initial.when, self._greatest_at_first),
            ]
        criteria = [
            Criterion(_DEFLECTION.format(i), np.abs(down) / limit, detail=when)
            for when, deflections in states
            for i, (down, limit) in enumerate(
                zip(deflections, self._limits.allowable, strict=True), 1
            )
        ]
        untrusted, law = np.logical_not(self._limits.in_range), self._solved.loading.law
        criteria += [
            Criterion(_TRUE_DEFLECTION, where=untrusted, essential=True),
            *map(Criterion, _NOT_CHECKED),
            Criterion(_CREEP, where=(law.creep == 0) & (law.shrinkage == 0)),
        ]
        return Verdict.of(criteria, [Remark(_OUT_OF_RANGE, untrusted)])

    def _summary(self) -> tuple[str, dict[str, object]]:
        heading = f"Cracked beam {self._solved.when.en}, by EN 1992-1-1:2004, (7.18)"
        own = {"greatest_deflections": self.greatest_deflections, "beta": self.beta}
        return heading, {**self._main_values(), **own}
