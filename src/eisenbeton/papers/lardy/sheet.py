"""Lardy's calculation of stresses, in the order of his example, to be filed."""

import numpy as np

from ...core import Reader, Text
from ...core.calculation.calculation import Calculation
from ...core.calculation.entries import Words
from ...units import Array, Given, InputError, kinds
from . import reading

_TITLE = Text("Stresses by Lardy's method of 1943", "Spannungsberechnung nach Lardy (1943)")
_METHOD = Text(
    "The method and the numbers of the equations are those of P. Lardy, Schweizerische Bauzeitung "
    "121 (1943), no. 20. The section is pretensioned, uncracked and unloaded. Compression is "
    "positive, and the ordinate `z` points up from the centroid of the transformed section. Creep "
    "enters through `kn`, and the steel's relaxation is left out. No stress is checked against a "
    "limit.",
    "Verfahren und Gleichungsnummern nach P. Lardy, Schweizerische Bauzeitung 121 (1943), Heft 20. "
    "Der Querschnitt ist im Spannbett vorgespannt, ungerissen und unbelastet. Druck ist positiv; "
    "die Ordinate `z` zählt von der ideellen Schwerachse nach oben. Das Kriechen ist in `kn` "
    "enthalten, die Relaxation des Stahls bleibt unberücksichtigt. Es wird kein Spannungsnachweis "
    "geführt.",
)
_AREA = Text("Area of the concrete", "Betonquerschnitt")
_CENTROID = Text("Depth of its centroid", "Tiefe seines Schwerpunkts")
_INERTIA = Text("Second moment about that centroid", "Eigenträgheitsmoment")
_AFTER_4 = Text("Lardy, after (4)", "Lardy, nach (4)")


def calculation(
    *,
    d: Given,
    F_e: Given,
    h_e: Given,
    sigma_v: Given,
    E_e: Given,
    kn: Given,
    epsilon_s: Given,
    b: Given | None = None,
    F_b: Given | None = None,
    J_0: Given | None = None,
    h_b: Given | None = None,
    title: Words | None = None,
) -> Calculation:
    """Lardy's stresses for your own section, as a :class:`~eisenbeton.Calculation`.

    For a rectangle, give the arguments of :func:`rectangle_stresses`. For any other outline, give
    ``F_b``, ``J_0`` and ``h_b`` as for :func:`ideal_section`, in place of the width ``b``. Like
    the paper it has no criterion, and does not check whether the concrete cracks.

    The results have his symbols: ``F_id``, ``z_s``, ``J_id``, ``N``, ``M``, ``sigma_u`` and
    ``sigma_o``, and for the layers ``z_e1``, ``sigma_e1`` and so on.

    >>> calc = calculation(
    ...     b="12 cm", d="20 cm", E_e="2,1·10⁶ kg/cm²", kn=20, epsilon_s="0,4 ‰",
    ...     F_e=["1.414 cm²", "0.850 cm²", "0.377 cm²"], h_e=["18 cm", "15 cm", "2 cm"],
    ...     sigma_v=["-14 000 kg/cm²", "-14 000 kg/cm²", "-6000 kg/cm²"],
    ... )
    >>> print(f"{calc['sigma_u']:.1f~P}")
    249.5 kp/cm²
    """
    read = Reader()
    height = read.positive("d", d, kinds.LENGTH)
    area = _read_outline(read, height, b, F_b, J_0, h_b)
    read.positive("E_e", E_e, kinds.STEEL_MODULUS)
    read.positive("kn", kn, kinds.MODULAR_RATIO)
    reading.shrinkage(read, epsilon_s)
    steel, depths, prestresses = reading.layers(
        read,
        F_e=(F_e, Reader.positive, kinds.AREA),
        h_e=(h_e, reading.depth, kinds.LENGTH),
        sigma_v=(sigma_v, reading.tension, kinds.PRESTRESS),
    )
    reading.require_inside(read, depths, height)
    reading.check_amount_of_steel(read, steel, area)

    calc = Calculation._after(read, title or _TITLE)
    calc.heading(Text("Method", "Verfahren"))
    calc.text(_METHOD)
    calc.heading(Text("Given", "Gegeben"))
    calc.given(d=d, label=Text("Height", "Höhe"))
    if b is not None:
        calc.given(b=b, label=Text("Width", "Breite"))
    elif F_b is not None and h_b is not None and J_0 is not None:
        calc.given(F_b=F_b, label=_AREA)
        calc.given(h_b=h_b, label=_CENTROID)
        calc.given(J_0=J_0, label=_INERTIA)
    layers = range(1, len(steel) + 1)
    for i, its_area, depth, prestress in zip(
        layers, *(reading.entries("", each) for each in (F_e, h_e, sigma_v)), strict=True
    ):
        if not np.any(prestresses[i - 1]):  # the zero of plain bars may have come without a unit
            prestress = read.quantity(0.0, kinds.STRESS)
        label = Text("Layer {}: area, depth, prestress", "Lage {}: Fläche, Tiefe, Vorspannung")
        values = {f"F_e{i}": its_area, f"h_{i}": depth, f"sigma_e{i}_v": prestress}
        calc.given(label=label.format(i), source=None, **values)
    calc.given(E_e=E_e, label=Text("Modulus of the steel", "Elastizitätsmodul des Stahls"))
    calc.given(kn=kn, label=Text("Modular ratio with creep", "Modulverhältnis mit Plastizität"))
    calc.given(epsilon_s=epsilon_s, label=Text("Shrinkage", "Schwindmaß"))

    _transformed_section(calc, layers)
    force, moment = ("kg", "cm kg") if read.system == "technical" else (None, None)  # his units
    _fictitious_forces(calc, layers, force, moment)
    _stresses(calc, layers)
    _check(calc, layers, force)
    return calc


