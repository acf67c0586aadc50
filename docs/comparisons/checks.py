"""The equations of the comparisons. Each must say what the library, or its page's code, does."""

import warnings
from functools import cache, partial
from pathlib import Path

from equationkit import Checks, Point, cell_with, vary

import eisenbeton as eb

checks = Checks(
    inputs={
        "b": vary("30 cm", "25 cm", "40 cm"),
        "h": vary("60 cm", "55 cm", "100 cm"),
        "E_s": vary("200 GPa", "195 GPa", "210 GPa"),
    }
)


# How safe was it?


@cache
def how_safe() -> dict:
    return cell_with(Path(__file__).with_name("how-safe.md"), "def beam(")


def tested_beam(at: Point) -> None:
    at.set(W=vary("225 kp/cm²", "120 kp/cm²", "300 kp/cm²"), E_s=how_safe()["E_s"])
    at.set(f_y=vary("2400 kp/cm²", "2200 kp/cm²", "4200 kp/cm²"))
    at.set(f_c=how_safe()["beam"](0.01, at.W, at.f_y).concrete.strength)
    at.use("cylinder-strength:2")


def just_yielding(at: Point) -> None:
    tested_beam(at)
    at.use("balanced-ratio")
    with warnings.catch_warnings(action="ignore", category=eb.ValidityWarning):  # it is brittle
        failure = eb.ultimate(how_safe()["beam"](at.mu_b, at.W, at.f_y))
    at.same(failure.steel_strain[0], at.f_y / at.E_s, 1e-6)


checks.computed("cylinder-strength", tested_beam, by="the beams of its page")
checks.computed("balanced-ratio", just_yielding, by="`eb.ultimate`")


# How much prestress is left?


def pretensioned(at: Point) -> eb.Section:
    at.set(n=vary(8, 5, 20), mu=vary("0.7 %", "0.3 %", "1 %"), e=vary("8 cm", "2 cm", "9 cm"))
    at.set(sigma_p=vary("13 000 kg/cm²", "5000 kg/cm²", "13 000 kg/cm²"))
    wires = eb.Layer(
        area=at.mu * at.b * at.h,
        depth=at.h / 2 + at.e,
        steel=eb.Steel(modulus=at.E_s),
        prestress=at.sigma_p,
    )
    shape, concrete = eb.rectangle(width=at.b, height=at.h), eb.Concrete(modulus=at.E_s / at.n)
    return eb.Section(shape=shape, concrete=concrete, layers=[wires])


def released(at: Point) -> eb.Section:
    section = pretensioned(at)
    result = eb.uncracked(section)
    at.use("on-release:1-2")
    at.set(sigma_s=result.steel_stress[0], sigma_c=result.stress_at(at.h / 2 + at.e))
    return section


def crept(method: str, chi: float | None, at: Point) -> None:
    at.set(varphi=vary(2, 1, 2.5), varepsilon_sh=vary(4e-4, 1e-4, 5e-4))
    result = eb.long_term(released(at), creep=at.varphi, shrinkage=at.varepsilon_sh, method=method)
    at.set(Delta_sigma=at.sigma_s - result.steel_stress[0], chi=chi or 0)
    at.use("left-2:2" if chi else "left-2:1")


checks.computed("on-release", released, by="`eb.uncracked`")
checks.definition("left-2", "This factor holds all that depends on the method.")
for law in {"dischinger": None, "djuric": 0.5, "trost": 0.8, "effective-modulus": 1}.items():
    checks.computed("left-1", partial(crept, *law), by="`eb.long_term`")


# Then and now.


def by_aci(at: Point, rho_p: object = None, f_se: str = "1100 MPa") -> None:
    at.set(rho_p=rho_p or vary("0.5 %", "0.3 %", "0.6 %"), f_se=f_se, f_py="1640 MPa")
    at.set(f_c_prime=vary("40 MPa", "38 MPa", "50 MPa"), f_y="500 MPa", A_e="3 cm²")
    at.set(d_p=0.75 * at.h, d_e=0.92 * at.h, A_p=at.rho_p * at.b * 0.75 * at.h)
    bars = eb.Layer(area=at.A_e, depth=at.d_e, steel=eb.Steel(modulus=at.E_s, yield_stress=at.f_y))
    concrete = eb.Concrete(modulus="34 GPa", strength=at.f_c_prime, tensile_strength="3 MPa")
    shape = eb.rectangle(width=at.b, height=at.h)
    strand = eb.Steel(modulus="195 GPa", yield_stress=at.f_py)
    result = eb.unbonded_capacity(
        eb.Section(shape=shape, concrete=concrete, layers=[bars]),
        tendon=eb.Tendon(area=at.A_p, force=at.A_p * at.f_se, depth=at.d_p, steel=strand),
        span=20 * at.h,
        stress_increase="aci318",
    )
    at.set(f_ps=at.f_se + result.stress_increase, M=result.moment)


def capped(link: int, f_se: str, at: Point) -> None:
    """So little steel gains so much that a limit governs."""
    by_aci(at, "0.1 %", f_se)
    at.same(at.f_ps, at.side("now-1", 2 * link))


def at_failure(at: Point) -> None:
    by_aci(at)
    at.use("unbonded-moment:1-3")


ACI = "`eb.unbonded_capacity`"
checks.computed("now-1", by_aci, by=ACI)
checks.computed("now-1:2", partial(capped, 2, "1100 MPa"), by=ACI)
checks.computed("now-1:3", partial(capped, 3, "1300 MPa"), by=ACI)
checks.computed("unbonded-moment", at_failure, by=ACI)
checks.rounded("unbonded-moment:4", 1e-6, "Plähn's bound is rounded to four decimals.")
