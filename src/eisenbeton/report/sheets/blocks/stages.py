"""The life of a staged section on a sheet, stage by stage."""

from dataclasses import dataclass

from ....analysis.creep.guards import AFTER, BEFORE, just_after
from ....analysis.creep.timeline import Phase, Timeline
from ....analysis.section.changes import on_bare_girders
from ....analysis.section.state import State
from ....analysis.section.uncracked import UncrackedSolution
from ....core import Text
from ....core.text import joined
from ....units import kinds
from ....units.types import Real
from ...document.page import Cell, Page, Value
from . import creep
from .parts import Symbols, bars, hardening_steps, part_inputs, points
from .section import Part, transformed_section
from .stage_steps import CURVATURE, Step, moment_steps, period_steps, restated
from .uncracked import uncracked_steps

LIVE_MOMENT = Text("Live moment", "Moment aus Verkehrslast")
LIVE = Text(
    "The live load comes after all creep, and acts too briefly to creep itself.",
    "Die Verkehrslast wirkt nach dem Kriechen, und zu kurz, um selbst Kriechen zu erzeugen.",
)
STAGED = Text(
    "The concrete carries tension (state I). The time of a stage is the creep coefficient `φ` that "
    "the first concrete has reached by then, and the stage's load stays. Shrinkage and relaxation "
    "grow in step with creep, as in Djurić's /2/.",
    "Der Beton nimmt Zug auf (Zustand I). Der Zeitpunkt eines Bauschritts ist die Kriechzahl `φ`, "
    "die der erste Beton bis dahin erreicht hat; seine Last wirkt dauernd. Schwinden und "
    "Relaxation verlaufen affin zum Kriechen, wie bei Djurić /2/.",
)
_ADDED = Text(
    "The {} hardens free of stress just after the load of its stage, and does not slip. It then "
    "creeps and shrinks in step with the creep that is left to the first concrete. Depths still "
    "run from the top of the first concrete, and are negative above it.",
    "Der {} erhärtet spannungsfrei, nachdem die Last seines Bauschritts aufgebracht ist, und "
    "liegt in starrem Verbund. Er kriecht und schwindet dann affin zum restlichen Kriechen des "
    "ersten Betons. Tiefen zählen weiter von dessen Oberkante und sind darüber negativ.",
)
UNPROPPED = Text(
    "The steel girder is not propped, and carries the wet slab alone.",
    "Der Stahlträger ist nicht unterstützt und trägt den Frischbeton allein.",
)
_HOW = Text(
    "All above is the state before creep. In each period that follows, every concrete tends to a "
    "free strain `ε` by creep and shrinkage. The forces that would prevent it are released on the "
    "transformed section.",
    "Bis hierher gilt der Zustand vor dem Kriechen. In jedem folgenden Zeitraum strebt jeder Beton "
    "durch Kriechen und Schwinden eine freie Dehnung `ε` an. Die Kräfte, die sie verhindern "
    "würden, werden auf den ideellen Querschnitt angesetzt.",
)
_MEANS = Text(
    "The concrete creeps under its mean stress `σ_m` over the period. That mean comes from the "
    "exact solution, for which there is no short formula. For a check by hand throughout, use the "
    'sheet of method="djuric".',
    "Der Beton kriecht unter seiner mittleren Spannung `σ_m` im Zeitraum. Dieses Mittel stammt aus "
    "der strengen Lösung, für die es keine kurze Formel gibt. Zur durchgehenden Handkontrolle "
    'dient das Blatt für method="djuric".',
)


@dataclass(frozen=True)
class History:
    """One case of a staged section, with none of the stages that have not come."""

    hardened: State
    """What the first loading does once the concrete has hardened."""
    working: UncrackedSolution
    unpropped: Real | None
    timeline: Timeline
    phases: tuple[Phase, ...]
    stops_early: bool = False

    @property
    def initial(self) -> State:
        return self.phases[0].start

    @property
    def live(self) -> Real:
        return _added(self.phases[-1])


def _added(phase: Phase) -> Real:
    return phase.loaded.moment - phase.crept.moment


def stage_name(i: int) -> Text:
    return Text(f"Stage {i}", f"Bauschritt {i}")


def staged_assumptions(timeline: Timeline, *, unpropped: bool, live: bool) -> list[Text]:
    found = [STAGED, creep.METHODS[timeline.law.method], *[UNPROPPED] * unpropped]
    added = (_ADDED.format(casting.part.kind.name) for casting in timeline.castings)
    return [*found, *added, *[LIVE] * live]


def what_hardens(timeline: Timeline, stage: int) -> Text | None:
    """For the table of the stages."""
    names = (each.part.kind.name for each in timeline.castings if each.stage == stage)
    found = [Text("the {} hardens", "der {} erhärtet").format(name) for name in names]
    return joined(found) if found else None