def _read_outline(
    read: Reader, d: Array, b: Given | None, F_b: Given | None, J_0: Given | None, h_b: Given | None
) -> Array:
    """The concrete's area."""
    if b is not None and F_b is None and J_0 is None and h_b is None:
        return read.positive("b", b, kinds.LENGTH) * d
    if b is not None or F_b is None or J_0 is None or h_b is None:
        raise InputError("give either the width b of a rectangle, or all of F_b, J_0 and h_b")
    area = read.positive("F_b", F_b, kinds.AREA)
    own = read.positive("J_0", J_0, kinds.INERTIA)
    centroid = read.positive("h_b", h_b, kinds.LENGTH)
    read.require(centroid < d, "h_b must lie inside the concrete, between 0 and d")
    # The second moment is greatest if all the area lies in the two edges.
    read.require(
        own < area * centroid * (d - centroid),
        "no outline with this F_b, h_b and d has so great a J_0; check their units",
    )
    return area


def _sum(term: str, layers: range) -> str:
    return " + ".join(term.format(i=i) for i in layers)


def _transformed_section(calc: Calculation, layers: range) -> None:
    calc.heading(Text("The transformed section", "Der ideelle Querschnitt"))
    if "b" in calc:
        calc.step("F_b = b * d", label=_AREA)
        calc.step("h_b = d / 2", label=_CENTROID)
        calc.step("J_0 = b * d**3 / 12", label=_INERTIA)
    calc.step("E_b = E_e / kn", label=Text("Modulus of the concrete", "E-Modul des Betons"))
    calc.step(
        f"F_id = F_b + kn * ({_sum('F_e{i}', layers)})",
        label=Text("Transformed area", "Ideelle Fläche"),
        source=_AFTER_4,
    )
    calc.step(
        f"z_s = kn * ({_sum('F_e{i} * (h_{i} - h_b)', layers)}) / F_id",
        label=Text("Ordinate of the concrete's centroid", "Ordinate des Betonschwerpunkts"),
        source=Text("Lardy, example", "Lardy, Beispiel"),
    )
    for i in layers:
        label = Text("Ordinate of layer {}", "Ordinate der Lage {}").format(i)
        calc.step(f"z_e{i} = h_b + z_s - h_{i}", label=label)
    calc.step(
        f"J_id = J_0 + F_b * z_s**2 + kn * ({_sum('F_e{i} * z_e{i}**2', layers)})",
        label=Text("Transformed second moment", "Ideelles Trägheitsmoment"),
        source=_AFTER_4,
    )


def _fictitious_forces(
    calc: Calculation, layers: range, force: str | None, moment: str | None
) -> None:
    calc.heading(Text("The fictitious forces", "Die fiktiven Kräfte"))
    calc.step(
        "N_s = epsilon_s * E_b * F_b", unit=force, label=Text("From shrinkage", "Aus Schwinden")
    )
    calc.step(
        f"N_e = -({_sum('sigma_e{i}_v * F_e{i}', layers)})",
        unit=force,
        label=Text("From prestress", "Aus Vorspannung"),
    )
    calc.step("N = N_s + N_e", label=Text("Axial force", "Normalkraft"), source=_AFTER_4)
    calc.step(
        f"M = N_s * z_s - ({_sum('sigma_e{i}_v * F_e{i} * z_e{i}', layers)})",
        unit=moment,
        label=Text("Moment", "Moment"),
        source=_AFTER_4,
    )


def _stresses(calc: Calculation, layers: range) -> None:
    calc.heading(Text("The stresses", "Die Spannungen"))
    edges = {
        "u": ("z_s + h_b - d", Text("bottom", "unten")),
        "o": ("z_s + h_b", Text("top", "oben")),
    }
    for edge, (ordinate, name) in edges.items():
        label = Text("Ordinate of the {}", "Randordinate {}").format(name)
        calc.step(f"z_{edge} = {ordinate}", label=label)
        calc.step(
            f"sigma_{edge} = -epsilon_s * E_b + N / F_id + z_{edge} * M / J_id",
            unit=calc._unit_of("sigma_e1_v"),  # and not the modulus's, which may be GPa
            label=Text("Concrete at the {}", "Randspannung {}").format(name),
            source="Lardy (3)",
            result=True,
        )
    for i in layers:
        calc.step(
            f"sigma_e{i} = sigma_e{i}_v + kn * N / F_id + kn * z_e{i} * M / J_id",
            label=Text("Steel of layer {}", "Eisenspannung der Lage {}").format(i),
            source="Lardy (4)",
            result=True,
        )


def _check(calc: Calculation, layers: range, force: str | None) -> None:
    """It tests the arithmetic and not the member, so it is no criterion of the verdict."""
    calc.heading(Text("The check of equilibrium", "Die Kontrolle"))
    calc.step(
        "D = (sigma_o + (sigma_u - sigma_o) * h_b / d) * F_b",
        unit=force,
        label=Text("Force in the concrete", "Kraft im Beton"),
    )
    calc.step(
        f"Z = {_sum('sigma_e{i} * F_e{i}', layers)}",
        unit=force,
        label=Text("Force in the steel", "Kraft in der Armierung"),
    )
    label = Text("Their sum, which must vanish", "Ihre Summe muss verschwinden")
    calc.step("R = D + Z", label=label, source="Lardy (1)")
