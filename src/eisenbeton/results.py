"""The classes of what the library returns, for type annotations and ``isinstance``.

Get a result from its function. The classes are not meant to be called or to be inherited from.

>>> from eisenbeton.results import CheckResult, JudgedResult
>>> issubclass(CheckResult, JudgedResult)
True
"""

from .analysis.beam.cracked_result import CrackedBeamResult, CrackedBeamSection
from .analysis.beam.envelope import Envelope
from .analysis.beam.result import AnyBeamResult, BeamResult, ContinuousResult
from .analysis.beam.section_result import BeamSectionResult, SectionOfBeam
from .analysis.beam.tendon import TendonResult
from .analysis.check.result import CheckResult
from .analysis.creep.long_term import LongTermResult
from .analysis.design.allowable_moment import AllowableMomentResult
from .analysis.design.magnel import MagnelResult
from .analysis.design.required_prestress import RequiredPrestressResult
from .analysis.design.required_steel import RequiredSteelResult
from .analysis.member.result import MemberResult
from .analysis.section.cracked import CrackedResult
from .analysis.section.result import SectionResult
from .analysis.section.staged_result import DeckResult, StagedSectionResult
from .analysis.section.uncracked import ElasticResult, UncrackedResult
from .analysis.ultimate.crack_before_failure import CrackBeforeFailureResult
from .analysis.ultimate.interaction import InteractionResult
from .analysis.ultimate.ultimate import UltimateResult
from .analysis.unbonded.result import UnbondedResult
from .core.result import JudgedResult, Result
from .report.document.sheet import Sheet
from .schedule.results import ScheduleResults
from .schedule.schedule import Schedule

__all__ = [
    "AllowableMomentResult",
    "AnyBeamResult",
    "BeamResult",
    "BeamSectionResult",
    "CheckResult",
    "ContinuousResult",
    "CrackBeforeFailureResult",
    "CrackedBeamResult",
    "CrackedBeamSection",
    "CrackedResult",
    "DeckResult",
    "ElasticResult",
    "Envelope",
    "InteractionResult",
    "JudgedResult",
    "LongTermResult",
    "MagnelResult",
    "MemberResult",
    "RequiredPrestressResult",
    "RequiredSteelResult",
    "Result",
    "Schedule",
    "ScheduleResults",
    "SectionOfBeam",
    "SectionResult",
    "Sheet",
    "StagedSectionResult",
    "TendonResult",
    "UltimateResult",
    "UnbondedResult",
    "UncrackedResult",
]
