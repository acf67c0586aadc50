"""The calculation sheet of an unbonded beam."""

from ...analysis.section.steel import stress_at
from ...analysis.unbonded.codes import KSI, Increase
from ...analysis.unbonded.member import Problem
from ...analysis.unbonded.result import UnbondedResult
from ...analysis.unbonded.solver import Solution
from ...core import Text
from ...model.loads import total_force
from ...model.materials import PlainSteel
from ...units import Array, kinds
from ..document.page import OURS, Page, total
from .blocks.elastic import after
from .blocks.section import is_rectangle, layer_name, numbered
from .blocks.unbonded import inputs

_EN1992 = Text(
    "EN 1992-1-1:2004, 5.10.8 (2), at second hand",
    "EN 1992-1-1:2004, 5.10.8 (2), aus zweiter Hand",
)
_ACI318 = Text(
    "ACI 318-19, Table 20.3.2.4.1, at second hand",
    "ACI 318-19, Tabelle 20.3.2.4.1, aus zweiter Hand",
)
_ACI_CONDITION = Text(
    "Prestress of at least half the tensile strength",
    "Vorspannung mindestens gleich der halben Zugfestigkeit",
)
_ACI_NOT_CHECKED = Text(
    "The formula holds only if `σ_pe` is at least half the steel's tensile strength. That was not "
    "checked, since the tensile strength is not known.",
    "Die Formel gilt nur, wenn `σ_pe` mindestens die halbe Zugfestigkeit des Stahls beträgt. Das "
    "wurde nicht geprüft, da die Zugfestigkeit nicht bekannt ist.",
)
_INCREASE = Text("Increase of the tendon's stress", "Spannungszuwachs im Spannglied")
_FORCE = Text("The tendon's force at failure", "Spanngliedkraft im Bruchzustand")
_BY_ITERATION = Text(
    "The force `Z` and the neutral axis `x` were found by iteration. The checks of equilibrium and "
    "of compatibility below prove them.",
    "Die Kraft `Z` und die Nulllinie `x` wurden iterativ bestimmt. Die Kontrollen von "
    "Gleichgewicht und Verträglichkeit unten weisen sie nach.",
)
_GOVERNS: tuple[Text, Text] = (
    Text("The concrete governs.", "Maßgebend ist der Beton."),
    Text(
        "The tendon governs: it reaches the end of its curve before the concrete fails.",
        "Maßgebend ist das Spannglied: Es erreicht das Ende seiner Kennlinie vor dem Betonbruch.",
    ),
)


def write(result: UnbondedResult, page: Page) -> None:
    problem, found, increase, stresses = page.view.pick(
        (result._problem, result._found, result._increase, result._steel_stresses())
    )
    page.title = Text(
        "Ultimate moment of an unbonded beam", "Bruchmoment eines Balkens ohne Verbund"
    )
    inputs(page, problem, result._pattern)
    _tendon_force(page, problem, found, increase)
    _strains(page, problem, found)
    _forces(page, problem, found, stresses)
    _load(page, problem, found, named=result._pattern is not None)
    if increase is None:
        _compatibility(page, problem, found)


def _tendon_force(page: Page, problem: Problem, found: Solution, increase: Increase | None) -> None:
    tendon = problem.tendon
    page.heading(Text("The tendon", "Spannglied"))
    words = Text("Effective prestress", "Wirksame Vorspannung")
    page.step(words, "σ_pe = V / A_p", tendon.force / tendon.area, kinds.STRESS)
    if increase is None:
        page.text(_BY_ITERATION)
        page.step(_FORCE, "Z", found.force, kinds.FORCE, after("Plähn (1)"), result=True)
    else:
        _given_increase(page, problem, increase)
        stress = "σ_pe + Δσ"
        if increase.limit is not None:
            words = Text("The most that the steel takes", "Grenzspannung des Stahls")
            page.given(words, "σ_p_max", increase.limit, kinds.STRESS)
            stress = f"min({stress}, σ_p_max)"
        page.step(_FORCE, f"Z = A_p * ({stress})", found.force, kinds.FORCE, result=True)
    gain = (found.force - tendon.force) / tendon.area
    page.step(_INCREASE, "Δσ_p = Z / A_p - σ_pe", gain, kinds.STRESS, result=True)


