"""The status of each equation of the Lardy chapter. They follow from (1) and (2)."""

import numpy as np
from equationkit import Checks, Point, vary

import eisenbeton as eb

Q = eb.Q
HIS = {
    "b": "12 cm",
    "d": "20 cm",
    "F_e": Q([1.414, 0.850, 0.377], "cm²"),
    "h_e": Q([18, 15, 2], "cm"),
    "sigma_v": Q([-14_000, -14_000, -6000], "kg/cm²"),
    "E_e": "2.1e6 kg/cm²",
    "kn": 20,
    "epsilon_s": "0.4 ‰",
}
RANGES = {
    "b": ("10 cm", "30 cm"),
    "d": ("19 cm", "30 cm"),
    "F_e": (HIS["F_e"] / 2, HIS["F_e"] * 1.5),
    "h_e": (Q([16, 8, 2], "cm"), Q([18, 15, 5], "cm")),
    "sigma_v": (HIS["sigma_v"], HIS["sigma_v"] * 0.7),
    "E_e": ("1.9e6 kg/cm²", "2.1e6 kg/cm²"),
    "kn": (6, 20),
    "epsilon_s": ("0.1 ‰", "0.6 ‰"),
}
checks = Checks(
    example="his example",
    units=("kg", "cm"),
    inputs={name: vary(value, *RANGES[name]) for name, value in HIS.items()},
)
PLANE = {"a": 1e-3, "c": Q(-1e-5, "1/cm")}
"""A first guess at the shortening, a + c z."""


def joined(*arrays: object) -> object:
    return np.concatenate([np.atleast_1d(each) for each in arrays])


def plane_section(at: Point) -> None:
    """The whole shortening of a fibre is linear in z, and what is not free is elastic."""
    at.set(sigma=lambda at: at.E * (at.a + at.c * at.z - at.epsilon))


def of_parts(at: Point, E: object, epsilon: object, F: object, h: object, J_0: object) -> None:
    """Two fibres have a part's area, centroid and second moment, which is all that counts."""
    h_id, arm = (E * F * h).sum() / (E * F).sum(), (J_0 / F) ** 0.5
    z = h_id - h
    at.set(h_id=h_id, E_i=E, epsilon_i=epsilon, F_i=F, z_i=z, J_i=J_0 + F * z**2)
    fibres = {"E": joined(E, E), "epsilon": joined(epsilon, epsilon), "dF": joined(F, F) / 2}
    at.region("dF", **fibres, z=joined(z + arm, z - arm))
    plane_section(at)
    at.solve("1", "2", **PLANE)
    at.use("fictitious-forces:1", "fictitious-forces:3", "stiffnesses:1", "stiffnesses:3")


# Any section.


def slab_on_web(at: Point) -> None:
    at.set(
        E=vary(Q([1e5, 1.5e5], "kg/cm²"), Q([1e5, 1e5], "kg/cm²"), Q([3e5, 3e5], "kg/cm²")),
        epsilon=vary([3e-4, 1e-4], [2e-4, 0.5e-4], [5e-4, 1.5e-4]),
        F=vary(Q([960, 960], "cm²"), Q([600, 600], "cm²"), Q([2000, 2000], "cm²")),
        h=vary(Q([6, 36], "cm"), Q([5, 30], "cm"), Q([9, 50], "cm")),
        J_0=Q([11_520, 184_320], "cm⁴"),
    )
    of_parts(at, at.E, at.epsilon, at.F, at.h, at.J_0)
    at.set(z=at.z_i)


def of_any_section(equation: str, calls: dict[str, str]) -> None:
    checks.function(
        equation,
        calls,
        slab_on_web,
        setup="parts = lardy.eigenstresses(E=E, epsilon=epsilon, F=F, h=h, J_0=J_0)",
        example="our example further down this page, a new slab that is cast on an older web. "
        "Each list has the slab first and then the web",
    )


