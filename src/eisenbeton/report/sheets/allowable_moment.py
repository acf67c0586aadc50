"""The calculation sheet of the allowable moment."""

from ...analysis.design.allowable_moment import AllowableMomentResult, Limits
from ...analysis.section.state import State
from ...core import Text
from ...units import kinds
from ..document.page import Page
from .blocks import elastic
from .blocks.cracked import as_entered, cracked_assumptions, cracked_steps
from .blocks.design import AGAINST_LIMITS, ALLOWABLE_CONCRETE
from .blocks.equilibrium import equilibrium
from .blocks.section import inside_rings, layer_name, section_inputs, with_area


def write(result: AllowableMomentResult, page: Page) -> None:
    state, working, limits = page.view.pick((result._state, result._working, result._limits))
    page.title = Text("Allowable moment", "Zulässiges Moment")
    section_inputs(page, as_entered(state.section, working.moduli))
    page.given(Text("Normal force", "Normalkraft"), "N", state.normal, kinds.FORCE, optional=True)
    words = Text("Moment at anchoring", "Moment beim Verankern")
    page.given(words, "M_t", working.transfer_moment, kinds.MOMENT, optional=True)
    page.given(ALLOWABLE_CONCRETE, "σ_c_adm", limits.fibres[0].allowable, kinds.STRESS)
    between = inside_rings(state.section)
    for i, layer in with_area(state.section):
        if i in between:
            continue
        allowable = next(fibre.allowable for fibre in limits.fibres if fibre.layer == i - 1)
        english, german = layer_name(i, layer)
        words = Text(f"{english}, allowable stress", f"{german}, zulässige Spannung")
        page.given(words, f"σ_s{i}_adm", allowable, kinds.STRESS)
    cracked_assumptions(page, state.section, working.moduli)

    page.heading(page.title)
    page.text(
        Text(
            "The moment grows, with all else as given, until a stress reaches its limit. It is "
            "found by iteration, and confirmed below.",
            "Das Moment wächst bei sonst gleichen Einwirkungen, bis eine Spannung ihre Grenze "
            "erreicht. Es wird iterativ bestimmt und unten bestätigt.",
        )
    )
    governs = Text("the steel", "der Stahl")
    if limits.fibres[limits.governing].layer is None:
        governs = Text("the concrete", "der Beton")
    words = Text(
        f"Allowable moment: {governs[0]} governs",
        f"Zulässiges Moment: {governs[1]} ist maßgebend",
    )
    page.step(words, "M", state.moment, kinds.MOMENT, result=True)
    cracked_steps(page, state, working)
    _against_limits(page, state, limits)
    equilibrium(page, state)


def _against_limits(page: Page, state: State, limits: Limits) -> None:
    page.heading(AGAINST_LIMITS)
    between = inside_rings(state.section)
    for k, fibre in enumerate(limits.fibres):
        if fibre.layer is not None and fibre.layer + 1 in between:
            continue
        if fibre.layer is None:
            words, name, edge = (elastic.TOP, elastic.BOTTOM)[k], "σ_c", ("_o", "_u")[k]
        else:
            i, layer = fibre.layer + 1, state.section.layers[fibre.layer]
            words, name = layer_name(i, layer), f"σ_s{i}"
            edge = ("_o" if fibre.depth == layer.top else "_u") if layer.is_girder else ""
        if fibre.use(state.concrete):
            sign = "=" if k == limits.governing else "<="
            page.check(words, f"abs({name}{edge}) {sign} {name}_adm", kinds.STRESS)
