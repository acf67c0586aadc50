"""Go along a staged beam, and put each state on the way to the section's guards."""

from collections.abc import Iterator

from ...core import Notice
from ...units import Array
from ..creep.guards import at_first, error_of_rule, inaccurate_rule, through_the_stages
from ..section.state import State
from .staged import StagedBeam


def states_on_the_way(solved: StagedBeam, position: Array) -> tuple[State, Iterator[Notice]]:
    """The last state under the permanent loads, and the notices of overstress up to it."""
    initial, working = solved.elastic_at(position)
    bare = solved.redundants.bare_moment(solved.loading, position)
    phases = list(solved.phases_at(position, initial)) if solved.after_creep else []

    def notices() -> Iterator[Notice]:
        yield from at_first(initial, working.transfer_moment, bare)
        if phases:
            yield from through_the_stages(solved.loading.timeline, phases)

    return phases[-1].loaded if phases else initial, notices()


def error_of_rule_in_stages(solved: StagedBeam, position: Array, final: State) -> Notice:
    """The change with time is measured from the same stages with no time between them."""
    loading = solved.loading
    timeless, exact = (
        StagedBeam.of(other).state_at(position)
        for other in (loading.with_causes(0), loading.on(loading.timeline.exact()))
    )
    errors = error_of_rule(timeless, final, exact)
    return inaccurate_rule(*(values.max(axis=(0, 1)) for values in errors))