checks.premise("1", "With no load on the section, its stresses add up to no force.")
checks.premise("2", "With no load on the section, its stresses add up to no moment.")
of_any_section("I", {r"\sigma": "parts.sigma"})
for link in (1, 3):
    checks.definition(f"fictitious-forces:{link}", "They would hold each fibre at its length.")
    checks.definition(f"stiffnesses:{link}", "Each fibre counts in proportion to its modulus.")
of_any_section("fictitious-forces", {"N": "parts.N", "M": "parts.M"})
of_any_section("stiffnesses", {"(EF)": "parts.EF", "(EJ)": "parts.EJ"})


# Prestressed concrete, as a case of that general section.


def rectangle(at: Point) -> None:
    at.set(F_b=at.b * at.d, J_0=at.b * at.d**3 / 12, h_b=at.d / 2, E_b=at.E_e / at.kn)
    at.use("free-strain:1")


def prestressed(at: Point) -> None:
    rectangle(at)
    each = np.ones(3)
    of_parts(
        at,
        E=joined(at.E_b, at.E_e * each),
        epsilon=joined(at.epsilon_s, at.epsilon_ei),
        F=joined(at.F_b, at.F_e),
        h=joined(at.h_b, at.h_e),
        J_0=joined(at.J_0, 0 * at.J_0 * each),
    )
    at.set(z_s=at.z_i[0], z_e=at.z_i[1:], J_b=at.J_i[0], J_ei=at.J_i[1:], z_b=at.h_id - at.d)
    at.set(F_id=at.EF / at.E_b, J_id=at.EJ / at.E_b, mu_i=at.F_e / at.F_b)
    at.set(
        sigma_b=lambda at: at.but(E=at.E_b, epsilon=at.epsilon_s, z=at.z_b).sigma,
        sigma_e=at.but(E=at.E_e, epsilon=at.epsilon_ei, z=at.z_e).sigma,
    )
    at.set(sigma_u=at.sigma_b, sigma_o=at.but(z_b=at.h_id).sigma_b)
    arms = np.array([-1, 1]) * at.d / 12**0.5
    at.region("dF_b", z_b=at.z_s + arms, dF_b=np.ones(2) * at.F_b / 2)


IDEAL = "ideal = lardy.ideal_section(F_b=F_b, J_0=J_0, h_b=h_b, F_e=F_e, h_e=h_e, kn=kn)"
FORCES = """
forces = lardy.fictitious_forces(
    epsilon_s=epsilon_s, E_b=E_b, F_b=F_b, z_s=z_s, sigma_v=sigma_v, F_e=F_e, z_e=z_e
)
"""
LOADS = "N=N, M=M, F_id=F_id, J_id=J_id"

checks.definition("free-strain", "A wire that is let go shortens until its prestress has gone.")
checks.function(
    "forces-of-prestress", {"N": "forces.N", "M": "forces.M"}, prestressed, setup=FORCES
)
checks.follows("distance-of-the-centroids", prestressed)
checks.function(
    "3",
    {r"\sigma_b": f"lardy.concrete_stress(z_b=z_b, epsilon_s=epsilon_s, E_b=E_b, {LOADS})"},
    prestressed,
    example="the bottom edge of his example",
)
checks.function(
    "4",
    {r"\sigma_{ei}": f"lardy.steel_stress(z_e=z_e, sigma_v=sigma_v, kn=kn, {LOADS})"},
    prestressed,
    example="the three layers of his example",
)
checks.function(
    "section-properties", {"F_{id}": "ideal.F_id", "J_{id}": "ideal.J_id"}, prestressed, setup=IDEAL
)


def in_equilibrium(at: Point) -> None:
    prestressed(at)
    at.holds("free-strain")
    at.set(
        M_b=at.value(r"\int \sigma_b (z_b - z_s) \, dF_b"),
        M_e=at.value(r"\sum_i \sigma_{ei} F_{ei} (z_{ei} - z_s)"),
    )


