"""Reinforced and prestressed concrete, calculated with units."""

from ._version import __version__
from .analysis.cracked import cracked
from .analysis.creep.continuous import continuous
from .analysis.creep.eurocode import en1992_prestress_loss
from .analysis.creep.long_term import long_term
from .analysis.design.allowable_moment import allowable_moment
from .analysis.design.magnel import magnel
from .analysis.design.required_prestress import required_prestress
from .analysis.design.required_steel import required_steel
from .analysis.unbonded.capacity import unbonded_capacity
from .analysis.uncracked import uncracked
from .model.beam_parts import BondedTendon, Stretch
from .model.free_strain import FreeStrain
from .model.layers import Girder, Layer
from .model.loads import DistributedLoad, PointLoad
from .model.materials import Concrete, Steel
from .model.section import Section
from .model.shapes import box, i_section, profile, rectangle, tee
from .model.tendon import Tendon
from .units import ConvergenceError, InputError, InputWarning, Q, ValidityWarning, convert

__all__ = [
    "BondedTendon",
    "Concrete",
    "ConvergenceError",
    "DistributedLoad",
    "FreeStrain",
    "Girder",
    "InputError",
    "InputWarning",
    "Layer",
    "PointLoad",
    "Q",
    "Section",
    "Steel",
    "Stretch",
    "Tendon",
    "ValidityWarning",
    "__version__",
    "allowable_moment",
    "box",
    "continuous",
    "convert",
    "cracked",
    "en1992_prestress_loss",
    "i_section",
    "long_term",
    "magnel",
    "profile",
    "rectangle",
    "required_prestress",
    "required_steel",
    "tee",
    "unbonded_capacity",
    "uncracked",
]
