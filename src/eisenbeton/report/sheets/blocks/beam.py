"""The inputs and assumptions on the sheet of a beam."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise, zip_longest

import numpy as np

from ....analysis.beam.loading import Loading
from ....analysis.beam.section_result import sides_differ
from ....analysis.beam.solved import SolvedBeam
from ....analysis.beam.spans import Spans
from ....analysis.section.uncracked import UncrackedSolution, solve_uncracked
from ....core import Text
from ....model.beam import LEFT, RIGHT, PlainBeam, Sides, Zone
from ....model.beam_parts import PlainBondedTendon
from ....model.loads import PlainLiveLoad, PlainLoad, PlainPointLoad
from ....units import Array, kinds
from ....units.types import NIL, Indices
from ...document.page import Cell, Page, Value
from . import creep, elastic, stages
from .free_strain import free_strain_input
from .parts import part_inputs
from .section import section_inputs
from .tendon import POSITION, tendon_assumptions, tendon_inputs

_SUPPORTED = Text(
    "The beam slides and turns freely on its supports, but cannot lift off. They are numbered "
    "from the left. Shear strain is left out. Tension and sagging are positive, and so "
    "are downward loads and deflections and upward reactions. Depths run down from the top of "
    "the concrete.",
    "Der Träger ist auf seinen Stützen, von links gezählt, frei drehbar und "
    "verschieblich, hebt aber nicht ab. Schubverformungen bleiben außer Ansatz. Positiv sind Zug, "
    "Momente mit Zug unten, Lasten und Durchbiegungen nach unten sowie Auflagerkräfte nach oben. "
    "Tiefen zählen von der Oberkante des Betons.",
)
_FIXED = Text(
    "A fixed end cannot turn, but is free to slide.",
    "Ein eingespanntes Ende kann sich nicht drehen, ist aber verschieblich.",
)
SHORT_TERM = Text(
    "A live load and a free strain come after all creep, and act too briefly to creep.",
    "Verkehrslast und freie Dehnung wirken nach dem Kriechen und so kurz, dass sie nicht kriechen.",
)
_MOVING = Text(
    "The live load is placed anew for each value, by that value's influence line. Its distributed "
    "part covers only the lengths on which it does harm. Its axles keep their spacing, travel both "
    "ways, and may stand partly or wholly off the beam.",
    "Die Verkehrslast wird für jeden Wert nach dessen Einflusslinie neu aufgestellt. Die "
    "Streckenlast steht nur dort, wo sie ungünstig wirkt. Die Achsen behalten ihre Abstände, "
    "fahren in beiden Richtungen und dürfen ganz oder teilweise neben dem Träger stehen.",
)
_BOTH_SIDES = Text(
    "A position that stands twice in a table is meant just to its left and just to its right. The "
    "shear force leaves out the upward part of an inclined tendon's own force.",
    "Steht ein Ort zweimal in einer Tabelle, so gilt er knapp links und knapp rechts davon. Die "
    "Querkraft enthält den lotrechten Anteil der geneigten Spannkraft nicht.",
)
_JOINED = Text(
    "The spans take all their load and prestress as simple beams, and are joined just after.",
    "Die Felder erhalten Last und Vorspannung als Einfeldträger und werden dann verbunden.",
)
_JOINED_LATER = Text(
    "The spans are simple beams until they are joined, just after the load of that stage. The "
    "joint is as stiff as the section beside it, and takes moments of either sign.",
    "Die Felder sind Einfeldträger, bis sie nach der Last des betreffenden Bauschritts verbunden "
    "werden. Die Fuge ist so steif wie der Querschnitt daneben und nimmt Momente beider "
    "Vorzeichen auf.",
)
JOINT = Text(
    "The spans' own bars, strands and tendons end at a joint, so a joint has no prestress. Only "
    "the joint's bars cross it, with those of a deck that is not cast earlier, and any steel "
    "girder. The joint's life begins when the spans are joined.",
    "Bewehrung und Spannglieder der Felder enden an der Fuge; diese ist also nicht vorgespannt. "
    "Nur die Fugenbewehrung kreuzt sie, dazu die Bewehrung eines nicht früher hergestellten "
    "Aufbetons und ein Stahlträger. Für die Fuge zählt die Zeit ab dem Verbinden der Felder.",
)


def support_name(i: int) -> Text:
    return Text(f"Support {i}", f"Stütze {i}")


def numbers(spans: Spans, nodes: range) -> list[int]:
    """The sheet's numbers of these nodes. No redundant may be 0, which marks the gaps."""
    return [node + (spans.ends[0] == "fixed") for node in nodes]


def short_term_name(solved: SolvedBeam) -> Text:
    name = solved.short_term_name
    assert name is not None
    return name


