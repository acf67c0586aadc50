"""Djurić's stresses at t = 0 and at the time t, as a calculation that can be filed."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...core import Reader, Text
from ...core.calculation.calculation import Calculation
from ...core.calculation.entries import Words
from ...units import Given, InputError, kinds
from .sections import CrossSection, Part
from .states import State, concrete_stress_of, cracking, initial_state, later_state

_TITLE = Text("Creep and shrinkage by Djurić's method", "Kriechen und Schwinden nach Djurić")
_METHOD = Text(
    "The method and the numbers of the equations are those of M. Djurić, IABSE Reports of the "
    "Working Commissions 6 (1970). The concrete is uncracked, and its stress is taken as linear in "
    "`φ`. Tension and sagging are positive, and the depths `e` and `y` run downwards. A given "
    "axial force acts at the concrete's centroid. The steel's relaxation is left out, and no "
    "stress is checked against a limit.",
    "Verfahren und Gleichungsnummern nach M. Djurić, IVBH Berichte der Arbeitskommissionen 6 "
    "(1970). Der Beton ist ungerissen; seine Spannung gilt als lineare Funktion von `φ`. Zug und "
    "Feldmomente sind positiv; die Abstände `e` und `y` zählen nach unten. Eine gegebene "
    "Normalkraft greift im Betonschwerpunkt an. Die Relaxation des Stahls bleibt unberücksichtigt; "
    "es wird kein Spannungsnachweis geführt.",
)
_GROUTING = Text(
    "The tendon is grouted after the load has come on. Djurić treats the prestress alone, so his "
    "equations /35/, /39/ and /40/ are extended here by the load and the shrinkage.",
    "Das Spannglied wird nach dem Aufbringen der Last injiziert. Djurić behandelt die Vorspannung "
    "allein; seine Gleichungen /35/, /39/ und /40/ sind hier um Last und Schwinden erweitert.",
)
_SECTION_2 = Text("Djurić, section 2", "Djurić, Abschnitt 2")
_CONCRETE, _TENDON = Text("Concrete", "Beton"), Text("Tendon", "Spannglied")
_AXIAL, _MOMENT = Text("Axial force", "Normalkraft"), Text("Moment", "Moment")


class _Fibre(NamedTuple):
    """The indices of a part and of a place in it, such as a1 and a1o."""

    part: str
    place: str
    name: Text


def calculation(
    section: CrossSection,
    *,
    edges: Mapping[Part, tuple[Given, Given]],
    phi: Given,
    eps_s: Given = 0,
    N_0: Given = 0,
    M_0: Given = 0,
    P: Given = 0,
    N: Given | None = None,
    M: Given | None = None,
    title: Words | None = None,
) -> Calculation:
    """Djurić's stresses for your own section, as a :class:`~eisenbeton.Calculation`.

    It writes out :func:`initial_state` and :func:`later_state`, takes their arguments, and has
    their warnings. Like the paper it has no criterion. In an indeterminate beam, find the moments
    with :func:`redundants`, and give them as ``M_0`` and ``M``.

    The results have his symbols. The concrete is ``b``, the steel parts are ``a1``, ``a2`` and so
    on, and the tendon is ``p``. A further ``o`` or ``u`` marks the top or bottom edge, and ``_0``
    the time of loading. So there are ``sigma_bo``, ``sigma_a1u_0`` and ``sigma_p``.

    Parameters
    ----------
    edges
        For the concrete, and for any steel part that has a height, the depths of its top and
        bottom edges. The other parts get their stress at their centroid.
    title
        The heading of the sheet.

    Examples
    --------
    >>> slab = Part(E="350 000 kg/cm²", F="6000 cm²", I="200 000 cm⁴", e="10 cm")
    >>> girder = Part(E="2,1·10⁶ kg/cm²", F="400 cm²", I="900 000 cm⁴", e="90 cm")
    >>> calc = calculation(
    ...     CrossSection(concrete=slab, steel=[girder]), M_0="200 Mpm", phi=1.5, eps_s="-0,2 ‰",
    ...     edges={slab: ("0 cm", "20 cm"), girder: ("20 cm", "140 cm")},
    ... )
    >>> print(f"{calc['sigma_bo']:.1f~P}")
    -24.7 kp/cm²
    """
    start = initial_state(section, N_0=N_0, M_0=M_0, P=P)
    end = later_state(start, phi=phi, eps_s=eps_s, N=N, M=M)
    read = end._reader()
    _read_edges(read, start, end, edges)
    calc = Calculation._after(read, title or _TITLE)
    calc.heading(Text("Method", "Verfahren"))
    calc.text(_METHOD)

    calc.heading(Text("Given", "Gegeben"))
    steel = [f"a{i}" for i in range(1, len(section.steel) + 1)]
    fibres = _given_parts(calc, section, steel, edges)
    calc.given(E_c=section.E_c, label=Text("Reference modulus", "Vergleichs-Elastizitätsmodul"))
    calc.given(phi=phi, label=Text("Creep coefficient", "Kriechmaß"))
    calc.given(eps_s=eps_s, label=Text("Shrinkage", "Schwindmaß"))
    first, last = start._plain, end._plain
    at_first, at_last = (
        Text("{} at loading", "{} bei Belastung"),
        Text("{} at `t`", "{} zur Zeit `t`"),
    )
    loads = {
        "N_g": (N_0, first.N, kinds.FORCE, at_first.format(_AXIAL)),
        "M_g": (M_0, first.M, kinds.MOMENT, at_first.format(_MOMENT)),
        "N_t": (N, last.N, kinds.FORCE, at_last.format(_AXIAL)),
        "M_t": (M, last.M, kinds.MOMENT, at_last.format(_MOMENT)),
        "P": (P if section.tendon else None, first.P, kinds.FORCE, Text("Prestress", "Spannkraft")),
    }
    for name, (typed, plain, kind, label) in loads.items():
        if typed is not None:  # a zero may have come without a unit
            value = typed if np.any(plain) else read.quantity(plain, kind)
            calc.given(label=label, source=None, **{name: value})

    tendon = ["p"] if section.tendon else []
    calc.heading(Text("The section at loading", "Der Querschnitt zur Zeit der Belastung"))
    for part in (*steel, *tendon):
        label = Text("Ratio of the moduli", "Verhältnis der Moduln")
        calc.step(f"nu_{part} = E_{part} / E_c", label=label, source="Djurić /30/")
    _transformed_section(calc, steel, "E_b", "0")
    _at_loading(calc, fibres)
    calc.heading(Text("The section at the time `t`", "Der Querschnitt zur Zeit `t`"))
    label = Text("Fictitious modulus", "Fiktiver Elastizitätsmodul")
    calc.step("E_bφ = 2 / (2 + phi) * E_b", label=label, source="Djurić /4/")
    calc.step("rho = phi / (2 + phi)", label=Text("Abbreviation", "Abkürzung"), source="Djurić /5/")
    _transformed_section(calc, steel + tendon, "E_bφ", "")
    _fictitious_forces(calc)
    _final_stresses(calc, fibres)
    return calc


def _read_edges(
    read: Reader, start: State, end: State, edges: Mapping[Part, tuple[Given, Given]]
) -> None:
    section = end._section
    if not isinstance(edges, Mapping) or section.concrete not in edges:
        raise InputError("edges must have the concrete's, as in {slab: ('0 cm', '20 cm')}")
    for part, pair in edges.items():
        if part not in (section.concrete, *section.steel):
            raise InputError("each key of edges must be the section's concrete or one of its steel")
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError("edges must give each part two depths, of its top and its bottom")
        top, bottom = (read.signed("edges", depth, kinds.LENGTH) for depth in pair)
        _, F, I, e = part._plain
        # The second moment is greatest if all the area lies in the two edges.
        read.require(
            (top < e) & (F * (e - top) * (bottom - e) >= I) & (e < bottom),
            "edges must be the top and then the bottom of their part, and far enough from its "
            "centroid for its I; check their units",
        )
        if part is section.concrete:
            states = start._plain, end._plain
            stresses = [concrete_stress_of(section, x, y) for x in states for y in (top, bottom)]
            read.warn(cracking(np.max(np.broadcast_arrays(*stresses), axis=0)))


def _given_parts(
    calc: Calculation,
    section: CrossSection,
    steel: list[str],
    edges: Mapping[Part, tuple[Given, Given]],
) -> list[_Fibre]:
    """Enter each part, and return the fibres whose stress is wanted."""
    parts = {"b": (section.concrete, _CONCRETE)}
    for index, part in zip(steel, section.steel, strict=True):
        parts[index] = part, Text("Steel {}", "Stahl {}").format(index[1:])
    if section.tendon:
        parts["p"] = section.tendon, _TENDON
    fibres = []
    for index, (part, name) in parts.items():
        label = Text(
            "{}: modulus, area, second moment, depth", "{}: Modul, Fläche, Trägheitsmoment, Tiefe"
        )
        values = {f"{symbol}_{index}": getattr(part, symbol) for symbol in "EFIe"}
        calc.given(label=label.format(name), source=None, **values)
        if part not in edges:
            fibres += [_Fibre(index, index, name)] * (index != "p")
            continue
        sides = {"o": Text("{}, top", "{}, oben"), "u": Text("{}, bottom", "{}, unten")}
        for (side, words), depth in zip(sides.items(), edges[part], strict=True):
            fibres.append(_Fibre(index, index + side, words.format(name)))
            typed = depth if np.any(Reader().signed("edges", depth, kinds.LENGTH)) else 0 * part.e
            label = Text("{}: depth", "{}: Tiefe").format(words.format(name))
            calc.given(label=label, source=None, **{f"e_{index}{side}": typed})
    return fibres


def _transformed_section(calc: Calculation, steel: list[str], modulus: str, t: str) -> None:
    """``t`` is the index of the time, 0 or none. In a formula @ stands for it, and # for a part."""

    def total(term: str) -> str:
        return " + ".join(term.replace("#", part) for part in steel)

    def step(equation: str, english: str, german: str, source: Words = _SECTION_2) -> None:
        calc.step(equation.replace("@", t), label=Text(english, german), source=source)

    c = "c_0" if t else "c"
    step(f"nu_b@ = {modulus} / E_c", "Ratio of the moduli", "Verhältnis der Moduln")
    step("F_br@ = nu_b@ * F_b", "Reduced area of the concrete", "Reduzierte Betonfläche")
    step("I_br@ = nu_b@ * I_b", "Its second moment", "Ihr Trägheitsmoment")
    if steel:
        area = f"F_ar@ = {total('nu_# * F_#')}"
        step(area, "Transformed steel area", "Ideelle Stahlfläche", "Djurić /28/")
        centroid = f"e_a@ = ({total('nu_# * F_# * e_#')}) / F_ar@"
        centroid = centroid if steel[1:] else f"e_a@ = e_{steel[0]}"
        step(centroid, "Depth of its centroid", "Tiefe ihres Schwerpunkts", "Djurić /33/")
        inertia = f"I_ar@ = {total('nu_# * (I_# + F_# * (e_# - e_a@)**2)')}"
        step(inertia, "Its second moment", "Ihr Trägheitsmoment", "Djurić /31/")
        step(f"{c} = e_a@ - e_b", "Distance of the centroids", "Abstand der Schwerpunkte")
    step(f"F_i@ = {'F_ar@ + ' * bool(steel)}F_br@", "Transformed area", "Ideelle Fläche")
    if steel:
        step(f"y_a@ = F_br@ * {c} / F_i@", "Centroid of the steel", "Schwerpunkt des Stahls")
    offset = f"-F_ar@ * {c} / F_i@" if steel else "0 * e_b"
    step(f"y_b@ = {offset}", "Centroid of the concrete", "Schwerpunkt des Betons")
    inertia = f"I_i@ = {'I_ar@ + F_ar@ * y_a@**2 + ' * bool(steel)}I_br@ + F_br@ * y_b@**2"
    step(inertia, "Transformed second moment", "Ideelles Trägheitsmoment")
    step("e_i@ = e_b - y_b@", "Depth of its centroid", "Tiefe des ideellen Schwerpunkts")
    if "P" in calc:
        step("y_p@ = e_p - e_i@", "Lever arm of the tendon", "Hebelarm des Spanngliedes")


