"""Senn's three losses as a calculation that can be filed."""

import numpy as np

from ...core import Reader, Text
from ...core.calculation.calculation import Calculation
from ...core.calculation.entries import Words
from ...units import Given, kinds
from . import reading

_TITLE = Text("Losses of prestress by Senn's method", "Verminderung der Vorspannung nach Senn")
_METHOD = Text(
    "The method and the numbers of the equations are those of A. Senn, “Die Wirksamkeit der "
    "Vorspannung im einfach und im symmetrisch bewehrten Eisenbeton-Rechteckquerschnitt”. The "
    "rectangle is pretensioned, uncracked and unloaded. Stresses are magnitudes. Senn leaves out "
    "the concrete's elastic recovery, half of the loss by shrinkage, and the steel's relaxation. "
    "With little steel he therefore finds more prestress than is left. No stress is checked "
    "against a limit.",
    "Verfahren und Gleichungsnummern nach A. Senn, „Die Wirksamkeit der Vorspannung im einfach und "
    "im symmetrisch bewehrten Eisenbeton-Rechteckquerschnitt“. Der Querschnitt ist im Spannbett "
    "vorgespannt, ungerissen und unbelastet. Spannungen sind Beträge. Senn vernachlässigt die "
    "elastische Rückfederung des Betons, den halben Schwindverlust und die Relaxation des Stahls. "
    "Bei schwacher Bewehrung überschätzt er daher die restliche Vorspannung. Es wird kein "
    "Spannungsnachweis geführt.",
)
_TOO_MUCH_LEFT = Text(
    "Senn's mean value leaves more prestress after shrinkage and creep than his equation (7) "
    "leaves after shrinkage alone, so the result is too high",
    "Senns Mittelwert ergibt nach Schwinden und Kriechen mehr Vorspannung als seine Gleichung (7) "
    "nach dem Schwinden allein; das Ergebnis ist zu hoch",
)
_STEEL = Text("Tension in the steel", "Zug in der Bewehrung")
_CONCRETE = Text("Compression in the concrete at the steel", "Betondruck längs der Bewehrung")
_AFTER_4 = Text("Senn, after (4)", "Senn, nach (4)")


def calculation(
    *,
    b: Given,
    h: Given,
    a: Given,
    f_e: Given,
    sigma_star: Given,
    E_e: Given,
    n: Given,
    eps_s: Given,
    eps_k: Given,
    title: Words | None = None,
) -> Calculation:
    """Senn's three losses for your own rectangle, as a :class:`~eisenbeton.Calculation`.

    It has both approximations of :func:`residual_steel_stress` and :func:`mean_steel_stress`.
    Like the paper it has no criterion, and does not check whether the concrete cracks.

    The results have his symbols: ``sigma_e'`` and ``sigma_b'`` after release, ``sigma_es`` and
    ``sigma_bs`` from shrinkage, and ``sigma_er`` and ``sigma_br`` in the end. The compression
    ``sigma_u`` and the tension ``sigma_o`` at the edges have a prime for the time of release.

    Parameters
    ----------
    b, h
        The width and the overall height.
    a, f_e
        The steel's distance from the nearer edge, and its area. For symmetric steel, give half
        the height and the area of both layers.
    sigma_star
        The steel's stress before release.
    E_e, n
        The steel's modulus, and the modular ratio at release.
    eps_s, eps_k
        The shrinkage, and the creep strain per unit stress, φ / E_b.
    title
        The heading of the sheet.

    Examples
    --------
    >>> calc = calculation(b="20 cm", h="40 cm", a="4 cm", f_e="8 cm²", sigma_star="5000 kg/cm²",
    ...                    E_e="2·10⁶ kg/cm²", n=20, eps_s="0,4 ‰", eps_k="2e-5 cm²/kg")
    >>> print(f"{calc['sigma_er']:.0f~P}")
    903 kp/cm²
    """
    read = Reader()
    offset, height = reading.read_offset(read, a, h)
    area = read.positive("b", b, kinds.LENGTH) * height
    read.require(
        read.positive("f_e", f_e, kinds.AREA) <= reading.MOST_STEEL * area,
        "f_e is more than 10 % of b·h; check its unit",
    )
    prestress = read.positive("sigma_star", sigma_star, kinds.PRESTRESS, "give the steel's tension")
    read.require(
        prestress - reading.read_held_shrinkage(read, eps_s, E_e) > -1e-9,
        "sigma_star must be at least eps_s·E_e, or shrinkage takes it all",
    )
    reading.read_n(read, n)
    if not np.any(creep := read.nonnegative("eps_k", eps_k, reading.SPECIFIC_CREEP)):
        eps_k = read.quantity(creep, reading.SPECIFIC_CREEP)  # a zero may have come without a unit
    has_neutral_axis = bool(np.all(offset > 1e-12))

    calc = Calculation._after(read, title or _TITLE)
    calc.heading(Text("Method", "Verfahren"))
    calc.text(_METHOD)
    calc.heading(Text("Given", "Gegeben"))
    calc.given(b=b, label=Text("Width", "Breite"))
    calc.given(h=h, label=Text("Height", "Höhe"))
    calc.given(a=a, label=Text("Distance of the steel from the edge", "Randabstand der Bewehrung"))
    calc.given(f_e=f_e, label=Text("Steel area", "Querschnitt der Bewehrung"))
    calc.given(sigma_star=sigma_star, label=Text("Prestress", "Vorspannung der Bewehrung"))
    calc.given(E_e=E_e, label=Text("Modulus of the steel", "Elastizitätsmodul des Stahls"))
    calc.given(n=n, label=Text("Modular ratio", "Verhältnis der Elastizitätsmoduln"))
    calc.given(eps_s=eps_s, label=Text("Shrinkage", "Schwindmaß"))
    calc.given(eps_k_prime=eps_k, label=Text("Creep under unit stress", "Kriechmaß"))

    _release(calc)
    if has_neutral_axis:
        label = Text("Neutral axis, from the centroid", "Abstand der neutralen Faser")
        calc.step("x' = h**2 / (6 * h - 12 * a)", label=label, source=_AFTER_4)
    _edges(calc, "sigma_b'", "'", has_neutral_axis)
    _shrinkage(calc)
    _creep(calc)
    _edges(calc, "sigma_br", "", has_neutral_axis)
    calc.step(
        "v = 1 - sigma_br / sigma_b'",
        unit="%",
        label=Text("Share of the concrete's prestress lost", "Verlust an Betonvorspannung"),
    )
    calc.warn(_TOO_MUCH_LEFT, where=calc["sigma_er"] > calc["sigma_ez"] * (1 + 1e-9))
    return calc