def short_term_steps(solved: SolvedBeam, x: Array, side: Sides = RIGHT) -> UncrackedSolution:
    """Of the short-term actions on the first concrete. With a deck, only its inputs hold."""
    section, actions = solved.loading.beam.section_at(x, side), solved.actions
    slack = (replace(each, prestress=NIL, post_tensioned=False) for each in section.layers)
    return solve_uncracked(
        replace(section, layers=tuple(slack)),
        NIL,
        solved.short_term_at(x, side).moment,
        profile=actions.free_strain,
        in_steel=actions.in_steel,
    )[1]


def force_names(solved: SolvedBeam) -> tuple[Text, Text, Text]:
    """Of a tendon's three forces."""
    return (
        Text("before anchoring", "vor dem Verankern"),
        Text("after anchoring", "nach dem Verankern"),
        solved.when if solved.after_creep else Text("under sustained load", "unter Dauerlast"),
    )


def stations(solved: SolvedBeam, tendons: Iterable[PlainBondedTendon]) -> tuple[Array, Indices]:
    """The positions and sides of a table's rows: nodes, midspans and these tendons' points.

    A position has two rows where the section or the shear force steps.
    """
    beam = solved.loading.beam
    nodes = np.array(beam.nodes)
    points = [x for tendon in tendons for x in tendon.positions]
    x = np.unique(np.minimum(np.r_[nodes, (nodes[1:] + nodes[:-1]) / 2, points], beam.length))
    x = x[np.r_[True, np.diff(x) > 1e-9 * beam.length]]
    steps = np.broadcast_to(sides_differ(solved, x), x.shape)
    for tendon in tendons:
        steps = steps | (tendon.is_at(beam.beside(x, LEFT)) != tendon.is_at(beam.beside(x, RIGHT)))
    if not points:
        steps = steps | (abs(solved.shear_at(x, LEFT) - solved.shear_at(x, RIGHT)) > 1e-3)
    rows = [
        (at, side) for at, two in zip(x, steps, strict=True) for side in (LEFT, RIGHT)[not two :]
    ]
    found = np.array(rows)
    return found[:, 0], found[:, 1].astype(np.intp)


def beam_inputs(page: Page, solved: SolvedBeam) -> None:
    loading = solved.loading
    page.heading(Text("Inputs", "Eingaben"))
    _supports(page, loading)
    load_table(page, Text("Load", "Last"), loading.loads)
    load_table(page, Text("Of that, at anchoring", "Davon beim Verankern"), loading.transfer_loads)
    if loading.is_built_in_steps:
        _stages(page, loading)
    if solved.short_term:
        load_table(page, Text("Live load", "Verkehrslast"), solved.actions.loads)
        for assumed in free_strain_input(page, short_term_steps(solved, loading.beam.nodes[0])):
            page.text(assumed)
    if solved.moving:
        _moving_load(page, solved.moving)
    if solved.after_creep:
        creep.law_inputs(page, loading.law)
    for i, zone in enumerate(loading.beam.zones):
        _section(page, zone, is_stretch=i > 0)
    _joint_bars(page, loading.beam)
    for i, tendon in enumerate(loading.beam.tendons, 1):
        tendon_inputs(page, i, tendon)
    for casting in loading.timeline.castings:
        part_inputs(page, casting)


def _moving_load(page: Page, load: PlainLiveLoad) -> None:
    """As it was given, and with its factor."""
    rows: list[list[Cell]] = []
    if load.intensity is not None:
        sizes = (Value(x, kinds.LINE_LOAD) for x in (load.intensity, load.intensity * load.factor))
        rows.append([Text("Distributed load", "Streckenlast"), None, None, *sizes, None])
    for i, (force, gap) in enumerate(zip_longest(load.axles, load.spacings), 1):
        sizes = (Value(x, kinds.FORCE) for x in (force, force * load.factor))
        behind = None if gap is None else Value(gap, kinds.SPAN)
        rows.append([Text("Axle {}", "Achse {}").format(i), *sizes, None, None, behind])
    factored = Text("With the factor", "Mit Faktor") if load.factor != 1 else None
    head = [
        Text("Moving live load", "Bewegliche Verkehrslast"),
        *(Text("Force", "Kraft"), factored, Text("Intensity", "Größe"), factored),
        Text("To the next axle", "Zur nächsten Achse"),
    ]
    shown = [i for i, words in enumerate(head) if words]
    page.table(list(filter(None, head)), ([row[i] for i in shown] for row in rows))
    if factored:
        page.given(Text("Its factor", "Ihr Faktor"), "φ_q", load.factor, kinds.NUMBER)


def _joint_bars(page: Page, beam: PlainBeam) -> None:
    rows: list[list[Cell]] = [
        [
            bar.bars or str(i),
            Value(bar.area, kinds.AREA),
            Value(bar.depth, kinds.LENGTH),
            Value(bar.steel.modulus, kinds.STRESS),
        ]
        for i, bar in enumerate(beam.joint_bars, 1)
        if bar.area > 0
    ]
    head = [Text("Bars across the joints", "Fugenbewehrung"), Text("Area", "Fläche")]
    page.table([*head, Text("Depth", "Tiefe"), Text("Modulus", "E-Modul")], rows, given=True)


