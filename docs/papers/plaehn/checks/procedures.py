"""The four procedures. Each searches, so the displayed equations test the state that it finds."""

from typing import Any

import numpy as np
from equationkit import Point

from eisenbeton.papers import plaehn

from .beam import (
    INPUTS,
    beam_of,
    call,
    checks,
    from_midspan,
    joined_by_lines,
    loaded,
    profile_and_load,
    stretched_tendon,
    zones,
)
from .failure import limit_ratio

FIELDS = {
    "M_m": "M_m",
    "Z_s": "Z_s",
    r"\rho": "rho",
    "Z_s / F_s": "sigma_s",
    r"\beta": "beta",
    r"\bar\beta": "beta_bar",
    r"\delta_s": "delta_s",
    r"\delta_{b1}": "delta_b1",
    r"\delta_{b2}": "delta_b2",
    r"\delta_s - \delta_{b1} - \delta_{b2}": "residual",
    r"\xi": "xi",
    r"\alpha": "alpha",
    r"\gamma": "gamma",
    r"\epsilon_R": "epsilon_R",
    r"\epsilon_{bs}": "epsilon_bs",
    r"\sigma_e": "sigma_e",
}


def follow(at: Point, found: Any) -> None:
    """Take the two unknowns of each section from a trial, and all else from the equations."""
    profile_and_load(at)
    stretched_tendon(at)
    from_midspan(at)
    at.set(
        xi=np.linspace(0, 1, int(at.n) + 1),
        alpha=found.alpha,
        epsilon_R=found.epsilon_R,
        sigma_e=lambda at: np.minimum(at.side("21", 3), at.sigma_F),
    )
    at.use("4:2", "9", "12", "28")
    at.holds("17", "18:3")
    # Each section has a second solution, past its greatest moment.
    at.same(np.all(at.alpha / at.gamma > limit_ratio(at) - 1e-6), 1)
    along = at.but()
    joined_by_lines(along, at.epsilon_bs)
    at.set(delta_b2=along.side("29", 6))


def follow_at_the_limit(at: Point, found: Any) -> None:
    at.set(Z_s=found.Z_s)
    follow(at, found)
    at.use("31")
    at.same(at.rho, at.rho_min, 1e-5)
    at.same(at.alpha[0] / at.gamma[0], limit_ratio(at), 1e-6)


def estimated(at: Point) -> None:
    loaded(at)
    follow(at, plaehn.trial(beam_of(at), M_m=at.M_m, rho=at.rho, n=int(at.n)))


def checked(at: Point) -> None:
    follow_at_the_limit(at, plaehn.check_moment(beam_of(at), M_m=at.M_m, n=int(at.n)).trial)
    at.set(Y=at.delta_b1 + at.delta_b2 >= at.delta_s)  # 1 for yes


def compatible(at: Point) -> None:
    at.set(M_m=0.9 * at.M_m)  # so that every seeded beam carries it
    found = plaehn.compatible_state(beam_of(at), M_m=at.M_m, n=int(at.n))
    at.set(Z_s=found.Z_s)
    follow(at, found)
    at.same(at.delta_s, at.delta_b1 + at.delta_b2)


def failing(at: Point) -> None:
    found = plaehn.ultimate_moment(beam_of(at), n=int(at.n))
    at.set(M_m=found.M_m)
    follow_at_the_limit(at, found)
    at.same(at.delta_s, at.delta_b1 + at.delta_b2)


def compare(case: Any, code: str, **more: str) -> None:
    checks.procedure(
        {tex: f"found.{name}" for tex, name in FIELDS.items()}
        | {r"\sigma_v": "beam.sigma_v"}
        | more,
        case,
        setup=f"beam = {call('Beam', ' '.join(INPUTS))}\n{code}",
    )


compare(estimated, "found = plaehn.trial(beam, M_m=M_m, rho=rho, n=5)")
compare(
    checked,
    "check = plaehn.check_moment(beam, M_m=M_m, n=5); found = check.trial",
    Y="check.sufficient",
)
compare(compatible, "found = plaehn.compatible_state(beam, M_m=M_m, n=5)")
compare(failing, "found = plaehn.ultimate_moment(beam, n=5)")


def on_the_sheet(at: Point) -> None:
    """The sheet works its last trial with the rounded constants of (31), as the display does."""
    failing(at)
    at.set(Z_s=at.rho_min * at.V)
    zones(at)


checks.procedure(
    {
        tex: f'calc["{name}"]'
        for tex, name in {
            "M_m": "M_m",
            "V_0": "V_0",
            "Z_s": "Z_s",
            r"\bar\beta": "beta_overline",
            r"\delta_s": "delta_s",
            r"\delta_{b1}": "delta_b1",
        }.items()
    },
    on_the_sheet,
    setup=f"calc = plaehn.calculation({call('Beam', ' '.join(INPUTS))}, n=5)",
)
