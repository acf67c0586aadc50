"""What the results of a section over time share: a deck, and corrosion."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Self

from ...core import Reader, Text
from ...core.verdict import Criterion
from ...model.stages import DECK
from ...units import Array, Given, kinds
from ...units.types import Real
from .. import omissions
from .changes import corrosion
from .guards import overstress
from .result import SectionResult
from .state import require_equilibrium
from .uncracked import UncrackedResult

CORRODED = Text("after corrosion", "nach der Korrosion")


@dataclass(frozen=True, eq=False, repr=False)
class DeckResult(SectionResult):
    """The stresses of a deck and of its bars.

    Depths run down from the deck's own top, and strains count from its hardening. Where a history
    stops before the deck is cast, all are zero. Its plot and sheet show the whole section.
    """

    _analysis = "deck"
    _whole: SectionResult

    @property
    def equilibrium_residual(self) -> Real:
        """That of the whole section, since only the whole is in equilibrium with the loads."""
        return self._whole.equilibrium_residual

    @property
    def _reported(self) -> SectionResult:
        return self._whole

    def _other_states(self) -> Iterator[Criterion]:
        yield from self._whole._other_states()
        yield Criterion(omissions.BELOW_DECK)
        yield Criterion(omissions.DECK_JOINT)

    def _summary(self) -> tuple[str, dict[str, Any]]:
        _, rows = super()._summary()
        del rows["neutral_axis"], rows["curvature"]
        return "Deck", rows


@dataclass(frozen=True, eq=False, repr=False)
class StagedSectionResult(UncrackedResult):
    """A section that may have gained a deck. Its own stresses are those below the deck.

    Its limit moments count the deck. A cracking moment is that at which the first of the two
    concretes cracks, and the hogging decompression moment concerns the top of the deck.
    """

    _corroded: Array | None = field(default=None, kw_only=True)
    """The share of the prestressed steel that is lost."""

    @property
    def deck(self) -> DeckResult | None:
        """The stresses of the :class:`Deck` that a stage has cast, or ``None`` without one."""
        decks = (part.state for part in self._state.added if part.kind == DECK)
        return next((DeckResult(self._inputs, state, self) for state in decks), None)

    def corroded(self, share: Given) -> Self:
        """This section after corrosion has taken a share of its prestressed steel, such as 0.2.

        The damage comes last and is local, so the moment stays as it is. Each prestressed layer
        loses this share of its area, and with it that share of its force, which the rest of the
        section takes over. The result can go to :func:`check` and :func:`ultimate` like any other.
        """
        read = self._passed_to(Reader())
        lost = read.nonnegative("share", share, kinds.NUMBER)
        read.require(
            lost <= 1, "share must not exceed 1; for a fifth of the steel give 0.2 or '20 %'"
        )
        read.require(
            self._corroded is None, "this section is corroded already; give the whole share"
        )
        read.require(self._is_prestressed, "no steel in this section is prestressed")
        state, _ = corrosion(self._state, lost)
        require_equilibrium(read, state.balance().residual)
        for notice in overstress(state, CORRODED):
            read.warn(notice)
        return replace(self, _inputs=read.inputs, _state=state, _corroded=lost)

    @property
    def _is_prestressed(self) -> bool:
        return self._state.section.is_prestressed

    def _summary(self) -> tuple[str, dict[str, Any]]:
        heading, rows = super()._summary()
        if (deck := self.deck) is not None:
            rows = {f"deck.{name}": value for name, value in deck._summary()[1].items()} | rows
        if self._corroded is not None:
            rows = {"corroded": self._inputs.number(self._corroded)} | rows
        return heading, rows
