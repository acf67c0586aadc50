"""Section 4: the redundants, /21/ to /27/. Each array runs along the beam."""

import numpy as np
from equationkit import Point, gauss, vary

import eisenbeton as eb

from .girder import GIRDER, LATER, PARTS, at_loading, checks, ideal, remember


def compatible(at: Point) -> None:
    """The redundants are those for which the strains of section 3 fit the supports."""
    at.set(
        # An axial force at the concrete's centroid has a moment about T_i.
        unit_moments=lambda at: at.moments_given + at.unit_normals * at.y_b,
        M_varnothing=lambda at: at.M_load + at.N_varnothing * at.y_b,
    )
    at.index("i", M_i="unit_moments", N_i="unit_normals", C_ji="reactions")
    at.index("k", M_k="unit_moments", N_k="unit_normals", X="redundants")
    at.use("14:1", "16", "17", "24", "26")
    guess = eb.Q(np.ones(int(at.n)), "Mpm")
    first = at_loading(at).but(N_b0="0 Mp", M_b0="0 Mpm")
    first.use("21")
    first.solve("22", redundants=guess)
    remember(at, first)
    at.set(N_0=first.N, M_0_given=first.M - first.N * first.y_b)
    at.use("20", "21")
    at.solve("22", redundants=guess)


def built_in(at: Point) -> None:
    """Both ends are fixed and have moved, and the girder grows heavier towards the right."""
    at.set(l=vary("15 m", "10 m", "20 m"), g=vary("2 Mp/m", "1 Mp/m", "3 Mp/m"), n=3)
    s, ds = gauss("0 m", at.l)
    share, per_span = (s / at.l).m_as(""), 1 / at.l
    at.set(
        ds=ds,
        F_a=at.F_a * (1 + share),
        M_load=at.g * s * (at.l - s) / 2,
        N_varnothing=at.N,
        moments_given=np.array([1 - share, share, 0 * share]),
        unit_normals=np.outer([0, 0, 1], np.ones_like(share)) * per_span,
        # The right support moves down and outwards.
        reactions=np.array([[1, 0], [-1, 0], [0, 1]]) * per_span,
        c_j=vary(eb.Q([1, 0.1], "cm"), "0.05 cm", "0.3 cm"),
    )
    ideal(at)
    compatible(at)
    at.set(work=(at.reactions * at.c_j).sum(axis=1))


def any_self_stress(at: Point) -> None:
    """/25/ names no range for i. A sum of states of self-stress is such a state too."""
    built_in(at)
    states = {"M_i": at.unit_moments, "N_i": at.unit_normals, "C_ji": at.reactions}
    at.set(**{name: rows[0] + 2 * rows[1] + 5 * rows[2] for name, rows in states.items()})


def two_spans(at: Point) -> None:
    at.set(l=vary("12 m", "8 m", "20 m"), g=vary("2 Mp/m", "1 Mp/m", "3 Mp/m"), n=1)
    s, ds = gauss("0 m", at.l)
    M_1 = 1 - (s / at.l).m_as("")
    at.set(
        ds=2 * ds,  # the spans are mirror images
        M_load=at.g * s * (at.l - s) / 2,
        N_varnothing="0 Mp",
        moments_given=M_1[None],
        unit_normals=0 * M_1[None] / at.l,
        reactions=np.array([[2]]) / at.l,
        c_j=eb.Q([0], "cm"),
    )
    ideal(at)
    compatible(at)
    M_1, N_1 = at.unit_moments[0], at.unit_normals[0]
    at.set(M_i=M_1, M_k=M_1, N_i=N_1, N_k=N_1, C_ji=at.reactions[0], X=at.redundants[0])


TWO_SPANS = {
    "setup": f"""{PARTS}
span = l
s, ds = djuric.stations(breaks=[-span, 0 * span, span])
M_1 = 1 - abs(s) / span
M_load = g * abs(s) * (span - abs(s)) / 2
primary = djuric.initial_state(composite, M_0=M_load)
X_0 = djuric.redundants(primary, ds=ds, M_k=[M_1]).X[0]
start = djuric.initial_state(composite, M_0=M_load + X_0 * M_1)
primary = djuric.later_state(start, phi=phi, eps_s=eps_s, M=M_load)
solution = djuric.redundants(primary, ds=ds, M_k=[M_1])
""",
    "example": f"{GIRDER}, over two spans of 12 m and under 2 Mp/m, {LATER}. "
    "The one redundant is the moment over the middle support",
}

checks.premise("21", "The forces of the primary structure and of the redundants add up.")
checks.premise("22", "The deformed beam fits its supports, by the principle of virtual forces.")
checks.follows("23", built_in)
checks.definition("24", "These are the fictitious forces of the primary structure.")
checks.follows("25", any_self_stress)
checks.definition("26", "These are the flexibilities and the load terms of the force method.")
checks.function(
    "26",
    {r"\delta_{ik}": "solution.delta_ik[0, 0]", r"\delta_{i\varnothing}": "solution.delta_i0[0]"},
    two_spans,
    **TWO_SPANS,
)
checks.follows("27", built_in)
checks.function("27", {"X_k": "solution.X[0]"}, two_spans, **TWO_SPANS)


def all_redundants(at: Point) -> None:
    built_in(at)
    at.set(X=at.redundants)


checks.procedure(
    {"X_k": "solution.X"},
    all_redundants,
    setup=f"""{PARTS}
start = djuric.initial_state(composite, N_0=N_0, M_0=M_0_given)
primary = djuric.later_state(start, phi=phi, eps_s=eps_s, N=N_varnothing, M=M_load)
solution = djuric.redundants(
    primary, ds=ds, M_k=list(moments_given), N_k=list(unit_normals), Cc=list(work)
)
""",
)