checks.function(
    "check",
    {
        r"\int \sigma_b \, dF_b": "balance.concrete_force",
        r"\sum_i \sigma_{ei} F_{ei}": "balance.steel_force",
    },
    in_equilibrium,
    setup="""
    balance = lardy.equilibrium(
        b=b, d=d, sigma_o=sigma_o, sigma_u=sigma_u, sigma_e=sigma_e, F_e=F_e, h_e=h_e
    )
    """,
)
checks.procedure(
    {"M_b": "balance.concrete_moment", "M_e": "balance.steel_moment"},
    in_equilibrium,
    setup="""
    balance = lardy.equilibrium(
        b=b, d=d, sigma_o=sigma_o, sigma_u=sigma_u, sigma_e=sigma_e, F_e=F_e, h_e=h_e
    )
    """,
)
checks.procedure(
    {r"\sigma_o": "beam.sigma_o", r"\sigma_u": "beam.sigma_u", r"\sigma_{ei}": "beam.sigma_e"},
    prestressed,
    setup="""
    beam = lardy.rectangle_stresses(
        b=b, d=d, F_e=F_e, h_e=h_e, sigma_v=sigma_v, E_e=E_e, kn=kn, epsilon_s=epsilon_s
    )
    """,
)


checks.procedure(
    {
        **{rf"\sigma_{edge}": f'calc["sigma_{edge}"]' for edge in "ou"},
        **{name: f'calc["{name}"]' for name in ("N", "M", "z_s")},
        r"\sigma_{ei}": 'eb.Q([calc["sigma_e1"], calc["sigma_e2"], calc["sigma_e3"]])',
    },
    prestressed,
    setup="""
    calc = lardy.calculation(
        b=b, d=d, F_e=F_e, h_e=h_e, sigma_v=sigma_v, E_e=E_e, kn=kn, epsilon_s=epsilon_s
    )
    """,
)


# The example.


def twenty_deep(at: Point) -> None:
    at.set(d=HIS["d"])
    prestressed(at)


def with_shrinkage(at: Point) -> None:
    at.set(**HIS)
    prestressed(at)


def without_shrinkage(at: Point) -> None:
    at.set(**HIS | {"epsilon_s": 0})
    prestressed(at)


def read_backwards(at: Point) -> None:
    at.set(z_e=Q([-7.0, -4.0, 9.0], "cm"))
    at.set(sigma_e=Q(at.side("steel-in-numbers", 3), "kg/cm²"))


for name, case in (
    ("first-moment", twenty_deep),
    ("centroid", twenty_deep),
    ("concrete-in-numbers", with_shrinkage),
    ("steel-in-numbers", with_shrinkage),
    ("pure-concrete", without_shrinkage),
    ("pure-steel", without_shrinkage),
    ("inferred-ordinate", read_backwards),
):
    checks.follows(name, case)
    checks.bare_numbers(name, "kg", "cm")
    if case in (with_shrinkage, without_shrinkage):
        checks.rounded(name, 1e-3, "Lardy gives his coefficients to three or four digits.")
checks.follows("check-of-the-rectangle", prestressed)


# Our design formulas. The ordinate z is now measured from the concrete's centroid, and is called y.


def chosen_stresses(at: Point) -> None:
    """Only the straight line of (I) is used, and the two chosen stresses settle that line."""
    rectangle(at)
    plane_section(at)
    at.set(
        y_o=vary("10 cm", "8 cm", "11 cm"),
        y_u=vary("-10 cm", "-14 cm", "-11 cm"),
        sigma_o=vary("-10 kg/cm²", "-15 kg/cm²", "20 kg/cm²"),
        sigma_u=vary("150 kg/cm²", "120 kg/cm²", "180 kg/cm²"),
        y=vary("3 cm", "-5 cm", "5 cm"),
        y_i=at.d / 2 - at.h_e[::2],
        sigma_v=at.sigma_v[::2],
    )
    top, bottom = (stress / at.E_b + at.epsilon_s for stress in (at.sigma_o, at.sigma_u))
    at.set(c=(top - bottom) / (at.y_o - at.y_u), a=lambda at: top - at.c * at.y_o)
    at.set(
        sigma_b=lambda at: at.but(E=at.E_b, epsilon=at.epsilon_s, z=at.y).sigma,
        sigma_e=at.but(E=at.E_e, epsilon=at.epsilon_ei, z=at.y_i).sigma,
    )
    at.set(sigma_m=at.but(y=0 * at.y).sigma_b, g=at.E_b * at.c)


