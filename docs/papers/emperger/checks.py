"""The status of each equation of the Emperger chapter. All follow from his two premises."""

from equationkit import Checks, Point, vary

import eisenbeton as eb

checks = Checks(
    example="a beam with b = 25 cm and h = 50 cm, in the materials of his third example",
    units=("kg", "cm"),
    inputs={
        "b": vary("25 cm", "20 cm", "100 cm"),
        "h": vary("50 cm", "15 cm", "120 cm"),
        "n": vary(15, 6, 20),
        "mu": vary("0.8 %", "0.2 %", "4 %"),
        "sigma_e": vary("3600 kg/cm²", "2200 kg/cm²", "5000 kg/cm²"),
    },
)


def cracked(at: Point) -> None:
    """The premises give the neutral axis and the concrete's stress for a given steel stress."""
    at.solve("premises", x=at.h / 2, sigma_b=at.sigma_e / 20)


def at_the_limit(at: Point) -> None:
    """The premises give the ratio at which both materials reach their strengths."""
    at.set(sigma_b=vary("150 kg/cm²", "100 kg/cm²", "400 kg/cm²"))
    at.solve("premises", x=at.h / 2, mu=0.01)
    at.set(mu_max=at.mu)


def least_concrete(at: Point) -> None:
    """The cube strength must equal the extreme-fibre stress at which the steel yields."""
    cracked(at)
    at.set(mu_max=at.mu, w_beta_d=at.sigma_b)


def stresses_integrated(at: Point) -> None:
    """The moment is that of the triangle of concrete stress, taken about the steel."""
    cracked(at)
    at.set(M=at.value(r"\int_0^x \sigma_b (1 - y/x) b (h - y) \, dy"))


def resisting(at: Point) -> None:
    cracked(at)
    at.use("moment", "resistance")


checks.premise("premises", "Plane sections stay plane, and the compression equals the tension.")
checks.function("1", {r"\frac{x}{h}": "emperger.neutral_axis_ratio(mu=mu, n=n)"}, cracked)
checks.function(
    "2",
    {r"\mu_{\max}": "emperger.limiting_steel_ratio(sigma_b=sigma_b, sigma_e=sigma_e, n=n)"},
    at_the_limit,
)
checks.function(
    "3",
    {r"w\beta_d": "emperger.cube_strength(mu_max=mu, sigma_e=sigma_e, n=n)"},
    least_concrete,
)

checks.definition("resistance", "The resistance is the moment, made a pure number.")
checks.function(
    "resistance",
    {"W_0": "emperger.required_resistance(M=M, b=b, h=h, sigma_e=sigma_e)"},
    resisting,
    example=f"{checks.example}, under the moment at which the steel yields",
)
checks.follows("moment", stresses_integrated)
checks.function(
    "4",
    {"W_0": "emperger.resistance(mu=mu, n=n)", r"\mu": "emperger.steel_ratio(W_0=W_0, n=n)"},
    resisting,
)


# The English rule, which he quotes and does not derive.


def english_concrete(at: Point) -> None:
    at.set(cube_strength=vary("2500 psi", "2200 psi", "3700 psi"))
    at.use("english-rule")


checks.bare_numbers("english-rule", "lb", "inch")
checks.function(
    "english-rule",
    {"m": "emperger.english_modular_ratio(cube_strength=cube_strength)"},
    english_concrete,
    example="a concrete of our choice, within the range of the English rule",
)


# The three examples. Their last sides are his numbers, so those hold for his inputs alone.


def old_rule(at: Point) -> None:
    """In service the steel has half its yield stress, and the old rule gives the cube strength."""
    at.set(n=15, sigma_ezul=at.sigma_e / 2)
    in_service = at.but(sigma_e=at.sigma_ezul)
    cracked(in_service)
    at.set(sigma_bzul=in_service.sigma_b)
    at.solve("first-example:1", w_beta_d=at.sigma_bzul)


def ordinary_steel(at: Point) -> None:
    at.set(
        mu=vary("1.2 %", "0.2 %", "4 %"),
        sigma_e=vary("2400 kg/cm²", "2200 kg/cm²", "4000 kg/cm²"),
    )
    old_rule(at)


def first_example(at: Point) -> None:
    at.set(mu="1.2 %", sigma_e="2400 kg/cm²")
    old_rule(at)


def second_example(at: Point) -> None:
    """The old rule must lead to the concrete that he quotes from the German regulations."""
    at.set(mu="0.8 %", sigma_e="3600 kg/cm²")
    old_rule(at)
    at.same(at.w_beta_d, eb.Q("225 kg/cm²"), 1 / 225)


def third_example(at: Point) -> None:
    at.set(mu_max="0.8 %", sigma_e="3600 kg/cm²", n=15)
    at.use("3")


checks.premise("first-example:1", "The old rule allows the concrete a third of its cube strength.")
checks.function(
    "first-example:2",
    {r"\sigma_{b\,\mathrm{zul}}": "emperger.concrete_stress(mu=mu, sigma_ezul=sigma_ezul)"},
    ordinary_steel,
    example="his first example",
)
checks.follows("first-example:3", first_example)
checks.follows("second-example", second_example)
checks.follows("third-example", third_example)
for in_numbers in ("first-example:3", "second-example:2", "third-example"):
    checks.bare_numbers(in_numbers, "kg", "cm")


# The whole procedure, which "Your own beam" calls.


def designed(at: Point) -> None:
    """Start from a lightly reinforced beam, and find the moment that it carries in service."""
    at.set(
        mu=vary("0.6 %", "0.2 %", "0.7 %"),
        n=vary(15, 10, 20),
        sigma_ezul=0.55 * at.sigma_e,
        cube=vary("300 kg/cm²", "280 kg/cm²", "400 kg/cm²"),
    )
    in_service = at.but(sigma_e=at.sigma_ezul)
    resisting(in_service)
    at.set(M=in_service.M, W_0=in_service.W_0, x=in_service.x, sigma_b=in_service.sigma_b)
    limit, needed = at.but(sigma_b=at.cube), at.but(mu_max=at.mu)
    limit.use("2")
    needed.use("3")
    at.set(mu_max=limit.mu_max, w_beta_d=needed.w_beta_d)


checks.procedure(
    {
        "W_0": "beam.W_0",
        r"\mu": "beam.mu",
        r"\mu b h": "beam.F_e",
        "x": "beam.x",
        r"\sigma_b": "beam.sigma_b",
        r"\mu_{\max}": "beam.mu_max",
        r"w\beta_d": "beam.required_cube_strength",
    },
    designed,
    setup="""
    beam = emperger.design(
        M=M, b=b, h=h, sigma_ezul=sigma_ezul, sigma_e=sigma_e, w_beta_d=cube, n=n
    )
    """,
)

checks.procedure(
    {
        "W_0": 'calc["W_0_R"]',
        r"\mu b h": 'calc["F_e"]',
        "x": 'calc["x"]',
        r"\sigma_b": 'calc["sigma_b"]',
        r"\mu_{\max}": 'calc["mu_max"]',
        r"w\beta_d": 'calc["wβ_d_min"]',
    },
    designed,
    setup="""
    calc = emperger.calculation(
        M=M, b=b, h=h, sigma_ezul=sigma_ezul, sigma_e=sigma_e, w_beta_d=cube, n=n
    )
    """,
)
