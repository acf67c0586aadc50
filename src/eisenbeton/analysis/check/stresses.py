"""The stresses that a check sets beside their allowable values, and what it leaves out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ...units import Array, anywhere
from ..section.state import State

AT_THE_LIMIT = 1e-7
"""A stress that exceeds its limit by this share is the limit itself, but for rounding."""


@dataclass(frozen=True)
class Subject:
    """A kind of stress that has an allowable value of its own."""

    english: str
    german: str
    argument: str
    in_deck: bool = False


CONCRETE = Subject("concrete", "Beton", "allowable_concrete")
TENSION = Subject("concrete tension", "Betonzug", "allowable_tension")
STEEL = Subject("steel", "Stahl", "allowable_steel")
PRESTRESSED = Subject("prestressed steel", "Spannstahl", "allowable_prestressed_steel")
SHEAR = Subject("shear", "Schub", "allowable_shear")
DECK = Subject("deck concrete", "Aufbeton", "allowable_deck_concrete", in_deck=True)
DECK_TENSION = Subject("deck tension", "Zug im Aufbeton", "allowable_deck_tension", in_deck=True)
DECK_STEEL = Subject("deck steel", "Stahl im Aufbeton", "allowable_steel", in_deck=True)


@dataclass(frozen=True)
class Stress:
    """One stress of a check, with its sign."""

    subject: Subject
    value: Array
    allowable: Array | None
    depth: Any = 0.0
    layer: int | None = None
    present: Any = True
    """False where a layer has no area, or is of the other kind of steel. The value is then 0."""

    @property
    def utilisation(self) -> Any:
        """Infinite where there is a stress and none is allowed; zero with no allowable value."""
        if self.allowable is None:
            return 0 * abs(self.value)
        none_allowed = self.allowable == 0
        share = abs(self.value) / (self.allowable + none_allowed)
        return np.where(none_allowed & (share > 0), np.inf, share)[()]


@dataclass(frozen=True)
class Omission:
    """Something that was not checked."""

    where: Any
    english: str
    german: str
    is_a_stress: bool = False
    """Whether a stress of this very state went unchecked, so that the section cannot pass."""


def normal_stresses(
    state: State,
    allowables: Mapping[Subject, Array | None],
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
        yield Stress(subject, stress * (sign * stress > noise) + 0.0, allowables[subject], depth)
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
                    subject, stress * present + 0.0, allowables[subject], depth, i, present
                )


def without_allowable(stresses: tuple[Stress, ...]) -> Iterator[Omission]:
    """An omission for each kind of stress that exists and has no allowable value."""
    for subject in dict.fromkeys(s.subject for s in stresses if s.allowable is None):
        yield Omission(
            reduce(np.logical_or, (s.value != 0 for s in stresses if s.subject == subject)),
            f"{subject.english} (no allowable stress was given)",
            f"{subject.german} (keine zulässige Spannung angegeben)",
            is_a_stress=True,
        )
