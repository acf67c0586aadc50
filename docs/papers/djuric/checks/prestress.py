"""Section 6: a post-tensioned tendon, /35/ to /40/, and our /A1/ to /A3/."""

import numpy as np
from equationkit import Point, vary

from .compound import THREE_STEELS, all_steel, steel_centroid, three_steels
from .girder import (
    AT_JOINT,
    END,
    GIRDER,
    LATER,
    PLANE,
    at_loading,
    checks,
    concrete_forces,
    fibres,
    remember_stresses,
)
from .stresses import by_the_rule

PRESTRESSED = (
    f"{GIRDER}, with reinforcement in its slab and tendons that press the slab with 150 Mp"
)
DUCTED = f"""{THREE_STEELS}\
composite = djuric.CrossSection(concrete=concrete, steel=[girder, bars], tendon=wires, E_c=E_c)
"""
STRESSED = f"{DUCTED}start = djuric.initial_state(composite, P=P)\n"
CREPT = f"{STRESSED}end = djuric.later_state(start, phi=phi)\n"


def with_tendon(at: Point) -> None:
    three_steels(at)
    at.set(P=vary("150 Mp", "120 Mp", "160 Mp"), y_p=lambda at: at.e_p - at.e_i)
    at.use("7", "8", "36", "37")


def stressed_and_grouted(at: Point, equilibrium: str) -> None:
    """Solve equilibrium at both times. Until it is grouted, the tendon takes no strain."""
    without_tendon = at_loading(at).but(F_pr="0 cm²", I_pr="0 cm⁴")
    steel_centroid(without_tendon)
    first = without_tendon.but(eps_0=lambda at: at.eps)
    first.solve(equilibrium, **PLANE)
    remember_stresses(at, first)
    at.set(y_p0=first.y_p)
    at.solve(equilibrium, **PLANE)
    concrete_forces(at)
    at.solve("39:1", "39:3", N_p0="-1 Mp", M_p0="1 Mpm")
    at.solve("17", N_phi="-1 Mp", M_phi="1 Mpm")


def prestress_alone(at: Point) -> None:
    with_tendon(at)
    stressed_and_grouted(at, "equilibrium")


def at_the_tendon(at: Point) -> None:
    prestress_alone(at)
    at.set(e=at.e_p)


def without_shrinkage(at: Point) -> None:
    at.set(eps_sk=0)
    by_the_rule(at)


checks.function(
    "35",
    {r"\sigma_{a0}": "start.sigma_a(girder, e=e)", r"\sigma_{b0}": "start.sigma_b(e=e)"},
    prestress_alone,
    setup=STRESSED,
    example=f"{PRESTRESSED}. {AT_JOINT}",
)
checks.premise("36", "Once it is grouted, the tendon follows the strain of the beam.")
checks.function(
    "36",
    {r"\sigma_p": "end.sigma_p"},
    at_the_tendon,
    setup=CREPT,
    example=f"{PRESTRESSED}, when φ has reached 0.8",
)
checks.premise("37:1-2", "The steel follows Hooke's law.")
checks.follows("37:3", without_shrinkage)
checks.premise("equilibrium", "Without a load, the stresses have no resultant and no moment.")
checks.follows("38", prestress_alone)
checks.definition("39:1", "A bonded tendon would have taken this force at first.")
checks.definition("39:3", "A bonded tendon would have taken this moment at first.")
checks.function(
    "39",
    {"N_{p0}": "start.N_p0", "M_{p0}": "start.M_p0"},
    prestress_alone,
    setup=STRESSED,
    example=PRESTRESSED,
)
checks.function(
    "40",
    {r"N_\varphi": "end.N_phi", r"M_\varphi": "end.M_phi"},
    prestress_alone,
    setup=CREPT,
    example=f"{PRESTRESSED}, when φ has reached 0.8",
)


# Ours: the load acts before the tendon is grouted, and the concrete shrinks.


def all_together(at: Point) -> None:
    """Each steel follows its own law, and all the stresses balance the load by /10/."""
    with_tendon(at)
    at.use("9", "14:1")
    depths = {part: fibres(at, part)["e"] for part in "nmp"}

    def stresses(at: Point) -> np.ndarray:
        return np.concatenate([getattr(at.but(e=e), f"sigma_{part}") for part, e in depths.items()])

    all_steel(at, sigma_a=stresses)
    stressed_and_grouted(at, "10")


def under_a_moment(at: Point) -> None:
    at.set(N="0 Mp", N_0="0 Mp", M_0_given=at.M_given)
    all_together(at)
    at.use("A1")


UNDER_LOAD = f"{DUCTED}start = djuric.initial_state(composite, M_0=M_given, P=P)\n"
checks.definition("A1", "At first the section without its tendon carries these forces.")
checks.function(
    "A2",
    {"N_{p0}": "start.N_p0", "M_{p0}": "start.M_p0"},
    under_a_moment,
    setup=UNDER_LOAD,
    example=f"{PRESTRESSED}, under 100 Mpm",
)
checks.function(
    "A3",
    {r"N_\varphi": "end.N_phi", r"M_\varphi": "end.M_phi"},
    under_a_moment,
    setup=f"{UNDER_LOAD}end = djuric.later_state(start, phi=phi, eps_s=eps_s)",
    example=f"{PRESTRESSED}, under 100 Mpm and {LATER}",
)


def any_load(at: Point) -> None:
    all_together(at)
    at.set(sigma_m=at.but(e=at.e_m).sigma_m, sigma_p=at.but(e=at.e_p).sigma_p)


checks.procedure(
    {
        r"\varepsilon_0": "start.eps(e=e)",
        r"\varepsilon": "end.eps(e=e)",
        r"\sigma_b": "end.sigma_b(e=e)",
        r"\sigma_n": "end.sigma_a(girder, e=e)",
        r"\sigma_m": "end.sigma_a(bars)",
        r"\sigma_p": "end.sigma_p",
        r"N_\varphi": "end.N_phi",
        r"M_\varphi": "end.M_phi",
        "P / F_p": "start.sigma_p",
        r"\nu_b": "end.ideal.nu_b",
        "c": "end.ideal.c",
        "e_i": "end.ideal.e_i",
    },
    any_load,
    setup=f"{DUCTED}start = djuric.initial_state(composite, N_0=N_0, M_0=M_0_given, P=P)\n{END}",
)


def at_the_edges(at: Point) -> None:
    any_load(at)
    reach = 1.8 * (at.I_b / at.F_b) ** 0.5
    at.set(e_o=at.e_b - reach, e=at.e_b + reach)
    at.set(sigma_o=at.but(e=at.e_o).sigma_b)


checks.procedure(
    {
        tex: f'calc["{name}"]'
        for tex, name in {
            "I_{i0}": "I_i0",
            "I_i": "I_i",
            "M_{b0}": "M_b0",
            "M_{p0}": "M_p0",
            r"N_\varphi": "N_phi",
            r"M_\varphi": "M_phi",
            r"\kappa": "kappa",
            r"\sigma_{b0}": "sigma_bu_0",
            r"\sigma_b": "sigma_bu",
            r"\sigma_o": "sigma_bo",
            r"\sigma_m": "sigma_a2",
            r"\sigma_p": "sigma_p",
        }.items()
    },
    at_the_edges,
    setup=f"""{DUCTED}\
calc = djuric.calculation(
    composite, edges={{concrete: (e_o, e)}}, phi=phi, eps_s=eps_s,
    N_0=N_0, M_0=M_0_given, P=P, N=N, M=M_given,
)""",
)
