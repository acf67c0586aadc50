"""Reinforced and prestressed concrete, calculated with units."""

from ._version import __version__
from .analysis.code_losses import en1992_prestress_loss
from .analysis.cracked import cracked
from .analysis.long_term import long_term
from .analysis.uncracked import uncracked
from .model.free_strain import FreeStrain
from .model.layers import Girder, Layer
from .model.loads import DistributedLoad, PointLoad
from .model.materials import Concrete, Steel
from .model.section import Section
from .model.shapes import box, i_section, profile, rectangle, tee
from .units import ConvergenceError, InputError, InputWarning, Q, ValidityWarning, convert

__all__ = [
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
    "ValidityWarning",
    "__version__",
    "box",
    "convert",
    "cracked",
    "en1992_prestress_loss",
    "i_section",
    "long_term",
    "profile",
    "rectangle",
    "tee",
    "uncracked",
]
