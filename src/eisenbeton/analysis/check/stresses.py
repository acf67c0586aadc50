"""The stresses that a check sets beside their allowable values."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...core import Text, anywhere
from ...core.verdict import Criterion
from ...units import Array
from ...units.types import Flags, Real
from ..section.state import State
from .allowables import CONCRETE, PRESTRESSED, STEEL, TENSION, Limits, Subject


@dataclass(frozen=True)
class Stress:
    """One stress of a check, with its sign."""

    subject: Subject
    value: Array
    allowable: Array | None
    depth: Real = 0.0
    layer: int | None = None
    present: Flags = True
    """False where the section has no such stress, or needs none. The value is then 0."""

    @property
    def utilisation(self) -> Real:
        """Infinite where there is a stress and none is allowed; zero with no allowable value."""
        if self.allowable is None:
            return 0 * abs(self.value)
        none_allowed = self.allowable == 0
        share = abs(self.value) / (self.allowable + none_allowed)
        return np.where(none_allowed & (share > 0), np.inf, share)[()]

    @property
    def criterion(self) -> Criterion:
        english, german = self.subject.name
        if self.allowable is not None:
            return Criterion(self.subject.name, self.utilisation, self.present)
        name = Text(
            f"{english} (no allowable stress was given)",
            f"{german} (keine zulässige Spannung angegeben)",
        )
        return Criterion(name, where=self.value != 0, essential=True)


def normal_stresses(
    state: State,
    allowables: Limits,
    subjects: tuple[Subject, Subject, Subject] = (CONCRETE, TENSION, STEEL),
) -> Iterator[Stress]:
    """The concrete's greatest compression and tension, and each layer's greatest stress."""
    fibres = state.fibres()
    noise = 1e-9 * reduce(np.maximum, (abs(stress) for _, stress in fibres)) + 1e-11
    for subject, sign in zip(subjects, (-1,) if state.cracked else (-1, 1), strict=False):
        depth, stress = fibres[0]
        for other_depth, other in fibres[1:]:
            further = sign * other > sign * stress
            depth, stress = np.where(further, other_depth, depth), np.where(further, other, stress)
        yield Stress(
            subject, stress * (sign * stress > noise) + 0.0, allowables.get(subject.limit), depth
        )
    for i, (layer, line) in enumerate(zip(state.section.layers, state.steel, strict=True)):
        depth = layer.depth
        if layer.is_girder:
            lower = abs(line.at(layer.bottom)) > abs(line.at(layer.top))
            depth = np.where(lower, layer.bottom, layer.top)
        stress = line.at(depth)
        stress = stress * (abs(stress) > noise)
        for subject, stressed in ((subjects[2], False), (PRESTRESSED, True)):
            present = (layer.area > 0) & ((layer.prestress > 0) == stressed)
            if anywhere(present):
                yield Stress(
                    subject,
                    stress * present + 0.0,
                    allowables.get(subject.limit),
                    depth,
                    i,
                    present,
                )
