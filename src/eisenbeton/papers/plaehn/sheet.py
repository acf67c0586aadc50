"""Plähn's search for the ultimate moment, with its trials, as a calculation that can be filed."""

import numpy as np

from ...core import Text
from ...core.calculation.calculation import Calculation
from ...core.calculation.entries import Words
from ...units import Array, Given, InputError, Kind, Q, Quantity, kinds
from . import kernels
from .beam import Beam
from .procedures import Job, Trial, reader_of
from .symbols import read_symbols

_FINE = 200
_MOST_TRAPEZOIDS = 50
_MOST_TRIALS = 6
_CLOSE = 0.02  # of the tendon's elongation: a trial so near is not worth a row
_NEAR_THE_DOUBLE_ROOT = 0.98

_TITLE = Text("Ultimate moment without bond, by Plähn", "Bruchmoment ohne Verbund nach Plähn")
_METHOD = Text(
    "The method and the numbers of the equations are those of J. Plähn, IABSE Publications 30 "
    "(1970). The rectangular beam is simply supported and uniformly loaded. Its tendon slides "
    "without friction and keeps its depth, and its concrete fails at midspan. Tension is positive. "
    "The moments include the self-weight, and no factor of safety is applied here.",
    "Verfahren und Gleichungsnummern nach J. Plähn, IVBH Abhandlungen 30 (1970). Der "
    "Rechteckbalken ist frei aufliegend und gleichmäßig belastet. Das Spannglied gleitet "
    "reibungsfrei und behält seine Höhenlage; der Beton versagt in Balkenmitte. Zug ist positiv. "
    "Die Momente enthalten das Eigengewicht; ein Sicherheitsbeiwert wird hier nicht angesetzt.",
)
_SEARCH = Text(
    "Each trial takes a moment, and the least tendon force (31) with which midspan can balance it. "
    "If the concrete beside the tendon lengthens more than the tendon, the moment is raised, and "
    "otherwise it is lowered. In the first trial the tendon gains no force. The last trial "
    "satisfies (1a), and is worked in full below.",
    "Jeder Rechnungsgang geht von einem Moment und der kleinsten Spanngliedkraft (31) aus, mit der "
    "es in Balkenmitte aufgenommen werden kann. Verlängert sich der Beton neben dem Spannglied "
    "mehr als dieses, wird das Moment erhöht, sonst ermäßigt. Im ersten Gang wächst die "
    "Spanngliedkraft nicht an. Der letzte erfüllt (1a) und wird unten vollständig vorgeführt.",
)
_STATIONS = Text(
    "The sections of the cracked zone, from midspan outwards. Where the reinforcement yields or "
    "there is none, `γ` follows from (26) and `α` from (19). Elsewhere both follow from (27) and "
    "(23). The strains follow from (17) and (28).",
    "Die Schnitte des gerissenen Bereichs, von Balkenmitte aus. Fließt die schlaffe Bewehrung oder "
    "fehlt sie, folgen `γ` aus (26) und `α` aus (19), sonst beide aus (27) und (23). Die Dehnungen "
    "folgen aus (17) und (28).",
)
_GIVEN: dict[str, tuple[Kind, Text]] = {
    "b": (kinds.LENGTH, Text("Width", "Breite")),
    "d": (kinds.LENGTH, Text("Total height", "Gesamthöhe")),
    "l": (kinds.SPAN, Text("Span", "Stützweite")),
    "K": (kinds.STRESS, Text("Prism strength", "Prismendruckfestigkeit")),
    "E_b": (kinds.STRESS, Text("Modulus of the concrete", "E-Modul des Betons")),
    "sigma_R": (kinds.STRESS, Text("Tensile strength in bending", "Biegezugfestigkeit")),
    "V": (kinds.FORCE, Text("Prestress after losses", "Vorspannkraft nach Verlusten")),
    "F_s": (kinds.AREA, Text("Area of the tendon", "Querschnitt des Spanngliedes")),
    "E_s": (kinds.STRESS, Text("Modulus of the tendon", "E-Modul des Spannstahls")),
    "lambda_m": (
        kinds.NUMBER,
        Text("Eccentricity at midspan, over `d`", "Ausmitte in Balkenmitte, durch `d`"),
    ),
    "lambda_0": (
        kinds.NUMBER,
        Text("Eccentricity at the ends, over `d`", "Ausmitte am Balkenende, durch `d`"),
    ),
}
_REINFORCEMENT: dict[str, tuple[Kind, Text]] = {
    "mu_e": (kinds.NUMBER, Text("Reinforcement ratio", "Bewehrungsverhältnis")),
    "theta": (kinds.NUMBER, Text("Its depth, over `d`", "Tiefe der Bewehrung, durch `d`")),
    "sigma_F": (kinds.STRESS, Text("Its yield stress", "Fließspannung")),
    "E_e": (kinds.STRESS, Text("Its modulus", "E-Modul der Bewehrung")),
}
_SECTION_3 = Text("Plähn, section 3", "Plähn, Abschnitt 3")
_SECTION_4 = Text("Plähn, section 4", "Plähn, Abschnitt 4")
_SECTION_6 = Text("Plähn, section 6", "Plähn, Abschnitt 6")


