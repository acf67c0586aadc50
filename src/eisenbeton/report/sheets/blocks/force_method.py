"""The force method on the sheet of a beam: its stages, and the reactions that follow."""

from collections.abc import Sequence
from itertools import pairwise

from ....analysis.beam.spans import Compatibility, PerSupport, Spans
from ....core import Text
from ....model.loads import PlainLoad, PlainPointLoad, total_force
from ....units import Kind, kinds
from ....units.types import Array, Real
from ...document.page import Cell, Page, Value
from . import elastic
from .beam import numbers, support_name
from .creep import joined

_FLEXIBILITY = Kind("an angle per moment", "1/(N·mm)", "1/Mpm", "1/kNm", "1/(kip·ft)")
_SOURCE = elastic.after("Djurić /27/")


def moment_name(i: int) -> Text:
    return Text(f"Moment over support {i}", f"Moment über Stütze {i}")


def introduction(page: Page, spans: Spans) -> None:
    page.heading(Text("Force method", "Kraftgrößenverfahren"))
    where = Text("over the inner supports", "über den Innenstützen")
    if spans.ends != ("pinned", "pinned"):
        where = Text(
            "over the inner supports and at fixed ends, except beside a cantilever, where statics "
            "gives the moment",
            "über den Innenstützen und an Einspannungen, außer neben einem Kragarm, wo das Moment "
            "statisch bestimmt ist",
        )
    page.text(
        Text(
            f"The redundants `X` are the moments {where[0]}. With the unit moments "
            "`M_i`, Djurić's /26/ gives `δ_ik` = ∫ `M_i` `M_k` / (`E` `I`) d`x`. The gap `δ_i0` is "
            "∫ `M_i` `κ` d`x` for the curvature of the simple spans, less the kink that settlement "
            "imposes. The integrals are by Gauss's rule.",
            f"Die Überzähligen `X` sind die Momente {where[1]}. Mit den Einheitsmomenten "
            "`M_i` ist nach Djurić /26/ `δ_ik` = ∫ `M_i` `M_k` / (`E` `I`) d`x`. Die Klaffung "
            "`δ_i0` ist ∫ `M_i` `κ` d`x` für die Krümmung der Einfeldträger, abzüglich des Knicks "
            "aus Stützensenkung. Integriert wird nach Gauß.",
        )
    )


def stage(
    page: Page, spans: Spans, equations: Compatibility, name: str, result: Text | None = None
) -> None:
    """The coefficients, the moments that solve them, and each equation worked out.

    The moments are ``name`` with a support's number. With ``result`` they head the sheet, too.
    """
    at = numbers(spans, spans.redundant)
    beside = [*equations.beside, None]
    rows: list[list[Cell]] = [
        [
            support_name(i),
            Value(own, _FLEXIBILITY, f"δ_{i}_{i}"),
            None if shared is None else Value(shared, _FLEXIBILITY, f"δ_{i}_{i + 1}"),
            Value(gap, kinds.NUMBER, f"δ_{i}_0"),
        ]
        for i, own, shared, gap in zip(at, equations.diagonal, beside, equations.gaps, strict=True)
    ]
    page.table(
        [
            Text("Flexibility", "Nachgiebigkeit"),
            "`δ_ii`",
            Text("To the next", "Zur nächsten"),
            "`δ_i0`",
        ],
        rows,
    )
    for i, moment in zip(at, equations.moments, strict=True):
        equation = f"{name}{i}" + f" = -δ_{i}_0 / δ_{i}_{i}" * (len(at) == 1)
        words = joined(moment_name(i), result) if result else moment_name(i)
        page.step(words, equation, moment, kinds.MOMENT, _SOURCE, result=result is not None)
    for i in at if len(at) > 1 else ():
        near = [k for k in (i - 1, i, i + 1) if k in at]
        terms = " + ".join(f"δ_{min(i, k)}_{max(i, k)} * {name}{k}" for k in near)
        page.check(support_name(i), f"{terms} = -δ_{i}_0", kinds.NUMBER, _SOURCE)


