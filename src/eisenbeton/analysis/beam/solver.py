"""The force method of Djurić's section 4, through a beam's life. Plain arrays in N and mm.

Each section goes through its life as in ``creep.timeline``. At every step, and for every term of
a period's sum, the redundants close the gaps that the step would open, once the spans are joined.
They are recorded, so that the life of any other section can be replayed without a new solution.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ...model.beam import RIGHT, Sides
from ...units.types import NIL, Array, Real
from ..creep.period import Redundant, determinate
from ..creep.timeline import Phase, follow
from ..section.changes import on_bare_girders, unpropped
from ..section.elastic import locked_prestress
from ..section.state import State
from ..section.uncracked import UncrackedSolution, solve_uncracked
from .loading import Loading
from .spans import Compatibility, ForceMethod, PerSupport


@dataclass(frozen=True)
class PhaseRedundants:
    """The redundants of a period of creep, and of any load after it."""

    terms: tuple[Compatibility, ...]
    """For each term of the period's sum."""
    crept: PerSupport
    """That sum."""
    load: Compatibility | None


@dataclass(frozen=True)
class Redundants:
    """The force method at each step of a beam's life."""

    loading: Compatibility
    """The first loading, without the load on the bare steel."""
    anchoring: Compatibility | None = None
    """As the tendons are anchored; ``None`` without any, or while the spans are apart."""
    bare: Compatibility | None = None
    phases: tuple[PhaseRedundants, ...] = ()

    def steps(self) -> Iterator[PerSupport]:
        """What each step adds to the redundants."""
        yield from (each.moments for each in (self.loading, self.bare) if each)
        for phase in self.phases:
            yield phase.crept
            if phase.load:
                yield phase.load.moments

    def bare_moment(self, loading: Loading, position: Array) -> Array | None:
        """The moment that the steel girders carry alone, if there is one."""
        if self.bare is None:
            return None
        return loading.spans.moment_at(loading.unpropped, self.bare.moments, position)

    def hardened_at(
        self, loading: Loading, position: Array, side: Sides = RIGHT
    ) -> tuple[State, UncrackedSolution]:
        """What the first loading does to a section once its concrete has hardened."""
        anchored = self.anchoring.moments if self.anchoring else loading.spans.released
        return _elastic(loading, position, side, anchored, self.loading.moments)

    def initial_at(
        self, loading: Loading, position: Array, side: Sides = RIGHT
    ) -> tuple[State, UncrackedSolution]:
        """The section just after the first loading, and the steps of its hardened concrete."""
        state, steps = self.hardened_at(loading, position, side)
        bare = self.bare_moment(loading, position)
        return (state if bare is None else unpropped(state, bare)), steps

    def replayed(self, loading: Loading, position: Array, initial: State) -> Iterator[Phase]:
        """The life of the section at a position, from its state after the first loading."""
        moment_of = loading.spans.moment_of(position)

        def recorded(solutions: Iterable[Compatibility]) -> Redundant:
            moments = (each.moments for each in solutions)
            return lambda _stiffness, _curvature: moment_of(next(moments))

        redundants = [
            (recorded(phase.terms), recorded([phase.load]) if phase.load else determinate)
            for phase in self.phases
        ]
        return _life(loading, position, initial, redundants)


def summed(steps: Iterable[PerSupport]) -> PerSupport:
    return tuple(sum(moments) for moments in zip(*steps, strict=True))


def masked(found: Compatibility, joined: Real) -> Compatibility:
    """Spans that are still apart have no redundants."""
    return replace(found, moments=tuple(moment * joined for moment in found.moments))


def solve_beam(loading: Loading, *, over_time: bool) -> Redundants:
    """Close the gaps over the supports at the first loading, and at every step after it."""
    method = loading.force_method()
    first = _first_loading(loading, method)
    if not (over_time and loading.spans.redundant):
        return first
    initial, _ = first.initial_at(loading, method.position)
    return replace(first, phases=_later_steps(loading, method, initial))


