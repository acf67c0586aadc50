"""The moments, reactions, deflections and stresses of a beam, before creep or after."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import Reader
from ...core.result import Result, without_noise
from ...model.frozen import stacked
from ...units import Array, Given, InputError, Kind, Quantity, kinds
from ..creep.law import METHOD_NAMES
from .envelope import Envelope, envelope
from .positions import Side, read_position, read_side
from .section_result import BeamSectionResult, time_of
from .solved import SolvedBeam, deflections
from .spans import PerSupport
from .staged import StagedBeam
from .survey import beside_a_joint
from .tendon import TendonResult


@dataclass(frozen=True, eq=False, repr=False)
class BeamResult(Result):
    """A beam at one time. Sagging is positive, and positions run from its left end.

    An array of positions gives a line. It broadcasts with the cases, so for a line of each case
    give the positions an axis of their own: ``positions[:, None]``.
    """

    _analysis = "continuous"
    _solved: SolvedBeam

    @property
    def support_moments(self) -> Quantity:
        """The moments over the inner supports and at fixed ends, from the left as the first axis.

        They include :attr:`secondary_moments`, but not the prestress times its eccentricity.
        """
        return self._listed(self._solved.support_moments(), kinds.MOMENT)

    @property
    def secondary_moments(self) -> Quantity:
        """The part of :attr:`support_moments` that prestress causes, with its creep and relaxation.

        Between the supports it is straight.
        """
        return self._listed(self._solved.prestress_alone().support_moments(), kinds.MOMENT)

    @property
    def reactions(self) -> Quantity:
        """The upward forces of all supports, which are the first axis; negative holds down.

        A free end is no support, and has no place in the list.
        """
        return self._listed(self._solved.reactions(), kinds.FORCE)

    @property
    def midspan_deflections(self) -> Quantity:
        """The deflection in the middle of each span, which is the first axis."""
        return self._deflections(
            [(a + b) / 2 for a, b in pairwise(self._solved.loading.beam.nodes)]
        )

    @property
    def tip_deflections(self) -> Quantity:
        """The deflection of each free end, from the left as the first axis."""
        beam = self._solved.loading.beam
        ends = zip((beam.nodes[0], beam.length), beam.ends, strict=True)
        return self._deflections([x for x, end in ends if end == "free"])

    def moment_at(self, position: Given) -> Quantity:
        """The bending moment at a position."""
        read, x = self._position(position)
        return read.quantity(self._solved.moment_at(x), kinds.MOMENT)

    def shear_at(self, position: Given, *, side: Side | None = None) -> Quantity:
        """The shear force at a position: the slope of the moment, positive where that rises.

        It includes the reactions that prestress causes, but not the upward part of an inclined
        tendon's own force; a section's ``net_shear`` has that too. At a support or a point load
        the shear force steps. There ``side`` chooses ``"left"`` or ``"right"``; without it, you
        get the one that is greater in size.
        """
        read, x = self._position(position)
        shear = self._solved.shear_at(x, read_side(side))
        return read.quantity(without_noise(shear, kinds.FORCE), kinds.FORCE)

    def deflection_at(self, position: Given) -> Quantity:
        """The deflection at a position, settlement included. Down is positive, camber negative."""
        read, x = self._position(position)
        return read.quantity(deflections(self._solved, x, read.cases), kinds.LENGTH)

    def section_at(self, position: Given, *, side: Side | None = None) -> BeamSectionResult:
        """The stresses, forces, losses and limit moments at a position.

        Its layers are the section's own, any ``joint_bars``, and then the tendons. One that is not
        there, at this position, has no stress. Its ``decompression_moment`` includes the secondary
        moment: it is to be compared with the whole moment, as ``moment_at`` gives it.

        Where a stretch or a tendon begins or ends, as at a coupling joint, there is a section on
        each side of the position, and ``side`` chooses ``"left"`` or ``"right"``. Without it you
        get the side that has more stretches and tendons, or the right if both have as many. If
        the other side is different, the printed result and its sheet say so, and :func:`check`,
        :func:`ultimate` and :func:`interaction` judge both sides and report the worse.
        """
        read, x = self._position(position)
        read.warn(beside_a_joint(self._solved.loading.beam, x))
        return BeamSectionResult.at(read.inputs, self._solved, x, read_side(side))

    def tendon(self, index: int = 0) -> TendonResult:
        """The force along one of the beam's ``tendons``, counted from zero."""
        count = len(self._solved.loading.beam.tendons)
        if not isinstance(index, int | np.integer) or not -count <= index < count:
            raise InputError(
                f"index must be the place of a tendon in tendons, counted from zero; the beam has "
                f"{count}, so not {index!r:.40}"
            )
        return TendonResult(self._inputs, self._solved.sustained, int(index) % count)

    def envelope(self, positions: Given | None = None) -> Envelope:
        """The least and greatest values over all cases, such as the arrangements of a live load.

        Without ``positions`` it looks at 40 steps in each span, and at the places where a load, a
        stretch or a piece of a tendon begins or ends.
        """
        return envelope(self._inputs, self._solved, positions)

    def _position(self, position: Given) -> tuple[Reader, Array]:
        return read_position(self._inputs, self._solved.loading.beam, position)

    def _deflections(self, positions: list[Any]) -> Quantity:
        found = tuple(deflections(self._solved, x, self._inputs.cases) for x in positions)
        return self._listed(found, kinds.LENGTH)

    def _listed(self, values: PerSupport, kind: Kind) -> Quantity:
        return self._inputs.quantity(without_noise(stacked(values, self._inputs.cases), kind), kind)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        loading = self._solved.loading
        shown = {
            "support_moments": loading.spans.bent,
            "secondary_moments": loading.spans.redundant and loading.beam.is_prestressed,
            "reactions": True,
            "midspan_deflections": True,
            "tip_deflections": "free" in loading.beam.ends,
        }
        heading = f"Beam {time_of(self._solved)}"
        if self._solved.after_creep:
            heading += f", by {METHOD_NAMES[loading.law.method]}"
        return heading, {name: getattr(self, name) for name, there in shown.items() if there}


@dataclass(frozen=True, eq=False, repr=False)
class ContinuousResult(BeamResult):
    """What :func:`continuous` gives. Its own values are the final ones, with any live load."""

    @property
    def initial(self) -> BeamResult:
        """The beam just after loading and any sudden settlement, before creep or live load."""
        return BeamResult(self._inputs, self._solved.initial)

    @property
    def stages(self) -> tuple[BeamResult, ...]:
        """The beam just after each stage, with that stage's load on it.

        A deck is still wet under the load of its own stage, so it carries nothing there.

        Where a history stops short of a stage, it is the beam at the history's ``creep``.
        """
        solved = self._solved
        if not isinstance(solved, StagedBeam):
            return ()
        count = len(solved.loading.added)
        return tuple(BeamResult(self._inputs, solved.until(i)) for i in range(count))

    @property
    def sustained(self) -> BeamResult:
        """The beam after creep, shrinkage and relaxation, without live load or free strain."""
        return BeamResult(self._inputs, self._solved.sustained)

    @property
    def final(self) -> BeamResult:
        """The beam after creep, with any live load and free strain: this result itself."""
        return self