def calculation(
    beam: Beam, *, M_m: Given | None = None, n: int = 10, title: Words | None = None
) -> Calculation:
    """Plähn's trials for the ultimate moment of your beam, as a :class:`~eisenbeton.Calculation`.

    The sheet lists the trials, and works the last one in full, in his symbols and with his
    rounded constants. Its results are ``M_U`` and ``Z_s``. Few trapezoids overestimate the
    moment, so ``M_U`` is never more than :func:`ultimate_moment` finds with 200.

    Parameters
    ----------
    beam
        One beam, without arrays.
    M_m
        The moment that the beam must carry, with its factor of safety. Unless the beam has a
        ``tendon_curve``, nothing shows that the tendon stays elastic, so the verdict is then at
        best ``"incomplete"``.
    n
        The number of trapezoids in (29), at most 50.
    title
        The heading of the sheet.

    Examples
    --------
    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> calc = calculation(beam, M_m="33 Mpm")
    >>> print(f"{calc['M_U'].to('Mpm'):.2f~P}", calc.verdict)
    32.77 Mpm fails
    """
    read, _ = read_symbols(reader_of(beam), **({} if M_m is None else {"M_m": M_m}))
    if read.cases:
        raise InputError("a sheet has the trials of one beam; for arrays, use ultimate_moment")
    job, fine = Job(beam, read, n), Job(beam, read, _FINE)
    if n > _MOST_TRAPEZOIDS:
        raise InputError(f"a sheet lists every section, so n must be at most {_MOST_TRAPEZOIDS}")
    s, rho = job.member, job.rho_at_failure()
    # There γ is half the depth of the steel's resultant. Beyond it, ρ is the other root.
    bracket = -kernels.LIMIT_LOAD / 2 * (0.5 + s.lambda_m) * s.K + s.mu_e * s.sigma_F
    read.require(
        rho < _NEAR_THE_DOUBLE_ROOT * bracket / s.sigma_v,
        "the compression zone is so deep at failure that (31) does not give the tendon's force; "
        "use ultimate_moment",
    )
    failure = job.result(s.failure_moment(rho), rho, at_limit=True)
    converged = read.quantity(s.failure_moment(fine.rho_at_failure()), kinds.MOMENT)

    calc = Calculation._after(read, title or _TITLE)
    calc.heading(Text("Method", "Verfahren"))
    calc.text(_METHOD)
    _given(calc, job)
    _prestress(calc)
    _trials(calc, job, rho)
    _least_force(calc, failure)
    _tendon(calc, job, failure)
    _uncracked_zones(calc, failure)
    _cracked_zone(calc, failure)
    calc.heading(Text("Result", "Ergebnis"))
    label = Text("Concrete in all; (1a) asks for `δ_s`", "Beton insgesamt; nach (1a) gleich `δ_s`")
    calc.step("delta_b = delta_b1 + delta_b2", label=label, source="Plähn (1a)")
    label = Text("The same search with {} trapezoids", "Dieselbe Rechnung mit {} Trapezen")
    calc.given(M_200=converged, label=label.format(_FINE))
    calc.step("M_U = min(M_m, M_200)", label=Text("Ultimate moment", "Bruchmoment"), result=True)
    if M_m is not None:
        _verdict(calc, M_m, is_linear=job.curve is None)
    return calc


