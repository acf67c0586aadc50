"""The calculation sheet of a section after creep."""

from ...analysis.creep.closed_form import Causes, creep_section
from ...analysis.creep.law import CreepLaw
from ...analysis.creep.life import Life
from ...analysis.creep.long_term import LongTermResult
from ...analysis.section.changes import corrosion
from ...core import Text
from ...model.section import PlainSection
from ...units import kinds
from ..document.page import Cell, Page, Value, total
from .blocks import after_creep, creep, elastic, stages
from .blocks.equilibrium import equilibrium
from .blocks.section import layer_name, numbered, section_inputs

_ALGEBRAIC = {"cc": ("φ * (ε_o + κ * z_φ)", "φ * κ"), "cs": ("-ε_sh", "0"), "pr": ("0", "0")}
_WITHOUT_CREEP = {
    "cc": ("N_star / A_i", "r * M_star / I_i"),
    "cs": ("E_c * ε_sh * α_N", "E_c * ε_sh * α_NM"),
    "pr": ("σ_r * ({areas}) / A_i", "r * σ_r * ({levers}) / I_i"),
}
# Below this α φ, a closed form would have to be printed with more digits than a sheet has.
_HARDLY_DECAYS = 1e-3


def write(result: LongTermResult, page: Page) -> None:
    given, corroded = page.view.pick((result._given, result._corroded))
    given = given.without_future()
    final = given.final()
    page.title = Text(
        "Stresses after creep and shrinkage", "Spannungen nach Kriechen und Schwinden"
    )
    section_inputs(page, given.section)
    page.interim = corroded is not None
    assumed = [after_creep.LOCAL_DAMAGE] * page.interim
    if given.is_built_in_steps:
        _in_stages(page, given, assumed)
    else:
        _loaded_once(page, given, assumed)
    page.interim = False
    _losses(page, given)
    if corroded is not None:
        page.title = creep.joined(page.title, after_creep.CORRODED)
        after_creep.corrosion_steps(page, final, corroded, "_q" if given.live else "_t")
        final, _ = corrosion(final, corroded)
    equilibrium(page, final)


def _loaded_once(page: Page, given: Life, assumed: list[Text]) -> None:
    (initial, working), law, section = given.elastic(), given.law, given.section
    causes = creep_section(initial, law)
    live = given.live
    elastic.loads(page, initial, working.transfer_moment)
    page.given(stages.LIVE_MOMENT, "M_q", live, kinds.MOMENT, optional=True)
    creep.law_inputs(page, law)
    steel = elastic.steel_assumptions(section)
    brief = [stages.LIVE] * bool(live) + assumed
    page.assumptions(elastic.PLANE, *creep.law_assumptions(law), *brief, *steel, elastic.SIGNS)
    creep.initial_steps(page, initial, working)
    creep.resisting_section(page, section, law, causes.creep)
    if law.ageing is None:
        _modes(page, section, law, causes)
    tags = []
    for i, (tag, amount) in enumerate({"cc": 1, "cs": law.shrinkage, "pr": law.relaxation}.items()):
        if amount:
            page.heading(creep.CAUSES[tag])
            formulas = _ALGEBRAIC[tag] if law.ageing else _exact(page, section, causes, i, tag)
            creep.free_strain(page, tag, causes.changes[i], *formulas)
            creep.release(page, section, tag, causes.changes[i])
            tags.append(tag)
    crept = causes.applied_to(initial)
    creep.final_steps(page, crept, tags)
    if live:
        stages.live_steps(page, crept, given.final())


def _in_stages(page: Page, given: Life, more: list[Text]) -> None:
    if given.stops_early:
        page.title = Text(f"Stresses {given.when[0]}", f"Spannungen {given.when[1]}")
    phases = tuple(given.phases())
    life = stages.History(
        *given.hardened(), given.unpropped, given.timeline, phases, given.stops_early
    )
    assumed, steel = stages.staged_inputs(page, life), elastic.steel_assumptions(given.section)
    page.assumptions(elastic.PLANE, *assumed, *more, *steel, elastic.SIGNS)
    stages.staged_steps(page, life)


