"""The stress along a post-tensioned tendon, as friction and anchor set leave it. In N and mm.

Friction follows EN 1992-1-1:2004, (5.45): the stress falls as exp(−g), where g = μ (θ + k x). The
tendon's slope is small, so g is straight along each parabola and steps at each kink. Where the
tendon slips back into its anchorage the same friction acts in reverse, and the stress rises as
exp(+g).
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, get_args

import numpy as np

from ..core import Notice, Reader, Text, anywhere
from ..units import Array, Given, InputError, InputWarning, Kind, kinds
from ..units.containers import split
from ..units.types import NIL, Real

StressedFrom = Literal["left", "right", "both"]

FRICTION = replace(
    kinds.NUMBER, name="a friction coefficient", german="einen Reibungsbeiwert", usual=(0.01, 0.7)
)
WOBBLE = Kind(
    "an unintended angle per length",
    *("1/mm", "1/m", "1/m", "1/ft"),
    usual=(2e-7, 5e-5),
    german="einen ungewollten Umlenkwinkel",
)
ANCHOR_SET = Kind(
    "an anchor set", "mm", "mm", "mm", "in", usual=(0.1, 30), german="einen Keilschlupf"
)


@dataclass(frozen=True)
class Run:
    """A piece of the tendon between two of its points."""

    start: Array
    end: Array
    kink: Real
    """The angle by which the tendon turns at the start."""
    bend: Array
    """The angle by which it turns along the piece."""


def runs_of(
    positions: tuple[Array, ...], depths: tuple[Array, ...], sags: tuple[Array, ...]
) -> tuple[Run, ...]:
    runs, arriving = [], None
    for (start, end), (first, last), sag in zip(
        pairwise(positions), pairwise(depths), sags, strict=True
    ):
        chord, half = (last - first) / (end - start), 4 * sag / (end - start)
        kink = 0.0 if arriving is None else abs(chord + half - arriving)
        runs.append(Run(start, end, kink, 2 * abs(half)))
        arriving = chord - half
    return tuple(runs)


@dataclass(frozen=True)
class Slip:
    """What the anchor set does at one end of a tendon."""

    share: Array
    """The stress that is left at the anchorage, as a share of the stress at the jack."""
    reach: Array
    """The position up to which the tendon slips back."""


@dataclass(frozen=True)
class Stressing:
    """How a tendon is stressed. Its stresses are shares of the stress at the jack."""

    friction: Array
    wobble: Array
    anchor_set: Array
    stressed_from: StressedFrom
    runs: tuple[Run, ...]
    left: Slip | None = None
    right: Slip | None = None
    """The analysis of a beam finds these two, for each end that has a jack and an anchor set."""

    @property
    def start(self) -> Array:
        return self.runs[0].start

    @property
    def end(self) -> Array:
        return self.runs[-1].end

    @property
    def whole(self) -> Real:
        """The exponent g from end to end."""
        turn = sum(run.kink + run.bend for run in self.runs)
        return self.friction * (turn + self.wobble * (self.end - self.start))

    def angle(self, position: Array, beside: Array) -> Real:
        """The angle θ from the left end. A kink counts once ``beside`` has passed it."""
        return sum(
            run.kink * (beside > run.start)
            + run.bend * np.clip((position - run.start) / (run.end - run.start), 0, 1)
            for run in self.runs
        )

    def exponent(self, position: Array, beside: Array) -> Array:
        """The exponent g from the left end."""
        along = np.clip(position, self.start, self.end) - self.start
        return self.friction * (self.angle(position, beside) + self.wobble * along)

    def jacked(self, exponent: Array) -> Array:
        """The share before anchoring, where g has this value."""
        if self.stressed_from == "left":
            return np.exp(-exponent)
        from_right = self.whole - exponent
        both = self.stressed_from == "both"
        return np.exp(-(np.minimum(exponent, from_right) if both else from_right))

    def anchored(self, exponent: Array) -> Array:
        """The share after anchoring, where g has this value."""
        share = self.jacked(exponent)
        if self.left is not None:
            share = np.minimum(share, self.left.share * np.exp(exponent))
        if self.right is not None:
            share = np.minimum(share, self.right.share * np.exp(self.whole - exponent))
        return share

    @property
    def meeting(self) -> Array:
        """The position that is furthest from a jack, as friction measures distance."""
        if self.stressed_from != "both":
            return self.end if self.stressed_from == "left" else self.start
        position, half = self.start, self.whole / 2
        for run, first, rise in self._exponents():
            share = np.clip((half - first) / (rise + 1e-300), 0, 1)
            position = position + (run.end - run.start) * share
        return position

    def integral(self, sign: int, to: Real) -> Array:
        """The integral of exp(sign · g) from the left end to a position."""
        total = NIL
        for run, first, rise in self._exponents():
            length = np.minimum(np.maximum(to, run.start), run.end) - run.start
            growth = sign * (rise * length / (run.end - run.start) + 1e-300)
            total = total + np.exp(sign * first) * length * (np.expm1(growth) / growth)
        return total

    def breaks(self) -> list[Array]:
        """The positions, besides the tendon's own points, at which its stress bends."""
        reaches = [slip.reach for slip in (self.left, self.right) if slip is not None]
        return reaches + [self.meeting] * (self.stressed_from == "both")

    def _exponents(self) -> list[tuple[Run, Real, Real]]:
        """Each run with g at its start, past the kink, and the rise of g along it."""
        found: list[tuple[Run, Real, Real]] = []
        passed: Real = 0.0
        for run in self.runs:
            first = passed + self.friction * run.kink
            rise = self.friction * (run.bend + self.wobble * (run.end - run.start))
            found.append((run, first, rise))
            passed = first + rise
        return found


def _american_wobble(wobble: Given, unintended: Array) -> Notice:
    """American texts give K = μ k per foot, which would be taken for the far smaller angle k."""
    unit = dict(split(wobble)[1] or ())
    return Notice(
        (unintended > 0) & (unit == {"foot": -1}),
        Text(
            "wobble is given per foot, and is read as the unintended angle k. The wobble "
            "coefficient K of American texts includes the friction μ: give K / μ, such as '0.001 "
            "rad/ft' for K = 0.0002 /ft and μ = 0.2⟦. Writing 'rad/ft' silences this⟧",
            "der ungewollte Umlenkwinkel ist je Fuß angegeben. Der Beiwert K amerikanischer Texte "
            "enthält schon den Reibungsbeiwert μ; anzugeben ist K / μ",
        ),
        category=InputWarning,
    )


def read_stressing(
    read: Reader,
    runs: tuple[Run, ...],
    *,
    friction: Given,
    wobble: Given,
    anchor_set: Given,
    stressed_from: StressedFrom,
) -> Stressing:
    if not isinstance(stressed_from, str) or stressed_from not in get_args(StressedFrom):
        raise InputError(
            f"stressed_from must be 'left', 'right' or 'both', not {stressed_from!r:.40}"
        )
    coefficient = read.nonnegative("friction", friction, FRICTION)
    read.require(
        coefficient <= 1,
        "friction must not exceed 1; it is the coefficient μ, such as 0.2, not a loss in per cent",
    )
    unintended = read.nonnegative("wobble", wobble, WOBBLE)
    read.warn(_american_wobble(wobble, unintended))
    read.require(
        anywhere(coefficient) or not anywhere(unintended),
        "wobble is an angle per length, which costs prestress only through friction; give friction "
        "too, such as friction=0.2",
    )
    slip = read.nonnegative("anchor_set", anchor_set, ANCHOR_SET)
    return Stressing(coefficient, unintended, slip, stressed_from, runs)