def _given(calc: Calculation, job: Job) -> None:
    calc.heading(Text("Given", "Gegeben"))
    for name, (kind, label) in (_GIVEN | (_REINFORCEMENT if job.member.mu_e else {})).items():
        value = job.read.quantity(getattr(job.member, name), kind)
        calc.given(label=label, source=None, **{name: value})
    if job.curve is not None:
        strains, stresses = job.curve
        calc.table(
            {
                _head("ε_s"): list(_in_permille(strains)),
                _head("σ_s"): list(job.read.quantity(stresses, kinds.STRESS)),
            },
            caption=Text("The tendon's stress-strain curve", "Arbeitslinie des Spannstahls"),
        )


def _head(symbol: str) -> Text:
    return Text(f"`{symbol}`", f"`{symbol}`")


def _prestress(calc: Calculation) -> None:
    calc.heading(Text("The prestress", "Die Vorspannung"))
    label = Text("Mean prestress", "Mittlere Vorspannung")
    calc.step("sigma_v = -V / (b * d)", label=label, source=_SECTION_4)
    calc.step("f = lambda_m - lambda_0", label=Text("Sag, over `d`", "Stich, durch `d`"))
    calc.step(
        "delta_b11 = l / (E_b * b * d) * (1 + 12 * lambda_0**2 + 16 * lambda_0 * f + 6.4 * f**2)",
        unit=(flexibility := (calc["d"] / calc["V"]).units),
        label=Text("Flexibility of the concrete", "Verschiebungsgröße des Betons"),
        source=_SECTION_3,
    )
    label = Text("Flexibility of the tendon", "Verschiebungsgröße des Spanngliedes")
    calc.step("delta_s11 = l / (E_s * F_s)", unit=flexibility, label=label, source=_SECTION_3)
    label = Text("The concrete's share", "Anteil des Betons")
    calc.step("zeta = delta_b11 / (delta_b11 + delta_s11)", label=label, source=_SECTION_3)
    label = Text("Force in the prestressing bed", "Vorspannkraft im Spannbettzustand")
    calc.step("V_0 = V / (1 - zeta)", label=label, source=_SECTION_3)


def _estimates(job: Job) -> list[Array]:
    """The ρ of each trial: first the force that the last elongation would give, then by chords."""
    s, (low, high) = job.member, job.failure_bracket()
    rho, slope = np.ones(()), s.l * s.V / (s.E_s * s.F_s)
    tried: list[tuple[Array, Array]] = []
    for _ in range(_MOST_TRIALS):
        found = s.deformations(s.failure_moment(rho), rho, job.curve, job.n)
        if abs(found.gap) < _CLOSE * abs(found.delta_s):
            break
        if tried:
            slope = (found.gap - tried[-1][1]) / (rho - tried[-1][0])
        tried.append((rho, found.gap))
        low, high = (np.maximum(low, rho), high) if found.gap < 0 else (low, rho)
        rho = rho - found.gap / slope
        rho = rho if low < rho < high else (low + high) / 2
    return [each for each, _ in tried]


def _trials(calc: Calculation, job: Job, solution: Array) -> None:
    calc.heading(Text("The trials", "Die Rechnungsgänge"))
    calc.text(_SEARCH)
    rho = np.array([*_estimates(job), solution])
    moments = job.member.failure_moment(rho)
    found = job.member.deformations(moments, rho, job.curve, job.n)
    lengths = {"δ_s": found.delta_s, "δ_b1": found.delta_b1, "δ_b2": found.delta_b2}
    up, down = Text("raise", "erhöhen"), Text("lower", "ermäßigen")
    calc.table(
        {
            Text("Trial", "Gang"): list(range(1, len(rho) + 1)),
            _head("M_m"): list(job.read.quantity(moments, kinds.MOMENT)),
            _head("ρ_min"): list(rho),
            **{
                _head(name): list(job.read.quantity(x, kinds.LENGTH)) for name, x in lengths.items()
            },
            Text("The moment", "Das Moment"): [
                *(up if gap < 0 else down for gap in found.gap[:-1]),
                Text("found", "gefunden"),
            ],
        }
    )