def cantilevers(page: Page, spans: Spans, loads: Sequence[PlainLoad], when: Text) -> None:
    """The moment at each root, from the resultant of each load on its cantilever."""
    if "free" not in spans.ends:
        return
    page.heading(Text("Cantilevers", "Kragarme"))
    nodes, last = spans.nodes, len(spans.nodes) - 1
    for end, root, tip in zip(spans.ends, (1, last - 1), (0, last), strict=True):
        if end != "free":
            continue
        (i,), outwards = numbers(spans, range(root, root + 1)), 1 if tip else -1
        rows: list[list[Cell]] = []
        moment: Real = 0.0
        for force, arm in (_resultant(load, nodes[root], outwards) for load in loads):
            if force and arm > 0:
                j, moment = len(rows) + 1, moment - force * arm
                cells = Value(force, kinds.FORCE, f"F_{j}"), Value(arm, kinds.SPAN, f"a_{j}")
                rows.append([str(j), *cells])
        head: list[Text] = [
            Text(f"Load beyond support {i}", f"Last jenseits von Stütze {i}"),
            Text("Resultant `F`", "Resultierende `F`"),
            Text("Lever arm `a`", "Hebelarm `a`"),
        ]
        page.table(head, rows)
        equation = f"M_{i} = 0" + "".join(f" - F_{j} * a_{j}" for j in range(1, len(rows) + 1))
        page.step(joined(moment_name(i), when), equation, moment, kinds.MOMENT, result=True)


def _resultant(load: PlainLoad, root: Array, outwards: int) -> tuple[Real, Real]:
    """The part of a load that lies outwards from a root, and its distance from there."""
    if isinstance(load, PlainPointLoad):
        return load.force, outwards * (load.position - root)
    near, far = sorted(max(float(outwards * (x - root)), 0.0) for x in (load.start, load.end))
    return load.intensity * (far - near), (near + far) / 2


def reactions(
    page: Page,
    spans: Spans,
    loads: Sequence[PlainLoad],
    moments: PerSupport,
    symbol: str,
    when: Text,
) -> None:
    """``symbol`` names the redundants, with ``#`` in place of a support's number."""
    page.heading(Text("Reactions and equilibrium", "Auflagerkräfte und Gleichgewicht"))
    at = numbers(spans, spans.supported)
    simple = spans.reactions(loads, (0.0,) * len(moments))
    rows: list[list[Cell]] = [
        [support_name(i), Value(force, kinds.FORCE, f"R_{i}_0")]
        for i, force in zip(at, simple, strict=True)
    ]
    basic = Text("Simple spans `R_0`", "Einfeldträger `R_0`")
    if "free" in spans.ends:
        basic = Text("Without the redundants `R_0`", "Ohne Überzählige `R_0`")
    page.table([Text("Reactions", "Auflagerkräfte"), basic], rows)
    unknown = numbers(spans, spans.redundant)
    over = [
        symbol.replace("#", str(i)) if i in unknown else "0"
        for i in numbers(spans, range(len(spans.nodes)))
    ]
    shears = ["0", *(f"({b} - {a}) / l_{i}" for i, (a, b) in enumerate(pairwise(over), 1)), "0"]
    for i, node, force in zip(at, spans.supported, spans.reactions(loads, moments), strict=True):
        words = joined(Text(f"Reaction at support {i}", f"Auflagerkraft an Stütze {i}"), when)
        equation = f"R_{i} = R_{i}_0 + {shears[node + 1]} - {shears[node]}"
        page.step(words, equation, force, kinds.FORCE, result=True)
    page.step(Text("Sum of the loads", "Summe der Lasten"), "F", total_force(loads), kinds.FORCE)
    page.check(Text("Forces", "Kräfte"), f"{' + '.join(f'R_{i}' for i in at)} = F", kinds.FORCE)