def _given_increase(page: Page, problem: Problem, increase: Increase) -> None:
    words = Text("Increase that is set", "Angesetzter Zuwachs")
    if increase.rule == "given":
        page.given(words, "Δσ", increase.stress, kinds.STRESS)
    elif increase.rule == "en1992":
        page.step(words, "Δσ", increase.stress, kinds.STRESS, _EN1992)
    else:
        assert increase.ratio is not None
        page.know("b", problem.section.outline.at(0.0), kinds.LENGTH)
        ratio = Text("Ratio of prestressing steel", "Spannstahlgehalt")
        page.step(ratio, "ρ_p = A_p / (b * d_pm)", increase.ratio, kinds.STEEL_RATIO, _ACI318)
        constant = Text("The code's constant of 10 000 psi", "Festwert der Norm, 10 000 psi")
        page.given(constant, "Δσ_0", 10 * KSI, kinds.STRESS)
        psi = f"{increase.cap / KSI:.0f} 000 psi"  # type: ignore[operator]
        cap = Text(
            f"Its cap at this slenderness, {psi}", f"Obergrenze bei dieser Schlankheit, {psi}"
        )
        page.given(cap, "Δσ_max", increase.cap, kinds.STRESS)
        formula = f"Δσ = min(Δσ_0 + f_c / ({increase.divisor:.0f} * ρ_p), Δσ_max)"
        page.step(words, formula, increase.stress, kinds.STRESS, _ACI318)
        if curve := problem.tendon.steel.stresses:
            page.know("f_pu", curve[-1], kinds.STRESS)
            page.check(_ACI_CONDITION, "σ_pe >= f_pu / 2", kinds.STRESS, _ACI318)
        else:
            page.text(_ACI_NOT_CHECKED)


def _strains(page: Page, problem: Problem, found: Solution) -> None:
    page.heading(Text("The most strained section", "Bruchquerschnitt"))
    page.text(_GOVERNS[bool(found.tendon_ends)])
    place = Text("Distance from the left support", "Abstand vom linken Auflager")
    page.step(place, "s", found.position * problem.length, kinds.SPAN)
    depth = Text("The tendon's depth there", "Tiefe des Spannglieds dort")
    page.step(depth, "d_p", found.tendon_depth, kinds.LENGTH)
    peak = 2 * problem.strength / problem.section.concrete.modulus
    words = Text("Shortening at the peak stress", "Stauchung im Scheitel")
    page.step(words, "ε_0 = 2 * f_c / E_c", peak, kinds.STRAIN, after("Plähn (3)"))
    top = "ε_c" if problem.crushing_strain is None or found.tendon_ends else "ε_c = -ε_cu"
    page.step(
        Text("Strain of the top edge", "Dehnung am oberen Rand"),
        top,
        found.top_strain,
        kinds.STRAIN,
    )
    page.step(
        Text("As a multiple of that", "Als Vielfaches davon"),
        "η = -ε_c / ε_0",
        -found.top_strain / peak,
        kinds.NUMBER,
    )
    axis = -found.top_strain / found.curvature
    page.step(Text("Neutral axis", "Nulllinie"), "x", axis, kinds.LENGTH)


def _forces(page: Page, problem: Problem, found: Solution, stresses: tuple[Array, ...]) -> None:
    section = problem.section
    _compression(page, problem, found)
    present = [(i, layer) for i, layer in numbered(section) if layer.area]
    for i, layer in present:
        stress = stresses[i - 1]
        english, german = layer_name(i, layer)
        strain = found.top_strain + found.curvature * layer.depth
        words = Text(f"{english}: strain", f"{german}: Dehnung")
        page.step(words, f"ε_s{i} = ε_c * (1 - d_{i} / x)", strain, kinds.STRAIN, "Plähn (20)")
        words = Text(f"{english}: stress", f"{german}: Spannung")
        page.step(
            words, f"σ_s{i}" + _law(layer.steel, f"_s{i}", f"f_y{i}", strain), stress, kinds.STRESS
        )
        words = Text(f"{english}: force", f"{german}: Kraft")
        page.step(words, f"F_{i} = A_s{i} * σ_s{i}", layer.area * stress, kinds.FORCE)
    layers = [i for i, _ in present]
    words = Text("Equilibrium of the forces", "Gleichgewicht der Kräfte")
    page.check(words, f"Z + {total('F_#', layers)} = -F_c", kinds.FORCE, after("Plähn (18)"))
    moment = f"M = Z * (d_p - a) + {total('F_# * (d_# - a)', layers)}"
    words = Text("The section's moment", "Moment im Querschnitt")
    page.step(words, moment, found.section_moment, kinds.MOMENT, "Plähn (11)")


def _compression(page: Page, problem: Problem, found: Solution) -> None:
    """With formulas where the compression zone is a plain rectangle."""
    section = problem.section
    axis, piece = -found.top_strain / found.curvature, section.outline.pieces[0]
    force, depth = "F_c", "a"
    sources: tuple[Text | str, Text | str] = OURS, OURS
    holes = any(
        d and x.area and x.depth < 2 * axis
        for d, x in zip(section.displaced, section.layers, strict=True)
    )
    if piece.slope == 0 and axis <= piece.bottom and not holes:
        if not is_rectangle(section):
            page.given(Text("Width of the top", "Breite oben"), "b", piece.start, kinds.LENGTH)
        past_the_peak = -found.top_strain * section.concrete.modulus > 2 * problem.strength
        if problem.crushing_strain is not None and past_the_peak:
            force += " = -f_c * b * x * (1 - 1 / (3 * η))"
            depth += " = x * (6 * η**2 - 4 * η + 1) / (12 * η**2 - 4 * η)"
        else:
            force += " = -f_c * b * x * (η - η**2 / 3)"
            depth += " = x * (4 - η) / (12 - 4 * η)"
            sources = after("Plähn (15)"), after("Plähn (16)")
    else:
        page.text(
            Text(
                "The concrete's stress is integrated exactly over the compression zone.",
                "Die Betonspannung wird exakt über die Druckzone integriert.",
            )
        )
    words = Text("Force in the concrete", "Betondruckkraft")
    page.step(words, force, found.concrete_force, kinds.FORCE, sources[0])
    page.step(
        Text("Its depth", "Ihre Tiefe"), depth, found.concrete_depth, kinds.LENGTH, sources[1]
    )


