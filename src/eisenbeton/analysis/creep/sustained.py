"""A section under loads that come at one time and stay. Plain arrays in N and mm."""

from dataclasses import dataclass
from itertools import compress
from typing import Any

from ...core import Notice, Text
from ...core.cases import in_blocks
from ...model.geometry import Line
from ...model.section import PlainSection
from ...units import Array, Cases, anywhere
from ..section.guards import overstress_on_the_way
from ..section.state import State, require_equilibrium
from ..section.uncracked import Working, solve_uncracked
from .deck import parts
from .law import CreepLaw
from .notices import error_of_rule, inaccurate_rule
from .section import creep_section

Lines = tuple[tuple[Line, Line, tuple[Line, ...]], ...]
"""Each concrete's strain and stresses, which are all of a state that a kernel need hand back."""


def lines_of(state: State) -> Lines:
    return tuple((p.state.strain, p.state.concrete, p.state.steel) for p in parts(state))


@dataclass(frozen=True)
class Sustained:
    """A section and all that acts on it."""

    section: PlainSection
    normal: Array
    moment: Array
    transfer_moment: Array
    law: CreepLaw

    @property
    def when(self) -> Text:
        """The time of the final state, in English and German."""
        return Text("after creep", "nach dem Kriechen")

    def elastic(self) -> tuple[State, Working]:
        return solve_uncracked(self.section, self.normal, self.moment, self.transfer_moment)

    def timeless(self) -> State:
        """The state under the permanent loads if there were no creep, shrinkage or relaxation."""
        return self.elastic()[0]

    def final(self) -> State:
        initial, _ = self.elastic()
        return creep_section(initial, self.law).applied_to(initial)

    def loss(self, cause: int) -> tuple[Array, ...]:
        """Each layer's elastic loss, or that by creep, shrinkage or relaxation: causes 0 to 3."""
        initial, _ = self.elastic()
        return creep_section(initial, self.law).losses(initial)[cause]

    def state(self, lines: Lines) -> State:
        return State(self.grouted(), self.normal, self.moment, *lines[0])

    def grouted(self) -> PlainSection:
        """The section as its states have it, which differs from the given one only by its ducts."""
        return self.elastic()[0].section if self.section.grout() else self.section

    def guarded(self) -> tuple[State, tuple[Notice, ...]]:
        """The final state, and a notice for all that may go wrong on the way to it."""
        initial, _ = self.elastic()
        final = creep_section(initial, self.law).applied_to(initial)
        notices = list(overstress_on_the_way(self.transfer_moment, initial, final))
        if self.law.method == "djuric":
            exact = creep_section(initial, self.law.exact()).applied_to(initial)
            notices.append(inaccurate_rule(*error_of_rule(initial, final, exact)))
        return final, tuple(notices)

    def solve(self, cases: Cases) -> tuple[State, list[Notice]]:
        """Only a notice that concerns some case is worth the memory for its values."""

        def kernel(block: Sustained) -> tuple[Lines, Array, tuple[Any, ...]]:
            final, notices = block.guarded()
            return lines_of(final), final.balance().residual, tuple(n.where for n in notices)

        lines, residual, concerned = in_blocks(kernel, self, cases)
        require_equilibrium(residual)
        raised = [anywhere(where) for where in concerned]
        if not any(raised):
            return self.state(lines), []
        notices = in_blocks(lambda block: tuple(compress(block.guarded()[1], raised)), self, cases)
        return self.state(lines), list(notices)
