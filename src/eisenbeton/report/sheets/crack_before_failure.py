"""The sheet of a section that loses prestressed steel: its first crack, and then its failure."""

from ...analysis.ultimate.crack_before_failure import TITLE, CrackBeforeFailureResult, outer_edge
from ...core import Text
from ...units import kinds
from ..document.page import OURS, Page
from . import section_at, ultimate

_CRITERION = Text(
    "The section loses prestressed steel until its edge cracks under the permanent load and a "
    "share of the live load. With the steel that is left, it must resist the whole load. This "
    "criterion is the library's own. The loss was found by iteration, and the stress below "
    "proves it.",
    "Der Querschnitt verliert Spannstahl, bis sein Rand unter der ständigen Last und einem Anteil "
    "der Verkehrslast reißt. Mit dem verbliebenen Stahl muss er die ganze Last tragen. Dieses "
    "Kriterium ist das der Bibliothek. Der Verlust wurde iterativ bestimmt; die Spannung unten "
    "weist ihn nach.",
)
_NEVER = Text(
    "The edge stays uncracked even when all the prestressed steel is lost.",
    "Der Rand bleibt auch nach dem Verlust des ganzen Spannstahls ungerissen.",
)
_AT_ONCE = Text(
    "The edge cracks even when no steel is lost.", "Der Rand reißt schon ohne jeden Verlust."
)


def write(result: CrackBeforeFailureResult, page: Page) -> None:
    view = page.view
    page.title = TITLE
    page.text(_CRITERION)
    words = Text("Share of the live load that opens the crack", "Anteil der Verkehrslast beim Riss")
    page.given(words, "ψ", view.pick(result._live_share), kinds.NUMBER)
    # Each of the two calculations has symbols of its own.
    cracking, failing = Page(view), Page(view)
    section_at.write(result._cracking, cracking)
    page.blocks += cracking.blocks
    _crack(result, page)
    page.heading(Text("The section with the steel that is left", "Der Restquerschnitt"))
    ultimate.write(result, failing)
    page.blocks += failing.blocks
    page.results += failing.results
    page.layer_names |= cracking.layer_names | failing.layer_names


def _crack(result: CrackBeforeFailureResult, page: Page) -> None:
    edge = outer_edge(result._cracking._state, result._loading.hogging)
    (stress, strength), lost, failing = page.view.pick(
        (edge, result._cracking_loss, result._failing_loss)
    )
    assert strength is not None
    page.heading(Text("The first crack", "Der erste Riss"))
    page.given(Text("Stress at the edge", "Randspannung"), "σ_k", stress, kinds.STRESS)
    page.given(
        Text("Its tensile strength", "Zugfestigkeit am Rand"), "f_ct", strength, kinds.STRESS
    )
    if 0 < lost < 1:
        page.check(
            Text("The edge just cracks", "Der Rand reißt gerade"), "σ_k = f_ct", kinds.STRESS
        )
    else:
        page.text(_NEVER if lost else _AT_ONCE)
    words = Text("Share of the steel lost unseen", "Unbemerkt verlorener Anteil des Spannstahls")
    page.step(words, "ρ", lost, kinds.NUMBER, OURS, result=True)
    words = Text("Share that may be lost, by iteration", "Hinnehmbarer Verlust, iterativ bestimmt")
    page.step(words, "ρ_u", failing, kinds.NUMBER, OURS, result=True)
