"""Section 6: a single trial, the check of a given moment, and the ultimate moment."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core import Notice, Reader, Text, spread
from ...units import Array, Given, InputError, Mask, Quantity, format_number, format_quantity, kinds
from ...units.printing import Printable
from ...units.types import Flags, Real
from . import kernels
from .beam import Beam
from .member import Member
from .section import FAILURE_STRAIN
from .symbols import read_symbols

_MAX_SECTIONS = 2_000_000
_HIGH_TENDON_STRESS = 1800.0
_SLACK = 0.01  # The ρ from which a check starts if the reinforcement alone carries the moment.
_FULL_DEPTH = math.sqrt(3) - 1  # Z_s / (b d K) that compresses the whole height at failure.
_CURVE_ENDS = (
    "the tendon passes the end of tendon_curve before the concrete fails, "
    "which Plähn's method does not cover"
)


@dataclass(frozen=True, eq=False, repr=False)
class Trial(Printable):
    """A beam under the midspan moment ``M_m`` with the tendon force ``Z_s`` = ``rho`` V."""

    M_m: Quantity
    Z_s: Quantity
    rho: Real
    sigma_s: Quantity
    beta: Real
    beta_bar: Real
    delta_s: Quantity
    delta_b1: Quantity
    delta_b2: Quantity
    residual: Quantity
    xi: Real
    alpha: Real
    gamma: Real
    epsilon_R: Real
    epsilon_bs: Real
    sigma_e: Quantity

    def _text(self) -> str:
        names = ("M_m", "Z_s", "sigma_s", "delta_s", "delta_b1", "delta_b2")
        listed = (f"{name}={format_quantity(getattr(self, name))}" for name in names)
        return f"Trial({', '.join(listed)})"


@dataclass(frozen=True, eq=False)
class Check:
    """Whether the beam carries the moment, and the trial at ρ_min that shows it."""

    sufficient: Flags
    trial: Trial

    def __bool__(self) -> bool:
        return bool(self.sufficient)


def trial(beam: Beam, *, M_m: Given, rho: Given, n: int = 200) -> Trial:
    """One step of Plähn's trial and error: the terms of (1a) for a guessed ρ = Z_s / V.

    For ρ ≥ ρ_min. ``n`` is the number of trapezoids in (29).

    The result has ``M_m``, ``Z_s``, ``rho``, ``sigma_s``, ``beta`` and ``beta_bar``; the terms
    ``delta_s``, ``delta_b1`` and ``delta_b2`` of (1a), and its left side ``residual``; and ``xi``,
    ``alpha``, ``gamma``, ``epsilon_R``, ``epsilon_bs`` and ``sigma_e``, whose first axis holds the
    n + 1 stations of the cracked zone, from midspan outwards.

    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> round(trial(beam, M_m="30 Mpm", rho=1.3).delta_s.m, 3)
    1.074
    """
    read, s = read_symbols(reader_of(beam), M_m=M_m, rho=rho)
    job = Job(beam, read, n)
    read.require(
        s.M_m <= job.member.failure_moment(s.rho) * (1 + kernels.ROUNDING),
        "midspan has no equilibrium under M_m with this rho; start from minimum_rho, (31)",
    )
    read.require(s.rho <= job.curve_end, "rho takes the tendon past the end of tendon_curve")
    return job.result(s.M_m, s.rho)


def check_moment(beam: Beam, *, M_m: Given, n: int = 200) -> Check:
    """Plähn's first procedure: is the given moment carried?

    The result's ``trial`` is the `trial` at the ρ_min of (31), not the beam's true state. Its
    ``sufficient`` is true if the concrete there lengthens at least as much as the tendon, and the
    tendon's curve, if given, is long enough for (1a). For reinforcement that yields at midspan.
    A moment for which no ρ_min exists is refused.

    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> check_moment(beam, M_m=["32 Mpm", "33 Mpm"]).sufficient.tolist()
    [True, False]
    """
    read, s = read_symbols(reader_of(beam), M_m=M_m)
    job = Job(beam, read, n)
    rho = job.starting_rho(s.M_m)
    first = job.result(s.M_m, rho, at_limit=True)
    sufficient = np.asarray(first.residual.magnitude) <= 0
    if beam._curve is not None:
        sufficient = sufficient & (job.gap(s.M_m, job.highest_rho) >= 0)
    job.warn_of_earlier_failure(rho, sufficient)
    return Check(sufficient if read.cases else bool(sufficient), first)


def compatible_state(beam: Beam, *, M_m: Given, n: int = 200) -> Trial:
    """The `trial` that satisfies (1a) under a given moment: ρ raised from ρ_min until it does.

    For a moment between the cracking moment and the ultimate moment.

    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> round(compatible_state(beam, M_m="32 Mpm").Z_s.m)
    79
    """
    read, s = read_symbols(reader_of(beam), M_m=M_m)
    job = Job(beam, read, n)
    low, high = job.starting_rho(s.M_m), job.highest_rho
    read.require(job.gap(s.M_m, low) <= 0, "M_m exceeds the beam's ultimate moment")
    read.require(job.gap(s.M_m, high) >= 0, _CURVE_ENDS)
    job.warn_of_earlier_failure(low, True)
    return job.result(s.M_m, job.solve(lambda _, __, moment: moment, low, high, s.M_m))


def ultimate_moment(beam: Beam, *, n: int = 200) -> Trial:
    """Plähn's second procedure: the moment at which ρ_min itself satisfies (1a).

    The result is a `trial` whose ``M_m`` is M_U, self-weight included. For failure of the concrete
    at midspan, with the reinforcement yielding there. Where a lightly prestressed beam has several
    such moments, it is the lowest.

    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> failure = ultimate_moment(beam)
    >>> round(failure.M_m.m, 2), round(failure.Z_s.m, 1)
    (32.77, 80.6)
    """
    job = Job(beam, reader_of(beam), n)
    rho = job.rho_at_failure()
    return job.result(job.member.failure_moment(rho), rho, at_limit=True)


def reader_of(beam: Beam) -> Reader:
    if not isinstance(beam, Beam):
        raise InputError(f"beam must be made with plaehn.Beam, not be a {type(beam).__name__}")
    read = Reader()
    read.include("beam", beam._inputs)
    return read


class Job:
    """One call of a procedure: the beam, the cases and the number of trapezoids."""

    def __init__(self, beam: Beam, read: Reader, n: int) -> None:
        if isinstance(n, bool) or not isinstance(n, int | np.integer) or n < 1:
            raise InputError(f"n must be a whole number of trapezoids, at least 1, not {n!r:.40}")
        if (int(n) + 1) * math.prod(read.cases) > _MAX_SECTIONS:
            raise InputError(
                f"n + 1 stations for each case make over {format_number(_MAX_SECTIONS)} sections; "
                "lower n, or split the cases into several calls"
            )
        self.member, self.curve, self.read, self.n = beam._member, beam._curve, read, n
        last_stress = math.inf if self.curve is None else self.curve[1][-1]
        self.curve_end = last_stress * self.member.F_s / self.member.V
        full_depth = -_FULL_DEPTH * self.member.K / self.member.sigma_v
        self.highest_rho = np.minimum(self.curve_end, full_depth)

    def gap(self, M_m: Array, rho: Array) -> Array:
        return self.member.deformations(M_m, spread(rho, self.read.cases), self.curve, self.n).gap

    def gap_at_failure(self, rho: Array) -> Array:
        return self.gap(self.member.failure_moment(rho), rho)

    def single_crack(self) -> tuple[Array, Mask]:
        """The ρ up to which failure comes with one crack, and whether the beam fails by then.

        Beyond it the cracked zone grows abruptly, so (1a) may hold twice more.
        """
        rho = np.clip(self.member.rho_at_first_crack(), 1, self.highest_rho)
        return rho, self.gap_at_failure(rho) >= 0

    def failure_bracket(self) -> tuple[Array, Array]:
        """Two values of ρ, between which lies the one of the lowest ultimate moment."""
        high = self.highest_rho
        low = np.ones_like(high)
        self.read.require(
            self.gap_at_failure(low) <= 0,
            "the tendon would lose force as the beam fails, which Plähn's method does not cover: "
            "V is too great for the section, or the tendon lies too high",
        )
        split, early = self.single_crack()
        self.read.require(early | (self.gap_at_failure(high) >= 0), _CURVE_ENDS)
        return np.where(early, low, split), np.where(early, split, high)

    def rho_at_failure(self) -> Array:
        low, high = self.failure_bracket()
        rho = self.solve(lambda part, rho, _: part.failure_moment(rho), low, high, 0.0)
        self.require_yield(rho)
        return rho

    def warn_of_earlier_failure(self, rho_min: Array, carried: Flags) -> None:
        split, early = self.single_crack()
        self.read.warn(
            Notice(
                carried & early & (split < rho_min),
                Text(
                    "M_m passes Plähn's check, but the beam would already have failed at a single "
                    "crack under a lower moment⟦; see ultimate_moment⟧",
                    "M_m besteht Plähns Nachweis, doch der Balken wäre schon unter einem kleineren "
                    "Moment an einem einzigen Riss gebrochen",
                ),
            )
        )

    def solve(
        self, moment: Callable[[Member, Array, Array], Array], low: Array, high: Array, given: Real
    ) -> Array:
        """The ρ that satisfies (1a), under a moment that may depend on it."""

        def gap(rho: Array, given: Array, *fields: Array) -> Array:
            part = Member(*fields)
            return part.deformations(moment(part, rho, given), rho, self.curve, self.n).gap

        return kernels.root(gap, low, high, (given, *self.member))

    def starting_rho(self, M_m: Array) -> Array:
        symbols = self.member.pick("sigma_v K lambda_m mu_e theta sigma_F")
        rho, radicand = kernels.minimum_rho(sigma_bg=self.member.sigma_bg(M_m), **symbols)
        self.read.require(
            radicand >= 0, "the beam cannot carry M_m: no tendon force is enough for it"
        )
        self.read.require(
            rho <= self.curve_end, "the beam cannot carry M_m: tendon_curve ends below ρ_min"
        )
        rho = np.maximum(rho, _SLACK)
        self.require_yield(rho)
        return rho

    def require_yield(self, rho: Array) -> None:
        s = self.member
        alpha, _ = s.midspan(rho).depths(FAILURE_STRAIN)
        strain = kernels.strain_at(s.theta, alpha, -2 * s.K / s.E_b * FAILURE_STRAIN)
        self.read.require(
            (s.mu_e == 0) | (strain >= s.sigma_F / s.E_e),
            "the reinforcement does not yield at midspan at failure, as (31) assumes; "
            "check theta, or use eisenbeton.unbonded_capacity",
        )

    def result(self, M_m: Array, rho: Array, *, at_limit: bool = False) -> Trial:
        """``at_limit`` says that rho is the ρ_min of M_m."""
        s, read = self.member, self.read
        Z_s = rho * s.V
        read.require(
            M_m > Z_s * s.d * (s.lambda_m - s.lambda_0),
            "the tendon's uplift outweighs the load, so midspan is not the critical section: "
            "lambda_0 is too far above lambda_m for this moment",
        )
        found = s.deformations(M_m, spread(rho, read.cases), self.curve, self.n)
        self._warn(found.beta, rho, at_limit)
        strain = kernels.strain_at(s.theta, found.alpha, found.epsilon_R)
        sigma_e = kernels.mild_steel_stress(epsilon_be=strain, sigma_F=s.sigma_F, E_e=s.E_e)
        numbers = ("beta", "beta_bar", "xi", "alpha", "gamma", "epsilon_R", "epsilon_bs")
        return Trial(
            M_m=read.quantity(M_m, kinds.MOMENT),
            Z_s=read.quantity(Z_s, kinds.FORCE),
            rho=read.number(rho),
            sigma_s=read.quantity(Z_s / s.F_s, kinds.STRESS),
            delta_s=read.quantity(found.delta_s, kinds.LENGTH),
            delta_b1=read.quantity(found.delta_b1, kinds.LENGTH),
            delta_b2=read.quantity(found.delta_b2, kinds.LENGTH),
            residual=read.quantity(found.gap, kinds.LENGTH),
            sigma_e=read.quantity(sigma_e * (s.mu_e > 0), kinds.STRESS),
            **{name: read.number(getattr(found, name)) for name in numbers},
        )

    def _warn(self, beta: Array, rho: Array, at_limit: bool) -> None:
        if at_limit:
            # Below ρ = 1 the trial at ρ_min is a state that the beam never passes through.
            uncracked = Notice(
                (beta == 1) & (rho >= 1),
                Text(
                    "with this tendon force the bottom stress (6) stays below sigma_R, so a single "
                    "crack at midspan is assumed. Such a beam may fail as soon as it cracks",
                    "mit dieser Spanngliedkraft bleibt die untere Randspannung (6) unter sigma_R; "
                    "angenommen wird ein einziger Riss. Der Balken kann schon beim Aufreißen "
                    "brechen",
                ),
            )
        else:
            uncracked = Notice(
                beta == 1,
                Text(
                    "M_m does not crack the beam, but the method still takes a length d as cracked",
                    "M_m reißt den Balken nicht auf; das Verfahren nimmt dennoch die Länge d als "
                    "gerissen an",
                ),
            )
        self.read.warn(uncracked)
        self.read.warn(
            Notice(
                self.member.ends_may_crush(rho),
                Text(
                    "at the supports the tendon's {force} may crush the bottom of the beam first, "
                    "which the method does not check; raise the tendon's ends, lambda_0",
                    "an den Auflagern kann die Spanngliedkraft von {force} zuerst den unteren Rand "
                    "zerdrücken, was das Verfahren nicht prüft; Spanngliedenden (lambda_0) anheben",
                ),
                {"force": (rho * self.member.V, kinds.FORCE)},
            )
        )
        sigma_s = rho * self.member.V / self.member.F_s
        self.read.warn(
            Notice(
                (sigma_s > _HIGH_TENDON_STRESS) & (self.curve is None),
                Text(
                    "the tendon, taken as linear, reaches {stress}; give its tendon_curve",
                    "das linear angenommene Spannglied erreicht {stress}; seine Kennlinie angeben",
                ),
                {"stress": (sigma_s, kinds.STRESS)},
            )
        )
