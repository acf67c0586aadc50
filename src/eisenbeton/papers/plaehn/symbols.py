"""How each of Plähn's symbols is read: its kind, its sign and its range."""

from collections.abc import Mapping
from dataclasses import replace
from types import SimpleNamespace

from ...core import Reader
from ...units import Array, Given, InputError, kinds

_CONCRETE_STRAIN = replace(kinds.STRAIN, name="a concrete strain", limit=0.02)

_POSITIVE = {
    **dict.fromkeys(("b", "d", "l"), kinds.LENGTH),
    **dict.fromkeys(("V", "V_0", "Z_s"), kinds.FORCE),
    **dict.fromkeys(("E_s", "E_e"), kinds.STEEL_MODULUS),
    **dict.fromkeys(("rho", "gamma", "theta", "ratio", "load"), kinds.NUMBER),
    "alpha": replace(kinds.NUMBER, name="a neutral axis's depth over d", limit=3),
    "F_s": kinds.AREA,
    "M_m": kinds.MOMENT,
    "K": kinds.CONCRETE_STRENGTH,
    "E_b": kinds.CONCRETE_MODULUS,
    "sigma_F": kinds.STEEL_STRENGTH,
}
_NONNEGATIVE = {
    **dict.fromkeys(("x", "eta"), kinds.LENGTH),
    **dict.fromkeys(("beta", "beta_bar", "xi", "zeta"), kinds.NUMBER),
    "M": kinds.MOMENT,
    "sigma_bg": kinds.STRESS,
    "sigma_R": kinds.TENSILE_STRENGTH,
    "mu_e": kinds.STEEL_RATIO,
    "epsilon_s": kinds.STRAIN,
}
_SIGNED = {
    **dict.fromkeys(("lambda_", "lambda_m", "lambda_0"), kinds.NUMBER),
    **dict.fromkeys(("epsilon_b", "epsilon_R"), _CONCRETE_STRAIN),
    **dict.fromkeys(("epsilon_bs", "epsilon_be"), kinds.STRAIN),
    **dict.fromkeys(("sigma_v", "sigma_e"), kinds.STRESS),
    "Z_e": kinds.FORCE,
}
_NO_MILD_STEEL = {
    **dict.fromkeys(("mu_e", "sigma_e", "Z_e"), 0),
    "theta": 1,
    "sigma_F": "400 N/mm²",
    "E_e": "200 000 N/mm²",
}
_FRACTIONS = {
    **dict.fromkeys(("beta", "beta_bar"), "half the span"),
    **dict.fromkeys(("gamma", "theta"), "the height d"),
    "xi": "half the cracked length",
}


def read_symbols(read: Reader | None = None, /, **given: object) -> tuple[Reader, SimpleNamespace]:
    """The reader, and the arguments by name as plain arrays in N and mm."""
    read = read or Reader()
    plain = {name: _read(read, name, value) for name, value in given.items()}
    if "x" in plain:
        read.require(plain["x"] <= plain["l"] * (1 + 1e-12), "x must not exceed the span l")
    if plain.keys() >= {"d", "l"}:
        read.require(
            plain["l"] > 2 * plain["d"], "l must exceed 2 d: the method is for slender beams"
        )
    if plain.keys() >= {"sigma_v", "K"}:
        read.require(
            -plain["sigma_v"] < plain["K"] / 2,
            "sigma_v must be less than K / 2 in magnitude; check both and their units",
        )
    return read, SimpleNamespace(**plain)


def mild_steel(**given: Given | None) -> Mapping[str, object]:
    """The reinforcement's arguments, all or none. For none, stand-ins that have no effect."""
    missing = [name for name, value in given.items() if value is None]
    if len(missing) == len(given):
        return {name: _NO_MILD_STEEL[name] for name in given}
    if missing:
        raise InputError(f"with reinforcement, also give {' and '.join(missing)}")
    return given


def _read(read: Reader, name: str, value: object) -> Array:
    if name in _POSITIVE:
        plain = read.positive(name, value, _POSITIVE[name])
    elif name in _NONNEGATIVE:
        plain = read.nonnegative(name, value, _NONNEGATIVE[name])
    else:
        plain = read.signed(name, value, _SIGNED[name])
    if name in _FRACTIONS:
        read.require(plain <= 1, f"{name} is a fraction of {_FRACTIONS[name]}, so at most 1")
    elif name.startswith("lambda"):
        read.require(
            abs(plain) <= 0.5,
            f"{name} must lie between −0.5 and 0.5: it is the tendon's distance below mid-height "
            "over d, that is depth / d − 0.5",
        )
    elif name in ("sigma_v", "epsilon_R"):
        read.require(
            plain < 0, f"{name} is a compression and must be negative: tension is positive"
        )
    return plain