def staged_inputs(page: Page, life: History) -> list[Text]:
    """The inputs that follow those of the first section. Returns what is assumed of them."""
    timeline, bare = life.timeline, life.unpropped or 0.0
    words = Text("Moment at the first loading", "Moment bei Erstbelastung")
    page.given(words, "M_0" if bare else "M", life.initial.moment, kinds.MOMENT)
    words = Text("Its part on the steel girder alone", "Davon auf den Stahlträger allein")
    page.given(words, "M_a0", bare, kinds.MOMENT, optional=True)
    normal = life.initial.normal
    page.given(Text("Normal force", "Normalkraft"), "N", normal, kinds.FORCE, optional=True)
    words = Text("Its part that acts at anchoring", "Davon beim Verankern wirksam")
    if bare:
        words = Text("Further part that acts at anchoring", "Weiterer Anteil beim Verankern")
    page.given(words, "M_t", life.working.transfer_moment, kinds.MOMENT, optional=True)
    page.given(LIVE_MOMENT, "M_q", life.live, kinds.MOMENT, optional=True)
    creep.law_inputs(page, timeline.law)
    rows: list[list[Cell]] = [
        [
            stage_name(i + 1),
            Value(time, kinds.NUMBER, f"φ_{i + 1}"),
            Value(_added(phase), kinds.MOMENT, f"M_g{i + 1}"),
            what_hardens(timeline, i),
        ]
        for i, (time, phase) in enumerate(zip(timeline.times, life.phases, strict=False))
    ]
    head = [
        Text("Stages", "Bauschritte"),
        Text("At `φ`", "Bei `φ`"),
        _FURTHER,
        Text("Then", "Danach"),
    ]
    page.table(head, rows, given=True)
    for casting in timeline.castings:
        part_inputs(page, casting)
    return staged_assumptions(timeline, unpropped=bool(bare), live=bool(life.live))


def staged_steps(page: Page, life: History) -> None:
    """From the first loading to the stresses that have the tag ``t``, and any live moment."""
    _stage_by_stage(page, life, _first_loading(page, life))
    _overview(page, life)


_FURTHER = Text("Further moment `M_g`", "Zusätzliches Moment `M_g`")


def _first_loading(page: Page, life: History) -> str:
    """Returns the tag of the state before creep."""
    if life.unpropped:
        page.heading(Text("After the slab has hardened", "Nach dem Erhärten der Platte"))
        words = Text("Moment on the composite section", "Moment auf den Verbundquerschnitt")
        page.step(words, "M = M_0 - M_a0", life.hardened.moment, kinds.MOMENT)
    was_interim, page.interim = page.interim, True
    uncracked_steps(page, life.hardened, life.working)
    page.interim = was_interim
    if not life.unpropped:
        return ""
    section = life.initial.section
    page.heading(
        Text("The steel girder under the wet slab", "Der Stahlträger unter dem Frischbeton")
    )
    girders = [i for i in bars(section) if section.layers[i - 1].is_girder]
    reference, modulus = f"E_s{girders[0]}", section.layers[girders[0] - 1].steel.modulus
    times = {i: f"E_s{i} / {reference} * " * (i != girders[0]) for i in girders}
    steel = [Part(f"{n}A_s{i}", f"d_{i}", f"{n}I_s{i}") for i, n in times.items()]
    words = Text("Area of the steel alone", "Fläche des Stahls allein")
    transformed_section(page, on_bare_girders(section) * (1 / modulus), steel, "a0", words)
    bent = life.initial.strain.slope - life.hardened.strain.slope
    page.step(CURVATURE, f"κ_a0 = M_a0 / ({reference} * I_a0)", bent, kinds.CURVATURE)
    for point in points(life.hardened):
        place = point.place
        if place.layer is None or place.layer + 1 not in girders:
            page.alias(f"σ_{place.tag}_0", f"σ_{place.tag}")
            continue
        more = f"{point.modulus} * κ_a0 * ({place.symbol} - z_a0)"
        equation = f"σ_{place.tag}_0 = σ_{place.tag} + {more}"
        words = creep.joined(place.words, BEFORE)
        page.step(words, equation, point.stress(life.initial), kinds.STRESS)
    words = creep.joined(CURVATURE, BEFORE)
    page.step(words, "κ_0 = κ + κ_a0", life.initial.strain.slope, kinds.CURVATURE)
    return "0"


def _passes(phase: Phase) -> bool:
    """Whether anything happens in a period."""
    grows = any(law.creep or law.shrinkage or law.relaxation for law in phase.laws)
    return grows or phase.crept.moment != phase.start.moment


