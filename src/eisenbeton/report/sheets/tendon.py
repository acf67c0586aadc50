"""The calculation sheet of the force along one tendon of a beam."""

from ...analysis.beam.tendon import TendonResult, tendon_forces
from ...core import Text
from ...units import kinds
from ..document.page import Page, Value
from .blocks.beam import beam_assumptions, beam_inputs, force_names, stations
from .blocks.prestress import losses_along
from .blocks.tendon import POSITION, friction_steps, tendon_name


def write(result: TendonResult, page: Page) -> None:
    solved, index = page.view.pick(result._solved).without_future(), result._index
    beam = solved.loading.beam
    tendon, (english, german) = beam.tendons[index], tendon_name(index + 1)
    page.title = Text(f"Force along {english.lower()}", f"Spannkraftverlauf, {german}")
    beam_inputs(page, solved)
    beam_assumptions(page, solved)
    friction_steps(page, beam, index)
    losses_along(page, solved, only=index)
    page.heading(Text("Force", "Spannkraft"))
    page.know("σ_max", tendon.layer.prestress, kinds.STRESS)
    page.know("A_p", tendon.layer.area, kinds.AREA)
    force = tendon.layer.area * tendon.layer.prestress
    words = Text("Force at the jack", "Kraft an der Presse")
    page.step(words, "P_max = σ_max * A_p", force, kinds.FORCE, result=True)
    x, sides = stations(solved, [tendon])
    there = tendon.is_at(beam.beside(x, sides))
    x, sides = x[there], sides[there]
    forces = tendon_forces(solved, index, x, sides)
    rows = [
        [Value(at, kinds.SPAN), *(Value(force[k], kinds.FORCE) for force in forces)]
        for k, at in enumerate(x)
    ]
    page.table([POSITION, *force_names(solved)], rows)
