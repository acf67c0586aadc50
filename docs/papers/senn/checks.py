"""The status of each equation of the Senn chapter. They follow from equilibrium, bond and (10)."""

from itertools import pairwise

import numpy as np
from equationkit import Checks, Point, gauss, vary

EXAMPLE = "his second example, in a rectangle of 20 × 40 cm"
CREEPING = f"{EXAMPLE}, without shrinkage"

checks = Checks(
    example=EXAMPLE,
    units=("kg", "cm"),
    inputs={
        "b": vary("20 cm", "15 cm", "60 cm"),
        "h": vary("40 cm", "35 cm", "70 cm"),
        "a": vary("4 cm", "4 cm", "11 cm"),
        "mu": vary("1 %", "0.2 %", "2 %"),
        "n": vary(20, 6, 20),
        "E_e": vary("2e6 kg/cm²", "1.9e6 kg/cm²", "2.1e6 kg/cm²"),
        "sigma_star": vary("5000 kg/cm²", "3000 kg/cm²", "12 000 kg/cm²"),
        "eps_s": vary("0.4 ‰", "0.1 ‰", "0.6 ‰"),
        "eps_k": vary("2e-5 cm²/kg", "0.5e-5 cm²/kg", "2e-5 cm²/kg"),
    },
)


# 1. Release.


def compression(at: Point, force: object, x: object) -> object:
    """The concrete's stress under the steel's force, at x from the centroid towards the steel."""
    return at.but(N_e=force, x=x).sigma


def section(at: Point) -> None:
    at.use("bending-formula", "section-constant")
    at.set(F=at.b * at.h, J=at.b * at.h**3 / 12, f_e=at.mu * at.b * at.h, E_b=at.E_e / at.n, pm=1)
    at.set(
        N_e=lambda at: at.f_e * at.sigma_e,
        N=lambda at: at.N_e,
        M=lambda at: at.N_e * (at.h / 2 - at.a),
        sigma_b=lambda at: compression(at, at.N_e, at.h / 2 - at.a),
    )


def released(at: Point) -> None:
    """Bond settles the stress in the steel, and the concrete's stresses balance its force."""
    section(at)
    at.set(
        eps_star=at.sigma_star / at.E_e,
        eps_e=lambda at: at.sigma_e / at.E_e,
        eps_b=lambda at: at.sigma_b / at.E_b,
    )
    at.solve("strains", sigma_e=at.sigma_star / 2)


def balanced(at: Point) -> None:
    released(at)
    at.same(at.value(r"\int_{-h/2}^{h/2} \sigma b \, dx"), at.N)
    at.same(at.value(r"\int_{-h/2}^{h/2} \sigma b x \, dx"), at.M)


def symmetric(at: Point) -> None:
    at.set(a=at.h / 2)
    released(at)
    at.same(at.k, 1)


def over_the_height(at: Point) -> None:
    released(at)
    at.solve("neutral-axis:1", neutral_axis=at.h / 4)
    at.same(compression(at, at.N_e, -at.neutral_axis) + at.sigma_b, at.sigma_b)
    at.set(sigma_u=compression(at, at.N_e, at.h / 2), sigma_o=-compression(at, at.N_e, -at.h / 2))


checks.premise("bending-formula", "The concrete is elastic and uncracked, and sections stay plane.")
checks.function(
    "1", {r"\sigma_b'": "senn.concrete_stress_from_force(N_e=N_e, b=b, h=h, k=k)"}, balanced
)
checks.function("section-constant", {"k": "senn.section_constant(a=a, h=h)"})
checks.premise("strains", "Bond makes the steel shorten as much as the concrete beside it.")
checks.function(
    "2", {r"\sigma^*": "senn.initial_prestress(sigma_e=sigma_e, sigma_b=sigma_b, n=n)"}, released
)
checks.follows("both-conditions", released)
checks.function(
    "3",
    {r"\sigma_e'": "senn.released_steel_stress(sigma_star=sigma_star, n=n, mu=mu, k=k)"},
    released,
)
checks.function("4", {r"\sigma_b'": "senn.concrete_stress(sigma_e=sigma_e, mu=mu, k=k)"}, released)
checks.follows("symmetric-section", symmetric)
checks.function(
    "edge-stresses",
    {r"\sigma_u": "bottom", r"\sigma_o": "top"},
    over_the_height,
    setup="bottom, top = senn.edge_stresses(sigma_b=sigma_b, a=a, h=h)",
    example=f"{EXAMPLE}, just after release",
)
checks.function("neutral-axis", {"x'": "senn.neutral_axis(a=a, h=h)"}, over_the_height)


