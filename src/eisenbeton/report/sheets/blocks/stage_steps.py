"""One step of a staged section on a sheet: a sudden moment, or a period of creep.

Each state has a tag, which ends the symbols of its stresses and of its curvature.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ....analysis.creep.closed_form import adjusted_modulus
from ....analysis.creep.law import CreepLaw
from ....analysis.section.state import State
from ....core import Text
from ....model.geometry import NOTHING, Line, Moments
from ....model.stages import FIRST
from ....units import kinds
from ....units.types import Array
from ...document.page import Cell, Page, Value, total
from .creep import joined, prestressed
from .elastic import after
from .parts import Point, Symbols, added_areas, bars, points
from .section import Part, transformed_section

CURVATURE = Text("Curvature", "Krümmung")


@dataclass(frozen=True)
class Step:
    """From one state to the next."""

    before: State
    after: State
    old: str
    new: str
    when: Text | None = None
    """For a state that is among the sheet's results, its time."""


@dataclass(frozen=True)
class Resisting:
    """The symbols of the section that takes a step, and its stiffness."""

    tag: str
    whole: Moments
    is_aged: bool = False

    def modulus(self, symbols: Symbols) -> str:
        return f"E_φ{symbols.suffix}" if self.is_aged else f"E_{symbols.kind.mark}"


def _elastic(step: Step) -> Resisting:
    return Resisting("v" if step.before.is_composite else "i", step.before.stiffness)


def moment_steps(page: Page, step: Step, moment: str) -> None:
    """A further moment, which is the symbol ``moment``, acts on all that has hardened."""
    section = _elastic(step)
    change = step.after.strain.slope - step.before.strain.slope
    equation = f"Δκ = {moment} / (E_c * I_{section.tag})"
    page.step(joined(CURVATURE, _CHANGE), equation, change, kinds.CURVATURE)
    page.absent("Δε", "Δσ_r", *(f"ε_{point.place.tag}" for point in points(step.before)))
    _new_stresses(page, step, section)


def period_steps(page: Page, step: Step, laws: Sequence[CreepLaw]) -> None:
    """The page knows the period's ``Δφ_c``, ``Δε_c`` and ``Δσ_r``, their like, and any ``ΔM``."""
    ageing, before = laws[0].ageing, step.before.hardened().parts
    later = step.after.parts[: len(before)]
    moduli = [part.state.section.concrete.modulus for part in before]
    section = _elastic(step)
    if ageing is not None:
        pairs = zip(before, laws, strict=False)
        moduli = [adjusted_modulus(part.state.section, law.creep, ageing) for part, law in pairs]
        section = _aged(page, step, moduli)
    # What is left of each concrete's strain once the share of its change of stress is taken off.
    free = [
        (new.state.strain - old.state.strain)
        - (new.state.concrete - old.state.concrete) * (1 / modulus)
        for old, new, modulus in zip(before, later, moduli, strict=True)
    ]
    _free_strains(page, step, laws, free)
    forces, moments = [], []
    for part, line, modulus in zip(before, free, moduli, strict=True):
        symbols, mark = Symbols(part.kind), part.kind.mark
        name, symbol, net, height = (
            symbols.name,
            section.modulus(symbols),
            symbols.net,
            symbols.height,
        )
        top, rise = f"ε_{mark}_o", f"(ε_{mark}_u - ε_{mark}_o)"
        force, _ = part.state.section.net.resultant(line * modulus)
        equation = f"N_{mark} = {symbol} * A_{net} * ({top} + {rise} * z_{net} / {height})"
        page.step(joined(name, Text("force held", "Festhaltekraft")), equation, force, kinds.FORCE)
        forces.append(f"N_{mark}")
        lever = f"({symbols.depth(f'z_{net}')} - z_{section.tag})"
        moments.append(f"N_{mark} * {lever} + {symbol} * I_{net} * {rise} / {height}")
    relaxing = [i for i in prestressed(step.before.section) if i in bars(step.before.section)]
    forces.append(f"Δσ_r * ({total('A_s#', relaxing)})")
    moments += [f"Δσ_r * ({total(f'A_s# * (d_# - z_{section.tag})', relaxing)})", "ΔM"]
    sources = after("Djurić /16/"), after("Djurić /17/")
    released_steps(page, step, section, total("#", forces), total("#", moments), sources)


_CHANGE = Text("change", "Änderung")


def _aged(page: Page, step: Step, moduli: Sequence[Array]) -> Resisting:
    section, source = step.before.section, after("Djurić /4/")
    words = Text("modulus for later stress", "E-Modul für spätere Spannungen")
    whole = NOTHING
    for part, modulus in zip(step.before.hardened().parts, moduli, strict=True):
        symbols, mark = Symbols(part.kind), part.kind.mark
        equation = f"E_φ{symbols.suffix} = E_{mark} / (1 + χ * Δφ_{mark})"
        page.step(joined(symbols.name, words), equation, modulus, kinds.STRESS, source)
        own = part.state.section
        softened = replace(own, concrete=replace(own.concrete, modulus=modulus))
        whole += part.placed(softened.transformed()) * modulus
    found = [Part("A_n", "z_n", "I_n")]
    found += [
        Part(f"E_s{i} / E_φ * A_s{i}", f"d_{i}", f"E_s{i} / E_φ * I_s{i}") for i in bars(section)
    ]
    found += added_areas(step.before, "E_φ", "E_φ")
    transformed_section(page, whole * (1 / moduli[0]), found, "φ", source=after("Djurić /12/"))
    return Resisting("φ", whole, is_aged=True)