def _least_force(calc: Calculation, failure: Trial) -> None:
    calc.heading(Text("The least tendon force", "Die kleinste Spanngliedkraft"))
    calc.given(M_m=failure.M_m, label=Text("Moment of the last trial", "Moment des letzten Gangs"))
    label = Text("Its stress in the full section", "Biegerandzugspannung")
    calc.step(
        "sigma_bg = 6 * M_m / (b * d**2)", unit=calc["K"].units, label=label, source=_SECTION_4
    )
    bracket, radicand = (
        "0.9282 * (1/2 + lambda_m) * K / sigma_v",
        "0.3094 * sigma_bg * K / sigma_v**2",
    )
    if "mu_e" in calc:
        label = Text("Yield force, over −`V`", "Fließkraft, durch −`V`")
        calc.step("m = mu_e * sigma_F / sigma_v", label=label)
        bracket, radicand = (
            f"{bracket} - m",
            f"{radicand} - m**2 + 1.8564 * m * K / sigma_v * theta",
        )
    calc.step(f"B = {bracket}", label=Text("Bracket", "Klammer"), source="Plähn (31)")
    label = Text("Least ratio of `Z_s` to `V`", "Kleinstes Verhältnis von `Z_s` zu `V`")
    calc.step(f"rho = -B - sqrt(B**2 - {radicand})", label=label, source="Plähn (31)")
    label = Text("Tendon force at failure", "Spanngliedkraft im Bruchzustand")
    calc.step("Z_s = rho * V", label=label, result=True)


def _tendon(calc: Calculation, job: Job, failure: Trial) -> None:
    calc.heading(Text("The deformation of the tendon", "Die Verformung des Spanngliedes"))
    calc.step("sigma_s = Z_s / F_s", label=Text("Stress", "Spannung"))
    label = Text("Strain", "Dehnung")
    if job.curve is None:
        calc.step("epsilon_s = sigma_s / E_s", unit="‰", label=label)
    else:
        strain = np.interp(failure.rho * job.member.V / job.member.F_s, *job.curve[::-1])
        source = Text("Its curve", "Arbeitslinie")
        calc.given(epsilon_s=_in_permille(strain), label=label, source=source)
    calc.step(
        "delta_s = l * (epsilon_s - V_0 / (E_s * F_s))",
        unit=calc["d"].units,
        label=Text("Elongation", "Verlängerung"),
        source="Plähn (4)",
    )


def _in_permille(strain: Array | float) -> Quantity:
    return Q(1000 * strain, "‰")


def _uncracked_zones(calc: Calculation, failure: Trial) -> None:
    calc.heading(Text("The uncracked zones", "Der ungerissene Bereich"))
    label = Text("Place of the outermost crack", "Lage des äußersten Risses")
    if 0 < failure.beta < 1:
        calc.step(
            "beta = 1 - sqrt(1 + (rho * (6 * lambda_0 + 1) - sigma_R / sigma_v)"
            " / (6 * rho * f + sigma_bg / sigma_v))",
            label=label,
            source="Plähn (8)",
        )
    else:
        source = Text("(8) has no root on the span", "(8) hat keine Lösung im Feld")
        calc.given(beta=failure.beta, label=label, source=source)
    limit = "beta - d / l" if failure.beta_bar else "max(beta - d / l, 0)"
    label = Text("Limit of integration", "Integrationsgrenze")
    calc.step(f"beta_overline = {limit}", label=label, source=_SECTION_4)
    terms = (
        "1/2 * rho * sigma_v * (1 + 12 * lambda_0**2) * beta_overline",
        "(4 * rho * sigma_v * f + sigma_bg / 3) * lambda_0"
        " * (3 * beta_overline**2 - beta_overline**3)",
        "(rho * sigma_v * f + sigma_bg / 6) * f"
        " * (8 * beta_overline**3 - 6 * beta_overline**4 + 1.2 * beta_overline**5)",
    )
    for i, term in enumerate(terms, 1):
        calc.step(
            f"T_{i} = {term}", label=Text("Term {}", "Glied {}").format(i), source="Plähn (9)"
        )
    calc.step(
        "delta_b1 = 2 * l / E_b * (T_1 + T_2 + T_3)",
        unit=calc["d"].units,
        label=Text("Elongation beside the tendon", "Verlängerung neben dem Spannglied"),
        source="Plähn (9)",
    )