def _law(steel: PlainSteel, tag: str, limit: str, strain: Array) -> str:
    """The right side of a steel's stress; none where it is read from a measured curve."""
    elastic = f"E{tag} * ε{tag}"
    if steel.strains:
        return ""
    if steel.yield_stress is None:
        return f" = {elastic}"
    return f" = min({elastic}, {limit})" if strain > 0 else f" = max({elastic}, -{limit})"


def _load(page: Page, problem: Problem, found: Solution, *, named: bool) -> None:
    page.heading(Text("The load at failure", "Bruchlast"))
    words = Text("Moment there from the self-weight", "Moment dort aus Eigengewicht")
    page.given(words, "M_g", found.fixed_moment, kinds.MOMENT, optional=True)
    whole = Text("Sum of the growing load", "Summe der wachsenden Last")
    load = total_force(problem.growing)
    if named:
        words = Text("Moment there per unit of `Q`", "Moment dort je Einheit von `Q`")
        page.given(words, "m", found.growing_moment / load, kinds.LENGTH)
        page.step(whole, "Q = (M - M_g) / m", found.factor * load, kinds.FORCE, result=True)
    else:
        words = Text("Moment there from the given load", "Moment dort aus der gegebenen Last")
        page.given(words, "M_q", found.growing_moment, kinds.MOMENT)
        words = Text("Load factor", "Lastfaktor")
        page.step(words, "λ = (M - M_g) / M_q", found.factor, kinds.NUMBER, result=True)
    greatest = "M_u = M" if found.moment <= found.section_moment * (1 + 1e-9) else "M_u"
    words = Text("Greatest moment in the span", "Größtes Feldmoment")
    page.step(words, greatest, found.moment, kinds.MOMENT, result=True)


def _compatibility(page: Page, problem: Problem, found: Solution) -> None:
    steel, length = problem.tendon.steel, problem.length
    page.heading(Text("Check of compatibility", "Kontrolle der Verträglichkeit"))
    page.text(
        Text(
            "Each `δ` is the integral of the concrete's strain beside the tendon; the figure shows "
            "that strain at failure. A measured curve is read between its points.",
            "Jedes `δ` ist das Integral der Betondehnung am Spannglied; das Bild zeigt diese "
            "Dehnung im Bruchzustand. Eine gemessene Kennlinie wird linear interpoliert.",
        )
    )
    words = Text("The tendon's strain under `V`", "Dehnung des Spannglieds unter `V`")
    initial = "ε_pe" if steel.strains else "ε_pe = σ_pe / E_p"
    page.step(words, initial, found.prestrain - found.shortening, kinds.STRAIN)
    words = Text("Cracked length", "Gerissene Länge")
    page.step(words, "l_cr", found.cracked_length, kinds.SPAN, after("Plähn (8)"), result=True)
    for words, name, strain, source in (
        (Text("Under `V` alone", "Unter `V` allein"), "δ_0", -found.shortening, "(4)"),
        (
            Text("At failure, uncracked", "Im Bruchzustand, ungerissen"),
            "δ_1",
            found.uncracked,
            "(9)",
        ),
        (Text("At failure, cracked", "Im Bruchzustand, gerissen"), "δ_2", found.cracked, "(29)"),
    ):
        page.step(words, name, strain * length, kinds.LENGTH, after(f"Plähn {source}"))
    strain = found.prestrain + found.uncracked + found.cracked
    words = Text("The tendon's strain at failure", "Dehnung des Spannglieds im Bruchzustand")
    page.step(words, "ε_p = ε_pe + (δ_1 + δ_2 - δ_0) / l", strain, kinds.STRAIN, "Plähn (1a)")
    stress = stress_at(steel, strain)
    page.step(
        Text("Its stress", "Seine Spannung"),
        "σ_p" + _law(steel, "_p", "f_py", strain),
        stress,
        kinds.STRESS,
    )
    page.check(
        Text("Its force is the one assumed", "Seine Kraft ist die angenommene"),
        "A_p * σ_p = Z",
        kinds.FORCE,
        "Plähn (1)",
    )
