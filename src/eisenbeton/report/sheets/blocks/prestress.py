"""What prestress adds to the sheets of a beam: its losses, and the reserve to decompression."""

from collections.abc import Iterable

import numpy as np

from ....analysis.beam.losses import CAUSES, Losses, losses_at
from ....analysis.beam.solved import SolvedBeam
from ....analysis.section.limit_moments import decompression
from ....analysis.section.state import State
from ....core import Text
from ....units import Array, kinds
from ....units.types import Indices, Real
from ...document.page import Cell, Page, Value
from . import creep
from .beam import stations
from .parts import points
from .section import layer_name
from .tendon import POSITION, tendon_name

_CAUSE_NAMES: tuple[Text, ...] = (
    Text("Friction", "Reibung"),
    Text("Anchor set", "Schlupf"),
    creep.ELASTIC,
    *creep.CAUSES.values(),
)
_LOSSES = Text("Loss of prestress", "Spannkraftverluste")
_SHARES = np.linspace(0, 1, 41)
_EDGES: dict[int, tuple[str, Text]] = {
    1: ("u", Text("Bottom edge", "Unterer Rand")),
    -1: ("o", Text("Top edge", "Oberer Rand")),
}


def _loss_table(page: Page, first: Text, rows: Iterable[tuple[Cell, list[Real]]]) -> None:
    """Each row has a layer's stresses from the given one to the last. A cause of no loss goes."""
    rows = list(rows)
    stresses = np.array([values for _, values in rows])
    losses = -np.diff(stresses, axis=1)
    acts = (abs(losses) > 1e-9 * stresses[:, :1]).any(axis=0)
    cells: list[list[Cell]] = [
        [
            name,
            Value(values[0], kinds.STRESS),
            *(
                Value(x, kinds.STRESS) if shown else None
                for x, shown in zip(lost, acts, strict=True)
            ),
            Value(values[-1], kinds.STRESS),
        ]
        for (name, values), lost in zip(rows, losses, strict=True)
    ]
    page.table(
        [first, Text("Given", "Gegeben"), *_CAUSE_NAMES, Text("Remains", "Verbleibt")], cells
    )


def _explain_losses(page: Page) -> None:
    page.heading(_LOSSES)
    page.text(
        Text(
            "A loss is a fall of the steel's stress under the sustained load, so a negative loss "
            "is a gain. Each cause includes the change of the redundants that it brings.",
            "Ein Verlust ist ein Abfall der Stahlspannung unter Dauerlast; ein negativer Verlust "
            "ist ein Zuwachs. Jede Ursache enthält die zugehörige Änderung der Überzähligen.",
        )
    )


def losses_along(page: Page, solved: SolvedBeam, only: int | None = None) -> None:
    """A table for each prestressed layer and each tendon, or for only one tendon."""
    solved = solved.without_joints
    beam = solved.loading.beam
    x, sides = stations(solved, beam.tendons if only is None else [beam.tendons[only]])
    stresses = losses_at(solved, x, sides).stresses
    layers = beam.section_at(x, sides).layers
    own = len(layers) - len(beam.tendons)
    _explain_losses(page)
    for i, layer in enumerate(layers):
        there = np.flatnonzero(np.broadcast_to(layer.area * layer.prestress, x.shape))
        if len(there) and only in (None, i - own):
            name = layer_name(i + 1, layer) if i < own else tendon_name(i - own + 1)
            values = np.array([np.broadcast_to(stage[i], x.shape) for stage in stresses]).T
            rows = ((Value(x[k], kinds.SPAN), list(values[k])) for k in there)
            _loss_table(page, Text(f"{name[0]} at", f"{name[1]} bei"), rows)


def losses_here(page: Page, state: State, losses: Losses) -> None:
    """For a section. Defines ``Δσ_p1`` and so on."""
    _explain_losses(page)
    layers = [(i, x) for i, x in enumerate(state.section.layers) if x.area * x.prestress]
    rows = ((layer_name(i + 1, x), [stage[i] for stage in losses.stresses]) for i, x in layers)
    _loss_table(page, Text("Loss by cause", "Verlust nach Ursache"), rows)
    for i, layer in layers:
        words = creep.joined(layer_name(i + 1, layer), Text("total loss", "Gesamtverlust"))
        total = losses.between(CAUSES[0], CAUSES[-1])[i]
        page.step(words, f"Δσ_p{i + 1}", total, kinds.STRESS, result=True)


def explain_decompression(page: Page) -> None:
    page.heading(Text("Decompression", "Dekompression"))
    page.text(
        Text(
            "The decompression moment `M_D` is the whole moment at which the stress at an edge is "
            "zero. It includes the secondary moment `M_p` of the prestress, so it is compared with "
            "the sum of `M_p` and the moment `M_L` of the loads and restraints. The reserve `ΔM_D` "
            "is positive while the edge is compressed.",
            "Das Dekompressionsmoment `M_D` ist das gesamte Moment, bei dem die Spannung an einem "
            "Rand null ist. Es enthält das Zwängungsmoment `M_p` der Vorspannung und wird daher "
            "mit der Summe aus `M_p` und dem Moment `M_L` aus Lasten und Zwang verglichen. Die "
            "Reserve `ΔM_D` ist positiv, solange der Rand überdrückt ist.",
        )
    )