def two_layers(at: Point) -> None:
    """The loads are those that the stresses balance, for any two areas."""
    chosen_stresses(at)
    arms, areas = np.array([-1, 1]) * (at.J_0 / at.F_b) ** 0.5, at.F_e[::2]
    forces = joined(at.but(y=arms).sigma_b * at.F_b / 2, at.sigma_e * areas)
    at.set(N_a=forces.sum(), M_a=(forces * joined(arms, at.y_i)).sum())
    at.set(N_r=forces[2:].sum(), M_r=(forces[2:] * at.y_i).sum())
    for name, values in (("F_e", areas), ("sigma_e", at.sigma_e), ("y_", at.y_i)):
        at.set(**{f"{name}1": values[0], f"{name}2": values[1]})


def designed(at: Point) -> None:
    """The library's design gives the areas back too."""
    two_layers(at)
    at.holds("A3")
    top, bottom = (at.but(y=side * at.d / 2).sigma_b for side in (1, -1))
    steel = eb.Steel(modulus=at.E_e)
    design = eb.required_prestress(
        eb.Section(
            shape=eb.rectangle(width=at.b, height=at.d), concrete=eb.Concrete(modulus=at.E_b)
        ),
        **{"top_stress": -top, "bottom_stress": -bottom, "steel": steel},
        **{"bottom_depth": at.h_e[0], "prestress": -at.sigma_v[0]},
        **{"top_depth": at.h_e[2], "top_prestress": -at.sigma_v[1]},
        **{"shrinkage": at.epsilon_s, "normal": -at.N_a, "moment": at.M_a},
    )
    at.same(design.bottom_area, at.F_e1)
    at.same(design.top_area, at.F_e2)


def one_force(at: Point) -> None:
    """One layer, at the eccentricity e, carries the tension that is left of P."""
    rectangle(at)
    at.set(y_o=vary("10 cm", "8 cm", "11 cm"), y_u=vary("-10 cm", "-14 cm", "-11 cm"))
    at.set(W_o=at.J_0 / at.y_o, W_u=-at.J_0 / at.y_u, N_a=Q("0 kg"))
    at.set(P=vary("22 t", "15 t", "30 t"), e=vary("4 cm", "2 cm", "6 cm"), eta=vary(0.8, 0.7, 0.9))
    at.set(M_a=vary("1.1 tm", "0.5 tm", "1.2 tm"))
    at.set(F_e1=at.F_e[0], sigma_e1=-at.eta * at.P / at.F_e[0], y_1=-at.e)
    at.set(F_e2=0 * at.F_e1, sigma_e2=at.sigma_e1, y_2=at.y_1)
    at.use("A1:2-3")
    at.solve("A3:1", "A3:3", sigma_o="50 kg/cm²", sigma_u="100 kg/cm²")


def within_limits(at: Point) -> None:
    """On each line an edge has just reached a limit, and with wider limits all four hold."""
    one_force(at)
    at.use("A5")
    at.set(sigma_c=vary("400 kg/cm²", "400 kg/cm²", "500 kg/cm²"), sigma_t="150 kg/cm²")
    reached = (("o", at.sigma_c), ("o", -at.sigma_t), ("u", -at.sigma_t), ("u", at.sigma_c))
    for link, (edge, limit) in enumerate(reached, 1):
        on_line = at.but()
        on_line.solve(f"A6:{link}", e=at.e)
        at.same(getattr(on_line, f"sigma_{edge}"), limit)


checks.follows("A1", chosen_stresses)
checks.follows("A2", chosen_stresses)
checks.follows("A3", two_layers)
checks.follows("A4", designed)
checks.follows("A5", one_force)
checks.follows("A6", within_limits)
