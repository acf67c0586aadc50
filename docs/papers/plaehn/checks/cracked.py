"""Section 5. Each equation must hold in a section that was solved from the premises alone."""

from equationkit import Point, vary

from .beam import LOADED, balanced, call, checks, cracked_zone, from_midspan, loaded

YIELDING = f"{LOADED}, at 4.5 m from the support, where the reinforcement yields"
ELASTIC = f"{LOADED}, at 3 m from the support, where the reinforcement is elastic"
INNER = f"{LOADED}, at ξ = 0.2, where the reinforcement yields"
OUTER = f"{LOADED}, at ξ = 0.8, where the reinforcement is elastic"

EDGE_STRESS = call("bending_stress", "M b d")
BLOCK = "b d alpha epsilon_R E_b K"
STRAIN_AT_TENDON = {r"\epsilon_{bs}": call("strain_at_tendon", "lambda_ alpha epsilon_R")}
RESULTANT = {
    r"\gamma": call(
        "resultant_depth", "rho sigma_v lambda_ mu_e theta sigma_e", sigma_bg=EDGE_STRESS
    )
}
STATE = {r"\alpha": "state.alpha", r"\gamma": "state.gamma", r"\epsilon_R": "state.epsilon_R"}
SOLVED = "state = " + call(
    "cracked_section", "rho sigma_v lambda_ E_b K mu_e theta sigma_F E_e", sigma_bg=EDGE_STRESS
)


def yielding(at: Point) -> None:
    loaded(at)
    at.set(x=0.45 * at.l)
    balanced(at, yields=True)


def elastic(at: Point) -> None:
    loaded(at)
    at.set(x=0.3 * at.l)
    balanced(at, yields=False)


def plane(at: Point) -> None:
    """The straight line of (13) goes on below the neutral axis, to both kinds of steel."""
    yielding(at)
    tendon, bars = (at.but(eta=(at.alpha - z) * at.d) for z in (0.5 + at.lambda_, at.theta))
    at.set(epsilon_bs=tendon.epsilon_b, epsilon_be=bars.epsilon_b)


def in_the_block(at: Point) -> None:
    yielding(at)
    at.set(eta=vary("10 cm", "1 cm", "10 cm"))
    at.holds("3:2")


def on_the_curve(at: Point) -> None:
    yielding(at)
    at.set(load=at.side("19", 2))


checks.function("10", STRAIN_AT_TENDON, plane, example=YIELDING)
checks.premise("11", "The steel forces balance the moment about the compression resultant.")
checks.function(
    "11",
    {"M": call("internal_moment", "Z_s d lambda_ gamma Z_e theta")},
    yielding,
    example=YIELDING,
)
checks.definition("steel-force", "The force in the reinforcement is its stress times its area.")
checks.function("12", RESULTANT, yielding, example=YIELDING)
checks.premise("13", "Plane sections stay plane.")
checks.function(
    "13",
    {r"\epsilon_b": call("block_strain", "eta d alpha epsilon_R")},
    in_the_block,
    example=f"{LOADED}, at 4.5 m from the support and 10 cm above the neutral axis",
)
checks.follows("14", in_the_block)
checks.definition("15:1", "The resultant is the sum of the compressive stresses.")
checks.function("15:2", {"R": call("compression_force", BLOCK)}, yielding, example=YIELDING)
checks.definition("16:1", "The resultant acts where it has the moment of those stresses.")
checks.function("16:2", {1: call("compression_moment", BLOCK)}, yielding, example=YIELDING)
checks.function(
    "17", {r"\epsilon_R": call("edge_strain", "ratio E_b K")}, yielding, example=YIELDING
)
checks.premise("18:1", "The compression balances the two steel forces.")
checks.follows("18:2", yielding)
checks.function(
    "18:3",
    {r"\epsilon_R": call("edge_strain_from_force", "alpha rho sigma_v E_b K mu_e sigma_e")},
    yielding,
    example=YIELDING,
)
checks.function(
    "19",
    {1: call("solution_curve", "ratio"), r"\alpha / \gamma": call("depth_ratio", "load")},
    on_the_curve,
    example=YIELDING,
)
checks.function(
    "20",
    {r"\epsilon_{be}": call("strain_at_mild_steel", "theta alpha epsilon_R")},
    plane,
    example=YIELDING,
)
checks.premise("21:1", "Below its yield stress the reinforcement obeys Hooke's law.")
checks.function(
    "21",
    {r"\sigma_e": call("mild_steel_stress", "epsilon_be sigma_F E_e")},
    elastic,
    example=ELASTIC,
)
for name in ("22", "23"):
    checks.function(name, STATE, elastic, setup=SOLVED, example=ELASTIC)


# Section 5.4 says the same in the coordinate ξ. The cases still work in x.


def inner_station(at: Point) -> None:
    loaded(at)
    from_midspan(at)
    at.set(xi=vary(0.2, 0.05, 0.3))
    at.holds("coordinate")


def inner_section(at: Point) -> None:
    inner_station(at)
    balanced(at, yields=True)
    at.use("10")


def outer_section(at: Point) -> None:
    inner_station(at)
    at.set(xi=vary(0.8, 0.75, 0.9))
    balanced(at, yields=False)


def integrated(at: Point) -> None:
    cracked_zone(at)
    at.use("29:1")


checks.definition("coordinate", "The coordinate runs from midspan to the end of the cracked zone.")
checks.function(
    "coordinate", {"x": call("position", "xi l beta_bar")}, inner_station, example=INNER
)
for name, calls in {
    "24": {r"\lambda": call("eccentricity", "x l lambda_m lambda_0")},
    "25": {"M": call("bending_moment", "x l M_m")},
    "25a": {r"\sigma_{bg}(\xi)": EDGE_STRESS},
}.items():
    checks.function(name, calls, inner_station, example=INNER)
checks.function("26", RESULTANT, inner_section, example=INNER)
checks.function("27", STATE, outer_section, setup=SOLVED, example=OUTER)
checks.function("28", STRAIN_AT_TENDON, inner_section, example=INNER)
checks.definition("29:1", "This elongation is the third term of (1a).")
checks.follows("29:2-3", integrated)
checks.function(
    "29:4",
    {r"\delta_{b2}": call("cracked_elongation", "l beta_bar", epsilon_bs="strains")},
    integrated,
    example=f"{LOADED}, with five trapezoids",
)