def reserve_step(page: Page, edge: int, reserve: Real, words: Text) -> None:
    """From ``M_L``, ``M_p`` and ``M_D`` with the edge's subscript."""
    tag = _EDGES[edge][0]
    formula = f"M_D_{tag} - (M_L + M_p)" if edge > 0 else f"M_L + M_p - M_D_{tag}"
    page.step(words, f"ΔM_D_{tag} = {formula}", reserve, kinds.MOMENT, result=True)


def decompression_here(page: Page, state: State, secondary: Real, ending: str) -> None:
    """From the edges' stresses whose symbols have this ending; "_k" has a section of its own."""
    explain_decompression(page)
    on = "k" if ending == "_k" else "v" if state.is_composite else "i"
    words = Text("Secondary moment, from the beam's sheet", "Zwängungsmoment, nach dem Trägerblatt")
    page.given(words, "M_p", secondary, kinds.MOMENT, optional=True)
    words = Text("Moment of the loads and restraints", "Moment aus Lasten und Zwang")
    page.given(words, "M_L", state.moment - secondary, kinds.MOMENT)
    for edge, (tag, name) in _EDGES.items():
        found = decompression(state, edge)
        limit = found.moment
        if np.isfinite(limit):
            lever = f"(h - z_{on})" if edge > 0 else f"z_{on}"
            change = f"{'-' if edge > 0 else '+'} σ_c_{tag}{ending} * I_{on} / {lever}"
            for point in points(state):
                place, mark = point.place, point.symbols.suffix
                if mark and place.depth + state.parts[point.part].top == found.depth:
                    lever = f"(E_{mark} * (z_{on} - ({place.symbol})))".replace("- (-", "+ (")
                    change = f"+ σ_{place.tag}{ending} * E_c * I_{on} / {lever}"
            words = creep.joined(name, Text("decompression moment", "Dekompressionsmoment"))
            page.step(words, f"M_D_{tag} = M_L + M_p {change}", limit, kinds.MOMENT)
            words = creep.joined(
                name, Text("reserve to decompression", "Reserve bis Dekompression")
            )
            reserve_step(page, edge, edge * (limit - state.moment), words)


def _reserves(solved: SolvedBeam, x: Array, sides: Indices) -> tuple[Array, dict[int, Array]]:
    state = solved.state_at(x, sides)
    moment = state.moment + 0 * x
    return moment, {edge: decompression(state, edge).moment + 0 * x for edge in _EDGES}


def decompression_along(page: Page, solved: SolvedBeam, alone: SolvedBeam, when: Text) -> None:
    """A table, and the check of each edge where its reserve is least."""
    explain_decompression(page)
    x, sides = stations(solved, ())
    (moment, limits), secondary = _reserves(solved, x, sides), alone.moment_at(x) + 0 * x
    columns = [moment - secondary, secondary if secondary.any() else None]
    for edge, limit in limits.items():
        columns += [limit, edge * (limit - moment)] if np.isfinite(limit).all() else [None] * 2
    head: list[Text | str] = [POSITION, "`M_L`", "`M_p`"]
    for english, german in (Text("Bottom", "Unten"), Text("Top", "Oben")):
        head += [Text(f"{english} `{name}`", f"{german} `{name}`") for name in ("M_D", "ΔM_D")]
    rows = [
        [
            Value(at, kinds.SPAN),
            *(None if c is None else Value(c[k], kinds.MOMENT) for c in columns),
        ]
        for k, at in enumerate(x)
    ]
    page.table(head, rows)
    x = solved.segments.points(_SHARES)
    sides = np.broadcast_to(np.where(_SHARES < 1, 1, -1), x.shape).ravel()
    x = x.ravel()
    moment, limits = _reserves(solved, x, sides)
    for side, (tag, name) in _EDGES.items():
        reserves = side * (limits[side] - moment)
        k = int(np.argmin(reserves))
        if np.isfinite(reserves[k]):
            place, secondary = page.view.quantity(x[k], kinds.SPAN), alone.moment_at(x[k])
            page.know("M_L", moment[k] - secondary, kinds.MOMENT)
            page.know("M_p", secondary, kinds.MOMENT)
            page.know(f"M_D_{tag}", limits[side][k], kinds.MOMENT)
            words = Text(f"least reserve (at {place})", f"kleinste Reserve (bei {place})")
            reserve_step(page, side, reserves[k], creep.joined(creep.joined(name, words), when))
            words = creep.joined(name, Text("stays compressed", "bleibt überdrückt"))
            page.check(words, f"ΔM_D_{tag} >= 0", kinds.MOMENT)
