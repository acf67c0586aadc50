"""A draped tendon on a sheet: its inputs, and what friction and anchor set take from it."""

from ....analysis.beam.tendon import elongation, set_lengths
from ....core import Text
from ....model.beam import LEFT, RIGHT, PlainBeam
from ....model.beam_parts import PlainBondedTendon
from ....model.friction import ANCHOR_SET, WOBBLE, Stressing
from ....units import kinds
from ....units.types import Array, Real
from ...document.page import Page, Value
from .creep import joined

POSITION = Text("Position", "Ort")
_FRICTION_SOURCE = "EN 1992-1-1:2004, (5.45)"
_AFTER_FRICTION = "σ_max * exp(-μ * (θ + k * x_p))"
_ENDS: dict[str, Text] = {
    "left": Text("from the left", "von links"),
    "right": Text("from the right", "von rechts"),
    "both": Text("from both ends", "von beiden Enden"),
}
_NO_FRICTION = Text(
    "A tendon that is given no friction has one prestress from end to end. Its slope is small.",
    "Ein Spannglied ohne Angabe der Reibung hat überall dieselbe Vorspannung. Seine Neigung ist "
    "gering.",
)
_FRICTION = Text(
    "Friction follows EN 1992-1-1:2004, (5.45), with the tendon's slope taken as small. Where a "
    "tendon slips into its anchorage, the same friction acts in reverse. All tendons are anchored "
    "at one time, so none loses stress as another is stressed.",
    "Die Reibung folgt EN 1992-1-1:2004, (5.45), bei geringer Neigung des Spannglieds. Wo es in "
    "die Verankerung schlüpft, wirkt dieselbe Reibung umgekehrt. Alle Spannglieder werden zugleich "
    "verankert; keines verliert Spannung, weil ein anderes gespannt wird.",
)


def tendon_name(i: int) -> Text:
    return Text(f"Tendon {i}", f"Spannglied {i}")


def tendon_assumptions(tendons: tuple[PlainBondedTendon, ...]) -> list[Text]:
    return list(dict.fromkeys(_FRICTION if x.stressing else _NO_FRICTION for x in tendons))


def tendon_inputs(page: Page, i: int, tendon: PlainBondedTendon) -> None:
    layer, stressing = tendon.layer, tendon.stressing
    bond = Text("pretensioned", "sofortiger Verbund")
    if layer.post_tensioned:
        bond = Text("post-tensioned", "nachträglicher Verbund")
    if stressing is not None:
        english, german = _ENDS[stressing.stressed_from]
        bond = Text(f"post-tensioned {english}", f"nachträglicher Verbund, gespannt {german}")
    page.heading(joined(tendon_name(i), bond))
    bars = layer.bars and f" ({layer.bars})"
    page.given(Text(f"Area{bars}", f"Fläche{bars}"), "A_p", layer.area, kinds.AREA)
    words = Text("Area of its ducts", "Fläche der Hüllrohre")
    page.given(words, "A_d", layer.duct, kinds.AREA, optional=True)
    page.given(Text("Modulus", "E-Modul"), "E_p", layer.steel.modulus, kinds.STRESS)
    if stressing is None:
        page.given(Text("Prestress", "Vorspannung"), "σ_p", layer.prestress, kinds.STRESS)
    else:
        _stressing_inputs(page, tendon, stressing)
    sags = (None, *(Value(sag, kinds.LENGTH) for sag in tendon.sags))
    rows = [
        [Value(x, kinds.SPAN), Value(depth, kinds.LENGTH), sag]
        for x, depth, sag in zip(tendon.positions, tendon.depths, sags, strict=True)
    ]
    page.table(
        [POSITION, Text("Depth", "Tiefe"), Text("Sag of the piece before", "Stich davor")],
        rows,
        given=True,
    )


def _stressing_inputs(page: Page, tendon: PlainBondedTendon, stressing: Stressing) -> None:
    words = Text("Stress at the jack", "Spannung an der Presse")
    page.given(words, "σ_max", tendon.layer.prestress, kinds.STRESS)
    page.given(
        Text("Friction coefficient", "Reibungsbeiwert"), "μ", stressing.friction, kinds.NUMBER
    )
    words = Text("Unintended angle per length", "Ungewollter Umlenkwinkel je Länge")
    page.given(words, "k", stressing.wobble, WOBBLE, optional=True)
    words = Text("Anchor set", "Keilschlupf")
    page.given(words, "Δl", stressing.anchor_set, ANCHOR_SET, optional=True)


def _know_stressing(page: Page, tendon: PlainBondedTendon) -> None:
    """Brings back the symbols of this tendon's inputs, which the next tendon's have replaced."""
    assert tendon.stressing is not None
    start = len(page.blocks)
    _stressing_inputs(page, tendon, tendon.stressing)
    del page.blocks[start:]


