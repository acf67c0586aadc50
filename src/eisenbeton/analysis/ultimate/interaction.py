"""The closed curve of all normal forces and moments under which a section fails."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import Reader, require
from ...core.cases import in_blocks
from ...core.result import JudgedResult
from ...core.verdict import Verdict
from ...model.section import Section
from ...units import Array, Cases, Given, Quantity, kinds
from ..section.guards import refuse_blank
from ..section.result import SectionResult
from ..section.sides import on_worse_side
from .checks import warn_of_limits, warn_of_stand_ins
from .judging import Loading, loaded, verdict_of
from .model import Design, read_design
from .solver import Bending, Failure, block_size, require_balance
from .ultimate import LEFT_OUT, besides_of, factor_rows, read_loads

_FEWEST_POINTS, _MOST_POINTS = 9, 2001
_SHARE_BEFORE_BALANCE = 0.4


@dataclass(frozen=True, eq=False, repr=False)
class InteractionResult(JudgedResult):
    """What :func:`interaction` gives. Tension and sagging are positive.

    Each load has the verdict that :func:`ultimate` gives it. An axial force that is too large for
    the section fails here, where :func:`ultimate` refuses it.
    """

    _analysis = "interaction"
    _needs = "loads: interaction(..., normal=..., moment=...)"
    _design: Design
    _sections: Cases
    """The shape of the cases without the loads', since all loads share their section's curve."""
    _normal: Array
    _moment: Array
    _loads: tuple[Loading, Failure] | None
    _besides: Verdict

    @property
    def normal(self) -> Quantity:
        """The normal force at each point of the curve, with the point as the first axis.

        The curve runs from even tension through sagging to even compression, and back through
        hogging. Its last point is its first.
        """
        return replace(self._inputs, cases=self._sections).quantity(self._normal, kinds.FORCE)

    @property
    def moment(self) -> Quantity:
        """The moment at each point of the curve, about the centroid of the outline."""
        return replace(self._inputs, cases=self._sections).quantity(self._moment, kinds.MOMENT)

    @property
    def _sheet_holds_all_cases(self) -> bool:
        return not self._sections

    def _judge(self) -> Verdict:
        if self._loads is None:
            return Verdict()
        return Verdict.joined((verdict_of(self._design, *self._loads), self._besides))

    def _summary(self) -> tuple[str, dict[str, Any]]:
        inputs, rows = replace(self._inputs, cases=self._sections), {}
        for name, values, kind in (
            ("normal", self._normal, kinds.FORCE),
            ("moment", self._moment, kinds.MOMENT),
        ):
            rows[f"least_{name}"] = inputs.quantity(values.min(0), kind)
            rows[f"greatest_{name}"] = inputs.quantity(values.max(0), kind)
        return "Interaction of normal force and moment", rows | factor_rows(inputs, self._design)


def interaction(
    section: Section | SectionResult,
    *,
    normal: Given = LEFT_OUT,
    moment: Given = LEFT_OUT,
    concrete_factor: Given = 1,
    steel_factor: Given = 1,
    long_term_factor: Given = 1,
    strain_limit: Given | None = None,
    transfer_moment: Given = 0,
    points: int = 101,
) -> InteractionResult:
    """The N–M curve of a section: every pair of a normal force and a moment at which it fails.

    Each point is what :func:`ultimate` gives at that normal force, and the same assumptions hold.
    In particular, the curve is the section's own: buckling is left out.

    Parameters
    ----------
    section
        As for :func:`ultimate`.
    normal, moment
        Your loads, with your load factors in them: one pair, or arrays of pairs. The plot shows
        them, and the result says whether each ``passes``. That is calculated at the load's own
        normal force, and is not read off the curve. If you give only one of the two, the other is
        zero. ``None``, as from an empty cell of a schedule, is refused.
    concrete_factor, steel_factor, long_term_factor, strain_limit, transfer_moment
        As for :func:`ultimate`.
    points
        How many points the curve has. On either side, one of them is the balanced failure, at
        which the concrete crushes just as the steel yields.

    Examples
    --------
    >>> import eisenbeton as eb
    >>> steel = eb.Steel(modulus="200 GPa", yield_stress="400 MPa")
    >>> column = eb.Section(
    ...     shape=eb.rectangle(width="40 cm", height="40 cm"),
    ...     concrete=eb.Concrete(strength="25 MPa"),
    ...     layers=[eb.Layer(area="10 cm²", depth=d, steel=steel) for d in ("5 cm", "35 cm")],
    ... )
    >>> interaction(column, normal="-2000 kN", moment="150 kNm")
    Interaction of normal force and moment
      verdict          passes, in what was checked
      utilisation      0.4936
      governs          concrete
      least_normal     −4800 kN
      greatest_normal  800 kN
      least_moment     −313.6 kNm
      greatest_moment  313.6 kNm
      factors          none: the strengths are used as given
      not_checked      shear; buckling
    """
    require(
        isinstance(points, int | np.integer) and _FEWEST_POINTS <= points <= _MOST_POINTS,
        f"points must be a whole number from {_FEWEST_POINTS} to {_MOST_POINTS}",
    )
    refuse_blank(moment=moment)

    def judge(given: Section | SectionResult, besides: Verdict) -> InteractionResult:
        read = Reader()
        design = read_design(
            read,
            given,
            concrete_factor,
            steel_factor,
            strain_limit,
            transfer_moment,
            long_term_factor,
        )
        sections, loads = read.cases, None
        Reader().broadcast("points", (points, *sections))
        axial, acting = read_loads(read, design, normal, moment)
        if normal is not LEFT_OUT or acting is not None:
            acting = 0 * axial if acting is None else acting
            loads = loaded(design, axial, acting, acting < 0, read.cases, both_ways=True)
            besides = besides_of(given, loads[0], besides)
            warn_of_limits(read, design, axial, acting < 0, loads[1], loads[0].carried)
        else:
            warn_of_stand_ins(read, design)
        curve = closed_curve(design, points, sections)
        return InteractionResult(read.inputs, design, sections, *curve, loads, besides)

    if isinstance(section, SectionResult):
        return on_worse_side(section, judge)
    return judge(section, Verdict())


def closed_curve(design: Design, points: int, cases: Cases) -> tuple[Array, Array]:
    """The normal forces and the moments of the curve, with the point as the first axis."""
    hogging = np.arange(points) > points // 2
    sagging, back = _shares(points // 2), _shares(points - 1 - points // 2)
    shares = np.concatenate([sagging, back[-2::-1]])

    def kernel(given: tuple[Design, Array]) -> tuple[Iterable[Array], Iterable[Array]]:
        some, zeros = given
        axes = (-1, *(1,) * zeros.ndim)
        side, share = hogging.reshape(axes), shares.reshape(axes)
        with np.errstate(all="ignore"):
            bending = Bending(some, side, (points, *zeros.shape))
            normal, start = _levels(bending, share)
            found = bending.under(normal, start)
        require_balance(found.residual.max())
        # Blocks are joined along their only axis, so each point is handed back on its own.
        return (tuple(normal), tuple(found.moment)) if cases else (normal, found.moment)

    block = block_size(design) // points + 1
    normal, moment = map(np.array, in_blocks(kernel, (design, np.zeros(cases)[()]), cases, block))
    normal[-1], moment[-1] = normal[0], moment[0]
    return normal, moment


def _shares(steps: int) -> Array:
    """Evenly from −1 in tension to 0 at the balanced failure, and on to 1 in compression."""
    before = round(_SHARE_BEFORE_BALANCE * steps)
    return np.concatenate(
        [np.arange(-before, 0) / before, np.arange(steps - before + 1) / (steps - before)]
    )


def _levels(bending: Bending, share: Array) -> tuple[Array, Array]:
    """The normal force of each point, and a rank from which to seek its failure."""
    balanced = bending.balanced_rank() + 0 * share
    end = np.where(share < 0, -1.0, 1.0) + 0 * balanced
    at_balance, at_end = bending.normal_at(balanced), bending.normal_at(end)
    normal = at_balance + abs(share) * (at_end - at_balance)
    start = balanced + share * np.where(share < 0, balanced, 0.62 - balanced)
    return normal, np.where(abs(share) == 1, end, start)
