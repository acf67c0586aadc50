"""One section of a beam, before and after creep, and with what acts briefly."""

from matplotlib.figure import Figure

from ...analysis.beam.section_result import BeamSectionResult
from ...core import Text
from ..document.view import View
from ..sheets.blocks.beam import short_term_name
from ..sheets.blocks.creep import BEFORE
from .blocks.stages import draw_all_states
from .blocks.states import draw_state


def draw(result: BeamSectionResult, figure: Figure, view: View) -> None:
    solved = result._as_placed(view.index)
    x, side, final = view.pick((result._position, result._side, result._state))
    states = {BEFORE: solved.initial.state_at(x, side)}
    if solved.after_creep:
        states[solved.when] = solved.sustained.state_at(x, side)
    if solved.short_term:
        english, german = short_term_name(solved)
        states[Text(f"with {english}", f"mit {german}")] = solved.state_at(x, side)
    if result._corroded is not None:
        states = dict(list(states.items())[-2:]) | {
            Text("after corrosion", "nach Korrosion"): final
        }
    if len(states) == 1:
        draw_state(view.pick(result._state), figure, view)
        return
    figure.set_figheight(3.5)
    draw_all_states(figure, view, states)
