"""One row of "Then and now" in numbers. Its results must be those of the solver."""

from math import isclose

from sitekit.markup import Myst, display_math

import eisenbeton as eb
from eisenbeton.papers.plaehn import LIMIT_LOAD


def aci_row(data, result):
    """The displays for the gain and for the moment."""

    def numbers(unit, *names):
        return (data[name].m_as(unit) for name in names)

    b, d_p, d_e = numbers("mm", "Width", "Depth of the tendon", "Depth of the bars")
    f_c, f_se = numbers("N/mm²", "Strength of the concrete", "Stress in the tendon after losses")
    f_y, f_py = numbers("N/mm²", "Yield stress of the bars", "Yield stress of the tendon")
    (V,) = numbers("N", "Prestressing force after losses")
    (A_e,) = numbers("mm²", "Area of the bars, 3 Ø 12")
    ksi = eb.Q("1000 psi").m_as("N/mm²")

    A_p = V / f_se
    rho_p = A_p / (b * d_p)
    gain = 10 * ksi + f_c / (100 * rho_p)
    Z_s, Z_e = A_p * (f_se + gain), A_e * f_y
    depth = (Z_s + Z_e) / (LIMIT_LOAD * b * f_c)
    moment = (Z_s * (d_p - depth) + Z_e * (d_e - depth)) / 1e6
    assert gain < min(60 * ksi, f_py - f_se)
    assert isclose(gain, result.stress_increase.m_as("N/mm²"), rel_tol=1e-4)
    assert isclose(moment, result.moment.m_as("kN*m"), rel_tol=1e-4)

    tendon, bars = (f"{force:_.0f}".replace("_", r"\,") for force in (Z_s, Z_e))
    force = f"{V:_.0f}".replace("_", r"\,")
    return (
        _lines(
            rf"A_p &= {force} / {f_se:g} = {A_p:.1f} \ \mathrm{{mm^2}}",
            rf"\rho_p &= \frac{{{A_p:.1f}}}{{{b:g} \cdot {d_p:g}}} = {rho_p:.4g}",
            rf"f_{{ps}} - f_{{se}} &= {10 * ksi:.4g} + \frac{{{f_c:g}}}{{100 \cdot {rho_p:.4g}}}",
            rf"&= {gain:.1f} \ \mathrm{{N/mm^2}}",
        ),
        _lines(
            rf"Z_s &= {A_p:.1f} \cdot ({f_se:g} + {gain:.1f}) = {tendon} \ \mathrm{{N}}",
            rf"Z_e &= {A_e:.1f} \cdot {f_y:g} = {bars} \ \mathrm{{N}}",
            rf"\gamma d &= \frac{{{tendon} + {bars}}}{{{LIMIT_LOAD:.4f} \cdot {b:g} \cdot {f_c:g}}}"
            rf" = {depth:.1f} \ \mathrm{{mm}}",
            rf"M &= {tendon} \cdot ({d_p:g} - {depth:.1f})",
            rf"&\quad + {bars} \cdot ({d_e:g} - {depth:.1f})",
            rf"&= {moment:.1f} \cdot 10^6 \ \mathrm{{N\,mm}} = {moment:.1f} \ \mathrm{{kNm}}",
        ),
    )


def _lines(*lines):
    return Myst(display_math(r"\begin{aligned}" + r" \\ ".join(lines) + r"\end{aligned}"))
