"""Emperger's procedure as a calculation that can be filed."""

from ...core import Reader, Text
from ...core.calculation.calculation import Calculation
from ...core.calculation.entries import Words
from ...units import Given, kinds
from .formulas import MOST_STEEL
from .procedure import PERCENT, read_member

_TITLE = Text("Beam by Emperger's method of 1934", "Balken nach Emperger (1934)")
_METHOD = Text(
    "The method and the numbers of the equations are those of F. Emperger, Schweizerische "
    "Bauzeitung 103/104 (1934), no. 6. The rectangle is cracked, and has tension steel only. Up to "
    "a limiting reinforcement ratio, he checks the steel alone. This rule was his proposal: the "
    "regulations of his day also limited the concrete's stress.",
    "Verfahren und Gleichungsnummern nach F. Emperger, Schweizerische Bauzeitung 103/104 (1934), "
    "Heft 6. Der Rechteckquerschnitt ist gerissen und einfach bewehrt. Bis zur Grenzbewehrung wird "
    "nur der Stahl nachgewiesen. Diese Regel war ein Vorschlag: die damaligen Vorschriften "
    "begrenzten auch die Betonspannung.",
)
_RATIO = Text("Reinforcement ratio", "Bewehrungsverhältnis")


def calculation(
    *,
    M: Given,
    b: Given,
    h: Given,
    sigma_ezul: Given,
    sigma_e: Given,
    w_beta_d: Given,
    n: Given = 15,
    F_e: Given | None = None,
    title: Words | None = None,
) -> Calculation:
    """Emperger's procedure for your own beam, as a :class:`~eisenbeton.Calculation`.

    Give the steel area ``F_e`` to check an existing beam, or leave it out to find the area that
    is needed. The other arguments are those of :func:`design`. Either way, the verdict demands
    μ ≤ μ_max, and leaves the concrete's stress unchecked, as he proposes.

    The results are ``mu_max``, ``W_0`` (needed), ``mu``, ``x``, ``W_0_R`` (resisted), ``F_e``,
    ``wβ_d_min`` and ``sigma_b``.

    >>> calc = calculation(M="6 mt", b="25 cm", h="50 cm", F_e="12,6 cm²", w_beta_d="180 kg/cm²",
    ...                    sigma_ezul="1200 kg/cm²", sigma_e="2400 kg/cm²")
    >>> calc.passes, round(calc.utilisation, 2)
    (True, 0.92)
    """
    read = Reader()
    member = read_member(read, M, b, h, sigma_ezul, sigma_e, w_beta_d, n)
    if F_e is None:
        needed = member.needed_ratio(read)
    else:
        read.require(
            read.positive("F_e", F_e, kinds.AREA) <= MOST_STEEL * member.b * member.h,
            "F_e is more than 10 % of b·h; check its unit",
        )

    calc = Calculation._after(read, title or _TITLE)
    calc.heading(Text("Method", "Verfahren"))
    calc.text(_METHOD)
    calc.heading(Text("Given", "Gegeben"))
    calc.given(M=M, label=Text("Moment in service", "Moment der äußeren Kräfte"))
    calc.given(b=b, label=Text("Width", "Breite"))
    calc.given(h=h, label=Text("Effective depth", "Nutzhöhe"))
    if F_e is not None:
        calc.given(F_e=F_e, label=Text("Steel area", "Eisenquerschnitt"))
    calc.given(sigma_e=sigma_e, label=Text("Yield stress", "Streckgrenze"))
    calc.given(
        sigma_e_zul=sigma_ezul, label=Text("Allowable steel stress", "Zulässige Stahlspannung")
    )
    calc.given(wβ_d=w_beta_d, label=Text("Mean cube strength", "Mittlere Würfelfestigkeit"))
    calc.given(n=n, label=Text("Modular ratio", "Verhältnis der Elastizitätsmoduln"))

    calc.heading(Text("The steel", "Der Stahl"))
    calc.step(
        "mu_max = n * wβ_d**2 / (2 * sigma_e * (sigma_e + n * wβ_d))",
        unit="%",
        label=Text("Limiting reinforcement ratio", "Grenzbewehrung"),
        source="Emperger (2)",
    )
    calc.step(
        "W_0 = M / (b * h**2 * sigma_e_zul)",
        label=Text("Resistance needed", "Erforderliches Widerstandsmoment"),
        source=Text("Emperger, before (4)", "Emperger, vor (4)"),
    )
    if F_e is None:
        calc.given(
            mu=read.quantity(needed, PERCENT),
            label=_RATIO,
            source=Text("Emperger (4), solved for μ", "Emperger (4), nach μ aufgelöst"),
        )
    else:
        calc.step("mu = F_e / (b * h)", unit="%", label=_RATIO)
    calc.step(
        "x = h * mu * n * (-1 + sqrt(1 + 2 / (n * mu)))",
        label=Text("Depth of the compression zone", "Höhe der Druckzone"),
        source="Emperger (1)",
    )
    calc.step(
        "W_0_R = mu * (1 - x / (3 * h))",
        label=Text("Resistance with this steel", "Widerstandsmoment mit dieser Bewehrung"),
        source="Emperger (4)",
    )
    if F_e is None:
        label = Text("Steel area needed", "Erforderlicher Eisenquerschnitt")
        calc.step("F_e = mu * b * h", label=label, result=True)
        calc.leave_out(Text("the steel that is provided", "die vorhandene Bewehrung"))
    else:
        calc.verify("W_0 <= W_0_R", label=Text("steel", "Stahl"))

    _grade_of_concrete(calc)
    calc.leave_out(Text("the concrete's allowable stress", "die zulässige Betonspannung"))
    calc.leave_out(Text("shear and bond", "Schub und Verbund"))
    return calc


def _grade_of_concrete(calc: Calculation) -> None:
    calc.heading(Text("The grade of the concrete", "Die Betonqualität"))
    calc.step(
        "wβ_d_min = mu * sigma_e * (1 + sqrt(1 + 2 / (n * mu)))",
        label=Text("Cube strength needed", "Erforderliche Würfelfestigkeit"),
        source="Emperger (3)",
        result=True,
    )
    calc.step(
        "sigma_b = mu * sigma_e_zul * (1 + sqrt(1 + 2 / (n * mu)))",
        label=Text(
            "Extreme-fibre stress when the steel has its allowable stress",
            "Randspannung bei Ausnützung der zulässigen Stahlspannung",
        ),
        source=Text("Emperger, examples", "Emperger, Beispiele"),
    )
    calc.verify("mu <= mu_max", label=Text("limiting reinforcement ratio", "Grenzbewehrung"))