def _stage_by_stage(page: Page, life: History, tag: str) -> None:
    timeline, (*staged, last) = life.timeline, life.phases
    if any(map(_passes, life.phases)):
        page.heading(Text("Resistance to creep", "Widerstand gegen das Kriechen"))
        page.text(_HOW)
        if timeline.law.ageing is None:
            page.text(_MEANS)
        creep.net_concrete(page, life.initial.section)
    for i, phase in enumerate(staged, 1):
        if _passes(phase):
            page.heading(Text(f"Creep up to stage {i}", f"Kriechen bis Bauschritt {i}"))
            _period(page, timeline, i - 1, phase, Step(phase.start, phase.crept, tag, f"{i}a"))
            tag = f"{i}a"
        casts = [k for k, casting in enumerate(timeline.castings) if casting.stage == i - 1]
        if _added(phase) or casts:
            page.heading(stage_name(i))
        if _added(phase):
            moment_steps(page, Step(phase.crept, phase.loaded, tag, f"{i}b"), f"M_g{i}")
            tag = f"{i}b"
        for k in (k for k in casts if phase.loaded.added[k].bonded):
            hardening_steps(page, phase.loaded, k)
            new = (point for point in points(phase.loaded) if point.part == k + 1)
            page.absent(*(f"σ_{point.place.tag}" + (tag and f"_{tag}") for point in new))
    when = AFTER
    if life.stops_early:
        when = just_after(len(staged) - 1) if staged else BEFORE
    if _passes(last):
        page.heading(Text("Creep up to the end", "Kriechen bis zum Ende"))
        _period(page, timeline, len(staged), last, Step(last.start, last.crept, tag, "t", when))
    else:
        page.heading(Text(f"Stresses {when[0]}", f"Spannungen {when[1]}"))
        restated(page, last.crept, tag, "t", when)
    if life.live:
        live_steps(page, last.crept, last.loaded)


def live_steps(page: Page, crept: State, loaded: State) -> None:
    """From the stresses after creep, which have the tag ``t``, to those under ``M_q``."""
    page.heading(Text("Live load", "Verkehrslast"))
    when = Text("with the live load", "mit Verkehrslast")
    moment_steps(page, Step(crept, loaded, "t", "q", when), "M_q")


def _period(page: Page, timeline: Timeline, index: int, phase: Phase, step: Step) -> None:
    """What grows in the period, and then the section's response."""
    law = phase.laws[0]
    end = "φ" if index == len(timeline.times) else f"φ_{index + 1}"
    share = " * Δφ_c / φ" if timeline.law.creep else ""
    gains: list[tuple[Text, str, Real, kinds.Kind]] = [
        (
            creep.CAUSES["cc"],
            f"Δφ_c = {end}" + f" - φ_{index}" * bool(index),
            law.creep,
            kinds.NUMBER,
        ),
        (creep.CAUSES["cs"], f"Δε_c = ε_sh{share}", law.shrinkage, kinds.FREE_STRAIN),
        (creep.CAUSES["pr"], f"Δσ_r = σ_r{share}", law.relaxation, kinds.STRESS),
    ]
    for casting, own in zip(timeline.castings, phase.laws[1:], strict=True):
        if casting.stage >= index or casting.is_wet:
            continue
        symbols, mark = Symbols(casting.part.kind), casting.part.kind.mark
        left = timeline.law.creep > timeline.times[casting.stage]
        share = f" * Δφ_c / (φ - φ_{casting.stage + 1})" * bool(left)
        words = symbols.said("Creep of the {}", "Kriechen des {}s")
        gains.append((words, f"Δφ_{mark} = φ_{mark}{share}", own.creep, kinds.NUMBER))
        words = symbols.said("Shrinkage of the {}", "Schwinden des {}s")
        gains.append((words, f"Δε_{mark} = ε_sh{mark}{share}", own.shrinkage, kinds.FREE_STRAIN))
    for words, equation, value, kind in gains:
        if value:
            page.step(words, equation, value, kind)
        else:
            page.absent(equation.partition(" ")[0])
    words = Text("Change of the beam's moment", "Änderung des Moments im Träger")
    page.given(words, "ΔM", step.after.moment - step.before.moment, kinds.MOMENT, optional=True)
    period_steps(page, step, phase.laws)


def _overview(page: Page, life: History) -> None:
    """The concrete's edge stresses in every state."""
    timeline, (*staged, last) = life.timeline, life.phases
    if not staged:
        return
    states: list[tuple[Text, Real, State]] = [
        (Text("First loading", "Erstbelastung"), 0.0, life.initial)
    ]
    for i, (time, phase) in enumerate(zip(timeline.times, staged, strict=True), 1):
        if _passes(phase):
            states.append((Text(f"Before stage {i}", f"Vor Bauschritt {i}"), time, phase.crept))
        states.append((Text(f"After stage {i}", f"Nach Bauschritt {i}"), time, phase.loaded))
    if _passes(last):
        states.append((Text("After creep", "Nach dem Kriechen"), timeline.law.creep, last.crept))
    if life.live:
        states.append((Text("With live load", "Mit Verkehrslast"), timeline.law.creep, last.loaded))
    edges = [point for point in points(last.loaded) if point.place.layer is None]
    edges.sort(key=lambda point: float(last.loaded.parts[point.part].top))
    rows: list[list[Cell]] = [
        [
            words,
            Value(time, kinds.NUMBER),
            Value(state.moment, kinds.MOMENT),
            *(
                Value(point.stress(state), kinds.STRESS) if point in points(state) else None
                for point in edges
            ),
        ]
        for words, time, state in states
    ]
    page.heading(Text("Stage by stage", "Übersicht der Bauschritte"))
    page.table(
        [Text("State", "Zustand"), "`φ`", "`M`", *(f"`σ_{p.place.tag}`" for p in edges)], rows
    )
