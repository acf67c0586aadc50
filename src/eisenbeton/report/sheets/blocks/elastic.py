"""The steps that the uncracked and the cracked section share: Lardy's fictitious forces."""

from ....analysis.section.elastic import Linear, Prestress
from ....analysis.section.state import State
from ....core import Text
from ....model.section import PlainSection
from ....units import kinds
from ....units.types import Real
from ...document.page import Page
from .section import (
    GROSS,
    Part,
    inside_rings,
    layer_name,
    numbered,
    steel_part,
    transformed_section,
    with_area,
)

PLANE = Text(
    "Plane sections stay plane, the materials are linear elastic, and the steel is fully bonded.",
    "Die Querschnitte bleiben eben, die Baustoffe sind linear elastisch, und der Stahl liegt in "
    "starrem Verbund.",
)
SIGNS = Text(
    "Tension and sagging are positive. Depths run down from the top of the concrete; the "
    "subscripts o and u mark a top and a bottom edge. A normal force acts at the centroid of the "
    "outline.",
    "Zug und Momente mit Zug unten sind positiv. Tiefen zählen von der Oberkante des Betons; die "
    "Zeiger o und u stehen für oben und unten. Eine Normalkraft greift im Schwerpunkt des "
    "Bruttoquerschnitts an.",
)
TOP = Text("Concrete at the top", "Beton am oberen Rand")
BOTTOM = Text("Concrete at the bottom", "Beton am unteren Rand")
NEUTRAL_AXIS = Text("Depth of the neutral axis", "Tiefe der Nulllinie")


def after(source: str) -> Text:
    """For a paper's equation that we have put in our signs and extended to loads."""
    return Text(f"after {source}", f"nach {source}")


def lardy(state: State, equation: str) -> Text | str:
    """His equations are for concrete that carries tension, so a cracked section cites none."""
    return "" if state.cracked else after(f"Lardy {equation}")


def loads(page: Page, state: State, transfer_moment: Real) -> None:
    page.given(Text("Bending moment", "Biegemoment"), "M", state.moment, kinds.MOMENT)
    page.given(Text("Normal force", "Normalkraft"), "N", state.normal, kinds.FORCE, optional=True)
    words = Text("Its part that acts at anchoring", "Davon beim Verankern wirksam")
    page.given(words, "M_t", transfer_moment, kinds.MOMENT, optional=True)


def steel_assumptions(section: PlainSection) -> list[Text]:
    found: list[Text] = []
    if any(section.displaced):
        found.append(
            Text(
                "Steel takes the place of the concrete around it, and so counts `n` − 1 times "
                "where that concrete works.",
                "Der Stahl verdrängt Beton und zählt daher (`n` − 1)-fach, wo dieser mitwirkt.",
            )
        )
    elif section.layers:
        found.append(
            Text(
                "Steel counts `n` times: no concrete is deducted for it.",
                "Der Stahl zählt `n`-fach; für ihn wird kein Beton abgezogen.",
            )
        )
    if any(layer.prestress and not layer.post_tensioned for layer in section.layers):
        found.append(
            Text(
                "The prestress `σ_p` of a pretensioned layer is its tension before release.",
                "Die Vorspannung `σ_p` bei sofortigem Verbund ist die Spannung im Spannbett.",
            )
        )
    if any(layer.post_tensioned for layer in section.layers):
        found.append(
            Text(
                "The prestress `σ_p` of a post-tensioned layer is its tension after anchoring. The "
                "section is then uncracked, and all later actions come after grouting.",
                "Die Vorspannung `σ_p` bei nachträglichem Verbund ist die Spannung nach dem "
                "Verankern. Der Querschnitt ist dabei ungerissen; alle späteren Einwirkungen "
                "folgen dem Verpressen.",
            )
        )
    if any(layer.duct for layer in section.layers):
        found.append(
            Text(
                "The ducts are holes until they are grouted. The grout then counts as concrete, "
                "but never gains the compression that the concrete beside it had by then.",
                "Die Hüllrohre sind bis zum Verpressen Hohlräume. Der Mörtel zählt danach als "
                "Beton, erhält aber nie die Druckspannung, die der Beton daneben schon hatte.",
            )
        )
    return found


def _less(template: str, section: PlainSection) -> str:
    return "".join(f" - {template.replace('#', str(i))}" for i, _ in with_area(section))


