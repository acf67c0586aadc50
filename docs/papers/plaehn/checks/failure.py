"""Section 6: the greatest moment of a section, and the least tendon force for a given moment."""

from equationkit import Point

from .beam import BEAM, call, checks, profile_and_load, zones
from .cracked import yielding

ANY_BEAM = "any beam, because the limit depends only on the shape of the parabola"


def lever_arm(at: Point) -> None:
    yielding(at)
    at.set(h=at.d * (at.Z_s * (0.5 + at.lambda_) + at.Z_e * at.theta) / (at.Z_s + at.Z_e))


def limit_ratio(at: Point) -> float:
    """The α/γ that solves (30)."""
    peak = at.but(gamma=1)
    peak.along("alpha")
    peak.solve("30", alpha=2.6)
    return peak.alpha


def greatest_moment(at: Point) -> None:
    """With γ held fixed, find the α at which the internal moment has its extremum."""
    lever_arm(at)
    at.use("17", "15:2", "internal-moment")
    at.set(alpha=limit_ratio(at) * at.gamma)
    at.along("alpha")
    at.same(at.M + at.alpha * at.value(r"\frac{dM}{d\alpha}"), at.M)


def at_the_limit(at: Point) -> None:
    """A section with a reserve keeps the bound. At the α/γ of (30), midspan reaches the bound."""
    with_a_reserve = at.but()
    yielding(with_a_reserve)
    with_a_reserve.holds("bound")
    profile_and_load(at)
    ratio = limit_ratio(at)
    at.set(x=at.l / 2, sigma_e=at.sigma_F, alpha=lambda at: ratio * at.gamma)
    at.solve("12", "19", Z_s=1.2 * at.V, gamma=0.08)


def in_closed_form(at: Point) -> None:
    at.set(alpha=limit_ratio(at), gamma=1)
    at.set(r=at.alpha, L=at.side("19", 1))
    at.use("17")


def least_force(at: Point) -> None:
    """At midspan, (26) and the bound are two equations for the tendon's force and γ."""
    profile_and_load(at)
    at.set(xi=0, Z_s=1.2 * at.V)
    zones(at)
    at.solve("26", "bound", Z_s=1.2 * at.V, gamma=0.08)
    at.set(rho_min=at.rho)


def with_the_bracket(at: Point) -> None:
    least_force(at)
    at.use("31", "least-force:1")


def tendon_alone(at: Point) -> None:
    at.set(mu_e=0)
    least_force(at)
    at.use("31", "tendon-alone:1")


checks.follows("internal-moment", lever_arm)
checks.follows("30", greatest_moment)
checks.follows("bound", at_the_limit)
checks.function(
    "31",
    {r"\rho_{min}": call("minimum_rho", "sigma_v sigma_bg K lambda_m mu_e theta sigma_F")},
    least_force,
    example=f"{BEAM}, under 34 Mpm",
)
for name in ("bound", "31"):
    checks.rounded(name, 1e-5, "He rounds the greatest value of (19) to four decimals.")

checks.follows("least-force", with_the_bracket)
checks.follows("tendon-alone", tendon_alone)
checks.follows("A1", in_closed_form)
checks.function("A2", {"r": "plaehn.LIMIT_RATIO"}, in_closed_form, example=ANY_BEAM)
checks.function("A3", {"L": "plaehn.LIMIT_LOAD"}, in_closed_form, example=ANY_BEAM)
checks.follows("A4", in_closed_form)