def _release(calc: Calculation) -> None:
    calc.heading(Text("Release", "Auslösung der Vorspannung"))
    calc.step("mu = f_e / (b * h)", unit="%", label=Text("Reinforcement ratio", "Bewehrungsgehalt"))
    calc.step(
        "k = 4 - 12 * a / h + 12 * (a / h)**2",
        label=Text("Constant of the section", "Querschnittskonstante"),
        source="Senn (1)",
    )
    calc.step("sigma_e' = sigma_star / (1 + n * mu * k)", label=_STEEL, source="Senn (3)")
    calc.step("sigma_b' = mu * k * sigma_e'", label=_CONCRETE, source="Senn (4)")


def _edges(calc: Calculation, at_steel: str, mark: str, has_neutral_axis: bool) -> None:
    """Central steel leaves no neutral axis, so his quotients then have x′ divided out."""
    if has_neutral_axis:
        near, far = (f"(h / 2 {sign} x') / (h / 2 + x' - a)" for sign in "+-")
    else:
        near, far = "(4 - 6 * a / h) / k", "(2 - 6 * a / h) / k"
    calc.step(
        f"sigma_u{mark} = {at_steel} * ({near})",
        label=Text("Compression at the steel's edge", "Druck am bewehrten Rand"),
        source=_AFTER_4,
    )
    calc.step(
        f"sigma_o{mark} = {at_steel} * ({far})",
        label=Text(
            "Tension at the other edge; compression if negative",
            "Zug am anderen Rand; negativ: Druck",
        ),
        source=_AFTER_4,
    )


def _shrinkage(calc: Calculation) -> None:
    calc.heading(Text("Shrinkage", "Schwinden"))
    stress = calc._unit_of("sigma_star")  # and not the modulus's, which may be GPa
    calc.step(
        "sigma_es = eps_s * E_e / (1 + n * mu * k)",
        unit=stress,
        label=Text("Loss in the steel", "Verlust in der Bewehrung"),
        source="Senn (5)",
    )
    calc.step(
        "sigma_bs = mu * k * eps_s * E_e / (1 + n * mu * k)",
        unit=stress,
        label=Text("Loss in the concrete at the steel", "Verlust im Beton längs der Bewehrung"),
        source="Senn (6)",
    )
    calc.step(
        "sigma_ez = (sigma_star - eps_s * E_e) / (1 + n * mu * k)",
        unit=stress,
        label=_STEEL,
        source="Senn (7)",
    )
    calc.step("sigma_bz = mu * k * sigma_ez", label=_CONCRETE, source="Senn (8)")


def _creep(calc: Calculation) -> None:
    calc.heading(Text("Creep, together with shrinkage", "Kriechen bei gleichzeitigem Schwinden"))
    calc.step(
        "sigma_em = sigma_e' - sigma_es / 2",
        label=Text("Mean stress in the steel", "Mittelwert der Bewehrungsspannung"),
        source=Text("Senn, after (13)", "Senn, nach (13)"),
    )
    calc.step(
        "sigma_er = sigma_em * exp(-mu * k * eps_k' * E_e)",
        label=Text("Tension left in the steel", "Restliche Vorspannung der Bewehrung"),
        source="Senn (12)",
        result=True,
    )
    calc.step(
        "sigma_br = mu * k * sigma_er",
        label=Text("Compression left at the steel", "Restlicher Betondruck längs der Bewehrung"),
        source="Senn (13)",
        result=True,
    )
