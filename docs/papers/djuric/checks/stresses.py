"""Sections 2 and 3: the transformed section, and the stresses in it, /7/ to /20/."""

from equationkit import Point, vary

from .girder import (
    AT_JOINT,
    END,
    GIRDER,
    LOADED,
    PARTS,
    START,
    balance,
    checks,
    fictitious_forces,
    ideal,
    slab_and_girder,
)


def section_values(equation: str, calls: dict[str, str]) -> None:
    checks.function(
        equation,
        calls,
        ideal,
        setup=f"{PARTS}ideal = djuric.ideal_section(composite, phi=phi)",
        example=f"{GIRDER}, when φ has reached 0.8",
    )


checks.definition("modular-ratios", "Each modulus is measured against the reference modulus.")
checks.definition("reduced-areas", "Each area counts in proportion to its modulus.")
checks.definition("second-moments", "Each second moment counts in proportion to its modulus.")
section_values(
    "reduced-areas", {"F_{ar}": "ideal.F_ar", "F_{br}": "ideal.F_br", "F_i": "ideal.F_i"}
)
section_values("centroid-distances", {"y_a": "ideal.y_a", "y_b": "ideal.y_b"})
section_values(
    "second-moments", {"I_{ar}": "ideal.I_ar", "I_{br}": "ideal.I_br", "I_i": "ideal.I_i"}
)


def any_plane(at: Point) -> None:
    ideal(at)
    at.use("7")
    at.set(
        eps_T=vary(-2e-4, -5e-4, -1e-4),
        kappa=vary("4e-6 1/cm", "1e-6 1/cm", "9e-6 1/cm"),
        sigma_b0=vary("-40 kp/cm²", "-90 kp/cm²", "-10 kp/cm²"),
    )


def by_hooke(at: Point) -> None:
    any_plane(at)
    at.set(sigma_a=at.E_a * at.eps)


def by_the_rule(at: Point) -> None:
    any_plane(at)
    at.solve("6", sigma_b=at.sigma_b0)


def about_any_axis(at: Point) -> None:
    """About T_i two brackets of /11/ are zero, which would hide their signs."""
    slab_and_girder(at)
    at.set(e_i=vary("45 cm", "40 cm", "60 cm"))
    balance(at)


def loaded(at: Point) -> None:
    slab_and_girder(at)
    balance(at)
    fictitious_forces(at)


def later(equation: str, calls: dict[str, str], example: str = "") -> None:
    checks.function(equation, calls, loaded, setup=PARTS + START + END, example=example)


checks.premise("7", "Plane sections stay plane.")
checks.follows("8", by_hooke)
checks.follows("9", by_the_rule)
checks.premise("10", "The stresses are in equilibrium with the axial force and the moment.")
checks.follows("11", about_any_axis)
checks.follows("12", slab_and_girder)
checks.definition("13", "These are the force and the moment that the concrete takes at first.")
checks.definition("14:1", "This is the force that goes with the shrinkage strain.")
later("14", {"N_{sk}": "end.N_sk"})
checks.follows("15", loaded)
checks.definition("16", "The fictitious forces are the right sides of /15/.")
later("16", {r"N_\varphi": "end.N_phi", r"M_\varphi": "end.M_phi"})
later("17", {r"\varepsilon_T": "end.eps_T", r"\kappa": "end.kappa"})
later(
    "18",
    {r"\sigma_a": "end.sigma_a(steel, e=e)", r"\sigma_b": "end.sigma_b(e=e)"},
    f"{checks.example}. {AT_JOINT}",
)
checks.function(
    "19",
    {r"\sigma_{a0}": "start.sigma_a(steel, e=e)", r"\sigma_{b0}": "start.sigma_b(e=e)"},
    loaded,
    setup=PARTS + START,
    example=f"{LOADED}. {AT_JOINT}",
)
checks.function(
    "20",
    {"N_{b0}": "start.N_b0", "M_{b0}": "start.M_b0"},
    loaded,
    setup=PARTS + START,
    example=LOADED,
)