def _at_loading(calc: Calculation, fibres: list[_Fibre]) -> None:
    calc.heading(Text("The stresses at loading", "Die Spannungen zur Zeit der Belastung"))
    has_tendon = "P" in calc
    if has_tendon:
        calc.text(_GROUTING)
    calc.step(f"N_0 = N_g{' - P' * has_tendon}", label=_AXIAL)
    calc.step(f"M_0 = M_g + N_g * y_b0{' - P * y_p0' * has_tendon}", label=_MOMENT)
    for part, index, name in fibres:
        ratio = "nu_b0" if part == "b" else f"nu_{part}"
        stress = f"sigma_{index}_0 = {ratio} * (N_0 / F_i0 + M_0 / I_i0 * (e_{index} - e_i0))"
        calc.step(stress, label=name, source="Djurić /19/")
    shares = {"b": ("F_br0", "I_br0", "Djurić /20/", Text("{} of the concrete", "{} des Betons"))}
    if has_tendon:
        missed = Text("{} that the tendon missed", "{}, dem Spannglied entgangen")
        shares["p"] = "nu_p * F_p", "nu_p * I_p", "Djurić /39/", missed
    for part, (area, inertia, source, words) in shares.items():
        force = f"N_{part}0 = N_0 * {area} / F_i0 + M_0 * {area} * y_{part}0 / I_i0"
        calc.step(force, label=words.format(_AXIAL), source=source)
        calc.step(f"M_{part}0 = M_0 * {inertia} / I_i0", label=words.format(_MOMENT), source=source)


