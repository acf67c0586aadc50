"""The equations of the reference, with those in the library's docstrings."""

from equationkit import Checks, Point, vary

import eisenbeton as eb

checks = Checks(inputs={"E_cm": vary("33 GPa", "28 GPa", "38 GPa")})


def prestressed(at: Point) -> None:
    at.set(
        A_c=vary("0.3 m²", "0.25 m²", "0.4 m²"),
        I_c=vary("0.025 m⁴", "0.02 m⁴", "0.03 m⁴"),
        A_p=vary("15 cm²", "8 cm²", "20 cm²"),
        E_p=vary("195 GPa", "190 GPa", "205 GPa"),
        z_cp=vary("30 cm", "10 cm", "35 cm"),
        sigma_c=vary("-8 MPa", "-12 MPa", "-3 MPa"),
        varphi=vary(2, 1, 3),
        varepsilon_cs=vary(3e-4, 1e-4, 5e-4),
        Delta_sigma_pr=vary("50 MPa", "20 MPa", "80 MPa"),
    )
    loss = eb.en1992_prestress_loss(
        concrete_area=at.A_c,
        concrete_inertia=at.I_c,
        concrete_modulus=at.E_cm,
        tendon_area=at.A_p,
        tendon_modulus=at.E_p,
        eccentricity=at.z_cp,
        concrete_stress=at.sigma_c,
        creep=at.varphi,
        shrinkage=at.varepsilon_cs,
        relaxation=at.Delta_sigma_pr,
    )
    at.set(Delta_sigma_p=loss)
    at.use("eurocode-loss:2")


def cracked_at_midspan(at: Point) -> None:
    at.set(M=vary("110 kNm", "80 kNm", "150 kNm"), beta=vary(0.5, 0.5, 1))
    section = eb.Section(
        shape=eb.rectangle(width="300 mm", height="500 mm"),
        concrete=eb.Concrete(modulus=at.E_cm, tensile_strength="2.9 MPa"),
        layers=[eb.Layer(bars="4 Ø 20", depth="450 mm", steel=eb.Steel(modulus="200 GPa"))],
    )
    span, whole = eb.Q("6 m"), eb.uncracked(section, moment="10 kNm")
    beam = eb.cracked_beam(section, spans=[span], load=8 * at.M / span**2, beta=at.beta)
    at.set(
        kappa=beam.curvature_at(span / 2),
        zeta=beam.zeta_at(span / 2),
        kappa_I=whole.curvature * at.M / eb.Q("10 kNm"),
        kappa_II=eb.cracked(section, moment=at.M).curvature,
        M_cr=whole.cracking_moment,
    )


checks.computed("eurocode-loss", prestressed, by="`eb.en1992_prestress_loss`")
checks.computed("mean-curvature", cracked_at_midspan, by="`eb.cracked_beam`")