def locked_prestress(page: Page, section: PlainSection, prestress: Prestress) -> None:
    """Defines ``σ_01``, ``σ_02`` and so on: each layer's stress at zero strain of the section."""
    for i, _ in numbered(section):
        page.alias(f"σ_0{i}", f"σ_p{i}")
    anchoring = prestress.anchoring
    if anchoring is None:
        return
    page.heading(Text("Anchoring, before grouting", "Verankern, vor dem Verpressen"))
    parts = [GROSS]
    for i, layer in with_area(section):
        parts += steel_part(i, bonded=not layer.post_tensioned, displaces=section.displaced[i - 1])
    ducts = [(i, layer) for i, layer in with_area(section) if layer.duct]
    for i, layer in ducts:
        words = Text(f"Layer {i}, area of its ducts", f"Lage {i}, Fläche ihrer Hüllrohre")
        page.given(words, f"A_d{i}", layer.duct, kinds.AREA)
        parts.append(Part(f"-{_grout(section, i)}", f"d_{i}", "0"))
    if len(parts) > 1:
        words = Text("Area without the tendons", "Fläche ohne Spannglieder")
        transformed_section(page, anchoring.section, parts, "a", words)
    else:
        for letter in "AzI":
            page.alias(f"{letter}_a", f"{letter}_c")
    force = "N_a = 0" + _less("σ_p# * A_s#", section)
    page.step(
        Text("Force on the section", "Kraft auf den Querschnitt"),
        force,
        anchoring.force,
        kinds.FORCE,
    )
    moment = "M_a = M_t" + _less("σ_p# * A_s# * (d_# - z_a)", section)
    page.step(Text("Moment on it", "Zugehöriges Moment"), moment, anchoring.moment, kinds.MOMENT)
    for (i, layer), stress in zip(numbered(section), prestress.locked, strict=True):
        if layer.post_tensioned:
            page.step(
                Text(
                    f"Layer {i} at zero strain of the concrete", f"Lage {i} bei Betondehnung null"
                ),
                f"σ_0{i} = σ_p{i} - n_{i} * (N_a / A_a + M_a * (d_{i} - z_a) / I_a)",
                stress,
                kinds.STRESS,
            )
    for i, layer in ducts:
        if layer.grout_force:
            page.step(
                Text(
                    f"Layer {i}, force that its grout lacks", f"Lage {i}, dem Mörtel fehlende Kraft"
                ),
                f"F_g{i} = -{_grout(section, i)} * (N_a / A_a + M_a * (d_{i} - z_a) / I_a)",
                layer.grout_force,
                kinds.FORCE,
            )


def _grout(section: PlainSection, i: int) -> str:
    """The area that is counted as concrete, but is missing until the ducts are grouted."""
    return f"(A_d{i} - A_s{i})" if section.displaced[i - 1] else f"A_d{i}"


def fictitious_loads(
    page: Page, state: State, linear: Linear, more: tuple[str, str] = ("0", "0")
) -> None:
    """Defines ``N_star`` and ``M_star``. ``more`` has the terms of free strains in each."""
    section = state.section
    force = _less("σ_0# * A_s#", section) + f" + {more[0]}".replace("+ -", "- ")
    moment = _less("σ_0# * A_s# * (d_# - z_i)", section) + f" + {more[1]}".replace("+ -", "- ")
    for i in (i for i, layer in with_area(section) if layer.grout_force):
        force, moment = f"{force} - F_g{i}", f"{moment} - F_g{i} * (d_{i} - z_i)"
    moment = f" + N * (z_c - z_i){moment}"
    fictitious = not page.vanishes(f"0{force}")
    source = lardy(state, "(I)") if fictitious else ""
    if fictitious:
        page.heading(Text("Fictitious forces", "Fiktive Kräfte"))
        page.text(
            Text(
                "Every fibre is first held at zero strain. The forces that this takes are then "
                "released, and act on the transformed section together with the loads.",
                "Jede Faser wird zunächst bei der Dehnung null festgehalten. Die Festhaltekräfte "
                "werden dann gelöst und wirken mit den Lasten auf den ideellen Querschnitt.",
            )
        )
        page.step(
            Text("Normal force", "Normalkraft"),
            f"N_star = N{force}",
            linear.force,
            kinds.FORCE,
            source,
        )
    else:
        page.alias("N_star", "N")
    if page.vanishes(f"0{moment}"):
        page.alias("M_star", "M")
    else:
        words = Text("Moment about the centroid", "Moment um den Schwerpunkt")
        page.step(words, f"M_star = M{moment}", linear.moment, kinds.MOMENT, source)


def stress_at(depth: str) -> str:
    """The concrete's modulus times the strain at a depth."""
    return f"N_star / A_i + M_star * ({depth} - z_i) / I_i"


def steel_stresses(page: Page, state: State, *, free_strain: bool = False) -> None:
    # The steps of creep that follow an interim state use every layer's stress.
    between = set() if page.interim or free_strain else inside_rings(state.section)
    for (i, layer), line in zip(numbered(state.section), state.steel, strict=True):
        if i in between:
            page.know(f"σ_s{i}", line.at(layer.depth), kinds.STRESS)
            continue
        english, german = layer_name(i, layer)
        places = [("", layer.depth, Text(english, german))]
        if layer.is_girder:
            places = [
                ("_o", layer.top, Text(f"{english} at its top", f"{german} am oberen Rand")),
                ("_u", layer.bottom, Text(f"{english} at its bottom", f"{german} am unteren Rand")),
            ]
        for edge, depth, words in places:
            held = f" - E_s{i} * ε_fs{i}{edge}" if free_strain else ""
            page.step(
                words,
                f"σ_s{i}{edge} = σ_0{i} + n_{i} * ({stress_at(f'd_{i}{edge}')}){held}",
                line.at(depth),
                kinds.STRESS,
                lardy(state, "(I)" if free_strain else "(4)"),
                result=True,
            )


def deformations(page: Page, state: State, curvature: str = "κ = M_star / (E_c * I_i)") -> None:
    strain = state.strain
    page.heading(Text("Deformation", "Verformung"))
    source = lardy(state, "(I)")
    page.step(
        Text("Curvature", "Krümmung"), curvature, strain.slope, kinds.CURVATURE, source, result=True
    )
    top = "ε_o = N_star / (E_c * A_i) - κ * z_i"
    page.step(Text("Strain at the top", "Dehnung oben"), top, strain.top, kinds.STRAIN, source)
    bottom = strain.at(state.section.height)
    page.step(
        Text("Strain at the bottom", "Dehnung unten"), "ε_u = ε_o + κ * h", bottom, kinds.STRAIN
    )
