"""What the example pages show beside the figures: a beam's data, and a trial in numbers."""

import numpy as np
from equationkit.by_hand import ByHand
from equationkit.values import plain
from sitekit import show, table
from sitekit.markup import Myst

_MEANINGS = {
    "b": ("Width", "b"),
    "d": ("Total height", "d"),
    "l": ("Span", "l"),
    "K": ("Prism strength of the concrete", "K"),
    "E_b": ("Modulus of the concrete", "E_b"),
    "sigma_R": ("Tensile strength in bending", r"\sigma_R"),
    "lambda_m": ("Tendon below mid-height at midspan, over $d$", r"\lambda_m"),
    "lambda_0": ("Tendon below mid-height at the ends, over $d$", r"\lambda_0"),
    "V": ("Prestressing force after losses", "V"),
    "F_s": ("Area of the tendon", "F_s"),
    "E_s": ("Modulus of the tendon", "E_s"),
    "mu_e": ("Area of the reinforcement, over $b d$", r"\mu_e"),
    "theta": ("Depth of the reinforcement, over $d$", r"\vartheta"),
    "sigma_F": ("Yield stress of the reinforcement", r"\sigma_F"),
    "E_e": ("Modulus of the reinforcement", "E_e"),
}


def data_table(data, caption, *, in_si=False):
    """The arguments of ``plaehn.Beam`` that ``data`` has."""
    names = [name for name in _MEANINGS if name in data]
    units = {"l": "m"}
    if in_si:
        units |= {"b": "mm", "d": "mm", "V": "kN", "F_s": "mm²"}
        units |= dict.fromkeys(("K", "E_b", "sigma_R", "E_s", "sigma_F", "E_e"), "N/mm²")
    columns = {
        "Quantity": [_MEANINGS[name][0] for name in names],
        "Symbol": [f"${_MEANINGS[name][1]}$" for name in names],
        "Value": [show(data[name], units.get(name), digits=4) for name in names],
    }
    return table(columns, caption=caption)


class TrialByHand(ByHand):
    """A trial of the library. Each equation that is shown must give the library's value again."""

    def __init__(self, data, trial):
        names = ("M_m", "Z_s", "rho", "beta", "beta_bar", "delta_s", "delta_b1", "delta_b2")
        results = {name: getattr(trial, name) for name in names}
        super().__init__("plaehn", ("kp", "cm"), rho_min=trial.rho, **data, **results)
        self._trial = trial

    def in_small_type(self, reference):
        """For a formula with a single term that is wider than the column."""
        return Myst(self(reference).replace("\n\n", "\n\n\\small ", 1))

    def at_station(self, number):
        names = ("xi", "alpha", "gamma", "epsilon_R", "epsilon_bs", "sigma_e")
        self.set(**{name: getattr(self._trial, name)[number] for name in names})
        return self

    def at_all_stations(self):
        stations, strains = self._trial.xi, self._trial.epsilon_bs
        places = {f"xi_{number}": xi for number, xi in enumerate(stations)}
        self.set(n=len(stations) - 1, xi_n=stations[-1], **places)
        self._scope.bind(
            {"epsilon_bs": lambda scope: plain(np.interp(scope["xi"].number, stations, strains))}
        )
        return self
