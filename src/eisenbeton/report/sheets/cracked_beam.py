"""The calculation sheet of a cracked beam."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...analysis.beam.cracked_result import CrackedBeamResult
from ...analysis.beam.cracked_solver import CrackedBeam
from ...core import Text
from ...model.beam import LEFT, RIGHT
from ...model.beam_parts import within
from ...units import Array, kinds
from ...units.types import Indices
from ..document.page import Page, Value
from .blocks import elastic, force_method
from .blocks.beam import _FIXED, _SUPPORTED, _section, _supports, load_table
from .blocks.creep import joined
from .blocks.mean_curvature import mean_curvature
from .blocks.tendon import POSITION

_STEPS_IN_A_SPAN = 10
_METHOD = Text(
    "The curvature `κ` lies between those of the uncracked section (I) and the fully cracked one "
    "(II), by EN 1992-1-1:2004, 7.4.3. The coefficient `ζ` is zero below the cracking moment.",
    "Die Krümmung `κ` liegt nach EN 1992-1-1:2004, 7.4.3, zwischen denen des ungerissenen (I) und "
    "des vollständig gerissenen Querschnitts (II). Unter dem Rissmoment ist der Beiwert `ζ` null.",
)
_CRACKING = Text(
    "The cracking moment is that of the transformed section at first loading, without creep or "
    "shrinkage. Only the moments on this sheet crack the beam; no earlier, greater load is known.",
    "Das Rissmoment gilt für den ideellen Querschnitt bei Erstbelastung, ohne Kriechen und "
    "Schwinden. Risse entstehen nur unter den Momenten dieses Blatts; eine frühere, größere Last "
    "bleibt außer Ansatz.",
)
_SUSTAINED = Text(
    "All the load is sustained, so the concrete has the effective modulus `E_c_eff`.",
    "Die ganze Last wirkt dauernd; der Beton hat daher den wirksamen E-Modul `E_c_eff`.",
)


def write(result: CrackedBeamResult, page: Page) -> None:
    beam = page.view.pick(result._solved).with_case_axes(0)
    loading, when = beam.loading, beam.when
    spans = loading.spans
    page.title = Text(f"Cracked beam {when[0]}", f"Gerissener Träger {when[1]}")
    _inputs(page, beam)
    fixed, crept = "fixed" in spans.ends, bool(loading.law.creep)
    page.assumptions(
        elastic.PLANE, _METHOD, _CRACKING, *[_SUSTAINED] * crept, _SUPPORTED, *[_FIXED] * fixed
    )
    if spans.redundant:
        _force_method(page, beam, when)
    force_method.cantilevers(page, spans, loading.loads, when)
    _governing_sections(page, beam)
    _cracks(page, beam)
    _along(page, beam)
    _deflections(page, beam, when)
    force_method.reactions(page, spans, loading.loads, beam.redundants, "X_#", when)
    if result._limits is not None:
        _verdict(page, result)


def _inputs(page: Page, beam: CrackedBeam) -> None:
    loading = beam.loading
    page.heading(Text("Inputs", "Eingaben"))
    _supports(page, loading)
    load_table(page, Text("Load", "Last"), loading.loads)
    law = loading.law
    page.given(Text("Creep coefficient", "Kriechzahl"), "φ", law.creep, kinds.NUMBER, optional=True)
    words = Text("Shrinkage, as a free shortening", "Schwindmaß (freie Verkürzung)")
    page.given(words, "ε_sh", law.shrinkage, kinds.FREE_STRAIN, optional=True)
    words = Text("Coefficient for the duration of the load", "Beiwert für die Belastungsdauer")
    page.given(words, "β", beam.beta, kinds.NUMBER)
    for i, zone in enumerate(loading.beam.zones):
        _section(page, zone, is_stretch=i > 0)


def _force_method(page: Page, beam: CrackedBeam, when: Text) -> None:
    force_method.introduction(page, beam.loading.spans)
    page.text(
        Text(
            "Here 1 / (`E` `I`) = `ζ` / (`E` `I_II`) + (1 − `ζ`) / (`E` `I_I`), and `ζ` depends on "
            "the moments. They were therefore found by iteration. The coefficients below have the "
            "`ζ` of the final moments, and give those moments again.",
            "Hier ist 1 / (`E` `I`) = `ζ` / (`E` `I_II`) + (1 − `ζ`) / (`E` `I_I`), und `ζ` hängt "
            "von den Momenten ab. Diese wurden daher iterativ bestimmt. Die folgenden Beiwerte "
            "gelten für das `ζ` der endgültigen Momente und ergeben wieder diese Momente.",
        )
    )
    force_method.stage(page, beam.loading.spans, beam.equations(), "X_", when)


def _governing_sections(page: Page, beam: CrackedBeam) -> None:
    """Those of the greatest sagging moment and of the greatest hogging moment."""
    x, sides = (a.ravel() for a in np.broadcast_arrays(*beam.ends_of_segments()))
    moments, plain = beam.moment_at(x), beam.loading.beam
    names = {
        1: Text("Greatest sagging moment", "Größtes positives Moment"),
        -1: Text("Greatest hogging moment", "Größtes negatives Moment"),
    }
    signs = [sign for sign in names if (sign * moments).max() > 1e-9 * abs(moments).max()]
    for sign in signs or [1]:
        i = np.argmax(sign * moments)
        at = page.view.quantity(x[i], kinds.SPAN)
        page.heading(joined(names[sign], Text(f"at {at}", f"bei {at}")))
        beside = plain.beside(x[i], sides[i])
        *_, section = (z.section for z in plain.zones if within(beside, z.start, z.end))
        section = replace(section, layers=tuple(a for a in section.layers if a.steel.modulus))
        section = replace(section, displaced=section.displaced[: len(section.layers)])
        mean_curvature(page, section, *beam.bending_at(x[i], sides[i]), beam.loading.law.creep)


def _cracked_lengths(beam: CrackedBeam) -> list[tuple[float, float, bool]]:
    """For one case, where each cracked length starts and ends, and whether it sags."""
    parts = beam.segments()
    start, end = parts.start[:, 0], parts.end[:, 0]
    law, moment = beam.bending_at((start + end) / 2)
    found: list[tuple[float, float, bool]] = []
    for i in np.flatnonzero(law.is_cracked(moment)):
        sagging = bool(moment[i] > 0)
        joins = found and found[-1][1:] == (start[i], sagging)
        found.append((found.pop()[0] if joins else start[i], end[i], sagging))
    return found


def _cracks(page: Page, beam: CrackedBeam) -> None:
    page.heading(Text("Cracked lengths", "Gerissene Bereiche"))
    lengths, size = _cracked_lengths(beam), beam.loading.beam.length
    if not lengths:
        page.text(Text("The beam does not crack.", "Der Träger bleibt ungerissen."))
        return
    edges = {True: Text("Bottom", "Unten"), False: Text("Top", "Oben")}
    rows: list[list[Text | Value]] = [
        [edges[sagging], *(Value(x if x > 1e-6 * size else 0.0, kinds.SPAN) for x in ends)]
        for *ends, sagging in lengths
    ]
    page.table(
        [Text("Cracked edge", "Gerissener Rand"), Text("From", "Von"), Text("To", "Bis")], rows, 4
    )


def _stations(beam: CrackedBeam) -> tuple[Array, Indices]:
    """Equal steps in each span. A position has two rows where the section steps."""
    nodes = pairwise(beam.loading.beam.nodes)
    x = np.unique([np.linspace(start, end, _STEPS_IN_A_SPAN + 1) for start, end in nodes])
    left, right = (beam.curvature_at(x, side) for side in (LEFT, RIGHT))
    twice = abs(left - right) > 1e-6 * abs(right).max()
    rows = [
        (at, side) for at, two in zip(x, twice, strict=True) for side in (LEFT, RIGHT)[not two :]
    ]
    found = np.array(rows)
    return found[:, 0], found[:, 1].astype(np.intp)


def _along(page: Page, beam: CrackedBeam) -> None:
    x, sides = _stations(beam)
    law, moment = beam.bending_at(x, sides)
    cracked, sign = law.is_cracked(moment), np.where(moment < -1e-9 * abs(moment).max(), -1, 1)
    page.heading(Text("Along the beam", "Längs des Trägers"))
    page.text(
        Text(
            "The deflection `w` is `κ` integrated twice, by Gauss's rule between the crack fronts. "
            "A position that stands twice is meant just to its left and just to its right.",
            "Die Durchbiegung `w` ist das zweifache Integral von `κ`, nach Gauß zwischen den "
            "Rissgrenzen. Steht ein Ort zweimal, so gilt er knapp links und knapp rechts davon.",
        )
    )
    columns = [
        (x, kinds.SPAN),
        (moment, kinds.MOMENT),
        (sign * beam.law_at(x, sign > 0, sides).cracking_moment, kinds.MOMENT),
        (law.zeta(moment), kinds.NUMBER),
        (law.uncracked.curvature(moment), kinds.CURVATURE),
        (np.where(cracked, law.cracked.curvature(moment), np.nan), kinds.CURVATURE),
        (law.curvature(moment), kinds.CURVATURE),
        (beam.deflection_at(x), kinds.LENGTH),
    ]
    cells = [[None if np.isnan(v) else Value(v, kind) for v in a] for a, kind in columns]
    head: list[Text | str] = [POSITION, "`M`", "`M_cr`", "`ζ`", "`κ_I`", "`κ_II`", "`κ`", "`w`"]
    page.table(head, zip(*cells, strict=True), 4)


def _deflections(page: Page, beam: CrackedBeam, when: Text) -> None:
    page.heading(Text("Deflections", "Durchbiegungen"))
    spans = zip(pairwise(beam.loading.beam.nodes), *beam.greatest_deflections(), strict=True)
    for i, ((start, end), x, greatest) in enumerate(spans, 1):
        words = Text(
            f"Deflection in the middle of span {i}", f"Durchbiegung in der Mitte von Feld {i}"
        )
        middle = beam.deflection_at((start + end) / 2)
        page.step(joined(words, when), f"w_{i}", middle, kinds.LENGTH, result=True)
        at = page.view.quantity(x, kinds.SPAN)
        words = Text(
            f"Greatest deflection of span {i}, at {at}",
            f"Größte Durchbiegung von Feld {i}, bei {at}",
        )
        page.step(words, f"w_{i}_max", greatest, kinds.LENGTH, result=True)


def _verdict(page: Page, result: CrackedBeamResult) -> None:
    assert result._limits is not None
    limits, share = page.view.pick(result._limits), page.verdict.utilisation
    page.heading(Text("Verdict", "Nachweis"))
    for i, allowable in enumerate(limits.allowable, 1):
        words = Text(f"Allowable deflection of span {i}", f"Zulässige Durchbiegung von Feld {i}")
        page.given(words, f"w_{i}_lim", allowable, kinds.LENGTH)
    count, first = len(limits.allowable), page.view.pick(result._greatest_at_first)
    for i, down in enumerate(first, 1):
        words = Text(
            f"Greatest deflection of span {i}, before creep",
            f"Größte Durchbiegung von Feld {i}, vor dem Kriechen",
        )
        page.given(words, f"w_{i}_0", down, kinds.LENGTH)
    times = ("max", "0")[: 1 + bool(first)]
    shares = [f"abs(w_{i}_{time}) / w_{i}_lim" for time in times for i in range(1, count + 1)]
    formula = f"max({', '.join(shares)})" if len(shares) > 1 else shares[0]
    page.step(Text("Utilisation", "Ausnutzung"), f"u = {formula}", share, kinds.NUMBER, result=True)