def _modes(page: Page, section: PlainSection, law: CreepLaw, causes: Causes) -> None:
    """Defines each mode's factors, ``g`` for a sudden cause and ``k`` for a gradual one."""
    modes, layers = causes.modes, [i for i, _ in numbered(section)]
    page.text(
        Text(
            "Any linear stress is the sum of two modes that keep their shape. In each the steel "
            "has a share `α` of the stiffness, and the concrete's stress dies away as "
            "exp(−`α` · `φ`). Its mean over `φ` is `g` times the elastic stress for a sudden "
            "cause, and `k` times for one that grows with creep.",
            "Jede lineare Spannung ist die Summe zweier Eigenformen. In jeder hat der Stahl den "
            "Anteil `α` an der Steifigkeit, und die Betonspannung klingt mit exp(−`α` · `φ`) ab. "
            "Ihr Mittel über `φ` ist bei plötzlicher Ursache das `g`-fache der elastischen "
            "Spannung, bei kriechaffiner Ursache das `k`-fache.",
        )
    )
    words = Text("Radius of gyration", "Trägheitsradius")
    page.step(words, "r = sqrt(I_i / A_i)", modes.radius, kinds.LENGTH)
    second = total("n_# * (I_s# + A_s# * (d_# - z_i)**2)", layers)
    first = total("n_# * A_s# * (d_# - z_i)", layers)
    root = "sqrt((α_N - α_M)**2 / 4 + α_NM**2)"
    steps: list[tuple[Text, str, float]] = [
        (
            Text("The steel's share of a force", "Stahlanteil an einer Normalkraft"),
            f"α_N = ({total('n_# * A_s#', layers)}) / A_i",
            float(modes.axial),
        ),
        (Text("Of a moment", "An einem Moment"), f"α_M = ({second}) / I_i", float(modes.bending)),
        (
            Text("Their coupling", "Ihre Kopplung"),
            f"α_NM = ({first}) / (A_i * r)",
            float(modes.coupling),
        ),
        (Text("Mode 1", "Eigenform 1"), f"α_1 = (α_N + α_M) / 2 + {root}", float(modes.greater)),
        (Text("Mode 2", "Eigenform 2"), "α_2 = α_N + α_M - α_1", float(modes.lesser)),
    ]
    if modes.greater - modes.lesser > 1e-9:
        words = Text("Direction of the modes, cosine", "Richtung der Eigenformen, Kosinus")
        steps += [
            (words, "c = (α_N - α_M) / (α_1 - α_2)", float(modes.cos)),
            (Text("Its sine", "Ihr Sinus"), "s = 2 * α_NM / (α_1 - α_2)", float(modes.sin)),
        ]
    else:
        page.absent("c", "s")
    for j, share in enumerate((modes.greater, modes.lesser), 1):
        decays = share * law.creep > _HARDLY_DECAYS
        words = Text(f"Mode {j}, sudden cause", f"Eigenform {j}, plötzliche Ursache")
        formula = f"(1 - exp(-α_{j} * φ)) / (α_{j} * φ)" if decays else f"1 - α_{j} * φ / 2"
        steps.append((words, f"g_{j} = {formula}", float(causes.sudden[j - 1])))
        if law.shrinkage or law.relaxation:
            words = Text(f"Mode {j}, gradual cause", f"Eigenform {j}, kriechaffine Ursache")
            formula = f"(1 - g_{j}) / (α_{j} * φ)" if decays else f"0.5 - α_{j} * φ / 6"
            steps.append((words, f"k_{j} = {formula}", float(causes.gradual[j - 1])))
    for step in steps:
        page.step(*step, kinds.NUMBER)


def _exact(page: Page, section: PlainSection, causes: Causes, i: int, tag: str) -> tuple[str, str]:
    """A cause's elastic stress, and the formulas of the free strain that it brings."""
    stress, modes, relaxing = causes.elastic[i], causes.modes, creep.prestressed(section)
    sums = {"areas": total("A_s#", relaxing), "levers": total("A_s# * (d_# - z_i)", relaxing)}
    uniform, bending = (formula.format_map(sums) for formula in _WITHOUT_CREEP[tag])
    words = Text("Elastic stress at the centroid", "Elastische Spannung im Schwerpunkt")
    page.step(words, f"σ_N = {uniform}", stress.at(modes.centroid), kinds.STRESS)
    words = Text("Its rise over the depth `r`", "Ihr Zuwachs auf der Tiefe `r`")
    page.step(words, f"σ_M = {bending}", stress.slope * modes.radius, kinds.STRESS)
    mean, half = (f"(#_1 {sign} #_2)".replace("#", "k" if i else "g") for sign in "+-")
    return (
        f"φ / (2 * E_c) * ({mean} * σ_N + {half} * (c * σ_N + s * σ_M))"
        + " - ε_sh" * (tag == "cs"),
        f"φ / (2 * E_c * r) * ({mean} * σ_M + {half} * (s * σ_N - c * σ_M))",
    )


def _losses(page: Page, given: Life) -> None:
    section = given.section
    if not creep.prestressed(section):
        return
    page.heading(Text("Loss of prestress", "Spannkraftverluste"))
    losses = [given.loss(cause) for cause in range(4)]
    rows: list[list[Cell]] = []
    for i in creep.prestressed(section):
        layer = section.layers[i - 1]
        name, lost = layer_name(i, layer), sum(loss[i - 1] for loss in losses)
        words = creep.joined(name, Text("total loss", "Gesamtverlust"))
        equation = f"Δσ_p{i} = σ_p{i} - σ_s{i}_t"
        page.step(words, equation, lost, kinds.STRESS, result=True)
        rows.append([name, *(Value(loss[i - 1], kinds.STRESS) for loss in losses)])
    page.table(
        [Text("Loss by cause", "Verlust nach Ursache"), creep.ELASTIC, *creep.CAUSES.values()], rows
    )
