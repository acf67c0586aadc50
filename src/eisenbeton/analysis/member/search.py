"""Judge a beam at many positions in every situation, and close in on the worst ones."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from itertools import compress
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ...core import Text, everywhere, require_converged
from ...core.result import JudgedResult
from ...core.verdict import exceeds
from ...model.beam import LEFT, RIGHT
from ...units.types import Array, Flags, Indices, Real
from ..beam.live import LiveEffect
from ..beam.result import BeamResult
from ..beam.section_result import BeamSectionResult

T = TypeVar("T", bound=np.generic)
Judge = Callable[[BeamSectionResult], JudgedResult]

_STEPS = 40
"""In each span. Each closer look then divides a step by four."""
_CLOSER_LOOKS = 3
_OFFSETS = np.array([-3, -2, -1, 1, 2, 3]) / 4
_PEAKS = 4
_EQUAL_WITHIN = 1e-9
_HARMLESS = 1e6
"""A live load that may be this many times greater has no greatest multiple."""
_RATING_TOLERANCE, _RATING_STEPS = 1e-8, 150


@dataclass(frozen=True)
class Situation:
    """One state of the beam, with or without its live load."""

    beam: BeamResult
    effect: int | None = None
    """The index of what the live load is placed for, among the beam's live effects."""


@dataclass(frozen=True)
class _Peak:
    """The highest place found so far on one peak of a criterion's utilisation, for each case."""

    name: Text
    x: Array
    share: Array

    def climbed(self, x: Array, shares: Array) -> "_Peak":
        station = peak(shares)[1]
        share = along(shares.max(axis=0), station)
        higher = np.where(share > self.share, along(x, station), self.x)
        return _Peak(self.name, higher, np.maximum(share, self.share))


@dataclass(frozen=True)
class Member:
    """A beam, the situations in which it is judged, and the judge of its sections."""

    beam: BeamResult
    situations: tuple[Situation, ...]
    judge: Judge
    peaks_in_a_span: int = 1
    """How many of a criterion's highest peaks are followed, for each span that the beam has."""

    @classmethod
    def of(cls, beam: BeamResult, judge: Judge, *, with_shear: bool, only_live: bool) -> "Member":
        """A free strain may help as well as harm, so the live load acts with it and without."""
        solved = beam._solved
        effects = range((4 if with_shear else 2) if solved.moving else bool(solved.actions.loads))
        if only_live:
            return cls(beam, tuple(Situation(beam, effect) for effect in effects), judge, _PEAKS)
        situations = [Situation(state) for state in beam._states()]
        if solved.actions.free_strain is not None:
            situations += [Situation(situations[-1].beam, effect) for effect in effects]
            situations.append(Situation(beam))
        situations += [Situation(beam, effect) for effect in effects]
        return cls(beam, tuple(situations), judge)

    @property
    def has_live_load(self) -> bool:
        return any(each.effect is not None for each in self.situations)

    @property
    def has_all_states(self) -> bool:
        return any(each.effect is None for each in self.situations)

    def searched(self, times: Real = 1.0) -> "Trial":
        """At even steps and all breaks, and ever closer around the peak of each criterion."""
        stations = Stations(self, *self.beam._stations(_STEPS))
        found = Trial(stations, times)
        step = reduce(np.maximum, np.diff(np.broadcast_arrays(*stations.nodes), axis=0)) / _STEPS
        shape = found.greatest.shape[1:]
        x, side = np.broadcast_to(stations.x, shape), np.broadcast_to(stations.side, shape)
        count = self.peaks_in_a_span * (len(stations.nodes) - 1)
        peaks = [
            _Peak(name, along(x, station), along(shares.max(axis=0), station))
            for name, shares in found.shares.items()
            for station in _summits(shares, count)
        ]
        for look in range(_CLOSER_LOOKS):
            near = stations.around([each.x for each in peaks], step / 4**look)
            more = Trial(near, times).shares
            x, side = np.concatenate((x, near.x)), np.concatenate((side, near.side))
            own = np.arange(len(near.x)).reshape(len(peaks), -1)
            peaks = [
                each.climbed(near.x[rows], more[each.name][:, rows]) if each.name in more else each
                for each, rows in zip(peaks, own, strict=True)
            ]
        return Trial(Stations(self, x, side), times)

    def rated(self, found: "Trial") -> "Trial":
        """Under that multiple of the live load at which the first criterion reaches 1."""
        is_live = np.array([each.effect is not None for each in self.situations])
        is_exceeded = exceeds(found.greatest[~is_live].max(axis=(0, 1)))
        if everywhere(is_exceeded):
            return Trial(found.stations, np.zeros(np.shape(is_exceeded))[()])
        live = replace(self, situations=tuple(compress(self.situations, is_live)))
        rough = _first_limit(replace(found.stations, member=live), is_exceeded)
        # Under that multiple the worst position is another one, so it is sought afresh.
        closer = live.searched(np.where(np.isinf(rough), 1.0, rough))
        return Trial(closer.stations, _first_limit(closer.stations, is_exceeded))


