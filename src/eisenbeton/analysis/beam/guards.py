"""Go along a solved beam, and find for each case the worst place for each warning."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import Notice, Reader, Text
from ...core.cases import cases_of, in_blocks
from ...core.text import joined
from ...model.beam import PlainBeam
from ...units import kinds
from ...units.types import Array, Flags, Real
from ..creep.guards import at_first, error_of_rule, inaccurate_rule, through_the_stages
from ..section.changes import bent
from ..section.guards import Cracking, overstress
from ..section.state import State, require_equilibrium
from .influence import Influence
from .live import live_range
from .solved import SolvedBeam

# Just inside each segment's ends, since the section may step there. The peak of a parabola
# between two of these points is missed by under 0.3 % of its rise over the segment.
_SHARES = np.clip(np.linspace(0, 1, 21), 1e-7, 1 - 1e-7)
_SHARES_WITH_JOINTS = np.r_[0, _SHARES, 1]
_ALONG = (0, 1)
# A beam whose only load stands on a support has strains far below this, which are all rounding.
_NO_STRAIN = 1e-8
_UNDER_LIVE_LOAD = Text("under the live load", "unter der Verkehrslast")
_UNDER_FREE_STRAIN = Text("under the free strain", "unter der freien Dehnung")
_UNDER_BOTH = Text(
    "under the live load and the free strain", "unter Verkehrslast und freier Dehnung"
)
_AT_THE_PLACE = Text("at {position} from the left end, ", "{position} vom linken Ende, ")
_TO_CRACKED_BEAM = Text(
    " for the stresses and deflections. The moments and shear forces may still serve, as was the "
    "custom in reinforced concrete⟦; check takes its sections as cracked, and cracked_beam gives "
    "the moments and deflections of a cracked beam⟧",
    " für Spannungen und Durchbiegungen. Die Schnittgrößen bleiben brauchbar, wie im Stahlbetonbau "
    "üblich",
)


@dataclass(frozen=True)
class _Findings:
    tendons_inside: tuple[Flags, ...]
    residual: Array
    notices: tuple[Notice, ...]


def guard(read: Reader, solved: SolvedBeam) -> None:
    """Refuse a beam that cannot be, and warn of each strength that any of its states exceeds."""
    loading = solved.loading
    composite = loading.is_built_in_steps or any(x.is_girder for x in loading.beam.layers())
    is_reinforced = not (loading.beam.is_prestressed or composite)
    jobs = [(_under_permanent_load, solved.sustained)]
    jobs += [(_under_short_term_load, solved)] * (solved.short_term_name is not None)
    cracked: Flags = np.False_
    for look, beam in jobs:
        cases = cases_of(beam)
        found = in_blocks(look, beam.with_case_axes(min(len(cases), 1)), cases, beam.block)
        for i, inside in enumerate(found.tendons_inside):
            read.require(
                inside,
                f"tendons[{i}] leaves the concrete; depths run down from the top, and a sag is "
                "measured from the straight line between two points",
            )
        require_equilibrium(read, found.residual)
        for notice in found.notices:
            if is_reinforced and isinstance(notice, Cracking):
                # Reinforced concrete is meant to crack, so once is enough to say so.
                words = joined((notice.words, _TO_CRACKED_BEAM), "")
                read.warn(
                    replace(notice, where=notice.where & np.logical_not(cracked), words=words)
                )
                cracked = cracked | notice.where
            else:
                read.warn(notice)


def beside_a_joint(beam: PlainBeam, position: Array) -> Notice:
    """For a section so near a joint that the steel which ends there is not yet fully at work."""
    near: Flags = False
    if beam.joints:
        section = beam.section_at(position)
        ending = sum(layer.area for layer in section.layers if not layer.is_girder) > 0
        near = beam.has_joint_within(section.height, position) & ending & ~beam.is_joint(position)
    return Notice(
        near,
        Text(
            "the section is nearer to a joint than it is deep. The steel that ends at the joint "
            "counts in full here, though it needs a length to take up its force; look at the "
            "joint itself too",
            "der Querschnitt liegt näher an einer Fuge, als er hoch ist. Der dort endende Stahl "
            "zählt hier voll, obwohl er eine Eintragungslänge braucht; auch die Fuge selbst "
            "untersuchen",
        ),
    )


def at_the_worst(score: Real, *values: Real) -> list[Array]:
    """Of values with two leading axes along the beam, those where the score is greatest."""
    ranked, *found = (a.reshape(-1, *a.shape[2:]) for a in np.broadcast_arrays(score, *values))
    index = np.argmax(ranked, axis=0, keepdims=True)
    return [np.take_along_axis(each, index, axis=0)[0] for each in found]


def placed_notice(notice: Notice, position: Array) -> Notice:
    """A notice of overstress, for the place where the stress is furthest past its limit."""
    stress, limit = (notice.values[name][0] for name in ("stress", "limit"))
    excess = np.where(notice.where, stress - limit, -np.inf)
    worst, place, stress, limit = at_the_worst(excess, excess, position, stress, limit)
    return replace(
        notice,
        where=worst > -np.inf,
        words=joined((_AT_THE_PLACE, notice.words), ""),
        values={
            "position": (np.round(place), kinds.SPAN),
            "stress": (stress, kinds.STRESS),
            "limit": (limit, kinds.STRESS),
        },
    )


def residual_along(state: State) -> Array:
    """Where the moment passes through zero, a section's residual is rounding against rounding."""
    size = np.abs(state.strain.top) + np.abs(state.strain.at(state.section.height))
    scale = size.max(axis=_ALONG) + _NO_STRAIN
    residual: Array = (state.balance().residual * size).max(axis=_ALONG) / scale
    return residual


