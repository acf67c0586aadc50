"""Go along a solved beam, and find for each case the worst place for each warning."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import Notice, Reader, Text
from ...core.text import joined
from ...model.beam import PlainBeam
from ...units import Array, kinds
from ...units.types import Flags
from ..creep.guards import error_of_rule, inaccurate_rule
from ..section.guards import overstress, overstress_on_the_way
from ..section.state import State, require_equilibrium
from .solved import SolvedBeam
from .stage_survey import error_of_rule_in_stages, states_on_the_way
from .staged import StagedBeam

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
    "⟦; cracked_beam gives the moments and deflections of a cracked beam⟧",
    "",
)


def _at_its_worst(notice: Notice, position: Array, reinforced: bool = False) -> Notice:
    """A notice of overstress, for the place where the stress is furthest past its limit."""
    mend = _TO_CRACKED_BEAM if "would crack" in notice.words.en and reinforced else Text("", "")
    values = (notice.where, position, notice.values["stress"][0], notice.values["limit"][0])
    passed, *found = (a.reshape(-1, *a.shape[2:]) for a in np.broadcast_arrays(*values))
    index = np.argmax(np.where(passed, found[1] - found[2], -np.inf), axis=0, keepdims=True)
    place, stress, limit = (np.take_along_axis(a, index, axis=0)[0] for a in found)
    return Notice(
        passed.any(axis=0),
        joined((_AT_THE_PLACE, notice.words, mend), ""),
        {
            "position": (np.round(place), kinds.SPAN),
            "stress": (stress, kinds.STRESS),
            "limit": (limit, kinds.STRESS),
        },
    )


@dataclass(frozen=True)
class Survey:
    tendons_inside: tuple[Any, ...]
    residual: Array
    notices: tuple[Notice, ...]

    def report(self, read: Reader) -> None:
        for i, inside in enumerate(self.tendons_inside):
            read.require(
                inside,
                f"tendons[{i}] leaves the concrete; depths run down from the top, and a sag is "
                "measured from the straight line between two points",
            )
        require_equilibrium(read, self.residual)
        for notice in self.notices:
            read.warn(notice)


def survey(solved: SolvedBeam, reinforced: bool) -> Survey:
    """Of the states under the sustained load. ``reinforced``: whether cracked_beam would do."""
    loading = solved.loading
    position = loading.segments.points(_shares(solved))
    if isinstance(solved, StagedBeam):
        final, found = states_on_the_way(solved, position)
    else:
        initial, working = solved.elastic_at(position)
        final = solved.state_at(position) if solved.after_creep else initial
        found = overstress_on_the_way(working.transfer_moment, initial, final)
    layers, height = final.section.layers, final.section.height
    inside = tuple(
        ((layer.area == 0) | ((layer.depth > 0) & (layer.depth < height))).all(axis=_ALONG)
        for layer in layers[len(layers) - len(loading.beam.tendons) :]
    )
    notices = [_at_its_worst(notice, position, reinforced) for notice in found]
    if loading.law.method == "djuric" and isinstance(solved, StagedBeam):
        notices.append(error_of_rule_in_stages(solved, position, final))
    elif loading.law.method == "djuric":
        exact = SolvedBeam.of(replace(loading, law=loading.law.exact())).state_at(position)
        errors = error_of_rule(initial, final, exact)
        notices.append(inaccurate_rule(*(values.max(axis=_ALONG) for values in errors)))
    return Survey(inside, _residual(final), tuple(notices))


def survey_brief(solved: SolvedBeam, reinforced: bool) -> Survey:
    """Of the state under the live load and the free strain."""
    assert solved.brief is not None
    actions, position = solved.brief.actions, solved.segments.points(_shares(solved))
    when = _UNDER_BOTH if actions.loads else _UNDER_FREE_STRAIN
    state = solved.state_at(position)
    found = overstress(state, when if actions.free_strain else _UNDER_LIVE_LOAD)
    notices = tuple(_at_its_worst(notice, position, reinforced) for notice in found)
    return Survey((), _residual(state), notices)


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


def _shares(solved: SolvedBeam) -> Array:
    return _SHARES_WITH_JOINTS if solved.loading.beam.joints else _SHARES


def _residual(state: State) -> Array:
    """Where the moment passes through zero, a section's residual is rounding against rounding."""
    size = abs(state.strain.top) + abs(state.strain.at(state.section.height))
    scale = size.max(axis=_ALONG) + _NO_STRAIN
    residual: Array = (state.balance().residual * size).max(axis=_ALONG) / scale
    return residual
