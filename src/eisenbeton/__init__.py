"""Reinforced and prestressed concrete, calculated with units."""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING

from ._version import __version__
from .analysis.section.cracked import cracked
from .analysis.section.uncracked import uncracked
from .model.beam_parts import BondedTendon, Stretch
from .model.free_strain import FreeStrain
from .model.layers import Girder, Layer
from .model.loads import DistributedLoad, LiveLoad, PointLoad
from .model.materials import Concrete, Steel
from .model.round import circle, ring
from .model.section import Section
from .model.shapes import box, i_section, profile, rectangle, tee
from .model.shear_steel import ShearSteel
from .model.tendon import Tendon
from .units import ConvergenceError, InputError, InputWarning, Q, ValidityWarning, convert

__all__ = [
    "Allowables",
    "BondedTendon",
    "Calculation",
    "Concrete",
    "ConvergenceError",
    "Deck",
    "DistributedLoad",
    "FreeStrain",
    "Girder",
    "InputError",
    "InputWarning",
    "Layer",
    "LiveLoad",
    "PointLoad",
    "Q",
    "Section",
    "ShearSteel",
    "Stage",
    "Steel",
    "Stretch",
    "Tendon",
    "ValidityWarning",
    "__version__",
    "allowable_moment",
    "box",
    "check",
    "circle",
    "continuous",
    "convert",
    "crack_before_failure",
    "cracked",
    "cracked_beam",
    "dossier",
    "en1992_prestress_loss",
    "i_section",
    "interaction",
    "long_term",
    "magnel",
    "profile",
    "read_schedule",
    "rectangle",
    "required_prestress",
    "required_steel",
    "ring",
    "slab",
    "tee",
    "ultimate",
    "unbonded_capacity",
    "uncracked",
]

# These load when first used, so that a first result comes sooner.
_ON_DEMAND = {
    "Allowables": ".analysis.check.allowables",
    "Calculation": ".core.calculation.calculation",
    "check": ".analysis.check.check",
    "ultimate": ".analysis.ultimate.ultimate",
    "interaction": ".analysis.ultimate.interaction",
    "crack_before_failure": ".analysis.ultimate.crack_before_failure",
    "cracked_beam": ".analysis.beam.cracked_beam",
    "dossier": ".report.dossier",
    "read_schedule": ".schedule.schedule",
    "Deck": ".model.stages",
    "Stage": ".model.stages",
    "slab": ".model.shapes",
    "continuous": ".analysis.beam.continuous",
    "en1992_prestress_loss": ".analysis.creep.eurocode",
    "long_term": ".analysis.creep.long_term",
    "allowable_moment": ".analysis.design.allowable_moment",
    "magnel": ".analysis.design.magnel",
    "required_prestress": ".analysis.design.required_prestress",
    "required_steel": ".analysis.design.required_steel",
    "unbonded_capacity": ".analysis.unbonded.capacity",
}

if TYPE_CHECKING:
    from . import results as results
    from .analysis.beam.continuous import continuous
    from .analysis.beam.cracked_beam import cracked_beam
    from .analysis.check.allowables import Allowables
    from .analysis.check.check import check
    from .analysis.creep.eurocode import en1992_prestress_loss
    from .analysis.creep.long_term import long_term
    from .analysis.design.allowable_moment import allowable_moment
    from .analysis.design.magnel import magnel
    from .analysis.design.required_prestress import required_prestress
    from .analysis.design.required_steel import required_steel
    from .analysis.ultimate.crack_before_failure import crack_before_failure
    from .analysis.ultimate.interaction import interaction
    from .analysis.ultimate.ultimate import ultimate
    from .analysis.unbonded.capacity import unbonded_capacity
    from .core.calculation.calculation import Calculation
    from .model.shapes import slab
    from .model.stages import Deck, Stage
    from .report.dossier import dossier
    from .schedule.schedule import read_schedule
else:

    def __getattr__(name: str) -> object:
        if name in ("papers", "results"):
            return _import_module(f".{name}", __name__)
        if name not in _ON_DEMAND:
            raise AttributeError(f"module 'eisenbeton' has no attribute {name!r}")
        globals()[name] = getattr(_import_module(_ON_DEMAND[name], __name__), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "papers", "results"]