def _positions(solved: SolvedBeam) -> Array:
    return solved.segments.points(_SHARES_WITH_JOINTS if solved.loading.beam.joints else _SHARES)


def _under_permanent_load(solved: SolvedBeam) -> _Findings:
    loading, position = solved.loading, _positions(solved)
    initial, steps = solved.elastic_at(position)
    phases = list(solved.phases_at(position, initial))
    final = phases[-1].loaded if phases else initial
    bare = solved.redundants.bare_moment(loading, position)
    found = [*at_first(initial, steps.transfer_moment, bare)]
    found += through_the_stages(loading.timeline, phases)
    notices = [placed_notice(notice, position) for notice in found]
    if loading.law.method == "djuric" and phases:
        notices.append(_error_of_rule(solved, position, final))
    layers, height = final.section.layers, final.section.height
    inside = tuple(
        ((layer.area == 0) | ((layer.depth > 0) & (layer.depth < height))).all(axis=_ALONG)
        for layer in layers[len(layers) - len(loading.beam.tendons) :]
    )
    return _Findings(inside, residual_along(final), tuple(notices))


def _error_of_rule(solved: SolvedBeam, position: Array, final: State) -> Notice:
    """The change with time is measured from the same stages with no time between them."""
    loading = solved.loading
    timeless, exact = (
        solved.solved_again(other).state_at(position)
        for other in (loading.with_causes(0), replace(loading, timeline=loading.timeline.exact()))
    )
    errors = error_of_rule(timeless, final, exact)
    return inaccurate_rule(*(values.max(axis=_ALONG) for values in errors))


def _under_short_term_load(solved: SolvedBeam) -> _Findings:
    position = _positions(solved)
    position = position.reshape(1, -1, *position.shape[2:])
    state = solved.state_at(position)
    if solved.moving:
        state = bent(state, np.concatenate(live_range(solved, Influence.forces, position)))
    when = _UNDER_LIVE_LOAD
    if solved.actions.free_strain:
        when = _UNDER_BOTH if solved.actions.loads or solved.moving else _UNDER_FREE_STRAIN
    notices = (placed_notice(notice, position) for notice in overstress(state, when))
    return _Findings((), residual_along(state), tuple(notices))