def _stages(page: Page, loading: Loading) -> None:
    words = Text("Of that, on the steel girder alone", "Davon auf den Stahlträger allein")
    load_table(page, words, loading.unpropped)
    rows: list[list[Cell]] = [
        [
            stages.stage_name(i + 1),
            Value(time, kinds.NUMBER),
            stages.what_hardens(loading.timeline, i),
            Text("are joined", "werden verbunden") if loading.joined_at == i else None,
        ]
        for i, time in enumerate(loading.timeline.times)
    ]
    head = [
        Text("Stages", "Bauschritte"),
        Text("At `φ`", "Bei `φ`"),
        Text("Then", "Danach"),
    ]
    page.table([*head, Text("The spans", "Die Felder")], rows, given=True)
    for i, loads in enumerate(loading.added, 1):
        load_table(page, Text(f"Further load at stage {i}", f"Zusatzlast im Bauschritt {i}"), loads)


def beam_assumptions(page: Page, solved: SolvedBeam) -> None:
    loading = solved.loading
    beam = loading.beam
    found = [elastic.PLANE, _SUPPORTED, *[_FIXED] * ("fixed" in beam.ends), _BOTH_SIDES]
    if loading.is_built_in_steps:
        bare = bool(loading.unpropped)
        found += stages.staged_assumptions(loading.timeline, unpropped=bare, live=False)
        found += [_JOINED_LATER] * (loading.joined_at is not None)
    elif solved.after_creep:
        found += creep.law_assumptions(loading.law)
    found += [SHORT_TERM] * bool(solved.short_term_name) + [_MOVING] * bool(solved.moving)
    found += [_JOINED] * loading.joined_after_loading
    found += [JOINT] * bool(beam.joints) + tendon_assumptions(beam.tendons)
    for start, end in pairwise(sorted(set(beam.breaks()))):
        found += elastic.steel_assumptions(beam.section_at((start + end) / 2))[1:]
    page.assumptions(*dict.fromkeys(found))


def _supports(page: Page, loading: Loading) -> None:
    spans, settlements = loading.spans, (loading.settlement, loading.gradual_settlement)
    nodes, ends = spans.nodes, {0: spans.ends[0], len(spans.nodes) - 1: spans.ends[1]}
    rows: list[list[Cell]] = []
    for node, i in enumerate(numbers(spans, range(len(nodes)))):
        name, settled = support_name(i), node - spans.supported.start
        if ends.get(node) == "fixed":
            name = creep.joined(name, Text("fixed", "eingespannt"))
        held = node in spans.supported
        rows.append(
            [
                name if held else Text("Free end", "Freies Ende"),
                Value(nodes[node], kinds.SPAN),
                Value(nodes[node] - nodes[node - 1], kinds.SPAN, f"l_{node}") if node else None,
                *(
                    Value(x[settled], kinds.LENGTH) if held and any(x) else None
                    for x in settlements
                ),
            ]
        )
    head = [
        Text("Supports", "Stützen"),
        POSITION,
        Text("Span `l` to its left", "Stützweite `l` links davon"),
        Text("Sudden settlement", "Plötzliche Senkung"),
        Text("Gradual settlement", "Allmähliche Senkung"),
    ]
    page.table(head, rows, given=True)


def load_table(page: Page, name: Text, loads: tuple[PlainLoad, ...]) -> None:
    rows: list[list[Cell]] = []
    for load in loads:
        if isinstance(load, PlainPointLoad):
            force, at = Value(load.force, kinds.FORCE), Value(load.position, kinds.SPAN)
            rows.append([Text("Point load", "Einzellast"), force, None, at, None])
        else:
            intensity = Value(load.intensity, kinds.LINE_LOAD)
            ends = (Value(x, kinds.SPAN) for x in (load.start, load.end))
            rows.append([Text("Distributed load", "Streckenlast"), None, intensity, *ends])
    head = [
        name,
        Text("Force", "Kraft"),
        Text("Intensity", "Größe"),
        Text("At or from", "Bei oder von"),
    ]
    page.table([*head, Text("To", "Bis")], rows, given=True)


def _section(page: Page, zone: Zone, *, is_stretch: bool) -> None:
    start, end = (page.view.quantity(x, kinds.SPAN, 6) for x in (zone.start, zone.end))
    words = Text(f"Section from {start} to {end}", f"Querschnitt von {start} bis {end}")
    own = tuple(layer for layer in zone.section.layers if layer.steel.modulus)
    page.heading(words if is_stretch else Text("Section", "Querschnitt"))
    second_heading = len(page.blocks)
    section_inputs(page, replace(zone.section, layers=own))
    del page.blocks[second_heading]
    for counting in elastic.steel_assumptions(replace(zone.section, displaced=(zone.deduct,)))[:1]:
        page.text(counting)
