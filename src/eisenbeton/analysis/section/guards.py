"""The one place that decides what an elastic analysis warns of, in each state that it rests on."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core import Notice, Reader, Text, anywhere, require
from ...core.text import joined
from ...model.geometry import Line
from ...model.materials import PlainConcrete
from ...model.section import PlainSection
from ...units import Array, Given, InputWarning, kinds
from ...units.types import NIL, Flags, Real
from .elastic import locked_prestress
from .state import State

ORDINARY_TENSILE_STRENGTH = 3.0
"""In N/mm². It stands in where neither the tensile nor the compressive strength is given."""

_AT_ANCHORING = Text("at anchoring", "beim Verankern")
_BEFORE_CREEP = Text("before creep", "vor dem Kriechen")
_AFTER_CREEP = Text("after creep", "nach dem Kriechen")
_NO_TRANSFER_LOAD = Text(
    "; if self-weight acts by then, give it⟦ as transfer_moment or transfer_load⟧",
    "; wirkt dabei schon das Eigengewicht, ist es anzugeben",
)


def refuse_blank(**loads: object) -> None:
    """An empty cell of a schedule gives None, and no verdict may rest on taking that as zero."""
    for name, load in loads.items():
        require(load is not None, f"{name} is None; give its value, or 0 if there is no such load")


def read_transfer_moment(
    read: Reader, section: PlainSection, transfer_moment: Given, moment: Array | None
) -> Array:
    """Read the part of a moment that acts as post-tensioned steel is anchored."""
    early = read.signed("transfer_moment", transfer_moment, kinds.MOMENT)
    if anywhere(early):
        read.require(
            any(layer.post_tensioned for layer in section.layers),
            "transfer_moment matters only to post-tensioned layers, and the section has none; "
            "give the whole moment as moment",
        )
        if moment is not None:
            read.warn(more_than_the_whole("transfer_moment", early, "moment", moment))
    return early


def more_than_the_whole(name: str, part: Real, whole_name: str, whole: Real) -> Notice:
    """For a load at transfer that seems to have been left out of the whole load."""
    return Notice(
        np.abs(part) > np.abs(whole) * (1 + 1e-9),
        Text(
            f"`{name}` is more than `{whole_name}`, of which it is a part; include it in "
            f"`{whole_name}`",
            f"`{name}` ist größer als `{whole_name}`, muss aber darin enthalten sein",
        ),
        category=InputWarning,
    )


def warn_of_overstress(read: Reader, state: State, transfer_moment: Array) -> None:
    """Warn of every strength that a section exceeds on its way to this state."""
    for notice in overstress_on_the_way(transfer_moment, state):
        read.warn(notice)


def overstress_on_the_way(
    transfer_moment: Array, loaded: State, crept: State | None = None
) -> Iterator[Notice]:
    """A notice for each strength at anchoring, under the loads and, if given, after creep.

    ``crept`` may be ``loaded`` itself, where an analysis of creep has none to follow.
    """
    yield from overstress_at_anchoring(loaded.section, transfer_moment)
    if crept is None:
        yield from overstress(loaded)
        return
    yield from overstress(loaded, _BEFORE_CREEP)
    if crept is not loaded:
        yield from overstress(crept, _AFTER_CREEP)


def overstress_at_anchoring(section: PlainSection, transfer_moment: Array) -> Iterator[Notice]:
    """Every later stress of post-tensioned steel rests on this state being uncracked and linear."""
    anchoring = locked_prestress(section, transfer_moment).anchoring
    if anchoring is None:
        return
    stress = anchoring.stress
    strain = stress * (1 / section.concrete.modulus)
    steel = tuple(
        Line(layer.prestress, 0.0) + strain * (layer.steel.modulus * (not layer.post_tensioned))
        for layer in section.layers
    )
    state = State(section, 0 * transfer_moment, transfer_moment, strain, stress, steel)
    stressed = sum(x.area * x.prestress for x in section.layers if x.post_tensioned) > 0
    mend = "" if anywhere(transfer_moment) else _NO_TRANSFER_LOAD
    for notice in overstress(state, _AT_ANCHORING):
        yield replace(notice, where=notice.where & stressed, words=joined((notice.words, mend), ""))


def overstress(state: State, when: Text | None = None) -> Iterator[Notice]:
    """A notice for each strength of each part, with the values ``stress`` and ``limit``."""
    lead = Text("", "") if when is None else Text(f"{when.en}, ", f"{when.de}: ")
    yield from _overstress_of_one(state, lead)
    for part in state.added:
        name, then = (
            part.kind.name,
            Text(", ", ": ") if when is None else Text(f" {lead.en}", f" {lead.de}"),
        )
        where = Text(f"in the {name.en}{then.en}", f"im {name.de}{then.de}")
        yield from _overstress_of_one(part.state, where)


def _overstress_of_one(state: State, lead: Text) -> Iterator[Notice]:
    """``lead`` begins each notice. Putting it in afterwards is much slower."""
    concrete = state.section.concrete
    least = greatest = NIL
    for _, stress in state.fibres():
        least, greatest = np.minimum(least, stress), np.maximum(greatest, stress)
    if not state.cracked:
        yield from _cracking(lead, concrete, greatest, rounding=1e-9 * (greatest - least))
    else:
        yield from _ducts_in_compression(lead, state)
    yield _past(lead, "the concrete", "im Beton", least, concrete.strength, kinds.CONCRETE_STRENGTH)
    for i, (layer, line) in enumerate(zip(state.section.layers, state.steel, strict=True)):
        stress = np.maximum(abs(line.at(layer.top)), abs(line.at(layer.bottom))) * (layer.area > 0)
        name, limit = f"layers[{i}]", layer.steel.elastic_limit
        yield _past(lead, name, f"in {name}", stress, limit, kinds.STEEL_STRENGTH)


def likely_tensile_strength(concrete: PlainConcrete) -> Real:
    """The tensile strength for a warning, never for a result: the given one, or an estimate.

    The estimate is the mean tensile strength of EN 1992-1-1:2004, Table 3.1, where the compressive
    strength is known. In a beam's sections, a strength that is not given is infinite.
    """
    likely: Real = ORDINARY_TENSILE_STRENGTH
    if (f := concrete.strength) is not None:
        mean = np.where(f <= 50, 0.3 * f ** (2 / 3), 2.12 * np.log1p((f + 8) / 10))
        likely = np.where(np.isinf(f), likely, mean)[()]
    given = concrete.tensile_strength
    return likely if given is None else np.where(np.isinf(given), likely, given)[()]


class Cracking(Notice):
    """The notice that concrete which was taken as uncracked would crack."""


def would_crack(state: State) -> Flags:
    """Where a state that was taken as uncracked has more tension than its concrete bears."""
    cracks: Flags = np.False_
    for notice in overstress(state):
        if isinstance(notice, Cracking):
            cracks = cracks | notice.where
    return cracks


def likely_modulus(concrete: PlainConcrete) -> Array:
    """For a warning too: the given modulus, or the mean one of that table. It needs a strength."""
    assert concrete.strength is not None
    if not anywhere(concrete.modulus != concrete.modulus):
        return concrete.modulus
    return 22_000 * (concrete.strength / 10 + 0.8) ** 0.3


def _cracking(
    lead: Text, concrete: PlainConcrete, tension: Array, rounding: Array
) -> Iterator[Notice]:
    given, limit = concrete.tensile_strength, likely_tensile_strength(concrete)
    cracks = tension > limit + rounding
    values = {"stress": (tension, kinds.STRESS), "limit": (limit, kinds.STRESS)}
    if given is not None:
        yield Cracking(
            cracks & np.isfinite(given),
            Text(
                lead.en
                + "the concrete's tension of {stress} exceeds its tensile strength of {limit}, so "
                "the section would crack and an uncracked analysis does not hold",
                lead.de
                + "die Betonzugspannung von {stress} übersteigt die Zugfestigkeit von {limit}; der "
                "Querschnitt reißt, und die Berechnung im Zustand I gilt nicht",
            ),
            values,
        )
    yield Cracking(
        cracks & (given is None or np.isinf(given)),
        Text(
            lead.en
            + "the concrete's tension of {stress} exceeds the {limit} that such concrete usually "
            "bears (no tensile_strength was given), so the section would crack and an uncracked "
            "analysis does not hold",
            lead.de + "die Betonzugspannung von {stress} übersteigt die {limit}, die solcher Beton "
            "gewöhnlich aufnimmt (eine Zugfestigkeit ist nicht angegeben); der Querschnitt reißt, "
            "und die Berechnung im Zustand I gilt nicht",
        ),
        values,
    )


def _ducts_in_compression(lead: Text, state: State) -> Iterator[Notice]:
    """Where a duct lies in cracked concrete, its grout carries nothing and the result is exact."""
    if holes := state.section.grout():
        carried = sum(-state.stress_at(layer.depth) * area for layer, area in holes)
        yield Notice(
            carried > 0,
            Text(
                lead.en
                + "ducts lie in the compression zone, where a cracked analysis counts them as "
                "concrete that carries {force}; their grout came too late for that⟦, so use "
                "uncracked⟧",
                lead.de
                + "Hüllrohre liegen in der Druckzone und zählen im Zustand II als Beton, der "
                "{force} trägt; dafür kam der Einpressmörtel zu spät",
            ),
            {"force": (carried, kinds.FORCE)},
        )


def _past(
    lead: Text, english: str, german: str, stress: Array, limit: Real | None, kind: kinds.Kind
) -> Notice:
    words = Text("its limit of {limit}", "die Grenze von {limit}")
    if limit is None:
        assert kind.usual is not None
        limit = kind.usual[1]
        words = Text("the strength of any such material", "jede Festigkeit dieses Baustoffs")
    return Notice(
        abs(stress) > limit * (1 + 1e-9),
        Text(
            lead.en
            + f"the stress of {{stress}} in {english} exceeds {words[0]}, so an elastic analysis "
            "does not hold; check the loads, their signs and their units",
            lead.de + f"die Spannung von {{stress}} {german} übersteigt {words[1]}; die elastische "
            "Berechnung gilt nicht. Lasten, Vorzeichen und Einheiten prüfen",
        ),
        {"stress": (abs(stress), kinds.STRESS), "limit": (limit, kinds.STRESS)},
        beyond_strength=True,
    )
