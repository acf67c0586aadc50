"""The place at which a release offered this name."""

from .kinds import USUAL_SHRINKAGE as USUAL_SHRINKAGE
