"""The verdict on a whole member: every position, every state, and the worst live load."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...core import Notice, Reader, Text, anywhere, everywhere, require
from ...core.result import JudgedResult
from ...core.text import joined
from ...core.verdict import Criterion, Remark, Verdict
from ...units import Cases, InputError, format_quantity, kinds
from ...units.types import Array, Given, Indices, Quantity, Real, Strings
from .. import omissions
from ..beam.result import BeamResult
from ..beam.section_result import BeamSectionResult
from .search import Judge, Member, Stations, Trial, along, peak

_PERMANENT = Text("without live load", "ohne Verkehrslast")
_WITH_LIVE_LOAD = Text("with the live load", "mit Verkehrslast")
_EARLY_LIVE_LOAD = Text(
    "the live load before creep has ended", "Verkehrslast vor dem Ende des Kriechens"
)
_LIGHTER_RELEASE = Text(
    "release of the prestress under less than the whole sustained load",
    "Umspannen unter weniger als der ganzen ständigen Last",
)
_GIRDER_ALONE = Text(
    "the steel girder alone, under the unpropped load",
    "Stahlträger allein, unter der Last des Betonierzustands",
)
_UPLIFT = Text("uplift at a support, which must hold the beam down", "Abheben an einem Auflager")


@dataclass(frozen=True)
class Place:
    """Where and when a utilisation is greatest, for each case."""

    situation: Indices
    x: Array
    side: Indices


@dataclass(frozen=True, eq=False, repr=False)
class MemberResult(JudgedResult):
    """What :func:`check`, :func:`ultimate` and :func:`crack_before_failure` give for a beam.

    Its criteria are those of a section, each at the position and in the state where its
    utilisation is greatest. Its sheet sets out the beam, and then each of those sections in full.
    """

    _analysis = "member"
    _title: Text
    _found: Trial

    @property
    def position(self) -> Quantity:
        """Where the governing criterion has its greatest utilisation, from the left end."""
        return self._inputs.quantity(self._worst.x, kinds.SPAN)

    @property
    def state(self) -> Strings:
        """The state that governs, such as the one at anchoring or the one after creep."""
        names = [each.en for each in self._situation_names]
        state: Strings = self._inputs.each(np.array(names)[self._worst.situation])
        return state

    @property
    def placing(self) -> Strings:
        """Where the live load stands when the governing criterion has its greatest utilisation."""
        worst, cases = self._worst, self._inputs.cases
        placings = np.empty(cases, dtype=object)
        for situation in np.unique(worst.situation):
            section = self._section(int(situation), worst)
            for index in map(tuple, np.argwhere(worst.situation == situation)):
                placings[index] = section._placing(index).en
        placing: Strings = self._inputs.each(placings.astype(str))
        return placing

    @property
    def rating_factor(self) -> Real | None:
        """The multiple of the live load at which the first criterion reaches 1.

        It is 0 if the permanent load alone exceeds a limit, infinite if the live load does no
        harm, and ``None`` without a live load. It covers only what was checked, so it is no
        answer while the verdict is incomplete, and ``not_checked`` limits it as it does a pass.
        """
        return None if self._rating is None else self._inputs.number(self._rating)

    def governing_section(self, criterion: str | None = None) -> JudgedResult:
        """The result for the section where one of the :attr:`utilisations` is greatest.

        Without a ``criterion`` it is the section that governs the verdict.
        """
        places = {name.en: place for name, place in self._places.items()}
        if criterion is not None and criterion not in places:
            raise InputError(f"criterion must be one of {', '.join(map(repr, places))}")
        place = self._worst if criterion is None else places[criterion]
        situations = np.unique(place.situation)
        if len(situations) > 1:
            raise InputError(
                "the cases of this result are governed by different states or placings, so no "
                "one section stands for all; calculate the case that you need on its own"
            )
        return self._judged(int(situations[0]), place)

    def utilisation_at(self, position: Given) -> Real:
        """The greatest utilisation at a position: of both its sides, in every state."""
        member = self._found.stations.member
        read, x = member.beam._position_of_section(position)
        x = np.broadcast_to(x, (2, *read.cases))
        sides = np.array([-1, 1]).reshape(-1, *(1,) * len(read.cases)) + np.zeros(x.shape, int)
        share: Real = read.number(Trial(Stations(member, x, sides)).greatest.max(axis=(0, 1)))
        return share

    @cached_property
    def _rated(self) -> Trial | None:
        member = self._found.stations.member
        return member.rated(self._found) if member.has_live_load and member.has_all_states else None

    @property
    def _rating(self) -> Real | None:
        return None if self._rated is None else self._rated.times

    def _under(self, times: Real) -> "MemberResult":
        """The situations with a live load, under a multiple of it that is near the rating."""
        assert self._rated is not None
        return replace(self, _found=replace(self._rated, times=times))

    @cached_property
    def _worst(self) -> Place:
        return self._place(self._found.greatest)

    @cached_property
    def _places(self) -> dict[Text, Place]:
        return {name: self._place(shares) for name, shares in self._found.shares.items()}

    @property
    def _situation_names(self) -> list[Text]:
        situations = self._found.stations.member.situations
        has_one_state = len({each.beam._when for each in situations}) == 1
        names = []
        for each in situations:
            loads = _PERMANENT if each.effect is None else _WITH_LIVE_LOAD
            names.append(loads if has_one_state else joined((each.beam._when, loads)))
        return names

    def _place(self, shares: Array) -> Place:
        stations, (situation, station) = self._found.stations, peak(shares)
        side = along(stations.side, station)
        return Place(np.asarray(situation), along(stations.x, station), side)

    def _section(self, situation: int, place: Place) -> BeamSectionResult:
        return next(self._only(situation, place).sections(self._found.times))

    def _judged(self, situation: int, place: Place) -> JudgedResult:
        return Trial(self._only(situation, place), self._found.times).results[0]

    def _only(self, situation: int, place: Place) -> Stations:
        member = self._found.stations.member
        alone = replace(member, situations=(member.situations[situation],))
        return Stations(alone, place.x, place.side)

    def _judge(self) -> Verdict:
        found = self._found
        governs = found.greatest >= found.greatest.max(axis=(0, 1))
        criteria = [
            _along_the_beam(each, result._inputs.cases)
            for result in found.results
            for each in result._verdict.criteria
            if each.name not in omissions.BEYOND_ONE_SECTION
        ]
        remarks = [
            Remark(each.text, np.any(each.where & there, axis=0))
            for result, there in zip(found.results, governs, strict=True)
            for each in result._verdict.remarks
        ]
        left_out = _left_out(found.stations.member)
        return Verdict.of((*criteria, *left_out), remarks)

    def _summary(self) -> tuple[str, dict[str, object]]:
        rows: dict[str, object] = {"position": self.position, "state": self.state}
        if self._rating is not None:
            if not self._inputs.cases:
                rows["placing"] = self.placing
            rating = format_quantity(self._inputs.quantity(self._rating, kinds.NUMBER))
            is_partial = not everywhere(self._verdict.is_whole)
            rows["rating_factor"] = rating + ", in what was checked" * is_partial
        shares = self._verdict.utilisations.items()
        rows |= {name.en: self._inputs.quantity(share, kinds.NUMBER) for name, share in shares}
        said = dict.fromkeys(remark.text.en for remark in self._verdict.remarks)
        return self._title.en, rows | ({"note": " ".join(said)} if said else {})


def judge_member(
    beam: BeamResult, judge: Judge, title: Text, *, with_shear: bool, only_live: bool = False
) -> MemberResult:
    """``with_shear`` says that the judge looks at the shear force, and not only at the moment.

    With ``only_live`` it judges the last state under the live load, and no other.
    """
    member_of = partial(Member.of, judge=judge, with_shear=with_shear, only_live=only_live)
    # The judge's own arguments may bring more cases than the beam has, and one section tells.
    first = Stations(member_of(beam), np.zeros(()), np.ones((), int))
    known = beam._inputs.notices
    inputs = replace(Trial(first).results[0]._inputs, notices=known)
    found = member_of(replace(beam, _inputs=inputs)).searched()
    read = Reader()
    read.include("the beam", inputs)
    require(
        only_live or anywhere(found.greatest > 0),
        "there is no load to check the beam for; give continuous a load or a live_load",
    )
    for notice in _notices(found, known):
        read.warn(notice)
    return MemberResult(read.inputs, title, found)


def _along_the_beam(criterion: Criterion, shape: Cases) -> Criterion:
    where = np.broadcast_to(criterion.where, shape)
    share = criterion.utilisation
    greatest = None if share is None else np.where(where, share, 0.0).max(axis=0)
    return replace(criterion, utilisation=greatest, where=where.any(axis=0))


def _left_out(member: Member) -> Iterator[Criterion]:
    solved = member.beam._solved
    yield Criterion(omissions.LATER_STATES, where=solved.has_later_states)
    if not member.has_all_states:
        return
    layers = [layer for layer in solved.loading.beam.layers() if not layer.post_tensioned]
    is_pretensioned = any(anywhere(layer.prestress) for layer in layers)
    yield Criterion(_LIGHTER_RELEASE, where=is_pretensioned and not solved.loading.added)
    creeps = solved.loading.law.creep > 0 if solved.after_creep else False
    redistributes = bool(solved.loading.spans.redundant) or not solved.loading.beam.has_only_bars
    yield Criterion(_EARLY_LIVE_LOAD, where=creeps & (member.has_live_load and redistributes))
    yield Criterion(_GIRDER_ALONE, where=bool(solved.loading.unpropped))
    for state in dict.fromkeys(each.beam for each in member.situations):
        yield Criterion(_UPLIFT, where=state._lifts_off)


def _notices(found: Trial, known: tuple[Notice, ...]) -> Iterator[Notice]:
    """Each kind of warning once, with the values of the most utilised station that has it."""
    raised: dict[Text, Notice] = {}
    order = np.argsort(-found.greatest.reshape(len(found.results), -1).max(axis=1), kind="stable")
    for situation in order:
        inputs, shares = found.results[situation]._inputs, found.greatest[situation]
        for notice in inputs.notices:
            if notice in known:
                continue
            # With no moment, as at a cantilever's tip, a section is solved for either sign.
            where = np.broadcast_to(notice.where, inputs.cases) & (shares > 0)
            station = np.where(where, shares, -1).argmax(axis=0)
            values = {
                name: (along(np.broadcast_to(value, inputs.cases), station), kind)
                for name, (value, kind) in notice.values.items()
            }
            own = replace(notice, where=where.any(axis=0), values=values, names=None)
            raised[notice.words] = _merged(raised.get(notice.words), own)
    yield from raised.values()


def _merged(first: Notice | None, later: Notice) -> Notice:
    if first is None:
        return later
    values = {
        name: (np.where(first.where, value, later.values[name][0])[()], kind)
        for name, (value, kind) in first.values.items()
    }
    return replace(first, where=first.where | later.where, values=values)