# 2. Shrinkage.


def shrunk(at: Point) -> None:
    """The same condition of bond, with the shrinkage added to the concrete's shortening."""
    released(at)
    later = at.but(eps_b=lambda at: at.sigma_b / at.E_b + at.eps_s)
    later.solve("strains", sigma_e=at.sigma_e)
    at.set(sigma_ez=later.sigma_e, sigma_bz=later.sigma_b)
    at.set(sigma_es=at.sigma_e - at.sigma_ez, sigma_bs=at.sigma_b - at.sigma_bz)


SHRINKAGE = "eps_s=eps_s, E_e=E_e, n=n, mu=mu, k=k"
checks.function("5", {r"\sigma_{es}": f"senn.shrinkage_steel_stress({SHRINKAGE})"}, shrunk)
checks.function("6", {r"\sigma_{bs}": f"senn.shrinkage_concrete_stress({SHRINKAGE})"}, shrunk)
checks.function(
    "7",
    {r"\sigma_{ez}": f"senn.steel_stress_after_shrinkage(sigma_star=sigma_star, {SHRINKAGE})"},
    shrunk,
)
checks.function("8", {r"\sigma_{bz}": "senn.concrete_stress(sigma_e=sigma_ez, mu=mu, k=k)"}, shrunk)


# 3. Creep.


def in_time(at: Point) -> None:
    """Senn gives no curve of creep. This one has reached eps_k at the time x."""
    at.set(x=vary(1.0, 0.5, 2.0))
    final = at.eps_k / (1 - np.exp(-at.x))
    at.set(f=lambda at: final * (1 - np.exp(-at.x)), f_prime=lambda at: final * np.exp(-at.x))
    at.along("x")


def relieved(at: Point) -> None:
    """Whatever the creep strain is, the steel's force gives the stresses of both materials."""
    released(at)
    at.use("force-during-creep")
    at.set(
        eps_x=0.4 * at.eps_e,
        sigma_ex=lambda at: at.N_x / at.f_e,
        sigma_bx=lambda at: compression(at, at.N_x, at.h / 2 - at.a),
    )


def short_step(at: Point) -> None:
    released(at)
    at.set(sigma_bx=at.sigma_b, dx=1, f_prime=at.eps_k / 100, df=at.eps_k / 100)
    at.solve("10:1", deps_x=1e-5)


def crept(at: Point) -> None:
    """Equation (11) starts from zero and satisfies (10), so it is the one solution."""
    relieved(at)
    in_time(at)
    at.use("11")
    solution = at.but()
    at.set(eps_x=lambda at: solution.but(eps_k=at.f).eps_x)
    at.holds("10")
    at.same(at.but(x=0).eps_x, 0)
    at.set(sigma_er=at.sigma_ex, sigma_br=at.sigma_bx, eps_er=at.sigma_ex / at.E_e)


def integrated(at: Point) -> None:
    """The indefinite integral is the one that starts so early that its integrand has vanished."""
    crept(at)
    at.use("initial-condition:1")
    rate = at.value(r"E_e \mu k f'(x)") * np.exp(at.x)
    ends = np.linspace(-np.log(1 + 40 / rate), at.x, 5)
    places, weights = np.concatenate([gauss(*piece) for piece in pairwise(ends)], axis=1)
    at.region("dx", x=places, dx=weights)


def halfway(at: Point) -> None:
    shrunk(at)
    at.same(at.side("mean-stress", 1), (at.sigma_e + at.sigma_ez) / 2)


