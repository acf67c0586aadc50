"""The beam of section 2, read and checked once."""

import numpy as np

from ...core import Notice, Reader, Text
from ...units import Array, Given, InputError, InputWarning, Quantity, kinds
from .member import Curve, Member
from .symbols import mild_steel, read_symbols

# Ours: Plähn found the method good at 0.132 and wanting at 0.293.
_HIGH_PRESTRESS = 0.2
_LEAST_SLENDERNESS = 5
# A curve that is stiffer than E_s by some share raises M_U by nearly as much.
_CURVE_TOLERANCE = 0.02


class Beam:
    """A simply supported rectangle with one unbonded, frictionless tendon, under uniform load.

    Parameters
    ----------
    b, d, l
        Width, total height and span.
    lambda_m, lambda_0
        The tendon's distance below mid-height over d, at midspan and at the ends; between them
        it follows the parabola (5). Without ``lambda_0`` it is straight.
    V, F_s, E_s
        The tendon's force after losses with no load on the beam, its area and its modulus.
    K, E_b, sigma_R
        The concrete's prism strength, initial modulus and flexural tensile strength.
    mu_e, theta, sigma_F, E_e
        Reinforcement, all four or none: area over b d, depth over d, yield stress and modulus.
    tendon_curve
        The tendon's stress-strain curve as (strains, stresses), both rising, and the same for
        all cases. Without it the tendon is linear and never yields.

    Examples
    --------
    >>> beam = Beam(b="25 cm", d="60 cm", l="10 m", lambda_m=0.25, V="60 Mp", F_s="7 cm²",
    ...             E_s="2e6 kp/cm²", K="400 kp/cm²", E_b="330 000 kp/cm²", sigma_R="55 kp/cm²")
    >>> round(beam.sigma_v.m, 1)
    -40.0
    """

    __slots__ = ("_curve", "_inputs", "_member")

    def __init__(
        self,
        *,
        b: Given,
        d: Given,
        l: Given,
        lambda_m: Given,
        lambda_0: Given | None = None,
        V: Given,
        F_s: Given,
        E_s: Given,
        K: Given,
        E_b: Given,
        sigma_R: Given,
        mu_e: Given | None = None,
        theta: Given | None = None,
        sigma_F: Given | None = None,
        E_e: Given | None = None,
        tendon_curve: tuple[Given, Given] | None = None,
    ) -> None:
        ends = lambda_m if lambda_0 is None else lambda_0
        read, s = read_symbols(
            **{"b": b, "d": d, "l": l, "lambda_m": lambda_m, "lambda_0": ends},
            **{"V": V, "F_s": F_s, "E_s": E_s, "K": K, "E_b": E_b, "sigma_R": sigma_R},
            **mild_steel(mu_e=mu_e, theta=theta, sigma_F=sigma_F, E_e=E_e),
        )
        self._member = member = Member(**vars(s))
        prestress = -member.sigma_v / s.K
        read.require(
            prestress < 0.5, "V / (b d) must be less than K / 2; check V, K and their units"
        )
        read.require(
            s.sigma_R < s.K / 2, "sigma_R must be less than K / 2; check both and their units"
        )
        read.positive("V / F_s", read.quantity(s.V / s.F_s, kinds.STRESS), kinds.PRESTRESS)
        self._curve = None if tendon_curve is None else _read_curve(read, tendon_curve, member)
        _warn(read, member, prestress)
        self._inputs = read.inputs

    @property
    def sigma_v(self) -> Quantity:
        """The mean prestress, σ_v = −V / (b d)."""
        return self._inputs.quantity(self._member.sigma_v, kinds.STRESS)


def _warn(read: Reader, s: Member, prestress: Array) -> None:
    read.warn(
        Notice(
            prestress > _HIGH_PRESTRESS,
            Text(
                "the mean prestress is {share} K. Plähn's method matched tests up to 0.13 K, but "
                "fell well short of the test at 0.29 K (München II)",
                "die mittlere Vorspannung beträgt {share} K. Plähns Verfahren traf die Versuche "
                "bis 0,13 K, blieb aber bei 0,29 K (München II) deutlich darunter",
            ),
            {"share": (prestress, kinds.NUMBER)},
        )
    )
    read.warn(
        Notice(
            s.l < _LEAST_SLENDERNESS * s.d,
            Text(
                "l is only {ratio} times d, but the method is for slender beams",
                "l ist nur das {ratio}-Fache von d; das Verfahren gilt für schlanke Balken",
            ),
            {"ratio": (s.l / s.d, kinds.NUMBER)},
        )
    )
    read.warn(
        Notice(
            s.lambda_m < np.maximum(s.lambda_0, 0),
            Text(
                "at midspan the tendon lies above mid-height or above its ends; "
                "lambda_m and lambda_0 are measured downwards",
                "in Feldmitte liegt das Spannglied über der Schwerachse oder über seinen Enden; "
                "lambda_m und lambda_0 zählen nach unten",
            ),
            category=InputWarning,
        )
    )


def _read_curve(read: Reader, curve: object, member: Member) -> Curve:
    if not isinstance(curve, tuple | list) or len(curve) != 2:
        raise InputError("tendon_curve must be a pair of lists, (strains, stresses)")
    strains = Reader().nonnegative("tendon_curve's strain", curve[0], kinds.STRAIN)
    stresses = Reader().nonnegative("tendon_curve's stress", curve[1], kinds.PRESTRESS)
    if strains.ndim != 1 or strains.shape != stresses.shape or len(strains) < 2:
        raise InputError("tendon_curve needs as many strains as stresses, at least two of each")
    if strains[0] > 0:
        strains, stresses = np.insert(strains, 0, 0), np.insert(stresses, 0, 0)
    if stresses[0] > 0 or not np.all(np.diff([strains, stresses]) > 0):
        raise InputError(
            "tendon_curve's strains and stresses must both rise from the origin on, since the "
            "method reads one strain for each force; give a yield plateau a slight slope"
        )
    stress = member.V / member.F_s
    read.require(stress < stresses[-1], "V / F_s lies beyond the end of tendon_curve")
    read.require(
        abs(np.interp(stress, stresses, strains) * member.E_s / stress - 1) <= _CURVE_TOLERANCE,
        "tendon_curve must follow E_s, within 2 %, up to the prestress V / F_s, as (4) assumes; "
        "take E_s from the curve",
    )
    return strains, stresses
