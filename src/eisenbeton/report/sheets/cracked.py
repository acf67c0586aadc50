"""The calculation sheet of a cracked section."""

from ...analysis.section.cracked import CrackedResult
from ...core import Text
from ..document.page import Page
from .blocks import elastic
from .blocks.cracked import as_entered, cracked_assumptions, cracked_steps
from .blocks.equilibrium import equilibrium
from .blocks.section import section_inputs


def write(result: CrackedResult, page: Page) -> None:
    state, working = page.view.pick((result._state, result._working))
    page.title = Text("Stresses in the cracked section", "Spannungen im gerissenen Querschnitt")
    section_inputs(page, as_entered(state.section, working.moduli))
    elastic.loads(page, state, working.transfer_moment)
    cracked_assumptions(page, state.section, working.moduli)
    cracked_steps(page, state, working)
    equilibrium(page, state)