checks.premise(
    "force-during-creep", "The steel shortens by the whole creep strain, with no elastic recovery."
)
checks.follows("stress-during-creep", relieved)
checks.function(
    "9",
    {
        r"\sigma_{bx}": """
        senn.concrete_stress_during_creep(sigma_e=sigma_e, eps_x=eps_x, E_e=E_e, mu=mu, k=k)
        """
    },
    relieved,
    example=f"{CREEPING}, part of the way through its creep",
)
checks.premise("10", "The rate of creep is proportional to the stress of the moment.")
checks.function(
    "10:1",
    {1: "senn.creep_increment(sigma_bx=sigma_bx, df=df)"},
    short_step,
    example="the first hundredth of the creep in his second example. We count the time that "
    "this creep takes as one unit of time",
)
checks.follows("rate-of-creep", crept)
checks.follows("differential-equation", crept)
checks.follows("general-solution", integrated)
checks.follows("initial-condition", integrated)
checks.follows("strain-that-is-left", crept)
for number, symbol, name in (
    ("11", r"\varepsilon_x", "creep_strain"),
    ("12", r"\sigma_{er}", "residual_steel_stress"),
    ("13", r"\sigma_{br}", "residual_concrete_stress"),
):
    call = f"senn.{name}(sigma_e=sigma_e, eps_k=eps_k, E_e=E_e, mu=mu, k=k)"
    checks.function(number, {symbol: call}, crept, example=CREEPING)
checks.function(
    "mean-stress", {1: "senn.mean_steel_stress(sigma_e=sigma_e, sigma_es=sigma_es)"}, halfway
)


# The whole method, which "Your own beam" calls.


def all_three_losses(at: Point) -> None:
    """The mean stress takes the place of the stress after release in (12) and (13)."""
    at.set(eps_k=vary("2e-5 cm²/kg", "1.5e-5 cm²/kg", "2e-5 cm²/kg"))
    at.set(mu=vary("1 %", "0.8 %", "2 %"))
    over_the_height(at)
    at.use("5", "6", "7", "8")
    crept = at.but(sigma_e=at.side("mean-stress", 1))
    crept.use("12", "13:1")
    at.set(sigma_er=crept.sigma_er, sigma_br=crept.sigma_br)


checks.procedure(
    {
        r"\sigma_e'": 'calc["sigma_e_prime"]',
        r"\sigma_b'": 'calc["sigma_b_prime"]',
        r"\sigma_u": 'calc["sigma_u_prime"]',
        r"\sigma_o": 'calc["sigma_o_prime"]',
        **{
            rf"\sigma_{{{each}}}": f'calc["sigma_{each}"]'
            for each in ("es", "bs", "ez", "bz", "er", "br")
        },
    },
    all_three_losses,
    setup="""
    calc = senn.calculation(
        b=b, h=h, a=a, f_e=f_e, sigma_star=sigma_star, E_e=E_e, n=n, eps_s=eps_s, eps_k=eps_k
    )
    """,
)


# What he leaves out. Each solution must start from the stress after release, and keep the bond.


def bonded(at: Point, eps_s: object) -> None:
    """His condition of bond holds at all times, if the concrete's strain has all its parts."""
    released(at)
    in_time(at)
    release, now, crept_so_far = at.but(), at.f, at.eps_k * at.sigma_b / 2

    def steel_stress(then: Point) -> object:
        inelastic = then.eps_x + eps_s * then.f / then.eps_k
        state = release.but(eps_b=lambda at: at.sigma_b / at.E_b + inelastic)
        state.solve("strains", sigma_e=release.sigma_e)
        return state.sigma_e

    at.set(eps_x=crept_so_far, sigma_ex=steel_stress)
    at.set(sigma_bx=lambda at: compression(at, at.sigma_ex * at.f_e, at.h / 2 - at.a))
    stress = at.sigma_bx
    at.set(eps_x=lambda at: crept_so_far + stress * (at.f - now))
    at.holds("10")


def history(at: Point, bond: str) -> None:
    """At an earlier time, the solution holds with the creep and the shrinkage reached by then."""
    in_time(at)
    end = at.but()
    at.set(sigma_ex=lambda at: end.but(eps_k=at.f, eps_s=at.eps_s * at.f / at.eps_k).sigma_er)
    at.set(sigma_bx=lambda at: compression(at, at.sigma_ex * at.f_e, at.h / 2 - at.a))
    at.but(x=0.7 * at.x).holds(bond)
    at.same(at.but(x=1e-7).sigma_ex, at.sigma_e, 1e-6)  # (A3) is 0/0 at the very start


def recovering(at: Point) -> None:
    released(at)
    at.use("A2")
    history(at, "A1")


def recovering_and_shrinking(at: Point) -> None:
    released(at)
    at.use("5", "A2:2", "A3")
    history(at, "bond-with-shrinkage")


checks.follows("A1", lambda at: bonded(at, eps_s=0))
checks.follows("A2", recovering)
checks.follows("bond-with-shrinkage", lambda at: bonded(at, eps_s=at.eps_s))
checks.follows("A3", recovering_and_shrinking)
