"""The calculation sheet of the prestressed steel for chosen edge stresses."""

from ...analysis.design.required_prestress import RequiredPrestressResult, Sizing
from ...core import Text
from ...model.layers import PlainLayer
from ...model.section import PlainSection
from ...units import kinds
from ...units.types import Real
from ..document.page import Page
from .blocks import elastic
from .blocks.design import CHECK, design_inputs
from .blocks.equilibrium import equilibrium
from .blocks.section import gross_section, layer_name, modular_ratios, numbered
from .blocks.uncracked import UNCRACKED, uncracked_steps


def write(result: RequiredPrestressResult, page: Page) -> None:
    state, working, edges, sizing = page.view.pick(
        (result._state, result._working, result._edges, result._sizing)
    )
    section = state.section
    page.title = Text(
        "Prestressed steel for chosen edge stresses", "Spannstahl aus den Randspannungen"
    )
    design_inputs(page, section, new=2)
    elastic.loads(page, state, working.transfer_moment)
    page.given(
        Text("Shrinkage", "Schwindmaß"), "ε_cs", working.shrinkage, kinds.STRAIN, optional=True
    )
    page.given(Text("Chosen at the top", "Gewählt am oberen Rand"), "σ_o", edges[0], kinds.STRESS)
    page.given(
        Text("Chosen at the bottom", "Gewählt am unteren Rand"), "σ_u", edges[1], kinds.STRESS
    )
    page.assumptions(elastic.PLANE, UNCRACKED, *elastic.steel_assumptions(section), elastic.SIGNS)

    page.heading(Text("Stresses that follow from the edges", "Spannungen aus den Randwerten"))
    gross_section(page, section)
    modular_ratios(page, section)
    words = Text("Gradient of the concrete's stress", "Gefälle der Betonspannung")
    page.step(words, "g = (σ_u - σ_o) / h", sizing.target.slope, kinds.STRESS_GRADIENT)
    for (i, layer), displaced in zip(numbered(section), section.displaced, strict=True):
        _steel_stress(page, i, layer, displaced, sizing)
    _areas(page, section, sizing)

    page.heading(CHECK)
    page.text(
        Text(
            "What follows analyses the designed section afresh, and must give the chosen stresses.",
            "Der bemessene Querschnitt wird nun unabhängig nachgerechnet und muss die gewählten "
            "Spannungen ergeben.",
        )
    )
    page.absent("N_f", "M_f")
    uncracked_steps(page, state, working)
    page.heading(Text("Against the chosen stresses", "Vergleich mit den gewählten Spannungen"))
    page.check(elastic.TOP, "σ_c_o = σ_o", kinds.STRESS)
    page.check(elastic.BOTTOM, "σ_c_u = σ_u", kinds.STRESS)
    equilibrium(page, state)


def _steel_stress(page: Page, i: int, layer: PlainLayer, displaced: Real, sizing: Sizing) -> None:
    english, german = layer_name(i, layer)
    if displaced:
        english, german = Text(f"{english}, less the concrete", f"{german}, abzüglich Beton")
    stress = sizing.stresses[i - 1]
    if layer.post_tensioned:
        words = Text(
            f"{english}: by iteration, confirmed below",
            f"{german}: iterativ, unten bestätigt",
        )
        page.step(words, f"s_{i}", stress, kinds.STRESS)
    else:
        times = f"(n_{i} - 1)" if displaced else f"n_{i}"
        equation = f"s_{i} = σ_p{i} + {times} * (σ_o + g * d_{i}) - E_s{i} * ε_cs"
        page.step(Text(english, german), equation, stress, kinds.STRESS, elastic.after("Lardy (I)"))


def _areas(page: Page, section: PlainSection, sizing: Sizing) -> None:
    page.heading(Text("Steel", "Bewehrung"))
    *given, (lower, _), (upper, _) = numbered(section)
    force = "F = N - A_c * (σ_o + g * z_c)"
    moment = "M_F = M + F * z_c - g * I_c"
    for (i, _), displaced in zip(given, section.displaced, strict=False):
        force += f" - A_s{i} * s_{i}"
        times = f"(n_{i} - 1)" if displaced else f"n_{i}"
        moment += f" - A_s{i} * s_{i} * (d_{i} - z_c) - {times} * g * I_s{i}"
    words = Text("Force left for the new layers", "Kraft für die gesuchten Lagen")
    page.step(words, force, sizing.force, kinds.FORCE, elastic.after("Lardy (1)"))
    words = Text("Its moment about the top edge", "Ihr Moment um den oberen Rand")
    page.step(words, moment, sizing.moment, kinds.MOMENT, elastic.after("Lardy (2)"))
    shares = (f"M_F - F * d_{upper}", f"F * d_{lower} - M_F")
    names = (Text("Bottom", "Untere"), Text("Top", "Obere"))
    for k, (i, (english, german)) in enumerate(zip((lower, upper), names, strict=True)):
        words = Text(f"{english} layer's force", f"{german} Lage, Kraft")
        equation = f"F_{i} = ({shares[k]}) / (d_{lower} - d_{upper})"
        page.step(words, equation, sizing.forces[k], kinds.FORCE)
        words = Text(f"{english} layer's area", f"{german} Lage, Fläche")
        page.step(words, f"A_s{i} = F_{i} / s_{i}", sizing.areas[k], kinds.AREA, result=True)