def _fictitious_forces(calc: Calculation) -> None:
    calc.heading(Text("The fictitious forces", "Die fiktiven Querschnittskräfte"))
    label = Text("Shrinkage force", "Schwindkraft")
    calc.step(
        "N_sk = E_bφ * F_b * eps_s", unit=calc["N_0"].units, label=label, source="Djurić /14/"
    )
    N, M = (f"{load}_t" if f"{load}_t" in calc else f"{load}_g" for load in "NM")
    force = f"N_phi = {N} + rho * N_b0 + N_sk"
    moment = f"M_phi = {M} + {N} * y_b + rho * (M_b0 + N_b0 * y_b) + N_sk * y_b"
    source = "Djurić /16/"
    if "P" in calc:
        force, moment = f"{force} - P + N_p0", f"{moment} - P * y_p + M_p0 + N_p0 * y_p"
        source = "Djurić /16/, /40/"
    calc.step(force, label=_AXIAL, source=source)
    calc.step(moment, label=_MOMENT, source=source)
    label = Text("Strain at the centroid", "Dehnung im Schwerpunkt")
    calc.step("eps_T = N_phi / (E_c * F_i)", unit="‰", label=label, source="Djurić /17/")
    label = Text("Curvature", "Krümmungsänderung")
    calc.step("kappa = M_phi / (E_c * I_i)", label=label, source="Djurić /17/")


def _final_stresses(calc: Calculation, fibres: list[_Fibre]) -> None:
    calc.heading(Text("The stresses at the time `t`", "Die Spannungen zur Zeit `t`"))
    for part, index, name in fibres:
        stress = f"sigma_{index} = nu_{part} * (N_phi / F_i + M_phi / I_i * (e_{index} - e_i))"
        if part == "b":
            stress += f" - rho * sigma_{index}_0 - E_bφ * eps_s"
        calc.step(stress, label=name, source="Djurić /18/", result=True)
    if "P" in calc:
        label = Text("Strain beside the tendon at loading", "Anfangsdehnung neben dem Spannglied")
        calc.step("eps_0 = (N_0 / F_i0 + M_0 / I_i0 * y_p0) / E_c", unit="‰", label=label)
        stress = "sigma_p = P / F_p + E_p * (eps_T + kappa * y_p - eps_0)"
        calc.step(stress, label=_TENDON, source="Djurić /36/", result=True)