def _first_loading(loading: Loading, method: ForceMethod) -> Redundants:
    spans, position = loading.spans, method.position
    section, none = loading.beam.section_at(position), spans.released
    modulus = section.concrete.modulus
    anchoring = bare = None
    curvature: Real = 0.0
    if not loading.starts_apart:
        early = spans.moment_at(loading.hardened_loads()[1], none, position)
        if (open_ducts := locked_prestress(section, early).anchoring) is not None:
            stiffness = modulus * open_ducts.section.inertia
            anchoring = method.solve(stiffness, open_ducts.moment / stiffness)
        anchored = anchoring.moments if anchoring else none
        curvature = _elastic(loading, position, RIGHT, anchored, none)[0].strain.slope
    if loading.unpropped:
        stiffness = on_bare_girders(section).inertia
        simple = spans.moment_at(loading.unpropped, none, position)
        bare = masked(method.solve(stiffness, simple / stiffness), not loading.starts_apart)
    kinks = spans.kinks(loading.settlement) if loading.joined_at is None else none
    loaded = method.solve(modulus * section.transformed().inertia, curvature, kinks)
    return Redundants(loaded, anchoring, bare)


def _later_steps(
    loading: Loading, method: ForceMethod, initial: State
) -> tuple[PhaseRedundants, ...]:
    moment_of = loading.spans.moment_of(method.position)

    def closing(phase: int, record: list[Compatibility], imposed: PerSupport = ()) -> Redundant:
        joined = loading.is_joined(phase)

        def close(stiffness: Real, curvature: Real) -> Real:
            record.append(masked(method.solve(stiffness, curvature, imposed), joined))
            return moment_of(record[-1].moments)

        return close

    kinks, shares = loading.spans.kinks(loading.gradual_settlement), loading.timeline.shares()
    gradual: list[list[Compatibility]] = [[] for _ in shares]
    sudden: list[list[Compatibility]] = [[] for _ in shares]
    closings = [
        (
            closing(i, gradual[i], tuple(kink * share for kink in kinks)),
            closing(i, sudden[i]) if loads else determinate,
        )
        for i, (share, loads) in enumerate(zip(shares, (*loading.added, ()), strict=True))
    ]
    phases = []
    for i, phase in enumerate(_life(loading, method.position, initial, closings)):
        terms, weights = gradual[i], (weight for _, weight in phase.laws[0].terms())
        pairs = zip(terms, weights, strict=True)
        crept = summed(tuple((weight * x).real for x in term.moments) for term, weight in pairs)
        if len(terms) > 1:  # no sheet shows the many complex coefficients of the exact solution
            terms = [Compatibility((), (), (), term.moments) for term in terms]
        phases.append(PhaseRedundants(tuple(terms), crept, next(iter(sudden[i]), None)))
    return tuple(phases)


def _elastic(
    loading: Loading, position: Array, side: Sides, anchored: PerSupport, loaded: PerSupport
) -> tuple[State, UncrackedSolution]:
    spans, (loads, transfer_loads) = loading.spans, loading.hardened_loads()
    moment = spans.moment_at(loads, loaded, position)
    early = spans.moment_at(transfer_loads, anchored, position)
    return solve_uncracked(loading.beam.section_at(position, side), NIL, moment, early)


def _life(
    loading: Loading,
    position: Array,
    initial: State,
    redundants: Sequence[tuple[Redundant, Redundant]],
) -> Iterator[Phase]:
    """A phase that has no redundants keeps its moment, and so has a closed form."""
    spans = loading.spans
    moments: list[Real] = [
        spans.moment_at(loads, spans.released, position) if loads else 0.0
        for loads in (*loading.stage_loads(), ())
    ]
    missing = [(determinate, determinate)] * (len(moments) - len(redundants))
    return follow(initial, loading.timeline_at(position), moments, [*redundants, *missing])