def friction_steps(page: Page, beam: PlainBeam, index: int) -> None:
    """The angles, the stress furthest from the jack, and the anchor set."""
    tendon = beam.tendons[index]
    stressing = tendon.stressing
    if stressing is None:
        return
    page.heading(joined(tendon_name(index + 1), Text("friction and set", "Reibung und Schlupf")))
    _know_stressing(page, tendon)
    page.text(
        Text(
            "A piece of length `l` with the sag `f` turns by 8 `f` / `l`. A kink is the difference "
            "between the slopes of two pieces where they meet. The stress is least where the "
            "distance `x_p` and the angle `θ` from the nearer jack are greatest.",
            "Ein Stück der Länge `l` mit dem Stich `f` lenkt um 8 `f` / `l` um. Ein Knick ist der "
            "Unterschied der Neigungen zweier Stücke an ihrer Grenze. Die Spannung ist am "
            "kleinsten, wo Abstand `x_p` und Winkel `θ` von der näheren Presse am größten sind.",
        )
    )
    head: list[Text] = [
        Text("From", "Von"),
        Text("To", "Bis"),
        Text("Kink at its start", "Knick am Anfang"),
        Text("Turn along it", "Umlenkung im Stück"),
        Text("Sum `θ` from the left", "Summe `θ` von links"),
    ]
    rows = [
        [
            *(Value(x, kinds.SPAN) for x in (run.start, run.end)),
            *(Value(x, kinds.NUMBER) for x in (run.kink, run.bend)),
            Value(stressing.angle(run.end, run.end), kinds.NUMBER),
        ]
        for run in stressing.runs
    ]
    page.table(head, rows)
    for end, side in (("left", LEFT), ("right", RIGHT)):
        if stressing.stressed_from in (end, "both"):
            x = stressing.meeting
            beside = beam.beside(x, side)
            angle, distance = _from_the_jack(stressing, end, x, beside)
            page.know("θ", angle, kinds.NUMBER)
            page.know("x_p", distance, kinds.SPAN)
            least = tendon.layer.prestress * stressing.jacked(stressing.exponent(x, beside))
            words = joined(Text("Least stress before anchoring", "Kleinste Spannung"), _ENDS[end])
            page.step(words, f"σ_min = {_AFTER_FRICTION}", least, kinds.STRESS, _FRICTION_SOURCE)
    words = Text("Elongation of the steel at the jacks", "Dehnweg des Stahls an den Pressen")
    page.step(words, "Δl_p", elongation(tendon), kinds.LENGTH)
    if stressing.anchor_set:
        _set_steps(page, tendon, stressing)


def _from_the_jack(stressing: Stressing, end: str, x: Array, beside: Array) -> tuple[Real, Real]:
    """The angle and the distance from one end of the tendon."""
    angle = stressing.angle(x, beside)
    if end == "left":
        return angle, x - stressing.start
    return stressing.angle(stressing.end, stressing.end) - angle, stressing.end - x


def _set_steps(page: Page, tendon: PlainBondedTendon, stressing: Stressing) -> None:
    page.text(
        Text(
            "The anchor set reaches so far that the area between the stresses before and after "
            "anchoring is `Δl` · `E_p`. This length is found by iteration.",
            "Der Schlupf reicht so weit, dass die Fläche zwischen den Spannungen vor und nach dem "
            "Verankern `Δl` · `E_p` beträgt. Diese Länge wird iterativ bestimmt.",
        )
    )
    ends = zip((stressing.left, stressing.right), set_lengths(tendon), _ENDS, strict=False)
    for slip, length, end in ends:
        if slip is not None:
            words = joined(Text("Reach of the set", "Einflusslänge des Schlupfs"), _ENDS[end])
            page.step(words, f"l_sl_{end[0]}", length, kinds.SPAN)
            words = Text(
                f"Stress after the set, at the {end} anchorage",
                f"Verbleibende Spannung am {'linken' if end == 'left' else 'rechten'} Anker",
            )
            page.step(words, f"σ_sl_{end[0]}", slip.share * tendon.layer.prestress, kinds.STRESS)


def friction_at(page: Page, tendon: PlainBondedTendon, i: int, x: Array, beside: Array) -> None:
    """For the sheet of a section, whose layer ``i`` this tendon is: from the jack to ``σ_p``."""
    stressing = tendon.stressing
    assert stressing is not None
    page.heading(Text(f"Layer {i}, friction and set", f"Lage {i}, Reibung und Schlupf"))
    _stressing_inputs(page, tendon, stressing)
    nearer_right = 2 * stressing.exponent(x, beside) > stressing.whole
    end = stressing.stressed_from
    end = ("right" if nearer_right else "left") if end == "both" else end
    angle, distance = _from_the_jack(stressing, end, x, beside)
    words = joined(Text("Distance to the jack", "Abstand zur Presse"), _ENDS[end])
    page.given(words, "x_p", distance, kinds.SPAN)
    page.given(
        Text("Sum of the turns on the way", "Summe der Umlenkwinkel"), "θ", angle, kinds.NUMBER
    )
    _, jacked, anchored = tendon.stresses_at(x, beside)
    words = Text("Stress before anchoring", "Spannung vor dem Verankern")
    page.step(words, f"σ_μ = {_AFTER_FRICTION}", jacked, kinds.STRESS, _FRICTION_SOURCE)
    words = Text(
        "Loss by anchor set, from the beam's sheet", "Schlupfverlust, nach dem Trägerblatt"
    )
    page.given(words, "Δσ_sl", jacked - anchored, kinds.STRESS, optional=True)
    words = Text("Stress after anchoring", "Spannung nach dem Verankern")
    page.step(words, f"σ_p{i} = σ_μ - Δσ_sl", anchored, kinds.STRESS)