@dataclass(frozen=True)
class Stations:
    """Positions on a member with their sides, along a first axis before those of the cases."""

    member: Member
    x: Array
    side: Indices

    @property
    def nodes(self) -> tuple[Array, ...]:
        return self.member.beam._solved.loading.beam.nodes

    def around(self, peaks: list[Array], step: Real) -> "Stations":
        x = np.array([peak + offset * step for peak in peaks for offset in _OFFSETS])
        x = np.clip(x, 0, self.nodes[-1])
        return Stations(self.member, x, np.where(x == self.nodes[-1], LEFT, RIGHT))

    def sections(self, times: Real) -> Iterator[BeamSectionResult]:
        """One for each situation, under this multiple of the live load."""
        for situation in self.member.situations:
            section = self._unloaded[situation.beam]
            if situation.effect is not None:
                section = section._with_live(self._effects[situation.effect], times)
            yield section

    @cached_property
    def _unloaded(self) -> dict[BeamResult, BeamSectionResult]:
        beams = dict.fromkeys(each.beam for each in self.member.situations)
        return {beam: beam._section(self.x, self.side) for beam in beams}

    @cached_property
    def _effects(self) -> tuple[LiveEffect, ...]:
        return self.member.beam._live_effects(self.x, self.side)


@dataclass(frozen=True)
class Trial:
    """The verdicts at some stations, under a multiple of the live load."""

    stations: Stations
    times: Real = 1.0

    @cached_property
    def results(self) -> list[JudgedResult]:
        """One for each situation. Their warnings are raised later, once for the whole member."""
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return list(map(self.stations.member.judge, self.stations.sections(self.times)))

    @cached_property
    def shares(self) -> dict[Text, Array]:
        """The utilisation of each criterion, by situation, then by station, and then by case."""
        each = [result._verdict.utilisations for result in self.results]
        shape = self.results[0]._inputs.cases
        return {
            name: np.array([np.broadcast_to(shares.get(name, 0.0), shape) for shares in each])
            for name in dict.fromkeys(name for shares in each for name in shares)
        }

    @cached_property
    def greatest(self) -> Array:
        """Of all criteria, with the axes of :attr:`shares`."""
        greatest: Array = np.max(list(self.shares.values()), axis=0)
        return greatest


def peak(shares: Array) -> tuple[Indices, Indices]:
    """The situation and the station of the greatest utilisation; of equal ones, the first."""
    flat = shares.reshape(-1, *shares.shape[2:])
    index = np.argmax(flat >= flat.max(axis=0) * (1 - _EQUAL_WITHIN), axis=0)
    return index // shares.shape[1], index % shares.shape[1]


def _summits(shares: Array, count: int) -> list[Indices]:
    """The stations of the highest utilisations that are not below their neighbours."""
    line = shares.max(axis=0)
    padded = np.concatenate((line[:1], line, line[-1:]))
    heights = np.where((line >= padded[:-2]) & (line >= padded[2:]), line, -1.0)
    return [peak(shares)[1], *np.argsort(-heights, axis=0, kind="stable")[1:count]]


def along(values: NDArray[T], station: Indices) -> NDArray[T]:
    """For each case, the value at its own station."""
    rows = np.broadcast_to(values, (len(values), *np.shape(station)))
    found: NDArray[T] = np.take_along_axis(rows, np.asarray(station)[None], axis=0)[0]
    return found


def _first_limit(stations: Stations, is_exceeded: Flags) -> Real:
    """By false position inside a bracket. A utilisation may jump, so every third step halves it."""

    def share(times: Real) -> Array:
        greatest: Array = Trial(stations, times).greatest.max(axis=(0, 1))
        return greatest

    below = share(0.0)
    low, high = np.zeros(below.shape), np.ones(below.shape)
    above = share(high)
    while not everywhere((fails := exceeds(above)) | (high > _HARMLESS) | is_exceeded):
        low, below = np.where(fails, low, high), np.where(fails, below, above)
        above = share(high := np.where(fails, high, 4 * high))
    for step in range(_RATING_STEPS):
        is_found = (np.abs(below - 1) < _RATING_TOLERANCE) | (high - low < _RATING_TOLERANCE * high)
        if everywhere(is_done := is_found | is_exceeded | np.logical_not(fails) | (high < 1e-12)):
            break
        with np.errstate(all="ignore"):
            part = np.nan_to_num((1 - below) / (above - below))
        tried = low + (high - low) * np.where(
            (step % 3 == 2) | (part <= 0) | (part >= 1), 0.5, part
        )
        is_over = (found := share(tried)) > 1 + _RATING_TOLERANCE / 2
        low, below = np.where(is_over, low, tried), np.where(is_over, below, found)
        high, above = np.where(is_over, tried, high), np.where(is_over, found, above)
    require_converged(is_done, "no multiple of the live load was found that reaches a limit")
    return np.where(is_exceeded, 0.0, np.where(fails, low, np.inf))[()]