def _cracked_zone(calc: Calculation, failure: Trial) -> None:
    calc.heading(Text("The cracked zone", "Der gerissene Bereich"))
    _midspan(calc)
    columns: dict[str, Array | Quantity] = {
        "ξ": np.asarray(failure.xi),
        "γ": np.asarray(failure.gamma),
        "α": np.asarray(failure.alpha),
        "ε_R": _in_permille(failure.epsilon_R),
        "ε_bs": _in_permille(failure.epsilon_bs),
        **({"σ_e": failure.sigma_e} if "mu_e" in calc else {}),
    }
    calc.table({_head(name): list(column) for name, column in columns.items()}, caption=_STATIONS)
    strains = np.asarray(failure.epsilon_bs)
    calc.given(n=len(strains) - 1, label=Text("Number of trapezoids", "Zahl der Trapeze"))
    calc.given(
        S=_in_permille(strains.sum() + strains[1:-1].sum()),
        label=Text(
            "Sum of `ε_bs`, the inner values twice", "Summe der `ε_bs`, innere Werte doppelt"
        ),
        source=Text("The table", "Tafel"),
    )
    calc.step(
        "delta_b2 = l / 2 * (1 - beta_overline) / n * S",
        unit=calc["d"].units,
        label=Text("Elongation beside the tendon", "Verlängerung neben dem Spannglied"),
        source="Plähn (29)",
    )


def _midspan(calc: Calculation) -> None:
    depth = "1/2 + lambda_m + sigma_bg / (6 * rho * sigma_v)"
    calc.step(
        f"gamma = ({depth} - m / rho * theta) / (1 - m / rho)"
        if "m" in calc
        else f"gamma = {depth}",
        label=Text("Depth of the compression at midspan", "Lage der Druckkraft in Balkenmitte"),
        source="Plähn (26)",
    )
    label = Text("`α` over `γ` at failure", "`α` durch `γ` beim Bruch")
    calc.step("r = 6 - 2 * sqrt(3)", label=label, source=_SECTION_6)
    calc.step("alpha = r * gamma", label=Text("Depth of the neutral axis", "Lage der Nulllinie"))
    calc.step(
        "epsilon_R = -6 * K / E_b * (1 - r / 3) / (1 - r / 4)",
        unit="‰",
        label=Text("Strain at the top", "Randdehnung"),
        source="Plähn (17)",
    )
    if "mu_e" in calc:
        label = Text("Strain of the reinforcement", "Dehnung der Bewehrung")
        strain = "epsilon_be = -(theta - alpha) / alpha * epsilon_R"
        calc.step(strain, unit="‰", label=label, source="Plähn (20)")
        label = Text("Its yield strain, which it passes", "Ihre Fließdehnung wird überschritten")
        calc.step("epsilon_F = sigma_F / E_e", unit="‰", label=label, source="Plähn (20)")
    calc.step(
        "epsilon_bs = -(1/2 + lambda_m - alpha) / alpha * epsilon_R",
        unit="‰",
        label=Text("Strain beside the tendon", "Dehnung neben dem Spannglied"),
        source="Plähn (10)",
    )


def _verdict(calc: Calculation, required: Given, *, is_linear: bool) -> None:
    calc.given(M_d=required, label=Text("Required ultimate moment", "Erforderliches Bruchmoment"))
    label = Text("Bending failure", "Biegebruch")
    calc.verify("M_d <= M_U", label=label, source=_SECTION_6)
    calc.leave_out(Text("shear and the anchorages", "Schub und Verankerungen"))
    if is_linear:
        words = Text("whether the tendon stays elastic", "ob das Spannglied elastisch bleibt")
        calc.leave_out(words, essential=True)
