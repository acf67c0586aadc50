"""What the sheets of a design share."""

from dataclasses import replace

from ....core import Text
from ....model.section import PlainSection
from ....units import kinds
from ...document.page import Page
from .section import numbered, section_inputs

ALLOWABLE_CONCRETE = Text("Allowable compression of the concrete", "Zulässige Betonspannung")
AGAINST_LIMITS = Text("Against the allowable stresses", "Nachweis der zulässigen Spannungen")
CHECK = Text("Check of the designed section", "Nachrechnung des bemessenen Querschnitts")


def design_inputs(page: Page, section: PlainSection, new: int) -> None:
    """The inputs of a section whose last ``new`` layers have no area yet."""
    section_inputs(page, replace(section, layers=section.layers[:-new]))
    layers = list(numbered(section))[-new:]
    modulus = f"E_s{layers[0][0]}"
    words = Text("Modulus of the new steel", "E-Modul des gesuchten Stahls")
    page.given(words, modulus, section.layers[-1].steel.modulus, kinds.STRESS)
    for i, layer in layers:
        if f"E_s{i}" != modulus:
            page.alias(f"E_s{i}", modulus)
        page.absent(f"I_s{i}")
        page.given(
            Text(f"Layer {i}, depth", f"Lage {i}, Tiefe"), f"d_{i}", layer.depth, kinds.LENGTH
        )
        words = Text(f"Layer {i}, prestress", f"Lage {i}, Vorspannung")
        page.given(words, f"σ_p{i}", layer.prestress, kinds.STRESS, optional=True)