def _free_strains(page: Page, step: Step, laws: Sequence[CreepLaw], free: Sequence[Line]) -> None:
    """Defines ``ε_c_o``, ``ε_c_u`` and their like for each added part."""
    page.absent(*(f"ε_{point.place.tag}" for point in points(step.before)))
    edges = [point for point in points(step.before) if point.place.layer is None]
    exact = laws[0].ageing is None
    rows: list[list[Cell]] = []
    for point in edges if exact else ():
        law, place = laws[point.part], point.place
        if law.creep:
            modulus = step.before.parts[point.part].state.section.concrete.modulus
            mean = (free[point.part].at(place.depth) + law.shrinkage) * modulus / law.creep
            start, end = (Value(point.stress(x), kinds.STRESS) for x in (step.before, step.after))
            rows.append([place.words, start, Value(mean, kinds.STRESS, f"σ_{place.tag}_m"), end])
    head = [
        Text("Stress", "Spannung"),
        Text("At first", "Am Anfang"),
        Text("Mean `σ_m`", "Mittel `σ_m`"),
    ]
    page.table([*head, Text("At last", "Am Ende")], rows)
    for point in edges:
        place, mark = point.place, point.symbols.kind.mark
        stress = f"σ_{place.tag}_m" if exact else _symbol(point, step.old)
        formula = f"Δφ_{mark} * {stress} / E_{mark} - Δε_{mark}"
        if page.vanishes(formula):
            continue
        words = joined(place.words, Text("free strain", "freie Dehnung"))
        value = free[point.part].at(place.depth)
        page.step(words, f"ε_{place.tag} = {formula}", value, kinds.STRAIN)


def released_steps(
    page: Page,
    step: Step,
    section: Resisting,
    force: str,
    moment: str,
    sources: tuple[Text | str, Text | str] = ("", ""),
) -> None:
    """From the formulas of a force and a moment, and each place's free strain, to the stresses."""
    change, whole = step.after.strain - step.before.strain, section.whole
    strain, modulus = change.at(whole.centroid), section.modulus(Symbols(FIRST))
    words = Text("Force released", "Freigesetzte Kraft")
    page.step(words, f"ΔN_star = {force}", strain * whole.area, kinds.FORCE, sources[0])
    words = Text("Moment released", "Freigesetztes Moment")
    page.step(words, f"ΔM_star = {moment}", change.slope * whole.inertia, kinds.MOMENT, sources[0])
    words = Text("Strain at the centroid", "Dehnung im Schwerpunkt")
    equation = f"Δε = ΔN_star / ({modulus} * A_{section.tag})"
    page.step(joined(words, _CHANGE), equation, strain, kinds.STRAIN, sources[1])
    equation = f"Δκ = ΔM_star / ({modulus} * I_{section.tag})"
    page.step(joined(CURVATURE, _CHANGE), equation, change.slope, kinds.CURVATURE, sources[1])
    _new_stresses(page, step, section)


def _symbol(point: Point, tag: str) -> str:
    return f"σ_{point.place.tag}" + (tag and f"_{tag}")


def _new_stresses(page: Page, step: Step, section: Resisting) -> None:
    relaxing = prestressed(step.before.section)
    for point in (point for point in points(step.before) if point in points(step.after)):
        place = point.place
        strain = f"Δε + Δκ * ({place.symbol} - z_{section.tag}) - ε_{place.tag}"
        if place.layer is None:
            change = f"{section.modulus(point.symbols)} * ({strain})"
        else:
            relaxes = not point.part and place.layer + 1 in relaxing
            change = f"{point.modulus} * ({strain})" + " - Δσ_r" * relaxes
        equation = f"{_symbol(point, step.new)} = {_symbol(point, step.old)} + {change}"
        words = joined(place.words, step.when) if step.when else place.words
        page.step(words, equation, point.stress(step.after), kinds.STRESS, result=bool(step.when))
    words = joined(CURVATURE, step.when) if step.when else CURVATURE
    equation = f"κ_{step.new} = κ{step.old and '_'}{step.old} + Δκ"
    page.step(words, equation, step.after.strain.slope, kinds.CURVATURE, result=bool(step.when))


def restated(page: Page, state: State, old: str, new: str, when: Text) -> None:
    """List as results the stresses of a state that nothing has changed since it had another tag."""
    for point in points(state):
        equation = f"{_symbol(point, new)} = {_symbol(point, old)}"
        words = joined(point.place.words, when)
        page.step(words, equation, point.stress(state), kinds.STRESS, result=True)
    equation = f"κ_{new} = κ{old and '_'}{old}"
    page.step(joined(CURVATURE, when), equation, state.strain.slope, kinds.CURVATURE, result=True)
